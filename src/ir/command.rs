//! Commands. In Java code every operand is a variable or a constant.
//!
//! A command makes the checks that the JVM would (null, bounds, store, cast, division), after all
//! its operands have been evaluated.

use serde::Serialize;

use super::{
    ClassId, Constant, Expr, FieldId, Formula, Instance, Invocation, MemberId, Op, Type,
    ValueArgument, Var,
};
use crate::diagnostic::Span;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub enum Atom {
    Var(Var),
    Constant(Constant),
}

/// Unique in its member.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Label(pub u32);

pub type Block = Vec<Command>;

#[derive(Clone, Debug, Serialize)]
pub struct Command {
    pub kind: CommandKind,
    /// The Java expression or statement that it comes from. It starts on the line of the operation.
    pub span: Span,
}

#[derive(Clone, Debug, Serialize)]
pub enum CommandKind {
    Copy(Var, Atom),
    Op(Var, Op, Vec<Atom>),
    /// Target, object (none for a static field), field.
    Get(Var, Option<Atom>, FieldId),
    /// Object, field, value.
    Set(Option<Atom>, FieldId, Atom),
    /// Target, array, index.
    Load(Var, Atom, Atom),
    /// Array, index, value.
    Store(Atom, Atom, Atom),
    New(Var, Box<Allocation>),
    /// A first use of the class and no more: by `new`, before the arguments are evaluated, and of an
    /// enum by a `switch`. For an enum from outside the sources, it names what is known of the type.
    Initialize(ClassId),
    /// Target, the array's type, and the lengths of its first dimensions.
    NewArray(Var, Type, Vec<Atom>),
    /// Target, the array's type, and its elements.
    ArrayOf(Var, Type, Vec<Atom>),
    Call(Option<Var>, Box<Invocation<Atom>>),
    Unknown(Option<Var>, Box<UnknownCall>),
    If(Atom, Block, Block),
    /// Runs its body again and again; only an `Exit`, a `Return` or a `Throw` ends it.
    Loop(Box<Loop>),
    Labelled(Label, Block),
    /// Goes to the end of the enclosing `Labelled`: `break`, `continue` and `yield`.
    Exit(Label),
    Return(Option<Atom>),
    Throw(Atom),
    Try(Box<Try>),
    /// Enters an object's monitor. `synchronized` is this and a `Try` whose `finally` unlocks.
    Lock(Atom),
    Unlock(Atom),
    /// Java's `assert`, which the JVM may skip: the commands that compute the condition, the
    /// condition, and the commands that compute the message.
    Assert(Block, Atom, Block),
    /// No case of a switch that javac knows to be exhaustive matched.
    Unreachable,
    /// Commands that exist only for the proof. They change only ghost state, and control does not
    /// leave them early.
    Ghost(Block),
    Proof(Box<Proof>),
}

#[derive(Clone, Debug, Serialize)]
pub struct Allocation {
    pub class: ClassId,
    /// Every captured local and outer instance of the class and its superclasses.
    pub captures: Vec<(FieldId, Atom)>,
    /// The class's own value parameters.
    pub arguments: Vec<ValueArgument>,
    /// Has no receiver. `None` for a lambda.
    pub constructor: Option<Invocation<Atom>>,
}

/// A call, a field access or a `new` whose target has neither source nor spec.
#[derive(Clone, Debug, Serialize)]
pub struct UnknownCall {
    /// As exact as is known, such as `java.util.List.spliterator` or `new org.acme.Pool`.
    pub name: String,
    /// Dereferenced.
    pub receiver: Option<Atom>,
    pub arguments: Vec<Atom>,
    /// It is a `new`, so the result is a new object of the target's type.
    pub allocates: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct Loop {
    /// Holds each time the body begins; includes `context_everywhere`.
    pub invariant: Formula,
    pub decreases: Vec<Expr>,
    /// A `while` begins with its test, and a `do` ends with it.
    pub body: Block,
}

#[derive(Clone, Debug, Serialize)]
pub struct Try {
    pub body: Block,
    pub catches: Vec<Catch>,
    /// Empty if there is none.
    pub finally: Block,
}

#[derive(Clone, Debug, Serialize)]
pub struct Catch {
    pub classes: Vec<ClassId>,
    pub exception: Var,
    pub body: Block,
}

#[derive(Clone, Debug, Serialize)]
pub enum Proof {
    /// How ghost code computes: its other commands take the variables set here.
    Let(Var, Expr),
    Assert(Formula),
    /// `assume` and `inhale`.
    Assume(Formula),
    Exhale(Formula),
    Refute(Expr),
    Fold(Instance),
    Unfold(Instance),
    /// A `Wand`, and the ghost commands that turn its left side into its right.
    Package(Formula, Block),
    /// A `Wand`.
    Apply(Formula),
    Use {
        axiom: MemberId,
        receiver: Option<Expr>,
        arguments: Vec<Expr>,
    },
    Commit(Expr),
}
