//! Looking inside predicates for a place, and opening those that stand in the way.

use super::failure::Outcome;
use super::heap::Effort;
use super::model::Content;
use super::state::{Chunk, Claim, Heap, Place, Resource, State};
use super::verifier::Verifier;
use crate::ir::MemberId;
use crate::limit::Cutoff;
use crate::smt::{Kind, Sort, Term};

/// How many levels of a recursive predicate are searched with no sign that the place lies there.
const BLIND_DEPTH: u32 = 2;
/// How many predicates one search looks into, and how many one need may open.
const MAX_UNFOLDINGS: Cutoff = 64;
const MAX_OPENINGS: Cutoff = 24;

/// The chunks to open, outermost first, each with the next.
type Chain = Vec<(Chunk, Chunk)>;

/// A chunk that is held, or that lies inside one.
struct Reached {
    chunk: Chunk,
    parent: Option<usize>,
    /// The recursive predicates above it.
    depth: u32,
}

/// A breadth-first walk through the predicates that may hold a place.
struct Search {
    reached: Vec<Reached>,
    /// How many of `reached` have been looked into.
    unfolded: usize,
    budget: usize,
}

impl Search {
    fn new(heap: &Heap) -> Search {
        let reached = heap.iter().map(|chunk| Reached {
            chunk: chunk.clone(),
            parent: None,
            depth: 0,
        });
        Search {
            reached: reached.collect(),
            unfolded: 0,
            budget: MAX_UNFOLDINGS,
        }
    }

    fn chain(&self, mut position: usize) -> Chain {
        let mut chain = Vec::new();
        while let Some(parent) = self.reached[position].parent {
            chain.push((
                self.reached[parent].chunk.clone(),
                self.reached[position].chunk.clone(),
            ));
            position = parent;
        }
        chain.reverse();
        chain
    }
}

