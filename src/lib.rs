//! Proves multithreaded Java free of data races and true to its contracts.

mod annotate;
mod cache;
mod classpath;
pub mod cli;
mod confine;
mod diagnostic;
mod driver;
mod explain;
mod facts;
mod git;
mod infer;
mod interpret;
mod ir;
mod limit;
mod lombok;
mod lower;
mod project;
mod report;
mod resolve;
mod smt;
mod survey;
mod syntax;
mod verify;
