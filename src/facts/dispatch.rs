//! Which member a virtual call runs, by the receiver's class.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Classes, Facts};
use crate::ir::{
    Body, ClassId, ClassKind, Command, CommandKind, Expr, ExprKind, MemberId, MemberKind, Node,
    Program, Type,
};

pub(super) struct Dispatch {
    overriders: Vec<Vec<(ClassId, MemberId)>>,
    super_views: Vec<Vec<ClassId>>,
    overridden: FxHashMap<String, Vec<MemberId>>,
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
        let mut overridden: FxHashMap<String, Vec<MemberId>> = FxHashMap::default();
        let is_library = |id: MemberId| program[program[id].class].is_library;
        for (id, list) in (0..).map(MemberId).zip(&overriders) {
            if is_library(id) && list.iter().any(|&(_, own)| !is_library(own)) {
                overridden
                    .entry(program[id].name.clone())
                    .or_default()
                    .push(id);
            }
        }
        Dispatch {
            overriders,
            super_views,
            overridden,
        }
    }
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

impl Facts<'_> {
    /// An object runs the member of the first of these classes that it belongs to.
    pub fn overriders(&self, member: MemberId) -> &[(ClassId, MemberId)] {
        self.dispatch
            .overriders
            .get(member.0 as usize)
            .map_or(&[], Vec::as_slice)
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
        self.dispatch
            .super_views
            .get(member.0 as usize)
            .map_or(&[], Vec::as_slice)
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

    /// Whether a `run` method has the fixed contract, from `preFork` to `postJoin`.
    pub fn runs_on_predicates(&self, run: MemberId) -> bool {
        self.program[run].overrides.contains(&self.library.run)
            && self.has_thread_predicates(self.program[run].class)
    }

    /// Whether the sources declare `preFork` or `postJoin` for the class, and its objects may be tasks.
    pub fn has_thread_predicates(&self, class: ClassId) -> bool {
        let (program, library) = (self.program, &self.library);
        let names = [library.pre_fork, library.post_join].map(|id| &program[id].name);
        let is_layer = |&id: &MemberId| {
            matches!(program[id].kind, MemberKind::Predicate { .. })
                && names.contains(&&program[id].name)
        };
        let own = self
            .classes
            .ancestors(class)
            .iter()
            .filter(|&&parent| !program[parent].is_library);
        own.flat_map(|&parent| &program[parent].members)
            .any(is_layer)
            && self
                .classes
                .family(class)
                .any(|heir| self.classes.is_subtype(heir, program[library.run].class))
    }

    /// The library's methods with this name that the sources override.
    pub fn overridden_named(&self, name: &str) -> &[MemberId] {
        self.dispatch
            .overridden
            .get(name)
            .map_or(&[], Vec::as_slice)
    }

    /// The member and all its overrides.
    pub fn implementations(&self, id: MemberId) -> Vec<MemberId> {
        let overriders = self.overriders(id).iter().map(|&(_, overrider)| overrider);
        [id].into_iter().chain(overriders).collect()
    }
}
