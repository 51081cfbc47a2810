//! The conditions on a member's entry state that would rule out its null, bounds and division errors.

use rustc_hash::FxHashMap;

use crate::diagnostic::{Code, Span};
use crate::ir::{
    Arithmetic, Atom, Command, CommandKind, Comparison, Constant, Expr, ExprKind, FieldId,
    FieldKind, Invocation, Member, MemberId, MemberKind, Node, Numeric, Op, Program, Var,
    each_command,
};
use crate::limit::Cutoff;

/// A value with more nodes than this makes no plain precondition.
const MAX_NODES: Cutoff = 16;

/// A check that the JVM makes.
pub struct Check {
    pub span: Span,
    pub code: Code,
    pub condition: Expr,
}

pub struct Call {
    pub span: Span,
    pub callee: MemberId,
    /// The callee's `this` and parameters, where the caller's entry state gives their values.
    values: FxHashMap<Var, Expr>,
}

impl Call {
    /// A condition of the callee's, as one of the caller's.
    pub fn translate(&self, expr: &Expr) -> Option<Expr> {
        let boxed = |inner: &Expr| self.translate(inner).map(Box::new);
        let kind = match &expr.kind {
            ExprKind::Var(var) => return self.values.get(var).cloned(),
            ExprKind::Constant(_) | ExprKind::Field(None, _) => expr.kind.clone(),
            ExprKind::Field(Some(object), field) => ExprKind::Field(Some(boxed(object)?), *field),
            ExprKind::Element(array, index) => ExprKind::Element(boxed(array)?, boxed(index)?),
            ExprKind::If(test, a, b) => ExprKind::If(boxed(test)?, boxed(a)?, boxed(b)?),
            ExprKind::Op(op, operands) => {
                let operands = operands.iter().map(|operand| self.translate(operand));
                ExprKind::Op(op.clone(), operands.collect::<Option<_>>()?)
            }
            _ => return None,
        };
        Some(at(kind))
    }
}

#[derive(Default)]
pub struct Faults {
    pub checks: Vec<Check>,
    pub calls: Vec<Call>,
}

fn at(kind: ExprKind) -> Expr {
    let span = Span::default();
    Expr { kind, span }
}

fn constant(constant: Constant) -> Expr {
    at(ExprKind::Constant(constant))
}

fn compare(a: Expr, comparison: Comparison, b: Expr) -> Expr {
    let op = Op::Compare(comparison, Numeric::Math);
    at(ExprKind::Op(op, vec![a, b]))
}

fn not(expr: Expr) -> Expr {
    at(ExprKind::Op(Op::Not, vec![expr]))
}

/// Follows values through the commands in textual order. A wrong guess only costs a contract.
struct Walk<'a> {
    program: &'a Program,
    member: &'a Member,
    assignments: FxHashMap<Var, usize>,
    values: FxHashMap<Var, Expr>,
    /// What the body has stored in the fields of `this`.
    stored: FxHashMap<FieldId, Option<Expr>>,
    faults: Faults,
}

pub fn find(program: &Program, member: &Member) -> Faults {
    let inputs = member.parameters.iter().chain([&Var::THIS]);
    let mut walk = Walk {
        program,
        member,
        assignments: FxHashMap::default(),
        values: inputs.map(|&var| (var, at(ExprKind::Var(var)))).collect(),
        stored: FxHashMap::default(),
        faults: Faults::default(),
    };
    each_command(member.code(), &mut |command| {
        command.targets(&mut |var| *walk.assignments.entry(var).or_default() += 1)
    });
    each_command(member.code(), &mut |command| walk.step(command));
    walk.faults
}

