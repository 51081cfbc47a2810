//! Subtyping, capture and least upper bounds.

use super::{Table, Ty, TypeVarId};
use crate::ir::ClassId;
use crate::syntax::ast::Primitive;

/// Whether one type converts to another. Opaque types leave it open.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    Maybe,
    Yes,
}

impl From<bool> for Fit {
    fn from(fits: bool) -> Fit {
        if fits { Fit::Yes } else { Fit::No }
    }
}

/// Identity or a widening primitive conversion (JLS 5.1.2).
fn widens(from: Primitive, to: Primitive) -> bool {
    from == to || (from != Primitive::Boolean && to != Primitive::Char && (from as u8) < (to as u8))
}

impl<'a> Table<'a> {
    /// What a class's type parameters stand for in one of its types; `None` when that is raw.
    pub(super) fn bindings(&self, ty: &Ty) -> Option<Vec<(TypeVarId, Ty)>> {
        let Ty::Class(id, _) = ty else {
            return Some(Vec::new());
        };
        let variables = &self.class(*id).type_vars;
        let pairs = variables
            .iter()
            .copied()
            .zip(ty.arguments().iter().cloned());
        (variables.len() <= ty.arguments().len()).then(|| pairs.collect())
    }

    /// The supertype of `ty` that is an instance of `class`.
    pub fn as_super(&self, ty: &Ty, class: ClassId) -> Option<Ty> {
        match self.upper_bound(ty) {
            Ty::Intersection(parts) => parts.iter().find_map(|part| self.as_super(part, class)),
            ty @ Ty::Class(id, _) if self.same_class(id, class) => Some(ty),
            ty @ Ty::Class(id, _) if self.is_subclass(id, class) => {
                let mut supertypes = self.supertypes(id).iter();
                let found = supertypes.find_map(|parent| self.as_super(parent, class));
                Some(match (found, self.bindings(&ty)) {
                    (Some(found), Some(bindings)) => found.substitute(&bindings),
                    _ => Ty::class(class),
                })
            }
            _ => None,
        }
    }

    /// Capture conversion (JLS 5.1.10), without telling two captures apart.
    pub fn capture_wildcards(&self, ty: &Ty) -> Ty {
        let is_wildcard = |ty: &Ty| matches!(ty, Ty::Extends(_) | Ty::Super(_));
        let Ty::Class(id, Some(arguments)) = ty else {
            return ty.clone();
        };
        if !arguments.iter().any(is_wildcard) {
            return ty.clone();
        }
        let bindings = self.bindings(ty).unwrap_or_default();
        let captured = arguments.iter().enumerate().map(|(position, argument)| {
            let declared = || match bindings.get(position) {
                Some((var, _)) => self.bound(*var).substitute(&bindings),
                None => self.object(),
            };
            let bounds = match argument {
                Ty::Extends(bound) => (self.greatest_lower_bound(bound, &declared()), Ty::Null),
                Ty::Super(bound) => (declared(), (**bound).clone()),
                other => return other.clone(),
            };
            Ty::Captured(bounds.into())
        });
        Ty::generic(*id, captured.collect())
    }

    pub(super) fn greatest_lower_bound(&self, a: &Ty, b: &Ty) -> Ty {
        if self.subtype(a, &self.raw(b)) == Fit::Yes {
            a.clone()
        } else if self.subtype(b, &self.raw(a)) == Fit::Yes {
            b.clone()
        } else {
            Ty::Intersection([a.clone(), b.clone()].into())
        }
    }

