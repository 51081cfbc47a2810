//! From generated Java text to trees, and from types back to text.

use super::refusal::{Expanded, refuse};
use super::walk::{self, Visitor};
use crate::diagnostic::Span;
use crate::syntax::ast::{
    Block, Expr, ExprKind, Member, MemberKind, Stmt, StmtKind, Type, TypeKind, TypeParam,
    TypeSegment, Variance,
};
use crate::syntax::parse_generated;

/// Stands in a template where the user's own expression goes.
pub const HOLE: &str = "$hole";

/// One member, all of whose parts have the span `origin`.
pub fn member(text: &str, origin: Span) -> Expanded<Member> {
    let mut file = parse_generated(&format!("class Generated {{ {text} }}"), origin);
    let is_clean = |member: &Member| !member.contract_is_broken() && !member.body_is_broken();
    let members = file.classes.pop().map(|class| class.members);
    match <[Member; 1]>::try_from(members.unwrap_or_default()) {
        Ok([member]) if file.diagnostics.is_empty() && is_clean(&member) => Ok(member),
        // The user's arguments and settings are part of the text, and may be no names at all.
        _ => refuse(origin, "this use of Lombok"),
    }
}

pub fn statements(text: &str, origin: Span) -> Expanded<Vec<Stmt>> {
    match member(&format!("{{ {text} }}"), origin)?.kind {
        MemberKind::Initializer(initializer) => Ok(initializer.body.stmts),
        _ => refuse(origin, "this use of Lombok"),
    }
}

/// `text` ends in a `try` or a `synchronized` with an empty block, and `body` goes there.
pub fn around(text: &str, body: &mut Block, origin: Span) -> Expanded<Vec<Stmt>> {
    let mut statements = statements(text, origin)?;
    let block = match statements.last_mut().map(|last| &mut last.kind) {
        Some(StmtKind::Try(attempt)) => &mut attempt.body,
        Some(StmtKind::Synchronized(_, block)) => block,
        _ => return refuse(origin, "this use of Lombok"),
    };
    block.span = body.span;
    block.stmts = std::mem::take(&mut body.stmts);
    Ok(statements)
}

/// A member with `value` in the place of [`HOLE`].
pub fn member_with(text: &str, value: Expr, origin: Span) -> Expanded<Member> {
    struct Filler(Option<Expr>);
    impl Visitor for Filler {
        fn expression(&mut self, expr: &mut Expr) {
            if matches!(&expr.kind, ExprKind::Name(name) if name.as_str() == HOLE)
                && let Some(value) = self.0.take()
            {
                *expr = value;
            }
        }
    }
    let mut member = member(text, origin)?;
    walk::member(&mut Filler(Some(value)), &mut member);
    Ok(member)
}

pub fn joined<T>(items: &[T], between: &str, text: impl Fn(&T) -> String) -> String {
    items.iter().map(text).collect::<Vec<_>>().join(between)
}

/// `<a, b>`, or nothing for no items.
pub fn angled<T>(items: &[T], text: impl Fn(&T) -> String) -> String {
    match items {
        [] => String::new(),
        _ => format!("<{}>", joined(items, ", ", text)),
    }
}

/// `<T extends A, U>`
pub fn declared(params: &[TypeParam]) -> String {
    angled(params, type_param)
}

/// `<T, U>`
pub fn applied(params: &[TypeParam]) -> String {
    angled(params, |param| param.name.as_str().into())
}

pub fn type_param(param: &TypeParam) -> String {
    let name = param.name.as_str();
    match &param.bounds[..] {
        [] => name.into(),
        bounds => format!("{name} extends {}", joined(bounds, " & ", ty)),
    }
}

pub fn ty(written: &Type) -> String {
    let segment = |segment: &TypeSegment| {
        let arguments = segment.type_args.as_deref().unwrap_or_default();
        format!("{}{}", segment.name.as_str(), angled(arguments, ty))
    };
    match &written.kind {
        TypeKind::Void => "void".into(),
        TypeKind::Primitive(primitive) => format!("{primitive:?}").to_lowercase(),
        TypeKind::Named(segments) => joined(segments, ".", segment),
        TypeKind::Array(element) => format!("{}[]", ty(element)),
        TypeKind::Wildcard(None) => "?".into(),
        TypeKind::Wildcard(Some((Variance::Extends, bound))) => format!("? extends {}", ty(bound)),
        TypeKind::Wildcard(Some((Variance::Super, bound))) => format!("? super {}", ty(bound)),
        TypeKind::Intersection(parts) => joined(parts, " & ", ty),
        TypeKind::Inferred => "var".into(),
    }
}

/// The last part of a class type's name, with its type arguments.
pub fn last_segment(written: &Type) -> Option<(&str, &[Type])> {
    let TypeKind::Named(segments) = &written.kind else {
        return None;
    };
    let last = segments.last()?;
    let arguments = last.type_args.as_deref().unwrap_or_default();
    Some((last.name.as_str(), arguments))
}
