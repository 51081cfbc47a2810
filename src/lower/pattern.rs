//! Type patterns and record patterns.

use std::sync::Arc;

use super::allocation::Creation;
use super::arguments::{Operand, Site};
use super::lowerer::{Lowered, Lowerer, Value, boolean, type_error, unsupported};
use crate::diagnostic::Span;
use crate::ir::{Atom, CommandKind, Constant, FieldId, Op};
use crate::resolve::{Fit, Local, Source, Ty};
use crate::syntax::ast::{self, PatternKind, TypeKind};

impl<'a> Lowerer<'a> {
    /// Whether a value matches. Inside a record pattern, one that covers its type matches null too.
    pub fn matches(
        &mut self,
        value: Value,
        pattern: &'a ast::Pattern,
        is_nested: bool,
        bound: &mut Vec<Arc<Local>>,
    ) -> Lowered<Atom> {
        let span = pattern.span;
        let (written, name) = match &pattern.kind {
            PatternKind::Any => return Ok(boolean(true)),
            PatternKind::Record(ty, components) => {
                return self.matches_record(value, ty, components, bound, span);
            }
            PatternKind::Type(ty, name) => (ty, name),
        };
        let is_inferred = written.kind == TypeKind::Inferred;
        let ty = if is_inferred {
            value.ty.clone()
        } else {
            self.resolve(written)
        };
        if !(ty.is_reference() && value.ty.is_reference() || is_nested && ty == value.ty) {
            return unsupported(span, "a pattern on a primitive type");
        }
        let covers = self.table.subtype(&value.ty, &self.table.raw(&ty));
        if is_nested && !is_inferred && covers == Fit::Maybe {
            return unsupported(span, "a nested pattern on an opaque type");
        }
        let is_total = is_nested && (is_inferred || covers == Fit::Yes);
        let holds = if is_total {
            boolean(true)
        } else {
            self.instance_of(&value, &ty, span)
        };
        let arguments = self.value_arguments(written)?;
        let Some(name) = name else {
            return match arguments.is_empty() {
                true => Ok(holds),
                false => type_error(span, "`instanceof` cannot test value arguments"),
            };
        };
        let local = self.local(name.as_str(), ty.clone(), false);
        self.variables[local.var.0 as usize].arguments = arguments;
        let binding = self.nested_block(|this| {
            let narrowed = this.retype(value, ty, span);
            this.emit(CommandKind::Copy(local.var, narrowed.atom), span);
            Ok(())
        })?;
        self.emit(CommandKind::If(holds.clone(), binding, Vec::new()), span);
        bound.push(Arc::new(local));
        Ok(holds)
    }

    pub fn instance_of(&mut self, value: &Value, ty: &Ty, span: Span) -> Atom {
        let op = Op::InstanceOf(self.table.erase(ty));
        self.op(op, vec![value.atom.clone()], Ty::BOOLEAN, span)
            .atom
    }

    fn matches_record(
        &mut self,
        value: Value,
        written: &ast::Type,
        patterns: &'a [ast::Pattern],
        bound: &mut Vec<Arc<Local>>,
        span: Span,
    ) -> Lowered<Atom> {
        let mut ty = self.resolve(written);
        let class = self.table.classes_of(&ty).first().copied();
        let Some(class) =
            class.filter(|&class| self.table.components(class).len() == patterns.len())
        else {
            return unsupported(
                span,
                "a pattern for a record whose components are not known",
            );
        };
        if ty.arguments().is_empty() {
            let matched = self
                .table
                .capture_wildcards(&self.table.upper_bound(&value.ty));
            ty = self.table.infer_arguments(class, Some(&matched));
        }
        let holds = self.instance_of(&value, &ty, span);
        let components = self.nested(|this| {
            let record = this.retype(value, ty, span);
            this.matches_components(&record, &this.table.components(class), patterns, bound)
        })?;
        Ok(self.select(holds, components, (Vec::new(), boolean(false)), span))
    }

    /// What a written accessor throws is wrapped in a `MatchException` (JLS 14.30.2).
    fn component(&mut self, record: &Value, id: FieldId, span: Span) -> Lowered<Value> {
        let table = self.table;
        let field = table.field(id);
        let read =
            |this: &mut Self| this.call_method(record.clone(), &field.name, Vec::new(), span);
        let mut accessors = table.own_members(field.class, &field.name).iter();
        if accessors.any(|&id| matches!(table.member(id).source, Source::Accessor(_))) {
            return read(self);
        }
        let (body, value) = self.nested(read)?;
        let mut catch = self.catch_all();
        catch.body = self.nested_block(|this| {
            let cause = Value::var(catch.exception, Ty::class(table.known().throwable));
            this.fail_match(cause, span)
        })?;
        self.emit_try(body, vec![catch], Vec::new(), span);
        Ok(value)
    }

    pub fn fail_match(&mut self, cause: Value, span: Span) -> Lowered<()> {
        let operands = Operand::all(vec![Value::constant(Constant::Null, Ty::Null), cause], span);
        let class = self.table.library_class("java.lang.MatchException");
        let exception = self.create(
            Creation::of(Ty::class(class)),
            operands,
            Site::implicit(span),
        )?;
        self.emit(CommandKind::Throw(exception.atom), span);
        Ok(())
    }

    fn matches_components(
        &mut self,
        record: &Value,
        fields: &[FieldId],
        patterns: &'a [ast::Pattern],
        bound: &mut Vec<Arc<Local>>,
    ) -> Lowered<Atom> {
        let Some((pattern, rest)) = patterns.split_first() else {
            return Ok(boolean(true));
        };
        let component = self.component(record, fields[0], pattern.span)?;
        let holds = self.matches(component, pattern, true, bound)?;
        if holds == boolean(true) {
            return self.matches_components(record, &fields[1..], rest, bound);
        }
        let others =
            self.nested(|this| this.matches_components(record, &fields[1..], rest, bound))?;
        Ok(self.select(holds, others, (Vec::new(), boolean(false)), pattern.span))
    }
}
