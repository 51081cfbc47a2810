//! Finds the contract comments that a project can gain without a verdict getting worse.

use super::{Lowered, Report, Run, check, lower_project, on_workers, options_of};
use crate::annotate::{Baseline, Insertion, Insertions, Outcome, Plan};
use crate::diagnostic::{Code, FileId};
use crate::facts::Graph;
use crate::infer;
use crate::ir::MemberId;
use crate::project::{Project, Role, Scope, SourceFile};
use crate::verify::Model;

const BRINGS_ERRORS: &str =
    "a first contract would bring its file's errors into scope; mend them, or pass --all";

type Progress<'a> = &'a (dyn Fn(usize, usize) + Sync);

pub struct Annotations {
    /// In the order of the sources.
    pub outcomes: Vec<Outcome>,
    /// For each file of the project.
    pub insertions: Vec<Insertions<()>>,
}

/// Comments for the checked files of the project, with which every proved member stays proved.
pub fn annotate(project: &Project, run: &Run, progress: Progress) -> Result<Annotations, String> {
    let files = &project.files;
    let mut insertions: Vec<Insertions<()>> = files.iter().map(|_| Default::default()).collect();
    let mut outcomes = Vec::new();
    let mut report = check_whole(project.clone(), run, progress)?;
    reject_syntax_errors(&report)?;
    // One contract may make another provable. To go on until none is added makes a second run idle.
    loop {
        let current = with_comments(project, &insertions);
        let mut found = on_workers(run.jobs, || pass(&current, &mut report, run, progress))?;
        for outcome in &mut found {
            outcome.offset = insertions[outcome.file.0 as usize].origin(outcome.offset).0;
        }
        if found.iter().all(|outcome| outcome.result.is_err()) {
            outcomes.extend(found);
            outcomes.sort_by_key(|outcome| (outcome.file, outcome.offset));
            return Ok(Annotations {
                outcomes,
                insertions,
            });
        }
        for outcome in found {
            if let Ok(clauses) = &outcome.result {
                let file = outcome.file.0 as usize;
                let insertion = Insertion::before(&files[file].text, outcome.offset, clauses);
                insertions[file].add(insertion, ());
                outcomes.push(outcome);
            }
        }
    }
}

/// Text that cannot be parsed may hold callers that a new contract would break.
fn reject_syntax_errors(report: &Report) -> Result<(), String> {
    let inside = report.verdicts.iter().flat_map(|it| &it.diagnostics);
    let mut all = report.diagnostics.iter().chain(inside);
    let Some(error) = all.find(|it| it.is_error() && it.code == Code::Syntax) else {
        return Ok(());
    };
    let file = &report.files[error.span.file.0 as usize];
    let line = 1 + file.text[..error.span.start as usize].matches('\n').count();
    let (path, message) = (file.path.display(), &error.message);
    Err(format!(
        "{path}:{line}: {message}; mend it or exclude the file, then run `infer` again"
    ))
}

fn with_comments<T>(project: &Project, insertions: &[Insertions<T>]) -> Project {
    let mut annotated = project.clone();
    for (file, insertions) in annotated.files.iter_mut().zip(insertions) {
        file.text = insertions.apply(&file.text);
    }
    annotated
}

/// A new precondition binds every caller, also those in files that are not named or not in scope.
fn check_whole(mut project: Project, run: &Run, progress: Progress) -> Result<Report, String> {
    project.settings.scope = Scope::All;
    let is_context = |file: &&mut SourceFile| file.role == Role::Context;
    for file in project.files.iter_mut().filter(is_context) {
        file.role = Role::Checked;
    }
    check(project, run, progress)
}

/// Proposes what is inferred of the project, and checks and revises it until nothing is wrong.
/// `report` is of the project as it is, and becomes that of the project with the new comments.
fn pass(
    project: &Project,
    report: &mut Report,
    run: &Run,
    progress: Progress,
) -> Result<Vec<Outcome>, String> {
    let baseline = Baseline::new(&report.verdicts, &report.diagnostics);
    let mut with_specs = project.clone();
    let Lowered {
        mut program,
        has_contracts,
        ..
    } = lower_project(&mut with_specs);
    let (settings, files) = (&project.settings, &with_specs.files);
    let options = options_of(settings);
    let tables = crate::facts::Tables::new(&program)?;
    infer::add_guards(&mut program, &tables, options);
    let texts: Vec<&str> = files.iter().map(|file| file.text.as_str()).collect();
    let model = Model::new(tables.of(&program), &texts, options);
    let sources = model.member_ids().filter(|&id| !model.is_library(id));
    let graph = Graph::new(&model, &sources.collect::<Vec<MemberId>>());
    let summaries = infer::summarise(&model, &graph, &|attempt| attempt.make());

    let is_wanted = |file: FileId| files[file.0 as usize].role == Role::Checked;
    let mut plan = Plan::new(&model, &graph, &summaries, &baseline, files, &is_wanted);
    for file in baseline.unclean_files() {
        if settings.scope != Scope::All && !has_contracts[file.0 as usize] {
            plan.leave_file_alone(file, BRINGS_ERRORS);
        }
    }
    while !plan.is_empty() {
        let insertions = plan.insertions();
        let after = check_whole(with_comments(project, &insertions), run, progress)?;
        if !plan.review(&insertions, &after.verdicts, &after.diagnostics) {
            *report = after;
            break;
        }
    }
    Ok(plan.outcomes())
}
