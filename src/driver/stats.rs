//! Where a run's time went.

use std::fmt::Write;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use rustc_hash::FxHashMap;

use crate::ir::{MemberId, Program};
use crate::smt;

const SLOWEST_SHOWN: usize = 10;

#[derive(Clone, Copy, Default)]
struct Effort {
    time: Duration,
    solver_calls: u64,
}

pub struct Stats {
    start: Instant,
    /// Each with the time from the start to its end.
    phases: Mutex<Vec<(&'static str, Duration)>>,
    /// Of the members that were worked on, rather than found in the cache.
    efforts: Mutex<FxHashMap<MemberId, Effort>>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Stats {
    pub fn start() -> Stats {
        Stats {
            start: Instant::now(),
            phases: Mutex::default(),
            efforts: Mutex::default(),
        }
    }

    pub fn end_phase(&self, name: &'static str) {
        lock(&self.phases).push((name, self.start.elapsed()));
    }

    pub fn measure<T>(&self, id: MemberId, work: impl FnOnce() -> T) -> T {
        let (start, calls) = (Instant::now(), smt::calls_on_this_thread());
        let result = work();
        let mut efforts = lock(&self.efforts);
        let effort = efforts.entry(id).or_default();
        effort.time += start.elapsed();
        effort.solver_calls += smt::calls_on_this_thread() - calls;
        result
    }

    /// `members` is how many the run had to prove, and `confined` how many it proved by confinement.
    pub fn text(&self, program: &Program, members: usize, confined: usize) -> String {
        let mut efforts = Vec::from_iter(lock(&self.efforts).clone());
        efforts.sort_by_key(|&(id, effort)| (std::cmp::Reverse(effort.time), id));
        let mut text = String::new();
        let mut start = Duration::ZERO;
        for &(name, end) in lock(&self.phases).iter() {
            let time = end - std::mem::replace(&mut start, end);
            let _ = writeln!(text, "{:9.3} s  {name}", time.as_secs_f64());
        }
        let calls: u64 = efforts.iter().map(|(_, effort)| effort.solver_calls).sum();
        let _ = writeln!(
            text,
            "worked on {} members, of {members} to prove; {calls} solver calls",
            efforts.len()
        );
        let _ = writeln!(text, "{confined} proved by confinement");
        text += &super::coverage::text(program);
        text += if efforts.is_empty() {
            ""
        } else {
            "slowest members:\n"
        };
        for (id, effort) in efforts.iter().take(SLOWEST_SHOWN) {
            let (seconds, name) = (
                effort.time.as_secs_f64(),
                program[*id].signature.escape_debug(),
            );
            let _ = writeln!(
                text,
                "{seconds:9.3} s  {name}, {} solver calls",
                effort.solver_calls
            );
        }
        text
    }
}
