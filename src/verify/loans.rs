//! What a contract takes and gives back unchanged, which is most of what inferred and library
//! contracts say. (Frame) lets the prover check that such a part is there, without moving it.

use std::rc::Rc;

use super::calls::Spec;
use super::failure::Outcome;
use super::functions::Call;
use super::state::{Frame, Heap, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::ir::{Behaviour, Returned};
use crate::ir::{Expr, ExprKind, Formula, FormulaKind};
use crate::smt::Term;

/// The conjuncts of a contract, as one call uses them.
pub struct Deal<'a> {
    /// The `read` shares that come back on every way out. They are in none of the other lists.
    pub lent: Vec<&'a Formula>,
    pub required: Vec<&'a Formula>,
    pub ensured: Vec<&'a Formula>,
    /// What comes back at any throw.
    pub kept: Vec<&'a Formula>,
}

impl<'a> Deal<'a> {
    /// Everything changes hands.
    pub fn outright(spec: Spec<'a>) -> Deal<'a> {
        Deal {
            lent: Vec::new(),
            required: spec.contract().requires.conjuncts(),
            ensured: spec.contract().ensures.conjuncts(),
            kept: spec.kept(),
        }
    }
}

impl<'a> Verifier<'a> {
    /// A share can stay with the caller only if nothing else can ask for it during the call: no
    /// callback, and no lock that the callee takes again.
    pub fn deal_for(&mut self, st: &State, call: &Call, spec: Spec<'a>) -> Rc<Deal<'a>> {
        if matches!(spec, Spec::Library(_)) && self.is_overridden_inside(st, call) {
            // `deque.offer` returns what an override of `offerLast` does.
            let (mut deal, callee) = (Deal::outright(spec), &self.program[call.member]);
            let is_object = callee
                .result
                .is_some_and(|result| !sort_of(callee.type_of(result)).is_scalar());
            deal.ensured.retain(|part| {
                !part.is_pure()
                    || (is_object && matches!(self.model.returned(call.member), Returned::View(_)))
            });
            return Rc::new(deal);
        }
        let calls_back = |it: &Behaviour| {
            !it.element_calls.is_empty() && !self.kept.is_empty()
                || it.operands.iter().any(|used| used.callback.is_immediate())
        };
        let may_lend = !matches!(spec, Spec::Written(_))
            && !self.model.behaviour(call.member).is_some_and(calls_back)
            && !self.must_descend(call)
            && (self.effects(call.member).locks.is_empty()
                || self.lock_keys(st.lockset).0.is_empty());
        if !may_lend {
            return Rc::new(Deal::outright(spec));
        }
        if let Some(deal) = self.deals.get(&call.member) {
            return deal.clone();
        }
        let mut deal = Deal::outright(spec);
        for part in std::mem::take(&mut deal.required) {
            let twin =
                |later: &[&Formula]| later.iter().position(|it| self.model.restates(it, part));
            match (twin(&deal.ensured), twin(&deal.kept)) {
                (Some(ensured), Some(kept)) if self.only_reads(part) => {
                    deal.ensured.remove(ensured);
                    deal.kept.remove(kept);
                    deal.lent.push(part);
                }
                _ => deal.required.push(part),
            }
        }
        self.deals.entry(call.member).or_insert(deal.into()).clone()
    }

    fn only_reads(&self, formula: &Formula) -> bool {
        let is_read = |share: &Expr| matches!(share.kind, ExprKind::Read(_));
        match &formula.kind {
            FormulaKind::If(_, a, b) => self.only_reads(a) && self.only_reads(b),
            FormulaKind::Perm { share, .. } => is_read(share),
            FormulaKind::Predicate(instance) => {
                matches!(&instance.arguments[..], [Some(share)] if is_read(share))
                    && self.is_regular(self.resource_of(instance.predicate))
            }
            _ => formula.is_literally(true),
        }
    }

    /// Checks that some share of each part is left. Shares that small can all be had at once.
    pub fn check_lent(
        &mut self,
        st: &State,
        frame: &Frame,
        before: &Heap,
        parts: &[&'a Formula],
    ) -> Outcome<()> {
        for part in parts {
            let mut scratch = State {
                frame: frame.clone(),
                ..st.clone()
            };
            self.is_lending = true;
            let result = self.matching(&mut scratch, |this, st| {
                st.frame.reading = Some(before.clone());
                this.check_present(st, part)
            });
            self.is_lending = false;
            result?;
        }
        Ok(())
    }

    fn check_present(&mut self, st: &mut State, formula: &'a Formula) -> Outcome<()> {
        let FormulaKind::If(condition, then, otherwise) = &formula.kind else {
            return self.consume_part(st, formula).map(drop);
        };
        let condition = self.evaluate(st, condition)?;
        for (holds, side) in [(condition, then), (self.smt.not(condition), otherwise)] {
            if side.is_literally(true) || self.smt.glance(st.path, holds) == Some(false) {
                continue;
            }
            let mut state = self.fork(st, holds);
            let start = state.path;
            match self.check_present(&mut state, side) {
                Err(failure) if failure.is_final() || !self.smt.proves(start, Term::FALSE) => {
                    return Err(failure);
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// The conjuncts of `later` besides those that restate the precondition's resources. `None`
    /// unless it restates them all.
    pub fn beyond(&self, later: &'a Formula, requires: &Formula) -> Option<Vec<&'a Formula>> {
        let mut rest = later.conjuncts();
        for part in requires
            .conjuncts()
            .into_iter()
            .filter(|part| !part.is_pure())
        {
            let twin = rest.iter().position(|it| self.model.restates(it, part))?;
            rest.remove(twin);
        }
        Some(rest)
    }

    /// Takes out of the heap all that it held on entry, whatever its values are now.
    pub fn take_back(&mut self, st: &mut State, entry: &Heap) -> Outcome<()> {
        let mut changed = Vec::new();
        for chunk in entry.iter() {
            match st.heap.iter().position(|held| held.claim == chunk.claim) {
                Some(position) => drop(st.chunks_mut().remove(position)),
                None => changed.push(&chunk.claim),
            }
        }
        let span = self.member.name_span;
        changed
            .into_iter()
            .try_for_each(|claim| self.take_claim(st, claim, span).map(drop))
    }

    /// Consumes what an inferred contract gives back, by its chunks where that is all it was given.
    pub fn give_back(
        &mut self,
        st: &mut State,
        entry: &Heap,
        requires: &Formula,
        formula: &'a Formula,
    ) -> Outcome<()> {
        if let Some(rest) = self.beyond(formula, requires) {
            let by_chunks = |this: &mut Self, st: &mut State| {
                this.matching(st, |this, st| {
                    this.take_back(st, entry)?;
                    this.binding(st, &[], formula.span, |this, st| {
                        this.consume_star(st, &rest)
                    })
                })
            };
            match self.guess_at(st, by_chunks) {
                Err(failure) if !failure.is_final() => {}
                result => return result.map(drop),
            }
        }
        self.consume(st, formula).map(drop)
    }
}