    /// Subtyping, widening and unchecked conversion. Type arguments count only where they plainly
    /// differ: javac has checked the rest.
    pub fn subtype(&self, sub: &Ty, sup: &Ty) -> Fit {
        match (sub, sup) {
            (Ty::Void, _) | (_, Ty::Void) => Fit::No,
            (Ty::Unknown, _) | (_, Ty::Unknown) => Fit::Maybe,
            (Ty::Primitive(from), Ty::Primitive(to)) => widens(*from, *to).into(),
            (Ty::Seq(a), Ty::Seq(b)) => self.subtype(a, b),
            _ if !sub.is_reference() || !sup.is_reference() => (sub == sup).into(),
            (Ty::Null | Ty::Hole | Ty::Infer(_), _) | (_, Ty::Hole | Ty::Infer(_)) => Fit::Yes,
            _ if sub == sup || self.is_object(sup) => Fit::Yes,
            (_, Ty::Intersection(parts)) => parts
                .iter()
                .map(|part| self.subtype(sub, part))
                .min()
                .unwrap_or(Fit::Yes),
            (_, Ty::Captured(bounds)) if bounds.1 != Ty::Null => self.subtype(sub, &bounds.1),
            (_, Ty::Super(bound) | Ty::Extends(bound)) => self.subtype(sub, bound),
            (Ty::Captured(_), Ty::Captured(bounds)) => self.subtype(sub, &bounds.0),
            (Ty::Var(var), _) => self.subtype(&self.bound(*var), sup),
            (Ty::Captured(bounds), _) => self.subtype(&bounds.0, sup),
            (Ty::Extends(bound), _) => self.subtype(bound, sup),
            (Ty::Intersection(parts), _) => parts
                .iter()
                .map(|part| self.subtype(part, sup))
                .max()
                .unwrap_or(Fit::No),
            (Ty::Array(a), Ty::Array(b)) if a.is_reference() => self.subtype(a, b),
            (Ty::Array(_), Ty::Class(id, _)) => {
                matches!(self.class(*id).simple_name(), "Cloneable" | "Serializable").into()
            }
            (Ty::Class(from, _), Ty::Class(to, _)) => match self.as_super(sub, *to) {
                Some(found) => {
                    let mut pairs = found.arguments().iter().zip(sup.arguments());
                    pairs
                        .all(|(actual, formal)| self.may_contain(formal, actual))
                        .into()
                }
                None if self.may_be_same(*from, *to) || self.is_subclass_by_source(*from, *to) => {
                    Fit::Yes
                }
                None if self.may_be_subclass(*from, *to) => Fit::Maybe,
                None => Fit::No,
            },
            _ => Fit::No,
        }
    }

    fn may_contain(&self, formal: &Ty, actual: &Ty) -> bool {
        match (formal, actual) {
            (Ty::Class(..), Ty::Class(..)) => self.same_erasure(formal, actual),
            (Ty::Extends(bound), Ty::Class(..)) if matches!(**bound, Ty::Class(..)) => {
                self.subtype(actual, &self.raw(bound)) != Fit::No
            }
            (Ty::Super(bound), Ty::Class(..)) if matches!(**bound, Ty::Class(..)) => {
                self.subtype(bound, &self.raw(actual)) != Fit::No
            }
            _ => true,
        }
    }

    /// A spec may name fewer supertypes than the source of the same class does.
    fn is_subclass_by_source(&self, sub: ClassId, sup: ClassId) -> bool {
        let twins = self
            .top_level
            .get(&self.class(sub).name)
            .filter(|_| self.is_library(sub));
        twins.is_some_and(|twins| twins.iter().any(|&twin| self.is_subclass(twin, sup)))
    }

    fn may_be_subclass(&self, sub: ClassId, sup: ClassId) -> bool {
        let is_foreign = |id: ClassId| {
            let name = &self.class(id).name;
            (name.starts_with(char::is_lowercase) || !self.is_opaque(id))
                && !name.starts_with("java.")
        };
        let mut ancestors = self
            .ancestors(sub)
            .iter()
            .filter(|&&c| c != self.known().object);
        ancestors.any(|&ancestor| {
            if self.is_opaque(ancestor) {
                let is_jdk = self.class(ancestor).name.starts_with("java.");
                !(self.is_final(sup) || is_jdk && is_foreign(sup))
            } else {
                // A spec may leave out the supertypes that have no spec.
                let is_unspecified = self.is_opaque(sup) && !is_foreign(sup);
                let may_hide = is_unspecified
                    && self.is_library(ancestor)
                    && !self.is_complete(ancestor)
                    && !self.class(ancestor).name.starts_with("jverify.");
                may_hide && !self.is_string(&Ty::class(sub))
            }
        })
    }

