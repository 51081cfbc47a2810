//! Lambdas and anonymous objects that leave the member: they may run on any thread, any number of
//! times, so they may ask for nothing. Callbacks run on this thread, during one call.

use super::calls::{Pending, Spec};
use super::execute::{Exit, Leave};
use super::failure::{Blame, Outcome};
use super::functions::Call;
use super::loops::Rules;
use super::model::Intrinsic;
use super::state::{Place, Resource, State};
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{ClassId, ClassKind, Label, MemberId, MemberKind, Type};
use crate::smt::{Kind, Sort, Term};

/// The label of the loop that a callback runs in; no member has this many of its own.
const CALLBACKS_DONE: Label = Label(u32::MAX);

/// Who gets an object, and so may call it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Caller {
    Sources,
    Library,
}

impl<'a> Verifier<'a> {
    /// The objects that a value may be, as far as its form shows.
    pub fn alternatives(&mut self, st: &State, value: Term) -> Vec<Term> {
        let mut found = Vec::new();
        if self.smt.sort(value) == Sort::REF {
            let value = self.smt.simplify(st.path, value);
            self.smt.walk(value, &mut |part| {
                let is_choice = self.smt.as_ite(part).is_some();
                found.extend(
                    (!is_choice && part != Term::NULL && self.smt.sort(part) == Sort::REF)
                        .then_some(part),
                );
                is_choice && self.smt.sort(part) == Sort::REF
            });
        }
        found
    }

    /// The value is stored, returned or captured, so it may turn up anywhere under another name.
    pub fn let_go(&mut self, st: &mut State, value: Term, span: Span) -> Outcome<()> {
        for object in self.alternatives(st, value) {
            self.give_up_future(st, object);
            let class = self
                .exact_class(st, object)
                .filter(|&class| self.model.is_closure(class));
            // A thread runs once, when it is started, and that is checked there.
            if let Some(class) = class.filter(|&class| {
                !self
                    .model
                    .classes
                    .is_subtype(class, self.model.library.thread)
            }) {
                self.check_self_sufficient(st, object, class, span, Caller::Sources)?;
            }
        }
        Ok(())
    }

    /// The value goes to library or unknown code, which may run it if it is a task of any class.
    pub fn hand_to_library(&mut self, st: &mut State, value: Term, span: Span) -> Outcome<()> {
        for object in self.alternatives(st, value) {
            self.give_up_future(st, object);
            let (classes, library) = (&self.model.classes, &self.model.library);
            let known = self
                .smt
                .tags_unless_null(st.path, object)
                .into_iter()
                .filter_map(|tag| classes.class_of_tag(tag));
            let Some(class) = known.max_by_key(|&class| classes.ancestors(class).len()) else {
                continue;
            };
            if classes.is_subtype(class, library.thread)
                && matches!(self.smt.kind(object), Kind::Allocated(_))
            {
                let target = self.constant_field(st, object, library.thread_target)?;
                if target != object && self.smt.predates(target, object) {
                    self.hand_to_library(st, target, span)?;
                }
            }
            self.check_self_sufficient(st, object, class, span, Caller::Library)?;
            for method in self.model.callbacks_of(class) {
                // It may also run here and now, under the locks that are held.
                let (call, effects) = (
                    Call::plain(method, object, Vec::new(), span),
                    self.model.anonymised(self.effects(method), method),
                );
                let deposits = self.deposit_for(st, &call, &effects, &[])?;
                self.settle_locks(st, &deposits, &[], span)?;
            }
        }
        Ok(())
    }

