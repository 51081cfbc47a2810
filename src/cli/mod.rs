//! The commands and their exit statuses.

mod progress;

use std::error::Error;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};
use codespan_reporting::term::termcolor::Buffer;

use crate::project::{self, Integers, Overrides, Scope};
use crate::report::{self, Format};
use crate::{driver, syntax};
use progress::Progress;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExitStatus {
    /// No member in scope failed or is undecided, and there is no error.
    Success = 0,
    /// The run was made, and something in it is not proved.
    NotProved = 1,
    /// The run could not be made: bad flags or settings, a missing path, no Java file.
    NotRun = 2,
}

impl From<ExitStatus> for ExitCode {
    fn from(status: ExitStatus) -> Self {
        ExitCode::from(status as u8)
    }
}

#[derive(Parser)]
#[command(version, about)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Verify Maven or Gradle projects, folders or files
    #[command(
        after_help = "Exit status: 0 if all in scope is proved, 1 if not, 2 if the run could not be made."
    )]
    Check(Check),
    /// Print a file in the core language that the prover sees
    Lower(Lower),
}

#[derive(Args)]
struct Check {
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

#[derive(Args)]
struct Lower {
    /// A Java file
    file: PathBuf,
    /// Print only this member
    #[arg(long, value_name = "NAME")]
    member: Option<String>,
}

type Outcome = Result<ExitStatus, Box<dyn Error + Send + Sync>>;

/// Runs the command that the process's arguments name.
pub fn run() -> ExitStatus {
    let command = Cli::parse().command;
    // The main thread's stack is too small for the deepest trees.
    let worker = std::thread::Builder::new()
        .stack_size(syntax::STACK_SIZE)
        .spawn(|| match command {
            Command::Check(arguments) => check(arguments),
            Command::Lower(arguments) => lower(arguments),
        });
    let outcome = match worker {
        Ok(worker) => worker
            .join()
            .unwrap_or_else(|_| Err("jverify has a bug; please report the message above".into())),
        Err(error) => Err(format!("cannot start a thread: {error}").into()),
    };
    outcome.unwrap_or_else(|error| {
        // With standard error closed, the status is all that can be said.
        let _ = writeln!(
            io::stderr(),
            "error: {}",
            report::printable(&error.to_string())
        );
        ExitStatus::NotRun
    })
}

fn check(arguments: Check) -> Outcome {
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

fn lower(arguments: Lower) -> Outcome {
    let overrides = Overrides {
        scope: Some(Scope::All),
        ..Overrides::default()
    };
    let project = project::load(&[arguments.file], overrides)?;
    let text = driver::lower(project, arguments.member.as_deref())?;
    print(report::printable(&text).as_bytes())?;
    Ok(ExitStatus::Success)
}

fn wants_color() -> bool {
    let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let is_dumb = std::env::var_os("TERM").is_some_and(|term| term == "dumb");
    io::stdout().is_terminal() && !is_refused && !is_dumb
}

/// A reader that stops early, as `head` does, changes nothing about the verdict.
fn print(bytes: &[u8]) -> Result<(), String> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write the output: {error}"))
        }
        _ => Ok(()),
    }
}
