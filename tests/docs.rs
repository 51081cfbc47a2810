//! Keeps the manual true: its Java is checked, and the code that it names exists.

mod support;

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

/// Each `java` block of these is a whole file, with the markers of `tests/cases/README.md`.
const PAGES: [&str; 8] = [
    "README.md",
    "docs/tutorial.md",
    "docs/contracts.md",
    "docs/guarantees.md",
    "docs/initialisation.md",
    "docs/inference.md",
    "docs/confinement.md",
    "docs/lombok.md",
];

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Each block of Java, with the line of its opening fence.
fn java_blocks(page: &str) -> Vec<(usize, String)> {
    let mut lines = (1..).zip(page.lines());
    let mut blocks = Vec::new();
    while let Some((start, _)) = lines.find(|(_, line)| line.trim() == "```java") {
        let inside = lines.by_ref().take_while(|(_, line)| line.trim() != "```");
        let block: Vec<&str> = inside.map(|(_, line)| line).collect();
        blocks.push((start, block.join("\n")));
    }
    blocks
}

#[test]
fn java_blocks_get_the_verdicts_that_they_are_marked_with() {
    let folder = TempDir::new().unwrap();
    let (mut count, mut problems) = (0, Vec::new());
    for page in PAGES.iter().filter(|page| in_repository(page).exists()) {
        for (line, block) in java_blocks(&fs::read_to_string(in_repository(page)).unwrap()) {
            count += 1;
            let file = folder.path().join(format!("Block{count}.java"));
            fs::write(&file, block).unwrap();
            for problem in support::judge(&file) {
                problems.push(format!("{page}:{line}: {problem}"));
            }
        }
    }
    assert!(count > 0);
    assert!(problems.is_empty(), "\n{}", problems.join("\n"));
}

#[test]
fn the_rule_table_names_functions_that_exist() {
    let page = fs::read_to_string(in_repository("docs/guarantees.md")).unwrap();
    let (_, table) = page.split_once("| rule | file | functions |").unwrap();
    let is_row = |line: &&str| line.starts_with('|');
    let rows: Vec<&str> = table.lines().skip(2).take_while(is_row).collect();
    assert!(!rows.is_empty());
    for row in rows {
        let mut cells = row.rsplit('|').skip(1);
        let (functions, file) = (cells.next().unwrap(), cells.next().unwrap());
        let file = file.trim().trim_matches('`');
        let source = fs::read_to_string(in_repository(file))
            .unwrap_or_else(|error| panic!("{file}: {error}"));
        for function in functions.split(',') {
            let name = function.trim().trim_matches('`');
            let is_declared = |next| source.contains(&format!("fn {name}{next}"));
            assert!(is_declared('(') || is_declared('<'), "{file}: no `{name}`");
        }
    }
}
