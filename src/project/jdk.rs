//! Finds the JDK whose class files the sources compile against.

use std::env;
use std::path::{Path, PathBuf};

use super::{Error, Tree, read_text};

/// Where a JDK keeps its classes: since Java 9, before it, and in a JRE of that time.
const CLASSES: [&str; 3] = ["lib/modules", "jre/lib/rt.jar", "lib/rt.jar"];

fn is_home(folder: &Path) -> bool {
    CLASSES.iter().any(|file| folder.join(file).is_file())
}

/// What `--jdk` means.
pub fn named(folder: &Path) -> Result<Option<PathBuf>, Error> {
    if folder.as_os_str() == "none" {
        Ok(None)
    } else if is_home(folder) {
        Ok(Some(folder.to_owned()))
    } else {
        Err(Error::NotJdk(folder.to_owned()))
    }
}

/// That of `JAVA_HOME`, or else of the first `java` on the path that is not a shim.
pub fn installed() -> Option<PathBuf> {
    let program = format!("java{}", env::consts::EXE_SUFFIX);
    let path = env::var_os("PATH").unwrap_or_default();
    let on_path = env::split_paths(&path).filter_map(|folder| {
        let java = folder.join(&program).canonicalize().ok()?;
        java.ancestors().nth(2).map(Path::to_owned)
    });
    let chosen = env::var_os("JAVA_HOME").filter(|home| !home.is_empty());
    let mut homes = chosen.map(PathBuf::from).into_iter().chain(on_path);
    homes.find(|home| is_home(home))
}

/// Such as `17.0.15` or `1.8.0_402`.
pub fn version(home: &Path) -> Option<String> {
    // A JRE of Java 8 lies inside its JDK.
    let mut places = ["release", "../release"].iter();
    let release = places.find_map(|name| read_text(&Tree::Disk, &home.join(name)).ok())?;
    let mut lines = release.lines();
    let quoted = lines.find_map(|line| line.strip_prefix("JAVA_VERSION="))?;
    Some(quoted.trim_matches('"').to_owned())
}
