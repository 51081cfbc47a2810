//! Combining the effects of several members.

use super::Model;
use crate::facts::Origin;
use crate::ir::{
    Effects, FieldId, LockMode, LockName, MemberId, MemberKind, Reader, Root, Route, Type, Var,
};
use crate::limit::Limit;
use crate::smt::{Hierarchy, Tag};

/// With more locks than this, a member is taken to lock anything.
const MAX_LOCKS: Limit = Limit::new(16);

impl Model<'_> {
    /// The effects of whichever of the members runs, in the variables of the one that is called.
    pub fn effects_of_any(
        &self,
        summaries: &Reader,
        called: MemberId,
        members: &[MemberId],
    ) -> Effects {
        let mut all = Effects::default();
        for &member in members {
            let (own, parameters) = (summaries.effects(member), &self.program[member].parameters);
            all.may_fail |= own.may_fail;
            for (name, mode) in &own.locks {
                let mut name = name.clone();
                if let LockName::Named(Route {
                    root: Root::Var(var),
                    ..
                }) = &mut name
                {
                    let position = parameters.iter().position(|parameter| parameter == var);
                    *var = position.map_or(Var::THIS, |position| {
                        self.program[called].parameters[position]
                    });
                }
                self.add_lock(&mut all, name, *mode);
            }
        }
        all
    }

    /// The effects of a call that may run the member or any override of it.
    pub fn joint_effects<'s>(&self, summaries: &Reader<'s>, id: MemberId) -> &'s Effects {
        summaries.joint_effects(id, |summaries| {
            self.effects_of_any(summaries, id, &self.implementations(id))
        })
    }

    pub fn add_lock(&self, effects: &mut Effects, name: LockName, mode: LockMode) {
        if self.covers(effects, &name, mode) {
            return;
        }
        effects.locks.push((name, mode));
        if MAX_LOCKS.check(effects.locks.len()).is_err() {
            effects.locks = [LockMode::Monitor, LockMode::Explicit]
                .map(|mode| (LockName::Any(Type::Unknown), mode))
                .into();
        }
    }

    pub fn covers(&self, effects: &Effects, name: &LockName, mode: LockMode) -> bool {
        effects.locks.iter().any(|(own, own_mode)| {
            (*own_mode == mode || (*own_mode, mode) == (LockMode::Explicit, LockMode::Shared))
                && (own == name || *own == LockName::Any(Type::Unknown))
        })
    }

    /// Whether a lock of this type, perhaps read from this field, can have an invariant.
    pub fn may_guard(&self, ty: &Type, field: Option<FieldId>, mode: LockMode) -> bool {
        let (program, own) = (
            self.program,
            field.filter(|&field| self.is_always_new(field)),
        );
        let exact = own.and_then(|field| {
            if let [Origin::New(ty, _)] = self.origins(field) {
                self.classes.tag(ty)
            } else {
                None
            }
        });
        let tag = exact
            .map(|tag| Tag {
                is_exact: true,
                ..tag
            })
            .or(self.classes.tag(ty));
        let may_be = |other: Option<Tag>| {
            tag.zip(other)
                .is_none_or(|(tag, other)| !self.classes.excludes(tag, other))
        };
        let may_be_view = [self.library.read_lock, self.library.write_lock]
            .iter()
            .any(|&view| may_be(Some(self.classes.class_tag(view))));
        let applies = |&layer: &MemberId| match program[layer].kind {
            _ if may_be_view && mode != LockMode::Monitor => true,
            MemberKind::Guards(lock) => {
                let has_class = |origin: &Origin| !matches!(origin, Origin::New(ty, _) if !may_be(self.classes.tag(ty).map(|tag| Tag { is_exact: true, ..tag })));
                own.is_none_or(|own| own == lock) && self.origins(lock).iter().any(has_class)
            }
            MemberKind::ClassInvariant => {
                *ty == Type::Unknown
                    || may_be(
                        self.library
                            .class("java.lang.Class")
                            .map(|class| self.classes.class_tag(class)),
                    )
            }
            _ => may_be(Some(self.classes.class_tag(program[layer].class))),
        };
        self.predicates
            .family_of(self.library.inv)
            .layers
            .iter()
            .any(applies)
    }

    /// What is left of a lock's name where its root has none.
    pub fn unnamed(&self, route: &Route, root_type: &Type) -> LockName {
        match route.fields.last() {
            _ if matches!(route.root, Root::Class(_)) => LockName::Named(route.clone()),
            Some(&field) if self.is_always_new(field) => LockName::Field(field),
            Some(&field) => LockName::Any(self.program[field].ty.clone()),
            None => LockName::Any(root_type.clone()),
        }
    }

    /// The member's effects for a caller that knows its receiver but not its arguments.
    pub fn anonymised(&self, effects: &Effects, member: MemberId) -> Effects {
        let mut result = Effects {
            locks: Vec::new(),
            may_fail: false,
        };
        for (name, mode) in &effects.locks {
            let name = match name {
                LockName::Named(
                    route @ Route {
                        root: Root::Var(var),
                        ..
                    },
                ) if *var != Var::THIS => self.unnamed(route, self.program[member].type_of(*var)),
                _ => name.clone(),
            };
            self.add_lock(&mut result, name, *mode);
        }
        result
    }
}
