//! What Maven would know before it reads a POM: its `-D` properties, and where the repository is.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs};

use super::properties::substitute;
use super::version::Range;
use super::written::{self, Coordinates, text};
use crate::project::{Tree, read_text};

pub struct Environment {
    pub repository: PathBuf,
    /// They override those of any POM.
    pub properties: BTreeMap<String, String>,
    /// The JDK's version.
    pub java: Option<String>,
}

impl Environment {
    pub fn of(tree: &Tree, module: &Path, java: Option<String>) -> Environment {
        let has_marker = |top: &&Path| tree.exists(&top.join(".mvn"));
        let top = module.ancestors().find(has_marker).unwrap_or(module);
        let file = |name: &str| read_text(tree, &top.join(name)).unwrap_or_default();
        let variable = |name: &str| env::var(name).unwrap_or_default();
        let home = env::home_dir().unwrap_or_default();
        let mut properties = BTreeMap::new();
        for (name, path) in [
            ("user.home", &*home),
            ("maven.multiModuleProjectDirectory", top),
        ] {
            properties.insert(name.to_owned(), path.to_string_lossy().into_owned());
        }
        // The last counts.
        for options in [
            file(".mvn/jvm.config"),
            variable("MAVEN_OPTS"),
            file(".mvn/maven.config"),
            variable("MAVEN_ARGS"),
        ] {
            properties.extend(definitions(&options));
        }
        let m2 = Path::new(&properties["user.home"]).join(".m2");
        let chosen = properties.get("maven.repo.local").cloned();
        let chosen = chosen.or_else(|| local_repository(&m2.join("settings.xml")));
        let lookup = |name: &str| properties.get(name).cloned();
        Environment {
            repository: match chosen {
                Some(path) => top.join(substitute(&path, &lookup)),
                None => m2.join("repository"),
            },
            properties,
            java,
        }
    }

    /// Where a file of an artifact would be, such as that with the `ending` `.pom` or `-tests.jar`.
    pub fn file(&self, id: &Coordinates, ending: &str) -> Option<PathBuf> {
        let name = format!("{}-{}{ending}", id.artifact, id.version);
        let folder = self.folder(id)?;
        (is_name(&id.version) && is_name(&name)).then(|| folder.join(&id.version).join(name))
    }

    /// The version that `id` asks for: of a range, the highest that is installed.
    pub fn choose_version(&self, id: &Coordinates, ending: &str) -> Option<String> {
        let Some(range) = Range::parse(&id.version) else {
            return Some(id.version.clone());
        };
        let folders = fs::read_dir(self.folder(id)?).ok()?.flatten();
        let versions = folders.filter_map(|folder| folder.file_name().into_string().ok());
        // Maven fetches the POM of every version in a range, and the jar of only one.
        let is_installed = |version: &String| {
            let id = Coordinates {
                version: version.clone(),
                ..id.clone()
            };
            self.file(&id, ending).is_some_and(|file| file.is_file())
        };
        range.highest(versions.filter(is_installed))
    }

    fn folder(&self, id: &Coordinates) -> Option<PathBuf> {
        let mut names = id.group.split('.').chain([&*id.artifact]);
        names.try_fold(self.repository.clone(), |folder, name| {
            is_name(name).then(|| folder.join(name))
        })
    }
}

/// Coordinates must not lead out of the repository.
fn is_name(text: &str) -> bool {
    !["", ".", ".."].contains(&text) && !text.contains(['/', '\\', ':'])
}

fn local_repository(settings: &Path) -> Option<String> {
    let read = |root: roxmltree::Node| text(root, "localRepository");
    written::with_root(&Tree::Disk, settings, read).filter(|path| !path.is_empty())
}

/// The `-Dname=value`s among Maven's or Java's options.
pub fn definitions(options: &str) -> Vec<(String, String)> {
    let lines = options.lines().filter(|line| !line.starts_with('#'));
    let mut words = lines.flat_map(words);
    let mut found = Vec::new();
    while let Some(word) = words.next() {
        let definition = match word.as_str() {
            "-D" | "--define" => words.next(),
            _ => (word.strip_prefix("-D").or(word.strip_prefix("--define="))).map(str::to_owned),
        };
        if let Some(definition) = definition {
            let (name, value) = definition.split_once('=').unwrap_or((&definition, "true"));
            found.push((name.to_owned(), value.to_owned()));
        }
    }
    found
}

fn words(line: &str) -> Vec<String> {
    // Since Maven 3.9 a line of `maven.config` is one option, which may hold spaces.
    let line = line.trim();
    let is_one = line.starts_with("-D") && !line.starts_with("-D ") && !line.contains(" -");
    let mut is_quoted = false;
    let ends_word = |c: char| {
        is_quoted ^= c == '"';
        c.is_whitespace() && !is_quoted && !is_one
    };
    let words = line.split(ends_word).filter(|word| !word.is_empty());
    words.map(|word| word.replace('"', "")).collect()
}
