//! Java's operators on constants (JLS 15.29).

use crate::ir::Constant;
use crate::syntax::ast::{BinaryOp, Literal, Primitive};

pub fn is_integral(primitive: Primitive) -> bool {
    !matches!(
        primitive,
        Primitive::Boolean | Primitive::Float | Primitive::Double
    )
}

/// Numeric promotion (JLS 5.6); `None` for booleans.
pub fn promote(a: Primitive, b: Primitive) -> Option<Primitive> {
    if a == Primitive::Boolean || b == Primitive::Boolean {
        return None;
    }
    let mut wide = [Primitive::Double, Primitive::Float, Primitive::Long].into_iter();
    Some(wide.find(|&p| p == a || p == b).unwrap_or(Primitive::Int))
}

pub fn is_shift(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::Shl | BinaryOp::Shr | BinaryOp::UnsignedShr)
}

pub fn is_comparison(op: BinaryOp) -> bool {
    use BinaryOp::{Eq, Ge, Gt, Le, Lt, Ne};
    matches!(op, Lt | Le | Gt | Ge | Eq | Ne)
}

/// The types that the two operands are converted to.
pub fn operand_types(op: BinaryOp, a: Primitive, b: Primitive) -> Option<(Primitive, Primitive)> {
    use BinaryOp::{And, BitAnd, BitOr, BitXor, Eq, Ne, Or};
    let is_bitwise = matches!(op, BitAnd | BitOr | BitXor);
    if a == Primitive::Boolean && b == a {
        (is_bitwise || matches!(op, Eq | Ne | And | Or)).then_some((a, b))
    } else if matches!(op, And | Or)
        || ((is_bitwise || is_shift(op)) && !(is_integral(a) && is_integral(b)))
    {
        None
    } else if is_shift(op) {
        promote(a, a).zip(promote(b, b))
    } else {
        promote(a, b).map(|both| (both, both))
    }
}

/// A literal and its primitive type, which a string and `null` lack. `None` if it is too large.
pub fn literal(literal: &Literal) -> Option<(Constant, Option<Primitive>)> {
    Some(match literal {
        Literal::Null => (Constant::Null, None),
        Literal::String(text) => (Constant::String(text.clone()), None),
        Literal::Bool(value) => (Constant::Bool(*value), Some(Primitive::Boolean)),
        Literal::Int(value) => (Constant::Int((*value).into()), Some(Primitive::Int)),
        Literal::Long(value) => (Constant::Int((*value).into()), Some(Primitive::Long)),
        Literal::Big(value) => (
            Constant::Int(i128::try_from(&**value).ok()?),
            Some(Primitive::Long),
        ),
        Literal::Char(value) => (Constant::Int((*value).into()), Some(Primitive::Char)),
        Literal::Float(value) => (Constant::Float((*value).into()), Some(Primitive::Float)),
        Literal::Double(value) => (Constant::Float(*value), Some(Primitive::Double)),
    })
}

/// A cast. Rust's `as` rounds and saturates as Java does.
pub fn convert(value: &Constant, to: Primitive) -> Option<Constant> {
    Some(match (value, to) {
        (Constant::Bool(_), Primitive::Boolean) => value.clone(),
        (_, Primitive::Boolean) => return None,
        (Constant::Int(n), Primitive::Byte) => Constant::Int((*n as i8).into()),
        (Constant::Int(n), Primitive::Short) => Constant::Int((*n as i16).into()),
        (Constant::Int(n), Primitive::Char) => Constant::Int((*n as u16).into()),
        (Constant::Int(n), Primitive::Int) => Constant::Int((*n as i32).into()),
        (Constant::Int(n), Primitive::Long) => Constant::Int((*n as i64).into()),
        (Constant::Int(n), Primitive::Float) => Constant::Float((*n as f32).into()),
        (Constant::Int(n), Primitive::Double) => Constant::Float(*n as f64),
        (Constant::Float(x), Primitive::Float) => Constant::Float((*x as f32).into()),
        (Constant::Float(_), Primitive::Double) => value.clone(),
        (Constant::Float(x), Primitive::Long) => Constant::Int((*x as i64).into()),
        (Constant::Float(x), _) => return convert(&Constant::Int((*x as i32).into()), to),
        _ => return None,
    })
}

