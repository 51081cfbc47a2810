//! `new`: constructors, captured locals, enclosing instances, local and anonymous classes.

use super::arguments::{Operand, Selected, Site};
use super::lowerer::{Lowered, Lowerer, Target, Value, type_error, unsupported};
use super::{class, walk};
use crate::diagnostic::Span;
use crate::ir::{
    Allocation, Atom, ClassId, ClassKind, CommandKind, FieldId, Invocation, MemberId, MemberKind,
    UnknownCall, ValueArgument, Var,
};
use crate::resolve::{Entry, LocalClass, MemberInfo, Parameter, Source, Ty};
use crate::syntax::ast::{self, TypeKind};

/// An object about to be made.
pub struct Creation<'a> {
    pub ty: Ty,
    pub is_diamond: bool,
    /// The `outer` of `outer.new Inner()`.
    pub outer: Option<Atom>,
    pub arguments: Vec<ValueArgument>,
    pub body: Option<&'a ast::Class>,
}

impl Creation<'_> {
    pub fn of(ty: Ty) -> Self {
        Creation {
            ty,
            is_diamond: false,
            outer: None,
            arguments: Vec::new(),
            body: None,
        }
    }
}

/// A constructor with its arguments evaluated.
pub enum Construction {
    Known(Invocation<Atom>),
    Unknown(Vec<Value>),
}

impl<'a> Lowerer<'a> {
    pub fn new_object(&mut self, new: &'a ast::New, target: Target, span: Span) -> Lowered<Value> {
        let table = self.table;
        let TypeKind::Named(segments) = &new.ty.kind else {
            return type_error(span, "this type cannot be instantiated");
        };
        let last = &segments[segments.len() - 1];
        let (mut creation, start) = (Creation::of(Ty::Unknown), self.block.len());
        if let Some(outer) = &new.outer {
            let outer = self.value(outer)?;
            let Some(&owner) = table.classes_of(&outer.ty).first() else {
                return unsupported(span, "an inner class of an unknown type");
            };
            let arguments = last
                .type_args
                .iter()
                .flatten()
                .map(|ty| self.resolve(ty))
                .collect();
            creation.ty = Ty::generic(
                table.member_type_or_opaque(owner, last.name.as_str()),
                arguments,
            );
            creation.outer = Some(self.non_null(outer, span).atom);
        } else {
            creation.ty = self.resolve(&new.ty);
        }
        creation.is_diamond = last.type_args.as_ref().is_some_and(Vec::is_empty);
        if creation.is_diamond {
            self.inferred_calls.insert(span, false);
        }
        creation.arguments = self.value_arguments(&new.ty)?;
        creation.body = new.body.as_ref();
        let operands = self.operands(&new.args)?;
        let span = Span {
            end: new
                .body
                .as_ref()
                .map_or(span.end, |body| body.name.span.start),
            ..span
        };
        let site = Site {
            type_args: &new.type_args,
            ghost: Some(&new.ghost),
            target,
            span,
        };
        let value = self.create(creation, operands, site)?;
        // The JVM initialises the class before it evaluates any operand (JLS 15.9.4).
        if let Ty::Class(class, _) = value.ty
            && self.block.len() > start + 1
            && class != self.class
            && class::may_initialize(table, class)
        {
            let kind = CommandKind::Initialize(class);
            self.block.insert(start, crate::ir::Command { kind, span });
        }
        Ok(value)
    }

    pub fn create(
        &mut self,
        mut creation: Creation<'a>,
        operands: Vec<Operand<'a>>,
        site: Site<'_, 'a>,
    ) -> Lowered<Value> {
        let table = self.table;
        let span = site.span;
        let Ty::Class(class, _) = creation.ty else {
            return type_error(span, "this type cannot be instantiated");
        };
        if creation.arguments.len() != table.value_parameters(class).len() {
            let name = table.class(class).simple_name();
            return type_error(
                span,
                format!("`{name}` has value parameters, so `new` needs arguments for them"),
            );
        }
        let is_interface = table.is_interface(class);
        let construction = if is_interface && creation.body.is_some() {
            if creation.is_diamond {
                creation.ty = self.diamond_interface(class, site.target);
            }
            self.construct(&mut table.object(), false, operands, site)?
        } else {
            self.construct(&mut creation.ty, creation.is_diamond, operands, site)?
        };
        match (creation.body, construction) {
            (Some(_), _) if self.needs_target => Ok(Value::var(Var::THIS, creation.ty)),
            (Some(body), construction) => {
                self.create_anonymous(body, creation, is_interface, construction, span)
            }
            (None, Construction::Known(constructor)) => {
                self.allocate(class, creation, Some(constructor), span)
            }
            (None, Construction::Unknown(values)) => {
                let call = UnknownCall {
                    name: format!("new {}", table.class(class).name),
                    receiver: None,
                    arguments: creation
                        .outer
                        .into_iter()
                        .chain(values.into_iter().map(|v| v.atom))
                        .collect(),
                    allocates: true,
                };
                let target = self.temporary(&creation.ty);
                self.emit(CommandKind::Unknown(Some(target), Box::new(call)), span);
                Ok(Value::var(target, creation.ty))
            }
        }
    }

