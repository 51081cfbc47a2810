//! An object must not reach other code before its final fields are set and its locks committed.
//! Everything that the prover knows of final fields and of `initialized` rests on this.

use super::initialization::is_set_earlier;
use super::model::{Definitions, Intrinsic, Model, Origin, hands_over};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{
    Atom, Body, ClassId, Command, CommandKind, ExprKind, FieldId, FieldKind, Label, Member,
    MemberId, MemberKind, Proof, Var, each_command,
};

/// What is still to be done. Where control joins, whatever either side has not done.
#[derive(Clone, Default, PartialEq)]
struct Unfinished {
    finals: Vec<FieldId>,
    is_uncommitted: bool,
}

fn join(a: Option<Unfinished>, b: Option<Unfinished>) -> Option<Unfinished> {
    let (Some(a), Some(b)) = (&a, &b) else {
        return a.or(b);
    };
    let finals = a
        .finals
        .iter()
        .chain(b.finals.iter().filter(|field| !a.finals.contains(field)));
    Some(Unfinished {
        finals: finals.copied().collect(),
        is_uncommitted: a.is_uncommitted || b.is_uncommitted,
    })
}

/// The object under construction, as one member sees it.
struct Holders<'a> {
    member: &'a Member,
    /// The object itself.
    object: Vec<bool>,
    /// It, and objects that refer to it.
    reach: Vec<bool>,
    /// Its lock fields with an invariant, and their conditions and views.
    locks: Vec<bool>,
}

struct Check<'a> {
    model: &'a Model<'a>,
    /// The classes that the object may have, and all their ancestors.
    lineage: Vec<ClassId>,
    /// A subclass's constructor has final fields still to set.
    awaits_subclass: Option<FieldId>,
    guards: Vec<FieldId>,
    /// The object's own fields that may refer back to it.
    loops_back: Vec<FieldId>,
    /// The constructor has lent the object's invariant to the method that is being followed.
    is_monitor_lent: bool,
    visited: Vec<(MemberId, Unfinished, bool)>,
    pending_exits: Vec<(Label, Option<Unfinished>)>,
    error: Option<Diagnostic>,
}

pub fn check(model: &Model, id: MemberId) -> Option<Diagnostic> {
    let (program, member) = (model.program, &model.program[id]);
    if member.kind != MemberKind::Constructor || member.is_trusted {
        return None;
    }
    let (class, heirs) = (member.class, model.classes.subtypes(member.class));
    let mut lineage: Vec<ClassId> = heirs
        .iter()
        .chain([&class])
        .flat_map(|&heir| model.classes.ancestors(heir))
        .copied()
        .collect();
    lineage.sort_unstable();
    lineage.dedup();
    let finals = |class: ClassId| {
        let fields = program[class].fields.iter().copied();
        fields.filter(|&field| {
            matches!(program[field].kind, FieldKind::Final | FieldKind::Frozen)
                && !program[field].is_static
        })
    };
    let layers = model
        .predicates
        .family_of(model.library.inv)
        .layers
        .iter()
        .map(|&layer| &program[layer]);
    let layers: Vec<&Member> = layers
        .filter(|layer| lineage.binary_search(&layer.class).is_ok())
        .collect();
    let guards = layers.iter().filter_map(|layer| {
        if let MemberKind::Guards(field) = layer.kind {
            Some(field)
        } else {
            None
        }
    });
    let mut check = Check {
        model,
        awaits_subclass: heirs.iter().flat_map(|&heir| finals(heir)).next(),
        guards: guards.filter(|&field| !program[field].is_static).collect(),
        loops_back: Vec::new(),
        is_monitor_lent: false,
        visited: Vec::new(),
        pending_exits: Vec::new(),
        error: None,
        lineage,
    };
    check.find_back_references();
    let is_uncommitted = layers
        .iter()
        .any(|layer| matches!(layer.kind, MemberKind::Predicate { .. }));
    let start = Unfinished {
        finals: finals(class).collect(),
        is_uncommitted,
    };
    check.block(&check.holders(member), member.code(), Some(start));
    check.error
}

fn holds(set: &[bool], atom: &Atom) -> bool {
    atom.var().is_some_and(|var| set[var.0 as usize])
}

