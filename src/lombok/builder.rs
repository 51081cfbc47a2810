//! `@Builder` on a class, a constructor or a method, and `@Builder.Default`.

use super::annotations::{self, Arguments};
use super::builder_class::{self, BuilderClass, Property};
use super::naming::capitalised;
use super::refusal::{Expanded, refuse};
use super::target::{self, Target, Variable, has_method};
use super::template::{self, HOLE, joined};
use crate::syntax::ast::{
    Annotation, Member, MemberKind, Method, MethodKind, Modifier, TypeKind, TypeParam,
};

/// What a builder's `build` calls.
struct Product {
    annotation: Annotation,
    properties: Vec<Property>,
    type_params: Vec<TypeParam>,
    /// The type that it gives, and that type's simple name.
    result: String,
    name: String,
    /// What stands before the arguments.
    callee: String,
    throws: String,
    is_static: bool,
}

/// Each default's initialiser moves into a static method, which builders and constructors call.
pub fn move_defaults(target: &mut Target) -> Expanded {
    if target
        .any_annotation(&["Builder", "SuperBuilder"])
        .is_none()
    {
        return Ok(());
    }
    let generics = template::declared(&target.class.type_params);
    let mut methods = Vec::new();
    for member in &mut target.class.members {
        if let Some(annotation) = annotations::find(&member.modifiers, "Builder.Default")
            && let MemberKind::Field(field) = &mut member.kind
            && !member.modifiers.has(Modifier::Static)
        {
            let Some(initializer) = field.init.take() else {
                return refuse(annotation.span, "`@Builder.Default` with no initialiser");
            };
            let (ty, name) = (template::ty(&field.ty), member.name.as_str());
            // An array's initialiser may stand only in a declaration.
            let body = format!("{ty} $value = {HOLE}; return $value;");
            let text = format!("private static {generics} {ty} $default${name}() {{ {body} }}");
            let mut method = template::member_with(&text, initializer, member.name.span)?;
            method.body_diagnostics = std::mem::take(&mut member.body_diagnostics);
            methods.push(method);
        }
    }
    target.class.members.extend(methods);
    Ok(())
}

/// The call that gives the field's default, if [`move_defaults`] took its initialiser.
pub fn default_of(field: &Variable) -> Option<String> {
    let is_moved = field.annotation("Builder.Default").is_some() && !field.has_initializer;
    is_moved.then(|| format!("$default${}()", field.name))
}

pub fn generate(target: &mut Target) -> Expanded {
    let mut products = Vec::new();
    if let Some(annotation) = target.annotation("Builder") {
        let properties = Property::of_fields(target, &annotation)?;
        products.push(Product::constructed(target, annotation, properties));
    }
    for member in &target.class.members {
        if let MemberKind::Method(method) = &member.kind
            && let Some(annotation) = annotations::find(&member.modifiers, "Builder")
        {
            products.push(Product::of_member(target, member, method, annotation)?);
        }
    }
    products.iter().try_for_each(|it| it.add_builder(target))
}

impl Product {
    fn constructed(target: &Target, annotation: Annotation, properties: Vec<Property>) -> Product {
        Product {
            annotation,
            properties,
            type_params: target.class.type_params.clone(),
            result: target.own_type(),
            name: target.name(),
            callee: format!("new {}", target.own_type()),
            throws: String::new(),
            is_static: true,
        }
    }

    fn of_member(
        target: &Target,
        member: &Member,
        method: &Method,
        annotation: &Annotation,
    ) -> Expanded<Product> {
        let params = match method.kind {
            MethodKind::CompactConstructor => &target.class.record_components,
            _ => &method.params,
        };
        let sources = params.iter().map(Variable::of_param);
        let properties = sources.map(|it| Property::new(target, it.clone(), it.name, annotation));
        let properties = properties.collect::<Expanded<_>>()?;
        let mut product = Product::constructed(target, annotation.clone(), properties);
        if !method.throws.is_empty() {
            product.throws = format!("throws {}", joined(&method.throws, ", ", template::ty));
        }
        if method.kind != MethodKind::Method {
            product.type_params.extend(method.type_params.clone());
            return Ok(product);
        }
        let is_static = member.modifiers.has(Modifier::Static);
        let owner = target.name() + if is_static { "" } else { ".this" };
        let generics = template::applied(&method.type_params);
        let result = template::ty(&method.result);
        Ok(Product {
            type_params: method.type_params.clone(),
            name: match template::last_segment(&method.result) {
                Some((name, _)) => name.into(),
                None if matches!(method.result.kind, TypeKind::Array(_)) => String::new(),
                None => capitalised(&result),
            },
            result,
            callee: format!("{owner}.{generics}{}", member.name.as_str()),
            is_static,
            ..product
        })
    }

    fn add_builder(&self, target: &mut Target) -> Expanded {
        let (annotation, origin) = (&self.annotation, self.annotation.span);
        let access = annotation.access("access").unwrap_or("public");
        let written = annotation.name("builderClassName");
        let name = written.map_or_else(
            || builder_class::name_for(target, &self.name),
            str::to_owned,
        );
        let generics = template::declared(&self.type_params);
        let own = name.clone() + &template::applied(&self.type_params);
        let scope = if self.is_static { "static" } else { "" };

        let header = format!("{access} {scope} class {name}{generics} {{}}");
        let class = target::member_class(target.class, &name, &header, origin)?;
        if target::constructors(class).next().is_none() {
            target::add(class, &format!("{name}() {{}}"), origin)?;
        }
        // Whoever may name a protected builder must be able to call its methods.
        let inner_access = if access == "protected" {
            "public"
        } else {
            access
        };
        let mut builder = BuilderClass {
            class,
            origin,
            setter_head: format!("{inner_access} {own}"),
            this: "this",
        };
        builder.add_properties(&self.properties)?;
        let build = annotation.name("buildMethodName").unwrap_or("build");
        builder.add_method(
            build,
            0,
            &format!("{inner_access} {}", self.build_method(build)),
        )?;
        builder.add_to_string(&self.properties, false)?;

        let start = annotation.text("builderMethodName").unwrap_or("builder");
        let is_written =
            target::methods(target.class).any(|it| it.0.name.text.eq_ignore_ascii_case(start));
        if !start.is_empty() && !is_written {
            let text =
                format!("{access} {scope} {generics} {own} {start}() {{ return new {own}(); }}");
            target.add(&text, origin)?;
        }
        if annotation.is_on("toBuilder") && !has_method(target.class, "toBuilder", 0) {
            let own = name + &template::applied(&target.class.type_params);
            let copies = joined(&self.properties, " ", |it| it.copy("this", "builder"));
            let body = format!("{own} builder = new {own}(); {copies} return builder;");
            target.add(&format!("{access} {own} toBuilder() {{ {body} }}"), origin)?;
        }
        Ok(())
    }

    fn build_method(&self, name: &str) -> String {
        let Product {
            result,
            callee,
            throws,
            ..
        } = self;
        let values = joined(&self.properties, " ", |it| it.fetch("this"));
        let arguments = joined(&self.properties, ", ", Property::variable);
        let end = if result == "void" { "" } else { "return" };
        format!("{result} {name}() {throws} {{ {values} {end} {callee}({arguments}); }}")
    }
}
