//! Specification expressions and separation-logic formulas.

use serde::{Deserialize, Serialize};

use super::{ClassId, Constant, FieldId, MemberId, Op, Var};
use crate::diagnostic::Span;

/// An expression with no side effects.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ExprKind {
    Constant(Constant),
    Var(Var),
    /// The share `read`. Each occurrence in the source has a `Frac` variable of its own, which the
    /// copies of a `context` or `context_everywhere` clause have in common.
    Read(Var),
    /// No object for a static field.
    Field(Option<Box<Expr>>, FieldId),
    /// Array, index.
    Element(Box<Expr>, Box<Expr>),
    Op(Op, Vec<Expr>),
    /// `c ? a : b`; also `&&`, `||` and `==>`, with a constant for one branch.
    If(Box<Expr>, Box<Expr>, Box<Expr>),
    Old(Box<Expr>),
    /// Of a function or a pure method.
    Call(Box<Invocation<Expr>>),
    Quantified {
        is_universal: bool,
        variables: Vec<Var>,
        range: Box<Expr>,
        body: Box<Expr>,
    },
}

/// A callee with its operands: atoms in Java code, expressions in specifications.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Invocation<T> {
    /// The declaration that javac would choose.
    pub member: MemberId,
    pub receiver: Option<T>,
    /// Converted to the parameters' types, with variable arity packed into an array.
    pub arguments: Vec<T>,
    /// `super.m()`, `super(...)` or `this(...)`: exactly this member runs.
    pub is_direct: bool,
    /// Positions in the callee's `givens`, with the values passed by hand.
    pub givens: Vec<(usize, Expr)>,
    /// Positions in the callee's `yields`, with the caller's ghost variables that receive them.
    pub yields: Vec<(usize, Var)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Location {
    Field(Option<Expr>, FieldId),
    /// Array, index.
    Element(Expr, Expr),
    /// `a[*]`
    Elements(Expr),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Formula {
    pub kind: FormulaKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum FormulaKind {
    /// A boolean. A top-level `a && b` is a `Star` of the two, so that a failure names its part.
    Fact(Expr),
    /// `Perm`, or with a value `PointsTo`.
    Perm {
        location: Box<Location>,
        share: Expr,
        value: Option<Expr>,
    },
    /// Empty for `true`.
    Star(Vec<Formula>),
    /// `b ? F : G`; also `b ==> F`.
    If(Expr, Box<Formula>, Box<Formula>),
    /// `F *-* G` is a `Star` of two wands.
    Wand(Box<Formula>, Box<Formula>),
    /// `F & G`, with a resource on at least one side.
    Both(Box<Formula>, Box<Formula>),
    /// `F | G`, with a resource on at least one side.
    Either(Box<Formula>, Box<Formula>),
    /// Every `\exists` that stands where a formula may, boolean or not.
    Exists(Vec<Var>, Box<Formula>),
    /// `\forall*` over one integer; several variables nest.
    Each {
        variable: Var,
        range: Expr,
        body: Box<Formula>,
    },
    Predicate(Box<Instance>),
    /// `[p]F`
    Scaled(Expr, Box<Formula>),
    /// Thread, share.
    Join(Expr, Expr),
    Idle(Expr),
    Fresh(Expr),
    Lockset(Expr),
}

/// `e.P(args)` or `e.P@C(args)`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Instance {
    /// The nearest declaration at the receiver's static type, or at `C`.
    pub predicate: MemberId,
    /// `None` for a static predicate.
    pub receiver: Option<Expr>,
    pub at: Option<ClassId>,
    /// One for each parameter; `None` for `_` and for missing ones.
    pub arguments: Vec<Option<Expr>>,
}
