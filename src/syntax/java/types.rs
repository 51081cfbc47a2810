//! Types, modifiers, parameters and patterns.

use super::Reader;
use super::tree::{Kind, Node, Role};
use crate::syntax::ast::*;
use crate::syntax::contract::{Declaration, Parser, Prefix, keywords};
use crate::syntax::{MAX_NESTING, Parsed, literal, syntax_error};

impl Reader<'_, '_> {
    pub(super) fn ty(&mut self, node: Node) -> Parsed<Type> {
        let kind = match node.kind() {
            Kind::VoidType => TypeKind::Void,
            Kind::BooleanType | Kind::IntegralType | Kind::FloatingPointType => {
                let primitive = keywords::primitive(self.text(node));
                TypeKind::Primitive(primitive.ok_or_else(|| self.malformed(node))?)
            }
            Kind::AnnotatedType => return self.ty(self.last(node)?),
            Kind::ArrayType => {
                let element = self.ty(self.need(node, Role::Element)?)?;
                self.with_dimensions(element, node)?.kind
            }
            Kind::Wildcard => {
                let is_lower = node.child(Kind::Super).is_some();
                let variance = if is_lower {
                    Variance::Super
                } else {
                    Variance::Extends
                };
                let bound = node
                    .parts()
                    .last()
                    .map(|bound| self.ty(bound))
                    .transpose()?;
                TypeKind::Wildcard(bound.map(|bound| (variance, Box::new(bound))))
            }
            _ => {
                let mut segments = Vec::with_capacity(1);
                self.segments(node, &mut segments)?;
                TypeKind::Named(segments)
            }
        };
        Ok(Type {
            kind,
            span: self.span(node),
        })
    }

    /// Also reads the names of expressions, which the grammar cannot always tell from types.
    pub(super) fn segments(&mut self, node: Node, segments: &mut Vec<TypeSegment>) -> Parsed<()> {
        let mut type_args = None;
        match node.kind() {
            Kind::TypeIdentifier | Kind::Identifier => {
                segments.push(TypeSegment {
                    name: self.ident(node),
                    type_args: None,
                    value_args: Vec::new(),
                });
            }
            Kind::ScopedTypeIdentifier | Kind::FieldAccess => {
                return node
                    .parts()
                    .try_for_each(|part| self.segments(part, segments));
            }
            Kind::GenericType => {
                self.segments(self.first(node)?, segments)?;
                type_args = Some(self.type_args(node)?);
            }
            _ => return Err(self.malformed(node)),
        }
        let value_args = self.suffix(node, &["<"], Parser::value_args)?;
        if let Some(last) = segments.last_mut() {
            last.type_args = type_args;
            last.value_args.extend(value_args);
        }
        Ok(())
    }

    /// The type of a variable, which may be `var`.
    pub(super) fn variable_type(&mut self, node: Node) -> Parsed<Type> {
        if self.text(node) == "var" {
            return Ok(Type {
                kind: TypeKind::Inferred,
                span: self.span(node),
            });
        }
        self.ty(node)
    }

    /// Wraps `ty` in an array for each `[]` among the children of `owner`.
    pub(super) fn with_dimensions(&self, ty: Type, owner: Node) -> Parsed<Type> {
        let Some(dimensions) = owner.child(Kind::Dimensions) else {
            return Ok(ty);
        };
        let brackets = |node: Node| self.between(node.start(), node.end()).matches('[').count();
        let count = brackets(dimensions) - dimensions.children().map(brackets).sum::<usize>();
        if MAX_NESTING.check(count).is_err() {
            return Err(self.malformed(dimensions));
        }
        Ok((0..count).fold(ty, |ty, _| array_of(ty)))
    }

    pub(super) fn type_args(&mut self, owner: Node) -> Parsed<Vec<Type>> {
        self.types(owner.child(Kind::TypeArguments))
    }

    pub(super) fn types(&mut self, list: Option<Node>) -> Parsed<Vec<Type>> {
        self.each(list.into_iter().flat_map(Node::parts), Self::ty)
    }

    pub(super) fn type_params(&mut self, owner: Node) -> Parsed<Vec<TypeParam>> {
        let params = owner
            .child(Kind::TypeParameters)
            .into_iter()
            .flat_map(Node::parts);
        self.each(params, |reader, param| {
            let name = reader.ident(reader.first(param)?);
            Ok(TypeParam {
                name,
                bounds: reader.types(param.child(Kind::TypeBound))?,
            })
        })
    }

