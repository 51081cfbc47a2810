//! Calls, returns, allocation and the initialisation of classes.

use super::control::{Cursor, Role};
use super::heap::{Payload, Place, Ref, Value};
use super::machine::{Continuation, Frame, Machine};
use super::outcome::{End, Stepped, Stop};
use super::races::Clock;
use super::scheduler::Wait;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{
    Allocation, Atom, Body, ClassId, ClassKind, Invocation, MemberId, MemberKind, Type, Var,
};
use crate::limit::Limit;

const MAX_FRAMES: Limit = Limit::new(20_000);

pub enum Initialization {
    RunningOn(usize),
    /// With what happened before its end.
    Done(Clock),
}

impl<'p> Machine<'p> {
    /// (Red Call)
    pub(super) fn call(&mut self, target: Option<Var>, call: &Invocation<Atom>) -> Stepped {
        let declared = &self.program[call.member];
        let receiver = match &call.receiver {
            Some(receiver) if !declared.is_static => Some(self.object(receiver)?),
            _ => None,
        };
        let class = match receiver {
            Some(_) if call.is_direct => declared.class,
            Some(object) => (self.heap.class_of(object)).unwrap_or(self.linked.known.object),
            None => {
                self.initialize(declared.class)?;
                declared.class
            }
        };
        let receiver = receiver.map_or(Value::Null, Value::Object);
        self.invoke(class, receiver, call, Continuation::Result(target))
    }

    fn invoke(
        &mut self,
        class: ClassId,
        receiver: Value,
        call: &Invocation<Atom>,
        continuation: Continuation,
    ) -> Stepped {
        let declared = &self.program[call.member];
        if declared.kind == MemberKind::Constructor && class == self.linked.known.object {
            if let Continuation::Constructed(target) = continuation {
                self.assign(target, receiver);
            }
            return Ok(());
        }
        let Some(id) = self.linked.target(class, call.member) else {
            let name = match class == declared.class {
                true => format!("`{}`", declared.signature),
                false => format!("`{}` of `{}`", declared.name, self.linked.short_name(class)),
            };
            return self.unsupported(format!("{name}, which has no source or model"));
        };
        let (member, mut arguments) = (&self.program[id], self.atoms(&call.arguments));
        let is_model = self.linked.is_model(member.class);
        if is_model && id != call.member {
            let types = declared.parameters.iter().zip(&member.parameters);
            for (argument, (&given, &taken)) in arguments.iter_mut().zip(types) {
                if matches!(member.type_of(taken), Type::Class(_)) {
                    *argument = self.boxed(*argument, declared.type_of(given));
                }
            }
        }
        if matches!(member.body, Body::Code(_)) || member.has_errors() {
            return self.push_frame(id, receiver, &arguments, continuation);
        }
        let result = if is_model {
            let receiver = (!member.is_static).then_some(receiver);
            let operands: Vec<Value> = receiver.into_iter().chain(arguments).collect();
            self.native(&member.name, &operands)?
        } else if member.is_implicit && member.name == "valueOf" {
            self.enum_named(member.class, arguments[0])?
        } else {
            return self.unsupported(format!("`{}`, which has no body", member.signature));
        };
        if let Continuation::Result(Some(target)) = continuation {
            self.assign(target, result);
        }
        Ok(())
    }

