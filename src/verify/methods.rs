//! Proving a method, a constructor or an initialiser: how it is entered, and each way out.

use super::calls::Spec;
use super::execute::{Exit, Leave, Raised};
use super::failure::{Blame, Outcome};
use super::journal::Mark;
use super::locks::Entry;
use super::model::Content;
use super::state::{Chunk, Heap, Resource, State};
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code, Diagnostic, Span};
use crate::ir::{
    Body, ClassId, Constant, Contract, Expr, ExprKind, Formula, Inferred, MemberId, MemberKind,
    Type, Var,
};
use crate::smt::{Sort, Term};

/// Which receivers one proof of a body covers.
#[derive(Default)]
pub struct Receivers {
    /// The classes that `this` belongs to, or does not.
    pub classes: Vec<(ClassId, bool)>,
    pub view: Option<ClassId>,
}

impl<'a> Verifier<'a> {
    pub fn verify(&mut self) {
        match self.member.kind {
            MemberKind::Method
            | MemberKind::Constructor
            | MemberKind::GhostMethod
            | MemberKind::StaticInitializer => self.verify_code(),
            MemberKind::Function => self.check(Self::verify_function),
            MemberKind::Predicate { .. } | MemberKind::Guards(_) | MemberKind::ClassInvariant => {
                self.check(Self::verify_predicate)
            }
            MemberKind::Axiom => self.verify_axiom(),
        }
        if let Some(st) = self.initial.take().filter(|_| !self.journal.has_failed()) {
            self.check(|this| this.refuse_vacuous(st));
        }
        if !self.journal.has_failed() {
            self.verify_overrides();
        }
    }

    pub fn check(&mut self, work: impl FnOnce(&mut Self) -> Outcome<()>) {
        if let Err(failure) = work(self) {
            self.journal.fail(*failure);
        }
    }

    fn verify_code(&mut self) {
        let (member, inferred) = (self.member, self.summaries.contract(self.id));
        let spec = member
            .contract
            .as_ref()
            .map(Spec::Written)
            .or(inferred.map(Spec::Inferred));
        self.is_strict = member.contract.is_some();
        if member.is_trusted || !matches!(member.body, Body::Code(_)) {
            if let Some(contract) = &member.contract {
                self.trust_unless_implemented();
                self.check(|this| {
                    this.enter_checked(contract, &Receivers::default())
                        .map(drop)
                });
            }
            return;
        }
        for (rank, (receivers, heir)) in self.receiver_cases().into_iter().enumerate() {
            self.check(|this| this.prove_body(spec, &receivers, rank == 0));
            if self.journal.has_failed() {
                return heir
                    .into_iter()
                    .for_each(|heir| self.blame_heir(heir, receivers.view.is_some()));
            }
        }
    }

    /// Lists the contract of a member that has no body to prove, unless only overrides can run.
    pub fn trust_unless_implemented(&mut self) {
        let member = self.member;
        let is_implemented = self.model.must_be_implemented(self.id);
        if member.is_trusted || !(member.is_implicit || is_implemented) {
            let message = format!("`{}` meets its contract", member.signature);
            self.trust(AssumptionKind::Trusted, member.name_span, message);
        }
    }

    pub fn begin_member(&mut self, owner: MemberId, receivers: &Receivers) -> Outcome<State> {
        let member = &self.program[owner];
        let is_constructor = member.kind == MemberKind::Constructor;
        self.smt.is_constructing = is_constructor || member.kind == MemberKind::StaticInitializer;
        let arguments: Vec<Term> = member
            .parameters
            .iter()
            .map(|&var| self.smt.fresh(super::types::sort_of(member.type_of(var))))
            .collect();
        let receiver = (!member.is_static).then(|| {
            if is_constructor {
                self.smt.allocate()
            } else {
                self.smt.fresh(Sort::REF)
            }
        });
        let mut st = self.empty_state(self.frame(owner, receiver, &arguments));
        st.frame.view = receivers.view.or(is_constructor.then_some(member.class));
        if let Some(this) = receiver {
            let exists = self.smt.non_null(this);
            self.assume(&mut st, exists);
            self.assume_type(&mut st, this, &Type::Class(member.class));
            for &(class, belongs) in &receivers.classes {
                let test = self.is_a(this, class);
                let fact = if belongs { test } else { self.smt.not(test) };
                self.assume(&mut st, fact);
            }
            self.name(this, Var::THIS);
        }
        for (&var, &value) in member.parameters.iter().zip(&arguments) {
            self.assume_declared(&mut st, var)?;
            self.name(value, var);
        }
        self.entry = Entry {
            receiver,
            arguments,
            lockset: Some(st.lockset),
            ..Entry::default()
        };
        (self.roots, self.measure) = (Vec::new(), None);
        Ok(st)
    }

