//! Method calls in Java code.

use super::arguments::{Operand, Selected, Site};
use super::lowerer::{Lowered, Lowerer, Target, Value, type_error, unsupported};
use super::names::{Candidates, access_span};
use crate::diagnostic::Span;
use crate::ir::{Atom, CommandKind, Invocation, MemberId};
use crate::resolve::{Signature, Ty};
use crate::syntax::ast;

impl<'a> Lowerer<'a> {
    pub fn call(&mut self, call: &'a ast::Call, target: Target, whole: Span) -> Lowered<Value> {
        let name = &call.name;
        let site = Site {
            type_args: &call.type_args,
            ghost: Some(&call.ghost),
            target,
            span: access_span(call.target.as_ref(), name, whole),
        };
        let (candidates, receiver) = match (
            self.candidates(call.target.as_ref(), name.as_str(), false),
            &call.target,
        ) {
            (Some(candidates), _) => (candidates, None),
            (None, object) => {
                let object = self.value(object.as_ref().expect("only a target can be a value"))?;
                if name.as_str() == "clone" && self.table.element_type(&object.ty).is_some() {
                    return self.clone_array(object, site.span);
                }
                (
                    self.methods_of(&object.ty, name.as_str(), false),
                    Some(object),
                )
            }
        };
        if call.target.is_none() {
            self.check_is_not_hidden(&candidates, name)?;
        }
        let operands = self.operands(&call.args)?;
        let selected = self.select_method(&candidates, &operands, site.span)?;
        if let Selected::Method(Signature { result, .. }, _) = &selected
            && call.type_args.is_empty()
            && result.mentions(&|part| matches!(part, Ty::Infer(_)))
        {
            self.inferred_calls
                .insert(whole, matches!(result, Ty::Infer(_)));
        }
        match selected {
            Selected::Nothing if call.target.is_none() => {
                self.unknown_unqualified(name, &candidates, operands, site)
            }
            selected => self.invoke(selected, &candidates, receiver, name, operands, site),
        }
    }

    /// A call that Java makes without its being written.
    pub fn call_method(
        &mut self,
        receiver: Value,
        name: &str,
        arguments: Vec<Value>,
        span: Span,
    ) -> Lowered<Value> {
        let candidates = self.methods_of(&receiver.ty, name, false);
        let operands = Operand::all(arguments, span);
        let selected = self.select_method(&candidates, &operands, span)?;
        let name = ast::Ident {
            text: name.into(),
            span,
        };
        self.invoke(
            selected,
            &candidates,
            Some(receiver),
            &name,
            operands,
            Site::implicit(span),
        )
    }

    pub fn signatures(&self, candidates: &Candidates) -> Vec<Signature> {
        let signature = |&id| {
            self.table
                .signature_from(&candidates.owner, id, self.lexical_class())
        };
        candidates.members.iter().map(signature).collect()
    }

