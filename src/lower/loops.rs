//! Every loop, as one `Loop` that an `Exit` ends.

use std::sync::Arc;

use super::lowerer::{Lowered, Lowerer, Value, boolean, integer, type_error};
use super::statement::JumpKind;
use super::term::{constant, operation, variable};
use super::walk;
use crate::diagnostic::Span;
use crate::ir::{
    self, Arithmetic, Atom, CommandKind, Comparison, Constant, IntType, Loop, Numeric, Op, Proof,
    Var,
};
use crate::resolve::{Local, Ty};
use crate::syntax::ast::{self, LoopKind, TypeKind};

impl<'a> Lowerer<'a> {
    pub fn loop_statement(
        &mut self,
        looped: &'a ast::Loop,
        names: Vec<&'a str>,
        span: Span,
    ) -> Lowered<()> {
        let header = Span {
            end: looped.body.span.start.max(span.start + 1),
            ..span
        };
        let mut after = Vec::new();
        self.scoped(|this| match &looped.kind {
            LoopKind::While(condition) => this.repeat(looped, header, |this| {
                after = this.exit_unless(condition)?;
                this.round(looped, names)
            }),
            LoopKind::DoWhile(condition) => this.repeat(looped, header, |this| {
                this.round(looped, names)?;
                after = this.exit_unless(condition)?;
                Ok(())
            }),
            LoopKind::For {
                init,
                condition,
                update,
            } => {
                this.statements(init);
                this.repeat(looped, header, |this| {
                    if let Some(condition) = condition {
                        after = this.exit_unless(condition)?;
                    }
                    this.round(looped, names)?;
                    update.iter().try_for_each(|expr| this.effect(expr))
                })
            }
            LoopKind::ForEach { variable, iterable } => {
                let outer = this.counter.take();
                let result = this.for_each(looped, variable, iterable, names, header);
                this.counter = outer;
                result
            }
        })?;
        if !after.is_empty() && !walk::has_break(&looped.body, None) {
            self.bind_all(&after);
        }
        Ok(())
    }

    fn repeat(
        &mut self,
        looped: &'a ast::Loop,
        span: Span,
        body: impl FnOnce(&mut Self) -> Lowered<()>,
    ) -> Lowered<()> {
        let mut parts = self.everywhere.clone();
        for invariant in &looped.contract.invariants {
            parts.push(self.formula(invariant)?);
        }
        let invariant = super::formula::star(parts, span);
        let decreases = self.measures(&looped.contract.decreases)?;
        let lower = |this: &mut Self| {
            let body = this.nested_block(body)?;
            this.emit(
                CommandKind::Loop(Box::new(Loop {
                    invariant,
                    decreases,
                    body,
                })),
                span,
            );
            Ok(())
        };
        self.with_jump(JumpKind::Break, span, lower).map(drop)
    }

    fn round(&mut self, looped: &'a ast::Loop, names: Vec<&'a str>) -> Lowered<()> {
        let lower = |this: &mut Self| {
            this.scoped(|this| this.statements(std::slice::from_ref(&looped.body)));
            Ok(())
        };
        self.with_jump(JumpKind::Continue(names), looped.body.span, lower)
            .map(drop)
    }

    /// Gives the pattern variables that are in scope once the condition is false.
    fn exit_unless(&mut self, condition: &'a ast::Expr) -> Lowered<Vec<Arc<Local>>> {
        let test = self.full_test(condition)?;
        self.continue_if(test.atom, condition.span)?;
        self.bind_all(&test.if_true);
        Ok(test.if_false)
    }

    fn continue_if(&mut self, condition: Atom, span: Span) -> Lowered<()> {
        if condition != boolean(true) {
            let exit =
                self.nested_block(|this| this.jump(span, |kind| matches!(kind, JumpKind::Break)))?;
            self.emit(CommandKind::If(condition, Vec::new(), exit), span);
        }
        Ok(())
    }

