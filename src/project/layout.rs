//! Which Java files make up a Maven project, a Gradle project or a plain folder.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc;

use encoding_rs::Encoding;
use ignore::{DirEntry, WalkBuilder};

use super::settings::SettingsFile;
use super::{Problem, maven};

pub const BUILD_FILES: [&str; 5] = [
    maven::POM,
    "settings.gradle",
    "settings.gradle.kts",
    "build.gradle",
    "build.gradle.kts",
];
pub const MAIN_SOURCES: &str = "src/main/java";

pub struct Found {
    pub path: PathBuf,
    /// With links resolved.
    pub real_path: PathBuf,
    /// The folder of its module.
    pub module: PathBuf,
    pub encoding: Option<&'static Encoding>,
}

impl Found {
    pub fn is_under(&self, path: &Path) -> bool {
        self.path.starts_with(path) || self.real_path.starts_with(path)
    }
}

#[derive(Default)]
pub struct Layout {
    /// The top of the Maven or Gradle build, if this is one.
    pub build: Option<PathBuf>,
    pub sources: Vec<Found>,
    pub problems: Vec<Problem>,
    /// The folders of the modules that have been added, so that a cycle of them ends.
    pub modules: BTreeSet<PathBuf>,
}

pub fn is_java(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension == "java")
}

fn is_project(folder: &Path) -> bool {
    BUILD_FILES.iter().any(|name| folder.join(name).exists())
}

impl Layout {
    /// The project that `target` belongs to, or else just `target`.
    pub fn around(target: &Path, settings: Option<&SettingsFile>) -> Layout {
        if let Some(SettingsFile {
            root,
            sources: Some(sources),
            ..
        }) = settings
            && root == target
        {
            return Layout::of(sources, root);
        }
        let project = target.ancestors().find(|folder| is_project(folder));
        let holds_target =
            |layout: &Layout| layout.sources.iter().any(|found| found.is_under(target));
        let build = project.map(Layout::of_build);
        if project == Some(target) || build.as_ref().is_some_and(holds_target) {
            return build.unwrap_or_default();
        }
        if let Some(SettingsFile { root, sources, .. }) = settings {
            let layout = Layout::of(
                sources.as_deref().unwrap_or(std::slice::from_ref(root)),
                root,
            );
            if holds_target(&layout) {
                return layout;
            }
        }
        // A test that is named outright still sees its project.
        let (mut layout, module) = match (project, build) {
            (Some(project), Some(build)) if target.starts_with(project.join("src")) => {
                (build, project)
            }
            _ if target.is_dir() => (Layout::default(), target),
            _ => (Layout::default(), target.parent().unwrap_or(target)),
        };
        layout.add(target, module);
        layout
    }

    fn of(paths: &[PathBuf], module: &Path) -> Layout {
        let mut layout = Layout::default();
        paths.iter().for_each(|path| layout.add(path, module));
        layout
    }

    /// The outermost build that has `project` as a module.
    fn of_build(project: &Path) -> Layout {
        let rooted_at = |top: &Path| Layout {
            build: Some(top.to_owned()),
            ..Layout::of(&[top.to_owned()], top)
        };
        let mut layout = rooted_at(project);
        for outer in project
            .ancestors()
            .skip(1)
            .filter(|folder| is_project(folder))
        {
            let wider = rooted_at(outer);
            if wider.modules.contains(project) {
                layout = wider;
            }
        }
        layout
    }

    /// Files that are in no Maven or Gradle project go into `module`.
    fn add(&mut self, path: &Path, module: &Path) {
        if path.join(maven::POM).exists() {
            maven::add_reactor(self, path);
        } else if is_project(path) {
            self.add_gradle_build(path);
        } else {
            let (files, projects) = self.walk(path, is_project);
            self.add_files(files, module, None);
            for project in projects
                .iter()
                .filter_map(|project| project.canonicalize().ok())
            {
                self.add(&project, module);
            }
        }
    }

    /// Build scripts are programs, so only the conventional layout is known.
    fn add_gradle_build(&mut self, root: &Path) {
        let is_skipped = |folder: &Path| {
            ["src", "build", "buildSrc", "node_modules"]
                .iter()
                .any(|name| folder.ends_with(name))
        };
        let (_, skipped) = self.walk(root, is_skipped);
        let modules = skipped
            .iter()
            .filter(|folder| folder.ends_with("src"))
            .filter_map(|src| src.parent());
        for module in modules {
            if self.modules.insert(module.to_owned()) {
                self.add_sources(&module.join(MAIN_SOURCES), module, None);
            }
        }
    }

    /// Adds every Java file below `folder`, if there is such a folder.
    pub fn add_sources(
        &mut self,
        folder: &Path,
        module: &Path,
        encoding: Option<&'static Encoding>,
    ) {
        if folder.exists() {
            let (files, _) = self.walk(folder, |_| false);
            self.add_files(files, module, encoding);
        }
    }

    fn add_files(
        &mut self,
        files: Vec<PathBuf>,
        module: &Path,
        encoding: Option<&'static Encoding>,
    ) {
        for path in files {
            let real_path = path.canonicalize().unwrap_or_else(|_| path.clone());
            self.sources.push(Found {
                path,
                real_path,
                module: module.to_owned(),
                encoding,
            });
        }
    }

    /// The Java files below `root`, and the folders that `stops` kept it out of.
    fn walk(&mut self, root: &Path, stops: fn(&Path) -> bool) -> (Vec<PathBuf>, Vec<PathBuf>) {
        let is_folder = |entry: &DirEntry| entry.file_type().is_some_and(|kind| kind.is_dir());
        let (sender, stopped) = mpsc::channel();
        let enters = move |entry: &DirEntry| {
            !(is_folder(entry)
                && stops(entry.path())
                && sender.send(entry.path().to_owned()).is_ok())
        };
        let mut walker = WalkBuilder::new(root);
        walker
            .standard_filters(false)
            .hidden(true)
            .follow_links(true);
        let mut files = Vec::new();
        for entry in walker
            .sort_by_file_name(Ord::cmp)
            .filter_entry(enters)
            .build()
        {
            match entry {
                Ok(entry) if is_java(entry.path()) && !is_folder(&entry) => {
                    files.push(entry.into_path())
                }
                Ok(_) => {}
                Err(error) => self.problems.extend(walk_problem(&error)),
            }
        }
        (files, stopped.try_iter().collect())
    }
}

/// A loop of links, or a dead link to something other than Java, hides no source.
fn walk_problem(error: &ignore::Error) -> Option<Problem> {
    match error {
        ignore::Error::WithDepth { err, .. } => walk_problem(err),
        ignore::Error::WithPath { path, err } => {
            let is_hidden = path.file_name()?.as_encoded_bytes().starts_with(b".");
            let reason = err.io_error()?.kind();
            (!is_hidden && (is_java(path) || path.is_dir()))
                .then(|| Problem::unreadable(path, reason))
        }
        _ => None,
    }
}
