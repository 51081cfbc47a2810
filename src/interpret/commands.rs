//! The reduction rules of the commands that need no frame of their own.

use super::control::{Jump, Role};
use super::heap::{Payload, Place, Ref, Unique, Value};
use super::machine::Machine;
use super::outcome::{End, Stepped, Stop};
use super::scheduler::Wait;
use crate::diagnostic::Code;
use crate::ir::{Atom, Command, CommandKind, Constant, FieldId, FieldKind, Proof, Type};

impl<'p> Machine<'p> {
    pub(super) fn command(&mut self, command: &'p Command) -> Stepped {
        let (target, value) = match &command.kind {
            CommandKind::Copy(target, source) => (target, self.atom(source)),
            CommandKind::Op(target, op, operands) => (target, self.operate(op, operands)?),
            CommandKind::Get(target, object, field) => (target, self.get(object, *field)?),
            CommandKind::Load(target, array, index) => {
                let (array, index) = (self.atom(array), self.atom(index));
                (target, self.load(array, index, !self.frame().is_model)?)
            }
            CommandKind::NewArray(target, ty, lengths) => {
                let lengths = self.atoms(lengths);
                (target, self.new_array(ty, &lengths)?)
            }
            CommandKind::ArrayOf(target, ty, elements) => {
                let elements = self.atoms(elements);
                (target, self.array_of(ty.clone(), &elements))
            }
            CommandKind::Set(object, field, value) => return self.set(object, *field, value),
            CommandKind::Store(array, index, value) => {
                let [array, index, value] = [array, index, value].map(|atom| self.atom(atom));
                return self.store(array, index, value, !self.frame().is_model);
            }
            CommandKind::New(target, allocation) => return self.new_object(*target, allocation),
            CommandKind::Call(target, invocation) => return self.call(*target, invocation),
            CommandKind::Unknown(_, call) => {
                return self.unsupported(format!("`{}`, which has no source or model", call.name));
            }
            CommandKind::If(condition, then, otherwise) => {
                let condition = self.atom(condition);
                let block = [otherwise, then][usize::from(self.truth(condition)?)];
                if !block.is_empty() {
                    self.enter(block, Role::Plain);
                }
                return Ok(());
            }
            CommandKind::Loop(repeated) => return self.begin_round(repeated),
            CommandKind::Labelled(label, block) => {
                self.enter(block, Role::Labelled(*label));
                return Ok(());
            }
            CommandKind::Try(guarded) => {
                self.enter(&guarded.body, Role::Try(guarded));
                return Ok(());
            }
            CommandKind::Assert(commands, condition, message) => {
                self.enter(commands, Role::Condition(condition, message, command.span));
                return Ok(());
            }
            CommandKind::Exit(label) => return self.jump(Jump::Exit(*label)),
            CommandKind::Return(value) => {
                let value = value.as_ref().map_or(Value::Null, |atom| self.atom(atom));
                return self.jump(Jump::Return(value));
            }
            CommandKind::Throw(exception) => return Err(Stop::Throw(self.object(exception)?)),
            CommandKind::Lock(monitor) => {
                let monitor = self.object(monitor)?;
                return self.lock(monitor, 1);
            }
            CommandKind::Unlock(monitor) => {
                let monitor = self.object(monitor)?;
                return self.unlock(monitor);
            }
            CommandKind::Initialize(class) => return self.initialize(*class),
            CommandKind::Unreachable => return self.unsupported("a switch that matches no case"),
            CommandKind::Proof(proof) => match &**proof {
                Proof::Assert(formula) => return self.check_here(formula, Code::Assertion),
                _ => return Ok(()),
            },
            CommandKind::Ghost(_) => return Ok(()),
        };
        self.assign(*target, value);
        Ok(())
    }

    pub(super) fn atom(&mut self, atom: &Atom) -> Value {
        match atom {
            Atom::Var(variable) => self.frame().variables[variable.0 as usize],
            Atom::Constant(constant) => self.constant(constant),
        }
    }

    pub(super) fn atoms(&mut self, atoms: &[Atom]) -> Vec<Value> {
        atoms.iter().map(|atom| self.atom(atom)).collect()
    }

    pub(super) fn object(&mut self, atom: &Atom) -> Stepped<Ref> {
        let value = self.atom(atom);
        self.dereference(value)
    }

    pub(super) fn constant(&mut self, constant: &Constant) -> Value {
        let known = &self.linked.known;
        match constant {
            Constant::Null => Value::Null,
            Constant::Bool(truth) => Value::Bool(*truth),
            Constant::Int(number) => i64::try_from(*number).map_or(Value::Unknown, Value::Int),
            Constant::Float(number) => Value::Float(*number),
            Constant::String(units) => {
                let text: std::rc::Rc<[u16]> = units[..].into();
                let key = Unique::Text(text.clone());
                Value::Object(self.heap.intern(key, known.string, Payload::Text(text)))
            }
            Constant::Class(class) => {
                let (key, payload) = (Unique::Class(*class), Payload::Class(*class));
                Value::Object(self.heap.intern(key, known.class, payload))
            }
            Constant::Frac(..) | Constant::Nil => Value::Unknown,
        }
    }

