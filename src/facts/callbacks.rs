//! The methods of the sources that library code may call, though no text shows it.

use super::Facts;
use crate::ir::{
    Access, Callback, ClassId, ClassKind, Member, MemberId, MemberKind, Program, Visibility,
    each_command,
};

pub(super) fn runs_batches(program: &Program) -> bool {
    let mut does = false;
    for member in &program.members {
        each_command(member.code(), &mut |command| {
            let behaviour = command
                .invocation()
                .and_then(|call| program[call.member].behaviour.as_ref());
            does |= behaviour.is_some_and(|it| it.runs_batch());
        });
    }
    does
}

fn is_overriding_method(member: &Member) -> bool {
    member.kind == MemberKind::Method
        && !member.is_static
        && member.visibility >= Visibility::Protected
}

fn says_override(member: &Member) -> bool {
    member
        .annotations
        .iter()
        .any(|it| it.name.rsplit('.').next() == Some("Override"))
}

impl Facts<'_> {
    /// Whether it is one of the library's types for tasks and functions.
    pub fn is_task_type(&self, class: ClassId) -> bool {
        let is_functional = |name: &str| name.rsplit('.').next() == Some("FunctionalInterface");
        self.is_library_class(class)
            && self.program[class]
                .annotations
                .iter()
                .any(|it| is_functional(&it.name))
    }

    pub fn is_task_method(&self, id: MemberId) -> bool {
        self.program[id].is_abstract
            && self.is_task_type(self.program[id].class)
            && !self.is_objects(id)
    }

    /// The method of a type for tasks or functions, if the sources implement it by a named class.
    pub fn task_of(&self, role: ClassId) -> Option<MemberId> {
        let method = self
            .functional_method(&crate::ir::Type::Class(role))
            .filter(|&id| self.is_task_method(id))?;
        let is_named =
            |&(class, _): &(ClassId, MemberId)| self.is_own_class(class) && !self.is_closure(class);
        self.overriders(method)
            .iter()
            .any(is_named)
            .then_some(method)
    }

    /// Whether it is or overrides a method of `Object`.
    fn is_objects(&self, id: MemberId) -> bool {
        [id].iter()
            .chain(&self.program[id].overrides)
            .any(|&it| self.program[it].class == self.library.object)
    }

    /// Whether it may override a method of a supertype that is unknown, or known only in part.
    fn may_override_unseen(&self, id: MemberId) -> bool {
        let (program, method) = (self.program, &self.program[id]);
        let is_unseen = |&parent: &ClassId| {
            let is_interface = self
                .classes
                .ancestors(method.class)
                .iter()
                .any(|&class| program[class].interfaces.contains(&parent));
            program[parent].kind == ClassKind::Opaque
                && (is_interface || program[parent].is_platform)
        };
        let may_be_meant = match method.visibility {
            Visibility::Public => self.classes.ancestors(method.class).iter().any(is_unseen),
            visibility => visibility == Visibility::Protected,
        };
        // Where no method says `@Override`, its absence says nothing.
        let is_unmarked_style = || {
            !program[method.class]
                .members
                .iter()
                .any(|&other| says_override(&program[other]))
        };
        method.overrides.is_empty()
            && (says_override(method) || (may_be_meant && is_unmarked_style()))
    }

    /// The methods that library or unknown code may call on an object that it has as a `role`: those of
    /// that type, and its task or function. Of a lambda or an anonymous object, all that override.
    pub fn callbacks_of(&self, class: ClassId, role: ClassId) -> Vec<MemberId> {
        let (program, classes) = (self.program, &self.classes);
        // An enum constant with a body captures nothing, and is as good as a named class.
        let is_constant = program[class]
            .superclass
            .is_some_and(|parent| program[parent].kind == ClassKind::Enum);
        let is_closure =
            self.is_closure(class) && !is_constant && !self.is_mutable_collection(class);
        let is_open = classes.has_opaque_ancestor(class);
        let is_asked_for = |&id: &MemberId| {
            let is_of_role = self.is_library(id)
                && classes.is_subtype(role, program[id].class)
                && !self.is_objects(id);
            is_of_role || self.is_task_method(id)
        };
        let ancestors = || {
            classes
                .ancestors(class)
                .iter()
                .map(|&parent| &program[parent])
        };
        let is_called = |&id: &MemberId| {
            let method = &program[id];
            let mut inherited = ancestors().flat_map(|parent| &parent.inherited_implementations);
            let may_override = is_open && method.visibility != Visibility::Private;
            let is_known = method.overrides.iter().any(is_asked_for)
                || inherited.any(|(own, implemented)| *own == id && is_asked_for(implemented))
                || (may_override && self.may_override_unseen(id));
            let is_own = is_closure
                && method.class == class
                && (program[class].kind == ClassKind::Lambda
                    || may_override
                    || !method.overrides.is_empty());
            method.kind == MemberKind::Method
                && !method.is_static
                && !method.is_abstract
                && (is_known || is_own)
                && self.implementation(id, class) == id
        };
        ancestors()
            .filter(|parent| !parent.is_library)
            .flat_map(|parent| &parent.members)
            .copied()
            .filter(is_called)
            .collect()
    }

    /// An anonymous list or stream is used like any other, under the protection of its state.
    fn is_mutable_collection(&self, class: ClassId) -> bool {
        self.program[class].kind == ClassKind::Anonymous
            && self.classes.is_subtype(class, self.library.mutable)
    }

    /// Whether the class's library superclass may call it unasked, as it does a protected method.
    fn may_be_hook(&self, id: MemberId) -> bool {
        let (program, method) = (self.program, &self.program[id]);
        let Some(base) = self
            .library_base(method.class)
            .filter(|_| is_overriding_method(method) && !self.is_library(id))
        else {
            return false;
        };
        let is_hook = |&other: &MemberId| {
            self.is_library(other) && program[other].visibility == Visibility::Protected
        };
        (method.overrides.iter().any(is_hook) && !self.is_objects(id))
            || (!program[base].is_complete && self.may_override_unseen(id))
    }

    /// Whether it is a method such as `removeEldestEntry`, which a collection of the JDK calls.
    pub fn is_collection_hook(&self, id: MemberId) -> bool {
        self.inherits_state(self.program[id].class) == Some(true) && self.may_be_hook(id)
    }

    /// Whether it is a method such as `afterExecute` or `initialValue`, which a thread-safe class of
    /// the library calls on any thread.
    pub fn is_hook(&self, id: MemberId) -> bool {
        let is_shared =
            |base: ClassId| self.program[base].safety.is_declared_safe() || self.has_no_state(base);
        self.library_base(self.program[id].class)
            .is_some_and(is_shared)
            && self.may_be_hook(id)
    }

    /// The methods of the sources that an object of this type may have.
    fn own_methods(&self, ty: ClassId) -> impl Iterator<Item = MemberId> {
        let lineage = self
            .classes
            .ancestors(ty)
            .iter()
            .chain(self.classes.subtypes(ty));
        let members = lineage
            .filter(|&&class| !self.is_library_class(class))
            .flat_map(|&class| &self.program[class].members);
        members
            .copied()
            .filter(|&id| is_overriding_method(&self.program[id]))
    }

    /// The methods of the sources that a library member may call on its own object, of this type.
    /// Its stub names them with `@Calls`. Without that a constructor calls none, and a method any.
    pub fn called_back(&self, id: MemberId, ty: ClassId) -> Vec<MemberId> {
        let (program, member) = (self.program, &self.program[id]);
        let names = self.behaviour(id).and_then(|it| it.calls.as_ref());
        let base = self.library_base(ty);
        if self.calls_nothing(id) {
            return self
                .inherited_constructor(id)
                .map_or(Vec::new(), |other| self.called_back(other, ty));
        }
        let is_called = |&id: &MemberId| match names {
            Some(names) => names.contains(&program[id].name),
            None => {
                // A library class may override the member, and call all that it knows.
                let is_in_sight = |&other: &MemberId| {
                    [member.class]
                        .iter()
                        .chain(&base)
                        .any(|&class| self.classes.is_subtype(class, program[other].class))
                };
                // Only `start` and `run` itself run a thread.
                let is_run = program[id].overrides.contains(&self.library.thread_run);
                (program[id].overrides.iter().any(is_in_sight) && !is_run) || self.may_be_hook(id)
            }
        };
        self.own_methods(ty).filter(is_called).collect()
    }

    /// A constructor with no stub runs one of a superclass, such as `Throwable()`. The first that calls
    /// overrides stands for them all.
    fn inherited_constructor(&self, id: MemberId) -> Option<MemberId> {
        let is_unspecified = self
            .behaviour(id)
            .is_some_and(|it| it.may_throw && it.calls.is_none());
        if self.program[id].kind != MemberKind::Constructor || !is_unspecified {
            return None;
        }
        let superclasses =
            std::iter::successors(self.program[self.program[id].class].superclass, |&class| {
                self.program[class].superclass
            });
        let names_calls = |&id: &MemberId| {
            self.program[id].kind == MemberKind::Constructor && !self.calls_nothing(id)
        };
        superclasses
            .flat_map(|class| &self.program[class].members)
            .copied()
            .find(names_calls)
    }

    /// The overrides that a library's method runs during the call on an operand whose class, of the
    /// sources, is known to be this one. What only reads an object calls nothing that writes it.
    pub fn overrides_run(&self, id: MemberId, position: usize, class: ClassId) -> Vec<MemberId> {
        let (program, member) = (self.program, &self.program[id]);
        let Some(behaviour) = self
            .behaviour(id)
            .filter(|it| it.intrinsic.is_none() && self.is_library(id))
        else {
            return Vec::new();
        };
        let used = &behaviour.operands[position];
        let is_trusted = behaviour.is_silent && !program[member.class].is_platform;
        let is_inherited = self.library_base(class).is_some() || !member.is_abstract;
        let mut methods = match member.operands().nth(position) {
            _ if is_trusted || member.is_pure || program[class].kind == ClassKind::Lambda => {
                return Vec::new();
            }
            _ if position == 0 && is_inherited && member.kind == MemberKind::Method => {
                self.called_back(id, class)
            }
            Some(var)
                if position > 0
                    && used.access != Access::None
                    && used.callback == Callback::Never =>
            {
                let role = self.role_of(member.type_of(var));
                let is_of_role = |&other: &MemberId| {
                    self.is_library(other) && self.classes.is_subtype(role, program[other].class)
                };
                self.own_methods(class)
                    .filter(|&own| program[own].overrides.iter().any(is_of_role))
                    .collect()
            }
            _ => return Vec::new(),
        };
        if position > 0 || behaviour.calls.is_none() {
            let writes = |&other: &MemberId| {
                self.behaviour(other)
                    .is_some_and(|it| !it.is_silent && it.operands[0].access >= Access::Write)
            };
            methods.retain(|&own| {
                let overrides = &program[own].overrides;
                let is_itself = position == 0 && overrides.contains(&id);
                let needs_more = used.access < Access::Write && overrides.iter().any(writes);
                !is_itself && !self.is_objects(own) && !needs_more
            });
        }
        // A call of one of these dispatches to its overrides in subclasses.
        let all = methods.clone();
        methods.retain(|&own| {
            !program[own]
                .overrides
                .iter()
                .any(|other| all.contains(other))
        });
        methods
    }

    /// The library's methods with these names that an object which it has as a `role` may have.
    pub fn methods_named(&self, role: ClassId, names: &[String]) -> Vec<MemberId> {
        let may_have = |&id: &MemberId| {
            let owner = self.program[id].class;
            self.classes.is_subtype(role, owner)
                || (role == self.library.object && self.program[owner].kind == ClassKind::Interface)
        };
        let mut methods: Vec<MemberId> = names
            .iter()
            .flat_map(|name| self.overridden_named(name))
            .copied()
            .filter(may_have)
            .collect();
        let all = methods.clone();
        methods.retain(|&id| {
            !self.program[id]
                .overrides
                .iter()
                .any(|other| all.contains(other))
        });
        methods
    }

    /// The methods that a library calls during the call on the operand at this position, or on each of
    /// its elements, because its stub says so.
    pub fn methods_run(&self, id: MemberId, position: usize) -> Vec<MemberId> {
        let (member, library) = (&self.program[id], &self.library);
        let (Some(behaviour), Some(var)) = (self.behaviour(id), member.operands().nth(position))
        else {
            return Vec::new();
        };
        let (used, ty) = (&behaviour.operands[position], member.type_of(var));
        let mut methods = self.methods_named(self.role_of(ty), &used.methods);
        match used.callback {
            Callback::Now if !used.methods.is_empty() => {}
            Callback::Printed | Callback::Now => {
                methods.insert(0, self.functional_method(ty).unwrap_or(library.to_string))
            }
            _ => methods.clear(),
        }
        methods
    }

    /// The methods that a library may call on an object that it has as a `role`. Of `Object`'s, those
    /// are `equals` and `hashCode`; a stub says where it prints.
    pub fn methods_called_as(&self, role: ClassId) -> Vec<MemberId> {
        let library = &self.library;
        let is_called = |&id: &MemberId| {
            // A library starts what it knows as a thread, and does not run it.
            let is_run = id == library.run || id == library.thread_run;
            self.overriders(id)
                .iter()
                .any(|&(_, own)| !self.is_library(own))
                && (!self.is_objects(id)
                    || matches!(self.program[id].name.as_str(), "equals" | "hashCode"))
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
        if self.calls_nothing(id) && self.inherited_constructor(id).is_none() {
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

    /// Whether an executor may find an object of this class in a collection, and run it. A lambda or
    /// an anonymous object in a collection is already fit to run anywhere.
    pub fn is_batched_task(&self, class: ClassId) -> bool {
        let callable = self.library.class("java.util.concurrent.Callable");
        self.runs_batches
            && !self.is_closure(class)
            && callable.is_some_and(|callable| self.classes.is_subtype(class, callable))
    }
}
