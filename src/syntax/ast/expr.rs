//! Expressions of Java and formulas of contracts.

use num_bigint::BigInt;

use super::{Binder, Block, Class, Ident, Param, Switch, Type};
use crate::diagnostic::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

/// Words that Java does not reserve stay names and calls, for name resolution to settle: `Perm`,
/// `PointsTo`, `Join`, `idle`, `Lockset`, `held`, `fresh`, `initialized`, `committed`, `split`,
/// `write`, `read`, `nil`, `s.head`, `s.tail`, and predicate instances.
#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind {
    Literal(Literal),
    Name(Ident),
    /// `this` or `C.this`.
    This(Option<Box<Type>>),
    /// `super` or `C.super`; only as the target of a field, call or method reference.
    Super(Option<Box<Type>>),
    /// Also a step of a qualified name, such as `java.util`.
    Field(Box<Expr>, Ident),
    Index(Box<Expr>, Box<Expr>),
    Call(Box<Call>),
    New(Box<New>),
    /// `new T[a][b][]` or `new T[] { ... }`; `ty` is the type of the whole array.
    NewArray {
        ty: Box<Type>,
        lengths: Vec<Expr>,
        init: Option<Box<Expr>>,
    },
    /// `{ a, b }`, as an initialiser.
    ArrayInit(Vec<Expr>),
    Unary(UnaryOp, Box<Expr>),
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// `target = value` or `target op= value`.
    Assign(Option<BinaryOp>, Box<Expr>, Box<Expr>),
    Conditional(Box<Expr>, Box<Expr>, Box<Expr>),
    Cast(Box<Type>, Box<Expr>),
    InstanceOf(Box<Expr>, Box<Pattern>),
    Lambda(Box<Lambda>),
    MethodRef(Box<MethodRef>),
    /// `C.class`.
    ClassLiteral(Box<Type>),
    Switch(Box<Switch>),

    /// `\result`.
    Result,
    /// `\count`.
    Count,
    Old(Box<Expr>),
    /// `\typeof(e)`.
    TypeOf(Box<Expr>),
    /// `\type(C)`.
    TypeLiteral(Box<Type>),
    /// `_`.
    Wildcard,
    /// `a[*]`.
    AllElements(Box<Expr>),
    Quantified(Box<Quantified>),
    /// `\Unfolding instance \in body`.
    Unfolding(Box<Expr>, Box<Expr>),
    /// `[p]F`: the permissions of `F`, scaled by `p`.
    Scaled(Box<Expr>, Box<Expr>),
    /// `[a, b]`, or `seq<T>{a, b}` with the element type `T`.
    Seq(Option<Box<Type>>, Vec<Expr>),
    /// `|s|`.
    Length(Box<Expr>),
    /// `s[from..to]`.
    Slice {
        seq: Box<Expr>,
        from: Option<Box<Expr>>,
        to: Option<Box<Expr>>,
    },

    /// Names a construct that is not understood. No diagnostic has been made for it.
    Unsupported(&'static str),
    /// Could not be read; the member has a diagnostic.
    Error,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Null,
    Bool(bool),
    /// In Java code `2147483648`, which only follows a minus, is `i32::MIN`, and negating it wraps.
    /// The parser folds that minus in, so no overflow is left to see.
    Int(i32),
    Long(i64),
    /// A decimal literal in a contract that does not fit its Java type.
    Big(Box<BigInt>),
    Float(f32),
    Double(f64),
    Char(u16),
    /// UTF-16 code units, with escapes and a text block's indentation removed.
    String(Box<[u16]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Plus,
    Minus,
    Not,
    Complement,
    PreIncrement,
    PreDecrement,
    PostIncrement,
    PostDecrement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    Shl,
    Shr,
    UnsignedShr,
    Lt,
    Le,
    Gt,
    Ge,
    Eq,
    Ne,
    BitAnd,
    BitOr,
    BitXor,
    And,
    Or,
    /// `==>`; `a <== b` is not read.
    Implies,
    /// `<==>`.
    Iff,
    /// `**`.
    Star,
    /// `-*`.
    Wand,
    /// `*-*`.
    BothWands,
    /// `p\q`.
    Fraction,
    /// `x \in s`.
    In,
}

/// `e?.P()` and `e->P()` are read as `e.P()`.
#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub target: Option<Expr>,
    pub type_args: Vec<Type>,
    pub name: Ident,
    /// The `C` of `P@C(...)`.
    pub at_class: Option<Type>,
    /// Written with `?.` or `->`.
    pub is_null_safe: bool,
    pub args: Vec<Expr>,
    pub ghost: GhostArgs,
}

/// `/*@ given { x = e } yields { mine = y } @*/` after a call.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct GhostArgs {
    /// The callee's parameter, and its value.
    pub given: Vec<(Ident, Expr)>,
    /// The caller's ghost variable, and the callee's result.
    pub yields: Vec<(Expr, Ident)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct New {
    /// The `outer` of `outer.new Inner()`.
    pub outer: Option<Expr>,
    pub type_args: Vec<Type>,
    pub ty: Type,
    pub args: Vec<Expr>,
    pub body: Option<Class>,
    pub ghost: GhostArgs,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Lambda {
    pub params: Vec<Param>,
    pub body: LambdaBody,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LambdaBody {
    Expr(Expr),
    Block(Block),
}

#[derive(Clone, Debug, PartialEq)]
pub struct MethodRef {
    pub target: MethodRefTarget,
    pub type_args: Vec<Type>,
    /// `new` for a constructor.
    pub name: Ident,
}

#[derive(Clone, Debug, PartialEq)]
pub enum MethodRefTarget {
    /// Also a plain or qualified name that may turn out to be a type.
    Expr(Expr),
    /// What can only be a type: `int[]`, `List<T>`.
    Type(Type),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Pattern {
    pub kind: PatternKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PatternKind {
    /// `T x`, or the bare `T` of a plain `instanceof`.
    Type(Type, Option<Ident>),
    Record(Type, Vec<Pattern>),
    /// `_`.
    Any,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantifier {
    Forall,
    Exists,
    /// `\forall*`.
    ForallStar,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Quantified {
    pub quantifier: Quantifier,
    pub binders: Vec<Binder>,
    pub range: Option<Expr>,
    pub body: Expr,
}
