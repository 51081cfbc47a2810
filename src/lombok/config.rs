//! The keys of `lombok.config` that are understood. Each generator reads its own.

use super::refusal::{Expanded, refuse};
use super::target::Target;

const FLAG: &[&str] = &["true", "false"];
const CALL_SUPER: &[&str] = &["call", "skip", "warn"];
const ANY: &[&str] = &[];

/// Each key after `lombok.`, in lower case, with the values that are understood.
#[rustfmt::skip]
const UNDERSTOOD: &[(&str, &[&str])] = &[
    ("accessors.capitalization", &["basic", "beanspec"]),
    ("accessors.chain", FLAG),
    ("accessors.fluent", FLAG),
    ("accessors.makefinal", FLAG),
    ("accessors.prefix", ANY),
    ("builder.classname", ANY),
    ("equalsandhashcode.callsuper", CALL_SUPER),
    ("equalsandhashcode.donotusegetters", FLAG),
    ("fielddefaults.defaultfinal", FLAG),
    ("fielddefaults.defaultprivate", FLAG),
    ("fieldnameconstants.innertypename", ANY),
    ("fieldnameconstants.uppercase", &["false"]),
    ("getter.noisprefix", FLAG),
    ("log.fieldisstatic", FLAG),
    ("log.fieldname", ANY),
    ("noargsconstructor.extraprivate", FLAG),
    ("nonnull.exceptiontype",
     &["nullpointerexception", "illegalargumentexception", "assertion", "jdk", "guava"]),
    ("singular.auto", FLAG),
    ("singular.useguava", &["false"]),
    ("tostring.callsuper", CALL_SUPER),
    ("tostring.donotusegetters", FLAG),
    ("tostring.includefieldnames", FLAG),
    ("tostring.onlyexplicitlyincluded", FLAG),
];

/// These only put annotations on generated code, or serve an annotation that is refused.
const INERT: [&str; 11] = [
    "addgeneratedannotation",
    "addjakartageneratedannotation",
    "addjavaxgeneratedannotation",
    "addlombokgeneratedannotation",
    "addnullannotations",
    "addsuppresswarnings",
    "anyconstructor.addconstructorproperties",
    "anyconstructor.suppressconstructorproperties",
    "copyableannotations",
    "extern.findbugs.addsuppressfbwarnings",
    "log.custom.declaration",
];

/// A setting that is not understood may change anything that Lombok makes.
pub fn check(target: &mut Target) -> Expanded {
    let span = target.first_use.unwrap_or(target.class.name.span);
    if let Some(what) = &target.config.unread {
        return refuse(span, format!("{what} in lombok.config"));
    }
    for (key, values) in &target.config.values {
        if let Some(value) = values.iter().find(|value| !is_understood(key, value)) {
            return refuse(span, format!("`{key} = {value}` in lombok.config"));
        }
    }
    Ok(())
}

fn is_understood(key: &str, value: &str) -> bool {
    let Some(key) = key.strip_prefix("lombok.") else {
        return true;
    };
    let fits = |values: &[&str]| values.is_empty() || values.contains(&&*value.to_lowercase());
    key.ends_with(".flagusage")
        || INERT.contains(&key)
        || (UNDERSTOOD.iter()).any(|&(known, values)| known == key && fits(values))
}