    pub(super) fn new_frame(
        &self,
        id: MemberId,
        this: Value,
        arguments: &[Value],
        span: Span,
    ) -> Frame<'p> {
        let member = &self.program[id];
        let mut variables = vec![Value::Unknown; member.variables.len()];
        variables[Var::THIS.0 as usize] = this;
        for (parameter, &argument) in member.parameters.iter().zip(arguments) {
            variables[parameter.0 as usize] = argument;
        }
        Frame {
            member,
            variables,
            cursors: vec![Cursor {
                commands: member.code(),
                next: 0,
                role: Role::Plain,
            }],
            continuation: Continuation::Result(None),
            span,
            is_model: self.linked.is_model(member.class),
            is_strict: member.contract.is_some() && !member.is_implicit && !member.is_trusted,
            entered: self.heap.moment(),
        }
    }

    pub(super) fn push_frame(
        &mut self,
        id: MemberId,
        this: Value,
        arguments: &[Value],
        continuation: Continuation,
    ) -> Stepped {
        let member = &self.program[id];
        let outside = self.program.diagnostics.iter();
        let in_file = outside.filter(|error| error.span.file == member.span.file);
        let mut diagnostics = member.diagnostics.iter().chain(in_file);
        if let Some(Diagnostic { message, span, .. }) = diagnostics.find(|it| it.is_error()) {
            let what = format!("`{}`: {message}", member.signature);
            return Err(End::Unsupported(what, *span).into());
        }
        if member.is_broken {
            return self.unsupported(format!("`{}`, which has an error", member.signature));
        }
        if MAX_FRAMES
            .check(self.threads[self.current].frames.len() + 1)
            .is_err()
        {
            return Err(End::Cut.into());
        }
        let frame = Frame {
            continuation,
            ..self.new_frame(id, this, arguments, self.span())
        };
        self.threads[self.current].frames.push(frame);
        match &member.contract {
            Some(contract) => self.check_here(&contract.requires, Code::Precondition),
            None => Ok(()),
        }
    }

    /// (Red Return)
    pub(super) fn return_from_call(&mut self, value: Value) -> Stepped {
        let member = self.frame().member;
        if let Some(contract) = member.contract.as_ref().filter(|_| !member.is_implicit) {
            if let Some(result) = member.result {
                self.assign(result, value);
            }
            self.check_here(&contract.ensures, Code::Postcondition)?;
        }
        let (continuation, this) = (self.frame().continuation, self.frame().variables[0]);
        self.threads[self.current].frames.pop();
        match continuation {
            Continuation::Result(None) => {}
            Continuation::Result(Some(target)) => self.assign(target, value),
            Continuation::Constructed(target) => self.assign(target, this),
            Continuation::Initialized(class) => {
                let done = Initialization::Done(self.publish());
                self.classes.insert(class, done);
            }
        }
        Ok(())
    }

    pub(super) fn throw_from_call(&mut self, exception: Ref) -> Stepped {
        let (member, is_strict) = (self.frame().member, self.frame().is_strict);
        if let Continuation::Initialized(_) = self.frame().continuation {
            self.uncaught(exception, "leaves a static initialiser")?;
            return Err(End::Finished.into());
        }
        if let Some(contract) = member.contract.as_ref().filter(|_| is_strict) {
            let mut signals: Vec<_> = contract.signals.iter().collect();
            signals.retain(|signal| self.is_instance(exception, &Type::Class(signal.class)));
            if signals.is_empty() {
                let (thrown, name) = (self.describe_exception(exception), &member.signature);
                let message = format!("{thrown} leaves `{name}`, whose contract does not allow it");
                let origin = self.heap[exception].origin.map_or(self.span(), |it| it.0);
                return Err(End::Failed(self.fault(Code::Exception, origin, message)).into());
            }
            for signal in signals {
                self.assign(signal.exception, Value::Object(exception));
                self.check_here(&signal.formula, Code::Postcondition)?;
            }
        }
        self.threads[self.current].frames.pop();
        Ok(())
    }

    /// (Red New)
    pub(super) fn new_object(&mut self, target: Var, allocation: &Allocation) -> Stepped {
        let class = allocation.class;
        self.initialize(class)?;
        let payload = self.next_enum_constant(class);
        let object = self.heap.allocate(Type::Class(class), payload);
        for (field, value) in &allocation.captures {
            let value = self.atom(value);
            self.heap.set(Place::Field(Some(object), *field), value);
        }
        let Some(call) = &allocation.constructor else {
            self.assign(target, Value::Object(object));
            return Ok(());
        };
        let (class, then) = (
            self.program[call.member].class,
            Continuation::Constructed(target),
        );
        self.invoke(class, Value::Object(object), call, then)
    }

    /// An enum's constants are its only objects, and are made in order.
    fn next_enum_constant(&mut self, class: ClassId) -> Payload {
        let mut nearest = self.linked.superclasses(class).take(2);
        let Some(owner) = nearest.find(|&it| self.linked.enum_constants(it).next().is_some())
        else {
            return Payload::None;
        };
        let count = self.enum_counts.entry(owner).or_default();
        *count += 1;
        let constant = self.linked.enum_constants(owner).nth(*count - 1);
        constant.map_or(Payload::None, Payload::EnumConstant)
    }

    fn enum_named(&mut self, class: ClassId, name: Value) -> Stepped<Value> {
        debug_assert_eq!(self.program[class].kind, ClassKind::Enum);
        let name = self.string(name)?;
        let mut constants = self.linked.enum_constants(class);
        if let Some(field) = constants.find(|&field| self.program[field].name == name) {
            return Ok(self
                .heap
                .get(Place::Field(None, field))
                .unwrap_or(Value::Null));
        }
        let message = format!("No enum constant {}.{name}", self.program[class].name);
        self.raise(Code::Exception, "IllegalArgumentException", Some(message))
    }

    pub(super) fn is_initialized(&self, class: ClassId) -> bool {
        matches!(self.classes.get(&class), Some(Initialization::Done(_)))
    }

    /// JLS 12.4.2. Stops the command unless the class is ready for the current thread.
    pub(super) fn initialize(&mut self, class: ClassId) -> Stepped {
        let mut pending = Vec::new();
        for &(class, initializer) in self.linked.initializers(class) {
            match self.classes.get(&class) {
                Some(Initialization::Done(clock)) => self.threads[self.current].clock.join(clock),
                Some(Initialization::RunningOn(thread)) if *thread == self.current => {}
                Some(Initialization::RunningOn(_)) => return Err(Stop::Wait(Wait::Class(class))),
                None => pending.push((class, initializer)),
            }
        }
        if pending.is_empty() {
            return Ok(());
        }
        self.take_turn(Wait::Turn)?;
        Err(Stop::Initialize(pending))
    }

    pub(super) fn begin_initializers(&mut self, classes: Vec<(ClassId, MemberId)>) -> Stepped {
        for (class, initializer) in classes {
            let running = Initialization::RunningOn(self.current);
            self.classes.insert(class, running);
            self.push_frame(
                initializer,
                Value::Null,
                &[],
                Continuation::Initialized(class),
            )?;
        }
        Ok(())
    }
}