impl Verifier<'_> {
    pub fn content_of(&self, resource: Resource) -> Option<Content> {
        Some(match resource {
            Resource::Field(field) => Content::Field(field),
            Resource::Elements(_) => Content::Elements,
            Resource::Whole(family) => Content::Family(family),
            Resource::Layer(layer) => Content::Family(self.model.predicates.id_of(layer)),
            Resource::Wand(_) => Content::Wand,
            Resource::Join | Resource::Idle | Resource::Fresh => Content::Ticket,
            Resource::Choice(_) | Resource::ReadHold | Resource::Task(_) => return None,
        })
    }

    pub fn holds_content(&self, resource: Resource, content: Content) -> bool {
        match resource {
            Resource::Whole(family) => self.model.predicates.family_holds(family, content),
            Resource::Layer(layer) => self.model.predicates.layer_holds(layer, content),
            _ => false,
        }
    }

    pub fn may_hold(&self, outer: Resource, inner: Resource) -> bool {
        let is_own_layer = matches!((outer, inner), (Resource::Whole(_), Resource::Layer(_)))
            && self.content_of(outer) == self.content_of(inner);
        is_own_layer
            || self
                .content_of(inner)
                .is_some_and(|content| self.holds_content(outer, content))
    }

    /// Code that uses what a layer holds has seen the object's class, so the other layers that the
    /// object may have are not worth looking into.
    pub fn plainly_holds(&mut self, st: &State, chunk: &Chunk, wanted: Resource) -> bool {
        let has =
            |this: &mut Self, layer: MemberId| this.plainly_applies(st, layer, chunk.subject());
        match chunk.resource() {
            Resource::Layer(layer) => has(self, layer),
            Resource::Whole(id)
                if self.content_of(wanted) != Some(Content::Family(id))
                    || matches!(wanted, Resource::Whole(_)) =>
            {
                let layers = self.model.predicates.family(id).layers.iter();
                layers
                    .copied()
                    .any(|layer| has(self, layer) && self.may_hold(Resource::Layer(layer), wanted))
            }
            _ => true,
        }
    }

    fn is_recursive(&self, resource: Resource) -> bool {
        matches!(resource, Resource::Layer(_)) && self.may_hold(resource, resource)
    }

    /// Whether the place's object was read out of this instance.
    fn leads_to(&mut self, st: &State, chunk: &Chunk, is_repeated: bool, place: &Place) -> bool {
        let (own, mut found) = (self.anchors(&chunk.claim.place), false);
        for anchor in self.anchors(place) {
            self.smt.walk(anchor, &mut |part| {
                found |= part == chunk.value || (part != anchor && own.contains(&part));
                !found
            });
            // A predicate that recurses on a number has the same object at every level.
            let is_field = self.family(place.resource).is_none();
            for &other in own.iter().filter(|_| is_field && !is_repeated) {
                let is_same = self.smt.eq(other, anchor);
                found |= self.is_evident(st, is_same);
            }
        }
        found
    }

    /// The objects that a place is about. Those of a static predicate are its arguments.
    fn anchors(&self, place: &Place) -> Vec<Term> {
        match self.smt.kind(place.subject) {
            Kind::Unique(_) => place
                .arguments
                .iter()
                .copied()
                .filter(|&argument| self.smt.sort(argument) == Sort::REF)
                .collect(),
            _ => vec![place.subject],
        }
    }

    /// Looks into the next chunk that may hold the place. False when there is none.
    fn advance(&mut self, st: &mut State, search: &mut Search, wanted: &Claim) -> Outcome<bool> {
        while search.unfolded < search.reached.len() && search.budget > 0 {
            let position = search.unfolded;
            search.unfolded += 1;
            let (chunk, depth) = (
                search.reached[position].chunk.clone(),
                search.reached[position].depth,
            );
            let parent = search.reached[position]
                .parent
                .map(|parent| &search.reached[parent].chunk);
            let is_repeated = parent.is_some_and(|parent| {
                parent.resource() == chunk.resource()
                    && self.anchors(&parent.claim.place) == self.anchors(&chunk.claim.place)
            });
            let is_inside = self.may_hold(chunk.resource(), wanted.place.resource)
                && (!self.is_plain || self.plainly_holds(st, &chunk, wanted.place.resource));
            let inner = if chunk.claim.is_family {
                if wanted.is_family || !(is_inside || chunk.resource() == wanted.place.resource) {
                    continue;
                }
                self.instances(st, &chunk, &wanted.place).into()
            } else if is_inside
                && (depth < BLIND_DEPTH || self.leads_to(st, &chunk, is_repeated, &wanted.place))
            {
                let Some(inner) = self.unfold(st, &chunk)? else {
                    continue;
                };
                inner
            } else {
                continue;
            };
            search.budget -= 1;
            let depth = depth + u32::from(self.is_recursive(chunk.resource()));
            search.reached.extend(inner.iter().map(|chunk| Reached {
                chunk: chunk.clone(),
                parent: Some(position),
                depth,
            }));
            return Ok(true);
        }
        Ok(false)
    }

    /// The value at a place and the share held of it, inside predicates too. It opens nothing.
    pub fn look_up(
        &mut self,
        st: &mut State,
        place: &Place,
        index: Option<Term>,
    ) -> Outcome<(Term, Term)> {
        let (heap, wanted) = (st.readable(), Claim::new(place.clone(), Term::WHOLE));
        let mut sources = Vec::new();
        for chunk in heap.iter() {
            if let Some(source) = self.source(st, chunk, &wanted, index, &mut sources) {
                return Ok(source);
            }
        }
        let (mut search, mut seen) = (Search::new(&heap), heap.len());
        while self.advance(st, &mut search, &wanted)? {
            for reached in &search.reached[seen..] {
                if let Some(source) = self.source(st, &reached.chunk, &wanted, index, &mut sources)
                {
                    return Ok(source);
                }
            }
            seen = search.reached.len();
        }
        for &(value, share) in &sources {
            let is_held = self.smt.positive(share);
            if self.smt.proves(st.path, is_held) {
                self.assume(st, is_held);
                return Ok((self.smt.simplify(st.path, value), share));
            }
        }
        let (mut value, mut total) = (self.fresh(self.value_sort(place.resource)), Term::NONE);
        for (rank, &(own, share)) in sources.iter().rev().enumerate() {
            let is_held = self.smt.positive(share);
            total = self.smt.add(total, share);
            value = self.smt.ite(is_held, own, value);
            let is_covered = self.smt.positive(total);
            if rank > 0 && rank + 1 == sources.len() && self.smt.proves(st.path, is_covered) {
                // One of them holds it, so the last needs no test, and triggers see no unknown.
                value =
                    sources
                        .iter()
                        .rev()
                        .skip(1)
                        .fold(sources[rank].0, |value, &(own, share)| {
                            let is_held = self.smt.positive(share);
                            self.smt.ite(is_held, own, value)
                        });
            }
        }
        Ok((value, total))
    }

    /// The chunk's value and share if it plainly holds the place. If it only may, it is listed.
    fn source(
        &mut self,
        st: &State,
        chunk: &Chunk,
        wanted: &Claim,
        index: Option<Term>,
        possible: &mut Vec<(Term, Term)>,
    ) -> Option<(Term, Term)> {
        let (mut share, mut value) = (self.available(st, chunk, wanted), chunk.value);
        if let Some(index) = index.filter(|_| share != Term::NONE) {
            share = self.smt.substitute(share, self.index, index);
            value = self.smt.substitute(value, self.index, index);
        }
        let is_held = self.smt.positive(share);
        match self.smt.glance(st.path, is_held) {
            Some(true) => return Some((self.smt.simplify(st.path, value), share)),
            Some(false) => {}
            None => possible.push((value, share)),
        }
        None
    }

    /// The first chunk, held or inside a predicate, that passes the test, with the way to it.
    pub fn find(
        &mut self,
        st: &mut State,
        wanted: &Claim,
        skips_held: bool,
        mut test: impl FnMut(&mut Self, &State, &Chunk) -> bool,
    ) -> Outcome<Option<(Chain, Chunk)>> {
        let (mut search, start) = (Search::new(&st.heap), st.path);
        let mut seen = if skips_held { st.heap.len() } else { 0 };
        loop {
            for position in seen..search.reached.len() {
                let chunk = &search.reached[position].chunk;
                if chunk.resource() == wanted.place.resource
                    && chunk.claim.is_family == wanted.is_family
                    && test(self, st, chunk)
                {
                    return Ok(Some((search.chain(position), chunk.clone())));
                }
            }
            seen = search.reached.len();
            if !self.advance(st, &mut search, wanted)? {
                st.path = start;
                return Ok(None);
            }
        }
    }

    /// Opens the outermost predicate around a share of the place. False if there is none.
    pub fn open_toward(&mut self, st: &mut State, wanted: &Claim, effort: Effort) -> Outcome<bool> {
        let is_source = |this: &mut Self, st: &State, chunk: &Chunk| {
            let is_same = this.same_place(st, &chunk.claim.place, &wanted.place);
            let is_needed = this.smt.positive(wanted.share);
            let goal = this.smt.implies(is_needed, is_same);
            is_same != Term::FALSE && (effort == Effort::Insist || this.shows(st, goal, effort))
        };
        let Some((chain, _)) = self.find(st, wanted, true, is_source)? else {
            return Ok(false);
        };
        let (outer, inner) = &chain[0];
        let Some(position) = st.heap.iter().position(|chunk| chunk == outer) else {
            return Ok(false);
        };
        if outer.claim.is_family {
            return Ok(self.extract(st, position, inner, &wanted.place));
        }
        self.open(st, position)
    }

    /// Opens predicates until the heap's own chunks cover the claim. False if they never do.
    pub fn expose(&mut self, st: &mut State, claim: &Claim, most: Effort) -> Outcome<bool> {
        if claim.share == Term::NONE || self.suffices(st, claim, Effort::Glance) {
            return Ok(true);
        }
        self.spend(st)?;
        let before = st.clone();
        if claim.is_family {
            self.absorb(st, claim)?;
        }
        for effort in [Effort::Glance, Effort::Try, Effort::Insist]
            .into_iter()
            .filter(|&effort| effort <= most)
        {
            let is_any_held = self.held(st, &st.heap.clone(), claim) != Term::NONE;
            if effort == Effort::Try && is_any_held && self.suffices(st, claim, effort) {
                return Ok(true);
            }
            for _ in 0..MAX_OPENINGS {
                if !self.open_toward(st, claim, effort)? {
                    break;
                }
                let is_any_held = self.held(st, &st.heap.clone(), claim) != Term::NONE;
                if is_any_held && self.suffices(st, claim, effort.min(Effort::Try)) {
                    return Ok(true);
                }
            }
        }
        if self.choose_side(st, claim)? {
            return self.expose(st, claim, most);
        }
        if most == Effort::Insist {
            self.deepen(st)?;
            if self.suffices(st, claim, most) {
                return Ok(true);
            }
        }
        *st = before;
        Ok(false)
    }

    /// Learns what the predicates that are held say, and what follows from their being separate.
    pub fn deepen(&mut self, st: &mut State) -> Outcome<()> {
        let heap = st.readable();
        let is_telling = |chunk: &Chunk| match self.is_plain {
            true => self.holds_content(chunk.resource(), Content::Fact),
            false => self.family(chunk.resource()).is_some(),
        };
        if !heap.iter().any(is_telling) {
            return Ok(());
        }
        let mut scratch = State {
            heap: Heap::default(),
            ..st.clone()
        };
        let mut pending: std::collections::VecDeque<(Chunk, u32)> =
            heap.iter().map(|chunk| (chunk.clone(), 0)).collect();
        let mut budget = MAX_UNFOLDINGS;
        while let Some((chunk, depth)) = pending.pop_front() {
            let is_open = budget > 0 && depth < BLIND_DEPTH && !chunk.claim.is_family;
            match if is_open {
                self.unfold(&mut scratch, &chunk)?
            } else {
                None
            } {
                Some(inner) => {
                    budget -= 1;
                    let depth = depth + u32::from(self.is_recursive(chunk.resource()));
                    pending.extend(inner.iter().map(|chunk| (chunk.clone(), depth)));
                }
                None => self.add(&mut scratch, chunk),
            }
        }
        st.path = scratch.path;
        Ok(())
    }

    /// (Unique Value) for a share of something of which another share lies inside a predicate.
    pub fn agree_with_hidden(&mut self, st: &mut State, chunk: &Chunk) -> Outcome<()> {
        let is_partial = self
            .cases(chunk.claim.share)
            .iter()
            .any(|&share| share != Term::NONE && share != Term::WHOLE);
        if !is_partial || !self.is_regular(chunk.resource()) {
            return Ok(());
        }
        let is_twin = |this: &mut Self, st: &State, other: &Chunk| {
            other.value != chunk.value
                && this.same_place(st, &other.claim.place, &chunk.claim.place) == Term::TRUE
        };
        if let Some((_, twin)) = self.find(st, &chunk.claim, false, is_twin)? {
            let parts = [
                self.smt.positive(twin.claim.share),
                self.smt.positive(chunk.claim.share),
            ];
            let (both, agree) = (self.smt.all(&parts), self.smt.eq(twin.value, chunk.value));
            let fact = self.smt.implies(both, agree);
            self.assume_everywhere(st, fact);
        }
        Ok(())
    }

    /// Learns the facts of an instance: down to the first recursive level.
    pub fn peek(&mut self, st: &mut State, chunk: &Chunk) -> Outcome<()> {
        if self.is_plain && !self.holds_content(chunk.resource(), Content::Fact) {
            return Ok(());
        }
        self.agree_with_hidden(st, chunk)?;
        let Some(inner) = self.unfold(st, chunk)? else {
            return Ok(());
        };
        if !self.is_recursive(chunk.resource()) {
            inner
                .iter()
                .filter(|chunk| !chunk.claim.is_family)
                .try_for_each(|chunk| self.peek(st, chunk))?;
        }
        Ok(())
    }
}
