//! An iterator or a stream has a `cursor`: the right to advance it, which only one thread can have.

use super::failure::Outcome;
use super::functions::Call;
use super::state::State;
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Span};
use crate::ir::{Formula, MemberId, MemberKind, Node, Returned, Type, Var};
use crate::smt::Term;

impl Verifier<'_> {
    fn has_cursor(&self, ty: &Type, cursor: MemberId) -> bool {
        matches!(*ty, Type::Class(class) if self.model.classes.is_subtype(class, self.program[cursor].class))
    }

    pub fn grant_cursor(
        &mut self,
        st: &mut State,
        value: Term,
        ty: &Type,
        span: Span,
    ) -> Outcome<()> {
        let library = &self.model.library;
        for cursor in library
            .cursors()
            .filter(|&cursor| self.has_cursor(ty, cursor))
            .collect::<Vec<_>>()
        {
            let request = self.plain_request(cursor, value, Term::WHOLE, span);
            self.add_instance(st, &request, None)?;
        }
        Ok(())
    }

    /// Whether the type is a stream's, and the formula says nothing of a stream's cursor.
    fn is_unmentioned_stream(&self, ty: &Type, formula: &Formula) -> bool {
        self.model.library.stream_cursor.is_some_and(|cursor| {
            let is_mention =
                |node| matches!(node, Node::Instance(instance) if instance.predicate == cursor);
            self.has_cursor(ty, cursor) && !Node::Formula(formula).any(is_mention)
        })
    }

    fn trust_streams(&mut self, member: MemberId, span: Span) {
        let message = format!(
            "a stream that `{}` takes or returns is used by one thread",
            self.program[member].signature
        );
        self.trust(AssumptionKind::Assume, span, message);
    }

    /// A stub with no clause need not say that its result has a cursor, and no contract need say that a
    /// stream has.
    pub fn grant_result_cursor(
        &mut self,
        st: &mut State,
        call: &Call,
        result: Term,
    ) -> Outcome<()> {
        let (callee, behaviour) = (
            &self.program[call.member],
            self.model.behaviour(call.member),
        );
        let (value, ty) = match (callee.result, call.receiver) {
            (Some(var), _) => (result, callee.type_of(var)),
            (None, Some(object)) if callee.kind == MemberKind::Constructor => {
                (object, callee.type_of(Var::THIS))
            }
            _ => return Ok(()),
        };
        let is_stream = callee
            .contract
            .as_ref()
            .is_some_and(|contract| self.is_unmentioned_stream(ty, &contract.ensures));
        let is_made = match behaviour {
            Some(it) => {
                (it.may_throw || is_stream)
                    && !matches!(it.result, Returned::Unknown | Returned::Operand(_))
            }
            None if is_stream => {
                self.trust_streams(call.member, callee.name_span);
                true
            }
            None => false,
        };
        if is_made {
            self.grant_cursor(st, value, ty, call.span)
        } else {
            Ok(())
        }
    }

    /// On entry to a member with a written contract.
    pub fn grant_parameter_cursors(&mut self, st: &mut State, id: MemberId) -> Outcome<()> {
        let member = &self.program[id];
        for (contract, &var) in member
            .contract
            .iter()
            .flat_map(|contract| member.parameters.iter().map(move |var| (contract, var)))
        {
            if let Some(value) = st
                .frame
                .get(var)
                .filter(|_| self.is_unmentioned_stream(member.type_of(var), &contract.requires))
            {
                self.trust_streams(id, member.name_span);
                self.grant_cursor(st, value, member.type_of(var), member.name_span)?;
            }
        }
        Ok(())
    }
}
