//! Core-language expressions and formulas in the syntax of contracts.

use crate::ir::{
    Arithmetic, ClassId, ClassKind, Comparison, Constant, Expr, ExprKind, FieldId, FieldKind,
    Formula, FormulaKind, Instance, Location, Member, Node, Op, Type, Var,
};
use crate::verify::Model;

/// How tightly an expression binds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Choice,
    Or,
    And,
    Equality,
    Relation,
    Sum,
    Product,
    Unary,
    Primary,
}

/// Each method gives `None` for what a contract cannot say.
#[derive(Clone, Copy)]
pub struct Speller<'a> {
    pub model: &'a Model<'a>,
    pub member: &'a Member,
    /// The text of the member's file.
    pub text: &'a str,
    /// The `read` shares that are spelt as `given` parameters.
    pub shares: &'a [(Var, String)],
    /// Leaves `\old` out, for a clause that is read on entry.
    pub is_on_entry: bool,
}

impl Speller<'_> {
    pub fn on_entry(self) -> Self {
        Speller {
            is_on_entry: true,
            ..self
        }
    }

    /// Whether its value is the same in every state.
    pub fn is_constant(&self, expr: &Expr) -> bool {
        !Node::Expr(expr).any(|node| match node {
            Node::Expr(inner) => match inner.kind {
                ExprKind::Field(_, field) => !self.model.is_constant(field),
                ExprKind::Element(..) | ExprKind::Call(_) | ExprKind::Op(Op::Held, _) => true,
                _ => false,
            },
            _ => false,
        })
    }

    pub fn is_parameter(&self, name: &str) -> bool {
        let is_named = |var: &Var| self.member.variables[var.0 as usize].name == name;
        self.member.parameters.iter().any(is_named)
    }

    pub fn class(&self, id: ClassId) -> Option<String> {
        let program = self.model.program;
        let (class, home) = (&program[id], &program[self.member.class]);
        if matches!(class.kind, ClassKind::Anonymous | ClassKind::Lambda) {
            return None;
        }
        let imports = |name: &str| self.text.contains(&format!("import {name};"));
        if id == self.member.class || imports(&class.name) {
            return Some(self.model.simple_name(id).to_owned());
        }
        let is_visible = class.package == home.package
            || class.package == "java.lang"
            || imports(&format!("{}.*", class.package));
        let short = class.name.strip_prefix(&format!("{}.", class.package));
        Some(short.filter(|_| is_visible).unwrap_or(&class.name).into())
    }

    fn ty(&self, ty: &Type) -> Option<String> {
        match ty {
            Type::Class(class) => self.class(*class),
            Type::Array(element) => Some(self.ty(element)? + "[]"),
            _ => None,
        }
    }

    /// An operand of `&&`, `==>` or `**`.
    pub fn condition(&self, expr: &Expr) -> Option<String> {
        self.operand(expr, Level::And)
    }

    fn expr(&self, expr: &Expr) -> Option<String> {
        self.operand(expr, Level::Choice)
    }

    fn operand(&self, expr: &Expr, least: Level) -> Option<String> {
        let (text, level) = self.spell(expr)?;
        Some(if level < least {
            format!("({text})")
        } else {
            text
        })
    }

    fn infix(&self, a: &Expr, sign: &str, b: &Expr, level: Level) -> Option<(String, Level)> {
        let (left, right) = match level {
            Level::Or | Level::And => (level, level),
            Level::Sum => (level, Level::Product),
            Level::Product => (level, Level::Unary),
            _ => (Level::Sum, Level::Sum),
        };
        let (a, b) = (self.operand(a, left)?, self.operand(b, right)?);
        Some((format!("{a} {sign} {b}"), level))
    }

    fn spell(&self, expr: &Expr) -> Option<(String, Level)> {
        let is = |expr: &Expr, value| expr.kind == ExprKind::Constant(Constant::Bool(value));
        let text = match &expr.kind {
            ExprKind::Constant(Constant::Int(value)) if *value < 0 => {
                return Some((value.to_string(), Level::Unary));
            }
            ExprKind::Constant(constant) => self.constant(constant)?,
            ExprKind::Var(Var::THIS) => "this".into(),
            ExprKind::Var(var) if self.member.result == Some(*var) => "\\result".into(),
            ExprKind::Var(var) if self.member.parameters.contains(var) => {
                self.member.variables[var.0 as usize].name.clone()
            }
            ExprKind::Read(var) => match self.shares.iter().find(|(other, _)| other == var) {
                Some((_, name)) => name.clone(),
                None => "read".into(),
            },
            ExprKind::Field(object, field) => self.field(object.as_deref(), *field)?,
            ExprKind::Element(array, index) => {
                let array = self.operand(array, Level::Primary)?;
                format!("{array}[{}]", self.expr(index)?)
            }
            ExprKind::Old(inner) if self.is_on_entry || self.is_constant(inner) => {
                return self.spell(inner);
            }
            ExprKind::Old(inner) => format!("\\old({})", self.on_entry().expr(inner)?),
            ExprKind::If(a, b, no) if is(no, false) => return self.infix(a, "&&", b, Level::And),
            ExprKind::If(a, yes, b) if is(yes, true) => return self.infix(a, "||", b, Level::Or),
            ExprKind::If(test, a, b) => {
                let [test, a, b] = [test, a, b].map(|part| self.operand(part, Level::Or));
                return Some((format!("{} ? {} : {}", test?, a?, b?), Level::Choice));
            }
            ExprKind::Op(op, operands) => return self.operation(op, operands),
            ExprKind::Var(_) | ExprKind::Call(_) | ExprKind::Quantified { .. } => return None,
        };
        Some((text, Level::Primary))
    }

    fn constant(&self, constant: &Constant) -> Option<String> {
        Some(match constant {
            Constant::Null => "null".into(),
            Constant::Bool(value) => value.to_string(),
            Constant::Int(value) | Constant::Frac(value, 1) => value.to_string(),
            Constant::Frac(numerator, denominator) => format!("{numerator}\\{denominator}"),
            Constant::Class(class) => self.class(*class)? + ".class",
            Constant::Float(_) | Constant::String(_) | Constant::Nil => return None,
        })
    }

    /// Whether it is `this` or an enclosing instance, whose fields need no qualifier.
    fn is_instance(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Var(var) => *var == Var::THIS,
            ExprKind::Old(inner) => self.is_instance(inner),
            ExprKind::Field(Some(object), field) => {
                self.model.program[*field].kind == FieldKind::Outer && self.is_instance(object)
            }
            _ => false,
        }
    }

    fn field(&self, object: Option<&Expr>, id: FieldId) -> Option<String> {
        let field = &self.model.program[id];
        let (name, is_hidden) = (&field.name, self.is_parameter(&field.name));
        let owner = match (object, &field.kind) {
            (Some(object), FieldKind::Outer) if self.is_instance(object) => {
                return Some(self.ty(&field.ty)? + ".this");
            }
            (Some(object), FieldKind::Captured) if self.is_instance(object) && !is_hidden => None,
            (_, FieldKind::Outer | FieldKind::Captured) => return None,
            (Some(object), _) if !field.is_static => {
                Some(self.operand(object, Level::Primary)?).filter(|it| it != "this" || is_hidden)
            }
            _ if field.class == self.member.class && !is_hidden => None,
            _ => Some(self.class(field.class)?),
        };
        Some(owner.map_or_else(|| name.clone(), |owner| format!("{owner}.{name}")))
    }

    fn comparison(&self, expr: &Op, a: &Expr, b: &Expr, holds: bool) -> Option<(String, Level)> {
        let (sign, opposite) = match expr {
            Op::Compare(Comparison::Less, _) => ("<", ">="),
            Op::Compare(Comparison::LessEqual, _) => ("<=", ">"),
            Op::Compare(Comparison::Greater, _) => (">", "<="),
            Op::Compare(Comparison::GreaterEqual, _) => (">=", "<"),
            Op::Compare(Comparison::Equal, _) | Op::Same => ("==", "!="),
            _ => return None,
        };
        self.infix(a, if holds { sign } else { opposite }, b, Level::Equality)
    }

    fn operation(&self, op: &Op, operands: &[Expr]) -> Option<(String, Level)> {
        let call = |name: &str, a| Some((format!("{name}({})", self.expr(a)?), Level::Primary));
        match (op, operands) {
            (Op::Not, [a]) => {
                if let ExprKind::Op(inner, parts) = &a.kind
                    && let [left, right] = &parts[..]
                    && let Some(opposite) = self.comparison(inner, left, right, false)
                {
                    return Some(opposite);
                }
                let operand = self.operand(a, Level::Unary)?;
                Some((format!("!{operand}"), Level::Unary))
            }
            (Op::And, [a, b]) => self.infix(a, "&&", b, Level::And),
            (Op::Or, [a, b]) => self.infix(a, "||", b, Level::Or),
            (Op::Same | Op::Compare(..), [a, b]) => self.comparison(op, a, b, true),
            (Op::Arithmetic(Arithmetic::Neg, _), [a]) => {
                let operand = self.operand(a, Level::Primary)?;
                Some((format!("-{operand}"), Level::Unary))
            }
            (Op::Arithmetic(arithmetic, _), [a, b]) => {
                let (sign, level) = match arithmetic {
                    Arithmetic::Add => ("+", Level::Sum),
                    Arithmetic::Sub => ("-", Level::Sum),
                    Arithmetic::Mul => ("*", Level::Product),
                    Arithmetic::Div => ("/", Level::Product),
                    Arithmetic::Rem => ("%", Level::Product),
                    Arithmetic::Neg => return None,
                };
                self.infix(a, sign, b, level)
            }
            (Op::Length, [a]) => {
                Some((self.operand(a, Level::Primary)? + ".length", Level::Primary))
            }
            (Op::NonNull | Op::Retype(_), [a]) => self.spell(a),
            (Op::InstanceOf(ty), [a]) => {
                let (value, ty) = (self.operand(a, Level::Sum)?, self.ty(ty)?);
                Some((format!("{value} instanceof {ty}"), Level::Relation))
            }
            (Op::HasClass(ty), [a]) => {
                let (value, ty) = (self.expr(a)?, self.ty(ty)?);
                let text = format!("\\typeof({value}) == \\type({ty})");
                Some((text, Level::Equality))
            }
            (Op::Held, [a]) => call("held", a),
            (Op::Initialized, [a]) => call("initialized", a),
            _ => None,
        }
    }

    fn instance(&self, instance: &Instance) -> Option<String> {
        let name = &self.model.program[instance.predicate].name;
        // The predicate of an owned object's contents exists only in inference.
        if name.contains('$') || instance.at.is_some() {
            return None;
        }
        let argument = |argument: &Option<Expr>| match argument {
            Some(value) => self.expr(value),
            None => Some("_".into()),
        };
        let arguments: Option<Vec<String>> = instance.arguments.iter().map(argument).collect();
        let call = format!("{name}({})", arguments?.join(", "));
        let receiver = self.operand(instance.receiver.as_ref()?, Level::Primary)?;
        Some(if receiver == "this" {
            call
        } else {
            format!("{receiver}.{call}")
        })
    }

    /// A formula with no `**` or `==>` at its top.
    pub fn atom(&self, formula: &Formula) -> Option<String> {
        Some(match &formula.kind {
            FormulaKind::Fact(fact) => self.condition(fact)?,
            FormulaKind::Perm {
                location,
                share,
                value: None,
            } => {
                let place = match &**location {
                    Location::Field(object, field) => self.field(object.as_ref(), *field)?,
                    Location::Elements(array) => self.operand(array, Level::Primary)? + "[*]",
                    Location::Element(..) => return None,
                };
                format!("Perm({place}, {})", self.expr(share)?)
            }
            FormulaKind::Predicate(instance) => self.instance(instance)?,
            FormulaKind::Join(thread, share) => {
                format!("Join({}, {})", self.expr(thread)?, self.expr(share)?)
            }
            FormulaKind::Idle(thread) => format!("idle({})", self.expr(thread)?),
            _ => return None,
        })
    }

    fn open_conditions(&self, condition: &Expr, known: &[String]) -> Option<Vec<String>> {
        let is_open = |condition: &&Expr| {
            let is_of_entry = self.is_on_entry
                || matches!(condition.kind, ExprKind::Old(_))
                || self.is_constant(condition);
            let text = self.on_entry().condition(condition);
            !is_of_entry || !text.is_some_and(|text| known.contains(&text))
        };
        // `!(a != null && b == a)` is `b != a` once `a != null` is known.
        let spell = |condition: &Expr| {
            if let ExprKind::Op(Op::Not, negated) = &condition.kind
                && let [only] =
                    Vec::from_iter(conjuncts(&negated[0]).into_iter().filter(is_open))[..]
            {
                return Some(self.operation(&Op::Not, std::slice::from_ref(only))?.0);
            }
            self.condition(condition)
        };
        conjuncts(condition)
            .into_iter()
            .filter(is_open)
            .map(spell)
            .collect()
    }

    /// `conditions ==> atom`, without the conditions on the entry state that are `known`.
    pub fn part(&self, formula: &Formula, known: &[String]) -> Option<String> {
        let FormulaKind::If(condition, body, otherwise) = &formula.kind else {
            return self.atom(formula);
        };
        let open = self.open_conditions(condition, known)?;
        let body = self.atom(body).filter(|_| otherwise.is_literally(true))?;
        Some(if open.is_empty() {
            body
        } else {
            format!("{} ==> {body}", open.join(" && "))
        })
    }
}

fn conjuncts(expr: &Expr) -> Vec<&Expr> {
    match &expr.kind {
        ExprKind::If(a, b, no) if no.kind == ExprKind::Constant(Constant::Bool(false)) => {
            [conjuncts(a), conjuncts(b)].concat()
        }
        _ => vec![expr],
    }
}
