//! Lexical scopes, and what the names of types mean in them.

use std::sync::Arc;

use super::classes::qualify;
use super::table::lock;
use super::{Table, Ty, TypeVarId, visibility};
use crate::classpath::Safeties;
use crate::ir::{ClassId, Constant, MemberId, Var, Visibility};
use crate::syntax::ast::{self, TypeKind};

/// An immutable chain, so that a local class can keep the scope that it was declared in.
#[derive(Clone, Default)]
pub struct Scope(Option<Arc<(Entry, Scope)>>);

#[derive(Clone)]
pub enum Entry {
    File(usize),
    /// A class's members and type parameters.
    Class(ClassId),
    TypeVars(Vec<TypeVarId>),
    LocalClass(ClassId),
    Local(Arc<Local>),
}

/// A local variable, a parameter or a logical variable.
pub struct Local {
    pub name: String,
    pub ty: Ty,
    pub member: MemberId,
    pub var: Var,
    /// For a parameter that the body assigns, the variable that keeps its first value.
    pub entry: Option<Var>,
    pub constant: Option<Constant>,
    pub is_ghost: bool,
}

impl Scope {
    pub fn with(&self, entry: Entry) -> Scope {
        Scope(Some(Arc::new((entry, self.clone()))))
    }

    /// Innermost first.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        std::iter::successors(self.0.as_deref(), |node| node.1.0.as_deref()).map(|node| &node.0)
    }

    /// What has been added to `older` to make this scope, innermost first.
    pub fn since(&self, older: &Scope) -> Vec<Entry> {
        let added = self.entries().count() - older.entries().count();
        self.entries().take(added).cloned().collect()
    }

    pub fn file(&self) -> usize {
        match self.entries().last() {
            Some(Entry::File(file)) => *file,
            _ => unreachable!("every scope starts at a file"),
        }
    }
}

/// Literals, boxing and the language's own statements yield or need the library's version of these,
/// so their names mean that version even where the sources have one too.
const IMPLIED_BY_THE_LANGUAGE: [&str; 19] = [
    "Object",
    "String",
    "Class",
    "Enum",
    "Record",
    "Iterable",
    "AutoCloseable",
    "Comparable",
    "CharSequence",
    "Number",
    "Boolean",
    "Byte",
    "Short",
    "Character",
    "Integer",
    "Long",
    "Float",
    "Double",
    "Throwable",
];

impl<'a> Table<'a> {
    fn declaration_scope(&self, id: ClassId) -> Scope {
        let class = self.class(id);
        if class.is_local && class.syntax.is_some() {
            class.scope.with(Entry::LocalClass(id))
        } else {
            class.scope.clone()
        }
    }

    pub(super) fn header_scope(&self, id: ClassId) -> Scope {
        let type_vars = self.class(id).type_vars.clone();
        self.declaration_scope(id).with(Entry::TypeVars(type_vars))
    }

    pub fn body_scope(&self, id: ClassId) -> Scope {
        self.declaration_scope(id).with(Entry::Class(id))
    }

    /// `var` and a diamond's arguments are left for the caller to infer.
    pub fn resolve_type(&self, ty: &ast::Type, scope: &Scope) -> Ty {
        let resolve = |ty: &ast::Type| self.resolve_type(ty, scope);
        match &ty.kind {
            TypeKind::Void => Ty::Void,
            TypeKind::Primitive(primitive) => Ty::Primitive(*primitive),
            TypeKind::Array(element) => Ty::array(resolve(element)),
            TypeKind::Wildcard(None) => Ty::Extends(self.object().into()),
            TypeKind::Wildcard(Some((ast::Variance::Extends, bound))) => {
                Ty::Extends(resolve(bound).into())
            }
            TypeKind::Wildcard(Some((ast::Variance::Super, bound))) => {
                Ty::Super(resolve(bound).into())
            }
            TypeKind::Intersection(parts) => Ty::Intersection(parts.iter().map(resolve).collect()),
            TypeKind::Inferred => Ty::Unknown,
            TypeKind::Named(segments) => {
                let written = segments.last().and_then(|last| last.type_args.as_ref());
                let mut arguments: Vec<Ty> = written.into_iter().flatten().map(resolve).collect();
                let Ty::Class(id, _) = self.written_type(segments, scope) else {
                    return self.written_type(segments, scope);
                };
                let class = self.class(id);
                match (self.is_opaque(id), class.name.as_str(), arguments.len()) {
                    (true, "bool", 0) => Ty::BOOLEAN,
                    (true, "frac", 0) => Ty::Frac,
                    (true, "lockset", 0) => Ty::Lockset,
                    (true, "seq", 1) => Ty::Seq(arguments.remove(0).into()),
                    (false, _, count) if count != class.type_vars.len() => Ty::class(id),
                    _ => Ty::generic(id, arguments),
                }
            }
        }
    }

