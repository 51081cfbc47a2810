//! Arrays, snapshots, sequences and locksets. Reads are pushed down to the variables, so that
//! triggers only ever meet plain reads.

use super::{Kind, Sort, Term, Terms};
use crate::limit::Cutoff;

/// How many nested conditions a read is pushed through; past it, terms would multiply.
const MAX_BRANCHING: Cutoff<u32> = 4;

impl Terms {
    fn through_branches(
        &mut self,
        term: Term,
        depth: u32,
        read: &mut impl FnMut(&mut Terms, Term) -> Term,
    ) -> Term {
        match self.as_ite(term) {
            Some((condition, then, otherwise)) if depth > 0 => {
                let then = self.through_branches(then, depth - 1, read);
                let otherwise = self.through_branches(otherwise, depth - 1, read);
                self.ite(condition, then, otherwise)
            }
            _ => read(self, term),
        }
    }

    pub fn select(&mut self, array: Term, index: Term) -> Term {
        self.through_branches(array, MAX_BRANCHING, &mut |terms, array| {
            let parts = terms.operands(array);
            match terms.kind(array) {
                Kind::Lambda => terms.substitute(parts[1], parts[0], index),
                _ => terms.intern(Kind::Select, &[array, index], terms.sort(array).element()),
            }
        })
    }

    pub fn lambda(&mut self, index: Term, body: Term) -> Term {
        self.intern(Kind::Lambda, &[index, body], self.sort(body).array())
    }

    pub fn tuple(&mut self, parts: &[Term]) -> Term {
        let width = parts.len() as u32;
        if let [only] = parts {
            return *only;
        }
        if parts
            .first()
            .is_some_and(|&first| *self.kind(first) == Kind::Part(0, width))
        {
            let whole = self.operand(parts[0], 0);
            let is_own = |(position, &part): (u32, &Term)| {
                *self.kind(part) == Kind::Part(position, width) && self.operand(part, 0) == whole
            };
            if (0..).zip(parts).all(is_own) {
                return whole;
            }
        }
        self.intern(Kind::Tuple, parts, Sort::SNAPSHOT)
    }

    pub fn part(&mut self, snapshot: Term, position: usize, width: usize) -> Term {
        if width == 1 {
            return snapshot;
        }
        self.through_branches(snapshot, MAX_BRANCHING, &mut |terms, snapshot| {
            if *terms.kind(snapshot) == Kind::Tuple && terms.operands(snapshot).len() == width {
                return terms.operand(snapshot, position);
            }
            terms.intern(
                Kind::Part(position as u32, width as u32),
                &[snapshot],
                Sort::SNAPSHOT,
            )
        })
    }

    /// A value as a snapshot. For every sort but `BOOL` this is a bijection.
    pub fn wrap(&mut self, value: Term) -> Term {
        match (self.sort(value), self.kind(value)) {
            (Sort::SNAPSHOT, _) => value,
            (sort, Kind::Unwrap) if sort != Sort::BOOL => self.operand(value, 0),
            _ => self.intern(Kind::Wrap, &[value], Sort::SNAPSHOT),
        }
    }

    pub fn unwrap(&mut self, snapshot: Term, sort: Sort) -> Term {
        if sort == Sort::SNAPSHOT {
            return snapshot;
        }
        self.through_branches(snapshot, MAX_BRANCHING, &mut |terms, snapshot| match terms
            .kind(snapshot)
        {
            Kind::Wrap if terms.sort(terms.operand(snapshot, 0)) == sort => {
                terms.operand(snapshot, 0)
            }
            _ => terms.intern(Kind::Unwrap, &[snapshot], sort),
        })
    }

    pub fn seq_of(&mut self, elements: &[Term], element: Sort) -> Term {
        assert!(
            elements.iter().all(|&term| self.sort(term) == element),
            "an element differs in sort"
        );
        self.intern(Kind::SeqOf, elements, element.seq())
    }

    pub fn seq_length(&mut self, seq: Term) -> Term {
        self.through_branches(seq, MAX_BRANCHING, &mut |terms, seq| {
            let parts = terms.operands(seq);
            match terms.kind(seq) {
                Kind::SeqOf => terms.int(parts.len() as i128),
                Kind::SeqConcat => {
                    let (left, right) = (terms.seq_length(parts[0]), terms.seq_length(parts[1]));
                    terms.add(left, right)
                }
                Kind::SeqSlice => parts[2],
                _ => terms.intern(Kind::SeqLength, &[seq], Sort::INT),
            }
        })
    }

    /// Unspecified outside the bounds, where it need not even be a function of the sequence.
    pub fn seq_at(&mut self, seq: Term, index: Term) -> Term {
        self.through_branches(seq, MAX_BRANCHING, &mut |terms, seq| {
            let parts = terms.operands(seq);
            match (terms.kind(seq), parts.split_last()) {
                (Kind::SeqOf, Some((&last, before))) => {
                    before
                        .iter()
                        .enumerate()
                        .rev()
                        .fold(last, |later, (position, &element)| {
                            let position = terms.int(position as i128);
                            let is_here = terms.eq(index, position);
                            terms.ite(is_here, element, later)
                        })
                }
                (Kind::SeqConcat, _) => {
                    let split = terms.seq_length(parts[0]);
                    let (is_left, shifted) = (terms.lt(index, split), terms.sub(index, split));
                    let (left, right) = (
                        terms.seq_at(parts[0], index),
                        terms.seq_at(parts[1], shifted),
                    );
                    terms.ite(is_left, left, right)
                }
                (Kind::SeqSlice, _) => {
                    let shifted = terms.add(index, parts[1]);
                    terms.seq_at(parts[0], shifted)
                }
                _ => terms.intern(Kind::SeqAt, &[seq, index], terms.sort(seq).element()),
            }
        })
    }

