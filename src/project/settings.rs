//! `jverify.toml`.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::num::NonZeroU32;
use std::path::{Path, PathBuf};

use globset::{GlobBuilder, GlobSet};
use serde::Deserialize;
use toml::Spanned;

use super::decode::Decoded;
use super::{Error, Tree, read_decoded};

pub const FILE_NAME: &str = "jverify.toml";
const KEYS: [&str; 10] = [
    "sources",
    "exclude",
    "specs",
    "integers",
    "unknown-calls",
    "scope",
    "budget",
    "classpath",
    "thread-safe",
    "not-thread-safe",
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    pub integers: Integers,
    pub unknown_calls: UnknownCalls,
    pub scope: Scope,
    /// Scales every bound on a member's work.
    pub budget: Option<u32>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Integers {
    /// Arithmetic wraps, as in Java
    #[default]
    Java,
    /// Overflow is an error
    Checked,
    /// Overflow is assumed not to happen
    Unbounded,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum UnknownCalls {
    #[default]
    Assume,
    Error,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Scope {
    /// Files with a contract comment, `@GuardedBy`, `@ThreadSafe` or `@Immutable`.
    #[default]
    Annotated,
    All,
}

/// What the command line sets.
#[derive(Clone, Debug, Default)]
pub struct Overrides {
    pub integers: Option<Integers>,
    pub scope: Option<Scope>,
    /// Each as `--classpath` takes it.
    pub classpath: Vec<OsString>,
    /// A folder, or `none`.
    pub jdk: Option<PathBuf>,
}

/// What the user says of library classes, by full name.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct ThreadSafety {
    pub confirmed: BTreeSet<String>,
    pub denied: BTreeSet<String>,
}

impl Settings {
    pub(super) fn with(self, overrides: &Overrides) -> Settings {
        Settings {
            integers: overrides.integers.unwrap_or(self.integers),
            scope: overrides.scope.unwrap_or(self.scope),
            ..self
        }
    }
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
struct Written {
    sources: Option<Vec<Spanned<String>>>,
    exclude: Vec<Spanned<String>>,
    specs: Vec<Spanned<String>>,
    integers: Integers,
    unknown_calls: UnknownCalls,
    scope: Scope,
    budget: Option<NonZeroU32>,
    classpath: Option<Vec<String>>,
    thread_safe: Vec<Spanned<String>>,
    not_thread_safe: Vec<Spanned<String>>,
}

pub struct SettingsFile {
    /// The folder that holds it.
    pub root: PathBuf,
    pub settings: Settings,
    pub sources: Option<Vec<PathBuf>>,
    pub specs: Vec<PathBuf>,
    /// As written. An empty one still stands in for the build's.
    pub classpath: Option<Vec<String>>,
    pub thread_safety: ThreadSafety,
    exclude: GlobSet,
}

/// An offset in the file, and what is wrong there.
type Mistake = (usize, String);

impl SettingsFile {
    /// The nearest one at or above `path`.
    pub fn find(tree: &Tree, path: &Path) -> Result<Option<SettingsFile>, Error> {
        let Some(root) = path
            .ancestors()
            .find(|folder| tree.exists(&folder.join(FILE_NAME)))
        else {
            return Ok(None);
        };
        let path = root.join(FILE_NAME);
        let Decoded { text, warning } = read_decoded(tree, &path)?;
        Self::parse(tree, root, &text)
            .map(Some)
            .map_err(|(at, mut message)| {
                if let Some(guess) = warning {
                    message += &format!(" ({}; save the file as UTF-8)", guess.message);
                }
                let line = 1 + text.bytes().take(at).filter(|&byte| byte == b'\n').count();
                Error::Settings {
                    path,
                    line,
                    message,
                }
            })
    }

    fn parse(tree: &Tree, root: &Path, text: &str) -> Result<SettingsFile, Mistake> {
        let mistake = |error: toml::de::Error| {
            (
                error.span().map_or(0, |span| span.start),
                error.message().to_owned(),
            )
        };
        let table = toml::de::DeTable::parse(text).map_err(mistake)?;
        if let Some(key) = table
            .get_ref()
            .keys()
            .find(|key| !KEYS.contains(&key.get_ref().as_ref()))
        {
            return Err((key.span().start, unknown_key(key.get_ref())));
        }
        let Written {
            sources,
            exclude,
            specs,
            integers,
            unknown_calls,
            scope,
            budget,
            classpath,
            thread_safe,
            not_thread_safe,
        } = toml::from_str(text).map_err(mistake)?;
        Ok(SettingsFile {
            root: root.to_owned(),
            settings: Settings {
                integers,
                unknown_calls,
                scope,
                budget: budget.map(u32::from),
            },
            sources: sources
                .map(|sources| existing_paths(tree, root, &sources))
                .transpose()?,
            specs: existing_paths(tree, root, &specs)?,
            classpath,
            thread_safety: thread_safety(&thread_safe, &not_thread_safe)?,
            exclude: patterns(&exclude)?,
        })
    }

    /// Whether a pattern matches `path` or a folder above it.
    pub fn excludes(&self, path: &Path) -> bool {
        let relative = path.strip_prefix(&self.root).unwrap_or(path);
        relative.ancestors().any(|part| self.exclude.is_match(part))
    }
}

fn unknown_key(key: &str) -> String {
    let nearest = KEYS
        .iter()
        .min_by_key(|known| strsim::osa_distance(known, key));
    let nearest = nearest.unwrap_or(&KEYS[0]);
    format!(
        "unknown key `{key}`; the nearest is `{nearest}` (the keys are {})",
        KEYS.join(", ")
    )
}

fn existing_paths(
    tree: &Tree,
    root: &Path,
    written: &[Spanned<String>],
) -> Result<Vec<PathBuf>, Mistake> {
    let resolve = |path: &Spanned<String>| {
        let real = tree.real(&root.join(path.get_ref()));
        real.map_err(|error| {
            (
                path.span().start,
                format!("cannot read `{}`: {error}", path.get_ref()),
            )
        })
    };
    written.iter().map(resolve).collect()
}

fn thread_safety(
    confirmed: &[Spanned<String>],
    denied: &[Spanned<String>],
) -> Result<ThreadSafety, Mistake> {
    let safety = ThreadSafety {
        confirmed: confirmed.iter().map(class_name).collect::<Result<_, _>>()?,
        denied: denied.iter().map(class_name).collect::<Result<_, _>>()?,
    };
    // `a.B$C` and `a.B.C` are one class.
    let dotted = |name: &String| name.replace('$', ".");
    let safe: BTreeSet<String> = safety.confirmed.iter().map(dotted).collect();
    match denied
        .iter()
        .find(|it| safe.contains(&dotted(it.get_ref())))
    {
        Some(name) => Err((
            name.span().start,
            format!("`{name}` is in both `thread-safe` and `not-thread-safe`"),
        )),
        None => Ok(safety),
    }
}

/// A pattern or a simple name would match nothing, and so deny nothing.
fn class_name(written: &Spanned<String>) -> Result<String, Mistake> {
    let name = written.get_ref();
    let is_identifier = |part: &str| {
        part.starts_with(|c: char| !c.is_numeric())
            && (part.chars()).all(|c| c.is_alphanumeric() || c == '_' || c == '$')
    };
    if name.contains('.') && name.split('.').all(is_identifier) {
        return Ok(name.clone());
    }
    let message = format!("`{name}` is not the full name of a class, such as `com.acme.Client`");
    Err((written.span().start, message))
}

/// As in `.gitignore`, a pattern with no inner `/` matches a name at any depth.
fn patterns(written: &[Spanned<String>]) -> Result<GlobSet, Mistake> {
    let mut set = GlobSet::builder();
    for entry in written {
        let pattern = entry.get_ref().trim_end_matches('/');
        let anywhere = if pattern.contains('/') { "" } else { "**/" };
        let pattern = [
            anywhere,
            pattern.trim_start_matches("./").trim_start_matches('/'),
        ]
        .concat();
        let glob = GlobBuilder::new(&pattern).literal_separator(true).build();
        set.add(glob.map_err(|error| (entry.span().start, error.to_string()))?);
    }
    set.build().map_err(|error| (0, error.to_string()))
}
