//! What a member does with an object that it is given, or that it constructs.

use std::sync::OnceLock;

use rustc_hash::FxHashSet;

use super::finals::copied_variable;
use super::{Classes, Intrinsic, Model};
use crate::ir::{
    Atom, Body, ClassId, ClassKind, Command, CommandKind, Expr, ExprKind, FieldId, FieldKind,
    Formula, FormulaKind, Invocation, Member, MemberId, MemberKind, Node, Part, Program, Proof,
    Reader, Type, Var, each_command,
};
use crate::limit::Limit;

pub(super) fn is_this(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Var(Var::THIS))
}

pub(super) fn committed_by_hand(program: &Program, classes: &Classes) -> Vec<ClassId> {
    let commits = |member: &Member| {
        let mut found = false;
        member.walk(&mut |node| {
            found |= match node {
                Node::Formula(Formula {
                    kind: FormulaKind::Fresh(object),
                    ..
                }) => is_this(object),
                Node::Command(Command {
                    kind: CommandKind::Proof(proof),
                    ..
                }) => matches!(&**proof, Proof::Commit(object) if is_this(object)),
                _ => false,
            }
        });
        found
    };
    let constructors = program
        .members
        .iter()
        .filter(|member| member.kind == MemberKind::Constructor);
    let mut all: Vec<ClassId> = constructors
        .filter(|member| commits(member))
        .map(|member| member.class)
        .collect();
    all.sort_unstable();
    all.dedup();
    let is_topmost = |&&class: &&ClassId| {
        all.iter()
            .all(|&other| other == class || !classes.is_subtype(class, other))
    };
    all.iter().filter(is_topmost).copied().collect()
}

pub(super) struct Fates(Vec<OnceLock<Vec<Step>>>);

/// One use of a parameter, by its position; the receiver is not among them.
#[derive(Clone, Copy)]
enum Step {
    Leaves(usize),
    Passed {
        position: usize,
        callee: MemberId,
        to: usize,
        is_direct: bool,
    },
}

impl Fates {
    pub fn new(program: &Program) -> Fates {
        Fates(program.members.iter().map(|_| OnceLock::new()).collect())
    }
}