    /// The state in which the body begins: its precondition holds, and has been checked if asked.
    pub fn enter(
        &mut self,
        owner: MemberId,
        contract: Option<&'a Contract>,
        receivers: &Receivers,
        is_checked: bool,
    ) -> Outcome<State> {
        let mut st = self.begin_member(owner, receivers)?;
        if let Some(contract) = contract {
            self.entry.is_explicit = self.model.states_lockset(contract);
            self.havoc(&mut st, &contract.givens)?;
            for value in contract.givens.iter().filter_map(|&var| st.frame.get(var)) {
                self.may_be_unfinished(value);
            }
            (st.frame.is_checked, self.is_entering) =
                (is_checked, self.model.is_recursive(self.id));
            let produced = self.produce(&mut st, &contract.requires);
            self.is_entering = false;
            produced?;
            self.grant_parameter_cursors(&mut st, owner)?;
            self.measure = Some(self.evaluate_measure(&mut st, &contract.decreases)?);
            st.frame.is_checked = false;
            self.entry.declared = self.declared_locks(&mut st, contract)?;
            self.havoc(&mut st, &contract.yields)?;
        }
        st.frame.old = Some(st.now());
        Ok(st)
    }

    pub fn enter_checked(
        &mut self,
        contract: &'a Contract,
        receivers: &Receivers,
    ) -> Outcome<State> {
        let st = self.enter(self.id, Some(contract), receivers, true)?;
        if self.member.contract.is_some() && contract.origin == self.id {
            self.initial = Some(st.clone());
        }
        let keeps_heap = self.member.is_pure || self.member.kind == MemberKind::Function;
        let signals = contract
            .signals
            .iter()
            .map(|signal| (&signal.formula, Some(signal.exception)));
        for (formula, bound) in [(&contract.ensures, self.member.result)]
            .into_iter()
            .chain(signals)
        {
            self.check_framing(&st, contract, formula, bound, keeps_heap)?;
        }
        Ok(st)
    }

    /// A postcondition must be well defined, and hold the permissions for what it reads.
    fn check_framing(
        &mut self,
        st: &State,
        contract: &'a Contract,
        formula: &'a Formula,
        bound: Option<Var>,
        keeps_heap: bool,
    ) -> Outcome<()> {
        let is_all_restated = |rest: Vec<&Formula>| rest.is_empty();
        if formula.is_literally(true)
            || self
                .beyond(formula, &contract.requires)
                .is_some_and(is_all_restated)
        {
            return Ok(());
        }
        let mut after = self.fork(st, Term::TRUE);
        after.heap = Heap::default();
        after.frame.outer = keeps_heap.then(|| st.heap.clone());
        self.forget_lockset(&mut after, contract);
        self.havoc(&mut after, bound.as_slice())?;
        if let Some(exception) = bound
            .filter(|_| bound != self.member.result)
            .and_then(|var| after.frame.get(var))
        {
            let exists = self.smt.non_null(exception);
            self.assume(&mut after, exists);
        }
        self.produce_checked(&mut after, formula)
    }

    /// A constructor or an initialiser begins with its own fields.
    pub fn begin_body(&mut self, st: &mut State) {
        let (member, class) = (self.member, self.member.class);
        self.entry.is_audited = self.exploration.is_none();
        self.is_ghost = member.kind == MemberKind::GhostMethod;
        match (member.kind, self.entry.receiver) {
            (MemberKind::StaticInitializer, _) => {
                let holder = self.class_object(class);
                self.own_fields(st, class, holder, true);
            }
            (MemberKind::Constructor, Some(this)) if !self.model.delegates(self.id) => {
                self.own_fields(st, class, this, false);
                self.assume_unlocked(st, this, class);
                if self.model.committed_by_hand.contains(&class) {
                    self.produce_ticket(st, Resource::Fresh, this, Term::WHOLE, None);
                }
            }
            _ => {}
        }
    }

