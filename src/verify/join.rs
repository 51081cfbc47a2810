//! Merging the states of branches, so that a row of `if`s is not exponential.

use std::rc::Rc;

use super::state::{Chunk, Heap, Resource, State};
use super::verifier::Verifier;
use crate::ir::Var;
use crate::limit::Limit;
use crate::smt::{Sort, Term};

/// States that differ in what they hold are kept apart, which is more precise, up to this many.
pub const MAX_STATES: Limit = Limit::new(6);

impl Verifier<'_> {
    /// The state that is either of two, and the condition under which it is the first.
    pub fn merge(&mut self, first: State, mut second: State) -> (State, Term) {
        let (path, is_first) = self.smt.merge(first.path, second.path);
        second.path = path;
        let values = &mut second.frame.values;
        values.resize(values.len().max(first.frame.values.len()), None);
        for (position, slot) in values.iter_mut().enumerate() {
            let other = first.frame.values.get(position).copied().flatten();
            *slot = match (other, *slot) {
                (Some(a), Some(b)) => Some(self.smt.ite(is_first, a, b)),
                // Matching chose a value on one side only. On the other any of its type will do.
                (a, b) if first.frame.is_matching => a.or(b).map(|value| {
                    let sort = self.smt.sort(value);
                    let default = self.smt.default_value(sort);
                    self.smt
                        .ite(is_first, a.unwrap_or(default), b.unwrap_or(default))
                }),
                // Java reads no local that may be unset, but a proof step can.
                (a, b)
                    if first.frame.member == self.id
                        && self.named_in_proofs.contains(&Var(position as u32)) =>
                {
                    a.or(b).map(|value| {
                        let any = self.fresh(self.smt.sort(value));
                        self.smt.ite(is_first, a.unwrap_or(any), b.unwrap_or(any))
                    })
                }
                (a, b) => a.or(b),
            };
        }
        second.lockset = self.smt.ite(is_first, first.lockset, second.lockset);
        second.heap = self.merge_heaps(is_first, &first.heap, &second.heap);
        if !Rc::ptr_eq(&first.opened, &second.opened) {
            let known = second.opened.clone();
            Rc::make_mut(&mut second.opened).extend(
                first
                    .opened
                    .iter()
                    .filter(|claim| !known.contains(claim))
                    .cloned(),
            );
        }
        second.assigned.extend(first.assigned);
        second.stored.extend(first.stored);
        second.stored.sort_unstable();
        second.stored.dedup();
        second.assigned.sort_unstable();
        second.assigned.dedup();
        let start = |state: &State| state.history.as_ref().map(|event| event.span.start);
        if first.history.as_ref().map(|event| event.span.start) > start(&second) {
            second.history = first.history;
        }
        (second, is_first)
    }

    fn merge_heaps(&mut self, is_first: Term, first: &Heap, second: &Heap) -> Heap {
        if Rc::ptr_eq(first, second) {
            return first.clone();
        }
        let mut unpaired: Vec<&Chunk> = second.iter().collect();
        let mut merged = Vec::with_capacity(first.len());
        for chunk in first.iter() {
            let mut chunk = chunk.clone();
            let twin = unpaired
                .iter()
                .position(|other| is_same_place(&chunk, other))
                .map(|at| unpaired.remove(at));
            let other_share = twin.map_or(Term::NONE, |twin| twin.claim.share);
            chunk.claim.share = self.smt.ite(is_first, chunk.claim.share, other_share);
            if let Some(twin) = twin {
                chunk.value = self.smt.ite(is_first, chunk.value, twin.value);
                chunk.lineage = chunk.lineage.filter(|_| chunk.lineage == twin.lineage);
            }
            merged.push(chunk);
        }
        for chunk in unpaired {
            let mut chunk = chunk.clone();
            chunk.claim.share = self.smt.ite(is_first, Term::NONE, chunk.claim.share);
            merged.push(chunk);
        }
        Rc::new(merged)
    }

    /// Whether merging would leave every chunk as easy to find as it is now.
    pub fn are_alike(&self, a: &State, b: &State) -> bool {
        if a.lockset != b.lockset || a.heap.len() != b.heap.len() {
            return false;
        }
        let has_predicates = a
            .heap
            .iter()
            .any(|chunk| matches!(chunk.resource(), Resource::Whole(_) | Resource::Layer(_)));
        let is_harmless = |x: Term, y: Term| {
            x == y
                || self.smt.sort(x) != Sort::REF
                || (!has_predicates
                    && a.heap
                        .iter()
                        .all(|chunk| chunk.subject() != x && chunk.subject() != y))
        };
        let has_twin = |chunk: &Chunk| {
            b.heap
                .iter()
                .any(|other| other.claim == chunk.claim && is_harmless(chunk.value, other.value))
        };
        let mut values = a.frame.values.iter().zip(&b.frame.values);
        (Rc::ptr_eq(&a.heap, &b.heap) || a.heap.iter().all(has_twin))
            && values.all(|pair| !matches!(pair, (&Some(x), &Some(y)) if !is_harmless(x, y)))
    }

    /// Merges the states that are alike, or all of them if too many would remain.
    pub fn coalesce(&mut self, mut states: Vec<State>) -> Vec<State> {
        states.retain(|state| !self.smt.is_dead(state.path));
        let mut groups: Vec<State> = Vec::new();
        // Later states fork from deeper points, so merging from the end keeps the conditions short.
        while let Some(state) = states.pop() {
            match groups
                .iter()
                .position(|group| self.are_alike(&state, group))
            {
                Some(position) => {
                    let group = groups.remove(position);
                    groups.insert(position, self.merge(state, group).0);
                }
                None => groups.push(state),
            }
        }
        if MAX_STATES.check(groups.len()).is_err() {
            return Vec::from_iter(
                groups
                    .into_iter()
                    .reduce(|later, earlier| self.merge(earlier, later).0),
            );
        }
        groups.reverse();
        groups
    }
}

fn is_same_place(a: &Chunk, b: &Chunk) -> bool {
    a.claim.place == b.claim.place && a.claim.is_family == b.claim.is_family
}
