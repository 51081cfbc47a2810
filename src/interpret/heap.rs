//! Values, objects and the places that hold values.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::races::Clock;
use crate::diagnostic::{Code, Span};
use crate::ir::{ClassId, FieldId, MemberId, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ref(u32);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// Of ghost state, of an unset variable, and of what lowering leaves open.
    Unknown,
    Null,
    Bool(bool),
    Int(i64),
    /// A `float` is held as the `double` of the same value.
    Float(f64),
    Object(Ref),
}

impl Value {
    pub fn default_of(ty: &Type) -> Value {
        match ty {
            Type::Bool => Value::Bool(false),
            Type::Int(_) => Value::Int(0),
            Type::Float | Type::Double => Value::Float(0.0),
            Type::Class(_) | Type::Array(_) | Type::Unknown => Value::Null,
            Type::Frac | Type::Lockset | Type::Seq(_) => Value::Unknown,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    /// No object for a static field.
    Field(Option<Ref>, FieldId),
    Element(Ref, u32),
    /// All the state of a library object.
    State(Ref),
}

/// The part of an object that never changes and is in no field.
#[derive(Clone, Debug)]
pub enum Payload {
    None,
    Length(u32),
    Text(Rc<[u16]>),
    Boxed(Value, Type),
    Class(ClassId),
    EnumConstant(FieldId),
}

pub struct Object {
    pub ty: Type,
    pub payload: Payload,
    /// The thread that holds its monitor, and how many times.
    pub holder: Option<(usize, u32)>,
    /// What happened before the last exit from its monitor.
    pub monitor_clock: Clock,
    /// The `guards` clause that it is the lock of, and the object that clause speaks of.
    pub guards: Option<(MemberId, Value)>,
    /// For an exception, where it was first thrown and what kind of error it stands for.
    pub origin: Option<(Span, Code)>,
}

/// Names an object of which an execution has only one.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Unique {
    Text(Rc<[u16]>),
    Boxed(ClassId, i64),
    Class(ClassId),
    LibraryField(FieldId),
}

#[derive(Default)]
pub struct Heap {
    objects: Vec<Object>,
    unique: FxHashMap<Unique, Ref>,
    /// A place that is absent has its type's default value.
    values: FxHashMap<Place, Value>,
    /// What each of the program's writes replaced, for `\old`.
    journal: Vec<(Place, Option<Value>)>,
}

impl Heap {
    pub fn allocate(&mut self, ty: Type, payload: Payload) -> Ref {
        self.objects.push(Object {
            ty,
            payload,
            holder: None,
            monitor_clock: Clock::default(),
            guards: None,
            origin: None,
        });
        Ref(self.objects.len() as u32 - 1)
    }

    pub fn intern(&mut self, key: Unique, class: ClassId, payload: Payload) -> Ref {
        if let Some(&known) = self.unique.get(&key) {
            return known;
        }
        let object = self.allocate(Type::Class(class), payload);
        self.unique.insert(key, object);
        object
    }

    pub fn get(&self, place: Place) -> Option<Value> {
        self.values.get(&place).copied()
    }

    /// For a place that no contract can name, or whose object is new.
    pub fn set(&mut self, place: Place, value: Value) {
        self.values.insert(place, value);
    }

    pub fn set_and_remember(&mut self, place: Place, value: Value) {
        let before = self.values.insert(place, value);
        self.journal.push((place, before));
    }

    /// The number of remembered writes so far.
    pub fn moment(&self) -> usize {
        self.journal.len()
    }

    pub fn get_at(&self, moment: usize, place: Place) -> Option<Value> {
        let first_write = self.journal[moment..].iter().find(|(at, _)| *at == place);
        first_write.map_or_else(|| self.get(place), |(_, before)| *before)
    }

    pub fn class_of(&self, object: Ref) -> Option<ClassId> {
        match self[object].ty {
            Type::Class(class) => Some(class),
            _ => None,
        }
    }

    /// The type of an array's elements, and its length.
    pub fn shape(&self, array: Ref) -> Option<(&Type, u32)> {
        match (&self[array].ty, &self[array].payload) {
            (Type::Array(element), Payload::Length(length)) => Some((element, *length)),
            _ => None,
        }
    }

    pub fn text(&self, value: Value) -> Option<Rc<[u16]>> {
        match value {
            Value::Object(object) => match &self[object].payload {
                Payload::Text(text) => Some(text.clone()),
                _ => None,
            },
            _ => None,
        }
    }
}

impl Ref {
    pub fn number(self) -> u32 {
        self.0
    }
}

impl std::ops::Index<Ref> for Heap {
    type Output = Object;
    fn index(&self, object: Ref) -> &Object {
        &self.objects[object.0 as usize]
    }
}

impl std::ops::IndexMut<Ref> for Heap {
    fn index_mut(&mut self, object: Ref) -> &mut Object {
        &mut self.objects[object.0 as usize]
    }
}
