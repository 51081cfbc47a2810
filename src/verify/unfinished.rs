//! What a constructor or a static initialiser may still have to do, at each of its commands.
//! This is Java's definite assignment (JLS 16), which javac applies only to simple names.

use super::model::Model;
use crate::facts::Definitions;
use crate::ir::{
    Command, CommandKind, ExprKind, FieldId, FieldKind, Label, Member, MemberKind, Proof, Var,
};

/// Where control joins, whatever either side has not done. The lists are sorted.
#[derive(Clone, Default, PartialEq)]
pub struct Unfinished {
    /// The constant fields that may have no value yet.
    pub unset: Vec<FieldId>,
    /// Those, and the ones that other code may read only once construction has ended.
    pub unready: Vec<FieldId>,
    pub is_uncommitted: bool,
}

impl Unfinished {
    /// On entry to a constructor or a static initialiser.
    pub fn new(model: &Model, member: &Member) -> Unfinished {
        let is_static = member.kind == MemberKind::StaticInitializer;
        // Ghost code, unlike Java, can read an inherited field before `super(...)` has set it.
        let inherits = !is_static && model.has_written_contracts;
        let owners = model
            .classes
            .ancestors(member.class)
            .iter()
            .filter(|&&class| {
                class == member.class || (inherits && !model.is_library_class(class))
            });
        let mut fields: Vec<FieldId> = owners
            .flat_map(|&class| &model.program[class].fields)
            .copied()
            .collect();
        fields.retain(|&id| model.program[id].is_static == is_static && is_set_late(model, id));
        fields.sort_unstable();
        Unfinished {
            unset: fields.clone(),
            unready: fields,
            is_uncommitted: false,
        }
    }
}

/// Whether the field is constant, and gets its value from code rather than at allocation.
pub fn is_set_late(model: &Model, field: FieldId) -> bool {
    matches!(
        model.program[field].kind,
        FieldKind::Final | FieldKind::Frozen | FieldKind::EnumConstant { .. }
    )
}

/// `None` stands for a point that control does not reach.
fn join(a: Option<Unfinished>, b: Option<Unfinished>) -> Option<Unfinished> {
    let (Some(a), Some(b)) = (&a, &b) else {
        return a.or(b);
    };
    let union = |a: &[FieldId], b: &[FieldId]| {
        let mut all = [a, b].concat();
        all.sort_unstable();
        all.dedup();
        all
    };
    Some(Unfinished {
        unset: union(&a.unset, &b.unset),
        unready: union(&a.unready, &b.unready),
        is_uncommitted: a.is_uncommitted || b.is_uncommitted,
    })
}

/// Visits each command that control can reach, with what may be unfinished before it.
pub fn each_step<'a>(
    model: &Model,
    member: &'a Member,
    start: Unfinished,
    visit: &mut dyn FnMut(&'a Command, &Unfinished),
) {
    let mut walk = Walk {
        model,
        definitions: Definitions::new(member),
        jumps: Vec::new(),
        visit,
    };
    walk.block(member.code(), start);
}

struct Walk<'w, 'a> {
    model: &'w Model<'w>,
    definitions: Definitions<'a>,
    jumps: Vec<(Label, Unfinished)>,
    visit: &'w mut dyn FnMut(&'a Command, &Unfinished),
}

impl<'a> Walk<'_, 'a> {
    fn block(&mut self, block: &'a [Command], mut state: Unfinished) -> Option<Unfinished> {
        for command in block {
            (self.visit)(command, &state);
            state = self.command(command, state)?;
        }
        Some(state)
    }

    fn command(&mut self, command: &'a Command, mut state: Unfinished) -> Option<Unfinished> {
        match &command.kind {
            CommandKind::If(_, a, b) => {
                return join(self.block(a, state.clone()), self.block(b, state));
            }
            CommandKind::Labelled(label, body) => {
                let end = self.block(body, state);
                let arrivals = self.jumps.extract_if(.., |(target, _)| target == label);
                return arrivals.fold(end, |end, (_, arrival)| join(end, Some(arrival)));
            }
            CommandKind::Exit(label) => {
                self.jumps.push((*label, state));
                return None;
            }
            CommandKind::Try(attempt) => {
                let mut end = self.block(&attempt.body, state.clone());
                for catch in &attempt.catches {
                    end = join(end, self.block(&catch.body, state.clone()));
                }
                let last = self.block(&attempt.finally, state)?;
                state = end?;
                state.unset.retain(|field| last.unset.contains(field));
                state.unready.retain(|field| last.unready.contains(field));
            }
            CommandKind::Ghost(body) => return self.block(body, state),
            CommandKind::Loop(repeated) => {
                self.block(&repeated.body, state);
                return None;
            }
            CommandKind::Return(_) | CommandKind::Throw(_) | CommandKind::Unreachable => {
                return None;
            }
            CommandKind::Set(holder, field, _)
                if holder.iter().all(|it| self.definitions.is_this(it)) =>
            {
                state.unset.retain(|unset| unset != field);
                if !self.model.is_ready_last(*field) {
                    state.unready.retain(|unready| unready != field);
                }
            }
            CommandKind::Call(_, call) => {
                let callee = &self.model.program[call.member];
                if callee.kind == MemberKind::Constructor {
                    let is_left = |&field: &FieldId| {
                        !self
                            .model
                            .classes
                            .is_subtype(callee.class, self.model.program[field].class)
                    };
                    state.unset.retain(is_left);
                    state.unready.retain(is_left);
                }
            }
            CommandKind::Proof(proof) if is_own_commit(proof) => state.is_uncommitted = false,
            // An `assert` or a `package` may not run, so nothing in it counts afterwards.
            _ => command.blocks(&mut |inner| drop(self.block(inner, state.clone()))),
        }
        Some(state)
    }
}

fn is_own_commit(proof: &Proof) -> bool {
    matches!(proof, Proof::Commit(object) if object.kind == ExprKind::Var(Var::THIS))
}
