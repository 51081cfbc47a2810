//! Which variables of a member may lead to the object under construction.

use super::model::Model;
use crate::facts::{Definitions, Origin};
use crate::ir::Returned;
use crate::ir::{
    Atom, Command, CommandKind, Expr, ExprKind, FieldId, FieldKind, Member, Node, Proof, Var,
    each_command,
};

/// What is known of the object's fields.
pub struct Fields {
    /// The locks with an invariant.
    pub guards: Vec<FieldId>,
    /// Those that may refer back to it.
    pub loops_back: Vec<FieldId>,
}

/// The object under construction, as one member sees it. Each set says what a variable *may* hold,
/// so it can only ever forbid something. What is allowed rests on [`Holders::is_this`].
pub struct Holders<'a> {
    pub member: &'a Member,
    pub definitions: Definitions<'a>,
    /// The object, by way of copies alone.
    copies: Vec<bool>,
    /// Anything else that may be the object or refer to it.
    derived: Vec<bool>,
    /// Its lock fields with an invariant, and their conditions and views.
    locks: Vec<bool>,
}

fn holds(set: &[bool], atom: &Atom) -> bool {
    atom.var().is_some_and(|var| set[var.0 as usize])
}

fn mentions(node: Node, test: &dyn Fn(Var) -> bool) -> bool {
    node.any(|node| matches!(node, Node::Expr(Expr { kind: ExprKind::Var(var), .. }) if test(*var)))
}

impl Fields {
    /// Whether the field holds a lock with an invariant, or may hold a condition or view of one.
    pub fn is_lock(&self, model: &Model, field: FieldId) -> bool {
        let program = model.program;
        let is_derived = |origin: &Origin| {
            let Origin::Factory(method, ..) = *origin else {
                return false;
            };
            model
                .classes
                .is_subtype(program[method].class, model.library.lock)
                || matches!(
                    model.returned(method),
                    Returned::ReadLock | Returned::WriteLock
                )
        };
        self.guards.contains(&field)
            || (!self.guards.is_empty() && model.origins(field).iter().any(is_derived))
    }
}

impl<'a> Holders<'a> {
    pub fn new(model: &Model, member: &'a Member, fields: &Fields) -> Self {
        let definitions = Definitions::new(member);
        let copies = model.aliases(member, &[Var::THIS], &|_, _| false);
        let derived = model.aliases(member, &[], &|command, derived| {
            let reaches = |var: Var| copies[var.0 as usize] || derived[var.0 as usize];
            derives(model, member, fields, command, &reaches)
        });
        let mut seeds = Vec::new();
        each_command(member.code(), &mut |command| {
            if let CommandKind::Set(_, field, Atom::Var(value)) = &command.kind
                && fields.guards.contains(field)
            {
                for source in definitions.sources(*value).into_iter().flatten() {
                    source.targets(&mut |var| seeds.push(var));
                }
            }
        });
        let locks = model.aliases(member, &seeds, &|command, locks| match &command.kind {
            CommandKind::Get(_, Some(holder), field) => {
                (holds(&copies, holder) || holds(&derived, holder)) && fields.is_lock(model, *field)
            }
            CommandKind::Call(Some(result), call) => {
                !model.is_leaf(member.type_of(*result))
                    && call.receiver.iter().any(|receiver| holds(locks, receiver))
            }
            _ => false,
        });
        Holders {
            member,
            definitions,
            copies,
            derived,
            locks,
        }
    }

    /// It is surely the object.
    pub fn is_this(&self, atom: &Atom) -> bool {
        self.definitions.is_this(atom)
    }

    /// It is the object, or has nothing to do with it.
    pub fn is_direct(&self, atom: &Atom) -> bool {
        holds(&self.copies, atom) && !holds(&self.derived, atom)
    }

    /// It may be the object, or refer to it.
    pub fn reaches(&self, atom: &Atom) -> bool {
        holds(&self.copies, atom) || holds(&self.derived, atom)
    }

    pub fn is_lock(&self, atom: &Atom) -> bool {
        holds(&self.locks, atom)
    }

    pub fn is_sensitive(&self, atom: &Atom) -> bool {
        self.reaches(atom) || self.is_lock(atom)
    }

    /// Whether a part of a contract or of ghost code names a variable that reaches the object.
    pub fn is_named_in(&self, node: Node) -> bool {
        // An inferred contract may have variables beyond the member's own.
        mentions(node, &|var| {
            (var.0 as usize) < self.copies.len() && self.reaches(&Atom::Var(var))
        })
    }
}

/// Whether the command makes, from something that reaches the object, something else that may.
fn derives(
    model: &Model,
    member: &Member,
    fields: &Fields,
    command: &Command,
    reaches: &dyn Fn(Var) -> bool,
) -> bool {
    let is_source = |atom: &Atom| atom.var().is_some_and(reaches);
    match &command.kind {
        CommandKind::Get(_, Some(holder), field) => {
            let is_capture = matches!(
                model.program[*field].kind,
                FieldKind::Captured | FieldKind::Outer
            );
            // What the object itself has captured is older than it.
            let is_inner = *holder != Atom::Var(Var::THIS);
            is_source(holder) && (fields.loops_back.contains(field) || (is_capture && is_inner))
        }
        CommandKind::New(_, new) => {
            let arguments = new.constructor.iter().flat_map(|call| &call.arguments);
            new.captures
                .iter()
                .map(|(_, value)| value)
                .chain(arguments)
                .any(is_source)
        }
        CommandKind::Call(Some(result), call) => {
            call.receiver.iter().any(is_source)
                && !model.is_leaf(member.type_of(*result))
                && may_return_itself(model, &model.program[call.member])
        }
        // Code that nobody has seen may return its receiver, as `fillInStackTrace` does.
        CommandKind::Unknown(Some(result), call) => {
            call.receiver.iter().any(is_source) && !model.is_leaf(member.type_of(*result))
        }
        CommandKind::Proof(proof) => match &**proof {
            Proof::Let(var, value) if !matches!(value.kind, ExprKind::Var(_)) => {
                !model.is_leaf(member.type_of(*var)) && may_denote(fields, value, reaches)
            }
            _ => false,
        },
        _ => false,
    }
}

/// Whether the value of a ghost expression may reach the object.
fn may_denote(fields: &Fields, expr: &Expr, reaches: &dyn Fn(Var) -> bool) -> bool {
    match &expr.kind {
        ExprKind::Field(Some(holder), field) if holder.kind == ExprKind::Var(Var::THIS) => {
            fields.loops_back.contains(field)
        }
        ExprKind::Op(_, operands) => operands.iter().any(|it| may_denote(fields, it, reaches)),
        _ => mentions(Node::Expr(expr), reaches),
    }
}

/// Whether a method's result may be its receiver or refer to it.
pub fn may_return_itself(model: &Model, method: &Member) -> bool {
    if model.is_library_class(method.class) {
        return true;
    }
    let reach = model.aliases(
        method,
        &[Var::THIS],
        &|command, reach| match &command.kind {
            CommandKind::New(_, new) => new.captures.iter().any(|(_, value)| holds(reach, value)),
            _ => false,
        },
    );
    let mut does = false;
    each_command(
        method.code(),
        &mut |command| {
            does |=
                matches!(&command.kind, CommandKind::Return(Some(value)) if holds(&reach, value))
        },
    );
    does
}
