//! How each field and its contents are used, and under which locks, as far as the text shows.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::operands::OperandUses;
use crate::diagnostic::Span;
use crate::facts::Facts;
use crate::facts::sites;
use crate::facts::{Source, Sources};
use crate::ir::{
    Atom, ClassId, ClassKind, Command, CommandKind, FieldId, FieldKind, Invocation, LockMode,
    MemberId, MemberKind, Root, Route, Var, Visibility,
};

use crate::facts::{Origin, hands_over};
use crate::ir::Intrinsic;
use crate::verify::Model;

/// A lock that may guard a field, named from the field's own object or class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Lock {
    Own,
    Field(FieldId),
    Class(ClassId),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Use {
    Read,
    Write,
    ReadContents,
    WriteContents,
    /// Its object goes where this analysis does not follow.
    Leak,
}

pub struct Access {
    pub kind: Use,
    pub locks: Vec<Lock>,
    pub span: Span,
    pub member: MemberId,
    /// By the constructor or initialiser of the field's own object or class.
    pub is_initial: bool,
}

/// A field's object, the field, the use, the locks held, and where.
type Traced = (Option<Route>, FieldId, Use, Vec<Route>, Span);

/// What one member does, with its own locks by their routes.
#[derive(Default)]
struct Trace {
    accesses: Vec<Traced>,
    /// Calls of helpers, with the route of the callee's `this` or of what it has captured as that.
    calls: Vec<(MemberId, Option<Route>, Vec<Route>)>,
}

struct Tracer<'a> {
    operand_uses: &'a OperandUses,
    sources: Sources<'a>,
    held: Vec<Route>,
    trace: Trace,
}

/// The accesses of each field.
pub fn collect(model: &Model) -> FxHashMap<FieldId, Vec<Access>> {
    let program = model.program;
    let members: Vec<MemberId> = model
        .member_ids()
        .filter(|&id| !program[id].code().is_empty() && !model.is_library(id))
        .collect();
    let operand_uses = OperandUses::default();
    let trace = |&id: &MemberId| {
        let held = program[id]
            .guarded_by
            .iter()
            .filter_map(|lock| super::contracts::route_of(model, lock))
            .collect();
        let mut tracer = Tracer {
            operand_uses: &operand_uses,
            sources: Sources::new(model, &program[id]),
            held,
            trace: Trace::default(),
        };
        tracer.block(program[id].code());
        tracer.trace
    };
    let traces: Vec<Trace> = members.par_iter().map(trace).collect();
    let inherited = inherit_locks(model, &members, &traces);
    let mut found: FxHashMap<FieldId, Vec<Access>> = FxHashMap::default();
    for (&id, trace) in members.iter().zip(traces) {
        let member = &program[id];
        for (owner, field, kind, held, span) in trace.accesses {
            let all = held.iter().chain(inherited.get(&id).into_iter().flatten());
            let mut locks: Vec<Lock> = all
                .filter_map(|lock| relative(model, owner.as_ref()?, field, lock))
                .collect();
            locks.dedup();
            let is_initial = match member.kind {
                MemberKind::Constructor => owner == Some(Route::new(Root::Var(Var::THIS))),
                MemberKind::StaticInitializer => {
                    owner == Some(Route::new(Root::Class(member.class)))
                }
                _ => false,
            };
            found.entry(field).or_default().push(Access {
                kind,
                locks,
                span,
                member: id,
                is_initial,
            });
        }
    }
    found
}

/// The lock as the field's object names it.
pub fn relative(model: &Facts, owner: &Route, field: FieldId, lock: &Route) -> Option<Lock> {
    let (class, is_static) = (model.program[field].class, model.program[field].is_static);
    match lock
        .fields
        .strip_prefix(&owner.fields[..])
        .filter(|_| lock.root == owner.root)?
    {
        [] if is_static => Some(Lock::Class(class)),
        [] => Some(Lock::Own),
        &[lock]
            if model.is_always_new(lock)
                && model.classes.is_subtype(class, model.program[lock].class) =>
        {
            Some(Lock::Field(lock))
        }
        _ => None,
    }
}

