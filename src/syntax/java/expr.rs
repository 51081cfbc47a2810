//! Java expressions.

use super::tree::{Kind, Node, Role};
use super::types::array_of;
use super::{Reader, repair};
use crate::syntax::ast::*;
use crate::syntax::contract::{Parser, binary_operator};
use crate::syntax::{MAX_NESTING, Parsed, literal, syntax_error, unsupported};

impl Reader<'_, '_> {
    pub(super) fn expr(&mut self, node: Node) -> Parsed<Expr> {
        let kind = match node.kind() {
            Kind::ParenthesizedExpression => return self.expr(self.first(node)?),
            Kind::Identifier => Ok(ExprKind::Name(self.ident(node))),
            Kind::This => Ok(ExprKind::This(None)),
            Kind::Super => Ok(ExprKind::Super(None)),
            Kind::NullLiteral => Ok(ExprKind::Literal(Literal::Null)),
            Kind::True | Kind::False => {
                Ok(ExprKind::Literal(Literal::Bool(node.kind() == Kind::True)))
            }
            Kind::DecimalIntegerLiteral
            | Kind::HexIntegerLiteral
            | Kind::OctalIntegerLiteral
            | Kind::BinaryIntegerLiteral
            | Kind::DecimalFloatingPointLiteral
            | Kind::HexFloatingPointLiteral => self.literal(node, literal::number),
            Kind::StringLiteral | Kind::CharacterLiteral => self.literal(node, literal::quoted),
            Kind::BinaryExpression => self.binary(node),
            Kind::AssignmentExpression => self.assignment(node),
            Kind::UnaryExpression | Kind::UpdateExpression => self.unary(node),
            Kind::TernaryExpression => self.conditional(node),
            Kind::CastExpression => self.cast(node),
            Kind::InstanceofExpression => self.instance_of(node),
            Kind::FieldAccess => self.field_access(node),
            Kind::ArrayAccess => self.array_access(node),
            Kind::MethodInvocation => self.call(node, Role::Name).map(ExprKind::Call),
            Kind::ObjectCreationExpression => self.creation(node),
            Kind::ArrayCreationExpression => self.array_creation(node),
            Kind::ArrayInitializer => self
                .each(node.children(), Self::expr)
                .map(ExprKind::ArrayInit),
            Kind::LambdaExpression => self.lambda(node),
            Kind::MethodReference => self.method_reference(node),
            Kind::ClassLiteral => self.class_literal(node),
            Kind::SwitchExpression => self.switch(node, true).map(ExprKind::Switch),
            Kind::TemplateExpression => Ok(ExprKind::Unsupported("a string template")),
            _ => Err(self.malformed(node)),
        };
        Ok(Expr {
            kind: kind?,
            span: self.span(node),
        })
    }

    pub(super) fn operand(&mut self, owner: Node, role: Role) -> Parsed<Box<Expr>> {
        self.expr(self.need(owner, role)?).map(Box::new)
    }

    pub(super) fn optional(&mut self, node: Option<Node>) -> Parsed<Option<Expr>> {
        node.map(|node| self.expr(node)).transpose()
    }

    fn literal(&self, node: Node, read: fn(&str) -> Option<Literal>) -> Parsed<ExprKind> {
        match read(self.text(node)) {
            Some(Literal::Big(_)) => Err(syntax_error(self.span(node), "this number is too large")),
            Some(literal) => Ok(ExprKind::Literal(literal)),
            None => Err(syntax_error(self.span(node), "this literal is not valid")),
        }
    }

    fn infix(&self, node: Node) -> Option<&str> {
        Some(self.between(node.get(Role::Left)?.end(), node.get(Role::Right)?.start()))
    }

