//! Contracts, guards and lock effects for code that states none.
//!
//! `verify` checks the invariants and contracts proposed here like written ones, so a mistake in one
//! costs only a proof. These are trusted, since nothing checks them again:
//!
//! - that `@GuardedBy`, `@ThreadSafe` and `@Immutable` are kept (`guards`, `policy`);
//! - that a member which is skipped writes no frozen field (`frozen`);
//! - the locks of a member that is not proved, or that states its `Lockset` (`effects`, `graph`).

mod accesses;
mod contracts;
mod effects;
mod formulas;
mod frozen;

mod guards;
mod operands;
mod policy;
mod promises;

use std::sync::OnceLock;

use rayon::prelude::*;

pub use contracts::Progress;

pub use guards::add_guards;
pub use policy::Policy;

use crate::facts::Graph;
use crate::ir::{Inferred, MemberId, MemberKind, Part, Reader, Summaries};
use crate::limit::Cutoff;
use crate::verify::Model;

/// How often a member is inferred again because something that it calls has changed.
const MAX_SWEEPS: Cutoff = 8;

/// What came of inferring one member once, if anything, and the summaries that this rests on.
pub type Proposal = (Option<(Progress, Inferred)>, Vec<Part>);

/// One inference of one member.
pub struct Attempt<'a> {
    model: &'a Model<'a>,
    policy: &'a policy::Policy<'a>,
    pub summaries: &'a Summaries,
    pub id: MemberId,
    pub known: &'a Progress,
}

impl Attempt<'_> {
    pub fn make(&self) -> Proposal {
        let reader = Reader::new(self.summaries);
        let infer = || contracts::infer(self.model, &reader, self.policy, self.id, self.known);
        let result = std::panic::catch_unwind(std::panic::AssertUnwindSafe(infer));
        (result.ok().flatten(), reader.into_parts())
    }
}

/// Summaries for the members of the graph, callees first. `make` makes each attempt, or recalls it.
pub fn summarise(
    model: &Model,
    graph: &Graph,
    make: &(dyn Fn(&Attempt) -> Proposal + Sync),
) -> Summaries {
    let count = model.program.members.len();
    let mut summaries = Summaries {
        effects: effects::infer(model, graph),
        contracts: vec![None; count],
        joint_effects: vec![OnceLock::new(); count],
        doubtful: model
            .member_ids()
            .map(|id| model.program[id].kind == MemberKind::StaticInitializer)
            .collect(),
    };
    let policy = policy::Policy::new(model);
    let is_inferred = |id: MemberId| model.needs_inference(id) && !model.program[id].has_errors();
    let mut progress = vec![Progress::default(); count];
    let mut readers: Vec<Vec<MemberId>> = vec![Vec::new(); count];
    let mut is_stale = vec![false; count];
    for id in graph.members().filter(|&id| is_inferred(id)) {
        // A recursive call starts from the hope that it needs nothing.
        summaries.contracts[id.0 as usize] = Some(contracts::hopeful(model, id));
        is_stale[id.0 as usize] = true;
    }
    for level in (0..MAX_SWEEPS).flat_map(|_| graph.levels()) {
        let stale: Vec<MemberId> = level
            .iter()
            .copied()
            .filter(|id| std::mem::take(&mut is_stale[id.0 as usize]))
            .filter(|&id| {
                summaries
                    .contract(id)
                    .is_some_and(|own| own.setback.is_none())
            })
            .collect();
        let attempt = |&id: &MemberId| {
            make(&Attempt {
                model,
                policy: &policy,
                summaries: &summaries,
                id,
                known: &progress[id.0 as usize],
            })
        };
        let proposals: Vec<Proposal> = stale.par_iter().with_max_len(4).map(attempt).collect();
        for (&id, (_, parts)) in stale.iter().zip(&proposals) {
            for part in parts {
                if let Part::Contract(callee) = part {
                    readers[callee.0 as usize].push(id);
                }
            }
        }
        for (id, (proposal, _)) in stale.into_iter().zip(proposals) {
            let Some((own, inferred)) = proposal else {
                continue;
            };
            let position = id.0 as usize;
            if summaries.contract(id) != Some(&inferred) {
                for reader in readers[position].drain(..) {
                    is_stale[reader.0 as usize] = true;
                }
            }
            summaries.doubtful[position] = own.has_failed || inferred.setback.is_some();
            (summaries.contracts[position], progress[position]) = (Some(inferred), own);
        }
    }
    summaries
}
