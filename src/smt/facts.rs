//! An index of the current path's facts, which answers easy questions without the solver.
//! It may always say "I don't know"; what it does say follows from the facts.

use rustc_hash::FxHashMap;

use super::ranges::Range;
use super::table::{Memo, Table};
use super::{Hierarchy, Kind, Sort, Tag, Term, Terms};
use crate::limit::Cutoff;

/// A larger part of a watched conjunction is only looked up, since it would be evaluated often.
const MAX_WATCHED_WEIGHT: Cutoff<u8> = 48;

/// What is known of one class of equal terms.
#[derive(Clone, Copy)]
enum Note {
    Differs(Term),
    Is(Tag, bool),
}

enum Undo {
    Truth(Term),
    Range(Term, Option<Box<Range>>),
    Parent(Term),
    Note(Term),
    Watch(Term),
    Settled(Term),
    Deduced(Term),
    Conflict,
}

pub(super) struct Facts<'a> {
    hierarchy: &'a dyn Hierarchy,
    truth: Table<Option<bool>>,
    pub(super) ranges: FxHashMap<Term, Range>,
    parent: Table<Option<Term>>,
    notes: Table<Vec<Note>>,
    /// The false conjunctions to look at again when something is learnt about a term.
    watches: Table<Vec<Term>>,
    /// The watched conjunctions that have a false part, and so have no more to tell.
    settled: Table<bool>,
    /// What has been found to follow. More facts cannot change that.
    deduced: Table<Option<bool>>,
    trail: Vec<Undo>,
    pub has_conflict: bool,
    /// How many conditions have been looked at.
    pub work: u64,
    /// What has been found not to follow from the facts so far.
    open: Memo<()>,
    pub(super) computed_ranges: Memo<Range>,
}

