//! Withdraws the errors of the members that are proved by confinement instead.

use std::collections::{BTreeMap, BTreeSet};
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::confine::{Confinement, Standing};
use crate::diagnostic::{Code, Diagnostic};
use crate::facts::Graph;
use crate::ir::{MemberId, Summaries};
use crate::verify::{Findings, Model};

/// Whether all that stands between the member and a proof is data that no contract could name.
fn is_candidate(model: &Model, id: MemberId, findings: &Findings) -> bool {
    let is_about_data =
        |error: &Diagnostic| error.code == Code::Permission || error.code.leaves_undecided();
    let mut errors = findings.diagnostics.iter().filter(|error| error.is_error());
    model.program[id].contract.is_none()
        && !findings.is_proved()
        && findings.blocker.is_none()
        && errors.all(is_about_data)
}

/// `blamed` are those that answer for a wide call. Gives how many members it proves.
pub fn acquit(
    model: &Model,
    summaries: &Summaries,
    graph: &Graph,
    findings: &mut BTreeMap<MemberId, Findings>,
    blamed: &BTreeSet<MemberId>,
) -> usize {
    if !findings
        .iter()
        .any(|(&id, own)| is_candidate(model, id, own))
    {
        return 0;
    }
    // Every shard knows the verdicts of these, and so comes to the same result.
    let is_unproved = |id: MemberId| {
        let is_known = summaries.is_doubtful(id) || model.program[id].has_errors();
        blamed.contains(&id) || (is_known && findings.get(&id).is_some_and(|own| !own.is_proved()))
    };
    let prove = || Confinement::new(model, graph, summaries, &is_unproved);
    // A panic here leaves the errors as they are.
    let Ok(confinement) = catch_unwind(AssertUnwindSafe(prove)) else {
        return 0;
    };
    let (is_dependent, mut count) = (confinement.dependents(), 0);
    for (&id, own) in findings {
        let is_candidate = is_candidate(model, id, own);
        match confinement.standing(id) {
            Standing::Proved if is_candidate || is_dependent[id.0 as usize] => {
                own.diagnostics
                    .retain(|error| !(is_candidate && error.is_error()));
                own.assumptions
                    .extend_from_slice(confinement.assumptions(id));
                count += usize::from(is_candidate);
            }
            Standing::ReachedFrom(origin) if is_candidate => {
                let origin = &model.program[model.program.host(origin)].signature;
                let note = format!(
                    "this is safe if one thread owns all that it reaches, but `{origin}` may lead here and cannot show that"
                );
                let first = own.diagnostics.iter_mut().find(|error| error.is_error());
                first
                    .into_iter()
                    .for_each(|error| error.notes.push(note.clone()));
            }
            _ => {}
        }
    }
    count
}
