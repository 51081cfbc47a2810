//! Separation-logic formulas.

use super::lowerer::{Lowered, Lowerer, type_error, unsupported};
use super::names::access_span;
use super::operator::boolean_op;
use super::term::{Term, choice, operation, truth};
use super::term_call::{Callee, RESOURCE_WORDS};
use crate::diagnostic::Span;
use crate::ir::{self, Expr, FieldKind, Formula, FormulaKind, Instance, Location, Op, Var};
use crate::resolve::{Fit, Ty};
use crate::syntax::ast::{self, BinaryOp, ExprKind, Quantifier};

pub fn fact(expr: Expr) -> Formula {
    Formula {
        span: expr.span,
        kind: FormulaKind::Fact(expr),
    }
}

/// `span` is for when there are no parts.
pub fn star(parts: Vec<Formula>, span: Span) -> Formula {
    let span = parts
        .iter()
        .map(|part| part.span)
        .reduce(Span::to)
        .unwrap_or(span);
    let mut flat = Vec::new();
    for part in parts {
        match part.kind {
            FormulaKind::Star(inner) if flat.is_empty() => flat = inner,
            FormulaKind::Star(inner) => flat.extend(inner),
            _ => flat.push(part),
        }
    }
    match flat.len() {
        1 => flat.remove(0),
        _ => Formula {
            kind: FormulaKind::Star(flat),
            span,
        },
    }
}

/// Whether it holds no resource. An `\exists` counts only if `allows_exists`.
fn is_boolean(formula: &Formula, allows_exists: bool) -> bool {
    match &formula.kind {
        FormulaKind::Fact(_) => true,
        FormulaKind::Star(parts) => parts.iter().all(|part| is_boolean(part, allows_exists)),
        FormulaKind::If(_, then, otherwise) => {
            is_boolean(then, allows_exists) && is_boolean(otherwise, allows_exists)
        }
        FormulaKind::Exists(_, body) => allows_exists && is_boolean(body, true),
        _ => false,
    }
}

/// Of a formula that [`is_boolean`].
fn to_boolean(formula: Formula) -> Expr {
    let span = formula.span;
    match formula.kind {
        FormulaKind::Fact(expr) => expr,
        FormulaKind::Star(parts) => {
            let both = |left, right| choice(left, right, truth(false, span), span);
            parts
                .into_iter()
                .map(to_boolean)
                .reduce(both)
                .unwrap_or(truth(true, span))
        }
        FormulaKind::If(condition, then, otherwise) => {
            choice(condition, to_boolean(*then), to_boolean(*otherwise), span)
        }
        FormulaKind::Exists(variables, body) => {
            let (range, body) = (Box::new(truth(true, span)), Box::new(to_boolean(*body)));
            Expr {
                kind: ir::ExprKind::Quantified {
                    is_universal: false,
                    variables,
                    range,
                    body,
                },
                span,
            }
        }
        _ => unreachable!("the formula is boolean"),
    }
}

/// A choice between two booleans is one fact, so that the prover need not branch on it.
fn branch(condition: Expr, then: Formula, otherwise: Formula, span: Span) -> Formula {
    let formula = Formula {
        kind: FormulaKind::If(condition, Box::new(then), Box::new(otherwise)),
        span,
    };
    if is_boolean(&formula, false) {
        fact(to_boolean(formula))
    } else {
        formula
    }
}

