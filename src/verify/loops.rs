//! Loops. A loop keeps all that it holds, and forgets what its body may change.
//!
//! What changes is found by running the body from a guess, and weakening the guess until the body
//! restores it. Only the last run counts, and that is an ordinary proof by an invariant.

use super::counters::Bound;
use super::failure::{Blame, Failure, Outcome};
use super::heap::Effort;
use super::model::Content;
use super::predicates::Request;
use super::state::{Chunk, Claim, Heap, State};
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{Expr, Formula, Loop, Var, each_command};
use crate::limit::{Cutoff, Exceeded, Limit};
use crate::smt::{Kind, Sort, Term};

const MAX_ROUNDS: Limit = Limit::new(24);
/// How far into a predicate that a round breaks the loop goes on looking for what it keeps.
const MAX_OPENING_DEPTH: Cutoff<u32> = 4;

/// What a loop may change of a value.
#[derive(Clone, PartialEq)]
enum Change {
    Nothing,
    /// Of a snapshot, part by part.
    Parts(Vec<Change>),
    /// Of an array, the elements that satisfy a condition.
    Elements(Term),
    Anything,
}

/// A chunk that the loop holds beside its invariant.
#[derive(Clone)]
struct Kept {
    chunk: Chunk,
    change: Change,
    /// A predicate whose arguments change, or a share that shrinks.
    is_loose: bool,
    /// A predicate that was closed when the loop was reached.
    was_closed: bool,
    /// How many predicates were opened to get at it.
    depth: u32,
}

pub struct Rules<'a> {
    pub invariant: Option<&'a Formula>,
    pub decreases: &'a [Expr],
    pub assigned: Vec<Var>,
    pub bounds: Vec<Bound>,
    pub span: Span,
}

struct Guess<'a> {
    rules: Rules<'a>,
    kept: Vec<Kept>,
    /// Made before the loop began.
    marker: Term,
    is_weakened: bool,
}

impl<'a> Verifier<'a> {
    pub fn run_loop(&mut self, st: State, repeated: &'a Loop, span: Span) {
        let mut assigned = Vec::new();
        each_command(&repeated.body, &mut |command| {
            command.targets(&mut |var| assigned.push(var))
        });
        assigned.sort_unstable();
        assigned.dedup();
        assigned.retain(|&var| st.frame.get(var).is_some());
        let bounds = self.counter_bounds(&st, &repeated.body, &assigned);
        let rules = Rules {
            invariant: Some(&repeated.invariant),
            decreases: &repeated.decreases,
            assigned,
            bounds,
            span,
        };
        self.repeat(st, rules, &mut |this, head| {
            this.run(&repeated.body, vec![head])
        });
    }

    /// (While). The body leaves through `exits`, and gives the states in which it goes round again.
    pub fn repeat(
        &mut self,
        mut st: State,
        rules: Rules<'a>,
        body: &mut dyn FnMut(&mut Self, State) -> Vec<State>,
    ) {
        let span = rules.span;
        let mut enter = |this: &mut Self, st: &mut State| {
            this.leave_round(
                st,
                &rules,
                "the loop invariant may not hold when the loop is reached",
            )
        };
        if !self.try_step(&mut st, &mut enter) {
            return;
        }
        let kept = self.gather_frame(&mut st);
        let mut guess = Guess {
            rules,
            kept,
            marker: self.smt.fresh(Sort::BOOL),
            is_weakened: false,
        };
        self.loop_depth += 1;
        for round in 1.. {
            let mark = self.journal.mark();
            self.round(&mut st, &mut guess, body);
            if !std::mem::take(&mut guess.is_weakened) {
                break;
            }
            self.journal.rollback(mark);
            let may_go_on = match MAX_ROUNDS.check(round + 1) {
                Ok(()) => self.spend(&st),
                Err(Exceeded) => {
                    self.unsupported(&st, span, "a loop whose effects take this long to settle")
                }
            };
            if let Err(failure) = may_go_on {
                self.journal.fail(*failure);
                break;
            }
        }
        self.loop_depth -= 1;
    }

    fn leave_round(&mut self, st: &mut State, rules: &Rules<'a>, problem: &str) -> Outcome<()> {
        for &var in &rules.assigned {
            // The next round will not know which object this is.
            st.frame
                .get(var)
                .into_iter()
                .try_for_each(|value| self.let_go(st, value, rules.span))?;
        }
        let Some(invariant) = rules.invariant else {
            return Ok(());
        };
        self.consume_checked(st, invariant)
            .map(drop)
            .blame(|| Diagnostic::error(Code::LoopInvariant, rules.span, problem))
    }

