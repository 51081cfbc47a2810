//! The arguments of a call: choosing an overload, inferring type arguments, and passing them.
//!
//! Each argument is lowered into a block of its own, lambdas last, and the blocks are then put
//! back in Java's order.

use super::lambda::FunctionTarget;
use super::lowerer::{Lowered, Lowerer, NULL, Target, Value, unsupported};
use crate::diagnostic::Span;
use crate::ir::{Atom, Block, ClassKind};
use crate::resolve::{Argument, Choice, Fit, FunctionShape, Inference, Signature, Ty};
use crate::syntax::ast::{self, ExprKind};

pub enum Operand<'a> {
    Ready(Block, Value, Span),
    /// It holds a lambda that needs the parameter's type; its own type so far has holes.
    Deferred(&'a ast::Expr, Ty),
    Function(&'a ast::Expr),
}

impl Operand<'_> {
    pub fn all(values: Vec<Value>, span: Span) -> Vec<Self> {
        values
            .into_iter()
            .map(|value| Operand::Ready(Vec::new(), value, span))
            .collect()
    }
}

pub enum Selected {
    /// The method, and whether its last arguments are packed into an array.
    Method(Signature, bool),
    /// One of several library methods.
    Library,
    Nothing,
}

/// What a call says besides its callee and arguments.
#[derive(Clone, Copy)]
pub struct Site<'t, 'a> {
    pub type_args: &'a [ast::Type],
    pub ghost: Option<&'a ast::GhostArgs>,
    pub target: Target<'t>,
    pub span: Span,
}

impl Site<'_, '_> {
    pub fn implicit(span: Span) -> Self {
        Site {
            type_args: &[],
            ghost: None,
            target: Target::None,
            span,
        }
    }
}

pub fn is_function(expr: &ast::Expr) -> bool {
    match &expr.kind {
        ExprKind::Lambda(_) | ExprKind::MethodRef(_) => true,
        ExprKind::Conditional(_, then, otherwise) => is_function(then) || is_function(otherwise),
        _ => false,
    }
}

