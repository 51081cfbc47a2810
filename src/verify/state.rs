//! The symbolic state: a store, a path condition, a lockset and a heap of chunks.

use std::rc::Rc;

use super::model::FamilyId;
use crate::diagnostic::Span;
use crate::ir::{ClassId, FieldId, IntegerMode, MemberId, Var};
use crate::smt::{Path, Sort, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Resource {
    Field(FieldId),
    /// Of an array. The share and the value are terms over the element's index.
    Elements(Sort),
    /// A predicate at the object's own class.
    Whole(FamilyId),
    /// The part of a predicate that one declaration defines.
    Layer(MemberId),
    /// By the number of its shape.
    Wand(usize),
    /// An `F & G` whose side has not been chosen, by its number.
    Choice(usize),
    Join,
    Idle,
    Fresh,
    /// One hold of a read lock. Its value is the share of the invariant that came with it.
    ReadHold,
    /// A call running on another thread, by its number.
    Task(usize),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    pub resource: Resource,
    pub subject: Term,
    pub arguments: Vec<Term>,
}

impl Place {
    pub fn new(resource: Resource, subject: Term) -> Place {
        Place {
            resource,
            subject,
            arguments: Vec::new(),
        }
    }
}

/// A share of a place: what a chunk holds, or what something needs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Claim {
    pub place: Place,
    /// Zero on the paths where it is absent.
    pub share: Term,
    /// It stands for one claim per integer, and its terms range over that integer.
    pub is_family: bool,
}

impl Claim {
    pub fn new(place: Place, share: Term) -> Claim {
        Claim {
            place,
            share,
            is_family: false,
        }
    }

    pub fn whole(resource: Resource, subject: Term) -> Claim {
        Claim::new(Place::new(resource, subject), Term::WHOLE)
    }
}

/// Which predicate instance of the precondition a chunk came from, for proofs of termination.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Lineage {
    pub root: usize,
    pub is_inner: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Chunk {
    pub claim: Claim,
    /// Of a predicate, the snapshot of its contents.
    pub value: Term,
    pub lineage: Option<Lineage>,
}

impl Chunk {
    pub fn new(claim: Claim, value: Term) -> Chunk {
        Chunk {
            claim,
            value,
            lineage: None,
        }
    }

    pub fn resource(&self) -> Resource {
        self.claim.place.resource
    }

    pub fn subject(&self) -> Term {
        self.claim.place.subject
    }
}

/// Copied on write, so that forking a state is cheap.
pub type Heap = Rc<Vec<Chunk>>;

/// The state that `\old` reads.
pub struct Past {
    pub heap: Heap,
    pub lockset: Term,
}

/// The variables of one member, and how its formulas are being read.
#[derive(Clone)]
pub struct Frame {
    pub member: MemberId,
    pub values: Vec<Option<Term>>,
    pub old: Option<Rc<Past>>,
    /// The heap that expressions read, where that is not the state's own.
    pub reading: Option<Heap>,
    /// Read as well as the state's heap, while a `\forall*` is produced.
    pub outer: Option<Heap>,
    /// Reads a predicate on `this` as `P@C`.
    pub view: Option<ClassId>,
    /// Multiplies every share.
    pub scale: Term,
    pub integers: IntegerMode,
    /// Whether reads, calls and operators are checked, rather than known to be well defined.
    pub is_checked: bool,
    /// Whether some variables have no value yet, and get one by matching.
    pub is_matching: bool,
}

impl Frame {
    pub fn get(&self, var: Var) -> Option<Term> {
        self.values.get(var.0 as usize).copied().flatten()
    }

    pub fn set(&mut self, var: Var, value: impl Into<Option<Term>>) {
        let position = var.0 as usize;
        if position >= self.values.len() {
            self.values.resize(position + 1, None);
        }
        self.values[position] = value.into();
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Departure {
    Call,
    Fork,
    Unlock,
    Commit,
    Wand,
}

/// A point where permissions left, with what was held just before it.
pub struct Event {
    pub departure: Departure,
    pub span: Span,
    pub before: Heap,
    pub earlier: Option<Rc<Event>>,
}

#[derive(Clone)]
pub struct State {
    pub path: Path,
    pub frame: Frame,
    pub heap: Heap,
    pub lockset: Term,
    /// The predicate instances that have been opened: guesses for closing them again.
    pub opened: Rc<Vec<Claim>>,
    /// The final fields that may have been set.
    pub assigned: Vec<FieldId>,
    /// The objects that have been stored where other code may find them.
    pub stored: Vec<(Term, Span)>,
    pub history: Option<Rc<Event>>,
}

impl State {
    pub fn chunks_mut(&mut self) -> &mut Vec<Chunk> {
        Rc::make_mut(&mut self.heap)
    }

    pub fn readable(&self) -> Heap {
        let own = self.frame.reading.as_ref().unwrap_or(&self.heap);
        match &self.frame.outer {
            Some(outer) => Rc::new([&own[..], &outer[..]].concat()),
            None => own.clone(),
        }
    }

    pub fn now(&self) -> Rc<Past> {
        Rc::new(Past {
            heap: self.heap.clone(),
            lockset: self.lockset,
        })
    }

    pub fn record(&mut self, departure: Departure, span: Span, before: Heap) {
        if !Rc::ptr_eq(&before, &self.heap) {
            self.history = Some(Rc::new(Event {
                departure,
                span,
                before,
                earlier: self.history.take(),
            }));
        }
    }
}
