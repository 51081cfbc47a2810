//! What is known of every class, field and member before their bodies are read.

use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::arena::Arena;
use super::{Local, Scope, Ty, TypeVarId};
use crate::classpath::Safeties;
use crate::diagnostic::Span;
use crate::ir::{
    ClassId, ClassKind, Constant, FieldId, FieldKind, MemberId, MemberKind, Visibility,
};
use crate::syntax::ast::{self, Primitive};

/// One parsed file.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub ast: &'a ast::File,
    pub module: u32,
    /// It is a stub, or read from a class file.
    pub is_library: bool,
}

pub struct FileInfo<'a> {
    pub input: Input<'a>,
    pub package: String,
    pub classes: Vec<ClassId>,
    /// What each simple type name has been found to mean at the top of this file.
    pub(super) type_names: Mutex<FxHashMap<Box<str>, Option<ClassId>>>,
}

#[derive(Default)]
pub struct Table<'a> {
    pub files: Vec<FileInfo<'a>>,
    /// Top-level and member classes, in textual order.
    pub declared: Vec<ClassId>,
    /// Those of them that may lack members, found on first use.
    pub damaged: OnceLock<Vec<ClassId>>,
    pub(super) classes: Arena<ClassInfo<'a>>,
    pub(super) fields: Arena<FieldInfo<'a>>,
    pub(super) members: Arena<MemberInfo<'a>>,
    pub(super) type_vars: Arena<TypeVarInfo<'a>>,
    pub(super) top_level: FxHashMap<String, Vec<ClassId>>,
    pub(super) packages: FxHashSet<String>,
    opaque: Mutex<FxHashMap<String, ClassId>>,
    known: Option<Known>,
    pub(super) safeties: Safeties,
}

/// The classes that the language itself refers to.
pub struct Known {
    pub object: ClassId,
    pub string: ClassId,
    pub class: ClassId,
    pub enumeration: ClassId,
    pub record: ClassId,
    pub throwable: ClassId,
    pub iterable: ClassId,
    pub runnable: ClassId,
    pub boxes: [(Primitive, ClassId); 8],
}

pub struct ClassInfo<'a> {
    pub name: String,
    pub kind: ClassKind,
    pub span: Span,
    /// `None` for an opaque type.
    pub file: Option<usize>,
    pub syntax: Option<&'a ast::Class>,
    /// The lexically enclosing class; never a lambda.
    pub outer: Option<ClassId>,
    pub has_outer_instance: bool,
    /// Declared in a body, so it may capture locals.
    pub is_local: bool,
    /// The scope in which it is declared.
    pub scope: Scope,
    pub type_vars: Vec<TypeVarId>,
    pub(super) nested: OnceLock<Vec<ClassId>>,
    /// The library class of the same name, for a source class that has one.
    pub(super) twin: OnceLock<ClassId>,
    pub(super) parents: OnceLock<Parents>,
    pub(super) is_resolving_parents: AtomicBool,
    pub(super) supertypes: OnceLock<Vec<Ty>>,
    pub(super) ancestors: OnceLock<Vec<ClassId>>,
    pub(super) contents: OnceLock<Contents<'a>>,
    pub(super) outer_field: OnceLock<FieldId>,
    pub(super) anonymous_constructor: OnceLock<MemberId>,
    pub(super) captures: Mutex<Captures>,
}

#[derive(Clone, Default)]
pub struct Parents {
    pub superclass: Option<ClassId>,
    pub interfaces: Vec<ClassId>,
}

#[derive(Default)]
pub struct Contents<'a> {
    pub fields: Vec<FieldId>,
    pub members: Vec<MemberId>,
    pub(super) fields_by_name: FxHashMap<&'a str, FieldId>,
    pub(super) members_by_name: FxHashMap<&'a str, Vec<MemberId>>,
}

#[derive(Default)]
pub struct Captures {
    pub locals: Vec<(Arc<Local>, FieldId)>,
    /// Allocations may already have been lowered, so nothing can be added.
    pub is_complete: bool,
}

pub struct FieldInfo<'a> {
    pub name: String,
    pub span: Span,
    pub class: ClassId,
    pub ty: Ty,
    /// Never `Constant`: see [`Table::field_constant`].
    pub kind: FieldKind,
    pub is_static: bool,
    pub is_ghost: bool,
    pub visibility: Visibility,
    pub written_type: Option<&'a ast::Type>,
    pub modifiers: Option<&'a ast::Modifiers>,
    pub initializer: Option<&'a ast::Expr>,
    pub(super) constant: OnceLock<Option<Constant>>,
}

