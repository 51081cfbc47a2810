//! Java's integer arithmetic: wrapping, the integer modes, and rounding toward zero.

use super::failure::Outcome;
use super::operators::{Fault, Site};
use super::state::State;
use super::types::limits_of;
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code, Diagnostic};
use crate::ir::{Arithmetic, IntType, IntegerMode, Numeric};
use crate::smt::{Number, Term};

fn width_of(numeric: Numeric) -> IntType {
    match numeric {
        Numeric::Int => IntType::Int,
        Numeric::Long => IntType::Long,
        Numeric::Math | Numeric::Float | Numeric::Double | Numeric::Frac => IntType::Math,
    }
}

impl Verifier<'_> {
    pub fn lies_within(&mut self, st: &State, value: Term, (low, high): (i128, i128)) -> bool {
        matches!(self.smt.limits(st.path, value), (Some(least), Some(most)) if low <= least && most <= high)
    }

    /// The value in two's complement of this width.
    pub fn wrap(&mut self, st: &mut State, value: Term, width: IntType) -> Term {
        let Some((low, high)) =
            limits_of(width).filter(|&limits| !self.lies_within(st, value, limits))
        else {
            return value;
        };
        let size = high - low + 1;
        if let Some(constant) = self.smt.as_int(value) {
            return self.smt.int((constant - low).rem_euclid(size) + low);
        }
        let wrapped = if self.lies_within(st, value, (low - size, high + size)) {
            let (least, most) = (self.smt.int(low), self.smt.int(high));
            let (is_under, is_over) = (self.smt.lt(value, least), self.smt.lt(most, value));
            let (raised, lowered) = (self.smt.offset(value, size), self.smt.offset(value, -size));
            let mut wrapped = value;
            for (condition, moved) in [(is_under, raised), (is_over, lowered)] {
                if self.smt.glance(st.path, condition) != Some(false) {
                    wrapped = self.smt.ite(condition, moved, wrapped);
                }
            }
            wrapped
        } else {
            let (shifted, size) = (self.smt.offset(value, -low), self.smt.int(size));
            let (remainder, fits) = (
                self.smt.modulo(shifted, size),
                self.in_limits(value, (low, high)),
            );
            let wrapped = self.smt.offset(remainder, low);
            self.smt.ite(fits, value, wrapped)
        };
        let fits = self.in_limits(wrapped, (low, high));
        self.assume(st, fits);
        wrapped
    }

    /// What becomes of an exact result that may not fit, by the integer mode.
    pub fn overflow(
        &mut self,
        st: &mut State,
        value: Term,
        width: IntType,
        site: Site,
    ) -> Outcome<Term> {
        let Some(limits) = limits_of(width).filter(|&limits| !self.lies_within(st, value, limits))
        else {
            return Ok(value);
        };
        let fits = self.in_limits(value, limits);
        match st.frame.integers {
            IntegerMode::Java => {
                self.has_wrapped = true;
                return Ok(self.wrap(st, value, width));
            }
            IntegerMode::Checked if site.is_code => self.require(st, fits, site.span, |this| {
                Diagnostic::error(
                    Code::Arithmetic,
                    site.span,
                    format!("`{}` may overflow", this.quote(site.span)),
                )
                .with_help("bound the operands in a contract, or compute in a wider type")
            })?,
            IntegerMode::Unbounded if site.is_code => {
                let message = format!("integers in `{}` never overflow", self.member.signature);
                self.trust(
                    AssumptionKind::UnboundedIntegers,
                    self.member.name_span,
                    message,
                );
                self.assume(st, fits);
            }
            IntegerMode::Checked | IntegerMode::Unbounded => {}
        }
        Ok(value)
    }

    pub fn arithmetic(
        &mut self,
        st: &mut State,
        operation: Arithmetic,
        numeric: Numeric,
        operands: &[Term],
        site: Site,
    ) -> Outcome<Term> {
        if matches!(numeric, Numeric::Float | Numeric::Double) {
            return Ok(self.float_arithmetic(operation, numeric, operands));
        }
        let (a, b) = (operands[0], operands[operands.len() - 1]);
        let exact = match operation {
            Arithmetic::Add => self.smt.add(a, b),
            Arithmetic::Sub => self.smt.sub(a, b),
            Arithmetic::Neg => self.smt.scale(a, Number::MINUS_ONE),
            Arithmetic::Mul => {
                let (a, b) = (self.smt.pinned(st.path, a), self.smt.pinned(st.path, b));
                self.smt.mul(a, b)
            }
            Arithmetic::Div | Arithmetic::Rem => {
                let (zero, b) = (
                    if numeric == Numeric::Frac {
                        Term::NONE
                    } else {
                        Term::ZERO
                    },
                    self.smt.pinned(st.path, b),
                );
                let is_usable = self.smt.ne(b, zero);
                self.guard(st, is_usable, Fault::Division, site)?;
                match (numeric, operation) {
                    (Numeric::Frac, Arithmetic::Div) => self.smt.div(a, b),
                    (Numeric::Frac, _) => {
                        return self.unsupported(st, site.span, "the remainder of shares");
                    }
                    (_, Arithmetic::Rem) => return Ok(self.truncate(st, a, b, operation)),
                    // Only the least value over -1 can overflow.
                    _ => {
                        let quotient = self.truncate(st, a, b, operation);
                        let Some((low, high)) = limits_of(width_of(numeric)) else {
                            return Ok(quotient);
                        };
                        let (least, minus_one, beyond) =
                            (self.smt.int(low), self.smt.int(-1), self.smt.int(high + 1));
                        let parts = [self.smt.eq(a, least), self.smt.eq(b, minus_one)];
                        let (overflows, fits) =
                            (self.smt.all(&parts), self.in_limits(quotient, (low, high)));
                        let (is_beyond, is_defined) =
                            (self.smt.eq(quotient, beyond), self.smt.ne(b, zero));
                        let (case, is_typed) = (
                            self.smt.ite(overflows, is_beyond, fits),
                            self.in_limits(a, (low, high)),
                        );
                        let applies = self.smt.and(is_defined, is_typed);
                        self.assume_if(st, applies, case);
                        quotient
                    }
                }
            }
        };
        self.overflow(st, exact, width_of(numeric), site)
    }

    /// The quotient rounded toward zero, or the remainder with the dividend's sign.
    fn truncate(&mut self, st: &State, a: Term, b: Term, operation: Arithmetic) -> Term {
        let negated = self.smt.scale(a, Number::MINUS_ONE);
        let [plain, mirrored] = [a, negated].map(|dividend| match operation {
            Arithmetic::Rem => self.smt.modulo(dividend, b),
            _ => self.smt.div(dividend, b),
        });
        let (is_natural, mirrored) = (
            self.smt.le(Term::ZERO, a),
            self.smt.scale(mirrored, Number::MINUS_ONE),
        );
        let result = self.smt.ite(is_natural, plain, mirrored);
        self.smt.simplify(st.path, result)
    }
}