impl<'a> Lowerer<'a> {
    pub fn operands(&mut self, arguments: &'a [ast::Expr]) -> Lowered<Vec<Operand<'a>>> {
        arguments
            .iter()
            .map(|argument| self.operand(argument))
            .collect()
    }

    fn operand(&mut self, expr: &'a ast::Expr) -> Lowered<Operand<'a>> {
        if matches!(expr.kind, ExprKind::Lambda(_) | ExprKind::MethodRef(_)) {
            return Ok(Operand::Function(expr));
        }
        let mark = self.mark();
        let outer = std::mem::take(&mut self.needs_target);
        let lowered = self.nested(|this| this.expression(expr, Target::Argument));
        let needs_target = std::mem::replace(&mut self.needs_target, outer);
        let (block, value) = lowered?;
        if !needs_target {
            return Ok(Operand::Ready(block, value, expr.span));
        }
        self.undo(mark);
        let table = self.table;
        let ty = value.ty.map(&|part| match part {
            Ty::Class(class, _) if table.class(*class).kind == ClassKind::Anonymous => {
                table.supertypes(*class).last().cloned()
            }
            _ => None,
        });
        Ok(Operand::Deferred(expr, ty))
    }

    pub fn select_overload(
        &mut self,
        mut candidates: Vec<Signature>,
        operands: &[Operand<'a>],
        span: Span,
    ) -> Lowered<Selected> {
        let table = self.table;
        candidates.retain(|c| c.takes(operands.len(), false) || c.takes(operands.len(), true));
        let mut choice = table.choose(
            &candidates,
            &self.describe_operands(&candidates, operands, false),
        );
        if matches!(choice, Choice::Open(_))
            && operands.iter().any(|o| matches!(o, Operand::Function(_)))
        {
            choice = table.choose(
                &candidates,
                &self.describe_operands(&candidates, operands, true),
            );
        }
        match choice {
            Choice::One(at, is_spread) => {
                Ok(Selected::Method(candidates.swap_remove(at), is_spread))
            }
            Choice::Open(open) => {
                let source = open
                    .iter()
                    .map(|&at| table.member(candidates[at].member))
                    .find(|m| !table.is_library(m.class));
                match source {
                    Some(member) => unsupported(
                        span,
                        format!(
                            "choosing among the overloads of `{}` with types that are not known",
                            member.name
                        ),
                    ),
                    None => Ok(Selected::Library),
                }
            }
            Choice::None => Ok(self.select_by_erasure(candidates, operands)),
        }
    }

    /// Inference here is weaker than javac's, so a lone candidate gets the benefit of the doubt.
    fn select_by_erasure(
        &self,
        mut candidates: Vec<Signature>,
        operands: &[Operand<'a>],
    ) -> Selected {
        let table = self.table;
        let may_fit = |signature: &Signature, is_spread: bool| {
            signature.takes(operands.len(), is_spread)
                && operands.iter().enumerate().all(|(position, operand)| {
                    let (Operand::Ready(_, Value { ty, .. }, _) | Operand::Deferred(_, ty)) =
                        operand
                    else {
                        return true;
                    };
                    let formal =
                        table.raw(&signature.by_bounds(signature.parameter(position, is_spread)));
                    table.converts(ty, &formal) != Fit::No
                })
        };
        candidates.retain(|signature| may_fit(signature, false) || may_fit(signature, true));
        match candidates.pop() {
            Some(only) if candidates.is_empty() => {
                let is_spread = !may_fit(&only, false);
                Selected::Method(only, is_spread)
            }
            _ => Selected::Nothing,
        }
    }

    fn describe_operands(
        &mut self,
        candidates: &[Signature],
        operands: &[Operand<'a>],
        with_results: bool,
    ) -> Vec<Argument> {
        let describe = |(position, operand): (usize, &Operand<'a>)| match operand {
            Operand::Ready(_, value, span) if !self.inferred_calls.contains_key(span) => {
                Argument::Typed(value.ty.clone())
            }
            Operand::Ready(_, Value { ty, .. }, _) | Operand::Deferred(_, ty) => {
                Argument::Inferred(ty.clone())
            }
            Operand::Function(expr) => {
                let formals = candidates
                    .iter()
                    .map(|c| c.by_bounds(c.parameter(position, c.is_varargs)));
                Argument::Function(self.function_shapes(expr, formals.collect(), with_results))
            }
        };
        operands.iter().enumerate().map(describe).collect()
    }

    fn function_shapes(
        &mut self,
        expr: &'a ast::Expr,
        formals: Vec<Ty>,
        with_results: bool,
    ) -> Vec<FunctionShape> {
        match &expr.kind {
            ExprKind::Lambda(lambda) => {
                vec![self.lambda_shape(lambda, expr.span, with_results); formals.len()]
            }
            ExprKind::MethodRef(reference) if with_results => formals
                .iter()
                .map(|formal| self.reference_shape(reference, formal, expr.span))
                .collect(),
            _ => vec![FunctionShape::default(); formals.len()],
        }
    }

    /// Evaluates the arguments of a call to unknown code.
    pub fn pass_to_unknown(&mut self, operands: Vec<Operand<'a>>) -> Lowered<Vec<Value>> {
        let pass = |operand| match operand {
            Operand::Ready(mut block, value, _) => {
                self.block.append(&mut block);
                Ok(value)
            }
            Operand::Deferred(expr, _) | Operand::Function(expr) => {
                self.expression(expr, Target::Type(&Ty::Unknown))
            }
        };
        operands.into_iter().map(pass).collect()
    }

    /// Evaluates and converts the arguments, and infers the type of the result.
    pub fn pass(
        &mut self,
        signature: &Signature,
        is_spread: bool,
        mut operands: Vec<Operand<'a>>,
        site: Site<'_, 'a>,
    ) -> Lowered<(Vec<Atom>, Ty)> {
        let mut inference = Inference::new(self.table, signature);
        for (position, written) in site
            .type_args
            .iter()
            .enumerate()
            .take(signature.bounds.len())
        {
            self.nested_value_arguments(written)?;
            inference.equate(&Ty::Infer(position), &self.resolve(written));
        }
        for (position, operand) in operands.iter().enumerate() {
            if let Operand::Ready(_, Value { ty, .. }, _) | Operand::Deferred(_, ty) = operand {
                inference.accepts(signature.parameter(position, is_spread), ty);
            }
        }
        match site.target {
            Target::Type(Ty::Primitive(_)) | Target::None | Target::Argument => {}
            Target::Type(Ty::Unknown) => {}
            Target::Type(target) => inference.flows_to(&signature.result, target),
        }
        let formals: Vec<&Ty> = (0..operands.len())
            .map(|at| signature.parameter(at, is_spread))
            .collect();
        if !self.lower_pending(&mut operands, &formals, &mut inference, site.target)? {
            self.needs_target = true;
            return Ok((
                vec![NULL; signature.parameters.len()],
                self.result_type(signature, &inference, site.target),
            ));
        }
        let atoms = self.convert_operands(signature, is_spread, operands, &inference, site.span)?;
        Ok((atoms, self.result_type(signature, &inference, site.target)))
    }

    fn result_type(&self, signature: &Signature, inference: &Inference, target: Target) -> Ty {
        let complete = inference.complete(&signature.result);
        match (target, &signature.result) {
            (Target::Argument, Ty::Infer(_)) if !self.table.is_object(&complete) => complete,
            (Target::Argument | Target::Type(Ty::Primitive(_)), result) => {
                inference.partial(result)
            }
            (Target::Type(Ty::Unknown), result) => inference
                .partial(result)
                .map(&|part| (*part == Ty::Hole).then_some(Ty::Unknown)),
            (Target::Type(expected), result) if expected.mentions(&|part| *part == Ty::Hole) => {
                inference.partial(result)
            }
            _ => complete,
        }
    }

    /// Lowers the operands that waited for their parameters' types, those first whose inputs are
    /// known. False if one has to wait for the enclosing call.
    fn lower_pending(
        &mut self,
        operands: &mut [Operand<'a>],
        formals: &[&Ty],
        inference: &mut Inference,
        target: Target,
    ) -> Lowered<bool> {
        loop {
            let pending = operands
                .iter()
                .enumerate()
                .filter_map(|(at, operand)| match operand {
                    Operand::Ready(..) => None,
                    Operand::Deferred(expr, _) | Operand::Function(expr) => {
                        Some((at, *expr, self.has_inputs(expr, formals[at], inference)))
                    }
                });
            let Some((at, expr, has_inputs)) = pending.min_by_key(|found| !found.2) else {
                return Ok(true);
            };
            if !has_inputs && matches!(target, Target::Argument) {
                return Ok(false);
            }
            if !has_inputs && matches!(target, Target::Type(Ty::Unknown)) {
                inference.give_up_on_undetermined(formals[at]);
            }
            let (block, value) = self.nested(|this| match operands[at] {
                Operand::Function(_) => this.function_argument(expr, formals[at], inference),
                _ => {
                    let value =
                        this.expression(expr, Target::Type(&inference.partial(formals[at])))?;
                    inference.accepts(formals[at], &value.ty);
                    Ok(value)
                }
            })?;
            operands[at] = Operand::Ready(block, value, expr.span);
        }
    }

    fn has_inputs(&self, expr: &ast::Expr, formal: &Ty, inference: &Inference) -> bool {
        match (&expr.kind, self.table.function_type(formal)) {
            (ExprKind::Lambda(lambda), Some(_)) if super::lambda::is_explicit(lambda) => true,
            (ExprKind::Lambda(_) | ExprKind::MethodRef(_), Some(function)) => function
                .parameters
                .iter()
                .all(|parameter| inference.determines(parameter)),
            _ => inference.determines(formal),
        }
    }

    fn function_argument(
        &mut self,
        expr: &'a ast::Expr,
        formal: &Ty,
        inference: &mut Inference,
    ) -> Lowered<Value> {
        let known = inference.partial(formal);
        let Some(function) = self
            .table
            .function_type(formal)
            .filter(|f| f.bounds.is_empty())
        else {
            if self.table.function_type(&known).is_none() {
                inference.give_up_on_undetermined(formal);
            }
            return self.function_expression(expr, Target::Type(&known));
        };
        let is_reference = matches!(expr.kind, ExprKind::MethodRef(_));
        let settle = |ty| {
            if is_reference {
                inference.partial(ty)
            } else {
                inference.complete(ty)
            }
        };
        let target = FunctionTarget {
            method: Some(function.member),
            parameters: Some(function.parameters.iter().map(settle).collect()),
            result: inference.partial(&function.result),
            interface: known,
        };
        let lowered = self.function(expr, target)?;
        for (formal, actual) in function.parameters.iter().zip(&lowered.parameters) {
            if !inference.determines(formal) {
                inference.flows_to(formal, actual);
            }
        }
        lowered
            .results
            .iter()
            .for_each(|result| inference.accepts(&function.result, result));
        Ok(lowered.value)
    }

    fn convert_operands(
        &mut self,
        signature: &Signature,
        is_spread: bool,
        operands: Vec<Operand<'a>>,
        inference: &Inference,
        span: Span,
    ) -> Lowered<Vec<Atom>> {
        let table = self.table;
        let member = table.member(signature.member);
        let fixed = member.parameters.len() - usize::from(is_spread);
        let is_unknown = |ty: &Ty| ty.mentions(&|part| *part == Ty::Unknown);
        let may_be_raw =
            self.has_generic_outer(member.class) && signature.parameters.iter().any(is_unknown);
        if (signature.is_raw || may_be_raw)
            && member
                .parameters
                .iter()
                .any(|parameter| !self.is_reifiable(&parameter.ty))
        {
            self.assume_unchecked(format!("`{}` is called on a raw type", member.name), span);
        }
        let element = is_spread.then(|| {
            let element = inference.complete(signature.parameter(fixed, true));
            // The library's generic varargs methods neither write their array nor hand it out.
            if !table.is_library(member.class) && !self.is_reifiable(&element) {
                let message = format!(
                    "`{}` only reads its varargs array, whose class is not `{}[]`",
                    member.name,
                    table.describe(&element)
                );
                self.assume_unchecked(message, span);
            }
            match table.raw(&element) {
                Ty::Unknown | Ty::Hole | Ty::Null => table.raw(
                    &table
                        .element_type(&member.parameters[fixed].ty)
                        .unwrap_or(Ty::Unknown),
                ),
                element => element,
            }
        });
        let mut atoms = Vec::new();
        for (position, operand) in operands.into_iter().enumerate() {
            let Operand::Ready(mut block, value, span) = operand else {
                unreachable!("pending operands have been lowered")
            };
            self.block.append(&mut block);
            let formal = element.as_ref().filter(|_| position >= fixed);
            atoms.push(self.convert(
                value,
                formal.unwrap_or_else(|| &member.parameters[position].ty),
                span,
            )?);
        }
        if let Some(element) = element {
            let packed = atoms.split_off(fixed);
            atoms.push(self.pack(Ty::array(element), packed, span).atom);
        }
        Ok(atoms)
    }
}
