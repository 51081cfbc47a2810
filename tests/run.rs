//! `jverify run` as a user meets it. The semantics are tested inside the crate.

use std::fs;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

const COUNTER: &str = "\
class Counter {
    int count;

    synchronized void add() {
        count++;
    }

    public static void main(String[] args) throws InterruptedException {
        Counter counter = new Counter();
        Thread helper = new Thread(counter::add);
        helper.start();
        counter.add();
        System.out.println(counter.count);
        helper.join();
    }
}
";

/// The exit status, and all that was printed.
fn run_in(folder: &Path, arguments: &[&str]) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_jverify"));
    let output = command.current_dir(folder).arg("run").args(arguments);
    let output = output.output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), text)
}

fn run(source: &str, arguments: &[&str]) -> (i32, String) {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("Counter.java"), source).unwrap();
    run_in(folder.path(), arguments)
}

fn main_of(statements: &str) -> String {
    format!("class Counter {{ public static void main(String[] args) {{ {statements} }} }}")
}

fn assert_refused((status, text): (i32, String), reason: &str) {
    assert!(status == 2 && text.contains(reason), "{status}: {text}");
}

#[test]
fn a_race_is_shown_as_the_manual_shows_it_and_can_be_replayed() {
    let (status, text) = run(COUNTER, &[]);
    assert_eq!(status, 1, "{text}");
    let manual = include_str!("../docs/run.md");
    assert!(manual.contains(COUNTER) && manual.contains(&text), "{text}");
    let schedule = text.split("--replay ").nth(1).unwrap();
    let schedule = schedule.split('`').next().unwrap();
    let (status, replayed) = run(COUNTER, &["--replay", schedule]);
    assert_eq!(status, 1);
    assert_eq!(replayed.split("\n\n").next(), text.split("\n\n").next());
}

#[test]
fn a_clean_run_says_what_it_covered() {
    let fixed = COUNTER.replace("System.out", "helper.join();\nSystem.out");
    let (status, text) = run(&fixed, &[]);
    assert_eq!(status, 0, "{text}");
    assert!(
        text.starts_with("Output:\n  2\n") && text.ends_with("It has no others.\n"),
        "{text}"
    );
    let (_, text) = run(&fixed, &["--preemptions", "0", "--schedules", "5"]);
    assert!(
        text.contains("all with up to 0 preemptions, and 5 at random"),
        "{text}"
    );
}

#[test]
fn the_examples_run_with_no_fault() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    for example in fs::read_dir(root.join("java-examples")).unwrap() {
        let (status, text) = run_in(&example.unwrap().path(), &["--schedules", "5"]);
        assert!(status == 0 && text.starts_with("Output:"), "{text}");
    }
}

#[test]
fn one_main_must_be_chosen() {
    let two = COUNTER.to_owned() + &main_of("").replace("Counter", "Other");
    assert_refused(run(&two, &[]), "`--main`: Counter, Other");
    assert_refused(run(&two, &["--main", "Third"]), "no class `Third`");
    assert_refused(run("class Counter {}", &[]), "no class has a");
    assert_eq!(run(&two, &["--main", "Other"]).0, 0);
}

#[test]
fn what_cannot_be_run_is_named() {
    let unknown = main_of("org.acme.Bus.send();");
    assert_refused(
        run(&unknown, &[]),
        "Counter.java:1: cannot run `org.acme.Bus.send`",
    );
    let unmodelled = main_of("new java.util.BitSet();");
    assert_refused(
        run(&unmodelled, &[]),
        "cannot run `java.util.BitSet.BitSet()`",
    );
    assert_refused(run(&main_of("int x = ;"), &[]), "cannot run `Counter.main");
    for endless in [
        "while (true) {}",
        "main(args);",
        "for (String s = \"a\";;) s += s;",
    ] {
        assert_refused(
            run(&main_of(endless), &["--steps", "30000", "--schedules", "2"]),
            "raise `--steps`",
        );
    }
}

#[test]
fn a_schedule_of_another_program_is_refused() {
    assert_refused(run(COUNTER, &["--replay", "v1-90.1"]), "not a schedule of");
    assert_refused(run(COUNTER, &["--replay", "v2"]), "expected a schedule");
}
