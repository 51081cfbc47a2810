//! Finds the fields and methods of a type, and their types as its members.

use super::{Fit, Table, Ty, TypeVarId};
use crate::ir::{ClassId, FieldId, MemberId, MemberKind, Visibility};
use crate::syntax::ast;

/// A member as seen through a receiver's type. Its own type parameters are [`Ty::Infer`].
#[derive(Clone)]
pub struct Signature {
    pub member: MemberId,
    pub parameters: Vec<Ty>,
    pub result: Ty,
    /// One for each type parameter.
    pub bounds: Vec<Ty>,
    pub is_varargs: bool,
    /// The receiver is a raw type.
    pub is_raw: bool,
}

impl Signature {
    /// Replaces a type parameter by its bound, and one inside type arguments by a hole.
    pub fn by_bounds(&self, ty: &Ty) -> Ty {
        match ty {
            _ if self.bounds.is_empty() => ty.clone(),
            Ty::Infer(position) => self.by_bounds(&self.bounds[*position]),
            Ty::Array(element) => Ty::array(self.by_bounds(element)),
            _ => ty.map(&|part| matches!(part, Ty::Infer(_)).then_some(Ty::Hole)),
        }
    }

    /// The type expected of an argument.
    pub fn parameter(&self, position: usize, is_spread: bool) -> &Ty {
        match self.parameters.last() {
            Some(Ty::Array(element)) if is_spread && position + 1 >= self.parameters.len() => {
                element
            }
            _ => &self.parameters[position],
        }
    }
}

impl<'a> Table<'a> {
    /// What the type parameters of `owner` stand for in `receiver`; `None` when it is raw.
    fn owner_bindings(&self, receiver: &Ty, owner: ClassId) -> Option<Vec<(TypeVarId, Ty)>> {
        let receiver = self.capture_wildcards(&self.upper_bound(receiver));
        let mut bindings = Vec::new();
        if !self.class(owner).type_vars.is_empty() {
            let found = self.as_super(&receiver, owner)?;
            let found = Ty::generic(owner, found.arguments().to_vec());
            bindings = self.bindings(&self.capture_wildcards(&found))?;
        }
        Some(bindings)
    }

    /// Types do not record the arguments of an inner class's outer class. Inside a subclass of the
    /// outer class they are taken to be those of `this`; anywhere else they are unknown.
    pub fn outer_bindings(&self, owner: ClassId, from: ClassId) -> Vec<(TypeVarId, Ty)> {
        let mut bindings = Vec::new();
        let mut inner = self.class(owner);
        while let Some(outer) = inner.outer.filter(|_| inner.has_outer_instance) {
            inner = self.class(outer);
            if inner.type_vars.is_empty() {
                continue;
            }
            match self
                .enclosing_classes(from)
                .find(|&class| self.is_subclass(class, outer))
            {
                Some(class) if class == outer => {}
                Some(class) => bindings.extend(
                    self.owner_bindings(&self.this_type(class), outer)
                        .unwrap_or_default(),
                ),
                None => bindings.extend(inner.type_vars.iter().map(|var| (*var, Ty::Unknown))),
            }
        }
        bindings
    }

    pub fn field_type(&self, receiver: &Ty, id: FieldId, from: ClassId) -> Ty {
        let field = self.field(id);
        if field.is_static || !field.ty.mentions(&|part| matches!(part, Ty::Var(_))) {
            return field.ty.clone();
        }
        match self.owner_bindings(receiver, field.class) {
            Some(mut bindings) => {
                bindings.extend(self.outer_bindings(field.class, from));
                field.ty.substitute(&bindings)
            }
            None => self.raw(&field.ty),
        }
    }

    pub(super) fn signature(&self, receiver: &Ty, id: MemberId) -> Signature {
        let from = self.classes_of(receiver).first().copied();
        self.signature_from(receiver, id, from.unwrap_or(self.member(id).class))
    }

    pub fn signature_from(&self, receiver: &Ty, id: MemberId, from: ClassId) -> Signature {
        let member = self.member(id);
        let bindings = match member.is_static {
            true => Some(Vec::new()),
            false => self.owner_bindings(receiver, member.class),
        };
        let Some(mut bindings) = bindings else {
            return Signature {
                member: id,
                parameters: member.parameters.iter().map(|p| self.raw(&p.ty)).collect(),
                result: self.raw(&member.result),
                bounds: Vec::new(),
                is_varargs: member.is_varargs,
                is_raw: true,
            };
        };
        bindings.extend(self.outer_bindings(member.class, from));
        self.instantiate(id, bindings, &member.type_vars, &member.result)
    }

