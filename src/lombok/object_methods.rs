//! `@ToString` and `@EqualsAndHashCode`, whose methods read the fields, through getters if there are any.

use std::cmp::Reverse;

use super::annotations::{self, Arguments};
use super::naming::Naming;
use super::refusal::{Expanded, Refusal};
use super::target::{Target, Variable, has_method};
use super::template::{self, joined};
use crate::diagnostic::Span;
use crate::syntax::ast::{
    Annotation, Class, ClassKind, MemberKind, MethodKind, Modifier, Primitive, Type, TypeKind,
};

/// A value that takes part.
pub struct Part {
    pub label: String,
    /// What follows `this.` to read it.
    pub access: String,
    pub ty: Type,
}

/// A part with its `Include` annotation, and where it is declared.
type Included = (Part, Option<Annotation>, Span);

/// One of the two annotations, or the `@Data` or `@Value` that implies it.
struct Request {
    annotation: Annotation,
    name: &'static str,
}

impl Request {
    fn find(target: &Target, name: &'static str) -> Option<Request> {
        let annotation = target.any_annotation(&[name, "Data", "Value"])?;
        Some(Request { annotation, name })
    }

    /// An argument, or else the key of `lombok.config` with that name.
    fn option(&self, target: &Target, option: &str) -> Option<bool> {
        let configured = target.config.get(&format!("lombok.{}.{option}", self.name));
        let configured = configured.map(|it| it.eq_ignore_ascii_case("true"));
        self.annotation.flag(option).or(configured)
    }

    fn calls_super(&self, target: &Target) -> bool {
        let key = format!("lombok.{}.callSuper", self.name);
        let by_default = target.has_superclass() && target.config.is(&key, "call");
        self.annotation.flag("callSuper").unwrap_or(by_default)
    }

    fn parts(&self, target: &Target) -> Vec<Part> {
        let [include, exclude] = ["Include", "Exclude"].map(|it| format!("{}.{it}", self.name));
        let is_explicit = self.option(target, "onlyExplicitlyIncluded") == Some(true);
        let uses_getters = self.option(target, "doNotUseGetters") != Some(true);
        let (only, except) = (self.annotation.list("of"), self.annotation.list("exclude"));
        let is_included = |field: &Variable| {
            let is_left_out = !field.is_ordinary()
                || (field.modifiers.has(Modifier::Transient) && self.name != "ToString")
                || except.iter().flatten().any(|it| *it == field.name);
            match &only {
                _ if field.annotation(&exclude).is_some() => false,
                _ if field.annotation(&include).is_some() => true,
                Some(only) => only.contains(&field.name.as_str()),
                None => !is_explicit && !is_left_out,
            }
        };
        let methods = included_methods(target, &include);
        let is_replaced = |field: &Variable| {
            field.annotation(&include).is_none()
                && methods.iter().any(|it| it.0.label == field.name)
        };
        let mut fields = target.fields();
        fields.retain(|field| is_included(field) && !is_replaced(field));
        let part = |field: &Variable| {
            let is_lazy = field
                .annotation("Getter")
                .is_some_and(|it| it.is_on("lazy"));
            let getter = getter(target, field).filter(|_| uses_getters || is_lazy);
            let (access, ty) = getter.unwrap_or_else(|| (field.name.clone(), field.ty.clone()));
            let label = field.annotation(&include).and_then(|it| it.name("name"));
            let label = label.unwrap_or(&field.name).into();
            Part { label, access, ty }
        };
        let of_field =
            |field: &Variable| (part(field), field.annotation(&include).cloned(), field.span);
        let mut parts: Vec<Included> = fields.iter().map(of_field).collect();
        parts.extend(methods);
        parts.sort_by_key(|(part, annotation, span)| {
            (Reverse(self.rank(part, annotation.as_ref())), span.start)
        });
        parts.into_iter().map(|(part, ..)| part).collect()
    }

    /// Higher ranks come first. `equals` looks at primitives before their boxes, and at those before the rest.
    fn rank(&self, part: &Part, include: Option<&Annotation>) -> i32 {
        const BOXES: [&str; 8] = [
            "Boolean",
            "Byte",
            "Character",
            "Double",
            "Float",
            "Integer",
            "Long",
            "Short",
        ];
        let is_box = || BOXES.contains(&template::ty(&part.ty).trim_start_matches("java.lang."));
        match include.and_then(|it| it.text("rank")?.parse().ok()) {
            Some(rank) => rank,
            None if self.name == "ToString" => 0,
            None if matches!(part.ty.kind, TypeKind::Primitive(_)) => 1000,
            None if is_box() => 800,
            None => 0,
        }
    }
}

fn included_methods(target: &Target, include: &str) -> Vec<Included> {
    let parts = target.class.members.iter().filter_map(|member| {
        let MemberKind::Method(method) = &member.kind else {
            return None;
        };
        let (annotation, name) = (
            annotations::find(&member.modifiers, include)?,
            member.name.as_str(),
        );
        let label = annotation.name("name").or(annotation.name("replaces"));
        let part = Part {
            label: label.unwrap_or(name).into(),
            access: format!("{name}()"),
            ty: method.result.clone(),
        };
        Some((part, Some(annotation.clone()), member.name.span))
    });
    parts.collect()
}

