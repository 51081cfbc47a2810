//! The contents of fields that inference has given a keeper.

use super::explain::Name;
use super::failure::{Blame, Outcome};
use super::state::{Chunk, Claim, Place, Resource, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{ClassKind, Contents, FieldId, Holding, Keeper, MemberKind, Type, Visibility};
use crate::smt::Term;

impl Verifier<'_> {
    fn contents_claim(
        &mut self,
        st: &mut State,
        field: FieldId,
        holding: Holding,
        object: Term,
        share: Term,
    ) -> Claim {
        let exists = self.smt.non_null(object);
        let (place, extent) = match (holding, &self.program[field].ty) {
            (Holding::Predicate(predicate), _) => (
                Place {
                    resource: self.resource_of(predicate),
                    subject: object,
                    arguments: vec![Term::WHOLE],
                },
                Term::TRUE,
            ),
            (Holding::Elements, ty) => {
                let element = if let Type::Array(element) = ty {
                    element
                } else {
                    &Type::Unknown
                };
                (
                    Place::new(Resource::Elements(sort_of(element)), object),
                    self.all_indices(st, object),
                )
            }
        };
        let share = self.smt.ite(extent, share, Term::NONE);
        let share = self.smt.ite(exists, share, Term::NONE);
        Claim::new(place, self.smt.simplify(st.path, share))
    }

    fn take_some_contents(
        &mut self,
        st: &mut State,
        field: FieldId,
        holding: Holding,
        object: Term,
        span: Span,
    ) -> Outcome<()> {
        let share = self.small_share(st);
        let claim = self.contents_claim(st, field, holding, object, share);
        self.flexible.push(share);
        let result = self.take_claim(st, &claim, span);
        self.flexible.pop();
        result.map(drop)
    }

    fn published(&self, field: FieldId) -> Option<Holding> {
        let contents = self.program[field].contents.filter(|contents| {
            contents.keeper == Keeper::Everyone && self.model.is_constant(field)
        })?;
        let is_divisible = match contents.holding {
            Holding::Predicate(id) => {
                self.model
                    .predicates
                    .family_of(id)
                    .share_parameter
                    .is_some()
                    && self.is_regular(self.resource_of(id))
            }
            Holding::Elements => true,
        };
        is_divisible.then_some(contents.holding)
    }

    /// Construction gives up a share of these contents for good, so that none can write them again.
    pub fn publish(&mut self, st: &mut State, holder: Term, span: Span) -> Outcome<()> {
        let is_static = self.member.kind == MemberKind::StaticInitializer;
        for &field in self.program[self.member.class]
            .fields
            .iter()
            .filter(|&&field| self.program[field].is_static == is_static)
        {
            let Some(holding) = self
                .published(field)
                .filter(|_| !self.model.delegates(self.id))
            else {
                continue;
            };
            let object = self.constant_field(st, holder, field)?;
            self.take_some_contents(st, field, holding, object, span).blame(|| {
                let message = format!("every thread may read the contents of `{}`, but here another may still write them", self.program[field].name);
                Diagnostic::error(Code::Permission, span, message).with_help("store a copy")
            })?;
        }
        Ok(())
    }

    /// Any reader may draw on the share that construction gave up.
    pub fn draw_published(
        &mut self,
        st: &mut State,
        holder: Term,
        field: FieldId,
        object: Term,
    ) -> Outcome<()> {
        let Some(holding) = self.published(field) else {
            return Ok(());
        };
        let is_own = self.program[field].class == self.member.class;
        let is_unfinished = match self.member.kind {
            MemberKind::StaticInitializer => is_own && self.program[field].is_static,
            MemberKind::Constructor => {
                is_own && self.entry.receiver == Some(holder) && !self.model.delegates(self.id)
            }
            _ => false,
        };
        let share = self.small_share(st);
        let claim = self.contents_claim(st, field, holding, object, share);
        if !is_unfinished
            && !st
                .heap
                .iter()
                .any(|chunk| chunk.claim.place == claim.place && self.drawn.contains(&chunk.value))
        {
            let value = self.fresh_value(&claim);
            self.drawn.push(value);
            self.add(st, Chunk::new(claim, value));
        }
        Ok(())
    }

    /// The field of a lock's that the object, or what it is a view of, was read from.
    fn kept_by_lock(
        &mut self,
        st: &mut State,
        object: Term,
    ) -> Outcome<Option<(FieldId, Holding, Term)>> {
        for object in self.viewed_objects(st, object)? {
            let names = [object, self.smt.representative(st.path, object)];
            for link in names.iter().filter_map(|name| self.links.get(name)) {
                if let Name::Field(_, field) = *link
                    && let Some(Contents {
                        holding,
                        keeper: Keeper::Lock { is_written: true },
                    }) = self.program[field].contents
                {
                    return Ok(Some((field, holding, object)));
                }
            }
        }
        Ok(None)
    }

    fn leak(&self, field: FieldId, span: Span) -> Diagnostic {
        let name = &self.program[field].name;
        let message = format!(
            "this hands out the contents of `{name}`, which a lock guards, to code that does not hold the lock"
        );
        Diagnostic::error(Code::Escape, span, message)
            .with_help("hand out a copy that is made under the lock")
    }

    /// Why a lock may not get its contents back: they, or a view of them, have been stored elsewhere.
    pub fn stored_leak(&mut self, st: &mut State) -> Outcome<Option<Diagnostic>> {
        for (value, span) in st.stored.clone() {
            if let Some((field, ..)) = self.kept_by_lock(st, value)? {
                return Ok(Some(self.leak(field, span)));
            }
        }
        Ok(None)
    }

    fn is_view(&mut self, st: &mut State, value: Term) -> Outcome<bool> {
        Ok(self.smt.sort(value) == crate::smt::Sort::REF
            && self.viewed_objects(st, value)?.len() > 1)
    }

    /// Whatever a method hands out must not be something that a lock still keeps.
    pub fn refuse_leaks(&mut self, st: &mut State, result: Term, span: Span) -> Outcome<()> {
        let member = self.member;
        let is_exposed = member.visibility != Visibility::Private
            && member.guarded_by.is_none()
            && (self.program[member.class].kind != ClassKind::Lambda
                || self.is_view(st, result)?);
        if member.contract.is_some() || member.kind != MemberKind::Method || !is_exposed {
            return Ok(());
        }
        for (value, span) in st.stored.clone().into_iter().chain([(result, span)]) {
            for object in self.alternatives(st, value) {
                let Some((field, holding, kept)) = self.kept_by_lock(st, object)? else {
                    continue;
                };
                let is_it = self.smt.eq(value, object);
                let still_held = |this: &mut Self, st: &mut State| {
                    this.when(st, is_it, |this, st| {
                        this.take_some_contents(st, field, holding, kept, span)
                    })
                };
                self.guess_at(&mut st.clone(), still_held)
                    .map_err(|mut failure| {
                        failure.cause = super::failure::Cause::Stated;
                        failure.blamed(self.leak(field, span))
                    })?;
            }
        }
        Ok(())
    }
}