    /// What is held beside the invariant, with opened predicates closed again where they can be.
    fn gather_frame(&mut self, st: &mut State) -> Vec<Kept> {
        let before = st.heap.clone();
        for earlier in st.opened.clone().iter() {
            let is_held = |this: &mut Self, st: &State, chunk: &Chunk| {
                let is_same = this.smt.eq(chunk.subject(), earlier.place.subject);
                this.is_evident(st, is_same)
            };
            let exists = self.smt.non_null(earlier.place.subject);
            if self.is_evident(st, exists)
                && matches!(self.find(st, earlier, false, is_held), Ok(None))
            {
                let _ = self.guess_at(st, |this, st| {
                    let mut request = this.loose_request(earlier, true, this.member.name_span);
                    let snapshot = this.close(st, &mut request)?;
                    let claim = this.claim_of(&request).unwrap_or(earlier.clone());
                    st.chunks_mut().push(Chunk::new(claim, snapshot));
                    Ok(())
                });
            }
        }
        let keep = |chunk: &Chunk| Kept {
            chunk: chunk.clone(),
            change: Change::Nothing,
            is_loose: false,
            was_closed: before.contains(chunk),
            depth: 0,
        };
        st.heap.iter().map(keep).collect()
    }

    fn loose_request(&mut self, claim: &Claim, is_loose: bool, span: Span) -> Request {
        let share_position = self
            .family(claim.place.resource)
            .and_then(|family| family.share_parameter);
        let keep = |(position, &value): (usize, &Term)| {
            Some(value).filter(|_| !is_loose || share_position == Some(position))
        };
        let arguments = claim.place.arguments.iter().enumerate().map(keep).collect();
        Request {
            resource: claim.place.resource,
            subject: claim.place.subject,
            arguments,
            share: claim.share,
            span,
        }
    }

    fn round(
        &mut self,
        st: &mut State,
        guess: &mut Guess<'a>,
        body: &mut dyn FnMut(&mut Self, State) -> Vec<State>,
    ) {
        let mut head = State {
            heap: Heap::default(),
            ..st.clone()
        };
        let mut measure = Vec::new();
        let mut begin = |this: &mut Self, head: &mut State| {
            this.begin_round(head, guess)?;
            head.frame.is_checked = true;
            measure = this.evaluate_measure(head, guess.rules.decreases)?;
            head.frame.is_checked = false;
            Ok(())
        };
        if !self.try_step(&mut head, &mut begin) {
            return;
        }
        let (ends, mut broken) = (body(self, head), Vec::new());
        for mut end in ends {
            if let Err(failure) = self.end_round(&mut end, st, guess, &measure, &mut broken) {
                self.journal.fail(*failure);
            }
        }
        broken.sort_unstable();
        broken.dedup();
        for position in broken.into_iter().rev() {
            let kept = guess.kept.remove(position);
            let inner = self
                .unfold(st, &kept.chunk)
                .ok()
                .flatten()
                .unwrap_or_default();
            guess.kept.extend(inner.iter().map(|chunk| Kept {
                chunk: chunk.clone(),
                change: Change::Nothing,
                is_loose: false,
                was_closed: false,
                depth: kept.depth + 1,
            }));
        }
    }

    fn begin_round(&mut self, head: &mut State, guess: &Guess<'a>) -> Outcome<()> {
        self.havoc(head, &guess.rules.assigned)?;
        self.walkers.extend(
            guess
                .rules
                .assigned
                .iter()
                .filter_map(|&var| head.frame.get(var)),
        );
        for bound in &guess.rules.bounds {
            let holds = self.bound_holds(head, bound);
            self.assume(head, holds);
        }
        for kept in &guess.kept {
            let mut chunk = kept.chunk.clone();
            chunk.value = self.forget(&chunk.claim, chunk.value, &kept.change);
            if kept.is_loose
                && self.family(chunk.resource()).is_some()
                && chunk
                    .claim
                    .place
                    .arguments
                    .iter()
                    .any(|&value| value != Term::WHOLE)
            {
                let request = self.loose_request(&chunk.claim, true, guess.rules.span);
                for (slot, known) in chunk
                    .claim
                    .place
                    .arguments
                    .iter_mut()
                    .zip(request.arguments)
                {
                    let sort = self.smt.sort(*slot);
                    *slot = known.unwrap_or_else(|| self.smt.fresh(sort));
                }
            } else if kept.is_loose {
                let (is_held, share) =
                    (self.smt.positive(chunk.claim.share), self.small_share(head));
                chunk.claim.share = self.smt.ite(is_held, share, Term::NONE);
            }
            if kept.change == Change::Nothing && !kept.is_loose {
                head.chunks_mut().push(chunk);
                continue;
            }
            // It may have grown, and so no longer be smaller than what it came out of.
            chunk.lineage = None;
            self.walkers.push(chunk.value);
            if !chunk.claim.is_family {
                self.peek(head, &chunk)?;
            }
            self.add(head, chunk);
        }
        let Some(invariant) = guess.rules.invariant else {
            return Ok(());
        };
        if self
            .model
            .predicates
            .formula_holds(invariant, Content::Lockset)
        {
            head.lockset = self.smt.fresh(Sort::LOCKSET);
        }
        self.produce_checked(head, invariant)
    }

