//! An object must not reach other code before its final fields are set and its locks committed.
//! Everything that the prover knows of final fields and of `initialized` rests on this.

use rustc_hash::FxHashSet;

use super::Callbacks;
use super::holders::{Fields, Holders, may_return_itself};
use super::model::Model;
use super::unfinished::{Unfinished, each_step, is_set_late};
use crate::diagnostic::{Code, Diagnostic, Related, Span};
use crate::facts::hands_over;
use crate::ir::Callback;
use crate::ir::Intrinsic;
use crate::ir::{
    Allocation, Atom, Body, ClassId, Command, CommandKind, Expr, ExprKind, FieldId, FieldKind,
    Invocation, Member, MemberId, MemberKind, Node, Var, each_command,
};

struct Check<'a> {
    model: &'a Model<'a>,
    class: ClassId,
    callbacks: Callbacks,
    /// The classes that the object may have, and all their ancestors. Sorted.
    lineage: Vec<ClassId>,
    /// The final fields that the constructors of subclasses have still to set.
    awaited: Vec<FieldId>,
    fields: Fields,
    /// The constructor has lent the object's invariant to the method that is being followed.
    is_monitor_lent: bool,
    visited: Vec<(MemberId, Unfinished, bool)>,
}

type Checked = Result<(), Box<Diagnostic>>;

pub fn check(model: &Model, id: MemberId, callbacks: Callbacks) -> Option<Diagnostic> {
    let (program, member) = (model.program, &model.program[id]);
    if member.kind != MemberKind::Constructor || member.is_trusted {
        return None;
    }
    let class = member.class;
    let family = model.classes.family(class);
    let mut lineage: Vec<ClassId> = family
        .flat_map(|heir| model.classes.ancestors(heir))
        .copied()
        .collect();
    lineage.sort_unstable();
    lineage.dedup();
    let mut start = Unfinished::new(model, member);
    let mut guards = Vec::new();
    for &layer in &model.predicates.family_of(model.library.inv).layers {
        let is_own = lineage.binary_search(&program[layer].class).is_ok();
        match program[layer].kind {
            MemberKind::Predicate { .. } => start.is_uncommitted |= is_own,
            MemberKind::Guards(field) => {
                guards.extend((is_own && !program[field].is_static).then_some(field));
                // It may be made as another object's lock.
                start.is_uncommitted |= model.may_hold_new(field, class);
            }
            _ => {}
        }
    }
    let later = model
        .classes
        .subtypes(class)
        .iter()
        .flat_map(|&heir| &program[heir].fields);
    let mut check = Check {
        model,
        class,
        callbacks,
        lineage,
        awaited: later
            .copied()
            .filter(|&id| !program[id].is_static && is_set_late(model, id))
            .collect(),
        fields: Fields {
            guards,
            loops_back: Vec::new(),
        },
        is_monitor_lent: false,
        visited: Vec::new(),
    };
    check.reason(&start)?;
    check.find_back_references();
    let holders = Holders::new(model, member, &check.fields);
    let mut result = Ok(());
    each_step(model, member, start, &mut |command, state| {
        if result.is_ok() {
            result = check.command(&holders, command, state);
        }
    });
    result.err().map(|error| *error)
}

fn escape(span: Span, message: String) -> Checked {
    let help =
        "do this after the constructor has returned, for instance in a static factory method";
    Err(Box::new(
        Diagnostic::error(Code::Escape, span, message).with_help(help),
    ))
}

impl<'a> Check<'a> {
    fn find_back_references(&mut self) {
        let program = self.model.program;
        let members = self
            .lineage
            .iter()
            .flat_map(|&class| &program[class].members);
        let constructors: Vec<&Member> = members
            .map(|&id| &program[id])
            .filter(|member| member.kind == MemberKind::Constructor && !member.code().is_empty())
            .collect();
        loop {
            let mut found = Vec::new();
            for &constructor in &constructors {
                let holders = Holders::new(self.model, constructor, &self.fields);
                each_command(constructor.code(), &mut |command| match &command.kind {
                    CommandKind::Set(_, field, value)
                        if holders.reaches(value) && !self.fields.loops_back.contains(field) =>
                    {
                        found.push(*field)
                    }
                    _ => {}
                });
            }
            if found.is_empty() {
                return;
            }
            self.fields.loops_back.extend(found);
        }
    }

