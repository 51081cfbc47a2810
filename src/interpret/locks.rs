//! The lock table. `wait`, `notify` and the locks of `java.util.concurrent` are in the models.

use super::heap::{Payload, Ref, Value};
use super::machine::Machine;
use super::outcome::Stepped;
use super::scheduler::Wait;
use crate::diagnostic::Code;
use crate::ir::{ClassId, MemberId, MemberKind, Type};

impl Machine<'_> {
    /// How many times the current thread has entered the object's monitor.
    pub(super) fn hold_count(&self, object: Ref) -> u32 {
        match self.heap[object].holder {
            Some((thread, count)) if thread == self.current => count,
            _ => 0,
        }
    }

    /// (Red Lock), taken `times` times over.
    pub(super) fn lock(&mut self, object: Ref, times: u32) -> Stepped {
        let held = self.hold_count(object);
        if held == 0 {
            self.take_turn(Wait::Monitor(object))?;
            let clock = &mut self.threads[self.current].clock;
            clock.join(&self.heap[object].monitor_clock);
        }
        self.heap[object].holder = Some((self.current, held + times));
        Ok(())
    }

    /// (Red Unlock)
    pub(super) fn unlock(&mut self, object: Ref) -> Stepped {
        match self.hold_count(object) {
            0 => self.fail(Code::Monitor, "a monitor is left that is not held"),
            1 => self.give_up(object),
            held => {
                self.heap[object].holder = Some((self.current, held - 1));
                Ok(())
            }
        }
    }

    /// Leaves a monitor however often it was entered.
    pub(super) fn give_up(&mut self, object: Ref) -> Stepped {
        if !self.is_explicit_lock(object) {
            self.check_lock_invariant(object)?;
        }
        self.heap[object].monitor_clock = self.publish();
        self.heap[object].holder = None;
        Ok(())
    }

    /// Such an object's invariant belongs to its `lock()`, and its monitor guards nothing.
    fn is_explicit_lock(&self, object: Ref) -> bool {
        let read_write = (self.linked).library_class("java.util.concurrent.locks.ReadWriteLock");
        let mut classes = read_write.into_iter().chain([self.linked.known.lock]);
        classes.any(|class| self.is_instance(object, &Type::Class(class)))
    }

    pub(super) fn check_lock_invariant(&mut self, lock: Ref) -> Stepped {
        let (program, linked) = (self.program, self.linked);
        let members = |class: ClassId| program[class].members.iter().copied();
        let mut invariants: Vec<(MemberId, Value)> = self.heap[lock].guards.into_iter().collect();
        if let Payload::Class(class) = self.heap[lock].payload {
            let own = members(class).filter(|&id| program[id].kind == MemberKind::ClassInvariant);
            invariants.extend(own.map(|id| (id, Value::Null)));
        } else if let Some(class) = self.heap.class_of(lock) {
            let sources = (linked.superclasses(class)).filter(|&it| !program[it].is_library);
            let layers = sources.flat_map(members).filter(|&id| {
                matches!(program[id].kind, MemberKind::Predicate { .. })
                    && program[id].name == "inv"
            });
            invariants.extend(layers.map(|id| (id, Value::Object(lock))));
        }
        let mut invariants = invariants.into_iter();
        invariants.try_for_each(|(id, this)| self.check_invariant(id, this))
    }
}
