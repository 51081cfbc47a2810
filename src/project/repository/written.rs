//! What one POM says about dependencies, before inheritance and properties. An element that is
//! absent reads as empty text.

use std::fmt;
use std::path::{Path, PathBuf};

use roxmltree::{Document, Node, ParsingOptions};
use rustc_hash::FxHashMap;

use super::environment::Environment;
use super::profiles;
use crate::limit::Limit;
use crate::project::pom::{elements, value, without_named_entities};
use crate::project::{Tree, decode};

/// A POM past these counts as damaged. The XML parser recurses.
const MAX_BYTES: Limit = Limit::new(8 << 20);
const MAX_NESTING: Limit = Limit::new(500);

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Coordinates {
    pub group: String,
    pub artifact: String,
    pub version: String,
}

#[derive(Clone, Default)]
pub struct Dependency {
    pub id: Coordinates,
    /// Maven's `type`.
    pub kind: String,
    pub classifier: String,
    pub scope: String,
    pub optional: String,
    pub system_path: String,
    /// Their groups and artifacts may be `*`.
    pub exclusions: Vec<Coordinates>,
}

#[derive(Default)]
pub struct Written {
    /// Its folder, if it is in the user's tree and not in the repository.
    pub folder: Option<PathBuf>,
    pub id: Coordinates,
    pub parent: Option<Coordinates>,
    /// Empty if the parent is to come from the repository.
    pub parent_path: String,
    pub relocation: Option<Coordinates>,
    pub properties: FxHashMap<String, String>,
    /// Those of active profiles come last.
    pub dependencies: Vec<Dependency>,
    pub managed: Vec<Dependency>,
}

impl Written {
    pub fn in_project(environment: &Environment, tree: &Tree, path: &Path) -> Option<Written> {
        let place = Some((tree, path.parent()?));
        with_root(tree, path, |root| Written::of(root, environment, place))?
    }

    pub fn in_repository(environment: &Environment, path: &Path) -> Option<Written> {
        with_root(&Tree::Disk, path, |root| {
            Written::of(root, environment, None)
        })?
    }

    fn of(project: Node, environment: &Environment, place: Option<(&Tree, &Path)>) -> Option<Self> {
        if !project.has_tag_name("project") {
            return None;
        }
        let mut sections = vec![project];
        sections.extend(profiles::active(project, environment, place));
        let all = |path: &'static str| sections.iter().flat_map(move |&it| elements(it, path));
        let single = |path: &str| elements(project, path).pop();
        let parent = single("parent").map(Coordinates::of);
        let mut id = Coordinates::of(project);
        if let Some(parent) = &parent {
            fill(&mut id.group, &parent.group);
            fill(&mut id.version, &parent.version);
        }
        let properties = all("properties").flat_map(|list| list.children());
        let managed = all("dependencyManagement/dependencies/dependency");
        Some(Written {
            folder: place.map(|(_, folder)| folder.to_owned()),
            id,
            parent,
            parent_path: single("parent/relativePath").map_or("..".into(), |it| value(it).text),
            relocation: single("distributionManagement/relocation").map(Coordinates::of),
            properties: (properties.filter(Node::is_element))
                .map(|property| (property.tag_name().name().to_owned(), value(property).text))
                .collect(),
            dependencies: all("dependencies/dependency").map(Dependency::of).collect(),
            managed: managed.map(Dependency::of).collect(),
        })
    }
}

impl Coordinates {
    fn of(node: Node) -> Coordinates {
        Coordinates {
            group: text(node, "groupId"),
            artifact: text(node, "artifactId"),
            version: text(node, "version"),
        }
    }

    pub fn map(&self, change: &dyn Fn(&str) -> String) -> Coordinates {
        Coordinates {
            group: change(&self.group),
            artifact: change(&self.artifact),
            version: change(&self.version),
        }
    }

    /// Whatever the version.
    pub fn name(&self) -> String {
        [&*self.group, &self.artifact].join(":")
    }
}

impl fmt::Display for Coordinates {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &*self.version {
            "" => f.write_str(&self.name()),
            version => write!(f, "{}:{version}", self.name()),
        }
    }
}

impl Dependency {
    fn of(node: Node) -> Dependency {
        let exclusions = elements(node, "exclusions/exclusion").into_iter();
        let mut kind = text(node, "type");
        fill(&mut kind, "jar");
        Dependency {
            id: Coordinates::of(node),
            kind,
            classifier: text(node, "classifier"),
            scope: text(node, "scope"),
            optional: text(node, "optional"),
            system_path: text(node, "systemPath"),
            exclusions: exclusions.map(Coordinates::of).collect(),
        }
    }

    pub fn map(&self, change: &dyn Fn(&str) -> String) -> Dependency {
        Dependency {
            id: self.id.map(change),
            kind: change(&self.kind),
            classifier: change(&self.classifier),
            scope: change(&self.scope),
            optional: change(&self.optional),
            system_path: change(&self.system_path),
            exclusions: self.exclusions.iter().map(|it| it.map(change)).collect(),
        }
    }

    /// How the name of its file ends, if that is a jar.
    pub fn jar_ending(&self) -> Option<String> {
        let classifier = match (&*self.kind, &*self.classifier) {
            ("test-jar", "") => "tests",
            ("ejb-client", "") => "client",
            ("jar" | "bundle" | "maven-plugin" | "ejb" | "test-jar" | "ejb-client", given) => given,
            _ => return None,
        };
        let dash = if classifier.is_empty() { "" } else { "-" };
        Some([dash, classifier, ".jar"].concat())
    }

    /// Dependencies with one key are versions of one thing.
    pub fn key(&self) -> String {
        let ending = self.jar_ending();
        let ending = ending.unwrap_or_else(|| format!("{}.{}", self.classifier, self.kind));
        [&*self.id.group, &self.id.artifact, &ending].join(":")
    }
}

/// Gives `text` a value if it has none.
pub fn fill(text: &mut String, default: &str) {
    if text.is_empty() {
        default.clone_into(text);
    }
}

/// Of the first element at a path such as `activation/jdk`.
pub fn text(from: Node, path: &str) -> String {
    let mut names = path.split('/');
    let element = names.try_fold(from, |node, name| {
        node.children().find(|child| child.has_tag_name(name))
    });
    element.map(|it| value(it).text).unwrap_or_default()
}

/// Reads from the root of an XML file, unless the file is absent or damaged.
pub fn with_root<T>(tree: &Tree, path: &Path, read: impl FnOnce(Node) -> T) -> Option<T> {
    let text = decode::read_xml(tree, path).ok()?.text;
    MAX_BYTES.check(text.len()).ok()?;
    MAX_NESTING.check(nesting(&text)).ok()?;
    let options = ParsingOptions {
        allow_dtd: true,
        ..ParsingOptions::default()
    };
    let text = without_named_entities(text.trim_start());
    let document = Document::parse_with_options(&text, options).ok()?;
    Some(read(document.root_element()))
}

/// Roughly, since tags in comments count too.
fn nesting(xml: &str) -> usize {
    let (mut depth, mut deepest) = (0_usize, 0);
    for pair in xml.as_bytes().windows(2) {
        match pair {
            b"</" | b"/>" => depth = depth.saturating_sub(1),
            b"<!" | b"<?" => {}
            [b'<', _] => {
                depth += 1;
                deepest = deepest.max(depth);
            }
            _ => {}
        }
    }
    deepest
}
