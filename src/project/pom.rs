//! What one `pom.xml` says, with what it inherits.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use roxmltree::{Document, Node, ParsingOptions};

use super::layout::MAIN_SOURCES;
use super::maven::POM;
use super::{Problem, Tree, decode, unplaced};
use crate::diagnostic::{Code, Diagnostic};
use crate::limit::Limit;

/// Bounds a chain of properties, which may be a cycle. What is left counts as an unknown property.
const MAX_STEPS: Limit = Limit::new(64);
const MAX_VALUE_LENGTH: Limit = Limit::new(4096);

/// The text of an element, and where it is.
#[derive(Clone)]
pub struct Value {
    pub text: String,
    pub range: Range<usize>,
}

#[derive(Default)]
pub struct Pom {
    pub text: String,
    pub artifact: Option<String>,
    /// The parent's artifact and relative path.
    parent: Option<(String, String)>,
    properties: BTreeMap<String, String>,
    pub modules: Vec<Value>,
    /// Modules of profiles, which may well be absent.
    pub optional_modules: Vec<Value>,
    /// Its packaging is `pom`, so a `sourceDirectory` in it is meant for its children.
    pub is_parent: bool,
    /// Its range is empty if it is inherited.
    pub source_directory: Option<Value>,
    /// Added by `build-helper-maven-plugin`.
    pub extra_sources: Vec<Value>,
    /// The artifacts that its main code uses.
    pub dependencies: Vec<String>,
    output_directory: Option<String>,
    version: Option<String>,
    pub encoding: Option<Value>,
}

impl Pom {
    pub fn read(tree: &Tree, path: &Path) -> Result<Pom, Box<Problem>> {
        let text = decode::read_xml(tree, path)
            .map_err(|error| Problem::unreadable(path, error))?
            .text;
        let options = ParsingOptions {
            allow_dtd: true,
            ..ParsingOptions::default()
        };
        let (at, reason) =
            match Document::parse_with_options(&without_named_entities(&text), options) {
                Ok(document) if document.root_element().has_tag_name("project") => {
                    return Ok(Pom::of(document.root_element(), &text));
                }
                Ok(document) => (
                    document.root_element().range().start,
                    "its root is not <project>".to_owned(),
                ),
                Err(error) => (offset_of(&error, &text), error.to_string()),
            };
        let diagnostic = Diagnostic::error(
            Code::Syntax,
            unplaced(at..at),
            format!("this POM is broken: {reason}"),
        )
        .with_note("the standard layout was assumed");
        Err(Box::new(Problem {
            path: path.to_owned(),
            text,
            diagnostic,
        }))
    }

    /// In place of a broken POM: each folder below with a POM of its own is a module.
    pub fn guess(tree: &Tree, folder: &Path) -> Pom {
        let below = tree.folders(folder).into_iter();
        let below = below.filter(|module| tree.exists(&module.join(POM)));
        let names = below.filter_map(|module| module.into_os_string().into_string().ok());
        let optional_modules = names.map(|text| Value { text, range: 0..0 }).collect();
        Pom {
            optional_modules,
            ..Pom::default()
        }
    }

    fn of(project: Node, text: &str) -> Pom {
        let values = |from: Node, path: &str| {
            elements(from, path)
                .into_iter()
                .map(value)
                .collect::<Vec<_>>()
        };
        let single = |from: Node, path: &str| values(from, path).pop();
        let parent = single(project, "parent/artifactId").map(|artifact| {
            let path = single(project, "parent/relativePath");
            (
                artifact.text,
                path.map_or_else(|| "..".to_owned(), |path| path.text),
            )
        });
        let is = |node: Node, path: &str, wanted: &str| {
            values(node, path).iter().any(|value| value.text == wanted)
        };
        let profiles = elements(project, "profiles/profile");
        let active =
            (profiles.iter()).filter(|profile| is(**profile, "activation/activeByDefault", "true"));
        let sections: Vec<Node> = [project].iter().chain(active).copied().collect();
        let in_sections =
            |path: &'static str| sections.iter().flat_map(move |&node| elements(node, path));
        let properties = in_sections("properties").flat_map(|list| list.children());
        let plugins: Vec<Node> = in_sections("build/pluginManagement/plugins/plugin")
            .chain(in_sections("build/plugins/plugin"))
            .collect();
        let dependencies = ([project].into_iter().chain(profiles.iter().copied()))
            .flat_map(|node| elements(node, "dependencies/dependency"))
            .filter(|dependency| !is(*dependency, "scope", "test"));
        let text_at = |from: Node, path: &str| single(from, path).map(|value| value.text);
        let compiler = plugins
            .iter()
            .filter(|plugin| is(**plugin, "artifactId", "maven-compiler-plugin"));
        let executions = plugins
            .iter()
            .flat_map(|plugin| elements(*plugin, "executions/execution"));
        let additions = executions.filter(|execution| is(*execution, "goals/goal", "add-source"));
        Pom {
            text: text.to_owned(),
            artifact: text_at(project, "artifactId"),
            version: text_at(project, "version").or(text_at(project, "parent/version")),
            output_directory: text_at(project, "build/directory"),
            dependencies: dependencies
                .filter_map(|node| text_at(node, "artifactId"))
                .collect(),
            parent,
            properties: (properties.filter(Node::is_element))
                .map(|property| (property.tag_name().name().to_owned(), value(property).text))
                .collect(),
            modules: [
                values(project, "modules/module"),
                values(project, "subprojects/subproject"),
            ]
            .concat(),
            optional_modules: values(project, "profiles/profile/modules/module"),
            is_parent: is(project, "packaging", "pom"),
            source_directory: single(project, "build/sourceDirectory"),
            extra_sources: additions
                .flat_map(|addition| values(addition, "configuration/sources/source"))
                .collect(),
            encoding: compiler
                .rev()
                .find_map(|plugin| single(*plugin, "configuration/encoding")),
        }
    }

