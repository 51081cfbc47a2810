//! A call with many implementations meets the needs of none. So for each that has needs, either it or
//! the caller cannot count as proved. The side with fewer members answers, to keep errors few.

use std::collections::{BTreeMap, BTreeSet};

use crate::diagnostic::{Code, Diagnostic, FileId, Span};
use crate::facts::Graph;
use crate::ir::{MemberId, Reader, Summaries};
use crate::verify::{Findings, Model, Presumption};

/// Gives the members that answer.
pub fn blame(
    model: &Model,
    summaries: &Summaries,
    graph: &Graph,
    findings: &mut BTreeMap<MemberId, Findings>,
    is_in_scope: &dyn Fn(FileId) -> bool,
) -> BTreeSet<MemberId> {
    let mut victims: BTreeMap<&Presumption, Vec<MemberId>> = BTreeMap::new();
    let mut sides: BTreeMap<MemberId, [BTreeSet<MemberId>; 2]> = BTreeMap::new();
    let mut calls = Vec::new();
    for (&caller, own) in findings.iter() {
        for (presumption, span) in &own.presumed {
            let needy = victims
                .entry(presumption)
                .or_insert_with(|| presumption.victims(model, &Reader::new(summaries)));
            // Every shard proves the callers that the graph shows, and so counts the same.
            let is_counted =
                !needy.is_empty() && graph.calls_virtually(caller, presumption.called());
            if is_counted {
                let [callers, callees] = sides.entry(presumption.called()).or_default();
                callers.insert(caller);
                callees.extend(needy.iter());
            }
            calls.push((caller, presumption, *span, is_counted));
        }
    }
    let mut blamed: BTreeMap<MemberId, (MemberId, Span)> = BTreeMap::new();
    for (caller, presumption, span, is_counted) in calls {
        let has_fewer_callees = is_counted
            && matches!(&sides[&presumption.called()], [callers, callees] if callees.len() < callers.len());
        for &callee in &victims[presumption] {
            // One that is out of scope has no verdict to answer with.
            let answers = has_fewer_callees && is_in_scope(model.program[callee].span.file);
            blamed
                .entry(if answers { callee } else { caller })
                .or_insert((callee, span));
        }
    }
    for (&id, &(callee, call)) in &blamed {
        findings
            .entry(id)
            .or_default()
            .diagnostics
            .push(error(model, id, callee, call));
    }
    blamed.into_keys().collect()
}

fn error(model: &Model, blamed: MemberId, callee: MemberId, call: Span) -> Diagnostic {
    let (needy, unchecked) = (
        &model.program[callee],
        "too many other implementations to check that",
    );
    let error = if blamed == callee {
        let message = format!(
            "`{}` needs its caller to protect what it uses, but a call that may reach it has {unchecked}",
            needy.name
        );
        Diagnostic::error(Code::Unsupported, needy.name_span, message)
            .with_related(call, "such as this call")
    } else {
        let message = format!(
            "this may run `{}`, which needs its caller to protect what it uses, but it has {unchecked}",
            needy.signature
        );
        Diagnostic::error(Code::Unsupported, call, message)
            .with_related(needy.name_span, "declared here")
    };
    error.with_help(
        "give the overridden method a contract, with an abstract predicate for each class's state",
    )
}
