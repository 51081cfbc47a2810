//! Statements of Java and of contract comments.

use super::{Call, Class, Expr, Ident, Modifiers, Pattern, Type};
use crate::diagnostic::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    pub stmts: Vec<Stmt>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum StmtKind {
    Empty,
    Block(Block),
    /// One for each declarator.
    Local(Vec<Local>),
    Class(Box<Class>),
    Expr(Expr),
    /// `this(...)`, `super(...)` or `outer.super(...)`; the call's target is `outer`.
    ConstructorCall {
        is_super: bool,
        call: Box<Call>,
    },
    If {
        condition: Expr,
        then: Box<Stmt>,
        otherwise: Option<Box<Stmt>>,
    },
    Loop(Box<Loop>),
    Labeled(Ident, Box<Stmt>),
    Break(Option<Ident>),
    Continue(Option<Ident>),
    Return(Option<Expr>),
    Yield(Expr),
    Throw(Expr),
    Switch(Box<Switch>),
    Synchronized(Expr, Block),
    Try(Box<Try>),
    /// Java's `assert condition : message;`
    JavaAssert(Expr, Option<Box<Expr>>),

    /// `//@ assert F;`, and any `assert` inside ghost code.
    Assert(Expr),
    Assume(Expr),
    Refute(Expr),
    /// Gains a formula on trust.
    Inhale(Expr),
    /// Proves a formula and gives its resources up.
    Exhale(Expr),
    /// `ghost STATEMENT`, and `set x = e;` as the ghost statement `x = e;`. It opens no scope: a
    /// ghost local is visible in the rest of the block.
    Ghost(Box<Stmt>),
    Fold(Expr),
    Unfold(Expr),
    /// The wand, and the ghost code that proves it.
    Package(Expr, Block),
    Apply(Expr),
    Use(Expr),
    Commit(Expr),

    /// Names a construct that is not understood. No diagnostic has been made for it.
    Unsupported(&'static str),
    /// Could not be read; the member has a diagnostic.
    Error,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Local {
    pub modifiers: Modifiers,
    pub ty: Type,
    /// May be `_`.
    pub name: Ident,
    pub init: Option<Expr>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Loop {
    pub kind: LoopKind,
    /// Those written before its label too.
    pub contract: LoopContract,
    pub body: Stmt,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LoopKind {
    While(Expr),
    DoWhile(Expr),
    For {
        init: Vec<Stmt>,
        condition: Option<Expr>,
        update: Vec<Expr>,
    },
    ForEach {
        variable: Local,
        iterable: Expr,
    },
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LoopContract {
    pub invariants: Vec<Expr>,
    /// A lexicographic measure; empty when there is none.
    pub decreases: Vec<Expr>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Switch {
    pub selector: Expr,
    pub cases: Vec<Case>,
}

/// One `case` or `default` label with what follows it, which is nothing for the first label of
/// `case 1: case 2:`.
#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub labels: Vec<CaseLabel>,
    pub guard: Option<Expr>,
    /// `->`, which does not fall through.
    pub is_arrow: bool,
    /// In a switch expression, `-> e;` is given as `yield e;`.
    pub body: Vec<Stmt>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum CaseLabel {
    Default,
    /// A constant, an enum constant's name or `null`.
    Constant(Expr),
    Pattern(Pattern),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Try {
    pub resources: Vec<Resource>,
    pub body: Block,
    pub catches: Vec<Catch>,
    pub finally: Option<Block>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Resource {
    Declared(Local),
    Existing(Expr),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Catch {
    pub types: Vec<Type>,
    pub name: Ident,
    pub body: Block,
    pub span: Span,
}
