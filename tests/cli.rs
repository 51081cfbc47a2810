//! The command line on projects, settings and bad input.

use std::fs;
use std::process::Stdio;

use assert_cmd::Command;
use serde_json::Value;
use tempfile::TempDir;

const PLAIN: &str = "class A { void m() {} }";
const MISSPELT: &str = "class B {\n    //@ requries true;\n    void m() {}\n}";

struct Folder(TempDir);

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Folder {
    fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        for (path, text) in files {
            folder.write(path, text.as_bytes());
        }
        folder
    }

    fn write(&self, path: &str, bytes: &[u8]) {
        let path = self.0.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    fn check(&self, args: &[&str]) -> Run {
        let mut command = Command::new(env!("CARGO_BIN_EXE_jverify"));
        let output = command
            .current_dir(&self.0)
            .arg("check")
            .args(args)
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    fn json(&self, path: &str) -> Value {
        let run = self.check(&["--all", "--format", "json", path]);
        serde_json::from_str(&run.out).expect(&run.err)
    }

    fn checked_files(&self, path: &str) -> Vec<String> {
        let report = self.json(path);
        let members = report["members"].as_array().unwrap().iter();
        let mut files: Vec<_> = members
            .map(|member| member["file"].as_str().unwrap().to_owned())
            .collect();
        files.sort();
        files.dedup();
        files
    }

    /// As `file:line code`.
    fn diagnostics(&self) -> Vec<String> {
        let brief = |found: &Value| {
            format!("{}:{} {}", found["file"], found["line"], found["code"]).replace('"', "")
        };
        self.json(".")["diagnostics"]
            .as_array()
            .unwrap()
            .iter()
            .map(brief)
            .collect()
    }
}

#[test]
fn a_run_that_cannot_be_made_exits_with_2() {
    let folder = Folder::with(&[("notes.txt", "")]);
    let cases: [(&[&str], &str); 7] = [
        (&["--shard", "0/2"], "from 1 to N"),
        (&["--shard", "3/2"], "from 1 to N"),
        (&[], "no Java file"),
        (&["missing"], "cannot read missing"),
        (&["notes.txt"], "not a Java file"),
        (&["--jobs", "0"], "--jobs"),
        (&["--integers", "big"], "unbounded"),
    ];
    for (args, message) in cases {
        let run = folder.check(args);
        assert!(
            run.status == 2 && run.err.contains(message) && run.out.is_empty(),
            "{}",
            run.err
        );
    }
}

#[test]
fn bad_settings_name_their_line() {
    let cases = [
        (
            "intgers = 'java'",
            "unknown key `intgers`; the nearest is `integers`",
        ),
        ("integers = 'big'", "unknown variant `big`"),
        ("sources = ['nowhere']", "cannot read `nowhere`"),
        ("exclude = ['[']", "error parsing glob"),
        ("budget = 0", "invalid value"),
        ("scope =", ""),
    ];
    for (line, message) in cases {
        let folder = Folder::with(&[
            ("jverify.toml", &format!("# settings\n{line}\n")),
            ("a/A.java", PLAIN),
        ]);
        let run = folder.check(&["a/A.java"]);
        assert!(
            run.status == 2 && run.err.contains(&format!("jverify.toml:2: {message}")),
            "{}",
            run.err
        );
    }
}

#[test]
fn settings_choose_the_files() {
    let folder = Folder::with(&[
        (
            "jverify.toml",
            "sources = ['code']\nexclude = ['generated']\nspecs = ['code/specs']",
        ),
        ("code/A.java", PLAIN),
        ("code/deep/generated/G.java", PLAIN),
        ("code/specs/S.java", "class S { void m(); }"),
        ("other/O.java", PLAIN),
    ]);
    assert_eq!(folder.checked_files("."), ["code/A.java"]);
    assert_eq!(folder.checked_files("other"), ["other/O.java"]);
    assert_eq!(folder.checked_files("code/deep/generated/G.java").len(), 1);
}

#[test]
fn a_run_that_checked_nothing_says_how_to_begin() {
    let folder = Folder::with(&[("A.java", PLAIN)]);
    let run = folder.check(&[]);
    assert!(
        run.status == 0 && run.out.contains("Nothing was checked") && run.out.contains("--all")
    );
    folder.write("jverify.toml", b"scope = 'all'");
    assert!(!folder.check(&[]).out.contains("Nothing was checked"));
}

#[test]
fn maven_modules_inherit_their_layout() {
    let parent = "<project><artifactId>top</artifactId>
        <properties><code>java</code><project.build.sourceEncoding>Cp1252</project.build.sourceEncoding></properties>
        <modules><module>one</module><module>two</module><module>.</module></modules></project>";
    let child = "<project><parent><artifactId>top</artifactId></parent>
        <build><sourceDirectory>${project.basedir}/${code}</sourceDirectory></build></project>";
    let folder = Folder::with(&[
        ("pom.xml", parent),
        ("one/pom.xml", "<project/>"),
        ("one/src/main/java/A.java", PLAIN),
        ("one/src/test/java/T.java", PLAIN),
        ("one/target/G.java", PLAIN),
        ("two/pom.xml", child),
    ]);
    folder.write("two/java/A.java", b"class A { void caf\xE9() {} }");
    assert_eq!(
        folder.checked_files("."),
        ["one/src/main/java/A.java", "two/java/A.java"]
    );
    assert_eq!(folder.checked_files("two/pom.xml"), ["two/java/A.java"]);
    assert_eq!(folder.checked_files("one/src/test/java/T.java").len(), 1);
    assert_eq!(folder.diagnostics(), [""; 0]);
}

#[test]
fn gradle_projects_have_the_conventional_layout() {
    let folder = Folder::with(&[
        ("app/settings.gradle", ""),
        ("app/core/src/main/java/build/A.java", PLAIN),
        ("app/core/src/test/java/T.java", PLAIN),
        ("app/core/build/G.java", PLAIN),
    ]);
    assert_eq!(
        folder.checked_files("."),
        ["app/core/src/main/java/build/A.java"]
    );
}

#[test]
fn a_broken_pom_leaves_the_sources_checked() {
    let folder = Folder::with(&[
        ("pom.xml", "<project>\n<build>\n</project>"),
        ("src/main/java/A.java", PLAIN),
    ]);
    assert_eq!(folder.diagnostics(), ["pom.xml:3 syntax"]);
    assert_eq!(folder.checked_files("."), ["src/main/java/A.java"]);
    assert_eq!(folder.check(&[]).status, 1);
}

#[cfg(unix)]
#[test]
fn a_dead_link_is_reported_and_a_loop_is_not() {
    let folder = Folder::with(&[("a/A.java", PLAIN)]);
    for (target, link) in [("..", "a/loop"), ("nowhere", "Dead.java")] {
        std::os::unix::fs::symlink(target, folder.0.path().join(link)).unwrap();
    }
    assert_eq!(folder.checked_files("."), ["a/A.java"]);
    assert_eq!(folder.diagnostics(), ["Dead.java:1 unsupported"]);
}

#[test]
fn lines_are_counted_whatever_ends_them() {
    for ending in ["\n", "\r\n", "\r"] {
        let folder = Folder::with(&[(
            "B.java",
            &format!("\u{FEFF}{}", MISSPELT.replace('\n', ending)),
        )]);
        assert_eq!(folder.diagnostics(), ["B.java:2 syntax"]);
    }
}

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
        .current_dir(&folder.0)
        .arg("check")
        .stdout(writer)
        .stderr(Stdio::piped())
        .output()
        .unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(1), Vec::new()));
}
