//! `@Value`, `@FieldDefaults` and `@UtilityClass`, as far as they change modifiers.

use super::annotations::{self, Arguments};
use super::refusal::Expanded;
use super::target::Target;
use crate::syntax::ast::{ClassKind, MemberKind, MethodKind, Modifier, Modifiers};

const ACCESS: [(&str, Modifier); 3] = [
    ("public", Modifier::Public),
    ("protected", Modifier::Protected),
    ("private", Modifier::Private),
];

pub fn apply(target: &mut Target) -> Expanded {
    if !target.is(ClassKind::Class) && !target.is(ClassKind::Enum) {
        return Ok(());
    }
    let is_value = target.annotation("Value").is_some();
    if is_value && target.annotation("NonFinal").is_none() {
        target.class.modifiers.insert(Modifier::Final);
    }
    // Lombok passes over anonymous classes.
    if !target.class.name.text.is_empty() {
        apply_field_defaults(target, is_value);
    }
    if target.annotation("UtilityClass").is_some() {
        make_static(target);
    }
    Ok(())
}

fn apply_field_defaults(target: &mut Target, is_value: bool) {
    let (defaults, config) = (target.annotation("FieldDefaults"), target.config);
    // `@FieldDefaults` takes the place of what `@Value` implies.
    let is_value = is_value && defaults.is_none();
    let level = defaults.as_ref().filter(|it| it.text("level").is_some());
    let access = match level {
        Some(level) => level.access("level"),
        None => {
            (is_value || config.is_on("lombok.fieldDefaults.defaultPrivate")).then_some("private")
        }
    };
    let access = ACCESS.iter().find(|(word, _)| access == Some(word));
    let is_final = (defaults.and_then(|it| it.flag("makeFinal")))
        .unwrap_or(is_value || config.is_on("lombok.fieldDefaults.defaultFinal"));
    for member in &mut target.class.members {
        let modifiers = &mut member.modifiers;
        if !matches!(member.kind, MemberKind::Field(_))
            || member.name.text.starts_with('$')
            || modifiers.has(Modifier::Static)
            || modifiers.has(Modifier::Ghost)
        {
            continue;
        }
        if let Some(&(_, access)) = access.filter(|_| !states_access(modifiers)) {
            modifiers.insert(access);
        }
        if is_final && !annotations::has(modifiers, "NonFinal") {
            modifiers.insert(Modifier::Final);
        }
    }
}

fn states_access(modifiers: &Modifiers) -> bool {
    ACCESS.iter().any(|&(_, access)| modifiers.has(access))
        || annotations::has(modifiers, "PackagePrivate")
}

fn make_static(target: &mut Target) {
    // Only a member class can be static, and the flag means nothing on any other.
    target.class.modifiers.insert(Modifier::Static);
    target.class.modifiers.insert(Modifier::Final);
    for member in &mut target.class.members {
        match &mut member.kind {
            MemberKind::Class(inner) => inner.modifiers.insert(Modifier::Static),
            MemberKind::Method(method) if method.kind != MethodKind::Method => {}
            MemberKind::Field(_) | MemberKind::Method(_) => {
                member.modifiers.insert(Modifier::Static)
            }
            _ => {}
        }
    }
}
