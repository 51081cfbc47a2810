//! Resolved Java to the core language.

use crate::ir::{IntegerMode, Program};
use crate::syntax::ast;

/// One parsed file.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub ast: &'a ast::File,
    pub module: u32,
    pub is_library: bool,
}

/// Lowers every member of every file.
pub fn program(_files: &[Input], _integers: IntegerMode) -> Program {
    Program::default()
}