impl<'a> Facts<'a> {
    pub fn new(hierarchy: &'a dyn Hierarchy) -> Self {
        Facts {
            hierarchy,
            truth: Table::default(),
            ranges: FxHashMap::default(),
            parent: Table::default(),
            notes: Table::default(),
            watches: Table::default(),
            settled: Table::default(),
            deduced: Table::default(),
            trail: Vec::new(),
            has_conflict: false,
            work: 0,
            open: Memo::default(),
            computed_ranges: Memo::default(),
        }
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    fn record(&mut self, undo: Undo) {
        self.trail.push(undo);
        self.forget_answers();
    }

    fn forget_answers(&mut self) {
        self.open.clear();
        self.computed_ranges.clear();
    }

    pub fn undo_to(&mut self, mark: usize) {
        if mark < self.trail.len() {
            self.forget_answers();
        }
        for undo in self.trail.drain(mark..).rev() {
            match undo {
                Undo::Truth(term) => *self.truth.slot(term) = None,
                Undo::Range(term, Some(range)) => drop(self.ranges.insert(term, *range)),
                Undo::Range(term, None) => drop(self.ranges.remove(&term)),
                Undo::Parent(term) => *self.parent.slot(term) = None,
                Undo::Note(term) => drop(self.notes.slot(term).pop()),
                Undo::Watch(term) => drop(self.watches.slot(term).pop()),
                Undo::Settled(term) => *self.settled.slot(term) = false,
                Undo::Deduced(term) => *self.deduced.slot(term) = None,
                Undo::Conflict => self.has_conflict = false,
            }
        }
    }

    pub(super) fn conflict(&mut self) {
        if !self.has_conflict {
            self.has_conflict = true;
            self.record(Undo::Conflict);
        }
    }

    pub(super) fn set_range(&mut self, term: Term, range: Range) {
        let before = self.ranges.insert(term, range);
        self.record(Undo::Range(term, before.map(Box::new)));
    }

    /// The terms whose range has been set since the mark, oldest first.
    pub(super) fn bounded_since(&self, mark: usize) -> Vec<Term> {
        let bounded = self.trail[mark..].iter().filter_map(|undo| match *undo {
            Undo::Range(term, _) => Some(term),
            _ => None,
        });
        let mut bounded: Vec<Term> = bounded.collect();
        bounded.sort_unstable();
        bounded.dedup();
        bounded
    }

    /// What has been added of this very term.
    pub fn stated(&self, terms: &Terms, term: Term) -> Option<bool> {
        match terms.kind(term) {
            Kind::Not => self.truth.get(terms.operand(term, 0)).map(|value| !value),
            _ => *self.truth.get(term),
        }
    }

    pub fn add(&mut self, terms: &mut Terms, term: Term, value: bool) {
        if self.has_conflict {
            return;
        }
        let kind = terms.kind(term).clone();
        if kind == Kind::Not {
            return self.add(terms, terms.operand(term, 0), !value);
        }
        if *self.truth.get(term) == Some(value) {
            return;
        }
        // A conjunction's parts are looked at one by one below.
        let known = if kind == Kind::And {
            *self.truth.get(term)
        } else {
            self.evaluate(terms, term)
        };
        if known == Some(!value) {
            return self.conflict();
        }
        *self.truth.slot(term) = Some(value);
        self.record(Undo::Truth(term));
        let parts = terms.operands(term);
        match kind {
            Kind::And if value => parts.iter().for_each(|&part| self.add(terms, part, true)),
            Kind::And => self.watch(terms, term),
            Kind::Same if terms.sort(parts[0]) == Sort::BOOL => {
                self.watch(terms, term);
            }
            Kind::Same if value => self.unite(terms, parts[0], parts[1]),
            Kind::Same => {
                self.note(parts[0], Note::Differs(parts[1]));
                self.note(parts[1], Note::Differs(parts[0]));
            }
            Kind::Is(tag) => self.note(parts[0], Note::Is(tag, value)),
            Kind::AtMost(_) | Kind::Below(_) | Kind::Equals(_) => {
                self.restrict(terms, parts[0], &kind, value);
                if let (true, Some((a, b))) = (value, terms.as_equation(term)) {
                    self.unite(terms, a, b);
                }
            }
            _ => {}
        }
        self.wake(terms, term);
        if is_relation(&kind) {
            parts
                .iter()
                .filter(|&&part| part != Term::NULL)
                .for_each(|&part| self.wake(terms, part));
        }
    }

    fn watch(&mut self, terms: &mut Terms, clause: Term) {
        for &part in terms.operands(clause).iter() {
            let atom = if *terms.kind(part) == Kind::Not {
                terms.operand(part, 0)
            } else {
                part
            };
            let subjects = if is_relation(terms.kind(atom)) {
                terms.operands(atom)
            } else {
                [atom].into()
            };
            for &subject in subjects.iter().filter(|&&subject| subject != Term::NULL) {
                self.watches.slot(subject).push(clause);
                self.trail.push(Undo::Watch(subject));
            }
        }
        self.propagate(terms, clause);
    }

    fn wake(&mut self, terms: &mut Terms, subject: Term) {
        for position in 0..self.watches.get(subject).len() {
            self.propagate(terms, self.watches.get(subject)[position]);
        }
    }

    /// Draws what follows from a false conjunction or an equivalence once all but one part is known.
    fn propagate(&mut self, terms: &mut Terms, clause: Term) {
        if self.has_conflict || *self.settled.get(clause) {
            return;
        }
        if matches!(terms.kind(clause), Kind::Same) {
            let (agree, parts) = (
                *self.truth.get(clause) == Some(true),
                terms.operands(clause),
            );
            for (known, other) in [(parts[0], parts[1]), (parts[1], parts[0])] {
                if let Some(value) = self.evaluate(terms, known) {
                    self.add(terms, other, value == agree);
                }
            }
            return;
        }
        let mut open = None;
        for position in 0..terms.arity(clause) {
            let part = terms.operand(clause, position);
            let known = match terms.weight(part) > MAX_WATCHED_WEIGHT {
                true => self.stated(terms, part),
                false => self.evaluate(terms, part),
            };
            match known {
                Some(true) => {}
                Some(false) => {
                    *self.settled.slot(clause) = true;
                    return self.trail.push(Undo::Settled(clause));
                }
                None if open.is_none() => open = Some(part),
                None => return,
            }
        }
        match open {
            Some(part) => self.add(terms, part, false),
            None => self.conflict(),
        }
    }

    pub fn representative(&self, mut term: Term) -> Term {
        while let Some(parent) = *self.parent.get(term) {
            term = parent;
        }
        term
    }

    pub fn equals(&self, term: Term) -> Vec<Term> {
        let root = self.representative(term);
        let mut all: Vec<Term> = self
            .trail
            .iter()
            .filter_map(|undo| match *undo {
                Undo::Parent(child) => Some(child),
                _ => None,
            })
            .chain([root])
            .filter(|&other| other != term && self.representative(other) == root)
            .collect();
        all.sort_unstable();
        all
    }

    fn note(&mut self, term: Term, note: Note) {
        let root = self.representative(term);
        self.notes.slot(root).push(note);
        self.record(Undo::Note(root));
    }

    fn unite(&mut self, terms: &Terms, a: Term, b: Term) {
        let (a, b) = (self.representative(a), self.representative(b));
        if a == b {
            return;
        }
        // The root is the term that says most by its form.
        let rank = |term| {
            let is_known = matches!(
                terms.kind(term),
                Kind::Null | Kind::Allocated(_) | Kind::Unique(_)
            );
            (!is_known, term)
        };
        let (root, child) = if rank(a) < rank(b) { (a, b) } else { (b, a) };
        *self.parent.slot(child) = Some(root);
        self.record(Undo::Parent(child));
        for note in self.notes.get(child).clone() {
            self.note(root, note);
        }
    }

    /// The sets of classes that the object is known to lie in, or not to.
    pub fn tags(&self, object: Term) -> impl Iterator<Item = (Tag, bool)> + '_ {
        let notes = self.notes.get(self.representative(object));
        notes.iter().filter_map(|note| match *note {
            Note::Is(tag, value) => Some((tag, value)),
            Note::Differs(_) => None,
        })
    }