    /// Why the object is not ready for other code, if it is not.
    fn reason(&self, state: &Unfinished) -> Option<String> {
        match state.unready.first().or(self.awaited.first()) {
            Some(&field) => Some(format!(
                "its field `{}` is set",
                self.model.program[field].name
            )),
            None => (state.is_uncommitted || !self.fields.guards.is_empty())
                .then(|| "its lock is committed".to_owned()),
        }
    }

    fn command(
        &mut self,
        holders: &Holders<'a>,
        command: &'a Command,
        state: &Unfinished,
    ) -> Checked {
        let Some(reason) = self.reason(state) else {
            return Ok(());
        };
        let span = command.span;
        for node in command.specifications() {
            self.specification(holders, node, state)?;
        }
        let is_sensitive = |atom: &Atom| holders.is_sensitive(atom);
        let program = self.model.program;
        let escapes = match &command.kind {
            // Ghost state may name the object, since no Java code can get it from there.
            CommandKind::Set(_, field, _) if program[*field].is_ghost => false,
            CommandKind::Call(_, call) if program[call.member].kind == MemberKind::GhostMethod => {
                false
            }
            CommandKind::Get(_, Some(holder), field) if holders.reaches(holder) => {
                return self.read(holders, holders.is_this(holder), *field, span, state);
            }
            CommandKind::Lock(lock) => return self.lock(holders, lock, span, state),
            CommandKind::Set(Some(holder), field, value)
                if holders.member.kind == MemberKind::Constructor && holders.is_this(holder) =>
            {
                holders.is_lock(value) && !self.fields.is_lock(self.model, *field)
            }
            CommandKind::Return(Some(value)) => {
                holders.is_lock(value)
                    || (holders.reaches(value) && !may_return_itself(self.model, holders.member))
            }
            CommandKind::New(_, new) => self.escapes_into(holders, new),
            CommandKind::Call(_, call) => {
                call.arguments.iter().any(is_sensitive)
                    || self.escapes_as_receiver(holders, call, span, state)?
            }
            CommandKind::Unknown(_, call)
                if call
                    .receiver
                    .iter()
                    .any(|it| is_sensitive(it) && !holders.is_direct(it)) =>
            {
                true
            }
            _ => hands_over(command, &is_sensitive),
        };
        if escapes {
            let message =
                format!("the object under construction may reach other code here, before {reason}");
            return escape(span, message);
        }
        Ok(())
    }

    fn read(
        &self,
        holders: &Holders,
        is_this: bool,
        field: FieldId,
        span: Span,
        state: &Unfinished,
    ) -> Checked {
        let declared = &self.model.program[field];
        let is_early = if is_this && holders.member.kind == MemberKind::Constructor {
            // The constructor holds a frozen field like a plain one.
            declared.kind != FieldKind::Frozen && state.unset.contains(&field)
        } else {
            state.unready.contains(&field)
        };
        if is_early || self.awaited.contains(&field) {
            return escape(
                span,
                format!("`{}` is read before it is set", declared.name),
            );
        }
        Ok(())
    }

    /// A formula or a ghost expression reads fields too, itself or through what it names.
    fn specification(&self, holders: &Holders, root: Node, state: &Unfinished) -> Checked {
        let mut reads = Vec::new();
        root.walk(&mut |node| match node {
            Node::Expr(Expr {
                kind: ExprKind::Field(Some(holder), field),
                span,
            }) if holders.is_named_in(Node::Expr(holder)) => {
                reads.push((holder.kind == ExprKind::Var(Var::THIS), *field, *span))
            }
            Node::Expr(Expr {
                kind: ExprKind::Call(_),
                span,
            }) if holders.is_named_in(node) => {
                let fields = self.model.fields_read_by(node).into_iter();
                reads.extend(fields.map(|field| (false, field, *span)));
            }
            // What a callee's predicate says of a field, it says of the field's final value.
            Node::Instance(instance)
                if holders.member.kind != MemberKind::Constructor && holders.is_named_in(node) =>
            {
                let span = instance
                    .receiver
                    .as_ref()
                    .map_or(holders.member.name_span, |it| it.span);
                let fields = self.model.fields_read_by(node).into_iter();
                reads.extend(fields.map(|field| (false, field, span)));
            }
            _ => {}
        });
        reads
            .into_iter()
            .try_for_each(|(is_this, field, span)| self.read(holders, is_this, field, span, state))
    }

