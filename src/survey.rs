//! Which classes use locks or threads: where a team that adopts jverify should look first.

use std::collections::{BTreeMap, BTreeSet};

use crate::driver;
use crate::ir::{ClassId, Command, CommandKind, FieldKind, Program, Type, each_command};
use crate::project::{Project, Role};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tool {
    Monitors,
    Locks,
    Threads,
    Atomics,
    /// The rest of `java.util.concurrent`.
    Utilities,
}

impl Tool {
    pub fn name(self) -> &'static str {
        match self {
            Tool::Monitors => "synchronized",
            Tool::Locks => "locks",
            Tool::Threads => "threads",
            Tool::Atomics => "volatiles or atomics",
            Tool::Utilities => "java.util.concurrent",
        }
    }

    /// What a class of the JDK, or one of its members, is for.
    fn of(name: &str) -> Option<Tool> {
        let class_of = |rest: &'_ str| rest.split('.').next().unwrap_or_default().to_owned();
        let Some(class) = name.strip_prefix("java.util.concurrent.").map(class_of) else {
            let is = |class: &str| {
                name.strip_prefix(class)
                    .is_some_and(|rest| class_of(rest).is_empty())
            };
            let is_harmless = name.ends_with(".sleep") || name.ends_with(".currentThread");
            let is_threaded = is("java.lang.Thread") || is("java.util.Timer");
            return (is_threaded && !is_harmless).then_some(Tool::Threads);
        };
        let runs_tasks = ["Executor", "Future", "ForkJoin", "Recursive"];
        match class.as_str() {
            "locks" => Some(Tool::Locks),
            "atomic" => Some(Tool::Atomics),
            "TimeUnit" | "ThreadLocalRandom" | "Callable" => None,
            _ if class.ends_with("Exception") => None,
            _ if runs_tasks.iter().any(|word| class.contains(word)) => Some(Tool::Threads),
            _ => Some(Tool::Utilities),
        }
    }
}

pub struct ConcurrentClass {
    /// A top-level class, which answers for those inside it.
    pub name: String,
    pub uses: BTreeSet<Tool>,
}

/// Those of the checked files, by name.
pub fn concurrent_classes(mut project: Project) -> Vec<ConcurrentClass> {
    driver::on_workers(None, || {
        let program = driver::lower_project(&mut project).program;
        let mut found: BTreeMap<&str, BTreeSet<Tool>> = BTreeMap::new();
        for id in (0..program.classes.len() as u32).map(ClassId) {
            let nest = std::iter::successors(Some(id), |&id| program[id].outer);
            let top = &program[nest.last().unwrap_or(id)];
            if project.files[top.span.file.0 as usize].role == Role::Checked {
                for tool in tools_of(&program, id) {
                    found.entry(&top.name).or_default().insert(tool);
                }
            }
        }
        let class = |(name, uses): (&str, _)| ConcurrentClass {
            name: name.to_owned(),
            uses,
        };
        found.into_iter().map(class).collect()
    })
}

fn tools_of(program: &Program, id: ClassId) -> BTreeSet<Tool> {
    let class = &program[id];
    let supertypes = class.superclass.iter().chain(&class.interfaces);
    let mut tools: BTreeSet<Tool> = supertypes
        .filter_map(|&id| Tool::of(&program[id].name))
        .collect();
    for field in class.fields.iter().map(|&id| &program[id]) {
        if field.kind == FieldKind::Volatile {
            tools.insert(Tool::Atomics);
        }
        if let Type::Class(id) = field.ty {
            tools.extend(Tool::of(&program[id].name));
        }
    }
    for member in class.members.iter().map(|&id| &program[id]) {
        tools.extend(member.is_synchronized.then_some(Tool::Monitors));
        each_command(member.code(), &mut |command| {
            tools.extend(tool_of(program, command))
        });
    }
    tools
}

fn tool_of(program: &Program, command: &Command) -> Option<Tool> {
    let name = match &command.kind {
        CommandKind::Lock(_) => return Some(Tool::Monitors),
        CommandKind::Unknown(_, call) => call.name.trim_start_matches("new ").to_owned(),
        _ => {
            let callee = &program[command.invocation()?.member];
            format!("{}.{}", program[callee.class].name, callee.name)
        }
    };
    match name.rsplit('.').next() {
        Some("parallel" | "parallelStream") if name.starts_with("java.util.") => {
            Some(Tool::Threads)
        }
        Some("wait" | "notify" | "notifyAll") if name.starts_with("java.lang.") => {
            Some(Tool::Monitors)
        }
        _ => Tool::of(&name),
    }
}
