//! Which library classes are thread-safe: what `specs/safety.toml` and the settings declare.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::ir::Safety;
use crate::project::Libraries;

/// Each package with the names of classes in it, separated by spaces.
type Section = BTreeMap<String, String>;

static BUILT_IN: LazyLock<FxHashMap<String, Safety>> = LazyLock::new(|| {
    let sections: BTreeMap<Safety, Section> =
        toml::from_str(include_str!("../../specs/safety.toml")).expect("a test reads the table");
    let mut all = FxHashMap::default();
    for (safety, section) in sections {
        for (package, names) in section {
            all.extend(
                names
                    .split_whitespace()
                    .map(|name| (format!("{package}.{name}"), safety)),
            );
        }
    }
    all
});

#[derive(Default)]
pub struct Safeties {
    set_by_user: FxHashMap<String, Safety>,
}

impl Safeties {
    pub fn new(libraries: &Libraries) -> Safeties {
        let lists = [
            (&libraries.thread_safe, Safety::ThreadSafe),
            (&libraries.not_thread_safe, Safety::NotThreadSafe),
        ];
        let entries = lists.into_iter().flat_map(|(names, safety)| {
            names
                .iter()
                .map(move |name| (name.replace('$', "."), safety))
        });
        Safeties {
            set_by_user: entries.collect(),
        }
    }

    /// By a full name such as `java.util.Map.Entry`.
    pub fn set_by_user(&self, class: &str) -> Option<Safety> {
        self.set_by_user.get(class).copied()
    }

    pub fn built_in(class: &str) -> Option<Safety> {
        BUILT_IN.get(class).copied()
    }
}

/// The packages in which to look for the classes of `import module java.base`, or of `java.se`.
pub(super) fn exported_packages(module: &str) -> Vec<String> {
    let classes = BUILT_IN
        .keys()
        .filter(|name| module.starts_with("java/") && name.starts_with("java."));
    let package = |name: &String| {
        let parts = name
            .split('.')
            .take_while(|part| part.starts_with(char::is_lowercase));
        Vec::from_iter(parts).join("/")
    };
    Vec::from_iter(std::collections::BTreeSet::from_iter(classes.map(package)))
}