    pub fn resolve_class(&self, ty: &ast::Type, scope: &Scope) -> Option<ClassId> {
        match &ty.kind {
            TypeKind::Named(segments) => match self.written_type(segments, scope) {
                Ty::Class(id, _) => Some(id),
                _ => None,
            },
            _ => None,
        }
    }

    fn written_type(&self, segments: &[ast::TypeSegment], scope: &Scope) -> Ty {
        let names = segments.iter().map(|segment| segment.name.as_str());
        self.named_type(&Vec::from_iter(names), scope)
    }

    pub(super) fn named_type(&self, names: &[&str], scope: &Scope) -> Ty {
        match self.type_name(names[0], scope) {
            Some(Ty::Class(id, _)) => Ty::class(self.nested_path(id, &names[1..])),
            Some(variable) => variable,
            None => Ty::class(self.qualified_class(names, scope.file())),
        }
    }

    fn nested_path(&self, class: ClassId, names: &[&str]) -> ClassId {
        names
            .iter()
            .fold(class, |class, name| self.member_type_or_opaque(class, name))
    }

    pub fn member_type_or_opaque(&self, class: ClassId, name: &str) -> ClassId {
        self.member_type(class, name)
            .unwrap_or_else(|| self.opaque(&qualify(&self.class(class).name, name)))
    }

    /// A name that starts with its package.
    pub fn qualified_class(&self, names: &[&str], file: usize) -> ClassId {
        self.find_qualified(names, file)
            .unwrap_or_else(|| self.opaque(&names.join(".")))
    }

    fn find_qualified(&self, names: &[&str], file: usize) -> Option<ClassId> {
        (2..=names.len()).find_map(|count| {
            let class = self.top_level_class(&names[..count].join("."), file)?;
            Some(self.nested_path(class, &names[count..]))
        })
    }

    /// The class that a static import names.
    pub fn imported_class(&self, path: &[ast::Ident], file: usize) -> ClassId {
        let names: Vec<&str> = path.iter().map(ast::Ident::as_str).collect();
        self.qualified_class(&names, file)
    }

    pub fn is_package(&self, name: &str) -> bool {
        self.packages.contains(name)
    }

    pub fn top_level_class(&self, name: &str, file: usize) -> Option<ClassId> {
        let candidates = self.top_level.get(name)?;
        let from = self.files[file].input;
        let library = self.find_library_class(name);
        if library.is_some() && (from.is_library || is_implied(name)) {
            return library;
        }
        let sources = candidates
            .iter()
            .copied()
            .filter(|&id| !self.is_library(id));
        let is_own = |id: &ClassId| {
            let file = self.class(*id).file;
            file.is_some_and(|file| self.files[file].input.module == from.module)
        };
        sources
            .clone()
            .find(is_own)
            .or(sources.clone().next())
            .or(library)
    }

    /// What a simple name means as a type, if it is declared or imported.
    pub fn type_name(&self, name: &str, scope: &Scope) -> Option<Ty> {
        let variable = |all: &[TypeVarId]| {
            let found = all
                .iter()
                .find(|&&var| self.type_var(var).syntax.name.as_str() == name);
            found.map(|var| Ty::Var(*var))
        };
        scope.entries().find_map(|entry| match entry {
            Entry::TypeVars(all) => variable(all),
            Entry::Class(id) => variable(&self.class(*id).type_vars)
                .or_else(|| self.member_type(*id, name).map(Ty::class)),
            Entry::LocalClass(id) => {
                (self.class(*id).simple_name() == name).then(|| Ty::class(*id))
            }
            Entry::File(file) => self.file_type_name(name, *file).map(Ty::class),
            Entry::Local(_) => None,
        })
    }

    pub(super) fn own_member_type(&self, class: ClassId, name: &str) -> Option<ClassId> {
        let mut nested = self.class(class).nested().iter().copied();
        nested.find(|&id| self.class(id).simple_name() == name)
    }

    pub fn member_type(&self, class: ClassId, name: &str) -> Option<ClassId> {
        self.own_member_type(class, name).or_else(|| {
            let inherited = self.parents(class).iter();
            let mut found = inherited.filter_map(|parent| self.member_type(parent, name));
            found.find(|&id| self.is_type_visible(id, self.package(class), true))
        })
    }

