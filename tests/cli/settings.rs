//! Flags and `jverify.toml`.

use crate::folder::{Folder, PLAIN, RACY};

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
fn an_empty_project_passes_only_when_asked() {
    let folder = Folder::with(&[("jverify.toml", "exclude = ['*.java']"), ("A.java", RACY)]);
    folder.check(&["--all"]).expect(2, "no Java file");
    let allowed = folder.check(&["--all", "--allow-empty"]);
    allowed.expect(0, "Nothing was checked");
    folder.check(&["--allow-empty", "gone"]).expect(2, "gone");
}

#[test]
fn each_shell_gets_completions() {
    let folder = Folder::with(&[]);
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let run = folder.jverify("", &["completions", shell]);
        run.expect(0, "update-baseline");
    }
    folder.jverify("", &["completions", "cmd"]).expect(2, "zsh");
}
