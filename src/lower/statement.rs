//! Statements, and the jumps between them.

use super::lowerer::{Lowered, Lowerer, NULL, Target, Value, type_error, unsupported};
use super::walk;
use crate::diagnostic::Span;
use crate::ir::{Block, CommandKind, Constant, Label, Var};
use crate::resolve::Ty;
use crate::syntax::ast::{self, Modifier, StmtKind, TypeKind};

/// A place that `break`, `continue` or `yield` may go to.
pub struct Jump<'a> {
    pub kind: JumpKind<'a>,
    pub label: Label,
    pub is_used: bool,
}

pub enum JumpKind<'a> {
    /// The end of a loop or a switch statement.
    Break,
    Named(&'a str),
    /// The end of a round of the loop with these names.
    Continue(Vec<&'a str>),
    Yield(super::switch::Results),
}

impl<'a> Lowerer<'a> {
    /// A statement that fails is reported and left out, so that the classes in later ones are seen.
    pub fn statements(&mut self, statements: &'a [ast::Stmt]) {
        for statement in statements {
            let result = self.statement(statement);
            self.recover(result);
        }
    }

    pub fn inner_block(&mut self, block: &'a ast::Block) -> Lowered<Block> {
        self.nested_block(|this| {
            this.statements(&block.stmts);
            Ok(())
        })
    }

    pub fn statement(&mut self, statement: &'a ast::Stmt) -> Lowered<()> {
        let span = statement.span;
        if self.is_ghost {
            self.check_allowed_in_ghost(statement)?;
        }
        match &statement.kind {
            StmtKind::Empty => {}
            StmtKind::Block(block) => self.scoped(|this| this.statements(&block.stmts)),
            StmtKind::Local(locals) => locals.iter().try_for_each(|local| self.declare(local).map(drop))?,
            StmtKind::Class(class) => self.local_class(class),
            StmtKind::Expr(expr) => self.effect(expr)?,
            StmtKind::ConstructorCall { is_super, call } => self.constructor_call(*is_super, call, span)?,
            StmtKind::If { condition, then, otherwise } => self.if_statement(condition, then, otherwise.as_deref())?,
            StmtKind::Loop(looped) => self.loop_statement(looped, Vec::new(), span)?,
            StmtKind::Labeled(name, inner) => self.labelled(name, inner, Vec::new())?,
            StmtKind::Break(name) => self.jump(span, |kind| match (kind, name) {
                (JumpKind::Named(label), Some(name)) => *label == name.as_str(),
                (kind, name) => matches!(kind, JumpKind::Break) && name.is_none(),
            })?,
            StmtKind::Continue(name) => self.jump(span, |kind| {
                matches!(kind, JumpKind::Continue(names) if name.as_ref().is_none_or(|n| names.contains(&n.as_str())))
            })?,
            StmtKind::Return(None) => self.return_value(Value::void(), span)?,
            StmtKind::Return(Some(value)) => self.return_expression(value, span)?,
            StmtKind::Yield(value) => self.yield_statement(value, span)?,
            StmtKind::Throw(value) => self.throw(value, span)?,
            StmtKind::Switch(switch) => self.switch_statement(switch, span)?,
            StmtKind::Synchronized(monitor, body) => self.synchronized(monitor, body, span)?,
            StmtKind::Try(tried) => self.try_statement(tried, span)?,
            StmtKind::JavaAssert(condition, message) => self.java_assert(condition, message.as_deref(), span)?,
            StmtKind::Ghost(inner) => {
                let block = self.ghost_block(std::slice::from_ref(inner));
                self.emit(CommandKind::Ghost(block), span);
            }
            StmtKind::Assert(_)
            | StmtKind::Assume(_)
            | StmtKind::Refute(_)
            | StmtKind::Inhale(_)
            | StmtKind::Exhale(_)
            | StmtKind::Fold(_)
            | StmtKind::Unfold(_)
            | StmtKind::Package(..)
            | StmtKind::Apply(_)
            | StmtKind::Use(_)
            | StmtKind::Commit(_) => self.proof_statement(statement)?,
            StmtKind::Unsupported(what) => return unsupported(span, what),
            StmtKind::Error => return unsupported(span, "code that could not be read"),
        }
        Ok(())
    }

    pub fn declare(&mut self, written: &'a ast::Local) -> Lowered<Value> {
        let span = written
            .init
            .as_ref()
            .map_or(written.name.span, |init| written.name.span.to(init.span));
        if let (TypeKind::Inferred, Some(init)) = (&written.ty.kind, &written.init) {
            let value = self.full_value(init);
            let ty = value.as_ref().map_or(Ty::Unknown, |value| value.ty.clone());
            let var = self.declare_as(
                written,
                ty.clone(),
                value.as_ref().ok().and_then(Value::as_constant),
            )?;
            self.emit(CommandKind::Copy(var, value?.atom), span);
            return Ok(Value::var(var, ty));
        }
        let ty = self.resolve(&written.ty);
        let constant = written
            .init
            .as_ref()
            .filter(|_| written.modifiers.has(Modifier::Final));
        let constant = constant.and_then(|init| self.table.constant_as(init, &ty, &self.scope));
        let var = self.declare_as(written, ty.clone(), constant.as_ref())?;
        if let Some(init) = &written.init {
            let atom = self.full_expression_as(init, &ty)?;
            self.emit(CommandKind::Copy(var, atom), span);
        } else if self.is_ghost {
            self.havoc(var, span);
        }
        Ok(Value::var(var, ty))
    }

    pub fn declare_as(
        &mut self,
        written: &'a ast::Local,
        ty: Ty,
        value: Option<&Constant>,
    ) -> Lowered<Var> {
        let is_final = written.modifiers.has(Modifier::Final);
        let can_be_constant =
            is_final && !self.is_ghost && (ty.primitive().is_some() || self.table.is_string(&ty));
        let arguments = self.value_arguments(&written.ty);
        let mut local = self.local(written.name.as_str(), ty, self.is_ghost);
        local.constant = value.filter(|_| can_be_constant).cloned();
        let var = self.bind(local);
        if is_final {
            self.mutable.remove(&var);
        }
        self.variables[var.0 as usize].arguments = arguments?;
        if written.modifiers.has(Modifier::NonNull) {
            return unsupported(written.name.span, "`non_null` on a local variable");
        }
        Ok(var)
    }

    fn if_statement(
        &mut self,
        condition: &'a ast::Expr,
        then: &'a ast::Stmt,
        otherwise: Option<&'a ast::Stmt>,
    ) -> Lowered<()> {
        let test = self.full_test(condition)?;
        let mut branch = |statement: Option<&'a ast::Stmt>, bound| {
            self.nested_block(|this| {
                this.bind_all(bound);
                this.statements(statement.map_or(&[], std::slice::from_ref));
                Ok(())
            })
        };
        let blocks = (
            branch(Some(then), &test.if_true)?,
            branch(otherwise, &test.if_false)?,
        );
        self.emit(
            CommandKind::If(test.atom, blocks.0, blocks.1),
            condition.span,
        );
        if !test.if_false.is_empty() && !walk::completes_normally(then) {
            self.bind_all(&test.if_false);
        }
        if !test.if_true.is_empty()
            && otherwise.is_some_and(|otherwise| !walk::completes_normally(otherwise))
        {
            self.bind_all(&test.if_true);
        }
        Ok(())
    }

    fn labelled(
        &mut self,
        name: &'a ast::Ident,
        inner: &'a ast::Stmt,
        mut names: Vec<&'a str>,
    ) -> Lowered<()> {
        names.push(name.as_str());
        let lower = |this: &mut Self| match &inner.kind {
            StmtKind::Loop(looped) => this.loop_statement(looped, names, inner.span),
            StmtKind::Labeled(next, inner) => this.labelled(next, inner, names),
            _ => this.statement(inner),
        };
        self.with_jump(JumpKind::Named(name.as_str()), inner.span, lower)
            .map(drop)
    }

    /// Lowers commands that a jump may leave, and labels them if one does.
    pub fn with_jump(
        &mut self,
        kind: JumpKind<'a>,
        span: Span,
        lower: impl FnOnce(&mut Self) -> Lowered<()>,
    ) -> Lowered<JumpKind<'a>> {
        let label = self.label();
        self.jumps.push(Jump {
            kind,
            label,
            is_used: false,
        });
        let start = self.block.len();
        let result = lower(self);
        let jump = self.jumps.pop().expect("pushed above");
        if jump.is_used {
            let block = self.block.split_off(start);
            self.emit(CommandKind::Labelled(label, block), span);
        }
        result.map(|()| jump.kind)
    }

    /// Leaves for the innermost place that is wanted.
    pub fn jump(&mut self, span: Span, is_wanted: impl Fn(&JumpKind) -> bool) -> Lowered<()> {
        let Some(jump) = self.jumps.iter_mut().rfind(|jump| is_wanted(&jump.kind)) else {
            return self.no_way_out(span);
        };
        jump.is_used = true;
        let label = jump.label;
        self.emit(CommandKind::Exit(label), span);
        Ok(())
    }

    pub fn no_way_out<T>(&self, span: Span) -> Lowered<T> {
        match self.is_ghost {
            true => type_error(span, "ghost code cannot jump out into Java code"),
            false => type_error(span, "this jump has nowhere to go"),
        }
    }

    pub fn return_expression(&mut self, expr: &'a ast::Expr, span: Span) -> Lowered<()> {
        let Some(returns) = &self.returns else {
            return self.no_way_out(span);
        };
        let expected = returns.expected.clone();
        let value = self.full([expr], |this| {
            this.expression(expr, Target::Type(&expected))
        })?;
        self.return_value(value, span)
    }

    pub fn return_value(&mut self, value: Value, span: Span) -> Lowered<()> {
        let Some(returns) = &mut self.returns else {
            return self.no_way_out(span);
        };
        returns.seen.push(value.ty.clone());
        let is_narrowed =
            value.ty.primitive().is_some() && self.table.unboxed(&returns.expected).is_some();
        let ty = if is_narrowed && returns.ty.is_reference() {
            &returns.expected
        } else {
            &returns.ty
        }
        .clone();
        let atom = match (&value.ty, &ty) {
            (Ty::Void, Ty::Void) => None,
            (Ty::Void, Ty::Unknown) => Some(NULL),
            _ => Some(self.convert(value, &ty, span)?),
        };
        self.emit(CommandKind::Return(atom), span);
        Ok(())
    }
}
