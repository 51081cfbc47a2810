//! A classpath as the user writes it, to the jars and folders that it names.
//!
//! These are build output, so they come from the disk even when the sources come from git's index.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use super::{Error, Tree, read_text};

#[derive(Default)]
pub struct Classpath {
    pub entries: Vec<PathBuf>,
    /// What was named and does not exist.
    pub absent: Vec<PathBuf>,
}

impl Classpath {
    /// A file of entries that the command line names has to exist.
    pub fn add_flag(&mut self, written: &OsStr) -> Result<(), Error> {
        self.add(written, Path::new(""))
    }

    /// A file of entries that the settings name may be yet to be made, as in a fresh clone.
    pub fn add_setting(&mut self, written: &str, root: &Path) -> Result<(), Error> {
        for entry in env::split_paths(written) {
            match self.add(entry.as_os_str(), root) {
                Err(Error::Unreadable { path, source })
                    if source.kind() == io::ErrorKind::NotFound =>
                {
                    self.absent.push(path);
                }
                other => other?,
            }
        }
        Ok(())
    }

    fn add(&mut self, written: &OsStr, base: &Path) -> Result<(), Error> {
        for entry in env::split_paths(written) {
            let Some(file) = entry.to_str().and_then(|entry| entry.strip_prefix('@')) else {
                self.add_entry(&entry, base);
                continue;
            };
            let text = read_text(&Tree::Disk, &base.join(file))?;
            for entry in text.lines().map(str::trim).flat_map(env::split_paths) {
                self.add_entry(&entry, base);
            }
        }
        Ok(())
    }

    fn add_entry(&mut self, entry: &Path, base: &Path) {
        // To Java an empty entry is the working directory, which is seldom meant.
        if entry.as_os_str().is_empty() {
            return;
        }
        let path = base.join(entry);
        let found = if path.ends_with("*") {
            jars_in(&path.with_file_name("."))
        } else {
            path.canonicalize().map(|real| vec![real])
        };
        match found {
            Ok(found) => self.entries.extend(found),
            Err(_) => self.absent.push(path),
        }
    }
}

/// Sorted, so that the same class wins on every machine.
fn jars_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let files = fs::read_dir(folder.canonicalize()?)?.flatten();
    let is_jar = |path: &PathBuf| (path.extension()).is_some_and(|it| it == "jar" || it == "JAR");
    let mut jars: Vec<_> = files.map(|file| file.path()).filter(is_jar).collect();
    jars.sort();
    Ok(jars)
}
