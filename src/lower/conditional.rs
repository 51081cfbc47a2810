//! Conditions, with the pattern variables that they bind, and `?:`.

use std::sync::Arc;

use super::lowerer::{Lowered, Lowerer, Target, Value, boolean, type_error};
use crate::diagnostic::Span;
use crate::ir::{Atom, Block, Command, CommandKind, Constant, Op, Var};
use crate::resolve::{Local, Ty, fold};
use crate::syntax::ast::{self, BinaryOp, ExprKind, UnaryOp};

/// A condition, and the pattern variables in scope when it is true and when it is false (JLS 6.3.1).
pub struct Test {
    pub atom: Atom,
    pub if_true: Vec<Arc<Local>>,
    pub if_false: Vec<Arc<Local>>,
}

impl<'a> Lowerer<'a> {
    pub fn full_test(&mut self, expr: &'a ast::Expr) -> Lowered<Test> {
        self.full([expr], |this| this.test(expr))
    }

    pub fn test(&mut self, expr: &'a ast::Expr) -> Lowered<Test> {
        let mut if_true = Vec::new();
        let atom = match &expr.kind {
            _ if self.is_ghost => self.expression_as(expr, &Ty::BOOLEAN)?,
            ExprKind::Unary(UnaryOp::Not, operand) => {
                let inner = self.test(operand)?;
                let atom = match inner.atom {
                    Atom::Constant(constant) => boolean(constant == Constant::Bool(false)),
                    atom => self.op(Op::Not, vec![atom], Ty::BOOLEAN, expr.span).atom,
                };
                return Ok(Test {
                    atom,
                    if_true: inner.if_false,
                    if_false: inner.if_true,
                });
            }
            ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or), left, right) => {
                return self.short_circuit(*op == BinaryOp::And, left, right, expr.span);
            }
            ExprKind::InstanceOf(operand, pattern) => {
                let value = self.value(operand)?;
                self.matches(value, pattern, false, &mut if_true)?
            }
            _ => self.expression_as(expr, &Ty::BOOLEAN)?,
        };
        Ok(Test {
            atom,
            if_true,
            if_false: Vec::new(),
        })
    }

    fn short_circuit(
        &mut self,
        is_and: bool,
        left: &'a ast::Expr,
        right: &'a ast::Expr,
        span: Span,
    ) -> Lowered<Test> {
        let left = self.test(left)?;
        let mut bound = if is_and { left.if_true } else { left.if_false };
        let (commands, right) = self.nested(|this| {
            this.bind_all(&bound);
            this.test(right)
        })?;
        bound.extend(if is_and {
            right.if_true
        } else {
            right.if_false
        });
        let atom = match (&left.atom, &right.atom) {
            (Atom::Constant(_), Atom::Constant(_)) if left.atom == boolean(is_and) => right.atom,
            (Atom::Constant(_), Atom::Constant(_)) => left.atom,
            _ if is_and => self.select(
                left.atom,
                (commands, right.atom),
                (Vec::new(), boolean(false)),
                span,
            ),
            _ => self.select(
                left.atom,
                (Vec::new(), boolean(true)),
                (commands, right.atom),
                span,
            ),
        };
        let (if_true, if_false) = if is_and {
            (bound, Vec::new())
        } else {
            (Vec::new(), bound)
        };
        Ok(Test {
            atom,
            if_true,
            if_false,
        })
    }

    /// A boolean that one of two blocks computes.
    pub fn select(
        &mut self,
        condition: Atom,
        then: (Block, Atom),
        otherwise: (Block, Atom),
        span: Span,
    ) -> Atom {
        let result = self.temporary(&Ty::BOOLEAN);
        self.choose_into(result, condition, [then, otherwise], span);
        Atom::Var(result)
    }

    fn choose_into(
        &mut self,
        result: Var,
        condition: Atom,
        branches: [(Block, Atom); 2],
        span: Span,
    ) {
        let [then, otherwise] = branches.map(|(mut block, atom)| {
            block.push(Command {
                kind: CommandKind::Copy(result, atom),
                span,
            });
            block
        });
        self.emit(CommandKind::If(condition, then, otherwise), span);
    }

    pub fn conditional(
        &mut self,
        condition: &'a ast::Expr,
        branches: [&'a ast::Expr; 2],
        target: Target,
        span: Span,
    ) -> Lowered<Value> {
        let test = self.test(condition)?;
        let mut is_generic = false;
        let mut lower = |expr: &'a ast::Expr, bound: &[Arc<Local>]| {
            self.nested(|this| {
                this.bind_all(bound);
                let value = this.expression(expr, target)?;
                is_generic |= this.inferred_calls.get(&expr.span) == Some(&true);
                Ok(value)
            })
        };
        let (then, otherwise) = (
            lower(branches[0], &test.if_true)?,
            lower(branches[1], &test.if_false)?,
        );
        let ty = self.common_type(&[&then.1, &otherwise.1], is_generic, target, span)?;
        let mut convert = |(mut block, value): (Block, Value), span: Span| {
            let (conversion, atom) = self.nested(|this| this.convert(value, &ty, span))?;
            block.extend(conversion);
            Lowered::Ok((block, atom))
        };
        let converted = [
            convert(then, branches[0].span)?,
            convert(otherwise, branches[1].span)?,
        ];
        let is_constant = |(block, atom): &(Block, Atom)| {
            block.is_empty() && matches!(atom, Atom::Constant(c) if *c != Constant::Null)
        };
        if matches!(test.atom, Atom::Constant(_)) && converted.iter().all(is_constant) {
            let atom = converted[usize::from(test.atom == boolean(false))]
                .1
                .clone();
            return Ok(Value { atom, ty });
        }
        let result = self.temporary(&ty);
        self.choose_into(result, test.atom, converted, span);
        Ok(Value::var(result, ty))
    }

    /// The type of a conditional or a switch expression (JLS 15.25, 15.28.1). A generic method's
    /// result makes it a reference conditional, whatever is inferred for it.
    pub fn common_type(
        &mut self,
        values: &[&Value],
        is_generic: bool,
        target: Target,
        span: Span,
    ) -> Lowered<Ty> {
        let table = self.table;
        let Some((first, rest)) = values.split_first() else {
            return type_error(span, "this has no value");
        };
        if rest.iter().all(|value| value.ty == first.ty) {
            return Ok(first.ty.clone());
        }
        let start = table
            .unboxed(&first.ty)
            .map(|primitive| (primitive, first.as_constant()));
        let promoted = rest.iter().try_fold(start, |known, value| {
            let (known, next) = (known?, (table.unboxed(&value.ty)?, value.as_constant()));
            let constant = known.1.filter(|_| next.1.is_some() && known.0 == next.0);
            Some(Some((fold::conditional_type(known, next)?, constant)))
        });
        if let Some((primitive, _)) = promoted.flatten().filter(|_| !is_generic) {
            return Ok(Ty::Primitive(primitive));
        }
        let is_unknown = values.iter().any(|value| value.ty == Ty::Unknown);
        let boxed: Vec<Ty> = values.iter().map(|value| table.boxed(&value.ty)).collect();
        Ok(match target {
            Target::Type(ty @ Ty::Primitive(_)) if !is_unknown => ty.clone(),
            _ => table.least_upper_bound(&boxed),
        })
    }
}
