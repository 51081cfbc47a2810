//! Predicate instances, and how they open: (Open/Close), (Dynamic Type),
//! (Known Type), (Missing Parameters) and (Null Receiver).

use std::rc::Rc;

use super::failure::{Cause, Failure, Outcome};
use super::model::{Content, Family, FamilyId};
use super::state::{Chunk, Claim, Frame, Heap, Lineage, Place, Resource, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::Span;
use crate::facts::Origin;
use crate::ir::{ClassId, MemberId, MemberKind, Type, Visibility};
use crate::limit::Cutoff;
use crate::smt::{Hierarchy, Sort, Symbol, Term};

/// An object that may have more layers than this is not looked into.
const MAX_LAYERS: Cutoff = 24;
/// A family with more layers than this has snapshots that only the solver can compare.
pub const MAX_TUPLE: Cutoff = 48;

/// An instance to close or take. A group's share is not among the arguments, where it stands as 1,
/// and its other fractions are kept as multiples of that share.
#[derive(Clone)]
pub struct Request {
    pub resource: Resource,
    pub subject: Term,
    /// `None` where any value will do.
    pub arguments: Vec<Option<Term>>,
    pub share: Term,
    pub span: Span,
}

impl<'a> Verifier<'a> {
    pub fn family(&self, resource: Resource) -> Option<&'a Family> {
        match resource {
            Resource::Whole(id) => Some(self.model.predicates.family(id)),
            Resource::Layer(layer) => Some(self.model.predicates.family_of(layer)),
            _ => None,
        }
    }

    /// The predicate at its object's own class.
    pub fn resource_of(&self, declaration: MemberId) -> Resource {
        let id = self.model.predicates.id_of(declaration);
        if self.model.predicates.family(id).is_simple {
            Resource::Layer(declaration)
        } else {
            Resource::Whole(id)
        }
    }

    pub fn parameter_types(
        &self,
        declaration: MemberId,
    ) -> impl Iterator<Item = &'a Type> + use<'a> {
        let member = &self.program[declaration];
        member.parameters.iter().map(|&var| member.type_of(var))
    }

    pub fn is_visible(&self, layer: MemberId) -> bool {
        let (declared, here) = (&self.program[layer], self.member.class);
        let outermost = |class: ClassId| {
            std::iter::successors(Some(class), |&class| self.program[class].outer).last()
        };
        let is_neighbour = self.program[declared.class].package == self.program[here].package;
        // A lock's invariant goes to whoever takes the lock.
        let is_protocol = !matches!(declared.kind, MemberKind::Predicate { .. });
        self.sees_all
            || is_protocol
            || match declared.visibility {
                Visibility::Public => true,
                Visibility::Protected => {
                    is_neighbour || self.model.classes.is_subtype(here, declared.class)
                }
                Visibility::Package => is_neighbour,
                Visibility::Private => outermost(declared.class) == outermost(here),
            }
    }

    /// Fails if the definition has an error, or could stop holding when the lockset changes.
    pub fn rely_on_layer(&self, st: &State, layer: MemberId) -> Outcome<()> {
        if [Content::Held, Content::Lockset]
            .iter()
            .any(|&content| self.model.predicates.layer_holds(layer, content))
        {
            return Err(Failure::new(
                Cause::Blocked(layer),
                self.member.name_span,
                st,
            ));
        }
        self.rely_on(st, layer)
    }

    /// Whether the layer is part of the predicate on this object, which is not null.
    pub fn applies(&mut self, st: &State, layer: MemberId, subject: Term) -> Term {
        let (member, model) = (&self.program[layer], self.model);
        let mut parts = Vec::new();
        match member.kind {
            MemberKind::ClassInvariant => {
                let class = self.class_object(member.class);
                return self.smt.eq(subject, class);
            }
            MemberKind::Guards(field) => {
                let classes: Vec<Term> = (model.origins(field).iter())
                    .map(|origin| {
                        if let Origin::New(ty, _) = origin {
                            self.is_exactly(subject, ty)
                        } else {
                            Term::TRUE
                        }
                    })
                    .collect();
                let is_of_class = if classes.is_empty() {
                    Term::TRUE
                } else {
                    self.smt.any(&classes)
                };
                let (is_home, owner) = self.home(subject, field);
                parts.extend([is_home, is_of_class]);
                if member.class != self.program[field].class {
                    parts.push(self.is_a(owner, member.class));
                }
            }
            _ if member.is_static => return Term::TRUE,
            _ => parts.push(self.is_a(subject, member.class)),
        }
        // What a factory calls `Shared` is of a class of the JDK's own, which has no other state.
        if let Some(shared) = model
            .library
            .shared
            .filter(|&shared| shared != member.class)
            && model.predicates.id_of(layer) == model.predicates.id_of(model.library.state)
        {
            let is_shared = self.is_a(subject, shared);
            if self.smt.glance(st.path, is_shared) == Some(true) {
                return Term::FALSE;
            }
        }
        // Nor is a thread-safe class a view of anything, whatever extends it.
        if model
            .library
            .view_source
            .is_some_and(|source| self.program[source].class == member.class)
        {
            let tags = self.smt.known_tags(st.path, subject);
            if tags
                .into_iter()
                .filter_map(|tag| model.classes.class_of_tag(tag))
                .any(|class| model.has_no_state(class))
            {
                return Term::FALSE;
            }
        }
        let mut exceptions: Vec<ClassId> = Vec::new();
        if layer == model.library.state {
            // A source class has the library's state only if it extends a library class that has.
            let classes = self
                .smt
                .known_tags(st.path, subject)
                .into_iter()
                .filter_map(|tag| model.classes.class_of_tag(tag));
            match classes
                .filter_map(|class| model.inherits_state(class))
                .next()
            {
                Some(false) => return Term::FALSE,
                Some(true) => {}
                None => parts.push(self.smt.app(Symbol("has_state", 0), &[subject], Sort::BOOL)),
            }
        }
        if member.formula().is_none() {
            // An abstract predicate stands for whatever a class defines it as.
            let others = model
                .predicates
                .family_of(layer)
                .declarations
                .iter()
                .map(|&id| &self.program[id]);
            let definitions = others.filter(|other| {
                other.formula().is_some() && matches!(other.kind, MemberKind::Predicate { .. })
            });
            exceptions.extend(
                definitions
                    .map(|other| other.class)
                    .filter(|&class| !model.classes.is_subtype(member.class, class)),
            );
        } else if member.class == model.library.thread {
            if model.predicates.family_of(layer).layers == [layer] {
                return Term::FALSE;
            }
            exceptions.extend(
                model
                    .overriders(model.library.thread_run)
                    .iter()
                    .map(|&(class, _)| class),
            );
        }
        for class in exceptions {
            let belongs = self.is_a(subject, class);
            parts.push(self.smt.not(belongs));
        }
        self.smt.all(&parts)
    }

    pub fn plainly_applies(&mut self, st: &State, layer: MemberId, subject: Term) -> bool {
        let (member, classes) = (&self.program[layer], &self.model.classes);
        if matches!(member.kind, MemberKind::Predicate { .. }) && !member.is_static {
            let own = classes.class_tag(member.class);
            if self.smt.as_ite(subject).is_some() {
                let belongs = self.smt.is(subject, own);
                return self.smt.glance(st.path, belongs) != Some(false);
            }
            return member.class == self.model.library.object
                || self
                    .smt
                    .known_tags(st.path, subject)
                    .into_iter()
                    .any(|tag| classes.implies(tag, own));
        }
        let applies = self.applies(st, layer, subject);
        self.is_evident(st, applies)
    }

    /// The layers that the object may have: their positions, and when they apply.
    pub fn layers(
        &mut self,
        st: &State,
        id: FamilyId,
        subject: Term,
    ) -> Vec<(usize, MemberId, Term)> {
        self.first_layers(st, id, subject, usize::MAX)
    }

    pub fn first_layers(
        &mut self,
        st: &State,
        id: FamilyId,
        subject: Term,
        count: usize,
    ) -> Vec<(usize, MemberId, Term)> {
        let (tags, classes) = (self.smt.known_tags(st.path, subject), &self.model.classes);
        let mut layers = Vec::new();
        for (position, &layer) in self.model.predicates.family(id).layers.iter().enumerate() {
            let member = &self.program[layer];
            let class = match member.kind {
                MemberKind::Predicate { .. } if !member.is_static => Some(member.class),
                MemberKind::ClassInvariant => self.model.library.class("java.lang.Class"),
                _ => None,
            };
            if class.is_some_and(|class| {
                tags.iter()
                    .any(|&tag| classes.excludes(tag, classes.class_tag(class)))
            }) {
                continue;
            }
            let condition = self.applies(st, layer, subject);
            match self.smt.glance(st.path, condition) {
                Some(false) => {}
                Some(true) => layers.push((position, layer, Term::TRUE)),
                None => layers.push((position, layer, condition)),
            }
            if layers.len() == count {
                break;
            }
        }
        layers
    }

    /// A whole predicate's snapshot has a part for each layer, then one for each added parameter.
    pub fn snapshot_width(family: &Family) -> usize {
        family.layers.len() + family.width - family.arity
    }

    pub fn added_argument(
        &mut self,
        family: &Family,
        snapshot: Term,
        position: usize,
        sort: Sort,
    ) -> Term {
        let part = self.smt.part(
            snapshot,
            family.layers.len() + position - family.arity,
            Self::snapshot_width(family),
        );
        self.smt.unwrap(part, sort)
    }

    /// What is inside an instance, with the facts that it brings. `None` if it cannot be opened here.
    pub fn unfold(&mut self, st: &mut State, chunk: &Chunk) -> Outcome<Option<Heap>> {
        match chunk.resource() {
            Resource::Layer(layer)
                if self.is_visible(layer) && self.program[layer].formula().is_some() =>
            {
                self.rely_on_layer(st, layer)?
            }
            Resource::Whole(_) => {}
            _ => return Ok(None),
        }
        if let Some((_, inner)) = self
            .unfoldings
            .get(chunk)
            .filter(|(path, _)| self.smt.descends_from(st.path, *path))
        {
            return Ok(Some(inner.clone()));
        }
        self.spend(st)?;
        let mut inner = match chunk.resource() {
            Resource::Layer(layer) => self.unfold_layer(st, chunk, layer)?,
            Resource::Whole(id) => {
                let layers = self.layers(st, id, chunk.subject());
                if layers
                    .iter()
                    .filter(|&&(_, _, condition)| condition != Term::TRUE)
                    .count()
                    > MAX_LAYERS
                {
                    return Ok(None);
                }
                self.unfold_whole(st, chunk, self.model.predicates.family(id), &layers)
            }
            _ => return Ok(None),
        };
        let is_definition = matches!(chunk.resource(), Resource::Layer(_));
        let lineage = chunk.lineage.map(|lineage| Lineage {
            is_inner: lineage.is_inner || is_definition,
            ..lineage
        });
        if lineage.is_some() {
            Rc::make_mut(&mut inner)
                .iter_mut()
                .for_each(|chunk| chunk.lineage = lineage);
        }
        self.unfoldings
            .insert(chunk.clone(), (st.path, inner.clone()));
        Ok(Some(inner))
    }

    fn unfold_whole(
        &mut self,
        st: &mut State,
        chunk: &Chunk,
        family: &Family,
        layers: &[(usize, MemberId, Term)],
    ) -> Heap {
        let (width, is_held) = (
            Self::snapshot_width(family),
            self.smt.positive(chunk.claim.share),
        );
        let (mut inner, mut is_used) = (Vec::new(), vec![Term::FALSE; width]);
        for &(position, layer, condition) in layers {
            let mut arguments = chunk.claim.place.arguments.clone();
            for (at, ty) in self.parameter_types(layer).enumerate().skip(family.arity) {
                arguments.push(self.added_argument(family, chunk.value, at, sort_of(ty)));
                let slot = &mut is_used[family.layers.len() + at - family.arity];
                *slot = self.smt.or(*slot, condition);
            }
            is_used[position] = condition;
            let place = Place {
                resource: Resource::Layer(layer),
                subject: chunk.subject(),
                arguments,
            };
            let claim = Claim::new(
                place,
                self.smt.ite(condition, chunk.claim.share, Term::NONE),
            );
            inner.push(Chunk::new(
                claim,
                self.smt.part(chunk.value, position, width),
            ));
        }
        for (position, is_used) in is_used
            .into_iter()
            .enumerate()
            .take(family.layers.len())
            .filter(|_| width <= MAX_TUPLE)
        {
            let (part, is_unused) = (
                self.smt.part(chunk.value, position, width),
                self.smt.not(is_used),
            );
            let (applies, is_empty) = (
                self.smt.and(is_held, is_unused),
                self.smt.eq(part, Term::UNIT),
            );
            self.assume_if(st, applies, is_empty);
        }
        Rc::new(inner)
    }

    /// The frame of a layer's definition.
    pub fn layer_frame(
        &mut self,
        st: &mut State,
        layer: MemberId,
        request: &Request,
    ) -> Outcome<Frame> {
        let member = &self.program[layer];
        let receiver = match member.kind {
            MemberKind::Guards(field) if !self.program[field].is_static => {
                let owner = self.home(request.subject, field).1;
                let owner = self.smt.representative(st.path, owner);
                let held = self.raw_field(owner, field);
                let facts = [
                    self.smt.non_null(owner),
                    self.is_a(owner, member.class),
                    self.smt.eq(held, request.subject),
                ];
                let fact = self.smt.all(&facts);
                self.assume(st, fact);
                owner
            }
            _ => request.subject,
        };
        let (mut frame, share) = (
            self.frame(layer, Some(receiver), &[]),
            self.smt.simplify(st.path, request.share),
        );
        let is_group = self
            .model
            .predicates
            .family_of(layer)
            .share_parameter
            .is_some();
        for (&var, &argument) in member.parameters.iter().zip(&request.arguments) {
            let is_scaled = is_group && *member.type_of(var) == Type::Frac;
            frame.set(
                var,
                argument.map(|value| {
                    if is_scaled {
                        self.smt.mul(value, share)
                    } else {
                        value
                    }
                }),
            );
        }
        if !is_group {
            frame.scale = share;
        }
        Ok(frame)
    }

    fn unfold_layer(&mut self, st: &mut State, chunk: &Chunk, layer: MemberId) -> Outcome<Heap> {
        let (member, claim) = (&self.program[layer], &chunk.claim);
        let Some(body) = member.formula() else {
            return Ok(Heap::default());
        };
        let arguments = claim.place.arguments.iter().copied().map(Some).collect();
        let request = Request {
            resource: chunk.resource(),
            subject: chunk.subject(),
            arguments,
            share: claim.share,
            span: body.span,
        };
        let (mut inside, is_held) = (
            State {
                heap: Heap::default(),
                ..st.clone()
            },
            self.smt.positive(claim.share),
        );
        let (demands, conditions) = (self.demands.take(), self.conditions.take());
        let was_entering = std::mem::take(&mut self.is_entering);
        let result = self.when(&mut inside, is_held, |this, st| {
            let exists = this.smt.non_null(request.subject);
            this.assume(st, exists);
            let mut frame = this.layer_frame(st, layer, &request)?;
            this.within(st, &mut frame, |this, st| {
                // Merged instances of a group may add up to more than one.
                let may_exceed = this.is_regular(chunk.resource())
                    && this
                        .family(chunk.resource())
                        .is_some_and(|family| family.share_parameter.is_some());
                for &var in member
                    .parameters
                    .iter()
                    .filter(|&&var| *member.type_of(var) != Type::Frac || !may_exceed)
                {
                    this.assume_declared(st, var)?;
                }
                this.produce_from(st, body, Some(chunk.value))
            })
        });
        (self.demands, self.conditions, self.is_entering) = (demands, conditions, was_entering);
        result?;
        st.path = inside.path;
        Ok(inside.heap)
    }

    pub fn open(&mut self, st: &mut State, position: usize) -> Outcome<bool> {
        let chunk = st.heap[position].clone();
        let Some(inner) = self.unfold(st, &chunk)? else {
            return Ok(false);
        };
        st.chunks_mut().remove(position);
        for part in inner.iter() {
            self.add(st, part.clone());
        }
        if !st.opened.contains(&chunk.claim) {
            Rc::make_mut(&mut st.opened).push(chunk.claim);
        }
        Ok(true)
    }
}
