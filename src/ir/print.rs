//! The core language as text. Operators in commands say what they compute in, as in `+int`.

use std::fmt::Write;

use super::{
    Arithmetic, Atom, Bitwise, Block, Body, ClassId, CommandKind, Comparison, Constant, Expr,
    ExprKind, FieldId, Formula, FormulaKind, Instance, IntType, Invocation, Location, Member,
    MemberId, MemberKind, Numeric, Op, Program, Proof, Type, ValueArgument, Var,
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

pub fn formula(program: &Program, member: MemberId, formula: &Formula) -> String {
    Printer {
        program,
        member: &program[member],
    }
    .formula(formula)
}

pub fn expr(program: &Program, member: MemberId, expr: &Expr) -> String {
    Printer {
        program,
        member: &program[member],
    }
    .expr(expr)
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

fn line(out: &mut String, depth: usize, text: &str) {
    let _ = writeln!(out, "{:width$}{text}", "", width = depth * 2);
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

    fn declaration(&self, out: &mut String) {
        let member = self.member;
        let kind = match member.kind {
            MemberKind::Method if member.is_pure => "pure method",
            MemberKind::Method => "method",
            MemberKind::Constructor => "constructor",
            MemberKind::StaticInitializer => "initialiser",
            MemberKind::GhostMethod => "ghost method",
            MemberKind::Function => "function",
            MemberKind::Predicate { is_group: true } => "group",
            MemberKind::Predicate { is_group: false } => "resource",
            MemberKind::Guards(_) | MemberKind::ClassInvariant => "invariant",
            MemberKind::Axiom => "axiom",
        };
        line(
            out,
            0,
            &format!(
                "{}{kind} {}",
                if member.is_static { "static " } else { "" },
                member.signature
            ),
        );
        let mut clause = |word: &str, text: String| {
            if !text.is_empty() {
                line(out, 1, &format!("{word} {text}"));
            }
        };
        clause("takes", list(&member.parameters, |var| self.typed(*var)));
        clause("returns", list(member.result, |var| self.typed(var)));
        clause(
            "overrides",
            list(&member.overrides, |id| self.program[*id].signature.clone()),
        );
        clause(
            "guarded by",
            list(&member.guarded_by, |lock| self.expr(lock)),
        );
        if let Some(contract) = &member.contract {
            clause("given", list(&contract.givens, |var| self.typed(*var)));
            clause("yields", list(&contract.yields, |var| self.typed(*var)));
            clause("requires", self.formula(&contract.requires));
            clause("ensures", self.formula(&contract.ensures));
            for signal in &contract.signals {
                clause(
                    "signals",
                    format!(
                        "({}) {}",
                        self.typed(signal.exception),
                        self.formula(&signal.formula)
                    ),
                );
            }
            clause(
                "decreases",
                list(&contract.decreases, |measure| self.expr(measure)),
            );
        }
        member
            .diagnostics
            .iter()
            .for_each(|d| clause(&format!("{}:", d.code.name()), d.message.clone()));
        member
            .assumptions
            .iter()
            .for_each(|assumption| clause("assumes:", assumption.message.clone()));
        clause("=", list(&member.definition, |value| self.expr(value)));
        match &member.body {
            Body::None => {}
            Body::Formula(formula) => clause("=", self.formula(formula)),
            Body::Code(block) => self.braces(out, 0, &[(String::new(), block)]),
        }
    }

    /// Blocks that follow one another, each after its heading.
    fn braces(&self, out: &mut String, depth: usize, parts: &[(String, &Block)]) {
        for (position, (heading, block)) in parts.iter().enumerate() {
            line(
                out,
                depth,
                format!("{}{heading} {{", if position == 0 { "" } else { "} " }).trim_start(),
            );
            block
                .iter()
                .for_each(|command| self.command(out, depth + 1, &command.kind));
        }
        line(out, depth, "}");
    }

    fn command(&self, out: &mut String, depth: usize, command: &CommandKind) {
        let atom = |atom: &Atom| self.atom(atom);
        let set = |var: &Var, value: String| format!("{} = {value}", self.var(*var));
        let maybe_set = |var: &Option<Var>, value: String| {
            var.as_ref().map_or(value.clone(), |var| set(var, value))
        };
        let text = match command {
            CommandKind::Copy(var, value) => set(var, atom(value)),
            CommandKind::Op(var, op, operands) => {
                set(var, self.op(op, operands.iter().map(atom).collect()))
            }
            CommandKind::Get(var, object, id) => {
                set(var, self.field(object.as_ref().map(atom), *id))
            }
            CommandKind::Set(object, id, value) => format!(
                "{} = {}",
                self.field(object.as_ref().map(atom), *id),
                atom(value)
            ),
            CommandKind::Load(var, array, index) => {
                set(var, format!("{}[{}]", atom(array), atom(index)))
            }
            CommandKind::Store(array, index, value) => {
                format!("{}[{}] = {}", atom(array), atom(index), atom(value))
            }
            CommandKind::New(var, new) => {
                let mut text = format!(
                    "new {}{}",
                    self.class(new.class),
                    self.value_arguments(&new.arguments)
                );
                if !new.captures.is_empty() {
                    text += &format!(
                        "[{}]",
                        list(&new.captures, |(id, value)| format!(
                            "{} = {}",
                            self.program[*id].name,
                            atom(value)
                        ))
                    );
                }
                let call = new
                    .constructor
                    .as_ref()
                    .map(|constructor| self.invocation(constructor, atom))
                    .unwrap_or_default();
                set(
                    var,
                    text + call.find('(').map_or("", |start| &call[start..]),
                )
            }
            CommandKind::NewArray(var, ty, lengths) => {
                set(var, format!("new {}({})", self.ty(ty), list(lengths, atom)))
            }
            CommandKind::ArrayOf(var, ty, elements) => set(
                var,
                format!("new {} {{{}}}", self.ty(ty), list(elements, atom)),
            ),
            CommandKind::Call(var, call) => maybe_set(var, self.invocation(call, atom)),
            CommandKind::Unknown(var, call) => {
                let receiver = call
                    .receiver
                    .as_ref()
                    .map_or(String::new(), |receiver| format!(" on {}", atom(receiver)));
                maybe_set(
                    var,
                    format!(
                        "unknown {}({}){receiver}",
                        call.name,
                        list(&call.arguments, atom)
                    ),
                )
            }
            CommandKind::Exit(label) => format!("exit L{}", label.0),
            CommandKind::Return(value) => value
                .as_ref()
                .map_or("return".into(), |value| format!("return {}", atom(value))),
            CommandKind::Throw(exception) => format!("throw {}", atom(exception)),
            CommandKind::Lock(object) => format!("lock {}", atom(object)),
            CommandKind::Unlock(object) => format!("unlock {}", atom(object)),
            CommandKind::Unreachable => "unreachable".into(),
            CommandKind::Proof(proof) => match &**proof {
                Proof::Package(wand, steps) => {
                    return self.braces(
                        out,
                        depth,
                        &[(format!("package {}", self.formula(wand)), steps)],
                    );
                }
                proof => self.proof(proof),
            },
            compound => return self.braces(out, depth, &self.blocks(compound)),
        };
        line(out, depth, &text);
    }

    fn blocks<'c>(&self, command: &'c CommandKind) -> Vec<(String, &'c Block)> {
        let unless_empty = |heading: &str, block: &'c Block| {
            (!block.is_empty()).then(|| (heading.to_owned(), block))
        };
        match command {
            CommandKind::If(condition, then, otherwise) if then.is_empty() => {
                vec![(format!("unless {}", self.atom(condition)), otherwise)]
            }
            CommandKind::If(condition, then, otherwise) => {
                [(format!("if {}", self.atom(condition)), then)]
                    .into_iter()
                    .chain(unless_empty("else", otherwise))
                    .collect()
            }
            CommandKind::Loop(looped) => {
                let measures = looped
                    .decreases
                    .iter()
                    .map(|measure| format!(" decreases {}", self.expr(measure)));
                vec![(
                    format!(
                        "loop ({}){}",
                        self.formula(&looped.invariant),
                        measures.collect::<String>()
                    ),
                    &looped.body,
                )]
            }
            CommandKind::Labelled(label, block) => vec![(format!("L{}:", label.0), block)],
            CommandKind::Try(tried) => {
                let catches = tried.catches.iter().map(|catch| {
                    (
                        format!(
                            "catch ({} {})",
                            list(&catch.classes, |id| self.class(*id).into()),
                            self.var(catch.exception)
                        ),
                        &catch.body,
                    )
                });
                [("try".into(), &tried.body)]
                    .into_iter()
                    .chain(catches)
                    .chain(unless_empty("finally", &tried.finally))
                    .collect()
            }
            CommandKind::Assert(test, condition, message) => {
                [(format!("assert {} after", self.atom(condition)), test)]
                    .into_iter()
                    .chain(unless_empty("else", message))
                    .collect()
            }
            CommandKind::Ghost(block) => vec![("ghost".into(), block)],
            _ => Vec::new(),
        }
    }

    fn proof(&self, proof: &Proof) -> String {
        match proof {
            Proof::Let(var, value) => format!("let {} = {}", self.var(*var), self.expr(value)),
            Proof::Assert(formula) => format!("prove {}", self.formula(formula)),
            Proof::Assume(formula) => format!("assume {}", self.formula(formula)),
            Proof::Exhale(formula) => format!("exhale {}", self.formula(formula)),
            Proof::Refute(claim) => format!("refute {}", self.expr(claim)),
            Proof::Fold(instance) => format!("fold {}", self.instance(instance)),
            Proof::Unfold(instance) => format!("unfold {}", self.instance(instance)),
            Proof::Package(wand, _) => format!("package {}", self.formula(wand)),
            Proof::Apply(wand) => format!("apply {}", self.formula(wand)),
            Proof::Use {
                axiom,
                receiver,
                arguments,
            } => {
                let receiver = receiver
                    .as_ref()
                    .map_or(String::new(), |receiver| self.operand(receiver) + ".");
                format!(
                    "use {receiver}{}({})",
                    self.program[*axiom].name,
                    list(arguments, |argument| self.expr(argument))
                )
            }
            Proof::Commit(lock) => format!("commit {}", self.expr(lock)),
        }
    }
}