impl Model<'_> {
    /// The variables that may hold one of the seeds, or what `derives` says is made from them.
    pub fn aliases(
        &self,
        member: &Member,
        seeds: &[Var],
        derives: &dyn Fn(&Command, &[bool]) -> bool,
    ) -> Vec<bool> {
        let mut is_alias = vec![false; member.variables.len()];
        seeds
            .iter()
            .for_each(|seed| is_alias[seed.0 as usize] = true);
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            each_command(member.code(), &mut |command| {
                let copies = copied_variable(command).is_some_and(|var| is_alias[var.0 as usize]);
                if copies || derives(command, &is_alias) {
                    command.targets(&mut |var| {
                        has_grown |= !std::mem::replace(&mut is_alias[var.0 as usize], true)
                    });
                }
            });
        }
        is_alias
    }

    fn steps(&self, id: MemberId) -> Vec<Step> {
        let member = &self.program[id];
        let mut steps = Vec::new();
        for (position, &parameter) in member.parameters.iter().enumerate() {
            let is_alias = self.aliases(member, &[parameter], &|_, _| false);
            let holds = |atom: &Atom| atom.var().is_some_and(|var| is_alias[var.0 as usize]);
            let mut leaves = member.has_errors() || !matches!(member.body, Body::Code(_));
            each_command(member.code(), &mut |command| {
                leaves |= hands_over(command, &holds);
                leaves |= command.invocation().is_some_and(|call| {
                    call.receiver.as_ref().is_some_and(holds)
                        && self.may_keep_receiver(call.member, 0)
                });
                let Some(Invocation {
                    member: callee,
                    arguments,
                    is_direct,
                    ..
                }) = command.invocation()
                else {
                    return;
                };
                for (to, _) in arguments
                    .iter()
                    .enumerate()
                    .filter(|(_, argument)| holds(argument))
                {
                    steps.push(Step::Passed {
                        position,
                        callee: *callee,
                        to,
                        is_direct: *is_direct,
                    });
                }
            });
            steps.extend(leaves.then_some(Step::Leaves(position)));
        }
        steps
    }

    /// Whether it is a default method that may let go of the lambda that it is called on.
    fn may_keep_receiver(&self, id: MemberId, depth: usize) -> bool {
        const MAX_DEPTH: Limit = Limit::new(3);
        let method = &self.program[id];
        if method.is_abstract || self.program[method.class].kind != ClassKind::Interface {
            return false;
        }
        if self.is_library(id) {
            return method
                .result
                .is_some_and(|result| matches!(method.type_of(result), Type::Class(_)));
        }
        let is_alias = self.aliases(method, &[Var::THIS], &|_, _| false);
        let holds = |atom: &Atom| atom.var().is_some_and(|var| is_alias[var.0 as usize]);
        let mut may = MAX_DEPTH.check(depth + 1).is_err() || method.has_errors();
        each_command(method.code(), &mut |command| {
            may = may
                || hands_over(command, &holds)
                || command.invocation().is_some_and(|call| {
                    call.arguments.iter().any(holds)
                        || (call.receiver.as_ref().is_some_and(holds)
                            && self.may_keep_receiver(call.member, depth + 1))
                });
        });
        may
    }

    /// Whether an argument may be stored, returned, thrown, captured or handed to unknown code.
    pub fn lets_go(&self, reader: &Reader, member: MemberId, position: usize) -> bool {
        reader.note(Part::Fate(member, position));
        let mut seen = FxHashSet::default();
        let mut pending = vec![(member, position)];
        while let Some((id, own)) = pending.pop() {
            let callee = &self.program[id];
            if !seen.insert((id, own)) || callee.callbacks.contains(&callee.parameters[own]) {
                continue;
            }
            let is_abstract = matches!(callee.body, Body::None)
                && !self.is_library(id)
                && !self.overriders(id).is_empty();
            for &step in self.fates.0[id.0 as usize].get_or_init(|| self.steps(id)) {
                match step {
                    Step::Leaves(position) if position == own && !is_abstract => return true,
                    Step::Passed {
                        position,
                        callee,
                        to,
                        is_direct,
                    } if position == own => {
                        let overriders = self
                            .overriders(callee)
                            .iter()
                            .map(|&(_, id)| id)
                            .filter(|&id| !is_direct && !self.is_library(id));
                        pending.extend([callee].into_iter().chain(overriders).map(|id| (id, to)));
                    }
                    Step::Leaves(_) | Step::Passed { .. } => {}
                }
            }
        }
        false
    }

    /// Whether a constructor begins with `this(...)`.
    pub fn delegates(&self, id: MemberId) -> bool {
        let (member, mut does) = (&self.program[id], false);
        each_command(member.code(), &mut |command| {
            does |= matches!(&command.kind, CommandKind::Call(_, call) if self.program[call.member].kind == MemberKind::Constructor && self.program[call.member].class == member.class);
        });
        does
    }

    /// Whether a constructor of a thread class leaves the thread idle for its caller.
    pub fn leaves_idle(&self, id: MemberId) -> bool {
        let mut does = self
            .classes
            .is_subtype(self.program[id].class, self.library.thread);
        // Constructors that call each other in a circle do not compile, but must not end the run.
        let (mut chain, mut next) = (vec![id], 0);
        while let Some(&id) = chain.get(next).filter(|_| does) {
            next += 1;
            self.program[id].walk(&mut |node| match node {
                Node::Command(Command {
                    kind: CommandKind::Call(_, call),
                    ..
                }) if call.receiver == Some(Atom::Var(Var::THIS)) => {
                    does &= self.library.intrinsic(call.member) != Some(Intrinsic::Start);
                    if self.program[call.member].kind == MemberKind::Constructor
                        && !chain.contains(&call.member)
                    {
                        chain.push(call.member);
                    }
                }
                Node::Formula(Formula {
                    kind: FormulaKind::Idle(thread) | FormulaKind::Join(thread, _),
                    ..
                }) => does &= !is_this(thread),
                _ => {}
            });
        }
        does
    }

    /// Whether other code may rely on the field only once construction has ended.
    pub fn is_ready_last(&self, field: FieldId) -> bool {
        let field = &self.program[field];
        field.kind == FieldKind::Frozen
            || field
                .contents
                .is_some_and(|contents| contents.keeper == crate::ir::Keeper::Everyone)
    }

    /// Whether reading the field takes no permission and always gives the same value.
    pub fn is_constant(&self, field: FieldId) -> bool {
        !matches!(
            self.program[field].kind,
            FieldKind::Plain | FieldKind::Volatile
        )
    }
}

/// Whether the command puts such a value where other code can get it, other than by a known call.
pub fn hands_over(command: &Command, holds: &dyn Fn(&Atom) -> bool) -> bool {
    match &command.kind {
        CommandKind::Set(_, _, value)
        | CommandKind::Store(_, _, value)
        | CommandKind::Throw(value) => holds(value),
        CommandKind::Return(value) => value.as_ref().is_some_and(holds),
        CommandKind::ArrayOf(_, _, values) => values.iter().any(holds),
        CommandKind::New(_, new) => new.captures.iter().any(|(_, value)| holds(value)),
        CommandKind::Unknown(_, call) => call.arguments.iter().any(holds),
        _ => false,
    }
}
