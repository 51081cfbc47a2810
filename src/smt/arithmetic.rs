//! Integers and shares, kept as linear combinations in a normal form.

use num_integer::Integer;

use super::{Kind, Number, Sort, Term, Terms};

/// Atoms in order, none with coefficient zero, and a constant.
pub(super) struct Linear {
    pub atoms: Vec<(Term, Number)>,
    pub constant: Number,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Relation {
    AtMost,
    Below,
    Equals,
}

impl Terms {
    pub fn number(&mut self, value: Number, sort: Sort) -> Term {
        self.intern(Kind::Number(value), &[], sort)
    }

    pub fn int(&mut self, value: i128) -> Term {
        self.number(Number::whole(value), Sort::INT)
    }

    pub fn as_number(&self, term: Term) -> Option<Number> {
        match *self.kind(term) {
            Kind::Number(value) => Some(value),
            _ => None,
        }
    }

    pub fn as_int(&self, term: Term) -> Option<i128> {
        self.as_number(term)?.as_whole()
    }

    fn exact(&mut self, value: Option<Number>) -> Number {
        self.has_overflowed |= value.is_none();
        value.unwrap_or(Number::ONE)
    }

    pub(super) fn linear(&self, term: Term) -> Linear {
        match self.kind(term) {
            Kind::Number(constant) => Linear {
                atoms: Vec::new(),
                constant: *constant,
            },
            Kind::Sum(factors) => Linear {
                atoms: self
                    .operands(term)
                    .iter()
                    .copied()
                    .zip(factors.iter().copied())
                    .collect(),
                constant: factors[factors.len() - 1],
            },
            _ => Linear {
                atoms: vec![(term, Number::ONE)],
                constant: Number::ZERO,
            },
        }
    }

    pub(super) fn sum_of(&mut self, linear: &Linear, sort: Sort) -> Term {
        match linear.atoms[..] {
            [] => return self.number(linear.constant, sort),
            [(atom, factor)] if factor == Number::ONE && linear.constant.is_zero() => return atom,
            _ => {}
        }
        if sort == Sort::REAL
            && let Some(term) = self.distribute_over_condition(linear)
        {
            return term;
        }
        let atoms: Vec<Term> = linear.atoms.iter().map(|&(atom, _)| atom).collect();
        let factors = linear
            .atoms
            .iter()
            .map(|&(_, factor)| factor)
            .chain([linear.constant]);
        self.intern(Kind::Sum(factors.collect()), &atoms, sort)
    }

    /// Shares that depend on one condition add up branch by branch, and so often cancel.
    fn distribute_over_condition(&mut self, linear: &Linear) -> Option<Term> {
        let (condition, ..) = self.as_ite(linear.atoms[0].0)?;
        let (mut then, mut otherwise) = (Vec::new(), Vec::new());
        for &(atom, factor) in &linear.atoms {
            let (_, a, b) = self.as_ite(atom).filter(|&(c, a, b)| {
                c == condition && (self.as_ite(a).is_none() || self.as_ite(b).is_none())
            })?;
            then.push((a, factor));
            otherwise.push((b, factor));
        }
        let then = self.combine(&then, linear.constant, Sort::REAL);
        let otherwise = self.combine(&otherwise, linear.constant, Sort::REAL);
        Some(self.ite(condition, then, otherwise))
    }

    fn collect(&mut self, parts: &[(Term, Number)], mut constant: Number) -> Linear {
        let mut scaled = Vec::new();
        for &(term, factor) in parts {
            let part = self.linear(term);
            let shift = part.constant.checked_mul(factor);
            constant = self.exact(shift.and_then(|shift| shift.checked_add(constant)));
            for (atom, inner) in part.atoms {
                scaled.push((atom, self.exact(inner.checked_mul(factor))));
            }
        }
        scaled.sort_by_key(|&(atom, _)| atom);
        let mut atoms: Vec<(Term, Number)> = Vec::with_capacity(scaled.len());
        for (atom, factor) in scaled {
            match atoms.last_mut() {
                Some((last, sum)) if *last == atom => *sum = self.exact(sum.checked_add(factor)),
                _ => atoms.push((atom, factor)),
            }
        }
        atoms.retain(|(_, factor)| !factor.is_zero());
        Linear { atoms, constant }
    }

