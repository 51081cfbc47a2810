//! Workflow commands, which GitHub Actions shows as annotations on the lines of a change.

use std::io::{self, Write};

use super::human::{printable, summary};
use super::{Places, distinct_findings, full_text, severity_name};
use crate::driver::Report;

pub fn write(report: &Report, places: &Places, out: &mut impl Write) -> io::Result<()> {
    for finding in distinct_findings(report) {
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
    writeln!(out, "{}", summary(report))
}

fn data(text: &str) -> String {
    printable(text).replace('%', "%25").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
