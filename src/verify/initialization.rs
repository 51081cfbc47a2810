//! A static initialiser must not reach a static final field before it is set, nor its class's
//! locks, through calls or through the initialisers of other classes.

use fixedbitset::FixedBitSet;

use super::model::{Definitions, Model, Trigger};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{
    Atom, ClassId, Command, CommandKind, Constant, FieldId, FieldKind, Member, MemberId,
    MemberKind, each_command,
};

struct Reach<'a> {
    model: &'a Model<'a>,
    class: ClassId,
    unset: Vec<FieldId>,
    /// The static lock fields that have an invariant, and whether the class's monitor has one.
    guards: Vec<FieldId>,
    has_invariant: bool,
    members: FixedBitSet,
    initialised: FixedBitSet,
    /// A virtual call only reaches the classes that something reached has made an object of.
    instantiated: FixedBitSet,
    virtual_calls: FixedBitSet,
    pending: Vec<MemberId>,
}

pub fn check(model: &Model, id: MemberId) -> Option<Diagnostic> {
    let (program, member) = (model.program, &model.program[id]);
    if member.kind != MemberKind::StaticInitializer || member.is_trusted {
        return None;
    }
    let class = &program[member.class];
    let kinds = || class.members.iter().map(|&id| program[id].kind);
    let is_late = |&field: &FieldId| {
        program[field].is_static
            && matches!(
                program[field].kind,
                FieldKind::Final | FieldKind::EnumConstant { .. }
            )
    };
    let guards = kinds().filter_map(|kind| {
        if let MemberKind::Guards(field) = kind {
            Some(field)
        } else {
            None
        }
    });
    let mut reach = Reach {
        model,
        class: member.class,
        unset: class.fields.iter().copied().filter(is_late).collect(),
        guards: guards.filter(|&field| program[field].is_static).collect(),
        has_invariant: kinds().any(|kind| kind == MemberKind::ClassInvariant),
        members: FixedBitSet::with_capacity(program.members.len()),
        initialised: FixedBitSet::with_capacity(program.classes.len()),
        instantiated: FixedBitSet::with_capacity(program.classes.len()),
        virtual_calls: FixedBitSet::with_capacity(program.members.len()),
        pending: Vec::new(),
    };
    reach.members.insert(id.0 as usize);
    let ancestors = model.classes.ancestors(member.class).iter();
    reach
        .initialised
        .extend(ancestors.map(|class| class.0 as usize));
    let mut assignments: Vec<FieldId> = Vec::new();
    each_command(member.code(), &mut |command| {
        assignments.extend(assigned(command))
    });
    let mut error = None;
    each_command(member.code(), &mut |command| {
        if error.is_none()
            && (reach.has_invariant || !reach.guards.is_empty() || !reach.unset.is_empty())
        {
            error = reach.explore(member, command);
        }
        if let Some(field) = assigned(command) {
            // It counts as set after the last place that sets it.
            assignments.remove(0);
            reach.unset.retain(|&unset| {
                unset != field || assignments.contains(&field) || model.is_ready_last(field)
            });
        }
    });
    error
}

fn assigned(command: &Command) -> Option<FieldId> {
    if let CommandKind::Set(None, field, _) = command.kind {
        Some(field)
    } else {
        None
    }
}

impl<'a> Reach<'a> {
    fn explore(&mut self, initialiser: &'a Member, start: &'a Command) -> Option<Diagnostic> {
        let model = self.model;
        let mut found = self.fault(initialiser, start);
        model.triggers_of_command(start, &mut |trigger| self.follow(trigger));
        while let (None, Some(id)) = (&found, self.pending.pop()) {
            let mut is_suspect = false;
            for &trigger in model.triggers(id) {
                self.follow(trigger);
                is_suspect |= trigger == Trigger::Field(self.class)
                    || (trigger == Trigger::Locks && self.has_invariant);
            }
            if is_suspect {
                let member = &model.program[id];
                each_command(member.code(), &mut |command| {
                    found = found.take().or_else(|| self.fault(member, command))
                });
            }
        }
        let (code, span, message) = found?;
        let error = Diagnostic::error(code, start.span, message).with_help(
            "reorder the static fields and blocks, or break the cycle between the classes",
        );
        Some(if span == start.span {
            error
        } else {
            error.with_related(span, "reached here")
        })
    }

    fn follow(&mut self, trigger: Trigger) {
        match trigger {
            Trigger::Field(class) | Trigger::Initialises(class) => self.initialise(class),
            Trigger::Instantiates(class) => self.instantiate(class),
            Trigger::Runs(id) => self.enter(id),
            Trigger::RunsOverride(id) => self.call_virtually(id),
            Trigger::Locks => {}
        }
    }

