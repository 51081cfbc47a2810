//! Exact rationals that take a short cut for whole numbers and report overflow.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul};

#[derive(Clone, Copy, Debug, Eq)]
pub struct Number(Ratio<i128>);

impl Number {
    pub const ZERO: Number = Number::whole(0);
    pub const ONE: Number = Number::whole(1);
    pub const MINUS_ONE: Number = Number::whole(-1);

    pub const fn whole(value: i128) -> Number {
        Number(Ratio::new_raw(value, 1))
    }

    pub fn ratio(numerator: i128, denominator: i128) -> Option<Number> {
        Number::whole(numerator).checked_div(Number::whole(denominator))
    }

    pub fn numerator(self) -> i128 {
        *self.0.numer()
    }

    pub fn denominator(self) -> i128 {
        *self.0.denom()
    }

    pub fn as_whole(self) -> Option<i128> {
        (self.denominator() == 1).then_some(self.numerator())
    }

    pub fn is_zero(self) -> bool {
        self.numerator() == 0
    }

    pub fn is_positive(self) -> bool {
        self.numerator() > 0
    }

    pub fn floor(self) -> Number {
        Number::whole(self.numerator().div_euclid(self.denominator()))
    }

    pub fn checked_add(self, other: Number) -> Option<Number> {
        match (self.as_whole(), other.as_whole()) {
            (Some(a), Some(b)) => a.checked_add(b).map(Number::whole),
            _ => self.0.checked_add(&other.0).map(Number),
        }
    }

    pub fn checked_sub(self, other: Number) -> Option<Number> {
        self.checked_add(other.checked_mul(Number::MINUS_ONE)?)
    }

    pub fn checked_mul(self, other: Number) -> Option<Number> {
        match (self.as_whole(), other.as_whole()) {
            (Some(a), Some(b)) => a.checked_mul(b).map(Number::whole),
            _ => self.0.checked_mul(&other.0).map(Number),
        }
    }

    pub fn checked_div(self, other: Number) -> Option<Number> {
        if other == Number::ONE || other == Number::MINUS_ONE {
            return self.checked_mul(other);
        }
        self.0.checked_div(&other.0).map(Number)
    }
}

// Numbers are always in lowest terms, so their parts identify them.
impl PartialEq for Number {
    fn eq(&self, other: &Number) -> bool {
        self.numerator() == other.numerator() && self.denominator() == other.denominator()
    }
}

impl Hash for Number {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.numerator(), self.denominator() as u64).hash(state);
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Number) -> Ordering {
        match self.denominator() == other.denominator() {
            true => self.numerator().cmp(&other.numerator()),
            false => self.0.cmp(&other.0),
        }
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Number) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.as_whole() {
            Some(value) => write!(out, "{value}"),
            None => write!(out, "{}\\{}", self.numerator(), self.denominator()),
        }
    }
}
