//! Looks for a failing schedule: all those with no preemption, then with one, and so on up to a
//! bound, and then some at random.

use std::collections::VecDeque;

use super::linking::Linked;
use super::machine::{Machine, Setup};
use super::outcome::{End, Execution};
use super::schedule::{Chooser, Random, Schedule};
use crate::ir::MemberId;

/// How many more executions are spent on shortening a failing one.
const SHORTENING_RUNS: usize = 200;

#[derive(Clone, Copy)]
pub struct Limits {
    pub preemptions: usize,
    /// For the ordered search, and again for the random one.
    pub schedules: usize,
    /// For one execution. Each of the two searches may take ten times as many in all.
    pub steps: u64,
    pub seed: u64,
}

#[derive(Debug, Default)]
pub struct Coverage {
    pub ordered: usize,
    pub random: usize,
    /// How many of those ran out of steps or of stack.
    pub cut: usize,
    /// Every schedule with up to this many preemptions was run.
    pub bound: Option<usize>,
    /// There is no other schedule.
    pub is_complete: bool,
}

#[derive(Debug)]
pub enum Verdict {
    /// With the first execution.
    Passed(Coverage, Execution),
    /// An execution that failed or met something unsupported, with its trace.
    Stopped(Schedule, Execution),
}

pub struct Search<'p> {
    pub linked: &'p Linked<'p>,
    pub main: MemberId,
    pub limits: Limits,
    /// Deadlock and uncaught exceptions are not faults, since no proof rules them out.
    pub only_refutations: bool,
}

impl Search<'_> {
    /// `None` if the schedule is not one of this program's.
    pub fn replay(&self, schedule: &Schedule) -> Option<Execution> {
        let (execution, chooser) = self.execute(Chooser::following(schedule.clone()), true);
        (chooser.taken == *schedule).then_some(execution)
    }

    pub fn explore(&self) -> Verdict {
        let mut coverage = Coverage::default();
        let stopped = (self.in_order(&mut coverage)).or_else(|| self.at_random(&mut coverage));
        let schedule = stopped.clone().unwrap_or_default();
        let (execution, _) = self.execute(Chooser::following(schedule), stopped.is_some());
        match stopped {
            Some(schedule) => Verdict::Stopped(schedule, execution),
            None => Verdict::Passed(coverage, execution),
        }
    }

    fn execute(&self, chooser: Chooser, keeps_trace: bool) -> (Execution, Chooser) {
        let setup = Setup {
            main: self.main,
            max_steps: self.limits.steps,
            keeps_trace,
            only_refutations: self.only_refutations,
        };
        Machine::execute(self.linked, setup, chooser)
    }

    fn has_room(&self, runs: usize, steps: u64) -> bool {
        runs < self.limits.schedules && steps < self.limits.steps.saturating_mul(10)
    }

    /// Each schedule is reached once: from the one that lacks its last departure.
    fn in_order(&self, coverage: &mut Coverage) -> Option<Schedule> {
        let mut level = Level::default();
        level.waiting.push_back(Schedule::default());
        let mut steps = 0;
        for preemptions in 0..=self.limits.preemptions {
            let mut next = Level::default();
            while let Some(schedule) = level.waiting.pop_front() {
                if !self.has_room(coverage.ordered, steps) {
                    return None;
                }
                let (execution, chooser) = self.execute(Chooser::following(schedule), false);
                (coverage.ordered, steps) = (coverage.ordered + 1, steps + execution.steps);
                match execution.end {
                    End::Finished => {}
                    End::Cut => coverage.cut += 1,
                    End::Unsupported(..) => return Some(chooser.taken),
                    End::Failed(_) => return Some(self.shorten(chooser.taken, level.waiting)),
                }
                let room = self.limits.schedules - coverage.ordered;
                let first = chooser.taken.0.last().map_or(0, |last| last.0 + 1);
                for (number, choice) in (0..).zip(&chooser.choices).skip(first as usize) {
                    for option in 1..choice.options {
                        let is_free = option < choice.free;
                        let level = if is_free { &mut level } else { &mut next };
                        level.add(&chooser.taken, (number, option), room);
                    }
                }
            }
            if level.has_dropped {
                return None;
            }
            coverage.bound = Some(preemptions);
            if next.waiting.is_empty() && !next.has_dropped {
                coverage.is_complete = true;
                return None;
            }
            level = next;
        }
        None
    }

    fn at_random(&self, coverage: &mut Coverage) -> Option<Schedule> {
        let (mut seeds, mut steps) = (Random(self.limits.seed), 0);
        while !coverage.is_complete && self.has_room(coverage.random, steps) {
            let chooser = Chooser::at_random(Random(seeds.next()));
            let (execution, chooser) = self.execute(chooser, false);
            (coverage.random, steps) = (coverage.random + 1, steps + execution.steps);
            match execution.end {
                End::Finished => {}
                End::Cut => coverage.cut += 1,
                End::Unsupported(..) => return Some(chooser.taken),
                End::Failed(_) => return Some(self.shorten(chooser.taken, VecDeque::new())),
            }
        }
        None
    }

    /// Tries the schedule without each of its departures, and its `rivals`, and keeps the failing
    /// one with the fewest changes of thread and then the fewest steps.
    fn shorten(&self, mut best: Schedule, mut rivals: VecDeque<Schedule>) -> Schedule {
        let (mut shortest, mut steps) = ((usize::MAX, 0), 0);
        rivals.push_front(best.clone());
        for _ in 0..SHORTENING_RUNS {
            let Some(rival) = rivals.pop_front().filter(|_| self.has_room(0, steps)) else {
                break;
            };
            let (
                Execution {
                    end,
                    trace,
                    steps: spent,
                    ..
                },
                chooser,
            ) = self.execute(Chooser::following(rival), true);
            steps += spent;
            let length = (
                trace.chunk_by(|a, b| a.thread == b.thread).count(),
                trace.len(),
            );
            if matches!(end, End::Failed(_)) && length < shortest {
                (best, shortest) = (chooser.taken, length);
                for dropped in 0..best.0.len().min(SHORTENING_RUNS) {
                    let mut simpler = best.clone();
                    simpler.0.remove(dropped);
                    rivals.push_front(simpler);
                }
            }
        }
        best
    }
}

/// The schedules with one number of preemptions that have yet to be run.
#[derive(Default)]
struct Level {
    waiting: VecDeque<Schedule>,
    /// There are more than the limits leave room for.
    has_dropped: bool,
}

impl Level {
    fn add(&mut self, parent: &Schedule, departure: (u32, u32), room: usize) {
        if self.waiting.len() < room {
            let departures = [&parent.0[..], &[departure]].concat();
            self.waiting.push_back(Schedule(departures));
        } else {
            self.has_dropped = true;
        }
    }
}
