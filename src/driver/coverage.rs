//! How much is known of the libraries that the sources use, for `--stats`.

use std::collections::BTreeSet;

use crate::ir::{ClassId, ClassKind, Program, Safety, Type};
use crate::limit::Cutoff;

const MAX_SHOWN: Cutoff = 20;

/// The classes that the sources extend, or have a field, a variable or a value of.
fn used_classes(program: &Program) -> BTreeSet<ClassId> {
    fn class_of(ty: &Type) -> Option<ClassId> {
        match ty {
            Type::Array(element) => class_of(element),
            Type::Class(class) => Some(*class),
            _ => None,
        }
    }
    let mut used = BTreeSet::new();
    for class in program
        .classes
        .iter()
        .filter(|class| !class.is_library && class.kind != ClassKind::Opaque)
    {
        let variables = class.members.iter().flat_map(|&id| &program[id].variables);
        let types = class
            .fields
            .iter()
            .map(|&id| &program[id].ty)
            .chain(variables.map(|it| &it.ty));
        used.extend(
            types
                .filter_map(class_of)
                .chain(class.superclass)
                .chain(class.interfaces.iter().copied()),
        );
    }
    used
}

pub fn text(program: &Program) -> String {
    let used = used_classes(program);
    let line = |what: &str, test: &dyn Fn(ClassId) -> bool| {
        let names = BTreeSet::from_iter(
            used.iter()
                .filter(|&&id| test(id))
                .map(|&id| program[id].name.as_str()),
        );
        let shown = Vec::from_iter(names.iter().copied().take(MAX_SHOWN)).join(", ");
        let rest = if names.len() > MAX_SHOWN { ", ..." } else { "" };
        let colon = if names.is_empty() { "" } else { ": " };
        format!(
            "{what}: {}{colon}{}{rest}\n",
            names.len(),
            shown.escape_debug()
        )
    };
    // A `catch` of several unknown classes has a variable of this made-up type.
    let is_unknown = |id: ClassId| program[id].kind == ClassKind::Opaque && program[id].name != "?";
    line("unknown types", &is_unknown)
        + &line("JDK classes with no declared safety", &|id| {
            program[id].safety == Safety::Unclassified
        })
        + &line("other classes assumed to be thread-safe", &|id| {
            program[id].safety == Safety::Assumed
        })
}
