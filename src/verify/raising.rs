//! The ways in which a call may throw, each forked off as a path of its own.

use super::calls::{Pending, Spec};
use super::execute::{Exit, Raised, Thrown};
use super::failure::Outcome;
use super::functions::Call;
use super::journal::Mark;
use super::state::{Frame, State};
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Span};
use crate::ir::{ClassId, Contract, Formula, MemberId, Type};
use crate::smt::{Sort, Term};

impl<'a> Verifier<'a> {
    /// Forks off a state on which something that may or may not happen does.
    pub fn perhaps(&mut self, st: &mut State) -> State {
        let happens = self.smt.fresh(Sort::BOOL);
        let (taken, other) = (self.fork(st, happens), self.smt.not(happens));
        st.path = self.smt.decide(st.path, other);
        taken
    }

    /// Forks off a throw of this class, which can happen only under the condition.
    pub fn may_throw(&mut self, st: &mut State, class: ClassId, condition: Term, span: Span) {
        if self.smt.glance(st.path, condition) != Some(false) {
            let mut state = self.perhaps(st);
            state.path = self.smt.decide(state.path, condition);
            let exception = self.arbitrary_object(&mut state, &Type::Class(class));
            self.throw(state, exception, span);
        }
    }

    /// Stubs leave some exceptions out, so a `catch` that no listed one reaches is not dead for that.
    pub fn throw_catchable(&mut self, st: &mut State, span: Span) {
        for class in self.catchable.clone() {
            self.may_throw(st, class, Term::TRUE, span);
        }
    }

    /// The exceptions of a library or inferred contract, whose conditions speak of the entry state.
    fn listed_throws(
        &mut self,
        st: &mut State,
        spec: Spec<'a>,
        frame: &Frame,
        span: Span,
    ) -> Outcome<Vec<(ClassId, Term)>> {
        let mut entry = Frame {
            reading: frame.old.as_ref().map(|old| old.heap.clone()),
            ..frame.clone()
        };
        let mut listed: Vec<(ClassId, Term)> =
            self.within(st, &mut entry, |this, st| match spec {
                Spec::Written(_) => Ok(Vec::new()),
                Spec::Library(contract) => (contract.signals.iter())
                    .map(|signal| Ok((signal.class, this.facts_of(st, &signal.formula)?)))
                    .collect(),
                Spec::Inferred(inferred) => (inferred.throws.iter())
                    .map(|(class, condition)| Ok((*class, this.evaluate(st, condition)?)))
                    .collect(),
            })?;
        listed.retain(|&(_, condition)| self.smt.glance(st.path, condition) != Some(false));
        let refusals = self
            .model
            .behaviour(frame.member)
            .map_or(&[][..], |it| &it.refusals);
        let is_refusal = |&(class, condition): &(ClassId, Term)| {
            refusals
                .iter()
                .any(|name| name == self.model.simple_name(class))
                && self.smt.glance(st.path, condition) != Some(true)
        };
        let (refused, listed): (Vec<_>, Vec<_>) = listed.into_iter().partition(is_refusal);
        for (class, condition) in refused
            .into_iter()
            .filter(|_| self.model.has_written_contracts)
        {
            let never = self.smt.not(condition);
            if !self.smt.proves(st.path, never) {
                let (method, name) = (
                    &self.program[frame.member].signature,
                    self.model.simple_name(class),
                );
                self.trust(
                    AssumptionKind::Assume,
                    span,
                    format!("`{method}` throws no `{name}` here, as some implementations do"),
                );
            }
        }
        Ok(listed)
    }

    pub fn raise_listed(
        &mut self,
        st: &mut State,
        spec: Spec<'a>,
        frame: &Frame,
        span: Span,
    ) -> Outcome<()> {
        for (class, condition) in self.listed_throws(st, spec, frame, span)? {
            self.may_throw(st, class, condition, span);
        }
        Ok(())
    }

    fn regain_kept(&mut self, st: &mut State, pending: &Pending<'a>) -> Outcome<()> {
        self.forget_lockset(st, pending.spec.contract());
        self.within(st, &mut pending.frame.clone(), |this, st| {
            pending
                .deal
                .kept
                .iter()
                .try_for_each(|part| this.produce(st, part))
        })
    }

    /// Does the work in the state of each exception that has been thrown since the mark.
    pub fn on_throws(
        &mut self,
        mark: Mark,
        mut work: impl FnMut(&mut Self, &mut State) -> Outcome<()>,
    ) -> Outcome<()> {
        for mut exit in self.journal.take_exits(mark, Exit::is_throw) {
            work(self, &mut exit.state)?;
            self.journal.leave(exit);
        }
        Ok(())
    }

