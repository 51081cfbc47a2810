//! The core language as text. Operators in commands say what they compute in, as in `+int`.

mod member;

use super::{
    Arithmetic, Atom, Bitwise, ClassId, Comparison, Constant, Expr, ExprKind, FieldId, Formula,
    FormulaKind, Instance, IntType, Invocation, Location, Member, MemberId, Numeric, Op, Program,
    Type, ValueArgument, Var,
};

/// A member's header, contract and body.
pub fn member(program: &Program, id: MemberId) -> String {
    let mut out = String::new();
    Printer {
        program,
        member: &program[id],
    }
    .declaration(&mut out);
    out
}

pub fn ty(program: &Program, written: &Type) -> String {
    match written {
        Type::Bool => "boolean".into(),
        Type::Int(IntType::Math) => "integer".into(),
        Type::Class(id) => class(program, *id).into(),
        Type::Array(element) => format!("{}[]", ty(program, element)),
        Type::Seq(element) => format!("seq<{}>", ty(program, element)),
        Type::Unknown => "?".into(),
        Type::Int(width) => format!("{width:?}").to_lowercase(),
        Type::Float | Type::Double | Type::Frac | Type::Lockset => {
            format!("{written:?}").to_lowercase()
        }
    }
}

/// Without its package.
fn class(program: &Program, id: ClassId) -> &str {
    let class = &program[id];
    class
        .name
        .strip_prefix(&class.package)
        .map_or(&class.name, |name| name.trim_start_matches('.'))
}

fn list<T>(items: impl IntoIterator<Item = T>, show: impl Fn(T) -> String) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(", ")
}

fn infix(op: &Op) -> Option<String> {
    let (symbol, numeric) = match op {
        Op::And => ("&", None),
        Op::Or => ("|", None),
        Op::Xor => ("^", None),
        Op::Same => ("==", None),
        Op::SeqConcat | Op::LocksetAdd => ("+", None),
        Op::Compare(Comparison::Less, _) => ("<", None),
        Op::Compare(Comparison::LessEqual, _) => ("<=", None),
        Op::Compare(Comparison::Greater, _) => (">", None),
        Op::Compare(Comparison::GreaterEqual, _) => (">=", None),
        Op::Compare(Comparison::Equal, _) => ("==", None),
        Op::Arithmetic(Arithmetic::Div, Numeric::Frac) => ("\\", None),
        Op::Arithmetic(Arithmetic::Add, numeric) => ("+", Some(numeric)),
        Op::Arithmetic(Arithmetic::Sub | Arithmetic::Neg, numeric) => ("-", Some(numeric)),
        Op::Arithmetic(Arithmetic::Mul, numeric) => ("*", Some(numeric)),
        Op::Arithmetic(Arithmetic::Div, numeric) => ("/", Some(numeric)),
        Op::Arithmetic(Arithmetic::Rem, numeric) => ("%", Some(numeric)),
        Op::Bitwise(Bitwise::And, numeric) => ("&", Some(numeric)),
        Op::Bitwise(Bitwise::Or, numeric) => ("|", Some(numeric)),
        Op::Bitwise(Bitwise::Xor, numeric) => ("^", Some(numeric)),
        Op::Bitwise(Bitwise::Shl, numeric) => ("<<", Some(numeric)),
        Op::Bitwise(Bitwise::Shr, numeric) => (">>", Some(numeric)),
        Op::Bitwise(Bitwise::UnsignedShr, numeric) => (">>>", Some(numeric)),
        _ => return None,
    };
    Some(match numeric {
        None | Some(Numeric::Math | Numeric::Frac) => symbol.into(),
        Some(numeric) => format!("{symbol}{numeric:?}").to_lowercase(),
    })
}

struct Printer<'p> {
    program: &'p Program,
    member: &'p Member,
}

