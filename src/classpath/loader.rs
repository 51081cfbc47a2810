//! Reads the classes that the sources may name, and those that these name in turn.

use std::collections::BTreeMap;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::archives::{Archives, Package, Warning};
use super::declaration::{self, Declaration};
use super::mentions::Mentions;
use super::merge;
use crate::diagnostic::{FileId, Span};
use crate::syntax::ast::{self, Modifier};

/// Each class of the files, by its name in class files. A later one replaces an earlier.
fn classes_by_name<'a>(
    files: impl Iterator<Item = &'a ast::File>,
) -> FxHashMap<String, &'a ast::Class> {
    let mut all = FxHashMap::default();
    for file in files {
        let mut pending: Vec<_> = file
            .classes
            .iter()
            .map(|class| (top_level_name(file, class), class))
            .collect();
        while let Some((name, class)) = pending.pop() {
            for member in &class.members {
                if let ast::MemberKind::Class(inner) = &member.kind {
                    pending.push((format!("{name}${}", inner.name.as_str()), inner));
                }
            }
            all.insert(name, class);
        }
    }
    all
}

fn top_level_name(file: &ast::File, class: &ast::Class) -> String {
    let path = file.package.iter().chain([&class.name]);
    Vec::from_iter(path.map(ast::Ident::as_str)).join("/")
}

fn split(class: &str) -> (&str, &str) {
    class.rsplit_once('/').unwrap_or(("", class))
}

/// Completes the `stubs`, and gives a file for each other class. All that is read has its span in
/// `file`, which has no text. A class that the `sources` declare is never read.
pub fn load(
    archives: &Archives,
    mentions: &Mentions,
    sources: &[&ast::File],
    stubs: &mut [&mut ast::File],
    file: FileId,
    warnings: &mut Vec<Warning>,
) -> Vec<ast::File> {
    let loader = Loader {
        archives,
        mentions,
        sources: classes_by_name(sources.iter().copied()),
        stubs: classes_by_name(stubs.iter().map(|file| &**file)),
        span: Span {
            file,
            start: 0,
            end: 0,
        },
    };
    let mut classes = nest(loader.read_all(warnings));
    for stub in stubs.iter_mut().rev() {
        for position in 0..stub.classes.len() {
            if let Some(compiled) = classes.remove(&top_level_name(stub, &stub.classes[position])) {
                merge::complete(&mut stub.classes[position], compiled);
            }
        }
    }
    let file_of = |(name, class): (String, ast::Class)| {
        let parts = split(&name).0.split('/').filter(|part| !part.is_empty());
        ast::File {
            id: file,
            package: parts
                .map(|part| ast::Ident {
                    text: part.into(),
                    span: class.span,
                })
                .collect(),
            classes: vec![class],
            ..ast::File::default()
        }
    };
    classes.into_iter().map(file_of).collect()
}

/// Puts each member class into its outer class, and gives the top-level ones.
fn nest(mut declarations: BTreeMap<String, Declaration>) -> BTreeMap<String, ast::Class> {
    let mut top_level = BTreeMap::new();
    // A member class's name comes after that of its outer class.
    while let Some((name, Declaration { class, outer, .. })) = declarations.pop_last() {
        match outer {
            None => drop(top_level.insert(name, class)),
            Some(outer) => {
                if let Some(outer) = declarations.get_mut(&outer) {
                    outer.class.members.push(merge::member_class(class));
                }
            }
        }
    }
    top_level
}

struct Loader<'a> {
    archives: &'a Archives,
    mentions: &'a Mentions<'a>,
    sources: FxHashMap<String, &'a ast::Class>,
    stubs: FxHashMap<String, &'a ast::Class>,
    span: Span,
}

impl Loader<'_> {
    fn read_all(&self, warnings: &mut Vec<Warning>) -> BTreeMap<String, Declaration> {
        let mut packages: FxHashMap<String, Package> = FxHashMap::default();
        let mut wanted = Vec::new();
        for (name, candidates) in self.mentions.candidates() {
            let package = self.archives.package(name);
            if !package.is_empty() {
                let prefix = if name.is_empty() {
                    String::new()
                } else {
                    format!("{name}/")
                };
                wanted.extend(candidates.iter().map(|class| format!("{prefix}{class}")));
            }
            packages.insert(name.clone(), package);
        }
        let (mut seen, mut all) = (FxHashSet::default(), BTreeMap::new());
        while !wanted.is_empty() {
            wanted.retain(|name| !self.sources.contains_key(name) && seen.insert(name.clone()));
            for package in wanted.iter().map(|name| split(name).0) {
                if !packages.contains_key(package) {
                    packages.insert(package.to_owned(), self.archives.package(package));
                }
            }
            let read = |name: &String| self.read(&packages[split(name).0], name);
            let results: Vec<_> = wanted.par_iter().map(read).collect();
            for (name, result) in std::mem::take(&mut wanted).into_iter().zip(results) {
                match result {
                    Ok(Some(mut declaration)) => {
                        wanted.append(&mut declaration.needs);
                        all.insert(name, declaration);
                    }
                    Ok(None) => {}
                    Err(warning) => warnings.push(warning),
                }
            }
        }
        all
    }

    fn read(&self, package: &Package, name: &str) -> Result<Option<Declaration>, Warning> {
        // A class file could otherwise name a file outside its folder.
        if name.contains(['.', '\\', ':']) || name.starts_with('/') {
            return Ok(None);
        }
        let Some(found) = package.read(name)? else {
            return Ok(None);
        };
        let stub = self.stubs.get(name).copied();
        let mut declaration = declaration::read(&found.bytes, name, stub, self.mentions, self.span)
            .map_err(|reason| Warning::unreadable(found.archive, name, &reason))?;
        if let (Some(declaration), true) = (&mut declaration, found.is_platform) {
            declaration.class.modifiers.insert(Modifier::Platform);
        }
        Ok(declaration)
    }
}
