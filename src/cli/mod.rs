//! The commands and their exit statuses.

mod check;
mod completions;
mod explain;
mod hook;
mod infer;
mod init;
mod libraries;
mod lower;
mod progress;
mod run;

use std::error::Error;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::{report, syntax};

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
    Check(check::Arguments),
    /// Print the inferred contracts, or write them into the sources
    Infer(infer::Arguments),
    /// Write jverify.toml, and list the classes that use locks or threads
    Init(init::Arguments),
    /// Install or remove the git pre-commit hook
    Hook(hook::Arguments),
    /// Explain an error code, with a wrong and a mended example
    Explain(explain::Arguments),
    /// Print the completion script for a shell
    Completions(completions::Arguments),
    /// Print a file in the core language that the prover sees
    Lower(lower::Arguments),
    /// Run a program under many schedules, to show a race or another fault
    #[command(
        after_help = "Exit status: 0 if no schedule that was tried fails, 1 if one does, 2 if the program could not be run."
    )]
    Run(run::Arguments),
}

type Outcome = Result<ExitStatus, Box<dyn Error + Send + Sync>>;

/// Runs the command that the process's arguments name.
pub fn run() -> ExitStatus {
    let command = Cli::parse().command;
    // The main thread's stack is too small for the deepest trees.
    let worker = std::thread::Builder::new()
        .stack_size(syntax::STACK_SIZE)
        .spawn(|| match command {
            Command::Init(arguments) => init::run(arguments),
            Command::Hook(arguments) => hook::run(arguments),
            Command::Explain(arguments) => explain::run(arguments),
            Command::Completions(arguments) => completions::run(arguments),
            Command::Check(arguments) => check::run(arguments),
            Command::Infer(arguments) => infer::run(arguments),
            Command::Lower(arguments) => lower::run(arguments),
            Command::Run(arguments) => run::run(arguments),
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

/// Standard output is kept for the report.
fn note(text: &str) {
    let _ = writeln!(io::stderr(), "note: {}", report::printable(text));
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
