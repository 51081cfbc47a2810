//! Compares what `jverify check --all` says of a Java file with the markers in it.

use std::path::Path;

use serde_json::Value;

/// The codes that point at an operation or a call, rather than anywhere in the member.
const POINT_AT_LINE: [&str; 7] = [
    "permission",
    "null",
    "bounds",
    "cast",
    "arithmetic",
    "assertion",
    "precondition",
];

pub fn check(path: &Path) -> (Value, Option<i32>) {
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_jverify"));
    let output = command
        .args(["check", "--all", "--no-cache", "--format", "json"])
        .arg(path)
        .output()
        .unwrap();
    let report = serde_json::from_slice(&output.stdout).unwrap_or_else(|_| {
        panic!(
            "{}: {}",
            path.display(),
            String::from_utf8_lossy(&output.stderr)
        )
    });
    (report, output.status.code())
}

pub fn errors(report: &Value) -> Vec<&Value> {
    let all = report["diagnostics"].as_array().unwrap();
    all.iter()
        .filter(|diagnostic| diagnostic["severity"] == "error")
        .collect()
}

fn line(item: &Value, key: &str) -> u64 {
    item[key].as_u64().unwrap()
}

/// Each marker's line, if it is tied to one, and the codes that it accepts.
fn markers(text: &str) -> Vec<(Option<u64>, Vec<&str>)> {
    fn codes(rest: &str) -> Vec<&str> {
        rest.split_whitespace()
            .next()
            .unwrap_or_default()
            .split('|')
            .collect()
    }
    let marker = |(number, line): (u64, _)| match (
        str::split_once(line, "// error:"),
        str::split_once(line, "// error-somewhere:"),
    ) {
        (Some((_, rest)), _) => Some((Some(number), codes(rest))),
        (_, Some((_, rest))) => Some((None, codes(rest))),
        _ => None,
    };
    (1..).zip(text.split('\n')).filter_map(marker).collect()
}

/// What is wrong with the verdicts on a case; nothing if they are as marked.
pub fn judge(case: &Path) -> Vec<String> {
    let (text, (report, status)) = (std::fs::read_to_string(case).unwrap(), check(case));
    let (expected, errors, members) = (
        markers(&text),
        errors(&report),
        report["members"].as_array().unwrap(),
    );
    let points_at = |error: &Value, at: u64| {
        line(error, "line") == at
            || error["related"]
                .as_array()
                .unwrap()
                .iter()
                .any(|other| line(other, "line") == at)
    };
    let (mut problems, mut explained) = (Vec::new(), Vec::new());
    for (at, codes) in &expected {
        let spans = |member: &Value, at: u64| {
            (line(member, "line")..=line(member, "end_line")).contains(&at)
        };
        let around = members
            .iter()
            .filter(|member| at.is_some_and(|at| spans(member, at)));
        let member = around.max_by_key(|member| line(member, "end_line") - line(member, "line"));
        let is_near = |error: &&&Value| match (at, member) {
            (None, _) => true,
            (_, Some(member)) => {
                error["member"] == member["name"] || spans(member, line(error, "line"))
            }
            (Some(at), None) => points_at(error, *at),
        };
        let near: Vec<&Value> = errors.iter().filter(is_near).copied().collect();
        let is_hit = |error: &&Value| {
            let code = error["code"].as_str().unwrap();
            codes.contains(&code)
                && at.is_none_or(|at| !POINT_AT_LINE.contains(&code) || points_at(error, at))
        };
        if !near.iter().any(is_hit) {
            problems.push(format!("no `{}` at line {at:?}", codes.join("|")));
        }
        explained.extend(near);
    }
    for error in errors.iter().filter(|error| !explained.contains(error)) {
        problems.push(format!(
            "unexpected {} at line {}: {}",
            error["code"], error["line"], error["message"]
        ));
    }
    let assumptions = report["assumptions"].as_array().unwrap();
    for (_, words) in text
        .lines()
        .filter_map(|line| line.split_once("// assumes: "))
    {
        let is_meant = |assumption: &Value| assumption["message"].as_str().unwrap().contains(words);
        if !assumptions.iter().any(is_meant) {
            problems.push(format!("no assumption says: {words}"));
        }
    }
    if status != Some(i32::from(!expected.is_empty())) {
        problems.push(format!("exit status {status:?}"));
    }
    problems
        .into_iter()
        .map(|problem| format!("{}: {problem}", case.display()))
        .collect()
}
