//! `@Getter`, `@Setter` and `@With`. Each accessor has the span of its field's name.

use super::annotations::Arguments;
use super::naming::Naming;
use super::null_checks;
use super::refusal::{Expanded, refuse};
use super::target::{Target, Variable, has_method};
use super::template::{self, HOLE};
use crate::syntax::ast::{Annotation, Expr, Field, MemberKind, Modifier, Primitive, TypeKind};

/// An accessor that is asked for, and that the user has not written.
struct Accessor {
    annotation: Annotation,
    /// Its annotations and modifiers.
    head: String,
    name: String,
}

pub fn generate(target: &mut Target) -> Expanded {
    for field in target.fields() {
        let naming = Naming::of(target, &field);
        let wanted = |target: &Target, annotations: &[&str], names: Vec<String>, arguments| {
            Accessor::wanted(target, &field, &naming, annotations, &names, arguments)
        };
        if let Some(it) = wanted(target, &["Getter", "Data", "Value"], naming.getters(), 0)? {
            getter(target, &field, &it)?;
        }
        if !field.is_final()
            && let Some(it) = wanted(target, &["Setter", "Data"], naming.setters(), 1)?
        {
            setter(target, &field, &it, naming.is_chained)?;
        }
        if field.is_settable()
            && let Some(it) = wanted(target, &["With"], naming.withers(), 1)?
        {
            wither(target, &field, &it)?;
        }
    }
    Ok(())
}

impl Accessor {
    /// The first of `annotations` may also stand on the field, and then overrules the class's.
    fn wanted(
        target: &Target,
        field: &Variable,
        naming: &Naming,
        annotations: &[&str],
        names: &[String],
        arguments: usize,
    ) -> Expanded<Option<Accessor>> {
        let on_class = || {
            target
                .any_annotation(annotations)
                .filter(|_| field.is_ordinary())
        };
        let Some(annotation) = field.annotation(annotations[0]).cloned().or_else(on_class) else {
            return Ok(None);
        };
        let is_written = names
            .iter()
            .any(|it| has_method(target.class, it, arguments));
        let (Some(access), Some(name), false) =
            (annotation.access("value"), names.first(), is_written)
        else {
            return Ok(None);
        };
        let passed = target.passed_on(&annotation, "onMethod")?;
        let scope = if field.is_static() { "static" } else { "" };
        let finality = if naming.is_final { "final" } else { "" };
        Ok(Some(Accessor {
            head: format!("{passed} {access} {scope} {finality}"),
            name: name.clone(),
            annotation,
        }))
    }

    fn parameter(&self, target: &Target, field: &Variable) -> Expanded<String> {
        let passed = target.passed_on(&self.annotation, "onParam")?;
        Ok(format!("{passed} {} {}", field.type_text(), field.name))
    }
}

fn getter(target: &mut Target, field: &Variable, getter: &Accessor) -> Expanded {
    let Accessor { head, name, .. } = getter;
    let signature = format!("{head} {} {name}()", field.type_text());
    if getter.annotation.is_on("lazy") {
        return lazy_getter(target, field, &signature);
    }
    let place = target.place(field);
    target.add(&format!("{signature} {{ return {place}; }}"), field.span)
}

/// The field becomes an `AtomicReference`, and its initialiser runs under that object's monitor.
/// Lombok's holds an `Object`, so that it can mark a null result. This one keeps the type, and runs
/// the initialiser again after a null, which can only add accesses.
fn lazy_getter(target: &mut Target, field: &Variable, signature: &str) -> Expanded {
    let (place, ty, boxed) = (target.place(field), field.type_text(), boxed(field));
    let holder = format!("java.util.concurrent.atomic.AtomicReference<{boxed}>");
    let replacement = template::member(&format!("{holder} it = new {holder}();"), field.span)?;
    let initializer = match replacement.kind {
        MemberKind::Field(new) if field.is_final() => replace(target, field, new),
        _ => None,
    };
    let Some(initializer) = initializer else {
        return refuse(
            field.span,
            "a lazy getter of a field that is not final and initialised",
        );
    };
    let text = format!(
        "{signature} {{
            {boxed} $value = {place}.get();
            if ($value == null) {{
                synchronized ({place}) {{
                    $value = {place}.get();
                    if ($value == null) {{
                        {ty} $actual = {HOLE};
                        $value = $actual;
                        {place}.set($value);
                    }}
                }}
            }}
            return $value;
        }}"
    );
    let getter = template::member_with(&text, initializer, field.span)?;
    target.class.members.push(getter);
    Ok(())
}

/// Gives the field's old initialiser.
fn replace(target: &mut Target, field: &Variable, new: Field) -> Option<Expr> {
    let mut members = target.class.members.iter_mut();
    let old = members.find_map(|member| match &mut member.kind {
        MemberKind::Field(old) if member.name.as_str() == field.name => Some(old),
        _ => None,
    })?;
    old.ty = new.ty;
    std::mem::replace(&mut old.init, new.init)
}

fn boxed(field: &Variable) -> String {
    match field.ty.kind {
        TypeKind::Primitive(Primitive::Int) => "java.lang.Integer".into(),
        TypeKind::Primitive(Primitive::Char) => "java.lang.Character".into(),
        TypeKind::Primitive(primitive) => format!("java.lang.{primitive:?}"),
        _ => field.type_text(),
    }
}

fn setter(target: &mut Target, field: &Variable, setter: &Accessor, is_chained: bool) -> Expanded {
    let Accessor { head, name, .. } = setter;
    let (result, end) = match is_chained && !field.is_static() {
        true => (target.own_type(), "return this;"),
        false => ("void".into(), ""),
    };
    let (parameter, check) = (
        setter.parameter(target, field)?,
        null_checks::of(target, field),
    );
    let (place, value) = (target.place(field), &field.name);
    let text =
        format!("{head} {result} {name}({parameter}) {{ {check} {place} = {value}; {end} }}");
    target.add(&text, field.span)
}

fn wither(target: &mut Target, field: &Variable, wither: &Accessor) -> Expanded {
    let Accessor { head, name, .. } = wither;
    let (own, value) = (target.own_type(), &field.name);
    let signature = format!("{own} {name}({})", wither.parameter(target, field)?);
    if target.class.modifiers.has(Modifier::Abstract) {
        return target.add(&format!("{head} abstract {signature};"), field.span);
    }
    let arguments = template::joined(&target.settable_fields(), ", ", |other| {
        match other.name == *value {
            true => value.clone(),
            false => target.place(other),
        }
    });
    let check = null_checks::of(target, field);
    let copy = format!("this.{value} == {value} ? this : new {own}({arguments})");
    target.add(
        &format!("{head} {signature} {{ {check} return {copy}; }}"),
        field.span,
    )
}
