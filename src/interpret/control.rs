//! One step of a thread, and the ways in which control leaves a block.

use super::heap::{Place, Ref, Value};
use super::machine::Machine;
use super::outcome::{End, Step, Stepped, Stop};
use super::scheduler::Wait;
use crate::diagnostic::{Code, Span};
use crate::ir::{Atom, Command, Label, Loop, Try, Type};

/// A position in a block.
pub struct Cursor<'p> {
    pub commands: &'p [Command],
    pub next: usize,
    pub role: Role<'p>,
}

#[derive(Clone, Copy)]
pub enum Role<'p> {
    Plain,
    Loop(&'p Loop),
    Labelled(Label),
    Try(&'p Try),
    Catch(&'p Try),
    /// With what goes on once the block ends.
    Finally(Option<Jump>),
    /// Computes a Java `assert`'s condition; has the commands for its message, and its span.
    Condition(&'p Atom, &'p [Command], Span),
    Message(Span),
}

#[derive(Clone, Copy)]
pub enum Jump {
    Exit(Label),
    Return(Value),
    Throw(Ref),
}

impl<'p> Machine<'p> {
    /// Gives what the thread waits for, if it cannot go on at once.
    pub(super) fn step(&mut self) -> Result<Option<Wait>, Box<End>> {
        let cursor = self.frame_mut().cursors.last_mut();
        let command = cursor.and_then(|cursor| {
            cursor.next += 1;
            cursor.commands.get(cursor.next - 1)
        });
        let mut result = match command {
            Some(command) => {
                self.arrive(command.span);
                self.command(command)
            }
            None => self.end_block(),
        };
        loop {
            result = match result {
                Ok(()) if self.threads[self.current].frames.is_empty() => {
                    return Ok(Some(Wait::Ended));
                }
                Ok(()) => return Ok(None),
                Err(Stop::End(end)) => return Err(end),
                Err(Stop::Throw(exception)) => self.throw(exception),
                Err(Stop::Wait(wait)) => {
                    self.step_back();
                    return Ok(Some(wait));
                }
                Err(Stop::Initialize(classes)) => {
                    self.step_back();
                    self.begin_initializers(classes)
                }
            };
        }
    }

    fn step_back(&mut self) {
        if let Some(cursor) = self.frame_mut().cursors.last_mut() {
            cursor.next -= 1;
        }
    }

    fn arrive(&mut self, span: Span) {
        let frame = self.frame_mut();
        let is_unwritten = frame.member.is_implicit && span == frame.member.name_span;
        let is_hidden = frame.is_model || is_unwritten;
        if !is_hidden {
            frame.span = span;
        }
        // A model shows as the call that led to it, and only where a thread goes on inside it.
        let has_caller = self.threads[self.current].frames.len() > 1;
        if self.setup.keeps_trace && (!is_hidden || self.has_turn && has_caller) {
            let step = Step {
                thread: self.current,
                span: self.span(),
                is_early: self.current > 0 && self.threads[self.current].wait == Wait::Start,
            };
            if self.trace.last() != Some(&step) {
                self.trace.push(step);
            }
        }
    }

    pub(super) fn enter(&mut self, commands: &'p [Command], role: Role<'p>) {
        let next = 0;
        self.frame_mut().cursors.push(Cursor {
            commands,
            next,
            role,
        });
    }

    pub(super) fn begin_round(&mut self, repeated: &'p Loop) -> Stepped {
        self.rounds += u32::from(!self.frame().is_model);
        self.check_here(&repeated.invariant, Code::LoopInvariant)?;
        self.enter(&repeated.body, Role::Loop(repeated));
        Ok(())
    }

    fn end_block(&mut self) -> Stepped {
        let Some(cursor) = self.frame_mut().cursors.pop() else {
            return self.jump(Jump::Return(Value::Null));
        };
        match cursor.role {
            Role::Plain | Role::Labelled(_) | Role::Finally(None) => {}
            Role::Loop(repeated) => self.begin_round(repeated)?,
            Role::Try(guarded) | Role::Catch(guarded) => {
                self.enter(&guarded.finally, Role::Finally(None));
            }
            Role::Finally(Some(jump)) => self.jump(jump)?,
            Role::Condition(condition, message, span) => {
                let condition = self.atom(condition);
                if !self.truth(condition)? {
                    self.enter(message, Role::Message(span));
                }
            }
            Role::Message(span) => {
                self.arrive(span);
                return self.trap(Code::Assertion, "AssertionError", None);
            }
        }
        Ok(())
    }

    fn throw(&mut self, exception: Ref) -> Stepped {
        let here = (self.span(), Code::Exception);
        self.heap[exception].origin.get_or_insert(here);
        self.jump(Jump::Throw(exception))
    }

    /// Leaves blocks and frames until one takes the jump, or a `finally` comes first.
    pub(super) fn jump(&mut self, jump: Jump) -> Stepped {
        loop {
            let role = self.frame_mut().cursors.pop().map(|cursor| cursor.role);
            match (role, jump) {
                (Some(Role::Labelled(label)), Jump::Exit(wanted)) if label == wanted => {
                    return Ok(());
                }
                (Some(Role::Try(guarded)), Jump::Throw(exception))
                    if self.catches(guarded, exception) =>
                {
                    return Ok(());
                }
                (Some(Role::Try(guarded) | Role::Catch(guarded)), _) => {
                    self.enter(&guarded.finally, Role::Finally(Some(jump)));
                    return Ok(());
                }
                (Some(_), _) => {}
                (None, Jump::Exit(_)) => return self.unsupported("a jump with no target"),
                (None, Jump::Return(value)) => return self.return_from_call(value),
                (None, Jump::Throw(exception)) => {
                    self.throw_from_call(exception)?;
                    if self.threads[self.current].frames.is_empty() {
                        return self.uncaught(exception, "is never caught");
                    }
                }
            }
        }
    }

    fn catches(&mut self, guarded: &'p Try, exception: Ref) -> bool {
        let is_of = |&class: &_| self.is_instance(exception, &Type::Class(class));
        let mut catches = guarded.catches.iter();
        let Some(catch) = catches.find(|catch| catch.classes.iter().any(is_of)) else {
            return false;
        };
        self.assign(catch.exception, Value::Object(exception));
        self.enter(&catch.body, Role::Catch(guarded));
        true
    }

    pub(super) fn uncaught(&self, exception: Ref, fate: &str) -> Stepped {
        match self.heap[exception].origin {
            Some((span, code)) if !self.setup.only_refutations => {
                let message = format!("{} {fate}", self.describe_exception(exception));
                Err(End::Failed(self.fault(code, span, message)).into())
            }
            _ => Ok(()),
        }
    }

    pub(super) fn describe_exception(&self, exception: Ref) -> String {
        let place = Place::Field(Some(exception), self.linked.known.message);
        let message = self.heap.get(place).and_then(|text| self.heap.text(text));
        let name = self.type_name(exception);
        match message {
            Some(text) => format!("`{name}` ({})", String::from_utf16_lossy(&text)),
            None => format!("`{name}`"),
        }
    }
}
