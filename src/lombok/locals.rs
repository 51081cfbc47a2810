//! What Lombok does inside a body: `val`, `var` and `@Cleanup`.

use super::annotations::{self, Arguments};
use super::imports::Imports;
use super::refusal::Expanded;
use super::template;
use crate::syntax::ast::{Block, Local, Modifier, Modifiers, Stmt, StmtKind, TypeKind};

const VAL: &str = "lombok.val";
const INFERRED: [&str; 3] = [VAL, "lombok.var", "lombok.experimental.var"];

pub fn infer_type(local: &mut Local, imports: &Imports) {
    let TypeKind::Named(segments) = &local.ty.kind else {
        return;
    };
    if !(segments.last()).is_some_and(|last| matches!(last.name.as_str(), "val" | "var")) {
        return;
    }
    let written = segments.iter().map(|segment| &segment.name);
    let name = imports.resolve(written, |name| INFERRED.contains(&name));
    if INFERRED.contains(&name.as_str()) {
        local.ty.kind = TypeKind::Inferred;
    }
    if name == VAL {
        local.modifiers.insert(Modifier::Final);
    }
}

/// From the last statement to the first, since each `@Cleanup` takes in all that follows it.
pub fn expand_annotations(statements: &mut Vec<Stmt>, imports: &Imports) {
    for at in (0..statements.len()).rev() {
        if let Err(refusal) = expand_at(statements, at, imports) {
            let kind = StmtKind::Unsupported("this use of Lombok");
            let span = refusal.span;
            statements.insert(at, Stmt { kind, span });
        }
    }
}

fn expand_at(statements: &mut Vec<Stmt>, at: usize, imports: &Imports) -> Expanded {
    let mut cleanups = Vec::new();
    match &statements[at].kind {
        // `@Helper` changes the calls after the class.
        StmtKind::Class(class) => drop(recognised(&class.modifiers, imports)?),
        StmtKind::Local(locals) => {
            for local in locals {
                let modifiers = recognised(&local.modifiers, imports)?;
                let cleanup = annotations::find(&modifiers, "Cleanup");
                cleanups.extend(cleanup.map(|it| (local.name.clone(), it.clone())));
            }
        }
        _ => {}
    }
    for (variable, annotation) in cleanups.iter().rev() {
        let (name, method) = (
            variable.as_str(),
            annotation.text("value").unwrap_or("close"),
        );
        let text = format!("try {{}} finally {{ if ({name} != null) {name}.{method}(); }}");
        let mut rest = Block {
            stmts: statements.split_off(at + 1),
            span: annotation.span,
        };
        statements.extend(template::around(&text, &mut rest, annotation.span)?);
    }
    Ok(())
}

fn recognised(modifiers: &Modifiers, imports: &Imports) -> Expanded<Modifiers> {
    let mut modifiers = modifiers.clone();
    for annotation in &mut modifiers.annotations {
        annotations::recognise_one(annotation, imports).transpose()?;
    }
    Ok(modifiers)
}
