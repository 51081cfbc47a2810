//! A static initialiser must not reach a static final field before it is set, nor its class's
//! locks, through calls or through the initialisers of other classes.

use rustc_hash::FxHashSet;

use super::model::{Definitions, Model};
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
    members: FxHashSet<MemberId>,
    initialised: FxHashSet<ClassId>,
    /// A virtual call only reaches the classes that something reached has made an object of.
    instantiated: FxHashSet<ClassId>,
    virtual_calls: FxHashSet<MemberId>,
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
        members: FxHashSet::from_iter([id]),
        initialised: model
            .classes
            .ancestors(member.class)
            .iter()
            .copied()
            .collect(),
        instantiated: FxHashSet::default(),
        virtual_calls: FxHashSet::default(),
        pending: Vec::new(),
    };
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
        let mut found = self.visit(initialiser, start);
        while let (None, Some(id)) = (&found, self.pending.pop()) {
            let member = &self.model.program[id];
            each_command(member.code(), &mut |command| {
                found = found.take().or_else(|| self.visit(member, command))
            });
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

    fn enter(&mut self, id: MemberId) {
        if self.members.insert(id) {
            self.pending.push(id);
        }
    }

    fn initialise(&mut self, class: ClassId) {
        let program = self.model.program;
        for &class in self.model.classes.ancestors(class) {
            if self.initialised.insert(class) {
                let initialisers = program[class]
                    .members
                    .iter()
                    .filter(|&&id| program[id].kind == MemberKind::StaticInitializer);
                initialisers.for_each(|&id| self.enter(id));
            }
        }
    }

    fn instantiate(&mut self, class: ClassId) {
        let (model, program) = (self.model, self.model.program);
        self.initialise(class);
        for &class in model.classes.ancestors(class) {
            if self.instantiated.insert(class) {
                for &id in &program[class].members {
                    let is_called = |overridden: &MemberId| self.virtual_calls.contains(overridden);
                    if program[id].overrides.iter().any(is_called) {
                        self.enter(id);
                    }
                }
            }
        }
    }

    fn call_virtually(&mut self, id: MemberId) {
        if self.virtual_calls.insert(id) {
            for &(class, overrider) in self.model.overriders(id) {
                if self.instantiated.contains(&class) {
                    self.enter(overrider);
                }
            }
        }
    }

    fn visit(&mut self, member: &'a Member, command: &'a Command) -> Option<(Code, Span, String)> {
        let (model, program, span) = (self.model, self.model.program, command.span);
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
            CommandKind::Get(_, None, field) | CommandKind::Set(None, field, _) => {
                self.initialise(program[*field].class)
            }
            CommandKind::Lock(lock) if self.has_invariant && self.may_be_class(member, lock) => {
                return early_lock();
            }
            CommandKind::New(_, new) => self.instantiate(new.class),
            _ => {}
        }
        let call = command.invocation()?;
        let callee = &program[call.member];
        self.enter(call.member);
        if callee.is_static {
            self.initialise(callee.class);
        } else if !call.is_direct {
            self.call_virtually(call.member);
        }
        for &parameter in &callee.callbacks {
            self.call_virtually(
                model
                    .functional_method(callee.type_of(parameter))
                    .unwrap_or(model.library.to_string),
            );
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
