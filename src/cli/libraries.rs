//! The flags that say where the JDK and the jars are, which several commands share.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::Args;

use super::note;
use crate::project::{Overrides, Project};

#[derive(Args)]
pub struct LibraryFlags {
    /// Jars, class folders and FOLDER/* as for javac, or @FILE that lists them [default: as the POM says]
    #[arg(long, value_name = "PATHS")]
    classpath: Vec<OsString>,
    /// The JDK's home, or `none` [default: JAVA_HOME, or that of `java` on the PATH]
    // The last counts, so that a user's flag overrides the Maven plugin's.
    #[arg(long, value_name = "FOLDER", overrides_with = "jdk")]
    jdk: Option<PathBuf>,
}

impl LibraryFlags {
    pub fn overrides(self) -> Overrides {
        Overrides {
            classpath: self.classpath,
            jdk: self.jdk,
            ..Overrides::default()
        }
    }
}

pub fn note_lacks(project: &Project) {
    if let Some(text) = &project.note {
        note(text);
    }
}
