//! The cache's folder. A run adds one file, whole or not at all, and changes none, so runs can share
//! the folder with no lock. Every failure here is passed over, since it costs only time.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::digest::{self, Digest};
use crate::ir::Part;
use crate::limit::Cutoff;

/// Part of each file's name. The world's digest covers the program that wrote it as well.
const FORMAT: &str = "v1";
const EXTENSION: &str = ".proofs";
/// With more files than this for one world, a run merges them.
const MAX_FILES: Cutoff = 16;
/// The files of other worlds that are kept, for going back to another branch.
const MAX_OTHER_FILES: Cutoff = 16;
const MAX_OTHER_BYTES: Cutoff<u64> = 256 << 20;

#[derive(Serialize, Deserialize)]
pub struct Record {
    /// Of the member and the work.
    pub key: Digest,
    /// What the work read, and the digest of that.
    pub parts: Vec<Part>,
    pub read: Digest,
    pub result: Vec<u8>,
}

pub struct Store {
    folder: PathBuf,
    prefix: String,
    loaded: Vec<PathBuf>,
}

fn hex(digest: &Digest) -> String {
    blake3::Hash::from_bytes(*digest).to_hex()[..32].to_owned()
}

impl Store {
    pub fn open(folder: &Path, world: &Digest) -> (Store, Vec<Record>) {
        let mut store = Store {
            folder: folder.to_owned(),
            prefix: format!("{FORMAT}-{}-", hex(world)),
            loaded: Vec::new(),
        };
        let mut records = Vec::new();
        for path in store.files(true) {
            let bytes = fs::read(&path)
                .ok()
                .filter(|bytes| store.path_of(bytes) == path);
            match bytes.and_then(|bytes| postcard::from_bytes::<Vec<Record>>(&bytes).ok()) {
                Some(own) => {
                    records.extend(own);
                    store.loaded.push(path);
                }
                None => drop(fs::remove_file(path)),
            }
        }
        (store, records)
    }

    /// A file is named by a hash of its world and its bytes, which shows any damage.
    fn path_of(&self, bytes: &[u8]) -> PathBuf {
        let sum = digest::of_bytes(&[self.prefix.as_bytes(), &digest::of_bytes(bytes)].concat());
        self.folder
            .join(format!("{}{}{EXTENSION}", self.prefix, hex(&sum)))
    }

    /// The cache's files of this world, or of all others. Nothing else in the folder is touched.
    fn files(&self, of_this_world: bool) -> Vec<PathBuf> {
        let entries = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let is_wanted = |entry: &fs::DirEntry| {
            let name = entry.file_name().to_string_lossy().into_owned();
            name.ends_with(EXTENSION)
                && name.starts_with(&self.prefix) == of_this_world
                && entry.file_type().is_ok_and(|kind| kind.is_file())
        };
        entries
            .filter(is_wanted)
            .map(|entry| entry.path())
            .collect()
    }

    pub fn is_crowded(&self) -> bool {
        self.loaded.len() >= MAX_FILES
    }

    /// Writes the records. If they are `all` that is worth keeping, they replace what was loaded.
    pub fn write(&self, records: &[&Record], are_all: bool) -> io::Result<()> {
        fs::create_dir_all(&self.folder)?;
        let holds_other_things = fs::read_dir(&self.folder)?
            .flatten()
            .any(|entry| !entry.file_name().to_string_lossy().ends_with(EXTENSION));
        if !holds_other_things {
            fs::write(self.folder.join(".gitignore"), "*\n")?;
        }
        let bytes = postcard::to_stdvec(records).map_err(io::Error::other)?;
        let path = self.path_of(&bytes);
        // One that a killed run leaves behind is swept like a file of another world.
        let mut draft = tempfile::Builder::new()
            .suffix(EXTENSION)
            .make_in(&self.folder, |path| fs::File::create_new(path))?;
        draft.write_all(&bytes)?;
        draft.persist(&path)?;
        for old in self.loaded.iter().filter(|&old| are_all && *old != path) {
            let _ = fs::remove_file(old);
        }
        self.sweep();
        Ok(())
    }

    fn sweep(&self) {
        let describe = |path: PathBuf| {
            let metadata = fs::metadata(&path).ok()?;
            Some((metadata.modified().ok()?, metadata.len(), path))
        };
        let mut others: Vec<_> = self.files(false).into_iter().filter_map(describe).collect();
        others.sort_unstable();
        let mut total = 0;
        for (count, (_, length, path)) in others.into_iter().rev().enumerate() {
            total += length;
            if count >= MAX_OTHER_FILES || total > MAX_OTHER_BYTES {
                let _ = fs::remove_file(path);
            }
        }
    }
}
