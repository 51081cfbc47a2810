//! Shifts and bit operations, as arithmetic on integers.

use super::state::State;
use super::verifier::Verifier;
use crate::ir::{Bitwise, IntType, Numeric, Type};
use crate::smt::{Sort, Symbol, Term};

impl Verifier<'_> {
    pub fn bitwise(
        &mut self,
        st: &mut State,
        operation: Bitwise,
        numeric: Numeric,
        a: Term,
        b: Term,
    ) -> Term {
        let width = if numeric == Numeric::Int {
            IntType::Int
        } else {
            IntType::Long
        };
        let bits: u32 = if width == IntType::Int { 32 } else { 64 };
        let [a, b] = [a, b].map(|operand| self.smt.pinned(st.path, operand));
        let a = self.wrap(st, a, width);
        if matches!(
            operation,
            Bitwise::Shl | Bitwise::Shr | Bitwise::UnsignedShr
        ) {
            let size = self.smt.int(bits.into());
            let distance = self.smt.modulo(b, size);
            return match self.smt.as_int(distance) {
                Some(distance) => self.shift(st, operation, a, distance as u32, width),
                None => self.variable_shift(st, operation, a, distance, width),
            };
        }
        let b = self.wrap(st, b, width);
        let common = match (self.smt.as_int(a), self.smt.as_int(b)) {
            (_, Some(mask)) => self.masked(a, mask),
            (Some(mask), _) => self.masked(b, mask),
            _ if a == b => a,
            _ => self.common_bits(st, a.min(b), a.max(b)),
        };
        let (sum, twice) = (self.smt.add(a, b), self.smt.add(common, common));
        let result = match operation {
            Bitwise::Or => self.smt.sub(sum, common),
            Bitwise::Xor => self.smt.sub(sum, twice),
            _ => common,
        };
        self.assume_type(st, result, &Type::Int(width));
        result
    }

    fn shift(
        &mut self,
        st: &mut State,
        operation: Bitwise,
        a: Term,
        distance: u32,
        width: IntType,
    ) -> Term {
        let factor = self.smt.int(1 << distance);
        match operation {
            Bitwise::Shl => {
                let exact = self.smt.mul(a, factor);
                self.wrap(st, exact, width)
            }
            Bitwise::UnsignedShr if distance > 0 => {
                let size = if width == IntType::Int {
                    1 << 32
                } else {
                    1 << 64
                };
                let (is_negative, raised) = (self.smt.lt(a, Term::ZERO), self.smt.offset(a, size));
                let unsigned = self.smt.ite(is_negative, raised, a);
                let unsigned = self.smt.simplify(st.path, unsigned);
                let result = self.smt.div(unsigned, factor);
                let fits = self.in_limits(result, (0, (size >> distance) - 1));
                self.assume(st, fits);
                result
            }
            _ => self.smt.div(a, factor),
        }
    }

    /// Exact under a written contract. Elsewhere only the type matters, and 64 cases cost too much.
    fn variable_shift(
        &mut self,
        st: &mut State,
        operation: Bitwise,
        a: Term,
        distance: Term,
        width: IntType,
    ) -> Term {
        let bits = if width == IntType::Int { 32 } else { 64 };
        let result = self.smt.app(
            Symbol("shift", 64 * operation as u32 + bits),
            &[a, distance],
            Sort::INT,
        );
        self.assume_type(st, result, &Type::Int(width));
        for case in (0..bits).filter(|_| self.is_strict).collect::<Vec<_>>() {
            let (value, case) = (
                self.shift(st, operation, a, case, width),
                self.smt.int(case.into()),
            );
            let (applies, agrees) = (self.smt.eq(distance, case), self.smt.eq(result, value));
            self.assume_if(st, applies, agrees);
        }
        result
    }

    /// `value & mask`, as a sum over the mask's runs of ones.
    fn masked(&mut self, value: Term, mask: i128) -> Term {
        if mask < 0 {
            let cleared = self.masked(value, !mask);
            return self.smt.sub(value, cleared);
        }
        let (mut rest, mut sum) = (mask, Term::ZERO);
        while rest != 0 {
            let start = rest.trailing_zeros();
            let length = (rest >> start).trailing_ones();
            rest &= !(((1 << length) - 1) << start);
            let (low, size) = (self.smt.int(1 << start), self.smt.int(1 << length));
            let shifted = self.smt.div(value, low);
            let run = self.smt.modulo(shifted, size);
            let placed = self.smt.mul(run, low);
            sum = self.smt.add(sum, placed);
        }
        sum
    }

    /// `a & b`, of which only the sign, the bounds and the trivial cases are known.
    fn common_bits(&mut self, st: &mut State, a: Term, b: Term) -> Term {
        let common = self.smt.app(Symbol("and", 0), &[a, b], Sort::INT);
        let minus_one = self.smt.int(-1);
        for (own, other) in [(a, b), (b, a)] {
            let (is_natural, end) = (self.smt.le(Term::ZERO, own), self.smt.offset(own, 1));
            let is_below = self.smt.within(common, Term::ZERO, end);
            self.assume_if(st, is_natural, is_below);
            let cases = [self.smt.eq(own, minus_one), self.smt.eq(own, other)];
            let (is_neutral, is_other) = (self.smt.any(&cases), self.smt.eq(common, other));
            self.assume_if(st, is_neutral, is_other);
            // `a | b`, which is the sum less the common bits, keeps a negative operand's sign and bits.
            let (is_negative, sum) = (self.smt.not(is_natural), self.smt.add(a, b));
            let either = self.smt.sub(sum, common);
            let is_between = self.smt.within(either, own, Term::ZERO);
            self.assume_if(st, is_negative, is_between);
        }
        common
    }
}
