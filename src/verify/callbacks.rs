//! The methods that a library calls on this thread, during one call.

use super::execute::{Exit, Leave};
use super::failure::Outcome;
use super::functions::Call;
use super::loops::Rules;
use super::state::State;
use super::verifier::Verifier;
use crate::diagnostic::Span;
use crate::ir::{Callback, ClassId, Label, MemberId, Type};
use crate::smt::{Sort, Term};

/// The label of the loop that callbacks run in; no member has this many of its own.
const CALLBACKS_DONE: Label = Label(u32::MAX);

/// Where the arguments of a callback come from.
#[derive(Clone, Copy, PartialEq)]
enum Arguments {
    /// They may be elements, which carry no permission.
    Elements,
    /// They are the library's own, or those of the call, for which the caller has answered.
    Supplied,
}

impl<'a> Verifier<'a> {
    /// The class of the sources that the object is known to have, if it is not null.
    pub fn own_class(&mut self, st: &State, object: Term) -> Option<ClassId> {
        self.known_class(st, object)
            .filter(|&class| self.model.is_own_class(class))
    }

    pub fn known_class(&mut self, st: &State, object: Term) -> Option<ClassId> {
        let (model, tags) = (self.model, self.smt.tags_unless_null(st.path, object));
        let known = tags
            .into_iter()
            .filter_map(|tag| model.classes.class_of_tag(tag));
        known.max_by_key(|&class| {
            (
                model.is_own_class(class),
                model.classes.ancestors(class).len(),
            )
        })
    }

    /// Runs each `@Callback` argument any number of times, and prints each `@Printed` one.
    pub fn run_callbacks(&mut self, st: &mut State, call: &Call) -> Outcome<()> {
        let Some(behaviour) = self.model.behaviour(call.member) else {
            return Ok(());
        };
        for operand in self.operands_of(call) {
            let used = &behaviour.operands[operand.position];
            if !used.callback.is_immediate() || self.smt.sort(operand.value) != Sort::REF {
                continue;
            }
            let methods = self.model.methods_run(call.member, operand.position);
            let is_function =
                used.methods.is_empty() && self.model.functional_method(operand.ty).is_some();
            match operand.ty {
                Type::Array(_) => self.print_elements(st, operand.value, &methods, call.span)?,
                _ if is_function => {
                    self.call_back(st, operand.value, &methods, Arguments::Elements, call.span)?
                }
                _ if used.callback == Callback::Printed || used.methods.is_empty() => {
                    self.print(st, operand.value, &methods, call.span)?
                }
                _ => self.call_back_own(st, operand.value, methods, call.span)?,
            }
        }
        let methods = self
            .model
            .methods_named(self.model.library.object, &behaviour.element_calls);
        for (holder, element) in self
            .kept
            .clone()
            .into_iter()
            .filter(|_| !methods.is_empty())
        {
            let holders = call
                .receiver
                .map_or(Ok(Vec::new()), |receiver| self.viewed_objects(st, receiver))?;
            if holders.contains(&holder) && self.own_class(st, element).is_some() {
                self.call_back_own(st, element, methods.clone(), call.span)?;
            }
        }
        Ok(())
    }

    /// The overrides that the call runs on each operand of a known class of the sources.
    fn overrides_run(&mut self, st: &State, call: &Call) -> Vec<(Term, Vec<MemberId>)> {
        let mut all = Vec::new();
        for operand in self.operands_of(call) {
            if self.smt.sort(operand.value) == Sort::REF
                && let Some(class) = self.own_class(st, operand.value)
            {
                let methods = self
                    .model
                    .overrides_run(call.member, operand.position, class);
                all.extend((!methods.is_empty()).then_some((operand.value, methods)));
            }
        }
        all
    }

    /// Whether overrides decide what the call does to its receiver, and not its stub.
    pub fn is_overridden_inside(&mut self, st: &State, call: &Call) -> bool {
        self.overrides_run(st, call)
            .iter()
            .any(|&(object, _)| Some(object) == call.receiver)
    }

    pub fn run_overrides(&mut self, st: &mut State, call: &Call) -> Outcome<()> {
        for (object, methods) in self.overrides_run(st, call) {
            self.call_back(st, object, &methods, Arguments::Supplied, call.span)?;
        }
        Ok(())
    }