    fn forget(&mut self, claim: &Claim, value: Term, change: &Change) -> Term {
        match change {
            Change::Nothing => value,
            Change::Anything => self.fresh_value(claim),
            Change::Elements(condition) => {
                let unknown = self.fresh_value(claim);
                self.smt.ite(*condition, unknown, value)
            }
            Change::Parts(changes) => {
                let forget = |(position, change)| {
                    let part = self.smt.part(value, position, changes.len());
                    self.forget(claim, part, change)
                };
                let parts: Vec<Term> = changes.iter().enumerate().map(forget).collect();
                self.smt.tuple(&parts)
            }
        }
    }

    fn end_round(
        &mut self,
        end: &mut State,
        entry: &State,
        guess: &mut Guess<'a>,
        measure: &[Term],
        broken: &mut Vec<usize>,
    ) -> Outcome<()> {
        let (span, effort) = (
            guess.rules.span,
            if self.is_strict {
                Effort::Try
            } else {
                Effort::Glance
            },
        );
        let count = guess.rules.bounds.len();
        guess.rules.bounds.retain(|bound| {
            let holds = self.bound_holds(end, bound);
            self.shows(end, holds, effort)
        });
        guess.is_weakened |= guess.rules.bounds.len() < count;
        let now = self.evaluate_measure(end, guess.rules.decreases)?;
        self.leave_round(
            end,
            &guess.rules,
            "the loop invariant may not hold after a round",
        )?;
        for position in 0..guess.kept.len() {
            match self.restore(end, &mut guess.kept[position], guess.marker, span) {
                Ok(has_changed) => guess.is_weakened |= has_changed,
                Err(failure) if failure.is_final() => return Err(failure),
                Err(failure) => {
                    guess.is_weakened |=
                        self.loosen(entry, &mut guess.kept[position], failure, span, || {
                            broken.push(position)
                        })?;
                    return Ok(());
                }
            }
        }
        if !guess.rules.invariant.is_some_and(|invariant| {
            self.model
                .predicates
                .formula_holds(invariant, Content::Lockset)
        }) {
            let is_same = self.smt.eq(end.lockset, entry.lockset);
            self.require(end, is_same, span, |_| {
                Diagnostic::error(Code::LoopInvariant, span, "a round of this loop may end with other locks than it began with")
                    .with_help("release each lock in the round that takes it, or state the locks with `Lockset` in the invariant")
            })?;
        }
        if !measure.is_empty() || self.must_end() {
            let descends = self.is_smaller(&now, measure);
            self.require(end, descends, span, |_| {
                Diagnostic::error(Code::Termination, span, "this loop may never end")
                    .with_help("give it a `decreases` measure that is not negative and gets smaller in each round")
            })?;
        }
        Ok(())
    }

    /// Weakens the guess about a chunk that a round did not restore, or reports the loss.
    fn loosen(
        &mut self,
        entry: &State,
        kept: &mut Kept,
        failure: Box<Failure>,
        span: Span,
        open: impl FnOnce(),
    ) -> Outcome<bool> {
        let what = self.describe(&kept.chunk.claim.place);
        let error = Diagnostic::error(Code::LoopInvariant, span, format!("a round of this loop may not leave {what} as it found it"))
            .with_help("a loop keeps what it holds: restore it in each round, or say what holds instead in a `loop_invariant`");
        let (failure, claim) = (failure.blamed(error), &kept.chunk.claim);
        let is_predicate = self.family(claim.place.resource).is_some() && !claim.is_family;
        let has_arguments = is_predicate
            && claim
                .place
                .arguments
                .iter()
                .any(|&value| value != Term::WHOLE);
        let may_shrink =
            !self.is_strict && self.is_regular(claim.place.resource) && !claim.is_family;
        let can_open = is_predicate
            && self.unfold(&mut entry.clone(), &kept.chunk)?.is_some()
            && kept.depth < MAX_OPENING_DEPTH;
        if !kept.is_loose && (has_arguments || (may_shrink && !can_open)) {
            (kept.is_loose, kept.change) = (
                true,
                if has_arguments {
                    Change::Anything
                } else {
                    kept.change.clone()
                },
            );
        } else if can_open || !self.is_strict {
            open();
        } else {
            return Err(failure);
        }
        if kept.was_closed && self.is_strict {
            self.journal.suspect(*failure);
        }
        Ok(true)
    }

