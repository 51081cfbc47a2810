//! A second proof, for code with no contract that takes no lock and starts no thread.
//!
//! Such a member is race-free if all that it uses is *confined*: made by itself, or reached from its
//! operands and the static fields by links that no other thread follows. Its caller must own all of
//! that, which no contract of the main prover can say. So the proof counts only if every caller, and
//! every caller of those, is proved in the same way or is reported anyway.
//!
//! Unlike inference this is trusted, so whatever it does not understand must count as shared.

mod calls;
mod demands;
mod flow;
mod library;
mod regions;
mod shapes;
mod solve;
mod steps;

use std::collections::VecDeque;

use crate::diagnostic::Assumption;
use crate::facts::Graph;
use crate::ir::{MemberId, Summaries};
use crate::verify::Model;
use solve::{Node, Solution};

/// How a member fares in this proof.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Proved,
    /// It is confined, but this member may lead to it with data that is not.
    ReachedFrom(MemberId),
    Unconfined,
}

pub struct Confinement {
    nodes: Vec<Node>,
    standings: Vec<Standing>,
}

impl Confinement {
    /// `is_unproved` may be true only of members that are reported unless they are proved here.
    pub fn new(
        model: &Model,
        graph: &Graph,
        summaries: &Summaries,
        is_unproved: &dyn Fn(MemberId) -> bool,
    ) -> Self {
        let nodes = Solution::new(model, graph, summaries, is_unproved).nodes;
        let mut callees = vec![Vec::new(); nodes.len()];
        for (callee, node) in nodes.iter().enumerate() {
            node.callers
                .iter()
                .for_each(|&caller| callees[caller].push(callee));
        }
        let standing = |node: &Node| {
            if node.is_confined {
                Standing::Proved
            } else {
                Standing::Unconfined
            }
        };
        let mut standings: Vec<Standing> = nodes.iter().map(standing).collect();
        // A member that rests on the main prover needs the same of all that it calls.
        let unconfined = model
            .member_ids()
            .filter(|id| !nodes[id.0 as usize].is_confined);
        let mut pending: VecDeque<(usize, MemberId)> =
            unconfined.map(|id| (id.0 as usize, id)).collect();
        while let Some((caller, origin)) = pending.pop_front() {
            for &callee in callees[caller]
                .iter()
                .filter(|_| !nodes[caller].is_unproved)
            {
                if standings[callee] == Standing::Proved {
                    standings[callee] = Standing::ReachedFrom(origin);
                    pending.push_back((callee, origin));
                }
            }
        }
        Confinement { nodes, standings }
    }

    pub fn standing(&self, id: MemberId) -> Standing {
        self.standings[id.0 as usize]
    }

    pub fn assumptions(&self, id: MemberId) -> &[Assumption] {
        &self.nodes[id.0 as usize].body.assumptions
    }

    /// By member: whether its verdict rests on this proof, because it or something that it calls
    /// has no other.
    pub fn dependents(&self) -> Vec<bool> {
        let is_proved = |&node: &usize| self.standings[node] == Standing::Proved;
        let mut pending: Vec<usize> = (0..self.nodes.len())
            .filter(|&node| self.nodes[node].is_unproved)
            .filter(is_proved)
            .collect();
        let mut is_dependent = vec![false; self.nodes.len()];
        while let Some(node) = pending.pop() {
            if !std::mem::replace(&mut is_dependent[node], true) {
                pending.extend(self.nodes[node].callers.iter().copied().filter(is_proved));
            }
        }
        is_dependent
    }
}
