//! Which Java files make up a Maven project, a Gradle project or a plain folder.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::settings::SettingsFile;
use super::tree::{Place, Tree};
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
    /// Its path below its source folder, such as `bank/Account.java`.
    pub name: PathBuf,
    /// The folder of its module.
    pub module: PathBuf,
    pub encoding: Option<&'static Encoding>,
    /// For generated code, the folder of build output that holds it.
    pub output: Option<PathBuf>,
}

impl Found {
    /// Whether naming `path` asks for this file. Naming a module does not ask for its build output.
    pub fn is_named_by(&self, path: &Path) -> bool {
        let places = [&self.path, &self.real_path, &self.module];
        places.iter().any(|place| place.starts_with(path))
            && (self.output.as_ref()).is_none_or(|output| path.starts_with(output))
    }
}

#[derive(Clone, Default)]
pub struct Module {
    pub artifact: Option<String>,
    /// The artifacts that it uses directly, where its build file can be read.
    pub dependencies: Option<Vec<String>>,
}

pub struct Layout<'t> {
    pub tree: &'t Tree,
    /// The top of the Maven or Gradle build, if this is one.
    pub build: Option<PathBuf>,
    pub sources: Vec<Found>,
    pub problems: Vec<Problem>,
    /// By their folders.
    pub modules: BTreeMap<PathBuf, Module>,
}

pub fn is_java(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension == "java")
}

fn is_project(tree: &Tree, folder: &Path) -> bool {
    (BUILD_FILES.iter()).any(|name| tree.exists(&folder.join(name)))
}

impl<'t> Layout<'t> {
    pub fn new(tree: &'t Tree) -> Self {
        Layout {
            tree,
            build: None,
            sources: Vec::new(),
            problems: Vec::new(),
            modules: BTreeMap::new(),
        }
    }

    /// The project that `target` belongs to, or else just `target`.
    pub fn around(tree: &'t Tree, target: &Path, settings: Option<&SettingsFile>) -> Self {
        if let Some(SettingsFile {
            root,
            sources: Some(sources),
            ..
        }) = settings
            && root == target
        {
            return Layout::of(tree, sources, root);
        }
        let project = target.ancestors().find(|folder| is_project(tree, folder));
        let holds_target =
            |layout: &Layout| layout.sources.iter().any(|found| found.is_named_by(target));
        let build = match project.map(|project| Layout::of_build(tree, project)) {
            Some(build) if project == Some(target) || holds_target(&build) => return build,
            other => other,
        };
        if let Some(SettingsFile { root, sources, .. }) = settings {
            let paths = sources.as_deref().unwrap_or(std::slice::from_ref(root));
            let layout = Layout::of(tree, paths, root);
            if holds_target(&layout) {
                return layout;
            }
        }
        // A test that is named outright still sees its project.
        let (mut layout, module) = match (project, build) {
            (Some(project), Some(build)) if target.starts_with(project.join("src")) => {
                (build, project)
            }
            _ if tree.is_folder(target) => (Layout::new(tree), target),
            _ => (Layout::new(tree), target.parent().unwrap_or(target)),
        };
        layout.add(target, module);
        layout
    }

    fn of(tree: &'t Tree, paths: &[PathBuf], module: &Path) -> Self {
        let mut layout = Layout::new(tree);
        paths.iter().for_each(|path| layout.add(path, module));
        layout
    }

    /// The outermost build that has `project` as a module. It may be a parent POM beside it.
    fn of_build(tree: &'t Tree, project: &Path) -> Self {
        let rooted_at = |top: &Path| Layout {
            build: Some(top.to_owned()),
            ..Layout::of(tree, &[top.to_owned()], top)
        };
        let beside = maven::parent_folder(tree, project);
        let beside = beside.filter(|parent| !project.starts_with(parent));
        let above = project.ancestors().skip(1);
        let outer = beside.as_deref().into_iter().chain(above);
        let outer: Vec<&Path> = outer.filter(|folder| is_project(tree, folder)).collect();
        let mut builds = outer.into_iter().rev().map(rooted_at);
        builds
            .find(|build| build.modules.contains_key(project))
            .unwrap_or_else(|| rooted_at(project))
    }

    /// Files that are in no Maven or Gradle project go into `module`.
    fn add(&mut self, path: &Path, module: &Path) {
        let tree = self.tree;
        if tree.exists(&path.join(maven::POM)) {
            maven::add_reactor(self, path);
        } else if is_project(tree, path) {
            self.add_gradle_build(path);
        } else {
            let (files, projects) = self.walk(path, &|folder| is_project(tree, folder));
            self.add_files(files, path, module, None);
            for project in projects {
                self.add(&project.real, module);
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
        let (_, skipped) = self.walk(root, &is_skipped);
        let modules = skipped
            .iter()
            .filter(|folder| folder.path.ends_with("src"))
            .filter_map(|src| src.path.parent());
        for module in modules {
            if !self.modules.contains_key(module) {
                self.modules.insert(module.to_owned(), Module::default());
                self.add_sources(&module.join(MAIN_SOURCES), module, None);
                let output = module.join("build");
                for generator in self.tree.folders(&output.join("generated/sources")) {
                    self.add_generated(&generator.join("java/main"), &output, module, None);
                }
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
        if self.tree.exists(folder) {
            let (files, _) = self.walk(folder, &|_| false);
            self.add_files(files, folder, module, encoding);
        }
    }

    /// Leaves out copies of the module's own files, such as Lombok makes.
    pub fn add_generated(
        &mut self,
        folder: &Path,
        output: &Path,
        module: &Path,
        encoding: Option<&'static Encoding>,
    ) {
        let known = self.sources.len();
        self.add_sources(folder, module, encoding);
        let mut generated = self.sources.split_off(known);
        let own = self.sources.iter().rev();
        let own = own.take_while(|found| found.module == module);
        let names: BTreeSet<&Path> = own.map(|found| found.name.as_path()).collect();
        generated.retain(|found| !names.contains(found.name.as_path()));
        self.sources
            .extend(generated.into_iter().map(|found| Found {
                output: Some(output.to_owned()),
                ..found
            }));
    }

    fn add_files(
        &mut self,
        files: Vec<Place>,
        folder: &Path,
        module: &Path,
        encoding: Option<&'static Encoding>,
    ) {
        self.sources.extend(files.into_iter().map(|file| Found {
            name: (file.path.strip_prefix(folder).unwrap_or(&file.path)).to_owned(),
            path: file.path,
            real_path: file.real,
            module: module.to_owned(),
            encoding,
            output: None,
        }));
    }

    /// The Java files below `root`, and the folders that `stops` kept it out of.
    fn walk(&mut self, root: &Path, stops: &dyn Fn(&Path) -> bool) -> (Vec<Place>, Vec<Place>) {
        let mut walk = self.tree.walk(root, stops);
        walk.files.retain(|file| is_java(&file.path));
        for (folder, reason) in walk.unreadable {
            self.problems.push(Problem::unreadable(&folder, reason));
        }
        (walk.files, walk.stopped)
    }
}
