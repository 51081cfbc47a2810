//! Why a step could not be taken. Failures are cheap, since many are only failed guesses.

use super::state::{Claim, State};
use crate::diagnostic::{Diagnostic, Span};
use crate::ir::MemberId;
use crate::smt::Term;

pub type Outcome<T> = Result<T, Box<Failure>>;

pub enum Cause {
    Missing(Claim),
    Untrue(Term),
    /// This lock may not be held.
    Unheld(Term),
    /// No value was found for a variable that matching should give one.
    Unmatched(String),
    /// The headline says it all.
    Stated,
    /// It relies on a member that has an error of its own.
    Blocked(MemberId),
    /// The member has used up its share of work.
    Exhausted,
}

pub struct Failure {
    pub cause: Cause,
    /// The part of a formula, or the operation, that failed.
    pub span: Span,
    pub state: State,
    /// The predicates that were being closed, innermost first.
    pub closing: Vec<(Claim, Span)>,
    /// The error that the user will see, set by the innermost step that knows what it was doing.
    pub headline: Option<Diagnostic>,
    pub is_out_of_budget: bool,
    /// It lies on another thread, so nothing that this member asks for can mend it.
    pub is_hopeless: bool,
}

impl Failure {
    pub fn new(cause: Cause, span: Span, state: &State) -> Box<Failure> {
        Box::new(Failure {
            cause,
            span,
            state: state.clone(),
            closing: Vec::new(),
            headline: None,
            is_out_of_budget: false,
            is_hopeless: false,
        })
    }

    pub fn error(error: Diagnostic, state: &State) -> Box<Failure> {
        Failure::new(Cause::Stated, error.span, state).blamed(error)
    }

    pub fn blamed(mut self: Box<Self>, headline: Diagnostic) -> Box<Failure> {
        self.headline.get_or_insert(headline);
        self
    }

    /// Whether no other way of proving the same thing can help.
    pub fn is_final(&self) -> bool {
        matches!(self.cause, Cause::Blocked(_) | Cause::Exhausted)
    }

    /// What was missing, from the outermost predicate inward.
    pub fn missing(&self) -> impl Iterator<Item = &Claim> {
        let innermost = match &self.cause {
            Cause::Missing(claim) => Some(claim),
            _ => None,
        };
        self.closing
            .iter()
            .rev()
            .map(|(claim, _)| claim)
            .chain(innermost)
    }
}

pub trait Blame<T> {
    fn blame(self, headline: impl FnOnce() -> Diagnostic) -> Outcome<T>;
}

impl<T> Blame<T> for Outcome<T> {
    fn blame(self, headline: impl FnOnce() -> Diagnostic) -> Outcome<T> {
        self.map_err(|failure| failure.blamed(headline()))
    }
}
