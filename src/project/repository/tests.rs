//! Resolution against a repository that each test builds.

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::environment::{Environment, definitions};
use super::version::{Range, compare};
use super::{Gap, Resolved, resolve_in};
use crate::project::Tree;

struct World(TempDir);

/// `name` is `artifact:version` or `artifact`, in the group `g`.
fn coordinates(name: &str) -> String {
    let (artifact, version) = name.split_once(':').unwrap_or((name, ""));
    format!("<groupId>g</groupId><artifactId>{artifact}</artifactId><version>{version}</version>")
}

/// Each entry is a name, then perhaps a space and more elements.
fn uses(entries: &[&str]) -> String {
    let one = |entry: &&str| {
        let (name, more) = entry.split_once(' ').unwrap_or((entry, ""));
        format!("<dependency>{}{more}</dependency>", coordinates(name))
    };
    let all: String = entries.iter().map(one).collect();
    format!("<dependencies>{all}</dependencies>")
}

fn manages(entries: &[&str]) -> String {
    let all = uses(entries);
    format!("<dependencyManagement>{all}</dependencyManagement>")
}

fn import(name: &str) -> String {
    format!("{name} <type>pom</type><scope>import</scope>")
}

fn parent(name: &str) -> String {
    format!("<parent>{}</parent>", coordinates(name))
}

fn pom(name: &str, body: &str) -> String {
    format!("<project>{}{body}</project>", coordinates(name))
}

impl World {
    /// With artifacts that depend on nothing.
    fn with(leaves: &[&str]) -> World {
        let world = World(TempDir::new().unwrap());
        leaves.iter().for_each(|name| world.install(name, ""));
        world
    }

    fn path(&self, path: &str) -> PathBuf {
        self.0.path().canonicalize().unwrap().join(path)
    }

