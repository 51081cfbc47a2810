//! Rewrites a parsed file into the Java that Lombok would make of it.
//!
//! `annotations` finds Lombok's annotations and checks their arguments. Each generator then writes
//! its members as Java text, which `template` parses with the span of the annotation or field that
//! they stem from. What is not understood goes to `refusal`. No Lombok annotation is left in a class
//! afterwards, so later passes know nothing of Lombok.

mod accessors;
mod annotations;
mod builder;
mod builder_class;
mod config;
mod constructors;
mod field_names;
mod imports;
mod locals;
mod locks;
mod loggers;
mod modifiers;
mod naming;
mod null_checks;
mod object_methods;
mod refusal;
mod singular;
mod super_builder;
mod target;
mod template;
mod walk;

use crate::project::LombokConfig;
use crate::syntax::ast::{Annotation, Class, File, Local, Stmt};
use annotations::Uses;
use imports::Imports;
pub use loggers::NAMES as LOGGER_NAMES;
use refusal::Expanded;
use target::Target;
use walk::Visitor;

/// In this order, since each looks at what the earlier ones have made.
const GENERATORS: [fn(&mut Target) -> Expanded; 13] = [
    modifiers::apply,
    builder::move_defaults,
    null_checks::add_to_parameters,
    locks::generate,
    accessors::generate,
    super_builder::generate,
    builder::generate,
    constructors::generate,
    object_methods::generate_to_string,
    object_methods::generate_equality,
    field_names::generate,
    loggers::generate,
    config::check,
];

pub fn expand(mut file: File, config: &LombokConfig) -> File {
    let mut expander = Expander {
        imports: Imports::of(&file),
        config,
        accessors: Vec::new(),
    };
    for class in &mut file.classes {
        expander.class(class);
    }
    file
}

struct Expander<'a> {
    imports: Imports,
    config: &'a LombokConfig,
    /// The `@Accessors` of the enclosing classes, outermost first.
    accessors: Vec<Annotation>,
}

impl Visitor for Expander<'_> {
    fn class(&mut self, class: &mut Class) {
        let mut uses = Uses::default();
        uses.recognise(&mut class.modifiers, &self.imports);
        let outside = self.imports.enter(class);
        annotations::inside(class, |it| uses.recognise(it, &self.imports));
        let depth = self.accessors.len();
        self.accessors
            .extend(annotations::find(&class.modifiers, "Accessors").cloned());
        let mut target = Target {
            class,
            config: self.config,
            imports: &self.imports,
            accessors: &self.accessors,
            first_use: uses.first,
        };
        // `lombok.config` sets the defaults of fields even in a class with no annotation.
        let wanted = uses.first.map_or(1, |_| GENERATORS.len());
        for generate in &GENERATORS[..wanted] {
            uses.refusals.extend(generate(&mut target).err());
        }
        annotations::remove(class);
        walk::members(self, class);
        self.accessors.truncate(depth);
        self.imports.leave(outside);
        if let Some(refusal) = uses.refusals.first() {
            refusal.mark(class);
        }
    }

    fn statements(&mut self, statements: &mut Vec<Stmt>) {
        locals::expand_annotations(statements, &self.imports);
    }

    fn local(&mut self, local: &mut Local) {
        locals::infer_type(local, &self.imports);
    }
}
