//! The interpreter on marked cases, and as a judge of lowering and of the prover.

mod batch;
mod cases;
mod grammar;
mod jvm;
mod mutants;
mod proofs;

use std::path::PathBuf;

use super::Limits;
use crate::project::{Project, Role, Scope, Settings, SourceFile};

const LIMITS: Limits = Limits {
    preemptions: 2,
    schedules: 60,
    steps: 100_000,
    seed: 0,
};

fn in_repository(path: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// With no JDK, a proof about a subclass of `Thread` would assume something of what that declares.
static WITH_JDK: std::sync::LazyLock<crate::project::Libraries> = std::sync::LazyLock::new(|| {
    let empty = tempfile::tempdir().unwrap();
    std::fs::write(empty.path().join("A.java"), "class A {}").unwrap();
    crate::project::load(&[empty.path().into()], Default::default())
        .unwrap()
        .libraries
});

/// A project with one file for each text, in order, all in scope.
fn project<'t>(texts: impl IntoIterator<Item = &'t str>) -> Project {
    let file = |(number, text): (usize, &str)| SourceFile {
        path: format!("File{number}.java").into(),
        text: text.into(),
        module: 0,
        role: Role::Checked,
    };
    Project {
        libraries: WITH_JDK.clone(),
        note: None,
        lombok: Default::default(),
        root: Default::default(),
        settings: Settings {
            scope: Scope::All,
            ..Settings::default()
        },
        files: texts.into_iter().enumerate().map(file).collect(),
        diagnostics: Vec::new(),
    }
}
