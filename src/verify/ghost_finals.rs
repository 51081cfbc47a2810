//! A contract speaks of a final field's one value, also before the field is set. Java code cannot
//! compute that value from itself, but ghost code could: `set x = x + 1` would prove anything.

use super::model::Model;
use crate::diagnostic::{Code, Diagnostic};
use crate::facts::Definitions;
use crate::ir::{
    ClassId, Command, CommandKind, Expr, ExprKind, FieldId, FieldKind, Member, MemberId,
    MemberKind, Node, Proof, Var, each_command,
};

/// Refuses a final ghost field that is set after ghost values have come in which may depend on it.
pub fn check(model: &Model, id: MemberId) -> Option<Diagnostic> {
    let (program, member) = (model.program, &model.program[id]);
    let is_ghost_final =
        |field: FieldId| program[field].is_ghost && program[field].kind == FieldKind::Final;
    if member.is_trusted
        || !program[member.class]
            .fields
            .iter()
            .any(|&field| is_ghost_final(field))
    {
        return None;
    }
    let (mut earlier, mut error) = (Vec::new(), None);
    each_command(member.code(), &mut |command| {
        if let CommandKind::Set(_, field, _) = command.kind
            && is_ghost_final(field)
            && let Some(source) = earlier
                .iter()
                .find(|&&it| takes_ghost_values(model, member, it, &mut Vec::new()))
            && (program[field].is_static || may_mention(model, member, &earlier, field))
        {
            let message = format!(
                "`{}` may be computed from its own value",
                program[field].name
            );
            error.get_or_insert(
                Diagnostic::error(Code::Escape, command.span, message)
                    .with_related(source.span, "this may depend on it")
                    .with_help("set it first, from parameters and Java values"),
            );
        }
        earlier.push(command);
    });
    error
}

/// Whether the command gets a ghost value that was not fixed before construction began. `open` are
/// the classes whose static initialisers are being asked about.
fn takes_ghost_values(
    model: &Model,
    member: &Member,
    command: &Command,
    open: &mut Vec<ClassId>,
) -> bool {
    let program = model.program;
    if let Some(call) = command.invocation() {
        let callee = &program[call.member];
        if !call.yields.is_empty()
            || (callee.kind == MemberKind::GhostMethod && callee.result.is_some())
        {
            return true;
        }
    }
    let CommandKind::Proof(proof) = &command.kind else {
        return false;
    };
    let Proof::Let(_, value) = &**proof else {
        return false;
    };
    Node::Expr(value).any(|node| match node {
        Node::Expr(
            expr @ Expr {
                kind: ExprKind::Field(_, field),
                ..
            },
        ) if program[*field].is_ghost => !is_settled(model, member, expr, open),
        Node::Expr(Expr {
            kind: ExprKind::Call(_),
            ..
        }) => {
            let is_own_ghost = |field: &FieldId| {
                program[*field].is_ghost && !model.is_library_class(program[*field].class)
            };
            model.fields_read_by(node).iter().any(is_own_ghost)
        }
        _ => false,
    })
}

/// Whether the expression is a parameter, or follows constant fields from one or from `this`. An
/// unset field of `this` is refused elsewhere.
fn is_settled(model: &Model, member: &Member, expr: &Expr, open: &mut Vec<ClassId>) -> bool {
    let program = model.program;
    match &expr.kind {
        ExprKind::Var(var) => member.parameters.contains(var),
        ExprKind::Field(_, field) if !model.is_constant(*field) => false,
        ExprKind::Field(Some(holder), _) if holder.kind == ExprKind::Var(Var::THIS) => {
            !matches!(expr.kind, ExprKind::Field(_, field) if program[field].kind == FieldKind::Final && !program[field].is_ghost)
        }
        ExprKind::Field(Some(holder), _) => is_settled(model, member, holder, open),
        ExprKind::Field(None, field) => {
            let class = program[*field].class;
            if class == member.class || open.contains(&class) {
                return class == member.class;
            }
            open.push(class);
            let mut is_settled = true;
            for &id in model.initialisers(class) {
                each_command(program[id].code(), &mut |command| {
                    is_settled &= !takes_ghost_values(model, &program[id], command, open)
                });
            }
            open.pop();
            is_settled
        }
        _ => false,
    }
}

/// Whether the commands, or anything that they run or name, may read the field.
fn may_mention(model: &Model, member: &Member, commands: &[&Command], field: FieldId) -> bool {
    let (definitions, mut triggers, mut does) = (Definitions::new(member), Vec::new(), false);
    for command in commands {
        model.triggers_of_command(&definitions, command, &mut |trigger| triggers.push(trigger));
        for root in command.specifications() {
            does |= root.any(|node| {
                matches!(node, Node::Expr(expr @ Expr { kind: ExprKind::Field(_, read), .. })
                    if *read == field && !is_settled(model, member, expr, &mut Vec::new()))
            });
        }
    }
    does || model.fields_read_through(triggers).contains(&field)
}
