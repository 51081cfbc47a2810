//! The JSON report. Keys may be added under the same version, but none removed or changed.

use serde::Serialize;

use super::{Review, severity_name};
use crate::diagnostic::Span;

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
    baselined: bool,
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
    baselined: bool,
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

pub fn document<'r>(review: &'r Review) -> Document<'r> {
    let places = &review.places;
    let remark = |span: Span, message: &'r str| {
        let start = places.start(span);
        Remark {
            message,
            file: places.path(span.file),
            line: start.line,
            column: start.column,
        }
    };
    let members = review.members.iter().map(|member| Member {
        name: &member.verdict.name,
        file: places.path(member.verdict.span.file),
        line: places.start(member.verdict.span).line,
        end_line: places.end(member.verdict.span).line,
        status: member.verdict.status.name(),
        baselined: member.is_baselined,
    });
    let diagnostics = review.findings.iter().map(|finding| {
        let diagnostic = finding.diagnostic;
        Diagnostic {
            code: diagnostic.code.name(),
            severity: severity_name(diagnostic.severity),
            member: finding.member,
            remark: remark(diagnostic.span, &diagnostic.message),
            related: diagnostic
                .related
                .iter()
                .map(|related| remark(related.span, &related.message))
                .collect(),
            notes: &diagnostic.notes,
            help: diagnostic.help.as_deref(),
            baselined: finding.is_baselined,
        }
    });
    let assumed = review
        .assumptions()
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
