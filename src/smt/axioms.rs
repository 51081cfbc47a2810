//! What Z3 must be told of the terms that it takes as uninterpreted.
//!
//! An axiom holds on every path, so it may rest on nothing but the form of its term.

use rustc_hash::FxHashMap;

use super::{Hierarchy, Kind, Shape, Sort, Symbol, Tag, Term, Terms};
use crate::limit::Cutoff;

/// Wider snapshots get no axiom that they equal the tuple of their parts.
const MAX_TUPLE: Cutoff<u32> = 64;
/// More sets of classes than this are not related pair by pair.
const MAX_TAGS: Cutoff = 24;

#[derive(Default)]
pub(super) struct Theory {
    tags: Vec<Tag>,
    tested: FxHashMap<Term, Vec<Tag>>,
    /// The sequences that each function has been applied to, by position.
    seq_operands: FxHashMap<(Symbol, usize), Vec<Term>>,
    /// The applications of each function whose snapshots hold arrays, with those arrays.
    table_readers: FxHashMap<Symbol, Vec<(Term, Vec<Term>)>>,
}

fn born(terms: &mut Terms, object: Term) -> Term {
    terms.app(Symbol("born", 0), &[object], Sort::INT)
}

/// An equation that the simplifier would fold away, since it knows it already.
fn unfolded(terms: &mut Terms, a: Term, b: Term) -> Term {
    terms.intern(Kind::Same, &[a, b], Sort::BOOL)
}

impl Theory {
    /// Whether a class number is in a tag's set.
    pub fn class_test(
        &mut self,
        terms: &mut Terms,
        hierarchy: &dyn Hierarchy,
        class: Term,
        tag: Tag,
    ) -> Term {
        let number = self
            .tags
            .iter()
            .position(|&known| known == tag)
            .unwrap_or_else(|| {
                self.tags.push(tag);
                self.tags.len() - 1
            });
        match hierarchy.interval(tag) {
            Some((low, high)) => {
                let (low, end) = (terms.int(low.into()), terms.int(i128::from(high) + 1));
                terms.within(class, low, end)
            }
            None => terms.app(Symbol("is", number as u32), &[class], Sort::BOOL),
        }
    }

    /// What two sets of classes say of each other, unless their intervals say it.
    fn relation(
        &mut self,
        terms: &mut Terms,
        hierarchy: &dyn Hierarchy,
        class: Term,
        (tag, other): (Tag, Tag),
    ) -> Option<Term> {
        let (is_narrower, is_wider) =
            (hierarchy.implies(tag, other), hierarchy.implies(other, tag));
        let is_numbered = hierarchy.interval(tag).is_some() && hierarchy.interval(other).is_some();
        if is_numbered || !(is_narrower || is_wider || hierarchy.excludes(tag, other)) {
            return None;
        }
        let [a, b] = [tag, other].map(|tag| self.class_test(terms, hierarchy, class, tag));
        Some(match (is_narrower, is_wider) {
            (true, true) => terms.eq(a, b),
            (true, false) => terms.implies(a, b),
            (false, true) => terms.implies(b, a),
            (false, false) => {
                let both = terms.and(a, b);
                terms.not(both)
            }
        })
    }

    /// Relates a test of an object's class to the earlier tests of the same object.
    fn relate_test(
        &mut self,
        terms: &mut Terms,
        hierarchy: &dyn Hierarchy,
        object: Term,
        tag: Tag,
    ) -> Vec<Term> {
        let (class, tested) = (
            terms.class_of(object),
            self.tested.entry(object).or_default(),
        );
        let earlier = tested.clone();
        tested.push(tag);
        earlier
            .into_iter()
            .filter_map(|other| self.relation(terms, hierarchy, class, (tag, other)))
            .collect()
    }

    pub fn has_unrelated_tags(&self, hierarchy: &dyn Hierarchy) -> bool {
        self.tested.len() > 1
            && self.tags.len() <= MAX_TAGS
            && self
                .tags
                .iter()
                .any(|&tag| hierarchy.interval(tag).is_none())
    }

    /// The relations of all the sets so far, for every object.
    pub fn hierarchy(&mut self, terms: &mut Terms, hierarchy: &dyn Hierarchy) -> Vec<Term> {
        let (class, tags) = (
            terms.bound(0, Sort::INT),
            self.tags[..self.tags.len().min(MAX_TAGS)].to_vec(),
        );
        let pairs = tags
            .iter()
            .enumerate()
            .flat_map(|(position, &tag)| tags[..position].iter().map(move |&other| (tag, other)));
        let relations: Vec<Term> = pairs
            .filter_map(|pair| self.relation(terms, hierarchy, class, pair))
            .collect();
        relations
            .into_iter()
            .map(|relation| terms.forall(&[class], relation))
            .collect()
    }