    fn check_self_sufficient(
        &mut self,
        st: &mut State,
        object: Term,
        class: ClassId,
        span: Span,
        caller: Caller,
    ) -> Outcome<()> {
        let is_lambda = self.program[class].kind == ClassKind::Lambda;
        for id in self.model.callbacks_of(class) {
            let method = &self.program[id];
            // The sources meet the written contract that they call it through.
            let is_inherited = method
                .contract
                .as_ref()
                .is_some_and(|contract| contract.origin != id);
            let is_known_to_library = method.overrides.iter().any(|&it| self.model.is_library(it));
            if is_inherited
                && !(caller == Caller::Library
                    && is_known_to_library
                    && !self.model.runs_on_predicates(id))
            {
                continue;
            }
            let Some(spec) = self
                .spec_of(st, id)?
                .filter(|spec| !spec.contract().requires.is_literally(true))
            else {
                continue;
            };
            let mut elsewhere = self.apart(st);
            elsewhere.lockset = Term::NIL;
            let arguments = method
                .parameters
                .iter()
                .map(|&var| self.arbitrary(&mut elsewhere, method.type_of(var)))
                .collect();
            let mut frame = self.callee_frame(
                st,
                &Call::plain(id, object, arguments, span),
                spec.contract(),
            );
            self.within(&mut elsewhere, &mut frame, |this, st| this.consume_for(st, &spec.contract().requires, &spec.contract().givens))
                .map_err(|mut failure| {
                    failure.is_hopeless = true;
                    failure
                })
                .blame(|| {
                    let what = if is_lambda { "lambda" } else { "object" };
                    Diagnostic::error(Code::Permission, span, format!("this {what} may run later, on any thread and many at once, but it uses data that nothing protects there"))
                        .with_help(format!("take a lock inside the {what}, or give it only immutable or thread-safe data"))
                })?;
        }
        Ok(())
    }

    pub fn pass_operands(&mut self, st: &mut State, call: &Call) -> Outcome<()> {
        let (callee, library) = (&self.program[call.member], &self.model.library);
        let intrinsic = library.intrinsic(call.member);
        let keeps_task = matches!(intrinsic, Some(Intrinsic::Submit))
            || (callee.kind == MemberKind::Constructor && callee.class == library.thread);
        for (position, &argument) in call.arguments.iter().enumerate().filter(|_| !keeps_task) {
            if self.smt.sort(argument) != Sort::REF
                || callee.callbacks.contains(&callee.parameters[position])
            {
                continue;
            }
            if self.model.is_library(call.member)
                && !self.model.is_container_operand(call.member, position)
                || matches!(callee.body, crate::ir::Body::None) && callee.contract.is_none()
            {
                self.hand_to_library(st, argument, call.span)?;
            } else {
                self.pass_to_source(st, argument, call, &[call.member], position)?;
                let is_stored = self.model.is_library(call.member)
                    && [
                        "add",
                        "put",
                        "of",
                        "offer",
                        "set",
                        "push",
                        "singleton",
                        "nCopies",
                    ]
                    .iter()
                    .any(|verb| callee.name.starts_with(verb));
                if is_stored {
                    st.stored.extend(
                        self.links
                            .contains_key(&argument)
                            .then_some((argument, call.span)),
                    );
                    // A map is no batch, and a task that is in one many times runs beside itself.
                    let times = if callee.name.starts_with("put") && call.arguments.len() > 1 {
                        0
                    } else {
                        1 + usize::from(callee.name == "nCopies")
                    };
                    for _ in 0..times {
                        self.launch_collected(st, argument, call.span)?;
                    }
                }
            }
        }
        let Some(receiver) = call
            .receiver
            .filter(|_| callee.kind != MemberKind::Constructor)
        else {
            return Ok(());
        };
        if !matches!(
            intrinsic,
            Some(
                Intrinsic::Get
                    | Intrinsic::Poll
                    | Intrinsic::Join
                    | Intrinsic::TimedJoin
                    | Intrinsic::Start
            )
        ) {
            self.give_up_future(st, receiver);
        }
        // A default method may keep the lambda that it is called on.
        let class = self.exact_class(st, receiver).filter(|&class| {
            self.program[class].kind == ClassKind::Lambda && class != callee.class
        });
        class.map_or(Ok(()), |class| {
            self.check_self_sufficient(st, receiver, class, call.span, Caller::Sources)
        })
    }

    pub fn pass_operands_to_any(
        &mut self,
        st: &mut State,
        call: &Call,
        members: &[MemberId],
    ) -> Outcome<()> {
        call.arguments
            .iter()
            .enumerate()
            .try_for_each(|(position, &argument)| {
                self.pass_to_source(st, argument, call, members, position)
            })
    }

