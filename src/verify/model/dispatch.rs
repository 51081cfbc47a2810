//! Which member a virtual call runs, by the receiver's class.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::{Classes, Model};
use crate::ir::{
    Body, ClassId, ClassKind, Command, CommandKind, Expr, ExprKind, Member, MemberId, MemberKind,
    Node, Program, Type, Visibility, each_command,
};

pub(super) struct Dispatch {
    overriders: Vec<Vec<(ClassId, MemberId)>>,
    super_views: Vec<Vec<ClassId>>,
}

impl Dispatch {
    pub fn new(program: &Program, classes: &Classes) -> Dispatch {
        let mut overriders = vec![Vec::new(); program.members.len()];
        let mut super_views = vec![Vec::new(); program.members.len()];
        for (id, member) in (0..).map(MemberId).zip(&program.members) {
            if !matches!(member.kind, MemberKind::Predicate { .. }) {
                for overridden in &member.overrides {
                    overriders[overridden.0 as usize].push((member.class, id));
                }
            }
            member.walk(&mut |node| {
                let callee = match node {
                    Node::Command(Command {
                        kind: CommandKind::Call(_, call),
                        ..
                    }) if call.is_direct => call.member,
                    Node::Expr(Expr {
                        kind: ExprKind::Call(call),
                        ..
                    }) if call.is_direct => call.member,
                    _ => return,
                };
                let view = super_view(program, classes, member.class, callee);
                let views = &mut super_views[callee.0 as usize];
                if !views.contains(&view) {
                    views.push(view);
                }
            });
        }
        for (id, class) in (0..).map(ClassId).zip(&program.classes) {
            for &(implementation, implemented) in &class.inherited_implementations {
                overriders[implemented.0 as usize].push((id, implementation));
            }
        }
        // A class's method wins over an interface's, and the deeper wins over the shallower.
        let rank = |class: ClassId| {
            (
                program[class].kind == ClassKind::Interface,
                Reverse(classes.ancestors(class).len()),
            )
        };
        overriders
            .iter_mut()
            .for_each(|list| list.sort_by_key(|&(class, _)| rank(class)));
        Dispatch {
            overriders,
            super_views,
        }
    }

    pub fn overriders(&self, member: MemberId) -> &[(ClassId, MemberId)] {
        &self.overriders[member.0 as usize]
    }
}

pub(super) fn runs_batches(program: &Program) -> bool {
    let mut does = false;
    for member in &program.members {
        each_command(member.code(), &mut |command| {
            does |= command
                .invocation()
                .is_some_and(|call| is_batch(program, call.member));
            does |= matches!(&command.kind, CommandKind::Unknown(_, call) if call.name.ends_with("invokeAny") || call.name.ends_with("invokeAll"));
        });
    }
    does
}

pub fn is_batch(program: &Program, id: MemberId) -> bool {
    program[id].name == "invokeAll" && program[program[id].class].is_library
}

fn super_view(program: &Program, classes: &Classes, caller: ClassId, callee: MemberId) -> ClassId {
    let callee = &program[callee];
    let parent = program[caller]
        .superclass
        .filter(|&parent| classes.is_subtype(parent, callee.class));
    parent
        .filter(|_| callee.kind != MemberKind::Constructor)
        .unwrap_or(callee.class)
}