impl<'a> Check<'a> {
    fn holders(&self, member: &'a Member) -> Holders<'a> {
        let (model, program) = (self.model, self.model.program);
        let object = model.aliases(member, &[Var::THIS], &|_, _| false);
        let reach = model.aliases(
            member,
            &[Var::THIS],
            &|command, reach| match &command.kind {
                CommandKind::Get(_, Some(holder), field) if holds(&object, holder) => {
                    self.loops_back.contains(field)
                }
                CommandKind::Get(_, Some(holder), field) => {
                    holds(reach, holder)
                        && model.is_constant(*field)
                        && matches!(program[*field].ty, crate::ir::Type::Class(_))
                }
                CommandKind::New(_, new) => new
                    .captures
                    .iter()
                    .map(|(_, value)| value)
                    .chain(new.constructor.iter().flat_map(|call| &call.arguments))
                    .any(|value| holds(reach, value)),
                CommandKind::Call(_, call) => {
                    call.receiver
                        .as_ref()
                        .is_some_and(|receiver| holds(reach, receiver))
                        && self.returns_itself(&program[call.member])
                }
                _ => false,
            },
        );
        let mut seeds = Vec::new();
        each_command(member.code(), &mut |command| {
            if let CommandKind::Set(_, field, Atom::Var(value)) = &command.kind
                && self.guards.contains(field)
            {
                let sources = Definitions::new(member)
                    .sources(*value)
                    .into_iter()
                    .flatten();
                sources.for_each(|source| source.targets(&mut |var| seeds.push(var)));
            }
        });
        let locks = model.aliases(member, &seeds, &|command, locks| match &command.kind {
            CommandKind::Get(_, Some(holder), field) => {
                holds(&object, holder) && self.is_lock_field(*field)
            }
            CommandKind::Call(Some(result), call) => {
                matches!(member.type_of(*result), crate::ir::Type::Class(_))
                    && call
                        .receiver
                        .as_ref()
                        .is_some_and(|receiver| holds(locks, receiver))
            }
            _ => false,
        });
        Holders {
            member,
            object,
            reach,
            locks,
        }
    }

    /// Whether the field holds a lock with an invariant, or may hold a condition or view of one.
    fn is_lock_field(&self, field: FieldId) -> bool {
        let is_derived = |origin: &Origin| matches!(origin, Origin::Factory(method, ..) if self.model.program[self.model.program[*method].class].package == "java.util.concurrent.locks");
        self.guards.contains(&field)
            || (!self.guards.is_empty() && self.model.origins(field).iter().any(is_derived))
    }

    /// Whether a method's result may be its receiver or refer to it.
    fn returns_itself(&self, member: &Member) -> bool {
        let reach = self.model.aliases(
            member,
            &[Var::THIS],
            &|command, reach| match &command.kind {
                CommandKind::New(_, new) => {
                    new.captures.iter().any(|(_, value)| holds(reach, value))
                }
                _ => false,
            },
        );
        let mut does = false;
        each_command(
            member.code(),
            &mut |command| {
                does |= matches!(&command.kind, CommandKind::Return(Some(value)) if holds(&reach, value))
            },
        );
        does
    }

    fn find_back_references(&mut self) {
        let program = self.model.program;
        let members = self
            .lineage
            .iter()
            .flat_map(|&class| &program[class].members)
            .map(|&id| &program[id]);
        let constructors: Vec<&Member> = members
            .filter(|member| member.kind == MemberKind::Constructor && !member.code().is_empty())
            .collect();
        loop {
            let mut found = Vec::new();
            for &constructor in &constructors {
                let holders = self.holders(constructor);
                each_command(constructor.code(), &mut |command| match &command.kind {
                    CommandKind::Set(_, field, value)
                        if holds(&holders.reach, value) && !self.loops_back.contains(field) =>
                    {
                        found.push(*field)
                    }
                    _ => {}
                });
            }
            if found.is_empty() {
                return;
            }
            self.loops_back.extend(found);
        }
    }

    /// Why the object is not ready for other code, if it is not.
    fn reason(&self, state: &Unfinished) -> Option<String> {
        let program = self.model.program;
        match state.finals.first().copied().or(self.awaits_subclass) {
            Some(field) => Some(format!("its field `{}` is set", program[field].name)),
            None => (state.is_uncommitted || !self.guards.is_empty())
                .then(|| "its lock is committed".to_owned()),
        }
    }

    fn fail(&mut self, code: Code, span: Span, message: String) {
        let help = match code {
            Code::Monitor => "no other thread can see the object yet, so do this without the lock",
            _ => {
                "do this after the constructor has returned, for instance in a static factory method"
            }
        };
        self.error
            .get_or_insert(Diagnostic::error(code, span, message).with_help(help));
    }

    fn block(
        &mut self,
        holders: &Holders<'a>,
        block: &'a [Command],
        mut state: Option<Unfinished>,
    ) -> Option<Unfinished> {
        for command in block {
            state = self.command(holders, command, state?);
        }
        state
    }

    fn command(
        &mut self,
        holders: &Holders<'a>,
        command: &'a Command,
        mut state: Unfinished,
    ) -> Option<Unfinished> {
        let before = Some(state.clone());
        match &command.kind {
            CommandKind::If(_, a, b) => {
                return join(
                    self.block(holders, a, before.clone()),
                    self.block(holders, b, before),
                );
            }
            CommandKind::Labelled(label, body) => {
                let end = self.block(holders, body, before);
                let arrivals: Vec<_> = self
                    .pending_exits
                    .extract_if(.., |(target, _)| target == label)
                    .collect();
                return arrivals
                    .into_iter()
                    .fold(end, |end, (_, arrival)| join(end, arrival));
            }
            CommandKind::Exit(label) => {
                self.pending_exits.push((*label, before));
                return None;
            }
            CommandKind::Try(attempt) => {
                let mut end = self.block(holders, &attempt.body, before.clone());
                for catch in &attempt.catches {
                    end = join(end, self.block(holders, &catch.body, before.clone()));
                }
                let last = self.block(holders, &attempt.finally, before);
                return end.zip(last).map(|(mut end, last)| {
                    end.finals.retain(|field| last.finals.contains(field));
                    end
                });
            }
            CommandKind::Ghost(body) => return self.block(holders, body, before),
            CommandKind::Loop(_) | CommandKind::Assert(..) => {
                command.blocks(&mut |inner| drop(self.block(holders, inner, before.clone())))
            }
            _ => self.operation(holders, command, &state),
        }
        match &command.kind {
            CommandKind::Set(Some(holder), field, _)
                if holds(&holders.object, holder) && !self.model.is_ready_last(*field) =>
            {
                state.finals.retain(|unset| unset != field)
            }
            CommandKind::Call(_, call)
                if call.is_direct
                    && self.model.program[call.member].kind == MemberKind::Constructor =>
            {
                let callee = &self.model.program[call.member];
                state
                    .finals
                    .retain(|_| callee.class != holders.member.class);
            }
            CommandKind::Proof(proof) if matches!(&**proof, Proof::Commit(object) if matches!(object.kind, ExprKind::Var(Var::THIS))) => {
                state.is_uncommitted = false
            }
            CommandKind::Return(_)
            | CommandKind::Throw(_)
            | CommandKind::Loop(_)
            | CommandKind::Unreachable => return None,
            _ => {}
        }
        Some(state)
    }

    fn operation(&mut self, holders: &Holders<'a>, command: &'a Command, state: &Unfinished) {
        let (model, span) = (self.model, command.span);
        let Some(reason) = self.reason(state) else {
            return;
        };
        let is_object = |atom: &Atom| holds(&holders.object, atom);
        let is_sensitive = |atom: &Atom| holds(&holders.reach, atom) || holds(&holders.locks, atom);
        let is_constructor = holders.member.kind == MemberKind::Constructor;
        let takes_lock = |atom: &Atom| {
            (holds(&holders.locks, atom) || (holds(&holders.reach, atom) && state.is_uncommitted))
                && !self.may_take_early(holders.member, atom)
        };
        let escapes = match &command.kind {
            CommandKind::Get(_, Some(holder), field)
                if holds(&holders.reach, holder)
                    && state
                        .finals
                        .iter()
                        .chain(&self.awaits_subclass)
                        .any(|unset| unset == field)
                    && (!model.is_ready_last(*field)
                        || !is_constructor
                        || (model.program[*field].kind == FieldKind::Final
                            && !is_set_earlier(holders.member, *field, span))) =>
            {
                return self.fail(
                    Code::Escape,
                    span,
                    format!("`{}` is read before it is set", model.program[*field].name),
                );
            }
            CommandKind::Lock(lock) if takes_lock(lock) => {
                return self.fail(
                    Code::Monitor,
                    span,
                    "this lock is taken before it is committed".to_owned(),
                );
            }
            CommandKind::Set(Some(holder), field, value) if is_object(holder) && is_constructor => {
                holds(&holders.locks, value) && !self.is_lock_field(*field)
            }
            CommandKind::Return(Some(value)) => {
                is_sensitive(value)
                    && (holds(&holders.locks, value) || !self.returns_itself(holders.member))
            }
            CommandKind::New(_, new) => {
                let arguments = new.constructor.iter().flat_map(|call| &call.arguments);
                let only_keeps = new.class == model.library.thread
                    || Some(new.class) == model.library.class("java.util.concurrent.FutureTask");
                let is_captured = new
                    .captures
                    .iter()
                    .any(|(_, value)| holds(&holders.reach, value));
                new.captures
                    .iter()
                    .any(|(_, value)| holds(&holders.locks, value))
                    || (!only_keeps && arguments.clone().any(is_sensitive))
                    || (is_captured
                        && new
                            .constructor
                            .as_ref()
                            .is_some_and(|call| self.uses_captures(call.member)))
            }
            CommandKind::Call(_, call) if call.arguments.iter().any(is_sensitive) => true,
            CommandKind::Call(_, call) => {
                let (Some(receiver), callee) = (
                    call.receiver
                        .as_ref()
                        .filter(|receiver| is_sensitive(receiver)),
                    &model.program[call.member],
                ) else {
                    return;
                };
                let overriders = model
                    .overriders(call.member)
                    .iter()
                    .filter(|_| !call.is_direct);
                let is_overridden = overriders.clone().any(|&(class, id)| {
                    !model.is_library(id) && (self.lineage.contains(&class) || !is_object(receiver))
                });
                match model.library.intrinsic(call.member) {
                    Some(Intrinsic::Lock | Intrinsic::TryLock) if takes_lock(receiver) => {
                        return self.fail(
                            Code::Monitor,
                            span,
                            "this lock is taken before it is committed".to_owned(),
                        );
                    }
                    Some(Intrinsic::Start | Intrinsic::RunTarget) => true,
                    _ if call.member == model.library.run => true,
                    _ if callee.kind == MemberKind::Constructor => false,
                    _ if holds(&holders.locks, receiver) => !model.is_library(call.member),
                    _ if is_overridden => true,
                    _ if model.is_library(call.member) => {
                        callee.contract.is_none() && model.library.intrinsic(call.member).is_none()
                    }
                    _ if !is_object(receiver)
                        || !matches!(callee.body, Body::Code(_))
                        || callee.has_errors() =>
                    {
                        true
                    }
                    _ => {
                        let was_lent = self.is_monitor_lent;
                        self.is_monitor_lent |= is_constructor
                            && callee.is_synchronized
                            && self.may_take_early(holders.member, receiver);
                        self.follow(call.member, span, state);
                        self.is_monitor_lent = was_lent;
                        return;
                    }
                }
            }
            CommandKind::Unknown(_, call)
                if call
                    .receiver
                    .as_ref()
                    .is_some_and(|receiver| is_sensitive(receiver) && !is_object(receiver)) =>
            {
                true
            }
            _ => hands_over(command, &is_sensitive),
        };
        if escapes {
            self.fail(
                Code::Escape,
                span,
                format!("the object under construction may reach other code here, before {reason}"),
            );
        }
    }

    /// Whether this is surely a lock that the prover lets a constructor take before it is committed.
    fn may_take_early(&self, member: &Member, lock: &Atom) -> bool {
        let (definitions, is_constructor) = (
            Definitions::new(member),
            member.kind == MemberKind::Constructor,
        );
        let is_guard = |source: &Result<&Command, Var>| {
            matches!(source.map(|command| &command.kind), Ok(CommandKind::Get(_, Some(holder), field))
                if self.guards.contains(field) && definitions.is_this(holder))
        };
        !self.model.has_written_invariants
            && match definitions.is_this(lock) {
                true => is_constructor || self.is_monitor_lent,
                false => {
                    is_constructor
                        && lock
                            .var()
                            .is_some_and(|var| definitions.sources(var).iter().all(is_guard))
                }
            }
    }

    /// A call of the object's own method is checked against the unfinished object.
    fn follow(&mut self, id: MemberId, span: Span, state: &Unfinished) {
        if self.visited.iter().any(|(other, before, is_lent)| {
            *other == id && before == state && *is_lent == self.is_monitor_lent
        }) || self.error.is_some()
        {
            return;
        }
        let (callee, exits) = (
            &self.model.program[id],
            std::mem::take(&mut self.pending_exits),
        );
        self.visited.push((id, state.clone(), self.is_monitor_lent));
        self.block(&self.holders(callee), callee.code(), Some(state.clone()));
        self.pending_exits = exits;
        if let Some(error) = &mut self.error {
            let inner = std::mem::replace(&mut error.span, span);
            error.related.insert(
                0,
                crate::diagnostic::Related {
                    span: inner,
                    message: format!("in `{}`", callee.name),
                },
            );
        }
    }

    /// Whether an inner object's constructor may get at what it has captured.
    fn uses_captures(&self, id: MemberId) -> bool {
        let (model, member) = (self.model, &self.model.program[id]);
        let own = model.aliases(member, &[Var::THIS], &|_, _| false);
        let mut does = member.has_errors();
        each_command(member.code(), &mut |command| {
            does |= hands_over(command, &|atom| holds(&own, atom));
            does |= match &command.kind {
                CommandKind::Get(_, _, field) => matches!(
                    model.program[*field].kind,
                    FieldKind::Outer | FieldKind::Captured
                ),
                CommandKind::Call(_, call)
                    if model.program[call.member].kind == MemberKind::Constructor =>
                {
                    call.member != id && self.uses_captures(call.member)
                }
                _ => command
                    .invocation()
                    .is_some_and(|call| call.operands().any(|atom| holds(&own, atom))),
            };
        });
        does
    }
}
