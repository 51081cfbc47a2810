//! Expressions of Java code, in evaluation order.

use super::lowerer::{Lowered, Lowerer, Target, Value, type_error, unsupported};
use super::names::Path;
use super::walk::{self, Node};
use crate::diagnostic::Span;
use crate::ir::{Atom, ClassId, CommandKind, Constant, FieldId, Var};
use crate::resolve::{Ty, fold};
use crate::syntax::ast::{self, BinaryOp, ExprKind, UnaryOp};

impl<'a> Lowerer<'a> {
    /// Lowers a full expression: within `lower`, locals that `exprs` assign are copied when read.
    pub fn full<T>(
        &mut self,
        exprs: impl IntoIterator<Item = &'a ast::Expr>,
        lower: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.full_except(exprs, None, lower)
    }

    fn full_except<T>(
        &mut self,
        exprs: impl IntoIterator<Item = &'a ast::Expr>,
        outermost: Option<&ast::Expr>,
        lower: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = std::mem::take(&mut self.assigned_in_expression);
        if !self.assigned.is_empty() {
            for expr in exprs {
                walk::collect_assigned(
                    Node::Expr(expr),
                    outermost,
                    &mut self.assigned_in_expression,
                );
            }
        }
        let result = lower(self);
        self.assigned_in_expression = outer;
        result
    }

    pub fn full_value(&mut self, expr: &'a ast::Expr) -> Lowered<Value> {
        self.full([expr], |this| this.value(expr))
    }

    pub fn full_expression_as(&mut self, expr: &'a ast::Expr, ty: &Ty) -> Lowered<Atom> {
        self.full([expr], |this| this.expression_as(expr, ty))
    }

    /// An expression whose value is not used.
    pub fn effect(&mut self, expr: &'a ast::Expr) -> Lowered<()> {
        if self.is_ghost {
            return self.ghost_effect(expr);
        }
        self.full_except([expr], Some(expr), |this| match &expr.kind {
            ExprKind::Assign(op, target, value) => {
                this.assignment(*op, target, value, expr.span).map(drop)
            }
            _ => this.expression(expr, Target::None).map(drop),
        })
    }

    /// An expression that stands alone and is not `void`.
    pub fn value(&mut self, expr: &'a ast::Expr) -> Lowered<Value> {
        let value = self.expression(expr, Target::None)?;
        match value.ty {
            Ty::Void => type_error(expr.span, "this has no value"),
            _ => Ok(value),
        }
    }

    pub fn expression(&mut self, expr: &'a ast::Expr, target: Target) -> Lowered<Value> {
        if self.is_ghost {
            return self.ghost_value(expr, target);
        }
        let span = expr.span;
        match &expr.kind {
            ExprKind::Literal(literal) => self.literal(literal, span),
            ExprKind::Name(_) | ExprKind::Field(..) | ExprKind::Index(..) => {
                let place = self.place(expr)?;
                Ok(self.read(&place))
            }
            ExprKind::This(qualifier) => self.instance(self.this_class(qualifier.as_deref()), span),
            ExprKind::Call(call) => self.call(call, target, span),
            ExprKind::New(new) => self.new_object(new, target, span),
            ExprKind::NewArray { ty, lengths, init } => {
                self.new_array(ty, lengths, init.as_deref(), span)
            }
            ExprKind::ArrayInit(elements) => match target {
                Target::Type(ty) => self.array_of(ty, elements, span),
                _ => type_error(span, "an array initialiser needs an array type"),
            },
            ExprKind::Unary(UnaryOp::Not, _)
            | ExprKind::Binary(BinaryOp::And | BinaryOp::Or, ..)
            | ExprKind::InstanceOf(..) => {
                let atom = self.test(expr)?.atom;
                Ok(Value {
                    atom,
                    ty: Ty::BOOLEAN,
                })
            }
            ExprKind::Unary(op, operand) if walk::is_increment(*op) => {
                self.increment(*op, operand, span)
            }
            ExprKind::Unary(op, operand) => self.unary(*op, operand, span),
            ExprKind::Binary(op, left, right) => {
                let left = self.value(left)?;
                self.binary(*op, left, right, span)
            }
            ExprKind::Assign(op, place, value) => {
                let value = self.assignment(*op, place, value, span)?;
                Ok(self.not_constant(value, span))
            }
            ExprKind::Conditional(condition, then, otherwise) => {
                self.conditional(condition, [then, otherwise], target, span)
            }
            ExprKind::Cast(ty, operand) => self.cast(ty, operand, span),
            ExprKind::Lambda(_) | ExprKind::MethodRef(_) => self.function_expression(expr, target),
            ExprKind::ClassLiteral(ty) => {
                let (class, ty) = self.class_literal(ty);
                Ok(Value::constant(Constant::Class(class), ty))
            }
            ExprKind::Switch(switch) => self.switch_expression(switch, target, span),
            ExprKind::Super(_) => type_error(span, "`super` is not a value"),
            ExprKind::Result
            | ExprKind::Count
            | ExprKind::Old(_)
            | ExprKind::TypeOf(_)
            | ExprKind::TypeLiteral(_)
            | ExprKind::Wildcard
            | ExprKind::AllElements(_)
            | ExprKind::Quantified(_)
            | ExprKind::Unfolding(..)
            | ExprKind::Scaled(..)
            | ExprKind::Seq(..)
            | ExprKind::Length(_)
            | ExprKind::Slice { .. } => type_error(span, "this can stand only in a contract"),
            ExprKind::Unsupported(what) => unsupported(span, what),
            ExprKind::Error => unsupported(span, "code that could not be read"),
        }
    }