impl Lowerer<'_> {
    pub fn formula(&mut self, expr: &ast::Expr) -> Lowered<Formula> {
        let span = expr.span;
        let kind = match &expr.kind {
            ExprKind::Literal(ast::Literal::Bool(true)) => FormulaKind::Star(Vec::new()),
            ExprKind::Binary(op, left, right) => {
                return self.binary_formula(*op, left, right, expr);
            }
            ExprKind::Conditional(condition, then, otherwise) => {
                return Ok(branch(
                    self.boolean_term(condition)?,
                    self.formula(then)?,
                    self.formula(otherwise)?,
                    span,
                ));
            }
            ExprKind::Quantified(quantified) if quantified.quantifier != Quantifier::Forall => {
                return self.scoped(|this| this.quantified_formula(quantified, span));
            }
            ExprKind::Scaled(share, body) => {
                FormulaKind::Scaled(self.share(share)?, Box::new(self.formula(body)?))
            }
            ExprKind::Unfolding(instance, body) => {
                self.predicate_instance(instance)?;
                return self.formula(body);
            }
            ExprKind::Call(call) => match self
                .builtin(call)
                .filter(|word| RESOURCE_WORDS.contains(word))
            {
                Some(word) => self.builtin_resource(word, &call.args, span)?,
                None => match self.instance_if_predicate(call, span)? {
                    Some(instance) => FormulaKind::Predicate(Box::new(instance)),
                    None => FormulaKind::Fact(self.boolean_term(expr)?),
                },
            },
            _ => FormulaKind::Fact(self.boolean_term(expr)?),
        };
        Ok(Formula { kind, span })
    }

    fn binary_formula(
        &mut self,
        op: BinaryOp,
        left: &ast::Expr,
        right: &ast::Expr,
        whole: &ast::Expr,
    ) -> Lowered<Formula> {
        let span = whole.span;
        let wand = |from, to| Formula {
            kind: FormulaKind::Wand(Box::new(from), Box::new(to)),
            span,
        };
        match op {
            BinaryOp::Implies => {
                return Ok(branch(
                    self.boolean_term(left)?,
                    self.formula(right)?,
                    star(Vec::new(), span),
                    span,
                ));
            }
            BinaryOp::Star
            | BinaryOp::And
            | BinaryOp::Wand
            | BinaryOp::BothWands
            | BinaryOp::BitAnd
            | BinaryOp::BitOr => {}
            _ => return Ok(fact(self.boolean_term(whole)?)),
        }
        let (left, right) = (self.formula(left)?, self.formula(right)?);
        let are_boolean = [is_boolean(&left, true), is_boolean(&right, true)];
        Ok(match (op, boolean_op(op)) {
            (BinaryOp::And, _) if are_boolean == [false, false] => {
                return type_error(
                    span,
                    "`&&` cannot join two resources: write `**` to hold both",
                );
            }
            (BinaryOp::Wand, _) => wand(left, right),
            (BinaryOp::BothWands, _) => star(
                vec![wand(left.clone(), right.clone()), wand(right, left)],
                span,
            ),
            (_, Some(op)) if are_boolean == [true, true] => fact(operation(
                op,
                vec![to_boolean(left), to_boolean(right)],
                span,
            )),
            (BinaryOp::BitAnd, _) => Formula {
                kind: FormulaKind::Both(Box::new(left), Box::new(right)),
                span,
            },
            (BinaryOp::BitOr, _) => Formula {
                kind: FormulaKind::Either(Box::new(left), Box::new(right)),
                span,
            },
            _ => star(vec![left, right], span),
        })
    }

    fn quantified_formula(&mut self, quantified: &ast::Quantified, span: Span) -> Lowered<Formula> {
        let variables = self.bind_quantified(quantified)?;
        if quantified.quantifier == Quantifier::Exists {
            let parts = quantified
                .range
                .iter()
                .chain([&quantified.body])
                .map(|part| self.formula(part));
            let body = star(parts.collect::<Lowered<_>>()?, span);
            let formula = Formula {
                kind: FormulaKind::Exists(variables, Box::new(body)),
                span,
            };
            self.bound_integers(ir::Node::Formula(&formula));
            return Ok(formula);
        }
        let (range, body) = (
            self.range(quantified, span)?,
            self.formula(&quantified.body)?,
        );
        if is_boolean(&body, true) {
            let (range, body) = (Box::new(range), Box::new(to_boolean(body)));
            let kind = ir::ExprKind::Quantified {
                is_universal: true,
                variables,
                range,
                body,
            };
            let expr = Expr { kind, span };
            self.bound_integers(ir::Node::Expr(&expr));
            return Ok(fact(expr));
        }
        if variables
            .iter()
            .any(|var| !matches!(self.variables[var.0 as usize].ty, ir::Type::Int(_)))
        {
            return unsupported(span, "`\\forall*` over anything but integers");
        }
        self.bound_narrow_integers(&variables);
        let mut range = Some(range);
        Ok(variables.into_iter().rev().fold(body, |body, variable| {
            let range = range.take().unwrap_or(truth(true, span));
            Formula {
                kind: FormulaKind::Each {
                    variable,
                    range,
                    body: Box::new(body),
                },
                span,
            }
        }))
    }

    fn builtin_resource(
        &mut self,
        word: &str,
        arguments: &[ast::Expr],
        span: Span,
    ) -> Lowered<FormulaKind> {
        if let ("Perm", [target, share]) = (word, arguments)
            && let ExprKind::Call(call) = &target.kind
            && let Some(instance) = self.instance_if_predicate(call, target.span)?
        {
            let kind = FormulaKind::Predicate(Box::new(instance));
            return Ok(FormulaKind::Scaled(
                self.share(share)?,
                Box::new(Formula { kind, span }),
            ));
        }
        Ok(match (word, arguments) {
            ("Perm", [target, share]) => FormulaKind::Perm {
                location: Box::new(self.location(target)?.0),
                share: self.share(share)?,
                value: None,
            },
            ("Value", [target]) => FormulaKind::Perm {
                location: Box::new(self.location(target)?.0),
                share: self.read_share(span),
                value: None,
            },
            ("PointsTo", [target, share, value]) => {
                let (location, ty) = self.location(target)?;
                let share = self.share(share)?;
                let value = self.optional_argument(value, &ty)?;
                if value.is_some() && matches!(location, Location::Elements(_)) {
                    return unsupported(span, "`PointsTo` with one value for all elements");
                }
                FormulaKind::Perm {
                    location: Box::new(location),
                    share,
                    value,
                }
            }
            ("Join", [thread, share]) => {
                FormulaKind::Join(self.reference_term(thread)?.expr, self.share(share)?)
            }
            ("idle", [thread]) => FormulaKind::Idle(self.reference_term(thread)?.expr),
            ("fresh", [object]) => FormulaKind::Fresh(self.reference_term(object)?.expr),
            ("Lockset", [locks]) => FormulaKind::Lockset(self.term_as(locks, &Ty::Lockset)?),
            _ => {
                return type_error(
                    span,
                    format!("`{word}` does not take {} arguments", arguments.len()),
                );
            }
        })
    }

    fn optional_argument(&mut self, argument: &ast::Expr, ty: &Ty) -> Lowered<Option<Expr>> {
        match argument.kind {
            ExprKind::Wildcard => Ok(None),
            _ => self.term_as(argument, ty).map(Some),
        }
    }

    /// A location that has a permission, and the type of what it holds.
    pub fn location(&mut self, expr: &ast::Expr) -> Lowered<(Location, Ty)> {
        if let ExprKind::AllElements(array) = &expr.kind {
            let array = self.term(array, None)?;
            return match self.table.element_type(&array.ty) {
                Some(element) => Ok((Location::Elements(array.expr), element)),
                None => self.not_an_array(&array.ty, expr.span),
            };
        }
        let Term { expr: read, ty, .. } = self.term(expr, None)?;
        match without_retype(read).kind {
            ir::ExprKind::Element(array, index) => Ok((Location::Element(*array, *index), ty)),
            ir::ExprKind::Field(object, id) if self.table.field(id).kind == FieldKind::Plain => {
                Ok((Location::Field(object.map(|object| *object), id), ty))
            }
            ir::ExprKind::Field(..) | ir::ExprKind::Constant(_) => type_error(
                expr.span,
                "this is final, so it needs and has no permission",
            ),
            _ => type_error(
                expr.span,
                "only a field or an array element has a permission",
            ),
        }
    }

    /// Any scale is checked and left out.
    pub fn predicate_instance(&mut self, expr: &ast::Expr) -> Lowered<Instance> {
        let instance = match &expr.kind {
            ExprKind::Call(call) => self.instance_if_predicate(call, expr.span)?,
            ExprKind::Scaled(share, instance) => {
                self.share(share)?;
                return self.predicate_instance(instance);
            }
            _ => None,
        };
        instance.map_or_else(
            || type_error(expr.span, "expected an instance of a predicate"),
            Ok,
        )
    }

    fn instance_if_predicate(
        &mut self,
        call: &ast::Call,
        whole: Span,
    ) -> Lowered<Option<Instance>> {
        let table = self.table;
        let span = access_span(call.target.as_ref(), &call.name, whole);
        let mut callee = self.callee(call)?;
        let mut at = self.qualifying_class(call, &mut callee)?;
        let members = &callee.candidates.members;
        let Some(&predicate) = members.iter().find(|&&id| table.member(id).is_predicate()) else {
            return Ok(None);
        };
        let takes_all = |id: ir::MemberId| table.member(id).parameters.len() == call.args.len();
        if !takes_all(predicate) && members.iter().any(|&id| table.is_pure(id) && takes_all(id)) {
            return Ok(None);
        }
        let signature =
            table.signature_from(&callee.candidates.owner, predicate, self.lexical_class());
        if call.args.len() > signature.parameters.len() {
            return type_error(
                span,
                format!(
                    "`{}` takes {} arguments",
                    call.name.as_str(),
                    signature.parameters.len()
                ),
            );
        }
        let receiver = self.receiver_term(callee, predicate, span)?;
        if self.context.is_constructor_contract
            && matches!(
                receiver,
                Some(Expr {
                    kind: ir::ExprKind::Var(Var::THIS),
                    ..
                })
            )
        {
            at = at.or(Some(self.class));
        }
        let argument = |(position, ty): (usize, &Ty)| {
            call.args
                .get(position)
                .map_or(Ok(None), |a| self.optional_argument(a, ty))
        };
        let arguments = signature
            .parameters
            .iter()
            .enumerate()
            .map(argument)
            .collect::<Lowered<Vec<_>>>()?;
        for (argument, ty) in arguments.iter().zip(&signature.parameters) {
            if let Some(argument) = argument {
                self.note_logical_value(argument, ty);
            }
        }
        Ok(Some(Instance {
            predicate,
            at: at.filter(|_| receiver.is_some()),
            receiver,
            arguments,
        }))
    }

    /// The `C` of `P@C` or of `super.P`. The predicate is then looked up there.
    fn qualifying_class(
        &self,
        call: &ast::Call,
        callee: &mut Callee,
    ) -> Lowered<Option<ir::ClassId>> {
        let table = self.table;
        let owner = callee.candidates.owner.clone();
        let Some(written) = &call.at_class else {
            return Ok(table
                .classes_of(&owner)
                .first()
                .copied()
                .filter(|_| callee.candidates.is_super));
        };
        let ty = self.resolve(written);
        let class = match ty {
            Ty::Class(class, _) if table.subtype(&owner, &table.raw(&ty)) == Fit::Yes => class,
            _ => {
                let (owner, ty) = (table.describe(&owner), table.describe(&ty));
                return type_error(
                    written.span,
                    format!("`{ty}` is not a supertype of `{owner}`"),
                );
            }
        };
        callee.candidates.members = table.find_members(&ty, call.name.as_str(), true);
        match callee
            .candidates
            .members
            .iter()
            .any(|&id| table.member(id).is_predicate())
        {
            true => Ok(Some(class)),
            false => self.no_such_member(&ty, &call.name),
        }
    }
}

pub fn without_retype(expr: Expr) -> Expr {
    match expr.kind {
        ir::ExprKind::Op(Op::Retype(_), mut operands) => operands.remove(0),
        // As `narrowed` makes it; a conditional in the text is longer than its branch.
        ir::ExprKind::If(_, value, _) if value.span == expr.span => without_retype(*value),
        _ => expr,
    }
}
