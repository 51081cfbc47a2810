//! `jverify init`.

use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::Args;

use super::{ExitStatus, Outcome, print};
use crate::project::{self, Overrides, SETTINGS_FILE, shown};
use crate::report::printable;
use crate::survey::{self, ConcurrentClass};

const SETTINGS: &str = r#"# Settings for jverify. Paths are relative to this file.

# "all" checks every file. "annotated" checks only those with a contract comment,
# @GuardedBy, @ThreadSafe or @Immutable.
scope = "all"

# Files and folders not to read:
# exclude = ["generated", "legacy/**"]
"#;

const NEXT_STEPS: &str = "
Next:
  jverify check                     verify the project
  jverify explain CODE              learn what an error means
  jverify check --update-baseline   accept today's errors, so that only new ones fail
  jverify hook install              verify before each commit
";

#[derive(Args)]
pub struct Arguments {
    /// The project's folder
    #[arg(value_name = "PATH", default_value = ".")]
    path: PathBuf,
}

pub fn run(arguments: Arguments) -> Outcome {
    let project = project::load(&[arguments.path], Overrides::default())?;
    let path = shown(&project.root.join(SETTINGS_FILE));
    let mut text = match write_new(&path) {
        Ok(()) => format!("Wrote {}.\n\n", path.display()),
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {
            format!("{} exists, and is left as it is.\n\n", path.display())
        }
        Err(error) => return Err(format!("cannot write {}: {error}", path.display()).into()),
    };
    text += &table(&survey::concurrent_classes(project));
    text += NEXT_STEPS;
    print(printable(&text).as_bytes())?;
    Ok(ExitStatus::Success)
}

fn write_new(path: &Path) -> io::Result<()> {
    File::create_new(path)?.write_all(SETTINGS.as_bytes())
}

fn table(classes: &[ConcurrentClass]) -> String {
    let mut text = match classes.len() {
        0 => "No class uses locks or threads.\n".to_owned(),
        1 => "1 class uses locks or threads:\n".to_owned(),
        count => format!("{count} classes use locks or threads:\n"),
    };
    let widths = classes.iter().map(|class| class.name.chars().count());
    let width = widths.max().unwrap_or(0).min(60);
    for ConcurrentClass { name, uses } in classes {
        let uses: Vec<&str> = uses.iter().map(|tool| tool.name()).collect();
        text += &format!("  {name:width$}  {}\n", uses.join(", "));
    }
    text
}
