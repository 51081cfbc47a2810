//! From a project's text to the core language.

use rayon::prelude::*;

use crate::classpath::Safeties;
use crate::diagnostic::FileId;
use crate::ir::{IntegerMode, MemberId, Program, print};
use crate::lower::{self, Input};
use crate::project::{Integers, Project, Role, SourceFile};
use crate::{lombok, syntax};

/// A project in the core language.
pub struct Lowered {
    pub program: Program,
    /// For each file, whether it holds a contract or a concurrency annotation.
    pub has_contracts: Vec<bool>,
}

/// Runs `work` on `jobs` threads whose stacks are deep enough for any tree.
pub fn on_workers<T: Send>(jobs: Option<usize>, work: impl FnOnce() -> T + Send) -> T {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs.unwrap_or(0));
    match pool.stack_size(syntax::STACK_SIZE).build() {
        Ok(pool) => pool.install(work),
        Err(_) => work(),
    }
}

/// Appends the built-in specs to the project's files, then parses and lowers them all, with the class
/// files that they name. To be called within [`on_workers`].
pub fn lower_project(project: &mut Project) -> Lowered {
    let own = project.files.len();
    let stubs = super::stubs::for_sources(&project.files);
    project.files.extend(stubs);
    let parse = |(id, file): (usize, &SourceFile)| match file.role {
        Role::Mentioned => Default::default(),
        Role::Spec => syntax::parse(FileId(id as u32), &file.text),
        Role::Checked | Role::Context => {
            let written = syntax::parse(FileId(id as u32), &file.text);
            lombok::expand(written, project.lombok.of(&file.path))
        }
    };
    let mut parsed: Vec<_> = project.files.par_iter().enumerate().map(parse).collect();
    let compiled = super::libraries::load(project, &mut parsed, own);
    let files = &project.files;
    // Of two specs of one class the later counts, so the user's come last.
    let written = (own..parsed.len()).chain(0..own).map(|id| Input {
        ast: &parsed[id],
        module: files[id].module,
        is_library: files[id].role == Role::Spec,
    });
    let inputs = written.chain(compiled.iter().map(|ast| Input {
        ast,
        module: 0,
        is_library: true,
    }));
    let integers = match project.settings.integers {
        Integers::Java => IntegerMode::Java,
        Integers::Checked => IntegerMode::Checked,
        Integers::Unbounded => IntegerMode::Unbounded,
    };
    Lowered {
        program: lower::program(
            &inputs.collect::<Vec<_>>(),
            Safeties::new(&project.libraries),
            integers,
        ),
        has_contracts: parsed.iter().map(|file| file.has_contracts).collect(),
    }
}

/// The core language of the checked files, or of the members with this name and their lambdas.
pub fn lower(mut project: Project, name: Option<&str>) -> Result<String, String> {
    let program = on_workers(None, || lower_project(&mut project)).program;
    let is_named = |id: MemberId, name: &str| {
        let mut nest = std::iter::successors(Some(id), |&id| program[id].enclosing);
        nest.any(|id| {
            let signature = &program[id].signature;
            let qualified = signature.split('(').next().unwrap_or_default();
            [signature, qualified]
                .iter()
                .any(|text| *text == name || text.ends_with(&format!(".{name}")))
        })
    };
    let is_checked = |file: FileId| project.files[file.0 as usize].role == Role::Checked;
    let shown = (0..program.members.len() as u32)
        .map(MemberId)
        .filter(|&id| {
            is_checked(program[id].span.file) && name.is_none_or(|name| is_named(id, name))
        });
    let mut texts: Vec<String> = shown.map(|id| print::member(&program, id)).collect();
    if let (Some(name), true) = (name, texts.is_empty()) {
        return Err(format!("no member is named `{name}`"));
    }
    let errors = program
        .diagnostics
        .iter()
        .filter(|diagnostic| is_checked(diagnostic.span.file));
    texts.extend(errors.map(|error| format!("{}: {}\n", error.code.name(), error.message)));
    Ok(texts.join("\n"))
}