/// Where a member's text is.
#[derive(Clone)]
pub enum Source<'a> {
    Method(&'a ast::Member, &'a ast::Method),
    Function(&'a ast::Member, &'a ast::Function),
    /// The declarations that make up one predicate, invariant or axiom.
    Formula(Vec<&'a ast::Member>),
    StaticInitializer,
    /// A default or canonical constructor.
    ImplicitConstructor,
    /// With the superclass's constructor, if that is known.
    AnonymousConstructor(Option<MemberId>),
    Accessor(FieldId),
    EnumValues,
    EnumValueOf,
    /// A record's `equals`, `hashCode` or `toString`.
    RecordMethod,
    Lambda,
}

#[derive(Clone)]
pub struct Parameter<'a> {
    pub name: &'a str,
    pub ty: Ty,
    pub written_type: Option<&'a ast::Type>,
    pub modifiers: Option<&'a ast::Modifiers>,
}

pub struct MemberInfo<'a> {
    pub name: &'a str,
    pub name_span: Span,
    pub class: ClassId,
    pub kind: MemberKind,
    pub source: Source<'a>,
    /// Inside its class, with its own type parameters.
    pub scope: Scope,
    pub type_vars: Vec<TypeVarId>,
    pub parameters: Vec<Parameter<'a>>,
    pub result: Ty,
    pub throws: Vec<Ty>,
    pub visibility: Visibility,
    pub is_varargs: bool,
    pub is_static: bool,
    pub is_abstract: bool,
    /// Filled by [`Table::overrides`].
    pub overrides: OnceLock<Vec<MemberId>>,
}

pub struct TypeVarInfo<'a> {
    pub syntax: &'a ast::TypeParam,
    pub(super) bound: OnceLock<Ty>,
}

/// A panic in one member must not stop the others, and leaves these values whole.
pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<'a> Table<'a> {
    pub fn new(inputs: &[Input<'a>], safeties: Safeties) -> Self {
        let mut table = Table {
            safeties,
            ..Table::default()
        };
        for input in inputs {
            table.declare_file(*input);
        }
        table.known = Some(table.find_known());
        table.pair_twins();
        for &class in &table.declared {
            table.parents(class);
        }
        let classes = table.declared.par_iter();
        classes.clone().for_each(|&id| table.resolve_header(id));
        classes.for_each(|&id| table.declare_contents(id));
        table
    }

    fn find_known(&self) -> Known {
        let lang = |name: &str| self.library_class(&format!("java.lang.{name}"));
        Known {
            object: lang("Object"),
            string: lang("String"),
            class: lang("Class"),
            enumeration: lang("Enum"),
            record: lang("Record"),
            throwable: lang("Throwable"),
            iterable: lang("Iterable"),
            runnable: lang("Runnable"),
            boxes: [
                (Primitive::Boolean, lang("Boolean")),
                (Primitive::Byte, lang("Byte")),
                (Primitive::Short, lang("Short")),
                (Primitive::Char, lang("Character")),
                (Primitive::Int, lang("Integer")),
                (Primitive::Long, lang("Long")),
                (Primitive::Float, lang("Float")),
                (Primitive::Double, lang("Double")),
            ],
        }
    }

    /// The spec of a top-level class, or else the opaque type of that name.
    pub fn library_class(&self, name: &str) -> ClassId {
        self.find_library_class(name)
            .unwrap_or_else(|| self.opaque(name))
    }

    /// A user's spec comes after the built-in one, and replaces it.
    pub(super) fn find_library_class(&self, name: &str) -> Option<ClassId> {
        let candidates = self.top_level.get(name)?;
        candidates.iter().copied().rfind(|&id| self.is_library(id))
    }

    pub fn opaque(&self, name: &str) -> ClassId {
        let mut opaque = lock(&self.opaque);
        if let Some(id) = opaque.get(name) {
            return *id;
        }
        let info = ClassInfo::new(name.into(), ClassKind::Opaque, Span::default());

        info.contents.get_or_init(Contents::default);
        let id = ClassId(self.classes.push(info));
        let interfaces = Vec::from_iter(self.safety_marker(id, &Parents::default()));
        self.class(id).parents.get_or_init(|| Parents {
            superclass: None,
            interfaces,
        });
        opaque.insert(name.into(), id);
        id
    }

    /// In order of name.
    pub fn opaque_classes(&self) -> Vec<ClassId> {
        let mut all: Vec<ClassId> = lock(&self.opaque).values().copied().collect();
        all.sort_by_key(|&id| &self.class(id).name);
        all
    }

    pub fn known(&self) -> &Known {
        self.known.as_ref().expect("set when the table is built")
    }

    pub fn class(&self, id: ClassId) -> &ClassInfo<'a> {
        self.classes.get(id.0)
    }

    pub fn field(&self, id: FieldId) -> &FieldInfo<'a> {
        self.fields.get(id.0)
    }

    pub fn member(&self, id: MemberId) -> &MemberInfo<'a> {
        self.members.get(id.0)
    }

    pub fn type_var(&self, id: TypeVarId) -> &TypeVarInfo<'a> {
        self.type_vars.get(id.0)
    }

    pub fn bound(&self, id: TypeVarId) -> Ty {
        let bound = self.type_var(id).bound.get();
        bound.cloned().unwrap_or_else(|| self.object())
    }

    pub fn contents(&self, id: ClassId) -> &Contents<'a> {
        self.class(id).contents.get_or_init(Contents::default)
    }

    pub fn is_library(&self, id: ClassId) -> bool {
        let file = self.class(id).file;
        file.is_some_and(|file| self.files[file].input.is_library)
    }

    pub fn is_opaque(&self, id: ClassId) -> bool {
        self.class(id).kind == ClassKind::Opaque
    }

    pub fn is_interface(&self, id: ClassId) -> bool {
        self.class(id).kind == ClassKind::Interface
    }

    pub fn package(&self, id: ClassId) -> &str {
        let class = self.class(id);
        match class.file {
            Some(file) => &self.files[file].package,
            None => class.name.rsplit_once('.').map_or("", |parts| parts.0),
        }
    }

    /// The class itself, then the classes around it.
    pub fn enclosing_classes(&self, id: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(id), |&class| self.class(class).outer)
    }
}