    /// A constructor as a generic method that returns its class (JLS 15.9.3).
    pub fn diamond_signature(&self, id: MemberId, from: ClassId) -> Signature {
        let member = self.member(id);
        let variables = [&member.type_vars[..], &self.class(member.class).type_vars].concat();
        let bindings = self.outer_bindings(member.class, from);
        self.instantiate(id, bindings, &variables, &self.this_type(member.class))
    }

    fn instantiate(
        &self,
        id: MemberId,
        mut bindings: Vec<(TypeVarId, Ty)>,
        variables: &[TypeVarId],
        result: &Ty,
    ) -> Signature {
        let member = self.member(id);
        bindings.extend(
            variables
                .iter()
                .enumerate()
                .map(|(at, var)| (*var, Ty::Infer(at))),
        );
        Signature {
            member: id,
            parameters: member
                .parameters
                .iter()
                .map(|p| p.ty.substitute(&bindings))
                .collect(),
            result: result.substitute(&bindings),
            bounds: variables
                .iter()
                .map(|var| self.bound(*var).substitute(&bindings))
                .collect(),
            is_varargs: member.is_varargs,
            is_raw: false,
        }
    }

    /// JLS 6.6.
    pub fn is_accessible(&self, visibility: Visibility, owner: ClassId, from: ClassId) -> bool {
        let same_package = || self.package(owner) == self.package(from);
        match visibility {
            Visibility::Public => true,
            Visibility::Private => {
                self.enclosing_classes(owner).last() == self.enclosing_classes(from).last()
            }
            Visibility::Package => same_package(),
            Visibility::Protected => {
                same_package()
                    || self
                        .enclosing_classes(from)
                        .any(|c| self.is_subclass(c, owner))
            }
        }
    }

    fn is_inherited(&self, visibility: Visibility, owner: ClassId, by: ClassId) -> bool {
        owner == by
            || match visibility {
                Visibility::Private => false,
                Visibility::Package => self.package(owner) == self.package(by),
                Visibility::Protected | Visibility::Public => true,
            }
    }

    /// A field that a class declares or inherits. Ghost fields hide nothing from Java code.
    pub fn find_field(&self, class: ClassId, name: &str, sees_ghosts: bool) -> Option<FieldId> {
        let declared = |owner| {
            self.own_field(owner, name)
                .filter(|&id| sees_ghosts || !self.field(id).is_ghost)
        };
        let nearest = self
            .ancestors(class)
            .iter()
            .find_map(|&owner| declared(owner))?;
        let is_inherited = |&id: &FieldId| {
            let field = self.field(id);
            field.is_ghost || self.is_inherited(field.visibility, field.class, class)
        };
        // One that is not inherited still hides those of its own class's parents.
        Some(nearest).filter(is_inherited).or_else(|| {
            let parents = self.parents(class).iter();
            parents
                .filter_map(|parent| self.find_field(parent, name, sees_ghosts))
                .find(is_inherited)
        })
    }

    /// Contracts may also name the private fields of a superclass.
    pub fn find_hidden_field(&self, class: ClassId, name: &str) -> Option<FieldId> {
        self.ancestors(class)
            .iter()
            .find_map(|&owner| self.own_field(owner, name))
    }

    /// The members of a type with this name that no nearer one overrides or hides.
    pub fn find_members(&self, ty: &Ty, name: &str, sees_logic: bool) -> Vec<MemberId> {
        let mut found: Vec<MemberId> = Vec::new();
        for class in self.classes_of(ty) {
            let view = self.this_type(class);
            for &owner in self.ancestors(class) {
                for &id in self.own_members(owner, name) {
                    let member = self.member(id);
                    let is_member = if member.is_logical() {
                        sees_logic
                    } else {
                        let is_interface_static = member.is_static && self.is_interface(owner);
                        self.is_inherited(member.visibility, owner, class)
                            && (owner == class || !is_interface_static)
                    };
                    if is_member && !self.is_shadow(id, sees_logic) {
                        self.add_unless_overridden(&view, id, &mut found);
                    }
                }
            }
        }
        found
    }

