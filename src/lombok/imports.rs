//! The full names that a file's imports give to the names written in it.

use crate::syntax::ast::{Class, File, Ident, MemberKind};

pub struct Imports {
    /// Each simple name with the full name that it stands for.
    single: Vec<(String, String)>,
    on_demand: Vec<String>,
    /// The file's own types that are in scope, which hide imported ones.
    declared: Vec<Box<str>>,
}

impl Imports {
    pub fn of(file: &File) -> Imports {
        let mut imports = Imports {
            single: Vec::new(),
            on_demand: Vec::new(),
            declared: file.classes.iter().map(|it| it.name.text.clone()).collect(),
        };
        for import in &file.imports {
            let path = dotted(&import.path);
            match import.path.last() {
                Some(last) if !import.on_demand => {
                    imports.single.push((last.as_str().into(), path))
                }
                _ => imports.on_demand.push(path),
            }
        }
        imports
    }

    /// Brings the class's member types into scope, until [`Imports::leave`] is given the result.
    pub fn enter(&mut self, class: &Class) -> usize {
        let outside = self.declared.len();
        let types = (class.members.iter()).filter(|it| matches!(it.kind, MemberKind::Class(_)));
        self.declared.extend(types.map(|it| it.name.text.clone()));
        outside
    }

    pub fn leave(&mut self, outside: usize) {
        self.declared.truncate(outside);
    }

    /// The full name of the type written as `path`. With no jar to look in, an import on demand
    /// supplies only the names that `exists` accepts.
    pub fn resolve<'a>(
        &self,
        path: impl IntoIterator<Item = &'a Ident>,
        exists: impl Fn(&str) -> bool,
    ) -> String {
        let written = dotted(path);
        let first = written.split('.').next().unwrap_or_default();
        if self.declared.iter().any(|name| &**name == first) {
            return written;
        }
        if let Some((_, full)) = self.single.iter().find(|(name, _)| name == first) {
            return format!("{full}{}", &written[first.len()..]);
        }
        let mut candidates = self.on_demand.iter().map(|it| format!("{it}.{written}"));
        candidates.find(|name| exists(name)).unwrap_or(written)
    }
}

fn dotted<'a>(path: impl IntoIterator<Item = &'a Ident>) -> String {
    let parts: Vec<&str> = path.into_iter().map(Ident::as_str).collect();
    parts.join(".")
}
