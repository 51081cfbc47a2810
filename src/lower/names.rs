//! What simple and qualified names mean, in Java code and in contracts alike.

use std::sync::Arc;

use super::lowerer::{Lowered, Lowerer, type_error, unsupported};
use crate::diagnostic::Span;
use crate::ir::{ClassId, ClassKind, FieldId, FieldKind, MemberId};
use crate::resolve::{Entry, Local, Ty};
use crate::syntax::ast::{self, ExprKind};

/// The fields that lead from `Var::THIS` to an enclosing instance.
pub type Path = Vec<FieldId>;

pub enum Named {
    /// A variable of this member, or a constant one of any.
    Local(Arc<Local>),
    /// A field, perhaps one that holds a captured local, with its object unless it is static.
    Field(Option<Path>, FieldId, Ty),
}

pub enum Qualifier {
    Type(Ty),
    /// Or a variable that is declared nowhere in sight.
    Package(String),
    Value,
}

/// The methods that a call may mean.
pub struct Candidates {
    pub members: Vec<MemberId>,
    /// The type that was searched.
    pub owner: Ty,
    /// The enclosing class whose instance is the receiver, when none is written.
    pub instance: Option<ClassId>,
    pub is_super: bool,
}

enum Declaration {
    Local(Arc<Local>),
    Field(Option<ClassId>, FieldId),
}

impl<'a> Lowerer<'a> {
    fn declaration(&self, name: &str, in_spec: bool) -> Option<Declaration> {
        let table = self.table;
        let visible = self.scope.entries().find_map(|entry| match entry {
            Entry::Local(local) if local.name == name && (in_spec || !local.is_ghost) => {
                Some(Declaration::Local(local.clone()))
            }
            Entry::Class(class) => {
                // A spec's ghost field, such as `Thread.target`, hides none of the user's names.
                let is_foreign = |id: &FieldId| {
                    let field = table.field(*id);
                    field.is_ghost && table.is_library(field.class) && !table.is_library(*class)
                };
                let field = table
                    .find_field(*class, name, in_spec)
                    .filter(|id| !is_foreign(id))?;
                Some(Declaration::Field(Some(*class), field))
            }
            Entry::File(file) => Some(Declaration::Field(None, table.imported_field(*file, name)?)),
            _ => None,
        });
        visible.or_else(|| {
            let mut classes = table
                .enclosing_classes(self.lexical_class())
                .filter(|_| in_spec);
            classes.find_map(|c| {
                Some(Declaration::Field(
                    Some(c),
                    table.find_hidden_field(c, name)?,
                ))
            })
        })
    }

    pub fn is_variable(&self, name: &str, in_spec: bool) -> bool {
        self.declaration(name, in_spec).is_some()
    }

    pub fn named(&self, name: &ast::Ident, in_spec: bool) -> Lowered<Option<Named>> {
        let table = self.table;
        Ok(Some(match self.declaration(name.as_str(), in_spec) {
            None => return Ok(None),
            Some(Declaration::Local(local)) => self.reach_local(local, name.span)?,
            Some(Declaration::Field(Some(class), id)) if !table.field(id).is_static => {
                let ty = table.field_type(&table.this_type(class), id, self.lexical_class());
                Named::Field(Some(self.path_to(class, name.span)?), id, ty)
            }
            Some(Declaration::Field(_, id)) => Named::Field(None, id, table.field(id).ty.clone()),
        }))
    }

    /// The nearest lambda or local class captures a local of another member.
    pub fn reach_local(&self, local: Arc<Local>, span: Span) -> Lowered<Named> {
        if local.member == self.member || local.constant.is_some() {
            return Ok(Named::Local(local));
        }
        let table = self.table;
        let captured = self.find_instance(|class| table.class(class).is_local);
        match captured.and_then(|(path, class)| Some((path, table.capture(class, &local)?))) {
            Some((path, field)) => Ok(Named::Field(Some(path), field, local.ty.clone())),
            None => unsupported(span, format!("capturing `{}` here", local.name)),
        }
    }

    /// The nearest of `this` and its enclosing instances whose class is wanted.
    pub fn find_instance(&self, is_wanted: impl Fn(ClassId) -> bool) -> Option<(Path, ClassId)> {
        if self.is_static {
            return None;
        }
        self.find_instance_from(self.class, is_wanted)
    }