/// The locks that some caller of each helper holds, in the helper's own terms.
fn inherit_locks(
    model: &Model,
    members: &[MemberId],
    traces: &[Trace],
) -> FxHashMap<MemberId, Vec<Route>> {
    let mut inherited: FxHashMap<MemberId, Vec<Route>> = FxHashMap::default();
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        for (id, trace) in members.iter().zip(traces) {
            for (callee, receiver, held) in &trace.calls {
                let class = &model.program[model.program[*callee].class];
                let outer = class.fields.iter().filter(|&&field| {
                    class.kind == ClassKind::Lambda && model.program[field].kind == FieldKind::Outer
                });
                let own = Route {
                    root: Root::Var(Var::THIS),
                    fields: outer.take(1).copied().collect(),
                };
                let translate = |lock: &Route| match (lock.root, receiver) {
                    (Root::Class(_), _) => Some(lock.clone()),
                    (root, Some(receiver)) if root == receiver.root => Some(Route {
                        root: own.root,
                        fields: [
                            &own.fields[..],
                            lock.fields.strip_prefix(&receiver.fields[..])?,
                        ]
                        .concat(),
                    }),
                    _ => None,
                };
                let locks: Vec<Route> = held
                    .iter()
                    .chain(inherited.get(id).into_iter().flatten())
                    .filter_map(translate)
                    .collect();
                for lock in locks {
                    let known = inherited.entry(*callee).or_default();
                    if !known.contains(&lock) {
                        known.push(lock);
                        has_grown = true;
                    }
                }
            }
        }
    }
    inherited
}

/// The lock that a view, or a field that holds one, stands for.
pub fn lock_route(sources: &Sources, source: &Source) -> Option<Route> {
    match source {
        Source::View(whole, LockMode::Explicit | LockMode::Shared) => lock_route(sources, whole),
        Source::Route(route) => Some(through_view(sources.facts, route)),
        _ => None,
    }
}

pub fn through_view(model: &Facts, route: &Route) -> Route {
    let mut route = route.clone();
    if let Some(last) = route.fields.last_mut()
        && let [Origin::Factory(_, Some(whole), _)] = model.origins(*last)
        && let Origin::Field(whole) = **whole
    {
        *last = whole;
    }
    route
}

impl<'a> Tracer<'a> {
    fn block(&mut self, block: &'a [Command]) {
        for command in block {
            let held = self.held.clone();
            self.command(command);
            // A lock that is released on a way out of a branch is still held after that branch.
            let is_branch = matches!(command.kind, CommandKind::If(..));
            command.blocks(&mut |inner| {
                self.block(inner);
                if is_branch
                    && matches!(
                        inner.last().map(|last| &last.kind),
                        Some(CommandKind::Return(_) | CommandKind::Throw(_) | CommandKind::Exit(_))
                    )
                {
                    self.held = held.clone();
                }
            });
        }
    }

    fn lock(&mut self, atom: &Atom, takes: bool) {
        let sources = self.sources.of(atom);
        for route in sources
            .iter()
            .filter_map(|source| lock_route(&self.sources, source))
            .collect::<Vec<_>>()
        {
            match self.held.iter().rposition(|held| *held == route) {
                Some(position) if !takes => drop(self.held.remove(position)),
                _ => self.held.extend(takes.then_some(route)),
            }
        }
    }

    fn record(&mut self, source: &Source, kind: Use, span: Span) {
        let held = self.held.clone();
        match source {
            // To use an object is to use the contents of every field on the way to it.
            Source::Route(route) => {
                for (length, &field) in route.fields.iter().enumerate().rev() {
                    let is_last = length + 1 == route.fields.len();
                    let kind = match kind {
                        Use::Read if !is_last => Use::ReadContents,
                        Use::Write if !is_last => Use::WriteContents,
                        _ => kind,
                    };
                    let owner = Route {
                        root: route.root,
                        fields: route.fields[..length].to_vec(),
                    };
                    self.trace
                        .accesses
                        .push((Some(owner), field, kind, held.clone(), span));
                }
            }
            Source::Field(field) => self.trace.accesses.push((None, *field, kind, held, span)),
            _ => {}
        }
    }

    fn touch(&mut self, atom: &Atom, kind: Use, span: Span) {
        if matches!(
            self.sources.type_of(atom),
            crate::ir::Type::Class(_) | crate::ir::Type::Array(_)
        ) {
            self.sources
                .of(atom)
                .iter()
                .for_each(|source| self.record(source, kind, span));
        }
    }

