//! The full names that a file's imports give to the names written in it.

use crate::syntax::ast::{Class, File, Ident, MemberKind};

pub struct Imports {
    /// Each simple name with the full name that it stands for.
    single: Vec<(String, String)>,
    on_demand: Vec<String>,
    /// The file's own types, which hide those imported on demand.
    declared: Vec<Box<str>>,
}

impl Imports {
    pub fn of(file: &File) -> Imports {
        let mut imports = Imports {
            single: Vec::new(),
            on_demand: Vec::new(),
            declared: Vec::new(),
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
        file.classes.iter().for_each(|class| imports.declare(class));
        imports
    }

    fn declare(&mut self, class: &Class) {
        self.declared.push(class.name.text.clone());
        for member in &class.members {
            if let MemberKind::Class(inner) = &member.kind {
                self.declare(inner);
            }
        }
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
        if let Some((_, full)) = self.single.iter().find(|(name, _)| name == first) {
            return format!("{full}{}", &written[first.len()..]);
        }
        if self.declared.iter().any(|name| &**name == first) {
            return written;
        }
        let mut candidates = self.on_demand.iter().map(|it| format!("{it}.{written}"));
        candidates.find(|name| exists(name)).unwrap_or(written)
    }
}

fn dotted<'a>(path: impl IntoIterator<Item = &'a Ident>) -> String {
    let parts: Vec<&str> = path.into_iter().map(Ident::as_str).collect();
    parts.join(".")
}
