//! Evaluates constant expressions outside any body: those of fields and of case labels.

use super::{Entry, Scope, Table, Ty, fold};
use crate::ir::{ClassId, Constant, FieldId, FieldKind};
use crate::syntax::ast::{self, BinaryOp, ExprKind, Primitive, UnaryOp};

/// A constant and its primitive type, which a string lacks.
type Typed = (Constant, Option<Primitive>);

impl<'a> Table<'a> {
    /// The value of a constant variable (JLS 4.12.4).
    pub fn field_constant(&self, id: FieldId) -> Option<Constant> {
        self.evaluator().field(id).map(|typed| typed.0)
    }

    pub fn constant(&self, expr: &ast::Expr, scope: &Scope) -> Option<Typed> {
        self.evaluator().expression(expr, scope)
    }

    pub fn constant_as(&self, expr: &ast::Expr, ty: &Ty, scope: &Scope) -> Option<Constant> {
        Some(self.evaluator().cast(self.constant(expr, scope)?, ty)?.0)
    }

    fn evaluator(&self) -> Evaluator<'_, 'a> {
        Evaluator {
            table: self,
            pending: Vec::new(),
        }
    }
}

struct Evaluator<'t, 'a> {
    table: &'t Table<'a>,
    /// The fields being evaluated: one that depends on itself is not constant.
    pending: Vec<FieldId>,
}

impl Evaluator<'_, '_> {
    fn field(&mut self, id: FieldId) -> Option<Typed> {
        let field = self.table.field(id);
        if field.kind != FieldKind::Final || field.is_ghost || self.pending.contains(&id) {
            return None;
        }
        let initializer = field.initializer?;
        if field.constant.get().is_none() {
            self.pending.push(id);
            let value = self.expression(initializer, &self.table.body_scope(field.class));
            self.pending.pop();
            let value = value.and_then(|value| self.cast(value, &field.ty));
            field.constant.get_or_init(|| value.map(|typed| typed.0));
        }
        Some((field.constant.get()?.clone()?, field.ty.primitive()))
    }

    fn cast(&self, value: Typed, to: &Ty) -> Option<Typed> {
        match to {
            Ty::Primitive(to) => Some((fold::convert(&value.0, *to)?, Some(*to))),
            Ty::Class(..) if self.table.is_string(to) && value.1.is_none() => Some(value),
            _ => None,
        }
    }

    fn expression(&mut self, expr: &ast::Expr, scope: &Scope) -> Option<Typed> {
        match &expr.kind {
            ExprKind::Literal(ast::Literal::Null) => None,
            ExprKind::Literal(literal) => fold::literal(literal),
            ExprKind::Name(name) => match self.variable(name.as_str(), scope)? {
                Ok(field) => self.field(field),
                Err(local) => local,
            },
            ExprKind::Field(owner, name) => {
                let class = self.class(owner, scope)?.ok()?;
                self.field(self.table.find_field(class, name.as_str(), false)?)
            }
            ExprKind::Cast(ty, operand) => {
                let value = self.expression(operand, scope)?;
                self.cast(value, &self.table.resolve_type(ty, scope))
            }
            ExprKind::Unary(op, operand) => unary(*op, self.expression(operand, scope)?),
            ExprKind::Binary(op, left, right) => binary(
                *op,
                self.expression(left, scope)?,
                self.expression(right, scope)?,
            ),
            ExprKind::Conditional(condition, then, otherwise) => {
                let condition = self.expression(condition, scope)?.0;
                let (a, b) = (
                    self.expression(then, scope)?,
                    self.expression(otherwise, scope)?,
                );
                let ty = match (a.1, b.1) {
                    (x, y) if x == y => x,
                    (Some(x), Some(y)) => {
                        Some(fold::conditional_type((x, Some(&a.0)), (y, Some(&b.0)))?)
                    }
                    _ => return None,
                };
                let chosen = if condition == Constant::Bool(true) {
                    a
                } else {
                    b
                };
                match ty {
                    Some(ty) => self.cast(chosen, &Ty::Primitive(ty)),
                    None => Some(chosen),
                }
            }
            _ => None,
        }
    }

    /// The field that a name means, or else the value of the local that it means.
    fn variable(&self, name: &str, scope: &Scope) -> Option<Result<FieldId, Option<Typed>>> {
        let table = self.table;
        scope.entries().find_map(|entry| match entry {
            Entry::Local(local) if local.name == name && !local.is_ghost => Some(Err(local
                .constant
                .clone()
                .map(|value| (value, local.ty.primitive())))),
            Entry::Class(class) => table.find_field(*class, name, false).map(Ok),
            Entry::File(file) => table.imported_field(*file, name).map(Ok),
            _ => None,
        })
    }

    /// The class that a name means, or else the package that it may mean.
    fn class(&self, expr: &ast::Expr, scope: &Scope) -> Option<Result<ClassId, String>> {
        let table = self.table;
        match &expr.kind {
            ExprKind::Name(name) if self.variable(name.as_str(), scope).is_none() => {
                Some(match table.type_name(name.as_str(), scope) {
                    Some(Ty::Class(class, _)) => Ok(class),
                    _ => Err(name.as_str().into()),
                })
            }
            ExprKind::Field(owner, name) => match self.class(owner, scope)? {
                Ok(class) if table.find_field(class, name.as_str(), false).is_some() => None,
                Ok(class) => table.member_type(class, name.as_str()).map(Ok),
                Err(package) => {
                    let name = format!("{package}.{}", name.as_str());
                    Some(table.top_level_class(&name, scope.file()).ok_or(name))
                }
            },
            _ => None,
        }
    }
}

fn unary(op: UnaryOp, (value, ty): Typed) -> Option<Typed> {
    if let (UnaryOp::Not, Constant::Bool(value)) = (op, &value) {
        return Some((Constant::Bool(!value), ty));
    }
    let ty = fold::promote(ty?, ty?)?;
    let result = match (op, value) {
        (UnaryOp::Plus, value) => value,
        (UnaryOp::Minus, value) => fold::negate(&value)?,
        (UnaryOp::Complement, Constant::Int(n)) => Constant::Int(!n),
        _ => return None,
    };
    Some((fold::convert(&result, ty)?, Some(ty)))
}

fn binary(op: BinaryOp, (a, left): Typed, (b, right): Typed) -> Option<Typed> {
    let boolean = Some(Primitive::Boolean);
    match (op, left, right) {
        (_, Some(left), Some(right)) => {
            let (left, right) = fold::operand_types(op, left, right)?;
            let exact = fold::exact(
                op,
                left,
                &fold::convert(&a, left)?,
                &fold::convert(&b, right)?,
            )?;
            let ty = if fold::is_comparison(op) {
                Primitive::Boolean
            } else {
                left
            };
            Some((fold::convert(&exact, ty)?, Some(ty)))
        }
        (BinaryOp::Add, _, _) => Some((fold::concatenate([(&a, left), (&b, right)])?, None)),
        (BinaryOp::Eq, None, None) => Some((Constant::Bool(a == b), boolean)),
        (BinaryOp::Ne, None, None) => Some((Constant::Bool(a != b), boolean)),
        _ => None,
    }
}
