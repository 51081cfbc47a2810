//! A body as a set of steps over regions. Their order does not matter.

use super::regions::{Edge, Regions};
use super::shapes::{Link, Shapes};
use crate::diagnostic::{Assumption, Span};
use crate::facts::{Definitions, hands_over};
use crate::ir::Returned;
use crate::ir::{
    Allocation, Atom, ClassId, Command, CommandKind, FieldId, FieldKind, IntegerMode, Member,
    MemberId, MemberKind, Op, Type, Var, each_command,
};
use crate::verify::Model;

/// A variable of the member, or a temporary after those.
pub type Slot = usize;

/// Holds no object.
pub const EMPTY: Slot = 0;
pub const SHARED: Slot = 1;
pub const STATIC: Slot = 2;
pub const RESULT: Slot = 3;
const FIRST_VARIABLE: Slot = 4;

/// What a call may run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Callee {
    One(MemberId),
    /// Any override in the sources that an object of the class may have.
    Any {
        member: MemberId,
        class: ClassId,
        /// The receiver was not read from the heap, so it may be a lambda with needs.
        is_passed: bool,
    },
}

/// Something whose contents turn out to be shared only once other members have been looked at.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Holder {
    /// A method of this class that a wide call or the library may reach hands out shared objects.
    Class(ClassId),
    /// Some member sets this field to a shared object, or its static initialiser leaves one behind it.
    Field(FieldId),
}

pub enum Step {
    /// Target, source.
    Copy(Slot, Slot),
    /// Target, holder.
    Load(Slot, Slot, Edge),
    /// Target, holder: all that the holder reaches.
    Reach(Slot, Slot),
    /// Holder, value.
    Store(Slot, Edge, Slot),
    Read(Slot),
    Write(Slot),
    /// The object goes to something that keeps its permissions.
    Give(Slot),
    /// The slot gains what is known against the holder.
    Taint(Slot, Holder),
    Call {
        callee: Callee,
        operands: Vec<Slot>,
        result: Slot,
        site: Regions,
    },
}

/// What becomes of a lambda or an anonymous object in the member that makes it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fate {
    /// Only this member runs it, itself or through the library.
    Local,
    /// It goes to methods of the sources that do not keep it.
    Passed,
    /// It may run on any thread.
    Loose,
}

#[derive(Default)]
pub struct Body {
    pub steps: Vec<Step>,
    /// By slot: the regions that it starts with, and whether it can gain others.
    pub slots: Vec<(Regions, bool)>,
    /// It does something that only the main prover understands.
    pub is_beyond: bool,
    /// The methods that it lets other threads run.
    pub tasks: Vec<MemberId>,
    pub closures: Vec<(ClassId, Fate)>,
    pub assumptions: Vec<Assumption>,
}

pub struct Writer<'a> {
    pub model: &'a Model<'a>,
    pub shapes: &'a Shapes<'a>,

    pub member: &'a Member,
    pub definitions: Definitions<'a>,
    pub body: Body,
    /// Of the command in hand.
    pub span: Span,
    sites: u32,
    pub is_in_callback: bool,
}

pub fn of(shapes: &Shapes, id: MemberId) -> Body {
    let (model, member) = (shapes.model, &shapes.model.program[id]);
    let fixed = [Regions::NONE, Regions::SHARED, Regions::STATIC].map(|regions| (regions, false));
    let mut writer = Writer {
        model,
        shapes,
        member,
        definitions: Definitions::new(member),
        body: Body {
            slots: fixed.into(),
            ..Body::default()
        },
        span: member.name_span,
        sites: 0,
        is_in_callback: false,
    };
    writer.declare(
        member
            .result
            .map_or(&Type::Bool, |result| member.type_of(result)),
    );
    for variable in &member.variables {
        writer.declare(&variable.ty);
        writer.body.is_beyond |= !variable.arguments.is_empty();
    }
    for (position, var) in member
        .operands()
        .enumerate()
        .skip(usize::from(member.is_static))
    {
        let operand = writer.constant(Regions::operand(position));
        writer.copy(slot(var), operand);
    }
    if matches!(member.body, crate::ir::Body::None) {
        let operands: Vec<_> = member
            .operands()
            .map(|var| writer.operand(&Atom::Var(var)))
            .collect();
        writer.run(id, RESULT, &operands);
        return writer.body;
    }
    writer.body.is_beyond |= member.contract.is_some()
        || member.has_errors()
        || member.guarded_by.is_some()
        || member.integers == IntegerMode::Checked
        || shapes.is_specified(member.class)
        || (member.kind == MemberKind::Constructor && shapes.answers_for_parents(member.class));
    each_command(member.code(), &mut |command| writer.command(command));
    if member.has_errors() || member.is_trusted {
        writer.copy(RESULT, SHARED);
    }
    writer.body
}

fn slot(var: Var) -> Slot {
    FIRST_VARIABLE + var.0 as usize
}

pub fn slot_of(atom: &Atom) -> Slot {
    atom.var().map_or(EMPTY, slot)
}

