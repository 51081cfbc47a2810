//! Finds and decodes the user's sources and settings. Nothing else reads their tree.

mod classpath;
mod decode;
mod jdk;
mod layout;
mod libraries;
mod lombok_config;
mod maven;
mod pom;
mod repository;
mod settings;
mod tree;
mod twins;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use crate::diagnostic::{Code, Diagnostic, FileId, Span};
use layout::{Found, Layout, Module};
pub use libraries::Libraries;
pub use lombok_config::{LombokConfig, LombokConfigs};
pub use settings::{
    FILE_NAME as SETTINGS_FILE, Integers, Overrides, Scope, Settings, UnknownCalls,
};
use settings::{SettingsFile, ThreadSafety};
pub use tree::Tree;

/// The folder in which the built-in specs seem to be.
pub const BUILT_IN_FOLDER: &str = "<jverify>";

#[derive(Clone)]
pub struct Project {
    /// The folder of `jverify.toml`, else the top of the build, else the folder that was named or
    /// that holds the named file. Of several paths, the first decides.
    pub root: PathBuf,
    pub settings: Settings,
    pub libraries: Libraries,
    /// Which libraries were not found, and how to mend that.
    pub note: Option<String>,
    pub lombok: LombokConfigs,
    /// A [`FileId`] is an index into these.
    pub files: Vec<SourceFile>,
    /// About files that could not be read, or not cleanly.
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Debug)]
pub struct SourceFile {
    /// Relative to the working directory, when it lies below it.
    pub path: PathBuf,
    /// Decoded, with `\n` at the end of each line.
    pub text: String,
    /// Two modules may each have a class of the same name.
    pub module: u32,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Checked,
    /// Read for what the checked files use, and not reported on.
    Context,
    /// Contracts of library classes.
    Spec,
    /// Not to be parsed: a `pom.xml` or an unreadable file that a diagnostic points at.
    Mentioned,
}

/// Why a run cannot be made.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("cannot read {}: {source}", shown(path).display())]
    Unreadable {
        path: PathBuf,
        source: std::io::Error,
    },
    #[error("{}:{line}: {message}", shown(path).display())]
    Settings {
        path: PathBuf,
        line: usize,
        message: String,
    },
    #[error("{} and {} have different settings; check them separately", .0.display(), .1.display())]
    MixedSettings(PathBuf, PathBuf),
    #[error("{} is not a Java file, a folder or a pom.xml", .0.display())]
    NotJava(PathBuf),
    #[error("{} is not the home of a JDK: it has neither lib/modules nor an rt.jar", .0.display())]
    NotJdk(PathBuf),
    /// With the likely cause.
    #[error("no Java file to check in {} ({})", .0.display(), .1)]
    NoJava(PathBuf, String),
}

/// Something wrong with a file that is not Java source, or could not be read as such.
struct Problem {
    path: PathBuf,
    text: String,
    /// Its span is in no file yet.
    diagnostic: Diagnostic,
}

impl Problem {
    fn unreadable(path: &Path, reason: impl std::fmt::Display) -> Problem {
        let message = format!("cannot read this file or folder: {reason}");
        let diagnostic = Diagnostic::error(Code::Unsupported, Span::default(), message);
        Problem {
            path: path.to_owned(),
            text: String::new(),
            diagnostic,
        }
    }
}

/// The files of all the paths so far, by their real paths.
#[derive(Default)]
struct Selection {
    root: Option<PathBuf>,
    sources: BTreeMap<PathBuf, (Found, Role)>,
    problems: BTreeMap<PathBuf, Problem>,
    modules: BTreeMap<PathBuf, Module>,
    /// Those whose jars the settings name.
    modules_with_classpath: BTreeSet<PathBuf>,
    settings: Vec<SettingsFile>,
}

/// A source that has been read. Its diagnostics are in no file yet.
struct Loaded {
    found: Found,
    role: Role,
    text: String,
    diagnostics: Vec<Diagnostic>,
}

/// Loads what `paths` name, with the rest of their projects as context.
pub fn load(paths: &[PathBuf], overrides: Overrides) -> Result<Project, Error> {
    load_from(&Tree::Disk, paths, overrides)
}

