//! A file's text with its Unicode escapes translated (JLS 3.3), and the way back.

use std::borrow::Cow;

use super::ast::Ident;
use crate::diagnostic::{FileId, Span};

pub struct Source<'a> {
    pub file: FileId,
    pub text: Cow<'a, str>,
    /// After each escape: the offset in `text`, and the same place in the original.
    anchors: Vec<(usize, usize)>,
    /// Of generated text, the span that stands for every part of it.
    pub origin: Option<Span>,
}

impl<'a> Source<'a> {
    /// Escapes of surrogates, which a `str` cannot hold, are left for the reader of literals.
    pub fn new(file: FileId, original: &'a str) -> Self {
        let mut text = String::new();
        let mut anchors = Vec::new();
        let mut copied = 0;
        for (at, _) in original.match_indices("\\u") {
            let before = original[copied..at].bytes().rev();
            let is_escaped = before.take_while(|&b| b == b'\\').count() % 2 == 1;
            if !is_escaped
                && let Some((unit, length)) = unicode_escape(&original[at + 1..])
                && let Some(translated) = char::from_u32(unit.into())
            {
                text.push_str(&original[copied..at]);
                text.push(translated);
                copied = at + 1 + length;
                anchors.push((text.len(), copied));
            }
        }
        let text = if anchors.is_empty() {
            Cow::Borrowed(original)
        } else {
            Cow::Owned(text + &original[copied..])
        };
        Source {
            file,
            text,
            anchors,
            origin: None,
        }
    }

    pub fn span(&self, start: usize, end: usize) -> Span {
        self.origin.unwrap_or_else(|| Span {
            file: self.file,
            start: self.original_offset(start),
            end: self.original_offset(end),
        })
    }

    fn original_offset(&self, offset: usize) -> u32 {
        let passed = self.anchors.partition_point(|&(at, _)| at <= offset);
        let (at, original) = self.anchors[..passed].last().copied().unwrap_or((0, 0));
        (original + offset - at) as u32
    }

    pub fn slice(&self, start: usize, end: usize) -> &str {
        self.text.get(start..end).unwrap_or_default()
    }
}

/// The code unit and the length of `u0041` at the start of `text`.
pub fn unicode_escape(text: &str) -> Option<(u16, usize)> {
    let rest = text.strip_prefix('u')?.trim_start_matches('u');
    let digits = rest
        .get(..4)
        .filter(|d| d.bytes().all(|b| b.is_ascii_hexdigit()))?;
    let unit = u16::from_str_radix(digits, 16).ok()?;
    Some((unit, text.len() - rest.len() + 4))
}

/// Java takes two names that differ only in ignorable characters to be the same (JLS 3.8).
pub fn identifier(text: &str, span: Span) -> Ident {
    let text = if text.bytes().all(|b| b.is_ascii_graphic()) {
        text.into()
    } else {
        text.replace(is_ignorable, "").into()
    };
    Ident { text, span }
}

pub fn is_ignorable(c: char) -> bool {
    matches!(u32::from(c),
        0..=8 | 0xE..=0x1B | 0x7F..=0x9F | 0xAD | 0x600..=0x605 | 0x61C | 0x6DD | 0x70F
        | 0x890..=0x891 | 0x8E2 | 0x180E | 0x200B..=0x200F | 0x202A..=0x202E | 0x2060..=0x2064
        | 0x2066..=0x206F | 0xFEFF | 0xFFF9..=0xFFFB)
}

/// The text with its names as javac reads them, if that is another.
pub fn with_plain_names(text: &str) -> Option<String> {
    let is_odd = text.contains("\\u") || text.contains(is_ignorable);
    is_odd.then(|| Source::new(FileId(0), text).text.replace(is_ignorable, ""))
}
