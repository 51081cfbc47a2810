//! Where the class files are that the sources compile against.

use std::env;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default)]
pub struct Libraries {
    /// The home folder of a JDK.
    pub jdk: Option<PathBuf>,
    /// Jars and folders of class files. The first that has a class counts.
    pub jars: Vec<PathBuf>,
    /// The classes that the settings say are thread-safe, by full name.
    pub thread_safe: Vec<String>,
    pub not_thread_safe: Vec<String>,
}

impl Libraries {
    pub(super) fn find() -> Libraries {
        Libraries {
            jdk: installed_jdk(),
            ..Libraries::default()
        }
    }
}

/// That of `JAVA_HOME`, or else of the first `java` on the path.
fn installed_jdk() -> Option<PathBuf> {
    if let Some(home) = env::var_os("JAVA_HOME").filter(|home| !home.is_empty()) {
        return Some(home.into());
    }
    let program = format!("java{}", env::consts::EXE_SUFFIX);
    let java = env::split_paths(&env::var_os("PATH")?)
        .find_map(|folder| folder.join(&program).canonicalize().ok())?;
    java.ancestors().nth(2).map(Path::to_owned)
}
