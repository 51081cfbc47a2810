//! What inference proposes about a member. The prover checks all of it.

use super::{ClassId, Constant, Contract, Expr, ExprKind, FieldId, Formula, MemberId, Type, Var};
use crate::diagnostic::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Root {
    /// `this` or a parameter.
    Var(Var),
    /// The class object, which also stands for the holder of the static fields.
    Class(ClassId),
}

/// A value named on entry: a root and the fields followed from it.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Route {
    pub root: Root,
    pub fields: Vec<FieldId>,
}

impl Route {
    pub fn new(root: Root) -> Route {
        Route {
            root,
            fields: Vec::new(),
        }
    }

    pub fn expr(&self, span: Span) -> Expr {
        let root = match self.root {
            Root::Var(var) => ExprKind::Var(var),
            Root::Class(class) => ExprKind::Constant(Constant::Class(class)),
        };
        let step = |object: Expr, &field: &FieldId| {
            let is_static = matches!(object.kind, ExprKind::Constant(_));
            Expr {
                kind: ExprKind::Field((!is_static).then(|| Box::new(object)), field),
                span,
            }
        };
        self.fields.iter().fold(Expr { kind: root, span }, step)
    }

    pub fn then(&self, field: FieldId) -> Route {
        Route {
            root: self.root,
            fields: [&self.fields[..], &[field]].concat(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum LockName {
    /// Through final fields only.
    Named(Route),
    /// This field of any object; it is always set to a new object.
    Field(FieldId),
    Any(Type),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum LockMode {
    Monitor,
    /// `lock()` on the object; of a read-write lock, its write lock.
    Explicit,
    /// The read lock of a read-write lock.
    Shared,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Effects {
    /// The locks with an invariant that it may take, itself or through calls.
    pub locks: Vec<(LockName, LockMode)>,
    /// It may pass on an exception from an unknown call.
    pub may_fail: bool,
}

/// The contract of a member that states none. Its formulas may use `read` variables beyond the
/// member's own.
#[derive(Clone, Debug, PartialEq)]
pub struct Inferred {
    /// Has no `signals`.
    pub contract: Contract,
    /// What may be thrown, each with a condition on the entry state.
    pub throws: Vec<(ClassId, Expr)>,
    /// What is given back at any throw.
    pub kept: Formula,
    /// Inference gave up, so the member is undecided and its callers presume that it needs nothing.
    pub is_abandoned: bool,
}

/// Indexed by member.
#[derive(Debug, Default)]
pub struct Summaries {
    pub effects: Vec<Effects>,
    pub contracts: Vec<Option<Inferred>>,
}

impl Summaries {
    pub fn contract(&self, id: MemberId) -> Option<&Inferred> {
        self.contracts[id.0 as usize].as_ref()
    }

    pub fn is_abandoned(&self, id: MemberId) -> bool {
        self.contracts[id.0 as usize]
            .as_ref()
            .is_some_and(|inferred| inferred.is_abandoned)
    }
}