    fn is_type_visible(&self, id: ClassId, package: &str, is_from_subclass: bool) -> bool {
        let class = self.class(id);
        let is_in_interface = class.outer.is_some_and(|outer| self.is_interface(outer));
        match class
            .syntax
            .map(|syntax| visibility(&syntax.modifiers, is_in_interface))
        {
            Some(Visibility::Private) => false,
            Some(Visibility::Package) => self.package(id) == package,
            Some(Visibility::Protected) => is_from_subclass || self.package(id) == package,
            Some(Visibility::Public) | None => true,
        }
    }

    fn file_type_name(&self, name: &str, file: usize) -> Option<ClassId> {
        let cache = &self.files[file].type_names;
        if let Some(found) = lock(cache).get(name) {
            return *found;
        }
        let found = self.find_file_type_name(name, file);
        lock(cache).insert(name.into(), found);
        found
    }

    fn find_file_type_name(&self, name: &str, file: usize) -> Option<ClassId> {
        let info = &self.files[file];
        let imports = info
            .input
            .ast
            .imports
            .iter()
            .filter(|import| !import.is_module);
        let single = |import: &ast::Import| {
            let (last, owner) = import.path.split_last()?;
            if import.on_demand || last.as_str() != name {
                None
            } else if import.is_static {
                self.member_type(self.imported_class(owner, file), name)
            } else {
                Some(self.imported_class(&import.path, file))
            }
        };
        let on_demand = |import: &ast::Import| {
            let names: Vec<&str> = import.path.iter().map(ast::Ident::as_str).collect();
            let found = self
                .top_level_class(&qualify(&names.join("."), name), file)
                .or_else(|| match import.is_static {
                    true => self.member_type(self.find_qualified(&names, file)?, name),
                    // As in javac, which imports no inherited member types this way.
                    false => self.own_member_type(self.find_qualified(&names, file)?, name),
                });
            found.filter(|&id| self.is_type_visible(id, &info.package, false))
        };
        let mut own = info.classes.iter().copied();
        own.find(|&id| self.class(id).simple_name() == name)
            .or_else(|| imports.clone().find_map(single))
            .or_else(|| self.top_level_class(&qualify(&info.package, name), file))
            .or_else(|| {
                imports
                    .filter(|import| import.on_demand)
                    .find_map(on_demand)
            })
            .or_else(|| self.java_lang_class(name, file))
            .or_else(|| self.module_class(name, file))
            .or_else(|| self.classified_class(name, file))
    }

    /// With no class file to say which package has a name, a declared safety may.
    fn classified_class(&self, name: &str, file: usize) -> Option<ClassId> {
        let imports = self.files[file]
            .input
            .ast
            .imports
            .iter()
            .filter(|import| import.on_demand);
        let packages = imports
            .map(|import| Vec::from_iter(import.path.iter().map(ast::Ident::as_str)).join("."));
        let mut names = packages
            .chain(["java.lang".to_owned()])
            .map(|package| qualify(&package, name));
        let is_classified = |name: &String| {
            Safeties::built_in(name)
                .or(self.safeties.set_by_user(name))
                .is_some()
        };
        names.find(is_classified).map(|name| self.opaque(&name))
    }

    /// Every package with built-in specs is in `java.base`, which `java.se` passes on.
    fn module_class(&self, name: &str, file: usize) -> Option<ClassId> {
        let mut imports = self.files[file].input.ast.imports.iter();
        imports.find(|import| {
            import.is_module && matches!(&import.path[..], [a, b] if a.as_str() == "java" && matches!(b.as_str(), "base" | "se"))
        })?;
        let packages = self
            .packages
            .iter()
            .filter(|package| package.starts_with("java."));
        packages
            .filter_map(|package| self.find_library_class(&qualify(package, name)))
            .min()
    }

    fn java_lang_class(&self, name: &str, file: usize) -> Option<ClassId> {
        let qualified = qualify("java.lang", name);
        let found = self.top_level_class(&qualified, file);
        found.or_else(|| {
            IMPLIED_BY_THE_LANGUAGE
                .contains(&name)
                .then(|| self.opaque(&qualified))
        })
    }
}

fn is_implied(name: &str) -> bool {
    name.strip_prefix("java.lang.").is_some_and(|simple| {
        let is_throwable = simple.ends_with("Exception") || simple.ends_with("Error");
        IMPLIED_BY_THE_LANGUAGE.contains(&simple) || (is_throwable && !simple.contains('.'))
    })
}
