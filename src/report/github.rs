//! Workflow commands, which GitHub Actions shows as annotations on the lines of a change.

use std::io::{self, Write};

use super::human::{printable, summary};
use super::{Review, full_text, severity_name};

pub fn write(review: &Review, out: &mut impl Write) -> io::Result<()> {
    let places = &review.places;
    for finding in review.new_findings() {
        let diagnostic = finding.diagnostic;
        let (start, end) = (places.start(diagnostic.span), places.end(diagnostic.span));
        let file = property(places.path(diagnostic.span.file));
        write!(
            out,
            "::{} file={file},line={},endLine={}",
            severity_name(diagnostic.severity),
            start.line,
            end.line
        )?;
        // GitHub refuses columns on a range of several lines.
        if start.line == end.line {
            write!(out, ",col={},endColumn={}", start.column, end.column)?;
        }
        let mut text = full_text(diagnostic);
        for related in &diagnostic.related {
            text += &format!("\n{}: {}", places.brief(related.span), related.message);
        }
        writeln!(
            out,
            ",title=jverify {}::{}",
            diagnostic.code.name(),
            data(&text)
        )?;
    }
    for verdict in review.unexplained() {
        writeln!(
            out,
            "::error file={},line={},title=jverify {}::{}",
            property(places.path(verdict.span.file)),
            places.start(verdict.span).line,
            verdict.status.name(),
            data(&format!("{} is not proved", verdict.name))
        )?;
    }
    writeln!(out, "{}", summary(review))
}

fn data(text: &str) -> String {
    printable(text).replace('%', "%25").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
