//! What a `decreases` clause leaves unproved. It shows that a loop has finitely many rounds, or a
//! recursion finitely many levels, but not that each of those ends.

use super::model::{Model, Trigger, components};
use crate::diagnostic::{Assumption, AssumptionKind};
use crate::facts::Definitions;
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
            let mut triggers = Vec::new();
            model.triggers_of_command(&definitions, command, &mut |it| triggers.push(it));
            triggers.retain(
                |it| !matches!(*it, Trigger::Initialises(class) if model.has_begun(class, member)),
            );
            let message = if is_unmeasured_loop(command) {
                "this loop ends".to_owned()
            } else if may_not_end(model, &triggers) || is_called_back(model, id, &triggers) {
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

/// The members that the triggers may run. A thread that is started may also be waited for.
fn targets(model: &Model, triggers: &[Trigger]) -> Vec<MemberId> {
    let of_call = |id, ty| model.targets(id, ty).into_iter().map(|(_, target)| target);
    let mut members = Vec::new();
    for &trigger in triggers {
        match trigger {
            Trigger::Runs(id) => members.push(id),
            Trigger::RunsOverride(id, ty) => members.extend(of_call(id, ty)),
            Trigger::Starts(ty) => members.extend(of_call(model.library.thread_run, ty)),
            Trigger::Initialises(class) => members.extend(model.initialisers(class)),
            Trigger::Hands(role, ty) => members.extend(
                model
                    .methods_called_as(role)
                    .into_iter()
                    .flat_map(|id| of_call(id, ty)),
            ),
            Trigger::Inherited(id, ty) => members.extend(
                model
                    .inherited_callbacks(id, ty)
                    .into_iter()
                    .map(|(_, target)| target),
            ),
            _ => {}
        }
    }
    members
}

/// Whether the triggers lead to a loop or a recursion that has no measure.
fn may_not_end(model: &Model, triggers: &[Trigger]) -> bool {
    // The proofs of the others show that they end, or list why they may not.
    let unmeasured = |triggers: &[Trigger]| {
        let mut members = targets(model, triggers);
        members.retain(|&id| {
            let member = &model.program[id];
            !member.is_pure
                && !member.has_measure()
                && member.kind != MemberKind::GhostMethod
                && member.formula().is_none()
        });
        members
    };
    // An initialiser runs once, so it is part of no recursion.
    let mut callees = |id: MemberId| {
        let mut members = unmeasured(model.triggers(id));
        members.retain(|&callee| {
            let callee = &model.program[callee];
            callee.kind != MemberKind::StaticInitializer
                || !model.has_begun(callee.class, &model.program[id])
        });
        members
    };
    components(unmeasured(triggers).into_iter(), &mut callees)
        .iter()
        .any(|component| {
            let (id, mut has_loop) = (component[0], false);
            each_command(model.program[id].code(), &mut |command| {
                has_loop |= is_unmeasured_loop(command)
            });
            has_loop || component.len() > 1 || callees(id).contains(&id)
        })
}

/// Whether the triggers may lead back to the member by way of a library, where no measure is checked.
fn is_called_back(model: &Model, id: MemberId, triggers: &[Trigger]) -> bool {
    let reach = |triggers: &[Trigger]| {
        components(targets(model, triggers).into_iter(), &mut |id| {
            targets(model, model.triggers(id))
        })
        .concat()
    };
    let later = reach(triggers)
        .into_iter()
        .flat_map(|id| model.triggers(id));
    let mut hidden: Vec<Trigger> = triggers.iter().chain(later).copied().collect();
    hidden.retain(|trigger| match *trigger {
        Trigger::RunsOverride(called, _) => model.is_library(called),
        Trigger::Hands(..) | Trigger::Inherited(..) | Trigger::Starts(_) => true,
        _ => false,
    });
    reach(&hidden).contains(&id)
}
