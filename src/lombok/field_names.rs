//! `@FieldNameConstants`: a member class with a constant for each field.

use super::annotations::Arguments;
use super::refusal::{Expanded, refuse};
use super::target::{self, Target, Variable, has_field};
use super::template::joined;
use crate::syntax::ast::{MemberKind, Modifier};

pub fn generate(target: &mut Target) -> Expanded {
    let Some(annotation) = target.annotation("FieldNameConstants") else {
        return Ok(());
    };
    let (Some(access), origin) = (annotation.access("level"), annotation.span) else {
        return Ok(());
    };
    let configured = target.config.get("lombok.fieldNameConstants.innerTypeName");
    let name = annotation
        .name("innerTypeName")
        .or(configured)
        .unwrap_or("Fields");
    let is_included = |field: &Variable| {
        let by_default = field.is_ordinary()
            && !field.modifiers.has(Modifier::Transient)
            && !annotation.is_on("onlyExplicitlyIncluded");
        field.annotation("FieldNameConstants.Exclude").is_none()
            && (by_default || field.annotation("FieldNameConstants.Include").is_some())
    };
    let mut fields = target.fields();
    fields.retain(is_included);
    if annotation.is_on("asEnum") {
        let mut members = target.class.members.iter();
        if members.any(|it| matches!(it.kind, MemberKind::Class(_)) && it.name.as_str() == name) {
            return refuse(origin, "adding constants to a written enum");
        }
        let constants = joined(&fields, ", ", |field| field.name.clone());
        return target.add(&format!("{access} enum {name} {{ {constants} }}"), origin);
    }
    let header = format!("{access} static final class {name} {{}}");
    let class = target::member_class(target.class, name, &header, origin)?;
    for Variable { name, .. } in &fields {
        if !has_field(class, name) {
            let text = format!("public static final java.lang.String {name} = \"{name}\";");
            target::add(class, &text, origin)?;
        }
    }
    Ok(())
}
