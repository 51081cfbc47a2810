//! The paper's small-step semantics with a race detector, and a search through schedules.
//!
//! It shares nothing with the prover but `ir`, so that it can catch the prover out. The JDK is
//! modelled by the Java under `models/`, which is lowered with the program and stands on `natives`.

mod calls;
mod commands;
mod contracts;
mod control;
mod heap;
mod linking;
mod locks;
mod machine;
mod natives;
mod numbers;
mod operators;
mod outcome;
mod races;
mod schedule;
mod scheduler;
mod search;
#[cfg(test)]
mod tests;

pub use linking::Linked;
pub use outcome::{End, Execution, Fault, Step};
pub use schedule::Schedule;
pub use search::{Coverage, Limits, Search, Verdict};

macro_rules! models {
    ($($name:literal),*) => {
        &[$((concat!($name, ".java"), include_str!(concat!("models/", $name, ".java")))),*]
    };
}

/// The name and text of each file that must be lowered with a program for it to run.
pub const MODELS: &[(&str, &str)] = models!(
    "Atomics",
    "Lang",
    "Lists",
    "Locks",
    "Maps",
    "Numbers",
    "Tasks",
    "Text",
    "Threads",
    "Utilities",
    "Vm"
);
