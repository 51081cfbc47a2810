//! Java and its contract comments, read into one tree.

pub mod ast;

/// The deepest tree that is read. Passes recurse on trees, so they need a large stack.
pub const MAX_DEPTH: usize = 8_000;
