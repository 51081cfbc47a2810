//! A member's precondition, in regions. It speaks for a member that the main prover must prove.

use super::regions::{Footprint, Regions};
use super::shapes::{Link, Shapes};
use crate::ir::{
    Expr, ExprKind, Formula, FormulaKind, Location, Member, MemberId, MemberKind, Op, Summaries,
};

/// `gives` is all that it may not return, whether or not anything else gets it.
pub fn of(shapes: &Shapes, summaries: &Summaries, id: MemberId) -> Footprint {
    let (model, member) = (shapes.model, &shapes.model.program[id]);
    let mut footprint = Footprint::default();
    let Some(inferred) = summaries.contract(id) else {
        let is_free = |contract: &crate::ir::Contract| {
            contract.requires.is_literally(true) && !model.states_lockset(contract)
        };
        footprint.is_demanding = member.kind != MemberKind::StaticInitializer
            && (member.is_broken
                || member.is_trusted
                || !member.contract.as_ref().is_none_or(is_free));
        footprint.gives = Regions::OUTSIDE.when(footprint.is_demanding);
        footprint.exposes = footprint.gives;
        return footprint;
    };
    let (ensured, kept) = (
        inferred.contract.ensures.conjuncts(),
        inferred.kept.conjuncts(),
    );
    for part in inferred.contract.requires.conjuncts() {
        let is_in = |later: &[&Formula]| later.iter().any(|it| model.restates(it, part));
        let is_returned = is_in(&ensured) && is_in(&kept);
        match claim(shapes, member, part) {
            Some((regions, writes)) => {
                footprint.uses |= regions;
                footprint.writes |= regions.when(writes);
                footprint.gives |= regions.when(!is_returned);
            }
            None => footprint.is_demanding = true,
        }
    }
    footprint
}

/// The region that one conjunct holds something of, and whether it holds all of that.
fn claim(shapes: &Shapes, member: &Member, formula: &Formula) -> Option<(Regions, bool)> {
    let is_whole = |share: &Expr| !matches!(share.kind, ExprKind::Read(_));
    match &formula.kind {
        FormulaKind::If(_, inner, otherwise) if otherwise.is_literally(true) => {
            claim(shapes, member, inner)
        }
        FormulaKind::Perm {
            location, share, ..
        } => {
            let regions = match &**location {
                Location::Field(_, field) if shapes.link(*field) == Link::Guarded => return None,
                Location::Field(None, _) => Regions::STATIC,
                Location::Field(Some(object), _)
                | Location::Elements(object)
                | Location::Element(object, _) => region(shapes, member, object)?,
            };
            Some((regions, is_whole(share)))
        }
        FormulaKind::Predicate(instance) => {
            let (model, predicate) = (shapes.model, instance.predicate);
            let own = region(shapes, member, instance.receiver.as_ref()?)?;
            let writes = instance.arguments.iter().flatten().any(is_whole);
            let is_owned = model.program[predicate].is_implicit && !instance.arguments.is_empty();
            (model.is_contents(predicate) || is_owned)
                .then(|| (own | own.beyond().when(is_owned), writes))
        }
        _ => formula.is_literally(true).then_some((Regions::NONE, false)),
    }
}

fn region(shapes: &Shapes, member: &Member, expr: &Expr) -> Option<Regions> {
    match &expr.kind {
        ExprKind::Var(var) => member.position_of(*var).map(Regions::operand),
        ExprKind::Op(Op::Cast(_) | Op::Retype(_), operands) => region(shapes, member, &operands[0]),
        // A view lies in the region of its source.
        ExprKind::Field(Some(view), field) if Some(*field) == shapes.model.library.view_source => {
            region(shapes, member, view)
        }
        ExprKind::Field(holder, field) => match (shapes.link(*field), holder) {
            (Link::Fixed(Regions::SAFE), _) => Some(Regions::NONE),
            (Link::Open, _)
                if shapes.fixed(&shapes.model.program[*field].ty) == Some(Regions::SHARED) =>
            {
                None
            }
            (Link::Open, Some(holder)) => region(shapes, member, holder).map(Regions::beyond),
            (Link::Open, None) => Some(Regions::STATIC),
            (Link::Fixed(_) | Link::Guarded, _) => None,
        },
        _ => None,
    }
}
