//! Copies of the examples with a line or two changed at random.

use std::fs;
use std::path::Path;

use super::in_repository;
use crate::interpret::schedule::Random;

/// Each of a pair may become the other.
const REPLACEMENTS: [(&str, &str); 16] = [
    (" < ", " <= "),
    (" > ", " >= "),
    (" == ", " != "),
    (" && ", " || "),
    (" + 1", " - 1"),
    (" + 1", " + 2"),
    ("= 0", "= 1"),
    (", 1)", ", 1\\2)"),
    ("(1)", "(read)"),
    ("left", "right"),
    ("from", "middle"),
    ("while (", "if ("),
    ("join()", "join(1)"),
    ("writeLock", "readLock"),
    ("public synchronized ", "public "),
    ("synchronized (this) {", "{"),
];

pub struct Example {
    package: String,
    files: Vec<String>,
}

fn read_all(folder: &Path, texts: &mut Vec<String>) {
    for path in sorted_entries(folder) {
        match path.is_dir() {
            true => read_all(&path, texts),
            false => texts.push(fs::read_to_string(path).unwrap()),
        }
    }
}

fn sorted_entries(folder: &Path) -> Vec<std::path::PathBuf> {
    let entries = fs::read_dir(folder).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

pub fn examples() -> Vec<Example> {
    let example = |project: std::path::PathBuf| {
        let top = sorted_entries(&project.join("src/main/java")).remove(0);
        let mut files = Vec::new();
        read_all(&top, &mut files);
        let package = top.file_name().unwrap().to_string_lossy().into();
        Example { package, files }
    };
    let projects = sorted_entries(&in_repository("java-examples"));
    projects.into_iter().map(example).collect()
}

impl Example {
    /// Its files, moved below this package.
    pub fn mutant(&self, package: &str, random: &mut Random) -> Vec<String> {
        let mut files = self.files.clone();
        let mut changes = 1 + random.below(2);
        while changes > 0 {
            let file = &mut files[random.below(self.files.len())];
            let mut lines: Vec<String> = file.lines().map(String::from).collect();
            if mutate(&mut lines, random).is_some() {
                *file = lines.join("\n");
                changes -= 1;
            }
        }
        let moved = |text: String, keyword: &str| {
            let old = format!("{keyword} {}", self.package);
            text.replace(&old, &format!("{keyword} {package}.{}", self.package))
        };
        let files = files.into_iter();
        files
            .map(|text| moved(moved(text, "package"), "import"))
            .collect()
    }
}

/// An assignment or a call, which can go or move and leave the file well formed.
fn is_effect(line: &str) -> bool {
    let first = line.split_whitespace().next().unwrap_or_default();
    let is_assignment = line
        .split_whitespace()
        .nth(1)
        .is_some_and(|it| it.ends_with('='));
    line.starts_with("        ")
        && line.ends_with(';')
        && (first.contains(['(', '+']) || is_assignment)
}

fn mutate(lines: &mut [String], random: &mut Random) -> Option<()> {
    let at = random.below(lines.len());
    let line = lines[at].clone();
    if !line.starts_with(' ')
        || ["// ", "/**", "* "]
            .iter()
            .any(|it| line.trim().starts_with(it))
    {
        return None;
    }
    match random.below(8) {
        0 if is_effect(&line) => lines[at].clear(),
        1 if line.trim().starts_with("//@ requires") => lines[at].clear(),
        2 if is_effect(&line) && is_effect(lines.get(at + 1)?) => lines.swap(at, at + 1),
        3 if line.starts_with("        ") => {
            let (callee, arguments) = line.split_once('(')?;
            let (first, rest) = arguments.split_once(", ")?;
            let rest = rest.trim_start_matches(|c: char| c.is_alphanumeric() || c == '.');
            lines[at] = format!("{callee}({first}, {first}{rest}");
        }
        _ => {
            let both_ways = REPLACEMENTS.iter().flat_map(|&(a, b)| [(a, b), (b, a)]);
            let fitting: Vec<_> = both_ways
                .filter(|(old, _)| old.len() > 1 && line.contains(old))
                .collect();
            let (old, new) = fitting.get(random.below(fitting.len().max(1)))?;
            lines[at] = line.replacen(old, new, 1);
        }
    }
    Some(())
}
