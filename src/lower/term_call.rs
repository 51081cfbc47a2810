//! Calls in contracts and ghost code: of functions, pure methods, predicates, lemmas and axioms.

use super::lowerer::{Lowered, Lowerer, type_error, unsupported};
use super::names::{Candidates, access_span};
use super::share::divided;
use super::term::{Term, choice, constant, not_a_value, operation, truth};
use crate::diagnostic::Span;
use crate::ir::{self, Constant, Expr, Invocation, Op};
use crate::resolve::{Argument, Choice, Inference, Signature, Ty};
use crate::syntax::ast::{self, ExprKind};

/// The words that act as resources unless a member of the same name is in sight.
pub const RESOURCE_WORDS: [&str; 7] = [
    "Perm", "PointsTo", "Value", "Join", "idle", "fresh", "Lockset",
];

/// What a call may mean, with its written receiver.
pub struct Callee {
    pub candidates: Candidates,
    pub receiver: Option<Term>,
}

impl Lowerer<'_> {
    pub fn callee(&mut self, call: &ast::Call) -> Lowered<Callee> {
        let name = call.name.as_str();
        match (
            self.candidates(call.target.as_ref(), name, self.in_spec()),
            &call.target,
        ) {
            (Some(candidates), _) => Ok(Callee {
                candidates,
                receiver: None,
            }),
            (None, target) => {
                let receiver =
                    self.term(target.as_ref().expect("only a target can be a value"), None)?;
                Ok(Callee {
                    candidates: self.methods_of(&receiver.ty, name, self.in_spec()),
                    receiver: Some(receiver),
                })
            }
        }
    }

    /// The name of a call that may be one of the language's own words.
    pub fn builtin<'c>(&self, call: &'c ast::Call) -> Option<&'c str> {
        let table = self.table;
        let candidates = self.candidates(None, call.name.as_str(), true)?;
        let is_shadowed = candidates.members.iter().any(|&id| {
            let member = table.member(id);
            member.is_predicate()
                || (table.is_pure(id) && member.parameters.len() == call.args.len())
        });
        (call.target.is_none() && self.in_spec() && !is_shadowed).then_some(call.name.as_str())
    }

    pub fn call_term(&mut self, call: &ast::Call, whole: Span) -> Lowered<Term> {
        let span = access_span(call.target.as_ref(), &call.name, whole);
        match (self.builtin(call), &call.args[..]) {
            (Some(word @ ("held" | "initialized" | "committed")), [lock]) => {
                let op = if word == "held" {
                    Op::Held
                } else {
                    Op::Initialized
                };
                return Ok(Term::new(
                    operation(op, vec![self.reference_term(lock)?.expr], span),
                    Ty::BOOLEAN,
                ));
            }
            (Some("split"), [share]) => {
                let two = constant(Constant::Frac(2, 1), span);
                return Ok(Term::new(divided(self.share(share)?, two, span), Ty::Frac));
            }
            (Some(word @ ("head" | "tail" | "isEmpty")), [sequence])
                if self.trial(|this| this.sequence(sequence, None)).is_ok() =>
            {
                let name = ast::Ident {
                    text: word.into(),
                    span,
                };
                return self.field_term(sequence, &name, span);
            }
            (Some(word), _) if RESOURCE_WORDS.contains(&word) => return not_a_value(span),
            _ => {}
        }
        let mut callee = self.callee(call)?;
        if let ("contains", [element]) = (call.name.as_str(), &call.args[..])
            && let Some(container) = callee.receiver.take_if(|receiver| receiver.ty.is_logical())
        {
            return self.contains_term(container, element, span);
        }
        let table = self.table;
        let members = &mut callee.candidates.members;
        if !members.is_empty() && members.iter().all(|&id| table.member(id).is_predicate()) {
            return not_a_value(span);
        }
        members.retain(|&id| !table.member(id).is_predicate());
        let (invocation, ty) = self.logical_invocation(callee, call, span)?;
        let member = table.member(invocation.member);
        if !table.is_pure(invocation.member) {
            return type_error(
                span,
                format!("`{}` is not pure, so it cannot be called here", member.name),
            );
        }
        let optional = invocation
            .receiver
            .clone()
            .filter(|_| call.is_null_safe && ty == Ty::BOOLEAN);
        let mut expr = Expr {
            kind: ir::ExprKind::Call(Box::new(invocation)),
            span,
        };
        // Like a predicate, `e->f()` is true when `e` is null.
        if let Some(receiver) = optional {
            let is_null = operation(
                Op::Same,
                vec![receiver, constant(Constant::Null, span)],
                span,
            );
            expr = choice(is_null, truth(true, span), expr, span);
        }
        Ok(Term {
            is_unbounded: member.is_logical(),
            ..self.retype_term(expr, &member.result, ty)
        })
    }

    /// The object of a call: none if the member is static, and `this` or an enclosing instance if
    /// none is written.
    pub fn receiver_term(
        &mut self,
        callee: Callee,
        id: ir::MemberId,
        span: Span,
    ) -> Lowered<Option<Expr>> {
        let member = self.table.member(id);
        match (callee.receiver, callee.candidates.instance) {
            _ if member.is_static => Ok(None),
            (Some(receiver), _) => {
                self.note_logical_receiver(&receiver.expr, id);
                Ok(Some(receiver.expr))
            }
            (None, Some(class)) => Ok(Some(self.instance_term(class, span)?.expr)),
            (None, None) => type_error(span, format!("`{}` is not static", member.name)),
        }
    }

    pub fn logical_invocation(
        &mut self,
        callee: Callee,
        call: &ast::Call,
        span: Span,
    ) -> Lowered<(Invocation<Expr>, Ty)> {
        if call.at_class.is_some() {
            return type_error(span, "only a predicate can have `@`");
        }
        let signature = self.logical_overload(&callee.candidates, call, span)?;
        let is_direct = callee.candidates.is_super;
        let receiver = self.receiver_term(callee, signature.member, span)?;
        let mut inference = Inference::new(self.table, &signature);
        let mut arguments = Vec::new();
        for (argument, formal) in call.args.iter().zip(&signature.parameters) {
            let bound = signature.by_bounds(formal);
            let value = if signature.bounds.is_empty() || *formal == Ty::Frac {
                self.term_as(argument, formal)?
            } else {
                let term = self.term(argument, None)?;
                inference.accepts(formal, &term.ty);
                self.note_raw_conversion(&term.ty, &bound, term.expr.span);
                self.coerce(term, &bound)?.expr
            };
            self.note_logical_value(&value, &bound);
            arguments.push(value);
        }
        let (givens, yields) = (Vec::new(), Vec::new());
        let mut invocation = Invocation {
            member: signature.member,
            receiver,
            arguments,
            is_direct,
            givens,
            yields,
        };
        self.add_ghost_arguments(&mut invocation, &call.ghost)?;
        Ok((invocation, inference.complete(&signature.result)))
    }

    fn logical_overload(
        &mut self,
        candidates: &Candidates,
        call: &ast::Call,
        span: Span,
    ) -> Lowered<Signature> {
        let mut signatures = self.signatures(candidates);
        signatures
            .retain(|signature| signature.takes(call.args.len(), false) || signature.is_varargs);
        let choice = match &signatures[..] {
            [] => Choice::None,
            [only] if !only.is_varargs => Choice::One(0, false),
            _ => {
                let typed =
                    |this: &mut Self, argument| Ok(Argument::Typed(this.term(argument, None)?.ty));
                let arguments = self.trial(|this| {
                    call.args
                        .iter()
                        .map(|a| typed(this, a))
                        .collect::<Lowered<Vec<_>>>()
                })?;
                self.table.choose(&signatures, &arguments)
            }
        };
        let name = call.name.as_str();
        match choice {
            Choice::One(at, false) => Ok(signatures.swap_remove(at)),
            Choice::One(_, true) => unsupported(span, "a call of variable arity in a contract"),
            Choice::Open(_) => type_error(span, format!("this call of `{name}` is ambiguous")),
            Choice::None if candidates.owner == Ty::Void => {
                type_error(span, format!("`{name}` is not declared"))
            }
            Choice::None => self.no_such_member(&candidates.owner, &call.name),
        }
    }

    /// `given { ... }` and `yields { ... }`.
    pub fn add_ghost_arguments<T>(
        &mut self,
        invocation: &mut Invocation<T>,
        ghost: &ast::GhostArgs,
    ) -> Lowered<()> {
        let member = invocation.member;
        for (name, value) in &ghost.given {
            let (position, ty) = self.logical_parameter(member, name, true)?;
            if invocation.givens.iter().any(|given| given.0 == position) {
                return type_error(name.span, format!("`{}` is given twice", name.as_str()));
            }
            let value = self.term_as(value, &ty)?;
            self.note_logical_value(&value, &ty);
            invocation.givens.push((position, value));
        }
        for (target, name) in &ghost.yields {
            let (position, ty) = self.logical_parameter(member, name, false)?;
            let ExprKind::Name(local) = &target.kind else {
                return unsupported(
                    target.span,
                    "a `yields` into anything but a ghost local variable",
                );
            };
            let Some((var, declared)) = self.ghost_local(local)? else {
                return unsupported(
                    target.span,
                    "a `yields` into anything but a ghost local variable",
                );
            };
            let yielded = self.variable_term(var, ty, target.span);
            if !matches!(
                self.coerce(yielded, &declared)?.expr.kind,
                ir::ExprKind::Var(_)
            ) {
                return type_error(
                    target.span,
                    format!(
                        "`{}` does not have the type that is yielded",
                        local.as_str()
                    ),
                );
            }
            invocation.yields.push((position, var));
        }
        Ok(())
    }

    fn logical_parameter(
        &self,
        member: ir::MemberId,
        name: &ast::Ident,
        is_given: bool,
    ) -> Lowered<(usize, Ty)> {
        let table = self.table;
        let origin = table.member(super::contract::origin(table, member).unwrap_or(member));
        let binders = origin
            .clauses()
            .iter()
            .filter_map(|clause| match (&clause.kind, is_given) {
                (ast::ClauseKind::Given(binder), true)
                | (ast::ClauseKind::Yields(binder), false) => Some(binder),
                _ => None,
            });
        match binders
            .enumerate()
            .find(|(_, binder)| binder.name.text == name.text)
        {
            Some((position, binder)) => {
                let ty = table.resolve_type(&binder.ty, &origin.scope);
                Ok((
                    position,
                    ty.map(&|part| matches!(part, Ty::Var(_)).then(|| table.raw(part))),
                ))
            }
            None => {
                let word = if is_given { "given" } else { "yields" };
                type_error(
                    name.span,
                    format!(
                        "`{}` has no `{word}` named `{}`",
                        origin.name,
                        name.as_str()
                    ),
                )
            }
        }
    }
}
