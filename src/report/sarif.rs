//! SARIF 2.1.0. Assumptions are notifications, since they are no faults of the code.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::{
    Finding, Places, assumptions, description, distinct_findings, full_text, severity_name,
};
use crate::diagnostic::Span;
use crate::driver::Report;

pub fn document(report: &Report, places: &Places) -> Value {
    let findings = distinct_findings(report);
    let codes: BTreeSet<_> = findings
        .iter()
        .map(|finding| finding.diagnostic.code)
        .collect();
    let rules = codes
        .into_iter()
        .map(|code| json!({"id": code.name(), "shortDescription": {"text": description(code)}}));
    let notifications = assumptions(report).into_iter().map(|assumption| {
        json!({
            "level": "note",
            "message": {"text": format!("{}: {}", assumption.kind.name(), assumption.message)},
            "locations": [location(assumption.span, places)],
        })
    });
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {
                "name": env!("CARGO_PKG_NAME"),
                "version": env!("CARGO_PKG_VERSION"),
                "rules": Value::from_iter(rules),
            }},
            "columnKind": "unicodeCodePoints",
            "invocations": [{
                "executionSuccessful": true,
                "toolExecutionNotifications": Value::from_iter(notifications),
            }],
            "results": Value::from_iter(findings.iter().map(|finding| result(finding, places))),
        }],
    })
}

fn result(finding: &Finding, places: &Places) -> Value {
    let diagnostic = finding.diagnostic;
    let mut primary = location(diagnostic.span, places);
    if let Some(member) = finding.member {
        primary["logicalLocations"] = json!([{"fullyQualifiedName": member, "kind": "member"}]);
    }
    let related = diagnostic.related.iter().enumerate().map(|(id, related)| {
        let mut place = location(related.span, places);
        place["id"] = json!(id);
        place["message"] = json!({"text": related.message});
        place
    });
    json!({
        "ruleId": diagnostic.code.name(),
        "level": severity_name(diagnostic.severity),
        "message": {"text": full_text(diagnostic)},
        "locations": [primary],
        "relatedLocations": Value::from_iter(related),
    })
}

fn location(span: Span, places: &Places) -> Value {
    let (start, end) = (places.start(span), places.end(span));
    json!({"physicalLocation": {
        "artifactLocation": {"uri": uri(places.path(span.file))},
        "region": {"startLine": start.line, "startColumn": start.column, "endLine": end.line, "endColumn": end.column},
    }})
}

fn uri(path: &str) -> String {
    let mut uri = String::from(if path.starts_with('/') { "file://" } else { "" });
    for byte in path.bytes() {
        if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
            uri.push(byte.into());
        } else {
            uri += &format!("%{byte:02X}");
        }
    }
    uri
}
