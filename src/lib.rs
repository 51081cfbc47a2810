//! Proves multithreaded Java free of data races and true to its contracts.

pub mod cli;
pub mod diagnostic;
pub mod driver;
pub mod infer;
pub mod ir;
pub mod lower;
pub mod project;
pub mod report;
pub mod resolve;
pub mod smt;
pub mod syntax;
pub mod verify;
