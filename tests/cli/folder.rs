//! A temporary project, and sources to put in it.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

pub const PLAIN: &str = "class A { void m() {} }";
pub const MISSPELT: &str = "class B {\n    //@ requries true;\n    void m() {}\n}";
/// Has no contract, and a race on line 11.
pub const RACY: &str = include_str!("../../explanations/permission/Wrong.java");
pub const CALLEE: &str = "package lib;
public class Callee {
    //@ requires n > 0;
    public static void take(int n) {}
}";
/// [`CALLER`] breaks this one's precondition, on line 4.
pub const STRICT_CALLEE: &str = "package lib;
public class Callee {
    //@ requires n > 1;
    public static void take(int n) {}
}";
pub const CALLER: &str = "import lib.Callee;
class Caller {
    //@ requires true;
    static void call() { Callee.take(1); }
}";

pub struct Folder(TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    /// Asserts the status, and that either stream has `text`.
    #[track_caller]
    pub fn expect(&self, status: i32, text: &str) -> &Run {
        let has_text = self.out.contains(text) || self.err.contains(text);
        assert!(
            self.status == status && has_text,
            "expected {status} and `{text}`, got {}:\n{}{}",
            self.status,
            self.out,
            self.err
        );
        self
    }
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        for (path, text) in files {
            folder.write(path, text);
        }
        folder
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.0.path().canonicalize().unwrap().join(path)
    }

    pub fn write(&self, path: &str, bytes: impl AsRef<[u8]>) {
        let path = self.path(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    /// To run in a subfolder, with none of this machine's git settings.
    pub fn command(&self, subfolder: &str, program: &str) -> Command {
        let mut command = Command::new(program);
        for (name, _) in std::env::vars_os() {
            if name.as_encoded_bytes().starts_with(b"GIT_") {
                command.env_remove(name);
            }
        }
        command
            .current_dir(self.path(subfolder))
            .env("GIT_CONFIG_GLOBAL", "/dev/null")
            .env("GIT_CONFIG_NOSYSTEM", "1")
            .env("GIT_CEILING_DIRECTORIES", self.path("").parent().unwrap())
            .env("LC_ALL", "C");
        command
    }

    pub fn jverify(&self, subfolder: &str, args: &[&str]) -> Run {
        let mut command = self.command(subfolder, env!("CARGO_BIN_EXE_jverify"));
        Run::of(command.args(args))
    }

    pub fn check(&self, args: &[&str]) -> Run {
        self.jverify("", &[&["check"], args].concat())
    }

    pub fn json(&self, path: &str) -> Value {
        let run = self.check(&["--all", "--format", "json", path]);
        serde_json::from_str(&run.out).expect(&run.err)
    }

    pub fn checked_files(&self, path: &str) -> Vec<String> {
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
    pub fn diagnostics(&self) -> Vec<String> {
        let brief = |found: &Value| {
            format!("{}:{} {}", found["file"], found["line"], found["code"]).replace('"', "")
        };
        let report = self.json(".");
        let all = report["diagnostics"].as_array().unwrap();
        all.iter().map(brief).collect()
    }
}
