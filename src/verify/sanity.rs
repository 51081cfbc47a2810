//! The rules that a member's text alone decides.

use super::model::{Content, Model};
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::facts::Origin;
use crate::ir::{
    Command, CommandKind, Constant, Expr, ExprKind, FieldKind, Formula, FormulaKind, Member,
    MemberId, MemberKind, Node, Op, Proof, Type, each_command,
};
use crate::limit::Limit;

/// A sort has four bits for each level, and the prover adds levels of its own.
const MAX_TYPE_DEPTH: Limit = Limit::new(12);

pub fn check(model: &Model, id: MemberId) -> Vec<Diagnostic> {
    let member = &model.program[id];
    let mut errors = Vec::new();

    if member
        .variables
        .iter()
        .any(|variable| MAX_TYPE_DEPTH.check(depth(&variable.ty)).is_err())
    {
        let message =
            format!("a sequence type nested more than {MAX_TYPE_DEPTH} deep is not supported");
        errors.push(Diagnostic::error(
            Code::Unsupported,
            member.name_span,
            message,
        ));
    }
    if member.is_pure && !member.is_trusted {
        errors.extend(impurity(model, member));
    }
    if let (Some(body), false) = (member.formula(), member.kind == MemberKind::Axiom) {
        errors.extend(check_definition(model, id, body));
    }
    errors.extend(abstract_super_call(model, member));
    if let Some(span) = stateful_value(member).filter(|_| !model.is_library(id)) {
        let message = "a function's value may not depend on `held` or `initialized`";
        errors.push(Diagnostic::error(Code::Type, span, message));
    }
    if let Some(contract) = member
        .contract
        .as_ref()
        .filter(|contract| model.is_hook(id) && !contract.requires.is_pure())
    {
        let message = format!(
            "the library may call `{}` on any thread, so it may ask for no permission",
            member.name
        );
        errors.push(
            Diagnostic::error(Code::Override, contract.requires.span, message)
                .with_help("take a lock inside the method instead"),
        );
    }
    if !model.committed_by_hand.is_empty() {
        errors.extend(negated_initialized(member));
    }
    errors
}

fn depth(ty: &Type) -> usize {
    match ty {
        Type::Seq(element) => 1 + depth(element),
        _ => 0,
    }
}

fn impure(member: &Member, span: Span, what: &str) -> Diagnostic {
    Diagnostic::error(
        Code::Type,
        span,
        format!("`{}` is pure, so it may not {what}", member.name),
    )
    .with_help("drop `pure`, or move this out of the method")
}

impl Verifier<'_> {
    pub fn impure(&self, span: Span, what: &str) -> Diagnostic {
        impure(self.member, span, what)
    }
}

fn impurity(model: &Model, member: &Member) -> Option<Diagnostic> {
    let mut found = None;
    each_command(member.code(), &mut |command| {
        let what = match &command.kind {
            CommandKind::Set(..) | CommandKind::Store(..) => "write",
            CommandKind::New(..)
            | CommandKind::NewArray(..)
            | CommandKind::ArrayOf(..)
            | CommandKind::Op(_, Op::Box(..) | Op::Concat, _) => "allocate",
            CommandKind::Get(_, _, field) if model.program[*field].kind == FieldKind::Volatile => {
                "read a volatile field"
            }
            CommandKind::Lock(_) => "take a lock",
            CommandKind::Throw(_) => "throw",
            CommandKind::Unknown(..) | CommandKind::Op(_, Op::Arbitrary(_), _) => {
                "use unknown code"
            }
            CommandKind::Proof(proof) if matches!(**proof, Proof::Commit(_)) => "commit a lock",
            // The JVM may skip an assertion, so one that assigns makes the result depend on a flag.
            CommandKind::Assert(test, ..) if assigns_local(member, test) => {
                "assign in an assertion"
            }
            _ => return,
        };
        found.get_or_insert_with(|| impure(member, command.span, what));
    });
    let signals = member
        .contract
        .iter()
        .flat_map(|contract| &contract.signals);
    found.or_else(|| {
        signals
            .map(|signal| impure(member, signal.formula.span, "throw"))
            .next()
    })
}

fn assigns_local(member: &Member, block: &[crate::ir::Command]) -> bool {
    let mut does = false;
    each_command(block, &mut |command| {
        command.targets(&mut |var| does |= !member.variables[var.0 as usize].name.is_empty())
    });
    does
}

