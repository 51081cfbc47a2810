//! (Red Op): the operators of Java code, with the checks that they make.

use std::rc::Rc;

use super::heap::{Payload, Ref, Unique, Value};
use super::machine::Machine;
use super::numbers;
use super::outcome::{End, Stepped};
use crate::diagnostic::Code;
use crate::ir::{Arithmetic, Atom, IntType, Op, Type};

/// Copying this many characters counts as a step, so that the limit on steps limits memory too.
const CHARACTERS_IN_A_STEP: u64 = 64;

impl Machine<'_> {
    pub(super) fn operate(&mut self, op: &Op, operands: &[Atom]) -> Stepped<Value> {
        let values = self.atoms(operands);
        Ok(match (op, &values[..]) {
            (Op::Arithmetic(Arithmetic::Div | Arithmetic::Rem, _), [_, Value::Int(0)]) => {
                let message = Some("/ by zero".into());
                return self.trap(Code::Arithmetic, "ArithmeticException", message);
            }
            (Op::Concat, _) => self.concatenate(operands, &values)?,
            (Op::Box(ty, _), &[value]) => self.boxed(value, ty),
            (Op::Unbox(_) | Op::Length, &[value]) => {
                let object = self.dereference(value)?;
                self.content(object)
            }
            (Op::NonNull, &[value]) => Value::Object(self.dereference(value)?),
            (Op::InstanceOf(_), [Value::Null]) => Value::Bool(false),
            (Op::InstanceOf(ty), &[Value::Object(it)]) => Value::Bool(self.has_type(it, ty)?),
            (Op::Cast(ty), &[Value::Object(object)]) if !self.has_type(object, ty)? => {
                let (from, to) = (self.type_name(object), self.describe(ty));
                let message = format!("{from} cannot be cast to {to}");
                return self.trap(Code::Cast, "ClassCastException", Some(message));
            }
            (Op::Cast(_) | Op::Retype(_), &[value]) => value,
            _ => numbers::compute(op, &values),
        })
    }

    /// The value in a box, or the length of an array.
    pub(super) fn content(&self, object: Ref) -> Value {
        match self.heap[object].payload {
            Payload::Boxed(value, _) => value,
            Payload::Length(length) => Value::Int(length.into()),
            _ => Value::Unknown,
        }
    }

    pub(super) fn is_instance(&self, object: Ref, ty: &Type) -> bool {
        self.linked.is_subtype(&self.heap[object].ty, ty)
    }

    pub(super) fn has_type(&self, object: Ref, ty: &Type) -> Stepped<bool> {
        match self.is_instance(object, ty) {
            false if self.linked.is_opaque(ty) => {
                let name = self.describe(ty);
                self.unsupported(format!("a test for `{name}`, which has no source or model"))
            }
            answer => Ok(answer),
        }
    }

    /// Boxes a primitive of this type, sharing the small ones as JLS 5.1.7 demands. Gives a
    /// reference back as it is.
    pub(super) fn boxed(&mut self, value: Value, ty: &Type) -> Value {
        let name = match ty {
            Type::Bool => "java.lang.Boolean",
            Type::Int(IntType::Byte) => "java.lang.Byte",
            Type::Int(IntType::Short) => "java.lang.Short",
            Type::Int(IntType::Char) => "java.lang.Character",
            Type::Int(IntType::Int) => "java.lang.Integer",
            Type::Int(IntType::Long) => "java.lang.Long",
            Type::Float => "java.lang.Float",
            Type::Double => "java.lang.Double",
            _ => return value,
        };
        let Some(class) = self.linked.library_class(name) else {
            return Value::Unknown;
        };
        let payload = Payload::Boxed(value, ty.clone());
        let shared = match value {
            Value::Bool(truth) => truth.into(),
            Value::Int(small @ -128..=127) => small,
            Value::Unknown => return value,
            _ => return Value::Object(self.heap.allocate(Type::Class(class), payload)),
        };
        Value::Object(
            self.heap
                .intern(Unique::Boxed(class, shared), class, payload),
        )
    }

    pub(super) fn new_string(&mut self, text: Rc<[u16]>) -> Value {
        self.steps += text.len() as u64 / CHARACTERS_IN_A_STEP;
        let ty = Type::Class(self.linked.known.string);
        Value::Object(self.heap.allocate(ty, Payload::Text(text)))
    }

    pub(super) fn units(&mut self, string: Value) -> Stepped<Rc<[u16]>> {
        self.dereference(string)?;
        self.heap
            .text(string)
            .map_or_else(|| self.unknown_value(), Ok)
    }

    pub(super) fn string(&mut self, string: Value) -> Stepped<String> {
        Ok(String::from_utf16_lossy(&self.units(string)?))
    }

    fn concatenate(&mut self, operands: &[Atom], values: &[Value]) -> Stepped<Value> {
        let mut text = Vec::new();
        for (operand, &value) in operands.iter().zip(values) {
            let ty = match operand {
                Atom::Var(variable) => self.frame().member.type_of(*variable),
                Atom::Constant(_) => &Type::Unknown,
            };
            if !self.append(&mut text, value, ty) {
                return Ok(Value::Unknown);
            }
        }
        if text.len() as u64 / CHARACTERS_IN_A_STEP > self.setup.max_steps {
            return Err(End::Cut.into());
        }
        Ok(self.new_string(text.into()))
    }

    /// Appends a string, a primitive, a box or null, and says whether the value was one of them.
    pub(super) fn append(&self, text: &mut Vec<u16>, value: Value, ty: &Type) -> bool {
        let printed = match value {
            Value::Unknown => return false,
            Value::Null => "null".into(),
            Value::Bool(truth) => truth.to_string(),
            Value::Int(unit) if *ty == Type::Int(IntType::Char) => {
                text.push(unit as u16);
                return true;
            }
            Value::Int(number) => number.to_string(),
            Value::Float(number) => numbers::floating_text(number, *ty == Type::Float),
            Value::Object(object) => match &self.heap[object].payload {
                Payload::Boxed(value, ty) => return self.append(text, *value, ty),
                Payload::Text(units) => {
                    text.extend_from_slice(units);
                    return true;
                }
                _ => return false,
            },
        };
        text.extend(printed.encode_utf16());
        true
    }
}