/// The call of the field's getter, and its type.
fn getter(target: &Target, field: &Variable) -> Option<(String, Type)> {
    let names = Naming::of(target, field).getters();
    // Here one with `@Tolerate` counts too.
    let mut methods = target
        .class
        .members
        .iter()
        .filter_map(|member| match &member.kind {
            MemberKind::Method(method) if method.kind == MethodKind::Method => {
                Some((member, method))
            }
            _ => None,
        });
    let (member, method) = methods.find(|(member, method)| {
        method.params.is_empty()
            && !member.modifiers.has(Modifier::Ghost)
            && !member.modifiers.has(Modifier::Static)
            && names
                .iter()
                .any(|it| it.eq_ignore_ascii_case(member.name.as_str()))
    })?;
    Some((format!("{}()", member.name.as_str()), method.result.clone()))
}

pub fn generate_to_string(target: &mut Target) -> Expanded {
    let request = Request::find(target, "ToString");
    let Some(request) = request.filter(|_| !has_method(target.class, "toString", 0)) else {
        return Ok(());
    };
    let title = match target.is(ClassKind::Enum) {
        true => format!("\"{}.\" + this.name()", target.name()),
        false => format!("\"{}\"", target.name()),
    };
    let parts = request.parts(target);
    let has_labels = request.option(target, "includeFieldNames") != Some(false);
    let text = to_string(&title, request.calls_super(target), &parts, has_labels);
    add_reader(target.class, &text, &parts, request.annotation.span)
}

/// `title` is an expression.
pub fn to_string(title: &str, calls_super: bool, parts: &[Part], has_labels: bool) -> String {
    let shown = parts.iter().map(|part| {
        let value = part.through_arrays("toString");
        match has_labels {
            true => format!(
                "\"{}=\" + {value}",
                part.label.replace(['"', '\\', '\n'], " ")
            ),
            false => value,
        }
    });
    let inherited = calls_super.then(|| "\"super=\" + super.toString()".to_owned());
    let mut all: Vec<String> = inherited.into_iter().chain(shown).collect();
    if all.is_empty() {
        all.push("\"\"".into());
    }
    let all = all.join(" + \", \" + ");
    format!("public java.lang.String toString() {{ return {title} + \"(\" + {all} + \")\"; }}")
}

pub fn generate_equality(target: &mut Target) -> Expanded {
    let is_written =
        has_method(target.class, "equals", 1) || has_method(target.class, "hashCode", 0);
    let Some(request) = Request::find(target, "EqualsAndHashCode").filter(|_| !is_written) else {
        return Ok(());
    };
    let (parts, origin) = (request.parts(target), request.annotation.span);
    let (name, calls_super) = (target.name(), request.calls_super(target));
    let mut conditions = Vec::new();
    if !target.class.modifiers.has(Modifier::Final) || target.has_superclass() {
        conditions.push("other.canEqual(this)".to_owned());
        if !has_method(target.class, "canEqual", 1) {
            let body = format!("return other instanceof {name};");
            target.add(
                &format!("protected boolean canEqual(java.lang.Object other) {{ {body} }}"),
                origin,
            )?;
        }
    }
    conditions.extend(calls_super.then(|| "super.equals(o)".into()));
    conditions.extend(parts.iter().map(Part::is_equal));
    let checks = joined(&conditions, " ", |it| format!("if (!({it})) return false;"));
    let any = name.clone() + &template::angled(&target.class.type_params, |_| "?".into());
    let equals = format!(
        "public boolean equals(java.lang.Object o) {{
            if (o == this) return true;
            if (!(o instanceof {name})) return false;
            {any} other = ({any}) o;
            {checks}
            return true;
        }}"
    );
    add_reader(target.class, &equals, &parts, origin)?;

    // This makes Lombok's reads and calls. The prover takes the result for any number.
    let inherited = calls_super.then(|| "super.hashCode()".to_owned());
    let values = inherited
        .into_iter()
        .chain(parts.iter().map(|it| it.through_arrays("hashCode")));
    let values = values.collect::<Vec<_>>().join(", ");
    let hash = format!("public int hashCode() {{ return java.util.Objects.hash({values}); }}");
    add_reader(target.class, &hash, &parts, origin)
}

/// Lombok reads nested arrays with `Arrays.deepEquals` and the like, which no contract describes.
pub fn add_reader(class: &mut Class, text: &str, parts: &[Part], origin: Span) -> Expanded {
    let is_array = |ty: &Type| matches!(ty.kind, TypeKind::Array(_));
    let is_nested = |part: &Part| matches!(&part.ty.kind, TypeKind::Array(it) if is_array(it));
    let mut member = template::member(text, origin)?;
    if parts.iter().any(is_nested) {
        Refusal::new(origin, "a generated method that reads an array of arrays")
            .mark_member(&mut member);
    }
    class.members.push(member);
    Ok(())
}

impl Part {
    /// The value, or for an array what this method of `Arrays` makes of it.
    fn through_arrays(&self, method: &str) -> String {
        match self.ty.kind {
            TypeKind::Array(_) => format!("java.util.Arrays.{method}(this.{})", self.access),
            _ => format!("this.{}", self.access),
        }
    }

    fn is_equal(&self) -> String {
        let both = format!("this.{0}, other.{0}", self.access);
        match self.ty.kind {
            TypeKind::Primitive(Primitive::Float) => {
                format!("java.lang.Float.compare({both}) == 0")
            }
            TypeKind::Primitive(Primitive::Double) => {
                format!("java.lang.Double.compare({both}) == 0")
            }
            TypeKind::Primitive(_) => format!("this.{0} == other.{0}", self.access),
            TypeKind::Array(_) => format!("java.util.Arrays.equals({both})"),
            _ => format!("java.util.Objects.equals({both})"),
        }
    }
}
