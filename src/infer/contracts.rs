//! One member's contract: what its body needs, and what it gives back.

use serde::{Deserialize, Serialize};

use super::formulas::{Item, Writer, read, star, whole};
use super::policy::Policy;
use super::promises::{Selection, select, slots};
use crate::ir::{
    Contract, Expr, ExprKind, FieldId, Formula, Inferred, LockName, MemberId, Reader, Root, Route,
    Setback, Var,
};
use crate::limit::Cutoff;
use crate::verify::{Explored, Model, Need, What, explore};

const MAX_RUNS: Cutoff = 8;
pub const MAX_NEEDS: Cutoff = 64;
/// Each of these needs must say that it is none of the others.
const MAX_WRITTEN_ALIASES: Cutoff = 6;
/// How often a member's needs may grow because those of a cycle of callees have.
const MAX_GROWTHS: Cutoff<u32> = 3;

/// What one inference of a member leaves for the next.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Progress {
    needs: Vec<Need>,
    growths: u32,
    work: u64,
    pub has_failed: bool,
}

fn contract(id: MemberId, requires: Formula, ensures: Formula) -> Contract {
    Contract {
        origin: id,
        givens: Vec::new(),
        yields: Vec::new(),
        requires,
        ensures,
        signals: Vec::new(),
        decreases: Vec::new(),
    }
}

/// Needs nothing, promises nothing, throws nothing.
pub fn hopeful(model: &Model, id: MemberId) -> Inferred {
    let nothing = || star(Vec::new(), model.program[id].name_span);
    Inferred {
        contract: contract(id, nothing(), nothing()),
        throws: Vec::new(),
        kept: nothing(),
        setback: None,
    }
}

pub fn route_of(model: &Model, expr: &Expr) -> Option<Route> {
    match &expr.kind {
        ExprKind::Var(var) => Some(Route::new(Root::Var(*var))),
        ExprKind::Constant(crate::ir::Constant::Class(class)) => {
            Some(Route::new(Root::Class(*class)))
        }
        ExprKind::Field(Some(object), field) if !model.program[*field].is_static => {
            Some(route_of(model, object)?.then(*field))
        }
        ExprKind::Field(_, field) => {
            Some(Route::new(Root::Class(model.program[*field].class)).then(*field))
        }
        _ => None,
    }
}

pub fn infer(
    model: &Model,
    summaries: &Reader,
    policy: &Policy,
    id: MemberId,
    known: &Progress,
) -> Option<(Progress, Inferred)> {
    let member = &model.program[id];
    let writer = Writer {
        model,
        policy,
        member,
    };
    let (mut needs, mut work) = (known.needs.clone(), known.work);
    let give_up = |setback| {
        Some((
            Progress::default(),
            Inferred {
                setback: Some(setback),
                ..hopeful(model, id)
            },
        ))
    };
    if let Some(lock) = member.guarded_by.as_ref().filter(|_| needs.is_empty()) {
        needs.push(Need {
            route: route_of(model, lock)?,
            what: What::Held,
            writes: true,
            span: lock.span,
        });
    }
    for run in 1..=MAX_RUNS {
        needs = arrange(&writer, needs);
        let requires = star(preconditions(&writer, &needs), member.name_span);
        let proposal = contract(id, requires, star(Vec::new(), member.name_span));
        let is_last = run == MAX_RUNS;
        let may_ask = |need: &Need| !is_last && policy.may_ask(id, need);
        let (mut at_return, mut at_throw) = (Vec::new(), Vec::new());
        let mut ending = match explore(model, summaries, id, &proposal, &needs, &may_ask, &mut work)
        {
            Explored::Stuck => return None,
            Explored::Abandoned => return give_up(Setback::TooMuchWork),
            Explored::Settled(ending) => ending,
            Explored::Grown(grown)
                if is_sprawling(&grown)
                    || (known.growths == MAX_GROWTHS && grown.len() > known.needs.len()) =>
            {
                return give_up(Setback::NoEnd);
            }
            Explored::Grown(grown) => {
                needs = prefer_invariants(&writer, summaries, id, &needs, grown);
                continue;
            }
        };
        at_return.extend(slots(&writer, &needs, ending.holdings(false)));
        at_throw.extend(slots(&writer, &needs, ending.holdings(true)));
        let Selection {
            formulas: mut ensures,
            held,
            replaced,
        } = select(&mut ending, &at_return, &needs, false);
        // With all of the old array, all of the present one can be promised with no condition.
        let is_replaced =
            |need: &Need| !need.writes && replaced.contains(&(&need.route, need.what));
        if !is_last && needs.iter().any(is_replaced) {
            let promote = |need: &Need| Need {
                writes: need.writes || is_replaced(need),
                ..need.clone()
            };
            let promoted = needs.iter().map(promote).collect();
            drop(ending);
            needs = promoted;
            continue;
        }
        let is_own = |route: &Route| *route == Route::new(Root::Var(Var::THIS));
        let is_read = |field: &FieldId| {
            needs
                .iter()
                .any(|need| !need.writes && is_own(&need.route) && need.what == What::Field(*field))
        };
        let fields = held.into_iter().filter_map(|(route, what)| {
            if let (true, What::Field(field)) = (is_own(route), what) {
                Some(field)
            } else {
                None
            }
        });
        let facts = ending.facts(&fields.filter(|field| !is_read(field)).collect::<Vec<_>>());
        ensures.extend(
            facts
                .iter()
                .filter_map(|(route, known)| writer.fact(route, known)),
        );
        let kept = star(
            select(&mut ending, &at_throw, &needs, true).formulas,
            member.name_span,
        );
        if ending.is_exhausted() {
            return give_up(Setback::TooMuchWork);
        }
        let contract = contract(
            id,
            proposal.requires.clone(),
            star(ensures, member.name_span),
        );
        return Some((
            Progress {
                growths: known.growths + u32::from(needs.len() > known.needs.len()),
                needs: needs.clone(),
                work,
                has_failed: ending.has_failed(),
            },
            Inferred {
                contract,
                throws: ending.throws(),
                kept,
                setback: None,
            },
        ));
    }
    None
}