    pub(super) fn combine(
        &mut self,
        parts: &[(Term, Number)],
        constant: Number,
        sort: Sort,
    ) -> Term {
        assert!(
            parts.iter().all(|&(part, _)| self.sort(part) == sort),
            "the operands differ in sort"
        );
        let linear = self.collect(parts, constant);
        self.sum_of(&linear, sort)
    }

    pub fn add(&mut self, a: Term, b: Term) -> Term {
        match (a, b) {
            (Term::NONE | Term::ZERO, other) | (other, Term::NONE | Term::ZERO) => other,
            _ => self.combine(
                &[(a, Number::ONE), (b, Number::ONE)],
                Number::ZERO,
                self.sort(a),
            ),
        }
    }

    pub fn sub(&mut self, a: Term, b: Term) -> Term {
        self.combine(
            &[(a, Number::ONE), (b, Number::MINUS_ONE)],
            Number::ZERO,
            self.sort(a),
        )
    }

    pub fn offset(&mut self, term: Term, by: i128) -> Term {
        self.combine(&[(term, Number::ONE)], Number::whole(by), self.sort(term))
    }

    pub fn scale(&mut self, term: Term, factor: Number) -> Term {
        self.combine(&[(term, factor)], Number::ZERO, self.sort(term))
    }

    pub fn mul(&mut self, a: Term, b: Term) -> Term {
        if a == Term::WHOLE || b == Term::WHOLE {
            return if a == Term::WHOLE { b } else { a };
        }
        match (self.as_number(a), self.as_number(b)) {
            (Some(factor), _) => return self.scale(b, factor),
            (_, Some(factor)) => return self.scale(a, factor),
            _ => {}
        }
        for (choice, other) in [(a, b), (b, a)] {
            if let Some((condition, then, otherwise)) = self.as_ite(choice)
                && (self.as_number(then).is_some() || self.as_number(otherwise).is_some())
            {
                let (then, otherwise) = (self.mul(then, other), self.mul(otherwise, other));
                return self.ite(condition, then, otherwise);
            }
        }
        self.intern(Kind::Mul, &[a.min(b), a.max(b)], self.sort(a))
    }

    /// Exact on shares and Euclidean on integers; unspecified for a zero divisor.
    pub fn div(&mut self, a: Term, b: Term) -> Term {
        let sort = self.sort(a);
        if sort == Sort::REAL {
            if let Some(inverse) = self.as_number(b).and_then(|b| Number::ONE.checked_div(b)) {
                return self.scale(a, inverse);
            }
            if let Some(ratio) = self.constant_ratio(a, b) {
                return self.number(ratio, sort);
            }
        }
        match (self.as_int(a), self.as_int(b)) {
            (_, Some(1)) => a,
            (Some(a), Some(b)) if b != 0 => self.int(a.div_euclid(b)),
            _ => self.intern(Kind::Div, &[a, b], sort),
        }
    }

    fn constant_ratio(&mut self, a: Term, b: Term) -> Option<Number> {
        let first = |term| self.linear(term).atoms.first().map(|&(_, factor)| factor);
        let ratio = first(a)?.checked_div(first(b)?)?;
        (self.scale(b, ratio) == a).then_some(ratio)
    }

    pub fn modulo(&mut self, a: Term, b: Term) -> Term {
        match (self.as_int(a), self.as_int(b)) {
            (_, Some(1)) => Term::ZERO,
            (Some(a), Some(b)) if b != 0 => self.int(a.rem_euclid(b)),
            _ => self.intern(Kind::Mod, &[a, b], Sort::INT),
        }
    }

    pub fn real(&mut self, term: Term) -> Term {
        match self.as_number(term) {
            Some(value) => self.number(value, Sort::REAL),
            None => self.intern(Kind::ToReal, &[term], Sort::REAL),
        }
    }

