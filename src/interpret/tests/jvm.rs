//! Lowering is Java: a program prints the same in the interpreter as on the JVM.

use std::fs;
use std::process::Command;

use tempfile::TempDir;

use super::batch::{Sample, batches, each_main, origin};
use super::grammar::Grammar;
use super::in_repository;
use crate::interpret::{End, Schedule};

const QUICK_PROGRAMS: u64 = 25;
const BATCH_SIZE: u64 = 250;

/// Compiles the programs in one JVM. With `--run`, also gives what each `main` prints.
pub fn on_jvm(samples: &[Sample], mode: &str) -> Vec<String> {
    let folder = TempDir::new().unwrap();
    let mut command = Command::new("java");
    command.args([
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-Dfile.encoding=UTF-8",
    ]);
    command
        .arg(in_repository("tests/jdk/RunBatch.java"))
        .arg(mode);
    for sample in samples {
        let package = folder.path().join(origin(sample.number).0);
        fs::create_dir(&package).unwrap();
        fs::write(package.join("Main.java"), &sample.files[0]).unwrap();
        command.arg(package);
    }
    let output = command.output().expect("this test needs a JDK");
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let printed = String::from_utf8(output.stdout)
        .unwrap()
        .replace("\r\n", "\n");
    printed
        .split_terminator("=== end\n")
        .map(String::from)
        .collect()
}

/// How many programs differ.
fn compare(samples: &[Sample]) -> usize {
    let expected = on_jvm(samples, "--run");
    let mut agreeing = 0;
    each_main(samples, false, |at, search| {
        let execution = search.replay(&Schedule::default()).unwrap();
        assert_ne!(expected[at], "");
        if matches!(execution.end, End::Finished) && execution.output == expected[at] {
            agreeing += 1;
            return;
        }
        let lines = execution.output.lines().zip(expected[at].lines());
        let first = lines.enumerate().find(|(_, (own, theirs))| own != theirs);
        let end = execution.end;
        samples[at].report(&format!("{end:?}; (line, (interpreter, JVM)) is {first:?}"));
    });
    samples.len() - agreeing
}

#[test]
fn lowering_is_java() {
    let grammar = Grammar::load("java");
    let (mut programs, mut differing) = (0, 0);
    for numbers in batches(QUICK_PROGRAMS, BATCH_SIZE) {
        let sample = |number| {
            let (package, mut random) = origin(number);
            Sample {
                number,
                family: "java",
                files: vec![grammar.program(&package, &mut random, false)],
            }
        };
        let samples: Vec<Sample> = numbers.map(sample).collect();
        programs += samples.len();
        differing += compare(&samples);
        println!("{programs} programs, of which {differing} differ from the JVM");
    }
    assert_eq!(differing, 0);
}

#[test]
fn the_models_do_what_the_jdk_does() {
    let text = fs::read_to_string(in_repository("tests/runs/Library.java")).unwrap();
    let sample = Sample {
        number: 0,
        family: "library",
        files: vec![format!(
            "package p0;\n{}",
            text.replace("class Library", "class Main")
        )],
    };
    assert_eq!(compare(&[sample]), 0);
}
