//! Operators and conversions in contracts, where integers are mathematical.

use super::lowerer::{Lowered, Lowerer, type_error, unsupported};
use super::operator::{boolean_op, numeric, numeric_op};
use super::term::{Term, choice, constant, not_a_value, operation, truth};
use crate::diagnostic::Span;
use crate::ir::{self, Arithmetic, Constant, Expr, IntType, Numeric, Op};
use crate::resolve::{Fit, Ty, fold};
use crate::syntax::ast::{self, BinaryOp, ExprKind, Primitive, UnaryOp};

pub fn negated_if(is_negated: bool, expr: Expr) -> Expr {
    let span = expr.span;
    if is_negated {
        operation(Op::Not, vec![expr], span)
    } else {
        expr
    }
}

impl Lowerer<'_> {
    /// An assignment conversion, under which every integer type is the same.
    pub fn coerce(&mut self, term: Term, to: &Ty) -> Lowered<Term> {
        let table = self.table;
        let span = term.expr.span;
        let fits = match (&term.ty, to) {
            (_, Ty::Primitive(to)) => match table.unboxed(&term.ty) {
                Some(from) if fold::is_integral(from) && fold::is_integral(*to) => {
                    return Ok(self.unbox_term(term));
                }
                Some(_) if table.converts(&term.ty, &Ty::Primitive(*to)) == Fit::Yes => {
                    return Ok(self.convert_term(term, *to));
                }
                _ => false,
            },
            (Ty::Primitive(from), _) if table.converts(&term.ty, to) != Fit::No => {
                let (from, class) = (*from, table.box_class(*from));
                let operand = self.convert_term(term, from).expr;
                return Ok(Term::new(
                    operation(Op::Box(from.into(), class), vec![operand], span),
                    Ty::class(class),
                ));
            }
            (Ty::Seq(_), Ty::Seq(_)) => {
                table.erase_logical(&term.ty) == table.erase_logical(to)
                    || self.holds_references(&term.ty, to)
            }
            (from, _) => table.subtype(from, to) != Fit::No,
        };
        if fits {
            Ok(term)
        } else {
            self.mismatch(&term.ty, to, span)
        }
    }

    fn holds_references(&self, from: &Ty, to: &Ty) -> bool {
        match (from, to) {
            (Ty::Seq(from), Ty::Seq(to)) => self.holds_references(from, to),
            _ => from.is_reference() && self.table.subtype(from, to) != Fit::No,
        }
    }

    fn unbox_term(&self, term: Term) -> Term {
        let span = term.expr.span;
        match self
            .table
            .unboxed(&term.ty)
            .filter(|_| term.ty.is_reference())
        {
            Some(inside) => Term::new(
                operation(Op::Unbox(inside.into()), vec![term.expr], span),
                Ty::Primitive(inside),
            ),
            None => term,
        }
    }

    /// Java's cast, which also brings an unbounded integer into its type's range.
    fn convert_term(&self, term: Term, to: Primitive) -> Term {
        let term = self.unbox_term(term);
        let (span, ty) = (term.expr.span, Ty::Primitive(to));
        if let ir::ExprKind::Constant(value) = &term.expr.kind
            && let Some(converted) = fold::convert(value, to)
        {
            return Term::new(constant(converted, span), ty);
        }
        let from = match self.table.erase(&term.ty) {
            ir::Type::Int(_) if term.is_unbounded => ir::Type::Int(IntType::Math),
            _ if term.ty == ty
                || (fold::is_integral(to) && self.table.subtype(&term.ty, &ty) == Fit::Yes) =>
            {
                return Term::new(term.expr, ty);
            }
            from => from,
        };
        Term::new(
            operation(
                Op::Convert {
                    from,
                    to: to.into(),
                },
                vec![term.expr],
                span,
            ),
            ty,
        )
    }

    pub fn cast_term(
        &mut self,
        written: &ast::Type,
        operand: &ast::Expr,
        span: Span,
    ) -> Lowered<Term> {
        let table = self.table;
        let (erased, ty) = (self.plain_type(written)?, self.resolve(written));
        if ty.is_logical() {
            return Ok(Term::new(self.term_as(operand, &ty)?, ty));
        }
        let term = self.term(operand, None)?;
        self.note_cast(&term.ty, &ty, span);
        match (&ty, table.unboxed(&term.ty)) {
            (Ty::Primitive(to), Some(from))
                if from == *to || fold::promote(from, *to).is_some() =>
            {
                Ok(self.convert_term(term, *to))
            }
            (Ty::Intersection(_), _) => unsupported(span, "a cast to several types in a contract"),
            _ if !ty.is_reference()
                || !term.ty.is_reference()
                || table.subtype(&term.ty, &ty) == Fit::Yes =>
            {
                Ok(Term::new(self.coerce(term, &ty)?.expr, ty))
            }
            _ => Ok(Term::new(
                operation(Op::Cast(erased), vec![term.expr], span),
                ty,
            )),
        }
    }

    fn computes_unbounded(&self, primitive: Primitive) -> bool {
        self.in_spec() && fold::is_integral(primitive)
    }

    pub fn unary_term(&mut self, op: UnaryOp, operand: &ast::Expr, span: Span) -> Lowered<Term> {
        if op == UnaryOp::Not {
            return Ok(Term::new(
                operation(Op::Not, vec![self.boolean_term(operand)?], span),
                Ty::BOOLEAN,
            ));
        }
        let term = self.term(operand, None)?;
        let Some(primitive) = self
            .table
            .unboxed(&term.ty)
            .and_then(|p| fold::promote(p, p))
        else {
            return self.bad_operands(&[&term.ty], span);
        };
        let ty = Ty::Primitive(primitive);
        let term = Term {
            ty: ty.clone(),
            ..self.unbox_term(term)
        };
        match op {
            UnaryOp::Complement => {
                let ones = Term::new(constant(Constant::Int(-1), span), Ty::INT);
                self.primitive_operation(BinaryOp::BitXor, term, ones, span)
            }
            UnaryOp::Minus => {
                let is_unbounded = self.computes_unbounded(primitive);
                let folded = match &term.expr.kind {
                    ir::ExprKind::Constant(value) if self.in_spec() => fold::negate(value),
                    _ => None,
                };
                let op = Op::Arithmetic(
                    Arithmetic::Neg,
                    if is_unbounded {
                        Numeric::Math
                    } else {
                        numeric(primitive)
                    },
                );
                let expr = folded.map_or_else(
                    || operation(op, vec![term.expr], span),
                    |value| constant(value, span),
                );
                Ok(Term {
                    expr,
                    ty,
                    is_unbounded,
                })
            }
            _ => Ok(term),
        }
    }

    pub fn binary_term(
        &mut self,
        op: BinaryOp,
        left: &ast::Expr,
        right: &ast::Expr,
        hint: Option<&Ty>,
        span: Span,
    ) -> Lowered<Term> {
        let is_type =
            |expr: &ast::Expr| matches!(expr.kind, ExprKind::TypeOf(_) | ExprKind::TypeLiteral(_));
        let expr = match op {
            BinaryOp::And | BinaryOp::Star => choice(
                self.boolean_term(left)?,
                self.boolean_term(right)?,
                truth(false, span),
                span,
            ),
            BinaryOp::Or => choice(
                self.boolean_term(left)?,
                truth(true, span),
                self.boolean_term(right)?,
                span,
            ),
            BinaryOp::Implies => choice(
                self.boolean_term(left)?,
                self.boolean_term(right)?,
                truth(true, span),
                span,
            ),
            BinaryOp::Iff => operation(
                Op::Same,
                vec![self.boolean_term(left)?, self.boolean_term(right)?],
                span,
            ),
            BinaryOp::Wand | BinaryOp::BothWands => return not_a_value(span),
            BinaryOp::Fraction => {
                return Ok(Term::new(self.quotient(left, right, span)?, Ty::Frac));
            }
            BinaryOp::In => {
                let container = self.term(right, None)?;
                return self.contains_term(container, left, span);
            }
            BinaryOp::Eq | BinaryOp::Ne if is_type(left) || is_type(right) => {
                negated_if(op == BinaryOp::Ne, self.same_class(left, right, span)?)
            }
            _ => return self.strict_term(op, left, right, hint, span),
        };
        Ok(Term::new(expr, Ty::BOOLEAN))
    }

    pub fn contains_term(
        &mut self,
        container: Term,
        element: &ast::Expr,
        span: Span,
    ) -> Lowered<Term> {
        let (op, element) = match &container.ty {
            Ty::Seq(ty) => (Op::SeqContains, self.term_as(element, ty)?),
            Ty::Lockset => (Op::LocksetContains, self.reference_term(element)?.expr),
            other => return self.bad_operands(&[other], span),
        };
        Ok(Term::new(
            operation(op, vec![container.expr, element], span),
            Ty::BOOLEAN,
        ))
    }

    fn same_class(&mut self, left: &ast::Expr, right: &ast::Expr, span: Span) -> Lowered<Expr> {
        match (&left.kind, &right.kind) {
            (ExprKind::TypeOf(a), ExprKind::TypeOf(b)) => Ok(operation(
                Op::SameClass,
                vec![self.reference_term(a)?.expr, self.reference_term(b)?.expr],
                span,
            )),
            (ExprKind::TypeOf(object), ExprKind::TypeLiteral(ty))
            | (ExprKind::TypeLiteral(ty), ExprKind::TypeOf(object)) => Ok(operation(
                Op::HasClass(self.plain_type(ty)?),
                vec![self.reference_term(object)?.expr],
                span,
            )),
            _ => type_error(
                span,
                "compare `\\typeof(e)` with `\\type(C)` or with another `\\typeof`",
            ),
        }
    }

    /// Two operands, either of which may give the other its type.
    fn pair(
        &mut self,
        left: &ast::Expr,
        right: &ast::Expr,
        hint: Option<&Ty>,
    ) -> Lowered<(Term, Term)> {
        let hint = hint.filter(|ty| matches!(ty, Ty::Seq(_)));
        if hint.is_none()
            && matches!(left.kind, ExprKind::Seq(None, _))
            && !matches!(&right.kind, ExprKind::Seq(None, e) if e.is_empty())
        {
            let second = self.term(right, None)?;
            return Ok((self.term(left, Some(&second.ty))?, second));
        }
        let first = self.term(left, hint)?;
        if first.ty == Ty::Frac {
            return Ok((first, Term::new(self.rational(right)?, Ty::Frac)));
        }
        let second = self.term(right, Some(&first.ty))?;
        match second.ty {
            Ty::Frac => Ok((Term::new(self.rational(left)?, Ty::Frac), second)),
            _ => Ok((first, second)),
        }
    }

    fn strict_term(
        &mut self,
        op: BinaryOp,
        left: &ast::Expr,
        right: &ast::Expr,
        hint: Option<&Ty>,
        span: Span,
    ) -> Lowered<Term> {
        let (left, right) = self.pair(left, right, hint)?;
        let is_equality = matches!(op, BinaryOp::Eq | BinaryOp::Ne);
        let are_alike = self.table.erase_logical(&left.ty) == self.table.erase_logical(&right.ty)
            || self.holds_references(&left.ty, &right.ty)
            || self.holds_references(&right.ty, &left.ty);
        let (operator, ty) = match (&left.ty, &right.ty) {
            (Ty::Frac, _) => match numeric_op(op, Numeric::Frac) {
                Some(operator @ Op::Compare(..)) => (operator, Ty::BOOLEAN),
                Some(operator @ Op::Arithmetic(..)) if op != BinaryOp::Rem => (operator, Ty::Frac),
                _ => return self.bad_operands(&[&left.ty], span),
            },
            (Ty::Seq(_), Ty::Seq(_)) if op == BinaryOp::Add && are_alike => {
                let wider = if self.holds_references(&left.ty, &right.ty) {
                    &right.ty
                } else {
                    &left.ty
                };
                (Op::SeqConcat, wider.clone())
            }
            (Ty::Lockset, lock) if op == BinaryOp::Add && lock.is_reference() => {
                (Op::LocksetAdd, Ty::Lockset)
            }
            (a, b)
                if is_equality
                    && ((a.is_logical() && are_alike)
                        || (a.is_reference() && b.is_reference())) =>
            {
                (Op::Same, Ty::BOOLEAN)
            }
            (a, b)
                if op == BinaryOp::Add && (self.table.is_string(a) || self.table.is_string(b)) =>
            {
                return self.constant_string(left, right, span);
            }
            _ => return self.primitive_operation(op, left, right, span),
        };
        Ok(Term::new(
            negated_if(
                op == BinaryOp::Ne,
                operation(operator, vec![left.expr, right.expr], span),
            ),
            ty,
        ))
    }

    fn constant_string(&self, left: Term, right: Term, span: Span) -> Lowered<Term> {
        let joined = match (&left.expr.kind, &right.expr.kind) {
            (ir::ExprKind::Constant(a), ir::ExprKind::Constant(b)) => {
                fold::concatenate([(a, left.ty.primitive()), (b, right.ty.primitive())])
            }
            _ => None,
        };
        match joined {
            Some(text) => Ok(Term::new(constant(text, span), self.table.string())),
            None => unsupported(span, "string concatenation in a contract"),
        }
    }

    pub fn primitive_operation(
        &mut self,
        op: BinaryOp,
        left: Term,
        right: Term,
        span: Span,
    ) -> Lowered<Term> {
        let primitives = self
            .table
            .unboxed(&left.ty)
            .zip(self.table.unboxed(&right.ty));
        let types = primitives.and_then(|(a, b)| fold::operand_types(op, a, b));
        let operator = types.and_then(|(first, _)| match first {
            Primitive::Boolean => boolean_op(op),
            _ => match numeric_op(op, numeric(first))? {
                Op::Arithmetic(..) | Op::Compare(..) if self.computes_unbounded(first) => {
                    numeric_op(op, Numeric::Math)
                }
                operator => Some(operator),
            },
        });
        let (Some((first, second)), Some(operator)) = (types, operator) else {
            return self.bad_operands(&[&left.ty, &right.ty], span);
        };
        let is_unbounded = matches!(
            operator,
            Op::Arithmetic(_, Numeric::Math) | Op::Compare(_, Numeric::Math)
        );
        let operands = [(left, first), (right, second)].map(|(term, ty)| match is_unbounded {
            true => self.unbox_term(term).expr,
            false => self.convert_term(term, ty).expr,
        });
        let ty = if fold::is_comparison(op) {
            Ty::BOOLEAN
        } else {
            Ty::Primitive(first)
        };
        let expr = negated_if(
            op == BinaryOp::Ne,
            operation(operator, operands.into(), span),
        );
        Ok(Term {
            expr,
            ty,
            is_unbounded,
        })
    }

    pub fn conditional_term(
        &mut self,
        condition: &ast::Expr,
        then: &ast::Expr,
        otherwise: &ast::Expr,
        hint: Option<&Ty>,
        span: Span,
    ) -> Lowered<Term> {
        let table = self.table;
        let condition = self.boolean_term(condition)?;
        let (then, otherwise) = self.pair(then, otherwise, hint)?;
        let operand = |term: &'_ Term| {
            let value = if let ir::ExprKind::Constant(value) = &term.expr.kind {
                Some(value.clone())
            } else {
                None
            };
            Some((table.unboxed(&term.ty)?, value))
        };
        let promoted = operand(&then).zip(operand(&otherwise));
        let ty = match promoted
            .and_then(|(a, b)| fold::conditional_type((a.0, a.1.as_ref()), (b.0, b.1.as_ref())))
        {
            _ if then.ty == otherwise.ty || then.ty.is_logical() => then.ty.clone(),
            Some(primitive) => Ty::Primitive(primitive),
            None => table.least_upper_bound(&[table.boxed(&then.ty), table.boxed(&otherwise.ty)]),
        };
        let (then, otherwise) = (self.coerce(then, &ty)?, self.coerce(otherwise, &ty)?);
        let is_unbounded = then.is_unbounded || otherwise.is_unbounded;
        Ok(Term {
            expr: choice(condition, then.expr, otherwise.expr, span),
            ty,
            is_unbounded,
        })
    }
}