    fn lock(&self, holders: &Holders, lock: &Atom, span: Span, state: &Unfinished) -> Checked {
        let is_early = holders.is_lock(lock) || (holders.reaches(lock) && state.is_uncommitted);
        if is_early && !self.may_take_early(holders, lock) {
            let error = Diagnostic::error(
                Code::Monitor,
                span,
                "this lock is taken before it is committed",
            )
            .with_help("no other thread can see the object yet, so do this without the lock");
            return Err(Box::new(error));
        }
        Ok(())
    }

    /// Whether this is surely a lock that the prover lets a constructor take before it is committed.
    fn may_take_early(&self, holders: &Holders, lock: &Atom) -> bool {
        let is_constructor = holders.member.kind == MemberKind::Constructor;
        if self.model.has_written_invariants {
            return false;
        }
        if holders.is_this(lock) {
            return is_constructor || self.is_monitor_lent;
        }
        let is_guard = |source: &Result<&Command, Var>| {
            matches!(source.map(|command| &command.kind), Ok(CommandKind::Get(_, Some(holder), field))
                if self.fields.guards.contains(field) && holders.is_this(holder))
        };
        is_constructor
            && lock
                .var()
                .is_some_and(|var| holders.definitions.sources(var).iter().all(is_guard))
    }

    fn escapes_into(&self, holders: &Holders, new: &Allocation) -> bool {
        // `new Thread(this)` and `new FutureTask<>(this)` only keep it.
        let may_run = |call: &Invocation<Atom>| {
            let is_kept = |position| {
                matches!(
                    self.model.callback(call.member, position),
                    Callback::Target | Callback::Later
                ) && self.model.program[call.member].contract.is_some()
            };
            call.arguments
                .iter()
                .enumerate()
                .any(|(position, value)| holders.is_sensitive(value) && !is_kept(position))
        };
        let captures = || new.captures.iter().map(|(_, value)| value);
        captures().any(|value| holders.is_lock(value))
            || new.constructor.iter().any(may_run)
            || (captures().any(|value| holders.reaches(value))
                && new
                    .constructor
                    .iter()
                    .any(|call| self.uses_captures(new.class, call.member)))
    }

    /// Follows the call where it can, and else says whether that lets the object escape.
    fn escapes_as_receiver(
        &mut self,
        holders: &Holders<'a>,
        call: &Invocation<Atom>,
        span: Span,
        state: &Unfinished,
    ) -> Result<bool, Box<Diagnostic>> {
        let (model, callee) = (self.model, &self.model.program[call.member]);
        let Some(receiver) = call.receiver.as_ref().filter(|it| holders.is_sensitive(it)) else {
            return Ok(false);
        };
        let is_library = model.is_library(call.member);
        let calls = model
            .behaviour(call.member)
            .and_then(|it| it.calls.as_ref());
        let is_direct = holders.is_direct(receiver);
        let is_overridden = !call.is_direct
            && model.overriders(call.member).iter().any(|&(class, id)| {
                !model.is_library(id) && (!is_direct || self.lineage.contains(&class))
            });
        match model.intrinsic(call.member) {
            Some(Intrinsic::Lock | Intrinsic::TryLock) => {
                self.lock(holders, receiver, span, state)?
            }
            Some(Intrinsic::Start | Intrinsic::RunTarget | Intrinsic::Clone) => return Ok(true),
            _ => {}
        }
        if holders.is_lock(receiver) && !holders.reaches(receiver) {
            return Ok(!is_library);
        }
        if is_overridden || call.member == model.library.run {
            return Ok(true);
        }
        if is_library && !is_direct {
            return Ok(calls.is_none_or(|names| !names.is_empty()));
        }
        if is_library {
            let is_unknown = callee.contract.is_none() && model.intrinsic(call.member).is_none();
            for id in model.called_back(call.member, self.class) {
                self.follow(id, span, state)?;
                if self.returns_holder(id) {
                    return Ok(true);
                }
            }
            // It may also call a method that its stub leaves out, or pass the object to a handler.
            let is_free = self.callbacks == Callbacks::Possible && calls.is_none();
            return Ok((is_unknown || is_free) && callee.kind != MemberKind::Constructor);
        }
        // Another constructor of the sources is checked by itself.
        if callee.kind == MemberKind::Constructor {
            return Ok(false);
        }
        if !is_direct || !matches!(callee.body, Body::Code(_)) || callee.has_errors() {
            return Ok(true);
        }
        let was_lent = self.is_monitor_lent;
        self.is_monitor_lent |= holders.member.kind == MemberKind::Constructor
            && callee.is_synchronized
            && self.may_take_early(holders, receiver);
        self.follow(call.member, span, state)?;
        self.is_monitor_lent = was_lent;
        Ok(false)
    }

