//! Nothing that a static initialiser runs may read one of its class's static final fields before
//! that is set, or take one of the class's locks. All that the prover knows of either rests on this.
//!
//! An initialiser runs at its class's first use, which may be anywhere. So it can run the
//! initialisers of other classes, and call the objects that were made before it began.

use super::Callbacks;
use super::model::{Model, Trigger};
use super::reachable::Reach;
use super::unfinished::{Unfinished, each_step};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::facts::{Definitions, Origin, hands_over};
use crate::ir::{
    Atom, Command, CommandKind, Constant, Expr, ExprKind, FieldId, Member, MemberId, MemberKind,
    Node, Type, each_command,
};

pub fn check(model: &Model, id: MemberId, callbacks: Callbacks) -> Option<Diagnostic> {
    let (program, member) = (model.program, &model.program[id]);
    if member.kind != MemberKind::StaticInitializer || member.is_trusted {
        return None;
    }
    let rules = Rules::new(model, member);
    let start = Unfinished::new(model, member);
    let mut reach = Reach::new(model, id, rules.is_written, callbacks);
    if !rules.forbid_anything(&start) {
        return None;
    }
    // Its superclasses are initialised first, while none of its own fields is set.
    reach.follow(Trigger::Initialises(member.class));
    let mut error = rules.search(&mut reach, &start).map(|fault| {
        let name = model.simple_name(member.class);
        let message = format!(
            "a first use of `{name}` runs the initialisers of its supertypes before its own"
        );
        fault
            .error(fault.span)
            .with_related(program[member.class].span, message)
    });
    let definitions = Definitions::new(member);
    let mut last = start.unready.clone();
    each_step(model, member, start, &mut |command, state| {
        if error.is_some() || !rules.forbid_anything(state) {
            return;
        }
        if state.unready != last {
            // What was harmless in one branch need not be so in the next, where less is set.
            if state
                .unready
                .iter()
                .any(|field| last.binary_search(field).is_err())
            {
                reach.forget_visits();
            }
            last.clone_from(&state.unready);
        }
        if let Some(fault) = rules.fault(member, command, state) {
            error = Some(fault.error(command.span));
            return;
        }
        model.triggers_of_command(&definitions, command, &mut |trigger| reach.follow(trigger));
        error = rules.search(&mut reach, state).map(|fault| {
            fault
                .error(command.span)
                .with_related(fault.span, "reached here")
        });
    });
    error
}

struct Fault {
    code: Code,
    span: Span,
    message: String,
    /// The members that lead to it.
    path: Vec<String>,
}

impl Fault {
    fn error(&self, span: Span) -> Diagnostic {
        let mut error = Diagnostic::error(self.code, span, self.message.clone());
        if !self.path.is_empty() {
            error
                .notes
                .push(format!("it may run `{}`", self.path.join("`, then `")));
        }
        error.with_help(
            "reorder the static fields and blocks, or break the cycle between the classes",
        )
    }
}

/// What code may not do while one class is being initialised.
struct Rules<'a> {
    model: &'a Model<'a>,
    initialiser: &'a Member,
    /// The class's monitor has an invariant.
    has_invariant: bool,
    /// The static lock fields that have one, and the fields that hold those locks or views of them.
    lock_fields: Vec<FieldId>,
    /// The initialiser's variables that do.
    lock_variables: Vec<bool>,
    /// One of these invariants is written, and so may hold more than static fields. Another thread
    /// has to wait for those, but not for the rest.
    is_written: bool,
}

impl<'a> Rules<'a> {
    fn new(model: &'a Model<'a>, initialiser: &'a Member) -> Self {
        let program = model.program;
        let mut rules = Rules {
            model,
            initialiser,
            has_invariant: false,
            lock_fields: Vec::new(),
            lock_variables: Vec::new(),
            is_written: false,
        };
        for &id in &program[initialiser.class].members {
            match program[id].kind {
                MemberKind::Guards(field) if program[field].is_static => {
                    rules.lock_fields.push(field)
                }
                MemberKind::ClassInvariant => rules.has_invariant = true,
                _ => continue,
            }
            rules.is_written |= !program[id].is_implicit;
        }
        if !rules.lock_fields.is_empty() {
            rules.find_lock_aliases();
        }
        rules
    }

    fn find_lock_aliases(&mut self) {
        let (model, member) = (self.model, self.initialiser);
        let definitions = Definitions::new(member);
        let mut seeds = Vec::new();
        each_command(member.code(), &mut |command| {
            if let CommandKind::Set(None, field, Atom::Var(value)) = &command.kind
                && self.lock_fields.contains(field)
            {
                for source in definitions.sources(*value).into_iter().flatten() {
                    source.targets(&mut |var| seeds.push(var));
                }
            }
        });
        loop {
            self.lock_variables =
                model.aliases(member, &seeds, &|command, locks| match &command.kind {
                    CommandKind::Get(_, None, field) => self.lock_fields.contains(field),
                    CommandKind::Call(Some(result), call) => {
                        let receiver = call.receiver.as_ref().and_then(Atom::var);
                        receiver.is_some_and(|var| locks[var.0 as usize])
                            && !model.is_leaf(member.type_of(*result))
                    }
                    _ => false,
                });
            let count = self.lock_fields.len();
            each_command(member.code(), &mut |command| {
                if let CommandKind::Set(None, field, value) = &command.kind
                    && self.is_lock(value)
                    && !self.lock_fields.contains(field)
                {
                    self.lock_fields.push(*field);
                }
            });
            if self.lock_fields.len() == count {
                return;
            }
        }
    }

