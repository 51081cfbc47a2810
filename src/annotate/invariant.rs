//! An inferred lock invariant as clauses.

use super::contract::{claims, joined};
use super::spelling::Speller;
use crate::ir::{FieldId, Formula, MemberKind};
use crate::syntax::ast;

pub struct Invariant {
    /// The guarded fields that no `@GuardedBy` speaks for.
    pub fields: Vec<FieldId>,
    /// The field before whose declaration it goes.
    pub anchor: FieldId,
    pub name: String,
    /// `None` if a contract cannot say it.
    pub clauses: Option<Vec<String>>,
}

/// `None` if the speller's member is no inferred invariant, or annotations state all of it.
pub fn draft(speller: Speller) -> Option<Invariant> {
    let (program, member) = (speller.model.program, speller.member);
    let (body, class) = (member.formula()?, &program[member.class]);
    let is_inferred = |&id: &FieldId| program[id].guarded_by.is_none() && claims(body, id);
    let fields: Vec<FieldId> = class.fields.iter().copied().filter(is_inferred).collect();
    let first = *fields.first().filter(|_| member.is_implicit)?;
    let (keyword, anchor, lock) = match member.kind {
        MemberKind::Predicate { is_group: false } => ("lock_invariant", first, "this"),
        MemberKind::ClassInvariant => ("static lock_invariant", first, "class"),
        MemberKind::Guards(lock) => ("guards", lock, program[lock].name.as_str()),
        _ => return None,
    };
    let is_own = |part: &&Formula| fields.iter().any(|&field| claims(part, field));
    let parts = body.conjuncts().into_iter().filter(is_own);
    let parts = parts.map(|part| Some((keyword, " ** ", speller.part(part, &[])?)));
    Some(Invariant {
        clauses: parts.collect::<Option<Vec<_>>>().map(joined),
        name: format!("the lock {}.{lock}", class.name),
        anchor,
        fields,
    })
}

/// Where the declaration starts whose name is at `offset`. Local classes are not searched.
pub fn declaration_start(class: &ast::Class, offset: u32) -> Option<u32> {
    class.members.iter().find_map(|member| match &member.kind {
        ast::MemberKind::Class(inner) => declaration_start(inner, offset),
        ast::MemberKind::Field(_) if (member.span.start..member.span.end).contains(&offset) => {
            Some(member.span.start)
        }
        _ => None,
    })
}
