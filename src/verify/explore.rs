//! Running a body to see what it would need. Nothing found here is trusted: it becomes a proposed
//! contract, which is then proved like a written one.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::ending::Ending;
use super::execute::Leave;
use super::failure::{Cause, Failure, Outcome};
use super::methods::Receivers;
use super::model::Model;
use super::state::{Chunk, Claim, Place, Resource, State};
use super::verifier::Verifier;
use crate::diagnostic::Span;
use crate::ir::{ClassId, Contract, FieldId, MemberId, Reader, Root, Route, Var};
use crate::limit::Cutoff;
use crate::smt::{Kind, Symbol, Term};

/// How many things one command may be given before it counts as failed.
const MAX_SUPPLIES: Cutoff = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum What {
    /// The object's lock is held.
    Held,
    Field(FieldId),
    Elements,
    /// One with no parameter, or only a share.
    Predicate(MemberId),
    Idle,
    Join,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Need {
    pub route: Route,
    pub what: What,
    /// The whole, rather than a share.
    pub writes: bool,
    /// Where it is first needed.
    pub span: Span,
}

pub struct Exploration<'a> {
    needs: Vec<Need>,
    /// The needs that the precondition already has.
    granted: Vec<Need>,
    pub names: FxHashMap<Term, Route>,
    entry_values: FxHashMap<(Term, FieldId), Term>,
    may_ask: &'a dyn Fn(&Need) -> bool,
}

pub enum Explored<'a> {
    /// The precondition was too weak; these are all the needs known now.
    Grown(Vec<Need>),
    Settled(Box<Ending<'a>>),
    /// The precondition itself could not be produced.
    Stuck,
    /// It took too much work.
    Abandoned,
}

/// Runs the member from a precondition that states `needs`. All its runs share one bound on `work`.
pub fn explore<'a>(
    model: &'a Model<'a>,
    summaries: &'a Reader<'a>,
    id: MemberId,
    contract: &'a Contract,
    needs: &[Need],
    may_ask: &'a dyn Fn(&Need) -> bool,
    work: &mut u64,
) -> Explored<'a> {
    let mut verifier = Verifier::new(model, summaries, id);
    (
        verifier.is_strict,
        verifier.is_guessing,
        verifier.earlier_work,
    ) = (false, true, *work);
    let Ok(entry) = verifier.enter(id, Some(contract), &Receivers::default(), false) else {
        return if verifier.is_exhausted() {
            Explored::Abandoned
        } else {
            Explored::Stuck
        };
    };
    let member = &model.program[id];
    let roots = [Var::THIS]
        .iter()
        .chain(&member.parameters)
        .filter_map(|&var| Some((entry.frame.get(var)?, Route::new(Root::Var(var)))));
    let (names, entry_values) = (roots.collect(), FxHashMap::default());
    verifier.exploration = Some(Exploration {
        needs: needs.to_vec(),
        granted: needs.to_vec(),
        names,
        entry_values,
        may_ask,
    });
    for chunk in entry.heap.iter() {
        if let Resource::Field(field) = chunk.resource() {
            verifier.name_entry_value(&entry, chunk.subject(), field, chunk.value);
        }
    }
    let mut exits = verifier.run_body(entry.clone());
    exits.retain_mut(|exit| {
        let mut finish = |this: &mut Verifier, st: &mut State| {
            this.freeze(st, exit.span)
                .and_then(|()| this.hand_over_invariants(st, exit.span))
        };
        !matches!(exit.kind, Leave::Return(_)) || verifier.try_step(&mut exit.state, &mut finish)
    });
    *work += verifier.smt.work();
    match &verifier.exploration {
        _ if verifier.is_exhausted() => Explored::Abandoned,
        Some(exploration) if exploration.needs != needs => {
            Explored::Grown(exploration.needs.clone())
        }
        _ => Explored::Settled(Box::new(Ending::new(verifier, entry, exits))),
    }
}

impl<'a> Verifier<'a> {
    /// The names that an object has on entry: one for each value that it may be. Empty if any of
    /// those has none.
    pub fn routes(&mut self, st: &State, object: Term) -> Vec<Route> {
        self.routes_avoiding(st, object, &mut Vec::new())
    }

    /// `open` are the objects whose names wait for this one's. Equalities can lead back to them, as
    /// where `list.source == list`.
    fn routes_avoiding(&mut self, st: &State, object: Term, open: &mut Vec<Term>) -> Vec<Route> {
        let object = self.smt.simplify(st.path, object);
        if open.contains(&object) {
            return Vec::new();
        }
        open.push(object);
        let routes = self.own_routes(st, object, open);
        open.pop();
        routes
    }

