//! The paper's core language in A-normal form, with its formulas.
//!
//! There is no Java sugar here, types are erased, and every node keeps its span.

mod command;
mod formula;
mod library;
mod operator;
pub mod print;
mod program;
mod summary;
mod visit;

pub use command::*;
pub use formula::*;
pub use library::*;
pub use operator::*;
pub use program::*;
pub use summary::*;
pub use visit::*;