    pub fn literal(&self, literal: &ast::Literal, span: Span) -> Lowered<Value> {
        match fold::literal(literal) {
            Some((Constant::Null, _)) => Ok(Value::constant(Constant::Null, Ty::Null)),
            Some((constant, Some(primitive))) => {
                Ok(Value::constant(constant, Ty::Primitive(primitive)))
            }
            Some((constant, None)) => Ok(Value::constant(constant, self.table.string())),
            None => unsupported(span, "an integer of more than 127 bits"),
        }
    }

    /// Keeps a value from being folded, or interned if it is a string.
    pub fn not_constant(&mut self, value: Value, span: Span) -> Value {
        match value.atom {
            Atom::Constant(_) => self.copy(value, span),
            Atom::Var(_) => value,
        }
    }

    /// A primitive or array type has no class here, so an opaque one stands for it.
    pub fn class_literal(&self, written: &ast::Type) -> (ClassId, Ty) {
        let table = self.table;
        let ty = self.resolve(written);
        let class = match &ty {
            Ty::Class(class, _) => *class,
            other => table.opaque(&table.describe(other)),
        };
        let argument = if ty == Ty::Void {
            Ty::Hole
        } else {
            table.boxed(&ty)
        };
        (class, Ty::generic(table.known().class, vec![argument]))
    }

    /// `this` or an enclosing instance.
    pub fn instance(&mut self, class: ClassId, span: Span) -> Lowered<Value> {
        let path = self.path_to(class, span)?;
        let atom = self.follow(Atom::Var(Var::THIS), &path, span);
        Ok(Value {
            atom,
            ty: self.table.this_type(class),
        })
    }

    pub fn follow(&mut self, start: Atom, path: &Path, span: Span) -> Atom {
        path.iter().fold(start, |object, &field| {
            self.get(Some(object), field, span).atom
        })
    }

    /// Reads a field at its declared type.
    pub fn get(&mut self, object: Option<Atom>, field: FieldId, span: Span) -> Value {
        let info = self.table.field(field);
        let target = self.variable("", self.erase(&info.ty, info.is_ghost));
        self.emit(CommandKind::Get(target, object, field), span);
        Value::var(target, info.ty.clone())
    }

    fn new_array(
        &mut self,
        written: &'a ast::Type,
        lengths: &'a [ast::Expr],
        init: Option<&'a ast::Expr>,
        span: Span,
    ) -> Lowered<Value> {
        let ty = self.resolve(written);
        self.value_arguments(written)?;
        if let Some(init) = init {
            return self.expression(init, Target::Type(&ty));
        }
        let lengths = lengths
            .iter()
            .map(|length| self.expression_as(length, &Ty::INT));
        let lengths = lengths.collect::<Lowered<_>>()?;
        let target = self.temporary(&ty);
        self.emit(
            CommandKind::NewArray(target, self.table.erase(&ty), lengths),
            span,
        );
        Ok(Value::var(target, ty))
    }

    fn array_of(&mut self, ty: &Ty, elements: &'a [ast::Expr], span: Span) -> Lowered<Value> {
        let Ty::Array(element) = ty else {
            return type_error(span, "an array initialiser needs an array type");
        };
        let atoms = elements
            .iter()
            .map(|expr| self.expression_as(expr, element));
        let atoms = atoms.collect::<Lowered<_>>()?;
        Ok(self.pack(ty.clone(), atoms, span))
    }

    pub fn pack(&mut self, array: Ty, elements: Vec<Atom>, span: Span) -> Value {
        let target = self.temporary(&array);
        self.emit(
            CommandKind::ArrayOf(target, self.table.erase(&array), elements),
            span,
        );
        Value::var(target, array)
    }
}
