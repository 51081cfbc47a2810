//! Mends what the grammar misreads without an error, by editing the code and parsing it again.

use super::tree::{Kind, Node, Refusal, Role, Tree};
use crate::limit::Cutoff;

/// An edit can uncover another misreading, but in real code one round is enough. Whatever is left
/// after these is reported as unsupported.
const MAX_ROUNDS: Cutoff = 4;

pub fn parse(code: &mut [u8]) -> Result<Tree, Refusal> {
    let mut tree = Tree::parse(code)?;
    for _ in 0..MAX_ROUNDS {
        let mut is_edited = false;
        for node in tree.nodes() {
            if let Some(close) = false_cast(node, code) {
                code[node.start()] = b' ';
                code[close] = b' ';
                is_edited = true;
            } else if is_false_use_of_yield(node, code) {
                // The reader tells the two apart by the original text.
                code[node.start()..][..5].copy_from_slice(b"throw");
                is_edited = true;
            }
        }
        if !is_edited {
            break;
        }
        tree = Tree::parse(code)?;
    }
    Ok(tree)
}

/// The `)` of `(a.b) - c` read as a cast: no `+` or `-` follows a cast to a reference type
/// (JLS 15.16). Without its parentheses the name is read rightly, precedence included.
pub fn false_cast(node: Node, code: &[u8]) -> Option<usize> {
    if node.kind() != Kind::CastExpression {
        return None;
    }
    let (ty, value) = (node.get(Role::Type)?, node.get(Role::Value)?);
    let is_name = matches!(ty.kind(), Kind::TypeIdentifier | Kind::ScopedTypeIdentifier);
    if !is_name || !matches!(code.get(value.start()), Some(b'+' | b'-')) {
        return None;
    }
    (ty.end()..value.start()).find(|&at| code[at] == b')')
}

/// Whether `yield (a);` or `yield -a;` was read as a call or a subtraction.
pub fn is_false_use_of_yield(node: Node, code: &[u8]) -> bool {
    if node.kind() != Kind::ExpressionStatement {
        return false;
    }
    let rest = code[node.start()..node.end()].strip_prefix(b"yield");
    match rest.unwrap_or_default().trim_ascii_start() {
        [b'+' | b'-', b'=', ..] | [b'+', b'+', ..] | [b'-', b'-', ..] => false,
        [first, ..] => matches!(first, b'(' | b'+' | b'-'),
        [] => false,
    }
}
