//! Members and their commands as text.

use std::fmt::Write;

use super::{Printer, list};
use crate::ir::{Annotation, Atom, Block, Body, CommandKind, MemberKind, Proof, Var};

fn line(out: &mut String, depth: usize, text: &str) {
    let _ = writeln!(out, "{:width$}{text}", "", width = depth * 2);
}

fn annotation(Annotation { name, arguments }: &Annotation) -> String {
    match list(arguments, |(name, values)| format!("{name} = {values:?}")) {
        none if none.is_empty() => format!("@{name}"),
        arguments => format!("@{name}({arguments})"),
    }
}

impl Printer<'_> {
    pub(super) fn declaration(&self, out: &mut String) {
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
        let annotations = |all: &[Annotation]| list(all, annotation);
        clause("annotated", annotations(&member.annotations));
        clause(
            "in a class annotated",
            annotations(&self.program[member.class].annotations),
        );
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
            CommandKind::Initialize(class) => format!("initialize {}", self.class(*class)),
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
