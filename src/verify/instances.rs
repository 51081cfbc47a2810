//! Producing and consuming `e.P(args)` and `e.P@C(args)`.

use super::failure::Outcome;
use super::model::Content;
use super::predicates::Request;
use super::state::{Chunk, Claim, Frame, Lineage, Resource, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::Span;
use crate::ir::{ClassId, ExprKind, Formula, Instance, MemberId, MemberKind, Node, Type, Var};
use crate::smt::{Sort, Term};

impl<'a> Verifier<'a> {
    fn subject(&mut self, st: &mut State, instance: &'a Instance) -> Outcome<Term> {
        self.rely_on(st, instance.predicate)?;
        let declaration = &self.program[instance.predicate];
        match &instance.receiver {
            Some(receiver) if !declaration.is_static => self
                .evaluate(st, receiver)
                .map(|subject| self.smt.simplify(st.path, subject)),
            _ => Ok(self.class_object(declaration.class)),
        }
    }

    pub fn viewed_at(st: &State, instance: &Instance) -> Option<ClassId> {
        let is_own = instance
            .receiver
            .as_ref()
            .is_some_and(|receiver| matches!(receiver.kind, ExprKind::Var(Var::THIS)));
        instance.at.or(st.frame.view.filter(|_| is_own))
    }

    /// The chunks that make up an instance, each with when it is part of it.
    pub fn parts_of(
        &mut self,
        st: &State,
        predicate: MemberId,
        at: Option<ClassId>,
        subject: Term,
    ) -> Vec<(Resource, Term)> {
        let resource = self.resource_of(predicate);
        let (Some(class), Resource::Whole(id)) = (at, resource) else {
            return vec![(resource, Term::TRUE)];
        };
        let (program, classes) = (self.program, &self.model.classes);
        let is_above = |layer: &&MemberId| {
            matches!(program[**layer].kind, MemberKind::Predicate { .. })
                && classes.is_subtype(class, program[**layer].class)
        };
        let layers = self
            .model
            .predicates
            .family(id)
            .layers
            .iter()
            .filter(is_above);
        layers
            .map(|&layer| (Resource::Layer(layer), self.applies(st, layer, subject)))
            .collect()
    }

    /// A predicate that speaks of the lockset cannot stay closed while the lockset changes.
    fn always_open(
        &mut self,
        st: &State,
        predicate: MemberId,
        subject: Term,
        arguments: &[Option<Term>],
    ) -> Option<(&'a Formula, Frame)> {
        let (predicates, id) = (
            &self.model.predicates,
            self.model.predicates.id_of(predicate),
        );
        if !predicates.family(id).is_simple
            || !predicates.depends_on_lockset(id)
            || predicates.family_holds(id, Content::Family(id))
        {
            return None;
        }
        let (member, mut frame) = (
            &self.program[predicate],
            self.frame(predicate, Some(subject), &[]),
        );
        member
            .parameters
            .iter()
            .zip(arguments)
            .for_each(|(&var, &value)| frame.set(var, value));
        frame.scale = st.frame.scale;
        Some((member.formula()?, frame))
    }

    /// Moves a group's share out of its arguments.
    pub fn request(
        &mut self,
        predicate: MemberId,
        subject: Term,
        mut arguments: Vec<Option<Term>>,
        scale: Term,
        span: Span,
    ) -> Request {
        let position = self.model.predicates.family_of(predicate).share_parameter;
        let own = position.and_then(|position| arguments[position]);
        for (slot, ty) in arguments.iter_mut().zip(self.parameter_types(predicate)) {
            if let (Some(value), Some(own), Type::Frac) = (*slot, own, ty) {
                *slot = Some(if value == own {
                    Term::WHOLE
                } else {
                    self.smt.div(value, own)
                });
            }
        }
        let share = self.smt.mul(own.unwrap_or(Term::WHOLE), scale);
        Request {
            resource: self.resource_of(predicate),
            subject,
            arguments,
            share,
            span,
        }
    }

    fn argument(&mut self, st: &mut State, expr: &'a crate::ir::Expr, ty: &Type) -> Outcome<Term> {
        if *ty == Type::Frac {
            self.fraction(st, expr)
        } else {
            self.evaluate(st, expr)
        }
    }

    pub fn produce_instance(
        &mut self,
        st: &mut State,
        instance: &'a Instance,
        snapshot: Option<Term>,
        span: Span,
    ) -> Outcome<()> {
        let subject = self.subject(st, instance)?;
        let width = instance
            .arguments
            .iter()
            .filter(|argument| argument.is_none())
            .count()
            + 1;
        let (mut arguments, mut position) = (Vec::new(), 0);
        for (argument, ty) in instance
            .arguments
            .iter()
            .zip(self.parameter_types(instance.predicate))
        {
            arguments.push(Some(match argument {
                Some(argument) => self.argument(st, argument, ty)?,
                None => {
                    let value = self.witness(snapshot, position, width, sort_of(ty), st);
                    position += 1;
                    self.assume_type(st, value, ty);
                    value
                }
            }));
        }
        let (snapshot, exists) = (
            snapshot.map(|whole| self.smt.part(whole, width - 1, width)),
            self.smt.non_null(subject),
        );
        if let Some(snapshot) = snapshot {
            let (is_null, is_empty) = (self.smt.not(exists), self.smt.eq(snapshot, Term::UNIT));
            self.assume_if(st, is_null, is_empty);
        }
        if let Some((body, frame)) = self.always_open(st, instance.predicate, subject, &arguments) {
            return self.when(st, exists, |this, st| {
                this.within(st, &mut frame.clone(), |this, st| {
                    this.produce_from(st, body, snapshot)
                })
            });
        }
        let request = self.request(instance.predicate, subject, arguments, st.frame.scale, span);
        // (Known Type)
        let at = Self::viewed_at(st, instance)
            .filter(|&class| snapshot.is_some() || self.exact_class(st, subject) != Some(class));
        let parts = self.parts_of(st, instance.predicate, at, subject);
        self.add_parts(st, request, &parts, snapshot)
    }

    pub fn add_parts(
        &mut self,
        st: &mut State,
        mut request: Request,
        parts: &[(Resource, Term)],
        snapshot: Option<Term>,
    ) -> Outcome<()> {
        for (position, &(resource, condition)) in parts.iter().enumerate() {
            if let Resource::Layer(layer) = resource {
                for ty in self.parameter_types(layer).skip(request.arguments.len()) {
                    request.arguments.push(Some(self.arbitrary(st, ty)));
                }
            }
            let own = Request {
                resource,
                share: self.smt.ite(condition, request.share, Term::NONE),
                ..request.clone()
            };
            let value = snapshot.map(|whole| self.smt.part(whole, position, parts.len()));
            self.add_instance(st, &own, value)?;
        }
        Ok(())
    }

    /// Adds an instance whose arguments are all known.
    pub fn add_instance(
        &mut self,
        st: &mut State,
        request: &Request,
        snapshot: Option<Term>,
    ) -> Outcome<()> {
        let Some(mut claim) = self.claim_of(request) else {
            return Ok(());
        };
        claim.share = self.smt.simplify(st.path, claim.share);
        let mut chunk = Chunk::new(
            claim,
            snapshot.unwrap_or_else(|| self.fresh(Sort::SNAPSHOT)),
        );
        if let Resource::Whole(id) = request.resource {
            let (family, exists) = (
                self.model.predicates.family(id),
                self.smt.non_null(request.subject),
            );
            for (position, value) in request.arguments.iter().enumerate().skip(family.arity) {
                let Some(value) = *value else { continue };
                let kept = self.added_argument(family, chunk.value, position, self.smt.sort(value));
                let agrees = self.smt.eq(kept, value);
                self.assume_if(st, exists, agrees);
            }
        }
        if snapshot.is_none() && chunk.claim.share != Term::NONE {
            if self.is_entering && self.bound.is_empty() {
                chunk.lineage = Some(Lineage {
                    root: self.roots.len(),
                    is_inner: false,
                });
                let conditions = self.smt.decisions(Default::default(), st.path);
                let parts = [
                    self.smt.positive(chunk.claim.share),
                    self.smt.all(&conditions),
                    self.has_layers(st, &chunk),
                ];
                self.roots.push(self.smt.all(&parts));
            }
            self.peek(st, &chunk)?;
        }
        self.add(st, chunk);
        Ok(())
    }

    /// An instance with no layer can be closed from nothing, so doing without it is no descent.
    fn has_layers(&mut self, st: &State, chunk: &Chunk) -> Term {
        let Resource::Whole(family) = chunk.resource() else {
            return Term::TRUE;
        };
        let layers = self.layers(st, family, chunk.subject()).into_iter();
        let applying: Vec<Term> = layers.map(|(.., condition)| condition).collect();
        self.smt.any(&applying)
    }

    pub fn consume_instance(
        &mut self,
        st: &mut State,
        instance: &'a Instance,
        span: Span,
    ) -> Outcome<Term> {
        let (subject, predicate) = (self.subject(st, instance)?, instance.predicate);
        let share_position = self.model.predicates.family_of(predicate).share_parameter;
        let mut arguments = Vec::new();
        for (position, (argument, ty)) in instance
            .arguments
            .iter()
            .zip(self.parameter_types(predicate))
            .enumerate()
        {
            let is_share = share_position == Some(position);
            let is_open = argument
                .as_ref()
                .is_none_or(|argument| match argument.kind {
                    ExprKind::Read(var) => !is_share && st.frame.get(var).is_none(),
                    _ => !self.is_ready(st, Node::Expr(argument)),
                });
            let offer = if is_open && is_share {
                self.half_of_instance(st, predicate, subject)?
            } else {
                None
            };
            arguments.push(match argument {
                Some(argument) if is_share || !is_open => {
                    self.choose_share(st, argument, offer);
                    Some(self.argument(st, argument, ty)?)
                }
                None if is_share => Some(offer.unwrap_or_else(|| {
                    let share = self.small_share(st);
                    self.flexible.push(share);
                    share
                })),
                _ => None,
            });
        }
        let (inner, found) = self.take_arguments(st, instance, subject, &arguments, span)?;
        let (mut parts, exists) = (Vec::new(), self.smt.non_null(subject));
        for ((argument, known), (value, ty)) in instance
            .arguments
            .iter()
            .zip(arguments)
            .zip(found.into_iter().zip(self.parameter_types(predicate)))
        {
            match (argument, known.or(value)) {
                (None, value) => {
                    let value = value.unwrap_or_else(|| self.smt.default_value(sort_of(ty)));
                    parts.push(self.smt.wrap(value));
                }
                (Some(pattern), Some(value)) if known.is_none() => {
                    let is_typed = self.has_type(value, ty);
                    let value = if self.is_evident(st, exists) || self.is_evident(st, is_typed) {
                        value
                    } else {
                        let default = self.smt.default_value(sort_of(ty));
                        self.smt.ite(exists, value, default)
                    };
                    self.match_value(st, pattern, value)?;
                }
                (Some(_), _) => {}
            }
        }
        parts.push(inner);
        Ok(self.smt.tuple(&parts))
    }

    fn half_of_instance(
        &mut self,
        st: &mut State,
        predicate: MemberId,
        subject: Term,
    ) -> Outcome<Option<Term>> {
        let is_held = |this: &mut Self, st: &State, chunk: &Chunk| {
            let parts = [
                this.smt.eq(chunk.subject(), subject),
                this.is_share(chunk.claim.share),
            ];
            parts.iter().all(|&part| this.is_evident(st, part))
        };
        let found = self.find(
            st,
            &Claim::whole(self.resource_of(predicate), subject),
            false,
            is_held,
        )?;
        Ok(found
            .filter(|_| self.bound.is_empty())
            .map(|(_, chunk)| self.half(chunk.claim.share)))
    }

    /// Takes the instance, and gives its snapshot and the arguments that it turned out to have.
    fn take_arguments(
        &mut self,
        st: &mut State,
        instance: &'a Instance,
        subject: Term,
        arguments: &[Option<Term>],
        span: Span,
    ) -> Outcome<(Term, Vec<Option<Term>>)> {
        let predicate = instance.predicate;
        if let Some((body, frame)) = self.always_open(st, predicate, subject, arguments) {
            let (parameters, exists) = (
                &self.program[predicate].parameters,
                self.smt.non_null(subject),
            );
            let mut request = Request {
                arguments: arguments.to_vec(),
                resource: Resource::Layer(predicate),
                subject,
                share: Term::WHOLE,
                span,
            };
            let snapshot =
                self.on_both_sides(st, exists, &mut request, |this, st, request, exists| {
                    let mut frame = frame.clone();
                    if !exists {
                        return Ok(Term::UNIT);
                    }
                    let conditions = this.conditions.take();
                    let snapshot = this.within(st, &mut frame, |this, st| {
                        this.consume_for(st, body, parameters)
                    });
                    this.conditions = conditions;
                    request.arguments = parameters.iter().map(|&var| frame.get(var)).collect();
                    snapshot
                })?;
            return Ok((snapshot, request.arguments));
        }
        let mut request =
            self.request(predicate, subject, arguments.to_vec(), st.frame.scale, span);
        let parts = self.parts_of(st, predicate, Self::viewed_at(st, instance), subject);
        let snapshot = self.take_parts(st, &mut request, &parts)?;
        let family = self.model.predicates.family_of(predicate);
        let own_share = family
            .share_parameter
            .and_then(|position| arguments[position]);
        for (position, ty) in self.parameter_types(predicate).enumerate() {
            if matches!(parts[..], [(Resource::Whole(_), _)])
                && position >= family.arity
                && request.arguments[position].is_none()
            {
                request.arguments[position] =
                    Some(self.added_argument(family, snapshot, position, sort_of(ty)));
            }
            if let (Some(ratio), Some(share), Type::Frac) =
                (request.arguments[position], own_share, ty)
            {
                request.arguments[position] = Some(self.smt.mul(ratio, share));
            }
        }
        Ok((snapshot, request.arguments))
    }

    pub fn take_parts(
        &mut self,
        st: &mut State,
        request: &mut Request,
        parts: &[(Resource, Term)],
    ) -> Outcome<Term> {
        let mut snapshots = Vec::new();
        for &(resource, condition) in parts {
            let arity = self.place_arity(resource);
            request
                .arguments
                .resize(request.arguments.len().max(arity), None);
            let length = if matches!(resource, Resource::Layer(_)) {
                arity
            } else {
                request.arguments.len()
            };
            let mut own = Request {
                resource,
                arguments: request.arguments[..length].to_vec(),
                ..request.clone()
            };
            let take = |this: &mut Self, st: &mut State, own: &mut Request, applies| {
                if applies {
                    this.take_instance(st, own)
                } else {
                    Ok(Term::UNIT)
                }
            };
            snapshots.push(self.on_both_sides(st, condition, &mut own, take)?);
            request.arguments[..length].copy_from_slice(&own.arguments);
        }
        Ok(self.smt.tuple(&snapshots))
    }

    /// The request for a predicate whose only parameter, if any, is its share: `inv`, `state`...
    pub fn plain_request(
        &mut self,
        predicate: MemberId,
        subject: Term,
        share: Term,
        span: Span,
    ) -> Request {
        let arguments = vec![Some(Term::WHOLE); self.program[predicate].parameters.len()];
        Request {
            resource: self.resource_of(predicate),
            subject,
            arguments,
            share,
            span,
        }
    }
}
