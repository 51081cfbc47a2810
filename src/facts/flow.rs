//! Where an object goes within one member, and what a constructor does with its own.

use super::Facts;
use super::finals::copied_variable;
use crate::ir::Intrinsic;
use crate::ir::{
    Atom, Command, CommandKind, Expr, ExprKind, FieldId, FieldKind, Formula, FormulaKind, Member,
    MemberId, MemberKind, Node, Var, each_command,
};

pub fn is_this(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Var(Var::THIS))
}

impl Facts<'_> {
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
                    does &= self.intrinsic(call.member) != Some(Intrinsic::Start);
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
