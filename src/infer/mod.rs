//! Contracts, guards and lock effects for code that states none.
//!
//! Nothing here is trusted. It proposes invariants and contracts, and `verify` checks them like
//! written ones, so a mistake here can cost a proof but cannot give a false one.

mod accesses;
mod contracts;
mod effects;
mod formulas;
mod frozen;
mod graph;
mod guards;
mod policy;
mod sources;

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

pub use graph::Graph;
pub use guards::add_guards;

use crate::ir::{MemberId, Summaries};
use crate::verify::{Model, Need};

/// How often a member is inferred again because something that it calls has changed.
const MAX_SWEEPS: usize = 8;

/// Summaries for the members of the graph, callees first.
pub fn summarise(model: &Model, graph: &Graph, progress: &(dyn Fn(usize) + Sync)) -> Summaries {
    let count = model.program.members.len();
    let mut summaries = Summaries {
        effects: effects::infer(model, graph),
        contracts: vec![None; count],
    };
    let policy = policy::Policy::new(model);
    let is_inferred = |id: MemberId| model.needs_inference(id) && !model.program[id].has_errors();
    let mut needs: Vec<Vec<Need>> = vec![Vec::new(); count];
    let mut is_stale = vec![false; count];
    for id in graph.members().filter(|&id| is_inferred(id)) {
        // A recursive call starts from the hope that it needs nothing.
        summaries.contracts[id.0 as usize] = Some(contracts::hopeful(model, id));
        is_stale[id.0 as usize] = true;
    }
    let done = AtomicUsize::new(0);
    for _ in 0..MAX_SWEEPS {
        for level in graph.levels() {
            let stale: Vec<MemberId> = level
                .iter()
                .copied()
                .filter(|id| std::mem::take(&mut is_stale[id.0 as usize]))
                .filter(|&id| !summaries.is_abandoned(id))
                .collect();
            let infer = |&id: &MemberId| {
                progress(done.fetch_add(1, Ordering::Relaxed));
                let attempt =
                    || contracts::infer(model, &summaries, &policy, id, &needs[id.0 as usize]);
                std::panic::catch_unwind(std::panic::AssertUnwindSafe(attempt))
                    .ok()
                    .flatten()
            };
            let results: Vec<_> = stale.par_iter().map(infer).collect();
            for (id, (own, inferred)) in stale
                .into_iter()
                .zip(results)
                .filter_map(|(id, result)| Some((id, result?)))
            {
                let slot = &mut summaries.contracts[id.0 as usize];
                if slot.as_ref() != Some(&inferred) {
                    graph
                        .callers(id)
                        .for_each(|caller| is_stale[caller.0 as usize] = is_inferred(caller));
                }
                (*slot, needs[id.0 as usize]) = (Some(inferred), own);
            }
        }
    }
    summaries
}
