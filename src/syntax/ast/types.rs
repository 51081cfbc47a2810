//! Types as written.

use super::{Expr, Ident};
use crate::diagnostic::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct Type {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum TypeKind {
    Void,
    Primitive(Primitive),
    /// `a.b.C<T>.D`, never empty. The spec types `frac`, `lockset` and `seq<T>` are plain names.
    Named(Vec<TypeSegment>),
    /// Brackets after a variable's name are folded in.
    Array(Box<Type>),
    /// `?`, `? extends T` or `? super T`; only as a type argument.
    Wildcard(Option<(Variance, Box<Type>)>),
    /// `A & B` in a cast.
    Intersection(Vec<Type>),
    /// `var`, or a lambda parameter with no type.
    Inferred,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primitive {
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variance {
    Extends,
    Super,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeSegment {
    pub name: Ident,
    /// `Some` of nothing is the diamond.
    pub type_args: Option<Vec<Type>>,
    /// `Node/*@<owner>@*/`.
    pub value_args: Vec<Expr>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeParam {
    pub name: Ident,
    pub bounds: Vec<Type>,
}

/// `T x` in a contract: a quantified variable, a `given`, a `yields` or a value parameter.
#[derive(Clone, Debug, PartialEq)]
pub struct Binder {
    pub ty: Type,
    pub name: Ident,
}