    fn diamond_interface(&mut self, class: ClassId, target: Target) -> Ty {
        self.needs_target |= matches!(target, Target::Argument);
        let expected = match target {
            Target::Type(ty) => Some(ty),
            Target::None | Target::Argument => None,
        };
        self.table.infer_arguments(class, expected)
    }

    /// Chooses a constructor and evaluates its arguments. Fills in a diamond's type arguments.
    pub fn construct(
        &mut self,
        ty: &mut Ty,
        is_diamond: bool,
        operands: Vec<Operand<'a>>,
        site: Site<'_, 'a>,
    ) -> Lowered<Construction> {
        let table = self.table;
        let class = table.classes_of(ty)[0];
        let from = self.lexical_class();
        let members = self.accessible(table.constructors(class).to_vec());
        let signatures = members.iter().map(|&id| match is_diamond {
            true => table.diamond_signature(id, from),
            false => table.signature_from(ty, id, from),
        });
        match self.select_overload(signatures.collect(), &operands, site.span)? {
            Selected::Method(signature, is_spread) => {
                let target = if is_diamond {
                    site.target
                } else {
                    Target::None
                };
                let (arguments, result) =
                    self.pass(&signature, is_spread, operands, Site { target, ..site })?;
                if is_diamond {
                    *ty = result;
                }
                Ok(Construction::Known(self.invocation(
                    signature.member,
                    None,
                    arguments,
                    site.ghost,
                )?))
            }
            Selected::Library | Selected::Nothing => {
                self.check_no_overload_is_missed(&members, &Ty::Void, operands.len(), site.span)?;
                let name = ast::Ident {
                    text: table.class(class).simple_name().into(),
                    span: site.span,
                };
                self.unknown_member(ty, &name)?;
                self.unknown_arguments(Vec::new(), site)?;
                if is_diamond {
                    *ty = Ty::generic(class, vec![Ty::Unknown; table.class(class).type_vars.len()]);
                }
                Ok(Construction::Unknown(self.pass_to_unknown(operands)?))
            }
        }
    }

    pub fn local_class_place(&self, name: &str) -> LocalClass {
        let outer = self.lexical_class();
        LocalClass {
            name: format!("{}.{name}", self.table.class(outer).name),
            outer,
            has_outer_instance: self.has_this(),
            scope: self.scope.clone(),
        }
    }

    fn create_anonymous(
        &mut self,
        body: &'a ast::Class,
        creation: Creation<'a>,
        is_interface: bool,
        construction: Construction,
        span: Span,
    ) -> Lowered<Value> {
        let table = self.table;
        let (inherited, types, arguments): (_, Vec<Ty>, _) = match construction {
            Construction::Known(call) if call.givens.is_empty() && call.yields.is_empty() => {
                let parameters = table.member(call.member).parameters.iter();
                (
                    Some(call.member),
                    parameters.map(|p| table.raw(&p.ty)).collect(),
                    call.arguments,
                )
            }
            Construction::Known(_) => {
                return unsupported(span, "`given` or `yields` on an anonymous class");
            }
            Construction::Unknown(values) => {
                let (types, atoms) = values
                    .into_iter()
                    .map(|value| (value.ty, value.atom))
                    .unzip();
                (None, types, atoms)
            }
        };
        let shared = self
            .shared_classes
            .iter()
            .find(|&&class| table.class(class).span == body.name.span);
        let class = match shared {
            Some(&class) => class,
            None => {
                let supertype = (
                    creation
                        .ty
                        .map(&|part| (*part == Ty::Hole).then(|| table.object())),
                    is_interface,
                );
                let class = table.declare_local_class(
                    body,
                    self.local_class_place("anonymous"),
                    Some(supertype),
                );
                table.declare_anonymous_constructor(MemberInfo {
                    kind: MemberKind::Constructor,
                    parameters: types
                        .into_iter()
                        .map(|ty| Parameter::implicit("", ty))
                        .collect(),
                    ..table.blank_member(class, "<init>", Source::AnonymousConstructor(inherited))
                });
                self.lower_local_class(class);
                class
            }
        };
        let constructor: MemberId = table
            .class(class)
            .anonymous_constructor()
            .expect("declared with the class");
        let constructor = self.invocation(constructor, None, arguments, None)?;
        self.allocate(
            class,
            Creation {
                ty: Ty::class(class),
                ..creation
            },
            Some(constructor),
            span,
        )
    }

