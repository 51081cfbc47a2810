//! `F & G`: either side, at the holder's choice.

use std::rc::Rc;

use super::failure::Outcome;
use super::heap::Effort;
use super::model::Content;
use super::state::{Chunk, Claim, Place, Resource, State};
use super::verifier::Verifier;
use crate::ir::Formula;
use crate::smt::{Sort, Term};

/// Each side of each `&` that is held, with the position of that in the heap.
pub fn sides_of(st: &State) -> Vec<(usize, usize)> {
    let choices =
        (0..st.heap.len()).filter(|&at| matches!(st.heap[at].resource(), Resource::Choice(_)));
    choices.flat_map(|at| [(at, 0), (at, 1)]).collect()
}

impl<'a> Verifier<'a> {
    pub fn produce_both(
        &mut self,
        st: &mut State,
        formula: &'a Formula,
        sides: [&'a Formula; 2],
    ) -> Outcome<()> {
        // (Copyable): a boolean costs nothing to keep beside the other side.
        if let Some(pure) = sides.iter().position(|side| side.is_pure()) {
            self.produce(st, sides[1 - pure])?;
            return self.produce(st, sides[pure]);
        }
        self.refuse_lockset(st, formula, "a `&`")?;
        if st.frame.is_checked {
            for side in sides {
                self.produce(&mut st.clone(), side)?;
            }
        }
        let mut frame = st.frame.clone();
        frame.outer = Some(st.readable());
        frame.reading = None;
        frame.is_checked = false;
        self.choices.push((sides, frame));
        self.add(
            st,
            Chunk::new(
                Claim::whole(Resource::Choice(self.choices.len() - 1), Term::NULL),
                Term::UNIT,
            ),
        );
        Ok(())
    }

    /// Proves both sides of the same state, and keeps what neither takes.
    pub fn consume_both(&mut self, st: &mut State, sides: [&'a Formula; 2]) -> Outcome<Term> {
        let before = st.heap.clone();
        self.consume_part(st, sides[0])?;
        let mut first = std::mem::replace(&mut st.heap, before).to_vec();
        self.consume_part(st, sides[1])?;
        let mut kept = Vec::new();
        for chunk in st.heap.clone().iter() {
            let is_twin = |other: &Chunk| {
                other.claim.place == chunk.claim.place
                    && other.claim.is_family == chunk.claim.is_family
                    && other.value == chunk.value
            };
            if let Some(twin) = first
                .iter()
                .position(is_twin)
                .map(|position| first.remove(position))
            {
                let share = self.least(st, chunk.claim.share, twin.claim.share);
                kept.push(Chunk::new(
                    Claim {
                        share,
                        ..twin.claim
                    },
                    chunk.value,
                ));
            }
        }
        st.heap = Rc::new(kept);
        Ok(self.fresh(Sort::SNAPSHOT))
    }

    fn may_choose(&self, st: &State) -> bool {
        st.heap.iter().any(|chunk| {
            matches!(chunk.resource(), Resource::Choice(_))
                || self.holds_content(chunk.resource(), Content::Choice)
        })
    }

    /// The state with the predicates opened that hold a `&`.
    pub fn expose_choices(&mut self, st: &State) -> Outcome<State> {
        let mut opened = st.clone();
        for _ in 0..2 {
            for position in (0..opened.heap.len()).rev() {
                if self.holds_content(opened.heap[position].resource(), Content::Choice) {
                    self.open(&mut opened, position)?;
                }
            }
        }
        Ok(opened)
    }

    /// Gives up one side of a `&` for the other, if that brings some of the claim's place.
    pub fn choose_side(&mut self, st: &mut State, claim: &Claim) -> Outcome<bool> {
        if !self.may_choose(st) {
            return Ok(false);
        }
        let opened = self.expose_choices(st)?;
        for (position, side) in sides_of(&opened) {
            let mut chosen = self.choose(&opened, position, side)?;
            if self.expose(&mut chosen, claim, Effort::Try)? {
                *st = chosen;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The state after giving up the `&` at this position of the heap for one of its sides.
    pub fn choose(&mut self, st: &State, position: usize, side: usize) -> Outcome<State> {
        let mut chosen = st.clone();
        let chunk = chosen.chunks_mut().remove(position);
        let Resource::Choice(number) = chunk.resource() else {
            unreachable!("`sides_of` gives only choices");
        };
        let ((sides, mut frame), is_held) = (
            self.choices[number].clone(),
            self.smt.positive(chunk.claim.share),
        );
        self.when(&mut chosen, is_held, |this, st| {
            // The side speaks of the heap as it was, so it must not see the one of today.
            let today = std::mem::take(&mut st.heap);
            this.within(st, &mut frame, |this, st| this.produce(st, sides[side]))?;
            for chunk in std::mem::replace(&mut st.heap, today).iter() {
                this.add(st, chunk.clone());
            }
            Ok(())
        })?;
        Ok(chosen)
    }

    /// Code that reads a place on one side of a `&` has chosen that side.
    pub fn commit_to_choice(
        &mut self,
        st: &mut State,
        place: &Place,
        index: Option<Term>,
    ) -> Outcome<()> {
        if self.may_choose(st) && self.look_up_held(st, place, index)?.is_none() {
            let share = self.small_share(st);
            let claim = Claim::new(place.clone(), self.at_index(index, share));
            self.flexible.push(share);
            let result = self.choose_side(st, &claim);
            self.flexible.pop();
            result?;
        }
        Ok(())
    }
}
