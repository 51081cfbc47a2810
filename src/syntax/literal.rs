//! The values of literals (JLS 3.10). `None` means that the text is no valid literal.

use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};

use super::ast::Literal;
use super::source::unicode_escape;
use crate::limit::Limit;

/// Longer numbers would take quadratic time to read.
const MAX_DIGITS: Limit = Limit::new(2_000);

/// A decimal integer that does not fit its type comes back as [`Literal::Big`].
pub fn number(text: &str) -> Option<Literal> {
    if let Ok(small) = text.parse::<i32>()
        && (text.len() == 1 || !text.starts_with('0'))
    {
        return Some(Literal::Int(small));
    }
    if MAX_DIGITS.check(text.len()).is_err() || text.ends_with('_') {
        return None;
    }
    let text = text.replace('_', "").to_ascii_lowercase();
    if let Some(hex) = text.strip_prefix("0x") {
        return if hex.contains('p') {
            hex_float(hex)
        } else {
            integer(hex, 16)
        };
    }
    if let Some(binary) = text.strip_prefix("0b") {
        integer(binary, 2)
    } else if let Some(float) = text.strip_suffix('f') {
        float
            .parse()
            .ok()
            .filter(|x: &f32| x.is_finite())
            .map(Literal::Float)
    } else if text.contains(['.', 'e', 'd']) {
        let double = text.strip_suffix('d').unwrap_or(&text);
        double
            .parse()
            .ok()
            .filter(|x: &f64| x.is_finite())
            .map(Literal::Double)
    } else {
        integer(&text, if text.starts_with('0') { 8 } else { 10 })
    }
}

fn integer(text: &str, radix: u32) -> Option<Literal> {
    let digits = text.strip_suffix('l');
    let value = BigInt::parse_bytes(digits.unwrap_or(text).as_bytes(), radix)?;
    let fitted = match (digits.is_some(), radix) {
        (false, 10) => value.to_i32().map(Literal::Int),
        (true, 10) => value.to_i64().map(Literal::Long),
        (false, _) => Some(Literal::Int(value.to_u32()?.cast_signed())),
        (true, _) => Some(Literal::Long(value.to_u64()?.cast_signed())),
    };
    Some(fitted.unwrap_or_else(|| Literal::Big(Box::new(value))))
}

/// `2147483648` and `9223372036854775808L`, which Java allows only after a minus, with that minus.
pub fn negated_minimum(text: &str) -> Option<Literal> {
    match text.replace('_', "").as_str() {
        "2147483648" => Some(Literal::Int(i32::MIN)),
        "9223372036854775808L" | "9223372036854775808l" => Some(Literal::Long(i64::MIN)),
        _ => None,
    }
}

fn hex_float(text: &str) -> Option<Literal> {
    let (digits, exponent) = text.split_once('p')?;
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let mantissa = BigUint::parse_bytes([whole, fraction].concat().as_bytes(), 16)?;
    let written: i32 = exponent.trim_end_matches(['f', 'd']).parse().ok()?;
    let scale = i64::from(written) - 4 * fraction.len() as i64;
    if exponent.ends_with('f') {
        let value = round_to_even(mantissa, scale, 24, -149)? as f32;
        value.is_finite().then_some(Literal::Float(value))
    } else {
        let value = round_to_even(mantissa, scale, 53, -1074)?;
        value.is_finite().then_some(Literal::Double(value))
    }
}

/// `mantissa * 2^scale`, rounded once to `precision` bits, none of them below `2^least`.
fn round_to_even(mantissa: BigUint, scale: i64, precision: i64, least: i64) -> Option<f64> {
    if mantissa.is_zero() {
        return Some(0.0);
    }
    let dropped = (mantissa.bits() as i64 - precision)
        .max(least - scale)
        .max(0) as u64;
    let mut kept = (&mantissa >> dropped).to_u64()?;
    if dropped > 0 && mantissa.bit(dropped - 1) {
        let is_tie = mantissa.trailing_zeros() == Some(dropped - 1);
        kept += if is_tie { kept & 1 } else { 1 };
    }
    // Two normal powers of two keep the product exact when the result is subnormal.
    let scale = scale + dropped as i64;
    let power = |n: i64| f64::from_bits(((n.clamp(-1022, 1023) + 1023) as u64) << 52);
    Some(kept as f64 * power(scale / 2) * power(scale - scale / 2))
}

/// A character literal, string literal or text block, with its quotes.
pub fn quoted(text: &str) -> Option<Literal> {
    if let Some(block) = text.strip_prefix("\"\"\"") {
        let content = strip_indentation(block.strip_suffix("\"\"\"")?)?;
        return Some(Literal::String(unescape(&content)?.into()));
    }
    let units = unescape(text.get(1..text.len().checked_sub(1)?)?)?;
    match (text.starts_with('"'), units.as_slice()) {
        (true, _) => Some(Literal::String(units.into())),
        (false, &[unit]) => Some(Literal::Char(unit)),
        (false, _) => None,
    }
}

fn strip_indentation(block: &str) -> Option<String> {
    let block = block.replace("\r\n", "\n").replace('\r', "\n");
    let (opening, content) = block.split_once('\n')?;
    if !opening.chars().all(is_java_space) {
        return None;
    }
    let lines: Vec<&str> = content.split('\n').collect();
    let last = lines.len() - 1;
    let indentation = (lines.iter().enumerate())
        .filter(|&(i, line)| i == last || !line.chars().all(is_java_space))
        .map(|(_, line)| line.chars().take_while(|&c| is_java_space(c)).count())
        .min()?;
    let strip = |line: &&str| {
        line.trim_end_matches(is_java_space)
            .chars()
            .skip(indentation)
            .collect()
    };
    Some(lines.iter().map(strip).collect::<Vec<String>>().join("\n"))
}

/// `Character.isWhitespace`.
fn is_java_space(c: char) -> bool {
    let is_excluded = matches!(c, '\u{85}' | '\u{A0}' | '\u{2007}' | '\u{202F}');
    (c.is_whitespace() && !is_excluded) || ('\u{1C}'..='\u{1F}').contains(&c)
}

fn unescape(mut text: &str) -> Option<Vec<u16>> {
    let mut units = Vec::with_capacity(text.len());
    while let Some((plain, escape)) = text.split_once('\\') {
        units.extend(plain.encode_utf16());
        let first = *escape.as_bytes().first()?;
        let (unit, length) = match first {
            b'\n' => {
                text = &escape[1..];
                continue;
            }
            b'b' => (8, 1),
            b't' => (9, 1),
            b'n' => (10, 1),
            b'f' => (12, 1),
            b'r' => (13, 1),
            b's' => (32, 1),
            b'"' | b'\'' | b'\\' => (first.into(), 1),
            b'0'..=b'7' => {
                let digits = escape.bytes().take(if first <= b'3' { 3 } else { 2 });
                let length = digits.take_while(|b| (b'0'..=b'7').contains(b)).count();
                (u16::from_str_radix(&escape[..length], 8).ok()?, length)
            }
            _ => unicode_escape(escape)?,
        };
        units.push(unit);
        text = &escape[length..];
    }
    units.extend(text.encode_utf16());
    Some(units)
}
