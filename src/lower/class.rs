//! One class: its header, its fields and its members, but not its member classes.

use super::constructor::initializes;
use super::lowerer::{Lowered, Lowerer, Output, Settings, unsupported};
use super::member;
use crate::ir::{self, ClassId, ClassKind, FieldId, FieldKind, MemberId, MemberKind};
use crate::resolve::Table;
use crate::syntax::ast::{self, Modifier};

/// `settings` are those of the project, or of the member that a local class stands in.
pub fn lower<'a>(table: &'a Table<'a>, id: ClassId, settings: Settings) -> Output {
    let settings = own_settings(table, id, settings);
    let mut output = Output::default();
    let mut members: Vec<MemberId> = table
        .class(id)
        .anonymous_constructor()
        .into_iter()
        .collect();
    members.extend(
        table
            .contents(id)
            .members
            .iter()
            .filter(|&&member| is_needed(table, member)),
    );
    members.sort_by_key(|&member| table.member(member).name_span);
    let mut shared = Vec::new();
    for &member in &members {
        let is_constructor = table.member(member).kind == MemberKind::Constructor;
        let lowered = member::lower(
            table,
            member,
            settings,
            if is_constructor {
                shared.clone()
            } else {
                Vec::new()
            },
        );
        let made = lowered
            .classes
            .iter()
            .map(|class| class.0)
            .filter(|_| is_constructor);
        shared.extend(made.filter(|&class| table.class(class).captures().locals.is_empty()));
        output.append(lowered);
    }
    finish(table, id, members, settings, &mut output);
    output
}

fn own_settings(table: &Table, id: ClassId, settings: Settings) -> Settings {
    let class = table.class(id);
    let inherited = match class.outer {
        Some(outer) if !class.is_local => own_settings(table, outer, settings),
        _ => settings,
    };
    class
        .syntax
        .map_or(inherited, |syntax| inherited.under(&syntax.modifiers))
}

/// A class has a static initialiser only if there is something to run or to establish.
fn is_needed(table: &Table, id: MemberId) -> bool {
    let member = table.member(id);
    let mut declarations = table
        .class(member.class)
        .syntax
        .iter()
        .flat_map(|class| &class.members);
    member.kind != MemberKind::StaticInitializer
        || declarations.any(|declaration| {
            matches!(declaration.kind, ast::MemberKind::StaticLockInvariant(_))
                || initializes(table, member.class, declaration) == Some(true)
        })
}

/// Whether a first use of the class may run a static initialiser of the sources.
pub fn may_initialize(table: &Table, id: ClassId) -> bool {
    let sources = table
        .ancestors(id)
        .iter()
        .filter(|&&class| !table.is_library(class) && !table.is_opaque(class));
    sources
        .flat_map(|&class| &table.contents(class).members)
        .any(|&member| {
            table.member(member).kind == MemberKind::StaticInitializer && is_needed(table, member)
        })
}

/// Adds the class and its fields, once its members have shown what it captures.
pub fn finish<'a>(
    table: &'a Table<'a>,
    id: ClassId,
    members: Vec<MemberId>,
    settings: Settings,
    output: &mut Output,
) {
    let info = table.class(id);
    let mut lowerer = Lowerer::for_class(table, id, settings);
    lowerer.context.lacks_old_state = true;
    let mut supertype_arguments = Vec::new();
    for written in info
        .syntax
        .iter()
        .flat_map(|class| class.superclass.iter().chain(&class.interfaces))
    {
        match lowerer.value_arguments(written) {
            Ok(arguments) => supertype_arguments.extend(arguments),
            Err(diagnostic) => output.diagnostics.push(*diagnostic),
        }
    }
    let mut fields = table.contents(id).fields.clone();
    let mut lowered: Vec<(FieldId, ir::Field)> = fields
        .iter()
        .map(|&f| (f, lowerer.field(f, output)))
        .collect();
    let captured: Vec<FieldId> = info
        .captures()
        .locals
        .iter()
        .map(|capture| capture.1)
        .collect();
    for field in info.outer_field().into_iter().chain(captured) {
        fields.push(field);
        lowered.push((field, lowerer.field(field, output)));
    }
    output.fields.append(&mut lowered);
    for member in info.syntax.iter().flat_map(|class| &class.members) {
        report_unowned(member, table.is_library(id), output);
    }
    let annotations = info.syntax.map_or(Vec::new(), |class| {
        table.annotations(&class.modifiers, &info.scope)
    });
    // On a library class these give its `safety`, which is trusted and not checked.
    let is_annotated = |name| {
        !table.is_library(id)
            && annotations
                .iter()
                .any(|it| it.name.rsplit('.').next() == Some(name))
    };
    let written = info.syntax.iter().flat_map(|class| &class.permits);
    let permits: Vec<ClassId> = written
        .filter_map(|ty| table.resolve_class(ty, &lowerer.scope))
        .collect();
    let has_abstract_method = members
        .iter()
        .any(|&member| table.member(member).has(Modifier::Abstract));
    let class = ir::Class {
        is_library: table.is_library(id),
        is_abstract: info.kind == ClassKind::Interface
            || info.has(Modifier::Abstract)
            || (info.kind == ClassKind::Enum && has_abstract_method),
        permits: (info.has(Modifier::Sealed) && !(permits.is_empty() && table.is_library(id)))
            .then_some(permits),
        fields,
        members,
        supertype_arguments,
        inherited_implementations: table.inherited_implementations(id),
        is_thread_safe: is_annotated("ThreadSafe") || is_annotated("Immutable"),
        is_immutable: is_annotated("Immutable"),
        annotations,
        ..bare(table, id)
    };
    output.classes.push((id, class));
}

