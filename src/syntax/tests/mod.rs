//! Each rule is tried on what it accepts and on a near miss.

mod contracts;
mod java;
mod robustness;

use super::ast::*;
use super::parse;
use crate::diagnostic::{Code, Diagnostic, FileId};

fn file(text: &str) -> File {
    parse(FileId(0), text)
}

fn class(members: &str) -> File {
    file(&format!("class A {{\n{members}\n}}"))
}

fn body(stmts: &str) -> File {
    class(&format!("void m() {{\n{stmts}\n}}"))
}

fn diagnostics(file: &File) -> Vec<&Diagnostic> {
    fn gather<'f>(class: &'f Class, found: &mut Vec<&'f Diagnostic>) {
        for member in &class.members {
            found.extend(
                member
                    .contract_diagnostics
                    .iter()
                    .chain(&member.body_diagnostics),
            );
            if let MemberKind::Class(inner) = &member.kind {
                gather(inner, found);
            }
        }
    }
    let mut found: Vec<_> = file.diagnostics.iter().collect();
    file.classes
        .iter()
        .for_each(|class| gather(class, &mut found));
    found
}

fn codes(file: &File) -> Vec<Code> {
    diagnostics(file)
        .iter()
        .map(|diagnostic| diagnostic.code)
        .collect()
}

#[track_caller]
fn clean(file: File) -> File {
    assert_eq!(diagnostics(&file), Vec::<&Diagnostic>::new());
    file
}

fn member<'f>(file: &'f File, name: &str) -> &'f Member {
    let mut members = file.classes.iter().flat_map(|class| &class.members);
    members
        .find(|member| member.name.as_str() == name)
        .expect(name)
}

fn method<'f>(file: &'f File, name: &str) -> &'f Method {
    let MemberKind::Method(method) = &member(file, name).kind else {
        panic!("{name} is no method")
    };
    method
}

#[track_caller]
fn stmts(text: &str) -> Vec<StmtKind> {
    let file = clean(body(text));
    let block = method(&file, "m").body.clone().unwrap();
    block.stmts.into_iter().map(|stmt| stmt.kind).collect()
}

/// An expression as an S-expression, so that its grouping shows.
fn shape(expr: &Expr) -> String {
    let list = |head: &str, parts: Vec<&Expr>| {
        format!(
            "({head}{})",
            parts
                .into_iter()
                .flat_map(|part| [" ".into(), shape(part)])
                .collect::<String>()
        )
    };
    match &expr.kind {
        ExprKind::Name(name) => name.text.to_string(),
        ExprKind::Literal(Literal::Int(value)) => value.to_string(),
        ExprKind::Literal(Literal::String(units)) => String::from_utf16_lossy(units),
        ExprKind::Literal(literal) => format!("{literal:?}"),
        ExprKind::Field(target, name) => format!("{}.{}", shape(target), name.text),
        ExprKind::Unary(op, operand) => list(&format!("{op:?}"), vec![operand]),
        ExprKind::Binary(op, left, right) => list(&format!("{op:?}"), vec![left, right]),
        ExprKind::Conditional(condition, then, otherwise) => {
            list("If", vec![condition, then, otherwise])
        }
        ExprKind::Cast(_, value) => list("Cast", vec![value]),
        ExprKind::Length(seq) => list("Length", vec![seq]),
        ExprKind::Scaled(share, formula) => list("Scaled", vec![share, formula]),
        ExprKind::Unfolding(instance, value) => list("Unfolding", vec![instance, value]),
        ExprKind::Seq(_, items) => list("Seq", items.iter().collect()),
        ExprKind::Call(call) => list(
            &call.name.text,
            call.target.iter().chain(&call.args).collect(),
        ),
        ExprKind::Quantified(all) => list(
            &format!("{:?}", all.quantifier),
            all.range.iter().chain([&all.body]).collect(),
        ),
        ExprKind::MethodRef(reference) => match &reference.target {
            MethodRefTarget::Expr(target) => list("Ref", vec![target]),
            MethodRefTarget::Type(_) => "TypeRef".into(),
        },
        other => format!("{other:?}")
            .split(|c: char| !c.is_alphabetic())
            .take(1)
            .collect(),
    }
}
