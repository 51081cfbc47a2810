//! `jverify lower`.

use std::path::PathBuf;

use clap::Args;

use super::libraries::{LibraryFlags, note_lacks};
use super::{ExitStatus, Outcome, print};
use crate::project::{self, Overrides, Scope};
use crate::{driver, report};

#[derive(Args)]
pub struct Arguments {
    /// A Java file
    file: PathBuf,
    /// Print only this member
    #[arg(long, value_name = "NAME")]
    member: Option<String>,
    #[command(flatten)]
    libraries: LibraryFlags,
}

pub fn run(arguments: Arguments) -> Outcome {
    let overrides = Overrides {
        scope: Some(Scope::All),
        ..arguments.libraries.overrides()
    };
    let project = project::load(&[arguments.file], overrides)?;
    note_lacks(&project);
    let text = driver::lower(project, arguments.member.as_deref())?;
    print(report::printable(&text).as_bytes())?;
    Ok(ExitStatus::Success)
}