    pub fn le(&mut self, a: Term, b: Term) -> Term {
        self.compare(a, b, Relation::AtMost)
    }

    pub fn lt(&mut self, a: Term, b: Term) -> Term {
        self.compare(a, b, Relation::Below)
    }

    pub(super) fn numbers_equal(&mut self, a: Term, b: Term) -> Term {
        self.compare(a, b, Relation::Equals)
    }

    pub fn positive(&mut self, term: Term) -> Term {
        match term {
            Term::WHOLE => Term::TRUE,
            Term::NONE | Term::ZERO => Term::FALSE,
            _ if self.sort(term) == Sort::REAL => self.lt(Term::NONE, term),
            _ => self.lt(Term::ZERO, term),
        }
    }

    /// `low <= term && term < high`
    pub fn within(&mut self, term: Term, low: Term, high: Term) -> Term {
        let (above, below) = (self.le(low, term), self.lt(term, high));
        self.and(above, below)
    }

    pub fn min(&mut self, a: Term, b: Term) -> Term {
        let is_first = self.le(a, b);
        self.ite(is_first, a, b)
    }

    fn compare(&mut self, a: Term, b: Term, relation: Relation) -> Term {
        if let Some(&known) = self.comparisons.get(&(a, b, relation)) {
            return known;
        }
        let comparison = self.normal_comparison(a, b, relation);
        self.comparisons.insert((a, b, relation), comparison);
        comparison
    }

    fn normal_comparison(&mut self, a: Term, b: Term, relation: Relation) -> Term {
        let sort = self.sort(a);
        assert_eq!(sort, self.sort(b), "the sides differ in sort");
        if let (Some(a), Some(b)) = (self.as_number(a), self.as_number(b)) {
            return self.boolean(holds(a, b, relation));
        }
        let mut linear = self.collect(&[(a, Number::ONE), (b, Number::MINUS_ONE)], Number::ZERO);
        if linear.atoms.is_empty() {
            return self.boolean(holds(linear.constant, Number::ZERO, relation));
        }
        if let Some(term) = self.compare_branches(&linear, relation, sort) {
            return term;
        }
        let (divisor, base) = self.normalise(&mut linear, sort);
        let limit = linear.constant.checked_div(divisor);
        let limit = self.exact(limit.and_then(|limit| limit.checked_mul(Number::MINUS_ONE)));
        // Dividing by a negative number turns the comparison around.
        match relation {
            Relation::Equals => self.limited(base, relation, limit),
            _ if divisor.is_positive() => self.limited(base, relation, limit),
            Relation::AtMost => {
                let below = self.limited(base, Relation::Below, limit);
                self.not(below)
            }
            Relation::Below => {
                let at_most = self.limited(base, Relation::AtMost, limit);
                self.not(at_most)
            }
        }
    }

    fn compare_branches(
        &mut self,
        linear: &Linear,
        relation: Relation,
        sort: Sort,
    ) -> Option<Term> {
        let [(atom, factor)] = linear.atoms[..] else {
            return None;
        };
        let (condition, then, otherwise) = self.as_ite(atom)?;
        self.as_number(then).or(self.as_number(otherwise))?;
        let zero = self.number(Number::ZERO, sort);
        let [then, otherwise] = [then, otherwise].map(|branch| {
            let value = self.combine(&[(branch, factor)], linear.constant, sort);
            self.compare(value, zero, relation)
        });
        Some(self.ite(condition, then, otherwise))
    }

    /// Divides the atoms by a common factor, so that multiples of one term share their bounds.
    /// Gives that factor and the term; the constant is left as it is.
    pub(super) fn normalise(&mut self, linear: &mut Linear, sort: Sort) -> (Number, Term) {
        let mut divisor = linear.atoms[0].1;
        if sort == Sort::INT && divisor != Number::ONE {
            let factors = linear.atoms.iter().map(|(_, factor)| factor.numerator());
            let common = factors.fold(0, |common, factor| factor.gcd(&common));
            divisor = Number::whole(common * divisor.numerator().signum());
        }
        let mut atoms = std::mem::take(&mut linear.atoms);
        for (_, factor) in &mut atoms {
            *factor = self.exact(factor.checked_div(divisor));
        }
        (
            divisor,
            self.sum_of(
                &Linear {
                    atoms,
                    constant: Number::ZERO,
                },
                sort,
            ),
        )
    }

