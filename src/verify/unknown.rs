//! Calls to code with neither source nor spec.

use super::failure::{Blame, Failure, Outcome};
use super::functions::Call;
use super::operators::Site;
use super::state::{Chunk, Claim, Place, Resource, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code, Diagnostic, Span};
use crate::ir::{MemberKind, Type, UnknownCall, Var};
use crate::smt::{Kind, Sort, Term};

/// What is assumed of an unknown call.
pub fn unknown_call(name: &str) -> String {
    format!("`{name}` keeps no reference to its arguments and touches nothing else")
}

impl<'a> Verifier<'a> {
    pub fn admit_unknown(&mut self, st: &mut State, name: &str, span: Span) -> Outcome<()> {
        if self.model.options.rejects_unknown_calls {
            let error = Diagnostic::error(
                Code::Unsupported,
                span,
                format!("`{name}` has neither source nor spec"),
            )
            .with_help(
                "write a stub for it in a `specs` folder, or set `unknown-calls = \"assume\"`",
            );
            return Err(Failure::error(error, st));
        }
        self.trust(AssumptionKind::UnknownCall, span, unknown_call(name));
        Ok(())
    }

    pub fn call_unknown(
        &mut self,
        st: &mut State,
        target: Option<Var>,
        call: &'a UnknownCall,
        span: Span,
    ) -> Outcome<()> {
        let mut operands = Vec::new();
        for atom in call.receiver.iter().chain(&call.arguments) {
            operands.push((self.atom(st, atom, span)?, self.atom_type(atom)));
        }
        if call.receiver.is_some() && self.smt.sort(operands[0].0) == Sort::REF {
            self.dereference(
                st,
                operands[0].0,
                Site {
                    span,
                    is_code: true,
                },
            )?;
        }
        for &(value, _) in &operands[usize::from(call.receiver.is_some())..] {
            self.hand_to_library(st, value, span)?;
        }
        if call.receiver.is_some() && self.may_run_receiver(st, operands[0].0, &call.name) {
            self.hand_to_library(st, operands[0].0, span)?;
        }
        self.lend_to_unknown(st, &call.name, &operands, call.receiver.is_some(), span)?;
        let Some(target) = target else { return Ok(()) };
        let ty = self.member.type_of(target);
        let value = if call.allocates {
            self.smt.allocate()
        } else {
            self.fresh(sort_of(ty))
        };
        self.assume_type(st, value, ty);
        if call.allocates && self.is_mutable(st, value, ty) {
            let state = self.plain_request(self.model.library.state, value, Term::WHOLE, span);
            self.add_instance(st, &state, None)?;
        }
        self.assign(st, target, value, span)
    }

    /// An unknown method may be an anonymous object's own, or run the object's task as `fork` does.
    fn may_run_receiver(&mut self, st: &State, receiver: Term, name: &str) -> bool {
        if self.smt.sort(receiver) != Sort::REF {
            return false;
        }
        let is_made_here = matches!(self.smt.kind(receiver), Kind::Allocated(_) | Kind::Var(_));
        let model = self.model;
        matches!(name.rsplit('.').next(), Some("fork" | "start"))
            || (is_made_here
                && self
                    .exact_class(st, receiver)
                    .is_some_and(|class| model.is_closure(class)))
    }

    /// A declared method with no body and no contract.
    pub fn perform_unknown(&mut self, st: &mut State, call: &Call) -> Outcome<Term> {
        let callee = &self.program[call.member];
        let receiver = call
            .receiver
            .filter(|_| callee.kind != MemberKind::Constructor);
        let types = callee.parameters.iter().map(|&var| callee.type_of(var));
        let receiver_operand = receiver.map(|receiver| (receiver, callee.type_of(Var::THIS)));
        let operands: Vec<(Term, &Type)> = receiver_operand
            .into_iter()
            .chain(call.arguments.iter().copied().zip(types))
            .collect();
        let deposits = self.deposit_for(st, call, self.call_effects(call), &[])?;
        self.settle_locks(st, &deposits, &[], call.span)?;
        self.lend_to_unknown(
            st,
            &callee.signature,
            &operands,
            receiver.is_some(),
            call.span,
        )?;
        if let (MemberKind::Constructor, Some(object)) = (callee.kind, call.receiver) {
            self.inherit_from_constructor(st, call, object)?;
        }
        Ok(self.arbitrary_result(st, call.member))
    }