    /// An invocation context that allows boxing (JLS 5.3).
    pub fn converts(&self, from: &Ty, to: &Ty) -> Fit {
        match (from, to) {
            (Ty::Primitive(_), _) if to.is_reference() => self.subtype(&self.boxed(from), to),
            (Ty::Hole, Ty::Primitive(_)) => Fit::Yes,
            (_, Ty::Primitive(to)) if self.upper_bound(from) != Ty::Unknown => self
                .unboxed(from)
                .is_some_and(|from| widens(from, *to))
                .into(),
            (_, Ty::Primitive(_)) => Fit::Maybe,
            _ => self.subtype(from, to),
        }
    }

    /// The least upper bound of reference types (JLS 4.10.4), one level of type arguments deep.
    pub fn least_upper_bound(&self, types: &[Ty]) -> Ty {
        self.join(types, true)
    }

    fn join(&self, all: &[Ty], with_arguments: bool) -> Ty {
        let mut types: Vec<&Ty> = all
            .iter()
            .filter(|ty| !matches!(ty, Ty::Null | Ty::Hole))
            .collect();
        types.sort_by_key(|ty| ty.mentions(&|part| *part == Ty::Hole));
        let Some(&first) = types.first() else {
            return if all.contains(&Ty::Hole) {
                Ty::Hole
            } else {
                Ty::Null
            };
        };
        if types.contains(&&Ty::Unknown) {
            return Ty::Unknown;
        }
        let covers = |sup: &&&Ty| {
            types
                .iter()
                .all(|ty| ty == *sup || self.subtype(ty, sup) == Fit::Yes)
        };
        if let Some(greatest) = types.iter().find(covers) {
            return (*greatest).clone();
        }
        let elements = types
            .iter()
            .map(|ty| self.element_type(ty).filter(Ty::is_reference));
        if let Some(elements) = elements.collect::<Option<Vec<Ty>>>() {
            return Ty::array(self.join(&elements, with_arguments));
        }
        let mut shared: Vec<ClassId> = Vec::new();
        for &ancestor in self
            .classes_of(first)
            .iter()
            .flat_map(|&c| self.ancestors(c))
        {
            let is_common = types.iter().all(|ty| self.as_super(ty, ancestor).is_some());
            if is_common
                && !shared
                    .iter()
                    .any(|&nearer| self.is_subclass(nearer, ancestor))
            {
                shared.push(ancestor);
            }
        }
        let is_open = |ty: &&Ty| self.classes_of(ty).iter().any(|&c| self.is_opaque(c));
        if types.iter().any(is_open) && shared.iter().all(|&c| c == self.known().object) {
            return Ty::Unknown;
        }
        let instantiate = |&class: &ClassId| self.join_instances(&types, class, with_arguments);
        let mut parts: Vec<Ty> = shared.iter().map(instantiate).collect();
        match parts.len() {
            0 => self.object(),
            1 => parts.remove(0),
            _ => Ty::Intersection(parts.into()),
        }
    }

    fn join_instances(&self, types: &[&Ty], class: ClassId, with_arguments: bool) -> Ty {
        let instances: Vec<Ty> = types
            .iter()
            .filter_map(|ty| self.as_super(ty, class))
            .collect();
        let count = instances.iter().map(|ty| ty.arguments().len()).min();
        let argument = |position: usize| {
            let all = instances.iter().map(|ty| ty.arguments()[position].clone());
            let mut settled: Vec<Ty> = all.filter(|ty| *ty != Ty::Hole).collect();
            settled.dedup();
            match settled.len() {
                0 => Ty::Hole,
                1 => settled.remove(0),
                _ if with_arguments => Ty::Extends(self.join(&settled, false).into()),
                _ => Ty::Extends(self.object().into()),
            }
        };
        Ty::generic(class, (0..count.unwrap_or(0)).map(argument).collect())
    }

    /// The classes whose members a type has.
    pub fn classes_of(&self, ty: &Ty) -> Vec<ClassId> {
        match self.upper_bound(ty) {
            Ty::Class(id, _) => vec![id],
            Ty::Intersection(parts) => parts
                .iter()
                .flat_map(|part| self.classes_of(part))
                .collect(),
            Ty::Array(_) | Ty::Hole => vec![self.known().object],
            _ => Vec::new(),
        }
    }
}