    pub fn find_instance_from(
        &self,
        start: ClassId,
        is_wanted: impl Fn(ClassId) -> bool,
    ) -> Option<(Path, ClassId)> {
        let table = self.table;
        let found = table
            .enclosing_classes(start)
            .find(|&class| is_wanted(class))?;
        let inner = table
            .enclosing_classes(start)
            .take_while(|&class| class != found);
        let path = inner
            .map(|class| table.outer_field(class))
            .collect::<Option<Path>>()?;
        Some((path, found))
    }

    pub fn path_to(&self, class: ClassId, span: Span) -> Lowered<Path> {
        match self.find_instance(|candidate| candidate == class) {
            Some((path, _)) => Ok(path),
            None => {
                let name = self.table.class(class).simple_name();
                type_error(
                    span,
                    format!("there is no instance of `{name}` in this static context"),
                )
            }
        }
    }

    /// The class of `this` or `C.this`.
    pub fn this_class(&self, qualifier: Option<&ast::Type>) -> ClassId {
        let written = qualifier.and_then(|ty| self.table.resolve_class(ty, &self.scope));
        written.unwrap_or(self.lexical_class())
    }

    /// The class of the object that `super` or `C.super` stands for, and the type that it is seen at.
    pub fn super_type(&self, qualifier: Option<&ast::Type>) -> (ClassId, Ty) {
        let table = self.table;
        let named = self.this_class(qualifier);
        if table
            .enclosing_classes(self.lexical_class())
            .any(|class| class == named)
            && !table.is_interface(named)
        {
            let superclass = table.supertypes(named).first().cloned();
            return (named, superclass.unwrap_or_else(|| table.object()));
        }
        let own = self.lexical_class();
        (
            own,
            table
                .as_super(&table.this_type(own), named)
                .unwrap_or(Ty::class(named)),
        )
    }

    /// JLS 6.5.2. Where nothing is declared, Java's naming conventions tell a type from a value.
    pub fn qualifier(&self, expr: &ast::Expr, in_spec: bool) -> Qualifier {
        let table = self.table;
        let is_capital = |name: &ast::Ident| name.text.starts_with(char::is_uppercase);
        match &expr.kind {
            ExprKind::Name(name) if !self.is_variable(name.as_str(), in_spec) => {
                match table.type_name(name.as_str(), &self.scope) {
                    Some(ty) => Qualifier::Type(ty),
                    None if is_capital(name)
                        && !table.is_package(name.as_str())
                        && !self.imports_by_name(name) =>
                    {
                        Qualifier::Type(Ty::class(table.opaque(name.as_str())))
                    }
                    None => Qualifier::Package(name.as_str().into()),
                }
            }
            ExprKind::Field(owner, name) => match self.qualifier(owner, in_spec) {
                Qualifier::Package(package) => {
                    let path = format!("{package}.{}", name.as_str());
                    match table.top_level_class(&path, self.scope.file()) {
                        Some(class) => Qualifier::Type(Ty::class(class)),
                        None if is_capital(name) => Qualifier::Type(Ty::class(table.opaque(&path))),
                        None => Qualifier::Package(path),
                    }
                }
                Qualifier::Type(Ty::Class(class, _))
                    if table.find_field(class, name.as_str(), in_spec).is_none() =>
                {
                    let looks_like_type =
                        is_capital(name) && name.text.contains(char::is_lowercase);
                    if looks_like_type || table.member_type(class, name.as_str()).is_some() {
                        Qualifier::Type(Ty::class(
                            table.member_type_or_opaque(class, name.as_str()),
                        ))
                    } else {
                        Qualifier::Value
                    }
                }
                Qualifier::Type(_) | Qualifier::Value => Qualifier::Value,
            },
            _ => Qualifier::Value,
        }
    }

    pub fn field_of(&self, owner: &Ty, name: &str, in_spec: bool) -> Option<(FieldId, Ty)> {
        let table = self.table;
        let id = table.classes_of(owner).into_iter().find_map(|class| {
            let hidden = || table.find_hidden_field(class, name).filter(|_| in_spec);
            table.find_field(class, name, in_spec).or_else(hidden)
        })?;
        Some((id, table.field_type(owner, id, self.lexical_class())))
    }

    pub fn methods_of(&self, owner: &Ty, name: &str, in_spec: bool) -> Candidates {
        let table = self.table;
        Candidates {
            members: self.accessible(table.find_members(owner, name, in_spec)),
            owner: owner.clone(),
            instance: None,
            is_super: false,
        }
    }