    fn enter(&mut self, id: MemberId) {
        if !self.members.put(id.0 as usize) {
            self.pending.push(id);
        }
    }

    fn initialise(&mut self, class: ClassId) {
        if self.initialised.contains(class.0 as usize) {
            return;
        }
        let program = self.model.program;
        for &class in self.model.classes.ancestors(class) {
            if !self.initialised.put(class.0 as usize) {
                let initialisers = program[class]
                    .members
                    .iter()
                    .filter(|&&id| program[id].kind == MemberKind::StaticInitializer);
                initialisers.for_each(|&id| self.enter(id));
            }
        }
    }

    fn instantiate(&mut self, class: ClassId) {
        if self.instantiated.contains(class.0 as usize) {
            return;
        }
        let (model, program) = (self.model, self.model.program);
        self.initialise(class);
        for &class in model.classes.ancestors(class) {
            if !self.instantiated.put(class.0 as usize) {
                for &id in &program[class].members {
                    let is_called =
                        |overridden: &MemberId| self.virtual_calls.contains(overridden.0 as usize);
                    if program[id].overrides.iter().any(is_called) {
                        self.enter(id);
                    }
                }
            }
        }
    }

    fn call_virtually(&mut self, id: MemberId) {
        if !self.virtual_calls.put(id.0 as usize) {
            for &(class, overrider) in self.model.overriders(id) {
                if self.instantiated.contains(class.0 as usize) {
                    self.enter(overrider);
                }
            }
        }
    }

    fn fault(&self, member: &Member, command: &Command) -> Option<(Code, Span, String)> {
        let (program, span) = (self.model.program, command.span);
        let early_lock = || {
            Some((Code::Monitor, span, "a static initialiser may take its class's lock, whose invariant it has not yet established".to_owned()))
        };
        match &command.kind {
            CommandKind::Get(_, None, field)
                if self.unset.contains(field)
                    && (member.kind != MemberKind::StaticInitializer
                        || member.class != self.class
                        || !is_set_earlier(member, *field, span)) =>
            {
                return Some((
                    Code::Escape,
                    span,
                    format!(
                        "`{}` may be read before the static initialiser has set it",
                        program[*field].name
                    ),
                ));
            }
            CommandKind::Get(result, None, field)
                if self.guards.contains(field) && self.is_locked_or_lost(member, *result) =>
            {
                return early_lock();
            }
            CommandKind::Lock(lock) if self.has_invariant && self.may_be_class(member, lock) => {
                return early_lock();
            }
            _ => {}
        }
        None
    }

    fn may_be_class(&self, member: &Member, lock: &Atom) -> bool {
        let own = Atom::Constant(Constant::Class(self.class));
        let Some(var) = lock.var() else {
            return *lock == own;
        };
        let is_class_typed = matches!(*member.type_of(var), crate::ir::Type::Class(class) if self.model.program[class].name == "java.lang.Class");
        is_class_typed
            || Definitions::new(member)
                .sources(var)
                .iter()
                .flatten()
                .any(|source| matches!(&source.kind, CommandKind::Copy(_, atom) if *atom == own))
    }

    /// Whether the lock is used for anything but making a condition or a view to keep in a field.
    fn is_locked_or_lost(&self, member: &Member, lock: crate::ir::Var) -> bool {
        let aliases = self.model.aliases(member, &[lock], &|command, aliases| {
            command
                .invocation()
                .and_then(|call| call.receiver.as_ref()?.var())
                .is_some_and(|var| aliases[var.0 as usize])
        });
        let holds = |atom: &Atom| atom.var().is_some_and(|var| aliases[var.0 as usize]);
        let mut is_used = member.kind != MemberKind::StaticInitializer;
        each_command(member.code(), &mut |command| {
            is_used |= matches!(&command.kind, CommandKind::Lock(atom) if holds(atom));
            is_used |= command.invocation().is_some_and(|call| {
                call.arguments.iter().any(holds)
                    || (call.receiver.as_ref().is_some_and(holds)
                        && self.model.library.intrinsic(call.member).is_some())
            });
        });
        is_used
    }
}

/// Whether the member sets the field, in its text, before this read.
pub fn is_set_earlier(initialiser: &Member, field: FieldId, read: Span) -> bool {
    let (mut is_set, mut is_read) = (false, false);
    each_command(initialiser.code(), &mut |command| {
        is_read |= command.span == read && matches!(command.kind, CommandKind::Get(..));
        is_set |= !is_read && matches!(command.kind, CommandKind::Set(_, own, _) if own == field);
    });
    is_set
}
