//! Lambdas, each as a class with one method and its captures as fields.

use super::allocation::Creation;
use super::lowerer::{Lowered, Lowerer, NULL, Returns, Target, Value, unsupported};
use super::walk::{self, Node};
use super::{class, member};
use crate::diagnostic::Span;
use crate::ir::{Body, ClassId, CommandKind, MemberId, Var};
use crate::resolve::{FunctionShape, MemberInfo, Parameter, Source, Ty};
use crate::syntax::ast::{self, ExprKind, LambdaBody, TypeKind};

/// What the context says of a lambda or method reference.
pub struct FunctionTarget {
    pub interface: Ty,
    /// `None`, like the parameters, when the interface is opaque.
    pub method: Option<MemberId>,
    pub parameters: Option<Vec<Ty>>,
    pub result: Ty,
}

/// A lambda object, with what it tells inference.
pub struct Function {
    pub value: Value,
    pub parameters: Vec<Ty>,
    pub results: Vec<Ty>,
}

pub fn is_explicit(lambda: &ast::Lambda) -> bool {
    lambda
        .params
        .iter()
        .all(|param| param.ty.kind != TypeKind::Inferred)
}

fn is_statement_expression(expr: &ast::Expr) -> bool {
    match &expr.kind {
        ExprKind::Call(_) | ExprKind::New(_) | ExprKind::Assign(..) => true,
        ExprKind::Unary(op, _) => walk::is_increment(*op),
        _ => false,
    }
}

impl FunctionTarget {
    fn opaque(interface: Ty) -> Self {
        FunctionTarget {
            interface,
            method: None,
            parameters: None,
            result: Ty::Unknown,
        }
    }
}

impl<'a> Lowerer<'a> {
    pub fn function_expression(&mut self, expr: &'a ast::Expr, target: Target) -> Lowered<Value> {
        let interface = match target {
            Target::Type(ty) => ty.clone(),
            Target::Argument => {
                self.needs_target = true;
                return Ok(Value::var(Var::THIS, Ty::Hole));
            }
            Target::None => return unsupported(expr.span, "a lambda whose type is not known"),
        };
        let target = self.function_target(interface);
        Ok(self.function(expr, target)?.value)
    }

    pub fn function_target(&self, interface: Ty) -> FunctionTarget {
        match self.table.function_type(&interface) {
            Some(function) => FunctionTarget {
                interface,
                method: Some(function.member),
                parameters: Some(
                    function
                        .parameters
                        .iter()
                        .map(|ty| function.by_bounds(ty))
                        .collect(),
                ),
                result: function.by_bounds(&function.result),
            },
            None => FunctionTarget::opaque(interface),
        }
    }

    pub fn function(&mut self, expr: &'a ast::Expr, target: FunctionTarget) -> Lowered<Function> {
        let table = self.table;
        let is_known_source =
            |&class: &ClassId| !table.is_library(class) && !table.has_opaque_ancestor(class);
        if target.method.is_none()
            && table
                .classes_of(&target.interface)
                .iter()
                .any(is_known_source)
        {
            return unsupported(
                expr.span,
                "a lambda for an interface with several abstract methods",
            );
        }
        match &expr.kind {
            ExprKind::Lambda(lambda) => self.lambda(lambda, target, expr.span),
            ExprKind::MethodRef(reference) => self.method_reference(reference, target, expr.span),
            _ => unreachable!("only lambdas and method references are functions"),
        }
    }

    pub fn lambda_shape(
        &mut self,
        lambda: &'a ast::Lambda,
        span: Span,
        with_result: bool,
    ) -> FunctionShape {
        let (rejects_void, rejects_value) = match &lambda.body {
            LambdaBody::Expr(body) => (!is_statement_expression(body), false),
            LambdaBody::Block(body) => {
                let (with_value, without) = walk::return_kinds(body);
                (
                    with_value,
                    !with_value && (without || walk::all_complete(&body.stmts)),
                )
            }
        };
        let mut result = None;
        if with_result && is_explicit(lambda) && !rejects_value {
            let lowered =
                self.trial(|this| this.lambda(lambda, FunctionTarget::opaque(Ty::Unknown), span));
            // A body that only throws or returns null fits any result.
            result = lowered.ok().map(|function| {
                function
                    .results
                    .into_iter()
                    .find(|ty| *ty != Ty::Null)
                    .unwrap_or(Ty::Hole)
            });
        }
        FunctionShape {
            arity: Some(lambda.params.len()),
            result,
            rejects_void,
            rejects_value,
        }
    }