    pub fn select_method(
        &mut self,
        candidates: &Candidates,
        operands: &[Operand<'a>],
        span: Span,
    ) -> Lowered<Selected> {
        self.select_overload(self.signatures(candidates), operands, span)
    }

    /// `receiver` is the written one, already evaluated.
    pub fn invoke(
        &mut self,
        selected: Selected,
        candidates: &Candidates,
        receiver: Option<Value>,
        name: &ast::Ident,
        operands: Vec<Operand<'a>>,
        site: Site<'_, 'a>,
    ) -> Lowered<Value> {
        let table = self.table;
        let span = site.span;
        let Selected::Method(signature, is_spread) = selected else {
            return self.invoke_unknown(
                matches!(selected, Selected::Library),
                candidates,
                receiver,
                name,
                operands,
                site,
            );
        };
        self.check_no_override_is_hidden(signature.member, &candidates.owner, name)?;
        let member = table.member(signature.member);
        if member.is_static
            && table.is_library(member.class)
            && table.class(member.class).name == "java.util.Objects"
        {
            match (member.name, is_spread) {
                ("equals", _) => return self.objects_equals(operands, span),
                ("hashCode", _) | ("hash", true) => return self.objects_hash(operands, span),
                _ => {}
            }
        }
        let receiver = match (receiver, candidates.instance) {
            _ if member.is_static => None,
            (Some(object), _) => Some(self.convert(object, &Ty::class(member.class), span)?),
            (None, Some(class)) => Some(self.instance(class, span)?.atom),
            (None, None) => return type_error(span, format!("`{}` is not static", member.name)),
        };
        let (arguments, mut result) = self.pass(&signature, is_spread, operands, site)?;
        if let ([task], true) = (&arguments[..], self.builds_thread(member)) {
            let builder = receiver.map(|atom| Value {
                atom,
                ty: Ty::class(member.class),
            });
            let task = Value {
                atom: task.clone(),
                ty: Ty::class(table.known().runnable),
            };
            return self.build_thread(member, builder, task, span);
        }
        if member.name == "getClass" && member.parameters.is_empty() {
            let class = Ty::Extends(table.raw(&candidates.owner).into());
            result = Ty::generic(table.known().class, vec![class]);
        }
        let mut invocation = self.invocation(signature.member, receiver, arguments, site.ghost)?;
        invocation.is_direct = candidates.is_super && !member.is_static;
        let value = self.emit_call(invocation, span);
        Ok(self.retype(value, result, span))
    }

    pub fn invocation(
        &mut self,
        member: MemberId,
        receiver: Option<Atom>,
        arguments: Vec<Atom>,
        ghost: Option<&'a ast::GhostArgs>,
    ) -> Lowered<Invocation<Atom>> {
        let mut invocation = Invocation {
            member: self.table.specified(member),
            receiver,
            arguments,
            is_direct: false,
            givens: Vec::new(),
            yields: Vec::new(),
        };
        if let Some(ghost) = ghost {
            self.add_ghost_arguments(&mut invocation, ghost)?;
        }
        Ok(invocation)
    }

    /// The result has its declared type.
    pub fn emit_call(&mut self, invocation: Invocation<Atom>, span: Span) -> Value {
        let ty = &self.table.member(invocation.member).result;
        let target = (*ty != Ty::Void).then(|| self.temporary(ty));
        self.emit(CommandKind::Call(target, Box::new(invocation)), span);
        target.map_or_else(Value::void, |var| Value::var(var, ty.clone()))
    }

    fn invoke_unknown(
        &mut self,
        is_library: bool,
        candidates: &Candidates,
        receiver: Option<Value>,
        name: &ast::Ident,
        operands: Vec<Operand<'a>>,
        site: Site<'_, 'a>,
    ) -> Lowered<Value> {
        let table = self.table;
        let first = candidates.members.first().map(|&id| table.member(id));
        let label = match first {
            Some(member) if is_library => {
                format!("{}.{}", table.class(member.class).name, member.name)
            }
            _ => {
                self.check_no_overload_is_missed(
                    &candidates.members,
                    &candidates.owner,
                    operands.len(),
                    site.span,
                )?;
                self.unknown_member(&candidates.owner, name)?
            }
        };
        let is_static = is_library
            && candidates
                .members
                .iter()
                .all(|&id| table.member(id).is_static);
        let receiver = match (receiver, candidates.instance) {
            _ if is_static => None,
            (Some(object), _) => {
                let arguments = self.unknown_values(operands, site)?;
                return self.source_or_unknown(label, object, name, arguments, site.span);
            }
            (None, class) => class
                .and_then(|class| self.instance(class, site.span).ok())
                .map(|object| object.atom),
        };
        let arguments = self.unknown_arguments(operands, site)?;
        Ok(self.unknown(label, receiver, arguments, site.span))
    }

    /// No overload seemed to fit. Unless the type has an opaque ancestor, a source method with
    /// the right arity is the likelier callee, and calling it unknown would skip its contract.
    pub fn check_no_overload_is_missed(
        &self,
        members: &[MemberId],
        owner: &Ty,
        count: usize,
        span: Span,
    ) -> Lowered<()> {
        let table = self.table;
        let is_open = table
            .classes_of(owner)
            .iter()
            .any(|&class| table.has_opaque_ancestor(class));
        let missed = members.iter().map(|&id| table.member(id)).find(|member| {
            !table.is_library(member.class)
                && (member.parameters.len() == count || member.is_varargs)
        });
        match missed {
            Some(member) if !is_open => unsupported(
                span,
                format!("a call that seems to fit no overload of `{}`", member.name),
            ),
            _ => Ok(()),
        }
    }

    fn unknown_unqualified(
        &mut self,
        name: &ast::Ident,
        candidates: &Candidates,
        operands: Vec<Operand<'a>>,
        site: Site<'_, 'a>,
    ) -> Lowered<Value> {
        self.check_no_overload_is_missed(
            &candidates.members,
            &candidates.owner,
            operands.len(),
            site.span,
        )?;
        let (class, may_have_receiver) = self.unknown_owner(name)?;
        let receiver = may_have_receiver
            .then(|| self.instance(class, site.span).ok())
            .flatten();
        let arguments = self.unknown_arguments(operands, site)?;
        let label = format!("{}.{}", self.table.class(class).name, name.as_str());
        Ok(self.unknown(
            label,
            receiver.map(|object| object.atom),
            arguments,
            site.span,
        ))
    }

    pub fn unknown_arguments(
        &mut self,
        operands: Vec<Operand<'a>>,
        site: Site<'_, 'a>,
    ) -> Lowered<Vec<Atom>> {
        let values = self.unknown_values(operands, site)?;
        Ok(values.into_iter().map(|value| value.atom).collect())
    }

    fn unknown_values(
        &mut self,
        operands: Vec<Operand<'a>>,
        site: Site<'_, 'a>,
    ) -> Lowered<Vec<Value>> {
        if site
            .ghost
            .is_some_and(|ghost| !ghost.given.is_empty() || !ghost.yields.is_empty())
        {
            return type_error(
                site.span,
                "code with no contract takes no `given` and has no `yields`",
            );
        }
        self.pass_to_unknown(operands)
    }

    pub fn clone_array(&mut self, array: Value, span: Span) -> Lowered<Value> {
        let owner = Ty::class(self.table.library_class("jverify.ArrayOps"));
        let candidates = self.methods_of(&owner, "copy", false);
        let ty = array.ty.clone();
        let operands = Operand::all(vec![self.non_null(array, span)], span);
        let selected = self.select_method(&candidates, &operands, span)?;
        let name = ast::Ident {
            text: "copy".into(),
            span,
        };
        let copy = self.invoke(
            selected,
            &candidates,
            None,
            &name,
            operands,
            Site::implicit(span),
        )?;
        Ok(self.retype(copy, ty, span))
    }
}
