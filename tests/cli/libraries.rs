//! Finding the JDK and the jars, and the note about what is not found.

use std::path::Path;

use crate::folder::{Folder, PLAIN, Run};

const SOURCE: (&str, &str) = ("src/main/java/A.java", PLAIN);
const POM: &str = "<project><groupId>g</groupId><artifactId>app</artifactId><version>1</version>
    <dependencies><dependency><groupId>g</groupId><artifactId>x</artifactId><version>1</version>
    </dependency></dependencies></project>";
const LACKS_X: &str = "note: the local Maven repository lacks g:x:1 (run `mvn compile`)\n";

/// With `home` in the folder as the user's home, and none of this machine's Maven options.
fn run(folder: &Folder, args: &[&str], variables: &[(&str, &Path)]) -> Run {
    let mut command = folder.command("", env!("CARGO_BIN_EXE_jverify"));
    command.env_remove("MAVEN_OPTS").env_remove("MAVEN_ARGS");
    command.envs(["HOME", "USERPROFILE"].map(|name| (name, folder.path("home"))));
    Run::of(command.args(args).envs(variables.iter().copied()))
}

/// What a check that passes says about jars.
#[track_caller]
fn note(folder: &Folder, args: &[&str]) -> String {
    let run = run(folder, &[&["check", "--jdk", "none"], args].concat(), &[]);
    run.expect(0, "");
    run.err
}

/// The jar is an empty archive.
fn install_x(folder: &Folder, repository: &str) {
    folder.write(&format!("{repository}/g/x/1/x-1.pom"), "<project/>");
    let jar = [&b"PK\x05\x06"[..], &[0; 18]].concat();
    folder.write(&format!("{repository}/g/x/1/x-1.jar"), jar);
}

#[test]
fn only_a_build_gets_a_note_about_jars() {
    assert_eq!(note(&Folder::with(&[SOURCE]), &[]), "");
    let maven = Folder::with(&[SOURCE, ("pom.xml", POM)]);
    assert_eq!(note(&maven, &[".", SOURCE.0]), LACKS_X);
    assert_eq!(note(&maven, &["--classpath", ""]), "");
    let gradle = Folder::with(&[SOURCE, ("build.gradle", "")]);
    assert!(note(&gradle, &[]).contains("set `classpath` in jverify.toml"));
    gradle.write("jverify.toml", "classpath = []");
    assert_eq!(note(&gradle, &[]), "");
}

#[test]
fn the_repository_is_where_maven_would_look() {
    let settings = "<settings><localRepository>${user.home}/r</localRepository></settings>";
    for (file, text, repository) in [
        ("unused", "", "home/.m2/repository"),
        ("home/.m2/settings.xml", settings, "home/r"),
        (".mvn/maven.config", "-B -Dmaven.repo.local=r", "r"),
    ] {
        let folder = Folder::with(&[SOURCE, ("pom.xml", POM), (file, text)]);
        assert_eq!(note(&folder, &[]), LACKS_X);
        install_x(&folder, repository);
        assert_eq!(note(&folder, &[]), "");
    }
    let folder = Folder::with(&[SOURCE, ("pom.xml", POM)]);
    install_x(&folder, "r");
    let options = [("MAVEN_OPTS", Path::new("-Xmx1g -Dmaven.repo.local=r"))];
    assert_eq!(run(&folder, &["check", "--jdk=none"], &options).err, "");
}

#[test]
fn staged_poms_meet_the_repository_on_disk() {
    let folder = Folder::with(&[SOURCE, ("pom.xml", POM)]);
    for args in [["init", "--quiet"], ["add", "--all"]] {
        Run::of(folder.command("", "git").args(args)).expect(0, "");
    }
    folder.write("pom.xml", POM.replace(">x<", ">unstaged<"));
    assert_eq!(note(&folder, &["--staged"]), LACKS_X);
    install_x(&folder, "home/.m2/repository");
    assert_eq!(note(&folder, &["--staged"]), "");
}

#[test]
fn an_entry_that_is_yet_to_be_built_is_a_note() {
    let settings = "classpath = ['@list', 'lib/*', 'classes']";
    let folder = Folder::with(&[("app/A.java", PLAIN), ("app/jverify.toml", settings)]);
    assert!(note(&folder, &["app"]).contains("list and 2 more of the classpath"));
    folder.write("app/lib/readme.txt", "");
    folder.write("app/classes/readme.txt", "");
    folder.write("app/list", "classes\r\n\r\ngone.jar\r\n");
    assert!(note(&folder, &["app"]).contains("gone.jar of the classpath"));
    folder.write("app/list", "lib/*");
    assert_eq!(note(&folder, &["app"]), "");
}

#[test]
fn each_command_takes_the_flags() {
    let main = "class A { public static void main(String[] args) {} }";
    let folder = Folder::with(&[("A.java", main)]);
    let joined = std::env::join_paths(["a.jar", "b.jar"]).unwrap();
    for command in ["check", "infer", "lower", "run"] {
        let with = |flags: &[&str]| run(&folder, &[&[command, "A.java"], flags].concat(), &[]);
        let repeated = ["--classpath", joined.to_str().unwrap(), "--classpath=c/*"];
        with(&repeated).expect(0, "cannot find a.jar and 2 more");
        with(&["--classpath", "@gone"]).expect(2, "cannot read gone");
        with(&["--jdk", "."]).expect(2, "not the home of a JDK");
        with(&["--jdk", ".", "--jdk", "none"]).expect(0, "");
    }
}

#[test]
fn a_shim_is_not_a_jdk_and_all_that_is_lacking_shares_one_note() {
    let java = format!("usr/bin/java{}", std::env::consts::EXE_SUFFIX);
    let folder = Folder::with(&[SOURCE, ("pom.xml", POM), (&java, "")]);
    let (home, path) = (folder.path("gone"), folder.path("usr/bin"));
    let check = || {
        run(
            &folder,
            &["check"],
            &[("JAVA_HOME", &home), ("PATH", &path)],
        )
    };
    let shim = check();
    shim.expect(0, "found no JDK").expect(0, "lacks g:x:1");
    assert_eq!(shim.err.lines().count(), 1);
    folder.write("usr/lib/modules", "");
    assert!(!check().err.contains("found no JDK"));
}

#[test]
fn thread_safety_takes_full_names_that_do_not_clash() {
    let folder = Folder::with(&[("a/A.java", PLAIN), ("b/B.java", PLAIN)]);
    for (denied, status, message) in [
        ("p.D", 0, ""),
        ("p.C$E", 2, "jverify.toml:2: `p.C$E` is in both"),
        ("p.*", 2, "jverify.toml:2: `p.*` is not the full name"),
        ("D", 2, "not the full name"),
    ] {
        let settings = format!("thread-safe = ['p.C.E']\nnot-thread-safe = ['{denied}']");
        folder.write("a/jverify.toml", settings);
        folder.check(&["a"]).expect(status, message);
    }
    folder.write("a/jverify.toml", "thread-safe = ['p.C']");
    folder.check(&["a", "b"]).expect(2, "different settings");
}

#[test]
fn all_the_stubs_fit_together_with_a_jdk_and_without() {
    // With an escape in the sources, no method of a stub is left out.
    let folder = Folder::with(&[("A.java", "class A { char c = '\\u0041'; }")]);
    for flags in [&[][..], &["--jdk", "none"]] {
        folder
            .check(&[&["--all"], flags].concat())
            .expect(0, "race-free");
    }
}