impl<'a> Writer<'a> {
    fn declare(&mut self, ty: &Type) {
        // Any thread may add to a thread-safe collection, also to one of a class of the sources.
        let is_safe = matches!(*ty, Type::Class(class) if self.shapes.is_safe(class));
        self.body.slots.push(match self.shapes.fixed(ty) {
            Some(regions) => (regions, false),
            None => (Regions::SAFE.when(is_safe), true),
        });
        // Such a variable does not follow its object, so it does not know what the `new` knew.
        if let (&Type::Class(class), Some(Regions::NONE)) = (ty, self.shapes.fixed(ty)) {
            let heirs = self.model.classes.family(class);
            for heir in heirs.filter(|&heir| !self.model.is_library_class(heir)) {
                self.body
                    .steps
                    .push(Step::Taint(self.body.slots.len() - 1, Holder::Class(heir)));
            }
        }
    }

    /// A temporary that starts with these regions.
    pub fn constant(&mut self, regions: Regions) -> Slot {
        self.body.slots.push((regions, true));
        self.body.slots.len() - 1
    }

    pub fn new_site(&mut self) -> Regions {
        self.sites += 1;
        Regions::site(self.sites - 1)
    }

    pub fn new_object(&mut self) -> Slot {
        let site = self.new_site();
        self.constant(site)
    }

    pub fn step(&mut self, step: Step) {
        self.body.steps.push(step);
    }

    pub fn copy(&mut self, target: Slot, source: Slot) {
        if self.body.slots[target].1 && source != EMPTY {
            self.step(Step::Copy(target, source));
        }
    }

    /// The object goes where a lock or another thread may find it.
    pub fn expose(&mut self, object: Slot) {
        self.step(Step::Store(SHARED, Edge::Any, object));
    }

