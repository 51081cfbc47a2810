//! Supertypes of classes, and which members override which.

use std::sync::atomic::Ordering;

use super::{Parents, Table, Ty};
use crate::ir::{ClassId, ClassKind, MemberId, MemberKind, Visibility};
use crate::syntax::ast::{self, Modifier};

static NO_PARENTS: Parents = Parents {
    superclass: None,
    interfaces: Vec::new(),
};

impl Parents {
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = ClassId> {
        self.superclass.iter().chain(&self.interfaces).copied()
    }
}

impl<'a> Table<'a> {
    /// Finding a parent's name may look into inherited member types, so this runs on demand. A
    /// class has no parents while its own are being found.
    pub fn parents(&self, id: ClassId) -> &Parents {
        let class = self.class(id);
        if let Some(parents) = class.parents.get() {
            return parents;
        }
        let Some(syntax) = class.syntax else {
            return &NO_PARENTS;
        };
        if class.is_resolving_parents.swap(true, Ordering::Relaxed) {
            return &NO_PARENTS;
        }
        let scope = self.header_scope(id);
        let resolve = |ty: &ast::Type| self.resolve_class(ty, &scope);
        let superclass = syntax.superclass.as_ref().and_then(resolve);
        let mut interfaces: Vec<ClassId> = syntax.interfaces.iter().filter_map(resolve).collect();
        interfaces.retain(|&parent| !self.reaches(parent, id));
        let known = self.known();
        let implied = match class.kind {
            ClassKind::Interface => None,
            ClassKind::Enum if !self.is_opaque(known.enumeration) => Some(known.enumeration),
            ClassKind::Record if !self.is_opaque(known.record) => Some(known.record),
            _ => Some(known.object),
        };
        let mut superclasses = superclass.into_iter().chain(implied);
        let superclass = superclasses.find(|&parent| !self.reaches(parent, id));
        let mut parents = Parents {
            superclass,
            interfaces,
        };
        parents.interfaces.extend(self.safety_marker(id, &parents));
        class.parents.get_or_init(|| parents)
    }

    /// Keeps cyclic inheritance, which javac refuses, out of the table.
    fn reaches(&self, from: ClassId, to: ClassId) -> bool {
        let parents = self.class(from).parents.get();
        from == to || parents.is_some_and(|all| all.iter().any(|parent| self.reaches(parent, to)))
    }

    pub(super) fn resolve_header(&self, id: ClassId) {
        let class = self.class(id);
        let Some(syntax) = class.syntax else { return };
        let scope = self.header_scope(id);
        self.resolve_bounds(&class.type_vars, &scope);
        let written = syntax.superclass.iter().chain(&syntax.interfaces);
        let written: Vec<Ty> = written.map(|ty| self.resolve_type(ty, &scope)).collect();
        let with_arguments = |parent: ClassId| {
            let found = written
                .iter()
                .find(|ty| matches!(ty, Ty::Class(c, _) if *c == parent));
            match found {
                Some(ty) => ty.clone(),
                None if parent == self.known().enumeration => {
                    Ty::generic(parent, vec![Ty::class(id)])
                }
                None => Ty::class(parent),
            }
        };
        let supertypes = self.parents(id).iter().map(with_arguments).collect();
        class.supertypes.get_or_init(|| supertypes);
    }

    /// The direct supertypes, over the class's own type parameters.
    pub fn supertypes(&self, id: ClassId) -> &[Ty] {
        self.class(id).supertypes.get().map_or(&[], Vec::as_slice)
    }

    /// The class, its superclasses, its interfaces (each before its own parents), then `Object`.
    pub fn ancestors(&self, id: ClassId) -> &[ClassId] {
        self.class(id).ancestors.get_or_init(|| {
            let object = self.known().object;
            let mut all: Vec<ClassId> = self.superclasses(id).filter(|&c| c != object).collect();
            let mut finished = Vec::new();
            self.post_order(id, &mut finished);
            finished.retain(|class| *class != object && !all.contains(class));
            all.extend(finished.iter().rev());
            all.push(object);
            all
        })
    }

    fn post_order(&self, id: ClassId, finished: &mut Vec<ClassId>) {
        if !finished.contains(&id) {
            for parent in self.parents(id).iter().rev() {
                self.post_order(parent, finished);
            }
            finished.push(id);
        }
    }