    pub fn evaluate(&mut self, terms: &mut Terms, term: Term) -> Option<bool> {
        self.work += 1;
        match *terms.kind(term) {
            Kind::Bool(value) => return Some(value),
            Kind::Not => {
                return self
                    .evaluate(terms, terms.operand(term, 0))
                    .map(|value| !value);
            }
            _ => {}
        }
        if let Some(value) = *self.truth.get(term) {
            return Some(value);
        }
        if self.deduced.get(term).is_some() || self.open.get(term).is_some() {
            return *self.deduced.get(term);
        }
        let verdict = self.deduce(terms, term);
        match verdict {
            Some(_) => {
                *self.deduced.slot(term) = verdict;
                self.trail.push(Undo::Deduced(term));
            }
            None => self.open.insert(term, ()),
        }
        verdict
    }

    fn deduce(&mut self, terms: &mut Terms, term: Term) -> Option<bool> {
        let parts = terms.operands(term);
        match terms.kind(term).clone() {
            Kind::And => {
                let mut verdict = Some(true);
                for &part in parts.iter() {
                    match self.evaluate(terms, part) {
                        Some(false) => return Some(false),
                        Some(true) => {}
                        None => verdict = None,
                    }
                }
                verdict
            }
            Kind::Ite => match self.evaluate(terms, parts[0]) {
                Some(condition) => self.evaluate(terms, parts[if condition { 1 } else { 2 }]),
                None => {
                    let then = self.evaluate(terms, parts[1])?;
                    (self.evaluate(terms, parts[2])? == then).then_some(then)
                }
            },
            Kind::Same if terms.sort(parts[0]) == Sort::BOOL => {
                Some(self.evaluate(terms, parts[0])? == self.evaluate(terms, parts[1])?)
            }
            Kind::Same => self.same(terms, parts[0], parts[1]),
            Kind::Is(tag) => {
                let object = self.choose_branch(terms, parts[0]);
                self.tags(object).find_map(|(known, value)| match value {
                    true if self.hierarchy.implies(known, tag) => Some(true),
                    true if self.hierarchy.excludes(known, tag) => Some(false),
                    false if self.hierarchy.implies(tag, known) => Some(false),
                    _ => None,
                })
            }
            kind @ (Kind::AtMost(_) | Kind::Below(_) | Kind::Equals(_)) => {
                self.range(terms, parts[0]).decides(&kind)
            }
            _ => None,
        }
    }

    pub fn choose_branch(&mut self, terms: &mut Terms, mut term: Term) -> Term {
        while let Some((condition, then, otherwise)) = terms.as_ite(term) {
            match self.evaluate(terms, condition) {
                Some(true) => term = then,
                Some(false) => term = otherwise,
                None => break,
            }
        }
        term
    }

    fn same(&mut self, terms: &mut Terms, a: Term, b: Term) -> Option<bool> {
        let chosen = (self.choose_branch(terms, a), self.choose_branch(terms, b));
        let (is_seen, (a, b)) = (chosen == (a, b), chosen);
        let (root, other) = (self.representative(a), self.representative(b));
        // The simplifier has seen the two terms themselves, but not what they are equal to.
        if !is_seen || (root, other) != (a, b) {
            let same = terms.eq(root, other);
            if let Kind::Bool(value) = *terms.kind(same) {
                return Some(value);
            }
        }
        let count = |term| self.notes.get(term).len();
        let (few, many) = if count(root) <= count(other) {
            (root, other)
        } else {
            (other, root)
        };
        let differs = self.notes.get(few).iter().any(|note| match *note {
            Note::Differs(term) => self.representative(term) == many,
            Note::Is(tag, true) => self
                .tags(many)
                .any(|(known, value)| value && self.hierarchy.excludes(known, tag)),
            Note::Is(_, false) => false,
        });
        if differs {
            return Some(false);
        }
        // Equal operands give equal results.
        if !matches!(terms.kind(a), Kind::App(_)) || terms.kind(a) != terms.kind(b) {
            return None;
        }
        let (left, right) = (terms.operands(a), terms.operands(b));
        let is_congruent = left.len() == right.len()
            && left.iter().zip(right.iter()).all(|(&x, &y)| {
                terms.sort(x) == terms.sort(y) && {
                    let same = terms.eq(x, y);
                    self.evaluate(terms, same) == Some(true)
                }
            });
        is_congruent.then_some(true)
    }
}

fn is_relation(kind: &Kind) -> bool {
    matches!(
        kind,
        Kind::Same | Kind::Is(_) | Kind::AtMost(_) | Kind::Below(_) | Kind::Equals(_)
    )
}
