//! Symbolic execution of commands. Every way out of a block is an outcome, kept in `exits`.

use super::failure::{Blame, Cause, Outcome};
use super::functions::Call;
use super::journal::Mark;
use super::operators::Site;
use super::state::State;
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{Atom, ClassId, Command, CommandKind, Label, Type, Var, each_command};
use crate::smt::{Path, Sort, Symbol, Term};

pub struct Exit {
    pub kind: Leave,
    pub state: State,
    pub span: Span,
}

impl Exit {
    pub fn is_throw(&self) -> bool {
        matches!(self.kind, Leave::Throw(..))
    }
}

#[derive(Clone)]
pub enum Leave {
    /// With `UNIT` for no value.
    Return(Term),
    Break(Label),
    /// The exception is one of those raised.
    Throw(Term, Vec<Raised>),
}

/// One place where an exception arises.
#[derive(Clone, Copy)]
pub struct Raised {
    pub exception: Term,
    /// The most specific class that it is known to have.
    pub class: ClassId,
    pub path: Path,
    pub span: Span,
    /// It comes from an unknown call.
    pub is_foreign: bool,
}

#[derive(Clone, Copy)]
pub enum Thrown {
    Exactly(Option<ClassId>),
    Foreign,
}

impl<'a> Verifier<'a> {
    /// The states in which the block ends normally.
    pub fn run(&mut self, block: &'a [Command], mut states: Vec<State>) -> Vec<State> {
        for command in block {
            if states.is_empty() {
                break;
            }
            if self.is_exhausted() {
                return self.each_state(states, |this, st| this.spend(st));
            }
            states = self.command(command, states);
        }
        states
    }

    /// Takes a step in each state, and drops those where it fails or that cannot be.
    pub fn each_state(
        &mut self,
        mut states: Vec<State>,
        mut step: impl FnMut(&mut Self, &mut State) -> Outcome<()>,
    ) -> Vec<State> {
        states.retain_mut(|st| self.try_step(st, &mut step) && !self.smt.is_dead(st.path));
        states
    }

    pub fn try_step(
        &mut self,
        st: &mut State,
        step: &mut impl FnMut(&mut Self, &mut State) -> Outcome<()>,
    ) -> bool {
        let start = st.path;
        let result = match self.exploration {
            Some(_) => self.explore_step(st, step),
            None => self.spend(st).and_then(|()| self.thriftily(st, step)),
        };
        let Err(failure) = result else { return true };
        // The other causes have already been tried against the path.
        let is_untried = match failure.cause {
            Cause::Stated | Cause::Unmatched(_) => true,
            Cause::Missing(_) => self.is_plain && !failure.closing.is_empty(),
            _ => false,
        };
        if !is_untried || self.is_guessing || !self.smt.proves_fully(start, Term::FALSE) {
            self.journal.fail(*failure);
        }
        false
    }

    fn command(&mut self, command: &'a Command, states: Vec<State>) -> Vec<State> {
        let span = command.span;
        match &command.kind {
            CommandKind::If(condition, then, otherwise) => {
                let (yes, no) = self.partition(states, condition, span);
                let mut ends = self.run(then, yes);
                ends.extend(self.run(otherwise, no));
                self.coalesce(ends)
            }
            CommandKind::Labelled(label, body) => {
                let mark = self.journal.mark();
                let ends = self.run(body, states);
                self.arrive(*label, mark, ends)
            }
            CommandKind::Loop(repeated) => {
                states
                    .into_iter()
                    .for_each(|st| self.run_loop(st, repeated, span));
                Vec::new()
            }
            CommandKind::Try(attempt) => self.run_try(attempt, states),
            CommandKind::Exit(label) => {
                self.journal.leave_all(states.into_iter().map(|state| Exit {
                    kind: Leave::Break(*label),
                    state,
                    span,
                }));
                Vec::new()
            }
            CommandKind::Return(value) => {
                self.each_state(states, |this, st| {
                    this.return_value(st, value.as_ref(), span)
                });
                Vec::new()
            }
            CommandKind::Throw(exception) => {
                self.each_state(states, |this, st| {
                    let exception = this.atom(st, exception, span)?;
                    this.dereference(
                        st,
                        exception,
                        Site {
                            span,
                            is_code: true,
                        },
                    )?;
                    this.throw(st.clone(), exception, span);
                    Ok(())
                });
                Vec::new()
            }
            CommandKind::Unreachable => Vec::new(),
            CommandKind::Assert(test, condition, message) => {
                self.run_assert(states, test, condition, message, span)
            }
            CommandKind::Ghost(body) => {
                let outer = (
                    std::mem::replace(&mut self.is_strict, true),
                    std::mem::replace(&mut self.is_ghost, true),
                );
                let ends = self.run(body, states);
                (self.is_strict, self.is_ghost) = outer;
                ends
            }
            _ => self.each_state(states, |this, st| this.step(st, command)),
        }
    }

