//! Which annotations are Lombok's, which of their forms are understood, and their arguments.

use super::imports::Imports;
use super::refusal::{Expanded, Refusal, refuse};
use crate::diagnostic::Span;
use crate::syntax::ast::{Annotation, AnnotationValue, Class, MemberKind, Modifiers};

/// Starts the name of a recognised annotation. No simple name has a dot, so none is mistaken for one.
const MARK: &str = "lombok.";

const ACCESSOR: &str = "value:level onMethod:any onParam:any";
const CONSTRUCTOR: &str = "staticName:text access:level force:flag onConstructor:any";
const LOGGER: &str = "topic:any";

/// Each annotation's package below `lombok`, its name, and its arguments with their kinds.
#[rustfmt::skip]
const UNDERSTOOD: &[(&str, &str, &str)] = &[
    ("", "AllArgsConstructor", CONSTRUCTOR),
    ("", "Builder", "builderMethodName:text buildMethodName:text builderClassName:text \
                     toBuilder:flag access:level setterPrefix:text"),
    ("", "Builder.Default", ""),
    ("", "Cleanup", "value:text"),
    ("", "Data", "staticConstructor:text"),
    ("", "EqualsAndHashCode", "exclude:text of:text callSuper:flag doNotUseGetters:flag \
                               onlyExplicitlyIncluded:flag onParam:any"),
    ("", "EqualsAndHashCode.Exclude", ""),
    ("", "EqualsAndHashCode.Include", "replaces:text rank:number"),
    ("", "Generated", ""),
    ("", "Getter", "value:level lazy:flag onMethod:any"),
    ("", "Locked", "value:text"),
    ("", "Locked.Read", "value:text"),
    ("", "Locked.Write", "value:text"),
    ("", "NoArgsConstructor", CONSTRUCTOR),
    ("", "NonNull", ""),
    ("", "RequiredArgsConstructor", CONSTRUCTOR),
    ("", "Setter", ACCESSOR),
    ("", "Singular", "value:text ignoreNullCollections:flag"),
    // It only hides exceptions from javac, and jverify follows what a body really throws.
    ("", "SneakyThrows", "value:any"),
    ("", "Synchronized", "value:text"),
    ("", "ToString", "exclude:text of:text callSuper:flag doNotUseGetters:flag \
                      onlyExplicitlyIncluded:flag includeFieldNames:flag"),
    ("", "ToString.Exclude", ""),
    ("", "ToString.Include", "name:text rank:number"),
    ("", "Value", "staticConstructor:text"),
    ("", "With", ACCESSOR),
    ("experimental.", "Accessors", "chain:flag fluent:flag makeFinal:flag prefix:text"),
    ("experimental.", "FieldDefaults", "level:level makeFinal:flag"),
    ("experimental.", "FieldNameConstants", "level:level asEnum:flag innerTypeName:text \
                                             onlyExplicitlyIncluded:flag"),
    ("experimental.", "FieldNameConstants.Exclude", ""),
    ("experimental.", "FieldNameConstants.Include", ""),
    ("experimental.", "NonFinal", ""),
    ("experimental.", "PackagePrivate", ""),
    ("experimental.", "StandardException", "access:level"),
    ("experimental.", "SuperBuilder", "builderMethodName:text buildMethodName:text \
                                       toBuilder:flag setterPrefix:text"),
    ("experimental.", "Tolerate", ""),
    ("experimental.", "UtilityClass", ""),
    ("extern.apachecommons.", "CommonsLog", LOGGER),
    ("extern.flogger.", "Flogger", ""),
    // It only adds Jackson's annotations.
    ("extern.jackson.", "Jacksonized", ""),
    ("extern.java.", "Log", LOGGER),
    ("extern.jbosslog.", "JBossLog", LOGGER),
    ("extern.log4j.", "Log4j", LOGGER),
    ("extern.log4j.", "Log4j2", LOGGER),
    ("extern.slf4j.", "Slf4j", LOGGER),
    ("extern.slf4j.", "XSlf4j", LOGGER),
];

/// The rest of Lombok's annotations, listed so that an import on demand finds them too.
const REFUSED: [&str; 8] = [
    "Builder.ObtainVia",
    "CustomLog",
    "Delegate",
    "experimental.Delegate",
    "experimental.ExtensionMethod",
    "experimental.Helper",
    "experimental.WithBy",
    "experimental.Wither",
];

const LEVELS: [&str; 6] = [
    "PUBLIC",
    "MODULE",
    "PROTECTED",
    "PACKAGE",
    "PRIVATE",
    "NONE",
];

/// Lombok's annotations on one class and its members.
#[derive(Default)]
pub struct Uses {
    pub first: Option<Span>,
    pub refusals: Vec<Refusal>,
}

impl Uses {
    /// Marks those that are Lombok's, so that [`find`] finds them.
    pub fn recognise(&mut self, modifiers: &mut Modifiers, imports: &Imports) {
        for annotation in &mut modifiers.annotations {
            if let Some(checked) = recognise_one(annotation, imports) {
                self.first = self.first.or(Some(annotation.span));
                self.refusals.extend(checked.err());
            }
        }
    }
}

