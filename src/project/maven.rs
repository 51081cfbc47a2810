//! Reads from `pom.xml` files where the main sources are, and how they are encoded.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;
use roxmltree::{Document, Node, ParsingOptions};

use super::layout::{Layout, MAIN_SOURCES};
use super::{Problem, decode, unplaced};
use crate::diagnostic::{Code, Diagnostic};

pub const POM: &str = "pom.xml";
/// Bounds chains of parents and of properties, either of which may be a cycle.
const MAX_STEPS: usize = 64;
const MAX_VALUE_LENGTH: usize = 4096;

/// The text of an element, and where it is.
#[derive(Clone)]
struct Value {
    text: String,
    range: Range<usize>,
}

#[derive(Default)]
struct Pom {
    text: String,
    artifact: Option<String>,
    /// The parent's artifact and relative path.
    parent: Option<(String, String)>,
    properties: BTreeMap<String, String>,
    modules: Vec<Value>,
    /// Modules of profiles, which may well be absent.
    optional_modules: Vec<Value>,
    source_directory: Option<Value>,
    /// Added by `build-helper-maven-plugin`.
    extra_sources: Vec<Value>,
    encoding: Option<Value>,
}

/// Adds the module in `folder`, and the modules that it lists.
pub fn add_reactor(layout: &mut Layout, folder: &Path) {
    if !layout.modules.insert(folder.to_owned()) {
        return;
    }
    let mut pom = Pom::read(&folder.join(POM)).unwrap_or_else(|problem| {
        layout.problems.push(*problem);
        Pom::guess(folder)
    });
    pom.inherit(folder);
    let mut complain = |value: &Value, message: String| {
        let diagnostic = Diagnostic::error(Code::Syntax, unplaced(value.range.clone()), message);
        layout.problems.push(Problem {
            path: folder.join(POM),
            text: pom.text.clone(),
            diagnostic,
        });
    };

    let locate = |value: &Value| {
        folder
            .join(pom.expand(&value.text, folder).replace('\\', "/"))
            .canonicalize()
            .ok()
    };
    let mut roots = vec![folder.join(MAIN_SOURCES)];
    if let Some(value) = &pom.source_directory {
        match locate(value) {
            Some(root) => roots[0] = root,
            None if pom.expand(&value.text, folder).contains("${") => {
                complain(
                    value,
                    format!("`{}` uses a property that no pom.xml here sets", value.text),
                );
            }
            None => roots.clear(),
        }
    }
    let is_output = |root: &PathBuf| root.starts_with(folder.join("target"));
    roots.extend(
        pom.extra_sources
            .iter()
            .filter_map(locate)
            .filter(|root| !is_output(root)),
    );

    let locate_module = |value: &Value| {
        let path = locate(value)?;
        if path.is_dir() {
            Some(path)
        } else {
            path.parent().map(Path::to_owned)
        }
    };
    let mut modules: Vec<PathBuf> = pom
        .optional_modules
        .iter()
        .filter_map(locate_module)
        .collect();
    for value in &pom.modules {
        match locate_module(value) {
            Some(module) => modules.push(module),
            None => complain(value, format!("the module `{}` does not exist", value.text)),
        }
    }

    let label = pom
        .encoding
        .as_ref()
        .map_or("${project.build.sourceEncoding}", |value| &value.text);
    let encoding = encoding_named(&pom.expand(label, folder));
    for root in roots {
        layout.add_sources(&root, folder, encoding);
    }
    for module in modules {
        add_reactor(layout, &module);
    }
}

/// Java has names of its own for some encodings.
fn encoding_named(label: &str) -> Option<&'static Encoding> {
    let label = label.to_lowercase();
    let label = match label.as_str() {
        "ms932" => "shift_jis",
        "ms936" | "cp936" => "gbk",
        "ms949" | "cp949" => "euc-kr",
        "ms950" | "cp950" => "big5",
        other => other,
    };
    let respelt = || Encoding::for_label(label.replace('_', "-").as_bytes());
    Encoding::for_label(label.as_bytes()).or_else(respelt)
}

impl Pom {
    fn read(path: &Path) -> Result<Pom, Box<Problem>> {
        let text = decode::read(path, None)
            .map_err(|error| Problem::unreadable(path, error))?
            .text;
        let options = ParsingOptions {
            allow_dtd: true,
            ..ParsingOptions::default()
        };
        let (at, reason) = match Document::parse_with_options(&text, options) {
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
    fn guess(folder: &Path) -> Pom {
        let entries = folder.read_dir().into_iter().flatten().flatten();
        let names = entries.filter(|entry| entry.path().join(POM).exists());
        let names = names.filter_map(|entry| entry.file_name().into_string().ok());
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
        let properties = elements(project, "properties")
            .into_iter()
            .flat_map(|list| list.children());
        let mut plugins = elements(project, "build/pluginManagement/plugins/plugin");
        plugins.extend(elements(project, "build/plugins/plugin"));
        let is = |node: Node, path: &str, wanted: &str| {
            values(node, path).iter().any(|value| value.text == wanted)
        };
        let compiler = plugins
            .iter()
            .filter(|plugin| is(**plugin, "artifactId", "maven-compiler-plugin"));
        let executions = plugins
            .iter()
            .flat_map(|plugin| elements(*plugin, "executions/execution"));
        let additions = executions.filter(|execution| is(*execution, "goals/goal", "add-source"));
        Pom {
            text: text.to_owned(),
            artifact: single(project, "artifactId").map(|artifact| artifact.text),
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
            source_directory: single(project, "build/sourceDirectory"),
            extra_sources: additions
                .flat_map(|addition| values(addition, "configuration/sources/source"))
                .collect(),
            encoding: compiler
                .rev()
                .find_map(|plugin| single(*plugin, "configuration/encoding")),
        }
    }

    /// Takes over what the parents that are on disk say and this POM does not.
    fn inherit(&mut self, folder: &Path) {
        let (mut folder, mut link) = (folder.to_owned(), self.parent.clone());
        for _ in 0..MAX_STEPS {
            let Some((artifact, relative)) = link else {
                return;
            };
            let mut path = folder.join(relative);
            if path.is_dir() {
                path.push(POM);
            }
            let parent = Pom::read(&path)
                .ok()
                .filter(|parent| parent.artifact == Some(artifact));
            let Some(parent) = parent else { return };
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
            path.pop();
            (folder, link) = (path, parent.parent);
        }
    }

    /// Replaces `${name}`s, up to the first that is not known.
    fn expand(&self, text: &str, folder: &Path) -> String {
        let mut text = text.to_owned();
        for _ in 0..MAX_STEPS {
            let Some((before, rest)) = text.split_once("${") else {
                break;
            };
            let Some((name, after)) = rest.split_once('}') else {
                break;
            };
            let value = match name {
                "basedir" | "project.basedir" => folder.to_str(),
                "project.build.directory" => Some("target"),
                "project.artifactId" => self.artifact.as_deref(),
                _ => self.properties.get(name).map(String::as_str),
            };
            let Some(value) = value.filter(|_| text.len() < MAX_VALUE_LENGTH) else {
                break;
            };
            text = [before, value, after].concat();
        }
        text
    }
}

/// The elements at a path such as `modules/module`.
fn elements<'a, 'i>(from: Node<'a, 'i>, path: &str) -> Vec<Node<'a, 'i>> {
    path.split('/').fold(vec![from], |nodes, name| {
        let children = nodes.iter().flat_map(Node::children);
        children.filter(|child| child.has_tag_name(name)).collect()
    })
}

fn value(element: Node) -> Value {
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
