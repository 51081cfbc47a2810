//! What people read: snapshots of the human report on the files under `tests/report`.

use std::path::Path;
use std::process::Command;

/// The exit status and standard output of `jverify check`, run in a folder of the repository.
fn check(folder: &str, args: &[&str]) -> (Option<i32>, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_jverify"))
        .current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder))
        .env("NO_COLOR", "1")
        .args(["check", "--no-cache"])
        .args(args)
        .output()
        .unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    (output.status.code(), text)
}

fn report(file: &str, expected_status: i32) -> String {
    let (status, text) = check("tests/report", &[file]);
    assert_eq!(status, Some(expected_status), "{text}");
    text
}

#[test]
fn overflow_is_the_only_obstacle() {
    insta::assert_snapshot!(report("Overflow.java", 1));
}

#[test]
fn permission_went_to_a_thread() {
    insta::assert_snapshot!(report("Unjoined.java", 1));
}

#[test]
fn guarded_field_without_its_lock() {
    insta::assert_snapshot!(report("Unlocked.java", 1));
}

#[test]
fn clean_run_lists_assumptions() {
    insta::assert_snapshot!(report("Assumed.java", 0));
}

#[test]
fn the_number_of_threads_changes_nothing() {
    let run = |jobs| check(".", &["java-examples", "--format", "json", "--jobs", jobs]);
    let alone = run("1");
    assert_eq!(alone.0, Some(0), "{}", alone.1);
    assert_eq!(alone, run("2"));
}
