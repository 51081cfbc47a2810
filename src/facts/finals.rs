//! What the constructors and initialisers of a class always put in its final fields.

use std::cell::LazyCell;

use serde::Serialize;

use super::Facts;
use super::{Classes, Library};
use crate::ir::ClassId;
use crate::ir::{
    Atom, ClassKind, Command, CommandKind, Constant, Expr, ExprKind, FieldId, FieldKind, Member,
    MemberId, MemberKind, Op, Program, Proof, Type, Var, each_command,
};
use crate::limit::Cutoff;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub enum Origin {
    /// With its length, if it is an array and that is a constant.
    New(Type, Option<i128>),
    /// The result of a library method, with the origins of its receiver and arguments where known.
    Factory(MemberId, Option<Box<Origin>>, Vec<Option<Origin>>),
    /// A final field of the same object, or a static one.
    Field(FieldId),
    Constant(Constant),
}

#[derive(Clone, Default, Serialize)]
pub(super) struct Final {
    pub origins: Vec<Origin>,
    pub is_always_new: bool,
}

/// The commands that assign each variable of a member.
pub struct Definitions<'a> {
    pub member: &'a Member,
    commands: Vec<Vec<&'a Command>>,
}

impl<'a> Definitions<'a> {
    pub fn new(member: &'a Member) -> Self {
        let mut commands = vec![Vec::new(); member.variables.len()];
        each_command(member.code(), &mut |command| {
            command.targets(&mut |var| commands[var.0 as usize].push(command))
        });
        Definitions { member, commands }
    }

    /// Where the variable's value may come from, looking through copies and casts: `Ok` with a
    /// command that computes it, or `Err` with `this` or a parameter.
    pub fn sources(&self, var: Var) -> Vec<Result<&'a Command, Var>> {
        let (mut seen, mut sources, mut next) = (vec![var], Vec::new(), 0);
        while let Some(&var) = seen.get(next) {
            next += 1;
            if var == Var::THIS || self.member.parameters.contains(&var) {
                sources.push(Err(var));
            }
            for &command in &self.commands[var.0 as usize] {
                match copied_variable(command) {
                    Some(copied) if !seen.contains(&copied) => seen.push(copied),
                    Some(_) => {}
                    None => sources.push(Ok(command)),
                }
            }
        }
        sources
    }

    pub fn is_this(&self, atom: &Atom) -> bool {
        atom.var()
            .is_some_and(|var| matches!(self.sources(var)[..], [Err(Var::THIS)]))
    }
}

pub(super) fn copied_variable(command: &Command) -> Option<Var> {
    match &command.kind {
        CommandKind::Copy(_, atom) => atom.var(),
        CommandKind::Op(_, Op::Cast(_) | Op::Retype(_) | Op::NonNull, operands) => {
            operands[0].var()
        }
        CommandKind::Proof(proof) => match **proof {
            Proof::Let(
                _,
                Expr {
                    kind: ExprKind::Var(var),
                    ..
                },
            ) => Some(var),
            _ => None,
        },
        _ => None,
    }
}

