//! Fractional shares.

use num_integer::Integer;

use super::lowerer::{Lowered, Lowerer, type_error};
use super::operator::numeric_op;
use super::term::{choice, constant, operation};
use crate::diagnostic::Span;
use crate::ir::{self, Arithmetic, Constant, Expr, IntType, Numeric, Op};
use crate::resolve::{Ty, fold};
use crate::syntax::ast::{self, BinaryOp, ExprKind};

pub fn whole(span: Span) -> Expr {
    constant(Constant::Frac(1, 1), span)
}

pub fn divided(numerator: Expr, denominator: Expr, span: Span) -> Expr {
    operation(
        Op::Arithmetic(Arithmetic::Div, Numeric::Frac),
        vec![numerator, denominator],
        span,
    )
}

fn in_range(share: Expr) -> Lowered<Expr> {
    match share.kind {
        ir::ExprKind::Constant(Constant::Frac(n, d)) if !(0 < n && n <= d) => {
            type_error(share.span, "a share must be more than 0 and at most 1")
        }
        _ => Ok(share),
    }
}

impl Lowerer<'_> {
    /// An expression where a `frac` is expected.
    pub fn share(&mut self, expr: &ast::Expr) -> Lowered<Expr> {
        match &expr.kind {
            ExprKind::Conditional(condition, then, otherwise) => Ok(choice(
                self.boolean_term(condition)?,
                self.share(then)?,
                self.share(otherwise)?,
                expr.span,
            )),
            _ => in_range(self.rational(expr)?),
        }
    }

    /// An operand of arithmetic on shares, which may be any rational.
    pub fn rational(&mut self, expr: &ast::Expr) -> Lowered<Expr> {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Binary(BinaryOp::Fraction | BinaryOp::Div, left, right) => {
                self.quotient(left, right, span)
            }
            ExprKind::Binary(op @ (BinaryOp::Add | BinaryOp::Sub | BinaryOp::Mul), left, right) => {
                let op = numeric_op(*op, Numeric::Frac).expect("an arithmetic operator");
                Ok(operation(
                    op,
                    vec![self.rational(left)?, self.rational(right)?],
                    span,
                ))
            }
            ExprKind::Conditional(condition, then, otherwise) => Ok(choice(
                self.boolean_term(condition)?,
                self.rational(then)?,
                self.rational(otherwise)?,
                span,
            )),
            ExprKind::Name(name) if matches!(name.as_str(), "read" | "write") => {
                let declared = self
                    .term(expr, None)
                    .ok()
                    .filter(|term| term.ty == Ty::Frac);
                Ok(declared.map_or_else(|| self.named_share(name), |term| term.expr))
            }
            // No share is `none`, but VerCors's contracts say so of theirs.
            ExprKind::Name(name) if name.as_str() == "none" && !self.is_variable("none", true) => {
                Ok(constant(Constant::Frac(0, 1), span))
            }
            _ => {
                let term = self.term(expr, None)?;
                match (term.expr.kind, &term.ty) {
                    (kind, Ty::Frac) => Ok(Expr { kind, span }),
                    (ir::ExprKind::Constant(Constant::Int(n)), _) => {
                        Ok(constant(Constant::Frac(n, 1), span))
                    }
                    (kind, Ty::Primitive(primitive)) if fold::is_integral(*primitive) => {
                        let op = Op::Convert {
                            from: ir::Type::Int(IntType::Math),
                            to: ir::Type::Frac,
                        };
                        Ok(operation(op, vec![Expr { kind, span }], span))
                    }
                    (_, ty) => self.mismatch(ty, &Ty::Frac, span),
                }
            }
        }
    }

    pub fn quotient(&mut self, left: &ast::Expr, right: &ast::Expr, span: Span) -> Lowered<Expr> {
        use ir::ExprKind::Constant as Literal;
        let (numerator, denominator) = (self.rational(left)?, self.rational(right)?);
        match (&numerator.kind, &denominator.kind) {
            (_, Literal(Constant::Frac(0, _))) => {
                type_error(span, "a share cannot be divided by zero")
            }
            (Literal(Constant::Frac(n, 1)), Literal(Constant::Frac(d, 1))) => {
                let common = n.gcd(d) * d.signum();
                in_range(constant(Constant::Frac(n / common, d / common), span))
            }
            _ => Ok(divided(numerator, denominator, span)),
        }
    }

    /// `write` or `read`.
    pub fn named_share(&mut self, name: &ast::Ident) -> Expr {
        match name.as_str() {
            "write" => whole(name.span),
            _ => self.read_share(name.span),
        }
    }

    pub fn read_share(&mut self, span: Span) -> Expr {
        let known = self.read_shares.get(&span).copied();
        let var = known.unwrap_or_else(|| self.variable("read", ir::Type::Frac));
        self.read_shares.insert(span, var);
        Expr {
            kind: ir::ExprKind::Read(var),
            span,
        }
    }
}