fn is_sprawling(needs: &[Need]) -> bool {
    let is_crowded = |need: &Need| {
        let rivals = needs.iter().filter(|other| {
            other.what == need.what && other.writes && other.route.fields.len() > 1
        });
        rivals.count() > MAX_WRITTEN_ALIASES
    };
    needs.len() > MAX_NEEDS || needs.iter().any(is_crowded)
}

/// A helper that may take a lock again, or wait on it, needs its whole invariant and not parts.
fn prefer_invariants(
    writer: &Writer,
    summaries: &Reader,
    id: MemberId,
    before: &[Need],
    mut needs: Vec<Need>,
) -> Vec<Need> {
    let (invariant, locks) = (
        What::Predicate(writer.model.library.inv),
        &summaries.effects(id).locks,
    );
    let has = |needs: &[Need], route: &Route, what| {
        needs
            .iter()
            .any(|need| need.route == *route && need.what == what)
    };
    for need in needs.clone() {
        let Some(lock) = writer
            .policy
            .lock_of(&need)
            .filter(|_| need.what != invariant && need.what != What::Held)
        else {
            continue;
        };
        let is_retaken = locks
            .iter()
            .any(|(name, _)| !matches!(name, LockName::Named(route) if *route != lock));
        let is_named = lock
            .fields
            .iter()
            .all(|&field| writer.model.is_constant(field));
        if !has(before, &lock, invariant)
            && is_named
            && (is_retaken || has(&needs, &lock, invariant))
        {
            needs.retain(|other| *other != need);
            for what in [What::Held, invariant] {
                needs.extend((!has(&needs, &lock, what)).then(|| Need {
                    route: lock.clone(),
                    what,
                    writes: true,
                    span: need.span,
                }));
            }
        }
    }
    needs
}

/// Whether following the route of `need` reads the field that `other` is of.
pub fn depends_on(need: &Need, other: &Need) -> bool {
    let length = other.route.fields.len();
    need.route.root == other.route.root
        && need.route.fields.starts_with(&other.route.fields)
        && need
            .route
            .fields
            .get(length)
            .is_some_and(|&field| other.what == What::Field(field))
}

/// Puts each need after those that its route reads, and a read after the writes that it may alias.
fn arrange(writer: &Writer, mut pending: Vec<Need>) -> Vec<Need> {
    let rank = |need: &Need| {
        (
            need.what != What::Held,
            need.what != What::Predicate(writer.model.library.inv),
            need.route.fields.len(),
        )
    };
    pending.sort_by(|a, b| (rank(a), &a.route, a.what).cmp(&(rank(b), &b.route, b.what)));
    let mut arranged = Vec::new();
    while !pending.is_empty() {
        let is_ready = |need: &Need| {
            !pending.iter().any(|other| {
                depends_on(need, other)
                    || (other.writes && !need.writes && writer.may_alias(need, other))
            })
        };
        let position = pending.iter().position(is_ready);
        let mut need = pending.remove(position.unwrap_or(0));
        need.writes |= position.is_none();
        arranged.push(need);
    }
    arranged
}

pub fn read_slot(writer: &Writer, position: usize) -> Var {
    Var((writer.member.variables.len() + position) as u32)
}

pub fn earlier_writes(needs: &[Need], position: usize, is_old: bool) -> Vec<Item<'_>> {
    needs[..position]
        .iter()
        .filter(|need| need.writes)
        .map(|need| Item { need, is_old })
        .collect()
}

fn preconditions(writer: &Writer, needs: &[Need]) -> Vec<Formula> {
    let formula = |(position, need): (usize, &Need)| {
        let share = if need.writes {
            whole(need.span)
        } else {
            read(read_slot(writer, position), need.span)
        };
        writer.item(
            Item {
                need,
                is_old: false,
            },
            share,
            &earlier_writes(needs, position, false),
        )
    };
    needs.iter().enumerate().map(formula).collect()
}
