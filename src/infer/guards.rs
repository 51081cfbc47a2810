//! Lock invariants, from `@GuardedBy` and from how fields are used. They join the program as
//! ordinary predicates.

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::accesses::{self, Access, Lock, Use};
use super::formulas::{guarded, non_null, read, resource, star, whole};
use super::{contracts, frozen};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::facts::Origin;
use crate::facts::Tables;
use crate::ir::Returned;
use crate::ir::{
    Body, ClassId, ClassKind, Contents, Expr, ExprKind, FieldId, FieldKind, Formula, FormulaKind,
    Holding, Instance, Keeper, Location, Member, MemberId, MemberKind, Node, Program, Root, Route,
    Type, Var, Variable, Visibility,
};
use crate::limit::Limit;
use crate::verify::{self, Model, Options, What};

/// The predicate that holds all of an object that is not its own lock's. No Java name has a `$` alone.
const OWNED: &str = "contents$";

/// An object that may be of more classes than this is not owned, since calls on it meet no needs. Its
/// users ask their callers for it instead, unless an annotation rules that out.
const MAX_OWNED_SUBTYPES: Limit = Limit::new(8);

/// Adds what is inferred of fields to the program.
pub fn add_guards(program: &mut Program, tables: &Tables, options: Options) {
    let (named, frozen) = {
        let model = Model::new(tables.of(program), &[], options);
        let named = named_fields(&model);
        let frozen = frozen::choose(&model, &accesses::collect(&model), &named);
        (named, frozen)
    };
    if !frozen.is_empty() {
        frozen
            .iter()
            .for_each(|(field, kind)| program[*field].kind = kind.clone());
        for field in escaping(&Model::new(tables.of(program), &[], options), &frozen) {
            program[field].kind = FieldKind::Plain;
        }
    }
    let model = Model::new(tables.of(program), &[], options);
    let mut plan = Plan {
        accesses: accesses::collect(&model),
        model: &model,
        named,
        guards: Vec::new(),
        owned: Vec::new(),
        contents: Vec::new(),
        errors: Vec::new(),
    };
    plan.decide();
    let (
        members,
        Plan {
            contents, errors, ..
        },
    ) = (plan.members(), plan);
    program.diagnostics.extend(errors);
    contents
        .into_iter()
        .for_each(|(field, contents)| program[field].contents = Some(contents));
    for member in members {
        let id = MemberId(program.members.len() as u32);
        program[member.class].members.push(id);
        program.members.push(member);
    }
}

/// The fields that a written formula holds a permission for, or for whose contents it does.
fn named_fields(model: &Model) -> FxHashSet<FieldId> {
    let mut named = FxHashSet::default();
    let mut note = |expr: &Expr| {
        Node::Expr(expr).walk(&mut |node| {
            if let Node::Expr(Expr {
                kind: ExprKind::Field(_, field),
                ..
            }) = node
            {
                named.insert(*field);
            }
        })
    };
    let mut own = Vec::new();
    for member in model
        .program
        .members
        .iter()
        .filter(|member| !model.is_library_class(member.class))
    {
        member.walk(&mut |node| match node {
            Node::Formula(Formula {
                kind: FormulaKind::Perm { location, .. },
                ..
            }) => match &**location {
                Location::Field(object, field) => {
                    own.push(*field);
                    object.iter().for_each(&mut note);
                }
                Location::Element(array, _) | Location::Elements(array) => note(array),
            },
            Node::Instance(instance) => instance.receiver.iter().for_each(&mut note),
            _ => {}
        });
    }
    named.extend(own);
    named
}

