//! What is worked out once about the whole program, below every analysis: the class hierarchy, call
//! targets, final fields, and what library code does.

mod behaviour;
mod callbacks;
mod calls;
mod dispatch;
mod fates;
mod finals;
mod first_use;
mod flow;
mod graph;
mod hierarchy;
mod keys;
mod library;
mod sources;
mod worklist;

pub use calls::{Site, sites};
pub use fates::Fate;
pub use finals::{Definitions, Origin};
pub use flow::{hands_over, is_this};
pub use graph::Graph;
pub use hierarchy::Classes;
pub use keys::Keys;
pub use library::Library;
pub use sources::{Source, Sources};
pub use worklist::Worklist;

use std::ops::Deref;

use rustc_hash::FxHashSet;
use serde::Serialize;

use crate::ir::{Behaviour, ClassId, ClassKind, MemberId, Program, Safety, Type};

/// The facts apart from their program. So they outlive the changes that inference makes to it, which
/// only freeze fields and add predicates.
pub struct Tables {
    pub classes: Classes,
    pub library: Library,
    dispatch: dispatch::Dispatch,
    behaviours: Vec<Option<Box<Behaviour>>>,
    finals: Vec<finals::Final>,
    fates: fates::Fates,
    initialisers: Vec<Vec<MemberId>>,
    /// The supertypes of the mutable library classes.
    may_be_mutable: FxHashSet<ClassId>,
    switched_enums: Vec<(ClassId, ClassId)>,
    /// Something hands a collection of tasks to an executor.
    pub runs_batches: bool,
}

impl Tables {
    /// `Err` if the library specs are unusable.
    pub fn new(program: &Program) -> Result<Tables, String> {
        let library = Library::new(program)?;
        let classes = Classes::new(program, &library);
        let switched_enums = first_use::switched_enums(program);
        let ids = (0..program.classes.len() as u32).map(ClassId);
        let mutable = ids.filter(|&id| {
            program[id].is_library
                && !program[id].safety.is_declared_safe()
                && classes.is_subtype(id, library.mutable)
        });
        let may_be_mutable = mutable
            .flat_map(|id| classes.ancestors(id).iter().copied())
            .collect();
        let mut tables = Tables {
            may_be_mutable,
            dispatch: dispatch::Dispatch::new(program, &classes),
            finals: finals::analyse(program, &classes, &library),
            initialisers: first_use::initialisers(program, &classes, &switched_enums),
            runs_batches: callbacks::runs_batches(program),
            behaviours: Vec::new(),
            fates: fates::Fates::default(),
            switched_enums,
            classes,
            library,
        };
        tables.behaviours = behaviour::complete_all(tables.of(program));
        tables.fates = fates::Fates::new(&tables.of(program));
        Ok(tables)
    }

    pub fn of<'a>(&'a self, program: &'a Program) -> Facts<'a> {
        Facts {
            program,
            tables: self,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Facts<'a> {
    pub program: &'a Program,
    tables: &'a Tables,
}

impl Deref for Facts<'_> {
    type Target = Tables;

    fn deref(&self) -> &Tables {
        self.tables
    }
}

impl Facts<'_> {
    /// All that has been learnt from any body about the classes and their fields.
    pub fn learnt_of_classes(&self) -> impl Serialize {
        let fields = (0..self.program.fields.len() as u32).map(crate::ir::FieldId);
        (
            Vec::from_iter(fields.map(|id| (self.origins(id), self.is_always_new(id)))),
            self.runs_batches,
            &self.switched_enums,
            Vec::from_iter(self.initialisers.iter().map(Vec::len)),
        )
    }

    pub fn member_ids(&self) -> impl Iterator<Item = MemberId> + use<> {
        (0..self.program.members.len() as u32).map(MemberId)
    }

    pub fn is_library(&self, member: MemberId) -> bool {
        self.is_library_class(self.program[member].class)
    }

    pub fn is_library_class(&self, class: ClassId) -> bool {
        self.program[class].is_library
    }

    /// Whether it is declared in the sources.
    pub fn is_own_class(&self, class: ClassId) -> bool {
        !self.program[class].is_library && self.program[class].kind != ClassKind::Opaque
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

    /// Whether the class is a thread-safe or immutable one among the mutable ones, or extends one.
    pub fn has_no_state(&self, class: ClassId) -> bool {
        self.library
            .stateless
            .iter()
            .any(|&other| self.classes.is_subtype(class, other))
    }

    /// Whether its methods take its monitor, which its iterators do not.
    pub fn is_synchronized(&self, class: ClassId) -> bool {
        self.library
            .synchronized
            .is_some_and(|marker| self.classes.is_subtype(class, marker))
            && !self.program[class].safety.is_declared_safe()
    }

    /// Whether the type shows that its objects have library state to protect.
    pub fn is_mutable(&self, ty: &Type) -> bool {
        matches!(*ty, Type::Class(class) if self.classes.is_subtype(class, self.library.mutable) && !self.has_no_state(class))
    }

    /// Whether some of its objects have library state that the type does not show, as with `CharSequence`.
    pub fn hides_state(&self, class: ClassId) -> bool {
        self.may_be_mutable.contains(&class)
            && !self.classes.is_subtype(class, self.library.mutable)
    }

    /// The nearest superclass from outside the sources, unless that adds nothing to speak of.
    pub fn library_base(&self, class: ClassId) -> Option<ClassId> {
        let mut superclasses =
            std::iter::successors(Some(class), |&class| self.program[class].superclass);
        let base = superclasses.find(|&class| !self.is_own_class(class))?;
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
            Type::Class(class) => {
                self.program[*class].safety == Safety::Value && self.program[*class].is_final
            }
            Type::Array(element) | Type::Seq(element) => self.is_leaf(element),
            Type::Unknown | Type::Lockset => false,
            Type::Bool | Type::Int(_) | Type::Float | Type::Double | Type::Frac => true,
        }
    }

    pub fn is_entry(&self, class: ClassId) -> bool {
        Some(class) == self.library.class("java.util.Map.Entry")
    }

    pub fn simple_name(&self, class: ClassId) -> &str {
        let name = &self.program[class].name;
        name.rsplit('.').next().unwrap_or(name)
    }
}