    /// `super(...)` runs the overrides that its stub names, any number of times.
    pub fn run_constructor_overrides(&mut self, st: &mut State, call: &Call) -> Outcome<()> {
        let methods = self.model.called_back(call.member, self.member.class);
        match call.receiver.filter(|_| self.model.is_library(call.member)) {
            Some(object) => self.call_back(st, object, &methods, Arguments::Elements, call.span),
            None => Ok(()),
        }
    }

    /// The first method is `toString`, and the others are called in its place if the object has them.
    fn print(
        &mut self,
        st: &mut State,
        object: Term,
        methods: &[MemberId],
        span: Span,
    ) -> Outcome<()> {
        let (exists, call) = (
            self.smt.non_null(object),
            Call::plain(methods[0], object, Vec::new(), span),
        );
        self.when(st, exists, |this, st| this.invoke(st, &call, &[]).map(drop))?;
        self.call_back_own(st, object, methods[1..].to_vec(), span)
    }

    fn print_elements(
        &mut self,
        st: &mut State,
        array: Term,
        methods: &[MemberId],
        span: Span,
    ) -> Outcome<()> {
        let Some(elements) = self.listed_elements(st, array)? else {
            let element = self.fresh(Sort::REF);
            self.trust_hidden_state(st, element, true, span);
            return self.admit_unknown(
                st,
                &self.program[self.model.library.to_string].signature,
                span,
            );
        };
        for element in elements {
            self.print(st, element, methods, span)?;
        }
        Ok(())
    }

    /// Calls those of the library's methods that the sources may override for this object.
    fn call_back_own(
        &mut self,
        st: &mut State,
        object: Term,
        mut methods: Vec<MemberId>,
        span: Span,
    ) -> Outcome<()> {
        methods.retain(|&method| {
            let dispatch = self.dispatch(st, method, Some(object));
            let mut targets = dispatch
                .cases
                .iter()
                .map(|case| case.1)
                .chain([dispatch.otherwise]);
            targets.any(|target| !self.model.is_library(target))
        });
        self.call_back(st, object, &methods, Arguments::Supplied, span)
    }

    /// Calls each of the methods that the object has, any number of times and in any order.
    fn call_back(
        &mut self,
        st: &mut State,
        object: Term,
        methods: &[MemberId],
        source: Arguments,
        span: Span,
    ) -> Outcome<()> {
        if methods.is_empty() {
            return Ok(());
        }
        let mark = self.journal.mark();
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
            let mut ends = Vec::new();
            for (position, &method) in methods.iter().enumerate() {
                let state = if position + 1 < methods.len() {
                    this.perhaps(&mut head)
                } else {
                    head.clone()
                };
                ends.extend(this.each_state(vec![state], |this, st| {
                    this.call_once(st, object, method, source, span)
                }));
            }
            ends
        });
        self.journal.first_failure(mark)?;
        let ends = self.arrive(CALLBACKS_DONE, mark, Vec::new());
        match ends.into_iter().reduce(|a, b| self.merge(a, b).0) {
            Some(done) => *st = done,
            None => self.assume(st, Term::FALSE),
        }
        Ok(())
    }

    fn call_once(
        &mut self,
        st: &mut State,
        object: Term,
        method: MemberId,
        source: Arguments,
        span: Span,
    ) -> Outcome<()> {
        let callee = &self.program[method];
        let mut arguments = Vec::new();
        for ty in callee.parameters.iter().map(|&var| callee.type_of(var)) {
            let argument = self.arbitrary(st, ty);
            if source == Arguments::Supplied && self.smt.sort(argument) == Sort::REF {
                self.grant_contents(st, argument, ty);
            }
            arguments.push(argument);
        }
        let mut parts = vec![self.smt.non_null(object)];
        // A function has its method whatever is known of its class.
        if !(source == Arguments::Elements && self.model.is_library(method)) {
            parts.push(self.is_a(object, callee.class));
        }
        let (has_method, call) = (
            self.smt.all(&parts),
            Call::plain(method, object, arguments, span),
        );
        self.when(st, has_method, |this, st| {
            this.invoke(st, &call, &[]).map(drop)
        })
    }
}
