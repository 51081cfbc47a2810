//! What jverify learns from a jar, and from a stub beside it.

use std::fs;

use crate::folder::{Folder, Run};

const PARSER: &str = "package lib; MARK public class Parser implements Runnable {
    public static final int LIMIT = 0;
    public static class Hiding extends Parser { private int LIMIT; }
    public static void reset(Parser... all) {}
    public void run() {}
    public static <T> void orderBy(java.util.function.Function<T, Integer> key) {}
    public int parse(String text) { return 0; }
    public long parse(int number) { return 0; }
    public <T> java.util.List<T> all(T first) { return null; }
}";
const MARKS: [(&str, &str); 3] = [
    ("NotThreadSafe", ""),
    ("ThreadSafe", ""),
    ("Fragile", "@NotThreadSafe"),
];
/// Two threads use one `Parser`.
const SHARES: &str = "import lib.*;
class App {
    public static void main(String[] args) {
        var parser = new Parser();
        new Thread(() -> parser.parse(1)).start();
        parser.parse(2);
    }
}";

/// Builds `lib.jar`, whose `Parser` has this annotation.
fn build_jar(folder: &Folder, mark: &str) {
    let mut javac = folder.command(".build", "javac");
    folder.write(".build/Parser.java", PARSER.replace("MARK", mark));
    for (name, meta) in MARKS {
        let text = format!("package lib; {meta} public @interface {name} {{}}");
        folder.write(&format!(".build/{name}.java"), text);
        javac.arg(format!("{name}.java"));
    }
    Run::of(javac.args(["Parser.java", "-d", "."])).expect(0, "");
    pack(folder);
}

fn pack(folder: &Folder) {
    let mut jar = folder.command(".build", "jar");
    Run::of(jar.args(["cf", "../lib.jar", "lib"])).expect(0, "");
}

fn project(mark: &str, source: &str, settings: &str) -> Folder {
    let folder = Folder::with(&[("src/App.java", source), (".build/empty", "")]);
    configure(&folder, settings);
    build_jar(&folder, mark);
    folder
}

fn configure(folder: &Folder, settings: &str) {
    folder.write(
        "jverify.toml",
        format!("classpath = ['lib.jar']\n{settings}"),
    );
}

fn check(folder: &Folder) -> Run {
    folder.check(&["--all", "src"])
}

fn assumptions(folder: &Folder) -> String {
    folder.json("src")["assumptions"].to_string()
}

#[test]
fn overloads_and_generics_come_from_the_jar() {
    let source = "class App {
        //@ requires parser != null;
        static void use(lib.Parser parser) {
            var small = parser.parse(\"1\");
            var large = parser.parse(1);
            //@ assert small <= Integer.MAX_VALUE;
            //@ assert large <= Integer.MAX_VALUE;
        }
        static int length(lib.Parser parser) { return parser.all(\"a\").get(0).length(); }
    }";
    let folder = project("", source, "");
    let report = folder.json("src");
    let lines = report["diagnostics"].as_array().unwrap().iter();
    assert_eq!(
        Vec::from_iter(lines.map(|it| it["line"].as_u64())),
        [Some(7)]
    );
    assert!(!assumptions(&folder).contains("`length`"));
}

#[test]
fn a_jars_annotations_count_and_a_new_jar_is_not_cached() {
    let folder = project("", SHARES, "");
    check(&folder).expect(0, "");
    assert!(assumptions(&folder).contains("`lib.Parser` is thread-safe"));
    for (mark, status) in [("@NotThreadSafe", 1), ("@ThreadSafe", 0), ("@Fragile", 1)] {
        build_jar(&folder, mark);
        check(&folder).expect(status, "");
        assert!(!assumptions(&folder).contains("`lib.Parser` is thread-safe"));
    }
}

#[test]
fn the_settings_outrank_the_jar() {
    let folder = project("@NotThreadSafe", SHARES, "thread-safe = ['lib.Parser']");
    check(&folder).expect(0, "");
    build_jar(&folder, "@ThreadSafe");
    configure(&folder, "not-thread-safe = ['lib.Parser']");
    check(&folder).expect(1, "error[permission]");
}

#[test]
fn a_stub_says_what_a_compiled_method_does() {
    let folder = project("", SHARES, "specs = ['specs']");
    for (effect, status, text) in [
        ("@Reads", 0, ""),
        ("@Writes", 1, "error[permission]"),
        ("@Acquires(\"door\")", 1, "`@Acquires` takes one of"),
        ("@Forks", 1, "only the first parameter"),
    ] {
        let stub = format!(
            "package lib; @NotThreadSafe public class Parser {{
                {effect} public long parse(int number);
            }}"
        );
        folder.write("specs/lib/Parser.java", stub);
        check(&folder).expect(status, text);
    }
}