    /// Leaves out what cannot be reached from here, unless that is everything.
    pub fn accessible(&self, mut members: Vec<MemberId>) -> Vec<MemberId> {
        let is_accessible = |id: &MemberId| {
            let member = self.table.member(*id);
            member.is_logical()
                || self
                    .table
                    .is_accessible(member.visibility, member.class, self.lexical_class())
        };
        if members.len() > 1 && members.iter().any(is_accessible) {
            members.retain(is_accessible);
        }
        members
    }

    /// The candidates of a call, unless its target is a value that has to be lowered first.
    pub fn candidates(
        &self,
        target: Option<&ast::Expr>,
        name: &str,
        in_spec: bool,
    ) -> Option<Candidates> {
        let Some(target) = target else {
            return Some(self.unqualified_candidates(name, in_spec));
        };
        if let ExprKind::Super(qualifier) = &target.kind {
            let (class, owner) = self.super_type(qualifier.as_deref());
            return Some(Candidates {
                instance: Some(class),
                is_super: true,
                ..self.methods_of(&owner, name, in_spec)
            });
        }
        match self.qualifier(target, in_spec) {
            Qualifier::Type(owner) => Some(self.methods_of(&owner, name, in_spec)),
            Qualifier::Package(_) | Qualifier::Value => None,
        }
    }

    fn unqualified_candidates(&self, name: &str, in_spec: bool) -> Candidates {
        let table = self.table;
        for class in table.enclosing_classes(self.lexical_class()) {
            let mut found = self.methods_of(&table.this_type(class), name, in_spec);
            if !found.members.is_empty() {
                found.instance = Some(class);
                return found;
            }
        }
        let mut members = Vec::new();
        for class in table.static_imports(self.scope.file(), name) {
            for id in table.find_members(&Ty::class(class), name, in_spec) {
                if table.member(id).is_static && !members.contains(&id) {
                    members.push(id);
                }
            }
        }
        if members.is_empty() && in_spec {
            // What is declared outside any class is a static member of one of the file's classes.
            for &class in &table.files[self.scope.file()].classes {
                let is_global =
                    |id: &MemberId| table.member(*id).is_static && table.member(*id).is_logical();
                members.extend(
                    table
                        .own_members(class, name)
                        .iter()
                        .copied()
                        .filter(is_global),
                );
            }
        }
        Candidates {
            members: self.accessible(members),
            owner: Ty::Void,
            instance: None,
            is_super: false,
        }
    }

    /// With no class file, a method that an inner class inherits could hide the one that was found.
    pub fn check_is_not_hidden(&self, candidates: &Candidates, name: &ast::Ident) -> Lowered<()> {
        let table = self.table;
        let mutable = table.library_class("jverify.Mutable");
        let is_unseen = |base: ClassId| {
            table.is_platform(base) && !table.is_complete(base) && table.is_subclass(base, mutable)
        };
        let mut inner = table
            .enclosing_classes(self.lexical_class())
            .take_while(|&class| Some(class) != candidates.instance);
        match !candidates.members.is_empty()
            && inner.any(|class| table.superclasses(class).any(is_unseen))
        {
            true => unsupported(
                name.span,
                format!(
                    "telling with no JDK whether `{}` is inherited",
                    name.as_str()
                ),
            ),
            false => Ok(()),
        }
    }

    fn imports_by_name(&self, name: &ast::Ident) -> bool {
        let mut imports = self.table.files[self.scope.file()].input.ast.imports.iter();
        imports.any(|import| {
            import.is_static
                && !import.on_demand
                && import
                    .path
                    .last()
                    .is_some_and(|last| last.text == name.text)
        })
    }

    /// The class that may have a member which the table lacks under this simple name, and whether
    /// an enclosing instance may be its receiver.
    pub fn unknown_owner(&self, name: &ast::Ident) -> Lowered<(ClassId, bool)> {
        let table = self.table;
        let is_open = |class: &ClassId| table.may_have_unknown_members(*class);
        let imported = table
            .static_imports(self.scope.file(), name.as_str())
            .into_iter()
            .find(is_open);
        let enclosing = table.enclosing_classes(self.lexical_class()).find(is_open);
        let is_ghost = self.is_variable(name.as_str(), true)
            || self
                .unqualified_candidates(name.as_str(), true)
                .members
                .iter()
                .any(|&m| table.member(m).is_logical());
        match (imported, enclosing) {
            _ if is_ghost && !self.is_variable(name.as_str(), false) => ghost_in_java(name),
            (Some(class), _) if enclosing.is_none() || self.imports_by_name(name) => {
                Ok((class, false))
            }
            (_, Some(class)) => self.check_is_whole(class, name).map(|()| (class, true)),
            _ => type_error(name.span, format!("`{}` is not declared", name.as_str())),
        }
    }

