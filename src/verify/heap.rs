//! Adding, finding and taking shares of places: (Split/Merge) and (Unique Value).

use super::failure::{Cause, Failure, Outcome};
use super::model::Content;
use super::state::{Chunk, Claim, Place, Resource, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::Span;
use crate::limit::Cutoff;
use crate::smt::{Answer, Kind, Sort, Term};

/// How hard a question is tried.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    /// Without the solver.
    Glance,
    Try,
    Insist,
}

impl Verifier<'_> {
    pub fn shows(&mut self, st: &State, goal: Term, effort: Effort) -> bool {
        match effort {
            Effort::Glance => self.smt.is_evident(st.path, goal),
            Effort::Try => self.smt.proves(st.path, goal),
            Effort::Insist => self.smt.prove(st.path, goal) == Answer::Proved,
        }
    }

    pub fn value_sort(&self, resource: Resource) -> Sort {
        match resource {
            Resource::Field(field) => sort_of(&self.program[field].ty),
            Resource::Elements(sort) => sort,
            Resource::ReadHold => Sort::REAL,
            _ => Sort::SNAPSHOT,
        }
    }

    /// An unknown value for a claim, which differs from element to element.
    pub fn fresh_value(&mut self, claim: &Claim) -> Term {
        let (resource, depth) = (claim.place.resource, self.bound.len());
        if !matches!(
            resource,
            Resource::Field(_)
                | Resource::Elements(_)
                | Resource::Whole(_)
                | Resource::Layer(_)
                | Resource::ReadHold
        ) {
            return Term::UNIT;
        }
        self.bound.extend(claim.is_family.then_some(self.each));
        self.bound
            .extend(matches!(resource, Resource::Elements(_)).then_some(self.index));
        let value = self.fresh(self.value_sort(resource));
        self.bound.truncate(depth);
        value
    }

    /// Whether all shares of one place together are at most the whole.
    pub fn is_bounded(resource: Resource) -> bool {
        matches!(
            resource,
            Resource::Field(_)
                | Resource::Elements(_)
                | Resource::Join
                | Resource::Idle
                | Resource::Fresh
        )
    }

    /// Whether two chunks of one place have one value, and may be kept as one.
    pub fn is_regular(&self, resource: Resource) -> bool {
        match resource {
            Resource::Whole(family) => !self
                .model
                .predicates
                .family_holds(family, Content::Irregular),
            Resource::Layer(layer) => !self.model.predicates.layer_holds(layer, Content::Irregular),
            _ => Self::is_bounded(resource),
        }
    }

    pub fn same_place(&mut self, st: &State, a: &Place, b: &Place) -> Term {
        if a.resource != b.resource {
            return Term::FALSE;
        }
        let mut open = Vec::new();
        for (&x, &y) in [&a.subject]
            .into_iter()
            .chain(&a.arguments)
            .zip([&b.subject].into_iter().chain(&b.arguments))
        {
            let same = self.smt.eq(x, y);
            match self.smt.glance(st.path, same) {
                Some(true) => {}
                Some(false) => return Term::FALSE,
                None => open.push(same),
            }
        }
        self.smt.all(&open)
    }

    /// How much of the claim's place the chunk holds.
    pub fn available(&mut self, st: &State, chunk: &Chunk, claim: &Claim) -> Term {
        if chunk.resource() != claim.place.resource || chunk.claim.is_family != claim.is_family {
            return Term::NONE;
        }
        let (is_same, share) = (
            self.same_place(st, &chunk.claim.place, &claim.place),
            self.smt.simplify(st.path, chunk.claim.share),
        );
        self.smt.ite(is_same, share, Term::NONE)
    }

    pub fn held(&mut self, st: &State, chunks: &[Chunk], claim: &Claim) -> Term {
        chunks.iter().fold(Term::NONE, |sum, chunk| {
            let share = self.available(st, chunk, claim);
            self.smt.add(sum, share)
        })
    }

    pub fn add(&mut self, st: &mut State, mut chunk: Chunk) {
        chunk.claim.share = self.smt.simplify(st.path, chunk.claim.share);
        if chunk.claim.share == Term::NONE {
            return;
        }
        let resource = chunk.resource();
        if !self.is_regular(resource) {
            return st.chunks_mut().push(chunk);
        }
        let (heap, mut twin, mut total) = (st.heap.clone(), None, chunk.claim.share);
        for (position, other) in heap.iter().enumerate() {
            let share = self.available(st, other, &chunk.claim);
            if share == Term::NONE {
                continue;
            }
            if twin.is_none()
                && self.same_place(st, &other.claim.place, &chunk.claim.place) == Term::TRUE
            {
                twin = Some(position);
            }
            total = self.smt.add(total, share);
            let (both, sum) = (
                [
                    self.smt.positive(share),
                    self.smt.positive(chunk.claim.share),
                ],
                self.smt.add(share, chunk.claim.share),
            );
            let (overlap, fits) = (self.smt.all(&both), self.smt.le(sum, Term::WHOLE));
            if Self::is_bounded(resource) {
                self.assume_everywhere(st, fits);
            }
            if self.smt.glance(st.path, overlap) != Some(false) {
                let agree = self.smt.eq(other.value, chunk.value);
                let fact = self.smt.implies(overlap, agree);
                self.assume_everywhere(st, fact);
            }
        }
        if Self::is_bounded(resource) {
            let fits = self.smt.le(total, Term::WHOLE);
            self.assume_everywhere(st, fits);
        }
        let Some(position) = twin else {
            return st.chunks_mut().push(chunk);
        };
        let old = &heap[position];
        let (share, was_held) = (
            self.smt.add(old.claim.share, chunk.claim.share),
            self.smt.positive(old.claim.share),
        );
        // A share that comes back to one that was kept brings no new values.
        let is_new = self.smt.positive(chunk.claim.share);
        let is_covered = self.smt.implies(is_new, was_held);
        let effort = if self.is_strict && self.smt.mentions(is_covered, self.index) {
            Effort::Try
        } else {
            Effort::Glance
        };
        let value = if self.shows(st, is_covered, effort) {
            old.value
        } else {
            self.smt.ite(was_held, old.value, chunk.value)
        };
        let (share, value) = (
            self.smt.simplify(st.path, share),
            self.smt.simplify(st.path, value),
        );
        let merged = &mut st.chunks_mut()[position];
        (merged.claim.share, merged.value) = (share, value);
        merged.lineage = merged.lineage.filter(|_| merged.lineage == chunk.lineage);
    }

    /// Assumes a fact for every element and every member of a family. No trigger fires on a fact
    /// about shares, so it is also stated at the points where a range begins or ends.
    pub fn assume_everywhere(&mut self, st: &mut State, fact: Term) {
        const MAX_POINTS: Cutoff = 8;
        let variables: Vec<Term> = [self.index, self.each]
            .into_iter()
            .filter(|&variable| self.smt.mentions(fact, variable))
            .collect();
        if variables.is_empty() {
            return self.assume(st, fact);
        }
        let mut has_trigger = false;
        self.smt.walk(fact, &mut |part| {
            let is_open = variables
                .iter()
                .any(|&variable| self.smt.mentions(part, variable));
            has_trigger |= is_open
                && matches!(
                    self.smt.kind(part),
                    Kind::Select | Kind::App(_) | Kind::SeqAt
                );
            is_open
        });
        if has_trigger {
            let general = self.smt.forall(&variables, fact);
            self.assume(st, general);
        }
        self.assume(st, fact);
        for point in self
            .smt
            .turning_points(fact, variables[0])
            .into_iter()
            .take(MAX_POINTS)
        {
            let instance = self.smt.substitute(fact, variables[0], point);
            self.assume(st, instance);
        }
    }

    /// Whether the share goes to zero with the flexible `read` shares in it.
    fn vanishes(&self, share: Term) -> bool {
        let parts = self.smt.operands(share);
        match self.smt.kind(share) {
            Kind::Sum(factors) => {
                factors[parts.len()].is_zero() && parts.iter().all(|&part| self.vanishes(part))
            }
            Kind::Mul => parts.iter().any(|&part| self.vanishes(part)),
            Kind::Ite => self.vanishes(parts[1]) && self.vanishes(parts[2]),
            _ => share == Term::NONE || self.flexible.contains(&share),
        }
    }

    /// Some of the values that a share takes, whatever its conditions: all, unless they are many.
    pub fn cases(&mut self, share: Term) -> Vec<Term> {
        const MAX_CASES: Cutoff = 32;
        let parts = self.smt.operands(share);
        let mut cases = match self.smt.kind(share).clone() {
            Kind::Ite => [self.cases(parts[1]), self.cases(parts[2])].concat(),
            Kind::Sum(factors) => {
                let mut sums = vec![self.smt.number(factors[parts.len()], Sort::REAL)];
                for (&part, &factor) in parts.iter().zip(factors.iter()) {
                    let (cases, before) = (self.cases(part), std::mem::take(&mut sums));
                    for case in cases {
                        let scaled = self.smt.scale(case, factor);
                        sums.extend(
                            before
                                .iter()
                                .take(MAX_CASES)
                                .map(|&sum| self.smt.add(sum, scaled)),
                        );
                    }
                }
                sums
            }
            _ => vec![share],
        };
        cases.sort_unstable();
        cases.dedup();
        cases.truncate(MAX_CASES);
        cases
    }

    /// Chooses the `read` shares in a need smaller than what is held. Such a choice always exists,
    /// since each bound stays positive as they go to zero.
    fn shrink_to_fit(&mut self, st: &mut State, need: Term, held: Term) {
        if self.flexible.is_empty() || !self.vanishes(need) {
            return;
        }
        let is_plain = |this: &Self, term: Term| {
            [this.index, this.each]
                .iter()
                .chain(&this.bound)
                .all(|&variable| !this.smt.mentions(term, variable))
        };
        for limit in self.cases(held) {
            for small in self.cases(need) {
                if small != Term::NONE
                    && !self.vanishes(limit)
                    && is_plain(self, limit)
                    && is_plain(self, small)
                {
                    let (is_held, is_smaller) =
                        (self.smt.positive(limit), self.smt.lt(small, limit));
                    self.assume_if(st, is_held, is_smaller);
                }
            }
        }
    }

    pub fn suffices(&mut self, st: &mut State, claim: &Claim, effort: Effort) -> bool {
        let heap = st.heap.clone();
        // Shares whose added arguments may differ do not add up; their layers may.
        if matches!(claim.place.resource, Resource::Whole(_))
            && self.family(claim.place.resource).is_some_and(|family| {
                family.width > family.arity && family.share_parameter.is_some()
            })
        {
            return heap
                .chunks(1)
                .any(|chunk| self.covers(st, chunk, claim, effort.min(Effort::Try)));
        }
        self.covers(st, &heap, claim, effort)
    }

    fn only_looks_for(&self, claim: &Claim) -> bool {
        self.is_lending && self.closing_depth == 0 && self.vanishes(claim.share)
    }

    fn covers(&mut self, st: &mut State, chunks: &[Chunk], claim: &Claim, effort: Effort) -> bool {
        if self.only_looks_for(claim) {
            let mut cases = Vec::new();
            for chunk in chunks {
                let share = self.available(st, chunk, claim);
                cases.extend((share != Term::NONE).then(|| self.smt.positive(share)));
            }
            let (is_needed, is_held) = (self.smt.positive(claim.share), self.smt.any(&cases));
            let goal = self.smt.implies(is_needed, is_held);
            return self.shows(st, goal, effort);
        }
        let held = self.held(st, chunks, claim);
        if held == Term::NONE && effort == Effort::Glance {
            return self.smt.is_dead(st.path);
        }
        let start = st.path;
        self.shrink_to_fit(st, claim.share, held);
        let goal = self.smt.le(claim.share, held);
        let does = self.shows(st, goal, effort);
        if !does {
            st.path = start;
        }
        does
    }

    /// Takes a share out of the heap, opening predicates to get at it, and gives its value.
    pub fn take(&mut self, st: &mut State, mut claim: Claim, span: Span) -> Outcome<Term> {
        claim.share = self.smt.simplify(st.path, claim.share);
        if self.demands.is_some() {
            return self.demand(st, claim, span);
        }
        let exhausted = self.smt.exhausted_queries;
        if self.expose(
            st,
            &claim,
            if self.is_guessing {
                Effort::Try
            } else {
                Effort::Insist
            },
        )? {
            return Ok(self.remove(st, &claim));
        }
        let mut failure = Failure::new(Cause::Missing(claim), span, st);
        failure.is_out_of_budget = self.smt.exhausted_queries > exhausted;
        Err(failure)
    }

    /// Takes a share that the heap's own chunks are known to cover.
    pub fn remove(&mut self, st: &mut State, claim: &Claim) -> Term {
        if self.only_looks_for(claim) {
            return self.fresh_value(claim);
        }
        let heap = st.heap.clone();
        let mut sources: Vec<(usize, Term)> = heap
            .iter()
            .enumerate()
            .map(|(at, chunk)| (at, self.available(st, chunk, claim)))
            .collect();
        sources.retain(|&(_, share)| share != Term::NONE);
        if sources.len() > 1 {
            let covers = |this: &mut Self, share: Term, effort| {
                let goal = this.smt.le(claim.share, share);
                this.shows(st, goal, effort)
            };
            let mut efforts = [Effort::Glance, Effort::Try].into_iter();
            if let Some(only) = efforts.find_map(|effort| {
                sources
                    .iter()
                    .copied()
                    .find(|&(_, share)| covers(self, share, effort))
            }) {
                sources = vec![only];
            }
        }
        let (mut need, mut pieces, mut is_split) = (claim.share, Vec::new(), false);
        for (rank, &(position, share)) in sources.iter().enumerate() {
            let taken = if rank + 1 == sources.len() {
                need
            } else {
                self.least(st, need, share)
            };
            need = self.smt.sub(need, taken);
            let left = self.smt.sub(heap[position].claim.share, taken);
            let left = self.residue(st, left, taken);
            is_split |= left != Term::NONE || rank > 0;
            st.chunks_mut()[position].claim.share = left;
            pieces.push((self.smt.positive(taken), heap[position].value));
            if let (Some(lineages), Resource::Whole(_) | Resource::Layer(_)) =
                (&mut self.lineages, claim.place.resource)
            {
                lineages.push(heap[position].lineage);
            }
        }
        let last = pieces.pop().map(|(_, value)| value);
        let mut value = last.unwrap_or_else(|| self.fresh_value(claim));
        for &(is_taken, piece) in pieces.iter().rev() {
            value = self.smt.ite(is_taken, piece, value);
        }
        if is_split && self.is_irregular_group(claim.place.resource) {
            // The proof that the group splits says nothing of its parts' snapshots.
            value = self.fresh_value(claim);
            for &(position, _) in &sources {
                st.chunks_mut()[position].value = self.fresh_value(claim);
            }
        }
        if !sources.is_empty() {
            st.chunks_mut()
                .retain(|chunk| chunk.claim.share != Term::NONE);
        }
        self.smt.simplify(st.path, value)
    }

    fn is_irregular_group(&self, resource: Resource) -> bool {
        self.family(resource)
            .is_some_and(|family| family.share_parameter.is_some())
            && !self.is_regular(resource)
    }

    pub fn least(&mut self, st: &State, a: Term, b: Term) -> Term {
        for effort in [Effort::Glance, Effort::Try] {
            for (small, large) in [(a, b), (b, a)] {
                let goal = self.smt.le(small, large);
                if self.shows(st, goal, effort) {
                    return small;
                }
            }
        }
        self.smt.min(a, b)
    }

    /// What is left of a share, or zero if that is provably nothing.
    fn residue(&mut self, st: &State, left: Term, taken: Term) -> Term {
        let left = self.smt.simplify(st.path, left);
        let remains = self.smt.positive(left);
        let is_gone = match self.smt.glance(st.path, remains) {
            Some(remains) => !remains,
            None if self.vanishes(taken) => false,
            None => {
                let is_gone = self.smt.not(remains);
                self.smt.proves(st.path, is_gone)
            }
        };
        if is_gone { Term::NONE } else { left }
    }

    /// The share of one element, as a term over the index.
    pub fn at_index(&mut self, index: Option<Term>, share: Term) -> Term {
        let is_there = index.map_or(Term::TRUE, |index| self.smt.eq(self.index, index));
        self.smt.ite(is_there, share, Term::NONE)
    }

    pub fn claim_to_read(&mut self, st: &State, place: Place, index: Option<Term>) -> Claim {
        let share = self.small_share(&mut st.clone());
        Claim::new(place, self.at_index(index, share))
    }

    /// (Set): writing takes the whole.
    pub fn write(
        &mut self,
        st: &mut State,
        place: Place,
        index: Option<Term>,
        value: Term,
        span: Span,
    ) -> Outcome<()> {
        let claim = Claim::new(place, self.at_index(index, Term::WHOLE));
        let owner = |this: &mut Self, st: &State, effort| {
            (0..st.heap.len()).find(|&position| {
                let share = this.available(st, &st.heap[position], &claim);
                let share =
                    index.map_or(share, |index| this.smt.substitute(share, this.index, index));
                let is_whole = this.smt.le(Term::WHOLE, share);
                share != Term::NONE && this.shows(st, is_whole, effort)
            })
        };
        let mut position = owner(self, st, Effort::Glance);
        if position.is_none() && self.expose(st, &claim, Effort::Try)? {
            position = owner(self, st, Effort::Glance).or_else(|| owner(self, st, Effort::Try));
        }
        match position {
            Some(position) => {
                let is_there = index.map_or(Term::TRUE, |index| self.smt.eq(self.index, index));
                let updated = self.smt.ite(is_there, value, st.heap[position].value);
                st.chunks_mut()[position].value = updated;
            }
            None => {
                self.take(st, claim.clone(), span)?;
                self.add(st, Chunk::new(claim, value));
            }
        }
        Ok(())
    }
}
