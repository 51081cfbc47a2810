//! The parser of contract comments: a token cursor here, and the grammar in the submodules.

mod comment;
mod decl;
mod expr;
pub mod keywords;
mod lexer;
mod primary;
mod stmt;
mod types;

pub use comment::{Comment, is_unfinished};
pub use decl::{Declaration, Prefix};
pub use expr::{binary_operator, join};
pub use lexer::{Token, TokenKind, lex};
pub use stmt::{LoopClauses, Statement};

use super::ast::Ident;
use super::source::{Source, identifier};
use super::{MAX_DEPTH, MAX_NESTING, Parsed, syntax_error, unsupported};
use crate::diagnostic::{Diagnostic, Span};

pub struct Parser<'a> {
    source: &'a Source<'a>,
    tokens: Vec<Token<'a>>,
    at: usize,
    nesting: usize,
    /// Operators read in this clause; they bound the depth of its tree.
    links: usize,
    pub warnings: Vec<Diagnostic>,
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a Source<'a>, tokens: Vec<Token<'a>>) -> Self {
        Parser {
            source,
            tokens,
            at: 0,
            nesting: 0,
            links: 0,
            warnings: Vec::new(),
        }
    }

    /// Reads all the tokens with `rule`.
    pub fn whole<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let result = rule(self)?;
        if self.is_done() {
            Ok(result)
        } else {
            Err(self.expected("the end of the comment"))
        }
    }

    fn ahead(&self, distance: usize) -> Token<'a> {
        self.tokens
            .get(self.at + distance)
            .copied()
            .unwrap_or_else(|| Token {
                kind: TokenKind::End,
                text: "",
                start: self.tokens.last().map_or(0, Token::end),
                starts_line: false,
            })
    }

    fn peek(&self) -> &'a str {
        self.ahead(0).text
    }

    fn is_done(&self) -> bool {
        self.at >= self.tokens.len()
    }

    fn bump(&mut self) -> Span {
        let span = self.here();
        self.at = self.tokens.len().min(self.at + 1);
        span
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.peek() == text;
        self.at += usize::from(found);
        found
    }

    fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) {
            Ok(())
        } else {
            Err(self.expected(&format!("`{text}`")))
        }
    }

    fn expected(&self, what: &str) -> Box<Diagnostic> {
        let token = self.ahead(0);
        // What is missing at the end of a line is reported there, not on the next line.
        let is_late = self.is_done() || (token.starts_line && what.starts_with('`'));
        let span = if is_late {
            self.previous()
        } else {
            self.here()
        };
        let found = match token.kind {
            TokenKind::End => "the end of the contract".to_owned(),
            _ => format!("`{}`", token.text),
        };
        syntax_error(span, format!("expected {what}, found {found}"))
    }

    fn here(&self) -> Span {
        let token = self.ahead(0);
        self.source.span(token.start, token.end())
    }

    fn previous(&self) -> Span {
        match self.tokens[..self.at].last() {
            Some(token) => self.source.span(token.start, token.end()),
            None => self.here(),
        }
    }

    fn since(&self, start: Span) -> Span {
        start.to(self.previous())
    }

    fn at_name(&self) -> bool {
        self.ahead(0).kind == TokenKind::Word && !keywords::is_reserved(self.peek())
    }

    fn name(&mut self) -> Parsed<Ident> {
        if !self.at_name() {
            return Err(self.expected("a name"));
        }
        let text = self.peek().trim_matches('`');
        Ok(identifier(text, self.bump()))
    }

    /// One or more, with commas between them.
    fn separated<T>(&mut self, mut rule: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = vec![rule(self)?];
        while self.eat(",") {
            items.push(rule(self)?);
        }
        Ok(items)
    }

    /// Any number, with commas between them and brackets around them.
    fn bracketed<T>(
        &mut self,
        [open, close]: [&str; 2],
        rule: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        self.expect(open)?;
        let items = if self.peek() == close {
            Vec::new()
        } else {
            self.separated(rule)?
        };
        self.expect(close)?;
        Ok(items)
    }

    /// Tries `rule`, and goes back if it gives nothing.
    fn attempt<T>(&mut self, rule: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.at;
        let result = rule(self);
        if result.is_none() {
            self.at = start;
        }
        result
    }

    fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if MAX_NESTING.check(self.nesting + 1).is_err() {
            let what = format!("a contract nested more than {MAX_NESTING} deep");
            return Err(unsupported(self.here(), what));
        }
        self.nesting += 1;
        let result = rule(self);
        self.nesting -= 1;
        result
    }

    fn link(&mut self) -> Parsed<()> {
        self.links += 1;
        if MAX_DEPTH.check(self.links).is_err() {
            let what = format!("a clause with more than {MAX_DEPTH} operators");
            return Err(unsupported(self.here(), what));
        }
        Ok(())
    }

    /// Moves past the broken item that began at token `start`. Says whether its end was found:
    /// if not, it may have swallowed clauses that were meant for something else.
    fn recover(&mut self, start: usize) -> bool {
        let (mut brackets, mut braces) = (0, 0);
        for (at, token) in self.tokens.iter().enumerate().skip(start) {
            let starts_item = token.starts_line && keywords::is_keyword(token.text);
            if at > start && braces <= 0 && starts_item {
                self.at = at;
                return true;
            }
            brackets += token.nesting();
            if matches!(token.text, "{" | "}") {
                braces += token.nesting();
            }
            if token.text == ";" && brackets <= 0 {
                self.at = at + 1;
                return true;
            }
        }
        self.at = self.tokens.len();
        braces <= 0 && self.tokens[start..].iter().all(|token| token.text != ";")
            || self.tokens.last().is_some_and(|token| token.text == "}")
    }

    /// The error for a word that starts nothing that may stand here.
    fn misplaced(&self, wanted: &str) -> Box<Diagnostic> {
        let (word, span) = (self.peek(), self.here());
        if keywords::UNSUPPORTED.contains(&word) {
            return unsupported(span, format!("`{word}`"));
        }
        if self.ahead(0).kind != TokenKind::Word {
            return self.expected(wanted);
        }
        let lists = [
            (keywords::METHOD_CLAUSES, "before a method or constructor"),
            (keywords::LOOP_CLAUSES, "before a loop"),
            (keywords::DECLARATIONS, "among the members of a class"),
            (keywords::STATEMENTS, "among the statements of a block"),
        ];
        if let Some((_, place)) = lists.iter().find(|(words, _)| words.contains(&word)) {
            return syntax_error(span, format!("`{word}` belongs {place}"));
        }
        match keywords::nearest(word).filter(|&keyword| keyword != word) {
            Some(keyword) => {
                let error = syntax_error(span, format!("`{word}` is not a contract keyword"));
                Box::new(error.with_help(format!("did you mean `{keyword}`?")))
            }
            None => self.expected(wanted),
        }
    }
}
