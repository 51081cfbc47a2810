//! Tests the boolean parts of contracts as the program runs.
//!
//! Shares, ghost state and sequences are unknown here, and a quantifier is tried on a few small
//! integers. So a formula may pass and be false, but one that fails is false.

use super::heap::{Place, Value};
use super::machine::Machine;
use super::numbers;
use super::outcome::{End, Stepped};
use crate::diagnostic::{Code, Span};
use crate::ir::{
    Expr, ExprKind, FieldId, FieldKind, Formula, FormulaKind, Instance, IntType, Invocation,
    Location, Member, MemberId, Op, Type, Var,
};
use crate::limit::Cutoff;

/// How many nodes one test may evaluate, and how deep it may go into predicates and functions.
const FUEL: u32 = 2_000;
const MAX_DEPTH: Cutoff<u32> = 12;

const WITNESSES: std::ops::Range<i64> = 0..10;

const FALSE: Value = Value::Bool(false);

struct Scope<'p> {
    member: &'p Member,
    variables: Vec<Value>,
    depth: u32,
}

struct Test<'m, 'p> {
    machine: &'m mut Machine<'p>,
    fuel: u32,
    /// The heap's moment that `\old` speaks of.
    entered: usize,
    is_in_old: bool,
}

impl<'p> Machine<'p> {
    /// Tests a formula over the current frame's variables.
    pub(super) fn check_here(&mut self, formula: &Formula, code: Code) -> Stepped {
        if matches!(&formula.kind, FormulaKind::Star(parts) if parts.is_empty()) {
            return Ok(());
        }
        let scope = Scope {
            member: self.frame().member,
            variables: self.frame().variables.clone(),
            depth: 0,
        };
        self.check(formula, scope, code)
    }

    pub(super) fn check_invariant(&mut self, id: MemberId, this: Value) -> Stepped {
        let member = &self.program[id];
        match member.formula().filter(|_| !member.has_errors()) {
            Some(formula) => {
                let scope = Scope::of(member, this, &[], 0);
                self.check(formula, scope, Code::MonitorInvariant)
            }
            None => Ok(()),
        }
    }

    fn check(&mut self, formula: &Formula, mut scope: Scope<'p>, code: Code) -> Stepped {
        let mut test = Test {
            entered: self.frame().entered,
            machine: self,
            fuel: FUEL,
            is_in_old: false,
        };
        let false_part = test.false_part(formula, &mut scope);
        self.steps += u64::from(FUEL - test.fuel);
        let Some(part) = false_part else {
            return Ok(());
        };
        let name = &scope.member.signature;
        let message = match code {
            Code::Precondition => format!("the precondition of `{name}` is false"),
            Code::Postcondition => format!("the postcondition of `{name}` is false"),
            Code::LoopInvariant => "a loop invariant is false".into(),
            Code::MonitorInvariant => "a lock is released while its invariant is false".into(),
            _ => "an assertion is false".into(),
        };
        let mut fault = self.fault(code, self.span(), message);
        fault.places.push((part, "this is false".into()));
        Err(End::Failed(fault).into())
    }
}

impl<'p> Scope<'p> {
    fn of(member: &'p Member, this: Value, arguments: &[Value], depth: u32) -> Self {
        let mut scope = Scope {
            member,
            variables: vec![Value::Unknown; member.variables.len()],
            depth,
        };
        scope.set(Var::THIS, this);
        for (&parameter, &argument) in member.parameters.iter().zip(arguments) {
            scope.set(parameter, argument);
        }
        scope
    }

    fn set(&mut self, variable: Var, value: Value) {
        self.variables[variable.0 as usize] = value;
    }

    /// The values that a bound variable is tried with. `Unknown` stands for all at once.
    fn witnesses(&self, variable: Var) -> Vec<Value> {
        match self.member.type_of(variable) {
            Type::Int(IntType::Math | IntType::Int) => WITNESSES.map(Value::Int).collect(),
            _ => vec![Value::Unknown],
        }
    }
}

