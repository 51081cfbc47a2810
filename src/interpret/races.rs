//! Finds data races by happens-before (JLS 17.4.5), with vector clocks.

use rustc_hash::FxHashMap;

use super::heap::Place;
use super::machine::Machine;
use super::outcome::{End, Fault, FaultKind, Stepped};
use crate::diagnostic::Span;

/// For each thread, the last of its periods that happened before.
#[derive(Clone, Debug, Default)]
pub struct Clock(Vec<u32>);

impl Clock {
    fn at(&self, thread: usize) -> u32 {
        self.0.get(thread).copied().unwrap_or(0)
    }

    pub fn tick(&mut self, thread: usize) {
        if self.0.len() <= thread {
            self.0.resize(thread + 1, 0);
        }
        self.0[thread] += 1;
    }

    pub fn join(&mut self, other: &Clock) {
        if self.0.len() < other.0.len() {
            self.0.resize(other.0.len(), 0);
        }
        for (own, &theirs) in self.0.iter_mut().zip(&other.0) {
            *own = theirs.max(*own);
        }
    }

    pub fn covers(&self, other: &Clock) -> bool {
        (0..other.0.len()).all(|thread| other.at(thread) <= self.at(thread))
    }
}

#[derive(Clone, Copy)]
struct Access {
    thread: usize,
    period: u32,
    is_write: bool,
    span: Span,
    step: usize,
}

#[derive(Default)]
pub struct Detector {
    /// For each place, its last write and each thread's last read since.
    accesses: FxHashMap<Place, Vec<Access>>,
    /// For a volatile field or a library object, what happened before it was last released.
    released: FxHashMap<Place, Clock>,
}

impl Machine<'_> {
    /// Fails if an access of another thread conflicts with this one and did not happen before it.
    pub(super) fn access(&mut self, place: Place, is_write: bool) -> Stepped {
        // What the first thread does alone happens before all that the others do.
        if self.threads.len() == 1 {
            return Ok(());
        }
        let clock = &self.threads[self.current].clock;
        let access = Access {
            thread: self.current,
            period: clock.at(self.current),
            is_write,
            span: self.span(),
            step: self.trace.len().saturating_sub(1),
        };
        let earlier = self.detector.accesses.entry(place).or_default();
        let races =
            |other: &&Access| (is_write || other.is_write) && other.period > clock.at(other.thread);
        if let Some(&other) = earlier.iter().rev().find(races) {
            return Err(End::Failed(self.race(place, access, other)).into());
        }
        earlier.retain(|other| !is_write && (other.is_write || other.thread != access.thread));
        earlier.push(access);
        Ok(())
    }

    fn race(&self, place: Place, later: Access, earlier: Access) -> Fault {
        let what = match place {
            Place::Field(_, field) => {
                let field = &self.program[field];
                format!("`{}.{}`", self.linked.short_name(field.class), field.name)
            }
            Place::Element(array, index) => {
                format!("element {index} of an array `{}`", self.type_name(array))
            }
            Place::State(object) => format!("the contents of a `{}`", self.type_name(object)),
        };
        let describe = |access: Access, rest: &str| {
            let verb = if access.is_write { "writes" } else { "reads" };
            let thread = &self.threads[access.thread].name;
            (access.span, format!("{thread} {verb} it{rest}"))
        };
        Fault {
            kind: FaultKind::Race,
            message: format!("data race on {what}"),
            places: vec![
                describe(later, ""),
                describe(earlier, ", and nothing orders the two"),
            ],
            earlier_step: Some(earlier.step),
        }
    }

    /// Ends the current thread's period, and gives what happened before its end.
    pub(super) fn publish(&mut self) -> Clock {
        let clock = &mut self.threads[self.current].clock;
        let published = clock.clone();
        clock.tick(self.current);
        published
    }

    pub(super) fn release(&mut self, place: Place) {
        let published = self.publish();
        let released = self.detector.released.entry(place).or_default();
        released.join(&published);
    }

    pub(super) fn acquire(&mut self, place: Place) {
        if let Some(released) = self.detector.released.get(&place) {
            self.threads[self.current].clock.join(released);
        }
    }

    pub(super) fn has_acquired(&self, place: Place) -> bool {
        let released = self.detector.released.get(&place);
        released.is_none_or(|released| self.threads[self.current].clock.covers(released))
    }
}