impl Walk<'_> {
    fn value(&self, atom: &Atom) -> Option<Expr> {
        match atom {
            Atom::Var(var) => self.values.get(var).cloned(),
            Atom::Constant(value) => Some(constant(value.clone())),
        }
    }

    fn is_this(&self, atom: &Atom) -> bool {
        self.value(atom)
            .is_some_and(|value| value.kind == ExprKind::Var(Var::THIS))
    }

    fn assign(&mut self, var: Var, value: Option<Expr>) {
        let is_plain = |value: &Expr| {
            let mut nodes = 0;
            Node::Expr(value).walk(&mut |_| nodes += 1);
            nodes <= MAX_NODES && self.assignments.get(&var) == Some(&1)
        };
        let value = value.filter(is_plain);
        self.values.extend(value.map(|value| (var, value)));
    }

    fn check(&mut self, span: Span, code: Code, condition: Option<Expr>) {
        self.faults.checks.extend(condition.map(|condition| Check {
            span,
            code,
            condition,
        }));
    }

    fn dereference(&mut self, span: Span, object: Option<&Atom>) {
        let is_null = |value| {
            at(ExprKind::Op(
                Op::Same,
                vec![value, constant(Constant::Null)],
            ))
        };
        let value = object.and_then(|object| self.value(object));
        self.check(span, Code::Null, value.map(is_null).map(not));
    }

    fn natural(&mut self, span: Span, number: &Atom) {
        let is_natural = |value| compare(constant(Constant::Int(0)), Comparison::LessEqual, value);
        self.check(span, Code::Bounds, self.value(number).map(is_natural));
    }

    fn index(&mut self, span: Span, array: &Atom, index: &Atom) -> Option<Expr> {
        self.dereference(span, Some(array));
        self.natural(span, index);
        let (array, index) = (self.value(array)?, self.value(index)?);
        let length = at(ExprKind::Op(Op::Length, vec![array.clone()]));
        let is_below = compare(index.clone(), Comparison::Less, length);
        self.check(span, Code::Bounds, Some(is_below));
        Some(at(ExprKind::Element(Box::new(array), Box::new(index))))
    }

    fn call(&mut self, span: Span, call: &Invocation<Atom>) {
        self.dereference(span, call.receiver.as_ref());
        let parameters = self.program[call.member].parameters.iter().copied();
        let receiver = call.receiver.iter().map(|atom| (Var::THIS, atom));
        let operands = parameters.zip(&call.arguments).chain(receiver);
        let values = operands.filter_map(|(var, atom)| Some((var, self.value(atom)?)));
        self.faults.calls.push(Call {
            span,
            callee: call.member,
            values: values.collect(),
        });
    }

    fn get(&self, object: Option<&Atom>, field: FieldId) -> Option<Expr> {
        let is_own = object.is_some_and(|object| self.is_this(object));
        if let Some(stored) = self.stored.get(&field).filter(|_| is_own) {
            return stored.clone();
        }
        let is_unset = is_own && self.member.kind == MemberKind::Constructor;
        if is_unset || self.program[field].kind == FieldKind::Volatile {
            return None;
        }
        let object = match object {
            Some(object) => Some(Box::new(self.value(object)?)),
            None => None,
        };
        Some(at(ExprKind::Field(object, field)))
    }

    fn operation(&mut self, span: Span, op: &Op, operands: &[Atom]) -> Option<Expr> {
        match (op, operands) {
            (Op::Length | Op::NonNull | Op::Unbox(_), [object]) => {
                self.dereference(span, Some(object))
            }
            (Op::Arithmetic(Arithmetic::Div | Arithmetic::Rem, _), [_, divisor]) => {
                let is_zero = |value| compare(value, Comparison::Equal, constant(Constant::Int(0)));
                let condition = self.value(divisor).map(is_zero).map(not);
                self.check(span, Code::Arithmetic, condition);
            }
            _ => {}
        }
        let values = operands.iter().map(|operand| self.value(operand));
        Some(at(ExprKind::Op(op.clone(), values.collect::<Option<_>>()?)))
    }

    fn step(&mut self, command: &Command) {
        let span = command.span;
        if let Some(call) = command.invocation() {
            self.call(span, call);
        }
        let (target, value) = match &command.kind {
            CommandKind::Copy(target, atom) => (target, self.value(atom)),
            CommandKind::Op(target, op, operands) => (target, self.operation(span, op, operands)),
            CommandKind::Load(target, array, index) => (target, self.index(span, array, index)),
            CommandKind::Get(target, object, field) => {
                self.dereference(span, object.as_ref());
                (target, self.get(object.as_ref(), *field))
            }
            CommandKind::Set(Some(object), field, value) if self.is_this(object) => {
                self.stored.insert(*field, self.value(value));
                return;
            }
            CommandKind::Store(array, index, _) => {
                self.index(span, array, index);
                return;
            }
            CommandKind::NewArray(_, _, lengths) => {
                return lengths.iter().for_each(|length| self.natural(span, length));
            }
            CommandKind::Set(object, ..) => return self.dereference(span, object.as_ref()),
            CommandKind::Unknown(_, call) => return self.dereference(span, call.receiver.as_ref()),
            CommandKind::Lock(object) | CommandKind::Throw(object) => {
                return self.dereference(span, Some(object));
            }
            _ => return,
        };
        self.assign(*target, value);
    }
}