    /// The name to give a member that is missing from a type, if it may exist all the same.
    pub fn unknown_member(&self, owner: &Ty, name: &ast::Ident) -> Lowered<String> {
        let table = self.table;
        let classes = table.classes_of(owner);
        let is_ghost = self
            .field_of(owner, name.as_str(), true)
            .is_some_and(|(id, _)| table.field(id).is_ghost)
            || table
                .find_members(owner, name.as_str(), true)
                .iter()
                .any(|&m| table.member(m).is_logical());
        let is_source = |class: &ClassId| {
            !table.is_library(*class) && table.class(*class).kind != ClassKind::Opaque
        };
        let open = classes
            .iter()
            .find(|&&class| table.may_have_unknown_members(class));
        match open {
            _ if is_ghost && classes.iter().all(is_source) => ghost_in_java(name),
            Some(&class) => {
                self.check_is_whole(class, name)?;
                Ok(format!("{}.{}", table.class(class).name, name.as_str()))
            }
            None if table.upper_bound(owner) == Ty::Unknown => Ok(name.as_str().into()),
            None if name.as_str() == "finalize" => Ok("java.lang.Object.finalize".into()),
            None if classes == [table.known().object] => unsupported(
                name.span,
                format!(
                    "using `{}` of a value whose type could not be inferred",
                    name.as_str()
                ),
            ),
            None => self.no_such_member(owner, name),
        }
    }

    /// A value of unknown type may be a source object, and a race on its field must not be missed.
    pub fn check_is_no_source_field(&self, owner: &Ty, name: &ast::Ident) -> Lowered<()> {
        let table = self.table;
        let mut fields = table
            .declared
            .iter()
            .filter_map(|&class| table.own_field(class, name.as_str()));
        let may_be_meant = |id: FieldId| {
            let field = table.field(id);
            field.kind == FieldKind::Plain
                && !field.is_ghost
                && table.is_accessible(field.visibility, field.class, self.lexical_class())
        };
        let may_be_array = name.as_str() == "length";
        match table.upper_bound(owner) == Ty::Unknown && !may_be_array && fields.any(may_be_meant) {
            true => unsupported(
                name.span,
                format!(
                    "using the field `{}` of a value whose type is not known",
                    name.as_str()
                ),
            ),
            false => Ok(()),
        }
    }

    /// A member that a syntax error hides is not unknown code.
    fn check_is_whole(&self, class: ClassId, name: &ast::Ident) -> Lowered<()> {
        let table = self.table;
        match table.ancestors(class).iter().any(|&c| {
            table
                .class(c)
                .syntax
                .is_some_and(|syntax| syntax.is_damaged)
        }) {
            true => unsupported(
                name.span,
                format!(
                    "using `{}` of a class that could not be read whole",
                    name.as_str()
                ),
            ),
            false => Ok(()),
        }
    }

    pub fn no_such_member<T>(&self, owner: &Ty, name: &ast::Ident) -> Lowered<T> {
        let owner = self.table.describe(owner);
        type_error(
            name.span,
            format!("`{owner}` has no member `{}` that fits here", name.as_str()),
        )
    }
}

fn ghost_in_java<T>(name: &ast::Ident) -> Lowered<T> {
    type_error(
        name.span,
        format!(
            "`{}` exists only for the proof, so Java code cannot use it",
            name.as_str()
        ),
    )
}

/// The span of a member access, which must start on the line of the member's name.
pub fn access_span(target: Option<&ast::Expr>, name: &ast::Ident, whole: Span) -> Span {
    fn is_unbroken(target: &ast::Expr, next: &ast::Ident) -> bool {
        target.span.end + 1 == next.span.start
            && match &target.kind {
                ExprKind::Name(_) | ExprKind::This(_) | ExprKind::Super(_) => true,
                ExprKind::Field(owner, name) => is_unbroken(owner, name),
                _ => false,
            }
    }
    match target {
        Some(target) if !is_unbroken(target, name) => Span {
            start: name.span.start,
            ..whole
        },
        _ => whole,
    }
}
