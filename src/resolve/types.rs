//! Static types with their generics, and their erasure.

use std::sync::Arc;

use super::Table;
use crate::ir::{self, ClassId, IntType};
use crate::syntax::ast::Primitive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TypeVarId(pub u32);

#[derive(Clone, Debug, PartialEq)]
pub enum Ty {
    Void,
    Primitive(Primitive),
    Null,
    /// With no arguments when raw or not generic.
    Class(ClassId, Option<Arc<[Ty]>>),
    Array(Arc<Ty>),
    Var(TypeVarId),
    /// `? extends T`; a bare `?` extends `Object`.
    Extends(Arc<Ty>),
    Super(Arc<Ty>),
    /// A captured wildcard's upper bound and lower bound, which is `Null` if it has none.
    Captured(Arc<(Ty, Ty)>),
    Intersection(Arc<[Ty]>),
    /// A type parameter of the method being called, by position.
    Infer(usize),
    /// A type argument that the context has yet to settle. It fits anywhere.
    Hole,
    /// What unknown code yields; perhaps a primitive.
    Unknown,
    Frac,
    Lockset,
    Seq(Arc<Ty>),
}

impl Ty {
    pub const BOOLEAN: Ty = Ty::Primitive(Primitive::Boolean);
    pub const INT: Ty = Ty::Primitive(Primitive::Int);

    pub fn class(id: ClassId) -> Ty {
        Ty::Class(id, None)
    }

    pub fn generic(id: ClassId, arguments: Vec<Ty>) -> Ty {
        Ty::Class(id, (!arguments.is_empty()).then(|| arguments.into()))
    }

    pub fn array(element: Ty) -> Ty {
        Ty::Array(Arc::new(element))
    }

    pub fn arguments(&self) -> &[Ty] {
        match self {
            Ty::Class(_, Some(arguments)) => arguments,
            _ => &[],
        }
    }

    pub fn primitive(&self) -> Option<Primitive> {
        match self {
            Ty::Primitive(primitive) => Some(*primitive),
            _ => None,
        }
    }

    pub fn is_reference(&self) -> bool {
        !matches!(self, Ty::Void | Ty::Primitive(_)) && !self.is_logical()
    }

    /// Whether only contracts have values of this type.
    pub fn is_logical(&self) -> bool {
        matches!(self, Ty::Frac | Ty::Lockset | Ty::Seq(_))
    }

    /// Whether `test` holds of this type or of a part of it.
    pub fn mentions(&self, test: &impl Fn(&Ty) -> bool) -> bool {
        test(self)
            || match self {
                Ty::Class(_, Some(parts)) | Ty::Intersection(parts) => {
                    parts.iter().any(|part| part.mentions(test))
                }
                Ty::Array(part) | Ty::Extends(part) | Ty::Super(part) | Ty::Seq(part) => {
                    part.mentions(test)
                }
                Ty::Captured(bounds) => bounds.0.mentions(test) || bounds.1.mentions(test),
                _ => false,
            }
    }

    /// Replaces the parts for which `replacement` has an answer.
    pub fn map(&self, replacement: &impl Fn(&Ty) -> Option<Ty>) -> Ty {
        if let Some(replaced) = replacement(self) {
            return replaced;
        }
        let all = |parts: &[Ty]| parts.iter().map(|part| part.map(replacement)).collect();
        match self {
            Ty::Class(id, Some(arguments)) => Ty::Class(*id, Some(all(arguments))),
            Ty::Intersection(parts) => Ty::Intersection(all(parts)),
            Ty::Array(element) => Ty::array(element.map(replacement)),
            Ty::Seq(element) => Ty::Seq(element.map(replacement).into()),
            Ty::Extends(bound) => Ty::Extends(bound.map(replacement).into()),
            Ty::Super(bound) => Ty::Super(bound.map(replacement).into()),
            Ty::Captured(bounds) => {
                Ty::Captured((bounds.0.map(replacement), bounds.1.map(replacement)).into())
            }
            other => other.clone(),
        }
    }

    pub fn substitute(&self, bindings: &[(TypeVarId, Ty)]) -> Ty {
        if bindings.is_empty() {
            return self.clone();
        }
        self.map(&|part| match part {
            Ty::Var(var) => bindings.iter().find(|b| b.0 == *var).map(|b| b.1.clone()),
            _ => None,
        })
    }
}

impl<'a> Table<'a> {
    pub fn object(&self) -> Ty {
        Ty::class(self.known().object)
    }

    pub fn string(&self) -> Ty {
        Ty::class(self.known().string)
    }

    pub fn is_object(&self, ty: &Ty) -> bool {
        matches!(ty, Ty::Class(id, _) if self.same_class(*id, self.known().object))
    }

    pub fn is_string(&self, ty: &Ty) -> bool {
        matches!(self.upper_bound(ty), Ty::Class(id, _) if self.same_class(id, self.known().string))
    }

