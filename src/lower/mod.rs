//! Resolved Java to the core language.
//!
//! This module alone knows Java's evaluation order and conversions. What it cannot lower exactly
//! is an `unsupported` diagnostic on the member that holds it.

mod allocation;
mod arguments;
mod assignment;
mod behaviour;
mod call;
mod class;
mod conditional;
mod constructor;
mod contract;
mod conversion;
mod damaged;
mod exceptions;
mod expression;
mod formula;
mod ghost;
mod hidden_call;
mod implicit;
mod lambda;
mod link;
mod loops;
mod lowerer;
mod member;
mod method_reference;
mod names;
mod operator;
mod pattern;
mod quantifier;
mod renumber;
mod share;
mod statement;
mod switch;
mod term;
mod term_access;
mod term_call;
mod term_operator;
mod thread_builder;
mod unchecked;
mod unseen;
mod value_arguments;
mod walk;

use rayon::prelude::*;

use crate::classpath::Safeties;
use crate::ir::{IntegerMode, Program};
pub use crate::resolve::Input;
use crate::resolve::Table;

/// Lowers every member of every file. Needs a large stack, on the caller and on Rayon's workers.
///
/// The program's diagnostics include those that the parser left on the files and their members.
pub fn program(files: &[Input], safeties: Safeties, integers: IntegerMode) -> Program {
    let table = Table::new(files, safeties);
    let settings = lowerer::Settings {
        integers,
        is_trusted: false,
    };
    let classes = table.declared.par_iter();
    let outputs = classes
        .map(|&id| class::lower(&table, id, settings))
        .update(|output| output.members.shrink_to_fit())
        .collect();
    link::link(&table, outputs)
}