    fn is_lock(&self, atom: &Atom) -> bool {
        atom.var()
            .is_some_and(|var| self.lock_variables.get(var.0 as usize) == Some(&true))
    }

    fn forbid_anything(&self, state: &Unfinished) -> bool {
        self.has_invariant || !self.lock_fields.is_empty() || !state.unready.is_empty()
    }

    /// The first fault in the members that have been reached and not yet looked at.
    fn search(&self, reach: &mut Reach, state: &Unfinished) -> Option<Fault> {
        let class = self.initialiser.class;
        while let Some(id) = reach.next() {
            let is_suspect = |trigger: &Trigger| {
                *trigger == Trigger::Reads(class)
                    || (*trigger == Trigger::Locks && self.has_invariant)
            };
            if !self.model.triggers(id).iter().any(is_suspect) {
                continue;
            }
            let (member, mut found) = (&self.model.program[id], None);
            member.walk_declaration(&mut |node| {
                found = found.take().or_else(|| self.ghost_read(node, state))
            });
            each_command(member.code(), &mut |command| {
                found = found.take().or_else(|| self.fault(member, command, state))
            });
            if let Some(fault) = found {
                let path = reach.path_to(id).into_iter();
                let path = path
                    .map(|id| {
                        let member = &self.model.program[id];
                        format!("{}.{}", self.model.simple_name(member.class), member.name)
                    })
                    .collect();
                return Some(Fault { path, ..fault });
            }
        }
        None
    }

    fn early_read(&self, field: FieldId, span: Span) -> Fault {
        let name = &self.model.program[field].name;
        let message = format!("`{name}` may be read before the static initialiser has set it");
        Fault {
            code: Code::Escape,
            span,
            message,
            path: Vec::new(),
        }
    }

    fn ghost_read(&self, node: Node, state: &Unfinished) -> Option<Fault> {
        match node {
            Node::Expr(Expr {
                kind: ExprKind::Field(None, field),
                span,
            }) if state.unset.contains(field) => Some(self.early_read(*field, *span)),
            _ => None,
        }
    }

    fn fault(&self, member: &Member, command: &Command, state: &Unfinished) -> Option<Fault> {
        let mut found = None;
        for root in command.specifications() {
            root.walk(&mut |node| found = found.take().or_else(|| self.ghost_read(node, state)));
        }
        let is_own = std::ptr::eq(member, self.initialiser);
        let forbidden = if is_own { &state.unset } else { &state.unready };
        let may_lock = match &command.kind {
            CommandKind::Get(_, None, field) if forbidden.contains(field) => {
                return Some(self.early_read(*field, command.span));
            }
            CommandKind::Lock(lock) if self.has_invariant && self.may_be_class(member, lock) => {
                true
            }
            // Only the initialiser's own use of a lock is followed.
            CommandKind::Get(_, None, field) if !is_own => self.lock_fields.contains(field),
            _ => is_own && self.takes_or_loses_lock(command),
        };
        let message = "a static initialiser may take its class's lock, whose invariant it has not yet established";
        found.or(may_lock.then(|| Fault {
            code: Code::Monitor,
            span: command.span,
            message: message.to_owned(),
            path: Vec::new(),
        }))
    }

    /// Whether it does anything with a lock but make a condition or a view, or keep one in a field.
    fn takes_or_loses_lock(&self, command: &Command) -> bool {
        let (model, is_lock) = (self.model, |atom: &Atom| self.is_lock(atom));
        let is_called = command.invocation().is_some_and(|call| {
            let only_derives =
                model.is_library(call.member) && model.intrinsic(call.member).is_none();
            call.arguments.iter().any(is_lock)
                || (call.receiver.iter().any(is_lock) && !only_derives)
        });
        match &command.kind {
            CommandKind::Lock(lock) => is_lock(lock),
            CommandKind::Set(None, field, value) => {
                is_lock(value) && model.program[*field].class != self.initialiser.class
            }
            _ => is_called || hands_over(command, &is_lock),
        }
    }

    /// Any code can name the class object, so a lock may be it unless the text shows otherwise.
    fn may_be_class(&self, member: &Member, lock: &Atom) -> bool {
        let model = self.model;
        let own = Constant::Class(self.initialiser.class);
        let var = match lock {
            Atom::Constant(constant) => return *constant == own,
            Atom::Var(var) => *var,
        };
        let class_type = model.library.class("java.lang.Class").map(Type::Class);
        let is_other_origin = |origin: &Origin| match origin {
            Origin::New(..) => true,
            Origin::Constant(constant) => *constant != own,
            Origin::Factory(..) | Origin::Field(_) => false,
        };
        let is_other = |source: &Result<&Command, _>| match source.map(|command| &command.kind) {
            Ok(CommandKind::New(..) | CommandKind::NewArray(..) | CommandKind::ArrayOf(..)) => true,
            Ok(CommandKind::Copy(_, Atom::Constant(constant))) => *constant != own,
            Ok(CommandKind::Get(_, _, field)) => {
                let origins = model.origins(*field);
                !origins.is_empty() && origins.iter().all(is_other_origin)
            }
            _ => false,
        };
        !class_type.is_some_and(|ty| model.classes.are_disjoint(member.type_of(var), &ty))
            && !Definitions::new(member).sources(var).iter().all(is_other)
    }
}