    /// Joins the states that left for a label with those that reach it normally.
    pub fn arrive(&mut self, label: Label, mark: Mark, ends: Vec<State>) -> Vec<State> {
        let arrivals = self.journal.take_exits(
            mark,
            |exit| matches!(exit.kind, Leave::Break(target) if target == label),
        );
        let all = arrivals
            .into_iter()
            .map(|exit| exit.state)
            .chain(ends)
            .collect();
        self.coalesce(all)
    }

    fn partition(
        &mut self,
        states: Vec<State>,
        condition: &'a Atom,
        span: Span,
    ) -> (Vec<State>, Vec<State>) {
        let mut yes = Vec::new();
        let no = self.each_state(states, |this, st| {
            let condition = this.atom(st, condition, span)?;
            yes.extend(this.split_off(st, condition));
            Ok(())
        });
        (yes, no)
    }

    fn return_value(&mut self, st: &mut State, value: Option<&'a Atom>, span: Span) -> Outcome<()> {
        let value = value.map(|value| self.atom(st, value, span)).transpose()?;
        if let (Some(value), Some(result)) = (value, self.member.result) {
            self.require_arguments(
                st,
                value,
                &self.member.variables[result.0 as usize].arguments,
                span,
            )?;
            self.let_go(st, value, span)?;
            self.return_to_library(st, value, span)?;
        }
        self.journal.leave(Exit {
            kind: Leave::Return(value.unwrap_or(Term::UNIT)),
            state: st.clone(),
            span,
        });
        Ok(())
    }

    /// Java's `assert` runs only if the JVM is told to, so both ways must be safe.
    fn run_assert(
        &mut self,
        mut states: Vec<State>,
        test: &'a [Command],
        condition: &'a Atom,
        message: &'a [Command],
        span: Span,
    ) -> Vec<State> {
        let mut has_effects = !self.is_strict;
        each_command(test, &mut |command| {
            command.targets(&mut |var| {
                has_effects |= !self.member.variables[var.0 as usize].name.is_empty()
            });
            has_effects |= match &command.kind {
                CommandKind::Call(_, call) => !self.program[call.member].is_pure,
                kind => matches!(
                    kind,
                    CommandKind::Set(..)
                        | CommandKind::Store(..)
                        | CommandKind::New(..)
                        | CommandKind::Unknown(..)
                ),
            };
        });
        let mut skipped = Vec::new();
        if has_effects {
            let is_disabled = self.smt.fresh(Sort::BOOL);
            skipped.extend(
                states
                    .iter_mut()
                    .filter_map(|st| self.split_off(st, is_disabled)),
            );
        }
        let tested = self.run(test, states);
        let mut ends = if self.is_strict {
            self.each_state(tested, |this, st| {
                let holds = this.atom(st, condition, span)?;
                this.establish(st, holds, span)
                    .blame(|| Diagnostic::error(Code::Assertion, span, "this assertion may fail"))
            })
        } else {
            let (passed, failed) = self.partition(tested, condition, span);
            for st in self.run(message, failed) {
                self.throw_new(
                    st,
                    Thrown::Exactly(self.model.library.exception("AssertionError")),
                    span,
                );
            }
            passed
        };
        ends.extend(skipped);
        self.coalesce(ends)
    }

    pub fn atom(&mut self, st: &mut State, atom: &'a Atom, span: Span) -> Outcome<Term> {
        match atom {
            Atom::Var(var) => self
                .variable(st, *var, span)
                .map(|value| self.smt.simplify(st.path, value)),
            Atom::Constant(constant) => Ok(self.constant(st, constant)),
        }
    }

    pub fn atoms(&mut self, st: &mut State, atoms: &'a [Atom], span: Span) -> Outcome<Vec<Term>> {
        atoms.iter().map(|atom| self.atom(st, atom, span)).collect()
    }

