//! One member's contract: what its body needs, and what it gives back.

use serde::{Deserialize, Serialize};

use super::formulas::{Item, Writer, read, star, whole};
use super::policy::Policy;
use crate::ir::{
    Contract, Expr, ExprKind, FieldId, Formula, Inferred, Keeper, LockName, MemberId, Reader, Root,
    Route, Setback, Var,
};
use crate::verify::{Ending, Explored, Model, Need, What, explore};

const MAX_RUNS: usize = 8;
const MAX_NEEDS: usize = 64;
/// Each of these needs must say that it is none of the others.
const MAX_WRITTEN_ALIASES: usize = 6;
/// How often a member's needs may grow because those of a cycle of callees have.
const MAX_GROWTHS: u32 = 3;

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
        let (mut ensures, held) = select(&mut ending, &at_return, &needs, false);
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
            select(&mut ending, &at_throw, &needs, true).0,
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
fn depends_on(need: &Need, other: &Need) -> bool {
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

fn read_slot(writer: &Writer, position: usize) -> Var {
    Var((writer.member.variables.len() + position) as u32)
}

fn earlier_writes(needs: &[Need], position: usize, is_old: bool) -> Vec<Item<'_>> {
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

/// Something that may be given back, in the forms that it may take, strongest first.
struct Slot {
    need: Need,
    /// Its route is followed in the final state, or is the same in both.
    is_current: bool,
    options: Vec<Formula>,
    /// The earlier slots that must be filled, and one that must not.
    after: Vec<usize>,
    unless: Option<usize>,
}

fn slots(writer: &Writer, needs: &[Need], holdings: Vec<Need>) -> Vec<Slot> {
    let program = writer.model.program;
    let has_invariant = needs
        .iter()
        .any(|need| need.what == What::Predicate(writer.model.library.inv));
    let is_stable =
        |need: &Need| {
            let is_written = |&field: &FieldId| {
                needs
                    .iter()
                    .any(|other| other.writes && other.what == What::Field(field))
            };
            !need.route.fields.iter().any(|field| {
                is_written(field) || (has_invariant && !writer.model.is_constant(*field))
            })
        };
    let mut spare = needs.len();
    let mut options = |item: Item, own: Option<Var>, may_weaken: bool, others: &[Item]| {
        let (span, is_divisible) = (item.need.span, writer.is_divisible(item.need.what));
        spare += 1;
        let weaker = (may_weaken && is_divisible).then(|| read(read_slot(writer, spare), span));
        [own.map_or(whole(span), |own| read(own, span))]
            .into_iter()
            .chain(weaker)
            .map(|share| writer.item(item, share, others))
            .collect()
    };
    let given = || {
        needs
            .iter()
            .enumerate()
            .filter(|(_, need)| need.what != What::Held)
    };
    let own_slot = |position, need: &Need| (!need.writes).then(|| read_slot(writer, position));
    let mut slots: Vec<Slot> = Vec::new();
    for (position, need) in given().filter(|(_, need)| is_stable(need)) {
        let options = options(
            Item { need, is_old: true },
            own_slot(position, need),
            true,
            &earlier_writes(needs, position, true),
        );
        slots.push(Slot {
            need: need.clone(),
            is_current: true,
            options,
            after: Vec::new(),
            unless: None,
        });
    }
    let stable: Vec<Item> = needs
        .iter()
        .filter(|need| need.writes && is_stable(need))
        .map(|need| Item { need, is_old: true })
        .collect();
    let first_gained = slots.len();
    for need in holdings {
        let is_published = need.route.fields.iter().any(|&field| {
            program[field]
                .contents
                .is_some_and(|contents| contents.keeper == Keeper::Everyone)
        });
        let Some(after) = framing(writer, &slots, &need) else {
            continue;
        };
        if !is_published
            && slots
                .iter()
                .all(|slot| (&slot.need.route, slot.need.what) != (&need.route, need.what))
            && slots.len() < 2 * MAX_NEEDS
        {
            let may_weaken = !is_stable(&need)
                || writer
                    .member
                    .result
                    .is_some_and(|result| need.route.root == Root::Var(result));
            let item = Item {
                need: &need,
                is_old: false,
            };
            let mut options: Vec<Formula> = options(item, None, may_weaken, &stable);
            // An array that is replaced only when it is full is held whole if it is a new one.
            let former = predecessors(writer, needs, &need, is_stable(&need));
            if !former.is_empty() {
                let former = former.iter().map(|need| Item { need, is_old: true });
                let others: Vec<Item> = stable.iter().copied().chain(former).collect();
                options.insert(1, writer.item(item, whole(need.span), &others));
            }
            slots.push(Slot {
                need,
                is_current: true,
                options,
                after,
                unless: None,
            });
        }
    }
    let gained: Vec<(usize, Need)> = slots
        .iter()
        .enumerate()
        .skip(first_gained)
        .map(|(position, slot)| (position, slot.need.clone()))
        .collect();
    for (position, need) in given().filter(|(_, need)| !is_stable(need)) {
        let (item, own, mut others) = (
            Item { need, is_old: true },
            own_slot(position, need),
            earlier_writes(needs, position, true),
        );
        slots.push(Slot {
            need: need.clone(),
            is_current: false,
            options: options(item, own, false, &others),
            after: Vec::new(),
            unless: None,
        });
        // The field may still refer to the same object, which has then been given back already.
        let twins: Vec<&(usize, Need)> = gained
            .iter()
            .filter(|(_, other)| writer.may_alias(need, other))
            .collect();
        others.extend(twins.iter().map(|(_, need)| Item {
            need,
            is_old: false,
        }));
        let after = twins.iter().map(|&&(position, _)| position).collect();
        slots.push(Slot {
            need: need.clone(),
            is_current: false,
            options: options(item, own, true, &others),
            after,
            unless: Some(slots.len() - 1),
        });
    }
    slots
}

/// The places that an array or collection, which is held at the end, may have had on entry.
fn predecessors(writer: &Writer, needs: &[Need], held: &Need, is_stable: bool) -> Vec<Need> {
    let member = writer.member;
    if held.what != What::Elements && held.what != What::Predicate(writer.model.library.state) {
        return Vec::new();
    }
    let at = |route: Route| Need {
        route,
        ..held.clone()
    };
    if member
        .result
        .is_some_and(|result| held.route == Route::new(Root::Var(result)))
    {
        let is_like =
            |&&var: &&Var| member.type_of(var) == writer.policy.type_of(member, &held.route);
        return member
            .parameters
            .iter()
            .filter(is_like)
            .map(|&var| at(Route::new(Root::Var(var))))
            .collect();
    }
    let mut fields = held.route.fields.iter().enumerate();
    let is_readable = fields.all(|(length, &field)| {
        writer.model.is_constant(field)
            || needs
                .iter()
                .any(|need| need.route.fields.len() == length && depends_on(held, need))
    });
    Vec::from_iter((is_readable && !is_stable).then(|| at(held.route.clone())))
}

/// The slots that hold the fields on the need's route. `None` if one has none.
fn framing(writer: &Writer, slots: &[Slot], need: &Need) -> Option<Vec<usize>> {
    let mutable = need
        .route
        .fields
        .iter()
        .enumerate()
        .filter(|&(_, &field)| !writer.model.is_constant(field));
    let holder = |(length, _)| {
        slots.iter().position(|slot| {
            slot.is_current
                && slot.need.route.fields.len() == length
                && depends_on(need, &slot.need)
        })
    };
    mutable.map(holder).collect()
}

/// The formulas that hold at the end, and the places in the final state that they are of.
fn select<'a>(
    ending: &mut Ending<'a>,
    slots: &'a [Slot],
    needs: &[Need],
    at_throws: bool,
) -> (Vec<Formula>, Vec<(&'a Route, What)>) {
    let options: Vec<&[Formula]> = slots.iter().map(|slot| &slot.options[..]).collect();
    let is_open = |position: usize, chosen: &[Option<usize>]| {
        let slot = &slots[position];
        slot.after.iter().all(|&earlier| chosen[earlier].is_some())
            && slot.unless.is_none_or(|earlier| chosen[earlier].is_none())
    };
    let given = needs.iter().filter(|need| need.what != What::Held).count();
    let are_stable = slots.iter().all(|slot| slot.is_current);
    let chosen = slots
        .iter()
        .zip(ending.choose(
            &options,
            if are_stable { given } else { 0 },
            at_throws,
            is_open,
        ))
        .filter_map(|(slot, option)| Some((slot, &slot.options[option?])));
    let (slots, formulas): (Vec<&Slot>, Vec<&Formula>) = chosen.unzip();
    (
        formulas.into_iter().cloned().collect(),
        slots
            .into_iter()
            .filter(|slot| slot.is_current)
            .map(|slot| (&slot.need.route, slot.need.what))
            .collect(),
    )
}
