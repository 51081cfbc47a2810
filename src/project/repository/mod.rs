//! The jars of a Maven build, from its POMs and the local repository. It runs no program and uses
//! no network, so what Maven has not fetched yet is a [`Gap`].

mod environment;
mod graph;
mod lineage;
mod model;
mod profiles;
mod properties;
#[cfg(test)]
mod tests;
mod version;
mod written;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::Tree;
use environment::Environment;
use model::Models;

#[derive(Default)]
pub struct Resolved {
    pub jars: Vec<PathBuf>,
    pub gaps: Vec<Gap>,
}

/// Why some jars may be missing.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    /// The coordinates of something that is not installed.
    Absent(String),
    /// A POM in the repository.
    Damaged(PathBuf),
    /// A `systemPath`.
    NoFile(PathBuf),
    /// The coordinates of a POM that leads to a cycle of parents, or to too much work.
    TooLarge(String),
}

/// The compile classpaths of `modules`, one after the other. Those of `reactor` are sources, not jars.
pub fn resolve(
    tree: &Tree,
    reactor: &[&Path],
    modules: &[&Path],
    java: Option<String>,
) -> Resolved {
    match modules.first() {
        Some(first) => resolve_in(&Environment::of(tree, first, java), tree, reactor, modules),
        None => Resolved::default(),
    }
}

fn resolve_in(
    environment: &Environment,
    tree: &Tree,
    reactor: &[&Path],
    modules: &[&Path],
) -> Resolved {
    let mut models = Models::new(environment, tree, reactor);
    let mut resolved = Resolved::default();
    for folder in modules {
        // A module's own broken POM is reported with its sources.
        if let Some(module) = models.of_module(folder) {
            graph::add_classpath(&mut models, &module, &mut resolved);
        }
    }
    let mut seen = BTreeSet::new();
    resolved.gaps.retain(|gap| seen.insert(gap.clone()));
    resolved
}