    fn add_unless_overridden(&self, view: &Ty, id: MemberId, found: &mut Vec<MemberId>) {
        let member = self.member(id);
        let nearer = found.iter_mut().find(|nearer| {
            let other = self.member(**nearer);
            other.class != member.class
                && other.is_predicate() == member.is_predicate()
                && (member.is_predicate() || self.same_parameters(view, **nearer, id))
        });
        let Some(nearer) = nearer else {
            return found.push(id);
        };
        // Of two unrelated abstract methods, the one with the narrower result counts.
        let other = self.member(*nearer);
        let is_rival = other.is_abstract && !self.is_subclass(other.class, member.class);
        if is_rival || other.class == self.known().object {
            let [new, old] = [id, *nearer].map(|m| self.raw(&self.signature(view, m).result));
            if new != old && self.subtype(&new, &old) == Fit::Yes {
                *nearer = id;
            }
        }
    }

    /// The classes from which a file imports this name statically, single imports first.
    pub fn static_imports(&self, file: usize, name: &str) -> Vec<ClassId> {
        let imports = self.files[file]
            .input
            .ast
            .imports
            .iter()
            .filter(|i| i.is_static);
        let single = imports
            .clone()
            .filter(|import| !import.on_demand)
            .filter_map(|import| {
                let (last, owner) = import.path.split_last()?;
                (last.as_str() == name).then_some(owner)
            });
        let on_demand = imports
            .filter(|import| import.on_demand)
            .map(|import| &import.path[..]);
        let owners = single.chain(on_demand);
        owners
            .map(|path: &[ast::Ident]| self.imported_class(path, file))
            .collect()
    }

    pub fn imported_field(&self, file: usize, name: &str) -> Option<FieldId> {
        let owners = self.static_imports(file, name).into_iter();
        let mut fields = owners.filter_map(|class| self.find_field(class, name, false));
        fields.find(|&id| {
            let field = self.field(id);
            let is_visible = match field.visibility {
                Visibility::Public => true,
                Visibility::Private => self.class(field.class).file == Some(file),
                _ => self.package(field.class) == self.files[file].package,
            };
            field.is_static && is_visible
        })
    }

    /// The abstract methods that a lambda of this class would implement.
    pub fn functional_methods(&self, class: ClassId) -> Vec<MemberId> {
        let view = self.this_type(class);
        let mut found = Vec::new();
        for &owner in self.ancestors(class) {
            for &id in &self.contents(owner).members {
                let member = self.member(id);
                if !member.is_abstract || member.kind != MemberKind::Method {
                    continue;
                }
                let mut in_object = self.own_members(self.known().object, member.name).iter();
                let is_objects = in_object.any(|&other| {
                    self.member(other).visibility == Visibility::Public
                        && self.same_parameters(&view, other, id)
                });
                if !is_objects && self.find_members(&view, member.name, false).contains(&id) {
                    found.push(id);
                }
            }
        }
        found
    }

    /// The function type of a functional interface (JLS 9.9), where the table knows it.
    pub fn function_type(&self, target: &Ty) -> Option<Signature> {
        match target {
            Ty::Intersection(parts) => parts.iter().find_map(|part| self.function_type(part)),
            Ty::Captured(bounds) => self.function_type(&bounds.1),
            Ty::Class(class, _) if self.is_interface(*class) => {
                let [method] = self.functional_methods(*class)[..] else {
                    return None;
                };
                Some(self.signature(&self.without_wildcards(target), method))
            }
            _ => None,
        }
    }

    pub fn without_wildcards(&self, ty: &Ty) -> Ty {
        let Ty::Class(class, Some(arguments)) = ty else {
            return ty.clone();
        };
        let variables = &self.class(*class).type_vars;
        let settle = |(position, argument): (usize, &Ty)| match (argument, variables.get(position))
        {
            (Ty::Extends(bound), Some(var)) if self.is_object(bound) => self.raw(&Ty::Var(*var)),
            (Ty::Extends(bound) | Ty::Super(bound), _) => (**bound).clone(),
            (other, _) => other.clone(),
        };
        Ty::generic(*class, arguments.iter().enumerate().map(settle).collect())
    }
}
