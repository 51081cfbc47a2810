//! The files that a run sees: those on disk, or those of git's index under the same paths.

use std::collections::{BTreeSet, VecDeque};
use std::ffi::OsString;
use std::fs;
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use crate::git::{self, Entry, Index};
use crate::limit::Limit;

/// Nothing larger is brought into memory.
const MAX_BYTES: Limit = Limit::new(MEBIBYTES << 20);
const MEBIBYTES: usize = 64;
/// Enough to see that a file is too large.
const BYTES_READ: u64 = ((MEBIBYTES as u64) << 20) + 1;
/// As on Linux.
const MAX_LINKS: Limit = Limit::new(40);

pub enum Tree {
    Disk,
    Staged(Index),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    File,
    Folder,
    Link,
}

/// A path as it was reached, and with its links resolved.
pub struct Place {
    pub path: PathBuf,
    pub real: PathBuf,
}

#[derive(Default)]
pub struct Walk {
    /// Dead links are among them.
    pub files: Vec<Place>,
    /// The folders that it was told to keep out of.
    pub stopped: Vec<Place>,
    pub unreadable: Vec<(PathBuf, io::Error)>,
}

impl Tree {
    /// The absolute path, with links resolved, of something that exists.
    pub fn real(&self, path: &Path) -> io::Result<PathBuf> {
        match self {
            Tree::Disk => path.canonicalize(),
            Tree::Staged(index) => resolve(index, &std::path::absolute(path)?, &mut 0),
        }
    }

    pub fn exists(&self, path: &Path) -> bool {
        match self {
            Tree::Disk => path.exists(),
            Tree::Staged(_) => self.real(path).is_ok(),
        }
    }

    pub fn is_folder(&self, path: &Path) -> bool {
        match self {
            Tree::Disk => path.is_dir(),
            Tree::Staged(index) => (self.real(path).and_then(|real| kind(index, &real)))
                .is_ok_and(|kind| kind == Kind::Folder),
        }
    }

    pub fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let bytes = match self {
            Tree::Disk => read_from_disk(path)?,
            Tree::Staged(index) => match index.entry(&self.real(path)?) {
                Some(Entry::File(blob)) => index.read(blob, BYTES_READ)?,
                Some(Entry::Foreign) => read_from_disk(&self.real(path)?)?,
                _ => return Err(not_regular()),
            },
        };
        if MAX_BYTES.check(bytes.len()).is_err() {
            let reason = format!("it is larger than {MEBIBYTES} MiB");
            return Err(io::Error::other(reason));
        }
        Ok(bytes)
    }

    /// What is in a folder, in order and without what is hidden.
    fn entries(&self, real: &Path) -> io::Result<Vec<(OsString, Kind)>> {
        let mut entries = Vec::new();
        if let Tree::Staged(index) = self
            && let Some(Entry::Folder(names)) = index.entry(real)
        {
            // A submodule need not be on disk.
            let known = |name: &OsString| Some((name.clone(), kind(index, &real.join(name)).ok()?));
            entries.extend(names.iter().filter_map(known));
        } else {
            for entry in fs::read_dir(real)? {
                let entry = entry?;
                entries.push((entry.file_name(), entry.file_type()?.into()));
            }
        }
        entries.retain(|(name, _)| !name.as_encoded_bytes().starts_with(b"."));
        entries.sort();
        Ok(entries)
    }

    /// The folders right below `folder`.
    pub fn folders(&self, folder: &Path) -> Vec<PathBuf> {
        let below = self.walk(folder, &|_| true).stopped;
        below.into_iter().map(|place| place.path).collect()
    }

    /// Each file at or below `root`. No folder is entered twice, and links come last, so that a
    /// file has its own path if it can.
    pub fn walk(&self, root: &Path, stops: &dyn Fn(&Path) -> bool) -> Walk {
        let place = |path: PathBuf| Place {
            real: self.real(&path).unwrap_or_else(|_| path.clone()),
            path,
        };
        let mut walk = Walk::default();
        if !self.is_folder(root) {
            walk.files.push(place(root.to_owned()));
            return walk;
        }
        let mut queue = VecDeque::from([place(root.to_owned())]);
        let mut entered = BTreeSet::new();
        while let Some(folder) = queue.pop_front() {
            if !entered.insert(folder.real.clone()) {
                continue;
            }
            let entries = self.entries(&folder.real).unwrap_or_else(|error| {
                walk.unreadable.push((folder.path.clone(), error));
                Vec::new()
            });
            for (name, kind) in entries {
                let (path, real) = (folder.path.join(&name), folder.real.join(&name));
                let entry = match kind {
                    Kind::Link => place(path),
                    Kind::File | Kind::Folder => Place { path, real },
                };
                match kind {
                    Kind::File => walk.files.push(entry),
                    Kind::Link if !self.is_folder(&entry.real) => walk.files.push(entry),
                    Kind::Link if folder.real.starts_with(&entry.real) => {}
                    _ if stops(&entry.path) => walk.stopped.push(entry),
                    Kind::Link => queue.push_back(entry),
                    Kind::Folder => queue.push_front(entry),
                }
            }
        }
        walk
    }
}

impl From<fs::FileType> for Kind {
    fn from(kind: fs::FileType) -> Kind {
        if kind.is_symlink() {
            Kind::Link
        } else if kind.is_dir() {
            Kind::Folder
        } else {
            Kind::File
        }
    }
}

fn not_regular() -> io::Error {
    io::Error::other("it is not a regular file")
}

fn read_from_disk(path: &Path) -> io::Result<Vec<u8>> {
    let metadata = path.metadata()?;
    // Opening a named pipe would wait for a writer.
    if !metadata.is_file() {
        return Err(not_regular());
    }
    let mut bytes = Vec::with_capacity(metadata.len().min(BYTES_READ) as usize);
    let mut file = fs::File::open(path)?.take(BYTES_READ);
    file.read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn kind(index: &Index, path: &Path) -> io::Result<Kind> {
    match index.entry(path) {
        Some(Entry::File(_)) => Ok(Kind::File),
        Some(Entry::Link(_)) => Ok(Kind::Link),
        Some(Entry::Folder(_)) => Ok(Kind::Folder),
        Some(Entry::Foreign) => Ok(path.symlink_metadata()?.file_type().into()),
        None => Err(io::Error::new(
            io::ErrorKind::NotFound,
            "it is not in git's index",
        )),
    }
}

fn resolve(index: &Index, path: &Path, links: &mut u32) -> io::Result<PathBuf> {
    let mut real = PathBuf::new();
    for component in path.components() {
        if component == Component::ParentDir {
            real.pop();
            continue;
        }
        real.push(component);
        if kind(index, &real)? != Kind::Link {
            continue;
        }
        *links += 1;
        if MAX_LINKS.check(*links as usize).is_err() {
            return Err(io::Error::other("it is a loop of links"));
        }
        let target = match index.entry(&real) {
            Some(Entry::Link(blob)) => git::path_of(&index.read(blob, BYTES_READ)?),
            _ => real.read_link()?,
        };
        real.pop();
        real = resolve(index, &real.join(target), links)?;
    }
    Ok(real)
}
