//! Interleaves the threads. They change places only where they synchronise: if no such
//! interleaving has a race, then no other interleaving behaves differently.

use super::heap::{Place, Ref, Value};
use super::machine::Machine;
use super::outcome::{End, Fault, FaultKind, Stepped, Stop};
use crate::ir::ClassId;

/// After this many rounds of loops with no synchronisation, or this many turns in a row, a thread
/// lets the others run, since it may be spinning on what they have yet to do.
const ROUNDS_IN_A_ROW: u32 = 2_000;
const TURNS_IN_A_ROW: u32 = 40;

/// How many turns daemon threads get once all other threads have ended.
const DAEMON_TURNS: u32 = 200;

/// What a thread that is not running waits for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wait {
    Start,
    Turn,
    Monitor(Ref),
    /// Another thread is running this class's static initialiser.
    Class(ClassId),
    /// For one of two `Gate`s of the models to be open, or for a time limit if there is one.
    Gate([Option<Ref>; 2], bool),
    Ended,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Readiness {
    Ready,
    /// It can go on once time has passed.
    Sleeping,
    Blocked,
}

impl Machine<'_> {
    pub(super) fn run_threads(&mut self) -> End {
        let (mut streak, mut daemon_turns) = (0, 0);
        loop {
            let is_live = |thread: &&super::machine::Thread| thread.wait != Wait::Ended;
            let only_daemons = self.threads.iter().filter(is_live).all(|it| it.is_daemon);
            daemon_turns += u32::from(only_daemons);
            // Looking at every thread is work too.
            self.steps += self.threads.len() as u64 / 8;
            let next = match self.pick(streak >= TURNS_IN_A_ROW) {
                Some(next) if daemon_turns <= DAEMON_TURNS => next,
                _ if only_daemons || self.setup.only_refutations => return End::Finished,
                _ => return End::Failed(self.deadlock()),
            };
            let goes_on = next == self.current && streak < TURNS_IN_A_ROW;
            streak = if goes_on { streak + 1 } else { 0 };
            if let Err(end) = self.run_thread(next).and_then(|()| self.run_new_threads()) {
                return *end;
            }
        }
    }

    /// What a thread does before it first synchronises is the same whenever it does it, so it
    /// needs no choice.
    fn run_new_threads(&mut self) -> Result<(), Box<End>> {
        let parent = self.current;
        while let Some(new) = self.threads.iter().position(|it| it.wait == Wait::Start) {
            self.run_thread(new)?;
        }
        self.current = parent;
        Ok(())
    }

    fn run_thread(&mut self, thread: usize) -> Result<(), Box<End>> {
        self.current = thread;
        self.has_turn = self.threads[thread].wait != Wait::Start;
        self.rounds = 0;
        while self.rounds < ROUNDS_IN_A_ROW {
            if self.steps >= self.setup.max_steps {
                return Err(Box::new(End::Cut));
            }
            self.steps += 1;
            if let Some(wait) = self.step()? {
                self.threads[thread].wait = wait;
                return Ok(());
            }
            self.has_turn = false;
        }
        self.threads[thread].wait = Wait::Gate([None; 2], true);
        Ok(())
    }

    /// Lets the current command go on only if the scheduler has chosen it, and `wait` is over.
    pub(super) fn take_turn(&mut self, wait: Wait) -> Stepped {
        let is_chosen = std::mem::take(&mut self.has_turn) || self.threads.len() == 1;
        match is_chosen && self.readiness(wait) != Readiness::Blocked {
            true => Ok(()),
            false => Err(Stop::Wait(wait)),
        }
    }

    fn readiness(&self, wait: Wait) -> Readiness {
        let is_open = |&gate: &Ref| {
            let place = Place::Field(Some(gate), self.linked.known.is_open);
            self.heap.get(place) == Some(Value::Bool(true))
        };
        match wait {
            Wait::Start | Wait::Turn => Readiness::Ready,
            Wait::Monitor(object) if self.heap[object].holder.is_none() => Readiness::Ready,
            Wait::Class(class) if self.is_initialized(class) => Readiness::Ready,
            Wait::Gate(gates, _) if gates.iter().flatten().any(is_open) => Readiness::Ready,
            Wait::Gate(_, true) => Readiness::Sleeping,
            Wait::Monitor(_) | Wait::Class(_) | Wait::Gate(..) | Wait::Ended => Readiness::Blocked,
        }
    }

    /// By default the current thread goes on, or else the next that is ready. Any other choice is
    /// a preemption, unless the current thread cannot go on and the chosen one is ready.
    fn pick(&mut self, must_give_way: bool) -> Option<usize> {
        let count = self.threads.len();
        let readiness = |thread: usize| self.readiness(self.threads[thread].wait);
        let goes_on = readiness(self.current) == Readiness::Ready;
        let first = self.current + usize::from(must_give_way || !goes_on);
        let mut options: Vec<(Readiness, usize)> = (first..first + count)
            .map(|thread| (readiness(thread % count), thread % count))
            .filter(|option| option.0 != Readiness::Blocked)
            .collect();
        if !must_give_way {
            options.sort_by_key(|option| option.0);
        }
        let ready = options.iter().filter(|it| it.0 == Readiness::Ready).count();
        let free = if goes_on || must_give_way { 1 } else { ready };
        let chosen = self.chooser.choose(options.len(), free);
        options.get(chosen).map(|option| option.1)
    }

    fn deadlock(&self) -> Fault {
        let places = self.threads.iter().filter_map(|thread| {
            let reason = match thread.wait {
                Wait::Monitor(object) => {
                    let holder = &self.threads[self.heap[object].holder?.0].name;
                    format!("for a monitor that {holder} holds")
                }
                Wait::Class(class) => {
                    format!("for `{}` to be initialised", self.linked.short_name(class))
                }
                _ => "for ever".into(),
            };
            let message = format!("{} waits {reason}", thread.name);
            Some((thread.frames.last()?.span, message))
        });
        Fault {
            kind: FaultKind::Deadlock,
            message: "no thread can go on".into(),
            places: places.collect(),
            earlier_step: None,
        }
    }
}
