//! The constant expressions in declarations: value arguments, and the locks that `@GuardedBy` names.

use super::formula::without_retype;
use super::lowerer::{Lowered, Lowerer, type_error, unsupported};
use super::term::{Context, field, variable};
use crate::diagnostic::Span;
use crate::ir::{self, Expr, FieldId, FieldKind, Op, ValueArgument, Var};
use crate::syntax::ast::{self, ExprKind, TypeKind};

impl Lowerer<'_> {
    pub fn value_arguments(&mut self, written: &ast::Type) -> Lowered<Vec<ValueArgument>> {
        let TypeKind::Named(segments) = &written.kind else {
            return self.nested_value_arguments(written).map(|()| Vec::new());
        };
        for (position, segment) in segments.iter().enumerate() {
            segment
                .type_args
                .iter()
                .flatten()
                .try_for_each(|ty| self.nested_value_arguments(ty))?;
            if position + 1 < segments.len() && !segment.value_args.is_empty() {
                return unsupported(written.span, "value arguments on an enclosing type");
            }
        }
        let arguments = &segments[segments.len() - 1].value_args;
        if arguments.is_empty() {
            return Ok(Vec::new());
        }
        let table = self.table;
        let ty = self.resolve(written);
        let parameters = table
            .resolve_class(written, &self.scope)
            .map_or(Vec::new(), |c| table.value_parameters(c));
        if parameters.len() != arguments.len() {
            return type_error(
                written.span,
                format!(
                    "`{}` takes {} value arguments",
                    table.describe(&ty),
                    parameters.len()
                ),
            );
        }
        let bind = |(parameter, argument): (FieldId, &ast::Expr)| {
            let expected = table.field_type(&ty, parameter, self.lexical_class());
            let context = Context {
                lacks_old_state: true,
                ..Context::default()
            };
            let value = self.within(context, |this| this.term_as(argument, &expected))?;
            match self.is_constant(&value) {
                true => Ok(ValueArgument { parameter, value }),
                false => type_error(
                    argument.span,
                    "a value argument is built from constants, `this`, value parameters and final names",
                ),
            }
        };
        parameters.into_iter().zip(arguments).map(bind).collect()
    }

    /// Nothing would check the value arguments of a type inside another.
    pub fn nested_value_arguments(&self, written: &ast::Type) -> Lowered<()> {
        match &written.kind {
            TypeKind::Named(segments) => segments.iter().try_for_each(|segment| {
                if !segment.value_args.is_empty() {
                    return unsupported(
                        written.span,
                        "a type with value arguments inside an array type or a type argument",
                    );
                }
                segment
                    .type_args
                    .iter()
                    .flatten()
                    .try_for_each(|ty| self.nested_value_arguments(ty))
            }),
            TypeKind::Array(inner) | TypeKind::Wildcard(Some((_, inner))) => {
                self.nested_value_arguments(inner)
            }
            TypeKind::Intersection(parts) => parts
                .iter()
                .try_for_each(|ty| self.nested_value_arguments(ty)),
            TypeKind::Void
            | TypeKind::Primitive(_)
            | TypeKind::Wildcard(None)
            | TypeKind::Inferred => Ok(()),
        }
    }

    fn is_constant(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ir::ExprKind::Constant(_) => true,
            ir::ExprKind::Var(var) => !self.mutable.contains(var),
            ir::ExprKind::Field(object, id) => {
                !matches!(
                    self.table.field(*id).kind,
                    FieldKind::Plain | FieldKind::Volatile
                ) && object.iter().all(|object| self.is_constant(object))
            }
            ir::ExprKind::Op(Op::Held | Op::Initialized | Op::Box(..), _) => false,
            ir::ExprKind::Op(_, operands) => {
                operands.iter().all(|operand| self.is_constant(operand))
            }
            ir::ExprKind::If(a, b, c) => [a, b, c].iter().all(|part| self.is_constant(part)),
            ir::ExprKind::Read(_)
            | ir::ExprKind::Element(..)
            | ir::ExprKind::Old(_)
            | ir::ExprKind::Call(_)
            | ir::ExprKind::Quantified { .. } => false,
        }
    }

    /// `itself` is the annotated field, if that is what is annotated.
    pub fn guarded_by(
        &mut self,
        modifiers: &ast::Modifiers,
        itself: Option<FieldId>,
    ) -> Lowered<Option<Expr>> {
        let Some(annotation) = modifiers.annotation("GuardedBy") else {
            return Ok(None);
        };
        let span = annotation.span;
        let [ast::AnnotationValue::String(text)] = Vec::from_iter(annotation.values())[..] else {
            return unsupported(span, "`@GuardedBy` with anything but one string literal");
        };
        let text = text.as_str().trim();
        let lock = match itself.filter(|_| text == "itself") {
            Some(id) => field(
                (!self.is_static).then(|| variable(Var::THIS, span)),
                id,
                span,
            ),
            None if text.contains('(') => {
                return unsupported(span, "`@GuardedBy` with a method call");
            }
            None => without_retype(self.reference_term(&lock_expression(text, span))?.expr),
        };
        match self.is_constant(&lock) {
            true => Ok(Some(lock)),
            false => type_error(
                span,
                format!("the lock `{text}` is not final, so threads may lock different objects"),
            ),
        }
    }
}

/// Reads `a.b`, `C.this.a` or `C.class`.
fn lock_expression(text: &str, span: Span) -> ast::Expr {
    let words: Vec<ast::Ident> = text
        .split('.')
        .map(|word| ast::Ident {
            text: word.trim().into(),
            span,
        })
        .collect();
    let as_type = |names: &[ast::Ident]| {
        let segment = |name: &ast::Ident| ast::TypeSegment {
            name: name.clone(),
            type_args: None,
            value_args: Vec::new(),
        };
        Box::new(ast::Type {
            kind: TypeKind::Named(names.iter().map(segment).collect()),
            span,
        })
    };
    let (kind, rest) = match words
        .iter()
        .position(|word| matches!(word.as_str(), "this" | "class"))
    {
        Some(0) if words[0].as_str() == "this" => (ExprKind::This(None), 1),
        Some(at @ 1..) if words[at].as_str() == "this" => {
            (ExprKind::This(Some(as_type(&words[..at]))), at + 1)
        }
        Some(at @ 1..) => (ExprKind::ClassLiteral(as_type(&words[..at])), at + 1),
        _ => (ExprKind::Name(words[0].clone()), 1),
    };
    words[rest..]
        .iter()
        .fold(ast::Expr { kind, span }, |owner, name| ast::Expr {
            kind: ExprKind::Field(Box::new(owner), name.clone()),
            span,
        })
}