pub fn load_from(tree: &Tree, paths: &[PathBuf], overrides: Overrides) -> Result<Project, Error> {
    let mut selection = Selection::default();
    let mut first: Option<(&PathBuf, Settings, ThreadSafety)> = None;
    let mut empty = None;
    let mut has_content = false;
    for path in paths {
        let target = target(tree, path)?;
        let file = SettingsFile::find(tree, &target)?;
        let settings = file
            .as_ref()
            .map_or_else(Settings::default, |file| file.settings)
            .with(&overrides);
        let safety = file.as_ref().map(|file| file.thread_safety.clone());
        let safety = safety.unwrap_or_default();
        let (first_path, first_settings, first_safety) =
            first.get_or_insert_with(|| (path, settings, safety.clone()));
        if *first_settings != settings || *first_safety != safety {
            return Err(Error::MixedSettings(first_path.to_path_buf(), path.clone()));
        }
        if selection.add(tree, &target, file.as_ref()) {
            has_content = true;
        } else {
            empty.get_or_insert(path);
        }
        let is_new = |file: &SettingsFile| selection.settings.iter().all(|it| it.root != file.root);
        let new = file.filter(is_new);
        selection.settings.extend(new);
    }
    // A commit may well leave one of several projects with no Java.
    if let Some(path) = empty.filter(|_| !has_content || matches!(tree, Tree::Disk)) {
        let cause = match selection.problems.values().next() {
            Some(Problem {
                path, diagnostic, ..
            }) => format!("{}: {}", shown(path).display(), diagnostic.message),
            None => "tests, build output and `exclude` are left out".to_owned(),
        };
        return Err(Error::NoJava(path.clone(), cause));
    }
    let (libraries, note) = libraries::find(tree, &selection, &overrides)?;
    let settings = first.map(|(_, settings, _)| settings).unwrap_or_default();
    Ok(Project {
        libraries,
        note,
        ..selection.read(tree, settings)
    })
}

/// The text of a file that is not a source, however it is encoded.
pub fn read_text(tree: &Tree, path: &Path) -> Result<String, Error> {
    read_decoded(tree, path).map(|decoded| decoded.text)
}

fn read_decoded(tree: &Tree, path: &Path) -> Result<decode::Decoded, Error> {
    decode::read(tree, path, None).map_err(|source| Error::Unreadable {
        path: path.to_owned(),
        source,
    })
}

/// The real path of a Java file or a folder. A build or settings file stands for its folder.
fn target(tree: &Tree, path: &Path) -> Result<PathBuf, Error> {
    let unreadable = |source| Error::Unreadable {
        path: path.to_owned(),
        source,
    };
    let mut real = tree.real(path).map_err(unreadable)?;
    let is_named = |name: &&str| real.ends_with(name);
    if layout::BUILD_FILES
        .iter()
        .chain([&settings::FILE_NAME])
        .any(is_named)
    {
        real.pop();
    } else if !tree.is_folder(&real) && !layout::is_java(path) {
        return Err(Error::NotJava(path.to_owned()));
    }
    Ok(real)
}

