//! Which files a project has.

use crate::folder::{CALLEE, CALLER, Folder, PLAIN, STRICT_CALLEE};

#[test]
fn maven_modules_inherit_their_layout() {
    let parent = "<project><artifactId>top</artifactId>
        <properties><code>java</code><project.build.sourceEncoding>Cp1252</project.build.sourceEncoding></properties>
        <modules><module>one</module><module>two</module><module>.</module></modules></project>";
    let child = "<project><parent><artifactId>top</artifactId></parent>
        <build><sourceDirectory>${project.basedir}/${code}</sourceDirectory></build></project>";
    let folder = Folder::with(&[
        ("pom.xml", parent),
        ("one/pom.xml", "<project/>"),
        ("one/src/main/java/A.java", PLAIN),
        ("one/src/test/java/T.java", PLAIN),
        ("one/target/G.java", PLAIN),
        ("two/pom.xml", child),
    ]);
    folder.write("two/java/A.java", b"class A { void caf\xE9() {} }");
    assert_eq!(
        folder.checked_files("."),
        ["one/src/main/java/A.java", "two/java/A.java"]
    );
    assert_eq!(folder.checked_files("two/pom.xml"), ["two/java/A.java"]);
    assert_eq!(folder.checked_files("one/src/test/java/T.java").len(), 1);
    assert_eq!(folder.diagnostics(), [""; 0]);
}

#[test]
fn gradle_projects_have_the_conventional_layout() {
    let folder = Folder::with(&[
        ("app/settings.gradle", ""),
        ("app/core/src/main/java/build/A.java", PLAIN),
        ("app/core/src/test/java/T.java", PLAIN),
        ("app/core/build/G.java", PLAIN),
    ]);
    assert_eq!(
        folder.checked_files("."),
        ["app/core/src/main/java/build/A.java"]
    );
}

#[test]
fn a_broken_pom_leaves_the_sources_checked() {
    let folder = Folder::with(&[
        ("pom.xml", "<project>\n<build>\n</project>"),
        ("src/main/java/A.java", PLAIN),
    ]);
    assert_eq!(folder.diagnostics(), ["pom.xml:3 syntax"]);
    assert_eq!(folder.checked_files("."), ["src/main/java/A.java"]);
    assert_eq!(folder.check(&[]).status, 1);
}

#[cfg(unix)]
#[test]
fn a_dead_link_is_reported_and_a_loop_is_not() {
    let folder = Folder::with(&[("a/A.java", PLAIN)]);
    for (target, link) in [("..", "a/loop"), ("nowhere", "Dead.java")] {
        std::os::unix::fs::symlink(target, folder.path(link)).unwrap();
    }
    assert_eq!(folder.checked_files("."), ["a/A.java"]);
    assert_eq!(folder.diagnostics(), ["Dead.java:1 unsupported"]);
}

fn pom(artifact: &str, rest: &str) -> String {
    format!("<project><artifactId>{artifact}</artifactId>{rest}</project>")
}

fn modules(names: &[&str]) -> String {
    let names = names.join("</module><module>");
    format!("<modules><module>{names}</module></modules>")
}

fn dependency(artifact: &str) -> String {
    format!(
        "<dependencies><dependency><artifactId>{artifact}</artifactId></dependency></dependencies>"
    )
}

#[test]
fn a_call_across_nested_modules_meets_its_contract() {
    let caller = "apps/app/src/main/java/Caller.java";
    let folder = Folder::with(&[
        ("pom.xml", &pom("top", &modules(&["lib", "apps"]))),
        ("lib/pom.xml", &pom("lib", "")),
        ("lib/src/main/java/lib/Callee.java", STRICT_CALLEE),
        ("apps/pom.xml", &pom("apps", &modules(&["app"]))),
        ("apps/app/pom.xml", &pom("app", &dependency("lib"))),
        (caller, CALLER),
    ]);
    for path in [".", "apps", "apps/app", caller] {
        folder.check(&[path]).expect(1, "error[precondition]");
    }
    assert_eq!(folder.checked_files(caller), [caller]);
    folder.check(&["lib"]).expect(0, "verified");
    let inside = folder.jverify("apps/app", &["check"]);
    inside.expect(1, " src/main/java/Caller.java:4");
}

#[test]
fn a_class_in_two_modules_is_the_one_depended_on() {
    let folder = Folder::with(&[
        ("pom.xml", &pom("top", &modules(&["lax", "strict", "app"]))),
        ("lax/pom.xml", &pom("lax", "")),
        ("lax/src/main/java/lib/Callee.java", CALLEE),
        ("lax/src/main/java/Caller.java", CALLER),
        ("strict/pom.xml", &pom("strict", "")),
        ("strict/src/main/java/lib/Callee.java", STRICT_CALLEE),
        ("strict/src/main/java/Caller.java", CALLER),
        ("app/pom.xml", &pom("app", &dependency("lax"))),
        ("app/src/main/java/Caller.java", CALLER),
    ]);
    let own = "strict/src/main/java/Caller.java:4 precondition";
    assert_eq!(folder.diagnostics(), [own]);
    folder.write("app/pom.xml", pom("app", &dependency("strict")));
    let used = "app/src/main/java/Caller.java:4 precondition";
    assert_eq!(folder.diagnostics(), [used, own]);
    let both = dependency("lax") + &dependency("strict");
    folder.write("app/pom.xml", pom("app", &both));
    folder.check(&["app"]).expect(1, "but may mean");
}

#[test]
fn generated_sources_are_context() {
    let folder = Folder::with(&[
        ("pom.xml", "<project/>"),
        ("src/main/java/Caller.java", CALLER),
        (
            "target/generated-sources/tool/lib/Callee.java",
            STRICT_CALLEE,
        ),
    ]);
    let caller = "src/main/java/Caller.java";
    assert_eq!(folder.checked_files("."), [caller]);
    assert_eq!(folder.diagnostics(), [format!("{caller}:4 precondition")]);
}

#[test]
fn a_pom_that_cannot_be_followed_says_why() {
    let build = "<build><sourceDirectory>${nowhere}/java</sourceDirectory></build>";
    for (rest, message) in [
        (modules(&["gone"]), "the module `gone` does not exist"),
        (
            build.to_owned(),
            "uses a property that no pom.xml here sets",
        ),
    ] {
        let folder = Folder::with(&[("pom.xml", &pom("top", &rest))]);
        folder.check(&[]).expect(1, message);
    }
}

#[test]
fn a_missing_source_folder_is_named() {
    let build = "<build><sourceDirectory>scr</sourceDirectory></build>";
    let parent = format!("<packaging>pom</packaging>{build}{}", modules(&["a", "b"]));
    let folder = Folder::with(&[
        ("pom.xml", &pom("top", &parent)),
        ("a/pom.xml", &pom("a", build)),
        ("a/src/A.java", PLAIN),
        ("b/pom.xml", &pom("b", "")),
    ]);
    let message = "the source folder `scr` does not exist";
    folder
        .check(&[])
        .expect(2, &format!("a/pom.xml: {message}"));
    folder.write("b/src/main/java/A.java", PLAIN);
    folder.check(&[]).expect(0, message).expect(0, "1 warning");
}
