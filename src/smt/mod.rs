//! Interned terms, a simplifier and the solver. The only user of Z3, which it asks last.

mod arithmetic;
mod axioms;
mod cases;
mod collections;
mod elimination;
mod facts;
mod logic;
mod number;
mod path;
mod prover;
mod ranges;
mod solver;
mod substitute;
mod table;
mod term;
#[cfg(test)]
mod tests;
mod translate;
mod triggers;
mod witness;

pub use number::Number;
pub use path::Path;
pub use prover::{Answer, Prover, Thrift};
pub use solver::{calls_on_this_thread, solver_version};
pub use term::{Hierarchy, Kind, Late, Shape, Sort, Symbol, Tag, Term, Terms};
