//! Assignment conversions and casts (JLS 5).

use super::lowerer::{Lowered, Lowerer, Target, Value, type_error, unsupported};
use crate::diagnostic::Span;
use crate::ir::{self, Atom, CommandKind, Op};
use crate::resolve::{Fit, Ty, fold};
use crate::syntax::ast::{self, Primitive};

impl<'a> Lowerer<'a> {
    pub fn expression_as(&mut self, expr: &'a ast::Expr, ty: &Ty) -> Lowered<Atom> {
        let value = self.expression(expr, Target::Type(ty))?;
        self.convert(value, ty, expr.span)
    }

    pub fn convert(&mut self, value: Value, to: &Ty, span: Span) -> Lowered<Atom> {
        if value.ty == *to && *to != Ty::Void {
            return Ok(value.atom);
        }
        match (&value.ty, to) {
            (Ty::Void, _) | (_, Ty::Void) => self.mismatch(&value.ty, to, span),
            (_, Ty::Primitive(to)) => self.convert_to_primitive(value, *to, span),
            (Ty::Primitive(from), _) => {
                let is_int_constant = value.as_constant().is_some() && fold::is_integral(*from);
                let primitive = self
                    .table
                    .unboxed(to)
                    .filter(|_| is_int_constant)
                    .unwrap_or(*from);
                let atom = self.convert_to_primitive(value, primitive, span)?;
                let class = self.table.box_class(primitive);
                Ok(self
                    .op(
                        Op::Box(primitive.into(), class),
                        vec![atom],
                        Ty::class(class),
                        span,
                    )
                    .atom)
            }
            _ => self.convert_reference(value, to, span),
        }
    }

    pub fn mismatch<T>(&self, from: &Ty, to: &Ty, span: Span) -> Lowered<T> {
        let (from, to) = (self.table.describe(from), self.table.describe(to));
        type_error(span, format!("expected `{to}`, found `{from}`"))
    }

    pub fn boxed(&mut self, value: Value, span: Span) -> Lowered<Value> {
        let ty = self.table.boxed(&value.ty);
        let atom = self.convert(value, &ty, span)?;
        Ok(Value { atom, ty })
    }

    /// Unboxes, then widens or narrows.
    pub fn convert_to_primitive(
        &mut self,
        value: Value,
        to: Primitive,
        span: Span,
    ) -> Lowered<Atom> {
        let table = self.table;
        let target = Ty::Primitive(to);
        let Ty::Primitive(from) = value.ty else {
            if !value.ty.is_reference() {
                return self.mismatch(&value.ty, &target, span);
            }
            let is_opaque = table
                .classes_of(&value.ty)
                .iter()
                .any(|&class| table.is_opaque(class));
            let inside = table.unboxed(&value.ty);
            if inside.is_none() && (is_opaque || table.upper_bound(&value.ty) == Ty::Unknown) {
                return Ok(self.arbitrary(target, span).atom);
            }
            let inside = inside.unwrap_or(to);
            let object =
                self.convert_reference(value, &Ty::class(table.box_class(inside)), span)?;
            let unboxed = self.op(
                Op::Unbox(inside.into()),
                vec![object],
                Ty::Primitive(inside),
                span,
            );
            return self.convert_to_primitive(unboxed, to, span);
        };
        if from != to && fold::promote(from, to).is_none() {
            return self.mismatch(&value.ty, &target, span);
        }
        if let Some(constant) = value
            .as_constant()
            .and_then(|constant| fold::convert(constant, to))
        {
            return Ok(Atom::Constant(constant));
        }
        if from == to || (fold::is_integral(to) && table.subtype(&value.ty, &target) == Fit::Yes) {
            return Ok(value.atom);
        }
        let op = Op::Convert {
            from: from.into(),
            to: to.into(),
        };
        Ok(self.op(op, vec![value.atom], target, span).atom)
    }

