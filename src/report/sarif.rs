//! SARIF 2.1.0. Assumptions are notifications, since they are no faults of the code.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::{Finding, Places, Review, full_text, severity_name};
use crate::diagnostic::{Code, Span};
use crate::explain::explanation;

pub fn document(review: &Review) -> Value {
    let (places, findings) = (&review.places, review.distinct_findings());
    let codes: BTreeSet<_> = findings
        .iter()
        .map(|finding| finding.diagnostic.code)
        .collect();
    let rules = codes.into_iter().map(rule);
    let notifications = review.assumptions().into_iter().map(|assumption| {
        json!({
            "level": "note",
            "message": message(&format!("{}: {}", assumption.kind.name(), assumption.message)),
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
            "results": Value::from_iter(findings.iter().map(|finding| result(finding, review))),
        }],
    })
}

fn rule(code: Code) -> Value {
    let about = explanation(code);
    let help = format!(
        "{}\n\n`jverify explain {}` shows an example.",
        about.advice,
        code.name()
    );
    json!({"id": code.name(), "shortDescription": message(about.title), "help": message(&help)})
}

/// A single brace would start a placeholder (SARIF 3.11.5).
fn message(text: &str) -> Value {
    json!({"text": text.replace('{', "{{").replace('}', "}}")})
}

fn result(finding: &Finding, review: &Review) -> Value {
    let (diagnostic, places) = (finding.diagnostic, &review.places);
    let mut primary = location(diagnostic.span, places);
    if let Some(member) = finding.member {
        primary["logicalLocations"] = json!([{"fullyQualifiedName": member, "kind": "member"}]);
    }
    let related = diagnostic.related.iter().enumerate().map(|(id, related)| {
        let mut place = location(related.span, places);
        place["id"] = json!(id);
        place["message"] = message(&related.message);
        place
    });
    let mut result = json!({
        "ruleId": diagnostic.code.name(),
        "level": severity_name(diagnostic.severity),
        "message": message(&full_text(diagnostic)),
        "locations": [primary],
        "relatedLocations": Value::from_iter(related),
        "partialFingerprints": {"jverify/v1": finding.key.fingerprint(finding.earlier)},
    });
    // Every result has this key, or none (SARIF 3.27.23).
    if review.has_baseline {
        let known = finding.is_baselined.then(|| json!({"kind": "external"}));
        result["suppressions"] = Value::from_iter(known);
    }
    result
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
