//! Replaces the `${name}`s in a POM's values.

use std::env;

use crate::limit::Limit;

/// Properties may form a cycle, or double in length at each step. Past these bounds the text stays
/// as it is written, and so names nothing that is installed.
const MAX_STEPS: Limit = Limit::new(64);
const MAX_LENGTH: Limit = Limit::new(4096);

/// Stops at the first name that is not known.
pub fn substitute(written: &str, lookup: &dyn Fn(&str) -> Option<String>) -> String {
    let mut text = written.to_owned();
    for step in 1.. {
        let Some((before, rest)) = text.split_once("${") else {
            break;
        };
        let Some((name, after)) = rest.split_once('}') else {
            break;
        };
        let variable = || env::var(name.strip_prefix("env.")?).ok();
        let Some(value) = lookup(name).or_else(variable) else {
            break;
        };
        text = [before, &value, after].concat();
        if MAX_STEPS
            .check(step)
            .and(MAX_LENGTH.check(text.len()))
            .is_err()
        {
            return written.to_owned();
        }
    }
    text
}
