//! Reads the class files that a project's sources name.

use std::path::{Path, PathBuf};

use crate::classpath::{self, Archives, Mentions, Warning};
use crate::diagnostic::{Code, Diagnostic, FileId, Span};
use crate::lombok;
use crate::project::{self, BUILT_IN_FOLDER, Project, Role, SourceFile};
use crate::syntax::{self, ast};

/// Completes the stubs among the `parsed` files, and gives a file for each other class. The first
/// `own` files are the user's. A library that cannot be read is a warning of the project.
pub fn load(project: &mut Project, parsed: &mut [ast::File], own: usize) -> Vec<ast::File> {
    let home = add_file(project, Path::new(BUILT_IN_FOLDER).join("class files"));
    let mut warnings = Vec::new();
    let archives = Archives::open(&project.libraries, &mut warnings);
    let files = &project.files;
    let mut texts: Vec<_> = parsed[..own]
        .iter()
        .zip(files.iter().map(|file| file.text.as_str()))
        .collect();
    let decoded = Vec::from_iter(texts.iter().map(|(_, text)| syntax::with_plain_names(text)));
    texts.extend(
        parsed
            .iter()
            .zip(&decoded)
            .filter_map(|(file, text)| Some((file, text.as_deref()?))),
    );
    let generated = ast::File::default();
    if texts.iter().any(|(_, text)| text.contains("lombok.extern")) {
        texts.push((&generated, &lombok::LOGGER_NAMES));
    }
    let mentions = Mentions::new(texts);
    let (mut stubs, sources): (Vec<_>, Vec<_>) = parsed
        .iter_mut()
        .partition(|file| files[file.id.0 as usize].role == Role::Spec);
    // The user's stubs count, so they come last.
    stubs.sort_by_key(|file| (file.id.0 as usize) < own);
    let sources: Vec<&ast::File> = sources.into_iter().map(|file| &*file).collect();
    let compiled = classpath::load(
        &archives,
        &mentions,
        &sources,
        &mut stubs,
        home,
        &mut warnings,
    );
    warnings.sort();
    warnings.dedup_by(|a, b| a.path == b.path);
    for Warning { path, message } in warnings {
        let span = Span {
            file: add_file(project, project::shown(&path)),
            start: 0,
            end: 0,
        };
        let warning = Diagnostic::warning(Code::Unsupported, span, message);
        project
            .diagnostics
            .push(warning.with_help("fetch or build it again, or take it off the class path"));
    }
    compiled
}

/// A file with no text, for spans to point at.
fn add_file(project: &mut Project, path: PathBuf) -> FileId {
    project.files.push(SourceFile {
        path,
        text: String::new(),
        module: 0,
        role: Role::Mentioned,
    });
    FileId(project.files.len() as u32 - 1)
}
