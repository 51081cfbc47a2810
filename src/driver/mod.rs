//! Runs the passes over a project, in parallel.

mod front;

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use crate::diagnostic::{Assumption, Diagnostic, FileId, Status, Verdict};
use crate::project::{Project, Role, Scope, SourceFile};
use crate::syntax::{self, ast};
pub use front::{Lowered, lower, lower_project, on_workers};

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

/// Checks the project on `jobs` threads, telling `progress` how many of how many are done.
pub fn check(
    project: Project,
    jobs: Option<usize>,
    progress: &(dyn Fn(usize, usize) + Sync),
) -> Report {
    let Project {
        settings,
        files,
        diagnostics,
    } = project;
    let done = AtomicUsize::new(0);
    let parse = |(id, file): (usize, &SourceFile)| {
        progress(done.fetch_add(1, Ordering::Relaxed), files.len());
        (file.role == Role::Checked).then(|| syntax::parse(FileId(id as u32), &file.text))
    };
    let parse_all = || {
        files
            .par_iter()
            .enumerate()
            .filter_map(parse)
            .collect::<Vec<_>>()
    };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs.unwrap_or(0));
    let parsed = match pool.stack_size(syntax::STACK_SIZE).build() {
        Ok(pool) => pool.install(parse_all),
        Err(_) => parse_all(),
    };
    let mut report = Report {
        files,
        verdicts: Vec::new(),
        diagnostics,
        assumptions: Vec::new(),
    };
    for file in parsed {
        let is_in_scope = file.has_contracts || settings.scope == Scope::All;
        let status = if is_in_scope {
            Status::Undecided
        } else {
            Status::Skipped
        };
        report.diagnostics.extend(file.diagnostics);
        for class in &file.classes {
            list_members(class, status, &mut report);
        }
    }
    report
}

fn list_members(class: &ast::Class, status: Status, report: &mut Report) {
    for member in &class.members {
        let diagnostics = [&member.contract_diagnostics[..], &member.body_diagnostics].concat();
        match &member.kind {
            ast::MemberKind::Class(inner) => list_members(inner, status, report),
            ast::MemberKind::Field(_) | ast::MemberKind::EnumConstant(_) => {
                report.diagnostics.extend(diagnostics)
            }
            _ => {
                let has_failed = diagnostics
                    .iter()
                    .any(|d| d.is_error() && !d.code.leaves_undecided());
                report.verdicts.push(Verdict {
                    name: format!("{}.{}", class.name.text, member.name.text),
                    span: member.span,
                    status: if has_failed { Status::Failed } else { status },
                    diagnostics,
                    assumptions: Vec::new(),
                });
            }
        }
    }
}
