//! Choosing the terms that make Z3 instantiate a quantifier, so that users need not.

use super::{Kind, Sort, Symbol, Term, Terms};
use crate::limit::Cutoff;

const MARK: Symbol = Symbol("trigger", 0);

impl Terms {
    /// The body, for a quantifier that only `trigger` may instantiate. The mark is dropped when the
    /// quantifier is translated, so it means just `body`.
    pub(super) fn triggered_by(&mut self, trigger: Term, body: Term) -> Term {
        if self.mentions(body, trigger) {
            self.app(MARK, &[trigger, body], Sort::BOOL)
        } else {
            body
        }
    }

    /// Facts that say nothing, but mention terms that may trigger the quantifiers in `facts`: those
    /// made so far, and each trigger at the ends of its variable's range. `None` if there are none.
    pub(super) fn mentions_for_triggers(&mut self, facts: &[Term]) -> Option<Vec<Term>> {
        let mut quantifiers = Vec::new();
        for &fact in facts {
            self.walk(fact, &mut |part| {
                quantifiers.extend((*self.kind(part) == Kind::Forall).then_some(part));
                true
            });
        }
        if quantifiers.is_empty() {
            return None;
        }
        let mut heads = Vec::new();
        for quantifier in quantifiers {
            let operands = self.operands(quantifier);
            let (&body, variables) = operands.split_last().expect("a quantifier has a body");
            for trigger in self.triggers(variables, body).concat() {
                heads.push(self.kind(trigger).clone());
                for &variable in variables {
                    for point in self.turning_points(body, variable) {
                        // Making the term is enough.
                        self.substitute(trigger, variable, point);
                    }
                }
            }
        }
        let mut terms: Vec<Term> = self.all_terms().collect();
        terms.retain(|&term| self.free(term) == 0 && heads.contains(self.kind(term)));
        let mention = |term| self.app(Symbol("mentioned", 0), &[term], Sort::BOOL);
        Some(terms.into_iter().map(mention).collect())
    }

    /// Whether quantified facts count in a query.
    pub(super) fn quantifier_switch(&mut self) -> Term {
        self.app(Symbol("quantifiers", 0), &[], Sort::BOOL)
    }

    pub(super) fn unmarked(&self, body: Term) -> Term {
        if *self.kind(body) == Kind::App(MARK) {
            self.operand(body, 1)
        } else {
            body
        }
    }

    pub(super) fn free_variables(&self, term: Term) -> Vec<Term> {
        let mut variables = Vec::new();
        self.walk(term, &mut |part| {
            if matches!(self.kind(part), Kind::Bound(_)) && self.mentions(term, part) {
                variables.push(part);
            }
            self.free(part) & self.free(term) != 0
        });
        variables
    }

    fn is_function(&self, term: Term) -> bool {
        use Kind::*;
        matches!(
            self.kind(term),
            App(_)
                | ClassOf
                | Select
                | Part(..)
                | Wrap
                | Unwrap
                | Tuple
                | SeqLength
                | SeqAt
                | LocksetCount
        )
    }

    /// Whether Z3 can match it: it has no connective, and no arithmetic on a variable.
    fn is_matchable(&self, term: Term, variables: u64) -> bool {
        let mut is_matchable = true;
        self.walk(term, &mut |part| {
            let kind = self.kind(part);
            let is_logical = self.sort(part) == Sort::BOOL
                && !self.is_function(part)
                && !matches!(kind, Kind::Bool(_) | Kind::Var(_) | Kind::Bound(_));
            let is_open = self.free(part) & variables != 0;
            is_matchable &= !is_logical && *kind != Kind::Ite;
            is_matchable &= !is_open || self.is_function(part) || matches!(kind, Kind::Bound(_));
            is_matchable && *kind != Kind::Lambda
        });
        is_matchable
    }

    /// Alternative triggers, each a set of terms that covers the variables. With none, Z3 chooses.
    pub(super) fn triggers(&mut self, variables: &[Term], body: Term) -> Vec<Vec<Term>> {
        let wanted = variables
            .iter()
            .fold(0, |levels, &variable| levels | self.free(variable));
        if *self.kind(body) == Kind::App(MARK) && self.is_matchable(self.operand(body, 0), wanted) {
            return vec![vec![self.operand(body, 0)]];
        }
        let body = self.unmarked(body);
        let visible = self.free(body);
        let (mut candidates, mut shifted) = (Vec::new(), Vec::new());
        self.walk(body, &mut |part| {
            let is_open = self.free(part) & wanted != 0;
            if is_open && self.is_function(part) && self.free(part) & !visible == 0 {
                let list = if self.is_matchable(part, wanted) {
                    &mut candidates
                } else {
                    &mut shifted
                };
                list.push(part);
            }
            is_open
        });
        // The smallest terms match most often.
        let all = candidates.clone();
        candidates.retain(|&outer| {
            !self.operands(outer).iter().any(|inner| {
                all.contains(inner) && self.free(*inner) & wanted == self.free(outer) & wanted
            })
        });
        // `a[i]` beside `a[i + 1]` would feed itself, so it is only used when nothing else will do.
        let feeds_itself = |term: Term| {
            shifted.iter().any(|&other| {
                self.kind(other) == self.kind(term)
                    && (matches!(self.kind(term), Kind::App(_))
                        || self.operand(other, 0) == self.operand(term, 0))
            })
        };
        let calm: Vec<Term> = candidates
            .iter()
            .copied()
            .filter(|&term| !feeds_itself(term))
            .collect();
        let triggers = self.covers(&calm, wanted);
        if triggers.is_empty() {
            self.covers(&candidates, wanted)
        } else {
            triggers
        }
    }

    fn covers(&self, candidates: &[Term], wanted: u64) -> Vec<Vec<Term>> {
        const MAX_TRIGGERS: Cutoff = 6;
        let mut triggers: Vec<Vec<Term>> = Vec::new();
        for &first in candidates {
            let (mut trigger, mut covered) = (vec![first], self.free(first) & wanted);
            for &next in candidates {
                if self.free(next) & wanted & !covered != 0 {
                    covered |= self.free(next) & wanted;
                    trigger.push(next);
                }
            }
            trigger.sort_unstable();
            if covered == wanted && !triggers.contains(&trigger) && triggers.len() < MAX_TRIGGERS {
                triggers.push(trigger);
            }
        }
        triggers
    }
}
