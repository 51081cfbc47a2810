//! Expressions of contracts and ghost code.

use super::lowerer::{Lowered, Lowerer, type_error, unsupported};
use super::names::access_span;
use super::walk;
use crate::diagnostic::Span;
use crate::ir::{self, Constant, Expr, FieldId, IntType, Op, Var};
use crate::resolve::Ty;
use crate::syntax::ast::{self, ExprKind, PatternKind, Primitive};

/// Where a specification stands.
#[derive(Clone, Default)]
pub struct Context {
    /// There is no earlier state for `\old` to speak of.
    pub lacks_old_state: bool,
    pub is_in_old: bool,
    pub result: Option<(Var, Ty)>,
    pub is_constructor_contract: bool,
    /// In a constructor's precondition.
    pub lacks_this: bool,
    /// The text is the Java body of a pure method.
    pub is_java: bool,
}

pub struct Term {
    pub expr: Expr,
    /// The type that Java would give it.
    pub ty: Ty,
    /// It may be an integer outside the range of `ty`.
    pub is_unbounded: bool,
}

impl Term {
    pub fn new(expr: Expr, ty: Ty) -> Term {
        Term {
            expr,
            ty,
            is_unbounded: false,
        }
    }

    pub fn unbounded(expr: Expr, ty: Ty) -> Term {
        Term {
            expr,
            ty,
            is_unbounded: true,
        }
    }
}

pub fn constant(value: Constant, span: Span) -> Expr {
    Expr {
        kind: ir::ExprKind::Constant(value),
        span,
    }
}

pub fn truth(value: bool, span: Span) -> Expr {
    constant(Constant::Bool(value), span)
}

pub fn variable(var: Var, span: Span) -> Expr {
    Expr {
        kind: ir::ExprKind::Var(var),
        span,
    }
}

pub fn operation(op: Op, operands: Vec<Expr>, span: Span) -> Expr {
    Expr {
        kind: ir::ExprKind::Op(op, operands),
        span,
    }
}

pub fn field(object: Option<Expr>, id: FieldId, span: Span) -> Expr {
    Expr {
        kind: ir::ExprKind::Field(object.map(Box::new), id),
        span,
    }
}

pub fn choice(condition: Expr, then: Expr, otherwise: Expr, span: Span) -> Expr {
    Expr {
        kind: ir::ExprKind::If(Box::new(condition), Box::new(then), Box::new(otherwise)),
        span,
    }
}

pub fn is_not_null(var: Var, span: Span) -> Expr {
    let is_null = operation(
        Op::Same,
        vec![variable(var, span), constant(Constant::Null, span)],
        span,
    );
    operation(Op::Not, vec![is_null], span)
}

