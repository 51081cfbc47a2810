//! Maven's order of versions, and ranges such as `[1.2,2)`.

use std::cmp::Ordering;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    /// One of `QUALIFIERS`, by its place.
    Qualifier(usize),
    Word(String),
    Number(u64),
}

/// From the earliest to the latest.
const QUALIFIERS: [&[&str]; 7] = [
    &["alpha", "a"],
    &["beta", "b"],
    &["milestone", "m"],
    &["rc", "cr"],
    &["snapshot"],
    &["ga", "final", "release"],
    &["sp"],
];
const RELEASE: Part = Part::Qualifier(5);

fn parts(version: &str) -> Vec<Part> {
    let version = version.to_lowercase();
    let pieces = version.split(['.', '-', '_']).flat_map(|piece| {
        (piece.as_bytes()).chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit())
    });
    let mut parts = Vec::new();
    for piece in pieces.map(String::from_utf8_lossy) {
        if let Ok(number) = piece.parse() {
            parts.push(Part::Number(number));
            continue;
        }
        // `1.0-rc` is `1-rc`.
        while parts.last() == Some(&Part::Number(0)) {
            parts.pop();
        }
        let place = QUALIFIERS.iter().position(|names| names.contains(&&*piece));
        parts.push(place.map_or_else(|| Part::Word(piece.into()), Part::Qualifier));
    }
    parts
}

pub fn compare(left: &str, right: &str) -> Ordering {
    let (left, right) = (parts(left), parts(right));
    let to_nothing = |part: &Part| match part {
        Part::Number(number) => number.cmp(&0),
        other => other.cmp(&RELEASE),
    };
    let mut orders = (0..left.len().max(right.len())).map(|i| match (left.get(i), right.get(i)) {
        (Some(left), Some(right)) => left.cmp(right),
        (Some(left), None) => to_nothing(left),
        (None, _) => to_nothing(&right[i]).reverse(),
    });
    orders.find(|it| it.is_ne()).unwrap_or(Ordering::Equal)
}

/// A union of intervals.
pub struct Range<'t>(&'t str);

impl<'t> Range<'t> {
    pub fn parse(text: &'t str) -> Option<Self> {
        match text {
            "LATEST" | "RELEASE" => Some(Range("(,)")),
            _ => text.starts_with(['[', '(']).then_some(Range(text)),
        }
    }

    pub fn contains(&self, version: &str) -> bool {
        let is_below = |low: &str, high: &str, is_closed: bool| {
            let order = compare(low, high);
            low.is_empty() || high.is_empty() || order.is_lt() || (is_closed && order.is_eq())
        };
        self.0.split_inclusive([']', ')']).any(|interval| {
            let interval = interval.trim_start_matches([',', ' ']);
            let bounds = interval.trim_matches(['[', '(', ']', ')']);
            let (low, high) = bounds.split_once(',').unwrap_or((bounds, bounds));
            !bounds.is_empty()
                && is_below(low.trim(), version, interval.starts_with('['))
                && is_below(version, high.trim(), interval.ends_with(']'))
        })
    }

    pub fn highest(&self, versions: impl Iterator<Item = String>) -> Option<String> {
        let within = versions.filter(|version| self.contains(version));
        within.max_by(|a, b| compare(a, b).then(a.cmp(b)))
    }
}
