//! `jverify check`.

use std::path::PathBuf;

use clap::Args;
use codespan_reporting::term::termcolor::Buffer;

use super::progress::Progress;
use super::{ExitStatus, Outcome, print, wants_color};
use crate::driver;
use crate::project::{self, Integers, Overrides, Scope};
use crate::report::{self, Format};

#[derive(Args)]
pub struct Arguments {
    /// Projects, folders or Java files
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    /// Also check files with no contract, @GuardedBy, @ThreadSafe or @Immutable
    #[arg(long)]
    all: bool,
    /// How Java code's integers behave [default: as jverify.toml says, or java]
    #[arg(long, value_name = "MODE")]
    integers: Option<Integers>,
    /// Number of threads [default: one for each core]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// Prove every member afresh, as every run does at present
    #[arg(long)]
    no_cache: bool,
    /// How to print the report
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(arguments: Arguments) -> Outcome {
    let overrides = Overrides {
        integers: arguments.integers,
        scope: arguments.all.then_some(Scope::All),
    };
    let project = project::load(&arguments.paths, overrides)?;
    let progress = Progress::new();
    let report = driver::check(project, arguments.jobs.map(usize::from), &|done, total| {
        progress.show(done, total)
    })?;
    drop(progress);
    let mut buffer = if wants_color() {
        Buffer::ansi()
    } else {
        Buffer::no_color()
    };
    report::write(&report, arguments.format, &mut buffer)?;
    print(buffer.as_slice())?;
    Ok(if report::is_clean(&report) {
        ExitStatus::Success
    } else {
        ExitStatus::NotProved
    })
}
