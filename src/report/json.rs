//! The JSON report. Keys may be added under the same version, but none removed or changed.

use serde::Serialize;

use super::{Finding, Places, assumptions, findings, severity_name};
use crate::diagnostic::Span;
use crate::driver::Report;

#[derive(Serialize)]
pub struct Document<'r> {
    version: u32,
    members: Vec<Member<'r>>,
    diagnostics: Vec<Diagnostic<'r>>,
    assumptions: Vec<Assumption<'r>>,
}

#[derive(Serialize)]
struct Member<'r> {
    name: &'r str,
    file: &'r str,
    line: usize,
    end_line: usize,
    status: &'static str,
}

#[derive(Serialize)]
struct Diagnostic<'r> {
    code: &'static str,
    severity: &'static str,
    member: Option<&'r str>,
    #[serde(flatten)]
    remark: Remark<'r>,
    related: Vec<Remark<'r>>,
    notes: &'r [String],
    help: Option<&'r str>,
}

#[derive(Serialize)]
struct Assumption<'r> {
    kind: &'static str,
    #[serde(flatten)]
    remark: Remark<'r>,
}

/// A message about a place.
#[derive(Serialize)]
struct Remark<'r> {
    message: &'r str,
    file: &'r str,
    line: usize,
    column: usize,
}

pub fn document<'r>(report: &'r Report, places: &'r Places) -> Document<'r> {
    let remark = |span: Span, message: &'r str| {
        let start = places.start(span);
        Remark {
            message,
            file: places.path(span.file),
            line: start.line,
            column: start.column,
        }
    };
    let members = report.verdicts.iter().map(|verdict| Member {
        name: &verdict.name,
        file: places.path(verdict.span.file),
        line: places.start(verdict.span).line,
        end_line: places.end(verdict.span).line,
        status: verdict.status.name(),
    });
    let mut found: Vec<Finding> = findings(report).collect();
    found.sort_by_key(|finding| finding.diagnostic.span);
    let diagnostics = found
        .into_iter()
        .map(|Finding { diagnostic, member }| Diagnostic {
            code: diagnostic.code.name(),
            severity: severity_name(diagnostic.severity),
            member,
            remark: remark(diagnostic.span, &diagnostic.message),
            related: diagnostic
                .related
                .iter()
                .map(|related| remark(related.span, &related.message))
                .collect(),
            notes: &diagnostic.notes,
            help: diagnostic.help.as_deref(),
        });
    let assumed = assumptions(report)
        .into_iter()
        .map(|assumption| Assumption {
            kind: assumption.kind.name(),
            remark: remark(assumption.span, &assumption.message),
        });
    Document {
        version: 1,
        members: members.collect(),
        diagnostics: diagnostics.collect(),
        assumptions: assumed.collect(),
    }
}
