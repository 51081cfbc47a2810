//! Proves multithreaded Java free of data races and true to its contracts.

pub mod diagnostic;
pub mod ir;
pub mod lower;
pub mod syntax;