    /// Does all that comes before a field's value is read or written.
    fn reach(&mut self, object: &Option<Atom>, id: FieldId, is_write: bool) -> Stepped<Place> {
        let field = &self.program[id];
        let object = object.as_ref().map(|atom| self.object(atom)).transpose()?;
        if object.is_none() {
            self.initialize(field.class)?;
        }
        let place = Place::Field(object, id);
        if field.kind == FieldKind::Volatile {
            self.take_turn(Wait::Turn)?;
            match is_write {
                true => self.release(place),
                false => self.acquire(place),
            }
        } else if !self.frame().is_model {
            self.access(place, is_write)?;
        }
        Ok(place)
    }

    /// (Red Get)
    fn get(&mut self, object: &Option<Atom>, id: FieldId) -> Stepped<Value> {
        let field = &self.program[id];
        if self.program[field.class].is_library {
            return self.library_field(id);
        }
        let place = self.reach(object, id, false)?;
        Ok(self.heap.get(place).unwrap_or(Value::default_of(&field.ty)))
    }

    /// (Red Set)
    fn set(&mut self, object: &Option<Atom>, id: FieldId, value: &Atom) -> Stepped {
        let (place, value) = (self.reach(object, id, true)?, self.atom(value));
        if self.frame().is_model {
            self.heap.set(place, value);
            return Ok(());
        }
        self.heap.set_and_remember(place, value);
        if let (Value::Object(lock), Some(guards)) = (value, self.linked.guards(id)) {
            let owner = object.as_ref().map_or(Value::Null, |atom| self.atom(atom));
            self.heap[lock].guards = Some((guards, owner));
        }
        Ok(())
    }

    fn library_field(&mut self, id: FieldId) -> Stepped<Value> {
        let field = &self.program[id];
        let owner = self.program[field.class].name.as_str();
        let (class, payload) = match (owner, field.name.as_str(), &field.ty) {
            ("java.lang.Boolean", name @ ("TRUE" | "FALSE"), _) => {
                return Ok(self.boxed(Value::Bool(name == "TRUE"), &Type::Bool));
            }
            ("java.lang.System", "out" | "err", Type::Class(class)) => (*class, Payload::None),
            _ if matches!(field.kind, FieldKind::EnumConstant { .. }) => {
                (field.class, Payload::EnumConstant(id))
            }
            (_, name, _) => {
                return self.unsupported(format!("`{owner}.{name}`, which has no model"));
            }
        };
        let key = Unique::LibraryField(id);
        Ok(Value::Object(self.heap.intern(key, class, payload)))
    }

    /// The place of an element that exists, and its type.
    fn element(&mut self, array: Value, index: Value) -> Stepped<(Place, Type)> {
        let (array, index) = (self.dereference(array)?, self.integer(index)?);
        let Some((ty, length)) = self.heap.shape(array) else {
            return self.unknown_value();
        };
        if !(0..i64::from(length)).contains(&index) {
            let message = format!("Index {index} out of bounds for length {length}");
            return self.trap(
                Code::Bounds,
                "ArrayIndexOutOfBoundsException",
                Some(message),
            );
        }
        Ok((Place::Element(array, index as u32), ty.clone()))
    }

    /// A model's own arrays are not `watched` for races.
    pub(super) fn load(&mut self, array: Value, index: Value, is_watched: bool) -> Stepped<Value> {
        let (place, ty) = self.element(array, index)?;
        if is_watched {
            self.access(place, false)?;
        }
        Ok(self.heap.get(place).unwrap_or(Value::default_of(&ty)))
    }

    pub(super) fn store(
        &mut self,
        array: Value,
        index: Value,
        value: Value,
        is_watched: bool,
    ) -> Stepped {
        let (place, ty) = self.element(array, index)?;
        if let Value::Object(object) = value
            && !self.has_type(object, &ty)?
        {
            let name = self.type_name(object);
            return self.trap(Code::Cast, "ArrayStoreException", Some(name));
        }
        if is_watched {
            self.access(place, true)?;
            self.heap.set_and_remember(place, value);
        } else {
            self.heap.set(place, value);
        }
        Ok(())
    }

    pub(super) fn array_of(&mut self, ty: Type, elements: &[Value]) -> Value {
        let length = Payload::Length(elements.len() as u32);
        let array = self.heap.allocate(ty, length);
        for (index, &element) in (0..).zip(elements) {
            self.heap.set(Place::Element(array, index), element);
        }
        Value::Object(array)
    }

    pub(super) fn new_array(&mut self, ty: &Type, lengths: &[Value]) -> Stepped<Value> {
        for &length in lengths {
            let length = self.integer(length)?;
            if length < 0 {
                let message = Some(length.to_string());
                return self.trap(Code::Bounds, "NegativeArraySizeException", message);
            }
        }
        let (Type::Array(inner), [length, rest @ ..]) = (ty, lengths) else {
            return self.unknown_value();
        };
        let length = self.integer(*length)? as u32;
        let array = self.heap.allocate(ty.clone(), Payload::Length(length));
        for index in (0..length).take_while(|_| !rest.is_empty()) {
            self.steps += 1;
            if self.steps > self.setup.max_steps {
                return Err(End::Cut.into());
            }
            let row = self.new_array(inner, rest)?;
            self.heap.set(Place::Element(array, index), row);
        }
        Ok(Value::Object(array))
    }
}
