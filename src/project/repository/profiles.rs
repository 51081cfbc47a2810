//! Which profiles of a POM a plain `mvn compile` turns on.

use std::env::consts;
use std::path::Path;

use roxmltree::Node;

use super::environment::Environment;
use super::version::Range;
use super::written::text;
use crate::project::Tree;
use crate::project::pom::elements;

/// Of a POM in the user's tree, `place` has the folder.
pub fn active<'a, 'i>(
    project: Node<'a, 'i>,
    environment: &Environment,
    place: Option<(&Tree, &Path)>,
) -> Vec<Node<'a, 'i>> {
    let is_met = |condition: Node| match condition.tag_name().name() {
        "jdk" => has_java(condition, environment),
        "property" => has_property(condition, environment),
        "os" => has_system(condition),
        "file" => place.is_some_and(|(tree, folder)| has_file(condition, tree, folder)),
        _ => false,
    };
    let is_triggered = |profile: &Node| {
        let activations = elements(*profile, "activation");
        let all = activations.iter().flat_map(Node::children);
        let mut conditions = all
            .filter(|it| it.is_element() && !it.has_tag_name("activeByDefault"))
            .peekable();
        conditions.peek().is_some() && conditions.all(is_met)
    };
    let mut profiles = elements(project, "profiles/profile");
    if profiles.iter().any(is_triggered) {
        profiles.retain(is_triggered);
    } else {
        profiles.retain(|profile| text(*profile, "activation/activeByDefault") == "true");
    }
    profiles
}

/// A leading `!` turns a test round.
fn holds(wanted: &str, test: impl Fn(&str) -> bool) -> bool {
    match wanted.strip_prefix('!') {
        Some(unwanted) => !test(unwanted),
        None => test(wanted),
    }
}

fn has_java(condition: Node, environment: &Environment) -> bool {
    let Some(java) = &environment.java else {
        return false;
    };
    let wanted = condition.text().unwrap_or_default().trim();
    holds(wanted, |wanted| match Range::parse(wanted) {
        Some(range) => range.contains(java),
        None => java.starts_with(wanted),
    })
}

fn has_property(condition: Node, environment: &Environment) -> bool {
    let (name, value) = (text(condition, "name"), text(condition, "value"));
    let given = environment.properties.get(name.trim_start_matches('!'));
    if value.is_empty() {
        holds(&name, |_| given.is_some())
    } else {
        holds(&value, |value| given.is_some_and(|given| given == value))
    }
}

fn has_system(condition: Node) -> bool {
    let (name, family) = match consts::OS {
        "macos" => ("mac os x", "mac"),
        other => (other, other),
    };
    let mut tests = condition.children().filter(Node::is_element);
    tests.all(|test| {
        let wanted = test.text().unwrap_or_default().trim().to_lowercase();
        holds(&wanted, |wanted| match test.tag_name().name() {
            "name" => wanted == name,
            "family" => wanted == family || wanted == consts::FAMILY,
            "arch" => wanted.replace("amd64", "x86_64") == consts::ARCH,
            _ => false,
        })
    })
}

fn has_file(condition: Node, tree: &Tree, folder: &Path) -> bool {
    let exists = |path: &str| {
        let path = path.replace("${project.basedir}", ".");
        tree.exists(&folder.join(path.replace("${basedir}", ".")))
    };
    match (text(condition, "exists"), text(condition, "missing")) {
        (path, _) if !path.is_empty() => exists(&path),
        (_, path) => !path.is_empty() && !exists(&path),
    }
}