impl Model<'_> {
    /// An object runs the member of the first of these classes that it belongs to.
    pub fn overriders(&self, member: MemberId) -> &[(ClassId, MemberId)] {
        self.dispatch.overriders(member)
    }

    pub fn implementation(&self, member: MemberId, class: ClassId) -> MemberId {
        let mut overriders = self.overriders(member).iter();
        overriders
            .find(|&&(owner, _)| self.classes.is_subtype(class, owner))
            .map_or(member, |&(_, id)| id)
    }

    /// Whether the member only states a contract, which the proofs of its overrides make good. So
    /// each class that can have objects needs one, which javac does not see to for ghost members.
    pub fn must_be_implemented(&self, id: MemberId) -> bool {
        let member = &self.program[id];
        let is_open = match member.kind {
            MemberKind::Method => member.is_abstract,
            MemberKind::GhostMethod | MemberKind::Function => {
                matches!(member.body, Body::None)
                    && member.definition.is_none()
                    && self.program[member.class].is_abstract
            }
            _ => false,
        };
        is_open && !member.is_trusted && !self.overriders(id).is_empty()
    }

    /// The classes at which `super` calls read the member's predicates.
    pub fn super_views(&self, member: MemberId) -> &[ClassId] {
        &self.dispatch.super_views[member.0 as usize]
    }

    pub fn super_view(&self, caller: ClassId, callee: MemberId) -> ClassId {
        super_view(self.program, &self.classes, caller, callee)
    }

    /// The method that a lambda of this type implements.
    pub fn functional_method(&self, ty: &Type) -> Option<MemberId> {
        let Type::Class(class) = *ty else { return None };
        let mut types = self.classes.ancestors(class).to_vec();
        types.retain(|&id| {
            self.program[id].kind == ClassKind::Interface
                && self.program[id].name != "java.lang.CharSequence"
        });
        types.sort_by_key(|&id| Reverse(self.classes.ancestors(id).len()));
        let is_functional = |&id: &MemberId| {
            let member = &self.program[id];
            let is_objects = member
                .overrides
                .iter()
                .any(|&other| self.program[other].class == self.library.object);
            member.kind == MemberKind::Method && member.is_abstract && !is_objects
        };
        types
            .iter()
            .flat_map(|&id| &self.program[id].members)
            .copied()
            .find(is_functional)
    }

    /// Whether it is the method of one of the library's types for tasks and functions.
    pub fn is_task_method(&self, id: MemberId) -> bool {
        let (method, owner) = (&self.program[id], &self.program[self.program[id].class]);
        let is_task = matches!(
            owner.name.as_str(),
            "java.lang.Runnable"
                | "java.util.concurrent.Callable"
                | "java.util.Comparator"
                | "java.util.concurrent.ThreadFactory"
                | "java.util.concurrent.RejectedExecutionHandler"
                | "java.lang.Thread.UncaughtExceptionHandler"
        ) || owner.package == "java.util.function";
        is_task && owner.is_library && method.is_abstract && method.name != "equals"
    }

    /// The methods that library or unknown code may call on an object that it is handed: of a lambda
    /// or an anonymous object all that override something, and of a named one its task or its function.
    pub fn callbacks_of(&self, class: ClassId) -> Vec<MemberId> {
        let (program, kind) = (self.program, self.program[class].kind);
        // An enum constant with a body captures nothing, and is as good as a named class.
        let is_constant = program[class]
            .superclass
            .is_some_and(|parent| program[parent].kind == ClassKind::Enum);
        let is_closure = self.is_closure(class)
            && !is_constant
            && !self.classes.is_subtype(class, self.library.mutable);
        let is_functional = |&id: &MemberId| self.is_task_method(id);
        let ancestors = || {
            self.classes
                .ancestors(class)
                .iter()
                .map(|&parent| &program[parent])
        };
        let is_function = ancestors().any(|parent| {
            parent.kind == ClassKind::Opaque
                && ["Function", "Consumer", "Predicate", "Supplier", "Operator"]
                    .iter()
                    .any(|role| parent.name.ends_with(role))
        });
        let is_called = |&id: &MemberId| {
            let mut inherited = ancestors().flat_map(|parent| &parent.inherited_implementations);
            let method = &program[id];
            let may_override =
                self.classes.has_opaque_ancestor(class) && method.visibility != Visibility::Private;
            let is_task = method.overrides.iter().any(is_functional)
                || inherited.any(|(own, implemented)| *own == id && is_functional(implemented))
                || (is_function
                    && ["apply", "accept", "test", "getAs"]
                        .iter()
                        .any(|verb| method.name.starts_with(verb)))
                || (may_override
                    && method.parameters.is_empty()
                    && matches!(method.name.as_str(), "run" | "call" | "compute"));
            let is_own = is_closure
                && method.class == class
                && (kind == ClassKind::Lambda || may_override || !method.overrides.is_empty());
            method.kind == MemberKind::Method
                && !method.is_static
                && !method.is_abstract
                && (is_task || is_own)
                && self.implementation(id, class) == id
        };
        let parents = self
            .classes
            .ancestors(class)
            .iter()
            .filter(|&&parent| !program[parent].is_library);
        parents
            .flat_map(|&parent| &program[parent].members)
            .copied()
            .filter(is_called)
            .collect()
    }

    /// Whether a superclass from the JDK may call it unasked. A stub need not list such methods, so
    /// every protected one counts, and a public one by its name, since an override may widen access.
    fn may_be_hook(&self, id: MemberId) -> bool {
        const NAMES: &str = "afterExecute beforeExecute terminated newTaskFor decorateTask done set setException \
            initialValue childValue onAdvance onStart onTermination tryAcquire tryRelease tryAcquireShared \
            tryReleaseShared isHeldExclusively removeEldestEntry removeRange";
        let method = &self.program[id];
        let is_named = || NAMES.split(' ').any(|name| name == method.name);
        method.kind == MemberKind::Method
            && !method.is_static
            && (method.visibility == Visibility::Protected
                || (method.visibility == Visibility::Public && is_named()))
    }

    /// Whether it is a method such as `removeEldestEntry`, which a collection of the JDK calls.
    pub fn is_collection_hook(&self, id: MemberId) -> bool {
        self.may_be_hook(id) && self.inherits_state(self.program[id].class) == Some(true)
    }

    /// Whether it is a method such as `afterExecute` or `initialValue`, which a thread-safe class of
    /// the JDK calls on any thread.
    pub fn is_hook(&self, id: MemberId) -> bool {
        let (program, method) = (self.program, &self.program[id]);
        let is_shared = |class: ClassId| {
            let (name, is_foreign) = (
                &program[class].name,
                program[class].is_library || program[class].kind == ClassKind::Opaque,
            );
            is_foreign
                && (name.starts_with("java.util.concurrent.") || name.ends_with("ThreadLocal"))
        };
        // A fork-join task is checked where it is forked.
        self.may_be_hook(id)
            && method.name != "compute"
            && std::iter::successors(program[method.class].superclass, |&class| {
                program[class].superclass
            })
            .any(is_shared)
    }

    /// The methods of the sources that a library member may call on its own object, of this type.
    /// Its stub names them with `@Calls`. Without that a constructor calls none, and a method any.
    pub fn called_back(&self, id: MemberId, ty: ClassId) -> Vec<MemberId> {
        let (program, member) = (self.program, &self.program[id]);
        let base = self.library_base(ty);
        let is_called = |id: MemberId, method: &Member| match &member.calls {
            Some(names) => names.contains(&method.name),
            None => {
                // A library class may override the member, and call all that it knows.
                let is_in_sight = |&other: &MemberId| {
                    [member.class]
                        .iter()
                        .chain(&base)
                        .any(|&class| self.classes.is_subtype(class, program[other].class))
                };
                // Only `start` and `run` itself run a thread.
                let is_run = method.overrides.contains(&self.library.thread_run);
                let is_hook = base.is_some() && self.may_be_hook(id);
                (method.overrides.iter().any(is_in_sight) && !is_run) || is_hook
            }
        };
        if member
            .calls
            .as_ref()
            .map_or(member.kind == MemberKind::Constructor, Vec::is_empty)
        {
            return Vec::new();
        }
        let mut lineage = [self.classes.ancestors(ty), self.classes.subtypes(ty)].concat();
        lineage.retain(|&class| !program[class].is_library);
        let mut methods: Vec<MemberId> = lineage
            .iter()
            .flat_map(|&class| &program[class].members)
            .copied()
            .collect();
        methods.retain(|&id| {
            let method = &program[id];
            method.kind == MemberKind::Method
                && !method.is_static
                && method.visibility >= Visibility::Protected
                && is_called(id, method)
        });
        methods
    }

    /// The methods that a library may call on an object that it has as a `role`. Of `Object`'s, those
    /// are `equals` and `hashCode`; a stub says where it prints.
    pub fn methods_called_as(&self, role: ClassId) -> Vec<MemberId> {
        let library = &self.library;
        let is_called = |&id: &MemberId| {
            let method = &self.program[id];
            let is_objects = [id]
                .iter()
                .chain(&method.overrides)
                .any(|&it| self.program[it].class == library.object);
            // A library starts what it knows as a thread, and does not run it.
            let is_run = id == library.run || id == library.thread_run;
            self.overriders(id)
                .iter()
                .any(|&(_, own)| !self.is_library(own))
                && (!is_objects || matches!(method.name.as_str(), "equals" | "hashCode"))
                && !(is_run && self.classes.is_subtype(role, library.thread))
        };
        let roles = self.classes.ancestors(role).iter();
        roles
            .flat_map(|&class| &self.program[class].members)
            .copied()
            .filter(is_called)
            .collect()
    }

    /// Each class of the sources, of this type, that inherits the library's method, with the
    /// overrides that this may call.
    pub fn inherited_callbacks(&self, id: MemberId, ty: ClassId) -> Vec<(ClassId, MemberId)> {
        let mut found = Vec::new();
        let member = &self.program[id];
        if member
            .calls
            .as_ref()
            .map_or(member.kind == MemberKind::Constructor, Vec::is_empty)
        {
            return found;
        }
        for class in self
            .classes
            .family(ty)
            .filter(|&class| !self.is_library_class(class))
        {
            // `super.m()` runs it on classes that override it.
            if !self.is_library_class(ty) || self.is_library(self.implementation(id, class)) {
                let own = self.called_back(id, class).into_iter();
                let own = own
                    .filter(|&method| self.classes.is_subtype(class, self.program[method].class));
                found.extend(own.map(|method| (class, method)));
            }
        }
        found
    }

    /// The method of `Object` that the member implements, if it is one that a record gets unwritten.
    pub fn implicit_record_method(&self, id: MemberId) -> Option<MemberId> {
        let member = &self.program[id];
        let is_implicit = member.is_implicit
            && self.program[member.class].kind == ClassKind::Record
            && !self.is_library(id);
        let mut overridden = member.overrides.iter().copied();
        overridden.find(|&other| is_implicit && self.program[other].class == self.library.object)
    }

    /// Each class that a receiver of this type may have, with what the call runs on it.
    pub fn targets(&self, id: MemberId, ty: ClassId) -> Vec<(ClassId, MemberId)> {
        let (classes, owner) = (&self.classes, self.program[id].class);
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        let own = (owner, id);
        for &(class, target) in self.overriders(id).iter().chain([&own]) {
            let narrower = if classes.is_subtype(ty, class) {
                ty
            } else {
                class
            };
            let is_idle = self.program[target].code().is_empty()
                && target != self.library.thread_run
                && self.implicit_record_method(target).is_none();
            for class in classes.family(narrower).filter(|_| !is_idle) {
                // An opaque type may have any subtype with an opaque ancestor.
                let fits = classes.is_subtype(class, ty)
                    || (self.program[ty].kind == ClassKind::Opaque
                        && classes.has_opaque_ancestor(class));
                if fits && seen.insert(class) {
                    found.push((class, target));
                }
            }
        }
        found
    }

    /// Whether an executor may find an object of this class in a collection, and run it. A lambda or
    /// an anonymous object in a collection is already fit to run anywhere.
    pub fn is_batched_task(&self, class: ClassId) -> bool {
        let callable = self.library.class("java.util.concurrent.Callable");
        self.runs_batches
            && !self.is_closure(class)
            && callable.is_some_and(|callable| self.classes.is_subtype(class, callable))
    }

    /// Whether a library method only keeps or compares this argument, as its type shows.
    pub fn is_container_operand(&self, id: MemberId, position: usize) -> bool {
        let member = &self.program[id];
        *member.type_of(member.parameters[position]) == Type::Class(self.library.object)
    }

    /// Whether a `run` method has the fixed contract, from `preFork` to `postJoin`.
    pub fn runs_on_predicates(&self, run: MemberId) -> bool {
        self.program[run].overrides.contains(&self.library.run)
            && self.has_thread_predicates(self.program[run].class)
    }

    pub fn has_thread_predicates(&self, class: ClassId) -> bool {
        [self.library.pre_fork, self.library.post_join]
            .iter()
            .any(|&predicate| {
                let mut layers = self.predicates.family_of(predicate).declarations.iter();
                layers.any(|&layer| {
                    !self.is_library(layer)
                        && self.classes.is_subtype(class, self.program[layer].class)
                })
            })
    }
}