    fn field(&mut self, object: Option<&Atom>, field: FieldId, kind: Use, span: Span) {
        let model = self.sources.facts;
        if model.program[field].kind != FieldKind::Plain && kind == Use::Read {
            return;
        }
        let mut places: Vec<Source> = match object.filter(|_| !model.program[field].is_static) {
            Some(object) => self
                .sources
                .of(object)
                .iter()
                .flat_map(|object| self.sources.step(object, field))
                .collect(),
            None => vec![Source::Route(
                Route::new(Root::Class(model.program[field].class)).then(field),
            )],
        };
        if places.is_empty() {
            places.push(Source::Field(field));
        }
        for place in places {
            // A volatile field needs no lock, so writing one is no use of what lies above it.
            let place = if model.program[field].kind == FieldKind::Volatile {
                Source::Field(field)
            } else {
                place
            };
            self.record(&place, kind, span);
        }
    }

    fn command(&mut self, command: &'a Command) {
        let span = command.span;
        match &command.kind {
            CommandKind::Lock(lock) => self.lock(lock, true),
            CommandKind::Unlock(lock) => self.lock(lock, false),
            CommandKind::Get(_, object, field) => {
                self.field(object.as_ref(), *field, Use::Read, span)
            }
            CommandKind::Set(object, field, _) => {
                self.field(object.as_ref(), *field, Use::Write, span)
            }
            CommandKind::Load(_, array, _) => self.touch(array, Use::ReadContents, span),
            CommandKind::Store(array, ..) => self.touch(array, Use::WriteContents, span),
            CommandKind::Unknown(_, call) => {
                call.receiver
                    .iter()
                    .for_each(|receiver| self.touch(receiver, Use::WriteContents, span));
                call.arguments
                    .iter()
                    .for_each(|argument| self.touch(argument, Use::WriteContents, span));
            }
            _ => {}
        }
        let leaked = std::cell::RefCell::new(Vec::new());
        hands_over(command, &|atom| {
            leaked.borrow_mut().push(atom.clone());
            false
        });
        leaked
            .into_inner()
            .iter()
            .for_each(|atom| self.touch(atom, Use::Leak, span));
        if let Some(call) = command.invocation() {
            self.call(command, call);
        }
    }

    fn call(&mut self, command: &'a Command, call: &'a Invocation<Atom>) {
        let (model, callee) = (self.sources.facts, &self.sources.facts.program[call.member]);
        match (model.intrinsic(call.member), &call.receiver) {
            (Some(Intrinsic::Lock | Intrinsic::TryLock), Some(lock)) => {
                return self.lock(lock, true);
            }
            (Some(Intrinsic::Unlock), Some(lock)) => return self.lock(lock, false),
            _ => {}
        }
        let receiver = call.receiver.iter().map(|receiver| (Var::THIS, receiver));
        for (var, operand) in receiver
            .chain(callee.parameters.iter().copied().zip(&call.arguments))
            .collect::<Vec<_>>()
        {
            let is_from_field = self
                .sources
                .of(operand)
                .iter()
                .any(|source| Sources::last_field(source).is_some());
            let Some(kind) = is_from_field
                .then(|| self.operand_uses.of(model, (call.member, var)))
                .flatten()
            else {
                continue;
            };
            self.touch(operand, kind, command.span);
        }
        let route = |this: &Self, atom: &Atom| match &this.sources.of(atom)[..] {
            [Source::Route(route)] => Some(route.clone()),
            _ => None,
        };
        if callee.visibility == Visibility::Private && !model.is_library(call.member) {
            let receiver = call
                .receiver
                .as_ref()
                .and_then(|receiver| route(self, receiver));
            self.trace
                .calls
                .push((call.member, receiver, self.held.clone()));
        }
        let calls_back = (0..call.arguments.len())
            .any(|position| model.callback(call.member, position).is_immediate());
        for site in sites(&self.sources, command)
            .iter()
            .filter(|site| calls_back && site.member != call.member)
        {
            for source in site
                .receiver
                .iter()
                .flat_map(|lambda| self.sources.of(lambda))
                .collect::<Vec<_>>()
            {
                let Source::New(new) = source else { continue };
                let outer = new
                    .captures
                    .iter()
                    .find(|(field, _)| model.program[*field].kind == FieldKind::Outer);
                self.trace.calls.push((
                    site.member,
                    outer.and_then(|(_, value)| route(self, value)),
                    self.held.clone(),
                ));
            }
        }
    }
}
