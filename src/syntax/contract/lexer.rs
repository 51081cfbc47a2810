//! Splits the inside of a contract comment into tokens.

use std::ops::Range;

use crate::syntax::scan::literal_length;
use crate::syntax::source::is_ignorable;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// A keyword or a name. A name in backticks keeps them, so that it equals no keyword.
    Word,
    Number,
    Quoted,
    /// An operator, a bracket, or a character that starts no token.
    Symbol,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: TokenKind,
    pub text: &'a str,
    pub start: usize,
    pub starts_line: bool,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    /// How it changes the number of open brackets.
    pub fn nesting(&self) -> isize {
        match self.text {
            "(" | "[" | "{" => 1,
            ")" | "]" | "}" => -1,
            _ => 0,
        }
    }
}

/// Longest first. A `>` always stands alone, because it may close type arguments.
const SYMBOLS: &[&str] = &[
    "<=!=>", "<==>", "==>", "<==", "*-*", "<<=", "**", "-*", "->", "?.", "..", "::", "==", "!=",
    "<=", "&&", "||", "++", "--", "<<", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=",
];

pub fn lex<'a>(text: &'a str, range: Range<usize>, tokens: &mut Vec<Token<'a>>) {
    let mut start = range.start;
    let content = text[range].trim_end_matches(|c: char| c == '@' || c.is_whitespace());
    let mut rest = content;
    let mut starts_line = true;
    while let Some(first) = rest.chars().next() {
        let length = if first.is_whitespace() || (first == '@' && starts_line) {
            starts_line |= first == '\n' || first == '\r';
            first.len_utf8()
        } else if rest.starts_with("//") {
            rest.find(['\n', '\r']).unwrap_or(rest.len())
        } else if rest.starts_with("/*")
            && let Some(close) = rest[2..].find("*/")
        {
            close + 4
        } else {
            let (kind, length) = token_at(rest, first);
            tokens.push(Token {
                kind,
                text: &rest[..length],
                start,
                starts_line,
            });
            starts_line = false;
            length
        };
        rest = &rest[length..];
        start += length;
    }
}

fn token_at(text: &str, first: char) -> (TokenKind, usize) {
    let bytes = text.as_bytes();
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    if is_digit(0) || (first == '.' && is_digit(1)) {
        (TokenKind::Number, number_length(bytes))
    } else if first.is_alphabetic() || first == '_' || first == '$' {
        (TokenKind::Word, word_length(text))
    } else if first == '`'
        && let length @ 1.. = word_length(&text[1..])
        && bytes.get(length + 1) == Some(&b'`')
    {
        (TokenKind::Word, length + 2)
    } else if matches!(first, '"' | '\'')
        && let Ok(length) = literal_length(bytes)
    {
        (TokenKind::Quoted, length)
    } else if matches!(first, '(' | ')' | ',' | ';') || (first == '?' && is_digit(2)) {
        (TokenKind::Symbol, 1)
    } else {
        let symbol = SYMBOLS.iter().find(|symbol| text.starts_with(**symbol));
        (
            TokenKind::Symbol,
            symbol.map_or(first.len_utf8(), |symbol| symbol.len()),
        )
    }
}

fn word_length(text: &str) -> usize {
    let is_part = |c: char| c.is_alphanumeric() || c == '_' || c == '$' || is_ignorable(c);
    text.find(|c| !is_part(c)).unwrap_or(text.len())
}

fn number_length(bytes: &[u8]) -> usize {
    let is_hex = bytes.get(1).is_some_and(|b| b.eq_ignore_ascii_case(&b'x'));
    let exponent = if is_hex { b'p' } else { b'e' };
    let goes_on = |at: usize| match bytes[at] {
        b'.' => bytes.get(at + 1) != Some(&b'.'),
        b'+' | b'-' => bytes[at - 1].eq_ignore_ascii_case(&exponent),
        byte => byte.is_ascii_alphanumeric() || byte == b'_',
    };
    (1..bytes.len())
        .find(|&at| !goes_on(at))
        .unwrap_or(bytes.len())
}