    /// The class itself first.
    pub fn superclasses(&self, id: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(id), |&class| self.parents(class).superclass)
    }

    pub fn is_subclass(&self, sub: ClassId, sup: ClassId) -> bool {
        self.ancestors(sub)
            .iter()
            .any(|&class| self.same_class(class, sup))
    }

    pub fn has_opaque_ancestor(&self, id: ClassId) -> bool {
        self.ancestors(id)
            .iter()
            .any(|&class| self.is_opaque(class))
    }

    /// Whether it may have members that the table lacks: specs are partial, and an annotation
    /// processor may add some.
    pub fn may_have_unknown_members(&self, id: ClassId) -> bool {
        self.ancestors(id)
            .iter()
            .any(|&class| match self.is_library(class) {
                true => class != self.known().object,
                false => self.is_opaque(class) || self.is_annotated(class),
            })
    }

    fn is_annotated(&self, id: ClassId) -> bool {
        const INERT: [&str; 8] = [
            "Override",
            "Deprecated",
            "SuppressWarnings",
            "SafeVarargs",
            "FunctionalInterface",
            "GuardedBy",
            "ThreadSafe",
            "Immutable",
        ];
        let may_generate = |modifiers: &ast::Modifiers| {
            let mut annotations = modifiers.annotations.iter();
            annotations.any(|annotation| !INERT.contains(&annotation.name.as_str()))
        };
        self.class(id).syntax.is_some_and(|class| {
            class.is_damaged
                || may_generate(&class.modifiers)
                || class
                    .members
                    .iter()
                    .any(|member| may_generate(&member.modifiers))
        })
    }

    pub fn is_final(&self, id: ClassId) -> bool {
        let class = self.class(id);
        match class.kind {
            ClassKind::Record | ClassKind::Lambda | ClassKind::Anonymous => true,
            ClassKind::Enum => !class.syntax.iter().flat_map(|c| &c.members).any(|member| {
                matches!(&member.kind, ast::MemberKind::EnumConstant(c) if c.body.is_some())
            }),
            ClassKind::Class => class.has(Modifier::Final),
            ClassKind::Interface | ClassKind::Opaque => false,
        }
    }

    /// Every member that this one overrides or extends, nearest first.
    pub fn overrides(&self, id: MemberId) -> &[MemberId] {
        let member = self.member(id);
        member.overrides.get_or_init(|| {
            let ancestors = self.ancestors(member.class).iter().skip(1);
            let named = ancestors.flat_map(|&class| self.own_members(class, member.name));
            let overridden = named.filter(|&&other| self.overrides_in(member.class, id, other));
            let mut all: Vec<MemberId> = overridden.copied().collect();
            // A package-private method is also overridden through a wider one in its package.
            for direct in all.clone() {
                for further in self.overrides(direct) {
                    if !all.contains(further) {
                        all.push(*further);
                    }
                }
            }
            all
        })
    }

    /// Every method that a lambda's method implements: the one that its target type names, and those
    /// of its other supertypes with the same signature.
    pub fn implemented_by_lambda(&self, class: ClassId, target: MemberId) -> Vec<MemberId> {
        let mut all = [&[target], self.overrides(target)].concat();
        for &parent in &self.ancestors(class)[1..] {
            for &other in self.own_members(parent, self.member(target).name) {
                // The lambda's class has raw supertypes, so ask each interface in turn.
                let mut views = self.ancestors(class).iter();
                if !all.contains(&other)
                    && views.any(|&view| self.overrides_in(view, target, other))
                {
                    all.push(other);
                }
            }
        }
        all
    }

    fn overrides_in(&self, class: ClassId, id: MemberId, other_id: MemberId) -> bool {
        let (member, other) = (self.member(id), self.member(other_id));
        if member.is_static || other.is_static {
            return false;
        }
        if member.is_predicate() || other.is_predicate() {
            return member.is_predicate() && other.is_predicate();
        }
        let is_inherited = match other.visibility {
            Visibility::Private => false,
            Visibility::Package => self.package(member.class) == self.package(other.class),
            Visibility::Protected => !self.is_interface(member.class),
            Visibility::Public => true,
        };
        let are_callable = [member, other].iter().all(|m| {
            matches!(
                m.kind,
                MemberKind::Method | MemberKind::GhostMethod | MemberKind::Function
            )
        });
        is_inherited && are_callable && self.same_parameters(&self.this_type(class), id, other_id)
    }

    /// Whether two methods are override-equivalent as members of one type (JLS 8.4.2).
    pub(super) fn same_parameters(&self, ty: &Ty, first: MemberId, second: MemberId) -> bool {
        let (a, b) = (self.member(first), self.member(second));
        if a.parameters.len() != b.parameters.len() {
            return false;
        }
        let mut pairs = a.parameters.iter().zip(&b.parameters);
        pairs.all(|(p, q)| self.same_erasure(&p.ty, &q.ty)) || {
            let (a, b) = (self.signature(ty, first), self.signature(ty, second));
            let mut pairs = a.parameters.iter().zip(&b.parameters);
            pairs.all(|(p, q)| self.same_erasure(&a.by_bounds(p), &b.by_bounds(q)))
        }
    }

    pub fn same_erasure(&self, a: &Ty, b: &Ty) -> bool {
        match (self.raw(a), self.raw(b)) {
            (Ty::Array(a), Ty::Array(b)) => self.same_erasure(&a, &b),
            (Ty::Class(a, _), Ty::Class(b, _)) => self.same_class(a, b) || self.may_be_same(a, b),
            (a, b) => a == b,
        }
    }

    /// An opaque type has only its simple name where it is imported on demand.
    pub(super) fn may_be_same(&self, a: ClassId, b: ClassId) -> bool {
        let is_short_for = |short: ClassId, long: ClassId| {
            let prefix = self.class(long).name.strip_suffix(&self.class(short).name);
            self.is_opaque(short)
                && prefix.is_some_and(|prefix| prefix.is_empty() || prefix.ends_with('.'))
        };
        is_short_for(a, b) || is_short_for(b, a)
    }

    /// Pairs each inherited abstract or interface method with the inherited method that implements it,
    /// where the two first meet in this class: as it adds an interface, or gives a type argument.
    pub fn inherited_implementations(&self, id: ClassId) -> Vec<(MemberId, MemberId)> {
        let parents = self.parents(id);
        let mut pairs = Vec::new();
        let is_generic = |parent: ClassId| {
            !self.class(parent).type_vars.is_empty() || self.class(parent).has_outer_instance
        };
        if parents.iter().count() < 2 && !parents.iter().any(is_generic) {
            return pairs;
        }
        let ancestors = self.ancestors(id);
        for &declarer in &ancestors[1..] {
            for &method in &self.contents(declarer).members {
                let info = self.member(method);
                if !info.is_abstract && !self.is_interface(declarer) {
                    continue;
                }
                let mut named = ancestors
                    .iter()
                    .flat_map(|&c| self.own_members(c, info.name));
                let found = named.find(|&&other| {
                    let candidate = self.member(other);
                    // A stub of a class need not repeat the methods of its interfaces.
                    let is_in_base = self.superclasses(id).any(|base| {
                        self.is_library(base)
                            && !self.is_complete(base)
                            && self.is_subclass(base, candidate.class)
                    }) && !self.is_library(declarer);
                    let can_implement =
                        (!candidate.is_abstract || is_in_base) && !candidate.is_predicate();
                    can_implement
                        && candidate.visibility != Visibility::Private
                        && self.overrides_in(id, other, method)
                });
                let Some(&implementation) = found else {
                    continue;
                };
                let owner = self.member(implementation).class;
                let is_paired_in = |class: ClassId| {
                    self.is_subclass(class, owner)
                        && self.is_subclass(class, declarer)
                        && self.overrides_in(class, implementation, method)
                };
                let is_old = parents
                    .iter()
                    .any(|parent| !self.is_interface(parent) && is_paired_in(parent));
                let pair = (self.specified(implementation), method);
                // Which `equals` an interface or a library's class has, its stub knows better.
                let is_objects = owner == self.known().object
                    && (self.is_interface(id) || self.is_library(id))
                    && self.is_library(declarer);
                if !is_old
                    && !is_objects
                    && !is_paired_in(owner)
                    && pair.0 != method
                    && self.specified(method) == method
                {
                    pairs.push(pair);
                }
            }
        }
        pairs
    }

    /// An override of a pure source method is pure too.
    pub fn is_pure(&self, id: MemberId) -> bool {
        let is_marked = |id: MemberId| {
            let member = self.member(id);
            member.has(Modifier::Pure) || member.kind == MemberKind::Function
        };
        let inherits =
            |&other: &MemberId| !self.is_library(self.member(other).class) && is_marked(other);
        is_marked(id)
            || matches!(self.member(id).source, super::Source::Accessor(_))
            || self.overrides(id).iter().any(inherits)
    }
}
