//! `jverify hook` and `check --staged`, with real commits.

use std::fs;
use std::path::Path;

use crate::folder::{CALLEE, CALLER, Folder, MISSPELT, PLAIN, Run, STRICT_CALLEE};

const HOOK: &str = ".git/hooks/pre-commit";

impl Folder {
    /// `words` are split at spaces. The hook finds the jverify under test first.
    fn git_in(&self, subfolder: &str, words: &str) -> Run {
        let program = Path::new(env!("CARGO_BIN_EXE_jverify"));
        let rest = std::env::var("PATH").unwrap();
        let mut git = self.command(subfolder, "git");
        git.env(
            "PATH",
            format!("{}:{rest}", program.parent().unwrap().display()),
        )
        .args(["-c", "user.name=test", "-c", "user.email=test@example.com"]);
        Run::of(git.args(words.split(' ')))
    }

    #[track_caller]
    fn git(&self, words: &str) -> String {
        self.git_in("", words).expect(0, "").out.clone()
    }

    fn commit(&self) -> Run {
        self.git_in("", "commit -m change")
    }

    fn commit_all(&self) -> Run {
        self.git("add --all");
        self.commit()
    }

    fn install(&self, subfolder: &str) -> Run {
        self.jverify(subfolder, &["hook", "install"])
    }
}

fn repository(files: &[(&str, &str)]) -> Folder {
    let folder = Folder::with(files);
    folder.git("init --initial-branch main");
    folder
}

/// With the hook, and one commit that passed it.
fn guarded() -> Folder {
    let folder = repository(&[("lib/Callee.java", CALLEE), ("Caller.java", CALLER)]);
    folder.install("").expect(0, "Installed");
    folder.commit_all().expect(0, "verified");
    folder
}

#[test]
fn the_first_commit_is_judged() {
    let folder = repository(&[("B.java", MISSPELT)]);
    folder.install("").expect(0, "Installed");
    folder.commit_all().expect(1, "B.java:2");
    assert_eq!(folder.git("rev-list --all"), "");
}

#[test]
fn a_changed_contract_fails_its_unchanged_caller() {
    let folder = guarded();
    folder.write("lib/Callee.java", STRICT_CALLEE);
    folder.commit_all().expect(1, "Caller.java:4");
}

#[test]
fn the_index_is_judged_and_nothing_is_touched() {
    let folder = guarded();
    folder.write("lib/Callee.java", STRICT_CALLEE);
    folder.git("add --all");
    folder.write("lib/Callee.java", CALLEE);
    let index = || fs::read(folder.path(".git/index")).unwrap();
    let before = (folder.git("status --short"), index());
    folder.check(&["--staged"]).expect(1, "Caller.java:4");
    assert_eq!(index(), before.1);
    assert_eq!(folder.git("status --short"), before.0);
    assert_eq!(folder.read("lib/Callee.java"), CALLEE);

    folder.write("A.java", PLAIN);
    folder.git("add --all");
    folder.write("lib/Callee.java", STRICT_CALLEE);
    folder.write("B.java", MISSPELT);
    folder.write("jverify.toml", "not settings");
    folder.commit().expect(0, "verified");
}

#[test]
fn a_commit_that_stages_for_itself_is_judged() {
    let folder = guarded();
    folder.write("lib/Callee.java", STRICT_CALLEE);
    for words in [
        "commit -m change --all",
        "commit -m change lib/Callee.java",
        "--literal-pathspecs commit -m change --all",
    ] {
        folder.git_in("", words).expect(1, "Caller.java:4");
    }
    let below = folder.git_in("lib", "commit -m change Callee.java");
    below.expect(1, "Caller.java:4");
}

#[test]
fn renames_and_deletions_count() {
    let folder = guarded();
    folder.write("notes.txt", "text");
    folder.git("mv Caller.java Größe.java");
    folder.write("lib/Callee.java", STRICT_CALLEE);
    folder.commit_all().expect(1, "Größe.java:4");
    folder.git("rm --cached Größe.java");
    folder.commit().expect(0, "verified");
    folder.git("rm lib/Callee.java");
    folder.commit().expect(0, "no Java file");
}

#[test]
fn a_commit_with_no_java_is_not_held_up() {
    let folder = guarded();
    folder.write("B.java", MISSPELT);
    folder.git("add --all");
    folder.git("commit -m change --no-verify");
    folder.write("notes.txt", "text");
    folder.commit_all().expect(0, "1 file changed");
}

#[test]
fn the_staged_baseline_counts() {
    let folder = guarded();
    folder.write("B.java", MISSPELT);
    folder.git("add --all");
    folder.check(&["--update-baseline"]).expect(0, "wrote");
    folder.commit().expect(1, "B.java:2");
    folder.commit_all().expect(0, "1 baselined error");
}

#[test]
fn projects_in_subfolders_are_added_one_by_one() {
    let folder = repository(&[("it's one/A.java", PLAIN), ("two/B.java", MISSPELT)]);
    folder.install("it's one").expect(0, "Installed");
    folder.commit_all().expect(0, "skipped");
    folder.install("two").expect(0, "and 'two'");
    folder.write("it's one/B.java", MISSPELT);
    let run = folder.commit_all();
    run.expect(1, "it's one/B.java:2").expect(1, "two/B.java:2");
}

#[test]
fn a_linked_worktree_has_its_own_index() {
    let folder = guarded();
    folder.git("worktree add linked");
    folder.install("linked").expect(0, HOOK);
    folder.write("linked/lib/Callee.java", STRICT_CALLEE);
    let run = folder.git_in("linked", "commit -m change --all");
    run.expect(1, " Caller.java:4");
    folder.check(&["--staged"]).expect(0, "verified");
}

#[test]
fn the_hooks_path_is_respected() {
    let folder = repository(&[("code/B.java", MISSPELT)]);
    folder.git("config core.hooksPath hooks/git");
    folder.install("code").expect(0, "hooks/git/pre-commit");
    assert!(!folder.path(HOOK).exists());
    folder.commit_all().expect(1, "B.java:2");
    let removal = folder.jverify("code", &["hook", "uninstall"]);
    removal.expect(0, "Removed");
    folder.commit_all().expect(0, "");
}

#[test]
fn another_hook_or_an_edited_one_is_left_alone() {
    let folder = guarded();
    let edited = folder.read(HOOK).replace("status=0", "make lint\nstatus=0");
    for script in ["#!/bin/sh\nmake lint\n", &edited] {
        folder.write(HOOK, script);
        folder.install("").expect(2, "jverify check --staged");
        let removal = folder.jverify("", &["hook", "uninstall"]);
        removal.expect(2, "left as it is");
        assert_eq!(folder.read(HOOK), script);
    }
}

#[test]
fn a_conflict_or_a_missing_repository_is_named() {
    let plain = Folder::with(&[("A.java", PLAIN)]);
    plain.check(&["--staged"]).expect(2, "not a git repository");
    plain.install("").expect(2, "not a git repository");

    let folder = repository(&[("A.java", PLAIN)]);
    folder.commit_all().expect(0, "");
    folder.git("branch other");
    for branch in ["main", "other"] {
        folder.git(&format!("switch {branch}"));
        folder.write("A.java", format!("{PLAIN} // {branch}"));
        folder.commit_all().expect(0, "");
    }
    folder.git_in("", "merge main").expect(1, "CONFLICT");
    folder
        .check(&["--staged"])
        .expect(2, "A.java has a merge conflict");
}
