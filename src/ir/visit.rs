//! Walks over commands, formulas and expressions, for analyses that look at every node.

use super::{
    Atom, Body, Command, CommandKind, Contract, Expr, ExprKind, Formula, FormulaKind, Instance,
    Invocation, Location, Member, Proof, Var,
};
use crate::diagnostic::Span;

#[derive(Clone, Copy)]
pub enum Node<'a> {
    Command(&'a Command),
    Formula(&'a Formula),
    Instance(&'a Instance),
    Expr(&'a Expr),
}

impl<'a> Node<'a> {
    /// Visits the node and all below it, in textual order.
    pub fn walk(self, visit: &mut impl FnMut(Node<'a>)) {
        visit(self);
        self.children(&mut |child| child.walk(visit));
    }

    pub fn any(self, mut test: impl FnMut(Node<'a>) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |node| found = found || test(node));
        found
    }

    pub fn children(self, visit: &mut dyn FnMut(Node<'a>)) {
        match self {
            Node::Command(command) => command_children(command, visit),
            Node::Formula(formula) => formula_children(formula, visit),
            Node::Instance(instance) => {
                let parts = instance
                    .receiver
                    .iter()
                    .chain(instance.arguments.iter().flatten());
                parts.map(Node::Expr).for_each(visit);
            }
            Node::Expr(expr) => expr_children(expr, &mut |child| visit(Node::Expr(child))),
        }
    }
}

fn expr_children<'a>(expr: &'a Expr, visit: &mut dyn FnMut(&'a Expr)) {
    match &expr.kind {
        ExprKind::Constant(_) | ExprKind::Var(_) | ExprKind::Read(_) => {}
        ExprKind::Field(object, _) => object.as_deref().into_iter().for_each(visit),
        ExprKind::Element(a, b)
        | ExprKind::Quantified {
            range: a, body: b, ..
        } => [&**a, b].into_iter().for_each(visit),
        ExprKind::Op(_, operands) => operands.iter().for_each(visit),
        ExprKind::If(a, b, c) => [&**a, b, c].into_iter().for_each(visit),
        ExprKind::Old(inner) => visit(inner),
        ExprKind::Call(call) => call
            .operands()
            .chain(call.givens.iter().map(|(_, value)| value))
            .for_each(visit),
    }
}

fn formula_children<'a>(formula: &'a Formula, visit: &mut dyn FnMut(Node<'a>)) {
    use Node::{Expr as E, Formula as F};
    match &formula.kind {
        FormulaKind::Fact(e)
        | FormulaKind::Idle(e)
        | FormulaKind::Fresh(e)
        | FormulaKind::Lockset(e) => visit(E(e)),
        FormulaKind::Perm {
            location,
            share,
            value,
        } => {
            match &**location {
                Location::Field(object, _) => object.iter().map(E).for_each(&mut *visit),
                Location::Element(array, index) => {
                    [E(array), E(index)].into_iter().for_each(&mut *visit)
                }
                Location::Elements(array) => visit(E(array)),
            }
            [share].into_iter().chain(value).map(E).for_each(visit);
        }
        FormulaKind::Star(parts) => parts.iter().map(F).for_each(visit),
        FormulaKind::If(condition, a, b) => [E(condition), F(a), F(b)].into_iter().for_each(visit),
        FormulaKind::Wand(a, b) | FormulaKind::Both(a, b) | FormulaKind::Either(a, b) => {
            [F(a), F(b)].into_iter().for_each(visit)
        }
        FormulaKind::Exists(_, body) => visit(F(body)),
        FormulaKind::Each { range: e, body, .. } | FormulaKind::Scaled(e, body) => {
            [E(e), F(body)].into_iter().for_each(visit)
        }
        FormulaKind::Predicate(instance) => visit(Node::Instance(instance)),
        FormulaKind::Join(thread, share) => [E(thread), E(share)].into_iter().for_each(visit),
    }
}

fn command_children<'a>(command: &'a Command, visit: &mut dyn FnMut(Node<'a>)) {
    command_specifications(command, visit);
    command.blocks(&mut |block| block.iter().map(Node::Command).for_each(&mut *visit));
}

fn command_specifications<'a>(command: &'a Command, visit: &mut dyn FnMut(Node<'a>)) {
    use Node::{Expr as E, Formula as F};
    if let Some(call) = command.invocation() {
        call.givens.iter().for_each(|(_, value)| visit(E(value)));
    }
    match &command.kind {
        CommandKind::New(_, new) => new
            .arguments
            .iter()
            .for_each(|argument| visit(E(&argument.value))),
        CommandKind::Loop(repeated) => {
            visit(F(&repeated.invariant));
            repeated.decreases.iter().map(E).for_each(&mut *visit);
        }
        CommandKind::Proof(proof) => match &**proof {
            Proof::Let(_, e) | Proof::Refute(e) | Proof::Commit(e) => visit(E(e)),
            Proof::Assert(f)
            | Proof::Assume(f)
            | Proof::Exhale(f)
            | Proof::Package(f, _)
            | Proof::Apply(f) => visit(F(f)),
            Proof::Fold(instance) | Proof::Unfold(instance) => visit(Node::Instance(instance)),
            Proof::Use {
                receiver,
                arguments,
                ..
            } => receiver
                .iter()
                .chain(arguments)
                .map(E)
                .for_each(&mut *visit),
        },
        _ => {}
    }
}

/// Visits every command of a block, nested ones too, in textual order.
pub fn each_command<'a>(block: &'a [Command], visit: &mut impl FnMut(&'a Command)) {
    for command in block {
        visit(command);
        command.blocks(&mut |inner| each_command(inner, visit));
    }
}

impl<T> Invocation<T> {
    pub fn operands(&self) -> impl Iterator<Item = &T> {
        self.receiver.iter().chain(&self.arguments)
    }
}

impl Atom {
    pub fn var(&self) -> Option<Var> {
        match self {
            Atom::Var(var) => Some(*var),
            Atom::Constant(_) => None,
        }
    }
}

impl Command {
    pub fn blocks<'a>(&'a self, visit: &mut dyn FnMut(&'a [Command])) {
        match &self.kind {
            CommandKind::If(_, a, b) | CommandKind::Assert(a, _, b) => {
                visit(a);
                visit(b);
            }
            CommandKind::Loop(repeated) => visit(&repeated.body),
            CommandKind::Labelled(_, body) | CommandKind::Ghost(body) => visit(body),
            CommandKind::Try(attempt) => {
                visit(&attempt.body);
                attempt.catches.iter().for_each(|catch| visit(&catch.body));
                visit(&attempt.finally);
            }
            CommandKind::Proof(proof) => {
                if let Proof::Package(_, body) = &**proof {
                    visit(body);
                }
            }
            _ => {}
        }
    }

    /// The formulas and ghost expressions that are part of it, but not of the blocks inside it.
    pub fn specifications(&self) -> Vec<Node<'_>> {
        let mut nodes = Vec::new();
        command_specifications(self, &mut |node| nodes.push(node));
        nodes
    }

    /// The method or constructor that it calls.
    pub fn invocation(&self) -> Option<&Invocation<Atom>> {
        match &self.kind {
            CommandKind::Call(_, call) => Some(call),
            CommandKind::New(_, new) => new.constructor.as_ref(),
            _ => None,
        }
    }

    /// The variables that it assigns itself, rather than through the blocks inside it.
    pub fn targets(&self, visit: &mut impl FnMut(Var)) {
        use CommandKind::*;
        if let Some(call) = self.invocation() {
            call.yields.iter().for_each(|&(_, var)| visit(var));
        }
        match &self.kind {
            Copy(var, _)
            | Op(var, ..)
            | Get(var, ..)
            | Load(var, ..)
            | New(var, _)
            | NewArray(var, ..)
            | ArrayOf(var, ..) => visit(*var),
            Call(var, _) | Unknown(var, _) => var.iter().copied().for_each(visit),
            Try(attempt) => attempt
                .catches
                .iter()
                .for_each(|catch| visit(catch.exception)),
            Proof(proof) => {
                if let super::Proof::Let(var, _) = **proof {
                    visit(var);
                }
            }
            Set(..) | Store(..) | If(..) | Loop(_) | Labelled(..) | Exit(_) | Return(_)
            | Throw(_) | Lock(_) | Unlock(_) | Assert(..) | Unreachable | Ghost(_)
            | Initialize(_) => {}
        }
    }
}

impl Formula {
    /// Its parts under `**`, however they are nested.
    pub fn conjuncts(&self) -> Vec<&Formula> {
        match &self.kind {
            FormulaKind::Star(parts) => parts.iter().flat_map(Formula::conjuncts).collect(),
            _ => vec![self],
        }
    }

    /// Whether it holds no resource.
    pub fn is_pure(&self) -> bool {
        match &self.kind {
            FormulaKind::Fact(_) | FormulaKind::Lockset(_) => true,
            FormulaKind::Star(parts) => parts.iter().all(Formula::is_pure),
            FormulaKind::If(_, a, b) => a.is_pure() && b.is_pure(),
            FormulaKind::Exists(_, body)
            | FormulaKind::Each { body, .. }
            | FormulaKind::Scaled(_, body) => body.is_pure(),
            _ => false,
        }
    }

    /// Whether it is the boolean literal, or for `true` a conjunction of none but such.
    pub fn is_literally(&self, value: bool) -> bool {
        match &self.kind {
            FormulaKind::Fact(Expr {
                kind: ExprKind::Constant(constant),
                ..
            }) => *constant == super::Constant::Bool(value),
            FormulaKind::Star(parts) if value => parts.iter().all(|part| part.is_literally(true)),
            FormulaKind::Star(parts) => parts.iter().any(|part| part.is_literally(false)),
            _ => false,
        }
    }
}

impl Contract {
    pub fn formulas(&self) -> impl Iterator<Item = &Formula> {
        [&self.requires, &self.ensures]
            .into_iter()
            .chain(self.signals.iter().map(|signal| &signal.formula))
    }
}

impl Member {
    /// Its commands; none if it has no code.
    pub fn code(&self) -> &[Command] {
        match &self.body {
            Body::Code(block) => block,
            Body::None | Body::Formula(_) => &[],
        }
    }

    pub fn formula(&self) -> Option<&Formula> {
        match &self.body {
            Body::Formula(formula) => Some(formula),
            Body::None | Body::Code(_) => None,
        }
    }

    pub fn has_errors(&self) -> bool {
        self.is_broken
            || self
                .diagnostics
                .iter()
                .any(|diagnostic| diagnostic.is_error())
    }

    pub fn has_proof_steps(&self) -> bool {
        let mut has = false;
        each_command(
            self.code(),
            &mut |command| has |= matches!(&command.kind, CommandKind::Proof(proof) if !matches!(**proof, Proof::Let(..))),
        );
        has
    }

    /// Whether its contract has a `decreases` clause.
    pub fn has_measure(&self) -> bool {
        self.contract
            .iter()
            .any(|contract| !contract.decreases.is_empty())
    }

    /// Where its `refute` statements stand.
    pub fn refutes(&self) -> Vec<Span> {
        let mut spans = Vec::new();
        each_command(self.code(), &mut |command| {
            if matches!(&command.kind, CommandKind::Proof(proof) if matches!(**proof, Proof::Refute(_)))
            {
                spans.push(command.span);
            }
        });
        spans
    }

    pub fn named_in_proofs(&self) -> Vec<Var> {
        let mut variables = Vec::new();
        each_command(self.code(), &mut |command| {
            for root in command.specifications() {
                root.walk(&mut |node| {
                    if let Node::Expr(Expr {
                        kind: ExprKind::Var(var),
                        ..
                    }) = node
                    {
                        variables.push(*var)
                    }
                });
            }
        });
        variables.sort_unstable();
        variables.dedup();
        variables
    }

    /// `this`, used or not, and then the parameters.
    pub fn operands(&self) -> impl Iterator<Item = Var> + '_ {
        [Var::THIS]
            .into_iter()
            .chain(self.parameters.iter().copied())
    }

    pub fn position_of(&self, var: Var) -> Option<usize> {
        self.operands().position(|operand| operand == var)
    }

    pub fn type_of(&self, var: Var) -> &super::Type {
        &self.variables[var.0 as usize].ty
    }

    /// Visits every node of its contract, definition and body.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(Node<'a>)) {
        self.walk_declaration(visit);
        for command in self.code() {
            Node::Command(command).walk(visit);
        }
    }

    /// The same, without its code.
    pub fn walk_declaration<'a>(&'a self, visit: &mut impl FnMut(Node<'a>)) {
        let formulas = self
            .contract
            .iter()
            .flat_map(Contract::formulas)
            .chain(self.formula());
        let measures = self
            .contract
            .iter()
            .flat_map(|contract| &contract.decreases);
        let roots = formulas
            .map(Node::Formula)
            .chain(measures.chain(&self.definition).map(Node::Expr));
        roots.for_each(|root| root.walk(visit));
    }
}