/// Keeps the parser's findings on declarations that become no member.
fn report_unowned(member: &ast::Member, is_library: bool, output: &mut Output) {
    let is_run = match &member.kind {
        ast::MemberKind::Field(ast::Field { guards: None, .. })
        | ast::MemberKind::EnumConstant(_) => !is_library,
        ast::MemberKind::Class(_) => false,
        _ => return,
    };
    output
        .diagnostics
        .extend(member.contract_diagnostics.iter().cloned());
    output
        .diagnostics
        .extend(member.body_diagnostics.iter().filter(|_| !is_run).cloned());
}

/// A class with its name and parents, and nothing in it.
pub fn bare(table: &Table, id: ClassId) -> ir::Class {
    let info = table.class(id);
    ir::Class {
        name: info.name.clone(),
        package: table.package(id).into(),
        span: info.span,
        kind: info.kind,
        is_library: false,
        is_complete: table.is_complete(id),
        is_platform: table.is_platform(id),
        safety: table.safety(id),
        annotations: Vec::new(),
        is_abstract: false,
        is_final: table.is_final(id) && !table.may_be_marked(id),
        outer: info.outer,
        superclass: table.parents(id).superclass,
        interfaces: table.parents(id).interfaces.clone(),
        permits: None,
        fields: Vec::new(),
        members: Vec::new(),
        supertype_arguments: Vec::new(),
        inherited_implementations: Vec::new(),
        is_thread_safe: false,
        is_immutable: false,
    }
}

impl Lowerer<'_> {
    fn field(&mut self, id: FieldId, output: &mut Output) -> ir::Field {
        let info = self.table.field(id);
        let mut field = ir::Field {
            name: info.name.clone(),
            span: info.span,
            class: info.class,
            ty: self.erase(&info.ty, info.is_ghost),
            kind: self
                .table
                .field_constant(id)
                .map_or(info.kind.clone(), FieldKind::Constant),
            is_static: info.is_static,
            is_ghost: info.is_ghost,
            is_compiled: info.is_compiled(),
            annotations: info.modifiers.map_or(Vec::new(), |modifiers| {
                self.table.annotations(modifiers, &self.scope)
            }),
            visibility: info.visibility,
            arguments: Vec::new(),
            guarded_by: None,
            contents: None,
        };
        self.is_static = info.is_static;
        output.diagnostics.extend(
            self.annotate_field(id, &mut field)
                .err()
                .map(|diagnostic| *diagnostic),
        );
        field
    }

    fn annotate_field(&mut self, id: FieldId, field: &mut ir::Field) -> Lowered<()> {
        let info = self.table.field(id);
        if let Some(written) = info.written_type {
            field.arguments = self.value_arguments(written)?;
        }
        if let Some(modifiers) = info.modifiers {
            field.guarded_by = self.guarded_by(modifiers, Some(id))?;
            if modifiers.has(Modifier::NonNull) && !self.table.components(info.class).contains(&id)
            {
                return unsupported(info.span, "`non_null` on a field");
            }
        }
        Ok(())
    }
}
