//! Taking a predicate instance: as it is held, or by closing it from its parts.

use super::failure::{Cause, Failure, Outcome};
use super::heap::Effort;
use super::model::FamilyId;
use super::predicates::{MAX_TUPLE, Request};
use super::state::{Chunk, Claim, Place, Resource, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::ir::{MemberId, Type};
use crate::limit::Cutoff;
use crate::smt::{Hierarchy, Sort, Term};

const MAX_CLOSING_DEPTH: Cutoff<u32> = 8;

impl Verifier<'_> {
    /// How many of a request's arguments are part of its place.
    pub fn place_arity(&self, resource: Resource) -> usize {
        match resource {
            Resource::Whole(id) => self.model.predicates.family(id).arity,
            Resource::Layer(layer) => self.program[layer].parameters.len(),
            _ => 0,
        }
    }

    /// Fills a request's open arguments from an instance that is held.
    fn match_held(&mut self, st: &mut State, request: &mut Request, effort: Effort) -> Outcome<()> {
        let arity = self.place_arity(request.resource);
        if request.arguments[..arity].iter().all(Option::is_some) {
            return Ok(());
        }
        let fits = |this: &mut Self, st: &State, chunk: &Chunk| {
            let pairs = request.arguments.iter().zip(&chunk.claim.place.arguments);
            let mut parts: Vec<Term> = pairs
                .filter_map(|(&wanted, &held)| Some(this.smt.eq(wanted?, held)))
                .collect();
            parts.extend([
                this.smt.eq(chunk.subject(), request.subject),
                this.smt.positive(chunk.claim.share),
            ]);
            let (exists, all) = (this.smt.non_null(request.subject), this.smt.all(&parts));
            let goal = this.smt.implies(exists, all);
            this.smt.glance(st.path, all) != Some(false) && this.shows(st, goal, effort)
        };
        if let Some((_, chunk)) = self.find(
            st,
            &Claim::whole(request.resource, request.subject),
            false,
            fits,
        )? {
            for (slot, &held) in request
                .arguments
                .iter_mut()
                .zip(&chunk.claim.place.arguments)
            {
                slot.get_or_insert(held);
            }
        }
        Ok(())
    }

    pub fn claim_of(&mut self, request: &Request) -> Option<Claim> {
        let arguments = request.arguments[..self.place_arity(request.resource)]
            .iter()
            .copied()
            .collect::<Option<_>>()?;
        let exists = self.smt.non_null(request.subject);
        let place = Place {
            resource: request.resource,
            subject: request.subject,
            arguments,
        };
        Some(Claim::new(
            place,
            self.smt.ite(exists, request.share, Term::NONE),
        ))
    }

    /// Takes an instance that is held as such, if there is one.
    pub fn take_held(&mut self, st: &mut State, request: &mut Request) -> Outcome<Option<Term>> {
        for effort in [Effort::Glance, Effort::Try] {
            let mut matched = request.clone();
            self.match_held(st, &mut matched, effort)?;
            let Some(mut claim) = self.claim_of(&matched) else {
                continue;
            };
            claim.share = self.smt.simplify(st.path, claim.share);
            if self.demands.is_some() || self.expose(st, &claim, effort)? {
                let snapshot = self.take(st, claim, request.span)?;
                *request = matched;
                return Ok(Some(snapshot));
            }
        }
        Ok(None)
    }

    /// Takes an instance, closing it from its parts if need be. Gives its snapshot, and fills in
    /// the open arguments that its definition decides.
    pub fn take_instance(&mut self, st: &mut State, request: &mut Request) -> Outcome<Term> {
        request.subject = self.smt.simplify(st.path, request.subject);
        let exists = self.smt.non_null(request.subject);
        if self.smt.glance(st.path, exists) == Some(false) {
            return Ok(Term::UNIT);
        }
        self.gather_linked(st, request)?;
        if let Some(snapshot) = self.take_held(st, request)? {
            self.match_added_arguments(st, request, snapshot)?;
            let snapshot = self.smt.ite(exists, snapshot, Term::UNIT);
            return Ok(self.smt.simplify(st.path, snapshot));
        }
        let objects = [request.subject]
            .into_iter()
            .chain(request.arguments.iter().flatten().copied());
        let objects: Vec<Term> = objects
            .filter(|&object| self.smt.sort(object) == Sort::REF)
            .collect();
        let choice = objects.into_iter().find_map(|object| {
            let object = self.smt.simplify(st.path, object);
            self.smt.as_ite(object).map(|(condition, ..)| condition)
        });
        self.on_both_sides(
            st,
            choice.unwrap_or(exists),
            request,
            |this, st, request, side| match choice {
                Some(_) => this.take_instance(st, request),
                None if side => this.close(st, request),
                None => Ok(Term::UNIT),
            },
        )
    }

    /// Branches, and merges the arguments that each side finds.
    pub fn on_both_sides(
        &mut self,
        st: &mut State,
        condition: Term,
        request: &mut Request,
        mut work: impl FnMut(&mut Self, &mut State, &mut Request, bool) -> Outcome<Term>,
    ) -> Outcome<Term> {
        let mut sides = [None, None];
        let snapshot = self.branch(st, condition, |this, st, side| {
            let mut own = request.clone();
            let snapshot = work(this, st, &mut own, side)?;
            sides[usize::from(side)] = Some(own.arguments);
            Ok(snapshot)
        })?;
        for (position, slot) in request.arguments.iter_mut().enumerate() {
            *slot = match sides
                .each_ref()
                .map(|side| side.as_ref().and_then(|found| found[position]))
            {
                [Some(no), Some(yes)] if self.smt.sort(no) == self.smt.sort(yes) => {
                    Some(self.smt.ite(condition, yes, no))
                }
                [no, yes] => yes.or(no),
            };
        }
        Ok(snapshot)
    }

    fn match_added_arguments(
        &mut self,
        st: &mut State,
        request: &mut Request,
        snapshot: Term,
    ) -> Outcome<()> {
        let Resource::Whole(id) = request.resource else {
            return Ok(());
        };
        let (family, exists) = (
            self.model.predicates.family(id),
            self.smt.non_null(request.subject),
        );
        for (position, &wanted) in request.arguments.iter().enumerate().skip(family.arity) {
            if let Some(wanted) = wanted {
                let held = self.added_argument(family, snapshot, position, self.smt.sort(wanted));
                let agrees = self.smt.eq(held, wanted);
                let goal = self.smt.implies(exists, agrees);
                self.establish(st, goal, request.span)?;
            }
        }
        Ok(())
    }

    pub fn close(&mut self, st: &mut State, request: &mut Request) -> Outcome<Term> {
        self.spend(st)?;
        let before = request.clone();
        self.closing_depth += 1;
        let mut result = self.attempt(st, |this, st| this.close_once(st, request));
        // Where the definition does not decide an argument, the one that it had before may do.
        let is_open = before.arguments.iter().any(Option::is_none);
        for earlier in st
            .opened
            .clone()
            .iter()
            .rev()
            .filter(|claim| is_open && claim.place.resource == before.resource)
        {
            let is_same = self.smt.eq(earlier.place.subject, before.subject);
            if result.as_ref().is_err_and(|failure| !failure.is_final())
                && self.is_evident(st, is_same)
            {
                *request = before.clone();
                request
                    .arguments
                    .iter_mut()
                    .zip(&earlier.place.arguments)
                    .for_each(|(slot, &value)| *slot = slot.or(Some(value)));
                result = self
                    .attempt(st, |this, st| this.close_once(st, request))
                    .or(result);
            }
        }
        self.closing_depth -= 1;
        result.map_err(|mut failure| {
            failure
                .closing
                .push((self.rough_claim(&before), before.span));
            failure
        })
    }

    /// The claim of a request, without its arguments if some are open.
    fn rough_claim(&mut self, request: &Request) -> Claim {
        self.claim_of(request).unwrap_or_else(|| {
            Claim::new(Place::new(request.resource, request.subject), request.share)
        })
    }

    fn close_once(&mut self, st: &mut State, request: &mut Request) -> Outcome<Term> {
        let layer = match request.resource {
            Resource::Whole(id) => return self.close_whole(st, request, id),
            Resource::Layer(layer) => Some(layer)
                .filter(|&layer| self.is_visible(layer) && self.closing_depth <= MAX_CLOSING_DEPTH),
            _ => None,
        };
        layer
            .iter()
            .try_for_each(|&layer| self.rely_on_layer(st, layer))?;
        let Some((layer, body)) =
            layer.and_then(|layer| Some((layer, self.program[layer].formula()?)))
        else {
            return Err(Failure::new(
                Cause::Missing(self.rough_claim(request)),
                request.span,
                st,
            ));
        };
        if let Some(lineages) = &mut self.lineages {
            lineages.push(None);
        }
        let (member, mut frame) = (&self.program[layer], self.layer_frame(st, layer, request)?);
        let conditions = self.conditions.take();
        let snapshot = self.within(st, &mut frame, |this, st| {
            this.consume_for(st, body, &member.parameters)
        });
        self.conditions = conditions;
        let is_group = self
            .model
            .predicates
            .family_of(layer)
            .share_parameter
            .is_some();
        for (&var, slot) in member
            .parameters
            .iter()
            .zip(&mut request.arguments)
            .filter(|(_, slot)| slot.is_none())
        {
            let is_scaled = is_group && *member.type_of(var) == Type::Frac;
            *slot = frame.get(var).map(|value| {
                if is_scaled {
                    self.smt.div(value, request.share)
                } else {
                    value
                }
            });
        }
        snapshot
    }

    fn close_whole(
        &mut self,
        st: &mut State,
        request: &mut Request,
        id: FamilyId,
    ) -> Outcome<Term> {
        let family = self.model.predicates.family(id);
        let (width, asked) = (Self::snapshot_width(family), request.arguments.len());
        let mut parts = vec![Term::UNIT; width];
        let layers = self.layers(st, id, request.subject);
        let mut is_used = vec![Term::FALSE; family.width];
        request.arguments.resize(family.width.max(asked), None);
        for &(position, layer, condition) in &layers {
            // Sibling classes may add parameters of different types at one position.
            let sorts: Vec<Sort> = self.parameter_types(layer).map(sort_of).collect();
            let fitting = |(&value, &sort): (&Option<Term>, &Sort)| {
                value.filter(|&value| self.smt.sort(value) == sort)
            };
            let arguments: Vec<Option<Term>> =
                request.arguments.iter().zip(&sorts).map(fitting).collect();
            let mut own = Request {
                resource: Resource::Layer(layer),
                arguments: arguments.clone(),
                ..request.clone()
            };
            // An added argument that a sibling's layer has found is no constraint on this one.
            for (at, slot) in own.arguments.iter_mut().enumerate().skip(asked) {
                let earlier = layers.iter().filter(|&&(before, other, _)| {
                    before < position && self.program[other].parameters.len() > at
                });
                let extends = |&(_, other, _): &(usize, MemberId, Term)| {
                    !self.model.classes.excludes(
                        self.model.classes.class_tag(self.program[layer].class),
                        self.model.classes.class_tag(self.program[other].class),
                    )
                };
                *slot = slot.filter(|_| earlier.clone().any(extends));
            }
            let take = |this: &mut Self, st: &mut State, own: &mut Request, applies| {
                if applies {
                    this.take_instance(st, own)
                } else {
                    Ok(Term::UNIT)
                }
            };
            parts[position] = self.on_both_sides(st, condition, &mut own, take)?;
            for (at, found) in own.arguments.into_iter().enumerate() {
                let Some(found) = found else { continue };
                if at >= family.arity {
                    let (slot, wrapped) = (
                        family.layers.len() + at - family.arity,
                        self.smt.wrap(found),
                    );
                    parts[slot] = self.smt.ite(condition, wrapped, parts[slot]);
                }
                request.arguments[at] = Some(match arguments[at] {
                    Some(earlier) => self.smt.ite(condition, found, earlier),
                    None => found,
                });
                is_used[at] = self.smt.or(is_used[at], condition);
            }
        }
        request.arguments.truncate(asked);
        for (at, &wanted) in request.arguments.iter().enumerate().skip(family.arity) {
            if let Some(wanted) = wanted {
                let (slot, wrapped) = (
                    family.layers.len() + at - family.arity,
                    self.smt.wrap(wanted),
                );
                parts[slot] = self.smt.ite(is_used[at], parts[slot], wrapped);
            }
        }
        if width <= MAX_TUPLE {
            return Ok(self.smt.tuple(&parts));
        }
        let snapshot = self.fresh(Sort::SNAPSHOT);
        for (position, part) in parts
            .into_iter()
            .enumerate()
            .filter(|&(_, part)| part != Term::UNIT)
        {
            let own = self.smt.part(snapshot, position, width);
            let agrees = self.smt.eq(own, part);
            self.assume(st, agrees);
        }
        Ok(snapshot)
    }
}
