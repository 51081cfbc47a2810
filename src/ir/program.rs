//! Declarations: classes, fields, members and their contracts.

use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

use super::{Annotation, Behaviour, Block, Constant, Expr, Formula, Safety};
use crate::diagnostic::{Assumption, Diagnostic, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct ClassId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct FieldId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct MemberId(pub u32);

/// Index into [`Member::variables`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Var(pub u32);

impl Var {
    /// The first variable of every member; unused in a static one. It is also the only variable
    /// of the expressions that hang off a class or a field.
    pub const THIS: Var = Var(0);
}

/// The whole program: sources, built-in specs and the user's specs.
#[derive(Debug, Default)]
pub struct Program {
    pub classes: Vec<Class>,
    pub fields: Vec<Field>,
    pub members: Vec<Member>,
    /// Errors that belong to no member.
    pub diagnostics: Vec<Diagnostic>,
}

impl Program {
    /// The member whose verdict this one shares: itself, unless it is a lambda's.
    pub fn host(&self, id: MemberId) -> MemberId {
        let nest = std::iter::successors(Some(id), |&id| self[id].enclosing);
        nest.last().unwrap_or(id)
    }
}

macro_rules! arena {
    ($id:ty, $item:ty, $field:ident) => {
        impl Index<$id> for Program {
            type Output = $item;
            fn index(&self, id: $id) -> &$item {
                &self.$field[id.0 as usize]
            }
        }
        impl IndexMut<$id> for Program {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$field[id.0 as usize]
            }
        }
    };
}
arena!(ClassId, Class, classes);
arena!(FieldId, Field, fields);
arena!(MemberId, Member, members);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum IntType {
    Byte,
    Short,
    Char,
    Int,
    Long,
    /// Unbounded: every integer that a contract computes or declares.
    Math,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Type {
    Bool,
    Int(IntType),
    Float,
    Double,
    Class(ClassId),
    Array(Box<Type>),
    /// The type of what unknown code yields, and of `null`. Held like a reference.
    Unknown,
    Frac,
    Lockset,
    Seq(Box<Type>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub enum ClassKind {
    Class,
    Interface,
    Enum,
    Record,
    /// A lambda or method reference: its captures as fields, one method, no constructor.
    Lambda,
    Anonymous,
    /// Named in the sources and found nowhere. It may be a class or an interface, of any parents.
    Opaque,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub enum Visibility {
    Private,
    Package,
    Protected,
    Public,
}

#[derive(Debug, Serialize)]
pub struct Class {
    /// Qualified with dots, such as `java.util.Map.Entry`.
    pub name: String,
    pub package: String,
    /// The span of its name.
    pub span: Span,
    pub kind: ClassKind,
    /// From a stub or a class file, so its members are trusted and never reported.
    pub is_library: bool,
    /// Its class file has been read, so it has every supertype, and each member that the sources name.
    pub is_complete: bool,
    /// Of the JDK.
    pub is_platform: bool,
    pub safety: Safety,
    /// With their meta-annotations.
    pub annotations: Vec<Annotation>,
    pub is_abstract: bool,
    /// Nothing can extend it: also records, lambdas, anonymous classes and plain enums.
    pub is_final: bool,
    /// The lexically enclosing class.
    pub outer: Option<ClassId>,
    /// `None` only for `Object`, interfaces and opaque types.
    pub superclass: Option<ClassId>,
    pub interfaces: Vec<ClassId>,
    /// The direct subtypes of a sealed type.
    pub permits: Option<Vec<ClassId>>,
    pub fields: Vec<FieldId>,
    pub members: Vec<MemberId>,
    /// `implements Owned<owner>`: the value parameters of its direct supertypes, over `this`.
    pub supertype_arguments: Vec<ValueArgument>,
    /// Methods that it inherits and that implement, from here on, a method of another supertype
    /// which their own class does not have: `(implementation, implemented)`.
    pub inherited_implementations: Vec<(MemberId, MemberId)>,
    pub is_thread_safe: bool,
    pub is_immutable: bool,
}

/// Says that a value parameter of an object equals an expression that reads no mutable state.
#[derive(Clone, Debug, Serialize)]
pub struct ValueArgument {
    pub parameter: FieldId,
    pub value: Expr,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub enum FieldKind {
    Plain,
    Volatile,
    Final,
    /// Written only by its constructors, so that it never changes once the object is made.
    /// Only inference marks a field so; a write elsewhere then finds no permission.
    Frozen,
    /// A constant variable (JLS 4.12.4). Reads of it are lowered to the constant.
    Constant(Constant),
    /// Static, final, and set by the static initialiser like any other.
    EnumConstant {
        ordinal: u32,
    },
    /// A captured local, set at allocation.
    Captured,
    /// The enclosing instance, set at allocation and never null.
    Outer,
    /// Set at allocation; it exists only for the proof.
    ValueParameter,
}

#[derive(Debug, Serialize)]
pub struct Field {
    pub name: String,
    pub span: Span,
    pub class: ClassId,
    pub ty: Type,
    pub kind: FieldKind,
    pub is_static: bool,
    pub is_ghost: bool,
    /// It is known only from a class file.
    pub is_compiled: bool,
    pub annotations: Vec<Annotation>,
    pub visibility: Visibility,
    /// The value arguments of its type, over `this`.
    pub arguments: Vec<ValueArgument>,
    /// The lock that `@GuardedBy` names, over `this`: `this`, an outer instance, a class literal
    /// or a chain of final fields.
    pub guarded_by: Option<Expr>,
    /// Set only by inference.
    pub contents: Option<Contents>,
}

/// Who has the permissions for the object that a field refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Contents {
    pub holding: Holding,
    pub keeper: Keeper,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub enum Holding {
    Elements,
    /// A group whose only parameter is its share.
    Predicate(MemberId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub enum Keeper {
    /// A lock's invariant holds them: all of them if they are written, and else a share.
    Lock { is_written: bool },
    /// Construction gives up a share for good, and whoever reads the field gets a part of that.
    Everyone,
}

#[derive(Clone, Debug, Serialize)]
pub struct Variable {
    /// Empty for a temporary.
    pub name: String,
    pub ty: Type,
    /// The value arguments of its type. The prover checks them wherever the variable is assigned.
    pub arguments: Vec<ValueArgument>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub enum MemberKind {
    Method,
    /// Its body makes the `super` or `this` call and, after `super`, runs the field initialisers
    /// and instance initialiser blocks.
    Constructor,
    /// All static field initialisers and blocks of one class, in order.
    StaticInitializer,
    /// `ghost void lemma() { ... }`
    GhostMethod,
    /// `pure int f() = e;`
    Function,
    /// `resource` or `group`; `lock_invariant` is the predicate `inv`.
    Predicate {
        is_group: bool,
    },
    /// `guards F;` on this field. `this` is the field's object.
    Guards(FieldId),
    /// `static lock_invariant F;`
    ClassInvariant,
    Axiom,
}

/// What overflow means in Java code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub enum IntegerMode {
    #[default]
    Java,
    Checked,
    Unbounded,
}

#[derive(Debug, Serialize)]
pub struct Member {
    /// Its simple name; a constructor has its class's.
    pub name: String,
    /// Such as `bank.Account.deposit(int)`; unique in its class.
    pub signature: String,
    /// From its first contract comment to its last token; an implicit member has `name_span`.
    pub span: Span,
    pub name_span: Span,
    pub class: ClassId,
    pub kind: MemberKind,
    pub visibility: Visibility,
    pub is_static: bool,
    /// Declared with no implementation, which a spec stub's other methods merely do not show.
    pub is_abstract: bool,
    /// A body already holds the `Lock` and `Unlock`; this speaks for members with none.
    pub is_synchronized: bool,
    pub is_pure: bool,
    pub is_trusted: bool,
    /// Java supplies it: a default constructor, a record's accessor, an enum's `values`.
    pub is_implicit: bool,
    /// For a lambda's method, the member in whose text it stands and whose verdict it shares.
    pub enclosing: Option<MemberId>,
    pub integers: IntegerMode,
    pub variables: Vec<Variable>,
    /// Never assigned: a body that assigns a parameter works on a copy.
    pub parameters: Vec<Var>,
    /// What its stub declares, for a library's method or constructor.
    pub behaviour: Option<Box<Behaviour>>,
    pub annotations: Vec<Annotation>,
    /// `\result`; `None` for `void` and constructors.
    pub result: Option<Var>,
    /// The types of its `throws` clause.
    pub throws: Vec<ClassId>,
    /// Every member that it overrides or implements, or for a predicate extends, nearest first.
    pub overrides: Vec<MemberId>,
    /// Its written contract, in its own variables even when inherited. Functions, ghost methods,
    /// pure and trusted members always have one. A library member's contract is never inherited
    /// by a source member, and a library member with no clause has none.
    pub contract: Option<Contract>,
    /// The lock that `@GuardedBy` names.
    pub guarded_by: Option<Expr>,
    pub body: Body,
    /// The value of a function, or of a pure method whose body is one `return`, in which case it
    /// computes with Java's types.
    pub definition: Option<Expr>,
    /// Syntax and type errors, unsupported constructs and warnings. With an error among them the
    /// body may be incomplete, and nothing is proved of it.
    pub diagnostics: Vec<Diagnostic>,
    /// An error lies in what other members rely on: its signature, contract or definition.
    pub is_broken: bool,
    /// Unchecked casts and conversions.
    pub assumptions: Vec<Assumption>,
}

#[derive(Debug, Serialize)]
pub enum Body {
    /// Abstract, native, a spec stub or a function.
    None,
    Code(Block),
    /// Of a predicate, an invariant or an axiom.
    Formula(Formula),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contract {
    /// The member that states it.
    pub origin: MemberId,
    pub givens: Vec<Var>,
    pub yields: Vec<Var>,
    /// `context` and `non_null` are spelled out in both.
    pub requires: Formula,
    pub ensures: Formula,
    /// Includes `true` for each type in `throws` that has no clause.
    pub signals: Vec<Signal>,
    /// Compared lexicographically.
    pub decreases: Vec<Expr>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Signal {
    pub class: ClassId,
    pub exception: Var,
    pub formula: Formula,
}
