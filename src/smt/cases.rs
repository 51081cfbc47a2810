//! Proof by cases over the conditions in a goal, which settles most questions about shares and
//! merged values without the solver.

use rustc_hash::FxHashMap;

use super::facts::Facts;
use super::{Kind, Sort, Term, Terms};
use crate::limit::Cutoff;

/// How many cases one goal is split into, and how many of its terms are looked at in each.
const MAX_CASES: Cutoff<u32> = 48;
const MAX_TERMS: Cutoff = 256;

impl Facts<'_> {
    pub(super) fn shows_by_cases(&mut self, terms: &mut Terms, goal: Term) -> bool {
        self.split(terms, goal, &mut { MAX_CASES })
    }

    fn split(&mut self, terms: &mut Terms, goal: Term, budget: &mut u32) -> bool {
        if self.has_conflict {
            return true;
        }
        let goal = self.reduce(terms, goal, &mut FxHashMap::default());
        if let Some(holds) = self.evaluate(terms, goal) {
            return holds;
        }
        let condition = first_condition(terms, goal);
        *budget = budget.saturating_sub(1);
        let mut under = |facts: &mut Self, value: bool| {
            let mark = facts.mark();
            facts.add(terms, condition, value);
            let holds = facts.has_conflict || (*budget > 0 && facts.split(terms, goal, budget));
            facts.undo_to(mark);
            holds
        };
        under(self, false) && under(self, true)
    }

    /// The term without the conditions that the facts decide.
    fn reduce(&mut self, terms: &mut Terms, term: Term, done: &mut FxHashMap<Term, Term>) -> Term {
        if terms.sort(term) == Sort::BOOL
            && let Some(value) = self.evaluate(terms, term)
        {
            return terms.boolean(value);
        }
        let term = self.choose_branch(terms, term);
        if !is_compound(terms.kind(term)) || done.len() > MAX_TERMS {
            return term;
        }
        if let Some(&reduced) = done.get(&term) {
            return reduced;
        }
        done.insert(term, term);
        let operands = terms.operands(term);
        let parts: Vec<Term> = operands
            .iter()
            .map(|&part| self.reduce(terms, part, done))
            .collect();
        let reduced = if parts[..] == operands[..] {
            term
        } else {
            terms.rebuild(term, &parts)
        };
        done.insert(term, reduced);
        reduced
    }
}

fn is_compound(kind: &Kind) -> bool {
    use Kind::*;
    matches!(
        kind,
        Not | And | Ite | Same | Sum(_) | AtMost(_) | Below(_) | Equals(_) | Is(_)
    )
}

/// An innermost boolean of the term: one with no condition inside it.
fn first_condition(terms: &Terms, term: Term) -> Term {
    let mut inner = None;
    terms.walk(term, &mut |part| {
        inner = inner.or((part != term && terms.sort(part) == Sort::BOOL).then_some(part));
        inner.is_none() && is_compound(terms.kind(part))
    });
    inner.map_or(term, |inner| first_condition(terms, inner))
}
