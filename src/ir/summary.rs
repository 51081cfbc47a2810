//! What inference proposes about a member. The prover checks all of it.

use std::cell::RefCell;
use std::sync::OnceLock;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::{ClassId, Constant, Contract, Expr, ExprKind, FieldId, Formula, MemberId, Type, Var};
use crate::diagnostic::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Root {
    /// `this` or a parameter.
    Var(Var),
    /// The class object, which also stands for the holder of the static fields.
    Class(ClassId),
}

/// A value named on entry: a root and the fields followed from it.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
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

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize)]
pub enum LockName {
    /// Through final fields only.
    Named(Route),
    /// This field of any object; it is always set to a new object.
    Field(FieldId),
    Any(Type),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize)]
pub enum LockMode {
    Monitor,
    /// `lock()` on the object; of a read-write lock, its write lock.
    Explicit,
    /// The read lock of a read-write lock.
    Shared,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Effects {
    /// The locks with an invariant that it may take, itself or through calls.
    pub locks: Vec<(LockName, LockMode)>,
    /// It may pass on an exception from an unknown call.
    pub may_fail: bool,
}

/// The contract of a member that states none. Its formulas may use `read` variables beyond the
/// member's own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Inferred {
    /// Has no `signals`.
    pub contract: Contract,
    /// What may be thrown, each with a condition on the entry state.
    pub throws: Vec<(ClassId, Expr)>,
    /// What is given back at any throw.
    pub kept: Formula,
    /// Why inference gave up. The member is then undecided, and callers presume that it needs nothing.
    pub setback: Option<Setback>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Setback {
    TooMuchWork,
    /// Its needs grow with every level of a recursion.
    NoEnd,
}

/// Indexed by member.
#[derive(Debug, Default)]
pub struct Summaries {
    pub effects: Vec<Effects>,
    pub contracts: Vec<Option<Inferred>>,
    /// The effects of a member and all its overrides, which the prover works out on first need.
    pub joint_effects: Vec<OnceLock<Effects>>,
    /// Its proof may well fail: inference met an error in it, or it is a static initialiser.
    pub doubtful: Vec<bool>,
}

impl Summaries {
    pub fn is_doubtful(&self, id: MemberId) -> bool {
        self.doubtful[id.0 as usize]
    }

    pub fn contract(&self, id: MemberId) -> Option<&Inferred> {
        self.contracts[id.0 as usize].as_ref()
    }
}

/// Something that follows from another member's body.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Part {
    Contract(MemberId),
    Effects(MemberId),
    JointEffects(MemberId),
    /// Whether the member lets go of the argument at this position.
    Fate(MemberId, usize, bool),
}

/// The summaries for one piece of work. It notes what is read, since the result depends on that.
pub struct Reader<'a> {
    summaries: &'a Summaries,
    read: RefCell<FxHashSet<Part>>,
}

impl<'a> Reader<'a> {
    pub fn new(summaries: &'a Summaries) -> Self {
        Reader {
            summaries,
            read: RefCell::default(),
        }
    }

    pub fn contract(&self, id: MemberId) -> Option<&'a Inferred> {
        self.note(Part::Contract(id));
        self.summaries.contract(id)
    }

    pub fn effects(&self, id: MemberId) -> &'a Effects {
        self.note(Part::Effects(id));
        &self.summaries.effects[id.0 as usize]
    }

    pub fn joint_effects(
        &self,
        id: MemberId,
        join: impl FnOnce(&Reader) -> Effects,
    ) -> &'a Effects {
        self.note(Part::JointEffects(id));
        self.summaries.joint_effects[id.0 as usize]
            .get_or_init(|| join(&Reader::new(self.summaries)))
    }

    pub fn note(&self, part: Part) {
        self.read.borrow_mut().insert(part);
    }

    /// What has been read, in order.
    pub fn into_parts(self) -> Vec<Part> {
        let mut parts = Vec::from_iter(self.read.into_inner());
        parts.sort_unstable();
        parts
    }
}
