//! Enters classes into the table.

use std::sync::{Arc, OnceLock};

use super::{
    ClassInfo, Entry, FieldInfo, FileInfo, Input, Local, Parents, Scope, Table, Ty, TypeVarId,
    TypeVarInfo,
};
use crate::diagnostic::Span;
use crate::ir::{ClassId, ClassKind, FieldId, FieldKind};
use crate::syntax::ast::{self, Modifier};

/// Where a class that is declared in a body stands.
pub struct LocalClass {
    pub name: String,
    pub outer: ClassId,
    pub has_outer_instance: bool,
    pub scope: Scope,
}

impl<'a> Table<'a> {
    pub(super) fn declare_file(&mut self, input: Input<'a>) {
        let file = self.files.len();
        let parts: Vec<&str> = input.ast.package.iter().map(ast::Ident::as_str).collect();
        let package = parts.join(".");
        let mut classes = Vec::new();
        for syntax in &input.ast.classes {
            let name = qualify(&package, syntax.name.as_str());
            let id = self.push_class(ClassInfo {
                file: Some(file),
                scope: Scope::default().with(Entry::File(file)),
                ..self.describe_class(name.clone(), syntax)
            });
            self.top_level.entry(name).or_default().push(id);
            let family = self.family(id);
            self.declared.extend(family);
            classes.push(id);
        }
        self.packages.insert(package.clone());
        self.files.push(FileInfo {
            input,
            package,
            classes,
            type_names: Default::default(),
        });
    }

