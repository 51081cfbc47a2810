//! Reads from `pom.xml` files where the main sources are, and how they are encoded.

use std::path::{Path, PathBuf};

use super::layout::{Layout, MAIN_SOURCES, Module};
use super::pom::{Pom, Value};
use super::{Problem, Tree, decode, unplaced};
use crate::diagnostic::{Code, Diagnostic};

pub const POM: &str = "pom.xml";

/// The folder of the parent of the POM in `folder`, if both are on disk.
pub fn parent_folder(tree: &Tree, folder: &Path) -> Option<PathBuf> {
    let pom = Pom::read(tree, &folder.join(POM)).ok()?;
    pom.parent(tree, folder).map(|(_, folder)| folder)
}

/// Adds the module in `folder`, and the modules that it lists.
pub fn add_reactor(layout: &mut Layout, folder: &Path) {
    let has_marker = |top: &&Path| layout.tree.exists(&top.join(".mvn"));
    add_module(
        layout,
        folder,
        folder.ancestors().find(has_marker).unwrap_or(folder),
    );
}

fn add_module(layout: &mut Layout, folder: &Path, top: &Path) {
    // Modules may list each other.
    if layout.modules.contains_key(folder) {
        return;
    }
    let tree = layout.tree;
    let mut pom = Pom::read(tree, &folder.join(POM)).unwrap_or_else(|problem| {
        layout.problems.push(*problem);
        Pom::guess(tree, folder)
    });
    pom.inherit(tree, folder);
    let expand = |text: &str| pom.expand(text, folder, top);
    let module = Module {
        artifact: pom.artifact.clone(),
        dependencies: Some(pom.dependencies.iter().map(|name| expand(name)).collect()),
    };
    layout.modules.insert(folder.to_owned(), module);
    let place = |value: &Value| unplaced(value.range.clone());
    let mut complain = |diagnostic: Diagnostic| {
        layout.problems.push(Problem {
            path: folder.join(POM),
            text: pom.text.clone(),
            diagnostic,
        });
    };

    let locate_text = |text: &str| {
        tree.real(&folder.join(expand(text).replace('\\', "/")))
            .ok()
    };
    let locate = |value: &Value| locate_text(&value.text);
    let mut roots = vec![folder.join(MAIN_SOURCES)];
    if let Some(value) = &pom.source_directory {
        match locate(value) {
            Some(root) => roots[0] = root,
            None if expand(&value.text).contains("${") => {
                let message = format!("`{}` uses a property that no pom.xml here sets", value.text);
                complain(Diagnostic::error(Code::Syntax, place(value), message));
            }
            None if value.range.is_empty() || pom.is_parent => roots.clear(),
            // Maven allows this too, but a misspelling would leave a module unchecked.
            None => {
                let message = format!("the source folder `{}` does not exist", expand(&value.text));
                complain(Diagnostic::warning(Code::Syntax, place(value), message));
                roots.clear();
            }
        }
    }
    for value in pom
        .extra_sources
        .iter()
        .filter(|value| expand(&value.text).contains("${"))
    {
        let message = format!(
            "`{}` is not checked, since it uses a property that no pom.xml here sets",
            value.text
        );
        complain(Diagnostic::warning(Code::Syntax, place(value), message));
    }
    let output = locate_text("${project.build.directory}");
    let is_output = |root: &PathBuf| {
        output
            .as_ref()
            .is_some_and(|output| root.starts_with(output))
    };
    let (mut generated, written): (Vec<_>, Vec<_>) =
        (pom.extra_sources.iter().filter_map(locate)).partition(is_output);
    roots.extend(written);

    let locate_module = |value: &Value| {
        let path = locate(value)?;
        if tree.is_folder(&path) {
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
            None => {
                let message = format!("the module `{}` does not exist", value.text);
                complain(Diagnostic::error(Code::Syntax, place(value), message));
            }
        }
    }

    let label = pom
        .encoding
        .as_ref()
        .map_or("${project.build.sourceEncoding}", |value| &value.text);
    let encoding = decode::encoding_named(&expand(label));
    for root in roots {
        layout.add_sources(&root, folder, encoding);
    }
    if let Some(output) = &output {
        generated.extend(tree.folders(&output.join("generated-sources")));
        for root in generated {
            layout.add_generated(&root, output, folder, encoding);
        }
    }
    for module in modules {
        add_module(layout, &module, top);
    }
}
