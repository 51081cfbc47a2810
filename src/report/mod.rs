//! Writes a [`Report`] for people and for tools.

mod github;
mod human;
mod interleaving;
mod json;
mod places;
mod sarif;

use std::collections::{BTreeMap, BTreeSet};
use std::io;

use codespan_reporting::term::termcolor::WriteColor;

use crate::diagnostic::{Assumption, Code, Diagnostic, Severity, Status, Verdict};
use crate::driver::Report;
pub use human::printable;
pub use interleaving::account;
use places::Places;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// Source snippets and a summary
    #[default]
    Human,
    /// One object with every member, diagnostic and assumption
    Json,
    /// SARIF 2.1.0, for code scanning
    Sarif,
    /// Annotations for GitHub Actions
    Github,
}

pub fn write(report: &Report, format: Format, out: &mut impl WriteColor) -> io::Result<()> {
    let places = Places::new(&report.files);
    match format {
        Format::Human => human::write(report, &places, out),
        Format::Json => write_json(&json::document(report, &places), out),
        Format::Sarif => write_json(&sarif::document(report, &places), out),
        Format::Github => github::write(report, &places, out),
    }
}

fn write_json(document: &impl serde::Serialize, out: &mut impl io::Write) -> io::Result<()> {
    serde_json::to_writer(&mut *out, document)?;
    writeln!(out)
}

/// Whether there is no error, and no member failed or is undecided.
pub fn is_clean(report: &Report) -> bool {
    let is_open = |verdict: &Verdict| matches!(verdict.status, Status::Failed | Status::Undecided);
    !report.verdicts.iter().any(is_open)
        && !findings(report).any(|finding| finding.diagnostic.is_error())
}

struct Finding<'r> {
    diagnostic: &'r Diagnostic,
    member: Option<&'r str>,
}

fn findings(report: &Report) -> impl Iterator<Item = Finding<'_>> {
    let outside = report.diagnostics.iter().map(|diagnostic| Finding {
        diagnostic,
        member: None,
    });
    outside.chain(report.verdicts.iter().flat_map(|verdict| {
        let member = Some(verdict.name.as_str());
        verdict
            .diagnostics
            .iter()
            .map(move |diagnostic| Finding { diagnostic, member })
    }))
}

/// In the order of the sources, and once each though several members share one.
fn distinct_findings(report: &Report) -> Vec<Finding<'_>> {
    let mut distinct = BTreeMap::new();
    for finding in findings(report) {
        let Diagnostic {
            span,
            code,
            message,
            ..
        } = finding.diagnostic;
        distinct.entry((span, code, message)).or_insert(finding);
    }
    distinct.into_values().collect()
}

fn assumptions(report: &Report) -> BTreeSet<&Assumption> {
    let of_members = report
        .verdicts
        .iter()
        .flat_map(|verdict| &verdict.assumptions);
    report.assumptions.iter().chain(of_members).collect()
}

/// Members that fail the run with no error to show for it, because of an error in something they use.
fn unexplained(report: &Report) -> impl Iterator<Item = &Verdict> {
    report.verdicts.iter().filter(|verdict| {
        matches!(verdict.status, Status::Failed | Status::Undecided)
            && !verdict.diagnostics.iter().any(Diagnostic::is_error)
    })
}

fn severity_name(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
    }
}

/// The message with its notes and help, for formats that have one field for all three.
fn full_text(diagnostic: &Diagnostic) -> String {
    let help = diagnostic.help.iter().map(|help| format!("help: {help}"));
    let lines = [diagnostic.message.clone()]
        .into_iter()
        .chain(diagnostic.notes.iter().cloned());
    lines.chain(help).collect::<Vec<_>>().join("\n")
}

fn description(code: Code) -> &'static str {
    match code {
        Code::Syntax => "Java or a contract cannot be read",
        Code::Type => "A contract does not resolve or type-check, or code is not pure",
        Code::Permission => "An access lacks a permission, and may be a data race",
        Code::Null => "A reference may be null",
        Code::Bounds => "An index or an array size may be out of range",
        Code::Cast => "A cast or an array store may fail",
        Code::Arithmetic => "A division by zero or an overflow may happen",
        Code::Assertion => "An assertion may not hold",
        Code::Precondition => "A call may not meet its precondition",
        Code::Postcondition => "A postcondition may not hold",
        Code::Exception => "An undeclared exception may be thrown",
        Code::LoopInvariant => "A loop invariant may not hold",
        Code::Monitor => "A lock is used wrongly",
        Code::MonitorInvariant => "A lock's invariant may not hold",
        Code::Thread => "A thread may be started twice",
        Code::Escape => "An unfinished object or guarded state escapes",
        Code::Override => "A subclass does not keep an inherited contract",
        Code::Axiom => "An axiom may not hold, or a group may not split",
        Code::TypeArgument => "A value may have other value arguments than its type says",
        Code::Termination => "Pure or ghost code may not terminate",
        Code::Vacuous => "Nothing can satisfy a precondition",
        Code::Hint => "A fold, unfold, package or apply cannot be done",
        Code::Unsupported => "Something is not supported",
        Code::Timeout => "The solver's budget ran out",
    }
}