    /// The type of `this` inside a class.
    pub fn this_type(&self, id: ClassId) -> Ty {
        let variables = &self.class(id).type_vars;
        Ty::generic(id, variables.iter().map(|var| Ty::Var(*var)).collect())
    }

    /// Looks through type variables and wildcards.
    pub fn upper_bound(&self, ty: &Ty) -> Ty {
        match ty {
            Ty::Var(var) => self.upper_bound(&self.bound(*var)),
            Ty::Extends(bound) => self.upper_bound(bound),
            Ty::Captured(bounds) => self.upper_bound(&bounds.0),
            Ty::Super(_) => self.object(),
            other => other.clone(),
        }
    }

    pub fn element_type(&self, ty: &Ty) -> Option<Ty> {
        match self.upper_bound(ty) {
            Ty::Array(element) => Some((*element).clone()),
            _ => None,
        }
    }

    /// JLS 4.6.
    pub fn erase(&self, ty: &Ty) -> ir::Type {
        match ty {
            Ty::Primitive(primitive) => (*primitive).into(),
            Ty::Class(id, _) => ir::Type::Class(*id),
            Ty::Array(element) => ir::Type::Array(Box::new(match self.erase(element) {
                ir::Type::Unknown => ir::Type::Class(self.known().object),
                erased => erased,
            })),
            Ty::Var(_) | Ty::Extends(_) | Ty::Super(_) | Ty::Captured(_) => {
                self.erase(&self.upper_bound(ty))
            }
            Ty::Intersection(parts) => self.erase(&parts[0]),
            Ty::Infer(_) | Ty::Hole => ir::Type::Class(self.known().object),
            Ty::Void | Ty::Null | Ty::Unknown => ir::Type::Unknown,
            Ty::Frac => ir::Type::Frac,
            Ty::Lockset => ir::Type::Lockset,
            Ty::Seq(element) => ir::Type::Seq(Box::new(self.erase_logical(element))),
        }
    }

    /// Erases a type that is declared in a contract, where integers are unbounded.
    pub fn erase_logical(&self, ty: &Ty) -> ir::Type {
        match self.erase(ty) {
            ir::Type::Int(_) => ir::Type::Int(IntType::Math),
            erased => erased,
        }
    }

    /// The erasure, as a static type.
    pub fn raw(&self, ty: &Ty) -> Ty {
        match self.upper_bound(ty) {
            Ty::Class(id, _) => Ty::class(id),
            Ty::Array(element) => Ty::array(self.raw(&element)),
            Ty::Intersection(parts) => self.raw(&parts[0]),
            other => other,
        }
    }

    pub fn box_class(&self, primitive: Primitive) -> ClassId {
        self.known().boxes[primitive as usize].1
    }

    pub fn boxed(&self, ty: &Ty) -> Ty {
        ty.primitive()
            .map_or_else(|| ty.clone(), |p| Ty::class(self.box_class(p)))
    }

    /// The primitive that a type is or boxes.
    pub fn unboxed(&self, ty: &Ty) -> Option<Primitive> {
        match self.upper_bound(ty) {
            Ty::Primitive(primitive) => Some(primitive),
            Ty::Class(id, _) => {
                let mut boxes = self.known().boxes.iter();
                boxes.find(|b| self.same_class(b.1, id)).map(|b| b.0)
            }
            Ty::Intersection(parts) => parts.iter().find_map(|part| self.unboxed(part)),
            _ => None,
        }
    }

    /// A type for messages and signatures: simple names, and no type arguments.
    pub fn describe(&self, ty: &Ty) -> String {
        match ty {
            Ty::Void => "void".into(),
            Ty::Primitive(primitive) => format!("{primitive:?}").to_lowercase(),
            Ty::Null => "null".into(),
            Ty::Class(id, _) => self.class(*id).simple_name().into(),
            Ty::Array(element) => format!("{}[]", self.describe(element)),
            Ty::Var(var) => self.type_var(*var).syntax.name.as_str().into(),
            Ty::Extends(_) | Ty::Super(_) | Ty::Captured(_) | Ty::Intersection(_) => {
                self.describe(&self.raw(ty))
            }
            Ty::Infer(_) | Ty::Hole | Ty::Unknown => "?".into(),
            Ty::Frac => "frac".into(),
            Ty::Lockset => "lockset".into(),
            Ty::Seq(element) => format!("seq<{}>", self.describe(element)),
        }
    }
}

impl From<Primitive> for ir::Type {
    fn from(primitive: Primitive) -> ir::Type {
        match primitive {
            Primitive::Boolean => ir::Type::Bool,
            Primitive::Byte => ir::Type::Int(IntType::Byte),
            Primitive::Short => ir::Type::Int(IntType::Short),
            Primitive::Char => ir::Type::Int(IntType::Char),
            Primitive::Int => ir::Type::Int(IntType::Int),
            Primitive::Long => ir::Type::Int(IntType::Long),
            Primitive::Float => ir::Type::Float,
            Primitive::Double => ir::Type::Double,
        }
    }
}
