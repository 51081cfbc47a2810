//! (Call): giving a callee its precondition, and taking its postcondition or an exception.

use std::rc::Rc;

use super::dispatch::Target;
use super::failure::{Cause, Failure, Outcome};
use super::functions::Call;
use super::loans::Deal;
use super::locks::Deposit;
use super::operators::Site;
use super::state::{Departure, Frame, Resource, State};
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code, Diagnostic, Span};
use crate::ir::{
    Atom, Body, ClassKind, Contract, Formula, Inferred, Invocation, MemberId, MemberKind, Type, Var,
};
use crate::smt::{Sort, Term};

/// What callers know of a member.
#[derive(Clone, Copy)]
pub enum Spec<'a> {
    Written(&'a Contract),
    Library(&'a Contract),
    Inferred(&'a Inferred),
}

impl<'a> Spec<'a> {
    pub fn contract(self) -> &'a Contract {
        match self {
            Spec::Written(contract) | Spec::Library(contract) => contract,
            Spec::Inferred(inferred) => &inferred.contract,
        }
    }

    /// What comes back at any throw: of a library member, its `context` clauses.
    pub fn kept(self) -> Vec<&'a Formula> {
        match self {
            Spec::Written(_) => Vec::new(),
            Spec::Inferred(inferred) => inferred.kept.conjuncts(),
            Spec::Library(contract) => {
                let required = contract.requires.conjuncts();
                let mut kept = contract.ensures.conjuncts();
                kept.retain(|part| {
                    !part.is_pure() && required.iter().any(|other| other.span == part.span)
                });
                kept
            }
        }
    }
}

/// A call whose precondition has been handed over.
#[derive(Clone)]
pub struct Pending<'a> {
    pub call: Call,
    pub spec: Spec<'a>,
    pub deal: Rc<Deal<'a>>,
    pub frame: Frame,
}

impl<'a> Verifier<'a> {
    pub fn operands(
        &mut self,
        st: &mut State,
        call: &'a Invocation<Atom>,
        span: Span,
    ) -> Outcome<Call> {
        let receiver = call
            .receiver
            .as_ref()
            .filter(|_| !self.program[call.member].is_static);
        let receiver = receiver
            .map(|receiver| self.atom(st, receiver, span))
            .transpose()?;
        let arguments = self.atoms(st, &call.arguments, span)?;
        st.frame.is_checked = true;
        let givens = self.evaluate_givens(st, &call.givens);
        st.frame.is_checked = false;
        Ok(Call {
            member: call.member,
            receiver,
            arguments,
            is_direct: call.is_direct,
            givens: givens?,
            span,
        })
    }

    pub fn call(
        &mut self,
        st: &mut State,
        target: Option<Var>,
        invocation: &'a Invocation<Atom>,
        span: Span,
    ) -> Outcome<()> {
        let call = self.operands(st, invocation, span)?;
        call.receiver.iter().try_for_each(|&receiver| {
            self.dereference(
                st,
                receiver,
                Site {
                    span,
                    is_code: true,
                },
            )
        })?;
        self.throw_catchable(st, span);
        let value = self.invoke(st, &call, &invocation.yields)?;
        if !self.model.is_library(call.member) {
            self.throw_catchable(st, span);
        }
        if self.model.is_library(call.member)
            && self
                .model
                .classes
                .is_subtype(self.program[call.member].class, self.model.library.mutable)
        {
            self.elements.insert(value);
        }
        target.map_or(Ok(()), |target| self.assign(st, target, value, span))
    }

    /// A virtual call. Gives the result, or `UNIT`.
    pub fn invoke(
        &mut self,
        st: &mut State,
        call: &Call,
        yields: &[(usize, Var)],
    ) -> Outcome<Term> {
        let is_void = self.program[call.member].result.is_none();
        self.dispatched(st, call, &mut |this, st, target| {
            let value = match target {
                Target::One(own) => this.perform(
                    st,
                    own,
                    if own.member == call.member {
                        yields
                    } else {
                        &[]
                    },
                )?,
                Target::Undemanding(members) => this.perform_any(st, call, Some(members))?,
                Target::Anyone => this.perform_any(st, call, None)?,
            };
            Ok(if is_void { Term::UNIT } else { value })
        })
    }