/// `None` if it is not Lombok's.
pub fn recognise_one(annotation: &mut Annotation, imports: &Imports) -> Option<Expanded> {
    let exists = |full: &str| {
        full.strip_prefix(MARK)
            .is_some_and(|name| understood(name).is_some() || REFUSED.contains(&name))
    };
    let written = annotation.qualifier.iter().chain([&annotation.name]);
    let full = imports.resolve(written, exists);
    let Some((name, arguments)) = understood(full.strip_prefix(MARK)?) else {
        return Some(refuse(annotation.span, format!("`@{full}`")));
    };
    annotation.name.text = format!("{MARK}{name}").into();
    Some(check_arguments(annotation, name, arguments))
}

fn understood(below_lombok: &str) -> Option<(&'static str, &'static str)> {
    let mut all = UNDERSTOOD.iter();
    let found = all.find(|(package, name, _)| below_lombok.strip_prefix(package) == Some(name));
    found.map(|&(_, name, arguments)| (name, arguments))
}

fn check_arguments(annotation: &Annotation, name: &str, known: &str) -> Expanded {
    for argument in &annotation.arguments {
        // javac 8 and later spell `onMethod` as `onMethod_`.
        let own = argument.name.trim_end_matches('_');
        let mut entries = known.split(' ');
        let kind = entries.find_map(|entry| entry.strip_prefix(own)?.strip_prefix(':'));
        let fits = |value: &AnnotationValue| match (kind, value) {
            (Some("any"), _) | (Some("text"), AnnotationValue::String(_)) => true,
            (Some("flag"), AnnotationValue::Other(word)) => word.text.parse::<bool>().is_ok(),
            (Some("number"), AnnotationValue::Other(word)) => word.text.parse::<i32>().is_ok(),
            (Some("level"), AnnotationValue::Other(word)) => {
                LEVELS.contains(&last_word(&word.text))
            }
            _ => false,
        };
        if !argument.values.iter().all(fits) {
            return refuse(annotation.span, format!("this `{own}` of `@{name}`"));
        }
    }
    Ok(())
}

/// Takes the recognised annotations off again, so that the class counts as one with no more members.
pub fn remove(class: &mut Class) {
    let strip = |modifiers: &mut Modifiers| {
        (modifiers.annotations).retain(|it| !it.name.text.starts_with(MARK));
    };
    strip(&mut class.modifiers);
    inside(class, strip);
}

/// Visits the modifiers of the class's members and their parameters, but not of its member classes.
pub fn inside(class: &mut Class, mut visit: impl FnMut(&mut Modifiers)) {
    for component in &mut class.record_components {
        visit(&mut component.modifiers);
    }
    for member in &mut class.members {
        match &mut member.kind {
            MemberKind::Class(_) => continue,
            MemberKind::Method(method) => {
                (method.params.iter_mut()).for_each(|param| visit(&mut param.modifiers));
            }
            _ => {}
        }
        visit(&mut member.modifiers);
    }
}

/// The recognised annotation with this name, such as `Getter` or `Builder.Default`.
pub fn find<'a>(modifiers: &'a Modifiers, name: &str) -> Option<&'a Annotation> {
    let mut all = modifiers.annotations.iter();
    all.find(|it| it.name.text.strip_prefix(MARK) == Some(name))
}

pub fn has(modifiers: &Modifiers, name: &str) -> bool {
    find(modifiers, name).is_some()
}

fn last_word(text: &str) -> &str {
    text.rsplit('.').next().unwrap_or(text).trim()
}

/// The arguments of a recognised annotation. Each is `None` where it is not written.
pub trait Arguments {
    fn list(&self, name: &str) -> Option<Vec<&str>>;

    fn text(&self, name: &str) -> Option<&str> {
        self.list(name)?.pop()
    }

    /// A name, for which the empty string asks for the default.
    fn name(&self, name: &str) -> Option<&str> {
        self.text(name).filter(|text| !text.is_empty())
    }

    fn flag(&self, name: &str) -> Option<bool> {
        self.text(name)?.parse().ok()
    }

    fn is_on(&self, name: &str) -> bool {
        self.flag(name) == Some(true)
    }

    /// The Java keyword of an `AccessLevel`, which is `public` by default. `None` for `NONE`.
    fn access(&self, name: &str) -> Option<&'static str> {
        match self.text(name).map(last_word) {
            Some("NONE") => None,
            Some("PRIVATE") => Some("private"),
            Some("PROTECTED") => Some("protected"),
            Some("PACKAGE" | "MODULE") => Some(""),
            _ => Some("public"),
        }
    }
}

impl Arguments for Annotation {
    fn list(&self, name: &str) -> Option<Vec<&str>> {
        let mut all = self.arguments.iter();
        let argument = all.find(|it| it.name.trim_end_matches('_') == name)?;
        let texts = argument.values.iter().map(|value| match value {
            AnnotationValue::String(text) | AnnotationValue::Other(text) => text.as_str(),
        });
        Some(texts.collect())
    }
}
