//! Operators, by precedence climbing.

use super::{Parser, TokenKind};
use crate::syntax::ast::{BinaryOp, Expr, ExprKind, Pattern, PatternKind, Type, TypeKind, UnaryOp};
use crate::syntax::{Parsed, unsupported};

const ASSIGNMENT: u8 = 0;
const WAND: u8 = 1;
const CONDITIONAL: u8 = 3;
const IMPLICATION: u8 = 5;
const XOR: u8 = 9;
const RELATION: u8 = 12;
const SHIFT: u8 = 13;

/// An operator and how tightly it binds. Java's own are in Java's order.
pub fn binary_operator(text: &str) -> Option<(BinaryOp, u8)> {
    Some(match text {
        "-*" => (BinaryOp::Wand, WAND),
        "*-*" => (BinaryOp::BothWands, WAND),
        "**" => (BinaryOp::Star, 2),
        "<==>" => (BinaryOp::Iff, 4),
        "<=!=>" => (BinaryOp::Ne, 4),
        "==>" => (BinaryOp::Implies, IMPLICATION),
        "||" => (BinaryOp::Or, 6),
        "&&" => (BinaryOp::And, 7),
        "|" => (BinaryOp::BitOr, 8),
        "^" => (BinaryOp::BitXor, XOR),
        "&" => (BinaryOp::BitAnd, 10),
        "==" => (BinaryOp::Eq, 11),
        "!=" => (BinaryOp::Ne, 11),
        "<" => (BinaryOp::Lt, RELATION),
        "<=" => (BinaryOp::Le, RELATION),
        ">" => (BinaryOp::Gt, RELATION),
        ">=" => (BinaryOp::Ge, RELATION),
        "\\in" | "\\memberof" => (BinaryOp::In, RELATION),
        "<<" => (BinaryOp::Shl, SHIFT),
        ">>" => (BinaryOp::Shr, SHIFT),
        ">>>" => (BinaryOp::UnsignedShr, SHIFT),
        "+" => (BinaryOp::Add, 14),
        "-" => (BinaryOp::Sub, 14),
        "*" => (BinaryOp::Mul, 15),
        "/" => (BinaryOp::Div, 15),
        "%" => (BinaryOp::Rem, 15),
        "\\" => (BinaryOp::Fraction, 15),
        _ => return None,
    })
}

pub fn join(op: BinaryOp, left: Expr, right: Expr) -> Expr {
    let span = left.span.to(right.span);
    Expr {
        kind: ExprKind::Binary(op, Box::new(left), Box::new(right)),
        span,
    }
}

impl<'a> Parser<'a> {
    pub(super) fn expr(&mut self) -> Parsed<Expr> {
        self.binding(ASSIGNMENT)
    }

    /// An expression that stops before `>`.
    pub(super) fn arithmetic(&mut self) -> Parsed<Expr> {
        self.binding(SHIFT + 1)
    }

    /// An expression that stops before `|`.
    pub(super) fn between_bars(&mut self) -> Parsed<Expr> {
        self.binding(XOR)
    }

    /// An expression that stops before `**`.
    pub(super) fn conditional(&mut self) -> Parsed<Expr> {
        self.binding(CONDITIONAL)
    }

    fn binding(&mut self, loosest: u8) -> Parsed<Expr> {
        self.nested(|parser| parser.operators(loosest))
    }

