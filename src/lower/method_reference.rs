//! Method references, as lambdas that make one call (JLS 15.13).

use std::sync::Arc;

use super::allocation::Creation;
use super::arguments::{Operand, Selected, Site};
use super::lambda::{Function, FunctionTarget};
use super::lowerer::{Lowered, Lowerer, Target, Value, unsupported};
use super::names::{Candidates, Qualifier};
use crate::diagnostic::Span;
use crate::ir::{CommandKind, MemberId};
use crate::resolve::{Fit, FunctionShape, Local, Parameter, Ty};
use crate::syntax::ast::{self, ExprKind, MethodRefTarget};

/// What stands before the `::`.
enum Subject<'a> {
    Type(Ty),
    /// Evaluated where the reference stands, and captured.
    Object(Arc<Local>),
    /// `this` or `super`.
    Instance(&'a ast::Expr),
}

impl<'a> Lowerer<'a> {
    fn subject(&mut self, reference: &'a ast::MethodRef, span: Span) -> Lowered<Subject<'a>> {
        let expr = match &reference.target {
            MethodRefTarget::Type(ty) => return Ok(Subject::Type(self.resolve(ty))),
            MethodRefTarget::Expr(expr) => expr,
        };
        if matches!(expr.kind, ExprKind::This(_) | ExprKind::Super(_)) {
            return Ok(Subject::Instance(expr));
        }
        if let Qualifier::Type(ty) = self.qualifier(expr, false) {
            return Ok(Subject::Type(ty));
        }
        let object = self.value(expr)?;
        let object = self.non_null(object, span);
        let local = self.local("receiver", object.ty, false);
        self.emit(CommandKind::Copy(local.var, object.atom), span);
        Ok(Subject::Object(Arc::new(local)))
    }

    pub fn method_reference(
        &mut self,
        reference: &'a ast::MethodRef,
        mut target: FunctionTarget,
        span: Span,
    ) -> Lowered<Function> {
        let subject = self.subject(reference, span)?;
        let own = self.own_parameters(
            &subject,
            reference,
            target.parameters.as_ref().map(Vec::len),
        );
        let types: Vec<Ty> = match (target.parameters.take(), own) {
            (Some(given), Ok(own)) if own.len() == given.len() => given
                .into_iter()
                .zip(own)
                .map(|(given, own)| if given == Ty::Hole { own } else { given })
                .collect(),
            (Some(given), _) => given,
            (None, own) => own?,
        };
        let parameters = types
            .iter()
            .map(|ty| Parameter::implicit("", ty.clone()))
            .collect();
        let expected = target.result.clone();
        let (value, results) =
            self.lambda_class(target, parameters, None, span, |inner, variables| {
                let values = variables
                    .iter()
                    .zip(&types)
                    .map(|(var, ty)| Value::var(*var, ty.clone()));
                let hint = if expected == Ty::Void {
                    Target::None
                } else {
                    Target::Type(&expected)
                };
                let result =
                    inner.call_referenced(&subject, reference, values.collect(), hint, span)?;
                match inner.returns_nothing() {
                    true => Ok(()),
                    false => inner.return_value(result, span),
                }
            })?;
        Ok(Function {
            value,
            parameters: types,
            results,
        })
    }

    /// The parameters that the referenced method suggests, for where the context gives none.
    fn own_parameters(
        &self,
        subject: &Subject,
        reference: &ast::MethodRef,
        arity: Option<usize>,
    ) -> Lowered<Vec<Ty>> {
        let table = self.table;
        let name = reference.name.as_str();
        let owner = match subject {
            Subject::Type(Ty::Array(_)) if name == "new" => return Ok(vec![Ty::INT]),
            Subject::Type(ty) => ty.clone(),
            Subject::Object(local) => local.ty.clone(),
            Subject::Instance(expr) => self.instance_candidates(expr, name).owner,
        };
        let members: Vec<MemberId> = match (name, table.classes_of(&owner).first()) {
            ("new", Some(&class)) => table.constructors(class).to_vec(),
            _ => self.methods_of(&owner, name, false).members,
        };
        let parameters = |&id: &MemberId| {
            let signature = table.signature_from(&owner, id, self.lexical_class());
            let is_unbound =
                matches!(subject, Subject::Type(_)) && name != "new" && !table.member(id).is_static;
            let declared = signature
                .parameters
                .iter()
                .map(|ty| signature.by_bounds(ty));
            is_unbound
                .then(|| owner.clone())
                .into_iter()
                .chain(declared)
                .collect::<Vec<Ty>>()
        };
        let mut all: Vec<Vec<Ty>> = members.iter().map(parameters).collect();
        all.retain(|types| arity.is_none_or(|arity| arity == types.len()));
        if all.len() == 1 {
            return Ok(all.remove(0));
        }
        if members
            .iter()
            .any(|&id| !table.is_library(table.member(id).class))
        {
            return unsupported(
                reference.name.span,
                format!("a reference to the overloaded `{name}` whose type is not known"),
            );
        }
        let count = arity.or(all.iter().map(Vec::len).max()).unwrap_or(0);
        Ok(vec![Ty::Unknown; count])
    }

    fn instance_candidates(&self, expr: &ast::Expr, name: &str) -> Candidates {
        let ExprKind::This(qualifier) = &expr.kind else {
            return self
                .candidates(Some(expr), name, false)
                .expect("`super` has candidates");
        };
        let class = self.this_class(qualifier.as_deref());
        Candidates {
            instance: Some(class),
            ..self.methods_of(&self.table.this_type(class), name, false)
        }
    }

    pub fn reference_shape(
        &mut self,
        reference: &'a ast::MethodRef,
        formal: &Ty,
        span: Span,
    ) -> FunctionShape {
        let Some(parameters) = self.function_target(formal.clone()).parameters else {
            return FunctionShape::default();
        };
        let outcome = self.trial(|this| {
            let subject = this.subject(reference, span)?;
            let has_arity = this
                .own_parameters(&subject, reference, None)
                .map(|own| own.len() == parameters.len());
            let values = parameters
                .iter()
                .map(|ty| Value::var(this.temporary(ty), ty.clone()))
                .collect();
            let result = this
                .call_referenced(&subject, reference, values, Target::Argument, span)?
                .ty;
            Ok((result, has_arity.unwrap_or(true)))
        });
        match outcome {
            Ok((result, has_arity))
                if has_arity || result != Ty::Unknown || self.is_unknown_reference(reference) =>
            {
                FunctionShape {
                    result: Some(result),
                    ..FunctionShape::default()
                }
            }
            _ => FunctionShape {
                rejects_void: true,
                rejects_value: true,
                ..FunctionShape::default()
            },
        }
    }

    /// Whether not even the arity of the referenced method is known.
    fn is_unknown_reference(&mut self, reference: &'a ast::MethodRef) -> bool {
        let own = self.trial(|this| {
            let subject = this.subject(reference, reference.name.span)?;
            this.own_parameters(&subject, reference, None)
        });
        own.is_ok_and(|types| types.iter().all(|ty| *ty == Ty::Unknown))
    }

    fn call_referenced(
        &mut self,
        subject: &Subject<'a>,
        reference: &'a ast::MethodRef,
        values: Vec<Value>,
        target: Target,
        span: Span,
    ) -> Lowered<Value> {
        let name = &reference.name;
        let site = Site {
            type_args: &reference.type_args,
            ghost: None,
            target,
            span,
        };
        let (candidates, receiver) = match subject {
            Subject::Type(ty) if name.as_str() == "new" => {
                return self.create_referenced(ty, values, site);
            }
            Subject::Type(ty) => return self.call_on_type(ty, name, values, site),
            Subject::Instance(expr) => (self.instance_candidates(expr, name.as_str()), None),
            Subject::Object(local) => {
                let named = self.reach_local(local.clone(), span)?;
                let place = self.named_place(named, span);
                let object = self.read(&place);
                if name.as_str() == "clone" && self.table.element_type(&object.ty).is_some() {
                    return self.clone_array(object, span);
                }
                (
                    self.methods_of(&local.ty, name.as_str(), false),
                    Some(object),
                )
            }
        };
        let operands = Operand::all(values, span);
        let selected = self.select_method(&candidates, &operands, span)?;
        self.invoke(selected, &candidates, receiver, name, operands, site)
    }

    fn create_referenced(
        &mut self,
        ty: &Ty,
        values: Vec<Value>,
        site: Site<'_, 'a>,
    ) -> Lowered<Value> {
        if let (Ty::Array(_), [length]) = (ty, &values[..]) {
            let length = self.convert(length.clone(), &Ty::INT, site.span)?;
            let array = self.temporary(ty);
            self.emit(
                CommandKind::NewArray(array, self.table.erase(ty), vec![length]),
                site.span,
            );
            return Ok(Value::var(array, ty.clone()));
        }
        let creation = Creation {
            is_diamond: ty.arguments().is_empty(),
            ..Creation::of(ty.clone())
        };
        self.create(creation, Operand::all(values, site.span), site)
    }

    /// `C::m` is a static method of all the arguments, or an instance method of the first.
    fn call_on_type(
        &mut self,
        ty: &Ty,
        name: &ast::Ident,
        values: Vec<Value>,
        site: Site<'_, 'a>,
    ) -> Lowered<Value> {
        let table = self.table;
        let span = site.span;
        let mut statics = self.methods_of(ty, name.as_str(), false);
        let is_declared = !statics.members.is_empty();
        statics.members.retain(|&id| table.member(id).is_static);
        let all = Operand::all(values.clone(), span);
        let as_static = self.select_method(&statics, &all, span)?;
        let first = values.first().filter(|first| {
            statics.members.is_empty() || table.subtype(&first.ty, &table.raw(ty)) != Fit::No
        });
        let Some(first) = first.filter(|_| is_declared) else {
            return self.invoke(as_static, &statics, None, name, all, site);
        };
        let owner = match ty {
            Ty::Class(class, None) => table
                .as_super(&first.ty, *class)
                .unwrap_or_else(|| ty.clone()),
            _ => ty.clone(),
        };
        let mut instances = self.methods_of(&owner, name.as_str(), false);
        instances.members.retain(|&id| !table.member(id).is_static);
        let rest = Operand::all(values[1..].to_vec(), span);
        let is_clone = name.as_str() == "clone" && matches!(ty, Ty::Array(_));
        match (self.select_method(&instances, &rest, span)?, as_static) {
            (Selected::Nothing, as_static) if !statics.members.is_empty() => {
                self.invoke(as_static, &statics, None, name, all, site)
            }
            (selected, Selected::Nothing) => {
                let receiver = Value {
                    atom: self.convert(first.clone(), &table.raw(&owner), span)?,
                    ty: owner,
                };
                match is_clone {
                    true => self.clone_array(receiver, span),
                    false => self.invoke(selected, &instances, Some(receiver), name, rest, site),
                }
            }
            _ => unsupported(
                span,
                format!(
                    "a reference to `{}` that may be static or not",
                    name.as_str()
                ),
            ),
        }
    }
}
