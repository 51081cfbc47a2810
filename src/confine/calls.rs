//! The steps of a call: which members of the sources it may run, and what unknown code does.

use super::regions::{Edge, Regions};
use super::steps::{Callee, EMPTY, SHARED, STATIC, Slot, Step, Writer, slot_of};
use crate::diagnostic::{Assumption, AssumptionKind};
use crate::facts::Origin;
use crate::ir::Access;
use crate::ir::{
    Atom, Body, ClassId, ClassKind, Command, CommandKind, Invocation, MemberId, Type, Var,
};
use crate::verify::unknown_call;

/// A value that is passed, with what the text shows of its class.
#[derive(Clone)]
pub struct Operand<'a> {
    pub slot: Slot,
    pub ty: &'a Type,
    /// The classes of the objects whose `new` is in sight.
    pub classes: Vec<ClassId>,
    /// It may be some other object too.
    pub is_open: bool,
    /// It may be an operand of the member.
    pub is_passed: bool,
    /// It may be an array or a mutable library object.
    pub has_contents: bool,
    /// It is an array that was filled here with such an object, as for varargs.
    pub holds_contents: bool,
}

impl<'a> Operand<'a> {
    pub fn plain(slot: Slot, ty: &'a Type) -> Self {
        Operand {
            slot,
            ty,
            classes: Vec::new(),
            is_open: true,
            is_passed: false,
            has_contents: false,
            holds_contents: false,
        }
    }
}

