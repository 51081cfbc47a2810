//! Ghost code and proof statements.

use super::assignment::step_operator;
use super::formula::without_retype;
use super::lowerer::{Lowered, Lowerer, Target, Value, type_error, unsupported};
use super::names::Named;
use super::term::{Term, operation};
use super::walk;
use crate::diagnostic::Span;
use crate::ir::{
    self, Atom, Block, CommandKind, Expr, FieldKind, Formula, FormulaKind, Invocation, MemberKind,
    Proof, Var,
};
use crate::resolve::Ty;
use crate::syntax::ast::{self, BinaryOp, ExprKind, StmtKind};

impl<'a> Lowerer<'a> {
    /// Ghost locals stay in scope after it.
    pub fn ghost_block(&mut self, statements: &'a [ast::Stmt]) -> Block {
        self.as_ghost(|this| this.statements(statements))
    }

    pub fn as_ghost(&mut self, lower: impl FnOnce(&mut Self)) -> Block {
        let (block, jumps) = (
            std::mem::take(&mut self.block),
            std::mem::take(&mut self.jumps),
        );
        let (returns, was_ghost) = (
            self.returns.take(),
            std::mem::replace(&mut self.is_ghost, true),
        );
        lower(self);
        (self.jumps, self.returns, self.is_ghost) = (jumps, returns, was_ghost);
        std::mem::replace(&mut self.block, block)
    }

    pub fn check_allowed_in_ghost(&self, statement: &ast::Stmt) -> Lowered<()> {
        let what = match statement.kind {
            StmtKind::Throw(_) | StmtKind::Try(_) => "throw or catch",
            StmtKind::Synchronized(..) => "take a lock",
            StmtKind::Class(_) | StmtKind::ConstructorCall { .. } => {
                "declare or construct an object"
            }
            StmtKind::Switch(_) => return unsupported(statement.span, "a switch in ghost code"),
            _ => return Ok(()),
        };
        type_error(statement.span, format!("ghost code cannot {what}"))
    }

    fn prove(&mut self, proof: Proof, span: Span) {
        self.emit(CommandKind::Proof(Box::new(proof)), span);
    }

    /// Unlike Java, ghost code may read a variable that it has not set, and finds any value there.
    pub fn havoc(&mut self, var: Var, span: Span) {
        let any = ir::Op::Arbitrary(self.variables[var.0 as usize].ty.clone());
        self.prove(Proof::Let(var, operation(any, Vec::new(), span)), span);
    }

    fn evaluate(&mut self, expr: Expr, ty: &Ty) -> Value {
        let (var, span) = (self.temporary(ty), expr.span);
        self.prove(Proof::Let(var, expr), span);
        Value::var(var, ty.clone())
    }

    pub fn ghost_value(&mut self, expr: &'a ast::Expr, target: Target) -> Lowered<Value> {
        let expected = if let Target::Type(ty) = target {
            Some(ty)
        } else {
            None
        };
        let term = self.ghost_term(expr, expected)?;
        Ok(self.evaluate(term.expr, expected.unwrap_or(&term.ty)))
    }

    /// A term, or as a whole the call of a ghost method.
    fn ghost_term(&mut self, expr: &ast::Expr, expected: Option<&Ty>) -> Lowered<Term> {
        match (self.lemma_call(expr)?, expected) {
            (
                Some(Value {
                    atom: Atom::Var(var),
                    ty,
                }),
                _,
            ) => {
                let term = self.variable_term(var, ty.clone(), expr.span);
                self.coerce(term, expected.unwrap_or(&ty))
            }
            (Some(_), _) => type_error(expr.span, "this has no value"),
            (None, Some(ty)) => {
                let value = self.term_as(expr, ty)?;
                self.note_logical_value(&value, ty);
                Ok(Term::unbounded(value, ty.clone()))
            }
            (None, None) => {
                let term = self.term(expr, None)?;
                self.note_logical_value(&term.expr, &term.ty);
                Ok(term)
            }
        }
    }

    /// Makes the call if it is one of a ghost method.
    fn lemma_call(&mut self, expr: &ast::Expr) -> Lowered<Option<Value>> {
        let table = self.table;
        let ExprKind::Call(call) = &expr.kind else {
            return Ok(None);
        };
        let callee = self.callee(call)?;
        let is_lemma = |id: ir::MemberId| table.member(id).kind == MemberKind::GhostMethod;
        if !callee.candidates.members.iter().copied().any(is_lemma) {
            return Ok(None);
        }
        let (invocation, ty) = self.logical_invocation(callee, call, expr.span)?;
        let Invocation {
            member,
            receiver,
            arguments,
            is_direct,
            givens,
            yields,
        } = invocation;
        if !is_lemma(member) {
            return Ok(None);
        }
        let info = table.member(member);
        let receiver =
            receiver.map(|receiver| self.evaluate(receiver, &Ty::class(info.class)).atom);
        let arguments = arguments
            .into_iter()
            .zip(&info.parameters)
            .map(|(a, p)| self.evaluate(a, &p.ty).atom)
            .collect();
        let value = self.emit_call(
            Invocation {
                member,
                receiver,
                arguments,
                is_direct,
                givens,
                yields,
            },
            expr.span,
        );
        Ok(Some(if ty.is_reference() {
            self.retype(value, ty, expr.span)
        } else {
            value
        }))
    }

