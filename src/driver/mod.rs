//! Runs the passes over a project, in parallel. The result depends on neither the number of threads
//! nor their order.

mod annotate;
mod confined;
mod coverage;
mod front;
mod libraries;
mod presumed;
mod proving;
mod running;
mod shard;
mod stats;
mod stubs;
#[cfg(test)]
mod tests;
mod verdicts;

use std::io::Write;

use crate::cache::{self, Cache};
use crate::diagnostic::{Assumption, Diagnostic, FileId, Verdict};
use crate::facts::Graph;
use crate::facts::Tables;
use crate::infer;
use crate::ir::{MemberId, MemberKind};
use crate::project::BUILT_IN_FOLDER;
use crate::project::{Project, Role, Scope, Settings, SourceFile, UnknownCalls};
use crate::verify::{self, Model, Options};
pub use annotate::{Annotations, annotate};
pub use front::{Lowered, lower, lower_project, on_workers};
use proving::Proving;
#[cfg(test)]
pub use running::lower_to_run;
pub use running::{Finding, Trial, run};
use shard::Shard;
use stats::Stats;

/// All that a run found.
pub struct Report {
    /// A [`FileId`] is an index into these.
    pub files: Vec<SourceFile>,
    pub verdicts: Vec<Verdict>,
    /// Those outside any member.
    pub diagnostics: Vec<Diagnostic>,
    /// Those outside any member.
    pub assumptions: Vec<Assumption>,
}

/// How a run is made.
#[derive(Clone, Copy, Debug, Default)]
pub struct Run {
    /// The number of threads, if not one for each core.
    pub jobs: Option<usize>,
    pub uses_cache: bool,
    /// Which part of how many to prove, counted from 1.
    pub shard: Option<(u32, u32)>,
    pub wants_stats: bool,
}

/// Checks the project, telling `progress` how many of how many steps are done.
/// `Err` if no run could be made.
pub fn check(
    project: Project,
    run: &Run,
    progress: &(dyn Fn(usize, usize) + Sync),
) -> Result<Report, String> {
    on_workers(run.jobs, || check_on_workers(project, run, progress))
}

fn options_of(settings: &Settings) -> Options {
    Options {
        budget: settings.budget.unwrap_or(Options::DEFAULT_BUDGET),
        rejects_unknown_calls: settings.unknown_calls == UnknownCalls::Error,
    }
}

fn check_on_workers(
    mut project: Project,
    run: &Run,
    progress: &(dyn Fn(usize, usize) + Sync),
) -> Result<Report, String> {
    let stats = Stats::start();
    let Lowered {
        mut program,
        has_contracts,
    } = lower_project(&mut project);
    stats.end_phase("parsing and lowering");
    let Project {
        root,
        settings,
        files,
        mut diagnostics,
        ..
    } = project;
    let options = options_of(&settings);
    let tables = Tables::new(&program)?;
    infer::add_guards(&mut program, &tables, options);
    stats.end_phase("inferring guards");
    let texts: Vec<&str> = files.iter().map(|file| file.text.as_str()).collect();
    let model = Model::new(tables.of(&program), &texts, options);

    let role = |file: FileId| files[file.0 as usize].role;
    let is_in_scope = |file: FileId| {
        role(file) == Role::Checked
            && (settings.scope == Scope::All || has_contracts[file.0 as usize])
    };
    let roots: Vec<MemberId> = model
        .member_ids()
        .filter(|&id| is_in_scope(program[id].span.file))
        .collect();
    let graph = Graph::new(&model, &roots);
    // What is inferred elsewhere is relied on here, so it is proved too.
    let is_proved_here =
        |&id: &MemberId| is_in_scope(program[id].span.file) || model.needs_inference(id);
    let members: Vec<MemberId> = graph.members().filter(is_proved_here).collect();
    let cache = run
        .uses_cache
        .then(|| Cache::open(&cache::folder(&root), &model));
    stats.end_phase("analysing the program and reading the cache");

    let inferred = members
        .iter()
        .filter(|&&id| model.needs_inference(id))
        .count();
    let proving = Proving {
        model: &model,
        cache,
        stats: &stats,
    };
    let summaries = proving.summarise(&graph, &|begun| {
        progress(begun.min(inferred), inferred + members.len())
    });
    stats.end_phase("inferring contracts");

    let shard = Shard::new(run.shard.unwrap_or((1, 1)), &model, &graph, &summaries);
    // Any part may rely on a member that is out of scope, and so has no part.
    let (own, others): (Vec<MemberId>, Vec<MemberId>) = members
        .iter()
        .partition(|&&id| shard.proves(id) || !is_in_scope(program[id].span.file));
    let mut findings = proving.prove_all(&own, &summaries, &|done| {
        progress(inferred + done, inferred + own.len())
    });
    findings.extend(others.iter().map(|&id| (id, Default::default())));
    for id in graph
        .members()
        .filter(|&id| !is_proved_here(&id) && program[id].kind == MemberKind::StaticInitializer)
    {
        let assumptions = verify::evident_assumptions(&model, id);
        if !assumptions.is_empty() {
            findings.entry(id).or_default().assumptions = assumptions;
        }
    }
    stats.end_phase("proving");

    if let Some(cache) = proving.cache {
        cache.save(others.is_empty() && files.iter().all(|file| file.role != Role::Context));
    }
    let is_checked = |file| role(file) == Role::Checked;
    let (verdicts, confined) = verdicts::gather(
        &model,
        &summaries,
        &graph,
        &shard,
        findings,
        &is_in_scope,
        &is_checked,
    );
    stats.end_phase("writing the cache, confinement and verdicts");
    if run.wants_stats {
        let _ = write!(
            std::io::stderr(),
            "{}",
            stats.text(&program, own.len(), confined)
        );
    }
    let is_reported = |file: FileId| matches!(role(file), Role::Checked | Role::Spec);
    diagnostics.extend(
        program
            .diagnostics
            .iter()
            .filter(|error| is_reported(error.span.file))
            .cloned(),
    );
    // A user's stub may lack what a built-in one names. That costs its callers their proofs, and no more.
    let is_built_in = |file: &SourceFile| file.path.starts_with(BUILT_IN_FOLDER);
    let has_own_specs = files
        .iter()
        .any(|file| file.role == Role::Spec && !is_built_in(file));
    let is_shown =
        |id: MemberId| !has_own_specs || !is_built_in(&files[program[id].span.file.0 as usize]);
    let specs = model
        .member_ids()
        .filter(|&id| model.is_library(id) && is_shown(id));
    diagnostics.extend(
        specs
            .flat_map(|id| &program[id].diagnostics)
            .filter(|error| error.is_error())
            .cloned(),
    );
    if !shard.is_first {
        diagnostics.clear();
    }
    drop(model);
    Ok(Report {
        files,
        verdicts,
        diagnostics,
        assumptions: Vec::new(),
    })
}
