//! Names, fields and elements in contracts.

use super::lowerer::{Lowered, Lowerer, type_error};
use super::names::{Named, Path, Qualifier};
use super::term::{Term, choice, constant, field, operation, variable};
use crate::diagnostic::Span;
use crate::ir::{self, Constant, Expr, FieldId, FieldKind, Op, Var};
use crate::resolve::Ty;
use crate::syntax::ast::{self, ExprKind};

impl Lowerer<'_> {
    pub fn instance_term(&self, class: ir::ClassId, span: Span) -> Lowered<Term> {
        let path = self.path_to(class, span)?;
        if path.is_empty() && self.context.lacks_this {
            return not_constructed(span);
        }
        Ok(Term::new(along(&path, span), self.table.this_type(class)))
    }

    pub fn name_term(&mut self, name: &ast::Ident) -> Lowered<Term> {
        let span = name.span;
        match self.named(name, self.in_spec())? {
            Some(Named::Local(local)) => Ok(match &local.constant {
                Some(value) => Term::new(constant(value.clone(), span), local.ty.clone()),
                None => {
                    let var = local
                        .entry
                        .filter(|_| self.context.is_in_old)
                        .unwrap_or(local.var);
                    self.variable_term(var, local.ty.clone(), span)
                }
            }),
            Some(Named::Field(path, id, ty)) => {
                let is_preset = matches!(
                    self.table.field(id).kind,
                    FieldKind::Captured | FieldKind::ValueParameter
                );
                let is_own = path.as_ref().is_some_and(Vec::is_empty);
                if is_own
                    && self.context.lacks_this
                    && !is_preset
                    && self.table.field_constant(id).is_none()
                {
                    return not_constructed(span);
                }
                self.read_term(path.map(|path| along(&path, span)), id, ty, span)
            }
            None => match (name.as_str(), self.in_spec()) {
                ("nil", true) => Ok(Term::new(constant(Constant::Nil, span), Ty::Lockset)),
                ("write" | "read", true) => Ok(Term::new(self.named_share(name), Ty::Frac)),
                (text, _) => type_error(span, format!("`{text}` is not declared")),
            },
        }
    }

    fn read_term(&self, object: Option<Expr>, id: FieldId, ty: Ty, span: Span) -> Lowered<Term> {
        let info = self.table.field(id);
        if info.kind == FieldKind::Volatile {
            return type_error(
                span,
                format!(
                    "`{}` is volatile: it has no permission, and no value that a formula could rely on",
                    info.name
                ),
            );
        }
        let is_plain_name = |object: &Expr| matches!(object.kind, ir::ExprKind::Var(Var::THIS));
        let expr = match self.table.field_constant(id) {
            Some(value) if info.is_static || object.iter().all(is_plain_name) => {
                constant(value, span)
            }
            Some(value) => {
                let checked = operation(Op::NonNull, object.into_iter().collect(), span);
                let is_null = operation(
                    Op::Same,
                    vec![checked, constant(Constant::Null, span)],
                    span,
                );
                choice(
                    is_null,
                    constant(value.clone(), span),
                    constant(value, span),
                    span,
                )
            }
            None => field(object.filter(|_| !info.is_static), id, span),
        };
        Ok(Term {
            is_unbounded: info.is_ghost,
            ..self.retype_term(expr, &info.ty, ty)
        })
    }

    /// Gives the erased value of a generic member the type that it has here.
    pub fn retype_term(&self, expr: Expr, declared: &Ty, ty: Ty) -> Term {
        let erased = self.table.erase(&ty);
        if !ty.is_reference()
            || ty == Ty::Unknown
            || self.is_erased_subtype(&self.table.erase(declared), &erased)
        {
            return Term::new(expr, ty);
        }
        Term::new(self.narrowed(expr, erased), ty)
    }

    pub fn field_term(
        &mut self,
        owner: &ast::Expr,
        name: &ast::Ident,
        span: Span,
    ) -> Lowered<Term> {
        let in_spec = self.in_spec();
        let (object, ty) = match (&owner.kind, self.qualifier(owner, in_spec)) {
            (ExprKind::Super(qualifier), _) => {
                let (class, ty) = self.super_type(qualifier.as_deref());
                (Some(self.instance_term(class, span)?.expr), ty)
            }
            (_, Qualifier::Type(ty)) => (None, ty),
            _ => {
                let term = self.term(owner, None)?;
                (Some(term.expr), term.ty)
            }
        };
        let index = |n| constant(Constant::Int(n), span);
        match (object, &ty, name.as_str()) {
            (Some(array), _, "length") if self.table.element_type(&ty).is_some() => {
                Ok(Term::new(operation(Op::Length, vec![array], span), Ty::INT))
            }
            (Some(sequence), Ty::Seq(element), "head") => Ok(Term::unbounded(
                operation(Op::SeqAt, vec![sequence, index(0)], span),
                (**element).clone(),
            )),
            (Some(sequence), Ty::Seq(_), "size" | "length") => Ok(Term::unbounded(
                operation(Op::SeqLength, vec![sequence], span),
                Ty::INT,
            )),
            (Some(sequence), Ty::Seq(_), "isEmpty") => {
                let length = operation(Op::SeqLength, vec![sequence], span);
                Ok(Term::new(
                    operation(Op::Same, vec![length, index(0)], span),
                    Ty::BOOLEAN,
                ))
            }
            (Some(sequence), Ty::Seq(_), "tail") => Ok(Term::new(
                operation(Op::SeqDrop, vec![sequence, index(1)], span),
                ty,
            )),
            (object, _, text) => match self.field_of(&ty, text, in_spec) {
                Some((id, _)) if object.is_none() && !self.table.field(id).is_static => {
                    type_error(span, format!("`{text}` is not static"))
                }
                Some((id, field_type)) => self.read_term(object, id, field_type, span),
                None => self.no_such_member(&ty, name),
            },
        }
    }

    pub fn index_term(
        &mut self,
        container: &ast::Expr,
        index: &ast::Expr,
        span: Span,
    ) -> Lowered<Term> {
        let container = self.term(container, None)?;
        let index = self.term_as(index, &Ty::INT)?;
        match (&container.ty, self.table.element_type(&container.ty)) {
            (Ty::Seq(element), _) => Ok(Term::unbounded(
                operation(Op::SeqAt, vec![container.expr, index], span),
                (**element).clone(),
            )),
            (_, Some(element)) => {
                let kind = ir::ExprKind::Element(Box::new(container.expr), Box::new(index));
                Ok(Term::new(Expr { kind, span }, element))
            }
            (ty, None) => self.not_an_array(ty, span),
        }
    }
}

fn along(path: &Path, span: Span) -> Expr {
    path.iter().fold(variable(Var::THIS, span), |object, &id| {
        field(Some(object), id, span)
    })
}

fn not_constructed<T>(span: Span) -> Lowered<T> {
    type_error(
        span,
        "the object does not exist yet in its constructor's precondition",
    )
}
