use std::fs;

use super::{LIMITS, in_repository, project};
use crate::driver::lower_to_run;
use crate::interpret::{End, Linked, Search, Verdict};
use crate::ir::{CommandKind, Node};

/// In these files, each class with a `main` fails at the line marked `// fails: KIND`, or nowhere.
#[test]
fn each_case_has_the_fault_that_it_is_marked_with() {
    let read = |name| fs::read_to_string(in_repository("tests/runs").join(name)).unwrap();
    let texts = ["Races.java", "Faults.java"].map(read);
    let program = lower_to_run(&mut project(texts.iter().map(String::as_str)));
    let linked = Linked::new(&program).unwrap();
    let mains = linked.mains();
    assert_eq!(mains.len(), texts.concat().matches("void main(").count());
    let mut problems = Vec::new();
    for main in mains {
        let class = &program[program[main].class];
        let text = &texts[class.span.file.0 as usize];
        let line = |offset: usize| text[..offset].matches('\n').count() + 1;
        let start = class.span.start as usize;
        let case = text[start..].split("\n    }\n").next().unwrap();
        let marked = case.split_once("// fails: ").map(|(before, rest)| {
            let kind = rest.lines().next().unwrap();
            format!("{kind} at line {}", line(start + before.len()))
        });
        let search = Search {
            linked: &linked,
            main,
            limits: LIMITS,
            only_refutations: false,
        };
        let found = match search.explore() {
            Verdict::Passed(coverage, _) => (coverage.cut > 0).then(|| "no end".into()),
            Verdict::Stopped(schedule, execution) => {
                assert_eq!(search.replay(&schedule).unwrap().trace, execution.trace);
                Some(match execution.end {
                    End::Failed(fault) => {
                        let at = line(fault.places[0].0.start as usize);
                        format!("{} at line {at}", fault.kind.name())
                    }
                    other => format!("{other:?}"),
                })
            }
        };
        if found != marked {
            problems.push(format!("{}: {found:?}, not {marked:?}", class.name));
        }
    }
    assert!(problems.is_empty(), "\n{}", problems.join("\n"));
}

#[test]
fn the_models_use_nothing_that_is_unknown() {
    let program = lower_to_run(&mut project([]));
    assert_eq!(program.diagnostics, []);
    let mut problems = Vec::new();
    let members = program.members.iter();
    for member in members.filter(|member| !program[member.class].is_library) {
        let mut note = |what: &str| problems.push(format!("{}: {what}", member.signature));
        member.diagnostics.iter().for_each(|it| note(&it.message));
        member.walk(&mut |node| {
            if let Node::Command(command) = node
                && let CommandKind::Unknown(_, call) = &command.kind
            {
                note(&call.name);
            }
        });
    }
    assert!(problems.is_empty(), "\n{}", problems.join("\n"));
}
