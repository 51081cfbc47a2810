//! The files of the next commit.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Stdio};
use std::sync::{Mutex, PoisonError};

use super::{Error, Repository, command, output, path_of};

/// The id of a blob.
pub struct Blob(String);

pub enum Entry {
    File(Blob),
    /// The blob holds the link's target.
    Link(Blob),
    Folder(BTreeSet<OsString>),
    /// No commit here holds its content: it is ignored, in a submodule, or outside the work tree.
    Foreign,
}

pub struct Index {
    top: PathBuf,
    /// By absolute path.
    entries: BTreeMap<PathBuf, Entry>,
    /// `git cat-file --batch`.
    reader: Mutex<Child>,
}

impl Index {
    pub fn of(repository: &Repository) -> Result<Index, Error> {
        let top = &repository.top;
        let list = |arguments: &[&str]| output(top, arguments);
        let staged = list(&["ls-files", "-z", "--stage"])?;
        // `git add --intent-to-add` makes an empty entry, which a commit leaves out.
        let intended = list(&["diff-files", "-z", "--name-only", "--diff-filter=A"])?;
        let intended: BTreeSet<&[u8]> = records(&intended).collect();
        let ignored = list(&[
            "ls-files",
            "-z",
            "--others",
            "--ignored",
            "--exclude-standard",
            "--directory",
        ])?;
        let mut reader = command(top, &["cat-file", "--batch"]);
        let reader = reader.stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut index = Index {
            top: top.clone(),
            entries: BTreeMap::from([(top.clone(), Entry::Folder(BTreeSet::new()))]),
            reader: Mutex::new(reader.spawn()?),
        };
        for record in records(&staged) {
            let mut halves = record.splitn(2, |&byte| byte == b'\t');
            let header = String::from_utf8_lossy(halves.next().unwrap_or_default());
            let name = halves.next().unwrap_or_default();
            let entry = match header.split(' ').collect::<Vec<_>>()[..] {
                _ if intended.contains(name) => continue,
                ["160000", _, "0"] => Entry::Foreign,
                ["120000", id, "0"] => Entry::Link(Blob(id.to_owned())),
                [_, id, "0"] => Entry::File(Blob(id.to_owned())),
                _ => return Err(Error::Unmerged(path_of(name))),
            };
            index.insert(&top.join(path_of(name)), entry);
        }
        for name in records(&ignored) {
            index.insert(&top.join(path_of(name)), Entry::Foreign);
        }
        Ok(index)
    }

    fn insert(&mut self, path: &Path, entry: Entry) {
        self.entries.entry(path.to_owned()).or_insert(entry);
        for below in path.ancestors().take_while(|&below| below != self.top) {
            let Some((folder, name)) = below.parent().zip(below.file_name()) else {
                return;
            };
            let folder = self.entries.entry(folder.to_owned());
            if let Entry::Folder(names) = folder.or_insert(Entry::Folder(BTreeSet::new()))
                && !names.insert(name.to_owned())
            {
                return;
            }
        }
    }

    /// `path` is absolute, and no folder in it is a link.
    pub fn entry(&self, path: &Path) -> Option<&Entry> {
        let mut known = path
            .ancestors()
            .filter_map(|part| self.entries.get_key_value(part));
        match known.next() {
            None | Some((_, Entry::Foreign)) => Some(&Entry::Foreign),
            Some((nearest, entry)) => (nearest == path).then_some(entry),
        }
    }

    /// The first `limit` bytes of a blob.
    pub fn read(&self, Blob(id): &Blob, limit: u64) -> io::Result<Vec<u8>> {
        let missing = || io::Error::other(format!("git cannot read the object {id}"));
        let mut reader = self.reader.lock().unwrap_or_else(PoisonError::into_inner);
        writeln!(reader.stdin.as_mut().ok_or_else(missing)?, "{id}")?;
        // Git writes nothing past this answer, so the buffer ends empty.
        let mut answer = BufReader::new(reader.stdout.as_mut().ok_or_else(missing)?);
        let mut header = String::new();
        answer.read_line(&mut header)?;
        let size = header.split_whitespace().nth(2);
        let size: u64 = size
            .and_then(|size| size.parse().ok())
            .ok_or_else(missing)?;
        let (mut rest, mut bytes) = (answer.take(size + 1), Vec::new());
        rest.by_ref()
            .take(size.min(limit))
            .read_to_end(&mut bytes)?;
        io::copy(&mut rest, &mut io::sink())?;
        if rest.limit() == 0 {
            Ok(bytes)
        } else {
            Err(missing())
        }
    }
}

impl Drop for Index {
    fn drop(&mut self) {
        // Waiting closes git's input, which ends it.
        let _ = self.reader.get_mut().map(Child::wait);
    }
}

fn records(list: &[u8]) -> impl Iterator<Item = &[u8]> {
    list.split(|&byte| byte == 0)
        .filter(|record| !record.is_empty())
}
