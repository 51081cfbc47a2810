//! Which members may call each other in a circle, where that could prove anything.

use rustc_hash::FxHashMap;

use super::{Model, Predicates};
use crate::facts::Facts;
use crate::ir::{CommandKind, Expr, ExprKind, Member, MemberId, MemberKind, Node, Proof};

/// The strongly connected components of what the roots reach, callees first (Tarjan).
pub fn components(
    roots: impl Iterator<Item = MemberId>,
    edges: &mut dyn FnMut(MemberId) -> Vec<MemberId>,
) -> Vec<Vec<MemberId>> {
    const DONE: usize = usize::MAX;
    let mut low: FxHashMap<MemberId, usize> = FxHashMap::default();
    let (mut open, mut found) = (Vec::new(), Vec::new());
    for root in roots {
        let mut pending = vec![(root, None)];
        while let Some((member, progress)) = pending.pop() {
            let (position, mut successors): (usize, Vec<MemberId>) = match progress {
                Some(progress) => progress,
                None if low.contains_key(&member) => continue,
                None => {
                    low.insert(member, open.len());
                    open.push(member);
                    (open.len() - 1, edges(member))
                }
            };
            while let Some(&reached) = successors.last().and_then(|next| low.get(next)) {
                low.insert(member, low[&member].min(reached));
                successors.pop();
            }
            if let Some(&next) = successors.last() {
                pending.extend([(member, Some((position, successors))), (next, None)]);
            } else if low[&member] == position {
                let component = open.split_off(position);
                low.extend(component.iter().map(|&member| (member, DONE)));
                found.push(component);
            }
        }
    }
    found
}

pub(super) struct Cycles {
    pub component: FxHashMap<MemberId, usize>,
    /// Of each component: whether some member of it states a measure.
    is_measured: Vec<bool>,
}

impl Cycles {
    pub fn new(facts: &Facts, predicates: &Predicates) -> Cycles {
        let program = facts.program;
        let must_end = |member: &Member| {
            member.is_pure
                || member.has_measure()
                || matches!(
                    member.kind,
                    MemberKind::Function | MemberKind::GhostMethod | MemberKind::Axiom
                )
        };
        let mut edges = |id: MemberId| {
            let mut targets = Vec::new();
            let mut call = |member: MemberId, is_direct: bool| {
                let overriders = facts.overriders(member).iter().map(|&(_, id)| id);
                targets.extend(
                    [member]
                        .into_iter()
                        .chain(overriders.filter(|_| !is_direct)),
                );
            };
            program[id].walk(&mut |node| match node {
                Node::Expr(Expr {
                    kind: ExprKind::Call(invocation),
                    ..
                }) => call(invocation.member, invocation.is_direct),
                Node::Instance(instance) => predicates
                    .family_of(instance.predicate)
                    .layers
                    .iter()
                    .for_each(|&layer| call(layer, true)),
                Node::Command(command) => match (&command.kind, command.invocation()) {
                    (_, Some(invocation)) => call(invocation.member, invocation.is_direct),
                    (CommandKind::Proof(proof), _) => {
                        if let Proof::Use { axiom, .. } = **proof {
                            call(axiom, false);
                        }
                    }
                    _ => {}
                },
                Node::Formula(_) | Node::Expr(_) => {}
            });
            targets
        };
        let roots = (0..)
            .map(MemberId)
            .zip(&program.members)
            .filter(|(_, member)| must_end(member));
        let mut cycles = Cycles {
            component: FxHashMap::default(),
            is_measured: Vec::new(),
        };
        for members in components(roots.map(|(id, _)| id), &mut edges) {
            if members.len() > 1 || edges(members[0]).contains(&members[0]) {
                cycles
                    .component
                    .extend(members.iter().map(|&id| (id, cycles.is_measured.len())));
                cycles
                    .is_measured
                    .push(members.iter().any(|&id| program[id].has_measure()));
            }
        }
        cycles
    }
}

impl Model<'_> {
    pub fn is_recursive(&self, member: MemberId) -> bool {
        self.cycles.component.contains_key(&member)
    }

    /// Whether calling `callee`, or an override of it, may lead back to `caller`.
    pub fn leads_back(&self, caller: MemberId, callee: MemberId, is_direct: bool) -> bool {
        let Some(own) = self.cycles.component.get(&caller) else {
            return false;
        };
        let overriders = self
            .overriders(callee)
            .iter()
            .map(|&(_, id)| id)
            .filter(|_| !is_direct);
        [callee]
            .into_iter()
            .chain(overriders)
            .any(|id| self.cycles.component.get(&id) == Some(own))
    }

    /// Whether its recursion goes by `decreases` clauses rather than by opening predicates.
    pub fn is_measured(&self, member: MemberId) -> bool {
        self.cycles
            .component
            .get(&member)
            .is_some_and(|&component| self.cycles.is_measured[component])
    }
}
