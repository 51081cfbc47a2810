//! Where the class files are that the sources compile against.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::classpath::Classpath;
use super::maven::POM;
use super::repository::{self, Gap};
use super::settings::{Overrides, SettingsFile};
use super::{Error, Role, Selection, Tree, jdk, shown};

#[derive(Clone, Debug, Default)]
pub struct Libraries {
    /// The home folder of a JDK.
    pub jdk: Option<PathBuf>,
    /// Jars and folders of class files. The first that has a class counts.
    pub jars: Vec<PathBuf>,
    /// The classes that the settings say are thread-safe, by full name.
    pub thread_safe: Vec<String>,
    pub not_thread_safe: Vec<String>,
}

const NO_JDK: &str = "found no JDK (set JAVA_HOME, or pass --jdk)";
const NO_GRADLE_JARS: &str =
    "the jars of a Gradle build are not known (set `classpath` in jverify.toml)";

/// The libraries, and a line that says what they lack and how to mend that.
pub(super) fn find(
    tree: &Tree,
    selection: &Selection,
    overrides: &Overrides,
) -> Result<(Libraries, Option<String>), Error> {
    let mut libraries = Libraries::default();
    let mut lacks = Vec::new();
    libraries.jdk = match &overrides.jdk {
        Some(folder) => jdk::named(folder)?,
        None => jdk::installed(),
    };
    if libraries.jdk.is_none() && overrides.jdk.is_none() {
        lacks.push(NO_JDK.to_owned());
    }
    libraries.add_written_jars(&selection.settings, overrides, &mut lacks)?;
    if overrides.classpath.is_empty() {
        libraries.add_jars_of_builds(tree, selection, &mut lacks);
    }
    let mut seen = BTreeSet::new();
    libraries.jars.retain(|jar| seen.insert(jar.clone()));
    // Paths that disagree on these have been refused.
    if let Some(SettingsFile { thread_safety, .. }) = selection.settings.first() {
        libraries.thread_safe = thread_safety.confirmed.iter().cloned().collect();
        libraries.not_thread_safe = thread_safety.denied.iter().cloned().collect();
    }
    Ok((libraries, (!lacks.is_empty()).then(|| lacks.join("; "))))
}

impl Libraries {
    fn add_written_jars(
        &mut self,
        settings: &[SettingsFile],
        overrides: &Overrides,
        lacks: &mut Vec<String>,
    ) -> Result<(), Error> {
        let mut classpath = Classpath::default();
        for written in &overrides.classpath {
            classpath.add_flag(written)?;
        }
        for file in settings {
            for written in file.classpath.iter().flatten() {
                classpath.add_setting(written, &file.root)?;
            }
        }
        let absent = classpath.absent.iter();
        if let Some(paths) = first_of(absent.map(|path| shown(path).display().to_string())) {
            lacks.push(format!(
                "cannot find {paths} of the classpath (build the project, or correct the path)"
            ));
        }
        self.jars = classpath.entries;
        Ok(())
    }

    fn add_jars_of_builds(&mut self, tree: &Tree, selection: &Selection, lacks: &mut Vec<String>) {
        let is_maven = |folder: &&Path| tree.exists(&folder.join(POM));
        let (maven, gradle): (Vec<_>, Vec<_>) =
            modules_in_need(selection).into_iter().partition(is_maven);
        if !gradle.is_empty() {
            lacks.push(NO_GRADLE_JARS.to_owned());
        }
        let all = selection.modules.keys().map(PathBuf::as_path);
        let reactor: Vec<&Path> = all.filter(is_maven).collect();
        let java = self.jdk.as_deref().and_then(jdk::version);
        let found = repository::resolve(tree, &reactor, &maven, java);
        self.jars.extend(found.jars);
        lacks.extend(describe(&found.gaps));
    }
}

/// The modules with sources and no `classpath` setting. Where two use different versions of a
/// library the first counts, so those that are checked come first.
fn modules_in_need(selection: &Selection) -> Vec<&Path> {
    let is_set = |module: &Path| selection.modules_with_classpath.contains(module);
    let mut modules = Vec::new();
    let mut seen = BTreeSet::new();
    for wanted in [Role::Checked, Role::Context] {
        for (found, role) in selection.sources.values() {
            let module = found.module.as_path();
            if *role == wanted && seen.insert(module) {
                modules.push(module);
            }
        }
    }
    modules.retain(|&module| selection.modules.contains_key(module) && !is_set(module));
    modules
}

fn describe(gaps: &[Gap]) -> Option<String> {
    let is_like_first =
        |gap: &&Gap| std::mem::discriminant(*gap) == std::mem::discriminant(&gaps[0]);
    let names = first_of(gaps.iter().filter(is_like_first).map(|gap| match gap {
        Gap::Absent(name) | Gap::TooLarge(name) => name.clone(),
        Gap::Damaged(path) | Gap::NoFile(path) => shown(path).display().to_string(),
    }))?;
    Some(match gaps[0] {
        Gap::Absent(_) => format!("the local Maven repository lacks {names} (run `mvn compile`)"),
        Gap::Damaged(_) => format!("cannot read {names} (delete, and run `mvn compile`)"),
        Gap::NoFile(_) => format!("cannot find {names} (correct the POM's `systemPath`)"),
        Gap::TooLarge(_) => {
            format!("cannot follow all dependencies of {names} (set `classpath` in jverify.toml)")
        }
    })
}

/// Such as `a.jar and 3 more`.
fn first_of(mut names: impl Iterator<Item = String>) -> Option<String> {
    let first = names.next()?;
    Some(match names.count() {
        0 => first,
        more => format!("{first} and {more} more"),
    })
}
