//! What a `decreases` clause leaves unproved. It shows that a loop has finitely many rounds, or a
//! recursion finitely many levels, but not that each of those ends.

use super::model::{Definitions, Model, Trigger, components};
use crate::diagnostic::{Assumption, AssumptionKind};
use crate::ir::{Command, CommandKind, MemberId, MemberKind, each_command};

/// The loops and calls that must end for the member's `decreases` clauses to hold, and may not.
pub fn assumptions(model: &Model, id: MemberId) -> Vec<Assumption> {
    let member = &model.program[id];
    // Pure and ghost code runs only code that is proved to end.
    if member.is_trusted || member.is_pure || member.kind == MemberKind::GhostMethod {
        return Vec::new();
    }
    let mut blocks = Vec::from_iter(member.has_measure().then(|| member.code()));
    each_command(member.code(), &mut |command| match &command.kind {
        CommandKind::Loop(repeated) if !repeated.decreases.is_empty() => {
            blocks.push(&repeated.body)
        }
        _ => {}
    });
    if blocks.is_empty() {
        return Vec::new();
    }
    let (definitions, mut assumptions) = (Definitions::new(member), Vec::new());
    for block in blocks {
        each_command(block, &mut |command| {
            let mut callees = Vec::new();
            model.triggers_of_command(&definitions, command, &mut |it| {
                callees.extend(unmeasured(model, it))
            });
            let message = if is_unmeasured_loop(command) {
                "this loop ends".to_owned()
            } else if may_not_end(model, callees) {
                format!("`{}` ends", model.quote(command.span))
            } else {
                return;
            };
            assumptions.push(Assumption {
                span: command.span,
                kind: AssumptionKind::Assume,
                message,
            });
        });
    }
    assumptions
}

fn is_unmeasured_loop(command: &Command) -> bool {
    matches!(&command.kind, CommandKind::Loop(repeated) if repeated.decreases.is_empty())
}

/// The members that the trigger may run, but for those whose own proofs show that they end.
fn unmeasured(model: &Model, trigger: Trigger) -> Vec<MemberId> {
    let targets = |id, ty| model.targets(id, ty).into_iter().map(|(_, target)| target);
    let mut members: Vec<MemberId> = match trigger {
        Trigger::Runs(id) => vec![id],
        Trigger::RunsOverride(id, ty) => targets(id, ty).collect(),
        Trigger::Hands(role, ty) => {
            let methods = model.methods_called_as(role, ty).into_iter();
            methods.flat_map(|id| targets(id, ty)).collect()
        }
        _ => Vec::new(),
    };
    members.retain(|&id| {
        let member = &model.program[id];
        let is_java = matches!(member.kind, MemberKind::Method | MemberKind::Constructor);
        is_java && !member.is_pure && !member.has_measure()
    });
    members
}

/// Whether the members lead to a loop or a recursion that has no measure.
fn may_not_end(model: &Model, members: Vec<MemberId>) -> bool {
    let mut callees = |id: MemberId| -> Vec<MemberId> {
        model
            .triggers(id)
            .iter()
            .flat_map(|&trigger| unmeasured(model, trigger))
            .collect()
    };
    components(members.into_iter(), &mut callees)
        .iter()
        .any(|component| {
            let (id, mut has_loop) = (component[0], false);
            each_command(model.program[id].code(), &mut |command| {
                has_loop |= is_unmeasured_loop(command)
            });
            has_loop || component.len() > 1 || callees(id).contains(&id)
        })
}
