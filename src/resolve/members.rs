//! Enters the fields and members of a class into the table, implicit ones too.

use std::sync::OnceLock;

use super::{Contents, Entry, FieldInfo, MemberInfo, Parameter, Scope, Source, Table, Ty};
use crate::diagnostic::Span;
use crate::ir::{ClassId, ClassKind, FieldId, FieldKind, MemberId, MemberKind, Visibility};
use crate::syntax::ast::{self, Modifier};

/// The name under which constructors are looked up.
pub(super) const CONSTRUCTOR: &str = "<init>";

pub fn visibility(modifiers: &ast::Modifiers, is_in_interface: bool) -> Visibility {
    if modifiers.has(Modifier::Private) {
        Visibility::Private
    } else if modifiers.has(Modifier::Public) || is_in_interface {
        Visibility::Public
    } else if modifiers.has(Modifier::Protected) {
        Visibility::Protected
    } else {
        Visibility::Package
    }
}

impl FieldInfo<'_> {
    pub(super) fn new(name: &str, span: Span, class: ClassId, ty: Ty, kind: FieldKind) -> Self {
        FieldInfo {
            name: name.into(),
            span,
            class,
            ty,
            kind,
            is_static: false,
            is_ghost: false,
            visibility: Visibility::Private,
            written_type: None,
            modifiers: None,
            initializer: None,
            constant: OnceLock::new(),
        }
    }
}

impl<'a> Parameter<'a> {
    pub fn implicit(name: &'a str, ty: Ty) -> Self {
        Parameter {
            name,
            ty,
            written_type: None,
            modifiers: None,
        }
    }
}

impl<'a> Table<'a> {
    pub(super) fn declare_contents(&self, id: ClassId) {
        let Some(syntax) = self.class(id).syntax else {
            return;
        };
        let mut builder = ContentsBuilder {
            table: self,
            class: id,
            syntax,
            scope: self.body_scope(id),
            contents: Contents::default(),
            formulas: Vec::new(),
        };
        builder.header_fields();
        syntax
            .members
            .iter()
            .for_each(|member| builder.member(member));
        builder.formula_members();
        builder.implicit_members();
        self.class(id).contents.get_or_init(|| builder.contents);
        if self.class(id).kind != ClassKind::Anonymous {
            self.outer_field(id);
        }
    }

    /// A public instance method with no parameters and no result.
    pub fn blank_member(
        &self,
        class: ClassId,
        name: &'a str,
        source: Source<'a>,
    ) -> MemberInfo<'a> {
        MemberInfo {
            name,
            name_span: self.class(class).span,
            class,
            kind: MemberKind::Method,
            source,
            scope: self.body_scope(class),
            type_vars: Vec::new(),
            parameters: Vec::new(),
            result: Ty::Void,
            throws: Vec::new(),
            visibility: Visibility::Public,
            is_varargs: false,
            is_static: false,
            is_abstract: false,
            overrides: OnceLock::new(),
        }
    }

    /// Adds a lambda's method or an anonymous constructor, which no name can reach.
    pub fn declare_unnamed(&self, member: MemberInfo<'a>, overrides: Vec<MemberId>) -> MemberId {
        member.overrides.get_or_init(|| overrides);
        MemberId(self.members.push(member))
    }

    pub fn declare_anonymous_constructor(&self, member: MemberInfo<'a>) {
        let class = self.class(member.class);
        class
            .anonymous_constructor
            .get_or_init(|| self.declare_unnamed(member, Vec::new()));
    }

    pub fn own_members(&self, class: ClassId, name: &str) -> &[MemberId] {
        let named = self.contents(class).members_by_name.get(name);
        named.map_or(&[], Vec::as_slice)
    }

    pub fn constructors(&self, class: ClassId) -> &[MemberId] {
        self.own_members(class, CONSTRUCTOR)
    }

    pub fn own_field(&self, class: ClassId, name: &str) -> Option<FieldId> {
        self.contents(class).fields_by_name.get(name).copied()
    }

    pub fn value_parameters(&self, class: ClassId) -> Vec<FieldId> {
        let fields = self.contents(class).fields.iter().copied();
        fields
            .filter(|&id| self.field(id).kind == FieldKind::ValueParameter)
            .collect()
    }

    /// The fields of a record's components.
    pub fn components(&self, class: ClassId) -> Vec<FieldId> {
        let components = self
            .class(class)
            .syntax
            .iter()
            .flat_map(|c| &c.record_components);
        components
            .filter_map(|c| self.own_field(class, c.name.as_str()))
            .collect()
    }

    pub fn enum_constants(&self, class: ClassId) -> Vec<FieldId> {
        let fields = self.contents(class).fields.iter().copied();
        fields
            .filter(|&id| matches!(self.field(id).kind, FieldKind::EnumConstant { .. }))
            .collect()
    }
}