/// Applies an operator to operands of their promoted types. Integers are not yet wrapped, so that
/// the caller can see an overflow; [`convert`] wraps them.
pub fn exact(op: BinaryOp, ty: Primitive, a: &Constant, b: &Constant) -> Option<Constant> {
    match (a, b) {
        (Constant::Int(a), Constant::Int(b)) if is_comparison(op) => compare(op, a, b),
        (Constant::Float(a), Constant::Float(b)) if is_comparison(op) => compare(op, a, b),
        (Constant::Int(a), Constant::Int(b)) => integers(op, ty, *a, *b).map(Constant::Int),
        (Constant::Float(a), Constant::Float(b)) => {
            let result = match op {
                BinaryOp::Add => a + b,
                BinaryOp::Sub => a - b,
                BinaryOp::Mul => a * b,
                BinaryOp::Div => a / b,
                BinaryOp::Rem => a % b,
                _ => return None,
            };
            // A double is wide enough that rounding twice gives the float result.
            convert(&Constant::Float(result), ty)
        }
        (Constant::Bool(a), Constant::Bool(b)) => match op {
            BinaryOp::And | BinaryOp::BitAnd => Some(Constant::Bool(a & b)),
            BinaryOp::Or | BinaryOp::BitOr => Some(Constant::Bool(a | b)),
            BinaryOp::BitXor => Some(Constant::Bool(a ^ b)),
            _ => compare(op, a, b),
        },
        _ => None,
    }
}

fn compare<T: PartialOrd>(op: BinaryOp, a: &T, b: &T) -> Option<Constant> {
    Some(Constant::Bool(match op {
        BinaryOp::Lt => a < b,
        BinaryOp::Le => a <= b,
        BinaryOp::Gt => a > b,
        BinaryOp::Ge => a >= b,
        BinaryOp::Eq => a == b,
        BinaryOp::Ne => a != b,
        _ => return None,
    }))
}

fn integers(op: BinaryOp, ty: Primitive, a: i128, b: i128) -> Option<i128> {
    let bits = if ty == Primitive::Long { 64 } else { 32 };
    let distance = b & (bits - 1);
    let wrap = |n: i128| (n << (128 - bits)) >> (128 - bits);
    match op {
        BinaryOp::Add => a.checked_add(b),
        BinaryOp::Sub => a.checked_sub(b),
        BinaryOp::Mul => a.checked_mul(b),
        BinaryOp::Div => a.checked_div(b),
        BinaryOp::Rem => a.checked_rem(b),
        BinaryOp::BitAnd => Some(a & b),
        BinaryOp::BitOr => Some(a | b),
        BinaryOp::BitXor => Some(a ^ b),
        BinaryOp::Shl => Some(wrap(a << distance)),
        BinaryOp::Shr => Some(a >> distance),
        BinaryOp::UnsignedShr => Some(wrap((a & ((1 << bits) - 1)) >> distance)),
        _ => None,
    }
}

/// Unary minus, not yet wrapped.
pub fn negate(value: &Constant) -> Option<Constant> {
    match value {
        Constant::Int(n) => n.checked_neg().map(Constant::Int),
        Constant::Float(x) => Some(Constant::Float(-x)),
        _ => None,
    }
}

/// Joins two constants as strings. Gives up on a float whose digits Java might print otherwise.
pub fn concatenate(parts: [(&Constant, Option<Primitive>); 2]) -> Option<Constant> {
    let mut units: Vec<u16> = Vec::new();
    for part in parts {
        match part {
            (Constant::String(text), _) => units.extend(text),
            (Constant::Int(unit), Some(Primitive::Char)) => units.push(*unit as u16),
            (Constant::Int(n), _) => units.extend(n.to_string().encode_utf16()),
            (Constant::Bool(b), _) => units.extend(b.to_string().encode_utf16()),
            (Constant::Float(x), ty) if *x == 0.0 || (1e-3..1e7).contains(&x.abs()) => {
                let digits = match ty {
                    Some(Primitive::Float) => format!("{:?}", *x as f32),
                    _ => format!("{x:?}"),
                };
                units.extend(digits.encode_utf16());
            }
            _ => return None,
        }
    }
    Some(Constant::String(units.into()))
}

/// The type of a conditional whose branches are primitives, each perhaps a constant (JLS 15.25).
pub fn conditional_type(
    a: (Primitive, Option<&Constant>),
    b: (Primitive, Option<&Constant>),
) -> Option<Primitive> {
    let absorbs = |narrow: Primitive, (ty, value): (Primitive, Option<&Constant>)| {
        let is_narrow = matches!(narrow, Primitive::Byte | Primitive::Short | Primitive::Char);
        let fits = value.is_some_and(|value| convert(value, narrow).as_ref() == Some(value));
        (is_narrow && ty == Primitive::Int && fits)
            || (narrow == Primitive::Short && ty == Primitive::Byte)
    };
    if a.0 == b.0 || absorbs(a.0, b) {
        Some(a.0)
    } else if absorbs(b.0, a) {
        Some(b.0)
    } else {
        promote(a.0, b.0)
    }
}
