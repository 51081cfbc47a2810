//! `@NonNull`: a check at the start of whatever takes the value.

use super::annotations;
use super::refusal::Expanded;
use super::target::{Target, Variable};
use super::template;
use crate::syntax::ast::{
    BinaryOp, ClassKind, Expr, ExprKind, Literal, MemberKind, Method, MethodKind, Param, Stmt,
    StmtKind,
};

/// On a field, Lombok takes these for its own `@NonNull`.
const SYNONYMS: [&str; 26] = [
    "android.annotation.NonNull",
    "android.support.annotation.NonNull",
    "android.support.annotation.RecentlyNonNull",
    "androidx.annotation.NonNull",
    "androidx.annotation.RecentlyNonNull",
    "com.android.annotations.NonNull",
    "com.google.firebase.database.annotations.NotNull",
    "com.mongodb.lang.NonNull",
    "com.sun.istack.NotNull",
    "com.unboundid.util.NotNull",
    "edu.umd.cs.findbugs.annotations.NonNull",
    "io.micrometer.core.lang.NonNull",
    "io.reactivex.annotations.NonNull",
    "io.reactivex.rxjava3.annotations.NonNull",
    "jakarta.annotation.Nonnull",
    "javax.annotation.Nonnull",
    "libcore.util.NonNull",
    "org.checkerframework.checker.nullness.qual.NonNull",
    "org.codehaus.commons.nullanalysis.NotNull",
    "org.eclipse.jdt.annotation.NonNull",
    "org.jetbrains.annotations.NotNull",
    "org.jmlspecs.annotation.NonNull",
    "org.jspecify.annotations.NonNull",
    "org.netbeans.api.annotations.common.NonNull",
    "org.springframework.lang.NonNull",
    "reactor.util.annotation.NonNull",
];

pub fn is_non_null(target: &Target, field: &Variable) -> bool {
    let is_synonym = |name: &str| SYNONYMS.contains(&name);
    field.annotation("NonNull").is_some()
        || field.modifiers.annotations.iter().any(|it| {
            let written = it.qualifier.iter().chain([&it.name]);
            is_synonym(&target.imports.resolve(written, is_synonym))
        })
}

/// The check of a parameter that is named after this field, if it needs one.
pub fn of(target: &Target, field: &Variable) -> String {
    match !field.is_primitive() && is_non_null(target, field) {
        true => check(target, &field.name),
        false => String::new(),
    }
}

pub fn check(target: &Target, name: &str) -> String {
    let is_chosen = |kind| target.config.is("lombok.nonNull.exceptionType", kind);
    let message = format!("\"{name} is marked non-null but is null\"");
    if is_chosen("Assertion") {
        return format!("assert {name} != null : {message};");
    }
    let exception = match is_chosen("IllegalArgumentException") {
        true => "IllegalArgumentException",
        false => "NullPointerException",
    };
    format!("if ({name} == null) throw new java.lang.{exception}({message});")
}

pub fn add_to_parameters(target: &mut Target) -> Expanded {
    write_out_compact_constructor(target)?;
    for at in 0..target.class.members.len() {
        let checks = match &target.class.members[at].kind {
            MemberKind::Method(method) if method.kind == MethodKind::CompactConstructor => {
                checks(target, &target.class.record_components, method)?
            }
            MemberKind::Method(method) => checks(target, &method.params, method)?,
            _ => continue,
        };
        if let MemberKind::Method(method) = &mut target.class.members[at].kind
            && let Some(body) = &mut method.body
        {
            let is_call = |it: &Stmt| matches!(it.kind, StmtKind::ConstructorCall { .. });
            let start = usize::from(body.stmts.first().is_some_and(is_call));
            body.stmts.splice(start..start, checks);
        }
    }
    Ok(())
}

fn checks(target: &Target, params: &[Param], method: &Method) -> Expanded<Vec<Stmt>> {
    let mut checks = Vec::new();
    let checked = method
        .body
        .as_ref()
        .map_or(Vec::new(), |body| already_checked(&body.stmts));
    for param in params
        .iter()
        .filter(|param| !checked.contains(&param.name.as_str()))
    {
        if let Some(annotation) = annotations::find(&param.modifiers, "NonNull") {
            let text = of(target, &Variable::of_param(param));
            checks.extend(template::statements(&text, annotation.span)?);
        }
    }
    Ok(checks)
}

/// Lombok adds no check for a parameter that one of the first statements tests for null.
fn already_checked(statements: &[Stmt]) -> Vec<&str> {
    let mut names = Vec::new();
    for statement in statements {
        match &statement.kind {
            StmtKind::ConstructorCall { .. } => {}
            StmtKind::Synchronized(_, block) => {
                return [names, already_checked(&block.stmts)].concat();
            }
            StmtKind::Try(attempt) => {
                return [names, already_checked(&attempt.body.stmts)].concat();
            }
            other => match checked_name(other) {
                Some(name) => names.push(name),
                None => break,
            },
        }
    }
    names
}

fn checked_name(statement: &StmtKind) -> Option<&str> {
    let throws = |statement: &Stmt| match &statement.kind {
        StmtKind::Block(block) => block
            .stmts
            .first()
            .is_some_and(|it| matches!(it.kind, StmtKind::Throw(_))),
        other => matches!(other, StmtKind::Throw(_)),
    };
    let checked = match statement {
        StmtKind::If {
            condition, then, ..
        } if throws(then) => compared_with_null(condition, BinaryOp::Eq),
        StmtKind::JavaAssert(condition, _) => compared_with_null(condition, BinaryOp::Ne),
        StmtKind::Expr(expr) => required(expr),
        StmtKind::Local(locals) => required(locals.first()?.init.as_ref()?),
        _ => None,
    };
    match &checked?.kind {
        ExprKind::Name(name) => Some(name.as_str()),
        _ => None,
    }
}

fn compared_with_null(condition: &Expr, wanted: BinaryOp) -> Option<&Expr> {
    match &condition.kind {
        ExprKind::Binary(op, left, right)
            if *op == wanted && right.kind == ExprKind::Literal(Literal::Null) =>
        {
            Some(left)
        }
        _ => None,
    }
}

/// Lombok knows these calls by their simple names.
fn required(expr: &Expr) -> Option<&Expr> {
    match &expr.kind {
        ExprKind::Assign(None, _, value) => required(value),
        ExprKind::Call(call) if matches!(call.name.as_str(), "checkNotNull" | "requireNonNull") => {
            call.args.first()
        }
        _ => None,
    }
}

/// A record's checks need a canonical constructor to stand in.
fn write_out_compact_constructor(target: &mut Target) -> Expanded {
    let types = |params: &[Param]| template::joined(params, ",", |it| template::ty(&it.ty));
    let components = &target.class.record_components;
    let has_canonical = target.class.members.iter().any(|it| match &it.kind {
        MemberKind::Method(method) => match method.kind {
            MethodKind::Method => false,
            MethodKind::Constructor => types(&method.params) == types(components),
            MethodKind::CompactConstructor => true,
        },
        _ => false,
    });
    let first = (components.iter()).find_map(|it| annotations::find(&it.modifiers, "NonNull"));
    match first.filter(|_| target.is(ClassKind::Record) && !has_canonical) {
        Some(annotation) => target.add(&format!("public {} {{}}", target.name()), annotation.span),
        None => Ok(()),
    }
}
