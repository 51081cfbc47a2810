//! Which member a virtual call runs, by the receiver's class.

use std::cmp::Reverse;

use super::{Classes, Model};
use crate::ir::{
    ClassId, ClassKind, CommandKind, MemberId, MemberKind, Program, Type, each_command,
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
            each_command(member.code(), &mut |command| {
                if let CommandKind::Call(_, call) = &command.kind {
                    let (views, view) = (
                        &mut super_views[call.member.0 as usize],
                        super_view(program, classes, member.class, call.member),
                    );
                    views.extend((call.is_direct && !views.contains(&view)).then_some(view));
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
