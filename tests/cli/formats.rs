//! The reports for tools.

use std::process::Stdio;

use serde_json::Value;

use crate::folder::{Folder, MISSPELT, RACY};

#[test]
fn each_format_places_the_error() {
    let folder = Folder::with(&[("a b/B.java", MISSPELT)]);
    let human = folder.check(&[]);
    assert!(
        human.status == 1
            && human.out.contains("a b/B.java:2:9")
            && human.out.contains("did you mean `requires`?")
    );
    let github = folder.check(&["--format", "github"]).out;
    assert!(
        github.starts_with("::error file=a b/B.java,line=2,endLine=2,col=9,"),
        "{github}"
    );
    let sarif: Value = serde_json::from_str(&folder.check(&["--format", "sarif"]).out).unwrap();
    let place = &sarif["runs"][0]["results"][0]["locations"][0]["physicalLocation"];
    assert_eq!(place["artifactLocation"]["uri"], "a%20b/B.java");
    assert_eq!(place["region"]["startColumn"], 9);
    let report = folder.json(".");
    let failed = report["members"]
        .as_array()
        .unwrap()
        .iter()
        .find(|member| member["status"] == "failed")
        .unwrap();
    assert!(
        failed["line"] == 2
            && failed["end_line"] == 3
            && report["diagnostics"][0]["member"] == failed["name"]
    );
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let folder = Folder::with(&[(
        "B.java",
        &MISSPELT.replace("true;", "true; // \u{1B}[2J\u{202E}"),
    )]);
    let out = folder.check(&[]).out;
    assert!(out.contains("[2J") && !out.contains(['\u{1B}', '\u{202E}']));
}

#[test]
fn a_closed_pipe_keeps_the_exit_status() {
    let folder = Folder::with(&[("B.java", MISSPELT)]);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_jverify"));
    let output = command
        .current_dir(folder.path(""))
        .arg("check")
        .stdout(writer)
        .stderr(Stdio::piped())
        .output()
        .unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(1), Vec::new()));
}

#[test]
fn maven_lines_have_absolute_places() {
    let folder = Folder::with(&[("Counter.java", RACY)]);
    let run = folder.check(&["--all", "--format", "maven"]);
    let path = folder.path("Counter.java").display().to_string();
    run.expect(1, &format!("[ERROR] {path}:[11,9] [permission] "))
        .expect(1, &format!("[ERROR]   {path}:[5,9] "))
        .expect(1, "[INFO] 3 members");
}

#[cfg(unix)]
#[test]
fn a_file_name_cannot_forge_a_line() {
    let folder = Folder::with(&[("a,b%\n::error::\u{1B}x/B.java", MISSPELT)]);
    let github = folder.check(&["--format", "github"]);
    github.expect(1, "::error file=a%2Cb%25%0A%3A%3Aerror%3A%3A?x/B.java,");
    for format in ["human", "json", "sarif", "github", "maven"] {
        let out = folder.check(&["--format", format]).out;
        assert!(
            !out.contains("\n::error::") && !out.contains('\u{1B}'),
            "{out}"
        );
    }
}

#[test]
fn sarif_fingerprints_survive_a_shift_and_another_checkout() {
    let result = |source: &str| {
        let run = Folder::with(&[("Counter.java", source)]).check(&["--all", "--format", "sarif"]);
        serde_json::from_str::<Value>(&run.out).unwrap()["runs"][0]["results"][0].take()
    };
    let (first, shifted) = (result(RACY), result(&format!("\n\n{RACY}")));
    let renamed = result(&RACY.replace("increment", "add"));
    assert_ne!(first["locations"], shifted["locations"]);
    assert_eq!(first["partialFingerprints"], shifted["partialFingerprints"]);
    assert_ne!(first["partialFingerprints"], renamed["partialFingerprints"]);
    assert!(first["relatedLocations"][0]["message"]["text"].is_string());
}
