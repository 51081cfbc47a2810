//! `lombok.config`, and the commands on code that Lombok generates.

use crate::folder::{Folder, Run};

const FLUENT: &str = "lombok.accessors.fluent = true\n";

fn using(call: &str) -> String {
    format!(
        "@lombok.Data class A {{ int mSize; boolean on; static void use(A a) {{ a.{call}; }} }}"
    )
}

fn check(outer: &str, inner: &str, source: &str) -> Run {
    let files = [
        ("lombok.config", outer),
        ("app/lombok.config", inner),
        ("app/A.java", source),
    ];
    Folder::with(&files).check(&["--all", "--no-cache"])
}

#[test]
fn settings_bubble_up_until_they_are_stopped() {
    let prefix = "lombok.accessors.prefix += m\n";
    let cases = [
        (FLUENT, "", "mSize()", "getMSize()"),
        (FLUENT, prefix, "size(1).size()", "mSize()"),
        (
            FLUENT,
            "config.stopBubbling = true",
            "getMSize()",
            "mSize()",
        ),
        (FLUENT, "clear lombok.accessors.fluent", "isOn()", "on()"),
        (
            prefix,
            "lombok.accessors.prefix -= m",
            "getMSize()",
            "getSize()",
        ),
        (
            "",
            "# a note\nLOMBOK.getter.noIsPrefix=TRUE",
            "getOn()",
            "isOn()",
        ),
    ];
    for (outer, inner, present, absent) in cases {
        check(outer, inner, &using(present)).expect(0, "race-free");
        check(outer, inner, &using(absent)).expect(1, "has no member");
    }
}

#[test]
fn a_setting_that_is_not_understood_stops_only_what_uses_lombok() {
    for line in [
        "lombok.future = 1",
        "import other.config",
        "lombok.accessors.chain = yes",
    ] {
        check(line, "", &using("isOn()")).expect(1, "in lombok.config is not supported");
        check(line, "", "class A { void m() {} }").expect(0, "race-free");
    }
    let logged = "@lombok.extern.java.Log class A { void m() { LOG.info(\"a\"); } }";
    check("lombok.log.fieldName = LOG", "", logged).expect(0, "race-free");
    check("lombok.log.fieldName = } {", "", logged).expect(1, "is not supported");
}

#[test]
fn infer_writes_nothing_for_generated_members() {
    let source = "@lombok.Data @lombok.Builder\nclass A {\n    int size;\n}\n";
    let folder = Folder::with(&[("A.java", source)]);
    let mut command = folder.command("", env!("CARGO_BIN_EXE_jverify"));
    Run::of(command.args(["infer", "--all", "--write"])).expect(0, "");
    assert_eq!(folder.read("A.java"), source);
}
