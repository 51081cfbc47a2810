//! The file of known errors.

use serde_json::Value;

use crate::folder::{Folder, MISSPELT, RACY};

const BASELINE: &str = "jverify-baseline.json";

fn adopted() -> Folder {
    let folder = Folder::with(&[
        ("jverify.toml", "scope = 'all'"),
        ("code/Counter.java", RACY),
        ("code/B.java", MISSPELT),
    ]);
    let run = folder.check(&["--update-baseline"]);
    run.expect(0, "with 2 errors");
    folder
}

#[test]
fn known_errors_pass_after_a_shift_and_from_any_folder() {
    let folder = adopted();
    let moved = format!(
        "\n\n{}",
        RACY.replace("counter.increment()", "counter.increment( )")
    );
    folder.write("code/Counter.java", moved);
    folder.check(&[]).expect(0, "2 baselined errors");
    let inside = folder.jverify("code", &["check", "Counter.java"]);
    inside.expect(0, "1 baselined error");
    folder.check(&["--no-baseline"]).expect(1, "; 2 errors");
}

#[test]
fn a_baselined_member_is_not_proved() {
    let folder = adopted();
    let run = folder.check(&["code/Counter.java"]);
    run.expect(0, "3 members: 2 race-free, 1 baselined;");
    let report = folder.json("code/Counter.java");
    let members = report["members"].as_array().unwrap().iter();
    let known: Vec<_> = members
        .filter(|member| member["baselined"] == true)
        .collect();
    assert!(known.len() == 1 && known[0]["status"] == "failed");
    let sarif: Value = serde_json::from_str(&folder.check(&["--format", "sarif"]).out).unwrap();
    let suppression = &sarif["runs"][0]["results"][0]["suppressions"][0];
    assert_eq!(suppression["kind"], "external");
}

#[test]
fn only_a_new_error_is_shown() {
    let folder = adopted();
    folder.write("code/Other.java", RACY.replace("Counter", "Other"));
    let run = folder.check(&[]);
    run.expect(1, "Other.java:11");
    assert!(!run.out.contains("Counter.java"), "{}", run.out);
}

#[test]
fn a_second_error_like_a_known_one_is_new() {
    let folder = adopted();
    let clause = "//@ requries true;\n";
    folder.write("code/B.java", MISSPELT.replace(clause, &clause.repeat(2)));
    folder.check(&[]).expect(1, "error[syntax]");
}

#[test]
fn an_update_drops_only_what_was_looked_for() {
    let folder = adopted();
    let mended = RACY.replace("void increment", "synchronized void increment");
    folder.write("code/Counter.java", mended);
    folder
        .check(&[])
        .expect(0, "1 error that this run did not find");
    let run = folder.check(&["--update-baseline", "code/Counter.java"]);
    run.expect(0, "with 1 error");
    folder.check(&[]).expect(0, "1 baselined error");
    folder.write("code/Counter.java", RACY);
    folder.check(&[]).expect(1, "error[permission]");
}

#[test]
fn a_baseline_that_cannot_be_read_stops_the_run_and_is_kept() {
    let folder = adopted();
    for (text, message) in [
        ("<<<<<<< HEAD", "is damaged"),
        ("{\"version\": 9}", "upgrade jverify"),
    ] {
        folder.write(BASELINE, text);
        folder.check(&[]).expect(2, message);
        folder.check(&["--update-baseline"]).expect(2, message);
        assert_eq!(folder.read(BASELINE), text);
    }
}