/// The frozen fields of classes whose construction may show them to other code before they are set.
fn escaping(model: &Model, frozen: &[(FieldId, FieldKind)]) -> Vec<FieldId> {
    let program = model.program;
    let mut classes: Vec<ClassId> = frozen
        .iter()
        .flat_map(|&(field, _)| model.classes.ancestors(program[field].class))
        .copied()
        .collect();
    classes.sort_unstable();
    classes.dedup();
    let fails = |&class: &ClassId, kind| {
        !model.is_library_class(class)
            && program[class]
                .members
                .iter()
                .any(|&id| program[id].kind == kind && verify::escape(model, id).is_some())
    };
    let [instances, statics] =
        [MemberKind::Constructor, MemberKind::StaticInitializer].map(|kind| {
            classes
                .par_iter()
                .filter(|class| fails(class, kind))
                .copied()
                .collect::<Vec<_>>()
        });
    let is_exposed = |field: FieldId| match &program[field] {
        field if field.is_static => statics.contains(&field.class),
        field => {
            !program[field.class].is_immutable
                && instances
                    .iter()
                    .any(|&class| model.classes.is_subtype(field.class, class))
        }
    };
    frozen
        .iter()
        .map(|&(field, _)| field)
        .filter(|&field| is_exposed(field))
        .collect()
}

struct Guard {
    field: FieldId,
    lock: Lock,
    /// The annotation, or a write under the lock.
    span: Span,
}

struct Plan<'a> {
    model: &'a Model<'a>,
    accesses: FxHashMap<FieldId, Vec<Access>>,
    named: FxHashSet<FieldId>,
    guards: Vec<Guard>,
    /// The classes that declare the predicate of their contents, in the order of those members.
    owned: Vec<ClassId>,
    contents: Vec<(FieldId, Contents)>,
    errors: Vec<Diagnostic>,
}

