//! Sorts and hash-consed terms. The constructors in the sibling files simplify as they build.

use std::hash::BuildHasher;
use std::rc::Rc;

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap};
use serde::{Deserialize, Serialize};

use super::Number;
use super::arithmetic::Relation;

/// A base sort under any number of sequence and array layers, four bits each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Sort(u64);

pub enum Shape {
    Base,
    Seq(Sort),
    /// Indexed by integers.
    Array(Sort),
}

impl Sort {
    pub const BOOL: Sort = Sort(1);
    pub const INT: Sort = Sort(2);
    pub const REAL: Sort = Sort(3);
    pub const REF: Sort = Sort(4);
    /// The values that a resource holds.
    pub const SNAPSHOT: Sort = Sort(5);
    pub const LOCKSET: Sort = Sort(6);
    const SEQ: u64 = 7;
    const ARRAY: u64 = 8;

    pub fn seq(self) -> Sort {
        self.layered(Sort::SEQ)
    }

    pub fn array(self) -> Sort {
        self.layered(Sort::ARRAY)
    }

    fn layered(self, layer: u64) -> Sort {
        assert!(self.0 >> 60 == 0, "a type is nested too deeply");
        Sort(self.0 << 4 | layer)
    }

    pub fn shape(self) -> Shape {
        match self.0 & 15 {
            Sort::SEQ => Shape::Seq(Sort(self.0 >> 4)),
            Sort::ARRAY => Shape::Array(Sort(self.0 >> 4)),
            _ => Shape::Base,
        }
    }

    pub fn element(self) -> Sort {
        match self.shape() {
            Shape::Seq(element) | Shape::Array(element) => element,
            Shape::Base => panic!("{self:?} has no elements"),
        }
    }

    pub fn is_scalar(self) -> bool {
        self == Sort::BOOL || self.is_numeric()
    }

    pub fn is_numeric(self) -> bool {
        self == Sort::INT || self == Sort::REAL
    }

    pub fn code(self) -> u64 {
        self.0
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Term(u32);

impl Term {
    pub const TRUE: Term = Term(0);
    pub const FALSE: Term = Term(1);
    pub const NULL: Term = Term(2);
    pub const ZERO: Term = Term(3);
    /// The share 0.
    pub const NONE: Term = Term(4);
    /// The share 1.
    pub const WHOLE: Term = Term(5);
    /// The snapshot of nothing.
    pub const UNIT: Term = Term(6);
    pub const NIL: Term = Term(7);

    #[inline]
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// An uninterpreted function, named by a family and a number in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Symbol(pub &'static str, pub u32);

/// A set of classes, which a [`Hierarchy`] relates to others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Tag {
    pub class: u32,
    pub dimensions: u8,
    /// Without its subclasses.
    pub is_exact: bool,
}

pub trait Hierarchy {
    /// The class numbers that the tag covers, if they are one interval.
    fn interval(&self, tag: Tag) -> Option<(u32, u32)>;
    fn implies(&self, tag: Tag, wider: Tag) -> bool;
    fn excludes(&self, tag: Tag, other: Tag) -> bool;
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Bool(bool),
    Number(Number),
    Null,
    Var(u32),
    /// An object that differs from everything made of older terms.
    Allocated(u32),
    /// An object that differs from null and from every other of this kind.
    Unique(u32),
    /// A quantified variable, by level.
    Bound(u8),
    App(Symbol),
    Not,
    And,
    Ite,
    /// Of two terms that are not numbers.
    Same,
    /// The operands' coefficients, then the constant.
    Sum(Rc<[Number]>),
    /// Comparisons of a normalised linear term with a constant.
    AtMost(Number),
    Below(Number),
    Equals(Number),
    Mul,
    /// Euclidean on integers.
    Div,
    Mod,
    ToReal,
    /// The operand's class is in the set. Unspecified for null.
    Is(Tag),
    ClassOf,
    /// The variables, then the body.
    Forall,
    Select,
    /// A variable and a body: the array of the body's values.
    Lambda,
    Tuple,
    /// Position and width.
    Part(u32, u32),
    Wrap,
    Unwrap,
    SeqOf,
    SeqLength,
    SeqAt,
    SeqConcat,
    /// Sequence, start, length.
    SeqSlice,
    Nil,
    /// Lockset, lock, change.
    LocksetAdd,
    LocksetCount,
}

struct Node {
    kind: Kind,
    operands: Rc<[Term]>,
    sort: Sort,
    hash: u64,
    /// How many nodes it has as a tree, up to the type's limit.
    weight: u8,
    /// Its negation, once that has been made.
    negation: Option<Term>,
    /// The levels of its free quantified variables.
    free: u64,
    /// Every object in its value existed when this term was made.
    newest: u32,
    late: Late,
}

/// What of a value may be younger than its term. A final field has one value for all time, so its
/// term may be made before the field is set.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Late {
    Nothing,
    /// The objects that it refers to.
    Contents,
    Itself,
}

pub struct Terms {
    nodes: Vec<Node>,
    interned: HashTable<Term>,
    /// Putting a comparison in normal form is slow, and the same ones are made again and again.
    pub(super) comparisons: FxHashMap<(Term, Term, Relation), Term>,
    /// Of a sum, its factor and the normal form that it is that multiple of, but for its constant.
    pub(super) bases: FxHashMap<Term, (Number, Term)>,
    no_operands: Rc<[Term]>,
    /// How often a term has been asked for.
    pub(super) requests: u64,
    /// Final fields are being set, so an application may denote an object that is made later.
    pub is_constructing: bool,
    /// A constant left the range of `i128`, so that nothing proved may be relied on.
    pub has_overflowed: bool,
}

impl Default for Terms {
    fn default() -> Terms {
        let mut terms = Terms {
            nodes: Vec::with_capacity(128),
            interned: HashTable::with_capacity(128),
            comparisons: FxHashMap::default(),
            bases: FxHashMap::default(),
            requests: 0,
            no_operands: Rc::from([]),
            is_constructing: false,
            has_overflowed: false,
        };
        for (kind, sort) in [
            (Kind::Bool(true), Sort::BOOL),
            (Kind::Bool(false), Sort::BOOL),
            (Kind::Null, Sort::REF),
            (Kind::Number(Number::ZERO), Sort::INT),
            (Kind::Number(Number::ZERO), Sort::REAL),
            (Kind::Number(Number::ONE), Sort::REAL),
            (Kind::Tuple, Sort::SNAPSHOT),
            (Kind::Nil, Sort::LOCKSET),
        ] {
            terms.intern(kind, &[], sort);
        }
        terms
    }
}

impl Terms {
    pub(super) fn intern(&mut self, kind: Kind, operands: &[Term], sort: Sort) -> Term {
        self.requests += 1;
        let hash = FxBuildHasher.hash_one((&kind, operands, sort));
        let is_it = |term: &Term| {
            let node = &self.nodes[term.index()];
            node.hash == hash
                && node.kind == kind
                && *node.operands == *operands
                && node.sort == sort
        };
        if let Some(&term) = self.interned.find(hash, is_it) {
            return term;
        }
        let term = self.push(kind, operands, sort, hash);
        let nodes = &self.nodes;
        self.interned
            .insert_unique(hash, term, |term| nodes[term.index()].hash);
        term
    }

