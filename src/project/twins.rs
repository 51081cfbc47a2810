//! Classes of one name in two modules, as a third module sees them.
//!
//! A name stands for its own module's class, or else for the first class that has it. So the class
//! that other modules depend on is put first, and a file that may mean another gets an error.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::{Path, PathBuf};

use super::layout::Module;
use super::{Loaded, Role, shown, unplaced};
use crate::diagnostic::{Code, Diagnostic};

pub fn settle(files: &mut [Loaded], modules: &BTreeMap<PathBuf, Module>) {
    let mut by_name: BTreeMap<&Path, Vec<usize>> = BTreeMap::new();
    for (id, file) in files.iter().enumerate() {
        if file.role != Role::Spec && modules.contains_key(&file.found.module) {
            by_name.entry(&file.found.name).or_default().push(id);
        }
    }
    by_name.retain(|_, twins| {
        twins
            .iter()
            .any(|&id| files[id].text != files[twins[0]].text)
    });
    let (mut winners, mut errors) = (BTreeSet::new(), Vec::new());
    let mut reached = BTreeMap::new();
    for (name, twins) in by_name {
        let module = |id: usize| files[id].found.module.as_path();
        let mut winner = None;
        for (id, file) in files.iter().enumerate() {
            if file.role == Role::Spec || twins.iter().any(|&twin| module(twin) == module(id)) {
                continue;
            }
            let Some(range) = mention(&file.text, name) else {
                continue;
            };
            let used = reached.entry(module(id));
            let used = used.or_insert_with(|| dependencies(module(id), modules));
            let mut meant = twins.iter().filter(|&&twin| used.contains(module(twin)));
            let other = meant.find(|&&twin| twin != *winner.get_or_insert(twin));
            if let Some((winner, &other)) = winner.zip(other) {
                errors.push((id, ambiguity(range, &files[winner], &files[other])));
            }
        }
        winners.extend(winner.map(|id| files[id].found.real_path.clone()));
    }
    for (id, error) in errors {
        files[id].diagnostics.push(error);
    }
    files.sort_by_key(|file| !winners.contains(&file.found.real_path));
}

/// Where `text` has the simple name of the class in the file `name`, if it has its package too.
fn mention(text: &str, name: &Path) -> Option<Range<usize>> {
    let class = name.file_stem()?.to_str()?;
    let package = name.parent()?.to_str()?.replace(['/', '\\'], ".");
    let is_part = |c: char| c.is_alphanumeric() || c == '_' || c == '$';
    let mut places = text
        .match_indices(class)
        .map(|(at, _)| at..at + class.len());
    places
        .find(|at| !text[..at.start].ends_with(is_part) && !text[at.end..].starts_with(is_part))
        .filter(|_| text.contains(&package))
}

/// The modules that the one in `folder` may use, directly or not.
fn dependencies<'m>(folder: &Path, modules: &'m BTreeMap<PathBuf, Module>) -> BTreeSet<&'m Path> {
    let (mut reached, mut pending) = (BTreeSet::new(), vec![folder]);
    while let Some(user) = pending.pop() {
        let wanted = modules
            .get(user)
            .and_then(|user| user.dependencies.as_ref());
        for (folder, module) in modules {
            let is_used = wanted.is_none_or(|wanted| {
                (module.artifact.as_ref()).is_some_and(|artifact| wanted.contains(artifact))
            });
            if is_used && reached.insert(folder.as_path()) {
                pending.push(folder);
            }
        }
    }
    reached
}

fn ambiguity(range: Range<usize>, read: &Loaded, other: &Loaded) -> Diagnostic {
    let message = format!(
        "this name was read as {}, but may mean {}",
        shown(&read.found.path).display(),
        shown(&other.found.path).display()
    );
    Diagnostic::error(Code::Unsupported, unplaced(range), message)
        .with_note("the verdicts of this file hold only for the first")
        .with_help("rename one of the classes, or list one under `exclude` in jverify.toml")
}