    /// Forks off every way in which the call throws. Those since `mark` are a callback's.
    pub fn raise(&mut self, st: &mut State, pending: &mut Pending<'a>, mark: Mark) -> Outcome<()> {
        let (call, contract) = (pending.call.clone(), pending.spec.contract());
        self.on_throws(mark, |this, st| this.regain_kept(st, pending))?;
        let listed = self.listed_throws(st, pending.spec, &pending.frame, call.span)?;
        let may_fail = self.call_effects(&call).may_fail;
        if may_fail || !listed.is_empty() {
            let mut failing = self.perhaps(st);
            self.regain_kept(&mut failing, pending)?;
            if may_fail {
                self.fail_abroad(&mut failing, call.span)?;
            }
            for (class, condition) in listed {
                self.may_throw(&mut failing, class, condition, call.span);
            }
        }
        for signal in contract
            .signals
            .iter()
            .filter(|_| matches!(pending.spec, Spec::Written(_)))
        {
            let (mut state, mut frame) = (self.perhaps(st), pending.frame.clone());
            let exception = self.arbitrary_object(&mut state, &Type::Class(signal.class));
            self.forget_lockset(&mut state, contract);
            self.within(&mut state, &mut frame, |this, st| {
                this.havoc(st, &contract.yields)?;
                this.each_signal(st, contract, exception, |this, st, formula| {
                    this.produce(st, formula)
                })
            })?;
            if !self.smt.is_dead(state.path) {
                self.throw(state, exception, call.span);
            }
        }
        Ok(())
    }

    /// Does the work for each `signals` clause, where it applies to the exception.
    pub fn each_signal(
        &mut self,
        st: &mut State,
        contract: &'a Contract,
        exception: Term,
        mut work: impl FnMut(&mut Self, &mut State, &'a Formula) -> Outcome<()>,
    ) -> Outcome<()> {
        for signal in contract
            .signals
            .iter()
            .filter(|signal| !signal.formula.is_literally(true))
        {
            st.frame.set(signal.exception, exception);
            let applies = self.is_a(exception, signal.class);
            self.when(st, applies, |this, st| work(this, st, &signal.formula))?;
        }
        Ok(())
    }

    /// Forks off an exception from unknown code.
    pub fn fail_abroad(&mut self, st: &mut State, span: Span) -> Outcome<()> {
        if self.entry.is_audited && !self.effects(self.id).may_fail {
            return self.unsupported(st, span, "a call whose exceptions were not foreseen");
        }
        let state = self.perhaps(st);
        self.throw_new(state, Thrown::Foreign, span);
        Ok(())
    }

    /// A lambda shares the verdict of the member around it, and `verified` rules out exceptions. The
    /// lambda itself is only proved race-free, so those that its captures do not exclude are listed.
    pub fn trust_lambda(
        &mut self,
        st: &State,
        class: ClassId,
        object: Term,
        span: Span,
    ) -> Outcome<()> {
        let (program, classes) = (self.program, &self.model.classes);
        if program[program.host(self.id)].contract.is_none() {
            return Ok(());
        }
        let id = program[class].members[0];
        let Some(inferred) = self.summaries.contract(id) else {
            return Ok(());
        };
        let (mut elsewhere, method) = (self.apart(st), &program[id]);
        let types = method.parameters.iter().map(|&var| method.type_of(var));
        let arguments: Vec<Term> = types.map(|ty| self.arbitrary(&mut elsewhere, ty)).collect();
        let frame = self.frame(id, Some(object), &arguments);
        let mut names = Vec::new();
        for (thrown, condition) in
            self.listed_throws(&mut elsewhere, Spec::Inferred(inferred), &frame, span)?
        {
            let is_declared = method
                .throws
                .iter()
                .any(|&wider| classes.is_subtype(thrown, wider));
            let never = self.smt.not(condition);
            if !is_declared && !self.smt.proves(elsewhere.path, never) {
                names.push(format!("`{}`", self.model.simple_name(thrown)));
            }
        }
        if !names.is_empty() {
            self.trust(
                AssumptionKind::Assume,
                span,
                format!("this lambda throws no {}", names.join(" or ")),
            );
        }
        Ok(())
    }

    /// A static initialiser has no contract that could pass an exception on to the class's users.
    pub fn trust_initialiser(&mut self, raised: &[Raised]) {
        if self.model.has_written_contracts
            && raised
                .iter()
                .any(|it| !it.is_foreign && !self.smt.proves(it.path, Term::FALSE))
        {
            let name = self.model.simple_name(self.member.class);
            let message = format!("the static initialiser of `{name}` throws nothing");
            self.trust(AssumptionKind::Assume, self.member.span, message);
        }
    }

    /// What may be thrown by one of these implementations.
    pub fn throws_of_any(
        &mut self,
        st: &State,
        call: &Call,
        members: &[MemberId],
    ) -> Outcome<Vec<ClassId>> {
        let mut classes: Vec<ClassId> = Vec::new();
        for &member in members {
            // One that has no contract at all is among the presumed, and so is not proved either.
            match self.spec_of(st, member).unwrap_or(None) {
                Some(Spec::Inferred(inferred)) => {
                    classes.extend(inferred.throws.iter().map(|&(class, _)| class))
                }
                Some(spec) if self.model.states_lockset(spec.contract()) => {
                    return self.unsupported(
                        st,
                        call.span,
                        "an override that alone states its lockset",
                    );
                }
                Some(spec) => {
                    classes.extend(spec.contract().signals.iter().map(|signal| signal.class))
                }
                None => {}
            }
        }
        classes.sort_unstable();
        classes.dedup();
        let is_widest = |&&class: &&ClassId| {
            !classes
                .iter()
                .any(|&wider| wider != class && self.model.classes.is_subtype(class, wider))
        };
        Ok(classes.iter().filter(is_widest).copied().collect())
    }
}