impl<'a> Writer<'a> {
    pub fn operand(&self, atom: &Atom) -> Operand<'a> {
        let mut operand = Operand::plain(slot_of(atom), self.type_of(atom));
        (operand.is_open, operand.has_contents) = (false, self.shapes.has_contents(operand.ty));
        if let (Some(var), Type::Array(_)) = (atom.var(), operand.ty) {
            let is_packed =
                |source: Result<&Command, Var>| match source.map(|command| &command.kind) {
                    Ok(CommandKind::ArrayOf(_, _, elements)) => elements
                        .iter()
                        .filter(|it| !matches!(self.type_of(it), Type::Array(_)))
                        .any(|it| self.operand(it).has_contents),
                    _ => false,
                };
            operand.holds_contents = self.definitions.sources(var).into_iter().any(is_packed);
        }
        let Some(var) = atom
            .var()
            .filter(|_| matches!(operand.ty, Type::Class(_) | Type::Unknown))
        else {
            return operand;
        };
        for source in self.definitions.sources(var) {
            let mut note = |var: Var| {
                operand.has_contents |= self.shapes.has_contents(self.member.type_of(var))
            };
            match source {
                Ok(command) => command.targets(&mut note),
                Err(root) => note(root),
            }
            let class_of = |origin: &Origin| match *origin {
                Origin::New(Type::Class(class), _) => Some(class),
                _ => None,
            };
            let classes: Option<Vec<ClassId>> = match source.map(|command| &command.kind) {
                Ok(CommandKind::New(_, new)) => Some(vec![new.class]),
                Ok(CommandKind::Get(_, _, field)) => {
                    self.model.origins(*field).iter().map(class_of).collect()
                }
                _ => None,
            };
            operand.is_passed |= source.is_err();
            operand.is_open |= classes.as_ref().is_none_or(Vec::is_empty);
            operand.classes.extend(classes.into_iter().flatten());
        }
        operand
    }

    fn operands(&self, receiver: Operand<'a>, call: &Invocation<Atom>) -> Vec<Operand<'a>> {
        let arguments = call.arguments.iter().map(|atom| self.operand(atom));
        [receiver].into_iter().chain(arguments).collect()
    }

    pub fn construct(&mut self, object: Slot, call: &'a Invocation<Atom>) {
        let ty = self.model.program[call.member].type_of(Var::THIS);
        let operands = self.operands(Operand::plain(object, ty), call);
        self.answer_for_arguments(call, &operands);
        self.run(call.member, EMPTY, &operands);
    }

    pub fn call(&mut self, target: Slot, call: &'a Invocation<Atom>) {
        let receiver = call
            .receiver
            .as_ref()
            .filter(|_| !self.model.program[call.member].is_static);
        let own = receiver.map_or(Operand::plain(EMPTY, &Type::Bool), |receiver| {
            self.operand(receiver)
        });
        let operands = self.operands(own, call);
        self.answer_for_arguments(call, &operands);
        match receiver.filter(|_| !call.is_direct) {
            Some(_) => self.dispatch(call.member, target, &operands),
            None => self.run(call.member, target, &operands),
        }
    }

    /// What the callee does to an argument whose class only this member knows.
    fn answer_for_arguments(&mut self, call: &Invocation<Atom>, operands: &[Operand<'a>]) {
        let model = self.model;
        for (position, operand) in operands[1..]
            .iter()
            .enumerate()
            .filter(|_| !model.is_library(call.member))
        {
            let fate = model.fate(call.member, position, !call.is_direct);
            if operand.has_contents {
                let access = if fate.is_iterated {
                    fate.access.max(Access::Read)
                } else {
                    fate.access
                };
                self.access(operand, access, EMPTY);
            }
            fate.roles
                .iter()
                .for_each(|&role| self.hand_to_library(operand, role));
        }
    }

    /// A virtual call.
    pub fn dispatch(&mut self, member: MemberId, target: Slot, operands: &[Operand<'a>]) {
        let (model, receiver) = (self.model, &operands[0]);
        let class = match *receiver.ty {
            Type::Class(class) => class,
            _ => model.library.object,
        };
        // A literal or an array has no `new` in sight either.
        let is_open = receiver.is_open || receiver.classes.is_empty();
        let declared = is_open.then_some(class);
        let mut certain: Vec<MemberId> = receiver
            .classes
            .iter()
            .chain(&declared)
            .map(|&class| model.implementation(member, class))
            .collect();
        // A class may meet an interface of the sources with a method that it inherits from a library.
        let inherited = model
            .overriders(member)
            .iter()
            .map(|&(_, id)| id)
            .filter(|&id| is_open && model.is_library(id) && !model.is_library(member));
        certain.extend(inherited);
        certain.sort_unstable();
        certain.dedup();
        // A written contract binds the caller whichever override runs.
        let written = model.program[member]
            .contract
            .as_ref()
            .filter(|_| !model.is_library(member));
        self.body.is_beyond |=
            written.is_some_and(|contract| !contract.requires.is_literally(true));
        let may_run = |&(owner, id): &(ClassId, MemberId)| {
            let mut heirs = model.classes.family(owner);
            !model.program[id].is_abstract
                && heirs.any(|heir| model.classes.is_subtype(heir, class))
        };
        for id in certain {
            // With no implementation for this receiver, it is an unknown call.
            let is_closed = model.program[id].is_abstract
                && !model.is_library(id)
                && model.overriders(member).iter().any(may_run);
            if !is_closed {
                self.run(id, target, operands);
            }
        }
        if is_open
            && model
                .overriders(member)
                .iter()
                .any(|&(_, id)| !model.is_library(id))
        {
            let is_passed = receiver.is_passed;
            self.enter(
                Callee::Any {
                    member,
                    class,
                    is_passed,
                },
                target,
                operands,
            );
        }
    }

    fn enter(&mut self, callee: Callee, result: Slot, operands: &[Operand]) {
        let site = self.new_site();
        self.step(Step::Call {
            callee,
            operands: operands.iter().map(|operand| operand.slot).collect(),
            result,
            site,
        });
    }

    /// A call of exactly this member.
    pub fn run(&mut self, id: MemberId, target: Slot, operands: &[Operand<'a>]) {
        let callee = &self.model.program[id];
        self.body.is_beyond |= callee.is_broken;
        match (&callee.body, &callee.contract) {
            _ if id == self.model.library.run => {
                self.unknown(&callee.signature, target, None, operands, true)
            }
            _ if self.model.intrinsic(id).is_some() => self.intrinsic(id, target, operands),
            _ if self.model.behaviour(id).is_some() => self
                .model
                .behaviour(id)
                .into_iter()
                .for_each(|it| self.library_call(id, it, target, operands)),
            (Body::Code(_), _) if !self.model.is_library(id) => {
                self.enter(Callee::One(id), target, operands)
            }
            (_, Some(contract)) if callee.is_implicit && contract.requires.is_literally(true) => {
                self.copy(target, SHARED)
            }
            _ => self.hand_over_all(target, operands),
        }
    }

    /// A call that may do anything with its operands.
    pub fn hand_over_all(&mut self, target: Slot, operands: &[Operand]) {
        self.body.is_beyond = true;
        self.copy(target, SHARED);
        for operand in operands {
            self.expose(operand.slot);
            self.step(Step::Store(operand.slot, Edge::Any, SHARED));
        }
    }

    /// Library or unknown code may run the operand's task or function on any thread.
    pub fn hand_to_library(&mut self, operand: &Operand, role: ClassId) {
        let model = self.model;
        let declared = match *operand.ty {
            Type::Class(class) if operand.is_open && class != model.library.object => Some(class),
            _ => None,
        };
        let is_own = |&class: &ClassId| {
            !model.is_library_class(class) && model.program[class].kind != ClassKind::Lambda
        };
        let heirs = declared
            .into_iter()
            .flat_map(|class| model.classes.family(class));
        for class in heirs.chain(operand.classes.iter().copied()).filter(is_own) {
            self.body.tasks.extend(model.callbacks_of(class, role));
        }
    }

    /// The operand goes into a collection, from which an executor may take it as a task.
    pub fn collect(&mut self, operand: &Operand) {
        if matches!(*operand.ty, Type::Class(class) if self.model.is_batched_task(class)) {
            self.expose(operand.slot);
            self.expose(STATIC);
            self.hand_to_library(operand, self.model.library.object);
        }
    }

    pub fn admit_unknown(&mut self, name: &str) {
        self.admit(vec![unknown_call(name)]);
    }

    pub fn admit(&mut self, messages: Vec<String>) {
        self.body.is_beyond |= self.model.options.rejects_unknown_calls;
        let (span, kind) = (self.span, AssumptionKind::UnknownCall);
        self.body
            .assumptions
            .extend(messages.into_iter().map(|message| Assumption {
                span,
                kind,
                message,
            }));
    }

    /// Code with neither source nor spec. If it is a `new`, `made` is the object's type.
    pub fn unknown(
        &mut self,
        name: &str,
        target: Slot,
        made: Option<&Type>,
        operands: &[Operand],
        has_receiver: bool,
    ) {
        self.admit_unknown(name);
        // It touches nothing else, so what it stores in an operand comes from the operands or their code.
        let is_code = |operand: &Operand| {
            !operand.has_contents
                && matches!(*operand.ty, Type::Class(class) if self.model.is_closure(class) || self.model.program[class].kind == ClassKind::Interface)
        };
        let reach = self.constant(Regions::SHARED.when(operands.iter().any(is_code)));
        if operands.iter().any(|operand| operand.has_contents) {
            operands
                .iter()
                .for_each(|operand| self.copy(reach, operand.slot));
            self.step(Step::Load(reach, reach, Edge::Any));
        }
        for (position, operand) in operands.iter().enumerate() {
            if !(has_receiver && position == 0) {
                self.hand_to_library(operand, self.model.role_of(operand.ty));
            }
            if operand.has_contents {
                self.access(operand, Access::Write, reach);
            }
        }
        match made.filter(|ty| self.shapes.has_contents(ty)) {
            Some(_) => {
                let object = self.new_object();
                self.step(Step::Store(object, Edge::Any, SHARED));
                self.copy(target, object);
            }
            None => self.copy(target, SHARED),
        }
    }
}
