//! Writes a run's report for people and for tools.

mod baseline;
mod github;
mod human;
mod interleaving;
mod json;
mod maven;
mod places;
mod review;
mod sarif;

use std::io;

use codespan_reporting::term::termcolor::WriteColor;

use crate::diagnostic::{Diagnostic, Severity};
pub use baseline::Baseline;
pub use human::{plural, printable};
pub use interleaving::account;
use places::Places;
use review::Finding;
pub use review::Review;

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
    /// Lines like those of Maven's compiler, for IDEs to link
    Maven,
}

pub fn write(review: &Review, format: Format, out: &mut impl WriteColor) -> io::Result<()> {
    match format {
        Format::Human => human::write(review, out),
        Format::Json => writeln!(out, "{}", json_text(&json::document(review))?),
        Format::Sarif => writeln!(out, "{}", json_text(&sarif::document(review))?),
        Format::Github => github::write(review, out),
        Format::Maven => maven::write(review, out),
    }
}

/// JSON itself escapes only the first 32 control characters.
fn json_text(document: &impl serde::Serialize) -> io::Result<String> {
    let text = serde_json::to_string(document)?;
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        if steers_terminal(c) {
            escaped += &format!("\\u{:04x}", u32::from(c));
        } else {
            escaped.push(c);
        }
    }
    Ok(escaped)
}

/// Whether it is a control character, or reorders a line.
fn steers_terminal(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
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
