//! `jverify hook`.

use std::collections::BTreeSet;
use std::error::Error;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{Args, Subcommand};

use super::{ExitStatus, Outcome, print};
use crate::git::Repository;
use crate::project::shown;
use crate::report::printable;

/// Git runs it at the top of the work tree. A line for each project follows.
const SCRIPT: &str = r#"#!/bin/sh
# Written by `jverify hook install`. `jverify hook uninstall` removes it.

# Some git clients export these, and the patterns below would then match nothing.
unset GIT_LITERAL_PATHSPECS GIT_GLOB_PATHSPECS GIT_NOGLOB_PATHSPECS GIT_ICASE_PATHSPECS

# A commit that touches nothing that jverify reads has nothing to wait for.
git diff --cached --quiet -- '*.java' '*pom.xml' '*.gradle' '*.gradle.kts' '*jverify.toml' \
    '*jverify-baseline.json' && exit 0

# An IDE's PATH may lack it.
jverify=$(command -v jverify) || jverify=@PROGRAM@
if [ ! -x "$jverify" ]; then
    echo "jverify is not on the PATH. Install it, or commit with --no-verify." >&2
    exit 1
fi

status=0
verify() {
    if git --literal-pathspecs ls-files --error-unmatch -- "$1" >/dev/null 2>&1; then
        "$jverify" check --staged -- "$1" || status=1
    else
        echo "jverify: nothing was checked, since this commit has no folder '$1'." >&2
    fi
}
"#;
const CALL: &str = "verify ";
/// The last line has a hash of the rest, so that a script that someone has edited is left alone.
const SEAL: &str = "exit $status # jverify hook 1 ";

#[derive(Args)]
pub struct Arguments {
    #[command(subcommand)]
    action: Action,
}

#[derive(Subcommand)]
enum Action {
    /// Verify a project before each commit; again in another folder, to add that one
    Install {
        /// The project's folder
        #[arg(value_name = "PATH", default_value = ".")]
        path: PathBuf,
    },
    /// Remove the hook that `install` wrote
    Uninstall,
}

enum Existing {
    None,
    /// With its lines for projects.
    Ours(BTreeSet<String>),
    Foreign,
}

type Said = Result<String, Box<dyn Error + Send + Sync>>;

pub fn run(arguments: Arguments) -> Outcome {
    let said = match arguments.action {
        Action::Install { path } => install(&path)?,
        Action::Uninstall => uninstall()?,
    };
    print(printable(&said).as_bytes())?;
    Ok(ExitStatus::Success)
}

fn install(path: &Path) -> Said {
    let folder = (path.canonicalize().ok().filter(|real| real.is_dir()))
        .ok_or_else(|| format!("{} is not a folder", path.display()))?;
    let repository = Repository::around(&folder)?;
    let project = match folder.strip_prefix(&repository.top)? {
        below if below.as_os_str().is_empty() => quoted(Path::new("."))?,
        below => quoted(below)?,
    };
    let hook = hook_of(&repository)?;
    let name = shown(&hook);
    let mut calls = match existing(&hook) {
        Existing::None => BTreeSet::new(),
        Existing::Ours(calls) => calls,
        Existing::Foreign => {
            let line = format!("jverify check --staged -- {project} || exit 1");
            return Err(format!(
                "{}. To verify from it, add this line:\n  {line}",
                left_alone(&name)
            )
            .into());
        }
    };
    calls.insert(format!("{CALL}{project}"));
    let mut script = SCRIPT.replace("@PROGRAM@", &quoted(&std::env::current_exe()?)?);
    script.extend(calls.iter().flat_map(|call| [call, "\n"]));
    script += &seal(&script);
    write_script(&hook, &script)
        .map_err(|error| format!("cannot write {}: {error}", name.display()))?;
    let projects: Vec<&str> = calls.iter().map(|call| &call[CALL.len()..]).collect();
    Ok(format!(
        "Installed {}, which verifies {} before each commit.\n",
        name.display(),
        projects.join(" and ")
    ))
}

fn uninstall() -> Said {
    let hook = hook_of(&Repository::around(Path::new("."))?)?;
    let name = shown(&hook);
    match existing(&hook) {
        Existing::None => Ok(format!("There is no {}.\n", name.display())),
        Existing::Foreign => Err(left_alone(&name).into()),
        Existing::Ours(_) => match fs::remove_file(&hook) {
            Ok(()) => Ok(format!("Removed {}.\n", name.display())),
            Err(error) => Err(format!("cannot remove {}: {error}", name.display()).into()),
        },
    }
}

fn hook_of(repository: &Repository) -> Result<PathBuf, crate::git::Error> {
    Ok(repository.hooks_folder()?.join("pre-commit"))
}

fn left_alone(hook: &Path) -> String {
    format!(
        "{} is another hook or has been edited, and is left as it is",
        hook.display()
    )
}

fn existing(hook: &Path) -> Existing {
    let script = match hook.symlink_metadata() {
        Err(_) => return Existing::None,
        Ok(found) if found.is_file() => fs::read_to_string(hook).unwrap_or_default(),
        Ok(_) => return Existing::Foreign,
    };
    match script.rfind(SEAL).map(|at| script.split_at(at)) {
        Some((body, last)) if last == seal(body) => {
            let calls = body.lines().filter(|line| line.starts_with(CALL));
            Existing::Ours(calls.map(str::to_owned).collect())
        }
        _ => Existing::Foreign,
    }
}

fn seal(body: &str) -> String {
    format!("{SEAL}{}\n", &blake3::hash(body.as_bytes()).to_hex()[..16])
}

/// As one word of the shell.
fn quoted(path: &Path) -> Result<String, String> {
    let text = path
        .to_str()
        .filter(|text| !text.contains(char::is_control));
    let text = text.ok_or_else(|| format!("{path:?} cannot be written in a script; rename it"))?;
    let text = text.replace(std::path::MAIN_SEPARATOR, "/");
    Ok(format!("'{}'", text.replace('\'', r"'\''")))
}

/// Git never sees half a script.
fn write_script(hook: &Path, script: &str) -> io::Result<()> {
    fs::create_dir_all(hook.parent().unwrap_or(hook))?;
    let draft = hook.with_extension(format!("{}.tmp", std::process::id()));
    let mut options = fs::OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o777);
    let written = options
        .write(true)
        .create_new(true)
        .open(&draft)?
        .write_all(script.as_bytes());
    written
        .and_then(|()| fs::rename(&draft, hook))
        .inspect_err(|_| {
            let _ = fs::remove_file(&draft);
        })
}
