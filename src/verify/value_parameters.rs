//! Whoever reads a value parameter takes it to have its type and its argument's value. So `new`
//! checks each argument, before any other that is computed from it.

use super::failure::{Failure, Outcome};
use super::state::State;
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic};
use crate::ir::{Allocation, Expr, ExprKind, FieldKind, Node, ValueArgument, Var};
use crate::smt::Term;

impl<'a> Verifier<'a> {
    pub fn require_fit(
        &mut self,
        st: &mut State,
        argument: &ValueArgument,
        value: Term,
    ) -> Outcome<()> {
        let span = argument.value.span;
        let fits = self.has_type(value, &self.program[argument.parameter].ty);
        self.require(st, fits, span, |_| {
            let message = "this value argument may lie outside its parameter's type";
            Diagnostic::error(Code::TypeArgument, span, message)
        })
    }

    /// The class's own arguments are bound already. This checks those that it passes to supertypes.
    pub fn require_value_arguments(
        &mut self,
        st: &mut State,
        object: Term,
        allocation: &'a Allocation,
    ) -> Outcome<()> {
        let program = self.program;
        let ancestors = self.model.classes.ancestors(allocation.class).iter();
        let mut waiting: Vec<&ValueArgument> = ancestors
            .flat_map(|&class| &program[class].supertype_arguments)
            .collect();
        if allocation.arguments.is_empty() && waiting.is_empty() {
            return Ok(());
        }
        self.as_object(st, object, |this, st| {
            let mut checked = Vec::new();
            for argument in &allocation.arguments {
                let value = this.raw_field(object, argument.parameter);
                this.require_arguments(
                    st,
                    value,
                    &program[argument.parameter].arguments,
                    argument.value.span,
                )?;
                checked.push(argument.parameter);
            }
            while let Some(&first) = waiting.first() {
                // A constructor could compute a final ghost field from the parameter.
                let is_unknown = |node: Node| match node {
                    Node::Expr(Expr {
                        kind: ExprKind::Field(Some(holder), field),
                        ..
                    }) if holder.kind == ExprKind::Var(Var::THIS) => {
                        (program[*field].is_ghost
                            || program[*field].kind == FieldKind::ValueParameter)
                            && !checked.contains(field)
                    }
                    _ => false,
                };
                let Some(position) = waiting
                    .iter()
                    .position(|it| !Node::Expr(&it.value).any(is_unknown))
                else {
                    let message = "this value argument may depend on the parameter that it defines";
                    return Err(Failure::error(
                        Diagnostic::error(Code::TypeArgument, first.value.span, message),
                        st,
                    ));
                };
                let argument = waiting.remove(position);
                let value = this.evaluate(st, &argument.value)?;
                this.require_fit(st, argument, value)?;
                this.require_arguments(
                    st,
                    value,
                    &program[argument.parameter].arguments,
                    argument.value.span,
                )?;
                checked.push(argument.parameter);
            }
            Ok(())
        })
    }
}
