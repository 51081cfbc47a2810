//! Java's arithmetic (JLS 5.1.3, 15.15 to 15.22), and how it prints numbers.

use super::heap::Value;
use crate::ir::{Arithmetic, Bitwise, Comparison, IntType, Numeric, Op, Type};

/// The value of an operator that touches no object. It is `Unknown` for any other operator, for an
/// unknown operand, for a division by zero, and for a contract's integer beyond 64 bits.
pub fn compute(op: &Op, operands: &[Value]) -> Value {
    use Value::{Bool, Float, Int, Unknown};
    match (op, operands) {
        (Op::Not, &[Bool(a)]) => Bool(!a),
        (Op::And, &[Bool(a), Bool(b)]) => Bool(a & b),
        (Op::Or, &[Bool(a), Bool(b)]) => Bool(a | b),
        (Op::Xor, &[Bool(a), Bool(b)]) => Bool(a ^ b),
        (Op::Same, [Unknown | Float(_), _] | [_, Unknown | Float(_)]) => Unknown,
        (Op::Same, [a, b]) => Bool(a == b),
        (Op::Compare(_, Numeric::Frac) | Op::Arithmetic(_, Numeric::Frac), _) => Unknown,
        (Op::Compare(how, _), &[Int(a), Int(b)]) => Bool(compare(*how, a, b)),
        (Op::Compare(how, _), &[Float(a), Float(b)]) => Bool(compare(*how, a, b)),
        (Op::Arithmetic(Arithmetic::Neg, _), &[Float(a)]) => Float(-a),
        (Op::Arithmetic(how, width), &[Int(b)]) => integer(*how, *width, 0, b),
        (Op::Arithmetic(how, width), &[Int(a), Int(b)]) => integer(*how, *width, a, b),
        (Op::Arithmetic(how, width), &[Float(a), Float(b)]) => floating(*how, *width, a, b),
        (Op::Bitwise(how, width), &[Int(a), Int(b)]) => Int(bitwise(*how, *width, a, b)),
        (Op::NarrowBack(to), &[value]) => convert(value, &Type::Int(*to)),
        (Op::Convert { to, .. }, &[value]) => convert(value, to),
        _ => Unknown,
    }
}

fn compare<T: PartialOrd>(how: Comparison, a: T, b: T) -> bool {
    match how {
        Comparison::Less => a < b,
        Comparison::LessEqual => a <= b,
        Comparison::Greater => a > b,
        Comparison::GreaterEqual => a >= b,
        Comparison::Equal => a == b,
    }
}

fn integer(how: Arithmetic, width: Numeric, a: i64, b: i64) -> Value {
    let (a, b) = (i128::from(a), i128::from(b));
    let exact = match how {
        Arithmetic::Add => a + b,
        Arithmetic::Sub | Arithmetic::Neg => a - b,
        Arithmetic::Mul => a * b,
        Arithmetic::Div | Arithmetic::Rem if b == 0 => return Value::Unknown,
        Arithmetic::Div => a / b,
        Arithmetic::Rem => a % b,
    };
    match width {
        Numeric::Int => Value::Int(i64::from(exact as i32)),
        Numeric::Long => Value::Int(exact as i64),
        _ => i64::try_from(exact).map_or(Value::Unknown, Value::Int),
    }
}

/// A `double` has so many more digits than a `float` that rounding twice does no harm here.
fn floating(how: Arithmetic, width: Numeric, a: f64, b: f64) -> Value {
    let wide = match how {
        Arithmetic::Add => a + b,
        Arithmetic::Sub | Arithmetic::Neg => a - b,
        Arithmetic::Mul => a * b,
        Arithmetic::Div => a / b,
        Arithmetic::Rem => a % b,
    };
    Value::Float(match width {
        Numeric::Float => f64::from(wide as f32),
        _ => wide,
    })
}

fn bitwise(how: Bitwise, width: Numeric, a: i64, b: i64) -> i64 {
    let is_int = width == Numeric::Int;
    let distance = b & if is_int { 31 } else { 63 };
    let wide = match how {
        Bitwise::And => a & b,
        Bitwise::Or => a | b,
        Bitwise::Xor => a ^ b,
        Bitwise::Shl => a << distance,
        Bitwise::Shr => a >> distance,
        Bitwise::UnsignedShr if is_int => i64::from(a as u32 >> distance),
        Bitwise::UnsignedShr => (a as u64 >> distance) as i64,
    };
    if is_int { i64::from(wide as i32) } else { wide }
}

pub fn convert(value: Value, to: &Type) -> Value {
    match (value, to) {
        (Value::Int(number), Type::Int(width)) => Value::Int(match width {
            IntType::Byte => i64::from(number as i8),
            IntType::Short => i64::from(number as i16),
            IntType::Char => i64::from(number as u16),
            IntType::Int => i64::from(number as i32),
            IntType::Long | IntType::Math => number,
        }),
        (Value::Int(number), Type::Float) => Value::Float(f64::from(number as f32)),
        (Value::Int(number), Type::Double) => Value::Float(number as f64),
        (Value::Float(_), Type::Int(IntType::Math)) => Value::Unknown,
        (Value::Float(number), Type::Int(IntType::Long)) => Value::Int(number as i64),
        (Value::Float(number), Type::Int(_)) => convert(Value::Int(i64::from(number as i32)), to),
        (Value::Float(number), Type::Float) => Value::Float(f64::from(number as f32)),
        (Value::Float(_), Type::Double) => value,
        _ => Value::Unknown,
    }
}

/// As `Double.toString` or `Float.toString`.
pub fn floating_text(number: f64, is_float: bool) -> String {
    if !number.is_finite() {
        return number.to_string().replace("inf", "Infinity");
    }
    let is_plain = number == 0.0 || (1e-3..1e7).contains(&number.abs());
    let text = match (is_plain, is_float) {
        (true, true) => format!("{}", number as f32),
        (true, false) => format!("{number}"),
        (false, true) => format!("{:E}", number as f32),
        (false, false) => format!("{number:E}"),
    };
    let (digits, exponent) = text.split_at(text.find('E').unwrap_or(text.len()));
    let fraction = if digits.contains('.') { "" } else { ".0" };
    format!("{digits}{fraction}{exponent}")
}