    /// Runs the body, and gives every way out of it.
    pub fn run_body(&mut self, mut st: State) -> Vec<Exit> {
        self.begin_body(&mut st);
        let span = Span {
            start: self.member.span.end.saturating_sub(1),
            ..self.member.span
        };
        let span = if self.member.is_implicit {
            self.member.name_span
        } else {
            span
        };
        let ends = self.run(self.member.code(), vec![st]);
        let mut exits = self.journal.take_exits(Mark::default(), |_| true);
        // Only a body with no result can run off its end.
        exits.extend(ends.into_iter().map(|state| Exit {
            kind: Leave::Return(Term::UNIT),
            state,
            span,
        }));
        exits
    }

    fn prove_body(
        &mut self,
        spec: Option<Spec<'a>>,
        receivers: &Receivers,
        is_first: bool,
    ) -> Outcome<()> {
        let st = match spec {
            Some(spec) if is_first => self.enter_checked(spec.contract(), receivers)?,
            _ => self.enter(self.id, spec.map(Spec::contract), receivers, false)?,
        };
        if let Some(Spec::Inferred(inferred)) = spec {
            self.check_framing(&st, &inferred.contract, &inferred.kept, None, false)?;
        }
        let entry = st.clone();
        let exits = self.run_body(st);
        self.check_exits(exits, spec, &entry);
        Ok(())
    }

    pub fn check_exits(&mut self, exits: Vec<Exit>, spec: Option<Spec<'a>>, entry: &State) {
        for Exit {
            kind,
            mut state,
            span,
        } in exits
        {
            let mut leave = |this: &mut Self, st: &mut State| match (&kind, spec) {
                (Leave::Return(value), _) => {
                    this.leave_normally(st, spec, &entry.heap, *value, span)
                }
                (Leave::Throw(exception, raised), Some(Spec::Written(contract))) => {
                    this.leave_by_signal(st, contract, *exception, raised, span)
                }
                (Leave::Throw(_, raised), Some(Spec::Inferred(inferred))) => {
                    raised
                        .iter()
                        .try_for_each(|raised| this.check_foreseen(entry, inferred, raised))?;
                    this.check_locks(st, raised.iter().all(|raised| raised.is_foreign), span)?;
                    this.give_back(st, &entry.heap, &inferred.contract.requires, &inferred.kept)
                        .blame(|| this.misinferred())
                }
                (Leave::Throw(_, raised), _) => {
                    this.trust_initialiser(raised);
                    Ok(())
                }
                (Leave::Break(_), _) => this.unsupported(st, span, "a jump out of a member"),
            };
            self.try_step(&mut state, &mut leave);
        }
    }

    pub fn misinferred(&self) -> Diagnostic {
        super::explain::misinferred(self.member)
    }

    fn leave_normally(
        &mut self,
        st: &mut State,
        spec: Option<Spec<'a>>,
        entry: &Heap,
        value: Term,
        span: Span,
    ) -> Outcome<()> {
        let owner = &self.program[st.frame.member];
        if let Some(result) = owner.result {
            if value == Term::UNIT {
                return self.unsupported(st, span, "a method that may end without a result");
            }
            st.frame.set(result, value);
        }
        if !self.entry.is_explicit {
            self.check_locks(st, false, span)?;
        }
        if self.member.is_pure && !self.is_refining {
            self.restore_entry_heap(st, entry, span)?;
        }
        self.freeze(st, span)?;
        self.refuse_leaks(st, value, span)?;
        if let Some(Spec::Inferred(Inferred { contract, .. })) = spec {
            self.give_back(st, entry, &contract.requires, &contract.ensures)
                .blame(|| self.misinferred())?;
        } else if let Some(contract) = spec.map(Spec::contract) {
            // A pure member's postcondition may call it again, and that must be seen to descend.
            st.frame.is_checked = self.member.is_pure && self.model.is_recursive(self.id);
            self.consume(st, &contract.ensures).blame(|| {
                Diagnostic::error(
                    Code::Postcondition,
                    span,
                    format!("the postcondition of `{}` may not hold here", owner.name),
                )
            })?;
        }
        st.frame.is_checked = false;
        self.hand_over_invariants(st, span)
    }

