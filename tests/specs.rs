//! The library stubs must describe the JDK that is installed.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Runs a checker on a folder of stubs; gives whether it passed and what it printed.
fn check(program: &str, specs: &Path) -> (bool, String) {
    let java = match std::env::var_os("JAVA_HOME") {
        Some(home) => Path::new(&home).join("bin/java"),
        None => PathBuf::from("java"),
    };
    let output = Command::new(java)
        .arg(
            Path::new(env!("CARGO_MANIFEST_DIR"))
                .join("tests/jdk")
                .join(program),
        )
        .arg(specs)
        .output()
        .expect("this test needs JDK 17 or later, in JAVA_HOME or on the PATH");
    let printed = [output.stdout, output.stderr].concat();
    let report = String::from_utf8_lossy(&printed).into_owned();
    (output.status.success(), report)
}

#[test]
fn stubs_match_the_jdk() {
    let specs = Path::new(env!("CARGO_MANIFEST_DIR")).join("specs");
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
            public void increment();
        }";
    fs::write(package.join("Number.java"), number).unwrap();
    fs::write(package.join("Integer.java"), integer).unwrap();

    let (passed, report) = check("CheckSpecs.java", specs.path());
    assert!(!passed, "{report}");
    for fault in [
        "Integer: modifiers",
        "Integer: supertypes",
        "MAX_VALUE: value",
        "parseInt(String): throws",
        "parseInt(String,int): this overload has no stub",
        "intValue(): result",
        "increment(): not in the JDK",
    ] {
        assert!(report.contains(fault), "no `{fault}` in:\n{report}");
    }
}
