//! `@Singular`: a builder gathers a collection one element at a time, and builds a frozen copy.

use super::annotations::Arguments;
use super::naming::capitalised;
use super::refusal::{Expanded, refuse};
use super::target::{Target, Variable};
use super::template;
use crate::syntax::ast::{Annotation, Type, TypeKind, Variance};

/// Each supported type, the class of the copy, and the method of `Collections` that freezes it.
#[rustfmt::skip]
const COLLECTIONS: [(&str, &str, &str); 9] = [
    ("java.lang.Iterable", "ArrayList", "unmodifiableList"),
    ("java.util.Collection", "ArrayList", "unmodifiableList"),
    ("java.util.List", "ArrayList", "unmodifiableList"),
    ("java.util.Set", "LinkedHashSet", "unmodifiableSet"),
    ("java.util.SortedSet", "TreeSet", "unmodifiableSortedSet"),
    ("java.util.NavigableSet", "TreeSet", "unmodifiableNavigableSet"),
    ("java.util.Map", "LinkedHashMap", "unmodifiableMap"),
    ("java.util.SortedMap", "TreeMap", "unmodifiableSortedMap"),
    ("java.util.NavigableMap", "TreeMap", "unmodifiableNavigableMap"),
];

/// Plural and singular endings; the first that fits counts. One with a capital is a whole word.
const ENDINGS: &str = "quizzes:quiz matrices:matrix indices:index vertices:vertex statuses:status \
    aliases:alias sexes:sex axes:axe Testes:testis movies:movie octopodes:octopus buses:bus \
    Mice:mouse Lice:louse Men:man Women:woman minutiae:minutia shoes:shoe synopses:synopsis \
    prognoses:prognosis theses:thesis diagnoses:diagnosis analyses:analysis Crises:crisis \
    children:child zombies:zombie ies:y oes:o sses:ss ches:ch xes:x shes:sh lves:lf rves:rf \
    Leaves:leaf s:";

pub struct Singular {
    /// The name for one element.
    pub name: String,
    pub ignores_null: bool,
    /// The type of an element, or of a key and a value.
    arguments: Vec<String>,
    copy: &'static str,
    freeze: &'static str,
}

impl Singular {
    pub fn new(
        target: &Target,
        source: &Variable,
        plural: &str,
        annotation: &Annotation,
    ) -> Expanded<Singular> {
        let collection = |name: &str| {
            COLLECTIONS
                .iter()
                .find(|it| it.0 == name || it.0.strip_prefix("java.lang.") == Some(name))
        };
        let found = match &source.ty.kind {
            TypeKind::Named(segments) => {
                let written = segments.iter().map(|segment| &segment.name);
                collection(
                    &target
                        .imports
                        .resolve(written, |it| collection(it).is_some()),
                )
            }
            _ => None,
        };
        let name = annotation
            .name("value")
            .map(str::to_owned)
            .or_else(|| singular(plural));
        let (Some(&(_, copy, freeze)), Some(name)) = (found, name) else {
            return refuse(annotation.span, "`@Singular` with this type or name");
        };
        let written = template::last_segment(&source.ty).map_or(&[][..], |it| it.1);
        let count = 1 + usize::from(copy.ends_with("Map"));
        Ok(Singular {
            name,
            ignores_null: annotation.is_on("ignoreNullCollections"),
            arguments: (0..count).map(|at| element(written.get(at))).collect(),
            copy,
            freeze,
        })
    }

    fn is_map(&self) -> bool {
        self.arguments.len() == 2
    }

    fn of(&self, class: &str) -> String {
        format!("java.util.{class}<{}>", self.arguments.join(", "))
    }

    /// The type of the builder's field, which is null until it is first used.
    pub fn store(&self) -> String {
        self.of(if self.is_map() {
            "LinkedHashMap"
        } else {
            "ArrayList"
        })
    }

    /// The parameters of the method that adds one element, and its call on the store.
    pub fn add_one(&self) -> (String, &'static str) {
        match &self.arguments[..] {
            [key, value] => (format!("{key} key, {value} value"), "put(key, value)"),
            element => (format!("{} element", element.concat()), "add(element)"),
        }
    }

    /// The same for the method that adds all of its parameter `all`.
    pub fn add_all(&self) -> (String, &'static str) {
        let bounds = template::angled(&self.arguments, |it| format!("? extends {it}"));
        match self.is_map() {
            true => (format!("java.util.Map{bounds} all"), "putAll(all)"),
            false => (format!("java.util.Collection{bounds} all"), "addAll(all)"),
        }
    }

    /// Statements that set the new variable `result` from `store`.
    pub fn build(&self, ty: &str, result: &str, store: &str) -> String {
        let (copy, freeze) = (self.of(self.copy), self.freeze);
        let add = if self.is_map() { "putAll" } else { "addAll" };
        format!(
            "{copy} {result}$copy = new {copy}();
            if ({store} != null) {result}$copy.{add}({store});
            {ty} {result} = java.util.Collections.{freeze}({result}$copy);"
        )
    }
}

fn element(argument: Option<&Type>) -> String {
    match argument.map(|it| (it, &it.kind)) {
        Some((_, TypeKind::Wildcard(Some((Variance::Extends, bound))))) => template::ty(bound),
        None | Some((_, TypeKind::Wildcard(_))) => "java.lang.Object".into(),
        Some((ty, _)) => template::ty(ty),
    }
}

/// It also answers for some words that Lombok rejects, and such a program does not compile.
fn singular(plural: &str) -> Option<String> {
    let mut rules = ENDINGS.split(' ').filter_map(|rule| rule.split_once(':'));
    rules.find_map(|(ending, replacement)| {
        let (stem, rest) = plural.split_at_checked(plural.len().checked_sub(ending.len())?)?;
        let starts_word = rest.starts_with(char::is_uppercase);
        let is_whole = stem.is_empty() || starts_word || ending.starts_with(char::is_lowercase);
        (rest.eq_ignore_ascii_case(ending) && is_whole).then(|| match starts_word {
            true => format!("{stem}{}", capitalised(replacement)),
            false => format!("{stem}{replacement}"),
        })
    })
}
