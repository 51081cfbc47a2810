//! Lambdas and other objects that leave the member: their methods may run on any thread, any number
//! of times, so they may ask for nothing.

use super::calls::Spec;
use super::dispatch::Presumption;
use super::failure::{Blame, Outcome};
use super::functions::Call;
use super::loans::Deal;
use super::operands::LibraryCall;
use super::state::State;
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code, Diagnostic, Span};
use crate::ir::{
    Callback, ClassId, ClassKind, ExprKind, Formula, FormulaKind, Location, MemberId, Op,
    OperandUse, Type, Var,
};
use crate::smt::{Kind, Sort, Term};

/// The call that hands an object over, and what it does with it. `None` where a helper passes it on.
type HandOver<'b> = Option<(LibraryCall<'b>, &'b OperandUse)>;

/// Who gets an object, and so may call it.
#[derive(Clone, Copy)]
enum Caller<'b> {
    Sources,
    /// With the type as which it knows the object.
    Library(ClassId, HandOver<'b>),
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
        let model = self.model;
        for object in self.alternatives(st, value) {
            self.give_up_future(st, object);
            // A thread runs once, when it is started, and that is checked there.
            let is_loose = |&class: &ClassId| {
                model.is_closure(class) && !model.classes.is_subtype(class, model.library.thread)
            };
            if let Some(class) = self.exact_class(st, object).filter(is_loose) {
                self.check_self_sufficient(st, object, class, span, Caller::Sources)?;
            }
        }
        Ok(())
    }

    /// The value goes to library or unknown code, which may call the methods of its `role`, and run it
    /// if it is a task.
    pub fn hand_to_library(
        &mut self,
        st: &mut State,
        value: Term,
        role: ClassId,
        how: HandOver,
        span: Span,
    ) -> Outcome<()> {
        let (model, library) = (self.model, &self.model.library);
        for object in self.alternatives(st, value) {
            self.give_up_future(st, object);
            if how.is_some_and(|(call, used)| {
                call.member.is_some() && used.callback == Callback::Concurrent
            }) {
                self.presume_self_sufficient(st, object, role, span);
            }
            let Some(class) = self.known_class(st, object) else {
                continue;
            };
            if model.classes.is_subtype(class, library.thread)
                && matches!(self.smt.kind(object), Kind::Allocated(_))
            {
                let target = self.constant_field(st, object, library.thread_target)?;
                if target != object && self.smt.predates(target, object) {
                    self.hand_to_library(st, target, library.object, None, span)?;
                }
            }
            self.check_self_sufficient(st, object, class, span, Caller::Library(role, how))?;
            for method in model.callbacks_of(class, role) {
                // It may also run here and now, under the locks that are held.
                let (call, effects) = (
                    Call::plain(method, object, Vec::new(), span),
                    model.anonymised(self.effects(method), method),
                );
                let deposits = self.deposit_for(st, &call, &effects, &[])?;
                self.settle_locks(st, &deposits, &[], span)?;
            }
        }
        Ok(())
    }

    /// A task whose class is not known may be of any that has needs. For a parameter, the caller answers.
    fn presume_self_sufficient(&mut self, st: &State, object: Term, role: ClassId, span: Span) {
        let is_open =
            self.exact_class(st, object).is_none() && !self.entry.arguments.contains(&object);
        if let Some(method) = self.model.task_of(role).filter(|_| is_open) {
            let mut tags = self.smt.tags_unless_null(st.path, object);
            tags.sort_unstable();
            tags.dedup();
            self.journal
                .presume(Presumption::OfOverrides(method, tags, false), span);
        }
    }

    /// What a callback returns goes to the library that called it, as a factory's new thread does.
    pub fn return_to_library(&mut self, st: &mut State, value: Term, span: Span) -> Outcome<()> {
        let model = self.model;
        let overridden = self
            .member
            .overrides
            .iter()
            .find(|&&id| model.is_library(id) && model.is_task_method(id));
        let Some(method) = overridden
            .map(|&id| &self.program[id])
            .filter(|_| self.smt.sort(value) == Sort::REF)
        else {
            return Ok(());
        };
        match method
            .result
            .map(|result| model.role_of(method.type_of(result)))
        {
            Some(role) if role == model.library.object => self.launch_collected(st, value, span),
            Some(role) => self.hand_to_library(st, value, role, None, span),
            None => Ok(()),
        }
    }

    fn check_self_sufficient(
        &mut self,
        st: &mut State,
        object: Term,
        class: ClassId,
        span: Span,
        caller: Caller,
    ) -> Outcome<()> {
        let (role, how) = match caller {
            Caller::Sources => (self.model.library.object, None),
            Caller::Library(role, how) => (role, how),
        };
        let takes_result = how.is_some_and(|(_, used)| used.takes_result);
        for id in self.model.callbacks_of(class, role) {
            let method = &self.program[id];
            // The sources meet the written contract that they call it through.
            let is_inherited = method
                .contract
                .as_ref()
                .is_some_and(|contract| contract.origin != id);
            let is_known_to_library = method.overrides.iter().any(|&it| self.model.is_library(it));
            let is_called_blindly = matches!(caller, Caller::Library(..))
                && is_known_to_library
                && !self.model.runs_on_predicates(id);
            if is_inherited && !is_called_blindly {
                continue;
            }
            let Some(spec) = self
                .spec_of(st, id)?
                .filter(|spec| takes_result || !spec.contract().requires.is_literally(true))
            else {
                continue;
            };
            let call = Call::plain(id, object, Vec::new(), span);
            let mut result = self.attempt(&mut st.clone(), |this, st| {
                this.run_elsewhere(st, &call, spec, false, takes_result)
            });
            if let (Err(failure), Some(supplier)) = (&result, self.supplier_of_arguments(id, how))
                && !failure.is_final()
            {
                result = self.run_elsewhere(st, &call, spec, true, takes_result);
                let message = format!("{supplier} is given objects that nobody else uses");
                self.trust(AssumptionKind::UnknownCall, span, message);
            }
            let what = if self.program[class].kind == ClassKind::Lambda {
                "lambda"
            } else {
                "object"
            };
            result
                .map_err(|mut failure| {
                    failure.is_hopeless = true;
                    failure
                })
                .blame(|| {
                    let message = format!("this {what} may run later, on any thread and many at once, but it uses data that nothing protects there");
                    Diagnostic::error(Code::Permission, span, message)
                        .with_help(format!("take a lock inside the {what}, or give it only immutable or thread-safe data"))
                })?;
        }
        Ok(())
    }

    /// Who is trusted to give a callback objects of its own, such as a `ResultSet`. The JDK's generic
    /// types pass on elements, which may be anybody's.
    fn supplier_of_arguments(&self, id: MemberId, how: HandOver) -> Option<String> {
        let (model, program) = (self.model, self.program);
        let has_data = |&&other: &&MemberId| {
            let mut types = program[other]
                .parameters
                .iter()
                .map(|&var| program[other].type_of(var));
            model.is_library(other)
                && types.any(|ty| model.is_mutable(ty) || matches!(ty, Type::Array(_)))
        };
        let of_jar = || {
            let class = &program[program[how?.0.member?].class];
            (class.is_library && class.is_complete && !class.is_platform)
                .then(|| format!("a callback of `{}`", class.name))
        };
        let declared = program[id]
            .overrides
            .iter()
            .find(has_data)
            .map(|&other| format!("`{}`", program[other].signature));
        declared
            .or_else(of_jar)
            .filter(|_| !model.options.rejects_unknown_calls)
    }

    /// Makes the call on a thread that has nothing, or with `is_supplied` only its arguments.
    fn run_elsewhere(
        &mut self,
        st: &mut State,
        call: &Call,
        spec: Spec<'a>,
        is_supplied: bool,
        takes_result: bool,
    ) -> Outcome<()> {
        let (method, contract, mut call) =
            (&self.program[call.member], spec.contract(), call.clone());
        let st = &mut self.apart(st);
        st.lockset = Term::NIL;
        for ty in method.parameters.iter().map(|&var| method.type_of(var)) {
            let argument = self.arbitrary(st, ty);
            if is_supplied && self.smt.sort(argument) == Sort::REF {
                self.grant_contents(st, argument, ty);
                self.grant_cursor(st, argument, ty, call.span)?;
            }
            call.arguments.push(argument);
        }
        if is_supplied && matches!(spec, Spec::Inferred(_)) {
            let mut frame = self.callee_frame(st, &call, contract);
            let parts = contract.requires.conjuncts().into_iter();
            for part in parts.filter(|part| is_data_of(&method.parameters, part)) {
                self.within(st, &mut frame, |this, st| this.produce(st, part))?;
            }
        }
        if !takes_result {
            let mut frame = self.callee_frame(st, &call, contract);
            return self
                .within(st, &mut frame, |this, st| {
                    this.consume_for(st, &contract.requires, &contract.givens)
                })
                .map(drop);
        }
        let mut pending = self.begin(st, &call, spec, Deal::outright(spec).into())?;
        let (result, library) = (self.finish(st, &mut pending)?, &self.model.library);
        if self.smt.sort(result) != Sort::REF {
            return Ok(());
        }
        // An array comes with its elements, a stream with the right to run it, and all else with its state.
        if let Some((place, extent)) = self
            .contents_of(
                st,
                result,
                method
                    .result
                    .map_or(&Type::Unknown, |var| method.type_of(var)),
            )
            .filter(|it| self.family(it.0.resource).is_none())
        {
            let whole =
                super::state::Claim::new(place, self.smt.ite(extent, Term::WHOLE, Term::NONE));
            return self.take_claim(st, &whole, call.span).map(drop);
        }
        let mut take = |predicate| {
            let mut request = self.plain_request(predicate, result, Term::WHOLE, call.span);
            self.attempt(st, |this, st| this.take_instance(st, &mut request))
                .map(drop)
        };
        match library.stream_cursor.map(&mut take) {
            Some(Ok(())) => Ok(()),
            _ => take(library.state),
        }
    }
}

/// Whether the formula is a permission for a field of one of these variables' own objects.
fn is_data_of(variables: &[Var], formula: &Formula) -> bool {
    match &formula.kind {
        FormulaKind::Perm {
            location,
            value: None,
            ..
        } => match &**location {
            Location::Field(Some(object), _) => {
                let mut object = object;
                while let ExprKind::Op(Op::Cast(_) | Op::Retype(_), operands) = &object.kind {
                    object = &operands[0];
                }
                matches!(object.kind, ExprKind::Var(var) if variables.contains(&var))
            }
            _ => false,
        },
        FormulaKind::If(_, then, otherwise) => {
            is_data_of(variables, then) && otherwise.is_literally(true)
        }
        _ => false,
    }
}
