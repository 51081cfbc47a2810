//! Lowering, on the files under `tests/lower/`.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::diagnostic::Diagnostic;
use crate::driver;
use crate::ir::Program;
use crate::project::{self, Overrides, Project};

fn case(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/lower")
        .join(name)
}

/// A project of these files alone, away from the repository's own settings.
fn project_of(files: &[(&str, &str)]) -> Project {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    project::load(&[folder.path().into()], Overrides::default()).unwrap()
}

fn project_of_case(name: &str) -> Project {
    project_of(&[(name, &fs::read_to_string(case(name)).unwrap())])
}

/// Trees are dropped on a worker too, since that recurses as deep as building them.
fn inspect<T: Send>(
    project: &mut Project,
    jobs: usize,
    look: impl FnOnce(&Program) -> T + Send,
) -> T {
    driver::on_workers(Some(jobs), || look(&driver::lower_project(project).program))
}

fn diagnostics(program: &Program) -> Vec<Diagnostic> {
    let of_members = program
        .members
        .iter()
        .flat_map(|member| &member.diagnostics);
    of_members.chain(&program.diagnostics).cloned().collect()
}

#[test]
fn prints_the_core_language() {
    for name in ["Order", "Control", "Classes", "Contracts"] {
        let project = project_of_case(&format!("{name}.java"));
        insta::assert_snapshot!(name, driver::lower(project, None).unwrap());
    }
}

#[test]
fn selects_a_member_with_its_lambdas() {
    let text = driver::lower(project_of_case("Classes.java"), Some("opaque")).unwrap();
    assert_eq!(text.matches("method ").count(), 2, "{text}");
    let missing = driver::lower(project_of_case("Classes.java"), Some("paque"));
    assert_eq!(missing, Err("no member is named `paque`".into()));
}

#[test]
fn reports_each_marked_line_and_nothing_else_not_even_in_the_specs() {
    let mut project = project_of_case("Errors.java");
    let found = inspect(&mut project, 2, diagnostics);
    let located = found.iter().map(|diagnostic| {
        let text = &project.files[diagnostic.span.file.0 as usize].text;
        let line = text[..diagnostic.span.start as usize].matches('\n').count();
        (text.lines().nth(line).unwrap(), diagnostic.code.name())
    });
    let text = fs::read_to_string(case("Errors.java")).unwrap();
    let marked = text
        .lines()
        .filter_map(|line| Some((line, line.split_once("// error: ")?.1)));
    assert_eq!(located.collect::<BTreeSet<_>>(), marked.collect());
}

#[test]
fn ids_do_not_depend_on_the_schedule() {
    let dump = |jobs| {
        inspect(&mut project_of_case("Classes.java"), jobs, |program| {
            format!("{program:?}")
        })
    };
    assert!(dump(1) == dump(4));
}

#[test]
fn an_override_of_a_broken_contract_is_broken_but_not_blamed() {
    let text =
        "class A { /*@ requires missing; @*/ void m() {} } class B extends A { void m() {} }";
    let state = inspect(&mut project_of(&[("A.java", text)]), 1, |program| {
        let member = program
            .members
            .iter()
            .find(|member| member.signature == "B.m()")
            .unwrap();
        (member.is_broken, member.diagnostics.len())
    });
    assert_eq!(state, (true, 0));
}

#[test]
fn a_source_class_hides_the_spec_of_its_name_from_sources() {
    let files = [
        (
            "Stack.java",
            "package java.util; public class Stack { public void own() {} }",
        ),
        (
            "A.java",
            "class A { void m(java.util.Stack stack) { stack.own(); } }",
        ),
    ];
    let text = driver::lower(project_of(&files), Some("m")).unwrap();
    assert!(text.contains("stack.own()"), "{text}");
}

#[test]
fn long_chains_and_cycles_are_lowered() {
    let text = format!(
        "class A extends B {{ static final int X = Y, Y = X; <T extends T> String m(T s, int n) {{ {} return s{}; }} }}
         class B extends A {{}}",
        "if (n == 1) n++; else ".repeat(2_000) + ";",
        " + \"a\" + n".repeat(2_500),
    );
    assert_eq!(
        inspect(&mut project_of(&[("A.java", &text)]), 1, diagnostics),
        []
    );
}

#[test]
fn a_members_key_and_calls_outlast_edits_to_others() {
    let facts_of = |files: &[(&str, &str)]| {
        inspect(&mut project_of(files), 1, |program| {
            let tables = crate::facts::Tables::new(program).unwrap();
            let facts = tables.of(program);
            let keys = crate::facts::Keys::new(program);
            let kept = facts
                .member_ids()
                .filter(|&id| program[program.host(id)].name == "kept");
            Vec::from_iter(kept.map(|id| (keys.key(id), facts.calls(&keys, id))))
        })
    };
    let kept = "void kept() { Runnable task = () -> callee(); task.run(); } void callee() {}";
    let before = facts_of(&[("B.java", &format!("class B {{ {kept} }}"))]);
    assert_eq!(before.len(), 2);
    let added = format!("class B {{ Runnable first() {{ return () -> {{}}; }} {kept} }}");
    let files = [("A.java", "class A { void m() {} }"), ("B.java", &added)];
    assert_eq!(facts_of(&files), before);
    let renamed = format!("class B {{ {} }}", kept.replace("callee", "other"));
    assert_ne!(facts_of(&[("B.java", &renamed)]), before);
}
