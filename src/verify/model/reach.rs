//! What running a member sets off, in a form that is quick to follow across a whole program.

use super::Model;
use crate::ir::{ClassId, Command, CommandKind, MemberId, each_command};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Trigger {
    /// It uses a static field of the class.
    Field(ClassId),
    Initialises(ClassId),
    Instantiates(ClassId),
    Runs(MemberId),
    RunsOverride(MemberId),
    Locks,
}

impl Model<'_> {
    pub fn triggers_of_command(&self, command: &Command, note: &mut impl FnMut(Trigger)) {
        match &command.kind {
            CommandKind::Get(_, None, field) | CommandKind::Set(None, field, _) => {
                note(Trigger::Field(self.program[*field].class))
            }
            CommandKind::Lock(_) => note(Trigger::Locks),
            CommandKind::New(_, new) => note(Trigger::Instantiates(new.class)),
            _ => {}
        }
        let Some(call) = command.invocation() else {
            return;
        };
        let callee = &self.program[call.member];
        note(Trigger::Runs(call.member));
        if callee.is_static {
            note(Trigger::Initialises(callee.class));
        } else if !call.is_direct {
            note(Trigger::RunsOverride(call.member));
        }
        for &parameter in &callee.callbacks {
            let method = self.functional_method(callee.type_of(parameter));
            note(Trigger::RunsOverride(
                method.unwrap_or(self.library.to_string),
            ));
        }
    }

    /// Those of all its commands, each once.
    pub fn triggers(&self, id: MemberId) -> &[Trigger] {
        self.triggers[id.0 as usize].get_or_init(|| {
            let mut all = Vec::new();
            each_command(self.program[id].code(), &mut |command| {
                self.triggers_of_command(command, &mut |trigger| all.push(trigger))
            });
            all.sort_unstable();
            all.dedup();
            all
        })
    }
}
