//! `jverify infer`: what it proposes, what it leaves alone, and how it writes.

use std::fs;
use std::process::Command;

use tempfile::TempDir;

struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &[u8])]) -> Folder {
        let folder = TempDir::new().unwrap();
        for (name, bytes) in files {
            let path = folder.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, bytes).unwrap();
        }
        Folder(folder)
    }

    /// Standard output and error together, of a run that must end with this status.
    fn run(&self, arguments: &str, status: i32) -> String {
        let output = Command::new(env!("CARGO_BIN_EXE_jverify"))
            .args(arguments.split(' '))
            .current_dir(self.0.path())
            .output()
            .unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(status), "{text}");
        text
    }

    fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }
}

fn without_contracts(text: &str) -> String {
    let lines = text.split_inclusive('\n');
    lines.filter(|line| !line.contains("//@")).collect()
}

fn assert_left_alone(output: &str, member: &str, reason: &str) {
    let (_, rest) = output.split_once(&format!("{member}\n")).expect(output);
    let line = rest.lines().next().unwrap();
    assert!(
        line.contains("left alone") && line.contains(reason),
        "{output}"
    );
}

const ANNOTATED: &str = "\
final class Table {
    int[] cells;
    int scale;

    /** The comment goes below this. */
    //@ requires 0 <= i;
    //@ context Perm(cells, read);
    //@ requires cells != null && i < cells.length;
    //@ context Perm(cells[*], 1);
    @Deprecated
    void clear(int i) {
        cells[i] = 0;
    }

    //@ requires other != null;
    //@ context Perm(other.scale, read);
    //@ requires other.scale != 0;
    static int scaled(Table other, int value) {
        return value / other.scale;
    }

    //@ requires table != null;
    //@ context Perm(table.scale, read);
    //@ requires table.scale != 0;
    static int unit(Table table) {
        return scaled(table, 1);
    }

    //@ context table != null ==> Perm(table.scale, 1);
    static void reset(Table table) {
        if (table != null) {
            table.scale = 0;
        }
    }

    static String cast(java.util.function.Supplier<Object> source) {
        return (String) source.get();
    }
}

final class Counter {
    //@ lock_invariant Perm(count, 1);
    private int count;

    //@ signals (IllegalArgumentException e) step <= -1;
    synchronized void add(int step) {
        if (step < 0) {
            throw new IllegalArgumentException();
        }
        bump(step);
    }

    //@ context Perm(count, 1);
    private void bump(int step) {
        count += step;
    }
}
";

#[test]
fn writes_contracts_that_verify_and_then_has_nothing_to_add() {
    let folder = Folder::with(&[("Table.java", without_contracts(ANNOTATED).as_bytes())]);
    let output = folder.run("infer --write", 0);
    assert_eq!(folder.text("Table.java"), ANNOTATED);
    assert_left_alone(&output, "Table.cast(Supplier)", "may fail to cast");
    assert!(output.contains("6 of 7 members, invariants for 1 of 1 lock; 1 file changed"));
    folder.run("check --no-cache", 0);
    assert!(folder.run("infer --write", 0).contains("0 files changed"));
    assert_eq!(folder.text("Table.java"), ANNOTATED);
}

#[test]
fn a_caller_in_a_file_that_is_not_named_keeps_its_proof() {
    let texts = "final class Texts {
    static int size(String text) { return text.length(); }
    static int width(String text) { return text.length(); }
}";
    let user = "final class User {
    int any(String text) { return Texts.size(text); }
    int some() { return Texts.width(\"some\"); }
}";
    let folder = Folder::with(&[
        ("pom.xml", b"<project/>"),
        ("src/main/java/Texts.java", texts.as_bytes()),
        ("src/main/java/User.java", user.as_bytes()),
    ]);
    let output = folder.run("infer src/main/java/Texts.java", 0);
    assert_left_alone(
        &output,
        "Texts.size(String)",
        "`User.any(String)` would fail",
    );
    assert!(output.contains(":3: Texts.width(String)\n    //@ requires text != null;\n"));
    assert!(output.contains("1 of 2 members"), "{output}");
    assert_eq!(folder.text("src/main/java/Texts.java"), texts);
}