impl Selection {
    /// Says whether `target` holds anything to report on.
    fn add(&mut self, tree: &Tree, target: &Path, settings: Option<&SettingsFile>) -> bool {
        let mut specs = Layout::new(tree);
        for folder in settings.iter().flat_map(|file| &file.specs) {
            specs.add_sources(folder, folder, None);
        }
        let layout = Layout::around(tree, target, settings);
        self.root
            .get_or_insert_with(|| match (settings, &layout.build) {
                (Some(file), _) => file.root.clone(),
                (None, Some(build)) => build.clone(),
                (None, None) if tree.is_folder(target) => target.to_owned(),
                (None, None) => target.parent().unwrap_or(target).to_owned(),
            });
        // Its modules may lie beside it.
        let is_whole_build = layout.build.as_deref() == Some(target);
        if settings.is_some_and(|file| file.classpath.is_some()) {
            (self.modules_with_classpath).extend(layout.modules.keys().cloned());
        }
        self.modules.extend(layout.modules);
        let mut has_content = (layout.problems.iter()).any(|problem| problem.diagnostic.is_error());
        for found in specs.sources {
            self.sources
                .insert(found.real_path.clone(), (found, Role::Spec));
        }
        for found in layout.sources {
            let is_named = found.real_path == target;
            if !is_named && settings.is_some_and(|file| file.excludes(&found.path)) {
                continue;
            }
            let is_checked =
                found.is_named_by(target) || (is_whole_build && found.output.is_none());
            let (_, role) = self
                .sources
                .entry(found.real_path.clone())
                .or_insert((found, Role::Context));
            if is_checked && *role != Role::Spec {
                *role = Role::Checked;
                has_content = true;
            }
        }
        let problems = layout.problems.into_iter().chain(specs.problems);
        let kept =
            problems.filter(|problem| !settings.is_some_and(|file| file.excludes(&problem.path)));
        // Of a file's problems the last is kept, and a POM's warning comes before its errors.
        self.problems
            .extend(kept.map(|problem| (problem.path.clone(), problem)));
        has_content
    }

    fn read(self, tree: &Tree, settings: Settings) -> Project {
        let mut project = Project {
            root: self.root.unwrap_or_default(),
            settings,
            libraries: Libraries::default(),
            note: None,
            lombok: LombokConfigs::read(tree, self.sources.values().map(|it| &*it.0.path)),
            files: Vec::new(),
            diagnostics: Vec::new(),
        };
        let mut problems: Vec<Problem> = self.problems.into_values().collect();
        let sources: Vec<(Found, Role)> = self.sources.into_values().collect();
        let decode =
            |(found, _): &(Found, Role)| decode::read(tree, &found.real_path, found.encoding);
        let texts: Vec<_> = sources.par_iter().map(decode).collect();
        let mut loaded = Vec::new();
        for ((found, role), decoded) in sources.into_iter().zip(texts) {
            match decoded {
                Ok(decoded) => loaded.push(Loaded {
                    found,
                    role,
                    text: decoded.text,
                    diagnostics: decoded.warning.into_iter().collect(),
                }),
                Err(reason) => problems.push(Problem::unreadable(&found.path, reason)),
            }
        }
        twins::settle(&mut loaded, &self.modules);
        let mut modules = BTreeMap::new();
        for mut source in loaded {
            let next = modules.len() as u32;
            let file = SourceFile {
                path: shown(&source.found.path),
                text: source.text,
                module: *modules.entry(source.found.module).or_insert(next),
                role: source.role,
            };
            (source.diagnostics).retain(|found| file.role == Role::Checked || found.is_error());
            project.add(file, source.diagnostics);
        }
        for Problem {
            path,
            text,
            diagnostic,
        } in problems
        {
            project.add(
                SourceFile {
                    path: shown(&path),
                    text,
                    module: 0,
                    role: Role::Mentioned,
                },
                vec![diagnostic],
            );
        }
        project
    }
}

impl Project {
    fn add(&mut self, file: SourceFile, diagnostics: Vec<Diagnostic>) {
        for mut diagnostic in diagnostics {
            diagnostic.span.file = FileId(self.files.len() as u32);
            self.diagnostics.push(diagnostic);
        }
        self.files.push(file);
    }
}

/// Relative to the working directory, when it lies below it.
pub fn shown(path: &Path) -> PathBuf {
    static WORKING_DIRECTORY: std::sync::LazyLock<Option<PathBuf>> =
        std::sync::LazyLock::new(|| Path::new(".").canonicalize().ok());
    let relative = WORKING_DIRECTORY
        .as_ref()
        .and_then(|base| path.strip_prefix(base).ok());
    relative
        .filter(|rest| !rest.as_os_str().is_empty())
        .unwrap_or(path)
        .to_owned()
}

/// A span of `range` in a file that has no id yet.
fn unplaced(range: std::ops::Range<usize>) -> Span {
    Span {
        file: FileId::default(),
        start: range.start as u32,
        end: range.end as u32,
    }
}