    /// Makes a term that is known to be new.
    fn push(&mut self, kind: Kind, operands: &[Term], sort: Sort, hash: u64) -> Term {
        let term = Term(self.nodes.len() as u32);
        let inner = operands.iter().map(|operand| &self.nodes[operand.index()]);
        let (mut free, mut newest) = inner.fold((0, 0), |(free, newest), node| {
            (free | node.free, node.newest.max(newest))
        });
        match kind {
            Kind::Var(_) | Kind::Allocated(_) => newest = term.0,
            Kind::App(_) if self.is_constructing => newest = u32::MAX,
            Kind::Bound(level) => (free, newest) = (1 << level, u32::MAX),
            Kind::Forall | Kind::Lambda => {
                for &variable in &operands[..operands.len() - 1] {
                    free &= !self.free(variable);
                }
            }
            _ => {}
        }
        let lateness = operands
            .iter()
            .map(|operand| self.nodes[operand.index()].late)
            .max();
        let late = match lateness.unwrap_or(Late::Nothing) {
            _ if sort.is_scalar() => Late::Nothing,
            Late::Contents if kind != Kind::Ite => Late::Itself,
            late => late,
        };
        let weights = operands
            .iter()
            .map(|operand| self.nodes[operand.index()].weight);
        let weight = weights.fold(1, u8::saturating_add);
        let operands = match operands {
            [] => self.no_operands.clone(),
            _ => Rc::from(operands),
        };
        self.nodes.push(Node {
            kind,
            operands,
            sort,
            hash,
            weight,
            negation: None,
            free,
            newest,
            late,
        });
        term
    }

    pub fn not(&mut self, term: Term) -> Term {
        if let Kind::Bool(value) = *self.kind(term) {
            return self.boolean(!value);
        }
        self.nodes[term.index()].negation.unwrap_or_else(|| {
            let negation = self.push(Kind::Not, &[term], Sort::BOOL, 0);
            self.nodes[term.index()].negation = Some(negation);
            self.nodes[negation.index()].negation = Some(term);
            negation
        })
    }

