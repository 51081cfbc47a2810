//! Fields that are not final but never change once their object is made: every thread may read them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::accesses::{Access, Use};
use crate::ir::{ClassId, CommandKind, FieldId, FieldKind, MemberKind, Visibility};
use crate::verify::Model;

/// The fields to freeze, each with what it becomes.
pub fn choose(
    model: &Model,
    accesses: &FxHashMap<FieldId, Vec<Access>>,
    named: &FxHashSet<FieldId>,
) -> Vec<(FieldId, FieldKind)> {
    let program = model.program;
    let outermost =
        |class: ClassId| std::iter::successors(Some(class), |&class| program[class].outer).last();
    let damaged: FxHashSet<_> = program
        .members
        .iter()
        .filter(|member| member.has_errors())
        .map(|member| outermost(member.class))
        .collect();
    let damaged_packages: FxHashSet<&str> = damaged
        .iter()
        .flatten()
        .map(|&class| program[class].package.as_str())
        .collect();
    let mut chosen = Vec::new();
    for (id, field) in (0..).map(FieldId).zip(&program.fields) {
        let class = &program[field.class];
        if field.kind != FieldKind::Plain
            || class.is_library
            || field.is_ghost
            || named.contains(&id)
            || field.guarded_by.is_some()
        {
            continue;
        }
        let mut writes = accesses
            .get(&id)
            .into_iter()
            .flatten()
            .filter(|access| access.kind == Use::Write);
        let is_set = writes.clone().next().is_some();
        let is_initial =
            writes.all(|write| write.is_initial && program[write.member].class == field.class);
        // All the code that can write it is in sight, and was understood.
        let is_private = match field.visibility {
            Visibility::Package if !damaged_packages.contains(class.package.as_str()) => true,
            visibility => {
                (visibility == Visibility::Private || (field.is_static && class.outer.is_some()))
                    && !damaged.contains(&outermost(field.class))
            }
        };
        // One that nothing sets is filled in by a framework or by reflection.
        let is_private =
            is_private && (field.visibility == Visibility::Private || field.is_static || is_set);
        if is_initial && (is_private || class.is_immutable) && is_set_once(model, id) {
            chosen.push((id, FieldKind::Final));
        } else if !field.is_static && (class.is_immutable || (is_private && is_initial)) {
            chosen.push((id, FieldKind::Frozen));
        }
    }
    chosen
}

/// Whether it could be declared final: whatever initialises it sets it once, at its top level.
fn is_set_once(model: &Model, id: FieldId) -> bool {
    let (program, field) = (model.program, &model.program[id]);
    let kind = if field.is_static {
        MemberKind::StaticInitializer
    } else {
        MemberKind::Constructor
    };
    let mut initialisers = program[field.class]
        .members
        .iter()
        .filter(|&&member| program[member].kind == kind)
        .peekable();
    initialisers.peek().is_some()
        && initialisers.all(|&member| {
            let sets = |command: &crate::ir::Command| matches!(command.kind, CommandKind::Set(_, own, _) if own == id);
            let (code, mut count, mut may_return) = (program[member].code(), 0, false);
            crate::ir::each_command(code, &mut |command| {
                may_return |= count == 0 && matches!(command.kind, CommandKind::Return(_));
                count += usize::from(sets(command));
            });
            if model.delegates(member) { count == 0 } else { count == 1 && !may_return && code.iter().any(sets) }
        })
}