    fn write(&self, path: &str, text: &str) {
        let path = self.path(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn install(&self, name: &str, body: &str) {
        let stem = format!("m2/g/{}/{}", name.replace(':', "/"), name.replace(':', "-"));
        self.write(&format!("{stem}.pom"), &pom(name, body));
        self.write(&format!("{stem}.jar"), "");
    }

    /// Of the first module.
    fn resolve(&self, reactor: &[&str]) -> Resolved {
        let environment = Environment {
            repository: self.path("m2"),
            properties: [("given".to_owned(), "2".to_owned())].into(),
            java: Some("17.0.2".to_owned()),
        };
        let folders: Vec<PathBuf> = reactor.iter().map(|name| self.path(name)).collect();
        let folders: Vec<&Path> = folders.iter().map(PathBuf::as_path).collect();
        resolve_in(&environment, &Tree::Disk, &folders, &folders[..1])
    }

    fn resolve_app(&self, body: &str) -> Resolved {
        self.write("app/pom.xml", &pom("app:1", body));
        self.resolve(&["app"])
    }

    #[track_caller]
    fn expect(&self, body: &str, jars: &str) {
        let resolved = self.resolve_app(body);
        assert_eq!((names(&resolved), resolved.gaps), (jars.to_owned(), vec![]));
    }
}

fn names(resolved: &Resolved) -> String {
    let stems = resolved.jars.iter().map(|jar| jar.file_stem().unwrap());
    let stems: Vec<_> = stems.map(|stem| stem.to_str().unwrap()).collect();
    stems.join(" ")
}

#[test]
fn the_nearest_version_wins_and_then_the_first() {
    let world = World::with(&["x:1", "x:2", "x:3"]);
    world.install("deep:1", &uses(&["a:1"]));
    world.install("a:1", &uses(&["x:1"]));
    world.install("b:1", &uses(&["x:2"]));
    world.expect(&uses(&["deep:1", "b:1"]), "deep-1 a-1 b-1 x-2");
    world.expect(&uses(&["a:1", "b:1"]), "a-1 x-1 b-1");
    world.expect(&uses(&["a:1", "x:3"]), "a-1 x-3");
    world.expect(&uses(&["b:1 <scope>test</scope>", "a:1"]), "x-2 a-1");
}

#[test]
fn scopes_and_optional_dependencies() {
    let world = World::with(&["c:1", "p:1", "r:1", "t:1", "o:1"]);
    let all = uses(&[
        "c:1",
        "p:1 <scope>provided</scope>",
        "r:1 <scope>runtime</scope>",
        "t:1 <scope>test</scope>",
        "o:1 <optional>true</optional>",
    ]);
    world.install("a:1", &all);
    world.expect(&all, "c-1 p-1 o-1");
    world.expect(&uses(&["a:1"]), "a-1 c-1");
    world.expect(&uses(&["a:1 <scope>provided</scope>"]), "a-1 c-1 r-1");
    world.expect(&uses(&["a:1", "c:1 <scope>test</scope>"]), "a-1");
    world.write("app/lib/s.jar", "");
    let system = "s:1 <scope>system</scope><systemPath>${basedir}/lib/s.jar</systemPath>";
    world.expect(&uses(&[system]), "s");
}

#[test]
fn exclusions_reach_all_the_way_down() {
    let world = World::with(&["x:1"]);
    world.install("a:1", &uses(&["b:1"]));
    world.install("b:1", &uses(&["x:1"]));
    let without = |name| {
        let excluded = coordinates(name);
        format!("a:1 <exclusions><exclusion>{excluded}</exclusion></exclusions>")
    };
    world.expect(&uses(&[&without("x")]), "a-1 b-1");
    world.expect(&uses(&[&without("*")]), "a-1");
    world.expect(&(manages(&[&without("x")]) + &uses(&["a"])), "a-1 b-1");
}

#[test]
fn parents_properties_and_boms_give_versions() {
    let world = World::with(&["x:1", "x:2", "y:1", "y:2", "z:1"]);
    world.install("a:1", &uses(&["y:1"]));
    world.install("bom:2", &manages(&["y:${project.version}", "x:9"]));
    world.install("later:1", &manages(&["y:9"]));
    let managed = manages(&[&import("bom:2"), &import("later:1"), "x:${v}"]);
    let base = "<properties><v>1</v></properties>".to_owned() + &managed + &uses(&["z:1"]);
    world.install("base:1", &base);
    let app = parent("base:1") + &uses(&["x", "a:1"]);
    world.expect(&app, "x-1 a-1 y-2 z-1");
    let overridden = app + "<properties><v>${given}</v></properties>";
    world.expect(&overridden, "x-2 a-1 y-2 z-1");
}

#[test]
fn modules_are_sources_whose_dependencies_count() {
    let world = World::with(&["x:1", "lib:1"]);
    let top = "<properties><revision>1</revision></properties>".to_owned() + &manages(&["x:1"]);
    world.write("top/pom.xml", &pom("top:${revision}", &top));
    let module = |name, used| pom(name, &(parent("top:${revision}") + &uses(&[used])));
    world.write("top/lib/pom.xml", &module("lib", "x"));
    world.write("top/app/pom.xml", &module("app", "lib:${project.version}"));
    let resolved = world.resolve(&["top/app", "top/lib", "top"]);
    assert_eq!((names(&resolved), resolved.gaps), ("x-1".into(), vec![]));
}

#[test]
fn classifiers_types_and_relocations() {
    let world = World::with(&["x:1", "new:1"]);
    world.write("m2/g/x/1/x-1-linux.jar", "");
    world.write("m2/g/x/1/x-1-tests.jar", "");
    world.install("all:1", &uses(&["x:1"]));
    let moved = "<relocation><artifactId>new</artifactId></relocation>";
    let moved = format!("<distributionManagement>{moved}</distributionManagement>");
    world.install("old:1", &moved);
    let app = uses(&[
        "x:1 <classifier>linux</classifier>",
        "x:1 <type>test-jar</type>",
        "all:1 <type>pom</type>",
        "old:1",
    ]);
    world.expect(&app, "x-1-linux x-1-tests x-1 new-1");
}

#[test]
fn a_default_profile_gives_way_to_a_triggered_one() {
    let world = World::with(&["x:1", "y:1"]);
    let profile = |when: &str, name| {
        let used = uses(&[name]);
        format!("<profile><activation>{when}</activation>{used}</profile>")
    };
    let default = profile("<activeByDefault>true</activeByDefault>", "x:1");
    for (when, jars) in [
        ("", "x-1"),
        ("<jdk>1.8</jdk>", "x-1"),
        ("<jdk>[11,)</jdk>", "y-1"),
        ("<property><name>!skip</name></property>", "y-1"),
        (
            "<property><name>given</name><value>3</value></property>",
            "x-1",
        ),
        ("<file><exists>${basedir}/pom.xml</exists></file>", "y-1"),
        ("<os><family>os/2</family></os>", "x-1"),
    ] {
        let other = profile(when, "y:1");
        world.expect(&format!("<profiles>{default}{other}</profiles>"), jars);
    }
}

#[test]
fn a_range_takes_the_highest_installed_jar() {
    let world = World::with(&["x:1.2", "x:1.10", "x:2.0"]);
    world.write("m2/g/x/1.11/x-1.11.pom", &pom("x:1.11", ""));
    world.expect(&uses(&["x:[1,2)"]), "x-1.10");
    world.expect(&uses(&["x:[1.2]"]), "x-1.2");
    world.expect(&uses(&["x:(,1.0],[1.5,)"]), "x-2.0");
    let gaps = world.resolve_app(&uses(&["x:[3,)"])).gaps;
    assert_eq!(gaps, [Gap::Absent("g:x:[3,)".into())]);
}

#[test]
fn versions_are_in_mavens_order() {
    let order = "1-alpha-2 1.0-M1 1-rc1 1.0.0-SNAPSHOT 1 1-sp1 1-jre 1.0.1 1.2 1.10";
    let versions: Vec<&str> = order.split(' ').collect();
    assert!(versions.is_sorted_by(|a, b| compare(a, b).is_lt()));
    assert!(compare("1.0.Final", "1").is_eq());
    assert!(!Range::parse("[").unwrap().contains("1"));
}

#[test]
fn what_is_missing_is_named_and_the_rest_is_found() {
    let world = World::with(&["x:1"]);
    let used = ["gone:1", "x:1", "unused:1 <scope>test</scope>", "..:1"];
    let resolved = world.resolve_app(&(parent("base:1") + &uses(&used)));
    assert_eq!(names(&resolved), "x-1");
    let absent = ["g:base:1", "g:gone:1", "g:..:1"].map(|name| Gap::Absent(name.into()));
    assert_eq!(resolved.gaps, absent);
}

#[test]
fn cycles_end() {
    let world = World::with(&[]);
    world.install("a:1", &uses(&["b:1"]));
    world.install("b:1", &(uses(&["a:1"]) + &manages(&[&import("b:1")])));
    world.expect(&uses(&["a:1"]), "a-1 b-1");
    let unmoved = "<distributionManagement><relocation/></distributionManagement>";
    world.install("still:1", unmoved);
    world.expect(&uses(&["still:1"]), "still-1");
    world.install("own:1", &parent("own:1"));
    let resolved = world.resolve_app(&uses(&["own:1"]));
    assert_eq!(names(&resolved), "own-1");
    assert_eq!(resolved.gaps, [Gap::TooLarge("g:own:1".into())]);
    let doubling = "<properties><v>${v}${v}</v></properties>".to_owned() + &uses(&["a:${v}"]);
    let gaps = world.resolve_app(&doubling).gaps;
    assert_eq!(gaps, [Gap::Absent("g:a:${v}".into())]);
}

#[test]
fn a_damaged_pom_costs_only_its_dependencies() {
    let world = World::with(&["x:1"]);
    let deep = pom("x:1", &"<a>".repeat(1_000_000));
    let huge = pom("x:1", &" ".repeat(9 << 20));
    for text in ["", "<project>", "<html/>", "\0\u{1}", &deep, &huge] {
        world.write("m2/g/x/1/x-1.pom", text);
        let resolved = world.resolve_app(&uses(&["x:1"]));
        assert_eq!(names(&resolved), "x-1");
        let damaged = Gap::Damaged(world.path("m2/g/x/1/x-1.pom"));
        assert_eq!(resolved.gaps, [damaged]);
    }
}

#[test]
fn options_define_properties() {
    let options = "-B -Da=1 -D b=\"x y\"\n# -Dc=1\n-Dd=/my repo\n--define\ne";
    let found = definitions(options).into_iter();
    let found: Vec<_> = found.map(|(name, it)| format!("{name}={it}")).collect();
    assert_eq!(found, ["a=1", "b=x y", "d=/my repo", "e=true"]);
}
