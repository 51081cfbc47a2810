//! Constants and operators, shared by commands and formulas.

use serde::{Deserialize, Serialize};

use super::{ClassId, IntType, Type};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Constant {
    Null,
    Bool(bool),
    Int(i128),
    /// A `float` is held as the `double` of the same value.
    Float(f64),
    /// An interned string, in UTF-16 units.
    String(Box<[u16]>),
    /// `C.class`, which is also the monitor of `C`'s static methods.
    Class(ClassId),
    /// Numerator and denominator.
    Frac(i128, i128),
    /// The empty lockset.
    Nil,
}

/// The type that an operator computes in, after numeric promotion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Numeric {
    Int,
    Long,
    Math,
    Float,
    Double,
    Frac,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Arithmetic {
    Add,
    Sub,
    Mul,
    /// On integers it rounds toward zero, and a zero divisor is an error.
    Div,
    Rem,
    /// Takes one operand.
    Neg,
}

/// `~x` is `x ^ -1`. The operator itself masks a shift's distance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Bitwise {
    And,
    Or,
    Xor,
    Shl,
    Shr,
    UnsignedShr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Comparison {
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Op {
    Not,
    /// `&`, `|` and `^` on booleans: both operands are evaluated.
    And,
    Or,
    Xor,
    /// `==` on two booleans, references, sequences or locksets. `!=` is always `Not` of `==`.
    Same,
    Compare(Comparison, Numeric),
    Arithmetic(Arithmetic, Numeric),
    /// In `Int` or `Long`, in contracts too.
    Bitwise(Bitwise, Numeric),
    /// Between primitive numeric types, as a Java cast; also from an integer to `Frac`. Widening
    /// between integer types needs none.
    Convert {
        from: Type,
        to: Type,
    },
    /// The narrowing that a compound assignment or `++` hides. It counts as overflow.
    NarrowBack(IntType),
    /// A primitive of this type into an object of this class.
    Box(Type, ClassId),
    /// Dereferences its operand.
    Unbox(Type),
    /// Dereferences its operand.
    Length,
    /// Dereferences its operand and gives it back.
    NonNull,
    /// False of null.
    InstanceOf(Type),
    /// `\typeof(e) == \type(T)`; false of null.
    HasClass(Type),
    /// `\typeof(a) == \typeof(b)`
    SameClass,
    /// A checked cast between reference types.
    Cast(Type),
    /// The same reference, at the type that generics give it. Also from `Type::Unknown` to any
    /// reference type.
    Retype(Type),
    /// Some value of this type: what an operator yields on operands of unknown type.
    Arbitrary(Type),
    /// A string built from strings, primitives and nulls; `toString` has been called already.
    Concat,
    /// A sequence of its operands, whose type this is.
    SeqOf(Type),
    SeqLength,
    /// Sequence, index.
    SeqAt,
    SeqConcat,
    /// Sequence, count: `s[..i]`.
    SeqTake,
    /// Sequence, count: `s[i..]`. `s.tail` drops one.
    SeqDrop,
    /// Sequence, element.
    SeqContains,
    /// Lockset, lock.
    LocksetAdd,
    /// Lockset, lock.
    LocksetContains,
    Held,
    Initialized,
}
