//! What a member gives back: the forms that it may take, and those that hold at its end.

use super::contracts::{MAX_NEEDS, depends_on, earlier_writes, read_slot};
use super::formulas::{Item, Writer, read, whole};
use crate::ir::{FieldId, Formula, Keeper, Root, Route, Var};
use crate::verify::{Ending, Need, What};

/// Something that may be given back, in the forms that it may take, strongest first.
pub struct Slot {
    need: Need,
    /// Its route is followed in the final state, or is the same in both.
    is_current: bool,
    options: Vec<Formula>,
    /// The option that holds only if the object is not the one that was there on entry.
    if_replaced: Option<usize>,
    /// The earlier slots that must be filled, and one that must not.
    after: Vec<usize>,
    unless: Option<usize>,
}

pub fn slots(writer: &Writer, needs: &[Need], holdings: Vec<Need>) -> Vec<Slot> {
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
            if_replaced: None,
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
                if_replaced: (!former.is_empty()).then_some(1),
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
            if_replaced: None,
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
            if_replaced: None,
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

/// What holds at the end.
#[derive(Default)]
pub struct Selection<'a> {
    pub formulas: Vec<Formula>,
    /// The places in the final state that they are of, and those of them that are held only if new.
    pub held: Vec<(&'a Route, What)>,
    pub replaced: Vec<(&'a Route, What)>,
}

pub fn select<'a>(
    ending: &mut Ending<'a>,
    slots: &'a [Slot],
    needs: &[Need],
    at_throws: bool,
) -> Selection<'a> {
    let options: Vec<&[Formula]> = slots.iter().map(|slot| &slot.options[..]).collect();
    let is_open = |position: usize, chosen: &[Option<usize>]| {
        let slot = &slots[position];
        slot.after.iter().all(|&earlier| chosen[earlier].is_some())
            && slot.unless.is_none_or(|earlier| chosen[earlier].is_none())
    };
    let given = needs.iter().filter(|need| need.what != What::Held).count();
    let are_stable = slots.iter().all(|slot| slot.is_current);
    let chosen = ending.choose(
        &options,
        if are_stable { given } else { 0 },
        at_throws,
        is_open,
    );
    let mut selection = Selection::default();
    for (slot, option) in slots.iter().zip(chosen) {
        let Some(position) = option else { continue };
        let place = (&slot.need.route, slot.need.what);
        selection.formulas.push(slot.options[position].clone());
        selection.held.extend(slot.is_current.then_some(place));
        selection
            .replaced
            .extend((option == slot.if_replaced).then_some(place));
    }
    selection
}
