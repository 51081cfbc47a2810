//! Java and its contract comments, read into one tree.
//!
//! `scan` cuts the comments out, tree-sitter parses what is left, and `java` builds the tree,
//! asking `contract` to read each contract comment where it expects one. A contract comment that
//! nothing asks for is an error.

pub mod ast;
mod contract;
mod java;
mod literal;
mod scan;
mod source;
#[cfg(test)]
mod tests;

pub use source::with_plain_names;

use crate::diagnostic::{Code, Diagnostic, FileId, Span};
use crate::limit::Limit;
use source::Source;

/// The deepest tree that is read. Passes recurse on trees, so they need a stack of [`STACK_SIZE`].
pub const MAX_DEPTH: Limit = Limit::new(8_000);
pub const STACK_SIZE: usize = 256 << 20;
/// How deep brackets of any kind may nest.
pub const MAX_NESTING: Limit = Limit::new(500);
const MAX_MEBIBYTES: Limit = Limit::new(32);

type Parsed<T> = Result<T, Box<Diagnostic>>;

/// Reads one file. Whatever goes wrong is a diagnostic on the file or on one of its members.
pub fn parse(file: FileId, text: &str) -> ast::File {
    if MAX_MEBIBYTES.check(text.len().div_ceil(1 << 20)).is_err() {
        let span = Span {
            file,
            start: 0,
            end: 0,
        };
        let message = format!("the file is larger than {MAX_MEBIBYTES} MiB");
        return refusal(span, message, false);
    }
    let source = Source::new(file, text);
    java::read(&source, scan::scan(&source.text))
}

/// Reads text that stands in no file. Every span in the tree is `origin`.
pub fn parse_generated(text: &str, origin: Span) -> ast::File {
    let mut source = Source::new(origin.file, text);
    source.origin = Some(origin);
    java::read(&source, scan::scan(&source.text))
}

/// A file that is past a limit, and so is not read at all.
fn refusal(span: Span, message: String, has_contracts: bool) -> ast::File {
    let diagnostic = Diagnostic::error(Code::Unsupported, span, message)
        .with_note("nothing in this file was checked")
        .with_help("split the code up, or list the file under `exclude` in jverify.toml");
    ast::File {
        id: span.file,
        has_contracts,
        diagnostics: vec![diagnostic],
        ..ast::File::default()
    }
}

fn syntax_error(span: Span, message: impl Into<String>) -> Box<Diagnostic> {
    Box::new(Diagnostic::error(Code::Syntax, span, message))
}

fn unsupported(span: Span, what: impl std::fmt::Display) -> Box<Diagnostic> {
    let message = format!("{what} is not supported");
    Box::new(Diagnostic::error(Code::Unsupported, span, message))
}
