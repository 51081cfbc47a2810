//! The names and shapes of a field's accessors, under `@Accessors` and `lombok.config`.

use super::annotations::Arguments;
use super::target::{Target, Variable};
use crate::project::LombokConfig;

pub struct Naming<'a> {
    config: &'a LombokConfig,
    /// The field's name without its prefix. `None` if it has none of those asked for, and so gets
    /// no accessors.
    pub base: Option<String>,
    /// Whether the rules for `is` apply.
    is_boolean: bool,
    is_fluent: bool,
    pub is_chained: bool,
    pub is_final: bool,
}

impl<'a> Naming<'a> {
    pub fn of(target: &Target<'a>, field: &Variable) -> Naming<'a> {
        let config = target.config;
        // For each argument, the nearest annotation that has it counts.
        let nearest =
            || (field.annotation("Accessors").into_iter()).chain(target.accessors.iter().rev());
        let written = |name: &str| nearest().find_map(|it| it.flag(name));
        let flag =
            |name| written(name).unwrap_or(config.is_on(&format!("lombok.accessors.{name}")));
        let configured = config.list("lombok.accessors.prefix").iter();
        let prefixes = (nearest().find_map(|it| it.list("prefix")))
            .unwrap_or_else(|| configured.map(String::as_str).collect());
        Naming {
            config,
            base: match prefixes[..] {
                [] => Some(field.name.clone()),
                _ => prefixes.iter().find_map(|it| without(it, &field.name)),
            },
            is_boolean: field.is_boolean() && !config.is_on("lombok.getter.noIsPrefix"),
            is_fluent: flag("fluent"),
            is_chained: flag("chain") || (flag("fluent") && written("chain").is_none()),
            is_final: flag("makeFinal"),
        }
    }

    /// The name to generate, and then the others under which the user may have written it.
    pub fn getters(&self) -> Vec<String> {
        match self.is_boolean {
            true => self.names(&["is", "get"], self.is_fluent),
            false => self.names(&["get"], self.is_fluent),
        }
    }

    pub fn setters(&self) -> Vec<String> {
        self.names(&["set"], self.is_fluent)
    }

    pub fn withers(&self) -> Vec<String> {
        self.names(&["with"], false)
    }

    fn names(&self, verbs: &[&str], is_fluent: bool) -> Vec<String> {
        let Some(base) = self.base.as_deref() else {
            return Vec::new();
        };
        let is_word = |rest: &&str| rest.starts_with(|it: char| !it.is_lowercase());
        let short = base
            .strip_prefix("is")
            .filter(is_word)
            .filter(|_| self.is_boolean);
        if is_fluent {
            return [base.into()]
                .into_iter()
                .chain(short.map(decapitalised))
                .collect();
        }
        let with_verbs = |stem| {
            verbs
                .iter()
                .map(move |verb| prefixed(verb, stem, self.config))
        };
        short
            .into_iter()
            .chain([base])
            .flat_map(with_verbs)
            .collect()
    }
}

/// A prefix that ends in a letter must end a word: `m` fits `mSize`, and not `mode`.
fn without(prefix: &str, name: &str) -> Option<String> {
    let rest = name.strip_prefix(prefix).filter(|rest| !rest.is_empty())?;
    match prefix.chars().last() {
        None => Some(name.into()),
        Some(last) if last.is_alphabetic() && rest.starts_with(char::is_lowercase) => None,
        Some(_) => Some(decapitalised(rest)),
    }
}

/// `get` and `size` give `getSize`.
pub fn prefixed(verb: &str, name: &str, config: &LombokConfig) -> String {
    let keeps_case = config.is("lombok.accessors.capitalization", "beanspec")
        && name.chars().nth(1).is_some_and(char::is_uppercase);
    match verb.is_empty() || keeps_case {
        true => format!("{verb}{name}"),
        false => format!("{verb}{}", capitalised(name)),
    }
}

pub fn capitalised(name: &str) -> String {
    let mut letters = name.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    first.chain(letters).collect()
}

fn decapitalised(name: &str) -> String {
    let mut letters = name.chars();
    let first = letters.next().into_iter().flat_map(char::to_lowercase);
    first.chain(letters).collect()
}
