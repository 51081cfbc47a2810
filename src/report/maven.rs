//! Lines in the shape of Maven's compiler errors, which IDEs link to the source.

use std::io::{self, Write};

use super::human::{assumption_lines, printable, summary};
use super::{Places, Review, full_text};
use crate::diagnostic::Span;

pub fn write(review: &Review, out: &mut impl Write) -> io::Result<()> {
    let places = &review.places;
    let mut log =
        |level: &str, line: &str| writeln!(out, "[{level}] {}", printable(line).replace('\n', "?"));
    for finding in review.new_findings() {
        let found = finding.diagnostic;
        let level = if found.is_error() { "ERROR" } else { "WARNING" };
        let mut start = format!("{} [{}] ", place(places, found.span), found.code.name());
        for line in full_text(found).lines() {
            log(level, &(start + line))?;
            start = "  ".to_owned();
        }
        for related in &found.related {
            let place = place(places, related.span);
            log(level, &format!("  {place} {}", related.message))?;
        }
    }
    for verdict in review.unexplained() {
        let (place, status) = (place(places, verdict.span), verdict.status.name());
        log("ERROR", &format!("{place} {status}: {}", verdict.name))?;
    }
    for line in assumption_lines(review) {
        log("INFO", &format!("assumed {line}"))?;
    }
    log("INFO", &summary(review))
}

fn place(places: &Places, span: Span) -> String {
    let (path, start) = (places.absolute_path(span.file), places.start(span));
    format!("{}:[{},{}]", path.display(), start.line, start.column)
}
