//! Asks the `git` command about a repository. Nothing here changes one.

mod index;

use std::ffi::OsStr;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub use index::{Entry, Index};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("cannot run git: {0}")]
    NotRun(#[from] io::Error),
    #[error("git says: {0}")]
    Refused(String),
    #[error("{} is outside the git work tree {}", .0.display(), .1.display())]
    Outside(PathBuf, PathBuf),
    #[error("{} has a merge conflict; resolve it and `git add` the file", .0.display())]
    Unmerged(PathBuf),
}

pub struct Repository {
    /// The real path of the top of the work tree.
    pub top: PathBuf,
}

impl Repository {
    /// The one that holds `path`, which need not exist in the work tree.
    pub fn around(path: &Path) -> Result<Repository, Error> {
        let here = Path::new(".").canonicalize()?;
        let path = here.join(path);
        let folder = path.ancestors().find(|folder| folder.is_dir());
        let folder = folder.unwrap_or(&here).canonicalize()?;
        // In a hook these name the commit's repository, relative to the working directory.
        let is_given = ["GIT_DIR", "GIT_INDEX_FILE"]
            .iter()
            .any(|name| std::env::var_os(name).is_some());
        let start = if is_given { &here } else { &folder };
        let top = output(start, &["rev-parse", "--show-toplevel"])?;
        let top = path_of(top.strip_suffix(b"\n").unwrap_or(&top)).canonicalize()?;
        if folder.starts_with(&top) {
            Ok(Repository { top })
        } else {
            Err(Error::Outside(folder, top))
        }
    }

    /// Follows `core.hooksPath`, and is shared by linked worktrees.
    pub fn hooks_folder(&self) -> Result<PathBuf, Error> {
        let folder = output(&self.top, &["rev-parse", "--git-path", "hooks"])?;
        let folder = path_of(folder.strip_suffix(b"\n").unwrap_or(&folder));
        Ok(self.top.join(folder))
    }
}

fn command(folder: &Path, arguments: &[&str]) -> Command {
    let mut git = Command::new("git");
    // Otherwise git may rewrite the index to refresh it.
    git.env("GIT_OPTIONAL_LOCKS", "0");
    git.current_dir(folder).args(arguments);
    git
}

fn output(folder: &Path, arguments: &[&str]) -> Result<Vec<u8>, Error> {
    let output = command(folder, arguments).stdin(Stdio::null()).output()?;
    if output.status.success() {
        return Ok(output.stdout);
    }
    let reason = String::from_utf8_lossy(&output.stderr);
    let reason = reason.trim().trim_start_matches("fatal: ");
    Err(Error::Refused(reason.to_owned()))
}

#[cfg(unix)]
pub fn path_of(bytes: &[u8]) -> PathBuf {
    <OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into()
}

#[cfg(not(unix))]
pub fn path_of(bytes: &[u8]) -> PathBuf {
    OsStr::new(&*String::from_utf8_lossy(bytes)).into()
}
