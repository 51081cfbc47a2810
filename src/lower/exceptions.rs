//! `throw`, `try`, `assert`, and the statements that Java defines through `finally`.

use super::allocation::Creation;
use super::arguments::{Operand, Site};
use super::lowerer::{Lowered, Lowerer, Value, boolean, type_error};
use crate::diagnostic::Span;
use crate::ir::{Atom, Block, Catch, ClassId, Command, CommandKind, Try};
use crate::resolve::Ty;
use crate::syntax::ast::{self, Resource};

impl<'a> Lowerer<'a> {
    pub fn throw(&mut self, expr: &'a ast::Expr, span: Span) -> Lowered<()> {
        let value = self.full_value(expr)?;
        let atom = match value.ty {
            Ty::Class(..) => value.atom,
            _ => self.convert(value, &Ty::class(self.table.known().throwable), span)?,
        };
        self.emit(CommandKind::Throw(atom), span);
        Ok(())
    }

    pub fn java_assert(
        &mut self,
        condition: &'a ast::Expr,
        message: Option<&'a ast::Expr>,
        span: Span,
    ) -> Lowered<()> {
        let (commands, test) = self.nested(|this| this.full_test(condition))?;
        let failure = self.nested_block(|this| {
            this.bind_all(&test.if_false);
            message.map_or(Ok(()), |message| this.assertion_message(message))
        })?;
        self.emit(CommandKind::Assert(commands, test.atom, failure), span);
        Ok(())
    }

    /// `new AssertionError(message)` prints an object, and may keep it as its cause (JLS 14.10).
    fn assertion_message(&mut self, message: &'a ast::Expr) -> Lowered<()> {
        let (table, span) = (self.table, message.span);
        let value = self.full_value(message)?;
        if table.is_string(&value.ty) || table.unboxed(&value.ty).is_some() || value.ty == Ty::Null
        {
            return Ok(());
        }
        let value = Value {
            atom: self.convert(value, &table.object(), span)?,
            ty: table.object(),
        };
        let error = Creation::of(Ty::class(table.library_class("java.lang.AssertionError")));
        self.create(error, Operand::all(vec![value], span), Site::implicit(span))
            .map(drop)
    }

    pub fn synchronized(
        &mut self,
        monitor: &'a ast::Expr,
        body: &'a ast::Block,
        span: Span,
    ) -> Lowered<()> {
        let span = Span {
            end: body.span.start,
            ..span
        };
        let object = self.full_value(monitor)?;
        let object = self.stable(object, span).atom;
        let commands = self.inner_block(body)?;
        self.hold_monitor(object, commands, span, body.span);
        Ok(())
    }

    /// The monitor is released at the closing brace of `body`.
    pub fn hold_monitor(&mut self, object: Atom, commands: Block, entry: Span, body: Span) {
        let exit = Span {
            start: body.end.saturating_sub(1),
            ..body
        };
        self.emit(CommandKind::Lock(object.clone()), entry);
        let unlock = Command {
            kind: CommandKind::Unlock(object),
            span: exit,
        };
        self.emit_try(commands, Vec::new(), vec![unlock], entry);
    }

    pub fn emit_try(&mut self, mut body: Block, catches: Vec<Catch>, finally: Block, span: Span) {
        if catches.is_empty() && finally.is_empty() {
            return self.block.append(&mut body);
        }
        self.emit(
            CommandKind::Try(Box::new(Try {
                body,
                catches,
                finally,
            })),
            span,
        );
    }

    pub fn try_statement(&mut self, tried: &'a ast::Try, span: Span) -> Lowered<()> {
        let body = self.nested_block(|this| this.with_resources(&tried.resources, &tried.body))?;
        let catches = tried
            .catches
            .iter()
            .map(|catch| self.scoped(|this| this.catch(catch)));
        let catches = catches.collect::<Lowered<_>>()?;
        let finally = tried
            .finally
            .as_ref()
            .map_or(Ok(Vec::new()), |block| self.inner_block(block))?;
        self.emit_try(body, catches, finally, span);
        Ok(())
    }

    pub fn exception_class(&self, ty: &Ty, span: Span) -> Lowered<ClassId> {
        let table = self.table;
        match table.raw(ty) {
            Ty::Class(class, _)
                if table.is_subclass(class, table.known().throwable)
                    || table.has_opaque_ancestor(class) =>
            {
                Ok(class)
            }
            _ => type_error(
                span,
                format!("`{}` is not an exception", table.describe(ty)),
            ),
        }
    }

    fn catch(&mut self, catch: &'a ast::Catch) -> Lowered<Catch> {
        let table = self.table;
        let types: Vec<Ty> = catch.types.iter().map(|ty| self.resolve(ty)).collect();
        let classes = types.iter().flat_map(|ty| table.classes_of(ty)).collect();
        let throwable = Ty::class(table.known().throwable);
        let ty = match table.least_upper_bound(&types) {
            ty if ty == Ty::Unknown || table.is_object(&ty) => {
                Ty::Intersection([throwable, Ty::class(table.opaque("?"))].into())
            }
            ty => ty,
        };
        let local = self.local(catch.name.as_str(), ty, false);
        let exception = self.bind(local);
        Ok(Catch {
            classes,
            exception,
            body: self.inner_block(&catch.body)?,
        })
    }

    /// JLS 14.20.3.1: what `close` throws is dropped if the body has thrown already.
    fn with_resources(&mut self, resources: &'a [Resource], body: &'a ast::Block) -> Lowered<()> {
        let Some((first, rest)) = resources.split_first() else {
            self.statements(&body.stmts);
            return Ok(());
        };
        let (resource, span) = match first {
            Resource::Declared(local) => (self.declare(local)?, local.name.span),
            Resource::Existing(expr) => (self.full_value(expr)?, expr.span),
        };
        let has_thrown = self.temporary(&Ty::BOOLEAN);
        self.emit(CommandKind::Copy(has_thrown, boolean(false)), span);
        let inner = self.nested_block(|this| this.with_resources(rest, body))?;
        let mut note = self.catch_all();
        let steps = [
            CommandKind::Copy(has_thrown, boolean(true)),
            CommandKind::Throw(Atom::Var(note.exception)),
        ];
        note.body.extend(steps.map(|kind| Command { kind, span }));
        let finally =
            self.nested_block(|this| this.close(resource, Atom::Var(has_thrown), span))?;
        self.emit_try(inner, vec![note], finally, span);
        Ok(())
    }

    fn close(&mut self, resource: Value, has_thrown: Atom, span: Span) -> Lowered<()> {
        let is_null = self.is_null(resource.atom.clone(), span);
        let close = |this: &mut Self| {
            this.call_method(resource.clone(), "close", Vec::new(), span)
                .map(drop)
        };
        let quietly = self.nested_block(|this| {
            let (body, ignore) = (this.nested_block(close)?, this.catch_all());
            this.emit_try(body, vec![ignore], Vec::new(), span);
            Ok(())
        })?;
        let kind = CommandKind::If(has_thrown, quietly, self.nested_block(close)?);
        self.emit(
            CommandKind::If(is_null, Vec::new(), vec![Command { kind, span }]),
            span,
        );
        Ok(())
    }

    pub fn catch_all(&mut self) -> Catch {
        let throwable = self.table.known().throwable;
        Catch {
            classes: vec![throwable],
            exception: self.temporary(&Ty::class(throwable)),
            body: Vec::new(),
        }
    }
}
