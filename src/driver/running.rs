//! Runs a project's `main` in the interpreter.

use std::path::Path;

use super::{lower_project, on_workers};
use crate::interpret::{self, Limits, Linked, Schedule, Search, Verdict};
use crate::ir::{MemberId, Program};
use crate::project::{Project, Role, SourceFile};

/// What became of a program under the schedules that were tried.
pub struct Trial {
    pub files: Vec<SourceFile>,
    pub main_class: String,
    pub finding: Finding,
}

pub enum Finding {
    Explored(Verdict),
    Replayed(interpret::Execution),
}

/// Lowers the project together with the interpreter's models of the JDK.
pub fn lower_to_run(project: &mut Project) -> Program {
    let models = interpret::MODELS.iter().map(|(name, text)| SourceFile {
        path: Path::new("<jverify>/model").join(name),
        text: (*text).into(),
        module: 0,
        role: Role::Context,
    });
    project.files.extend(models);
    on_workers(None, || lower_project(project)).program
}

/// Searches for a failing schedule, or runs only `replayed`. `Err` if no run could be made.
pub fn run(
    mut project: Project,
    main_class: Option<&str>,
    limits: Limits,
    replayed: Option<&Schedule>,
) -> Result<Trial, String> {
    let program = lower_to_run(&mut project);
    let linked = Linked::new(&program)?;
    let main = choose_main(&program, &project, linked.mains(), main_class)?;
    let search = Search {
        linked: &linked,
        main,
        limits,
        only_refutations: false,
    };
    let finding = match replayed {
        None => Finding::Explored(search.explore()),
        Some(schedule) => Finding::Replayed(search.replay(schedule).ok_or(format!(
            "`{schedule}` is not a schedule of this program; run without `--replay` to find one"
        ))?),
    };
    Ok(Trial {
        files: project.files,
        main_class: program[program[main].class].name.clone(),
        finding,
    })
}

fn choose_main(
    program: &Program,
    project: &Project,
    mut mains: Vec<MemberId>,
    wanted: Option<&str>,
) -> Result<MemberId, String> {
    let class = |id: MemberId| program[program[id].class].name.as_str();
    let listed = |mains: &[MemberId]| {
        let mut names: Vec<&str> = mains.iter().map(|&id| class(id)).collect();
        names.sort_unstable();
        names.join(", ")
    };
    mains.retain(|&id| project.files[program[id].span.file.0 as usize].role == Role::Checked);
    let having = |test: &dyn Fn(&str) -> bool| -> Vec<MemberId> {
        mains
            .iter()
            .copied()
            .filter(|&id| test(class(id)))
            .collect()
    };
    let mut fitting = having(&|name| wanted.is_none_or(|wanted| name == wanted));
    if let (Some(wanted), true) = (wanted, fitting.is_empty()) {
        fitting = having(&|name| name.ends_with(&format!(".{wanted}")));
    }
    match (&fitting[..], wanted) {
        (&[only], _) => Ok(only),
        ([], Some(wanted)) if !mains.is_empty() => Err(format!(
            "no class `{wanted}` has a `main`; these do: {}",
            listed(&mains)
        )),
        ([], _) => {
            let mut errors = project.diagnostics.iter().chain(&program.diagnostics);
            let hint = match errors.any(|diagnostic| diagnostic.is_error()) {
                true => "some sources could not be read, and `jverify check --all` says why",
                false => "write one that starts the threads that you want to try",
            };
            Err(format!(
                "no class has a `public static void main(String[] args)`: {hint}"
            ))
        }
        _ => Err(format!(
            "several classes have a `main`; choose one with `--main`: {}",
            listed(&fitting)
        )),
    }
}