    /// `None` for code that is unknown.
    pub fn spec_of(&self, st: &State, id: MemberId) -> Outcome<Option<Spec<'a>>> {
        self.rely_on(st, id)?;
        let member = &self.program[id];
        Ok(match (&member.contract, self.summaries.contract(id)) {
            (Some(contract), _) if self.model.is_library(id) => Some(Spec::Library(contract)),
            (Some(contract), _) => Some(Spec::Written(contract)),
            (None, Some(inferred)) => Some(Spec::Inferred(inferred)),
            (None, None) if matches!(member.body, Body::None) && !member.has_errors() => None,
            (None, None) => {
                return Err(Failure::new(Cause::Blocked(id), self.member.name_span, st));
            }
        })
    }

    /// A call of exactly this member's contract.
    pub fn perform(
        &mut self,
        st: &mut State,
        call: &Call,
        yields: &[(usize, Var)],
    ) -> Outcome<Term> {
        let callee = &self.program[call.member];
        let is_function =
            callee.result.is_some() && (callee.is_pure || callee.kind == MemberKind::Function);
        if self.member.is_pure
            && !callee.is_pure
            && !matches!(callee.kind, MemberKind::Function | MemberKind::GhostMethod)
        {
            return Err(Failure::error(
                self.impure(
                    call.span,
                    &format!("call `{}`, which is not pure", callee.signature),
                ),
                st,
            ));
        }
        let unwrapped = self.unwrap_reused(st, call)?;
        let call = unwrapped.as_ref().unwrap_or(call);
        self.pass_operands(st, call)?;

        if let Some(intrinsic) = self.model.intrinsic(call.member) {
            return self.perform_intrinsic(st, call, intrinsic);
        }
        let Some(spec) = self.spec_of(st, call.member)? else {
            let value = self.perform_unknown(st, call)?;
            return self.end_call(st, call, value);
        };
        self.note_trust(st, call)?;
        if is_function {
            return self.perform_function(st, call, spec);
        }
        let (before, withdrawn) = (st.heap.clone(), self.withdraw(st, call, spec.contract())?);
        let deal = self.deal_for(st, call, spec);
        let mut pending = self.begin(st, call, spec, deal)?;
        let deposits = self.deposit(st, &mut pending)?;
        st.record(Departure::Call, call.span, before);
        let mark = self.journal.mark();
        self.run_callbacks(st, call)?;
        self.raise(st, &mut pending, mark)?;
        self.on_throws(mark, |this, st| {
            this.settle_locks(st, &deposits, &withdrawn, call.span)
        })?;
        let value = self.finish(st, &mut pending)?;
        self.settle_locks(st, &deposits, &withdrawn, call.span)?;
        let value = self.end_call(st, call, value)?;
        for &(position, var) in yields {
            let yielded = pending.frame.get(spec.contract().yields[position]);
            yielded
                .into_iter()
                .try_for_each(|value| self.assign(st, var, value, call.span))?;
        }
        Ok(value)
    }

    fn end_call(&mut self, st: &mut State, call: &Call, result: Term) -> Outcome<Term> {
        self.grant_result_cursor(st, call, result)?;
        let Some(behaviour) = self.model.behaviour(call.member) else {
            return Ok(result);
        };
        self.link_result(st, call, result)?;
        if self.program[call.member].kind == MemberKind::Constructor && call.is_direct {
            self.run_constructor_overrides(st, call)?;
        }
        if behaviour.runs_batch() {
            self.end_batch(st, behaviour, call.span)?;
        }
        Ok(result)
    }

    fn note_trust(&mut self, st: &mut State, call: &Call) -> Outcome<()> {
        let (callee, library) = (&self.program[call.member], &self.model.library);
        if self.model.has_written_contracts
            && self
                .model
                .behaviour(call.member)
                .is_some_and(|it| it.may_throw)
        {
            let message = format!(
                "`{}` throws no exception that it does not declare",
                callee.signature
            );
            self.trust(AssumptionKind::Trusted, call.span, message);
        }
        if callee.is_trusted && !self.model.is_library(call.member) {
            self.trust(
                AssumptionKind::Trusted,
                callee.name_span,
                format!("`{}` meets its contract", callee.signature),
            );
        }
        let may_be_mutable = |field: &crate::ir::FieldId| match self.program[*field].ty {
            Type::Class(class) => {
                !self.program[class].is_library
                    || !self.program[class].is_final
                    || self.model.classes.is_subtype(class, library.mutable)
            }
            _ => false,
        };
        let class = &self.program[callee.class];
        if callee.is_implicit
            && callee.code().is_empty()
            && !callee.is_static
            && class.fields.iter().any(may_be_mutable)
        {
            self.trust(
                AssumptionKind::Trusted,
                class.span,
                format!(
                    "`{}` needs no permission on the record's components",
                    callee.signature
                ),
            );
        }
        // These contracts speak for the library's own classes, and not for one that is unknown.
        let Some(receiver) = call
            .receiver
            .filter(|_| !call.is_direct && callee.kind == MemberKind::Method)
        else {
            return Ok(());
        };
        let is_unknown = call.member == library.run || {
            let is_mutable = self.is_a(receiver, library.mutable);
            call.member == library.to_string
                && !self.is_source_object(st, receiver)
                && self.smt.glance(st.path, is_mutable) != Some(false)
        };
        if is_unknown {
            self.trust_hidden_state(st, receiver, true, call.span);
            self.admit_unknown(st, &callee.signature, call.span)
        } else {
            Ok(())
        }
    }

    fn is_source_object(&mut self, st: &State, object: Term) -> bool {
        let mut classes = self
            .smt
            .known_tags(st.path, object)
            .into_iter()
            .map(|tag| self.model.classes.class_of_tag(tag));
        classes.any(|class| {
            class.is_none_or(|class| {
                !self.program[class].is_library && self.program[class].kind != ClassKind::Opaque
            })
        })
    }

    pub fn blame_precondition(&self, failure: Box<Failure>, call: &Call) -> Box<Failure> {
        let callee = &self.program[call.member];
        let has_arguments = callee
            .parameters
            .iter()
            .flat_map(|var| &callee.variables[var.0 as usize].arguments)
            .any(|argument| argument.value.span == failure.span);
        let is_written = callee.contract.is_some()
            && (self.member.contract.is_some() || !self.model.is_library(call.member));
        let (code, message) = match failure.missing().next().map(|claim| claim.place.resource) {
            _ if has_arguments => (
                Code::TypeArgument,
                format!(
                    "an argument of `{}` may not have the type arguments of its parameter",
                    callee.name
                ),
            ),
            Some(Resource::Idle) if !is_written => (
                Code::Thread,
                format!("`{}` needs a thread that has not been started", callee.name),
            ),
            Some(_) if !is_written => (
                Code::Permission,
                self.access_headline(&self.quote(call.span), "call"),
            ),
            _ if matches!(failure.cause, Cause::Unheld(_)) => (
                Code::Precondition,
                format!("`{}` is called without the lock that it needs", callee.name),
            ),
            _ => (
                Code::Precondition,
                format!("the precondition of `{}` may not hold", callee.name),
            ),
        };
        failure.blamed(Diagnostic::error(code, call.span, message))
    }

    pub fn begin(
        &mut self,
        st: &mut State,
        call: &Call,
        spec: Spec<'a>,
        deal: Rc<Deal<'a>>,
    ) -> Outcome<Pending<'a>> {
        let (callee, contract) = (&self.program[call.member], spec.contract());
        let mut frame = self.callee_frame(st, call, contract);
        frame.old = Some(st.now());
        if self.is_ghost || self.is_refining || !call.givens.is_empty() {
            let fits = self.operands_fit(call, contract);
            self.establish(st, fits, call.span)
                .map_err(|failure| self.blame_precondition(failure, call))?;
        }
        let descends = self.must_descend(call);
        self.lineages = descends.then(Vec::new);
        let variables = [&callee.parameters[..], &contract.givens].concat();
        let before = st.heap.clone();
        let result = self.within(st, &mut frame, |this, st| {
            this.matching(st, |this, st| {
                this.binding(st, &variables, contract.requires.span, |this, st| {
                    this.consume_star(st, &deal.required)
                })
            })
        });
        let lineages = self.lineages.take();
        result
            .and_then(|_| self.check_lent(st, &frame, &before, &deal.lent))
            .map_err(|failure| self.blame_precondition(failure, call))?;
        if let Some(lineages) = lineages {
            let mut entry = Frame {
                reading: frame.old.as_ref().map(|old| old.heap.clone()),
                ..frame.clone()
            };
            self.check_descent(st, call, &mut entry, &lineages)?;
        }
        Ok(Pending {
            call: call.clone(),
            spec,
            deal,
            frame,
        })
    }

    /// After a contract that mentions `Lockset`, only that contract says which locks are held.
    pub fn forget_lockset(&mut self, st: &mut State, contract: &Contract) {
        if self.model.states_lockset(contract) {
            st.lockset = self.smt.fresh(Sort::LOCKSET);
        }
    }

    /// The call returns normally.
    pub fn finish(&mut self, st: &mut State, pending: &mut Pending<'a>) -> Outcome<Term> {
        let (call, contract) = (&pending.call, pending.spec.contract());
        let callee = &self.program[call.member];
        self.forget_lockset(st, contract);
        let result = self.within(st, &mut pending.frame, |this, st| {
            this.havoc(st, &contract.yields)?;
            this.havoc(st, callee.result.as_slice())?;
            pending
                .deal
                .ensured
                .iter()
                .try_for_each(|part| this.produce(st, part))?;
            Ok(callee.result.and_then(|result| st.frame.get(result)))
        })?;
        if let (MemberKind::Constructor, Some(object)) = (callee.kind, call.receiver) {
            self.inherit_from_constructor(st, call, object)?;
        }
        Ok(result.map_or(Term::UNIT, |result| {
            self.smt.representative(st.path, result)
        }))
    }

    fn perform_function(&mut self, st: &mut State, call: &Call, spec: Spec<'a>) -> Outcome<Term> {
        let mut value = self.apply_function(st, call, true)?;
        if !self.is_ghost && !self.call_effects(call).locks.is_empty() {
            // It may set off an initialiser, whose locks must not guard what the function reads.
            let mut scratch = st.clone();
            let mut pending = self.begin(&mut scratch, call, spec, Deal::outright(spec).into())?;
            self.deposit(&mut scratch, &mut pending)?;
            self.pass_through_monitor(st, call)?;
        }
        if let Spec::Library(contract) = spec {
            let mut frame = self.callee_frame(st, call, contract);
            frame.old = Some(st.now());
            self.raise_listed(st, spec, &frame, call.span)?;
            value = self.unless_shared(st, call, value)?;
        }
        Ok(value)
    }

    /// The size of a collection that other threads may change differs from call to call.
    fn unless_shared(&mut self, st: &mut State, call: &Call, value: Term) -> Outcome<Term> {
        let (callee, library) = (&self.program[call.member], &self.model.library);
        let is_a = |name| {
            library
                .class(name)
                .is_some_and(|class| self.model.classes.is_subtype(callee.class, class))
        };
        let is_open = self.program[callee.class].kind == ClassKind::Interface
            && is_a("jverify.Mutable")
            && !is_a("java.util.Iterator");
        let (Some(receiver), Some(result), true) = (call.receiver, callee.result, is_open) else {
            return Ok(value);
        };
        let is_private = self.applies(st, library.state, receiver);
        if self.is_evident(st, is_private) {
            return Ok(value);
        }
        if self.member.is_pure {
            self.require(st, is_private, call.span, |this| {
                this.impure(
                    call.span,
                    "read a collection that may be thread-safe, and so may change",
                )
            })?;
        }
        let mut frame = self.frame(call.member, call.receiver, &call.arguments);
        let other = self.within(st, &mut frame, |this, st| {
            this.havoc(st, &[result])?;
            let facts = callee.contract.iter().flat_map(|contract| contract.ensures.conjuncts());
            for part in facts.filter(|part| matches!(&part.kind, crate::ir::FormulaKind::Fact(fact) if this.model.is_timeless(fact))).collect::<Vec<_>>() {
                this.produce(st, part)?;
            }
            this.variable(st, result, call.span)
        })?;
        Ok(self.smt.ite(is_private, value, other))
    }

    /// One of several implementations that ask for nothing, or if none is named any override.
    /// Nothing is known of what it does.
    fn perform_any(
        &mut self,
        st: &mut State,
        call: &Call,
        members: Option<&[MemberId]>,
    ) -> Outcome<Term> {
        let callees = members.map_or(vec![(call.member, true)], |all| {
            all.iter().map(|&id| (id, false)).collect()
        });
        self.pass_to_sources(st, call, &callees)?;
        let (effects, classes) = match members {
            Some(members) => (
                self.model
                    .effects_of_any(self.summaries, call.member, members),
                self.throws_of_any(st, call, members)?,
            ),
            None => (
                self.model
                    .joint_effects(self.summaries, call.member)
                    .clone(),
                vec![self.model.library.throwable],
            ),
        };
        let deposits: Vec<Deposit> = self.deposit_for(st, call, &effects, &[])?;
        let mark = self.journal.mark();
        for class in classes {
            self.may_throw(st, class, Term::TRUE, call.span);
        }
        if effects.may_fail {
            self.fail_abroad(st, call.span)?;
        }
        self.on_throws(mark, |this, st| {
            this.settle_locks(st, &deposits, &[], call.span)
        })?;
        self.settle_locks(st, &deposits, &[], call.span)?;
        Ok(self.arbitrary_result(st, call.member))
    }

    pub fn arbitrary_result(&mut self, st: &mut State, member: MemberId) -> Term {
        let callee = &self.program[member];
        callee.result.map_or(Term::UNIT, |result| {
            self.arbitrary(st, callee.type_of(result))
        })
    }
}