    fn describe_class(&self, name: String, syntax: &'a ast::Class) -> ClassInfo<'a> {
        let kind = match syntax.kind {
            _ if syntax.name.text.is_empty() => ClassKind::Anonymous,
            ast::ClassKind::Class => ClassKind::Class,
            ast::ClassKind::Interface | ast::ClassKind::Annotation => ClassKind::Interface,
            ast::ClassKind::Enum => ClassKind::Enum,
            ast::ClassKind::Record => ClassKind::Record,
        };
        ClassInfo {
            syntax: Some(syntax),
            type_vars: self.declare_type_vars(&syntax.type_params),
            ..ClassInfo::new(name, kind, syntax.name.span)
        }
    }

    /// Adds a class and its member classes.
    fn push_class(&self, info: ClassInfo<'a>) -> ClassId {
        let id = ClassId(self.classes.push(info));
        let info = self.class(id);
        let members = info.syntax.map_or(&[][..], |syntax| &syntax.members);
        let nested = members.iter().filter_map(|member| {
            let ast::MemberKind::Class(syntax) = &member.kind else {
                return None;
            };
            let is_inner = syntax.kind == ast::ClassKind::Class
                && !syntax.modifiers.has(Modifier::Static)
                && info.kind != ClassKind::Interface;
            Some(self.push_class(ClassInfo {
                file: info.file,
                outer: Some(id),
                has_outer_instance: is_inner,
                scope: self.body_scope(id),
                ..self.describe_class(qualify(&info.name, syntax.name.as_str()), syntax)
            }))
        });
        info.nested.get_or_init(|| nested.collect());
        id
    }

    /// A class and its member classes, at any depth.
    pub fn family(&self, id: ClassId) -> Vec<ClassId> {
        let nested = self.class(id).nested().iter();
        let descendants = nested.flat_map(|&class| self.family(class));
        std::iter::once(id).chain(descendants).collect()
    }

    /// When the JDK itself is checked, a source class and its spec stand for the same type.
    pub(super) fn pair_twins(&self) {
        for (name, classes) in &self.top_level {
            if let Some(library) = self.find_library_class(name) {
                for &class in classes.iter().filter(|&&class| class != library) {
                    self.pair(class, library);
                }
            }
        }
    }

    fn pair(&self, class: ClassId, library: ClassId) {
        self.class(class).twin.get_or_init(|| library);
        for &nested in self.class(class).nested() {
            if let Some(twin) = self.own_member_type(library, self.class(nested).simple_name()) {
                self.pair(nested, twin);
            }
        }
    }

    pub fn same_class(&self, a: ClassId, b: ClassId) -> bool {
        let canonical = |id| self.class(id).twin.get().copied().unwrap_or(id);
        a == b || canonical(a) == canonical(b)
    }

    pub fn declare_type_vars(&self, parameters: &'a [ast::TypeParam]) -> Vec<TypeVarId> {
        let declare = |syntax| {
            let bound = OnceLock::new();
            TypeVarId(self.type_vars.push(TypeVarInfo { syntax, bound }))
        };
        parameters.iter().map(declare).collect()
    }

    pub(super) fn resolve_bounds(&self, variables: &[TypeVarId], scope: &Scope) {
        for &var in variables {
            let info = self.type_var(var);
            let written = info.syntax.bounds.iter();
            let mut bounds: Vec<Ty> = written.map(|ty| self.resolve_type(ty, scope)).collect();
            bounds.retain(|bound| !self.is_bounded_by(bound, var));
            info.bound.get_or_init(|| match bounds.len() {
                0 => self.object(),
                1 => bounds.remove(0),
                _ => Ty::Intersection(bounds.into()),
            });
        }
    }

    /// Guards against `T extends T`, which javac refuses and which would loop here.
    fn is_bounded_by(&self, ty: &Ty, var: TypeVarId) -> bool {
        match ty {
            Ty::Var(other) => *other == var || self.is_bounded_by(&self.bound(*other), var),
            Ty::Array(element) => self.is_bounded_by(element, var),
            Ty::Intersection(parts) => parts.iter().any(|part| self.is_bounded_by(part, var)),
            _ => false,
        }
    }

    /// Declares a local class, or with `supertype` an anonymous one.
    pub fn declare_local_class(
        &self,
        syntax: &'a ast::Class,
        place: LocalClass,
        supertype: Option<(Ty, bool)>,
    ) -> ClassId {
        let id = self.push_class(ClassInfo {
            file: self.class(place.outer).file,
            outer: Some(place.outer),
            has_outer_instance: place.has_outer_instance && syntax.kind == ast::ClassKind::Class,
            is_local: true,
            scope: place.scope,
            ..self.describe_class(place.name, syntax)
        });
        if let Some((supertype, is_interface)) = supertype {
            self.set_supertypes(id, vec![supertype], is_interface);
        }
        let family = self.family(id);
        for &class in &family {
            self.parents(class);
        }
        family.iter().for_each(|&class| self.resolve_header(class));
        family
            .iter()
            .for_each(|&class| self.declare_contents(class));
        id
    }

    pub fn declare_lambda_class(&self, place: LocalClass, span: Span, targets: Vec<Ty>) -> ClassId {
        let id = self.push_class(ClassInfo {
            file: self.class(place.outer).file,
            outer: Some(place.outer),
            has_outer_instance: place.has_outer_instance,
            is_local: true,
            scope: place.scope,
            ..ClassInfo::new(place.name, ClassKind::Lambda, span)
        });
        self.set_supertypes(id, targets, true);
        id
    }

    fn set_supertypes(&self, id: ClassId, mut supertypes: Vec<Ty>, are_interfaces: bool) {
        if are_interfaces {
            supertypes.insert(0, self.object());
        }
        let mut classes = supertypes.iter().filter_map(|ty| match ty {
            Ty::Class(class, _) => Some(*class),
            _ => None,
        });
        self.class(id).parents.get_or_init(|| Parents {
            superclass: classes.next(),
            interfaces: classes.collect(),
        });
        self.class(id).supertypes.get_or_init(|| supertypes);
    }

    /// The field that holds a class's enclosing instance, made on first use.
    pub fn outer_field(&self, id: ClassId) -> Option<FieldId> {
        let class = self.class(id);
        let outer = class.outer.filter(|_| class.has_outer_instance)?;
        Some(*class.outer_field.get_or_init(|| {
            let name = format!("{}.this", self.class(outer).simple_name());
            let field = FieldInfo::new(
                &name,
                class.span,
                id,
                self.this_type(outer),
                FieldKind::Outer,
            );
            FieldId(self.fields.push(field))
        }))
    }

    /// The field that holds a captured local, made on first use.
    pub fn capture(&self, id: ClassId, local: &Arc<Local>) -> Option<FieldId> {
        let mut captures = self.class(id).captures();
        if let Some(found) = captures.locals.iter().find(|c| Arc::ptr_eq(&c.0, local)) {
            return Some(found.1);
        }
        if captures.is_complete {
            return None;
        }
        let ty = local.ty.clone();
        let mut field = FieldInfo::new(
            &local.name,
            self.class(id).span,
            id,
            ty,
            FieldKind::Captured,
        );
        field.is_ghost = local.is_ghost;
        let field = FieldId(self.fields.push(field));
        captures.locals.push((local.clone(), field));
        Some(field)
    }
}

pub(super) fn qualify(prefix: &str, name: &str) -> String {
    if prefix.is_empty() {
        name.into()
    } else {
        format!("{prefix}.{name}")
    }
}