    /// Takes a kept chunk back after a round. True if its value changed more than was thought.
    fn restore(
        &mut self,
        end: &mut State,
        kept: &mut Kept,
        marker: Term,
        span: Span,
    ) -> Outcome<bool> {
        let mut claim = kept.chunk.claim.clone();
        let value = if let Some(position) = end.heap.iter().position(|chunk| chunk.claim == claim) {
            end.chunks_mut().remove(position).value
        } else if kept.is_loose
            && self.family(claim.place.resource).is_some()
            && claim
                .place
                .arguments
                .iter()
                .any(|&value| value != Term::WHOLE)
        {
            let (mut request, is_held) = (
                self.loose_request(&claim, true, span),
                self.smt.positive(claim.share),
            );
            self.when(end, is_held, |this, st| {
                this.take_instance(st, &mut request).map(drop)
            })?;
            return Ok(false);
        } else {
            if kept.is_loose {
                let (is_held, share) = (self.smt.positive(claim.share), self.small_share(end));
                claim.share = self.smt.ite(is_held, share, Term::NONE);
                self.flexible.push(share);
            }
            let value = self.take_claim(end, &claim, span);
            self.flexible
                .truncate(self.flexible.len() - usize::from(kept.is_loose));
            value?
        };
        let is_held = self.smt.positive(claim.share);
        let change = self.widen(
            end,
            is_held,
            (kept.chunk.value, value),
            &kept.change,
            marker,
        );
        Ok(std::mem::replace(&mut kept.change, change) != kept.change)
    }

    /// The least change found that covers both the one so far and the step from `before` to `now`.
    fn widen(
        &mut self,
        st: &State,
        is_held: Term,
        (before, now): (Term, Term),
        change: &Change,
        marker: Term,
    ) -> Change {
        if *change == Change::Anything || before == now {
            return change.clone();
        }
        let is_indexed =
            self.smt.mentions(is_held, self.index) || self.smt.mentions(now, self.index);
        let stays = |this: &mut Self, except: Term| {
            let (is_same, is_free) = (this.smt.eq(before, now), this.smt.not(is_held));
            let goal = this.smt.any(&[is_same, is_free, except]);
            this.shows(
                st,
                goal,
                if this.is_strict {
                    Effort::Try
                } else {
                    Effort::Glance
                },
            )
        };
        let width = match change {
            Change::Parts(changes) => Some(changes.len()),
            _ => self.tuple_width(now),
        };
        match (change, width) {
            (Change::Elements(condition), _) if stays(self, *condition) => change.clone(),
            (Change::Nothing, None) if stays(self, Term::FALSE) => Change::Nothing,
            (Change::Nothing, None) if is_indexed => self
                .written_elements(before, now, marker)
                .map_or(Change::Anything, Change::Elements),
            (_, Some(width)) => {
                let widen = |position: usize| {
                    let parts = (
                        self.smt.part(before, position, width),
                        self.smt.part(now, position, width),
                    );
                    let inner = if let Change::Parts(changes) = change {
                        &changes[position]
                    } else {
                        &Change::Nothing
                    };
                    self.widen(st, is_held, parts, inner, marker)
                };
                let changes: Vec<Change> = (0..width).map(widen).collect();
                if changes.iter().all(|change| *change == Change::Nothing) {
                    Change::Nothing
                } else {
                    Change::Parts(changes)
                }
            }
            _ => Change::Anything,
        }
    }

    fn tuple_width(&self, snapshot: Term) -> Option<usize> {
        let mut width = None;
        self.smt.walk(snapshot, &mut |part| {
            if *self.smt.kind(part) == Kind::Tuple && part != Term::UNIT {
                width = width.or(Some(self.smt.operands(part).len()));
            }
            *self.smt.kind(part) == Kind::Ite && self.smt.sort(part) == Sort::SNAPSHOT
        });
        width
    }

    /// The indices written on the way from `before` to `now`, if they are the same in every round.
    fn written_elements(&mut self, before: Term, now: Term, marker: Term) -> Option<Term> {
        let mut writes = Vec::new();
        self.smt.walk(
            now,
            &mut |part| match self.smt.as_ite(part).filter(|_| part != before) {
                Some((condition, ..)) => {
                    writes.extend(
                        self.smt
                            .mentions(condition, self.index)
                            .then_some(condition),
                    );
                    true
                }
                None => false,
            },
        );
        let written = self.smt.any(&writes);
        (!writes.is_empty() && self.is_older(written, marker)).then_some(written)
    }

    /// Whether every unknown in the term was there before the marker.
    pub fn is_older(&self, term: Term, marker: Term) -> bool {
        let mut is_older = true;
        self.smt.walk(term, &mut |part| {
            is_older &=
                part < marker || !matches!(self.smt.kind(part), Kind::Var(_) | Kind::Allocated(_));
            is_older && part > marker
        });
        is_older
    }

    /// Whether the code that is running may not run for ever.
    pub fn must_end(&self) -> bool {
        self.is_ghost || self.member.is_pure || self.member.has_measure()
    }
}
