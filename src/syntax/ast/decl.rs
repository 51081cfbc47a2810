//! Files, classes, members and their contracts.

use super::{Binder, Block, Expr, Ident, Type, TypeParam};
use crate::diagnostic::{Diagnostic, FileId, Span};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct File {
    pub id: FileId,
    /// Empty in the unnamed package.
    pub package: Vec<Ident>,
    pub imports: Vec<Import>,
    pub classes: Vec<Class>,
    /// It holds a contract comment, `@GuardedBy`, `@ThreadSafe` or `@Immutable`.
    pub has_contracts: bool,
    /// What went wrong outside any member.
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    /// Without the `*`.
    pub path: Vec<Ident>,
    pub is_static: bool,
    pub on_demand: bool,
    /// `import module java.base;`
    pub is_module: bool,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKind {
    Class,
    Interface,
    Enum,
    Record,
    Annotation,
}

/// An anonymous class has an empty name, placed at its `{`, and no supertypes of its own.
#[derive(Clone, Debug, PartialEq)]
pub struct Class {
    pub kind: ClassKind,
    pub name: Ident,
    pub modifiers: Modifiers,
    pub type_params: Vec<TypeParam>,
    /// `/*@<Object owner>@*/`.
    pub value_params: Vec<Binder>,
    pub superclass: Option<Type>,
    /// What a class implements or an interface extends.
    pub interfaces: Vec<Type>,
    pub permits: Vec<Type>,
    pub record_components: Vec<Param>,
    /// In textual order, enum constants included.
    pub members: Vec<Member>,
    /// An error of the file lies in its header or between its members, so that a member or an
    /// invariant may be missing.
    pub is_damaged: bool,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    pub kind: MemberKind,
    /// `<clinit>` or `<init>` for an initialiser block, `inv` for a lock invariant.
    pub name: Ident,
    pub modifiers: Modifiers,
    /// From its first contract comment to its last token.
    pub span: Span,
    /// Problems in its signature or contract: after an error here, callers cannot rely on it.
    pub contract_diagnostics: Vec<Diagnostic>,
    /// Problems in its body or initialiser, local and anonymous classes included.
    pub body_diagnostics: Vec<Diagnostic>,
}

impl Member {
    pub fn contract_is_broken(&self) -> bool {
        self.contract_diagnostics.iter().any(Diagnostic::is_error)
    }

    pub fn body_is_broken(&self) -> bool {
        self.body_diagnostics.iter().any(Diagnostic::is_error)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum MemberKind {
    /// One for each declarator; a ghost field has [`Modifier::Ghost`].
    Field(Field),
    EnumConstant(EnumConstant),
    /// Also a constructor, and a ghost method ([`Modifier::Ghost`]).
    Method(Method),
    /// A block, static if the modifiers say so.
    Initializer(Initializer),
    /// Its diagnostics are on its own members and on the file.
    Class(Class),
    /// Also `lock_invariant F;`, which becomes `resource inv() = F;`. Several are joined by `**`.
    Predicate(Predicate),
    Axiom(Axiom),
    Function(Function),
    /// `static lock_invariant F;`. Several are joined by `**`.
    StaticLockInvariant(Expr),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub ty: Type,
    pub init: Option<Expr>,
    /// `guards F;`. Several are joined by `**`.
    pub guards: Option<Expr>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct EnumConstant {
    pub args: Vec<Expr>,
    pub body: Option<Box<Class>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MethodKind {
    Method,
    Constructor,
    /// A record's `R { ... }`; its `params` are empty.
    CompactConstructor,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Method {
    pub kind: MethodKind,
    pub type_params: Vec<TypeParam>,
    /// `void` for a constructor.
    pub result: Type,
    pub params: Vec<Param>,
    pub throws: Vec<Type>,
    pub contract: Contract,
    pub body: Option<Block>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Initializer {
    pub contract: Contract,
    pub body: Block,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Param {
    pub modifiers: Modifiers,
    /// The array type, for a variable-arity parameter.
    pub ty: Type,
    pub name: Ident,
    pub is_varargs: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Predicate {
    pub is_group: bool,
    pub params: Vec<Binder>,
    /// `None` when abstract.
    pub body: Option<Expr>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Axiom {
    pub params: Vec<Binder>,
    pub body: Expr,
}

/// `pure T f(T x) = e;`
#[derive(Clone, Debug, PartialEq)]
pub struct Function {
    pub type_params: Vec<TypeParam>,
    pub result: Type,
    pub params: Vec<Binder>,
    pub contract: Contract,
    /// `None` when abstract.
    pub body: Option<Expr>,
}

/// The clauses before a member, in order. `pure`, `trusted` and `non_null` are [`Modifiers`].
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Contract {
    pub clauses: Vec<Clause>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Clause {
    pub kind: ClauseKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ClauseKind {
    Requires(Expr),
    Ensures(Expr),
    Context(Expr),
    ContextEverywhere(Expr),
    Signals {
        ty: Type,
        name: Option<Ident>,
        formula: Expr,
    },
    Given(Binder),
    Yields(Binder),
    /// A lexicographic measure. Empty for a bare `decreases;`, which claims termination
    /// without recursion.
    Decreases(Vec<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Modifier {
    Public,
    Protected,
    Private,
    Abstract,
    Static,
    Final,
    Strictfp,
    Default,
    Synchronized,
    Native,
    Transient,
    Volatile,
    Sealed,
    NonSealed,
    Ghost,
    Pure,
    Trusted,
    NonNull,
    CodeJavaMath,
    CodeSafeMath,
    CodeBigintMath,
    /// On a parameter: the calling thread runs this lambda, and only during the call.
    RunsDuringCall,
    /// It is read from a class file.
    Compiled,
    /// On a stub's class: the members and supertypes of its class file have been added.
    Completed,
    /// On a class: its class file is the JDK's.
    Platform,
}

/// Only what is written: an interface's implicit `public` is not here.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Modifiers {
    flags: u32,
    pub annotations: Vec<Annotation>,
}

impl Modifiers {
    pub fn has(&self, modifier: Modifier) -> bool {
        self.flags & (1 << modifier as u32) != 0
    }

    pub fn insert(&mut self, modifier: Modifier) {
        self.flags |= 1 << modifier as u32;
    }

    /// The first annotation with this simple name, from any package.
    pub fn annotation(&self, name: &str) -> Option<&Annotation> {
        self.annotations.iter().find(|a| a.name.as_str() == name)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Annotation {
    /// What is written before the simple name, as `lombok` in `@lombok.Data`.
    pub qualifier: Vec<Ident>,
    pub name: Ident,
    pub arguments: Vec<AnnotationArgument>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct AnnotationArgument {
    /// `value` where none is written.
    pub name: Box<str>,
    /// One for each element of an array, and else just one.
    pub values: Vec<AnnotationValue>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum AnnotationValue {
    /// What a string literal stands for.
    String(Ident),
    /// Anything else, as written: `true`, `AccessLevel.NONE`, `List.class`.
    Other(Ident),
}

impl Annotation {
    pub fn values(&self) -> impl Iterator<Item = &AnnotationValue> {
        self.arguments.iter().flat_map(|argument| &argument.values)
    }

    /// The string literals among its arguments, in order.
    pub fn strings(&self) -> impl Iterator<Item = &Ident> {
        self.values().filter_map(|value| match value {
            AnnotationValue::String(text) => Some(text),
            AnnotationValue::Other(_) => None,
        })
    }
}