    /// Whether the method may return another object that leads to this one, such as an iterator.
    fn returns_holder(&self, id: MemberId) -> bool {
        let callee = &self.model.program[id];
        let (holders, mut does) = (Holders::new(self.model, callee, &self.fields), false);
        each_command(
            callee.code(),
            &mut |command| does |= matches!(&command.kind, CommandKind::Return(Some(value)) if holders.reaches(value) && !holders.is_direct(value)),
        );
        does
    }

    /// A call of the object's own method is checked against the unfinished object.
    fn follow(&mut self, id: MemberId, span: Span, state: &Unfinished) -> Checked {
        let visit = (id, state.clone(), self.is_monitor_lent);
        if self.visited.contains(&visit) {
            return Ok(());
        }
        self.visited.push(visit);
        let callee = &self.model.program[id];
        let holders = Holders::new(self.model, callee, &self.fields);
        let mut formulas = callee
            .contract
            .iter()
            .flat_map(|contract| contract.formulas());
        let mut result =
            formulas.try_for_each(|it| self.specification(&holders, Node::Formula(it), state));
        each_command(callee.code(), &mut |command| {
            if result.is_ok() {
                result = self.command(&holders, command, state);
            }
        });
        result.map_err(|mut error| {
            let inner = std::mem::replace(&mut error.span, span);
            let message = format!("in `{}`", callee.name);
            error.related.insert(
                0,
                Related {
                    span: inner,
                    message,
                },
            );
            error
        })
    }

    /// Whether an inner object's constructor may get at what it has captured.
    fn uses_captures(&self, class: ClassId, constructor: MemberId) -> bool {
        let (model, program) = (self.model, self.model.program);
        let is_capture =
            |field: FieldId| matches!(program[field].kind, FieldKind::Outer | FieldKind::Captured);
        let (mut pending, mut seen) = (vec![constructor], FxHashSet::default());
        let mut does = false;
        while let Some(id) = pending.pop().filter(|_| !does) {
            if !seen.insert(id) {
                continue;
            }
            let member = &program[id];
            let own = model.aliases(member, &[Var::THIS], &|_, _| false);
            let is_own = |atom: &Atom| atom.var().is_some_and(|var| own[var.0 as usize]);
            does |= member.has_errors()
                || (model.is_library(id) && !model.called_back(id, class).is_empty());
            each_command(member.code(), &mut |command| {
                does |= hands_over(command, &is_own);
                match (&command.kind, command.invocation()) {
                    (CommandKind::Get(_, _, field), _) => does |= is_capture(*field),
                    (CommandKind::Call(..), Some(call))
                        if program[call.member].kind == MemberKind::Constructor =>
                    {
                        pending.push(call.member)
                    }
                    (_, Some(call)) => does |= call.operands().any(is_own),
                    _ => {}
                }
            });
        }
        does
    }
}
