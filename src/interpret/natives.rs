//! The `native` methods of the models, most of which `models/Vm.java` declares and explains.

use super::heap::{Payload, Place, Ref, Value};
use super::machine::{Continuation, Machine};
use super::numbers;
use super::outcome::{End, Stepped};
use super::scheduler::Wait;
use crate::diagnostic::Code;
use crate::ir::{Constant, FieldId, FieldKind, IntType, Type};
use crate::limit::Cutoff;

/// Output past this many bytes is dropped.
const MAX_OUTPUT: Cutoff = 1 << 20;

impl Machine<'_> {
    /// An instance method has its receiver as the first operand.
    pub(super) fn native(&mut self, name: &str, operands: &[Value]) -> Stepped<Value> {
        if operands.contains(&Value::Unknown) {
            return self.unknown_value();
        }
        let groups = [
            Self::thread_native,
            Self::object_native,
            Self::array_native,
            Self::text_native,
        ];
        for group in groups {
            if let Some(result) = group(self, name, operands)? {
                return Ok(result);
            }
        }
        match number_native(name, operands) {
            Some(result) => Ok(result),
            None if operands.contains(&Value::Null) => {
                self.dereference(Value::Null).map(Value::Object)
            }
            None => self.unsupported(format!("`{name}` on these arguments")),
        }
    }

    fn thread_native(&mut self, name: &str, operands: &[Value]) -> Stepped<Option<Value>> {
        use Value::{Bool, Int, Object};
        match (name, operands) {
            ("turn", []) => self.take_turn(Wait::Turn)?,
            ("pass", &[gate, alarm, Bool(is_timed)]) => {
                let gates = [gate, alarm].map(|gate| match gate {
                    Object(gate) => Some(gate),
                    _ => None,
                });
                self.take_turn(Wait::Gate(gates, is_timed))?;
            }
            ("acquire", &[Object(object)]) => self.acquire(Place::State(object)),
            ("release", &[Object(object)]) => self.release(Place::State(object)),
            ("read", &[Object(object)]) => self.access(Place::State(object), false)?,
            ("write", &[Object(object)]) => self.access(Place::State(object), true)?,
            ("current", []) => return Ok(Some(self.threads[self.current].object)),
            ("hasAcquired", &[Object(object)]) => {
                return Ok(Some(Bool(self.has_acquired(Place::State(object)))));
            }
            ("choose", &[Int(options)]) => {
                return Ok(Some(Int(self.chooser.choose(options as usize, 1) as i64)));
            }
            ("holdCount", &[Object(object)]) => {
                return Ok(Some(Int(self.hold_count(object).into())));
            }
            ("leave", &[Object(object)]) => self.give_up(object)?,
            ("enter", &[Object(object), Int(times)]) => self.lock(object, times as u32)?,
            ("checkInvariant", &[Object(lock)]) => self.check_lock_invariant(lock)?,
            ("become", &[thread]) => self.threads[self.current].object = thread,
            ("spawn", &[thread, name, Bool(is_daemon)]) => self.spawn(thread, name, is_daemon)?,
            ("runMain", []) => {
                let main = self.setup.main;
                self.initialize(self.program[main].class)?;
                let strings = Type::Array(Box::new(Type::Class(self.linked.known.string)));
                let arguments = [self.array_of(strings, &[])];
                self.push_frame(main, Value::Null, &arguments, Continuation::Result(None))?;
            }
            ("exit", []) => return Err(End::Finished.into()),
            ("monitorError" | "threadError" | "unsupported", &[message]) => {
                let message = self.string(message)?;
                return match name {
                    "monitorError" => self.fail(Code::Monitor, message),
                    "threadError" => self.fail(Code::Thread, message),
                    _ => self.unsupported(message),
                };
            }
            _ => return Ok(None),
        }
        Ok(Some(Value::Null))
    }

    /// The new thread begins in the `live` method of `ThreadModel`.
    fn spawn(&mut self, thread: Value, name: Value, is_daemon: bool) -> Stepped {
        let frame = self.new_frame(self.linked.known.live, thread, &[], self.span());
        let (name, before) = (self.string(name)?, self.publish());
        self.add_thread(name, thread, frame, before);
        let last = self.threads.len() - 1;
        self.threads[last].is_daemon = is_daemon;
        Ok(())
    }

    fn object_native(&mut self, name: &str, operands: &[Value]) -> Stepped<Option<Value>> {
        let &[Value::Object(object), ref rest @ ..] = operands else {
            return Ok(None);
        };
        let (program, class) = (self.program, self.heap.class_of(object));
        Ok(Some(
            match (name, self.heap[object].payload.clone(), rest) {
                ("identityHashCode", _, []) => Value::Int(object.number().into()),
                ("getClass_", _, []) => match class {
                    Some(class) => self.constant(&Constant::Class(class)),
                    None => return self.unsupported("`getClass` of an array"),
                },
                ("getName", Payload::Class(class), []) => {
                    let (name, package) = (&program[class].name, &program[class].package);
                    let (outer, inner) = name.split_at(if package.is_empty() {
                        0
                    } else {
                        package.len() + 1
                    });
                    self.text_of(&format!("{outer}{}", inner.replace('.', "$")))
                }
                ("getSimpleName", Payload::Class(class), []) => {
                    let name = self
                        .linked
                        .short_name(class)
                        .rsplit('$')
                        .next()
                        .unwrap_or_default();
                    self.text_of(name.trim_start_matches(|c: char| c.is_ascii_digit()))
                }
                ("name", Payload::EnumConstant(field), []) => self.text_of(&program[field].name),
                ("ordinal", Payload::EnumConstant(field), []) => match program[field].kind {
                    FieldKind::EnumConstant { ordinal } => Value::Int(ordinal.into()),
                    _ => Value::Unknown,
                },
                ("components", _, []) => {
                    let component = |field: FieldId| {
                        let value = self.heap.get(Place::Field(Some(object), field));
                        let value = value.unwrap_or(Value::default_of(&program[field].ty));
                        [
                            self.text_of(&program[field].name),
                            self.boxed(value, &program[field].ty),
                        ]
                    };
                    let fields = class
                        .iter()
                        .flat_map(|&class| &program[class].fields)
                        .copied();
                    let own = fields.filter(|&it| !program[it].is_static && !program[it].is_ghost);
                    let parts: Vec<Value> = own.flat_map(component).collect();
                    let objects = Type::Array(Box::new(Type::Class(self.linked.known.object)));
                    self.array_of(objects, &parts)
                }
                ("longValue", Payload::Boxed(value, _), []) => {
                    numbers::convert(value, &Type::Int(IntType::Long))
                }
                ("intValue", Payload::Boxed(value, _), []) => {
                    numbers::convert(value, &Type::Int(IntType::Int))
                }
                ("floatValue", Payload::Boxed(value, _), []) => {
                    numbers::convert(value, &Type::Float)
                }
                ("doubleValue", Payload::Boxed(value, _), []) => {
                    numbers::convert(value, &Type::Double)
                }
                ("isSameValue", _, &[other]) => Value::Bool(self.is_same_value(object, other)),
                _ => return Ok(None),
            },
        ))
    }

    /// `equals` of strings and of boxes.
    fn is_same_value(&self, object: Ref, other: Value) -> bool {
        let Value::Object(other) = other else {
            return false;
        };
        match (&self.heap[object].payload, &self.heap[other].payload) {
            (Payload::Text(a), Payload::Text(b)) => a == b,
            (Payload::Boxed(Value::Float(a), own), Payload::Boxed(Value::Float(b), theirs)) => {
                own == theirs && (a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan())
            }
            (Payload::Boxed(a, own), Payload::Boxed(b, theirs)) => own == theirs && a == b,
            _ => false,
        }
    }

    fn array_native(&mut self, name: &str, operands: &[Value]) -> Stepped<Option<Value>> {
        let &[array @ Value::Object(object), ref rest @ ..] = operands else {
            return Ok(None);
        };
        let Some((element, length)) = self.heap.shape(object) else {
            return Ok(None);
        };
        let element = element.clone();
        Ok(Some(match (name, rest) {
            ("length", []) => Value::Int(length.into()),
            ("arrayLike", &[length]) => {
                self.new_array(&Type::Array(Box::new(element)), &[length])?
            }
            ("load", &[index]) => {
                let value = self.load(array, index, true)?;
                self.boxed(value, &element)
            }
            ("store", &[index, value]) => {
                let value = match (value, &element) {
                    (_, Type::Class(_) | Type::Array(_) | Type::Unknown) => value,
                    _ => self.dereference(value).map(|boxed| self.content(boxed))?,
                };
                self.store(array, index, value, true)?;
                Value::Null
            }
            _ => return Ok(None),
        }))
    }

    fn text_native(&mut self, name: &str, operands: &[Value]) -> Stepped<Option<Value>> {
        use Value::Int;
        let text = operands.first().and_then(|&first| self.heap.text(first));
        Ok(Some(match (name, text, operands) {
            ("length", Some(text), [_]) => Int(text.len() as i64),
            ("slice", Some(text), &[_, Int(from), Int(to)]) => {
                match text.get(from as usize..to as usize) {
                    Some(part) => self.new_string(part.into()),
                    None => Value::Null,
                }
            }
            ("unitAt", Some(text), &[_, Int(index)]) => {
                Int(text.get(index as usize).map_or(-1, |&unit| unit.into()))
            }
            ("print", Some(text), [_]) => {
                if self.output.len() < MAX_OUTPUT {
                    self.output += &String::from_utf16_lossy(&text);
                }
                Value::Null
            }
            ("textOf", _, &[value]) => {
                let mut text = Vec::new();
                self.append(&mut text, value, &Type::Unknown);
                self.new_string(text.into())
            }
            _ => return Ok(None),
        }))
    }

    fn text_of(&mut self, text: &str) -> Value {
        self.new_string(text.encode_utf16().collect())
    }
}

fn number_native(name: &str, operands: &[Value]) -> Option<Value> {
    use Value::{Float, Int};
    Some(match (name, operands) {
        ("sqrt", &[Float(a)]) => Float(a.sqrt()),
        ("floor", &[Float(a)]) => Float(a.floor()),
        ("ceil", &[Float(a)]) => Float(a.ceil()),
        ("pow", &[Float(a), Float(b)]) => Float(a.powf(b)),
        ("doubleToLongBits", &[Float(a)]) if a.is_nan() => Int(0x7ff8 << 48),
        ("doubleToLongBits", &[Float(a)]) => Int(a.to_bits() as i64),
        ("floatToIntBits", &[Float(a)]) if a.is_nan() => Int(0x7fc0 << 16),
        ("floatToIntBits", &[Float(a)]) => Int(((a as f32).to_bits() as i32).into()),
        _ => return None,
    })
}