impl Lowerer<'_> {
    /// Whether names may mean ghost things.
    pub fn in_spec(&self) -> bool {
        !self.context.is_java
    }

    pub fn within<T>(&mut self, context: Context, lower: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.context, context);
        let result = lower(self);
        self.context = outer;
        result
    }

    pub fn boolean_term(&mut self, expr: &ast::Expr) -> Lowered<Expr> {
        self.term_as(expr, &Ty::BOOLEAN)
    }

    pub fn term_as(&mut self, expr: &ast::Expr, ty: &Ty) -> Lowered<Expr> {
        if *ty == Ty::Frac {
            return self.share(expr);
        }
        let term = self.term(expr, Some(ty))?;
        self.note_raw_conversion(&term.ty, ty, term.expr.span);
        Ok(self.coerce(term, ty)?.expr)
    }

    pub fn reference_term(&mut self, expr: &ast::Expr) -> Lowered<Term> {
        let term = self.term(expr, None)?;
        match term.ty.is_reference() {
            true => Ok(term),
            false => self.mismatch(&term.ty, &self.table.object(), expr.span),
        }
    }

    pub fn measures(&mut self, measures: &[ast::Expr]) -> Lowered<Vec<Expr>> {
        let measure = |expr: &ast::Expr| {
            let term = self.term(expr, None)?;
            match term.ty {
                Ty::Seq(_) => Ok(operation(Op::SeqLength, vec![term.expr], expr.span)),
                _ => Ok(self.coerce(term, &Ty::Primitive(Primitive::Long))?.expr),
            }
        };
        measures.iter().map(measure).collect()
    }

    /// `hint` only gives a sequence literal its type.
    pub fn term(&mut self, expr: &ast::Expr, hint: Option<&Ty>) -> Lowered<Term> {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Literal(literal) => {
                let value = self.literal(literal, span)?;
                let expr = constant(
                    value.as_constant().expect("a literal is constant").clone(),
                    span,
                );
                Ok(Term {
                    expr,
                    ty: value.ty,
                    is_unbounded: matches!(literal, ast::Literal::Big(_)),
                })
            }
            ExprKind::Name(name) => self.name_term(name),
            ExprKind::This(qualifier) => {
                self.instance_term(self.this_class(qualifier.as_deref()), span)
            }
            ExprKind::Field(owner, name) => {
                self.field_term(owner, name, access_span(Some(owner), name, span))
            }
            ExprKind::Index(container, index) => self.index_term(container, index, span),
            ExprKind::Call(call) => self.call_term(call, span),
            ExprKind::Unary(op, _) if walk::is_increment(*op) => has_effect("assign", span),
            ExprKind::Unary(op, operand) => self.unary_term(*op, operand, span),
            ExprKind::Binary(op, left, right) => self.binary_term(*op, left, right, hint, span),
            ExprKind::Conditional(condition, then, otherwise) => {
                self.conditional_term(condition, then, otherwise, hint, span)
            }
            ExprKind::Cast(ty, operand) => self.cast_term(ty, operand, span),
            ExprKind::InstanceOf(operand, pattern) => {
                let PatternKind::Type(ty, None) = &pattern.kind else {
                    return unsupported(span, "a pattern in a contract");
                };
                let op = Op::InstanceOf(self.plain_type(ty)?);
                Ok(Term::new(
                    operation(op, vec![self.reference_term(operand)?.expr], span),
                    Ty::BOOLEAN,
                ))
            }
            ExprKind::ClassLiteral(ty) => {
                let (class, ty) = self.class_literal(ty);
                Ok(Term::new(constant(Constant::Class(class), span), ty))
            }
            ExprKind::Result => match self
                .context
                .result
                .clone()
                .filter(|_| !self.context.is_in_old)
            {
                Some((var, ty)) => Ok(self.variable_term(var, ty, span)),
                None => type_error(
                    span,
                    "`\\result` stands only in the postcondition of a member that returns a value",
                ),
            },
            ExprKind::Count => match &mut self.counter {
                Some((counter, is_used)) => {
                    *is_used = true;
                    Ok(Term::unbounded(variable(*counter, span), Ty::INT))
                }
                None => type_error(span, "`\\count` stands only in an enhanced `for`"),
            },
            ExprKind::Old(_) if self.context.lacks_old_state => {
                type_error(span, "there is no earlier state for `\\old` here")
            }
            ExprKind::Old(inner) => {
                let context = Context {
                    is_in_old: true,
                    ..self.context.clone()
                };
                let term = self.within(context, |this| this.term(inner, hint))?;
                Ok(Term {
                    expr: Expr {
                        kind: ir::ExprKind::Old(Box::new(term.expr)),
                        span,
                    },
                    ..term
                })
            }
            ExprKind::Quantified(quantified) => {
                self.scoped(|this| this.quantified_term(quantified, span))
            }
            ExprKind::Unfolding(instance, body) => {
                self.predicate_instance(instance)?;
                self.term(body, hint)
            }
            ExprKind::Seq(ty, elements) => self.sequence_term(ty.as_deref(), elements, hint, span),
            ExprKind::Length(sequence) => {
                let sequence = self.sequence(sequence, None)?;
                Ok(Term::unbounded(
                    operation(Op::SeqLength, vec![sequence.expr], span),
                    Ty::INT,
                ))
            }
            ExprKind::Slice { seq, from, to } => {
                let mut sequence = self.sequence(seq, hint)?;
                for (op, bound) in [(Op::SeqTake, to), (Op::SeqDrop, from)] {
                    if let Some(bound) = bound {
                        sequence.expr = operation(
                            op,
                            vec![sequence.expr, self.term_as(bound, &Ty::INT)?],
                            span,
                        );
                    }
                }
                Ok(sequence)
            }
            ExprKind::Assign(..) => has_effect("assign", span),
            ExprKind::New(_)
            | ExprKind::NewArray { .. }
            | ExprKind::ArrayInit(_)
            | ExprKind::Lambda(_)
            | ExprKind::MethodRef(_) => has_effect("allocate", span),
            ExprKind::Scaled(..) => not_a_value(span),
            ExprKind::Super(_) => type_error(span, "`super` is not a value"),
            ExprKind::TypeOf(_) | ExprKind::TypeLiteral(_) => type_error(
                span,
                "`\\typeof` and `\\type` can only be compared with `==` or `!=`",
            ),
            ExprKind::Wildcard => type_error(
                span,
                "`_` stands only for an argument of a predicate or of `PointsTo`",
            ),
            ExprKind::AllElements(_) => type_error(span, "`[*]` stands only in `Perm`"),
            ExprKind::Switch(_) => unsupported(span, "a switch in a contract"),
            ExprKind::Unsupported(what) => unsupported(span, what),
            ExprKind::Error => unsupported(span, "a contract that could not be read"),
        }
    }

    /// A type that is tested for, and so can have no value arguments.
    pub fn plain_type(&mut self, written: &ast::Type) -> Lowered<ir::Type> {
        match self.value_arguments(written)?.is_empty() {
            true => Ok(self.table.erase(&self.resolve(written))),
            false => unsupported(written.span, "a type with value arguments here"),
        }
    }

    pub fn variable_term(&self, var: Var, ty: Ty, span: Span) -> Term {
        let is_unbounded = self.variables[var.0 as usize].ty == ir::Type::Int(IntType::Math);
        Term {
            expr: variable(var, span),
            ty,
            is_unbounded,
        }
    }

    pub fn sequence(&mut self, expr: &ast::Expr, hint: Option<&Ty>) -> Lowered<Term> {
        let term = self.term(expr, hint)?;
        match term.ty {
            Ty::Seq(_) => Ok(term),
            _ => type_error(
                expr.span,
                format!(
                    "expected a sequence, found `{}`",
                    self.table.describe(&term.ty)
                ),
            ),
        }
    }

    fn sequence_term(
        &mut self,
        written: Option<&ast::Type>,
        elements: &[ast::Expr],
        hint: Option<&Ty>,
        span: Span,
    ) -> Lowered<Term> {
        let element = match (written, hint) {
            (Some(written), _) => {
                self.nested_value_arguments(written)?;
                self.resolve(written)
            }
            (None, Some(Ty::Seq(element))) => (**element).clone(),
            (None, _) => {
                let types = self.trial(|this| {
                    elements
                        .iter()
                        .map(|e| Ok(this.term(e, None)?.ty))
                        .collect::<Lowered<Vec<Ty>>>()
                })?;
                match types.first() {
                    None => {
                        return type_error(
                            span,
                            "the type of this empty sequence is not known: write `seq<T>{}`",
                        );
                    }
                    Some(first) if first.is_reference() => self.table.least_upper_bound(&types),
                    Some(first) => first.clone(),
                }
            }
        };
        let operands = elements
            .iter()
            .map(|expr| self.term_as(expr, &element))
            .collect::<Lowered<_>>()?;
        let op = Op::SeqOf(self.table.erase_logical(&element));
        Ok(Term::new(
            operation(op, operands, span),
            Ty::Seq(element.into()),
        ))
    }
}

fn has_effect<T>(verb: &str, span: Span) -> Lowered<T> {
    type_error(
        span,
        format!("an expression in a contract or in ghost code cannot {verb}"),
    )
}

pub fn not_a_value<T>(span: Span) -> Lowered<T> {
    type_error(span, "this is a resource, and only a value can stand here")
}