    fn convert_reference(&mut self, value: Value, to: &Ty, span: Span) -> Lowered<Atom> {
        let table = self.table;
        if value.ty == Ty::Null || *to == Ty::Unknown {
            return Ok(value.atom);
        }
        self.note_raw_conversion(&value.ty, to, span);
        let erased = table.erase(to);
        if self.is_erased_subtype(&table.erase(&value.ty), &erased) {
            return Ok(value.atom);
        }
        let (narrow, wide) = (table.raw(to), table.raw(&value.ty));
        let is_interface =
            |ty: &Ty| matches!(ty, Ty::Class(class, _) if table.is_interface(*class));
        let is_possible = table.subtype(&value.ty, &narrow) != Fit::No
            || table.subtype(&narrow, &wide) != Fit::No
            || is_interface(&narrow)
            || is_interface(&wide);
        if !is_possible {
            let (from, to) = (table.describe(&value.ty), table.describe(to));
            return unsupported(
                span,
                format!("using what seems to be a `{from}` as a `{to}`"),
            );
        }
        Ok(self
            .op(Op::Retype(erased), vec![value.atom], to.clone(), span)
            .atom)
    }

    /// Subtyping as the core language sees it.
    pub fn is_erased_subtype(&self, sub: &ir::Type, sup: &ir::Type) -> bool {
        let object = self.table.known().object;
        match (sub, sup) {
            (ir::Type::Class(sub), ir::Type::Class(sup)) => {
                self.table.ancestors(*sub).contains(sup)
            }
            (ir::Type::Array(sub), ir::Type::Array(sup)) => self.is_erased_subtype(sub, sup),
            (ir::Type::Array(_), ir::Type::Class(sup)) => {
                *sup == object
                    || matches!(
                        self.table.class(*sup).simple_name(),
                        "Cloneable" | "Serializable"
                    )
            }
            _ => sub == sup,
        }
    }

    /// Gives the erased result of a generic member the type that it has here.
    pub fn retype(&mut self, value: Value, ty: Ty, span: Span) -> Value {
        let ty = self.table.capture_wildcards(&ty);
        let erased = self.table.erase(&ty);
        if erased == ir::Type::Unknown
            || self.is_erased_subtype(&self.table.erase(&value.ty), &erased)
        {
            return Value {
                atom: value.atom,
                ty,
            };
        }
        self.op(Op::Retype(erased), vec![value.atom], ty, span)
    }

    pub fn cast(
        &mut self,
        written: &'a ast::Type,
        operand: &'a ast::Expr,
        span: Span,
    ) -> Lowered<Value> {
        let ty = self.resolve(written);
        let target = if super::arguments::is_function(operand) {
            Target::Type(&ty)
        } else {
            Target::None
        };
        let value = self.expression(operand, target)?;
        let atom = match ty {
            Ty::Primitive(to) => {
                let is_boxed = self.table.unboxed(&value.ty).is_some() || value.ty == Ty::Unknown;
                let value = match is_boxed {
                    true => value,
                    false => self.check_cast(value, &self.table.boxed(&ty), span),
                };
                self.convert_to_primitive(value, to, span)?
            }
            _ => {
                let value = self.boxed(value, span)?;
                self.note_cast(&value.ty, &ty, span);
                self.check_cast(value, &ty, span).atom
            }
        };
        let arguments = self.value_arguments(written)?;
        if arguments.is_empty() {
            return Ok(Value { atom, ty });
        }
        let checked = self.temporary(&ty);
        self.variables[checked.0 as usize].arguments = arguments;
        self.emit(CommandKind::Copy(checked, atom), span);
        Ok(Value::var(checked, ty))
    }

    fn check_cast(&mut self, value: Value, to: &Ty, span: Span) -> Value {
        if let Ty::Intersection(parts) = to {
            let cast = |value, part| self.check_cast(value, part, span);
            return parts.iter().rev().fold(value, cast);
        }
        let erased = self.table.erase(to);
        if value.ty == Ty::Null || self.is_erased_subtype(&self.table.erase(&value.ty), &erased) {
            return Value {
                atom: value.atom,
                ty: to.clone(),
            };
        }
        let is_certain =
            value.ty != Ty::Hole && self.table.subtype(&value.ty, &self.table.raw(to)) == Fit::Yes;
        let op = if is_certain {
            Op::Retype(erased)
        } else {
            Op::Cast(erased)
        };
        self.op(op, vec![value.atom], to.clone(), span)
    }
}
