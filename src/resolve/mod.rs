//! The class table, names, types, generics and overloads.
//!
//! A type that is found nowhere is opaque, not an error. The table grows while bodies are lowered
//! in parallel, so its ids depend on the schedule: nothing may be decided by their order, and
//! `lower` renumbers them at the end.

mod arena;
mod classes;
mod constant;
pub mod fold;
mod hierarchy;
mod inference;
mod library;
mod lookup;
mod members;
mod overload;
mod scope;
mod subtype;
mod table;
mod types;

pub use classes::LocalClass;
pub use inference::Inference;
pub use lookup::Signature;
pub use members::visibility;
pub use overload::{Argument, Choice, FunctionShape};
pub use scope::{Entry, Local, Scope};
pub use subtype::Fit;
pub use table::*;
pub use types::{Ty, TypeVarId};
