//! Variables, fields and array elements: reading them and assigning to them.

use std::sync::Arc;

use super::lowerer::{Lowered, Lowerer, Target, Value, type_error};
use super::names::{Named, Qualifier, access_span};
use crate::diagnostic::Span;
use crate::ir::{self, Atom, CommandKind, Constant, FieldId, Op, Var};
use crate::resolve::{Fit, Local, Ty, fold};
use crate::syntax::ast::{self, BinaryOp, ExprKind, UnaryOp};

/// Something that holds a value, with its operands already evaluated.
pub struct Place {
    kind: PlaceKind,
    ty: Ty,
    span: Span,
}

enum PlaceKind {
    Local(Arc<Local>),
    Field(Option<Atom>, FieldId),
    /// A field of generic type, of an object whose type is raw.
    RawField(Atom, FieldId),
    Element(Atom, Atom),
    /// A constant variable or an array's length, which cannot be assigned.
    Fixed(Atom),
    /// A name, a receiver and perhaps an index.
    Unknown(String, Option<Atom>, Vec<Atom>),
}

impl<'a> Lowerer<'a> {
    pub fn place(&mut self, expr: &'a ast::Expr) -> Lowered<Place> {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Name(name) => match self.named(name, false)? {
                Some(named) => Ok(self.named_place(named, span)),
                None => {
                    let (class, _) = self.unknown_owner(name)?;
                    let name = format!("{}.{}", self.table.class(class).name, name.as_str());
                    Ok(unknown_place(name, None, span))
                }
            },
            ExprKind::Field(owner, name) => {
                self.field_place(owner, name, access_span(Some(owner), name, span))
            }
            ExprKind::Index(array, index) => {
                let array = self.value(array)?;
                let index = self.expression_as(index, &Ty::INT)?;
                let (kind, ty) = match self.table.element_type(&array.ty) {
                    Some(element) => (PlaceKind::Element(array.atom, index), element),
                    None if self.table.upper_bound(&array.ty) == Ty::Unknown => {
                        let name = "an element of an unknown array".into();
                        (
                            PlaceKind::Unknown(name, Some(array.atom), vec![index]),
                            Ty::Unknown,
                        )
                    }
                    None => return self.not_an_array(&array.ty, span),
                };
                Ok(Place { kind, ty, span })
            }
            _ => type_error(span, "this cannot be assigned"),
        }
    }

    pub fn not_an_array<T>(&self, ty: &Ty, span: Span) -> Lowered<T> {
        type_error(
            span,
            format!("expected an array, found `{}`", self.table.describe(ty)),
        )
    }

    pub fn named_place(&mut self, named: Named, span: Span) -> Place {
        let (kind, ty) = match named {
            Named::Local(local) => match &local.constant {
                Some(constant) => (
                    PlaceKind::Fixed(Atom::Constant(constant.clone())),
                    local.ty.clone(),
                ),
                None => (PlaceKind::Local(local.clone()), local.ty.clone()),
            },
            Named::Field(path, field, ty) => match self.table.field_constant(field) {
                Some(constant) => (PlaceKind::Fixed(Atom::Constant(constant)), ty),
                None => {
                    let object = path.map(|path| self.follow(Atom::Var(Var::THIS), &path, span));
                    (self.field_kind(object, field), ty)
                }
            },
        };
        Place { kind, ty, span }
    }

    /// No contract gives a permission for a compiled class's field, so to use one is to use the object.
    fn field_kind(&self, object: Option<Atom>, id: FieldId) -> PlaceKind {
        let field = self.table.field(id);
        if !field.is_compiled() || field.kind == ir::FieldKind::Final {
            return PlaceKind::Field(object, id);
        }
        let name = format!("{}.{}", self.table.class(field.class).name, field.name);
        PlaceKind::Unknown(name, object, Vec::new())
    }

    fn field_place(
        &mut self,
        owner: &'a ast::Expr,
        name: &ast::Ident,
        span: Span,
    ) -> Lowered<Place> {
        let object = match (&owner.kind, self.qualifier(owner, false)) {
            (ExprKind::Super(qualifier), _) => {
                let (class, ty) = self.super_type(qualifier.as_deref());
                Value {
                    ty,
                    ..self.instance(class, span)?
                }
            }
            (_, Qualifier::Type(ty)) => {
                return match self.field_of(&ty, name.as_str(), false) {
                    Some((field, ty)) if self.table.field(field).is_static => {
                        Ok(self.named_place(Named::Field(None, field, ty), span))
                    }
                    Some(_) => type_error(span, format!("`{}` is not static", name.as_str())),
                    None => Ok(unknown_place(self.unknown_member(&ty, name)?, None, span)),
                };
            }
            _ => self.value(owner)?,
        };
        if name.as_str() == "length" && self.table.element_type(&object.ty).is_some() {
            let length = self.op(Op::Length, vec![object.atom], Ty::INT, span);
            return Ok(Place {
                kind: PlaceKind::Fixed(length.atom),
                ty: Ty::INT,
                span,
            });
        }
        let Some((field, ty)) = self.field_of(&object.ty, name.as_str(), false) else {
            self.check_is_no_source_field(&object.ty, name)?;
            return Ok(unknown_place(
                self.unknown_member(&object.ty, name)?,
                Some(object.atom),
                span,
            ));
        };
        let info = self.table.field(field);
        let kind = match self.table.field_constant(field) {
            Some(constant) => {
                if !info.is_static {
                    self.non_null(object, span);
                }
                PlaceKind::Fixed(self.copy(Value::constant(constant, ty.clone()), span).atom)
            }
            None if info.is_static => self.field_kind(None, field),
            None => {
                let is_raw = self.is_raw(&object.ty, info.class) && !self.is_reifiable(&info.ty);
                let object = self.convert(object, &Ty::class(info.class), span)?;
                match self.field_kind(Some(object), field) {
                    PlaceKind::Field(Some(object), _) if is_raw => {
                        PlaceKind::RawField(object, field)
                    }
                    kind => kind,
                }
            }
        };
        Ok(Place { kind, ty, span })
    }

    pub fn read(&mut self, place: &Place) -> Value {
        let (ty, span) = (place.ty.clone(), place.span);
        match &place.kind {
            PlaceKind::Local(local)
                if self.assigned_in_expression.contains(local.name.as_str()) =>
            {
                self.copy(Value::var(local.var, ty), span)
            }
            PlaceKind::Local(local) => Value::var(local.var, ty),
            PlaceKind::Fixed(atom) => Value {
                atom: atom.clone(),
                ty,
            },
            PlaceKind::Field(object, field) => {
                let value = self.get(object.clone(), *field, span);
                self.retype(value, ty, span)
            }
            PlaceKind::RawField(object, field) => {
                let value = self.get(Some(object.clone()), *field, span);
                self.retype(value, self.table.raw(&ty), span)
            }
            PlaceKind::Element(array, index) => {
                let target = self.temporary(&ty);
                self.emit(
                    CommandKind::Load(target, array.clone(), index.clone()),
                    span,
                );
                Value::var(target, ty)
            }
            PlaceKind::Unknown(name, receiver, index) => {
                let value = self.unknown(name.clone(), receiver.clone(), index.clone(), span);
                match ty {
                    Ty::Unknown => value,
                    Ty::Primitive(_) => self.arbitrary(ty, span),
                    _ => self.retype(value, ty, span),
                }
            }
        }
    }

    fn write(&mut self, place: Place, value: Atom) -> Lowered<()> {
        let kind = match place.kind {
            PlaceKind::Local(local) => CommandKind::Copy(local.var, value),
            PlaceKind::Field(object, field) => CommandKind::Set(object, field, value),
            PlaceKind::RawField(object, field) => {
                let name = &self.table.field(field).name;
                self.assume_unchecked(
                    format!("`{name}` is written through a raw type"),
                    place.span,
                );
                CommandKind::Set(Some(object), field, value)
            }
            PlaceKind::Element(array, index) => CommandKind::Store(array, index, value),
            PlaceKind::Fixed(_) => return type_error(place.span, "this cannot be assigned"),
            PlaceKind::Unknown(name, receiver, mut arguments) => {
                let message = format!(
                    "no other thread uses `{name}` while this one writes it, unless it is volatile"
                );
                self.assume_of_library(message, place.span);
                arguments.push(value);
                self.unknown(name, receiver, arguments, place.span);
                return Ok(());
            }
        };
        self.emit(kind, place.span);
        Ok(())
    }

    pub fn assignment(
        &mut self,
        op: Option<BinaryOp>,
        target: &'a ast::Expr,
        value: &'a ast::Expr,
        span: Span,
    ) -> Lowered<Value> {
        let place = self.place(target)?;
        let ty = place.ty.clone();
        let atom = match op {
            None => {
                let result = self.expression(value, Target::Type(&ty))?;
                self.convert(result, &ty, value.span)?
            }
            Some(op) => {
                let old = self.read(&place);
                let result = self.binary(op, old, value, span)?;
                self.narrow_back(result, &ty, span)?
            }
        };
        self.write(place, atom.clone())?;
        Ok(Value { atom, ty })
    }

    pub fn increment(&mut self, op: UnaryOp, target: &'a ast::Expr, span: Span) -> Lowered<Value> {
        let place = self.place(target)?;
        let ty = place.ty.clone();
        let old = self.read(&place);
        let one = Value::constant(Constant::Int(1), Ty::INT);
        let result = self.apply(step_operator(op), old.clone(), one, span)?;
        let atom = self.narrow_back(result, &ty, span)?;
        self.write(place, atom.clone())?;
        Ok(match op {
            UnaryOp::PostIncrement | UnaryOp::PostDecrement => old,
            _ => Value { atom, ty },
        })
    }

    /// The cast that a compound assignment hides (JLS 15.26.2).
    fn narrow_back(&mut self, result: Value, to: &Ty, span: Span) -> Lowered<Atom> {
        let (Some(from), Some(primitive)) = (result.ty.primitive(), self.table.unboxed(to)) else {
            return self.convert(result, to, span);
        };
        let ty = Ty::Primitive(primitive);
        let atom = match ir::Type::from(primitive) {
            ir::Type::Int(narrow)
                if fold::is_integral(from) && self.table.subtype(&result.ty, &ty) == Fit::No =>
            {
                self.op(Op::NarrowBack(narrow), vec![result.atom], ty.clone(), span)
                    .atom
            }
            _ => self.convert_to_primitive(result, primitive, span)?,
        };
        self.convert(Value { atom, ty }, to, span)
    }
}

pub fn step_operator(op: UnaryOp) -> BinaryOp {
    match op {
        UnaryOp::PreIncrement | UnaryOp::PostIncrement => BinaryOp::Add,
        _ => BinaryOp::Sub,
    }
}

fn unknown_place(name: String, receiver: Option<Atom>, span: Span) -> Place {
    let kind = PlaceKind::Unknown(name, receiver, Vec::new());
    Place {
        kind,
        ty: Ty::Unknown,
        span,
    }
}