impl Plan<'_> {
    fn later(&self, field: FieldId) -> impl Iterator<Item = &Access> {
        self.accesses
            .get(&field)
            .into_iter()
            .flatten()
            .filter(|access| !access.is_initial)
    }

    fn decide(&mut self) {
        let program = self.model.program;
        let fields = || {
            (0..)
                .map(FieldId)
                .zip(&program.fields)
                .filter(|(_, field)| !program[field.class].is_library && !field.is_ghost)
        };
        for (id, field) in fields() {
            let guard = match &field.guarded_by {
                Some(lock) => self.stated_guard(id, lock),
                None if self.named.contains(&id) || program[field.class].is_immutable => None,
                None => self.inferred_guard(id),
            };
            self.guards.extend(guard);
        }
        for (id, field) in fields() {
            let is_guarded = self.is_guarded(id);
            let is_written = self
                .later(id)
                .any(|access| access.kind == Use::WriteContents);
            let is_used = is_written
                || self
                    .later(id)
                    .any(|access| access.kind == Use::ReadContents);
            let is_made_here = |origin: &Origin| matches!(origin, Origin::New(..));
            let is_own = !self.model.origins(id).is_empty()
                && self.model.origins(id).iter().all(is_made_here);
            let is_sealed = (is_own || self.is_always_copied(id))
                && !is_written
                && self.later(id).all(|access| access.kind != Use::Leak);
            let is_library_data =
                !matches!(field.ty, Type::Class(class) if !program[class].is_library);
            let is_immutable = program[field.class].is_immutable && !field.is_static;
            let keeper = match field.kind {
                _ if is_guarded => Keeper::Lock {
                    is_written: is_written || (field.guarded_by.is_some() && is_own),
                },
                FieldKind::Final | FieldKind::Frozen
                    if !self.named.contains(&id)
                        && (is_immutable || (is_sealed && is_library_data)) =>
                {
                    Keeper::Everyone
                }
                _ => continue,
            };
            if let Some(holding) = (is_used || (is_guarded && is_own))
                .then(|| self.holding(id))
                .flatten()
            {
                self.contents.push((id, Contents { holding, keeper }));
            }
        }
    }

    /// Whether the field is only ever set to a new array or a new copy of one.
    fn is_always_copied(&self, field: FieldId) -> bool {
        let (program, origins) = (self.model.program, self.model.origins(field));
        let is_copy = |origin: &Origin| match origin {
            Origin::Factory(method, ..) => {
                program[*method].contract.is_some()
                    && self.model.returned(*method) == Returned::Fresh
            }
            _ => matches!(origin, Origin::New(..)),
        };
        matches!(program[field].ty, Type::Array(_))
            && !origins.is_empty()
            && origins.iter().all(is_copy)
    }

    fn is_guarded(&self, field: FieldId) -> bool {
        self.guards
            .binary_search_by_key(&field, |guard| guard.field)
            .is_ok()
    }

    fn stated_guard(&mut self, id: FieldId, lock: &Expr) -> Option<Guard> {
        let (model, field) = (self.model, &self.model.program[id]);
        let owner = Route::new(if field.is_static {
            Root::Class(field.class)
        } else {
            Root::Var(Var::THIS)
        });
        let route =
            contracts::route_of(model, lock).map(|route| accesses::through_view(model, &route));
        let found = route.and_then(|route| accesses::relative(model, &owner, id, &route));
        if found.is_none() {
            let message = format!(
                "`{}` can be guarded only by its own object or class, or by a final field of that which is set to a new object",
                field.name
            );
            self.errors.push(Diagnostic::error(Code::Unsupported, lock.span, message).with_help("move the annotation to the field through which the lock's owner reaches this object"));
        }
        found
            .filter(|_| field.kind != FieldKind::Volatile)
            .map(|own| Guard {
                field: id,
                lock: own,
                span: lock.span,
            })
    }

    /// Of the locks under which the field is written, the one that is held at most of its uses.
    fn inferred_guard(&self, id: FieldId) -> Option<Guard> {
        let is_write = |access: &&Access| match self.model.program[id].kind {
            FieldKind::Plain => matches!(access.kind, Use::Write | Use::WriteContents),
            FieldKind::Final | FieldKind::Frozen => {
                access.kind == Use::WriteContents && self.has_state(id)
            }
            _ => false,
        };
        let mut candidates: Vec<(Lock, Span)> = self
            .later(id)
            .filter(is_write)
            .filter(|write| !self.is_one_heirs_choice(id, write))
            .flat_map(|write| write.locks.iter().map(|&lock| (lock, write.span)))
            .collect();
        candidates.sort();
        candidates.dedup_by_key(|&mut (lock, _)| lock);
        let uses = |lock: Lock| {
            self.later(id)
                .filter(|access| access.kind != Use::Leak && access.locks.contains(&lock))
                .count()
        };
        candidates
            .into_iter()
            .rev()
            .max_by_key(|&(lock, _)| uses(lock))
            .map(|(lock, span)| Guard {
                field: id,
                lock,
                span,
            })
    }

    /// Whether a subclass locks an inherited field that another branch of the family writes freely.
    /// A guard would bind them all.
    fn is_one_heirs_choice(&self, id: FieldId, write: &Access) -> bool {
        let (program, classes) = (self.model.program, &self.model.classes);
        let heir_of = |access: &Access| {
            let mut nest = std::iter::successors(Some(program[access.member].class), |&class| {
                program[class].outer
            });
            nest.find(|&class| classes.is_subtype(class, program[id].class))
        };
        let Some(heir) = heir_of(write).filter(|&heir| heir != program[id].class) else {
            return false;
        };
        let is_unrelated =
            |other: ClassId| !classes.is_subtype(heir, other) && !classes.is_subtype(other, heir);
        self.later(id).any(|other| {
            other.kind == write.kind
                && other.locks.is_empty()
                && heir_of(other).is_some_and(is_unrelated)
        })
    }

    /// Whether the field's object may have something to protect.
    fn has_state(&self, id: FieldId) -> bool {
        let model = self.model;
        let is_made_shared = |origin: &Origin| matches!(origin, Origin::New(Type::Class(class), _) if model.has_no_state(*class));
        match model.program[id].ty {
            Type::Array(_) => true,
            Type::Class(class) if model.classes.is_subtype(class, model.library.mutable) => {
                !model.has_no_state(class)
                    && (model.origins(id).is_empty()
                        || !model.origins(id).iter().all(is_made_shared))
            }
            Type::Class(class) => {
                let field = &model.program[id];
                let must_be_owned = field.guarded_by.is_some()
                    || model.program[field.class].is_thread_safe
                    || model.is_always_new(id);
                !model.is_library_class(class)
                    && (must_be_owned
                        || MAX_OWNED_SUBTYPES
                            .check(model.classes.subtypes(class).len())
                            .is_ok())
                    && !matches!(
                        model.program[class].kind,
                        ClassKind::Opaque | ClassKind::Enum
                    )
                    && !model.program[class].is_thread_safe
                    && !model.program[class].is_immutable
            }
            _ => false,
        }
    }

    fn holding(&mut self, id: FieldId) -> Option<Holding> {
        match self.model.program[id].ty {
            _ if !self.has_state(id) => None,
            Type::Class(class) if self.model.is_library_class(class) => {
                Some(Holding::Predicate(self.model.library.state))
            }
            Type::Class(class) => Some(Holding::Predicate(self.owned_predicate(class))),
            _ => Some(Holding::Elements),
        }
    }

    fn owned_predicate(&mut self, class: ClassId) -> MemberId {
        let classes = &self.model.classes;
        for &heir in [class].iter().chain(classes.subtypes(class)) {
            let is_part = |&&other: &&ClassId| {
                !self.model.is_library_class(other)
                    && (other == class || self.model.program[other].kind != ClassKind::Interface)
                    && self.model.program[other].kind != ClassKind::Opaque
            };
            let missing: Vec<ClassId> = classes
                .ancestors(heir)
                .iter()
                .filter(is_part)
                .copied()
                .filter(|other| !self.owned.contains(other))
                .collect();
            self.owned.extend(missing);
        }
        let position = self
            .owned
            .iter()
            .position(|&other| other == class)
            .unwrap_or_default();
        MemberId((self.model.program.members.len() + position) as u32)
    }

    /// The field itself, unless it is constant, and its contents if they have a holding.
    fn claims(&self, id: FieldId, holding: Option<Holding>, shares: [Expr; 2]) -> Vec<Formula> {
        let (field, [own, inner]) = (&self.model.program[id], shares);
        let owner = Route::new(if field.is_static {
            Root::Class(field.class)
        } else {
            Root::Var(Var::THIS)
        });
        let (span, value) = (own.span, owner.then(id).expr(own.span));
        let mut claims = Vec::from_iter(
            (field.kind == FieldKind::Plain)
                .then(|| resource(self.model, What::Field(id), owner.expr(span), own)),
        );
        claims.extend(holding.map(|holding| match holding {
            Holding::Elements => guarded(
                vec![non_null(value.clone())],
                resource(self.model, What::Elements, value, inner),
            ),
            Holding::Predicate(predicate) => instance(predicate, value, inner),
        }));
        claims
    }

    fn members(&mut self) -> Vec<Member> {
        let program = self.model.program;
        let mut members = Vec::new();
        // Asking for a field's holding may add classes, so the list grows while it is read.
        while let Some(&class) = self.owned.get(members.len()) {
            let span = program[class].span;
            let share = || Expr {
                kind: ExprKind::Var(Var(1)),
                span,
            };
            let mut parts = Vec::new();
            for &id in &program[class].fields {
                let field = &program[id];
                let is_kept =
                    self.is_guarded(id) || self.contents.iter().any(|&(other, _)| other == id);
                if !field.is_static
                    && !is_kept
                    && !matches!(
                        field.kind,
                        FieldKind::Volatile | FieldKind::Outer | FieldKind::Captured
                    )
                {
                    let is_used = self.later(id).any(|access| {
                        matches!(access.kind, Use::ReadContents | Use::WriteContents)
                            || field.ty == Type::Class(class)
                    });
                    let holding = is_used.then(|| self.holding(id)).flatten();
                    parts.extend(self.claims(id, holding, [share(), share()]));
                }
            }
            let parent = program[class].superclass.filter(|&parent| {
                self.model.is_library_class(parent)
                    && self
                        .model
                        .classes
                        .is_subtype(parent, self.model.library.mutable)
            });
            parts.extend(parent.map(|_| {
                instance(
                    self.model.library.state,
                    Expr {
                        kind: ExprKind::Var(Var::THIS),
                        span,
                    },
                    share(),
                )
            }));
            members.push(predicate(
                self.model,
                class,
                OWNED,
                MemberKind::Predicate { is_group: true },
                star(parts, span),
            ));
        }
        let mut invariants: Vec<((ClassId, Lock), Vec<Formula>)> = Vec::new();
        for guard in &self.guards {
            let contents = self
                .contents
                .iter()
                .find(|&&(field, _)| field == guard.field)
                .map(|&(_, contents)| contents);
            let is_written = contents
                .is_some_and(|contents| contents.keeper == Keeper::Lock { is_written: true });
            let inner = if is_written {
                whole(guard.span)
            } else {
                read(
                    Var(2 + guard.field.0 - program[program[guard.field].class].fields[0].0),
                    guard.span,
                )
            };
            let (key, claims) = (
                (program[guard.field].class, guard.lock),
                self.claims(
                    guard.field,
                    contents.map(|contents| contents.holding),
                    [whole(guard.span), inner],
                ),
            );
            match invariants.iter_mut().find(|(other, _)| *other == key) {
                Some((_, parts)) => parts.extend(claims),
                None => invariants.push((key, claims)),
            }
        }
        for ((class, lock), parts) in invariants
            .into_iter()
            .filter(|(_, parts)| !parts.is_empty())
        {
            let kind = match lock {
                Lock::Own => MemberKind::Predicate { is_group: false },
                Lock::Field(field) => MemberKind::Guards(field),
                Lock::Class(_) => MemberKind::ClassInvariant,
            };
            let span = parts[0].span;
            members.push(predicate(self.model, class, "inv", kind, star(parts, span)));
        }
        members
    }
}