    /// Callers of a pure member keep all that they had, and see none of its ghost writes. Ghost
    /// writes can be forgotten, but a ticket that a lemma has spent, as on a `commit`, cannot.
    fn restore_entry_heap(&mut self, st: &mut State, entry: &Heap, span: Span) -> Outcome<()> {
        let may_be_spent = |chunk: &Chunk| {
            [Content::Ticket, Content::Wand, Content::Choice]
                .into_iter()
                .any(|content| {
                    self.content_of(chunk.resource()) == Some(content)
                        || self.holds_content(chunk.resource(), content)
                })
                || matches!(chunk.resource(), Resource::Choice(_))
        };
        if entry.iter().any(may_be_spent) {
            self.take_back(st, entry)
                .blame(|| self.impure(span, "give up what its precondition holds"))?;
        }
        st.heap = entry.clone();
        Ok(())
    }

    /// Leaving with other locks is an error, but only a warning after unknown code has thrown.
    fn check_locks(&mut self, st: &mut State, is_foreign: bool, span: Span) -> Outcome<()> {
        let Some(entry) = self.entry.lockset.filter(|_| !self.entry.is_explicit) else {
            return Ok(());
        };
        let entry = st.frame.old.as_ref().map_or(entry, |old| old.lockset);
        if st.lockset == entry {
            return Ok(());
        }
        let is_same = self.smt.eq(st.lockset, entry);
        let help = "release the lock in a `finally` block that begins right after it is taken";
        if !is_foreign {
            return self.require(st, is_same, span, |this| {
                let message = format!(
                    "`{}` may leave here with other locks than it came with",
                    this.member.name
                );
                Diagnostic::error(Code::Monitor, span, message).with_help(help)
            });
        }
        if !self.smt.proves(st.path, is_same) {
            self.journal.warn(
                Diagnostic::warning(
                    Code::Monitor,
                    span,
                    "if this unknown code throws, a lock stays held",
                )
                .with_help(help),
            );
        }
        Ok(())
    }

    fn leave_by_signal(
        &mut self,
        st: &mut State,
        contract: &'a Contract,
        exception: Term,
        raised: &[Raised],
        span: Span,
    ) -> Outcome<()> {
        let is_foreign = self.is_foreign(exception);
        if raised.iter().all(|raised| raised.is_foreign) || self.is_evident(st, is_foreign) {
            return self.check_locks(st, true, span);
        }
        // What unknown code throws is no error, also when it is caught and thrown again.
        if self.effects(self.id).may_fail {
            let is_own = self.smt.not(is_foreign);
            self.assume(st, is_own);
        }
        let declared: Vec<Term> = contract
            .signals
            .iter()
            .map(|signal| self.is_a(exception, signal.class))
            .collect();
        let is_declared = self.smt.any(&declared);
        let class = raised[0].class;
        self.require(st, is_declared, span, |this| {
            let message = format!(
                "`{}` may be thrown here, and the contract does not allow it",
                this.model.simple_name(class)
            );
            Diagnostic::error(Code::Exception, span, message)
                .with_help("rule it out, catch it, or declare it with `signals`")
        })?;
        self.check_locks(st, false, span)?;
        self.each_signal(st, contract, exception, |this, st, formula| {
            let error = || {
                Diagnostic::error(
                    Code::Postcondition,
                    span,
                    "the `signals` clause may not hold when this is thrown",
                )
            };
            this.consume(st, formula).map(drop).blame(error)
        })
    }

    /// An inferred contract must list each exception, under a condition that held on entry.
    fn check_foreseen(
        &mut self,
        entry: &State,
        inferred: &'a Inferred,
        raised: &Raised,
    ) -> Outcome<()> {
        let is_unconditional = |(class, condition): &(ClassId, Expr)| {
            (*class == self.model.library.throwable
                || self.model.classes.is_subtype(raised.class, *class))
                && condition.kind == ExprKind::Constant(Constant::Bool(true))
        };
        if raised.is_foreign || inferred.throws.iter().any(is_unconditional) {
            return Ok(());
        }
        let (mut st, class) = (
            State {
                path: raised.path,
                ..entry.clone()
            },
            raised.class,
        );
        let mut cases = Vec::new();
        for (_, condition) in inferred.throws.iter().filter(|&&(listed, _)| {
            listed == self.model.library.throwable || self.model.classes.is_subtype(class, listed)
        }) {
            cases.push(self.evaluate(&mut st, condition)?);
        }
        let is_listed = self.smt.any(&cases);
        self.require(&mut st, is_listed, raised.span, Self::misinferred)
    }
}