    pub(super) fn all_terms(&self) -> impl Iterator<Item = Term> + use<> {
        (0..self.nodes.len() as u32).map(Term)
    }

    /// How many terms have been made.
    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    #[inline]
    pub fn kind(&self, term: Term) -> &Kind {
        &self.nodes[term.index()].kind
    }

    #[inline]
    pub fn operands(&self, term: Term) -> Rc<[Term]> {
        self.nodes[term.index()].operands.clone()
    }

    #[inline]
    pub(super) fn weight(&self, term: Term) -> u8 {
        self.nodes[term.index()].weight
    }

    #[inline]
    pub(super) fn arity(&self, term: Term) -> usize {
        self.nodes[term.index()].operands.len()
    }

    #[inline]
    pub fn operand(&self, term: Term, position: usize) -> Term {
        self.nodes[term.index()].operands[position]
    }

    #[inline]
    pub fn sort(&self, term: Term) -> Sort {
        self.nodes[term.index()].sort
    }

    #[inline]
    pub(super) fn free(&self, term: Term) -> u64 {
        self.nodes[term.index()].free
    }

    pub(super) fn newest(&self, term: Term) -> u32 {
        match &self.nodes[term.index()] {
            node if node.late == Late::Itself => u32::MAX,
            node => node.newest,
        }
    }

    /// It holds for the terms that are made of this one from now on.
    pub fn mark_late(&mut self, term: Term, late: Late) {
        if !self.sort(term).is_scalar() {
            let own = &mut self.nodes[term.index()].late;
            *own = late.max(*own);
        }
    }

    /// Whether the quantified variable occurs free in the term.
    pub fn mentions(&self, term: Term, variable: Term) -> bool {
        self.free(term) & self.free(variable) != 0
    }

    /// Whether the term is made only of what existed before the marker.
    pub fn predates(&self, term: Term, marker: Term) -> bool {
        self.newest(term) < marker.0
    }

    pub fn fresh(&mut self, sort: Sort) -> Term {
        self.push(Kind::Var(self.nodes.len() as u32), &[], sort, 0)
    }

    pub fn allocate(&mut self) -> Term {
        self.push(Kind::Allocated(self.nodes.len() as u32), &[], Sort::REF, 0)
    }

    pub fn unique(&mut self, number: u32) -> Term {
        self.intern(Kind::Unique(number), &[], Sort::REF)
    }

    pub fn bound(&mut self, level: usize, sort: Sort) -> Term {
        assert!(level < 64, "quantifiers are nested too deeply");
        self.intern(Kind::Bound(level as u8), &[], sort)
    }

    /// A quantified variable that is free in none of the terms.
    pub fn unused_bound(&mut self, terms: &[Term], sort: Sort) -> Term {
        let used = terms.iter().fold(0, |used, &term| used | self.free(term));
        self.bound(used.trailing_ones() as usize, sort)
    }

    pub fn app(&mut self, symbol: Symbol, operands: &[Term], sort: Sort) -> Term {
        self.intern(Kind::App(symbol), operands, sort)
    }

    pub fn is(&mut self, object: Term, tag: Tag) -> Term {
        if let Some((condition, a, b)) = self.as_ite(object)
            && (self.as_ite(a).is_none() || self.as_ite(b).is_none())
        {
            let (a, b) = (self.is(a, tag), self.is(b, tag));
            return self.ite(condition, a, b);
        }
        self.intern(Kind::Is(tag), &[object], Sort::BOOL)
    }

    pub fn class_of(&mut self, object: Term) -> Term {
        self.intern(Kind::ClassOf, &[object], Sort::INT)
    }

    /// What a field or an element of this sort starts as.
    pub fn default_value(&mut self, sort: Sort) -> Term {
        match (sort, sort.shape()) {
            (Sort::BOOL, _) => Term::FALSE,
            (Sort::INT, _) => Term::ZERO,
            (Sort::REAL, _) => Term::WHOLE,
            (Sort::REF, _) => Term::NULL,
            (Sort::LOCKSET, _) => Term::NIL,
            (_, Shape::Base) => Term::UNIT,
            (_, Shape::Seq(element)) => self.seq_of(&[], element),
            (_, Shape::Array(element)) => {
                let (index, value) = (self.bound(0, Sort::INT), self.default_value(element));
                self.lambda(index, value)
            }
        }
    }

    /// Visits each distinct subterm once, parents first, while `visit` says to go deeper.
    pub fn walk(&self, term: Term, visit: &mut impl FnMut(Term) -> bool) {
        let mut seen = rustc_hash::FxHashSet::default();
        let mut pending = vec![term];
        while let Some(next) = pending.pop() {
            if seen.insert(next) && visit(next) {
                pending.extend(self.nodes[next.index()].operands.iter().rev());
            }
        }
    }
}
