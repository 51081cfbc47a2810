//! The built-in specs. Parsing them all would be most of a small run, so that leaves out the methods
//! and constructors whose names occur nowhere.

use std::path::Path;

use rustc_hash::FxHashSet;

use crate::limit::Cutoff;
use crate::project::{BUILT_IN_FOLDER, Role, SourceFile};

/// The path and text of each file under `specs/`.
const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/specs.rs"));
/// The words in jverify's own strings, among them each method that it calls or looks up by name.
const OWN_WORDS: &str = include_str!(concat!(env!("OUT_DIR"), "/words.txt"));
/// Those in the code that Lombok generates.
const LOMBOK_WORDS: &str = include_str!(concat!(env!("OUT_DIR"), "/lombok_words.txt"));
/// With more source than this the saving is small, and a new name would empty the cache for it.
const MAX_SMALL_PROJECT: Cutoff = 64 << 10;
/// This many abstract methods show whether an interface is functional.
const ABSTRACT_KEPT: usize = 2;

/// Whole lines of a stub.
struct Piece {
    text: &'static str,
    /// Set if they are one method or constructor with its contract, and may be left out.
    name: Option<&'static str>,
}

pub fn for_sources(sources: &[SourceFile]) -> Vec<SourceFile> {
    let texts = sources.iter().map(|file| file.text.as_str());
    let is_small = texts.clone().map(str::len).sum::<usize>() <= MAX_SMALL_PROJECT;
    // An escape or an ignorable character can hide a name.
    let is_plain = |text: &str| {
        let is_ignorable = |&(at, letter): &(usize, char)| {
            !letter.is_ascii_graphic()
                && !letter.is_whitespace()
                && text[..at].ends_with(is_letter)
                && !letter.is_alphanumeric()
        };
        !text.contains("\\u") && !text.char_indices().any(|found| is_ignorable(&found))
    };
    let has_lombok = is_small && texts.clone().any(|text| text.contains("lombok"));
    let implied = [OWN_WORDS, if has_lombok { LOMBOK_WORDS } else { "" }];
    let stubs = match is_small && texts.clone().all(is_plain) {
        true => pruned(texts.chain(implied).flat_map(words).collect()),
        false => BUILT_IN.iter().map(|&(_, text)| text.to_owned()).collect(),
    };
    let file = |((path, _), text): (&(&str, &str), String)| SourceFile {
        path: Path::new(BUILT_IN_FOLDER).join(path),
        text,
        module: 0,
        role: Role::Spec,
    };
    BUILT_IN.iter().zip(stubs).map(file).collect()
}

fn is_letter(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || letter == '_'
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter| !is_letter(letter))
        .filter(|word| !word.is_empty())
}

fn pruned(mut used: FxHashSet<&str>) -> Vec<String> {
    let contracts = BUILT_IN
        .iter()
        .flat_map(|(_, text)| text.lines())
        .filter(|line| line.trim_start().starts_with("//@"));
    let calls = contracts.flat_map(|line| {
        line.split_inclusive('(')
            .filter_map(|part| part.strip_suffix('('))
    });
    used.extend(calls.filter_map(|call| call.rsplit(|letter| !is_letter(letter)).next()));
    let prune = |&(_, stub): &(&str, &'static str)| {
        let mut text = String::new();
        for piece in pieces(stub) {
            match piece.name {
                // Line numbers stay as they are.
                Some(name) if !used.contains(name) => text.extend(piece.text.matches('\n')),
                _ => text += piece.text,
            }
        }
        text
    };
    BUILT_IN.iter().map(prune).collect()
}

fn pieces(stub: &'static str) -> Vec<Piece> {
    let (mut pieces, mut start, mut end, mut abstracts) = (Vec::new(), 0, 0, 0);
    let mut code_start = 0;
    for line in stub.split_inclusive('\n') {
        end += line.len();
        let line = line.trim();
        if line.starts_with("//") || line.starts_with('@') || line.is_empty() {
            code_start = end;
            continue;
        }
        if !line.ends_with([';', '{', '}']) {
            continue;
        }
        let (comments, code) = (&stub[start..code_start], &stub[code_start..end]);
        let head = code
            .split_once('(')
            .map(|(head, _)| head)
            .filter(|head| !head.contains('=') && !line.ends_with('{'));
        let is_abstract = head.is_some_and(|head| {
            !words(head).any(|word| {
                matches!(
                    word,
                    "public" | "protected" | "private" | "default" | "static"
                )
            })
        });
        abstracts = if line.ends_with('{') || line == "}" {
            0
        } else {
            abstracts + usize::from(is_abstract)
        };
        let is_needed =
            (is_abstract && abstracts <= ABSTRACT_KEPT) || !comments.lines().all(is_clause);
        let name = head
            .filter(|_| !is_needed)
            .and_then(|head| words(head).last());
        pieces.push(Piece {
            text: &stub[start..end],
            name,
        });
        (start, code_start) = (end, end);
    }
    pieces.push(Piece {
        text: &stub[start..],
        name: None,
    });
    pieces
}

/// Whether a comment line belongs to the next method, rather than declaring something itself.
fn is_clause(line: &str) -> bool {
    let starts = [" requires ", " ensures ", " context ", " signals ", "  "];
    line.trim_start()
        .strip_prefix("//@")
        .is_none_or(|rest| starts.iter().any(|start| rest.starts_with(start)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn math_for(text: &str) -> String {
        let source = SourceFile {
            path: "A.java".into(),
            text: text.into(),
            module: 0,
            role: Role::Checked,
        };
        let stubs = for_sources(&[source]);
        stubs
            .into_iter()
            .find(|file| file.path.ends_with("Math.java"))
            .unwrap()
            .text
    }

    #[test]
    fn a_method_is_kept_if_any_spelling_of_its_name_occurs() {
        assert!(!math_for("class A {}").contains("floorMod("));
        for call in ["floorMod", "floor\\u004dod", "floor\u{200b}Mod"] {
            assert!(
                math_for(&format!("class A {{ int x = Math.{call}(1, 2); }}"))
                    .contains("floorMod(")
            );
        }
    }

    #[test]
    fn a_piece_that_may_go_holds_one_method_and_no_other_declaration() {
        for (path, stub) in BUILT_IN {
            for piece in pieces(stub).iter().filter(|piece| piece.name.is_some()) {
                let code: String = piece
                    .text
                    .lines()
                    .filter(|line| !line.trim_start().starts_with(['/', '@']))
                    .collect();
                let declarations = code.matches(';').count() + code.matches("{}").count();
                assert_eq!(declarations, 1, "{path}: {}", piece.text);
            }
        }
    }
}