    pub(super) fn base_of(&mut self, sum: Term) -> (Number, Term) {
        if let Some(&known) = self.bases.get(&sum) {
            return known;
        }
        let base = self.normalise(&mut self.linear(sum), self.sort(sum));
        self.bases.insert(sum, base);
        base
    }

    fn limited(&mut self, base: Term, relation: Relation, limit: Number) -> Term {
        let is_integer = self.sort(base) == Sort::INT;
        let kind = match (relation, limit.as_whole()) {
            (Relation::Equals, None) if is_integer => return Term::FALSE,
            (Relation::Equals, _) => Kind::Equals(limit),
            (Relation::Below, Some(_)) if is_integer => {
                Kind::AtMost(self.exact(limit.checked_sub(Number::ONE)))
            }
            _ if is_integer => Kind::AtMost(limit.floor()),
            (Relation::AtMost, _) => Kind::AtMost(limit),
            (Relation::Below, _) => Kind::Below(limit),
        };
        self.intern(kind, &[base], Sort::BOOL)
    }

    /// The value of `unknown` that makes `pattern` equal `value`, if `pattern` is linear in it.
    pub fn solve(&mut self, pattern: Term, unknown: Term, value: Term) -> Option<Term> {
        let sort = self.sort(pattern);
        if pattern == unknown || !sort.is_numeric() {
            return (pattern == unknown).then_some(value);
        }
        let atoms = self.linear(pattern).atoms;
        let &(_, factor) = atoms.iter().find(|&&(atom, _)| atom == unknown)?;
        let inverse = Number::ONE.checked_div(factor)?;
        let own = self.scale(unknown, factor);
        let rest = self.sub(pattern, own);
        let mut is_tangled = false;
        self.walk(rest, &mut |part| {
            is_tangled |= part == unknown;
            true
        });
        if is_tangled || (sort == Sort::INT && inverse.as_whole().is_none()) {
            return None;
        }
        let difference = self.sub(value, rest);
        Some(self.scale(difference, inverse))
    }
}

fn holds(a: Number, b: Number, relation: Relation) -> bool {
    match relation {
        Relation::AtMost => a <= b,
        Relation::Below => a < b,
        Relation::Equals => a == b,
    }
}

impl Terms {
    /// The two atoms that the term says are equal.
    pub(super) fn as_equation(&self, term: Term) -> Option<(Term, Term)> {
        if *self.kind(term) != Kind::Equals(Number::ZERO) {
            return None;
        }
        match self.linear(self.operand(term, 0)).atoms[..] {
            [(a, first), (b, second)] if (first, second) == (Number::ONE, Number::MINUS_ONE) => {
                Some((a, b))
            }
            _ => None,
        }
    }

    /// The values of an integer variable at which some comparison in the term changes its answer.
    pub fn turning_points(&mut self, term: Term, variable: Term) -> Vec<Term> {
        let mut comparisons = Vec::new();
        self.walk(term, &mut |part| {
            let is_open = self.mentions(part, variable);
            match *self.kind(part) {
                Kind::AtMost(limit) if is_open => {
                    let beyond = limit.checked_add(Number::ONE).unwrap_or(limit);
                    comparisons.extend([(part, limit), (part, beyond)]);
                }
                Kind::Equals(limit) if is_open => comparisons.push((part, limit)),
                _ => {}
            }
            is_open
        });
        let mut points = Vec::new();
        for (comparison, limit) in comparisons {
            let base = self.operand(comparison, 0);
            if self.sort(base) == Sort::INT {
                let limit = self.number(limit, Sort::INT);
                points.extend(
                    self.solve(base, variable, limit)
                        .filter(|point| !points.contains(point)),
                );
            }
        }
        points
    }
}
