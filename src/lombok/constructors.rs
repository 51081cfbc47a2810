//! The constructors that annotations ask for or imply.

use super::annotations::Arguments;
use super::refusal::Expanded;
use super::target::{self, Target, Variable};
use super::template::{self, joined};
use super::{builder, null_checks};
use crate::diagnostic::Span;
use crate::syntax::ast::{Annotation, ClassKind, Primitive, TypeKind};

const NO_ARGUMENTS: &str = "NoArgsConstructor";
const REQUIRED: &str = "RequiredArgsConstructor";
const ALL: &str = "AllArgsConstructor";

#[derive(Default)]
struct Constructor<'a> {
    parameters: Vec<Variable>,
    access: &'a str,
    annotations: String,
    /// The name of a static method that stands in for it.
    factory: Option<&'a str>,
    /// Whether final fields that nothing else sets get zero or null.
    is_forced: bool,
    origin: Span,
}

pub fn generate(target: &mut Target) -> Expanded {
    if !target.is(ClassKind::Class) && !target.is(ClassKind::Enum) {
        return Ok(());
    }
    let has_own = target::constructors(target.class).next().is_some()
        || target
            .any_annotation(&[NO_ARGUMENTS, REQUIRED, ALL])
            .is_some();
    for kind in [NO_ARGUMENTS, REQUIRED, ALL] {
        if let Some(annotation) = target.annotation(kind) {
            requested(target, kind, &annotation)?;
        }
    }
    if !has_own {
        implied(target)?;
    }
    extra_private(target)?;
    utility_class(target)?;
    standard_exception(target)
}

fn parameters(target: &Target, kind: &str) -> Vec<Variable> {
    let is_required = |field: &Variable| {
        !field.has_initializer && (field.is_final() || null_checks::is_non_null(target, field))
    };
    let mut fields = target.settable_fields();
    fields.retain(|field| kind == ALL || (kind == REQUIRED && is_required(field)));
    fields
}

fn requested(target: &mut Target, kind: &str, annotation: &Annotation) -> Expanded {
    let Some(access) = annotation.access("access") else {
        return Ok(());
    };
    let constructor = Constructor {
        parameters: parameters(target, kind),
        access,
        annotations: target.passed_on(annotation, "onConstructor")?,
        factory: annotation.name("staticName"),
        is_forced: annotation.is_on("force"),
        origin: annotation.span,
    };
    constructor.add_to(target)
}

/// Of a class that has no other constructor.
fn implied(target: &mut Target) -> Expanded {
    let choices = [
        ("Builder", ALL, ""),
        ("Value", ALL, "public"),
        ("Data", REQUIRED, "public"),
    ];
    for (name, kind, access) in choices {
        if let Some(annotation) = target.annotation(name) {
            let constructor = Constructor {
                parameters: parameters(target, kind),
                access,
                factory: annotation.name("staticConstructor"),
                origin: annotation.span,
                ..Constructor::default()
            };
            return constructor.add_to(target);
        }
    }
    Ok(())
}

fn extra_private(target: &mut Target) -> Expanded {
    let is_wanted = target.config.is_on("lombok.noArgsConstructor.extraPrivate")
        && !target.has_superclass()
        && target.annotation(NO_ARGUMENTS).is_none()
        && target::constructors(target.class).all(|it| !it.params.is_empty());
    let Some(annotation) = target
        .any_annotation(&["Data", "Value"])
        .filter(|_| is_wanted)
    else {
        return Ok(());
    };
    let constructor = Constructor {
        access: "private",
        is_forced: true,
        origin: annotation.span,
        ..Constructor::default()
    };
    constructor.add_to(target)
}

fn utility_class(target: &mut Target) -> Expanded {
    let Some(annotation) = target.annotation("UtilityClass") else {
        return Ok(());
    };
    let body = "throw new java.lang.UnsupportedOperationException();";
    target.add(
        &format!("private {}() {{ {body} }}", target.name()),
        annotation.span,
    )
}

fn standard_exception(target: &mut Target) -> Expanded {
    let Some(annotation) = target.annotation("StandardException") else {
        return Ok(());
    };
    let (access, name) = (
        annotation.access("access").unwrap_or_default(),
        target.name(),
    );
    let (message, cause) = ("java.lang.String message", "java.lang.Throwable cause");
    let both = format!("{message}, {cause}");
    let forms: [(&[&str], &str, &str); 4] = [
        (&[], "", "this(null, null);"),
        (&["String"], message, "this(message, null);"),
        (
            &["Throwable"],
            cause,
            "this(cause != null ? cause.getMessage() : null, cause);",
        ),
        (
            &["String", "Throwable"],
            &both,
            "super(message); if (cause != null) super.initCause(cause);",
        ),
    ];
    for (types, parameters, body) in forms {
        let is_written = target::constructors(target.class).any(|it| {
            let own = it
                .params
                .iter()
                .map(|it| template::last_segment(&it.ty).map(|it| it.0));
            own.eq(types.iter().copied().map(Some))
        });
        if !is_written {
            target.add(
                &format!("{access} {name}({parameters}) {{ {body} }}"),
                annotation.span,
            )?;
        }
    }
    Ok(())
}

impl Constructor<'_> {
    fn add_to(&self, target: &mut Target) -> Expanded {
        let Constructor {
            access,
            annotations,
            ..
        } = self;
        let parameters = joined(&self.parameters, ", ", |it| {
            format!("{} {}", it.type_text(), it.name)
        });
        let checks = joined(&self.parameters, " ", |it| null_checks::of(target, it));
        let assignments = joined(&target.settable_fields(), " ", |field| {
            let value = self.value(field);
            value.map_or(String::new(), |it| format!("this.{} = {it};", field.name))
        });
        let is_hidden = self.factory.is_some() || target.is(ClassKind::Enum);
        let (own_access, name) = (if is_hidden { "private" } else { access }, target.name());
        let text =
            format!("{annotations} {own_access} {name}({parameters}) {{ {checks} {assignments} }}");
        target.add(&text, self.origin)?;
        let Some(factory) = self.factory else {
            return Ok(());
        };
        let (generics, own) = (
            template::declared(&target.class.type_params),
            target.own_type(),
        );
        let arguments = joined(&self.parameters, ", ", |it| it.name.clone());
        let body = format!("return new {own}({arguments});");
        let text = format!("{access} static {generics} {own} {factory}({parameters}) {{ {body} }}");
        target.add(&text, self.origin)
    }

    fn value(&self, field: &Variable) -> Option<String> {
        if self.parameters.iter().any(|it| it.name == field.name) {
            return Some(field.name.clone());
        }
        let zero = match field.ty.kind {
            TypeKind::Primitive(Primitive::Boolean) => "false",
            TypeKind::Primitive(_) => "0",
            _ => "null",
        };
        builder::default_of(field).or((self.is_forced && field.is_final()).then(|| zero.into()))
    }
}
