//! Proves multithreaded Java free of data races and true to its contracts.

pub mod diagnostic;
pub mod syntax;
