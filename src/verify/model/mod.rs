//! What is worked out once for the whole program, and only read while members are proved.

mod classes;
mod contracts;
mod dispatch;
mod effects;
mod finals;
mod first_use;
mod flow;
mod library;
mod predicates;
mod reach;
mod recursion;

pub use classes::Classes;
pub use dispatch::is_batch;
pub use finals::{Definitions, Origin};
pub use flow::hands_over;
pub use library::{Intrinsic, Library};
pub use predicates::{Content, Family, FamilyId, Predicates};
pub use reach::Trigger;
pub use recursion::components;

use std::sync::OnceLock;

use serde::Serialize;

use crate::diagnostic::Span;
use crate::ir::{
    Body, ClassId, ClassKind, Contract, FieldId, Member, MemberId, MemberKind, Program, Type,
};
use crate::limit::Cutoff;

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Options {
    /// Z3 resource units for one query.
    pub budget: u32,
    pub rejects_unknown_calls: bool,
}

impl Options {
    /// Z3 resource units for one query: about a second's work.
    pub const DEFAULT_BUDGET: u32 = 3_000_000;

    /// A larger budget raises the bounds on a member's other work too.
    pub fn scale(self) -> u64 {
        self.budget.div_ceil(Self::DEFAULT_BUDGET).max(1).into()
    }
}

pub struct Model<'a> {
    pub program: &'a Program,
    /// The text of each file, for quoting.
    pub sources: &'a [&'a str],
    pub options: Options,
    pub classes: Classes,
    pub library: Library,
    pub predicates: Predicates,
    dispatch: dispatch::Dispatch,
    finals: Vec<finals::Final>,
    cycles: recursion::Cycles,
    fates: flow::Fates,
    triggers: Vec<OnceLock<Vec<Trigger>>>,
    initialisers: Vec<Vec<MemberId>>,
    switched_enums: Vec<(ClassId, ClassId)>,
    kept_functions: OnceLock<Vec<reach::KeptFunction>>,
    pub has_written_invariants: bool,
    /// Some member of the sources can be `verified`.
    pub has_written_contracts: bool,
    /// Something calls `invokeAll` or `invokeAny`.
    pub runs_batches: bool,
    /// The topmost classes that commit their lock by hand.
    pub committed_by_hand: Vec<ClassId>,
}

