//! Logical variables, and the values that each ranges over.

use super::lowerer::{Lowered, Lowerer};
use super::term::{Term, choice, constant, operation, truth};
use crate::diagnostic::Span;
use crate::ir::{
    Constant, Expr, ExprKind, FieldId, Formula, FormulaKind, IntType, Location, Node, Op, Type, Var,
};
use crate::resolve::Ty;
use crate::syntax::ast::{self, Quantifier};

impl Lowerer<'_> {
    /// Brings a logical variable into scope.
    pub fn bind_logical(&mut self, binder: &ast::Binder) -> Lowered<Var> {
        let arguments = self.value_arguments(&binder.ty);
        let ty = self.resolve(&binder.ty);
        let local = self.local(binder.name.as_str(), ty.clone(), true);
        let var = self.bind(local);
        self.logical_types.insert(var, ty);
        self.variables[var.0 as usize].arguments = arguments?;
        Ok(var)
    }

    pub fn bind_quantified(&mut self, quantified: &ast::Quantified) -> Lowered<Vec<Var>> {
        let bind = |binder: &ast::Binder| {
            self.plain_type(&binder.ty)?;
            self.bind_logical(binder)
        };
        quantified.binders.iter().map(bind).collect()
    }

    pub fn range(&mut self, quantified: &ast::Quantified, span: Span) -> Lowered<Expr> {
        quantified
            .range
            .as_ref()
            .map_or(Ok(truth(true, span)), |range| self.boolean_term(range))
    }

    pub fn quantified_term(&mut self, quantified: &ast::Quantified, span: Span) -> Lowered<Term> {
        let kind = ExprKind::Quantified {
            is_universal: quantified.quantifier != Quantifier::Exists,
            variables: self.bind_quantified(quantified)?,
            range: Box::new(self.range(quantified, span)?),
            body: Box::new(self.boolean_term(&quantified.body)?),
        };
        let expr = Expr { kind, span };
        self.bound_integers(Node::Expr(&expr));
        Ok(Term::new(expr, Ty::BOOLEAN))
    }

    /// Gives the integer variables of a finished quantifier, and of those inside it, their own
    /// types. `int` and `long` also name the unbounded integers of ghost state, so they stay
    /// unbounded beside those: an index of a sequence need not fit in 32 bits.
    pub fn bound_integers(&mut self, quantifier: Node) {
        let mut bound: Vec<Var> = Vec::new();
        quantifier.walk(&mut |node| match node {
            Node::Expr(Expr {
                kind: ExprKind::Quantified { variables, .. },
                ..
            })
            | Node::Formula(Formula {
                kind: FormulaKind::Exists(variables, _),
                ..
            }) => bound.extend(variables),
            _ => {}
        });
        let is_mathematical = quantifier.any(|node| self.is_unbounded(node, &bound));
        self.bound_narrow_integers(&bound);
        for var in bound.into_iter().filter(|_| !is_mathematical) {
            if let ty @ Type::Int(_) = self.table.erase(&self.logical_types[&var]) {
                self.variables[var.0 as usize].ty = ty;
            }
        }
    }

    pub fn bound_narrow_integers(&mut self, variables: &[Var]) {
        for var in variables {
            if let ty @ Type::Int(IntType::Byte | IntType::Short | IntType::Char) =
                self.table.erase(&self.logical_types[var])
            {
                self.variables[var.0 as usize].ty = ty;
            }
        }
    }

    /// Whether the node takes or gives an integer or a sequence that exists only for the proof.
    fn is_unbounded(&self, node: Node, bound: &[Var]) -> bool {
        let is_number = |ty: &Ty| matches!(self.table.erase(ty), Type::Int(_) | Type::Seq(_));
        let has_numbers = |id| {
            let member = self.table.member(id);
            let mut parameters = member.parameters.iter().map(|parameter| &parameter.ty);
            member.is_logical() && (is_number(&member.result) || parameters.any(is_number))
        };
        match node {
            Node::Instance(instance) => has_numbers(instance.predicate),
            Node::Expr(expr) => match &expr.kind {
                ExprKind::Var(var) => match self.variables[var.0 as usize].ty {
                    Type::Int(IntType::Math) => !bound.contains(var),
                    Type::Seq(_) => true,
                    _ => false,
                },
                ExprKind::Field(_, id) => self.is_ghost_number(*id),
                ExprKind::Call(call) => has_numbers(call.member),
                _ => false,
            },
            Node::Formula(Formula {
                kind: FormulaKind::Perm { location, .. },
                ..
            }) => {
                matches!(**location, Location::Field(_, id) if self.is_ghost_number(id))
            }
            Node::Formula(_) | Node::Command(_) => false,
        }
    }

    fn is_ghost_number(&self, id: FieldId) -> bool {
        let field = self.table.field(id);
        field.is_ghost && matches!(self.table.erase(&field.ty), Type::Int(_) | Type::Seq(_))
    }

    /// Whether the expression rests on a logical variable of a generic type.
    pub fn is_erased(&self, expr: &Expr) -> bool {
        let is_generic = |ty: &Ty| !ty.arguments().is_empty() || matches!(ty, Ty::Var(_));
        Node::Expr(expr).any(|node| match node {
            Node::Expr(Expr {
                kind: ExprKind::Var(var),
                ..
            }) => self
                .logical_types
                .get(var)
                .is_some_and(|ty| ty.mentions(&is_generic)),
            _ => false,
        })
    }

    /// The value at the type that generics give it. A logical `Box<String> b` stands for any `Box`,
    /// so `b.item` is not known to be a string, and counts as null where it is none.
    pub fn narrowed(&self, expr: Expr, ty: Type) -> Expr {
        let span = expr.span;
        if !self.is_erased(&expr) {
            return operation(Op::Retype(ty), vec![expr], span);
        }
        let fits = operation(Op::InstanceOf(ty.clone()), vec![expr.clone()], span);
        let value = operation(Op::Retype(ty), vec![expr], span);
        choice(fits, value, constant(Constant::Null, span), span)
    }
}