    pub fn atom_type(&self, atom: &Atom) -> &'a Type {
        atom.var()
            .map_or(&Type::Unknown, |var| self.member.type_of(var))
    }

    pub fn assign(&mut self, st: &mut State, var: Var, value: Term, span: Span) -> Outcome<()> {
        let variable = &self.program[st.frame.member].variables[var.0 as usize];
        assert_eq!(
            super::types::sort_of(&variable.ty),
            self.smt.sort(value),
            "a value does not fit its variable"
        );
        self.require_arguments(st, value, &variable.arguments, span)?;
        if variable.ty == Type::Frac {
            self.require_share(st, value, span)?;
        }
        st.frame.set(var, value);
        self.name(value, var);
        Ok(())
    }

    /// A command with no commands inside it, and no way out but a throw.
    pub fn step(&mut self, st: &mut State, command: &'a Command) -> Outcome<()> {
        let (span, site) = (
            command.span,
            Site {
                span: command.span,
                is_code: true,
            },
        );
        for initialiser in self.model.initialisers_of(self.member, command) {
            let call = Call {
                receiver: None,
                is_direct: true,
                ..Call::plain(initialiser, Term::NULL, Vec::new(), span)
            };
            self.pass_through_monitor(st, &call)?;
        }
        let (target, value) = match &command.kind {
            CommandKind::Copy(target, atom) => (*target, self.atom(st, atom, span)?),
            CommandKind::Op(target, op, operands) => {
                let operands = self.atoms(st, operands, span)?;
                (*target, self.operate(st, op, &operands, site)?)
            }
            CommandKind::Get(target, object, field) => {
                let object = self.owner(st, object.as_ref(), *field, site)?;
                let value = self.read_field(st, object, *field, site)?;
                self.draw_published(st, object, *field, value)?;
                (*target, value)
            }
            CommandKind::Load(target, array, index) => {
                let element = self.element_of(array);
                let (array, index) = (self.atom(st, array, span)?, self.atom(st, index, span)?);
                self.guard_index(st, array, index, site)?;
                let value = self.read_element(st, array, index, element, site)?;
                self.elements.insert(value);
                (*target, value)
            }
            CommandKind::Set(object, field, value) => {
                return self.set_field(st, object.as_ref(), *field, value, site);
            }
            CommandKind::Store(array, index, value) => {
                return self.store(st, array, index, value, site);
            }
            CommandKind::New(target, allocation) => {
                (*target, self.new_object(st, allocation, span)?)
            }
            CommandKind::NewArray(target, ty, lengths) => {
                (*target, self.new_array(st, ty, lengths, site)?)
            }
            CommandKind::ArrayOf(target, ty, elements) => {
                (*target, self.array_of(st, ty, elements, span)?)
            }
            CommandKind::Initialize(_) => return Ok(()),
            CommandKind::Call(target, call) => return self.call(st, *target, call, span),
            CommandKind::Unknown(target, call) => {
                return self.call_unknown(st, *target, call, span);
            }
            CommandKind::Lock(object) => {
                let object = self.atom(st, object, span)?;
                self.dereference(st, object, site)?;
                let key = self.monitor_key(st, object);
                return self.acquire(st, key, span);
            }
            CommandKind::Unlock(object) => {
                let object = self.atom(st, object, span)?;
                let key = self.monitor_key(st, object);
                return self.release(st, key, span);
            }
            CommandKind::Proof(proof) => return self.prove_step(st, proof, span),
            CommandKind::If(..)
            | CommandKind::Loop(_)
            | CommandKind::Labelled(..)
            | CommandKind::Exit(_)
            | CommandKind::Return(_)
            | CommandKind::Throw(_)
            | CommandKind::Try(_)
            | CommandKind::Assert(..)
            | CommandKind::Unreachable
            | CommandKind::Ghost(_) => {
                return self.unsupported(st, span, "a compound command in this place");
            }
        };
        self.assign(st, target, value, span)
    }

    pub fn is_foreign(&mut self, exception: Term) -> Term {
        self.smt.app(Symbol("foreign", 0), &[exception], Sort::BOOL)
    }

    fn thrown_class(&mut self, st: &State, exception: Term) -> ClassId {
        let (classes, throwable) = (&self.model.classes, self.model.library.throwable);
        let known = self
            .smt
            .known_tags(st.path, exception)
            .into_iter()
            .filter_map(|tag| classes.class_of_tag(tag));
        known
            .max_by_key(|&class| classes.ancestors(class).len())
            .filter(|&class| {
                classes.is_subtype(class, throwable) || classes.has_opaque_ancestor(class)
            })
            .unwrap_or(throwable)
    }

    pub fn throw(&mut self, state: State, exception: Term, span: Span) {
        let is_foreign = self.is_foreign(exception);
        let raised = Raised {
            exception,
            class: self.thrown_class(&state, exception),
            path: state.path,
            span,
            is_foreign: self.is_evident(&state, is_foreign),
        };
        self.journal.leave(Exit {
            kind: Leave::Throw(exception, vec![raised]),
            state,
            span,
        });
    }

    pub fn throw_new(&mut self, mut state: State, thrown: Thrown, span: Span) {
        let exception = match thrown {
            Thrown::Exactly(Some(class)) => self.allocate(&mut state, &Type::Class(class)),
            _ => self.arbitrary_object(&mut state, &Type::Class(self.model.library.throwable)),
        };
        if matches!(thrown, Thrown::Foreign) {
            let is_foreign = self.is_foreign(exception);
            self.assume(&mut state, is_foreign);
        }
        self.throw(state, exception, span);
    }
}