    pub fn explain(
        &mut self,
        terms: &mut Terms,
        hierarchy: &dyn Hierarchy,
        term: Term,
    ) -> Vec<Term> {
        let (parts, sort) = (terms.operands(term), terms.sort(term));
        let mut axioms = Vec::from_iter(age(terms, term));
        match terms.kind(term).clone() {
            Kind::Is(tag) => axioms.extend(self.relate_test(terms, hierarchy, parts[0], tag)),
            Kind::Null | Kind::Unique(_) => {
                let number = if let Kind::Unique(number) = *terms.kind(term) {
                    number.into()
                } else {
                    -1
                };
                let (own, number) = (
                    terms.app(Symbol("identity", 0), &[term], Sort::INT),
                    terms.int(number),
                );
                axioms.push(terms.eq(own, number));
            }
            Kind::Tuple if parts.len() as u32 <= MAX_TUPLE => {
                for (position, &part) in (0..).zip(parts.iter()) {
                    let projected =
                        terms.intern(Kind::Part(position, parts.len() as u32), &[term], sort);
                    axioms.push(unfolded(terms, projected, part));
                }
            }
            Kind::Part(_, width) if width <= MAX_TUPLE && *terms.kind(parts[0]) != Kind::Tuple => {
                let all: Vec<Term> = (0..width)
                    .map(|at| terms.intern(Kind::Part(at, width), &parts, sort))
                    .collect();
                let rebuilt = terms.intern(Kind::Tuple, &all, sort);
                axioms.push(unfolded(terms, rebuilt, parts[0]));
            }
            Kind::Wrap => {
                let unwrapped = terms.intern(Kind::Unwrap, &[term], terms.sort(parts[0]));
                axioms.push(unfolded(terms, unwrapped, parts[0]));
            }
            Kind::Unwrap if sort != Sort::BOOL && *terms.kind(parts[0]) != Kind::Wrap => {
                let wrapped = terms.intern(Kind::Wrap, &[term], Sort::SNAPSHOT);
                axioms.push(unfolded(terms, wrapped, parts[0]));
            }
            Kind::Lambda => {
                let read = terms.intern(Kind::Select, &[term, parts[0]], sort.element());
                let (definition, mut variables) =
                    (unfolded(terms, read, parts[1]), terms.free_variables(term));
                variables.push(parts[0]);
                axioms.push(terms.forall(&variables, definition));
            }
            Kind::SeqLength => axioms.push(terms.le(Term::ZERO, term)),
            Kind::SeqOf | Kind::SeqConcat | Kind::SeqSlice => {
                axioms.extend(seq_definition(terms, term))
            }
            Kind::Same if matches!(terms.sort(parts[0]).shape(), Shape::Seq(_)) => {
                axioms.push(extensionality(terms, term));
            }
            Kind::Same if terms.sort(parts[0]) == Sort::LOCKSET => {
                axioms.push(pointwise(terms, parts[0], parts[1]))
            }
            Kind::App(symbol) => {
                axioms.extend(self.compare_tables(terms, symbol, term));
                for (position, &operand) in parts.iter().enumerate() {
                    if matches!(terms.sort(operand).shape(), Shape::Seq(_))
                        && terms.free(operand) == 0
                    {
                        axioms.extend(self.compare_operands(terms, (symbol, position), operand));
                    }
                }
            }
            _ => {}
        }
        axioms
    }

    /// Lets Z3 see that two applications agree because the arrays that they read do.
    fn compare_tables(
        &mut self,
        terms: &mut Terms,
        symbol: Symbol,
        application: Term,
    ) -> Vec<Term> {
        let (operands, mut tables) = (terms.operands(application), Vec::new());
        for &snapshot in operands
            .iter()
            .filter(|&&operand| terms.sort(operand) == Sort::SNAPSHOT)
        {
            terms.walk(snapshot, &mut |part| {
                tables.extend(
                    (*terms.kind(part) == Kind::Lambda && terms.free(part) == 0).then_some(part),
                );
                terms.sort(part) == Sort::SNAPSHOT
            });
        }
        if tables.is_empty() {
            return Vec::new();
        }
        let (seen, mut axioms) = (self.table_readers.entry(symbol).or_default(), Vec::new());
        for (other, its_tables) in seen.iter() {
            let pairs = operands
                .iter()
                .copied()
                .zip(terms.operands(*other).to_vec());
            let is_comparable = |&(a, b): &(Term, Term)| {
                terms.sort(a) != Sort::SNAPSHOT && terms.sort(a) == terms.sort(b)
            };
            let pairs: Vec<(Term, Term)> = pairs.filter(is_comparable).collect();
            let equations: Vec<Term> = pairs.into_iter().map(|(a, b)| terms.eq(a, b)).collect();
            let matters = terms.all(&equations);
            for (&a, &b) in tables.iter().zip(its_tables) {
                if a != b && terms.sort(a) == terms.sort(b) && matters != Term::FALSE {
                    let agree = pointwise(terms, a, b);
                    axioms.push(terms.implies(matters, agree));
                }
            }
        }
        seen.push((application, tables));
        axioms
    }