    fn own_routes(&mut self, st: &State, object: Term, open: &mut Vec<Term>) -> Vec<Route> {
        const MAX_ALTERNATIVES: Cutoff = 4;
        if let Some(route) = self
            .exploration
            .as_ref()
            .and_then(|exploration| exploration.names.get(&object))
        {
            return vec![route.clone()];
        }
        let routes = match self.smt.kind(object).clone() {
            Kind::Unique(number) if number % 2 == 0 => {
                vec![Route::new(Root::Class(ClassId(number / 2)))]
            }
            Kind::App(Symbol("field", field)) => {
                // A condition's lock has a better name, that of the field which holds it.
                let twin = self.program[FieldId(field)]
                    .is_ghost
                    .then(|| self.real_twin(st, object));
                match twin.flatten().filter(|real| !open.contains(real)) {
                    Some(real) => self.routes_avoiding(st, real, open),
                    None => self
                        .routes_avoiding(st, self.smt.operand(object, 0), open)
                        .iter()
                        .map(|route| route.then(FieldId(field)))
                        .collect(),
                }
            }
            Kind::Ite => {
                let mut leaves = Vec::new();
                self.smt.walk(object, &mut |part| {
                    let is_choice = *self.smt.kind(part) == Kind::Ite;
                    leaves.extend(
                        (!is_choice
                            && part != Term::NULL
                            && self.smt.sort(part) == self.smt.sort(object))
                        .then_some(part),
                    );
                    is_choice && self.smt.sort(part) == self.smt.sort(object)
                });
                leaves
                    .into_iter()
                    .take(MAX_ALTERNATIVES)
                    .flat_map(|leaf| self.routes_avoiding(st, leaf, open))
                    .collect()
            }
            _ => Vec::new(),
        };
        if !routes.is_empty() || self.smt.sort(object) != crate::smt::Sort::REF {
            return routes;
        }
        let root = self.smt.representative(st.path, object);
        if root != object && root < object {
            self.routes_avoiding(st, root, open)
        } else {
            routes
        }
    }

    /// A call may give all of an array unless it is the old one. Then the old one must be asked for.
    fn routes_of_predecessors(&mut self, st: &State, object: Term) -> Vec<Route> {
        const MAX_REPLACEMENTS: Cutoff = 6;
        let (mut objects, mut routes, mut next) = (vec![object], Vec::new(), 0);
        while let Some(&object) = objects.get(next).filter(|_| next < MAX_REPLACEMENTS) {
            next += 1;
            let own = self.routes(st, object);
            let mut found = self.alternatives(st, object);
            for chunk in st
                .heap
                .iter()
                .filter(|chunk| chunk.subject() == object && own.is_empty())
            {
                self.smt.walk(chunk.claim.share, &mut |part| {
                    if *self.smt.kind(part) == Kind::Same
                        && self.smt.operands(part).contains(&object)
                    {
                        found.extend(
                            self.smt
                                .operands(part)
                                .iter()
                                .filter(|&&it| it != Term::NULL),
                        );
                    }
                    true
                });
            }
            found.retain(|other| !objects.contains(other));
            objects.extend(found);
            routes.extend(own);
        }
        routes
    }

    fn real_twin(&mut self, st: &State, object: Term) -> Option<Term> {
        let mut known: Vec<Term> = self.known_fields.keys().copied().collect();
        known.retain(|&term| matches!(*self.smt.kind(term), Kind::App(Symbol("field", field)) if !self.program[FieldId(field)].is_ghost));
        known.sort_unstable();
        let root = self.smt.representative(st.path, object);
        known
            .into_iter()
            .find(|&term| self.smt.representative(st.path, term) == root)
    }

    fn name_entry_value(&mut self, st: &State, object: Term, field: FieldId, value: Term) {
        let route = self.routes(st, object).pop();
        if let (Some(exploration), Some(route)) = (&mut self.exploration, route) {
            exploration.names.entry(value).or_insert(route.then(field));
            exploration.entry_values.insert((object, field), value);
        }
    }

