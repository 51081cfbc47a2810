//! `try`, `catch` and `finally`.

use super::execute::{Exit, Leave};
use super::join::MAX_STATES;
use super::state::State;
use super::verifier::Verifier;
use crate::ir::ClassId;
use crate::ir::{Catch, Try};
use crate::smt::Term;

impl<'a> Verifier<'a> {
    pub fn run_try(&mut self, attempt: &'a Try, states: Vec<State>) -> Vec<State> {
        let mark = self.journal.mark();
        let outer = self.catchable.len();
        let unlisted: Vec<ClassId> = attempt
            .catches
            .iter()
            .flat_map(|catch| self.unlisted_in(catch))
            .collect();
        self.catchable.extend(unlisted);
        let mut ends = self.run(&attempt.body, states);
        self.catchable.truncate(outer);
        if !attempt.catches.is_empty() {
            let mut uncaught = self.journal.take_exits(mark, Exit::is_throw);
            for catch in &attempt.catches {
                let caught = self.catch(&mut uncaught, catch);
                let caught = self.coalesce(caught);
                ends.extend(self.run(&catch.body, caught));
            }
            self.journal.leave_all(uncaught);
            ends = self.coalesce(ends);
        }
        if attempt.finally.is_empty() {
            return ends;
        }
        let pending = self.journal.take_exits(mark, |_| true);
        for Exit { kind, state, span } in self.coalesce_exits(pending) {
            let start = self.journal.mark();
            let after = self.run(&attempt.finally, vec![state]);
            for headline in self
                .journal
                .failures_since(start)
                .iter_mut()
                .filter_map(|failure| failure.headline.as_mut())
            {
                let way = if matches!(kind, Leave::Throw(..)) {
                    "after an exception here"
                } else {
                    "on the way out from here"
                };
                headline.related.push(crate::diagnostic::Related {
                    span,
                    message: way.to_owned(),
                });
            }
            self.journal.leave_all(after.into_iter().map(|state| Exit {
                kind: kind.clone(),
                state,
                span,
            }));
        }
        self.run(&attempt.finally, ends)
    }

    /// The exceptions that a written handler is taken to catch, whatever the stubs list. Under a
    /// contract those are only the classes that no stub ever lists.
    fn unlisted_in(&self, catch: &Catch) -> Vec<ClassId> {
        let (model, is_written) = (
            self.model,
            !self.member.variables[catch.exception.0 as usize]
                .name
                .is_empty(),
        );
        let is_unlisted = |&class: &ClassId| {
            self.member.contract.is_none()
                || model.program[class]
                    .annotations
                    .iter()
                    .any(|it| it.name == "Unlisted")
        };
        catch
            .classes
            .iter()
            .copied()
            .filter(|class| is_written && is_unlisted(class) && !self.catchable.contains(class))
            .collect()
    }

    /// The states that enter the handler. The others stay in `thrown`.
    fn catch(&mut self, thrown: &mut Vec<Exit>, catch: &Catch) -> Vec<State> {
        let mut caught = Vec::new();
        thrown.retain_mut(|exit| {
            let Leave::Throw(exception, raised) = &mut exit.kind else {
                return true;
            };
            let matches = self.is_caught(*exception, catch);
            if let Some(mut state) = self.split_off(&mut exit.state, matches) {
                state.frame.set(catch.exception, *exception);
                caught.push(state);
            }
            raised.retain(|raised| {
                let matches = self.is_caught(raised.exception, catch);
                self.smt.glance(raised.path, matches) != Some(true)
            });
            !raised.is_empty() && !self.smt.is_dead(exit.state.path)
        });
        caught
    }

    fn is_caught(&mut self, exception: Term, catch: &Catch) -> Term {
        let throwable = self.model.library.throwable;
        let cases: Vec<Term> = catch
            .classes
            .iter()
            .map(|&class| {
                if class == throwable {
                    Term::TRUE
                } else {
                    self.is_a(exception, class)
                }
            })
            .collect();
        self.smt.any(&cases)
    }

    /// Merges exits that go the same way, so that a `finally` runs only a few times.
    pub fn coalesce_exits(&mut self, mut exits: Vec<Exit>) -> Vec<Exit> {
        // Under a written contract a few exits are kept apart, so that an error names the right one.
        if self.is_strict && MAX_STATES.check(exits.len()).is_ok() {
            return exits;
        }
        for needs_likeness in [true, false] {
            let mut groups: Vec<Exit> = Vec::new();
            while let Some(exit) = exits.pop() {
                let fits = |group: &Exit| {
                    goes_same_way(&exit.kind, &group.kind)
                        && (!needs_likeness || self.are_alike_at_exit(&exit, group))
                };
                match groups.iter().position(fits) {
                    Some(position) => {
                        let group = groups.remove(position);
                        groups.insert(position, self.merge_exits(exit, group));
                    }
                    None => groups.push(exit),
                }
            }
            groups.reverse();
            exits = groups;
            if MAX_STATES.check(exits.len().div_ceil(2)).is_ok() {
                break;
            }
        }
        exits
    }

    fn are_alike_at_exit(&self, a: &Exit, b: &Exit) -> bool {
        match (&a.kind, &b.kind) {
            (Leave::Return(x), Leave::Return(y))
                if x != y && self.smt.sort(*x) == crate::smt::Sort::REF =>
            {
                false
            }
            _ => self.are_alike(&a.state, &b.state),
        }
    }

    fn merge_exits(&mut self, first: Exit, second: Exit) -> Exit {
        let (state, is_first) = self.merge(first.state, second.state);
        let kind = match (first.kind, second.kind) {
            (Leave::Return(a), Leave::Return(b)) => Leave::Return(self.smt.ite(is_first, a, b)),
            (Leave::Throw(a, mut raised), Leave::Throw(b, more)) => {
                raised.extend(more);
                Leave::Throw(self.smt.ite(is_first, a, b), raised)
            }
            (kind, _) => kind,
        };
        Exit {
            kind,
            state,
            span: first.span,
        }
    }
}

fn goes_same_way(a: &Leave, b: &Leave) -> bool {
    match (a, b) {
        (Leave::Return(_), Leave::Return(_)) => true,
        (Leave::Break(a), Leave::Break(b)) => a == b,
        (Leave::Throw(_, a), Leave::Throw(_, b)) => a[0].is_foreign == b[0].is_foreign,
        _ => false,
    }
}
