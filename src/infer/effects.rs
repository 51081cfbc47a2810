//! Which locks a member may take, and whether unknown code may throw through it.

use crate::facts::Worklist;
use crate::facts::{Graph, Site, sites};
use crate::facts::{Source, Sources};
use crate::ir::Intrinsic;
use crate::ir::{
    Atom, Body, CommandKind, Effects, LockMode, LockName, MemberId, MemberKind, Reader, Root,
    Route, Summaries, Type, Var, each_command,
};
use crate::verify::Model;

pub fn infer(model: &Model, graph: &Graph) -> Vec<Effects> {
    let count = model.program.members.len();
    let mut own = Summaries {
        effects: vec![Effects::default(); count],
        ..Summaries::default()
    };
    let mut joint = vec![Effects::default(); count];
    let node = |(id, is_virtual): (MemberId, bool)| 2 * id.0 as usize + usize::from(is_virtual);
    let mut worklist = Worklist::new(graph.nodes().map(node));
    while let Some(next) = worklist.pop() {
        let (position, id, is_virtual) = (next / 2, MemberId(next as u32 / 2), next % 2 == 1);
        let (found, known) = if is_virtual {
            (
                model.effects_of_any(&Reader::new(&own), id, &model.implementations(id)),
                &mut joint[position],
            )
        } else {
            (
                of_member(model, id, &own.effects, &joint),
                &mut own.effects[position],
            )
        };
        let before = known.clone();
        known.may_fail |= found.may_fail;
        found
            .locks
            .into_iter()
            .for_each(|(name, mode)| model.add_lock(known, name, mode));
        if *known != before {
            graph
                .direct_callers(id, is_virtual)
                .for_each(|caller| worklist.push(node(caller)));
        }
    }
    own.effects
}

fn of_member(model: &Model, id: MemberId, own: &[Effects], joint: &[Effects]) -> Effects {
    let (member, mut effects) = (&model.program[id], Effects::default());
    let intrinsic = model.intrinsic(id);
    if !matches!(member.body, Body::Code(_)) {
        let is_library = model.is_library(id);
        let is_closed = !is_library && !model.overriders(id).is_empty();
        effects.may_fail = !is_closed && model.behaviour(id).is_some_and(|it| it.may_throw);
        // Of the library's methods only `join` lets go of its receiver's monitor.
        if (member.is_synchronized && !is_library)
            || matches!(intrinsic, Some(Intrinsic::Join | Intrinsic::TimedJoin))
        {
            let root = if member.is_static {
                Root::Class(member.class)
            } else {
                Root::Var(Var::THIS)
            };
            effects
                .locks
                .push((LockName::Named(Route::new(root)), LockMode::Monitor));
        }
        return effects;
    }
    let sources = Sources::new(model, member);
    each_command(member.code(), &mut |command| {
        match &command.kind {
            CommandKind::Unknown(..) => effects.may_fail = true,
            CommandKind::Lock(object) => take(
                model,
                &sources,
                &mut effects,
                &sources.of(object),
                sources.type_of(object),
                LockMode::Monitor,
            ),
            CommandKind::Call(_, call)
                if matches!(
                    model.intrinsic(call.member),
                    Some(Intrinsic::Lock | Intrinsic::TryLock)
                ) =>
            {
                call.receiver.iter().for_each(|lock| {
                    take(
                        model,
                        &sources,
                        &mut effects,
                        &sources.of(lock),
                        sources.type_of(lock),
                        LockMode::Explicit,
                    )
                });
            }
            _ => {}
        }
        for site in sites(&sources, command)
            .iter()
            .filter(|site| !site.is_elsewhere)
        {
            let callee = &(if site.is_virtual { joint } else { own })[site.member.0 as usize];
            effects.may_fail |=
                callee.may_fail && model.program[site.member].kind != MemberKind::StaticInitializer;
            callee.locks.iter().for_each(|(name, mode)| {
                translate(model, &sources, &mut effects, site, name, *mode)
            });
        }
    });
    effects
}

/// Adds a callee's lock under the name that it has for the caller.
fn translate(
    model: &Model,
    sources: &Sources,
    effects: &mut Effects,
    site: &Site,
    name: &LockName,
    mode: LockMode,
) {
    let callee = &model.program[site.member];
    let LockName::Named(
        route @ Route {
            root: Root::Var(var),
            fields,
        },
    ) = name
    else {
        return model.add_lock(effects, name.clone(), mode);
    };
    let position = callee
        .parameters
        .iter()
        .position(|parameter| parameter == var);
    let operand: Option<&Atom> =
        position.map_or(site.receiver, |position| site.arguments.get(position));
    let Some(operand) = operand else {
        let is_new =
            callee.kind == MemberKind::Constructor && *var == Var::THIS && fields.is_empty();
        return if !is_new {
            model.add_lock(effects, model.unnamed(route, callee.type_of(*var)), mode)
        };
    };
    let objects = fields.iter().fold(sources.of(operand), |objects, &field| {
        objects
            .iter()
            .flat_map(|object| sources.step(object, field))
            .collect()
    });
    take(
        model,
        sources,
        effects,
        &objects,
        fields
            .last()
            .map_or(sources.type_of(operand), |&field| &model.program[field].ty),
        mode,
    );
}

fn take(
    model: &Model,
    sources: &Sources,
    effects: &mut Effects,
    objects: &[Source],
    ty: &Type,
    mode: LockMode,
) {
    let whole_type = Type::Class(model.library.read_write_lock);
    for object in objects {
        let field = Sources::last_field(object);
        let name = match object {
            Source::New(_) => continue,
            Source::View(whole, own) if mode != LockMode::Monitor => {
                let is_known = |class| {
                    model
                        .classes
                        .is_subtype(class, model.library.read_write_lock)
                };
                let declared = Sources::last_field(whole).and_then(|field| {
                    if let Type::Class(class) = model.program[field].ty {
                        Some(class)
                    } else {
                        None
                    }
                });
                let whole = if sources
                    .exact_class(whole)
                    .or(declared)
                    .is_some_and(is_known)
                {
                    (**whole).clone()
                } else {
                    Source::Other
                };
                take(model, sources, effects, &[whole], &whole_type, *own);
                continue;
            }
            _ if !model.may_guard(ty, field, mode) => continue,
            Source::Route(route) if route.fields.iter().all(|&field| model.is_constant(field)) => {
                LockName::Named(route.clone())
            }
            _ => field
                .filter(|&field| model.is_always_new(field))
                .map_or(LockName::Any(ty.clone()), LockName::Field),
        };
        model.add_lock(effects, name, mode);
    }
}