    fn lambda(
        &mut self,
        lambda: &'a ast::Lambda,
        target: FunctionTarget,
        span: Span,
    ) -> Lowered<Function> {
        let table = self.table;
        if target
            .parameters
            .as_ref()
            .is_some_and(|all| all.len() != lambda.params.len())
        {
            return unsupported(span, "a lambda that does not seem to fit its interface");
        }
        let parameter = |(at, param): (usize, &'a ast::Param)| Parameter {
            name: param.name.as_str(),
            ty: match (&param.ty.kind, &target.parameters) {
                (TypeKind::Inferred, Some(types)) if types[at] == Ty::Hole => table.object(),
                (TypeKind::Inferred, Some(types)) => types[at].clone(),
                _ => self.resolve(&param.ty),
            },
            written_type: Some(&param.ty),
            modifiers: Some(&param.modifiers),
        };
        let parameters: Vec<Parameter> = lambda.params.iter().enumerate().map(parameter).collect();
        let types = parameters
            .iter()
            .map(|parameter| parameter.ty.clone())
            .collect();
        let node = match &lambda.body {
            LambdaBody::Expr(body) => Node::Expr(body),
            LambdaBody::Block(body) => Node::Block(body),
        };
        let (value, results) = self.lambda_class(
            target,
            parameters,
            Some(node),
            span,
            |inner, _| match &lambda.body {
                LambdaBody::Block(body) => {
                    inner.statements(&body.stmts);
                    Ok(())
                }
                LambdaBody::Expr(body) if inner.returns_nothing() => inner.effect(body),
                LambdaBody::Expr(body) => inner.return_expression(body, body.span),
            },
        )?;
        Ok(Function {
            value,
            parameters: types,
            results,
        })
    }

    pub fn returns_nothing(&self) -> bool {
        self.returns
            .as_ref()
            .is_none_or(|returns| returns.ty == Ty::Void)
    }

    /// Declares the class, lowers its method with `body`, and allocates it. Also gives the types
    /// of what the body returns.
    pub fn lambda_class(
        &mut self,
        target: FunctionTarget,
        parameters: Vec<Parameter<'a>>,
        text: Option<Node<'a>>,
        span: Span,
        body: impl FnOnce(&mut Lowerer<'a>, &[Var]) -> Lowered<()>,
    ) -> Lowered<(Value, Vec<Ty>)> {
        let table = self.table;
        let mut interfaces = table.classes_of(&match &target.interface {
            Ty::Captured(bounds) => bounds.1.clone(),
            other => other.clone(),
        });
        interfaces.retain(|&class| table.is_interface(class) || table.is_opaque(class));
        let supertypes = interfaces.into_iter().map(Ty::class).collect();
        let class = table.declare_lambda_class(self.local_class_place("lambda"), span, supertypes);
        let implemented = target.method.map(|id| table.member(id));
        let result = implemented.map_or(Ty::Unknown, |method| table.raw(&method.result));
        let info = MemberInfo {
            scope: self.scope.clone(),
            parameters,
            result: result.clone(),
            throws: implemented.map_or(Vec::new(), |method| method.throws.clone()),
            ..table.blank_member(
                class,
                implemented.map_or("lambda", |method| method.name),
                Source::Lambda,
            )
        };
        let overrides = target
            .method
            .map_or(Vec::new(), |id| table.implemented_by_lambda(class, id));
        let id = table.declare_unnamed(info, overrides);

        let mut inner = Lowerer::for_member(table, id, self.settings);
        let mut lowered = member::outline(table, id, self.settings);
        inner.begin(&mut lowered, text);
        inner.returns = Some(Returns {
            ty: result,
            expected: target.result,
            seen: Vec::new(),
        });
        let result = body(&mut inner, &lowered.parameters);
        inner.recover(result);
        if target.method.is_none()
            && !matches!(
                inner.block.last().map(|c| &c.kind),
                Some(CommandKind::Return(_))
            )
        {
            inner.emit(CommandKind::Return(Some(NULL)), span);
        }
        let mut results = inner
            .returns
            .take()
            .map_or(Vec::new(), |returns| returns.seen);
        if inner
            .diagnostics
            .iter()
            .any(|diagnostic| diagnostic.is_error())
        {
            results.push(Ty::Unknown);
        }
        lowered.body = Body::Code(std::mem::take(&mut inner.block));
        lowered.enclosing = Some(self.member);
        self.output.append(inner.finish_member(lowered));
        class::finish(table, class, vec![id], self.settings, &mut self.output);

        let ty = match &target.interface {
            Ty::Class(..) => target.interface,
            _ => Ty::class(class),
        };
        Ok((self.allocate(class, Creation::of(ty), None, span)?, results))
    }
}
