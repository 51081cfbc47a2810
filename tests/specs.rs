//! The library stubs must describe the JDK that is installed.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn jdk_tool(name: &str) -> Command {
    Command::new(match std::env::var_os("JAVA_HOME") {
        Some(home) => Path::new(&home).join("bin").join(name),
        None => PathBuf::from(name),
    })
}

/// Gives whether the command passed and what it printed.
fn run(command: &mut Command) -> (bool, String) {
    let output = command
        .output()
        .expect("this test needs JDK 17 or later, in JAVA_HOME or on the PATH");
    let printed = [output.stdout, output.stderr].concat();
    let report = String::from_utf8_lossy(&printed).into_owned();
    (output.status.success(), report)
}

fn check(program: &str, specs: &Path) -> (bool, String) {
    run(jdk_tool("java")
        .arg(in_repository("tests/jdk").join(program))
        .arg(specs))
}

fn probe(specs: &Path) -> (bool, String) {
    let classes = tempfile::tempdir().unwrap();
    let sources = in_repository("tests/jdk/probe");
    let (compiled, messages) = run(jdk_tool("javac")
        .args(["-nowarn", "-proc:none", "-sourcepath"])
        .arg(&sources)
        .arg("-d")
        .arg(classes.path())
        .arg(sources.join("ProbeStubs.java")));
    assert!(compiled, "{messages}");
    // A small heap makes huge allocations fail at once, and the run is too short for the second JIT.
    run(jdk_tool("java")
        .args(["-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"])
        .arg("-cp")
        .arg(classes.path())
        .arg("ProbeStubs")
        .arg(specs)
        .current_dir(classes.path()))
}

fn assert_faults((passed, report): (bool, String), faults: &[&str]) {
    assert!(!passed, "{report}");
    for fault in faults {
        assert!(report.contains(fault), "no `{fault}` in:\n{report}");
    }
}

#[test]
fn the_jdk_does_only_what_the_stubs_allow() {
    let (passed, report) = probe(&in_repository("specs"));
    assert!(passed, "{report}");
}

#[test]
fn wrong_contracts_and_effects_are_reported() {
    let specs = in_repository("tests/jdk/wrong");
    let expected = fs::read_to_string(specs.join("faults.txt")).unwrap();
    let (passed, report) = probe(&specs);
    // Each stub there has a right method too, so the list must be exact.
    let found: Vec<&str> = report
        .lines()
        .filter_map(|line| line.strip_prefix("error: "))
        .collect();
    assert_eq!(found, Vec::from_iter(expected.lines()), "{report}");
    assert!(!passed);
    assert_faults(
        check("CheckCalls.java", &specs),
        &[
            "Random(long): @Calls leaves out [setSeed]",
            "Random.nextInt(): @Calls leaves out [next]",
        ],
    );
}

#[test]
fn stubs_match_the_jdk() {
    let specs = in_repository("specs");
    for program in ["CheckSpecs.java", "CheckCalls.java"] {
        let (passed, report) = check(program, &specs);
        assert!(passed, "{report}");
    }
}

#[test]
fn wrong_stubs_are_reported() {
    let specs = tempfile::tempdir().unwrap();
    let package = specs.path().join("java/lang");
    fs::create_dir_all(&package).unwrap();
    let number = "package java.lang; public abstract class Number {}";
    let integer = "package java.lang;
        public class Integer {
            public static final int MAX_VALUE = 7;
            public static int parseInt(String s);
            public long intValue();
            public static String toString(long i);
            public static Integer valueOf(int i);
        }";
    fs::write(package.join("Number.java"), number).unwrap();
    fs::write(package.join("Integer.java"), integer).unwrap();
    let safeties = r#"
        [value]
        "java.lang" = "Integer Number"
        [immutable]
        "java.util" = """
            Locale Lokale"""
        "com.acme" = "Money"
    "#;
    fs::write(specs.path().join("safety.toml"), safeties).unwrap();

    assert_faults(
        check("CheckSpecs.java", specs.path()),
        &[
            "Integer: modifiers",
            "Integer: supertypes",
            "MAX_VALUE: value",
            "parseInt(String): throws",
            "toString(long): not in the JDK",
            "valueOf(String): this overload has no stub",
            "intValue(): result",
            "Number: is a `value` in safety.toml, but not final",
            "java.util.Lokale: not in the JDK",
            "not of the JDK, not compared: 1 types",
        ],
    );
}
