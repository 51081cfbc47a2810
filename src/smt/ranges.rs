//! Interval reasoning over the facts of the current path.

use std::cmp::Ordering;

use super::facts::Facts;
use super::{Kind, Number, Sort, Term, Terms};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Limit {
    pub value: Number,
    pub is_strict: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Range {
    pub low: Option<Limit>,
    pub high: Option<Limit>,
}

fn closed(value: Number) -> Option<Limit> {
    Some(Limit {
        value,
        is_strict: false,
    })
}

impl Range {
    fn point(value: Number) -> Range {
        Range {
            low: closed(value),
            high: closed(value),
        }
    }

    pub fn as_point(self) -> Option<Number> {
        self.low
            .filter(|low| !low.is_strict && self.low == self.high)
            .map(|low| low.value)
    }

    pub fn whole_limits(self) -> (Option<i128>, Option<i128>) {
        let whole = |limit: Option<Limit>| limit?.value.as_whole();
        (whole(self.low), whole(self.high))
    }

    fn is_empty(self) -> bool {
        self.low.zip(self.high).is_some_and(|(low, high)| {
            low.value > high.value || (low.value == high.value && (low.is_strict || high.is_strict))
        })
    }

    fn meet(self, other: Range) -> Range {
        let tighter = |a: Option<Limit>, b: Option<Limit>, direction: Ordering| match (a, b) {
            (Some(x), Some(y)) => match x.value.cmp(&y.value) {
                Ordering::Equal if x.is_strict => a,
                order if order == direction => a,
                _ => b,
            },
            _ => a.or(b),
        };
        Range {
            low: tighter(self.low, other.low, Ordering::Greater),
            high: tighter(self.high, other.high, Ordering::Less),
        }
    }

    fn join(self, other: Range) -> Range {
        let low =
            |(a, b)| std::cmp::min_by_key(a, b, |limit: &Limit| (limit.value, limit.is_strict));
        let high =
            |(a, b)| std::cmp::max_by_key(a, b, |limit: &Limit| (limit.value, !limit.is_strict));
        Range {
            low: self.low.zip(other.low).map(low),
            high: self.high.zip(other.high).map(high),
        }
    }

    fn plus(self, other: Range) -> Range {
        let add = |a: Option<Limit>, b: Option<Limit>| {
            let (a, b) = (a?, b?);
            Some(Limit {
                value: a.value.checked_add(b.value)?,
                is_strict: a.is_strict || b.is_strict,
            })
        };
        Range {
            low: add(self.low, other.low),
            high: add(self.high, other.high),
        }
    }

    /// The factor is not zero.
    fn times(self, factor: Number) -> Range {
        if factor == Number::ONE {
            return self;
        }
        let scale = |limit: Option<Limit>| {
            Some(Limit {
                value: limit?.value.checked_mul(factor)?,
                ..limit?
            })
        };
        let (low, high) = (scale(self.low), scale(self.high));
        if factor.is_positive() {
            Range { low, high }
        } else {
            Range {
                low: high,
                high: low,
            }
        }
    }

    /// The values that satisfy a comparison, or that violate it. `None` if they are no interval.
    fn of(comparison: &Kind, holds: bool, sort: Sort) -> Option<Range> {
        let (value, is_strict) = match *comparison {
            Kind::Equals(value) => return holds.then(|| Range::point(value)),
            Kind::AtMost(value) => (value, false),
            Kind::Below(value) => (value, true),
            _ => return None,
        };
        Some(match (holds, sort) {
            (true, _) => Range {
                low: None,
                high: Some(Limit { value, is_strict }),
            },
            (false, Sort::INT) => Range {
                low: closed(value.checked_add(Number::ONE)?),
                high: None,
            },
            (false, _) => Range {
                low: Some(Limit {
                    value,
                    is_strict: !is_strict,
                }),
                high: None,
            },
        })
    }

    pub fn decides(self, comparison: &Kind) -> Option<bool> {
        let allowed = self.meet(Range::of(comparison, true, Sort::REAL)?);
        if allowed.is_empty() {
            Some(false)
        } else {
            (allowed == self).then_some(true)
        }
    }
}

impl Facts<'_> {
    pub(super) fn restrict(
        &mut self,
        terms: &mut Terms,
        base: Term,
        comparison: &Kind,
        holds: bool,
    ) {
        let sort = terms.sort(base);
        let known = self.range(terms, base);
        let range = match (Range::of(comparison, holds, sort), comparison) {
            (Some(range), _) => range,
            // An integer that differs from one of its limits moves off it.
            (None, &Kind::Equals(value)) if sort == Sort::INT && known.low == closed(value) => {
                Range {
                    low: value.checked_add(Number::ONE).and_then(closed),
                    high: None,
                }
            }
            (None, &Kind::Equals(value)) if sort == Sort::INT && known.high == closed(value) => {
                Range {
                    low: None,
                    high: value.checked_sub(Number::ONE).and_then(closed),
                }
            }
            _ => return,
        };
        self.narrow(base, known.meet(range));
        // One step of propagation, so that `i < n` bounds `i` by the limit of `n`.
        if terms.arity(base) == 2
            && let [first, second] = terms.linear(base).atoms[..]
        {
            for ((atom, factor), (other, other_factor)) in [(first, second), (second, first)] {
                if factor == Number::ONE || factor == Number::MINUS_ONE {
                    let rest = self
                        .range(terms, other)
                        .times(other_factor)
                        .times(Number::MINUS_ONE);
                    let known = self.range(terms, atom);
                    self.narrow(atom, known.meet(range.plus(rest).times(factor)));
                }
            }
        }
    }

    fn narrow(&mut self, term: Term, range: Range) {
        if range.is_empty() {
            self.conflict();
        } else if self.ranges.get(&term) != Some(&range) {
            self.set_range(term, range);
        }
    }

    pub(super) fn range(&mut self, terms: &mut Terms, term: Term) -> Range {
        let stated = self.ranges.get(&term).copied().unwrap_or_default();
        match *terms.kind(term) {
            Kind::Number(value) => return Range::point(value),
            Kind::Sum(_) | Kind::Ite | Kind::Mul | Kind::Div | Kind::Mod | Kind::SeqLength => {}
            _ => return stated,
        }
        if let Some(range) = self.computed_ranges.get(term) {
            return range;
        }
        let range = stated.meet(self.compute_range(terms, term));
        self.computed_ranges.insert(term, range);
        range
    }

    fn compute_range(&mut self, terms: &mut Terms, term: Term) -> Range {
        let (parts, sort) = (terms.operands(term), terms.sort(term));
        match terms.kind(term) {
            Kind::Sum(factors) => {
                let factors = factors.clone();
                let constant = Range::point(factors[parts.len()]);
                let mut range = constant;
                for (&atom, &factor) in parts.iter().zip(factors.iter()) {
                    range = range.plus(self.range(terms, atom).times(factor));
                }
                let (factor, base) = terms.base_of(term);
                match self.ranges.get(&base) {
                    Some(stated) => range.meet(stated.times(factor).plus(constant)),
                    None => range,
                }
            }
            Kind::Ite => match self.evaluate(terms, parts[0]) {
                Some(condition) => self.range(terms, parts[if condition { 1 } else { 2 }]),
                None => self
                    .range(terms, parts[1])
                    .join(self.range(terms, parts[2])),
            },
            Kind::SeqLength => Range {
                low: closed(Number::ZERO),
                high: None,
            },
            kind if sort == Sort::INT => {
                let kind = kind.clone();
                let left = self.range(terms, parts[0]).whole_limits();
                let right = self.range(terms, parts[1]).whole_limits();
                let (low, high) = integer_limits(&kind, left, right).unwrap_or_default();
                let limit = |value: Option<i128>| value.map(Number::whole).and_then(closed);
                Range {
                    low: limit(low),
                    high: limit(high),
                }
            }
            _ => Range::default(),
        }
    }
}

type Limits = (Option<i128>, Option<i128>);

fn integer_limits(kind: &Kind, left: Limits, right: Limits) -> Option<Limits> {
    let is_divisor_positive = right.0? > 0;
    let corners = |apply: fn(i128, i128) -> Option<i128>| {
        let (a, b, c, d) = (left.0?, left.1?, right.0?, right.1?);
        let all = [apply(a, c)?, apply(a, d)?, apply(b, c)?, apply(b, d)?];
        Some((all.into_iter().min(), all.into_iter().max()))
    };
    match kind {
        Kind::Mul => corners(i128::checked_mul),
        Kind::Div if is_divisor_positive => corners(i128::checked_div_euclid),
        Kind::Mod if is_divisor_positive => Some((Some(0), right.1.map(|high| high - 1))),
        _ => None,
    }
}