struct ContentsBuilder<'t, 'a> {
    table: &'t Table<'a>,
    class: ClassId,
    syntax: &'a ast::Class,
    scope: Scope,
    contents: Contents<'a>,
    /// Predicates, invariants and axioms, each with all the declarations that make it up.
    formulas: Vec<(MemberKind, Vec<&'a ast::Member>)>,
}

impl<'a> ContentsBuilder<'_, 'a> {
    fn is_interface(&self) -> bool {
        self.table.is_interface(self.class)
    }

    fn typed_field(&self, name: &ast::Ident, ty: &'a ast::Type, kind: FieldKind) -> FieldInfo<'a> {
        let resolved = self.table.resolve_type(ty, &self.scope);
        FieldInfo {
            written_type: Some(ty),
            ..FieldInfo::new(name.as_str(), name.span, self.class, resolved, kind)
        }
    }

    fn add_field(&mut self, name: &'a ast::Ident, field: FieldInfo<'a>) -> FieldId {
        let id = FieldId(self.table.fields.push(field));
        self.contents.fields.push(id);
        self.contents
            .fields_by_name
            .entry(name.as_str())
            .or_insert(id);
        id
    }

    fn add_member(&mut self, member: MemberInfo<'a>) {
        let name = match member.kind {
            MemberKind::Constructor => CONSTRUCTOR,
            MemberKind::Guards(_) | MemberKind::ClassInvariant => "",
            _ => member.name,
        };
        let id = MemberId(self.table.members.push(member));
        self.contents.members.push(id);
        self.contents
            .members_by_name
            .entry(name)
            .or_default()
            .push(id);
    }

    fn header_fields(&mut self) {
        for binder in &self.syntax.value_params {
            let mut field = self.typed_field(&binder.name, &binder.ty, FieldKind::ValueParameter);
            field.is_ghost = true;
            field.visibility = Visibility::Public;
            self.add_field(&binder.name, field);
        }
        for component in &self.syntax.record_components {
            let mut field = self.typed_field(&component.name, &component.ty, FieldKind::Final);
            field.modifiers = Some(&component.modifiers);
            self.add_field(&component.name, field);
        }
    }

    fn member(&mut self, member: &'a ast::Member) {
        match &member.kind {
            ast::MemberKind::Field(field) => self.field(member, field),
            ast::MemberKind::EnumConstant(_) => self.enum_constant(member),
            ast::MemberKind::Method(method) => self.method(member, method),
            ast::MemberKind::Function(function) => self.function(member, function),
            ast::MemberKind::Predicate(predicate) => {
                let is_group = predicate.is_group;
                self.formula(MemberKind::Predicate { is_group }, member);
            }
            ast::MemberKind::Axiom(_) => self.formula(MemberKind::Axiom, member),
            ast::MemberKind::StaticLockInvariant(_) => {
                self.formula(MemberKind::ClassInvariant, member)
            }
            ast::MemberKind::Initializer(_) | ast::MemberKind::Class(_) => {}
        }
    }

    fn field(&mut self, member: &'a ast::Member, field: &'a ast::Field) {
        let modifiers = &member.modifiers;
        let is_ghost = modifiers.has(Modifier::Ghost);
        let is_interface_constant = self.is_interface() && !is_ghost;
        let kind = if modifiers.has(Modifier::Final) || is_interface_constant {
            FieldKind::Final
        } else if modifiers.has(Modifier::Volatile) {
            FieldKind::Volatile
        } else {
            FieldKind::Plain
        };
        let info = FieldInfo {
            is_static: modifiers.has(Modifier::Static) || is_interface_constant,
            is_ghost,
            visibility: visibility(modifiers, self.is_interface()),
            modifiers: Some(modifiers),
            initializer: field.init.as_ref(),
            ..self.typed_field(&member.name, &field.ty, kind)
        };
        let id = self.add_field(&member.name, info);
        if field.guards.is_some() {
            self.formula(MemberKind::Guards(id), member);
        }
    }

    fn enum_constant(&mut self, member: &'a ast::Member) {
        let ordinal = (self.contents.fields.len() - self.syntax.value_params.len()) as u32;
        let (name, kind) = (&member.name, FieldKind::EnumConstant { ordinal });
        let field = FieldInfo {
            is_static: true,
            visibility: Visibility::Public,
            ..FieldInfo::new(
                name.as_str(),
                name.span,
                self.class,
                Ty::class(self.class),
                kind,
            )
        };
        self.add_field(name, field);
    }

    fn written(
        &self,
        member: &'a ast::Member,
        source: Source<'a>,
        type_params: &'a [ast::TypeParam],
    ) -> MemberInfo<'a> {
        let type_vars = self.table.declare_type_vars(type_params);
        let mut scope = self.scope.clone();
        if !type_vars.is_empty() {
            scope = scope.with(Entry::TypeVars(type_vars.clone()));
            self.table.resolve_bounds(&type_vars, &scope);
        }
        MemberInfo {
            name_span: member.name.span,
            scope,
            type_vars,
            visibility: visibility(&member.modifiers, self.is_interface()),
            is_static: member.modifiers.has(Modifier::Static),
            ..self
                .table
                .blank_member(self.class, member.name.as_str(), source)
        }
    }

