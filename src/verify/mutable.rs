//! The elements of an array or the state of a library object, where no contract names them.

use super::failure::{Blame, Outcome};
use super::state::{Chunk, Claim, Place, Resource, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code, Diagnostic, Span};
use crate::ir::{Access, Type};
use crate::smt::Term;

/// What is assumed of a value whose class is out of sight, if a library uses it.
pub fn hidden_state(supertype: &str) -> String {
    format!("what is known only as a `{supertype}` is thread-safe, or used by one thread at a time")
}

impl Verifier<'_> {
    pub fn state_of(&self, object: Term) -> Place {
        Place {
            resource: self.resource_of(self.model.library.state),
            subject: object,
            arguments: vec![Term::WHOLE],
        }
    }

    /// The contents of an array or of an object that is known to be mutable, and which indices exist.
    pub fn contents_of(&mut self, st: &mut State, value: Term, ty: &Type) -> Option<(Place, Term)> {
        let tags = self.smt.known_tags(st.path, value);
        let element = match ty {
            Type::Array(element) => Some(sort_of(element)),
            _ => tags
                .iter()
                .find_map(|&tag| self.model.classes.element_sort(tag)),
        };
        if let Some(sort) = element {
            return Some((
                Place::new(Resource::Elements(sort), value),
                self.all_indices(st, value),
            ));
        }
        let (model, mutable) = (self.model, self.model.library.mutable);
        let mut classes = self
            .smt
            .tags_unless_null(st.path, value)
            .into_iter()
            .filter_map(|tag| model.classes.class_of_tag(tag));
        let belongs = self.is_a(value, mutable);
        let is_mutable = model.is_mutable(ty)
            || classes.any(|class| model.classes.is_subtype(class, mutable))
            || self.is_evident(st, belongs);
        (is_mutable && value != Term::NULL).then(|| (self.state_of(value), Term::TRUE))
    }

    /// An object is as mutable under a supertype as under its class.
    pub fn use_contents(
        &mut self,
        st: &mut State,
        value: Term,
        ty: &Type,
        access: Access,
        span: Span,
    ) -> Outcome<()> {
        if access == Access::None {
            return Ok(());
        }
        for object in self.alternatives(st, value) {
            let Some((place, extent)) = self.contents_of(st, object, ty) else {
                continue;
            };
            let parts = [self.smt.eq(value, object), self.smt.non_null(object)];
            let is_it = self.smt.all(&parts);
            self.when(st, is_it, |this, st| {
                this.lend(st, &place, extent, access, span)
            })
            .blame(|| {
                Diagnostic::error(
                    Code::Permission,
                    span,
                    self.access_headline(&self.quote(span), "call"),
                )
            })?;
        }
        Ok(())
    }

    /// A value that is known only as a `CharSequence` may be a `StringBuilder`. For a method's
    /// parameter the callers answer, unless a library may be one. A mere `Object` counts only if `is_any_listed`.
    pub fn trust_hidden_state(
        &mut self,
        st: &mut State,
        value: Term,
        is_any_listed: bool,
        span: Span,
    ) {
        let model = self.model;
        let is_callback = model.is_closure(self.member.class)
            || self.member.overrides.iter().any(|&id| model.is_library(id));
        for object in self.alternatives(st, value) {
            let is_callers = self.entry.arguments.contains(&object) && !is_callback;
            if self.contents_of(st, object, &Type::Unknown).is_some() {
                continue;
            }
            let class = self.known_class(st, object).unwrap_or(model.library.object);
            let is_listed = is_any_listed || class != model.library.object;
            if is_listed
                && !is_callers
                && model.hides_state(class)
                && self.exact_class(st, object).is_none()
            {
                let name = &self.program[class].name;
                self.trust(AssumptionKind::UnknownCall, span, hidden_state(name));
            }
        }
    }

    /// An `Iterable` that is no collection may have any iterator, which the library runs unchecked.
    pub fn trust_iterator(&mut self, st: &mut State, value: Term, ty: &Type, span: Span) {
        let is_iterable = self
            .model
            .library
            .class("java.lang.Iterable")
            .is_some_and(|it| *ty == Type::Class(it));
        if is_iterable && self.contents_of(st, value, ty).is_none() {
            let message = "the iterator of an `Iterable` that is no collection uses nothing that another thread does";
            self.trust(AssumptionKind::Trusted, span, message.to_owned());
        }
    }

    /// Whether it is known to be a `WeakHashMap` or the like, or a view of one.
    pub fn writes_when_read(&mut self, st: &mut State, value: Term) -> Outcome<bool> {
        let Some(marker) = self.model.library.class("jverify.WritesWhenRead") else {
            return Ok(false);
        };
        let classes = &self.model.classes;
        Ok(self.viewed_objects(st, value)?.into_iter().any(|object| {
            self.known_class(st, object)
                .is_some_and(|class| classes.is_subtype(class, marker))
        }))
    }

    pub fn take_some(
        &mut self,
        st: &mut State,
        place: &Place,
        extent: Term,
        span: Span,
    ) -> Outcome<Chunk> {
        let share = self.small_share(st);
        let some = Claim::new(place.clone(), self.smt.ite(extent, share, Term::NONE));
        self.flexible.push(share);
        let value = self.take_claim(st, &some, span);
        self.flexible.pop();
        Ok(Chunk::new(some, value?))
    }

    fn lend(
        &mut self,
        st: &mut State,
        place: &Place,
        extent: Term,
        access: Access,
        span: Span,
    ) -> Outcome<()> {
        if access == Access::Read {
            return self
                .take_some(&mut st.clone(), place, extent, span)
                .map(drop);
        }
        let whole = Claim::new(place.clone(), self.smt.ite(extent, Term::WHOLE, Term::NONE));
        self.take_claim(st, &whole, span)?;
        if access == Access::Write {
            let value = self.fresh_value(&whole);
            self.add(st, Chunk::new(whole, value));
        }
        Ok(())
    }

    /// Gives the whole of an object's contents, if it is known to have any.
    pub fn grant_contents(&mut self, st: &mut State, value: Term, ty: &Type) {
        if let Some((place, extent)) = self.contents_of(st, value, ty) {
            let exists = self.smt.non_null(value);
            let extent = self.smt.and(exists, extent);
            let share = self.smt.ite(extent, Term::WHOLE, Term::NONE);
            let claim = Claim::new(place, self.smt.simplify(st.path, share));
            let value = self.fresh_value(&claim);
            self.add(st, Chunk::new(claim, value));
        }
    }
}