    pub fn type_of(&self, atom: &Atom) -> &'a Type {
        atom.var()
            .map_or(&Type::Bool, |var| self.member.type_of(var))
    }

    fn command(&mut self, command: &'a Command) {
        self.span = command.span;
        let target_of = |target: &Option<Var>| target.map_or(EMPTY, slot);
        match &command.kind {
            CommandKind::Copy(target, value) => self.copy(slot(*target), slot_of(value)),
            CommandKind::Op(target, Op::Cast(_) | Op::Retype(_) | Op::NonNull, operands) => {
                self.copy(slot(*target), slot_of(&operands[0]))
            }
            CommandKind::Op(_, Op::Box(..) | Op::Concat, _) => {}
            CommandKind::Op(target, ..) => self.copy(slot(*target), SHARED),
            CommandKind::Get(target, holder, field) => {
                self.get(slot(*target), holder.as_ref(), *field)
            }
            CommandKind::Set(holder, field, value) => {
                self.set(holder.as_ref(), *field, slot_of(value))
            }
            CommandKind::Load(target, array, _) => {
                self.step(Step::Read(slot_of(array)));
                self.step(Step::Load(slot(*target), slot_of(array), Edge::Element));
            }
            CommandKind::Store(array, _, value) => {
                self.step(Step::Write(slot_of(array)));
                self.collect(&self.operand(value));
                self.put_element(slot_of(array), self.type_of(array), slot_of(value));
            }
            CommandKind::NewArray(target, _, lengths) => {
                let array = self.new_object();
                self.copy(slot(*target), array);
                if lengths.len() > 1 {
                    self.step(Step::Store(array, Edge::Element, array));
                }
            }
            CommandKind::ArrayOf(target, ty, values) => {
                let array = self.new_object();
                self.copy(slot(*target), array);
                for value in values.iter().filter(|value| value.var().is_some()) {
                    self.put_element(array, ty, slot_of(value));
                    self.collect(&self.operand(value));
                }
            }
            CommandKind::New(target, new) => self.allocate(*target, new),
            CommandKind::Call(target, call) => self.call(target_of(target), call),
            CommandKind::Unknown(target, call) => {
                let made = target
                    .filter(|_| call.allocates)
                    .map(|target| self.member.type_of(target));
                let operands = call
                    .receiver
                    .iter()
                    .chain(&call.arguments)
                    .map(|atom| self.operand(atom));
                let operands: Vec<_> = operands.collect();
                self.unknown(
                    &call.name,
                    target_of(target),
                    made,
                    &operands,
                    call.receiver.is_some(),
                );
            }
            CommandKind::Return(value) => value
                .iter()
                .for_each(|value| self.copy(RESULT, slot_of(value))),
            CommandKind::Try(attempt) => {
                for catch in &attempt.catches {
                    self.copy(slot(catch.exception), SHARED);
                }
            }
            CommandKind::Lock(_) | CommandKind::Unlock(_) => self.body.is_beyond = true,
            CommandKind::Ghost(_) | CommandKind::Proof(_) => self.body.is_beyond = true,
            CommandKind::Loop(repeated) => {
                self.body.is_beyond |=
                    !repeated.invariant.is_literally(true) || !repeated.decreases.is_empty()
            }
            CommandKind::If(..)
            | CommandKind::Labelled(..)
            | CommandKind::Exit(_)
            | CommandKind::Throw(_)
            | CommandKind::Assert(..)
            | CommandKind::Initialize(_)
            | CommandKind::Unreachable => {}
        }
    }

    pub fn put_element(&mut self, array: Slot, ty: &Type, value: Slot) {
        if !self.shapes.is_plain_array(ty) {
            self.step(Step::Store(array, Edge::Element, value));
        }
    }

    fn holder(&self, holder: Option<&Atom>, field: FieldId) -> Slot {
        match holder.filter(|_| !self.model.program[field].is_static) {
            Some(holder) => slot_of(holder),
            None => STATIC,
        }
    }

    fn get(&mut self, target: Slot, holder: Option<&Atom>, id: FieldId) {
        let (field, holder) = (&self.model.program[id], self.holder(holder, id));
        if field.kind == FieldKind::Plain {
            self.step(Step::Read(holder));
        }
        let regions = match (self.shapes.link(id), self.shapes.fixed(&field.ty)) {
            (Link::Guarded, _) => {
                self.body.is_beyond = true;
                Regions::SHARED
            }
            (_, Some(regions)) | (Link::Fixed(regions), None) => regions,
            (Link::Open, None) => {
                self.step(Step::Taint(target, Holder::Field(id)));
                return self.step(Step::Load(target, holder, Edge::Field(id)));
            }
        };
        let source = self.constant(regions);
        self.copy(target, source);
    }

    fn set(&mut self, object: Option<&Atom>, id: FieldId, value: Slot) {
        let (field, holder) = (&self.model.program[id], self.holder(object, id));
        let is_initial = field.class == self.member.class
            && match object.filter(|_| !field.is_static) {
                Some(object) => {
                    self.member.kind == MemberKind::Constructor && self.definitions.is_this(object)
                }
                None => self.member.kind == MemberKind::StaticInitializer,
            };
        match field.kind {
            _ if is_initial => {}
            FieldKind::Plain => self.step(Step::Write(holder)),
            FieldKind::Volatile => {}
            _ => self.body.is_beyond = true,
        }
        self.body.is_beyond |=
            field.contents.is_some() || (!is_initial && self.shapes.link(id) == Link::Guarded);
        self.link(holder, id, value);
    }

    fn link(&mut self, holder: Slot, field: FieldId, value: Slot) {
        match self.shapes.link(field) {
            _ if self.shapes.fixed(&self.model.program[field].ty).is_some() => {}
            Link::Open => self.step(Step::Store(holder, Edge::Field(field), value)),
            Link::Fixed(_) | Link::Guarded => self.expose(value),
        }
    }

    fn allocate(&mut self, target: Var, new: &'a Allocation) {
        let (model, class) = (self.model, &self.model.program[new.class]);
        let is_owned = !class.is_library
            || new.constructor.as_ref().is_some_and(|call| {
                model.returned(call.member) != Returned::Unknown || model.is_synchronized(new.class)
            });
        let regions = match (is_owned, self.shapes.is_safe(new.class)) {
            (_, true) if class.is_library => Regions::SAFE,
            (true, is_safe) => self.new_site() | Regions::SAFE.when(is_safe),
            (false, _) => Regions::SHARED,
        };
        let object = self.constant(regions);
        self.step(Step::Taint(object, Holder::Class(new.class)));
        self.copy(slot(target), object);
        for (field, value) in &new.captures {
            self.link(object, *field, slot_of(value));
        }
        self.body.is_beyond |= !new.arguments.is_empty() || self.shapes.is_specified(new.class);
        if model.is_closure(new.class) {
            let fate = self.fate(target, new);
            self.body.closures.push((new.class, fate));
            if fate == Fate::Loose {
                self.body
                    .tasks
                    .extend(model.callbacks_of(new.class, model.library.object));
            }
        }
        if let Some(call) = &new.constructor {
            self.construct(object, call);
        }
    }

    fn fate(&self, closure: Var, new: &Allocation) -> Fate {
        let (model, program) = (self.model, self.model.program);
        let is_alias = model.aliases(self.member, &[closure], &|_, _| false);
        let holds = |atom: &Atom| atom.var().is_some_and(|var| is_alias[var.0 as usize]);
        let mut fate = if new.constructor.is_some() {
            Fate::Passed
        } else {
            Fate::Local
        };
        each_command(self.member.code(), &mut |command| {
            let is_unknown_receiver = matches!(&command.kind, CommandKind::Unknown(_, call) if call.receiver.as_ref().is_some_and(holds));
            if hands_over(command, &holds) || is_unknown_receiver {
                fate = Fate::Loose;
            }
            let Some(call) = command.invocation() else {
                return;
            };
            // An inherited method may keep the object that it is called on.
            if call.receiver.as_ref().is_some_and(holds)
                && program[model.implementation(call.member, new.class)].class != new.class
            {
                fate = Fate::Loose;
            }
            for (position, _) in call
                .arguments
                .iter()
                .enumerate()
                .filter(|(_, it)| holds(it))
            {
                for id in model.implementations(call.member) {
                    fate = fate.max(match model.is_library(id) {
                        true if model.callback(id, position).is_immediate() => Fate::Local,
                        false if !model.fate(id, position, false).escapes => Fate::Passed,
                        _ => Fate::Loose,
                    });
                }
            }
        });
        fate
    }
}
