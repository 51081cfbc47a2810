//! Who calls whom, among the members that the checked ones reach.

use rayon::prelude::*;

use super::calls::Call;
use super::{Facts, Keys};
use crate::ir::MemberId;

/// Its nodes are the members, and after them, for each member, "it or any override of it".
pub struct Graph {
    callees: Vec<Vec<u32>>,
    callers: Vec<Vec<u32>>,
    /// Callees before callers, except around cycles.
    order: Vec<u32>,
    levels: Vec<Vec<MemberId>>,
}

impl Graph {
    pub fn new(facts: &Facts, roots: &[MemberId]) -> Graph {
        let count = facts.program.members.len() as u32;
        let keys = Keys::new(facts.program);
        let edges = |node: u32| -> Vec<u32> {
            let id = MemberId(node % count);
            if node >= count {
                return [id.0]
                    .into_iter()
                    .chain(
                        facts
                            .overriders(id)
                            .iter()
                            .map(|&(_, overrider)| overrider.0),
                    )
                    .collect();
            }
            let calls = facts.calls(&keys, id).into_iter();
            let node =
                |call: Call| Some(keys.member(call.callee)?.0 + count * u32::from(call.is_virtual));
            calls.filter_map(node).collect()
        };
        let mut graph = Graph {
            callees: vec![Vec::new(); 2 * count as usize],
            callers: vec![Vec::new(); 2 * count as usize],
            order: Vec::new(),
            levels: Vec::new(),
        };
        let mut is_reached = vec![false; graph.callees.len()];
        let mut frontier: Vec<u32> = roots.iter().map(|id| id.0).collect();
        while !frontier.is_empty() {
            frontier.retain(|&node| !std::mem::replace(&mut is_reached[node as usize], true));
            let found: Vec<Vec<u32>> = frontier.par_iter().map(|&node| edges(node)).collect();
            for (node, targets) in std::mem::take(&mut frontier).into_iter().zip(found) {
                targets
                    .iter()
                    .for_each(|&target| graph.callers[target as usize].push(node));
                frontier.extend(&targets);
                graph.callees[node as usize] = targets;
            }
        }
        let mut nodes = Vec::from_iter((0..2 * count).filter(|&node| is_reached[node as usize]));
        nodes.sort_by_key(|&node| (node >= count, keys.key(MemberId(node % count))));
        graph.sort(count, nodes);
        graph
    }

    /// Orders the nodes depth first. A cycle is cut at a virtual call where it has one, since most
    /// overrides ask for nothing, and so what was inferred on that hope tends to stand.
    fn sort(&mut self, count: u32, roots: Vec<u32>) {
        const NARROW: usize = 9;
        let (mut level, mut is_seen) = (
            vec![None::<usize>; self.callees.len()],
            vec![false; self.callees.len()],
        );
        for root in roots {
            let mut stack = vec![(root, 0)];
            while let Some((node, next)) = stack.pop() {
                let callees = &self.callees[node as usize];
                if next == 0 && std::mem::replace(&mut is_seen[node as usize], true) {
                    continue;
                }
                match callees
                    .get(next)
                    .filter(|_| node < count || callees.len() <= NARROW)
                {
                    Some(&callee) => stack.extend([(node, next + 1), (callee, 0)]),
                    None => {
                        let below = callees
                            .iter()
                            .filter_map(|&callee| level[callee as usize])
                            .max()
                            .filter(|_| node < count || callees.len() <= NARROW);
                        let own = below.map_or(0, |below| below + usize::from(node < count));
                        level[node as usize] = Some(own);
                        self.order.push(node);
                        if node < count {
                            self.levels
                                .resize(self.levels.len().max(own + 1), Vec::new());
                            self.levels[own].push(MemberId(node));
                        }
                    }
                }
            }
        }
    }

    fn count(&self) -> u32 {
        self.callees.len() as u32 / 2
    }

    pub fn members(&self) -> impl Iterator<Item = MemberId> + '_ {
        self.levels.iter().flatten().copied()
    }

    /// Members that do not call each other, callees first.
    pub fn levels(&self) -> &[Vec<MemberId>] {
        &self.levels
    }

    /// Each node as its member and whether it is virtual, callees first.
    pub fn nodes(&self) -> impl Iterator<Item = (MemberId, bool)> + '_ {
        self.order
            .iter()
            .map(|&node| (MemberId(node % self.count()), node >= self.count()))
    }

    pub fn direct_callers(
        &self,
        id: MemberId,
        is_virtual: bool,
    ) -> impl Iterator<Item = (MemberId, bool)> + '_ {
        let callers = &self.callers[(id.0 + self.count() * u32::from(is_virtual)) as usize];
        callers
            .iter()
            .map(|&node| (MemberId(node % self.count()), node >= self.count()))
    }

    pub fn calls_virtually(&self, caller: MemberId, called: MemberId) -> bool {
        self.callees[caller.0 as usize].contains(&(called.0 + self.count()))
    }

    /// The members that call it, also through a method that it overrides.
    pub fn callers(&self, id: MemberId) -> impl Iterator<Item = MemberId> + '_ {
        self.direct_callers(id, false)
            .flat_map(|(caller, is_virtual)| {
                let through = self.direct_callers(caller, true).map(|(member, _)| member);
                (!is_virtual)
                    .then_some(caller)
                    .into_iter()
                    .chain(through.take(if is_virtual { usize::MAX } else { 0 }))
            })
    }
}
