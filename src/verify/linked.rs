//! Objects that a library links, so that one permission stands for the state of them all:
//!
//! ```java
//! var data = new DataOutputStream(out); // a write to `data` is a write to `out`
//! ```
//!
//! The permission is held under one of their names, and moves to the name by which it is asked for.

use super::failure::{Blame, Outcome};
use super::functions::Call;
use super::predicates::Request;
use super::state::{Chunk, Claim, State};
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic};
use crate::ir::{ClassId, MemberId, MemberKind, Returned, Type};
use crate::smt::{Sort, Term};

impl Verifier<'_> {
    /// For `@View("or itself")`: the operand's position, and the class of the views that it makes.
    pub fn reused_view(&self, method: MemberId) -> Option<(usize, ClassId)> {
        let behaviour = self
            .model
            .behaviour(method)
            .filter(|it| it.may_reuse_view)?;
        let Returned::View(position @ 1..) = behaviour.result else {
            return None;
        };
        Some((position, self.model.library.class("jverify.Unmodifiable")?))
    }

    /// `unmodifiableList` gives back a list that it has made itself. So for such a list the call is
    /// taken for one on its source, whose result may or may not be that list.
    pub fn unwrap_reused(&mut self, st: &mut State, call: &Call) -> Outcome<Option<Call>> {
        let Some((position, marker)) = self.reused_view(call.member) else {
            return Ok(None);
        };
        let mut call = call.clone();
        let argument = call.arguments[position - 1];
        let is_wrapper = self.is_a(argument, marker);
        let source = self.viewed_objects(st, argument)?.get(1).copied();
        Ok(source
            .filter(|_| self.is_evident(st, is_wrapper))
            .map(|source| {
                call.arguments[position - 1] = source;
                call
            }))
    }

    /// Stubs give each view one source, yet two views may be one object, as a `TreeMap` and its tail
    /// share entries. So what `==` says of them must not reach the proof, where it would be absurd.
    pub fn are_two_views(&mut self, st: &State, a: Term, b: Term) -> bool {
        let Some(view) = self.model.library.class("jverify.View") else {
            return false;
        };
        self.smt.sort(a) == Sort::REF
            && self.smt.representative(st.path, a) != self.smt.representative(st.path, b)
            && [a, b].into_iter().all(|object| {
                let mut tags = self.smt.tags_unless_null(st.path, object).into_iter();
                let classes = &self.model.classes;
                tags.any(|tag| {
                    classes
                        .class_of_tag(tag)
                        .is_some_and(|class| classes.is_subtype(class, view))
                })
            })
    }

    /// The call has returned `result`.
    pub fn link_result(&mut self, st: &mut State, call: &Call, result: Term) -> Outcome<()> {
        let Returned::Linked(position) = self.model.returned(call.member) else {
            return Ok(());
        };
        let Some(operand) = self
            .operands_of(call)
            .into_iter()
            .find(|it| it.position == position)
        else {
            return Ok(());
        };
        if matches!(operand.ty, Type::Array(_))
            || self.contents_of(st, operand.value, operand.ty).is_none()
        {
            return Ok(());
        }
        let source = *self
            .viewed_objects(st, operand.value)?
            .last()
            .unwrap_or(&operand.value);
        // A state that is trivial could be moved any number of times.
        let tags = self.smt.tags_unless_null(st.path, source);
        let mut classes = tags
            .into_iter()
            .filter_map(|tag| self.model.classes.class_of_tag(tag));
        if classes.any(|class| {
            self.model.has_no_state(class) || self.model.inherits_state(class) == Some(false)
        }) {
            return Ok(());
        }
        let made = match (self.program[call.member].kind, call.receiver) {
            (MemberKind::Constructor, Some(object)) => {
                // The new object has a state already, which from here on stands for both.
                let whole = Claim::new(self.state_of(source), Term::WHOLE);
                self.take_claim(st, &whole, call.span).blame(|| {
                    Diagnostic::error(
                        Code::Permission,
                        call.span,
                        self.access_headline(&self.quote(call.span), "call"),
                    )
                })?;
                object
            }
            _ => result,
        };
        let source = self.smt.simplify(st.path, source);
        self.linked.push([made, source]);
        Ok(())
    }

    /// The other objects that are linked with this one. On a path where one was never made, its name
    /// stands for nothing else.
    fn linked_with(&mut self, st: &State, object: Term) -> Vec<Term> {
        let (mut group, mut next) = (vec![self.smt.representative(st.path, object)], 0);
        while let Some(&own) = group.get(next) {
            next += 1;
            for pair in self.linked.clone() {
                let pair = pair.map(|side| self.smt.representative(st.path, side));
                let others: Vec<Term> = pair
                    .into_iter()
                    .filter(|other| pair.contains(&own) && !group.contains(other))
                    .collect();
                group.extend(others);
            }
        }
        group.split_off(1)
    }

    /// Moves the state that the request is for from the linked object that has it, if one does.
    pub fn gather_linked(&mut self, st: &mut State, request: &Request) -> Outcome<()> {
        if self.linked.is_empty() || request.resource != self.resource_of(self.model.library.state)
        {
            return Ok(());
        }
        let others = self.linked_with(st, request.subject);
        let links = std::mem::take(&mut self.linked);
        let result = others
            .into_iter()
            .try_for_each(|other| self.move_state(st, other, request));
        self.linked = links;
        result
    }

    fn move_state(&mut self, st: &mut State, from: Term, request: &Request) -> Outcome<()> {
        let heap = st.heap.clone();
        let is_theirs = |chunk: &Chunk| {
            chunk.resource() == request.resource
                && !chunk.claim.is_family
                && self.smt.representative(st.path, chunk.subject()) == from
        };
        let share = match heap.iter().position(is_theirs) {
            Some(position) => st.chunks_mut().remove(position).claim.share,
            // It may lie in a lock's invariant. Null has every state for nothing, which is not to be moved.
            None => {
                let (whole, exists) = (
                    Claim::new(self.state_of(from), Term::WHOLE),
                    self.smt.non_null(from),
                );
                if !self.is_evident(st, exists) {
                    return Ok(());
                }
                match self.guess_at(st, |this, st| this.take_claim(st, &whole, request.span)) {
                    Ok(_) => Term::WHOLE,
                    Err(failure) if failure.is_final() => return Err(failure),
                    Err(_) => return Ok(()),
                }
            }
        };
        let claim = Claim::new(self.state_of(request.subject), share);
        let value = self.fresh_value(&claim);
        self.add(st, Chunk::new(claim, value));
        Ok(())
    }
}