    pub fn ghost_effect(&mut self, expr: &'a ast::Expr) -> Lowered<()> {
        let compound = |op: BinaryOp, target: &ast::Expr, operand: ast::Expr| ast::Expr {
            kind: ExprKind::Binary(op, Box::new(target.clone()), Box::new(operand)),
            span: expr.span,
        };
        match &expr.kind {
            ExprKind::Assign(None, target, value) => {
                self.ghost_assignment(target, value, expr.span)
            }
            ExprKind::Assign(Some(op), target, value) => {
                self.ghost_assignment(target, &compound(*op, target, (**value).clone()), expr.span)
            }
            ExprKind::Unary(op, target) if walk::is_increment(*op) => {
                let one = ast::Expr {
                    kind: ExprKind::Literal(ast::Literal::Int(1)),
                    span: expr.span,
                };
                self.ghost_assignment(
                    target,
                    &compound(step_operator(*op), target, one),
                    expr.span,
                )
            }
            _ => {
                if self.lemma_call(expr)?.is_none() {
                    let term = self.term(expr, None)?;
                    self.evaluate(term.expr, &term.ty);
                }
                Ok(())
            }
        }
    }

    /// The ghost local that a name means; `None` if it means a field.
    pub fn ghost_local(&self, name: &ast::Ident) -> Lowered<Option<(Var, Ty)>> {
        match self.named(name, true)? {
            Some(Named::Local(local)) if self.givens.contains(&local.var) => type_error(
                name.span,
                format!(
                    "`{}` is given by the caller, so it cannot be set",
                    name.as_str()
                ),
            ),
            Some(Named::Local(local)) if local.is_ghost => Ok(Some((local.var, local.ty.clone()))),
            Some(Named::Local(_)) => real_state(name.span),
            Some(Named::Field(..)) => Ok(None),
            None => type_error(name.span, format!("`{}` is not declared", name.as_str())),
        }
    }

    fn ghost_assignment(
        &mut self,
        target: &ast::Expr,
        value: &ast::Expr,
        span: Span,
    ) -> Lowered<()> {
        if let ExprKind::Name(name) = &target.kind
            && let Some((var, ty)) = self.ghost_local(name)?
        {
            let term = self.ghost_term(value, Some(&ty))?;
            self.prove(Proof::Let(var, term.expr), span);
            return Ok(());
        }
        let Term {
            expr: place, ty, ..
        } = self.term(target, None)?;
        let ir::ExprKind::Field(object, id) = without_retype(place).kind else {
            return real_state(target.span);
        };
        let field = self.table.field(id);
        let member = self.table.member(self.member);
        let initializes = member.class == field.class
            && match &object {
                Some(object) => {
                    member.kind == MemberKind::Constructor
                        && matches!(object.kind, ir::ExprKind::Var(Var::THIS))
                }
                None => member.kind == MemberKind::StaticInitializer,
            };
        match field.kind {
            _ if !field.is_ghost => return real_state(target.span),
            FieldKind::Plain => {}
            FieldKind::Final if initializes && field.initializer.is_none() => {}
            _ => return type_error(target.span, format!("`{}` is final", field.name)),
        }
        let object = object.map(|object| self.evaluate(*object, &Ty::class(field.class)).atom);
        let term = self.ghost_term(value, Some(&ty))?;
        let value = self.evaluate(term.expr, &ty);
        self.emit(CommandKind::Set(object, id, value.atom), target.span);
        Ok(())
    }

    pub fn proof_statement(&mut self, statement: &'a ast::Stmt) -> Lowered<()> {
        let proof = match &statement.kind {
            StmtKind::Assert(formula) => Proof::Assert(self.formula(formula)?),
            StmtKind::Assume(formula) | StmtKind::Inhale(formula) => {
                Proof::Assume(self.formula(formula)?)
            }
            StmtKind::Exhale(formula) => Proof::Exhale(self.formula(formula)?),
            StmtKind::Refute(claim) => Proof::Refute(self.boolean_term(claim)?),
            // Predicates open and close by themselves, so it is enough that the share is there.
            StmtKind::Fold(scaled) | StmtKind::Unfold(scaled)
                if matches!(scaled.kind, ExprKind::Scaled(..)) =>
            {
                self.predicate_instance(scaled)?;
                Proof::Assert(self.formula(scaled)?)
            }
            StmtKind::Fold(instance) => Proof::Fold(self.predicate_instance(instance)?),
            StmtKind::Unfold(instance) => Proof::Unfold(self.predicate_instance(instance)?),
            StmtKind::Package(wand, steps) => Proof::Package(
                self.wand(wand)?,
                self.scoped(|this| this.ghost_block(&steps.stmts)),
            ),
            StmtKind::Apply(wand) => Proof::Apply(self.wand(wand)?),
            StmtKind::Use(axiom) => self.axiom_use(axiom)?,
            StmtKind::Commit(lock) => Proof::Commit(self.reference_term(lock)?.expr),
            _ => unreachable!("only proof statements come here"),
        };
        self.prove(proof, statement.span);
        Ok(())
    }

    fn wand(&mut self, expr: &ast::Expr) -> Lowered<Formula> {
        let formula = self.formula(expr)?;
        match formula.kind {
            FormulaKind::Wand(..) => Ok(formula),
            _ => type_error(expr.span, "expected a wand, `F -* G`"),
        }
    }

    fn axiom_use(&mut self, expr: &ast::Expr) -> Lowered<Proof> {
        let ExprKind::Call(call) = &expr.kind else {
            return type_error(expr.span, "expected an instance of an axiom");
        };
        let mut callee = self.callee(call)?;
        callee
            .candidates
            .members
            .retain(|&id| self.table.member(id).kind == MemberKind::Axiom);
        let (
            Invocation {
                member,
                receiver,
                arguments,
                ..
            },
            _,
        ) = self.logical_invocation(callee, call, expr.span)?;
        Ok(Proof::Use {
            axiom: member,
            receiver,
            arguments,
        })
    }
}

fn real_state<T>(span: Span) -> Lowered<T> {
    type_error(
        span,
        "ghost code can change only ghost variables and ghost fields",
    )
}
