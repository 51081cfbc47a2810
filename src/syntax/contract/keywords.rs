//! The words that start something in a contract comment.

use crate::syntax::ast::{Modifier, Primitive};

pub const METHOD_CLAUSES: &[&str] = &[
    "requires",
    "ensures",
    "context",
    "context_everywhere",
    "signals",
    "given",
    "yields",
    "decreases",
];

pub const LOOP_CLAUSES: &[&str] = &["loop_invariant", "maintaining", "decreases", "decreasing"];

pub const DECLARATIONS: &[&str] = &["resource", "group", "axiom", "lock_invariant", "guards"];

pub const STATEMENTS: &[&str] = &[
    "assert", "assume", "refute", "inhale", "exhale", "ghost", "set", "fold", "unfold", "package",
    "apply", "use", "commit",
];

/// Accepted for the sake of JML and VerCors; they change nothing.
pub const IDLE_MODIFIERS: &[&str] = &[
    "spec_public",
    "spec_protected",
    "nullable",
    "helper",
    "inline",
];

const CONTRACT_MODIFIERS: &[(&str, Modifier)] = &[
    ("ghost", Modifier::Ghost),
    ("pure", Modifier::Pure),
    ("trusted", Modifier::Trusted),
    ("non_null", Modifier::NonNull),
    ("code_java_math", Modifier::CodeJavaMath),
    ("code_safe_math", Modifier::CodeSafeMath),
    ("code_bigint_math", Modifier::CodeBigintMath),
    ("runs_during_call", Modifier::RunsDuringCall),
];

/// Words of JML and VerCors that have no meaning here.
#[rustfmt::skip]
pub const UNSUPPORTED: &[&str] = &[
    "abrupt_behavior", "accessible", "adt", "also", "assert_redundantly", "assignable", "assigns",
    "behavior", "behaviour", "breaks", "callable", "captures", "constraint", "continues", "create",
    "csl_subject", "debug", "diverges", "duration", "ensures_redundantly", "exceptional_behavior",
    "exceptional_behaviour", "exsures", "extract", "for_example", "forall", "frame", "hence_by",
    "implies_that", "in", "initially", "instance", "invariant", "kernel_invariant", "label",
    "loop_assigns", "loop_modifies", "loop_writes", "maps", "measured_by", "model", "modifiable",
    "modifies", "monitored", "monitors_for", "non_null_by_default", "normal_behavior",
    "normal_behaviour", "nullable_by_default", "old", "opaque", "post", "pre", "qed", "readable",
    "reads", "recv", "refining", "represents", "requires_redundantly", "returns", "send", "show",
    "signals_only", "spec_bigint_math", "spec_ignore", "spec_java_math", "spec_pure",
    "spec_safe_math", "strictly_pure", "then", "thread_local", "uninitialized", "unreachable",
    "when", "with", "witness", "working_space", "writable", "writes",
];

pub fn contract_modifier(word: &str) -> Option<Modifier> {
    let found = CONTRACT_MODIFIERS.iter().find(|(name, _)| *name == word);
    found.map(|&(_, modifier)| modifier)
}

pub fn java_modifier(word: &str) -> Option<Modifier> {
    Some(match word {
        "public" => Modifier::Public,
        "protected" => Modifier::Protected,
        "private" => Modifier::Private,
        "abstract" => Modifier::Abstract,
        "static" => Modifier::Static,
        "final" => Modifier::Final,
        "strictfp" => Modifier::Strictfp,
        "default" => Modifier::Default,
        "synchronized" => Modifier::Synchronized,
        "native" => Modifier::Native,
        "transient" => Modifier::Transient,
        "volatile" => Modifier::Volatile,
        "sealed" => Modifier::Sealed,
        "non-sealed" => Modifier::NonSealed,
        _ => return None,
    })
}

pub fn primitive(word: &str) -> Option<Primitive> {
    Some(match word {
        "boolean" => Primitive::Boolean,
        "byte" => Primitive::Byte,
        "short" => Primitive::Short,
        "char" => Primitive::Char,
        "int" => Primitive::Int,
        "long" => Primitive::Long,
        "float" => Primitive::Float,
        "double" => Primitive::Double,
        _ => return None,
    })
}

/// Whether Java forbids the word as a name.
#[rustfmt::skip]
pub fn is_reserved(word: &str) -> bool {
    java_modifier(word).is_some_and(|modifier| modifier != Modifier::Sealed)
        || primitive(word).is_some()
        || matches!(word,
            "assert" | "break" | "case" | "catch" | "class" | "continue" | "do" | "else" | "enum"
            | "extends" | "false" | "finally" | "for" | "if" | "implements" | "import"
            | "instanceof" | "interface" | "new" | "null" | "package" | "return" | "super"
            | "switch" | "this" | "throw" | "throws" | "true" | "try" | "void" | "while")
}

fn supported() -> impl Iterator<Item = &'static str> {
    let lists = [
        METHOD_CLAUSES,
        LOOP_CLAUSES,
        DECLARATIONS,
        STATEMENTS,
        IDLE_MODIFIERS,
    ];
    let modifiers = CONTRACT_MODIFIERS.iter().map(|&(name, _)| name);
    lists.into_iter().flatten().copied().chain(modifiers)
}

pub fn is_supported(word: &str) -> bool {
    supported().any(|keyword| keyword == word)
}

/// Whether a clause or declaration can start with the word.
pub fn is_keyword(word: &str) -> bool {
    is_supported(word) || UNSUPPORTED.contains(&word) || java_modifier(word).is_some()
}

/// The keyword that `word` is probably a misspelling of.
pub fn nearest(word: &str) -> Option<&'static str> {
    let word = word.to_lowercase();
    let allowed = |keyword: &str| if keyword.len() < 6 { 1 } else { 2 };
    supported()
        .filter(|keyword| keyword.len().abs_diff(word.len()) <= 2)
        .map(|keyword| (strsim::osa_distance(&word, keyword), keyword))
        .filter(|&(distance, keyword)| distance <= allowed(keyword))
        .min()
        .map(|(_, keyword)| keyword)
}