    /// Inner classes come first, since they may make the outer ones capture more.
    fn lower_local_class(&mut self, class: ClassId) {
        for member in self.table.family(class).into_iter().rev() {
            self.output
                .append(class::lower(self.table, member, self.settings));
        }
    }

    /// A local class may allocate itself, so what it captures is settled before its body is lowered.
    pub fn local_class(&mut self, syntax: &'a ast::Class) {
        let table = self.table;
        let class =
            table.declare_local_class(syntax, self.local_class_place(syntax.name.as_str()), None);
        let mut names = walk::mentioned_names(syntax);
        for entry in self
            .scope
            .entries()
            .filter(|_| syntax.kind == ast::ClassKind::Class)
        {
            match entry {
                Entry::Local(local)
                    if local.constant.is_none() && names.contains(local.name.as_str()) =>
                {
                    table.capture(class, local);
                    if !local.is_ghost {
                        names.remove(local.name.as_str());
                    }
                }
                Entry::LocalClass(other) if names.contains(table.class(*other).simple_name()) => {
                    let needed = table.class(*other).captures().locals.clone();
                    for (local, _) in needed {
                        table.capture(class, &local);
                    }
                }
                _ => {}
            }
        }
        table.class(class).captures().is_complete = true;
        self.scope = self.scope.with(Entry::LocalClass(class));
        self.lower_local_class(class);
    }

    pub fn allocate(
        &mut self,
        class: ClassId,
        creation: Creation,
        constructor: Option<Invocation<Atom>>,
        span: Span,
    ) -> Lowered<Value> {
        let mut captures = self.enclosing_instances(class, creation.outer, span)?;
        for owner in self.table.superclasses(class) {
            let locals = self.table.class(owner).captures().locals.clone();
            for (local, field) in locals {
                let named = self.reach_local(local, span)?;
                let place = self.named_place(named, span);
                captures.push((field, self.read(&place).atom));
            }
        }
        let target = self.temporary(&Ty::class(class));
        let allocation = Allocation {
            class,
            captures,
            arguments: creation.arguments,
            constructor,
        };
        self.emit(CommandKind::New(target, Box::new(allocation)), span);
        Ok(Value::var(target, creation.ty))
    }

    /// JLS 15.9.2 for the class that is named, and JLS 8.8.7.1 for its superclasses.
    fn enclosing_instances(
        &mut self,
        class: ClassId,
        mut written: Option<Atom>,
        span: Span,
    ) -> Lowered<Vec<(FieldId, Atom)>> {
        let table = self.table;
        let named_at = usize::from(table.class(class).kind == ClassKind::Anonymous);
        let mut instances = Vec::new();
        let mut previous: Option<(Atom, ClassId)> = None;
        for (depth, owner) in table.superclasses(class).enumerate() {
            let info = table.class(owner);
            let Some((field, outer)) = info.outer_field().zip(info.outer) else {
                previous = None;
                continue;
            };
            let has_as_member = |candidate: ClassId| {
                candidate == outer
                    || (!info.is_local
                        && table.member_type(candidate, info.simple_name()) == Some(owner))
            };
            let start = match written.take_if(|_| depth == named_at) {
                Some(object) => Some((object, outer)),
                None if depth <= named_at => {
                    (!self.is_static).then_some((Atom::Var(Var::THIS), self.class))
                }
                None => previous,
            };
            let found = start.and_then(|(object, from)| {
                let inherits = |candidate| !info.is_local && table.is_subclass(candidate, outer);
                let found = self.find_instance_from(from, has_as_member);
                Some((
                    object,
                    found.or_else(|| self.find_instance_from(from, inherits))?,
                ))
            });
            let Some((object, (path, _))) = found else {
                return unsupported(
                    span,
                    format!(
                        "finding the enclosing instance of `{}` here",
                        info.simple_name()
                    ),
                );
            };
            let instance = self.follow(object, &path, span);
            instances.push((field, instance.clone()));
            previous = Some((instance, outer));
        }
        Ok(instances)
    }
}
