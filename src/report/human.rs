//! The report for a terminal: snippets, then the assumptions and a count by status.

use std::collections::BTreeMap;
use std::io::{self, Write};

use codespan_reporting::diagnostic::{self as snippet, Label};
use codespan_reporting::files::SimpleFiles;
use codespan_reporting::term::termcolor::{Color, ColorSpec, WriteColor};
use codespan_reporting::term::{self, Config};

use super::{Finding, Places, assumptions, distinct_findings, is_clean, unexplained};
use crate::diagnostic::{FileId, Span, Status};
use crate::driver::Report;

/// A longer line would bury the message, so only its place is given.
const MAX_SNIPPET_LINE: usize = 500;

const STATUSES: [Status; 6] = [
    Status::Verified,
    Status::RaceFree,
    Status::Failed,
    Status::Undecided,
    Status::Trusted,
    Status::Skipped,
];

pub fn write(report: &Report, places: &Places, out: &mut impl WriteColor) -> io::Result<()> {
    let mut snippets = Snippets {
        places,
        files: SimpleFiles::new(),
        ids: BTreeMap::new(),
    };
    let config = Config::default();
    for finding in distinct_findings(report) {
        let diagnostic = snippets.diagnostic(&finding);
        term::emit_to_write_style(out, &config, &snippets.files, &diagnostic)
            .map_err(io::Error::other)?;
    }
    for verdict in unexplained(report) {
        let (status, place) = (verdict.status.name(), places.brief(verdict.span));
        writeln!(
            out,
            "{}",
            printable(&format!("{status}: {} ({place})", verdict.name))
        )?;
    }
    write_assumptions(report, places, out)?;
    let color = if is_clean(report) {
        Color::Green
    } else {
        Color::Red
    };
    out.set_color(ColorSpec::new().set_bold(true).set_fg(Some(color)))?;
    write!(out, "{}", summary(report))?;
    out.reset()?;
    writeln!(out)?;
    if is_clean(report) && has_checked_nothing(report) {
        writeln!(
            out,
            "To begin, run `jverify check --all`, or give a file a contract comment (`//@ requires ...;`),"
        )?;
        writeln!(
            out,
            "`@GuardedBy`, `@ThreadSafe` or `@Immutable`: only such files are checked by default."
        )?;
    }
    Ok(())
}

/// Masks what would steer a terminal or reorder a line, and keeps every byte offset.
pub fn printable(text: &str) -> String {
    let mut masked = String::with_capacity(text.len());
    for c in text.chars() {
        let reorders = matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        if reorders || (c.is_control() && c != '\n' && c != '\t') {
            masked.extend(std::iter::repeat_n('?', c.len_utf8()));
        } else {
            masked.push(c);
        }
    }
    masked
}

/// The files that snippets have been taken from so far.
struct Snippets<'p> {
    places: &'p Places<'p>,
    files: SimpleFiles<String, String>,
    ids: BTreeMap<FileId, usize>,
}

impl Snippets<'_> {
    fn diagnostic(&mut self, finding: &Finding) -> snippet::Diagnostic<usize> {
        let found = finding.diagnostic;
        let severity = if found.is_error() {
            snippet::Severity::Error
        } else {
            snippet::Severity::Warning
        };
        let mut shown = snippet::Diagnostic::new(severity).with_code(found.code.name());
        shown.message = printable(&found.message);
        let member = finding
            .member
            .map(|member| format!("in {member}"))
            .unwrap_or_default();
        self.point(
            &mut shown,
            snippet::LabelStyle::Primary,
            found.span,
            &member,
        );
        for related in &found.related {
            self.point(
                &mut shown,
                snippet::LabelStyle::Secondary,
                related.span,
                &related.message,
            );
        }
        shown
            .notes
            .extend(found.notes.iter().map(|note| printable(note)));
        shown.notes.extend(
            found
                .help
                .iter()
                .map(|help| format!("help: {}", printable(help))),
        );
        shown
    }

    fn point(
        &mut self,
        shown: &mut snippet::Diagnostic<usize>,
        style: snippet::LabelStyle,
        span: Span,
        message: &str,
    ) {
        let places = self.places;
        if places.text(span.file).is_empty() || places.longest_line(span) > MAX_SNIPPET_LINE {
            let note = format!(
                "at {}:{} {message}",
                places.brief(span),
                places.start(span).column
            );
            return shown.notes.push(printable(note.trim_end()));
        }
        let add = || {
            self.files.add(
                printable(places.path(span.file)),
                printable(places.text(span.file)),
            )
        };
        let id = *self.ids.entry(span.file).or_insert_with(add);
        shown
            .labels
            .push(Label::new(style, id, places.range(span)).with_message(printable(message)));
    }
}

fn write_assumptions(report: &Report, places: &Places, out: &mut impl Write) -> io::Result<()> {
    let mut grouped = BTreeMap::new();
    for assumption in assumptions(report) {
        let key = (assumption.kind, &assumption.message);
        grouped.entry(key).or_insert((assumption.span, 0)).1 += 1;
    }
    if grouped.is_empty() {
        return Ok(());
    }
    writeln!(out, "Assumptions:")?;
    for ((kind, message), (first, count)) in grouped {
        let others = if count > 1 {
            format!(" and {} more", count - 1)
        } else {
            String::new()
        };
        let line = format!(
            "  {}: {message} ({}{others})",
            kind.name(),
            places.brief(first)
        );
        writeln!(out, "{}", printable(&line))?;
    }
    writeln!(out)
}

fn has_checked_nothing(report: &Report) -> bool {
    report
        .verdicts
        .iter()
        .all(|verdict| verdict.status == Status::Skipped)
}

/// Such as `5 members: 4 verified, 1 failed; 2 errors`.
pub fn summary(report: &Report) -> String {
    let counted = |status: &Status| {
        let count = report
            .verdicts
            .iter()
            .filter(|verdict| verdict.status == *status)
            .count();
        (count > 0).then(|| format!("{count} {}", status.name()))
    };
    let mut summary = plural(report.verdicts.len(), "member");
    if !report.verdicts.is_empty() {
        summary += &format!(
            ": {}",
            STATUSES
                .iter()
                .filter_map(counted)
                .collect::<Vec<_>>()
                .join(", ")
        );
    }
    let findings = distinct_findings(report);
    let errors = findings
        .iter()
        .filter(|finding| finding.diagnostic.is_error())
        .count();
    let counts = [
        (errors, "error"),
        (findings.len() - errors, "warning"),
        (assumptions(report).len(), "assumption"),
    ];
    for (count, noun) in counts.into_iter().filter(|&(count, _)| count > 0) {
        summary += &format!("; {}", plural(count, noun));
    }
    if has_checked_nothing(report) {
        format!("Nothing was checked. {summary}")
    } else {
        summary
    }
}

fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