impl<'a> Model<'a> {
    pub fn new(
        program: &'a Program,
        sources: &'a [&'a str],
        options: Options,
    ) -> Result<Self, String> {
        let library = Library::new(program)?;
        let classes = Classes::new(program, &library);
        let predicates = Predicates::new(program, &classes, &library);
        let dispatch = dispatch::Dispatch::new(program, &classes);
        let cycles = recursion::Cycles::new(program, &dispatch, &predicates);
        let switched_enums = first_use::switched_enums(program);
        Ok(Model {
            finals: finals::analyse(program, &classes, &library),
            has_written_invariants: predicates
                .family_of(library.inv)
                .layers
                .iter()
                .any(|&layer| !program[layer].is_implicit),
            has_written_contracts: program.members.iter().any(|member| {
                // A record's accessor is pure, and so has a contract, with no word written.
                let has_clauses = |contract: &Contract| {
                    contract
                        .formulas()
                        .any(|formula| !formula.conjuncts().is_empty())
                };
                let is_written = |contract| !member.is_pure || has_clauses(contract);
                member.contract.iter().any(is_written)
                    && !member.is_implicit
                    && !member.is_trusted
                    && !program[member.class].is_library
            }),
            runs_batches: dispatch::runs_batches(program),
            committed_by_hand: flow::committed_by_hand(program, &classes),
            triggers: vec![OnceLock::new(); program.members.len()],
            initialisers: first_use::initialisers(program, &classes, &switched_enums),
            switched_enums,
            kept_functions: OnceLock::new(),
            fates: flow::Fates::new(program),
            program,
            sources,
            options,
            classes,
            library,
            predicates,
            dispatch,
            cycles,
        })
    }

    /// All that the model has learnt from any body about a member. The cache is keyed on this and on
    /// the next, so whatever else is learnt from bodies must be noted as a [`crate::ir::Part`].
    pub fn learnt_of(&self, id: MemberId) -> impl Serialize {
        let is_thread_constructor = self.program[id].kind == MemberKind::Constructor
            && self
                .classes
                .is_subtype(self.program[id].class, self.library.thread);
        let cycle = (self.cycles.component.get(&id), self.is_measured(id));
        (
            self.super_views(id),
            cycle,
            is_thread_constructor && self.leaves_idle(id),
            self.may_give_static(id),
        )
    }

    pub fn learnt_of_classes(&self) -> impl Serialize {
        (
            &self.finals,
            &self.committed_by_hand,
            self.runs_batches,
            &self.switched_enums,
            self.initialisers.iter().map(Vec::len).collect::<Vec<_>>(),
        )
    }

    pub fn text(&self, span: Span) -> &str {
        let source = self.sources.get(span.file.0 as usize);
        let text = source.and_then(|source| source.get(span.start as usize..span.end as usize));
        text.unwrap_or_default()
    }

    /// The source text, on one line and not too long.
    pub fn quote(&self, span: Span) -> String {
        const MAX_CHARS: Cutoff = 90;
        let words = self
            .text(span)
            .split_whitespace()
            .filter(|word| !matches!(*word, "@" | "//@"));
        let line = words.collect::<Vec<_>>().join(" ");
        match line.char_indices().nth(MAX_CHARS) {
            Some((end, _)) => format!("{}...", &line[..end]),
            None => line,
        }
    }

    pub fn member_ids(&self) -> impl Iterator<Item = MemberId> + use<> {
        (0..self.program.members.len() as u32).map(MemberId)
    }

    pub fn is_library(&self, member: MemberId) -> bool {
        self.program[self.program[member].class].is_library
    }

    pub fn is_in_specs(&self, span: Span) -> bool {
        self.program
            .classes
            .iter()
            .any(|class| class.is_library && class.span.file == span.file)
    }

    /// Whether the class is or extends a library class with `state`; `None` if a subclass may differ.
    pub fn inherits_state(&self, class: ClassId) -> Option<bool> {
        let chain = std::iter::successors(Some(class), |&class| self.program[class].superclass);
        let library = chain
            .into_iter()
            .find(|&class| self.program[class].is_library)
            .filter(|&class| self.program[class].kind != ClassKind::Interface)?;
        let does = self.classes.is_subtype(library, self.library.mutable);
        (does || (library != class && library == self.library.object)).then_some(does)
    }

    /// The nearest superclass from outside the sources, unless that adds nothing to speak of.
    pub fn library_base(&self, class: ClassId) -> Option<ClassId> {
        let is_foreign = |&class: &ClassId| {
            self.program[class].is_library || self.program[class].kind == ClassKind::Opaque
        };
        let base = std::iter::successors(Some(class), |&class| self.program[class].superclass)
            .find(is_foreign)?;
        let is_bare = ["java.lang.Object", "java.lang.Enum", "java.lang.Record"]
            .contains(&self.program[base].name.as_str());
        (!is_bare).then_some(base)
    }

    pub fn is_closure(&self, class: ClassId) -> bool {
        matches!(
            self.program[class].kind,
            ClassKind::Lambda | ClassKind::Anonymous
        )
    }

    /// Whether no value of the type can be, or lead to, an object of the sources.
    pub fn is_leaf(&self, ty: &Type) -> bool {
        match ty {
            // Strings, boxes and the like.
            Type::Class(class) => {
                let class = &self.program[*class];
                class.is_library && class.is_final && class.package == "java.lang"
            }
            Type::Array(element) | Type::Seq(element) => self.is_leaf(element),
            Type::Unknown | Type::Lockset => false,
            Type::Bool | Type::Int(_) | Type::Float | Type::Double | Type::Frac => true,
        }
    }

    /// Whether the field may be set to a new object of this class or a subclass.
    pub fn may_hold_new(&self, field: FieldId, class: ClassId) -> bool {
        let is_it = |origin: &Origin| matches!(origin, Origin::New(Type::Class(own), _) if self.classes.is_subtype(*own, class));
        self.origins(field).iter().any(is_it)
    }

    pub fn is_entry(&self, class: ClassId) -> bool {
        Some(class) == self.library.class("java.util.Map.Entry")
    }

    pub fn is_library_class(&self, class: ClassId) -> bool {
        self.program[class].is_library
    }

    /// Whether it has code but no written contract.
    pub fn needs_inference(&self, id: MemberId) -> bool {
        let member: &Member = &self.program[id];
        member.contract.is_none()
            && matches!(member.body, Body::Code(_))
            && member.kind != MemberKind::StaticInitializer
            && !self.is_library(id)
    }

    pub fn simple_name(&self, class: ClassId) -> &str {
        let name = &self.program[class].name;
        name.rsplit('.').next().unwrap_or(name)
    }

    /// The ways in which a final field is set; empty if any of them is not understood.
    pub fn origins(&self, field: FieldId) -> &[Origin] {
        &self.finals[field.0 as usize].origins
    }

    /// Whether the field's value is a constant, or is made by whatever sets the field.
    pub fn is_made_for(&self, field: FieldId) -> bool {
        let is_made = |origin: &Origin| match origin {
            Origin::New(..) | Origin::Constant(_) => true,
            Origin::Factory(method, ..) => self.is_fresh(*method),
            Origin::Field(_) => false,
        };
        !self.origins(field).is_empty() && self.origins(field).iter().all(is_made)
    }

    /// Whether the field always holds an object that was made for it alone.
    pub fn is_always_new(&self, field: FieldId) -> bool {
        self.finals[field.0 as usize].is_always_new
    }

    pub fn commits_by_hand(&self, class: ClassId) -> bool {
        self.committed_by_hand
            .iter()
            .any(|&root| self.classes.is_subtype(class, root))
    }
}