    /// How tightly the outermost operator of `node` binds.
    fn precedence(&self, node: Node) -> u8 {
        let operator = match node.kind() {
            Kind::BinaryExpression => self.infix(node),
            Kind::InstanceofExpression => Some("<"),
            Kind::TernaryExpression | Kind::AssignmentExpression => None,
            _ => return u8::MAX,
        };
        operator
            .and_then(binary_operator)
            .map_or(0, |(_, level)| level)
    }

    /// A last defence against a tree that groups operators otherwise than Java does.
    fn binding(&mut self, node: Node, loosest: u8) -> Parsed<Box<Expr>> {
        if self.precedence(node) < loosest {
            return Err(unsupported(
                self.span(node),
                "this mix of operators without parentheses",
            ));
        }
        self.expr(node).map(Box::new)
    }

    fn binary(&mut self, node: Node) -> Parsed<ExprKind> {
        let (op, level) = self
            .infix(node)
            .and_then(binary_operator)
            .ok_or_else(|| self.malformed(node))?;
        let left = self.binding(self.need(node, Role::Left)?, level)?;
        let right = self.binding(self.need(node, Role::Right)?, level + 1)?;
        Ok(ExprKind::Binary(op, left, right))
    }

    fn assignment(&mut self, node: Node) -> Parsed<ExprKind> {
        let op = match self.infix(node).and_then(|text| text.strip_suffix('=')) {
            Some("") => None,
            text => Some(
                text.and_then(binary_operator)
                    .ok_or_else(|| self.malformed(node))?
                    .0,
            ),
        };
        Ok(ExprKind::Assign(
            op,
            self.operand(node, Role::Left)?,
            self.operand(node, Role::Right)?,
        ))
    }

    fn unary(&mut self, node: Node) -> Parsed<ExprKind> {
        let operand = self.first(node)?;
        let before = self.between(node.start(), operand.start());
        let op = match (before, self.between(operand.end(), node.end())) {
            ("+", "") => UnaryOp::Plus,
            ("-", "") => UnaryOp::Minus,
            ("!", "") => UnaryOp::Not,
            ("~", "") => UnaryOp::Complement,
            ("++", "") => UnaryOp::PreIncrement,
            ("--", "") => UnaryOp::PreDecrement,
            ("", "++") => UnaryOp::PostIncrement,
            ("", "--") => UnaryOp::PostDecrement,
            _ => return Err(self.malformed(node)),
        };
        if op == UnaryOp::Minus
            && operand.kind() == Kind::DecimalIntegerLiteral
            && let Some(minimum) = literal::negated_minimum(self.text(operand))
        {
            return Ok(ExprKind::Literal(minimum));
        }
        Ok(ExprKind::Unary(op, self.binding(operand, u8::MAX)?))
    }

    fn conditional(&mut self, node: Node) -> Parsed<ExprKind> {
        let condition = self.binding(self.need(node, Role::Condition)?, 1)?;
        let then = self.operand(node, Role::Consequence)?;
        Ok(ExprKind::Conditional(
            condition,
            then,
            self.operand(node, Role::Alternative)?,
        ))
    }

    fn cast(&mut self, node: Node) -> Parsed<ExprKind> {
        if repair::false_cast(node, self.code).is_some() {
            return Ok(ExprKind::Unsupported(
                "a name in parentheses before `+` or `-`",
            ));
        }
        let mut types = self.each(node.all(Role::Type), Self::ty)?;
        let ty = match types.len() {
            1 => types.remove(0),
            _ => Type {
                kind: TypeKind::Intersection(types),
                span: self.span(node),
            },
        };
        Ok(ExprKind::Cast(
            Box::new(ty),
            self.binding(self.need(node, Role::Value)?, u8::MAX)?,
        ))
    }

    fn instance_of(&mut self, node: Node) -> Parsed<ExprKind> {
        let value = self.binding(self.need(node, Role::Left)?, self.precedence(node))?;
        let pattern = match node.get(Role::Pattern) {
            Some(pattern) => self.pattern(pattern)?,
            None => {
                let ty = self.ty(self.need(node, Role::Right)?)?;
                let span = ty.span.to(self.span(self.last(node)?));
                let name = node.get(Role::Name).map(|name| self.ident(name));
                Pattern {
                    kind: PatternKind::Type(ty, name),
                    span,
                }
            }
        };
        Ok(ExprKind::InstanceOf(value, Box::new(pattern)))
    }