fn check_definition(model: &Model, id: MemberId, body: &Formula) -> Option<Diagnostic> {
    let (member, predicates, library) = (&model.program[id], &model.predicates, &model.library);
    let family = predicates.id_of(id);
    let error = |code, message: &str| Some(Diagnostic::error(code, body.span, message));
    if [Content::Held, Content::Lockset]
        .iter()
        .any(|&content| predicates.layer_holds(id, content))
    {
        if [library.inv, library.pre_fork, library.post_join]
            .iter()
            .any(|&root| predicates.id_of(root) == family)
        {
            return error(
                Code::Type,
                "this passes from thread to thread, so it may not depend on one thread's lockset",
            );
        }
        if !predicates.family(family).is_simple
            || predicates.family_holds(family, Content::Family(family))
        {
            return error(
                Code::Unsupported,
                "a predicate that speaks of the lockset may be neither recursive nor extended",
            );
        }
    }
    let is_circular = |node| matches!(node, Node::Formula(Formula { kind: FormulaKind::Wand(left, _), .. }) if predicates.formula_holds(left, Content::Family(family)));
    if Node::Formula(body).any(is_circular) {
        return error(
            Code::Type,
            "a predicate may not depend on itself to the left of a wand",
        );
    }
    let is_read_write = |class| model.classes.is_subtype(class, library.read_write_lock);
    let is_shared = match member.kind {
        MemberKind::Guards(field) if !model.is_always_new(field) => {
            let message = format!(
                "`{}` guards something, so every constructor must set it to a new object of its own",
                model.program[field].name
            );
            return error(Code::Type, &message);
        }
        MemberKind::Guards(field) => model.origins(field).iter().any(
            |origin| matches!(origin, Origin::New(Type::Class(class), _) if is_read_write(*class)),
        ),
        _ => {
            family == predicates.id_of(library.inv)
                && model
                    .classes
                    .subtypes(member.class)
                    .iter()
                    .chain([&member.class])
                    .any(|&class| is_read_write(class))
        }
    };
    if is_shared && !predicates.is_scalable(body) {
        return error(
            Code::Type,
            "a read lock gains a share of this invariant, so it may hold only permissions, facts and predicates made of those",
        );
    }
    None
}

/// `initialized` turns true once and for all, so a formula may only ever claim that it holds.
fn negated_initialized(member: &Member) -> Option<Diagnostic> {
    fn is_initialized(node: Node) -> bool {
        matches!(
            node,
            Node::Expr(Expr {
                kind: ExprKind::Op(Op::Initialized, _),
                ..
            })
        )
    }
    fn positive<'e>(expr: &'e Expr, allowed: &mut Vec<&'e Expr>) {
        let is_true = |expr: &Expr| matches!(expr.kind, ExprKind::Constant(Constant::Bool(true)));
        let is_false = |expr: &Expr| matches!(expr.kind, ExprKind::Constant(Constant::Bool(false)));
        match &expr.kind {
            ExprKind::Op(Op::Initialized, _) => allowed.push(expr),
            ExprKind::Op(Op::And | Op::Or, operands) => operands
                .iter()
                .for_each(|operand| positive(operand, allowed)),
            ExprKind::If(condition, a, b) => {
                let monotone = (is_true(a) || is_false(b)).then_some(condition);
                [a, b]
                    .into_iter()
                    .chain(monotone)
                    .for_each(|part| positive(part, allowed));
            }
            ExprKind::Quantified { body, .. } => positive(body, allowed),
            _ => {}
        }
    }
    let (mut allowed, mut found) = (Vec::new(), None);
    member.walk(&mut |node| match node {
        Node::Formula(Formula {
            kind: FormulaKind::Fact(fact),
            ..
        }) => positive(fact, &mut allowed),
        Node::Expr(expr)
            if is_initialized(node) && !allowed.iter().any(|&other| std::ptr::eq(other, expr)) =>
        {
            found = found.or(Some(expr.span))
        }
        _ => {}
    });
    found.map(|span| {
        Diagnostic::error(
            Code::Unsupported,
            span,
            "`initialized` may be claimed, but not denied or tested",
        )
        .with_help("say `fresh(...)` of a lock that is not committed")
    })
}

/// Where a pure member's value is tied to the state of a lock, which is not among its arguments.
fn stateful_value(member: &Member) -> Option<Span> {
    if !member.is_pure && member.kind != MemberKind::Function {
        return None;
    }
    let is_stateful = |node| {
        matches!(
            node,
            Node::Expr(Expr {
                kind: ExprKind::Op(Op::Held | Op::Initialized, _),
                ..
            })
        )
    };
    if let Some(definition) = &member.definition
        && Node::Expr(definition).any(is_stateful)
    {
        return Some(definition.span);
    }
    // The result of Java code cannot depend on it, whatever the contract says.
    let contract = member
        .contract
        .as_ref()
        .filter(|_| member.kind != MemberKind::Method)?;
    let is_result = |node| matches!(node, Node::Expr(Expr { kind: ExprKind::Var(var), .. }) if member.result == Some(*var) || contract.yields.contains(var));
    let parts = contract.ensures.conjuncts().into_iter();
    parts
        .filter(|&part| Node::Formula(part).any(is_stateful))
        .find(|&part| Node::Formula(part).any(is_result))
        .map(|part| part.span)
}

/// An override could prove its contract from the very promise that it is to make good. javac refuses
/// such a call in code (JLS 15.12.3), but does not see contracts.
fn abstract_super_call(model: &Model, member: &Member) -> Option<Diagnostic> {
    let mut found = None;
    member.walk(&mut |node| {
        let (id, span) = match node {
            Node::Expr(Expr {
                kind: ExprKind::Call(call),
                span,
            }) if call.is_direct => (call.member, *span),
            Node::Command(Command {
                kind: CommandKind::Call(_, call),
                span,
            }) if call.is_direct && model.program[call.member].kind != MemberKind::Method => {
                (call.member, *span)
            }
            _ => return,
        };
        if model.must_be_implemented(id) && !model.is_library(id) {
            let message = format!(
                "`{}` has no body, so `super` cannot call it",
                model.program[id].signature
            );
            found.get_or_insert(Diagnostic::error(Code::Type, span, message));
        }
    });
    found
}