#[test]
fn a_race_is_neither_hidden_nor_brought_into_scope_unasked() {
    let racy = "final class Racy {
    private int count;
    synchronized void add() { count++; }
    int get() { return count; }
}";
    let folder = Folder::with(&[("Racy.java", racy.as_bytes())]);
    assert_left_alone(&folder.run("infer --write", 0), "Racy.add()", "--all");
    assert_eq!(folder.text("Racy.java"), racy);
    let output = folder.run("infer --all --write", 0);
    assert_left_alone(&output, "Racy.get()", "not proved");
    assert!(output.contains("1 of 2 members"), "{output}");
    assert!(folder.run("check --no-cache", 1).contains("permission"));
}

#[test]
fn a_syntax_error_stops_the_run() {
    let good = "class Good {\n  void f() {}\n}\n";
    let folder = Folder::with(&[
        ("Good.java", good.as_bytes()),
        ("Bad.java", b"class Bad {\n  void g( }\n"),
    ]);
    let output = folder.run("infer --write", 2);
    assert!(output.contains("Bad.java:2: this is not valid"), "{output}");
    assert_eq!(folder.text("Good.java"), good);
}

#[test]
fn no_other_byte_changes() {
    type Encode = fn(&str) -> Vec<u8>;
    let template = "// é\nclass NAME { void a() {}\n\tint é;\n\tvoid b() { é++; }\n}";
    let annotated = template
        .replace("void a", "/*@ requires true; @*/ void a")
        .replace("\tvoid b", "\t//@ context Perm(FIELD, 1);\n\tvoid b");
    let forms: [(&str, &str, Encode); 5] = [
        ("Windows", "é", |it| {
            ["\u{feff}", &it.replace('\n', "\r\n")].concat().into()
        }),
        ("Mac", "é", |it| it.replace('\n', "\r").into()),
        ("Latin", "\\u00e9", |it| {
            it.chars().map(|c| c as u8).collect()
        }),
        ("Little", "é", |it| {
            let units = [0xFEFF].into_iter().chain(it.encode_utf16());
            units.flat_map(u16::to_le_bytes).collect()
        }),
        ("Big", "é", |it| {
            it.encode_utf16().flat_map(u16::to_be_bytes).collect()
        }),
    ];
    let folder = Folder::with(&[]);
    for (name, _, encode) in forms {
        let path = folder.0.path().join(format!("{name}.java"));
        fs::write(path, encode(&template.replace("NAME", name))).unwrap();
    }
    folder.run("infer --write", 0);
    for (name, field, encode) in forms {
        let expected = encode(&annotated.replace("NAME", name).replace("FIELD", field));
        assert_eq!(folder.bytes(&format!("{name}.java")), expected, "{name}");
    }
}

#[cfg(unix)]
#[test]
fn modes_and_links_stay_and_one_read_only_file_stops_all() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let (a, b) = (
        "class A {\n  void f() {}\n}\n",
        "class B {\n  void f() {}\n}\n",
    );
    let folder = Folder::with(&[("real/A.java", a.as_bytes()), ("B.java", b.as_bytes())]);
    let path = |name| folder.0.path().join(name);
    let set_mode = |name, mode| fs::set_permissions(path(name), PermissionsExt::from_mode(mode));
    symlink("real/A.java", path("A.java")).unwrap();
    set_mode("real/A.java", 0o750).unwrap();
    set_mode("B.java", 0o444).unwrap();
    let output = folder.run("infer --write", 2);
    assert!(output.contains("B.java: it is read-only"), "{output}");
    assert_eq!([folder.text("A.java"), folder.text("B.java")], [a, b]);
    assert_eq!(fs::read_dir(path("real")).unwrap().count(), 1);

    set_mode("B.java", 0o644).unwrap();
    folder.run("infer --write", 0);
    assert!(folder.text("real/A.java").contains("//@"));
    assert!(path("A.java").is_symlink());
    let mode = path("real/A.java").metadata().unwrap().permissions().mode();
    assert_eq!(mode & 0o777, 0o750);
}
