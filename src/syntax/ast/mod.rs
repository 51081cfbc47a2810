//! One owned tree for Java and its contracts.
//!
//! Parentheses leave no node. Chains (`a + b + c`, `else if`) nest, at most
//! [`MAX_DEPTH`](super::MAX_DEPTH) deep.

mod decl;
mod expr;
mod stmt;
mod types;

pub use decl::*;
pub use expr::*;
pub use stmt::*;
pub use types::*;

use crate::diagnostic::Span;

/// A name, without backticks and with Unicode escapes translated.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ident {
    pub text: Box<str>,
    pub span: Span,
}

impl Ident {
    pub fn as_str(&self) -> &str {
        &self.text
    }
}
