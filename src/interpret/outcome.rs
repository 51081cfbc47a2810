//! How one execution ends, and why a step may not complete.

use super::heap::Ref;
use super::scheduler::Wait;
use crate::diagnostic::{Code, Span};
use crate::ir::{ClassId, MemberId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FaultKind {
    Race,
    Deadlock,
    /// What `check` reports under this code.
    Error(Code),
}

impl FaultKind {
    pub fn name(self) -> &'static str {
        match self {
            FaultKind::Race => "race",
            FaultKind::Deadlock => "deadlock",
            FaultKind::Error(code) => code.name(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Fault {
    pub kind: FaultKind,
    pub message: String,
    /// The places involved, the main one first, each with what happens there.
    pub places: Vec<(Span, String)>,
    /// For a race, the position in the trace of the earlier access.
    pub earlier_step: Option<usize>,
}

#[derive(Clone, Debug)]
pub enum End {
    Finished,
    Failed(Fault),
    /// Out of steps or of stack.
    Cut,
    /// What cannot be run, and where.
    Unsupported(String, Span),
}

/// A thread at a place in the sources.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub thread: usize,
    pub span: Span,
    /// The thread has not synchronised yet, so the step could as well come later.
    pub is_early: bool,
}

#[derive(Debug)]
pub struct Execution {
    pub end: End,
    /// What the program printed.
    pub output: String,
    /// Empty unless it was asked for.
    pub trace: Vec<Step>,
    pub thread_names: Vec<String>,
    pub steps: u64,
}

pub(super) enum Stop {
    /// The command runs again once the scheduler lets the thread pass.
    Wait(Wait),
    /// The command runs again after these static initialisers, the last one first.
    Initialize(Vec<(ClassId, MemberId)>),
    Throw(Ref),
    End(Box<End>),
}

impl From<End> for Stop {
    fn from(end: End) -> Stop {
        Stop::End(Box::new(end))
    }
}

pub(super) type Stepped<T = ()> = Result<T, Stop>;