fn instance(predicate: MemberId, receiver: Expr, share: Expr) -> Formula {
    let span = receiver.span;
    Formula {
        kind: FormulaKind::Predicate(Box::new(Instance {
            predicate,
            receiver: Some(receiver),
            at: None,
            arguments: vec![Some(share)],
        })),
        span,
    }
}

fn predicate(model: &Model, class: ClassId, name: &str, kind: MemberKind, body: Formula) -> Member {
    let variable = |name: &str, ty| Variable {
        name: name.to_owned(),
        ty,
        arguments: Vec::new(),
    };
    let is_group = kind == MemberKind::Predicate { is_group: true };
    Member {
        name: name.to_owned(),
        signature: format!("{}.{name}()", model.program[class].name),
        span: model.program[class].span,
        name_span: model.program[class].span,
        class,
        kind,
        visibility: Visibility::Public,
        is_static: kind == MemberKind::ClassInvariant
            || matches!(kind, MemberKind::Guards(field) if model.program[field].is_static),
        is_abstract: false,
        is_synchronized: false,
        is_pure: false,
        is_trusted: false,
        is_implicit: true,
        enclosing: None,
        integers: Default::default(),
        variables: vec![
            variable("this", Type::Class(class)),
            variable("p", Type::Frac),
        ],
        parameters: Vec::from_iter(is_group.then_some(Var(1))),
        behaviour: None,
        annotations: Vec::new(),
        result: None,
        throws: Vec::new(),
        overrides: Vec::new(),
        contract: None,
        guarded_by: None,
        body: Body::Formula(body),
        definition: None,
        diagnostics: Vec::new(),
        is_broken: false,
        assumptions: Vec::new(),
    }
}