    /// Lets Z3 see that two applications agree because their sequences have the same elements.
    fn compare_operands(
        &mut self,
        terms: &mut Terms,
        slot: (Symbol, usize),
        seq: Term,
    ) -> Vec<Term> {
        let seen = self.seq_operands.entry(slot).or_default();
        if seen.contains(&seq) {
            return Vec::new();
        }
        let mut axioms = Vec::new();
        for &other in seen.iter() {
            let same = terms.eq(seq, other);
            axioms.push(extensionality(terms, same));
        }
        seen.push(seq);
        axioms
    }
}

/// An allocated object is younger than whatever is made of older terms.
fn age(terms: &mut Terms, term: Term) -> Option<Term> {
    if terms.sort(term) != Sort::REF || *terms.kind(term) == Kind::Ite {
        return None;
    }
    let mut subject = term;
    let mut variables = Vec::new();
    let mut newest = terms.newest(term);
    if let (u32::MAX, kind @ (Kind::Select | Kind::SeqAt)) = (newest, terms.kind(term).clone()) {
        let (container, index) = (terms.operand(term, 0), terms.bound(0, Sort::INT));
        subject = terms.intern(kind, &[container, index], Sort::REF);
        newest = terms.newest(container);
        variables.push(index);
    }
    if newest == u32::MAX {
        return None;
    }
    let (time, limit) = (born(terms, subject), terms.int(newest.into()));
    let fact = match terms.kind(term) {
        Kind::Allocated(_) => terms.eq(time, limit),
        _ => terms.le(time, limit),
    };
    Some(terms.forall(&variables, fact))
}

fn seq_definition(terms: &mut Terms, seq: Term) -> Vec<Term> {
    let element = terms.sort(seq).element();
    let (size, length) = (
        terms.intern(Kind::SeqLength, &[seq], Sort::INT),
        terms.seq_length(seq),
    );
    // A slice of negative length is written only on paths that cannot happen.
    let is_proper = terms.le(Term::ZERO, length);
    let has_length = terms.eq(size, length);
    let mut axioms = vec![terms.implies(is_proper, has_length)];
    if *terms.kind(seq) == Kind::SeqOf {
        for (position, &value) in (0..).zip(terms.operands(seq).iter()) {
            let index = terms.int(position);
            let read = terms.intern(Kind::SeqAt, &[seq, index], element);
            axioms.push(unfolded(terms, read, value));
        }
    }
    let index = terms.unused_bound(&[seq], Sort::INT);
    let (read, value) = (
        terms.intern(Kind::SeqAt, &[seq, index], element),
        terms.seq_at(seq, index),
    );
    let (is_inside, agrees) = (
        terms.within(index, Term::ZERO, length),
        unfolded(terms, read, value),
    );
    let body = terms.implies(is_inside, agrees);
    let marked = terms.triggered_by(read, body);
    axioms.push(terms.forall(&[index], marked));
    axioms
}

/// Arrays or locksets that differ do so at some index.
fn pointwise(terms: &mut Terms, a: Term, b: Term) -> Term {
    let (same, sort) = (terms.eq(a, b), terms.sort(a));
    let (kind, index, element) = match sort {
        Sort::LOCKSET => (Kind::LocksetCount, Sort::REF, Sort::INT),
        _ => (Kind::Select, Sort::INT, sort.element()),
    };
    let marker = terms.fresh(Sort::INT);
    let index = terms.app(Symbol("difference", 0), &[marker], index);
    let [left, right] = [a, b].map(|table| terms.intern(kind.clone(), &[table, index], element));
    let differs = terms.ne(left, right);
    terms.or(same, differs)
}

/// Sequences that differ do so in length or at some index.
fn extensionality(terms: &mut Terms, same: Term) -> Term {
    let (a, b) = (terms.operand(same, 0), terms.operand(same, 1));
    let index = terms.app(Symbol("difference", same.index() as u32), &[], Sort::INT);
    let [length, other_length] = [a, b].map(|seq| terms.intern(Kind::SeqLength, &[seq], Sort::INT));
    let [left, right] =
        [a, b].map(|seq| terms.intern(Kind::SeqAt, &[seq, index], terms.sort(seq).element()));
    let (is_inside, differs) = (
        terms.within(index, Term::ZERO, length),
        terms.ne(left, right),
    );
    let (at_index, in_length) = (
        terms.and(is_inside, differs),
        terms.ne(length, other_length),
    );
    terms.any(&[same, in_length, at_index])
}