    fn set_parameters(&self, info: &mut MemberInfo<'a>, written: &'a [ast::Param]) {
        let parameter = |param: &'a ast::Param| Parameter {
            name: param.name.as_str(),
            ty: self.table.resolve_type(&param.ty, &info.scope),
            written_type: Some(&param.ty),
            modifiers: Some(&param.modifiers),
        };
        info.parameters = written.iter().map(parameter).collect();
        info.is_varargs = written.last().is_some_and(|param| param.is_varargs);
    }

    fn set_binders(&self, info: &mut MemberInfo<'a>, binders: &'a [ast::Binder]) {
        let parameter = |binder: &'a ast::Binder| Parameter {
            name: binder.name.as_str(),
            ty: self.table.resolve_type(&binder.ty, &info.scope),
            written_type: Some(&binder.ty),
            modifiers: None,
        };
        info.parameters = binders.iter().map(parameter).collect();
    }

    fn method(&mut self, member: &'a ast::Member, method: &'a ast::Method) {
        let mut info = self.written(member, Source::Method(member, method), &method.type_params);
        let modifiers = &member.modifiers;
        info.kind = match method.kind {
            ast::MethodKind::Method if modifiers.has(Modifier::Ghost) => MemberKind::GhostMethod,
            ast::MethodKind::Method => MemberKind::Method,
            ast::MethodKind::Constructor | ast::MethodKind::CompactConstructor => {
                MemberKind::Constructor
            }
        };
        let parameters = match method.kind {
            ast::MethodKind::CompactConstructor => &self.syntax.record_components,
            _ => &method.params,
        };
        self.set_parameters(&mut info, parameters);
        let resolve = |ty| self.table.resolve_type(ty, &info.scope);
        (info.result, info.throws) = (
            resolve(&method.result),
            method.throws.iter().map(resolve).collect(),
        );
        let is_concrete = method.body.is_some()
            || [Modifier::Default, Modifier::Static, Modifier::Private]
                .iter()
                .any(|m| modifiers.has(*m));
        info.is_abstract =
            modifiers.has(Modifier::Abstract) || (self.is_interface() && !is_concrete);
        match modifiers.has(Modifier::Compiled) {
            true => self.add_unless_written(info),
            false => self.add_member(info),
        }
    }

    fn function(&mut self, member: &'a ast::Member, function: &'a ast::Function) {
        let source = Source::Function(member, function);
        let mut info = self.written(member, source, &function.type_params);
        info.kind = MemberKind::Function;
        info.result = self.table.resolve_type(&function.result, &info.scope);
        info.is_abstract = function.body.is_none();
        self.set_binders(&mut info, &function.params);
        self.add_member(info);
    }

    fn formula(&mut self, kind: MemberKind, member: &'a ast::Member) {
        let is_invariant = |member: &ast::Member| match &member.kind {
            ast::MemberKind::Predicate(p) => member.name.as_str() == "inv" && p.params.is_empty(),
            ast::MemberKind::StaticLockInvariant(_) => true,
            _ => false,
        };
        let earlier = self.formulas.iter_mut().find(|(other, parts)| {
            *other == kind && is_invariant(member) && is_invariant(parts[0])
        });
        match earlier {
            Some((_, parts)) => parts.push(member),
            None => self.formulas.push((kind, vec![member])),
        }
    }

    fn formula_members(&mut self) {
        for (kind, parts) in std::mem::take(&mut self.formulas) {
            let first = parts[0];
            let mut info = self.written(first, Source::Formula(parts), &[]);
            info.kind = kind;
            info.is_static |= kind == MemberKind::ClassInvariant;
            match &first.kind {
                ast::MemberKind::Predicate(predicate) => {
                    info.is_abstract = predicate.body.is_none();
                    self.set_binders(&mut info, &predicate.params);
                }
                ast::MemberKind::Axiom(axiom) => self.set_binders(&mut info, &axiom.params),
                _ => {}
            }
            self.add_member(info);
        }
    }

    fn implicit_members(&mut self) {
        let kind = self.table.class(self.class).kind;
        let is_source = !self.table.is_library(self.class);
        if kind == ClassKind::Record {
            self.record_members();
        }
        if kind == ClassKind::Enum {
            self.enum_members();
        }
        let lacks_constructor = !self.contents.members_by_name.contains_key(CONSTRUCTOR);
        if is_source && lacks_constructor && matches!(kind, ClassKind::Class | ClassKind::Enum) {
            self.add_member(self.implicit_constructor());
        }
        if is_source {
            self.add_member(MemberInfo {
                kind: MemberKind::StaticInitializer,
                is_static: true,
                visibility: Visibility::Private,
                ..self
                    .table
                    .blank_member(self.class, "<clinit>", Source::StaticInitializer)
            });
        }
    }

    fn implicit_constructor(&self) -> MemberInfo<'a> {
        let name = self.syntax.name.as_str();
        let outer = self.table.class(self.class).outer;
        let is_in_interface = outer.is_some_and(|outer| self.table.is_interface(outer));
        MemberInfo {
            kind: MemberKind::Constructor,
            visibility: match self.syntax.kind {
                ast::ClassKind::Enum => Visibility::Private,
                _ => visibility(&self.syntax.modifiers, is_in_interface),
            },
            ..self
                .table
                .blank_member(self.class, name, Source::ImplicitConstructor)
        }
    }

    fn add_unless_written(&mut self, member: MemberInfo<'a>) {
        let is_constructor = member.kind == MemberKind::Constructor;
        let name = if is_constructor {
            CONSTRUCTOR
        } else {
            member.name
        };
        let mut named = self
            .contents
            .members_by_name
            .get(name)
            .into_iter()
            .flatten();
        let is_written = named.any(|&other| {
            let other = self.table.member(other);
            if other.is_logical() && member.has(Modifier::Compiled) {
                return false;
            }
            let other = &other.parameters;
            let mut pairs = other.iter().zip(&member.parameters);
            other.len() == member.parameters.len()
                && pairs.all(|(a, b)| self.table.same_erasure(&a.ty, &b.ty))
        });
        if !is_written {
            self.add_member(member);
        }
    }

    fn record_members(&mut self) {
        let (table, class) = (self.table, self.class);
        let mut canonical = self.implicit_constructor();
        self.set_parameters(&mut canonical, &self.syntax.record_components);
        self.add_unless_written(canonical);
        for component in &self.syntax.record_components {
            let name = component.name.as_str();
            let field = self.contents.fields_by_name[name];
            self.add_unless_written(MemberInfo {
                result: table.field(field).ty.clone(),
                ..table.blank_member(class, name, Source::Accessor(field))
            });
        }
        let other = vec![Parameter::implicit("other", table.object())];
        for (name, parameters, result) in [
            ("equals", other, Ty::BOOLEAN),
            ("hashCode", Vec::new(), Ty::INT),
            ("toString", Vec::new(), table.string()),
        ] {
            self.add_unless_written(MemberInfo {
                parameters,
                result,
                ..table.blank_member(class, name, Source::RecordMethod)
            });
        }
    }

    fn enum_members(&mut self) {
        let (table, class) = (self.table, self.class);
        self.add_unless_written(MemberInfo {
            is_static: true,
            result: Ty::array(Ty::class(class)),
            ..table.blank_member(class, "values", Source::EnumValues)
        });
        self.add_unless_written(MemberInfo {
            is_static: true,
            parameters: vec![Parameter::implicit("name", table.string())],
            result: Ty::class(class),
            ..table.blank_member(class, "valueOf", Source::EnumValueOf)
        });
    }
}