    /// Takes a step, giving it whatever it lacks that the member may ask for.
    pub fn explore_step(
        &mut self,
        st: &mut State,
        step: &mut impl FnMut(&mut Self, &mut State) -> Outcome<()>,
    ) -> Outcome<()> {
        let mut supplied = Vec::new();
        loop {
            self.spend(st)?;

            let Err(failure) = self.attempt(st, |this, st| step(this, st)) else {
                return Ok(());
            };
            // What a lock that it has taken holds must not be asked for just because it is hard to find.
            let has_own_lock = self.lock_keys(st.lockset).0.len() > self.entry.declared.len();
            if has_own_lock
                && !failure.is_final()
                && !self.is_far_off(&failure)
                && self
                    .attempt(st, |this, st| this.thriftily(st, step))
                    .is_ok()
            {
                return Ok(());
            }
            if supplied.len() == MAX_SUPPLIES
                || failure.is_hopeless
                || !self.supply(st, &failure, &mut supplied)
            {
                return match self.is_far_off(&failure) || failure.is_final() {
                    true => Err(failure),
                    false => self.attempt(st, |this, st| this.thriftily(st, step)),
                };
            }
        }
    }
    pub fn what_of(&self, claim: &Claim) -> Option<What> {
        let is_plain = |id: MemberId| {
            let has_share = self
                .model
                .predicates
                .family_of(id)
                .share_parameter
                .is_some();
            (self.program[id].parameters.len() == usize::from(has_share))
                .then_some(What::Predicate(id))
        };
        match claim.place.resource {
            _ if claim.is_family => None,
            Resource::Field(field) => Some(What::Field(field)),
            Resource::Elements(_) => Some(What::Elements),
            Resource::Whole(family) => {
                is_plain(self.model.predicates.family(family).declarations[0])
            }
            Resource::Layer(layer) if self.model.predicates.family_of(layer).is_simple => {
                is_plain(layer)
            }
            Resource::Idle => Some(What::Idle),
            Resource::Join => Some(What::Join),
            _ => None,
        }
    }

    /// Records the need, if the member may have it. True if it is news to the precondition.
    fn ask(&mut self, need: Need) -> bool {
        let Some(exploration) = &mut self.exploration else {
            return false;
        };
        let is_same = |other: &Need| other.route == need.route && other.what == need.what;
        if exploration
            .granted
            .iter()
            .any(|other| is_same(other) && other.writes >= need.writes)
            || !(exploration.may_ask)(&need)
        {
            return false;
        }
        match exploration.needs.iter_mut().find(|other| is_same(other)) {
            Some(known) if known.writes >= need.writes => {}
            Some(known) => *known = need,
            None => exploration.needs.push(need),
        }
        true
    }

    fn supply(
        &mut self,
        st: &mut State,
        failure: &Failure,
        supplied: &mut Vec<(Place, bool)>,
    ) -> bool {
        let span = failure
            .headline
            .as_ref()
            .map_or(failure.span, |headline| headline.span);
        if let Cause::Unheld(key) = failure.cause {
            for route in self.routes(&failure.state, key) {
                self.ask(Need {
                    route,
                    what: What::Held,
                    writes: true,
                    span,
                });
            }
            return false;
        }
        for claim in failure.missing() {
            let Some(what) = self.what_of(claim) else {
                continue;
            };
            let writes = self
                .cases(claim.share)
                .iter()
                .any(|&share| share != Term::NONE && self.smt.as_number(share).is_some());
            let subject = self.smt.simplify(failure.state.path, claim.place.subject);
            let mut routes = self.routes(&failure.state, subject);
            if routes.is_empty() {
                routes = self.routes_of_predecessors(&failure.state, subject);
            }
            let asked = routes
                .into_iter()
                .filter(|route| {
                    self.ask(Need {
                        route: route.clone(),
                        what,
                        writes,
                        span,
                    })
                })
                .count();
            let place = Place {
                subject,
                ..claim.place.clone()
            };
            if asked > 0 && !supplied.contains(&(place.clone(), writes)) {
                supplied.push((place.clone(), writes));
                self.grant(st, place, writes);
                return true;
            }
        }
        false
    }

    /// Adds the share as if it had been there from the start. A later run will do so exactly.
    fn grant(&mut self, st: &mut State, place: Place, writes: bool) {
        let share = if writes {
            Term::WHOLE
        } else {
            self.small_share(st)
        };
        let extent = if matches!(place.resource, Resource::Elements(_)) {
            self.all_indices(st, place.subject)
        } else {
            Term::TRUE
        };
        let claim = Claim::new(place, self.smt.ite(extent, share, Term::NONE));
        let held = st
            .heap
            .iter()
            .position(|chunk| chunk.claim.place == claim.place)
            .map(|position| st.chunks_mut().remove(position).value);
        let Resource::Field(field) = claim.place.resource else {
            let value = held.unwrap_or_else(|| self.fresh_value(&claim));
            return st.chunks_mut().push(Chunk::new(claim, value));
        };
        let known = self.exploration.as_ref().and_then(|exploration| {
            exploration
                .entry_values
                .get(&(claim.place.subject, field))
                .copied()
        });
        let value = held.or(known).unwrap_or_else(|| self.fresh_value(&claim));
        if held.or(known).is_none() {
            self.name_entry_value(st, claim.place.subject, field, value);
        }
        st.chunks_mut().push(Chunk::new(claim, value));
    }
}
