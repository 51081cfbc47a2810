//! Separates a file into Java code and contract comments.
//!
//! The grammar ends comments and text blocks in other places than javac does, so it is shown
//! neither: comments are blanked and the contents of literals masked, with every offset kept.

use super::MAX_NESTING;
use super::contract::{Comment, Token, TokenKind, is_unfinished, lex};

/// Contract comments with no Java token between them.
pub struct Run<'a> {
    /// The end of the Java token before it.
    pub after: usize,
    /// The start of the Java token after it.
    pub before: usize,
    /// Never empty.
    pub tokens: Vec<Token<'a>>,
}

pub struct Scan<'a> {
    pub code: Vec<u8>,
    pub runs: Vec<Run<'a>>,
    /// Where brackets first nest past the limit.
    pub too_deep: Option<usize>,
}

/// Stands for an unclosed comment or literal, since the grammar accepts it nowhere.
pub const UNCLOSED: u8 = b'#';

pub fn scan(text: &str) -> Scan<'_> {
    let bytes = text.as_bytes();
    let mut scan = Scan {
        code: bytes.to_vec(),
        runs: Vec::new(),
        too_deep: None,
    };
    let mut pending = Pending::default();
    let (mut at, mut token_end, mut depth) = (0, 0, 0_usize);
    while let Some(&byte) = bytes.get(at) {
        if matches!(byte, b' ' | b'\t' | b'\n' | b'\r' | 0x0C) || bytes[at..] == [0x1A] {
            scan.code[at] = b' ';
            at += 1;
            continue;
        }
        let opens_comment = byte == b'/' && matches!(bytes.get(at + 1), Some(b'/' | b'*'));
        if opens_comment && let Some((comment, end)) = comment_at(text, at) {
            pending.add(text, comment);
            scan.code[at..end].fill(b' ');
            at = end;
            continue;
        }
        if !pending.tokens.is_empty() {
            scan.runs.push(pending.finish(token_end, at));
        }
        let mut end = at + 1;
        match byte {
            b'/' if opens_comment => {
                end = bytes.len();
                mask_unclosed(&mut scan.code[at..end]);
            }
            b'"' | b'\'' => end = mask_literal(bytes, &mut scan.code, at),
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if MAX_NESTING.check(depth).is_err() {
            scan.too_deep.get_or_insert(at);
        }
        (at, token_end) = (end, end);
    }
    if !pending.tokens.is_empty() {
        scan.runs.push(pending.finish(token_end, at));
    }
    scan
}

/// The run that is being gathered.
#[derive(Default)]
struct Pending<'a> {
    tokens: Vec<Token<'a>>,
    open_brackets: isize,
}

impl<'a> Pending<'a> {
    fn add(&mut self, text: &'a str, comment: Comment<'a>) {
        let continues = self.open_brackets > 0 || self.tokens.last().is_some_and(is_unfinished);
        if comment.is_contract(continues) {
            let known = self.tokens.len();
            lex(
                text,
                comment.start..comment.start + comment.text.len(),
                &mut self.tokens,
            );
            let symbols = self.tokens[known..]
                .iter()
                .filter(|t| t.kind == TokenKind::Symbol);
            self.open_brackets += symbols.map(Token::nesting).sum::<isize>();
        }
    }

    fn finish(&mut self, after: usize, before: usize) -> Run<'a> {
        let tokens = std::mem::take(self).tokens;
        Run {
            after,
            before,
            tokens,
        }
    }
}

/// The comment that opens at `at` and its end, unless it is never closed.
fn comment_at(text: &str, at: usize) -> Option<(Comment<'_>, usize)> {
    let start = at + 2;
    let rest = &text[start..];
    let is_block = text.as_bytes()[at + 1] == b'*';
    let (length, closer) = if is_block {
        (rest.find("*/")?, 2)
    } else {
        let line_end = rest.bytes().position(|b| b == b'\n' || b == b'\r');
        (line_end.unwrap_or(rest.len()), 0)
    };
    let text = &rest[..length];
    Some((
        Comment {
            text,
            start,
            is_block,
        },
        start + length + closer,
    ))
}

/// Turns the literal at `at` into a one-line literal of `x`s, and gives its end.
fn mask_literal(bytes: &[u8], code: &mut [u8], at: usize) -> usize {
    let length = literal_length(&bytes[at..]);
    let (Ok(end) | Err(end)) = length.map(|n| at + n).map_err(|n| at + n);
    match length {
        Ok(_) => code[at + 1..end - 1].fill(b'x'),
        Err(_) => mask_unclosed(&mut code[at..end]),
    }
    end
}

fn mask_unclosed(code: &mut [u8]) {
    code.fill(b' ');
    code[0] = UNCLOSED;
}

/// The length of the quoted literal that `bytes` starts with, or how far an unclosed one runs.
pub fn literal_length(bytes: &[u8]) -> Result<usize, usize> {
    let is_block = bytes.starts_with(b"\"\"\"");
    let quote = &bytes[..if is_block { 3 } else { 1 }];
    let mut at = quote.len();
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b'\n' | b'\r' if !is_block => return Err(at),
            b'\\' if matches!(bytes.get(at + 1), Some(b'\\' | b'"' | b'\'')) => at += 2,
            _ if bytes[at..].starts_with(quote) => return Ok(at + quote.len()),
            _ => at += 1,
        }
    }
    Err(at)
}
