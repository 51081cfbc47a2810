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
    /// Prove every member afresh, and neither read nor write the cache
    #[arg(long)]
    no_cache: bool,
    /// Prove only the I-th of N parts, so that N machines can share a run
    #[arg(long, value_name = "I/N", value_parser = shard)]
    shard: Option<(u32, u32)>,
    /// Print where the time went, on standard error
    #[arg(long)]
    stats: bool,
    /// How to print the report
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

fn shard(text: &str) -> Result<(u32, u32), &'static str> {
    text.split_once('/')
        .and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()))
        .filter(|(index, count)| (1..=*count).contains(index))
        .ok_or("expected I/N with I from 1 to N, such as 2/4")
}

pub fn run(arguments: Arguments) -> Outcome {
    let overrides = Overrides {
        integers: arguments.integers,
        scope: arguments.all.then_some(Scope::All),
    };
    let project = project::load(&arguments.paths, overrides)?;
    let progress = Progress::new();
    let run = driver::Run {
        jobs: arguments.jobs.map(usize::from),
        uses_cache: !arguments.no_cache,
        shard: arguments.shard,
        wants_stats: arguments.stats,
    };
    let report = driver::check(project, &run, &|done, total| progress.show(done, total))?;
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