    pub fn seq_concat(&mut self, left: Term, right: Term) -> Term {
        let sort = self.sort(left);
        assert_eq!(sort, self.sort(right), "the sequences differ in sort");
        let (first, second) = (self.operands(left), self.operands(right));
        match (self.kind(left), self.kind(right)) {
            (Kind::SeqOf, _) if first.is_empty() => right,
            (_, Kind::SeqOf) if second.is_empty() => left,
            (Kind::SeqOf, Kind::SeqOf) => {
                self.seq_of(&[&first[..], &second[..]].concat(), sort.element())
            }
            (Kind::SeqConcat, _) => {
                let rest = self.seq_concat(first[1], right);
                self.seq_concat(first[0], rest)
            }
            _ => self.intern(Kind::SeqConcat, &[left, right], sort),
        }
    }

    /// The part of `seq` that starts at `start`. The caller makes sure that `length >= 0`.
    pub fn seq_slice(&mut self, seq: Term, start: Term, length: Term) -> Term {
        let sort = self.sort(seq);
        let (parts, whole) = (self.operands(seq), self.seq_length(seq));
        if length == Term::ZERO {
            return self.seq_of(&[], sort.element());
        }
        if start == Term::ZERO && length == whole {
            return seq;
        }
        match self.kind(seq) {
            Kind::SeqOf => {
                let range =
                    self.as_int(start)
                        .zip(self.as_int(length))
                        .and_then(|(start, length)| {
                            Some(
                                usize::try_from(start).ok()?
                                    ..usize::try_from(start + length).ok()?,
                            )
                        });
                if let Some(elements) = range.and_then(|range| parts.get(range)) {
                    return self.seq_of(elements, sort.element());
                }
            }
            Kind::SeqSlice => {
                let start = self.add(start, parts[1]);
                return self.intern(Kind::SeqSlice, &[parts[0], start, length], sort);
            }
            Kind::SeqConcat => {
                let sides = (self.seq_length(parts[0]), self.seq_length(parts[1]));
                if (start, length) == (Term::ZERO, sides.0) {
                    return parts[0];
                }
                if (start, length) == sides {
                    return parts[1];
                }
            }
            _ => {}
        }
        self.intern(Kind::SeqSlice, &[seq, start, length], sort)
    }

    pub fn seq_contains(&mut self, seq: Term, element: Term) -> Term {
        let parts = self.operands(seq);
        let cases: Vec<Term> = match self.kind(seq) {
            Kind::SeqOf => parts.iter().map(|&part| self.eq(part, element)).collect(),
            Kind::SeqConcat => parts
                .iter()
                .map(|&part| self.seq_contains(part, element))
                .collect(),
            kind => {
                let (base, start) = match kind {
                    Kind::SeqSlice => (parts[0], parts[1]),
                    _ => (seq, Term::ZERO),
                };
                let index = self.unused_bound(&[seq, element], Sort::INT);
                let length = self.seq_length(seq);
                let end = self.add(start, length);
                let (is_inside, there) = (self.within(index, start, end), self.seq_at(base, index));
                let is_there = self.eq(there, element);
                let body = self.and(is_inside, is_there);
                vec![self.exists(&[index], body)]
            }
        };
        self.any(&cases)
    }

    pub fn lockset_add(&mut self, lockset: Term, lock: Term, change: Term) -> Term {
        if change == Term::ZERO {
            return lockset;
        }
        if *self.kind(lockset) == Kind::LocksetAdd {
            let parts = self.operands(lockset);
            if parts[1] == lock {
                let change = self.add(parts[2], change);
                return self.lockset_add(parts[0], lock, change);
            }
            if parts[1] > lock {
                let inner = self.lockset_add(parts[0], lock, change);
                return self.intern(
                    Kind::LocksetAdd,
                    &[inner, parts[1], parts[2]],
                    Sort::LOCKSET,
                );
            }
        }
        self.intern(Kind::LocksetAdd, &[lockset, lock, change], Sort::LOCKSET)
    }

    /// (Member Nil), (Member Rec)
    pub fn lockset_count(&mut self, lockset: Term, lock: Term) -> Term {
        if self.as_ite(lock).is_some() {
            return self.through_branches(lock, MAX_BRANCHING, &mut |terms, lock| {
                terms.count_of(lockset, lock)
            });
        }
        self.count_of(lockset, lock)
    }

    fn count_of(&mut self, lockset: Term, lock: Term) -> Term {
        self.through_branches(lockset, MAX_BRANCHING, &mut |terms, lockset| {
            let parts = terms.operands(lockset);
            match terms.kind(lockset) {
                Kind::Nil => Term::ZERO,
                Kind::LocksetAdd => {
                    let (before, is_it) =
                        (terms.count_of(parts[0], lock), terms.eq(parts[1], lock));
                    let change = terms.ite(is_it, parts[2], Term::ZERO);
                    terms.add(before, change)
                }
                _ => terms.intern(Kind::LocksetCount, &[lockset, lock], Sort::INT),
            }
        })
    }
}