    pub(super) fn modifiers(&self, owner: Node) -> Modifiers {
        let mut modifiers = Modifiers::default();
        let written = owner
            .child(Kind::Modifiers)
            .into_iter()
            .flat_map(Node::children);
        // Annotations may also follow a method's type parameters.
        for node in written.chain(owner.children().filter(|child| child.is_annotation())) {
            match keywords::java_modifier(self.text(node)) {
                Some(modifier) => modifiers.insert(modifier),
                None => modifiers.annotations.extend(self.annotation(node)),
            }
        }
        // In `String @NonNull [] names` it speaks of the declaration too, unlike in a type argument.
        let mut parts = Vec::from_iter(owner.get(Role::Type));
        while let Some(part) = parts.pop() {
            if part.is_annotation() {
                modifiers.annotations.extend(self.annotation(part));
            } else if part.kind() != Kind::TypeArguments {
                parts.extend(part.children());
            }
        }
        modifiers
    }

    fn annotation(&self, node: Node) -> Option<Annotation> {
        let mut qualifier = self.path(node.get(Role::Name)?);
        let arguments = node.all(Role::Arguments).flat_map(Node::children);
        Some(Annotation {
            name: qualifier.pop()?,
            qualifier,
            arguments: arguments.map(|it| self.annotation_argument(it)).collect(),
            span: self.span(node),
        })
    }

    fn annotation_argument(&self, node: Node) -> AnnotationArgument {
        let mut parts = node.children();
        let (name, value) = match (node.kind(), parts.next(), parts.next()) {
            (Kind::ElementValuePair, Some(name), Some(value)) => (self.text(name), value),
            _ => ("value", node),
        };
        let values = match value.kind() {
            Kind::ElementValueArrayInitializer => value.children().collect(),
            _ => vec![value],
        };
        AnnotationArgument {
            name: name.into(),
            values: values
                .into_iter()
                .map(|it| self.annotation_value(it))
                .collect(),
        }
    }

    fn annotation_value(&self, node: Node) -> AnnotationValue {
        let span = self.span(node);
        if node.kind() == Kind::StringLiteral
            && let Some(Literal::String(units)) = literal::quoted(self.text(node))
        {
            let text = String::from_utf16_lossy(&units).into();
            return AnnotationValue::String(Ident { text, span });
        }
        let text = self.text(node).into();
        AnnotationValue::Other(Ident { text, span })
    }

    pub(super) fn params(&mut self, list: Option<Node>) -> Parsed<Vec<Param>> {
        let params = list.into_iter().flat_map(Node::children);
        self.each(
            params.filter(|param| param.kind() != Kind::ReceiverParameter),
            Self::param,
        )
    }

    fn param(&mut self, node: Node) -> Parsed<Param> {
        let declarator = node.child(Kind::VariableDeclarator).unwrap_or(node);
        let name = self.need(declarator, Role::Name)?;
        let ty = self.variable_type(self.need(node, Role::Type)?)?;
        let ty = self.with_dimensions(ty, declarator)?;
        let is_varargs = node.kind() == Kind::SpreadParameter;
        let ty = if is_varargs { array_of(ty) } else { ty };

        let mut modifiers = self.modifiers(node);
        let mut prefix = Prefix::default();
        for declaration in self.read_prefix(node.start()..name.start() + 1, &mut prefix) {
            let (Declaration::Member(member) | Declaration::LockInvariant(member)) = declaration;
            prefix.diagnostics.push(*syntax_error(
                member.span,
                "only modifiers may stand before a parameter",
            ));
        }
        let allowed = [Modifier::NonNull, Modifier::RunsDuringCall];
        prefix.apply_modifiers(&allowed, "a parameter", &mut modifiers);
        self.diagnostics.extend(prefix.finish());
        Ok(Param {
            modifiers,
            ty,
            name: self.ident(name),
            is_varargs,
        })
    }

    pub(super) fn pattern(&mut self, node: Node) -> Parsed<Pattern> {
        let first = node.parts().next().unwrap_or(node);
        let kind = match node.kind() {
            _ if first.kind() == Kind::UnderscorePattern => PatternKind::Any,
            Kind::Pattern => return self.pattern(first),
            Kind::TypePattern | Kind::RecordPatternComponent => {
                let name = self.ident(self.last(node)?);
                PatternKind::Type(self.variable_type(first)?, Some(name))
            }
            Kind::RecordPattern => {
                let ty = self.ty(first)?;
                let components = node
                    .child(Kind::RecordPatternBody)
                    .into_iter()
                    .flat_map(Node::children);
                PatternKind::Record(ty, self.each(components, Self::pattern)?)
            }
            _ => return Err(self.malformed(node)),
        };
        Ok(Pattern {
            kind,
            span: self.span(node),
        })
    }
}

pub(super) fn array_of(element: Type) -> Type {
    let span = element.span;
    Type {
        kind: TypeKind::Array(Box::new(element)),
        span,
    }
}
