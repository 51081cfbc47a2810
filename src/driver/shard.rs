//! One of several parts of a run. A member's part follows from its name alone.

use std::collections::BTreeSet;

use crate::facts::Graph;
use crate::ir::{MemberId, Summaries};
use crate::verify::Model;

pub struct Shard {
    /// By member: whether its verdict is this part's to give.
    is_own: Vec<bool>,
    /// The members whose verdicts may change those of others, which every part proves.
    witnesses: BTreeSet<MemberId>,
    /// Whether it is the part that reports what belongs to no member.
    pub is_first: bool,
}

impl Shard {
    /// Part `index` of `count`, counted from 1.
    pub fn new(
        (index, count): (u32, u32),
        model: &Model,
        graph: &Graph,
        summaries: &Summaries,
    ) -> Shard {
        let program = model.program;
        let is_own = |id: MemberId| {
            count == 1 || {
                let hash = blake3::hash(program[program.host(id)].signature.as_bytes());
                let [a, b, c, d, ..] = *hash.as_bytes();
                u32::from_le_bytes([a, b, c, d]) % count + 1 == index
            }
        };
        let is_own: Vec<bool> = model.member_ids().map(is_own).collect();
        let has_needs = |id: MemberId| {
            let contract = program[id]
                .contract
                .as_ref()
                .or(summaries.contract(id).map(|inferred| &inferred.contract));
            program[id].contract.is_some()
                || program[id].has_errors()
                || contract.is_none_or(|contract| !contract.requires.is_literally(true))
        };
        // A written contract speaks for the overrides, so a call through it presumes nothing.
        let is_presumable = |&id: &MemberId| {
            let mut overrides = model.overriders(id).iter();
            count > 1
                && (program[id].contract.is_none() || model.is_library(id))
                && overrides.any(|&(_, own)| !model.is_library(own) && has_needs(own))
        };
        let presumable = model.member_ids().filter(is_presumable);
        Shard {
            witnesses: presumable
                .flat_map(|id| graph.direct_callers(id, true))
                .map(|(caller, _)| caller)
                .chain(model.member_ids().filter(|&id| summaries.is_doubtful(id)))
                .collect(),
            is_own,
            is_first: index == 1,
        }
    }

    pub fn owns(&self, id: MemberId) -> bool {
        self.is_own[id.0 as usize]
    }

    pub fn proves(&self, id: MemberId) -> bool {
        self.owns(id) || self.witnesses.contains(&id)
    }
}
