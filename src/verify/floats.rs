//! Floating-point numbers and conversions. Nothing is assumed that IEEE 754 does not grant.

use super::state::State;
use super::verifier::Verifier;
use crate::ir::{Arithmetic, Comparison, IntType, Numeric, Type};
use crate::smt::{Kind, Sort, Symbol, Term};

// A floating-point value is an integer with the same order: its bits, negated if it is negative.
// Zero is 0, and the two values that have no place in the order lie outside it.
const NAN: i128 = 1 << 70;
const NEGATIVE_ZERO: i128 = 1 << 71;

const FROM_INTEGER: Symbol = Symbol("to_double", 0);

impl Verifier<'_> {
    pub fn float(&mut self, value: f64) -> Term {
        let magnitude = i128::from(value.abs().to_bits());
        self.smt.int(match value {
            _ if value.is_nan() => NAN,
            0.0 if value.is_sign_negative() => NEGATIVE_ZERO,
            _ if value < 0.0 => -magnitude,
            _ => magnitude,
        })
    }

    fn as_float(&self, term: Term) -> Option<f64> {
        Some(match self.smt.as_int(term)? {
            NAN => f64::NAN,
            NEGATIVE_ZERO => -0.0,
            key => f64::from_bits(key.unsigned_abs() as u64).copysign(key as f64),
        })
    }

    /// That the integer stands for a value of the type, if that is a floating-point one.
    pub fn is_representable(&mut self, value: Term, ty: &Type) -> Term {
        if !matches!(ty, Type::Float | Type::Double) {
            return Term::TRUE;
        }
        let infinity = i128::from(f64::INFINITY.to_bits());
        let (nan, negative_zero) = (self.smt.int(NAN), self.smt.int(NEGATIVE_ZERO));
        let cases = [
            self.in_limits(value, (-infinity, infinity)),
            self.smt.eq(value, nan),
            self.smt.eq(value, negative_zero),
        ];
        let is_double = self.smt.any(&cases);
        let rounded = if *ty == Type::Float {
            self.round_to_float(value)
        } else {
            value
        };
        let is_exact = self.smt.eq(rounded, value);
        self.smt.and(is_double, is_exact)
    }

    fn round_to_float(&mut self, value: Term) -> Term {
        match self.as_float(value) {
            Some(constant) => self.float((constant as f32).into()),
            None => self.smt.app(Symbol("to_float", 1), &[value], Sort::INT),
        }
    }

    pub fn compare_floats(&mut self, comparison: Comparison, a: Term, b: Term) -> Term {
        let (nan, negative_zero) = (self.smt.int(NAN), self.smt.int(NEGATIVE_ZERO));
        let [left, right] = [a, b].map(|value| {
            let is_zero = self.smt.eq(value, negative_zero);
            self.smt.ite(is_zero, Term::ZERO, value)
        });
        let parts = [
            self.smt.ne(a, nan),
            self.smt.ne(b, nan),
            self.compare(comparison, left, right),
        ];
        self.smt.all(&parts)
    }

    pub fn float_arithmetic(
        &mut self,
        operation: Arithmetic,
        numeric: Numeric,
        operands: &[Term],
    ) -> Term {
        let (Some(a), Some(b)) = (
            self.as_float(operands[0]),
            self.as_float(operands[operands.len() - 1]),
        ) else {
            return self.smt.app(
                Symbol("float", 8 * numeric as u32 + operation as u32),
                operands,
                Sort::INT,
            );
        };
        let exact = match operation {
            Arithmetic::Add => a + b,
            Arithmetic::Sub => a - b,
            Arithmetic::Mul => a * b,
            Arithmetic::Div => a / b,
            Arithmetic::Rem => a % b,
            Arithmetic::Neg => -a,
        };
        // A double has more than twice a float's digits, so rounding twice does no harm.
        self.float(if numeric == Numeric::Float {
            f64::from(exact as f32)
        } else {
            exact
        })
    }

    pub fn convert(&mut self, st: &mut State, value: Term, from: &Type, to: &Type) -> Term {
        match (from, to) {
            (Type::Int(_), Type::Int(width)) => self.wrap(st, value, *width),
            (Type::Int(_), Type::Frac) => self.smt.real(value),
            (Type::Int(_), Type::Float | Type::Double) => self.integer_to_float(st, value, to),
            (Type::Float | Type::Double, Type::Int(width)) => {
                let through = if matches!(width, IntType::Long | IntType::Math) {
                    IntType::Long
                } else {
                    IntType::Int
                };
                let source = (*self.smt.kind(value) == Kind::App(FROM_INTEGER))
                    .then(|| self.smt.operand(value, 0));
                let whole = match (self.as_float(value), source) {
                    (Some(constant), _) if through == IntType::Long => {
                        self.smt.int((constant as i64).into())
                    }
                    (Some(constant), _) => self.smt.int((constant as i32).into()),
                    (_, Some(source))
                        if self.lies_within(st, source, (i32::MIN.into(), i32::MAX.into())) =>
                    {
                        source
                    }
                    _ => self
                        .smt
                        .app(Symbol("to_integer", through as u32), &[value], Sort::INT),
                };
                self.assume_type(st, whole, &Type::Int(through));
                self.wrap(st, whole, *width)
            }
            (Type::Double, Type::Float) => self.round_to_float(value),
            _ if from == to || (from, to) == (&Type::Float, &Type::Double) => value,
            _ => self.arbitrary(st, to),
        }
    }

    fn integer_to_float(&mut self, st: &mut State, value: Term, to: &Type) -> Term {
        if let Some(constant) = self.smt.as_int(value) {
            return self.float(if *to == Type::Float {
                (constant as f32).into()
            } else {
                constant as f64
            });
        }
        let symbol = if *to == Type::Float {
            Symbol("to_float", 0)
        } else {
            FROM_INTEGER
        };
        let result = self.smt.app(symbol, &[value], Sort::INT);
        let mut facts = vec![self.in_limits(result, (i64::MIN.into(), i64::MAX.into()))];
        for comparison in [Comparison::Less, Comparison::Greater] {
            let [before, after] =
                [value, result].map(|side| self.compare(comparison, side, Term::ZERO));
            facts.push(self.smt.eq(before, after));
        }
        let fact = self.smt.all(&facts);
        self.assume(st, fact);
        result
    }
}