impl<'p> Test<'_, 'p> {
    fn false_part(&mut self, formula: &Formula, scope: &mut Scope<'p>) -> Option<Span> {
        self.fuel = self.fuel.checked_sub(1)?;
        match &formula.kind {
            FormulaKind::Fact(fact) => (self.value(fact, scope) == FALSE).then_some(formula.span),
            FormulaKind::Perm {
                location, value, ..
            } => {
                let is_false = self.is_false_of(location, value.as_ref(), scope);
                is_false.then_some(formula.span)
            }
            FormulaKind::Star(parts) => parts.iter().find_map(|part| self.false_part(part, scope)),
            FormulaKind::If(condition, then, otherwise) => match self.value(condition, scope) {
                Value::Bool(true) => self.false_part(then, scope),
                Value::Bool(false) => self.false_part(otherwise, scope),
                _ => None,
            },
            FormulaKind::Both(a, b) => (self.false_part(a, scope)).or(self.false_part(b, scope)),
            FormulaKind::Either(a, b) => {
                let both = self.false_part(a, scope).and(self.false_part(b, scope));
                both.map(|_| formula.span)
            }
            FormulaKind::Exists(_, body) | FormulaKind::Scaled(_, body) => {
                self.false_part(body, scope)
            }
            FormulaKind::Each {
                variable,
                range,
                body,
            } => scope.witnesses(*variable).into_iter().find_map(|witness| {
                scope.set(*variable, witness);
                let is_in_range = self.value(range, scope) == Value::Bool(true);
                is_in_range.then(|| self.false_part(body, scope))?
            }),
            FormulaKind::Predicate(instance) => self.false_layer(instance, scope),
            FormulaKind::Wand(..)
            | FormulaKind::Join(..)
            | FormulaKind::Idle(_)
            | FormulaKind::Fresh(_)
            | FormulaKind::Lockset(_) => None,
        }
    }

    /// Whether a `Perm` or `PointsTo` is false, whatever the share.
    fn is_false_of(&mut self, at: &Location, wanted: Option<&Expr>, scope: &mut Scope<'p>) -> bool {
        let (owner, found) = match at {
            Location::Field(object, field) => {
                let object = object.as_ref().map(|object| self.value(object, scope));
                (object, self.field(object, *field))
            }
            Location::Element(array, index) => {
                let (array, index) = (self.value(array, scope), self.value(index, scope));
                (Some(array), self.element(array, index))
            }
            Location::Elements(array) => (Some(self.value(array, scope)), Value::Unknown),
        };
        let wanted = wanted.map_or(Value::Unknown, |wanted| self.value(wanted, scope));
        owner == Some(Value::Null) || numbers::compute(&Op::Same, &[found, wanted]) == FALSE
    }

    /// Looks only at the declarations that the static type has, since in a `super` call no more
    /// need hold.
    fn false_layer(&mut self, instance: &Instance, scope: &mut Scope<'p>) -> Option<Span> {
        let program = self.machine.program;
        let this = match &instance.receiver {
            Some(receiver) => Some(self.value(receiver, scope))
                .filter(|receiver| matches!(receiver, Value::Object(_)))?,
            None => Value::Null,
        };
        let arguments: Vec<Value> = (instance.arguments.iter())
            .map(|it| {
                it.as_ref()
                    .map_or(Value::Unknown, |it| self.value(it, scope))
            })
            .collect();
        let layers = [&instance.predicate].into_iter();
        let layers = layers.chain(&program[instance.predicate].overrides);
        let mut layers = layers.map(|&id| &program[id]).filter(|layer| {
            !program[layer.class].is_library && !layer.has_errors() && scope.depth < MAX_DEPTH
        });
        layers.find_map(|layer| {
            let mut inner = Scope::of(layer, this, &arguments, scope.depth + 1);
            self.false_part(layer.formula()?, &mut inner)
        })
    }

    fn value(&mut self, expr: &Expr, scope: &mut Scope<'p>) -> Value {
        let Some(fuel) = self.fuel.checked_sub(1) else {
            return Value::Unknown;
        };
        self.fuel = fuel;
        match &expr.kind {
            ExprKind::Constant(constant) => self.machine.constant(constant),
            ExprKind::Var(variable) => scope.variables[variable.0 as usize],
            ExprKind::Read(_) => Value::Unknown,
            ExprKind::Field(object, field) => {
                let object = object.as_ref().map(|object| self.value(object, scope));
                self.field(object, *field)
            }
            ExprKind::Element(array, index) => {
                let (array, index) = (self.value(array, scope), self.value(index, scope));
                self.element(array, index)
            }
            ExprKind::Op(op, operands) => {
                let operands: Vec<Value> =
                    operands.iter().map(|it| self.value(it, scope)).collect();
                self.operate(op, &operands)
            }
            ExprKind::If(condition, then, otherwise) => match self.value(condition, scope) {
                Value::Bool(true) => self.value(then, scope),
                Value::Bool(false) => self.value(otherwise, scope),
                _ => Value::Unknown,
            },
            ExprKind::Old(inner) => {
                let was_in_old = std::mem::replace(&mut self.is_in_old, true);
                let value = self.value(inner, scope);
                self.is_in_old = was_in_old;
                value
            }
            ExprKind::Call(call) => self.call(call, scope).unwrap_or(Value::Unknown),
            ExprKind::Quantified {
                is_universal,
                variables,
                range,
                body,
            } => {
                let decisive = Value::Bool(!is_universal);
                match self.has_witness(variables, [range, body], decisive, scope) {
                    true => decisive,
                    false => Value::Unknown,
                }
            }
        }
    }

    /// Whether some values of the variables are in the range and give the body the value `wanted`.
    fn has_witness(
        &mut self,
        bound: &[Var],
        parts: [&Expr; 2],
        wanted: Value,
        scope: &mut Scope<'p>,
    ) -> bool {
        let Some((&variable, rest)) = bound.split_first() else {
            return self.value(parts[0], scope) == Value::Bool(true)
                && self.value(parts[1], scope) == wanted;
        };
        scope.witnesses(variable).into_iter().any(|witness| {
            scope.set(variable, witness);
            self.fuel > 0 && self.has_witness(rest, parts, wanted, scope)
        })
    }

    fn operate(&self, op: &Op, operands: &[Value]) -> Value {
        let machine = &self.machine;
        match (op, operands) {
            (Op::Length | Op::Unbox(_), &[Value::Object(object)]) => machine.content(object),
            (Op::Cast(_) | Op::Retype(_) | Op::NonNull, &[value]) => value,
            (Op::InstanceOf(_) | Op::HasClass(_), [Value::Null]) => FALSE,
            (Op::InstanceOf(ty), &[Value::Object(object)]) => {
                (machine.has_type(object, ty)).map_or(Value::Unknown, Value::Bool)
            }
            (Op::HasClass(ty), &[Value::Object(it)]) => Value::Bool(machine.heap[it].ty == *ty),
            _ => numbers::compute(op, operands),
        }
    }

    fn call(&mut self, call: &Invocation<Expr>, scope: &mut Scope<'p>) -> Option<Value> {
        let this = (call.receiver.as_ref()).map_or(Value::Null, |it| self.value(it, scope));
        let id = match this {
            _ if call.receiver.is_none() || call.is_direct => call.member,
            Value::Object(object) => {
                let class = self.machine.heap.class_of(object)?;
                self.machine.linked.target(class, call.member)?
            }
            _ => return None,
        };
        let member = &self.machine.program[id];
        let is_usable = scope.depth < MAX_DEPTH && !member.has_errors();
        let definition = member.definition.as_ref().filter(|_| is_usable)?;
        let arguments: Vec<Value> =
            (call.arguments.iter().map(|it| self.value(it, scope))).collect();
        let mut inner = Scope::of(member, this, &arguments, scope.depth + 1);
        Some(self.value(definition, &mut inner))
    }

    fn field(&mut self, object: Option<Value>, id: FieldId) -> Value {
        let machine = &self.machine;
        let field = &machine.program[id];
        let is_absent = field.is_ghost
            || matches!(field.kind, FieldKind::ValueParameter | FieldKind::Volatile)
            || machine.program[field.class].is_library;
        let is_set = || {
            let mut initializers = machine.linked.initializers(field.class).iter();
            initializers.all(|(class, _)| machine.is_initialized(*class))
        };
        match object {
            _ if is_absent => Value::Unknown,
            Some(Value::Object(object)) => self.read(Place::Field(Some(object), id), &field.ty),
            None if is_set() => self.read(Place::Field(None, id), &field.ty),
            _ => Value::Unknown,
        }
    }

    fn element(&mut self, array: Value, index: Value) -> Value {
        let (Value::Object(array), Value::Int(index)) = (array, index) else {
            return Value::Unknown;
        };
        match self.machine.heap.shape(array) {
            Some((ty, length)) if (0..i64::from(length)).contains(&index) => {
                self.read(Place::Element(array, index as u32), &ty.clone())
            }
            _ => Value::Unknown,
        }
    }

    fn read(&mut self, place: Place, ty: &Type) -> Value {
        let heap = &self.machine.heap;
        let found = match self.is_in_old {
            true => {
                let writes_searched = (heap.moment() - self.entered) as u32;
                self.fuel = self.fuel.saturating_sub(writes_searched / 64);
                heap.get_at(self.entered, place)
            }
            false => heap.get(place),
        };
        found.unwrap_or(Value::default_of(ty))
    }
}
