//! From what was found of each member to what is reported of it.

use std::collections::{BTreeMap, BTreeSet};

use super::shard::Shard;
use super::{confined, presumed};
use crate::diagnostic::{Code, Diagnostic, FileId, Status, Verdict};
use crate::facts::Graph;
use crate::ir::{Body, Member, MemberId, MemberKind, Summaries};
use crate::verify::{Findings, Model};

/// Also gives how many members are proved by confinement.
pub fn gather(
    model: &Model,
    summaries: &Summaries,
    graph: &Graph,
    shard: &Shard,
    mut findings: BTreeMap<MemberId, Findings>,
    is_in_scope: &dyn Fn(FileId) -> bool,
    is_listed: &dyn Fn(FileId) -> bool,
) -> (Vec<Verdict>, usize) {
    let program = model.program;
    for (&id, own) in &mut findings {
        own.diagnostics
            .extend(program[id].diagnostics.iter().cloned());
        own.assumptions
            .extend(program[id].assumptions.iter().cloned());
        own.blocker = own
            .blocker
            .or((program[id].is_broken && own.is_proved()).then_some(id));
    }
    let blamed = presumed::blame(model, summaries, graph, &mut findings, is_in_scope);
    let confined = confined::acquit(model, summaries, graph, &mut findings, &blamed);
    bring_into_scope(model, graph, &mut findings, is_in_scope);
    // A lambda shares the verdict of the member in whose text it stands.
    for id in model
        .member_ids()
        .filter(|&id| program[id].enclosing.is_some())
    {
        if let Some((inner, outer)) = findings
            .remove(&id)
            .zip(findings.get_mut(&program.host(id)))
        {
            outer.diagnostics.extend(inner.diagnostics);
            outer.assumptions.extend(inner.assumptions);
            outer.blocker = outer.blocker.or(inner.blocker);
        }
    }
    let mut verdicts = Vec::new();
    for id in model.member_ids().filter(|&id| {
        is_listed(program[id].span.file) && program[id].enclosing.is_none() && shard.owns(id)
    }) {
        let member = &program[id];
        let own = findings
            .remove(&id)
            .filter(|_| is_in_scope(member.span.file));
        let is_inferred_predicate = member.is_implicit && member.formula().is_some();
        if !is_inferred_predicate || own.as_ref().is_some_and(|own| !own.is_proved()) {
            verdicts.push(verdict(model, member, own));
        }
    }
    verdicts.sort_by_key(|verdict| verdict.span);
    (verdicts, confined)
}

/// An inferred contract out of scope is reported nowhere, so its callers in scope answer for it.
fn bring_into_scope(
    model: &Model,
    graph: &Graph,
    findings: &mut BTreeMap<MemberId, Findings>,
    is_in_scope: &dyn Fn(FileId) -> bool,
) {
    let program = model.program;
    let is_outside = |id: MemberId| !is_in_scope(program[id].span.file);
    let mut unproved: Vec<(MemberId, MemberId)> = findings
        .iter()
        .filter(|&(&id, own)| is_outside(id) && !own.is_proved())
        .map(|(&id, _)| (id, id))
        .collect();
    let mut is_seen: BTreeSet<MemberId> = unproved.iter().map(|&(id, _)| id).collect();
    let mut next = 0;
    while let Some(&(id, cause)) = unproved.get(next) {
        next += 1;
        for caller in graph
            .callers(id)
            .filter(|caller| findings.contains_key(caller) && is_seen.insert(*caller))
            .collect::<Vec<_>>()
        {
            if is_outside(caller) {
                unproved.push((caller, cause));
                continue;
            }
            let reason = findings[&cause]
                .diagnostics
                .iter()
                .find(|error| error.is_error())
                .cloned();
            let message = format!(
                "this relies on `{}`, which is out of scope and could not be proved",
                program[cause].signature
            );
            let code = reason
                .as_ref()
                .map_or(Code::Unsupported, |reason| reason.code);
            let mut error = Diagnostic::error(code, program[caller].name_span, message)
                .with_help("mend it, give it a contract, or mark it `trusted`");
            if let Some(reason) = reason {
                error = error.with_related(reason.span, reason.message);
            }
            findings.entry(caller).or_default().diagnostics.push(error);
        }
    }
    // What those members take on trust, their callers do too.
    let outside: Vec<MemberId> = findings
        .iter()
        .filter(|&(&id, own)| is_outside(id) && !own.assumptions.is_empty())
        .map(|(&id, _)| id)
        .collect();
    for id in outside {
        let (mut reached, mut next) = (vec![id], 0);
        while reached.get(next).is_some_and(|&member| is_outside(member)) {
            let callers: Vec<MemberId> = graph
                .callers(reached[next])
                .filter(|caller| findings.contains_key(caller) && !reached.contains(caller))
                .collect();
            reached.extend(callers);
            next += 1;
        }
        if let Some(&caller) = reached.get(next) {
            let assumptions = findings[&id].assumptions.clone();
            findings
                .entry(caller)
                .or_default()
                .assumptions
                .extend(assumptions);
        }
    }
}

fn verdict(model: &Model, member: &Member, findings: Option<Findings>) -> Verdict {
    let mut verdict = Verdict {
        name: member.signature.clone(),
        span: member.span,
        status: Status::Skipped,
        diagnostics: Vec::new(),
        assumptions: Vec::new(),
    };
    let Some(mut findings) = findings else {
        // Java that does not parse may hide a contract, so it is reported in any file.
        verdict.diagnostics.extend(
            member
                .diagnostics
                .iter()
                .filter(|error| error.code == Code::Syntax)
                .cloned(),
        );
        verdict.status = if verdict.diagnostics.iter().any(Diagnostic::is_error) {
            Status::Failed
        } else {
            Status::Skipped
        };
        return verdict;
    };
    let mut errors = findings.diagnostics.iter().filter(|error| error.is_error());
    let has_body = !matches!(member.body, Body::None) || member.definition.is_some();
    verdict.status = match member.kind {
        _ if errors.any(|error| !error.code.leaves_undecided()) => Status::Failed,
        _ if !findings.is_proved() => Status::Undecided,
        _ if member.is_trusted || !has_body => Status::Trusted,
        MemberKind::Method | MemberKind::Constructor | MemberKind::StaticInitializer
            if member.contract.is_none() =>
        {
            Status::RaceFree
        }
        _ => Status::Verified,
    };
    if let Some(blocker) = findings
        .blocker
        .filter(|_| !findings.diagnostics.iter().any(Diagnostic::is_error))
    {
        let blocker = &model.program[blocker];
        let mut warning = Diagnostic::warning(
            Code::Unsupported,
            member.name_span,
            format!(
                "not proved, because `{}` has an error or inherits one",
                blocker.signature
            ),
        );
        if let Some(cause) = blocker.diagnostics.iter().find(|error| error.is_error()) {
            warning = warning.with_related(cause.span, cause.message.clone());
        }
        findings.diagnostics.push(warning);
    }
    findings
        .diagnostics
        .sort_by_key(|error| (error.span, error.code));
    findings.diagnostics.dedup();
    findings.assumptions.sort();
    findings.assumptions.dedup();
    Verdict {
        diagnostics: findings.diagnostics,
        assumptions: findings.assumptions,
        ..verdict
    }
}