    fn operators(&mut self, loosest: u8) -> Parsed<Expr> {
        let start = self.here();
        let mut left = self.unary()?;
        loop {
            let (text, width) = self.operator();
            let kind = if let Some((op, level)) = binary_operator(text) {
                if level < loosest {
                    return Ok(left);
                }
                self.at += width;
                let groups_right = level == WAND || level == IMPLICATION;
                let right = self.binding(level + u8::from(!groups_right))?;
                ExprKind::Binary(op, Box::new(left), Box::new(right))
            } else if text == "?" && loosest <= CONDITIONAL {
                self.bump();
                let then = self.expr()?;
                self.expect(":")?;
                let otherwise = self.conditional()?;
                ExprKind::Conditional(Box::new(left), Box::new(then), Box::new(otherwise))
            } else if text == "instanceof" && loosest <= RELATION {
                self.bump();
                ExprKind::InstanceOf(Box::new(left), Box::new(self.type_pattern()?))
            } else if text == "::" {
                if loosest > SHIFT {
                    return Ok(left);
                }
                // VerCors's `x :: s` is `[x] + s`.
                self.bump();
                let span = left.span;
                let first = Expr {
                    kind: ExprKind::Seq(None, vec![left]),
                    span,
                };
                ExprKind::Binary(
                    BinaryOp::Add,
                    Box::new(first),
                    Box::new(self.binding(SHIFT)?),
                )
            } else if matches!(text, "<==" | "->") {
                return Err(unsupported(self.here(), format!("`{text}` in a contract")));
            } else if loosest == ASSIGNMENT
                && let Some(op) = text.strip_suffix('=')
            {
                self.at += width;
                let op = binary_operator(op).map(|(op, _)| op);
                ExprKind::Assign(op, Box::new(left), Box::new(self.expr()?))
            } else {
                return Ok(left);
            };
            self.link()?;
            left = Expr {
                kind,
                span: self.since(start),
            };
        }
    }

    /// The operator that comes next, and the number of tokens that spell it.
    fn operator(&self) -> (&'a str, usize) {
        let first = self.ahead(0);
        let glued = |at: usize| {
            let token = self.ahead(at);
            if token.start == self.ahead(at - 1).end() {
                token.text
            } else {
                ""
            }
        };
        let width = match first.text {
            ">" => {
                let arrows = 1 + (1..3).take_while(|&at| glued(at) == ">").count();
                arrows + usize::from(glued(arrows) == "=")
            }
            "\\" if matches!(glued(1), "in" | "memberof") => 2,
            _ if first.kind == TokenKind::Symbol || first.text == "instanceof" => 1,
            _ => return ("", 0),
        };
        (
            self.source.slice(first.start, self.ahead(width - 1).end()),
            width,
        )
    }

    fn type_pattern(&mut self) -> Parsed<Pattern> {
        let ty = self.ty()?;
        let binds = self.at_name() && !self.ahead(0).starts_line;
        let name = if binds { Some(self.name()?) } else { None };
        let span = self.since(ty.span);
        Ok(Pattern {
            kind: PatternKind::Type(ty, name),
            span,
        })
    }

    pub(super) fn unary(&mut self) -> Parsed<Expr> {
        let start = self.here();
        let op = match self.peek() {
            "+" => UnaryOp::Plus,
            "-" => UnaryOp::Minus,
            "!" => UnaryOp::Not,
            "~" => UnaryOp::Complement,
            "++" => UnaryOp::PreIncrement,
            "--" => UnaryOp::PreDecrement,
            _ => {
                let Some(ty) = self.attempt(Self::try_cast) else {
                    return self.postfix();
                };
                let kind = ExprKind::Cast(Box::new(ty), Box::new(self.nested(Self::unary)?));
                return Ok(Expr {
                    kind,
                    span: self.since(start),
                });
            }
        };
        self.bump();
        let kind = ExprKind::Unary(op, Box::new(self.nested(Self::unary)?));
        Ok(Expr {
            kind,
            span: self.since(start),
        })
    }

    fn try_cast(&mut self) -> Option<Type> {
        let ty = self.eat("(").then(|| self.try_type())??;
        let is_primitive = matches!(ty.kind, TypeKind::Primitive(_));
        (self.eat(")") && (is_primitive || self.at_operand())).then_some(ty)
    }

    /// Whether what comes next can start an operand and cannot continue an expression.
    pub(super) fn at_operand(&self) -> bool {
        match self.ahead(0).kind {
            TokenKind::Word => self.peek() != "instanceof",
            TokenKind::Number | TokenKind::Quoted => true,
            TokenKind::Symbol if self.peek() == "\\" => {
                matches!(self.ahead(1).text, "result" | "old" | "count")
            }
            TokenKind::Symbol => matches!(self.peek(), "(" | "!" | "~"),
            TokenKind::End => false,
        }
    }
}
