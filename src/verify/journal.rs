//! What a proof has recorded so far, and the one way to take that back.
//!
//! A failure or an exit that is dropped by mistake is a false proof. So nothing else can shorten
//! these lists: work that is thrown away is undone whole, by [`Journal::rollback`].

use rustc_hash::FxHashMap;

use super::dispatch::Presumption;
use super::execute::Exit;
use super::failure::{Failure, Outcome};
use crate::diagnostic::{Assumption, Diagnostic, Span};

#[derive(Default)]
pub struct Journal {
    exits: Vec<Exit>,
    failures: Vec<Failure>,
    warnings: Vec<Diagnostic>,
    /// The `refute`s that were reached in a state where their claim could not be proved.
    upheld: Vec<Span>,
    // No rollback touches the rest: one entry too many is harmless, and one too few is not.
    /// Failures that a weaker guess got around. They are reported if the member fails anyway.
    suspicions: Vec<Failure>,
    assumptions: Vec<Assumption>,
    presumed: FxHashMap<Presumption, Span>,
}

/// A point in the journal.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    exits: usize,
    failures: usize,
    warnings: usize,
    upheld: usize,
}

/// All that a finished proof has to report.
pub struct Record {
    pub failures: Vec<Failure>,
    pub warnings: Vec<Diagnostic>,
    pub upheld: Vec<Span>,
    pub assumptions: Vec<Assumption>,
    pub presumed: Vec<(Presumption, Span)>,
}

impl Journal {
    pub fn mark(&self) -> Mark {
        Mark {
            exits: self.exits.len(),
            failures: self.failures.len(),
            warnings: self.warnings.len(),
            upheld: self.upheld.len(),
        }
    }

    /// Forgets the work since the mark. The caller must drop the states that came of it, too.
    pub fn rollback(&mut self, mark: Mark) {
        self.exits.truncate(mark.exits);
        self.failures.truncate(mark.failures);
        self.warnings.truncate(mark.warnings);
        self.upheld.truncate(mark.upheld);
    }

    /// Makes a block part of one step: if anything failed since the mark, the step fails with that.
    pub fn first_failure(&mut self, mark: Mark) -> Outcome<()> {
        if self.failures.len() == mark.failures {
            return Ok(());
        }
        let first = self.failures.swap_remove(mark.failures);
        self.rollback(mark);
        Err(Box::new(first))
    }

    pub fn fail(&mut self, failure: Failure) {
        self.failures.push(failure);
    }

    pub fn has_failed(&self) -> bool {
        !self.failures.is_empty()
    }

    /// For rewording them.
    pub fn failures_since(&mut self, mark: Mark) -> &mut [Failure] {
        &mut self.failures[mark.failures..]
    }

    pub fn leave(&mut self, exit: Exit) {
        self.exits.push(exit);
    }

    pub fn leave_all(&mut self, exits: impl IntoIterator<Item = Exit>) {
        self.exits.extend(exits);
    }

    /// Hands over the exits since the mark that pass the test.
    #[must_use = "each exit is a path that is still to be proved"]
    pub fn take_exits(&mut self, mark: Mark, test: impl Fn(&Exit) -> bool) -> Vec<Exit> {
        self.exits
            .extract_if(mark.exits.., |exit| test(exit))
            .collect()
    }

    pub fn warn(&mut self, warning: Diagnostic) {
        self.warnings.push(warning);
    }

    pub fn uphold(&mut self, refute: Span) {
        self.upheld.push(refute);
    }

    pub fn suspect(&mut self, failure: Failure) {
        self.suspicions.push(failure);
    }

    pub fn assume(&mut self, assumption: Assumption) {
        if self.assumptions.last() != Some(&assumption) {
            self.assumptions.push(assumption);
        }
    }

    /// A call takes these overrides to ask for nothing.
    pub fn presume(&mut self, presumption: Presumption, call: Span) {
        self.presumed.entry(presumption).or_insert(call);
    }

    pub fn close(mut self) -> Record {
        if self.has_failed() {
            self.failures.append(&mut self.suspicions);
        } else {
            assert!(self.exits.is_empty(), "a way out was never checked");
        }
        let mut presumed = Vec::from_iter(self.presumed);
        presumed.sort_unstable();
        Record {
            failures: self.failures,
            warnings: self.warnings,
            upheld: self.upheld,
            assumptions: self.assumptions,
            presumed,
        }
    }
}
