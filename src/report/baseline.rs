//! The file of known errors, and what makes an error the same one after an edit.

use std::path::{Path, PathBuf};
use std::{fs, io};

use serde::{Deserialize, Serialize};

use crate::limit::Cutoff;
use crate::project::{self, Tree, shown};

const FILE_NAME: &str = "jverify-baseline.json";
const VERSION: u32 = 1;
const MAX_TEXT: Cutoff = 100;

/// It has no line, which edits shift, and no message, which new versions reword.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Key {
    /// Relative to the project's root, with `/`.
    pub file: String,
    pub member: Option<String>,
    pub code: String,
    /// The start of the source that the error points at, as [`condensed`] gives it.
    pub text: String,
}

impl Key {
    /// Stands for the error that has `earlier` errors with the same key before it.
    pub fn fingerprint(&self, earlier: usize) -> String {
        let member = self.member.as_deref().unwrap_or_default();
        let parts = [&self.file, member, &self.code, &self.text].join("\0");
        format!(
            "{}:{}",
            &blake3::hash(parts.as_bytes()).to_hex()[..32],
            earlier + 1
        )
    }
}

/// Keeps white space only between words, so that spacing changes nothing.
pub fn condensed(source: &str) -> String {
    let is_word = |c: char| c.is_alphanumeric() || c == '_' || c == '$';
    let mut text = String::new();
    for piece in source.split_whitespace().take(MAX_TEXT) {
        if text.ends_with(is_word) && piece.starts_with(is_word) {
            text.push(' ');
        }
        text.extend(piece.chars().take(MAX_TEXT));
    }
    text.chars().take(MAX_TEXT).collect()
}

#[derive(Default, Deserialize)]
pub struct Baseline {
    /// A key is here once for each error that has it.
    pub errors: Vec<Key>,
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Unreadable(#[from] project::Error),
    #[error(
        "{} is damaged: {}; restore it, or delete it and run `jverify check --update-baseline`",
        shown(.0).display(), .1
    )]
    Damaged(PathBuf, serde_json::Error),
    #[error("{} has version {}, and this jverify reads {VERSION}; upgrade jverify", shown(.0).display(), .1)]
    OtherVersion(PathBuf, u32),
    #[error("cannot write {}: {}", shown(.0).display(), .1)]
    Unwritable(PathBuf, io::Error),
}

impl Baseline {
    /// The one in `root`, if there is one.
    pub fn read(tree: &Tree, root: &Path) -> Result<Option<Baseline>, Error> {
        #[derive(Deserialize)]
        struct Header {
            version: u32,
        }
        let path = root.join(FILE_NAME);
        if !tree.exists(&path) {
            return Ok(None);
        }
        let text = project::read_text(tree, &path)?;
        let damaged = |error| Error::Damaged(path.clone(), error);
        match serde_json::from_str(&text).map_err(damaged)? {
            Header { version: VERSION } => serde_json::from_str(&text).map(Some).map_err(damaged),
            Header { version } => Err(Error::OtherVersion(path, version)),
        }
    }

    /// Replaces the file in one step. Each error has a line, which keeps diffs and merges small.
    pub fn write(&self, root: &Path) -> Result<PathBuf, Error> {
        let path = root.join(FILE_NAME);
        let real = path.canonicalize().unwrap_or_else(|_| path.clone());
        let draft = real.with_extension(format!("{}.tmp", std::process::id()));
        let write = || {
            let mut text = format!("{{\"version\": {VERSION}, \"errors\": [");
            for (index, key) in self.errors.iter().enumerate() {
                text += if index == 0 { "\n  " } else { ",\n  " };
                text += &super::json_text(key)?;
            }
            fs::write(&draft, text + "\n]}\n")?;
            fs::rename(&draft, &real)
        };
        match write() {
            Ok(()) => Ok(path),
            Err(error) => {
                let _ = fs::remove_file(&draft);
                Err(Error::Unwritable(path, error))
            }
        }
    }
}
