//! Calls to code with neither source nor spec.

use super::failure::{Failure, Outcome};
use super::functions::Call;
use super::operands::{LibraryCall, Operand};
use super::operators::Site;
use super::state::State;
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code, Diagnostic, Span};
use crate::facts::Facts;
use crate::ir::{ClassKind, MemberId, MemberKind, Returned, Safety, Type, UnknownCall, Var};
use crate::smt::{Sort, Term};

/// What is assumed of an unknown call.
pub fn unknown_call(name: &str) -> String {
    format!("`{name}` keeps no reference to its arguments and touches nothing else")
}

/// What is assumed of a method on which the stubs are silent. Of a jar it is said once for each type.
pub fn silent_call(facts: &Facts, id: MemberId) -> Vec<String> {
    let (member, mut all) = (&facts.program[id], effects_of_silent(facts, id));
    let mut subtypes = facts.classes.subtypes(member.class).iter();
    if member.kind == MemberKind::Constructor && subtypes.any(|&class| facts.is_own_class(class)) {
        all.push(format!(
            "`{}` calls no override that uses the unfinished object",
            member.signature
        ));
    }
    all
}

fn effects_of_silent(facts: &Facts, id: MemberId) -> Vec<String> {
    let (member, class) = (&facts.program[id], &facts.program[facts.program[id].class]);
    if may_wrap_mutable(facts, id) {
        let name = &member.signature;
        return vec![format!(
            "nothing else uses what `{name}` is given, while another thread uses the new object"
        )];
    }
    if class.is_platform || !class.is_library || !class.is_complete {
        return vec![unknown_call(&member.signature)];
    }
    let name = &class.name;
    let mut all = vec![format!(
        "the methods of `{name}` keep no reference to their arguments and touch nothing else"
    )];
    if class.safety == Safety::Assumed && !facts.is_mutable(&Type::Class(member.class)) {
        all.push(format!("`{name}` is thread-safe"));
    }
    if facts.returned(id) == Returned::Fresh && member.kind != MemberKind::Constructor {
        all.push(format!("`{name}` returns objects that nobody else uses"));
    }
    all
}

/// `new PrintWriter(out)` is thread-safe, but `out` still is not.
fn may_wrap_mutable(facts: &Facts, id: MemberId) -> bool {
    let (member, class) = (&facts.program[id], &facts.program[facts.program[id].class]);
    let is_mutable = |&var: &Var| facts.is_mutable(member.type_of(var));
    member.kind == MemberKind::Constructor
        && class.is_platform
        && class.safety == Safety::ThreadSafe
        && member.parameters.iter().any(is_mutable)
}

/// With no class file, nothing says that a receiver has state to protect.
fn assumed_safety(facts: &Facts, receiver: &Type) -> Option<String> {
    match *receiver {
        Type::Unknown => Some("the objects of unknown type that are called are thread-safe".into()),
        Type::Class(id) if !facts.is_mutable(receiver) => {
            let class = &facts.program[id];
            (class.kind == ClassKind::Opaque && !class.safety.is_declared_safe())
                .then(|| format!("`{}` is thread-safe", class.name))
        }
        _ => None,
    }
}

impl<'a> Verifier<'a> {
    pub fn admit_unknown(&mut self, st: &mut State, name: &str, span: Span) -> Outcome<()> {
        self.admit(st, name, vec![unknown_call(name)], span)
    }

    fn admit(
        &mut self,
        st: &mut State,
        name: &str,
        assumptions: Vec<String>,
        span: Span,
    ) -> Outcome<()> {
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
        for message in assumptions {
            self.trust(AssumptionKind::UnknownCall, span, message);
        }
        Ok(())
    }

    fn refuse_in_pure(&self, st: &State, name: &str, span: Span) -> Outcome<()> {
        match self.member.is_pure {
            true => Err(Failure::error(
                self.impure(span, &format!("call `{name}`, which is unknown")),
                st,
            )),
            false => Ok(()),
        }
    }

    pub fn call_unknown(
        &mut self,
        st: &mut State,
        target: Option<Var>,
        call: &'a UnknownCall,
        span: Span,
    ) -> Outcome<()> {
        let mut operands = Vec::new();
        for (position, atom) in call
            .receiver
            .iter()
            .map(|it| (0, it))
            .chain((1..).zip(&call.arguments))
        {
            operands.push(Operand {
                position,
                value: self.atom(st, atom, span)?,
                ty: self.atom_type(atom),
            });
        }
        let receiver = operands
            .first()
            .filter(|it| it.position == 0 && self.smt.sort(it.value) == Sort::REF)
            .map(|it| it.value);
        if let Some(receiver) = receiver {
            self.dereference(
                st,
                receiver,
                Site {
                    span,
                    is_code: true,
                },
            )?;
            // It may be an anonymous object's own method.
            let is_made_here = matches!(
                self.smt.kind(receiver),
                crate::smt::Kind::Allocated(_) | crate::smt::Kind::Var(_)
            );
            if is_made_here {
                self.let_go(st, receiver, span)?;
            }
        }
        self.refuse_in_pure(st, &call.name, span)?;
        let mut assumptions = vec![unknown_call(&call.name)];
        let receiver_type = call.receiver.as_ref().map(|atom| self.atom_type(atom));
        assumptions.extend(receiver_type.and_then(|ty| assumed_safety(self.model, ty)));
        self.admit(st, &call.name, assumptions, span)?;
        let behaviour = &self.model.behaviour_of_unknown(call);
        self.pass_to_library(
            st,
            LibraryCall {
                behaviour,
                member: None,
                receiver,
                span,
            },
            &operands,
        )?;
        self.fail_abroad(st, span)?;
        let Some(target) = target else { return Ok(()) };
        let ty = self.member.type_of(target);
        let value = if call.allocates {
            self.smt.allocate()
        } else {
            self.fresh(sort_of(ty))
        };
        self.assume_type(st, value, ty);
        if call.allocates {
            self.grant_contents(st, value, ty);
        }
        self.assign(st, target, value, span)
    }

    /// A declared method with no body and no contract. Its operands have been passed.
    pub fn perform_unknown(&mut self, st: &mut State, call: &Call) -> Outcome<Term> {
        let callee = &self.program[call.member];
        self.refuse_in_pure(st, &callee.signature, call.span)?;
        let deposits = self.deposit_for(st, call, self.call_effects(call), &[])?;
        self.settle_locks(st, &deposits, &[], call.span)?;
        self.admit(
            st,
            &callee.signature,
            silent_call(self.model, call.member),
            call.span,
        )?;
        self.run_callbacks(st, call)?;
        self.fail_abroad(st, call.span)?;
        let result = self.arbitrary_result(st, call.member);
        if let (MemberKind::Constructor, Some(object)) = (callee.kind, call.receiver) {
            self.inherit_from_constructor(st, call, object)?;
            if self.model.is_mutable(callee.type_of(Var::THIS)) {
                self.grant_contents(st, object, callee.type_of(Var::THIS));
            }
        } else if let (Returned::Fresh, Some(var)) =
            (self.model.returned(call.member), callee.result)
        {
            self.grant_contents(st, result, callee.type_of(var));
        }
        Ok(result)
    }
}