    fn for_each(
        &mut self,
        looped: &'a ast::Loop,
        element: &'a ast::Local,
        iterable: &'a ast::Expr,
        names: Vec<&'a str>,
        header: Span,
    ) -> Lowered<()> {
        let span = iterable.span;
        let source = self.full_value(iterable)?;
        let Some(element_type) = self.table.element_type(&source.ty) else {
            return self.for_each_iterated(looped, element, (source, span), names, header);
        };
        let array = self.stable(source, span).atom;
        let length = self.op(Op::Length, vec![array.clone()], Ty::INT, span).atom;
        let index = self.variable("\\count", ir::Type::Int(IntType::Int));
        self.emit(CommandKind::Copy(index, integer(0)), span);
        self.counter = Some((index, false));
        self.repeat(looped, header, |this| {
            let less = Op::Compare(Comparison::Less, Numeric::Int);
            let has_next = this.op(less, vec![Atom::Var(index), length], Ty::BOOLEAN, span);
            this.continue_if(has_next.atom, span)?;
            let loaded = this.temporary(&element_type);
            this.emit(CommandKind::Load(loaded, array, Atom::Var(index)), span);
            this.declare_element(element, Value::var(loaded, element_type))?;
            this.round(looped, names)?;
            let add = Op::Arithmetic(Arithmetic::Add, Numeric::Int);
            let next = this.op(add, vec![Atom::Var(index), integer(1)], Ty::INT, span);
            this.emit(CommandKind::Copy(index, next.atom), span);
            Ok(())
        })
    }

    fn for_each_iterated(
        &mut self,
        looped: &'a ast::Loop,
        element: &'a ast::Local,
        (source, span): (Value, Span),
        names: Vec<&'a str>,
        header: Span,
    ) -> Lowered<()> {
        if self.is_ghost {
            return type_error(
                span,
                "ghost code can loop only over an array, since an iterator is real state",
            );
        }
        let iterated = self.table.as_super(
            &self.table.capture_wildcards(&source.ty),
            self.table.known().iterable,
        );
        let iterator = self.call_method(source, "iterator", Vec::new(), span)?;
        let counter = self.variable("\\count", ir::Type::Int(IntType::Math));
        self.counter = Some((counter, false));
        let start = self.block.len();
        self.repeat(looped, header, |this| {
            let has_next = this.call_method(iterator.clone(), "hasNext", Vec::new(), span)?;
            let has_next = this.convert(has_next, &Ty::BOOLEAN, span)?;
            this.continue_if(has_next, span)?;
            let mut next = this.call_method(iterator, "next", Vec::new(), span)?;
            if let (Ty::Unknown, Some(ty)) = (
                &next.ty,
                iterated.as_ref().and_then(|ty| ty.arguments().first()),
            ) {
                next = this.retype(next, ty.clone(), span);
            }
            this.declare_element(element, next)?;
            this.round(looped, names)?;
            if this.counter.is_some_and(|(_, is_used)| is_used) {
                let operands = vec![variable(counter, span), constant(Constant::Int(1), span)];
                let add = Op::Arithmetic(Arithmetic::Add, Numeric::Math);
                this.block
                    .push(set_counter(counter, operation(add, operands, span)));
            }
            Ok(())
        })?;
        if self.counter.is_some_and(|(_, is_used)| is_used) {
            self.block.insert(
                start,
                set_counter(counter, constant(Constant::Int(0), span)),
            );
        }
        Ok(())
    }

    fn declare_element(&mut self, written: &'a ast::Local, value: Value) -> Lowered<()> {
        let span = written.name.span;
        let ty = match written.ty.kind {
            TypeKind::Inferred => value.ty.clone(),
            _ => self.resolve(&written.ty),
        };
        let var = self.declare_as(written, ty.clone(), None)?;
        let atom = self.convert(value, &ty, span)?;
        self.emit(CommandKind::Copy(var, atom), span);
        Ok(())
    }
}

fn set_counter(counter: Var, value: ir::Expr) -> ir::Command {
    let span = value.span;
    let set = ir::Command {
        kind: CommandKind::Proof(Box::new(Proof::Let(counter, value))),
        span,
    };
    ir::Command {
        kind: CommandKind::Ghost(vec![set]),
        span,
    }
}