    fn is_mutable(&mut self, st: &State, value: Term, ty: &Type) -> bool {
        let mutable = self.model.library.mutable;
        let belongs = self.is_a(value, mutable);
        matches!(*ty, Type::Class(class) if self.model.classes.is_subtype(class, mutable))
            || (value != Term::NULL && self.is_evident(st, belongs))
    }

    fn lend_to_unknown(
        &mut self,
        st: &mut State,
        name: &str,
        operands: &[(Term, &Type)],
        has_receiver: bool,
        span: Span,
    ) -> Outcome<()> {
        if self.member.is_pure {
            return Err(Failure::error(
                self.impure(span, &format!("call `{name}`, which is unknown")),
                st,
            ));
        }
        self.admit_unknown(st, name, span)?;
        for (position, &(value, ty)) in operands.iter().enumerate() {
            if self.smt.sort(value) != Sort::REF {
                continue;
            }
            let tagged = self
                .smt
                .known_tags(st.path, value)
                .into_iter()
                .find_map(|tag| self.model.classes.element_sort(tag));
            let element = if let Type::Array(element) = ty {
                Some(sort_of(element))
            } else {
                tagged
            };
            let (resource, extent) = match element {
                Some(sort) => (Resource::Elements(sort), self.all_indices(st, value)),
                None if self.is_mutable(st, value, ty) => {
                    (self.resource_of(self.model.library.state), Term::TRUE)
                }
                None => continue,
            };
            let (writes, exists) = (
                position == 0 && has_receiver && element.is_none(),
                self.smt.non_null(value),
            );
            let arguments = Vec::from_iter(element.is_none().then_some(Term::WHOLE));
            let place = Place {
                resource,
                subject: value,
                arguments,
            };
            self.when(st, exists, |this, st| {
                this.lend(st, &place, extent, writes, span)
            })
            .blame(|| {
                Diagnostic::error(
                    Code::Permission,
                    span,
                    self.access_headline(&self.quote(span), "call"),
                )
            })?;
        }
        self.fail_abroad(st, span)
    }

    /// Whether some case of the share is more than an unknown fraction.
    fn may_be_whole(&self, share: Term) -> bool {
        let mut may = false;
        self.smt.walk(share, &mut |part| {
            let is_share = self.smt.sort(part) == Sort::REAL;
            may |= is_share && (part == Term::WHOLE || matches!(self.smt.kind(part), Kind::Sum(_)));
            is_share
        });
        may
    }

    /// Needs a share of the contents, or the whole, and forgets them if the whole is held.
    fn lend(
        &mut self,
        st: &mut State,
        place: &Place,
        extent: Term,
        writes: bool,
        span: Span,
    ) -> Outcome<()> {
        let whole = Claim::new(place.clone(), self.smt.ite(extent, Term::WHOLE, Term::NONE));
        let take = |this: &mut Self, st: &mut State| this.take_claim(st, &whole, span);
        match if writes {
            take(self, st)
        } else {
            self.guess_at(st, take)
        } {
            Ok(_) => {
                let value = self.fresh_value(&whole);
                self.add(st, Chunk::new(whole, value));
                return Ok(());
            }
            Err(failure) if writes || failure.is_final() => return Err(failure),
            Err(_) => {}
        }
        let share = self.small_share(st);
        let some = Claim::new(place.clone(), self.smt.ite(extent, share, Term::NONE));
        self.flexible.push(share);
        let value = self.take_claim(st, &some, span);
        self.flexible.pop();
        self.add(st, Chunk::new(some, value?));
        // Parts of an array may be held in full although the array is not.
        for position in 0..st.heap.len() {
            let chunk = st.heap[position].clone();
            let held = self.available(st, &chunk, &whole);
            if matches!(place.resource, Resource::Elements(_)) && self.may_be_whole(held) {
                let (is_whole, unknown) =
                    (self.smt.le(Term::WHOLE, held), self.fresh_value(&whole));
                st.chunks_mut()[position].value = self.smt.ite(is_whole, unknown, chunk.value);
            }
        }
        Ok(())
    }
}