impl Printer<'_> {
    /// A name that an earlier variable has too gets its number.
    fn var(&self, var: Var) -> String {
        let (earlier, rest) = self.member.variables.split_at(var.0 as usize);
        match rest[0].name.as_str() {
            "" => format!("${}", var.0),
            name if earlier.iter().any(|other| other.name == name) => format!("{name}${}", var.0),
            name => name.into(),
        }
    }

    fn typed(&self, var: Var) -> String {
        let variable = &self.member.variables[var.0 as usize];
        format!(
            "{}{} {}",
            self.ty(&variable.ty),
            self.value_arguments(&variable.arguments),
            self.var(var)
        )
    }

    fn value_arguments(&self, arguments: &[ValueArgument]) -> String {
        match arguments {
            [] => String::new(),
            _ => format!(
                "<{}>",
                list(arguments, |argument| self.expr(&argument.value))
            ),
        }
    }

    fn ty(&self, written: &Type) -> String {
        ty(self.program, written)
    }

    fn class(&self, id: ClassId) -> &str {
        class(self.program, id)
    }

    fn constant(&self, constant: &Constant) -> String {
        match constant {
            Constant::Null => "null".into(),
            Constant::Bool(value) => value.to_string(),
            Constant::Int(value) | Constant::Frac(value, 1) => value.to_string(),
            Constant::Float(value) => format!("{value:?}"),
            Constant::String(units) => format!("{:?}", String::from_utf16_lossy(units)),
            Constant::Class(id) => format!("{}.class", self.class(*id)),
            Constant::Frac(numerator, denominator) => format!("{numerator}\\{denominator}"),
            Constant::Nil => "nil".into(),
        }
    }

    fn atom(&self, atom: &Atom) -> String {
        match atom {
            Atom::Var(var) => self.var(*var),
            Atom::Constant(constant) => self.constant(constant),
        }
    }

    fn field(&self, object: Option<String>, id: FieldId) -> String {
        let field = &self.program[id];
        format!(
            "{}.{}",
            object.unwrap_or_else(|| self.class(field.class).into()),
            field.name
        )
    }

    fn op(&self, op: &Op, operands: Vec<String>) -> String {
        match (op, infix(op), &operands[..]) {
            (_, Some(symbol), [a, b]) => format!("{a} {symbol} {b}"),
            (_, Some(symbol), [a]) if symbol.len() == 1 => format!("{symbol}{a}"),
            (_, Some(symbol), [a]) => format!("{symbol} {a}"),
            (Op::Not, _, [a]) => format!("!{a}"),
            (Op::Convert { to: ty, .. } | Op::Cast(ty), _, [a]) => format!("({}) {a}", self.ty(ty)),
            (Op::NarrowBack(width), _, [a]) => {
                format!("narrow<{}>({a})", self.ty(&Type::Int(*width)))
            }
            (Op::Box(_, class), _, [a]) => format!("box<{}>({a})", self.class(*class)),
            (Op::Unbox(_), _, [a]) => format!("unbox({a})"),
            (Op::Length, _, [a]) => format!("{a}.length"),
            (Op::InstanceOf(ty), _, [a]) => format!("{a} instanceof {}", self.ty(ty)),
            (Op::HasClass(ty), _, [a]) => format!("\\typeof({a}) == \\type({})", self.ty(ty)),
            (Op::SameClass, _, [a, b]) => format!("\\typeof({a}) == \\typeof({b})"),
            (Op::Retype(ty), _, [a]) => format!("{a} as {}", self.ty(ty)),
            (Op::Arbitrary(ty), _, _) => format!("any {}", self.ty(ty)),
            (Op::SeqOf(_), _, _) => format!("[{}]", operands.join(", ")),
            (Op::SeqLength, _, [s]) => format!("|{s}|"),
            (Op::SeqAt, _, [s, i]) => format!("{s}[{i}]"),
            (Op::SeqTake, _, [s, i]) => format!("{s}[..{i}]"),
            (Op::SeqDrop, _, [s, i]) => format!("{s}[{i}..]"),
            (Op::SeqContains | Op::LocksetContains, _, [s, x]) => format!("{s}.contains({x})"),
            _ => format!(
                "{}({})",
                format!("{op:?}").to_lowercase(),
                operands.join(", ")
            ),
        }
    }

    fn invocation<T>(&self, call: &Invocation<T>, show: impl Fn(&T) -> String) -> String {
        let callee = &self.program[call.member];
        let owner = self.class(callee.class);
        let mut text = match &call.receiver {
            Some(receiver) if call.is_direct => {
                format!("{}.{owner}::{}", show(receiver), callee.name)
            }
            Some(receiver) => format!("{}.{}", show(receiver), callee.name),
            None => format!("{owner}.{}", callee.name),
        };
        text += &format!("({})", list(&call.arguments, show));
        if !call.givens.is_empty() {
            text += &format!(
                " given {{ {} }}",
                list(&call.givens, |(at, value)| format!(
                    "#{at} = {}",
                    self.expr(value)
                ))
            );
        }
        if !call.yields.is_empty() {
            text += &format!(
                " yields {{ {} }}",
                list(&call.yields, |(at, var)| format!(
                    "{} = #{at}",
                    self.var(*var)
                ))
            );
        }
        text
    }

    /// In parentheses, unless it reads as one word.
    fn operand(&self, expr: &Expr) -> String {
        let is_loose = match &expr.kind {
            ExprKind::If(..) => true,
            ExprKind::Op(Op::Not, operands) => matches!(
                &operands[0].kind,
                ExprKind::Op(Op::Same | Op::Compare(Comparison::Equal, _), _)
            ),
            ExprKind::Op(op, _) => {
                infix(op).is_some()
                    || matches!(
                        op,
                        Op::Convert { .. }
                            | Op::Cast(_)
                            | Op::InstanceOf(_)
                            | Op::HasClass(_)
                            | Op::SameClass
                    )
            }
            _ => false,
        };
        if is_loose {
            format!("({})", self.expr(expr))
        } else {
            self.expr(expr)
        }
    }

    fn expr(&self, expr: &Expr) -> String {
        let is = |expr: &Expr, value| matches!(expr.kind, ExprKind::Constant(Constant::Bool(b)) if b == value);
        let condition = |expr: &Expr| {
            if matches!(expr.kind, ExprKind::If(..)) {
                self.operand(expr)
            } else {
                self.expr(expr)
            }
        };
        match &expr.kind {
            ExprKind::Constant(constant) => self.constant(constant),
            ExprKind::Var(var) => self.var(*var),
            ExprKind::Read(_) => "read".into(),
            ExprKind::Field(object, id) => {
                self.field(object.as_ref().map(|object| self.operand(object)), *id)
            }
            ExprKind::Element(array, index) => {
                format!("{}[{}]", self.operand(array), self.expr(index))
            }
            ExprKind::Op(op, operands) => match (op, operands.first().map(|first| &first.kind)) {
                (Op::Retype(_), _) => self.operand(&operands[0]),
                (
                    Op::Not,
                    Some(ExprKind::Op(Op::Same | Op::Compare(Comparison::Equal, _), sides)),
                ) => {
                    format!("{} != {}", self.operand(&sides[0]), self.operand(&sides[1]))
                }
                _ => self.op(
                    op,
                    operands
                        .iter()
                        .map(|operand| self.operand(operand))
                        .collect(),
                ),
            },
            ExprKind::If(a, b, c) if is(c, false) => {
                format!("{} && {}", condition(a), condition(b))
            }
            ExprKind::If(a, b, c) if is(c, true) => {
                format!("{} ==> {}", condition(a), condition(b))
            }
            ExprKind::If(a, b, c) if is(b, true) => format!("{} || {}", condition(a), condition(c)),
            ExprKind::If(a, b, c) => {
                format!("{} ? {} : {}", condition(a), condition(b), condition(c))
            }
            ExprKind::Old(inner) => format!("\\old({})", self.expr(inner)),
            ExprKind::Call(call) => self.invocation(call, |operand| self.operand(operand)),
            ExprKind::Quantified {
                is_universal,
                variables,
                range,
                body,
            } => {
                let word = if *is_universal { "forall" } else { "exists" };
                format!(
                    "(\\{word} {}; {}; {})",
                    list(variables, |var| self.typed(*var)),
                    self.expr(range),
                    self.expr(body)
                )
            }
        }
    }

    fn instance(&self, instance: &Instance) -> String {
        let predicate = &self.program[instance.predicate];
        let owner = instance
            .receiver
            .as_ref()
            .map_or_else(|| self.class(predicate.class).into(), |r| self.operand(r));
        let at = instance
            .at
            .map_or(String::new(), |class| format!("@{}", self.class(class)));
        let arguments = list(&instance.arguments, |argument| {
            argument.as_ref().map_or("_".into(), |a| self.expr(a))
        });
        format!("{owner}.{}{at}({arguments})", predicate.name)
    }

    fn part(&self, formula: &Formula) -> String {
        match &formula.kind {
            FormulaKind::Star(parts) if !parts.is_empty() => format!("({})", self.formula(formula)),
            FormulaKind::If(..)
            | FormulaKind::Wand(..)
            | FormulaKind::Both(..)
            | FormulaKind::Either(..) => {
                format!("({})", self.formula(formula))
            }
            _ => self.formula(formula),
        }
    }

    fn formula(&self, formula: &Formula) -> String {
        match &formula.kind {
            FormulaKind::Fact(fact) => self.expr(fact),
            FormulaKind::Perm {
                location,
                share,
                value,
            } => {
                let location = match &**location {
                    Location::Field(object, id) => {
                        self.field(object.as_ref().map(|object| self.operand(object)), *id)
                    }
                    Location::Element(array, index) => {
                        format!("{}[{}]", self.operand(array), self.expr(index))
                    }
                    Location::Elements(array) => format!("{}[*]", self.operand(array)),
                };
                match value {
                    Some(value) => format!(
                        "PointsTo({location}, {}, {})",
                        self.expr(share),
                        self.expr(value)
                    ),
                    None => format!("Perm({location}, {})", self.expr(share)),
                }
            }
            FormulaKind::Star(parts) if parts.is_empty() => "true".into(),
            FormulaKind::Star(parts) => parts
                .iter()
                .map(|part| self.part(part))
                .collect::<Vec<_>>()
                .join(" ** "),
            FormulaKind::If(condition, then, otherwise) => match &otherwise.kind {
                FormulaKind::Star(parts) if parts.is_empty() => {
                    format!("{} ==> {}", self.expr(condition), self.part(then))
                }
                _ => format!(
                    "{} ? {} : {}",
                    self.expr(condition),
                    self.part(then),
                    self.part(otherwise)
                ),
            },
            FormulaKind::Wand(a, b) => format!("{} -* {}", self.part(a), self.part(b)),
            FormulaKind::Both(a, b) => format!("{} & {}", self.part(a), self.part(b)),
            FormulaKind::Either(a, b) => format!("{} | {}", self.part(a), self.part(b)),
            FormulaKind::Exists(variables, body) => format!(
                "(\\exists {}; {})",
                list(variables, |var| self.typed(*var)),
                self.formula(body)
            ),
            FormulaKind::Each {
                variable,
                range,
                body,
            } => {
                format!(
                    "(\\forall* {}; {}; {})",
                    self.typed(*variable),
                    self.expr(range),
                    self.formula(body)
                )
            }
            FormulaKind::Predicate(instance) => self.instance(instance),
            FormulaKind::Scaled(share, body) => {
                format!("[{}]{}", self.expr(share), self.part(body))
            }
            FormulaKind::Join(thread, share) => {
                format!("Join({}, {})", self.expr(thread), self.expr(share))
            }
            FormulaKind::Idle(thread) => format!("idle({})", self.expr(thread)),
            FormulaKind::Fresh(object) => format!("fresh({})", self.expr(object)),
            FormulaKind::Lockset(locks) => format!("Lockset({})", self.expr(locks)),
        }
    }
}