pub(super) fn analyse(program: &Program, classes: &Classes, library: &Library) -> Vec<Final> {
    let mut finals = vec![Final::default(); program.fields.len()];
    let mut is_unclear = vec![false; program.fields.len()];
    let mut is_shared = is_unclear.clone();
    let is_collection = |ty: &Type| matches!(*ty, Type::Class(class) if classes.is_subtype(class, library.mutable) && !program[class].is_final);
    for member in program
        .members
        .iter()
        .filter(|member| !program[member.class].is_library)
    {
        let is_initialiser = matches!(
            member.kind,
            MemberKind::Constructor | MemberKind::StaticInitializer
        );
        let is_unseen = member.has_errors() || !matches!(member.body, crate::ir::Body::Code(_));
        for field in program[member.class]
            .fields
            .iter()
            .filter(|_| is_initialiser && is_unseen)
        {
            is_unclear[field.0 as usize] = true;
        }
        let definitions = LazyCell::new(|| Definitions::new(member));
        let mut stored: Vec<(&Command, FieldId)> = Vec::new();
        for (field, value) in settings(program, member, is_initialiser) {
            let position = field.0 as usize;
            let sources = match value {
                Atom::Var(var) => definitions.sources(*var),
                Atom::Constant(constant) => {
                    finals[position]
                        .origins
                        .push(Origin::Constant(constant.clone()));
                    continue;
                }
            };
            is_unclear[position] |= sources.is_empty() || is_unseen;
            for source in sources {
                let found = source.ok().and_then(|source| {
                    Some((
                        source,
                        origin(program, &is_collection, &definitions, &mut vec![source], 0)?,
                    ))
                });
                let Some((source, origin)) = found else {
                    is_unclear[position] = true;
                    continue;
                };
                if program[field].kind == FieldKind::Captured {
                    is_unclear[position] |= !is_worth_capturing(program, classes, library, &origin);
                    is_shared[position] = true;
                } else {
                    for &(_, twin) in stored
                        .iter()
                        .filter(|&&(other, to)| std::ptr::eq(other, source) && to != field)
                    {
                        (is_shared[position], is_shared[twin.0 as usize]) = (true, true);
                    }
                    stored.push((source, field));
                }
                let origins = &mut finals[position].origins;
                origins.extend((!origins.contains(&origin)).then_some(origin));
            }
        }
    }
    // A clone shares the values of its original's fields.
    if let Some(cloneable) = library.class("java.lang.Cloneable") {
        let cloned = classes
            .subtypes(cloneable)
            .iter()
            .flat_map(|&class| classes.ancestors(class))
            .flat_map(|&class| &program[class].fields);
        cloned
            .filter(|&&field| !program[field].is_static)
            .for_each(|field| is_shared[field.0 as usize] = true);
    }
    for (position, field) in finals.iter_mut().enumerate() {
        if is_unclear[position] {
            field.origins.clear();
        }
        let is_new = |origin: &Origin| match origin {
            Origin::New(Type::Class(class), _) => program[*class].kind != ClassKind::Lambda,
            _ => matches!(origin, Origin::New(..)),
        };
        field.is_always_new =
            !is_shared[position] && !field.origins.is_empty() && field.origins.iter().all(is_new);
    }
    finals
}

/// The fields that the member may give their only value. Inference may yet find a plain one to be final.
fn settings<'a>(
    program: &Program,
    member: &'a Member,
    is_initialiser: bool,
) -> Vec<(FieldId, &'a Atom)> {
    let mut all = Vec::new();
    each_command(member.code(), &mut |command| match &command.kind {
        CommandKind::Set(_, field, value) if is_initialiser => all.push((*field, value)),
        CommandKind::New(_, new) => {
            let locals = new
                .captures
                .iter()
                .filter(|(field, _)| program[*field].kind == FieldKind::Captured);
            all.extend(locals.map(|(field, value)| (*field, value)));
        }
        _ => {}
    });
    all
}

/// Of a captured local, only the making of a mutable library object is kept, since its type may hide
/// that. It may name no field, whose object would be the wrong one.
fn is_worth_capturing(
    program: &Program,
    classes: &Classes,
    library: &Library,
    origin: &Origin,
) -> bool {
    fn names_field(origin: &Origin) -> bool {
        match origin {
            Origin::Factory(_, receiver, arguments) => receiver
                .as_deref()
                .into_iter()
                .chain(arguments.iter().flatten())
                .any(names_field),
            _ => matches!(origin, Origin::Field(_)),
        }
    }
    let ty = match origin {
        Origin::New(ty, _) => Some(ty),
        Origin::Factory(method, ..) => program[*method]
            .result
            .map(|result| program[*method].type_of(result)),
        _ => None,
    };
    matches!(ty, Some(&Type::Class(class)) if classes.is_subtype(class, library.mutable))
        && !names_field(origin)
}

