//! `@SuperBuilder`: an abstract builder that extends the superclass's, and one that implements it.

use super::annotations::Arguments;
use super::builder_class::{self, BuilderClass, Property};
use super::refusal::{Expanded, refuse};
use super::target::{self, Target, has_method};
use super::template::{self, angled, joined};
use crate::diagnostic::Span;
use crate::syntax::ast::{Annotation, Modifier, Type, TypeKind};

struct SuperBuilder<'a> {
    annotation: &'a Annotation,
    origin: Span,
    properties: Vec<Property>,
    /// Of the abstract builder.
    name: String,
    /// The names of the class's type parameters.
    variables: Vec<String>,
    build: &'a str,
    has_parent: bool,
}

pub fn generate(target: &mut Target) -> Expanded {
    let Some(annotation) = &target.annotation("SuperBuilder") else {
        return Ok(());
    };
    let variables = target.class.type_params.iter();
    let builder = SuperBuilder {
        annotation,
        origin: annotation.span,
        properties: Property::of_fields(target, annotation)?,
        name: builder_class::name_for(target, &target.name()),
        variables: variables.map(|it| it.name.as_str().into()).collect(),
        build: annotation.name("buildMethodName").unwrap_or("build"),
        has_parent: target.has_superclass(),
    };
    builder.add_abstract_class(target)?;
    builder.add_constructor(target)?;
    match target.class.modifiers.has(Modifier::Abstract) {
        true => Ok(()),
        false => builder.add_implementation(target),
    }
}

impl SuperBuilder<'_> {
    /// The abstract builder's type. Its last two arguments are what it builds, and its own type.
    fn applied(&self, built: &str, own: &str) -> String {
        let arguments = self
            .variables
            .iter()
            .map(String::as_str)
            .chain([built, own]);
        format!(
            "{}<{}>",
            self.name,
            arguments.collect::<Vec<_>>().join(", ")
        )
    }

    fn parent(target: &Target, superclass: &Type) -> Option<String> {
        let TypeKind::Named(segments) = &superclass.kind else {
            return None;
        };
        let path = joined(segments, ".", |it| it.name.as_str().into());
        let (name, arguments) = template::last_segment(superclass)?;
        let arguments = joined(arguments, "", |it| template::ty(it) + ", ");
        let name = builder_class::name_for(target, name);
        Some(format!("extends {path}.{name}<{arguments} C$, B$>"))
    }

    fn add_abstract_class(&self, target: &mut Target) -> Expanded {
        let superclass = target.class.superclass.as_ref().filter(|_| self.has_parent);
        let parent = superclass
            .and_then(|it| Self::parent(target, it))
            .unwrap_or_default();
        let mut params: Vec<_> = target
            .class
            .type_params
            .iter()
            .map(template::type_param)
            .collect();
        params.push(format!("C$ extends {}", target.own_type()));
        params.push(format!("B$ extends {}", self.applied("C$", "B$")));
        let (name, params) = (&self.name, angled(&params, String::clone));
        let header = format!("public static abstract class {name}{params} {parent} {{}}");
        let product = target.own_type();
        let class = target::member_class(target.class, name, &header, self.origin)?;
        // A written builder has its own names for the last two.
        let [.., built, own] = &class.type_params.clone()[..] else {
            return refuse(self.origin, "a builder with these type parameters");
        };
        let (built, own, build) = (built.name.as_str(), own.name.as_str(), self.build);
        let mut builder = BuilderClass {
            class,
            origin: self.origin,
            setter_head: format!("public {own}"),
            this: "self()",
        };
        builder.add_properties(&self.properties)?;
        // Lombok declares it again in each subclass, which changes nothing.
        if !self.has_parent {
            builder.add_method("self", 0, &format!("protected abstract {own} self();"))?;
        }
        builder.add_method(build, 0, &format!("public abstract {built} {build}();"))?;
        if self.annotation.is_on("toBuilder") {
            let inherited = if self.has_parent {
                "super.$fillValuesFrom(instance);"
            } else {
                ""
            };
            let copies = joined(&self.properties, " ", |it| it.copy("source", "this"));
            let body = format!("{inherited} {product} source = instance; {copies} return self();");
            let text = format!("protected {own} $fillValuesFrom({built} instance) {{ {body} }}");
            builder.add_method("$fillValuesFrom", 1, &text)?;
        }
        builder.add_to_string(&self.properties, self.has_parent)
    }

    fn add_constructor(&self, target: &mut Target) -> Expanded {
        let is_builder = |ty: &Type| template::last_segment(ty).is_some_and(|it| it.0 == self.name);
        if target::constructors(target.class)
            .any(|it| matches!(&it.params[..], [only] if is_builder(&only.ty)))
        {
            return Ok(());
        }
        let inherited = if self.has_parent { "super(b);" } else { "" };
        let assignments = joined(&self.properties, " ", |it| {
            let (fetch, check) = (it.fetch("b"), it.check_fetched(target));
            format!(
                "{fetch} {check} this.{} = {};",
                it.source.name,
                it.variable()
            )
        });
        let (name, any) = (target.name(), self.applied("?", "?"));
        target.add(
            &format!("protected {name}({any} b) {{ {inherited} {assignments} }}"),
            self.origin,
        )
    }

    fn add_implementation(&self, target: &mut Target) -> Expanded {
        let (name, product, build) = (format!("{}Impl", self.name), target.own_type(), self.build);
        let generics = template::declared(&target.class.type_params);
        let own = name.clone() + &template::applied(&target.class.type_params);
        let parent = self.applied(&product, &own);
        let header = format!("private static final class {name}{generics} extends {parent} {{}}");
        let class = target::member_class(target.class, &name, &header, self.origin)?;
        let methods = [
            ("self", format!("protected {own} self() {{ return this; }}")),
            (
                build,
                format!("public {product} {build}() {{ return new {product}(this); }}"),
            ),
        ];
        for (name, text) in methods {
            if !has_method(class, name, 0) {
                target::add(class, &text, self.origin)?;
            }
        }
        let any = self.applied("?", "?");
        let start = self
            .annotation
            .text("builderMethodName")
            .unwrap_or("builder");
        if !start.is_empty() && !has_method(target.class, start, 0) {
            let text =
                format!("public static {generics} {any} {start}() {{ return new {own}(); }}");
            target.add(&text, self.origin)?;
        }
        if self.annotation.is_on("toBuilder") && !has_method(target.class, "toBuilder", 0) {
            let body = format!("return new {own}().$fillValuesFrom(this);");
            target.add(
                &format!("public {any} toBuilder() {{ {body} }}"),
                self.origin,
            )?;
        }
        Ok(())
    }
}