    fn pass_to_source(
        &mut self,
        st: &mut State,
        argument: Term,
        call: &Call,
        members: &[MemberId],
        position: usize,
    ) -> Outcome<()> {
        for object in self.alternatives(st, argument) {
            self.give_up_future(st, object);
            let is_closure = self
                .exact_class(st, object)
                .is_some_and(|class| self.model.is_closure(class));
            let overriders = self
                .model
                .overriders(call.member)
                .iter()
                .map(|&(_, id)| id)
                .filter(|_| !call.is_direct);
            if is_closure
                && members
                    .iter()
                    .copied()
                    .chain(overriders)
                    .any(|member| self.model.lets_go(self.summaries, member, position))
            {
                self.let_go(st, object, call.span)?;
            }
        }
        Ok(())
    }

    /// Runs each `@Callback` argument any number of times, and prints each `@Printed` one.
    pub fn run_callbacks(&mut self, st: &mut State, pending: &Pending<'a>) -> Outcome<()> {
        let (callee, span) = (&self.program[pending.call.member], pending.call.span);
        for &parameter in callee
            .callbacks
            .iter()
            .filter(|_| matches!(pending.spec, Spec::Library(_)))
        {
            let Some(argument) = pending.frame.get(parameter) else {
                continue;
            };
            match callee.type_of(parameter) {
                Type::Array(_) => self.print_elements(st, argument, pending)?,
                ty => match self.model.functional_method(ty) {
                    Some(method) => self.call_back(st, argument, method, span)?,
                    None => self.print(st, argument, span)?,
                },
            }
        }
        Ok(())
    }

    /// `super(...)` runs the overrides that its stub names, any number of times.
    pub fn run_overrides(&mut self, st: &mut State, call: &Call) -> Outcome<()> {
        let Some(object) = call.receiver else {
            return Ok(());
        };
        for method in self.model.called_back(call.member, self.member.class) {
            let has_method = self.is_a(object, self.program[method].class);
            self.when(st, has_method, |this, st| {
                this.call_back(st, object, method, call.span)
            })?;
        }
        Ok(())
    }

    fn print(&mut self, st: &mut State, object: Term, span: Span) -> Outcome<()> {
        let (exists, call) = (
            self.smt.non_null(object),
            Call::plain(self.model.library.to_string, object, Vec::new(), span),
        );
        self.when(st, exists, |this, st| this.invoke(st, &call, &[]).map(drop))
    }

    fn print_elements(
        &mut self,
        st: &mut State,
        array: Term,
        pending: &Pending<'a>,
    ) -> Outcome<()> {
        let length = self.array_length(st, array);
        let length = self.smt.pinned(st.path, length);
        let Some(length) = self.smt.as_int(length) else {
            return self.admit_unknown(
                st,
                &self.program[self.model.library.to_string].signature,
                pending.call.span,
            );
        };
        for index in 0..length {
            self.spend(st)?;
            let index = self.smt.int(index);
            let element = self
                .look_up(
                    st,
                    &Place::new(Resource::Elements(Sort::REF), array),
                    Some(index),
                )?
                .0;
            self.print(st, element, pending.call.span)?;
        }
        Ok(())
    }

    fn call_back(
        &mut self,
        st: &mut State,
        object: Term,
        method: MemberId,
        span: Span,
    ) -> Outcome<()> {
        let (mark, callee) = (self.journal.mark(), &self.program[method]);
        let rules = Rules {
            invariant: None,
            decreases: &[],
            assigned: Vec::new(),
            bounds: Vec::new(),
            span,
        };
        self.repeat(st.clone(), rules, &mut |this, mut head| {
            let state = this.perhaps(&mut head);
            this.journal.leave(Exit {
                kind: Leave::Break(CALLBACKS_DONE),
                state,
                span,
            });
            this.each_state(vec![head], |this, st| {
                let arguments = callee
                    .parameters
                    .iter()
                    .map(|&var| this.arbitrary(st, callee.type_of(var)))
                    .collect();
                let (exists, call) = (
                    this.smt.non_null(object),
                    Call::plain(method, object, arguments, span),
                );
                this.when(st, exists, |this, st| this.invoke(st, &call, &[]).map(drop))
            })
        });
        self.journal.first_failure(mark)?;
        let ends = self.arrive(CALLBACKS_DONE, mark, Vec::new());
        match ends.into_iter().reduce(|a, b| self.merge(a, b).0) {
            Some(done) => *st = done,
            None => self.assume(st, Term::FALSE),
        }
        Ok(())
    }
}
