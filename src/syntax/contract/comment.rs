//! Tells contract comments from pragmas, commented-out annotations and prose.

use super::keywords;
use super::lexer::{Token, TokenKind};

#[derive(Clone, Copy)]
pub struct Comment<'a> {
    /// Without `//`, `/*` and `*/`.
    pub text: &'a str,
    pub start: usize,
    pub is_block: bool,
}

/// Keywords that no documentation tool or annotation uses as a tag.
const UNMISTAKABLE: &[&str] = &[
    "requires",
    "ensures",
    "assert",
    "loop_invariant",
    "lock_invariant",
    "context_everywhere",
];

impl Comment<'_> {
    /// `continues` says that the contract comment before it stopped in the middle of a clause.
    pub fn is_contract(&self, continues: bool) -> bool {
        let Some(marked) = self.text.trim_start_matches([' ', '\t']).strip_prefix('@') else {
            return false;
        };
        let is_exact = self.text.starts_with('@');
        if continues && (is_exact || !self.is_block) {
            return true;
        }
        let is_padding = |c: char| c.is_whitespace() || c == '@';
        let content = marked.trim_matches(is_padding);
        let word_end = content.find(|c: char| !c.is_alphanumeric() && c != '_');
        let (word, rest) = content.split_at(word_end.unwrap_or(content.len()));
        let is_tag = !marked.starts_with(is_padding);
        let is_closed = self.is_block && marked.trim_end().ends_with('@');
        let code = content.split("//").next().unwrap_or_default().trim_end();
        let ends_clause = code.ends_with(';') || content.ends_with(';');

        let is_ghost_line = !is_tag && (code.ends_with(['{', '}']) && is_exact || word == "else");

        if word.is_empty() {
            // `//@{` and `//@}` are Doxygen's, and a row of dashes is a ruler.
            let says_something = content.contains(|c: char| c.is_alphanumeric() || c == ';');
            let goes_on = content.starts_with(['*', '&', '|', '=', '?', ':', '+', '-', '.', '(']);
            return is_ghost_line
                || says_something && (is_exact || is_closed || ends_clause || goes_on);
        }
        if is_closed || is_ghost_line {
            return true;
        }
        if is_tag && word == "see" {
            // Javadoc's tag is one letter from `set`, and may quote code.
            return false;
        }
        if keywords::is_keyword(word) {
            let is_whole = rest.is_empty() && keywords::contract_modifier(word).is_some();
            let is_plain = if is_tag {
                UNMISTAKABLE.contains(&word) && !self.is_block
            } else {
                keywords::is_supported(word)
            };
            let is_marked = is_exact && (!is_tag || keywords::is_supported(word));
            return is_marked || is_plain || is_whole || ends_clause || self.declares(rest);
        }
        if is_tag && word.starts_with(char::is_uppercase) {
            return ends_clause && UNMISTAKABLE.contains(&word.to_lowercase().as_str());
        }
        let is_spaced_contract = is_exact && !is_tag;
        if keywords::nearest(word).is_some() {
            return ends_clause || (is_spaced_contract && !word.starts_with(char::is_uppercase));
        }
        is_spaced_contract && ends_clause
    }

    /// Whether a line such as `// @ private resource p() =` goes on to a keyword of ours.
    fn declares(&self, rest: &str) -> bool {
        let mut words = rest.split_whitespace();
        let first = words.find(|word| keywords::java_modifier(word).is_none());
        !self.is_block && first.is_some_and(keywords::is_supported)
    }
}

/// Whether a clause that has got as far as `last` must go on.
pub fn is_unfinished(last: &Token) -> bool {
    let is_modifier = last.kind == TokenKind::Word
        && (keywords::contract_modifier(last.text).is_some() && last.text != "ghost"
            || keywords::IDLE_MODIFIERS.contains(&last.text));
    !is_modifier && !matches!(last.text, ";" | "}")
}