#[test]
fn a_damaged_jar_is_a_warning_and_its_types_are_listed() {
    let folder = project("@NotThreadSafe", SHARES, "");
    let jar = fs::read(folder.path("lib.jar")).unwrap();
    folder.write("lib.jar", &jar[..jar.len() / 2]);
    check(&folder).expect(0, "it is damaged, or not a jar");
    assert!(assumptions(&folder).contains("Parser"));

    for (bytes, reason) in [
        (b"\xCA\xFE\xBA\xBE\0".to_vec(), "cannot read `lib.Parser`"),
        (vec![0; 17 << 20], "larger than 16 MiB"),
    ] {
        folder.write(".build/lib/Parser.class", bytes);
        pack(&folder);
        check(&folder).expect(0, reason);
    }
}

#[test]
fn a_baseline_holds_with_the_jars_and_without() {
    let racy = "import lib.Parser;
    class App {
        static int count;
        static void add(Parser parser) { count += parser.parse(\"1\"); }
        public static void main(String[] args) {
            new Thread(() -> add(new Parser())).start();
            add(new Parser());
        }
    }";
    let folder = project("", racy, "");
    let (with, without) = ("classpath = ['lib.jar']", "classpath = []");
    for (recorded, checked) in [(with, without), (without, with)] {
        folder.write("jverify.toml", recorded);
        check(&folder).expect(1, "error[permission]");
        folder
            .check(&["--all", "src", "--update-baseline"])
            .expect(0, "");
        folder.write("jverify.toml", checked);
        check(&folder).expect(0, "");
        fs::remove_file(folder.path("jverify-baseline.json")).unwrap();
    }
}

#[test]
fn annotations_keep_their_names_and_arguments_and_bring_their_own() {
    let source = "import lib.*;
    @Fragile class App { @SuppressWarnings({\"a\", \"b\"}) void m() {} }";
    let lowered = project("", source, "").jverify("", &["lower", "src"]);
    lowered.expect(0, "in a class annotated @lib.Fragile, @lib.NotThreadSafe\n");
    lowered.expect(0, r#"@java.lang.SuppressWarnings(value = ["a", "b"])"#);
}

#[test]
fn a_name_means_the_member_of_the_jar_that_javac_takes() {
    for (parent, name, status) in [
        ("Parser", "LIMIT", 1),
        ("Parser", "L\\u0049MIT", 1),
        ("Parser.Hiding", "LIMIT", 0),
    ] {
        let source = format!(
            "class App {{
                static final int LIMIT = 1;
                static class Own extends lib.{parent} {{
                    //@ requires true;
                    static int share() {{ return 10 / {name}; }}
                }}
            }}"
        );
        check(&project("", &source, "")).expect(status, "");
    }
}

#[test]
fn a_mutable_object_is_written_as_a_task_and_in_varargs() {
    for task in ["parser", "() -> Parser.reset(parser)"] {
        let source = SHARES.replace("() -> parser.parse(1)", task);
        check(&project("@NotThreadSafe", &source, "")).expect(1, "error[permission]");
    }
}

#[test]
fn a_jar_is_trusted_with_what_it_gives_a_callback_but_not_with_what_that_captures() {
    for (function, status) in [("App::size", 0), ("other -> own.size()", 1)] {
        let source = format!(
            "class App {{
                int size;
                int size() {{ return size; }}
                static void sort(App own) {{ lib.Parser.<App>orderBy({function}); }}
            }}"
        );
        let folder = project("", &source, "");
        check(&folder).expect(status, "");
        assert!(
            status == 1 || assumptions(&folder).contains("is given objects that nobody else uses")
        );
    }
}