    /// What stands before the dot of a field or call, which may be `C.super`.
    fn target(&mut self, node: Node) -> Parsed<Option<Expr>> {
        let Some(object) = node.get(Role::Object) else {
            return Ok(None);
        };
        match node
            .all(Role::Other)
            .find(|part| part.kind() == Kind::Super)
        {
            Some(keyword) => Ok(Some(Expr {
                kind: ExprKind::Super(Some(Box::new(self.ty(object)?))),
                span: self.span(object).to(self.span(keyword)),
            })),
            None => self.expr(object).map(Some),
        }
    }

    fn field_access(&mut self, node: Node) -> Parsed<ExprKind> {
        let field = self.need(node, Role::Field)?;
        if let qualified @ ("this" | "super") = self.text(field) {
            let class = Some(Box::new(self.ty(self.need(node, Role::Object)?)?));
            return Ok(if qualified == "this" {
                ExprKind::This(class)
            } else {
                ExprKind::Super(class)
            });
        }
        if self.text(field) == "class" {
            return self.class_literal(node);
        }
        let target = self.target(node)?.ok_or_else(|| self.malformed(node))?;
        Ok(ExprKind::Field(Box::new(target), self.ident(field)))
    }

    fn class_literal(&mut self, node: Node) -> Parsed<ExprKind> {
        Ok(ExprKind::ClassLiteral(Box::new(
            self.ty(self.first(node)?)?,
        )))
    }

    fn array_access(&mut self, node: Node) -> Parsed<ExprKind> {
        let array = self.need(node, Role::Array)?;
        if array.kind() == Kind::ArrayCreationExpression && array.get(Role::Value).is_none() {
            return Err(self.malformed(node));
        }
        Ok(ExprKind::Index(
            Box::new(self.expr(array)?),
            self.operand(node, Role::Index)?,
        ))
    }

    pub(super) fn arguments(&mut self, owner: Node) -> Parsed<Vec<Expr>> {
        self.each(
            owner.all(Role::Arguments).flat_map(Node::children),
            Self::expr,
        )
    }

    fn ghost_args(&mut self, owner: Node) -> Parsed<GhostArgs> {
        let arguments = self.need(owner, Role::Arguments)?;
        self.suffix(
            arguments,
            &["given", "yields", "with", "then"],
            Parser::ghost_args,
        )
    }

    pub(super) fn call(&mut self, node: Node, name: Role) -> Parsed<Box<Call>> {
        Ok(Box::new(Call {
            target: self.target(node)?,
            type_args: self.type_args(node)?,
            name: self.ident(self.need(node, name)?),
            at_class: None,
            is_null_safe: false,
            args: self.arguments(node)?,
            ghost: self.ghost_args(node)?,
        }))
    }

    fn creation(&mut self, node: Node) -> Parsed<ExprKind> {
        let outer = node
            .children()
            .next()
            .filter(|first| first.start() == node.start());
        Ok(ExprKind::New(Box::new(New {
            outer: self.optional(outer)?,
            type_args: self.type_args(node)?,
            ty: self.ty(self.need(node, Role::Type)?)?,
            args: self.arguments(node)?,
            ghost: self.ghost_args(node)?,
            body: node
                .child(Kind::ClassBody)
                .map(|body| self.anonymous_class(body)),
        })))
    }

