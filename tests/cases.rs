//! Runs the Java files under `tests/cases`. `tests/cases/README.md` describes their markers.

mod support;

use std::path::{Path, PathBuf};

fn check_folder(name: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/cases")
        .join(name);
    let mut cases: Vec<PathBuf> = std::fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    cases.sort();
    assert!(!cases.is_empty());
    let problems: Vec<String> = cases.iter().flat_map(|case| support::judge(case)).collect();
    assert!(problems.is_empty(), "\n{}", problems.join("\n"));
}

macro_rules! folders {
    ($($name:ident),*) => {
        $(
            #[test]
            fn $name() {
                check_folder(stringify!($name));
            }
        )*
    };
}

folders!(
    core, logic, threads, locks, java, plain, confined, contracts, limits, lombok, library, stubs
);

#[test]
fn methods_that_only_a_collection_calls_are_listed_if_they_need_something() {
    let case =
        Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/plain/CalledByCollections.java");
    let (report, _) = support::check(&case);
    let listed = report["assumptions"].to_string();
    for (method, is_listed) in [
        ("MutableKey.hashCode", true),
        ("FrozenKey.hashCode", false),
        ("CountingCache.removeEldestEntry", true),
        ("QuietCache.removeEldestEntry", false),
    ] {
        assert_eq!(listed.contains(method), is_listed, "{method} in {listed}");
    }
}

/// A small project gets only the stubs that it names, and a large one all.
#[test]
fn a_long_comment_changes_no_verdict() {
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/java");
    let folder = tempfile::tempdir().unwrap();
    let copy = folder.path().join("Case.java");
    for entry in std::fs::read_dir(cases).unwrap() {
        let (case, padding) = (
            entry.unwrap().path(),
            format!("\n//{}\n", "-".repeat(70_000)),
        );
        let [small, large] = ["", &padding].map(|padding| {
            std::fs::write(
                &copy,
                [&std::fs::read(&case).unwrap(), padding.as_bytes()].concat(),
            )
            .unwrap();
            support::check(&copy)
        });
        assert_eq!(small, large, "{}", case.display());
    }
}

#[test]
fn taking_a_built_thread_for_a_plain_one_is_listed() {
    let case = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/plain/ThreadBuilders.java");
    let listed = support::check(&case).0["assumptions"].to_string();
    assert!(listed.contains("built thread"), "{listed}");
}