impl ClassInfo<'_> {
    pub(super) fn new(name: String, kind: ClassKind, span: Span) -> Self {
        ClassInfo {
            name,
            kind,
            span,
            file: None,
            syntax: None,
            outer: None,
            has_outer_instance: false,
            is_local: false,
            scope: Scope::default(),
            type_vars: Vec::new(),
            nested: OnceLock::new(),
            twin: OnceLock::new(),
            parents: OnceLock::new(),
            is_resolving_parents: AtomicBool::new(false),
            supertypes: OnceLock::new(),
            ancestors: OnceLock::new(),
            contents: OnceLock::new(),
            outer_field: OnceLock::new(),
            anonymous_constructor: OnceLock::new(),
            captures: Mutex::default(),
        }
    }

    pub fn simple_name(&self) -> &str {
        match self.syntax {
            Some(syntax) if !syntax.name.text.is_empty() => syntax.name.as_str(),
            _ => self.name.rsplit('.').next().unwrap_or_default(),
        }
    }

    pub fn nested(&self) -> &[ClassId] {
        self.nested.get().map_or(&[], Vec::as_slice)
    }

    /// A lambda or anonymous class has one only once its body has used it.
    pub fn outer_field(&self) -> Option<FieldId> {
        self.outer_field.get().copied()
    }

    pub fn anonymous_constructor(&self) -> Option<MemberId> {
        self.anonymous_constructor.get().copied()
    }

    pub fn captures(&self) -> MutexGuard<'_, Captures> {
        lock(&self.captures)
    }

    pub fn has(&self, modifier: ast::Modifier) -> bool {
        self.syntax
            .is_some_and(|class| class.modifiers.has(modifier))
    }
}

impl FieldInfo<'_> {
    pub fn is_compiled(&self) -> bool {
        self.modifiers
            .is_some_and(|it| it.has(ast::Modifier::Compiled))
    }
}

impl<'a> MemberInfo<'a> {
    pub fn syntax(&self) -> Option<&'a ast::Member> {
        match &self.source {
            Source::Method(member, _) | Source::Function(member, _) => Some(member),
            Source::Formula(members) => members.first().copied(),
            _ => None,
        }
    }

    pub fn clauses(&self) -> &'a [ast::Clause] {
        match self.source {
            Source::Method(_, method) => &method.contract.clauses,
            Source::Function(_, function) => &function.contract.clauses,
            _ => &[],
        }
    }

    pub fn has(&self, modifier: ast::Modifier) -> bool {
        self.syntax()
            .is_some_and(|member| member.modifiers.has(modifier))
    }

    pub fn is_predicate(&self) -> bool {
        matches!(self.kind, MemberKind::Predicate { .. })
    }

    /// Whether it exists only for the proof.
    pub fn is_logical(&self) -> bool {
        !matches!(
            self.kind,
            MemberKind::Method | MemberKind::Constructor | MemberKind::StaticInitializer
        )
    }
}