    /// The parent and its folder, if it is on disk.
    pub fn parent(&self, tree: &Tree, folder: &Path) -> Option<(Pom, PathBuf)> {
        let (artifact, relative) = self.parent.as_ref()?;
        let mut path = tree.real(&folder.join(relative.replace('\\', "/"))).ok()?;
        if tree.is_folder(&path) {
            path.push(POM);
        }
        let parent = Pom::read(tree, &path).ok()?;
        path.pop();
        (parent.artifact.as_ref() == Some(artifact)).then_some((parent, path))
    }

    /// Takes over what the parents that are on disk say and this POM does not.
    pub fn inherit(&mut self, tree: &Tree, folder: &Path) {
        let parents = std::iter::successors(self.parent(tree, folder), |(pom, folder)| {
            pom.parent(tree, folder)
        });
        let mut seen = Vec::new();
        for (parent, folder) in parents {
            let identity = (parent.artifact.clone(), folder.clone());
            if seen.contains(&identity) {
                break;
            }
            seen.push(identity);
            let name = "project.parent.basedir".to_owned();
            (self.properties.entry(name)).or_insert_with(|| folder.to_string_lossy().into());
            for (name, value) in parent.properties {
                self.properties.entry(name).or_insert(value);
            }
            let inherited = parent.source_directory.map(|value| Value {
                range: 0..0,
                ..value
            });
            self.source_directory = self.source_directory.take().or(inherited);
            self.encoding = self.encoding.take().or(parent.encoding);
            self.extra_sources.extend(parent.extra_sources);
            self.dependencies.extend(parent.dependencies);
            self.output_directory = self.output_directory.take().or(parent.output_directory);
        }
    }

    /// Replaces `${name}`s, up to the first that is not known.
    pub fn expand(&self, text: &str, folder: &Path, top: &Path) -> String {
        let mut text = text.to_owned();
        for step in 1.. {
            let Some((before, rest)) = text.split_once("${") else {
                break;
            };
            let Some((name, after)) = rest.split_once('}') else {
                break;
            };
            let value = match name {
                "basedir" | "project.basedir" => folder.to_str(),
                "maven.multiModuleProjectDirectory" | "project.rootDirectory" => top.to_str(),
                "project.build.directory" => self.output_directory.as_deref().or(Some("target")),
                "project.build.sourceDirectory" => {
                    Some((self.source_directory.as_ref()).map_or(MAIN_SOURCES, |value| &value.text))
                }
                "project.version" => self.version.as_deref(),
                "project.artifactId" => self.artifact.as_deref(),
                _ => self.properties.get(name).map(String::as_str),
            };
            let may_go_on = MAX_STEPS
                .check(step)
                .and(MAX_VALUE_LENGTH.check(text.len()));
            let (Some(value), Ok(())) = (value, may_go_on) else {
                break;
            };
            text = [before, value, after].concat();
        }
        text
    }
}

/// Maven reads HTML's entities, such as `&oslash;`, which XML lacks. Offsets are kept.
pub fn without_named_entities(text: &str) -> String {
    let mut masked = text.to_owned();
    if text.contains("<!ENTITY") {
        return masked;
    }
    for (at, _) in text.match_indices('&') {
        let rest = &text[at + 1..];
        let name = rest
            .split(|c: char| !c.is_ascii_alphanumeric())
            .next()
            .unwrap_or_default();
        if rest[name.len()..].starts_with(';')
            && !["amp", "lt", "gt", "quot", "apos"].contains(&name)
        {
            masked.replace_range(at..=at, "_");
        }
    }
    masked
}

/// The elements at a path such as `modules/module`.
pub fn elements<'a, 'i>(from: Node<'a, 'i>, path: &str) -> Vec<Node<'a, 'i>> {
    path.split('/').fold(vec![from], |nodes, name| {
        let children = nodes.iter().flat_map(Node::children);
        children.filter(|child| child.has_tag_name(name)).collect()
    })
}

pub fn value(element: Node) -> Value {
    let pieces = element
        .children()
        .filter(Node::is_text)
        .filter_map(|piece| piece.text());
    Value {
        text: pieces.collect::<String>().trim().to_owned(),
        range: element.range(),
    }
}

fn offset_of(error: &roxmltree::Error, text: &str) -> usize {
    if matches!(
        error,
        roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream
    ) {
        return text.trim_end().len();
    }
    let position = error.pos();
    let lines = text.split_inclusive('\n').take(position.row as usize - 1);
    let line_start: usize = lines.map(str::len).sum();
    let before = text[line_start..].chars().take(position.col as usize - 1);
    line_start + before.map(char::len_utf8).sum::<usize>()
}
