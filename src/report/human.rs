//! The report for a terminal: snippets, then the assumptions and a count by status.

use std::collections::BTreeMap;
use std::io::{self, Write};

use codespan_reporting::diagnostic::{self as snippet, Label};
use codespan_reporting::files::SimpleFiles;
use codespan_reporting::term::termcolor::{Color, ColorSpec, WriteColor};
use codespan_reporting::term::{self, Config};

use super::{Finding, Places, Review, steers_terminal};
use crate::diagnostic::{FileId, Span, Status};
use crate::limit::Cutoff;

/// A longer line would bury the message, so only its place is given.
const MAX_SNIPPET_LINE: Cutoff = 500;

pub fn write(review: &Review, out: &mut impl WriteColor) -> io::Result<()> {
    let places = &review.places;
    let mut snippets = Snippets {
        places,
        files: SimpleFiles::new(),
        ids: BTreeMap::new(),
    };
    let config = Config::default();
    for finding in review.new_findings() {
        let diagnostic = snippets.diagnostic(finding);
        term::emit_to_write_style(out, &config, &snippets.files, &diagnostic)
            .map_err(io::Error::other)?;
    }
    for verdict in review.unexplained() {
        let (status, place) = (verdict.status.name(), places.brief(verdict.span));
        writeln!(
            out,
            "{}",
            printable(&format!("{status}: {} ({place})", verdict.name))
        )?;
    }
    write_assumptions(review, out)?;
    let color = if review.passes() {
        Color::Green
    } else {
        Color::Red
    };
    out.set_color(ColorSpec::new().set_bold(true).set_fg(Some(color)))?;
    write!(out, "{}", summary(review))?;
    out.reset()?;
    writeln!(out)?;
    if review.passes() && has_checked_nothing(review) && !review.members.is_empty() {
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
        if steers_terminal(c) && c != '\n' && c != '\t' {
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
                printable(places.path(span.file)).replace('\n', "?"),
                printable(places.text(span.file)),
            )
        };
        let id = *self.ids.entry(span.file).or_insert_with(add);
        shown
            .labels
            .push(Label::new(style, id, places.range(span)).with_message(printable(message)));
    }
}

fn write_assumptions(review: &Review, out: &mut impl Write) -> io::Result<()> {
    let lines = assumption_lines(review);
    if lines.is_empty() {
        return Ok(());
    }
    writeln!(out, "Assumptions:")?;
    for line in lines {
        writeln!(out, "  {}", printable(&line))?;
    }
    writeln!(out)
}

/// Each assumption once, with the first place that makes it.
pub fn assumption_lines(review: &Review) -> Vec<String> {
    let mut grouped = BTreeMap::new();
    for assumption in review.assumptions() {
        let key = (assumption.kind, &assumption.message);
        grouped.entry(key).or_insert((assumption.span, 0)).1 += 1;
    }
    let mut lines = Vec::new();
    for ((kind, message), (first, count)) in grouped {
        let others = if count > 1 {
            format!(" and {} more", count - 1)
        } else {
            String::new()
        };
        let (kind, place) = (kind.name(), review.places.brief(first));
        lines.push(format!("{kind}: {message} ({place}{others})"));
    }
    lines
}

fn has_checked_nothing(review: &Review) -> bool {
    (review.members.iter()).all(|member| member.verdict.status == Status::Skipped)
}

/// Such as `6 members: 4 verified, 1 failed, 1 baselined; 2 errors`.
pub fn summary(review: &Review) -> String {
    let mut counts = BTreeMap::new();
    for member in &review.members {
        let status = (!member.is_baselined).then_some(member.verdict.status);
        *counts.entry((member.is_baselined, status)).or_insert(0) += 1;
    }
    let mut summary = plural(review.members.len(), "member");
    let mut separator = ":";
    for ((_, status), count) in counts {
        let name = status.map_or("baselined", Status::name);
        summary += &format!("{separator} {count} {name}");
        separator = ",";
    }
    let findings = review.distinct_findings();
    let count = |is_error: bool, is_baselined: bool| {
        let kinds = findings
            .iter()
            .map(|finding| (finding.diagnostic.is_error(), finding.is_baselined));
        kinds
            .filter(|&kind| kind == (is_error, is_baselined))
            .count()
    };
    let counts = [
        (count(true, false), "error"),
        (count(true, true), "baselined error"),
        (count(false, false), "warning"),
        (review.assumptions().len(), "assumption"),
    ];
    for (count, noun) in counts.into_iter().filter(|&(count, _)| count > 0) {
        summary += &format!("; {}", plural(count, noun));
    }
    if has_checked_nothing(review) {
        format!("Nothing was checked. {summary}")
    } else {
        summary
    }
}

pub fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
