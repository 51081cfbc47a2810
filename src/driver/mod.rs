//! Runs the passes over a project, in parallel. The result depends on neither the number of threads
//! nor their order.

mod annotate;
mod front;
mod running;
#[cfg(test)]
mod tests;
mod verdicts;

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use crate::diagnostic::{Assumption, Code, Diagnostic, FileId, Verdict};
use crate::infer::{self, Graph};
use crate::ir::{MemberId, Summaries};
use crate::project::{Project, Role, Scope, SourceFile, UnknownCalls};
use crate::verify::{self, Findings, Model, Options};
pub use annotate::{Annotations, annotate};
pub use front::{Lowered, lower, lower_project, on_workers};
#[cfg(test)]
pub use running::lower_to_run;
pub use running::{Finding, Trial, run};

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
#[expect(dead_code, reason = "the driver acts on `jobs` alone")]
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
    on_workers(run.jobs, || check_on_workers(project, progress))
}

fn check_on_workers(
    mut project: Project,
    progress: &(dyn Fn(usize, usize) + Sync),
) -> Result<Report, String> {
    let Lowered {
        mut program,
        has_contracts,
    } = lower_project(&mut project);
    let Project {
        settings,
        files,
        mut diagnostics,
        ..
    } = project;
    let options = Options {
        budget: settings.budget.unwrap_or(Options::DEFAULT_BUDGET),
        rejects_unknown_calls: settings.unknown_calls == UnknownCalls::Error,
    };
    infer::add_guards(&mut program, options)?;
    let texts: Vec<&str> = files.iter().map(|file| file.text.as_str()).collect();
    let model = Model::new(&program, &texts, options)?;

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
    let total = members.len()
        + members
            .iter()
            .filter(|&&id| model.needs_inference(id))
            .count();
    let summaries = infer::summarise(&model, &graph, &|done| {
        progress(done.min(total - members.len()), total)
    });
    let done = AtomicUsize::new(total - members.len());
    let prove = |&id: &MemberId| {
        let findings = prove(&model, &summaries, id);
        progress(done.fetch_add(1, Ordering::Relaxed) + 1, total);
        (id, findings)
    };
    let findings = members.par_iter().map(prove).collect();

    let verdicts = verdicts::gather(&model, &graph, findings, &is_in_scope, &|file| {
        role(file) == Role::Checked
    });
    let is_reported = |file: FileId| matches!(role(file), Role::Checked | Role::Spec);
    diagnostics.extend(
        program
            .diagnostics
            .iter()
            .filter(|error| is_reported(error.span.file))
            .cloned(),
    );
    let specs = model.member_ids().filter(|&id| model.is_library(id));
    diagnostics.extend(
        specs
            .flat_map(|id| &program[id].diagnostics)
            .filter(|error| error.is_error())
            .cloned(),
    );
    drop(model);
    Ok(Report {
        files,
        verdicts,
        diagnostics,
        assumptions: Vec::new(),
    })
}

fn prove(model: &Model, summaries: &Summaries, id: MemberId) -> Findings {
    let member = &model.program[id];
    if member.has_errors() {
        return Findings::default();
    }
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        verify::member(model, summaries, id)
    }))
    .unwrap_or_else(|panic| {
        let cause = panic
            .downcast_ref::<String>()
            .map(String::as_str)
            .or(panic.downcast_ref::<&str>().copied());
        let message = format!(
            "jverify failed on this member: {}",
            cause.unwrap_or("an internal error")
        );
        let error = Diagnostic::error(Code::Unsupported, member.name_span, message)
            .with_help("this is a bug in jverify; please report it with the member's text");
        Findings {
            diagnostics: vec![error],
            ..Findings::default()
        }
    })
}
