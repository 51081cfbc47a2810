//! `jverify infer`.

use std::path::PathBuf;

use clap::Args;

use super::libraries::{LibraryFlags, note_lacks};
use super::progress::Progress;
use super::{ExitStatus, Outcome, print};
use crate::annotate::{self, Original, Subject};
use crate::driver::{self, Annotations};
use crate::project::{self, Overrides, Role, Scope, SourceFile};
use crate::report::{self, plural};

#[derive(Args)]
pub struct Arguments {
    /// Projects, folders or Java files
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    /// Put the contracts into the sources
    #[arg(long)]
    write: bool,
    /// Also annotate files that are out of scope and have errors, which `check` then reports
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    libraries: LibraryFlags,
    /// Number of threads [default: one for each core]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
}

pub fn run(arguments: Arguments) -> Outcome {
    let overrides = Overrides {
        scope: arguments.all.then_some(Scope::All),
        ..arguments.libraries.overrides()
    };
    let project = project::load(&arguments.paths, overrides)?;
    note_lacks(&project);
    // A file that cannot be read may hold callers that a new contract would break.
    if let Some(error) = project.diagnostics.iter().find(|it| it.is_error()) {
        let path = project.files[error.span.file.0 as usize].path.display();
        return Err(format!("{path}: {}", error.message).into());
    }
    let mut originals = Vec::new();
    for (id, file) in project.files.iter().enumerate() {
        if arguments.write && file.role == Role::Checked {
            originals.push((id, Original::read(&file.path)?));
        }
    }
    let progress = Progress::new();
    let run = driver::Run {
        jobs: arguments.jobs.map(usize::from),
        ..driver::Run::default()
    };
    let annotations = driver::annotate(&project, &run, &|done, total| progress.show(done, total))?;
    drop(progress);
    let changes: Vec<_> = originals
        .iter()
        .map(|(id, it)| (it, &*project.files[*id].text, &annotations.insertions[*id]))
        .filter(|(_, _, insertions)| insertions.iter().next().is_some())
        .collect();
    annotate::store(&changes)?;
    let mut text = listing(&project.files, &annotations, arguments.write);
    text += &summary(&annotations);
    if arguments.write {
        text += &format!("; {} changed", plural(changes.len(), "file"));
    }
    print(report::printable(&(text + "\n")).as_bytes())?;
    Ok(ExitStatus::Success)
}

/// The comments, then what is left alone. Lines are those of the files as the run leaves them.
fn listing(files: &[SourceFile], annotations: &Annotations, is_written: bool) -> String {
    let (mut comments, mut left_alone) = (String::new(), String::new());
    for outcome in &annotations.outcomes {
        let id = outcome.file.0 as usize;
        let added = annotations.insertions[id].iter().map(|(it, ())| it);
        let above = added.filter(|it| is_written && it.offset <= outcome.offset);
        let texts = above.map(|it| &*it.text);
        let texts = texts.chain([&files[id].text[..outcome.offset]]);
        let line = 1 + texts.map(|it| it.matches('\n').count()).sum::<usize>();
        let heading = format!("{}:{line}: {}", files[id].path.display(), outcome.name);
        match &outcome.result {
            Ok(clauses) => {
                comments += &format!("{heading}\n");
                comments.extend(clauses.iter().map(|it| format!("    //@ {it}\n")));
            }
            Err(reason) => left_alone += &format!("{heading}\n    left alone: {reason}\n"),
        }
    }
    let sections = [comments, left_alone].into_iter();
    let sections = sections.filter(|section| !section.is_empty());
    sections.map(|section| section + "\n").collect()
}

fn summary(annotations: &Annotations) -> String {
    let share = |subject, noun| {
        let all = annotations.outcomes.iter();
        let all = all.filter(|outcome| outcome.subject == subject);
        let annotated = all.clone().filter(|outcome| outcome.result.is_ok());
        format!("{} of {}", annotated.count(), plural(all.count(), noun))
    };
    let members = share(Subject::Member, "member");
    let locks = share(Subject::Lock, "lock");
    format!("contracts for {members}, invariants for {locks}")
}