/// The origin of what the last command of `chain` computes. Each command is an operand of the one
/// before it.
fn origin<'a>(
    program: &Program,
    is_collection: &dyn Fn(&Type) -> bool,
    definitions: &Definitions<'a>,
    chain: &mut Vec<&'a Command>,
    depth: usize,
) -> Option<Origin> {
    const MAX_DEPTH: Cutoff = 3;
    let command = chain[chain.len() - 1];
    Some(match &command.kind {
        CommandKind::New(_, new) => Origin::New(Type::Class(new.class), None),
        CommandKind::ArrayOf(_, ty, elements) => {
            Origin::New(ty.clone(), Some(elements.len() as i128))
        }
        CommandKind::NewArray(_, ty, lengths) => match lengths[0] {
            // Ghost code may read the field though its initialiser fails, so no fact may be absurd.
            Atom::Constant(Constant::Int(length @ 0..)) => Origin::New(ty.clone(), Some(length)),
            _ => Origin::New(ty.clone(), None),
        },
        CommandKind::Copy(_, Atom::Constant(constant)) => Origin::Constant(constant.clone()),
        CommandKind::Get(_, object, field)
            if chain.len() > 1 && program[*field].kind == FieldKind::Final =>
        {
            object
                .as_ref()
                .is_none_or(|object| definitions.is_this(object))
                .then_some(Origin::Field(*field))?
        }
        CommandKind::Call(_, call)
            if depth < MAX_DEPTH && program[program[call.member].class].is_library =>
        {
            // A view of a synchronized wrapper needs its monitor, so views are followed to the end.
            let mut operands = call.operands().filter_map(Atom::var);
            let viewed = operands.find(|&var| is_collection(definitions.member.type_of(var)));
            let mut of = |operand: &Atom| match definitions.sources(operand.var()?)[..] {
                [Ok(source)] if !chain.iter().any(|&other| std::ptr::eq(other, source)) => {
                    let is_free = operand.var() == viewed
                        && call.operands().filter(|it| it.var() == viewed).count() == 1;
                    chain.push(source);
                    let found = origin(
                        program,
                        is_collection,
                        definitions,
                        chain,
                        depth + usize::from(!is_free),
                    );
                    chain.pop();
                    found
                }
                _ => None,
            };
            Origin::Factory(
                call.member,
                call.receiver.as_ref().and_then(&mut of).map(Box::new),
                call.arguments.iter().map(of).collect(),
            )
        }
        _ => return None,
    })
}

impl<'a> Facts<'a> {
    fn final_field(&self, field: FieldId) -> Option<&'a Final> {
        let is_final = matches!(
            self.program[field].kind,
            FieldKind::Final | FieldKind::EnumConstant { .. } | FieldKind::Captured
        );
        is_final.then(|| &self.tables.finals[field.0 as usize])
    }

    /// The ways in which a final field is set; empty if any of them is not understood.
    pub fn origins(&self, field: FieldId) -> &'a [Origin] {
        self.final_field(field).map_or(&[], |it| &it.origins)
    }

    /// Whether the field always holds an object that was made for it alone.
    pub fn is_always_new(&self, field: FieldId) -> bool {
        self.final_field(field).is_some_and(|it| it.is_always_new)
    }

    /// Whether the field's value is a constant, or is made by whatever sets the field.
    pub fn is_made_for(&self, field: FieldId) -> bool {
        let is_made = |origin: &Origin| match origin {
            Origin::New(..) | Origin::Constant(_) => true,
            Origin::Factory(method, ..) => self.is_fresh(*method),
            Origin::Field(_) => false,
        };
        !self.origins(field).is_empty() && self.origins(field).iter().all(is_made)
    }

    /// Whether the field may be set to a new object of this class or a subclass.
    pub fn may_hold_new(&self, field: FieldId, class: ClassId) -> bool {
        let is_it = |origin: &Origin| matches!(origin, Origin::New(Type::Class(own), _) if self.classes.is_subtype(*own, class));
        self.origins(field).iter().any(is_it)
    }
}