    fn array_creation(&mut self, node: Node) -> Parsed<ExprKind> {
        let element = self.ty(self.need(node, Role::Type)?)?;
        let sized = node
            .children()
            .filter(|child| child.kind() == Kind::DimensionsExpr);
        let lengths = self.each(sized, |reader, length| reader.expr(reader.first(length)?))?;
        if MAX_NESTING.check(lengths.len()).is_err() {
            return Err(self.malformed(node));
        }
        let ty = lengths
            .iter()
            .fold(self.with_dimensions(element, node)?, |ty, _| array_of(ty));
        let init = self.optional(node.get(Role::Value))?.map(Box::new);
        Ok(ExprKind::NewArray {
            ty: Box::new(ty),
            lengths,
            init,
        })
    }

    fn lambda(&mut self, node: Node) -> Parsed<ExprKind> {
        let list = self.need(node, Role::Parameters)?;
        let untyped = |name: Node| Param {
            modifiers: Modifiers::default(),
            ty: Type {
                kind: TypeKind::Inferred,
                span: self.span(name),
            },
            name: self.ident(name),
            is_varargs: false,
        };
        let params = match list.kind() {
            Kind::InferredParameters => list.children().map(untyped).collect(),
            Kind::FormalParameters => self.params(Some(list))?,
            _ => vec![untyped(list)],
        };
        if let Some(param) = params
            .iter()
            .find(|param| param.modifiers.has(Modifier::NonNull))
        {
            return Err(unsupported(
                param.name.span,
                "`non_null` on a lambda's parameter",
            ));
        }
        let body = self.need(node, Role::Body)?;
        let body = match body.kind() {
            Kind::Block => LambdaBody::Block(self.block(body)?),
            _ => LambdaBody::Expr(self.expr(body)?),
        };
        Ok(ExprKind::Lambda(Box::new(Lambda { params, body })))
    }

    fn method_reference(&mut self, node: Node) -> Parsed<ExprKind> {
        let first = self.first(node)?;
        let target = match first.kind() {
            Kind::TypeIdentifier
            | Kind::ScopedTypeIdentifier
            | Kind::GenericType
            | Kind::ArrayType
            | Kind::AnnotatedType => reference_target(self.ty(first)?),
            _ => MethodRefTarget::Expr(self.expr(first)?),
        };
        let name = match node
            .children()
            .skip(1)
            .find(|part| part.kind() == Kind::Identifier)
        {
            Some(name) => self.ident(name),
            None => Ident {
                text: "new".into(),
                span: self.source.span(node.end().saturating_sub(3), node.end()),
            },
        };
        let type_args = self.type_args(node)?;
        Ok(ExprKind::MethodRef(Box::new(MethodRef {
            target,
            type_args,
            name,
        })))
    }
}

/// The grammar reads `a.b` in `a.b::c` as a type, though it may be a field, `C.this` or `C.super`.
fn reference_target(ty: Type) -> MethodRefTarget {
    let is_plain =
        |segment: &TypeSegment| segment.type_args.is_none() && segment.value_args.is_empty();
    let segments = match &ty.kind {
        TypeKind::Named(segments) if segments.iter().all(is_plain) => segments,
        _ => return MethodRefTarget::Type(ty),
    };
    let mut expr: Option<Expr> = None;
    for (at, TypeSegment { name, .. }) in segments.iter().enumerate() {
        let class = || {
            let kind = TypeKind::Named(segments[..at].to_vec());
            expr.as_ref().map(|outer| {
                Box::new(Type {
                    kind,
                    span: outer.span,
                })
            })
        };
        let span = expr
            .as_ref()
            .map_or(name.span, |outer| outer.span.to(name.span));
        let kind = match name.as_str() {
            "this" => ExprKind::This(class()),
            "super" => ExprKind::Super(class()),
            "class" if at > 0 => class().map_or(ExprKind::Error, ExprKind::ClassLiteral),
            _ => match expr {
                Some(outer) => ExprKind::Field(Box::new(outer), name.clone()),
                None => ExprKind::Name(name.clone()),
            },
        };
        expr = Some(Expr { kind, span });
    }
    expr.map_or(MethodRefTarget::Type(ty), MethodRefTarget::Expr)
}
