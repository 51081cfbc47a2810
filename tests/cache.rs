//! The cache and `--shard` change how long a run takes, and nothing else.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use serde_json::Value;
use tempfile::TempDir;

/// Each `«a|b»` is a place where an edit may choose either text.
const TEMPLATE: &str = include_str!("cache/Edits.template");

fn command(folder: &Path, flags: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_jverify"));
    command.current_dir(folder).env_remove("JVERIFY_CACHE_DIR");
    command
        .args(["check", "--all", "--stats", "--format", "json"])
        .args(flags);
    command
}

/// The report, and how many members were worked on.
fn check(folder: &Path, flags: &[&str]) -> (Value, usize) {
    let output = command(folder, flags).output().unwrap();
    let stats = String::from_utf8(output.stderr).unwrap();
    let count = stats
        .split_once("worked on ")
        .expect(&stats)
        .1
        .split(' ')
        .next()
        .unwrap();
    (
        serde_json::from_slice(&output.stdout).unwrap(),
        count.parse().unwrap(),
    )
}

fn source(choices: &[usize]) -> String {
    let mut pieces = TEMPLATE.split('«');
    let mut text = pieces.next().unwrap().to_owned();
    for (place, piece) in pieces.enumerate() {
        let (options, rest) = piece.split_once('»').unwrap();
        let options: Vec<&str> = options.split('|').collect();
        text += options[choices.get(place).unwrap_or(&0) % options.len()];
        text += rest;
    }
    text
}

fn project() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    write(&folder, &source(&[]));
    folder
}

fn write(folder: &TempDir, text: &str) {
    fs::write(folder.path().join("Edits.java"), text).unwrap();
}

fn cache_files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder.join(".jverify")).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some()).collect()
}

#[test]
fn cached_and_uncached_reports_are_equal_after_random_edits() {
    let (folder, mut random) = (project(), TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let mut choices = vec![0; TEMPLATE.matches('«').count()];
    let rounds =
        std::env::var("JVERIFY_CACHE_EDITS").map_or(choices.len(), |count| count.parse().unwrap());
    let mut partly_recalled = 0;
    for round in 0..rounds {
        let (other, next) = (random.random_range(0..choices.len()), round % choices.len());
        choices[next] += 1;
        choices[other] += usize::from(round >= choices.len());
        let mut text = String::new();
        for line in source(&choices).lines() {
            text += if random.random_ratio(1, if line.starts_with("class") { 3 } else { 100 }) {
                "\n  "
            } else {
                ""
            };
            text = text + line + "\n";
        }
        write(&folder, &text);
        let ((cached, some), (fresh, all)) = (
            check(folder.path(), &[]),
            check(folder.path(), &["--no-cache"]),
        );
        assert_eq!(cached, fresh, "{text}");
        partly_recalled += usize::from(0 < some && some < all);
    }
    assert!(
        partly_recalled * 3 > rounds,
        "{partly_recalled} of {rounds}"
    );
}

#[test]
fn moving_code_proves_nothing_again_and_diagnostics_follow() {
    let folder = project();
    let (before, _) = check(folder.path(), &[]);
    write(
        &folder,
        &format!(
            "// A new line.\n{}",
            source(&[]).replace("\n}\n", "\n\n}\n")
        ),
    );
    let (after, worked_on) = check(folder.path(), &[]);
    assert_eq!(worked_on, 0);
    assert_ne!(after["diagnostics"], before["diagnostics"]);
    assert_eq!(after, check(folder.path(), &["--no-cache"]).0);
}

#[test]
fn an_edited_body_with_a_contract_is_all_that_is_proved_again() {
    let folder = project();
    check(folder.path(), &[]);
    write(
        &folder,
        &source(&[]).replace("value = value + 1;", "int next = value + 1; value = next;"),
    );
    assert_eq!(check(folder.path(), &[]).1, 1);
}

#[test]
fn other_settings_share_nothing() {
    let folder = project();
    let (_, all) = check(folder.path(), &[]);
    assert_eq!(check(folder.path(), &["--integers", "checked"]).1, all);
    fs::write(
        folder.path().join("jverify.toml"),
        "unknown-calls = \"error\"\n",
    )
    .unwrap();
    assert_eq!(check(folder.path(), &[]).1, all);
}

#[test]
fn a_damaged_cache_costs_only_time() {
    let folder = project();
    let first = check(folder.path(), &[]);
    let damages: [fn(&mut Vec<u8>); 3] = [
        |bytes| bytes.truncate(bytes.len() / 2),
        |bytes| *bytes.last_mut().unwrap() ^= 1,
        Vec::clear,
    ];
    for damage in damages {
        for file in cache_files(folder.path()) {
            let mut bytes = fs::read(&file).unwrap();
            damage(&mut bytes);
            fs::write(file, bytes).unwrap();
        }
        assert_eq!(check(folder.path(), &[]), first);
    }
    assert_eq!(check(folder.path(), &[]), (first.0, 0));
}

#[test]
fn a_cache_that_cannot_be_written_costs_only_time() {
    let folder = project();
    fs::write(folder.path().join(".jverify"), "mine").unwrap();
    assert_eq!(
        check(folder.path(), &[]),
        check(folder.path(), &["--no-cache"])
    );
    assert_eq!(
        fs::read_to_string(folder.path().join(".jverify")).unwrap(),
        "mine"
    );
}

#[test]
fn the_cache_ignores_itself_in_git_and_no_cache_writes_none() {
    let folder = project();
    check(folder.path(), &["--no-cache"]);
    assert!(!folder.path().join(".jverify").exists());
    check(folder.path(), &[]);
    let git = |arguments: &[&str]| {
        Command::new("git")
            .current_dir(&folder)
            .args(arguments)
            .output()
            .unwrap()
            .stdout
    };
    git(&["init", "--quiet"]);
    assert_eq!(git(&["status", "--porcelain"]), b"?? Edits.java\n");
}

#[test]
fn shards_that_run_at_once_make_up_the_whole_report_and_fill_one_cache() {
    let folder = project();
    let start = |shard| {
        command(folder.path(), &["--shard", shard])
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap()
    };
    let runs = ["1/3", "2/3", "3/3"].map(start);
    let reports = runs.map(|run| {
        serde_json::from_slice::<Value>(&run.wait_with_output().unwrap().stdout).unwrap()
    });
    let (whole, worked_on) = check(folder.path(), &[]);
    assert_eq!(worked_on, 0);
    let items = |reports: &[Value], key: &str| {
        let lists = reports
            .iter()
            .flat_map(|report| report[key].as_array().unwrap());
        let mut items: Vec<String> = lists.map(Value::to_string).collect();
        items.sort();
        items
    };
    assert!(whole.to_string().contains("too many other implementations"));
    assert!(
        reports
            .iter()
            .all(|report| report["members"] != whole["members"])
    );
    for key in ["members", "diagnostics", "assumptions"] {
        assert_eq!(
            items(&reports, key),
            items(std::slice::from_ref(&whole), key),
            "{key}"
        );
    }
}
