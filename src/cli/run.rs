//! `jverify run`.

use std::path::PathBuf;

use clap::Args;

use super::libraries::{LibraryFlags, note_lacks};
use super::{ExitStatus, Outcome, print};
use crate::interpret::{Limits, Schedule};
use crate::{driver, project, report};

#[derive(Args)]
pub struct Arguments {
    /// Projects, folders or Java files
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    /// The class whose `main` to run, if there are several
    #[arg(long, value_name = "CLASS")]
    main: Option<String>,
    /// Run every schedule with up to this many preemptions
    #[arg(long, value_name = "N", default_value_t = 2)]
    preemptions: u8,
    /// Run at most this many schedules in order, and then as many at random
    #[arg(long, value_name = "N", default_value_t = 2_000, value_parser = clap::value_parser!(u32).range(1..))]
    schedules: u32,
    /// Cut a schedule short after this many steps
    #[arg(long, value_name = "N", default_value_t = 5_000_000, value_parser = clap::value_parser!(u64).range(1..))]
    steps: u64,
    /// Chooses the random schedules
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Run only this schedule, and show all its steps
    #[arg(long, value_name = "SCHEDULE", conflicts_with_all = ["preemptions", "schedules", "seed"])]
    replay: Option<Schedule>,
    #[command(flatten)]
    libraries: LibraryFlags,
}

pub fn run(arguments: Arguments) -> Outcome {
    let project = project::load(&arguments.paths, arguments.libraries.overrides())?;
    note_lacks(&project);
    let limits = Limits {
        preemptions: arguments.preemptions.into(),
        schedules: arguments.schedules as usize,
        steps: arguments.steps,
        seed: arguments.seed,
    };
    let (main, replayed) = (arguments.main.as_deref(), arguments.replay.as_ref());
    let account = report::account(&driver::run(project, main, limits, replayed)?)?;
    print(report::printable(&account.text).as_bytes())?;
    Ok(match account.has_fault {
        true => ExitStatus::NotProved,
        false => ExitStatus::Success,
    })
}
