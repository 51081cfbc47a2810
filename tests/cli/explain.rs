//! `jverify explain`, and the examples that it prints.

use std::fs;
use std::path::Path;

use crate::folder::Folder;
use crate::support;

#[test]
fn each_code_has_a_wrong_and_a_mended_example() {
    let folder = Folder::with(&[]);
    let examples = Path::new(env!("CARGO_MANIFEST_DIR")).join("explanations");
    let list = folder.jverify("", &["explain"]).out;
    assert_eq!(
        list.lines().count(),
        fs::read_dir(&examples).unwrap().count()
    );
    let mut problems = Vec::new();
    for (code, _) in list.lines().map(|line| line.split_once(' ').unwrap()) {
        let page = folder.jverify("", &["explain", code]).out;
        let (_, sources) = page.split_once("\nWrong:\n").unwrap();
        let (wrong, mended) = sources.split_once("\nMended:\n").unwrap();
        let marker = format!(": {code}\n");
        assert!(
            wrong.contains(&marker) && !mended.contains("// error"),
            "{page}"
        );
        for (name, source) in [("Wrong", wrong), ("Mended", mended)] {
            let path = format!("{code}/{name}/{name}.java");
            let settings = source
                .lines()
                .find_map(|line| line.split_once("// jverify.toml:"));
            folder.write(
                &format!("{code}/{name}/jverify.toml"),
                settings.unwrap_or_default().1,
            );
            folder.write(&path, source);
            problems.extend(support::judge(&folder.path(&path)));
        }
    }
    assert!(problems.is_empty(), "\n{}", problems.join("\n"));
}

#[test]
fn a_misspelt_code_gets_a_suggestion() {
    let run = Folder::with(&[]).jverify("", &["explain", "permision"]);
    run.expect(2, "similar value exists: 'permission'");
}
