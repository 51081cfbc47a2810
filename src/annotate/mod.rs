//! Turns what was inferred into contract comments, and puts them into source files.
//!
//! Nothing here is trusted: a comment is only a draft until the annotated text has been checked.

mod contract;
mod faults;
mod insertion;
mod invariant;
mod plan;
mod review;
mod spelling;
mod store;

pub use insertion::{Insertion, Insertions};
pub use plan::{Outcome, Plan, Subject};
pub use review::Baseline;
pub use store::{Original, store};
