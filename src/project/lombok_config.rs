//! The `lombok.config` files at and above each source's folder, merged as Lombok merges them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Tree, read_text, shown};

const FILE_NAME: &str = "lombok.config";
const STOP_BUBBLING: &str = "config.stopbubbling";

/// The settings in force in one folder.
#[derive(Clone, Debug, Default)]
pub struct LombokConfig {
    /// By key in lower case, since Lombok ignores its case. Only a list has several values.
    pub values: BTreeMap<String, Vec<String>>,
    /// A file or a line that could not be followed, so that any setting may be wrong.
    pub unread: Option<String>,
}

#[derive(Clone, Default)]
pub struct LombokConfigs {
    /// By folder, as [`shown`] gives it.
    folders: BTreeMap<PathBuf, Arc<LombokConfig>>,
    none: Arc<LombokConfig>,
}

impl LombokConfigs {
    pub(super) fn read<'a>(tree: &Tree, sources: impl Iterator<Item = &'a Path>) -> Self {
        let mut configs = LombokConfigs::default();
        let mut seen = BTreeMap::new();
        for source in sources {
            let config = of_folder(tree, source.parent(), &mut seen);
            let folder = shown(source).parent().map(Path::to_owned);
            configs.folders.insert(folder.unwrap_or_default(), config);
        }
        configs
    }

    /// `source` is the path of a [`SourceFile`](super::SourceFile).
    pub fn of(&self, source: &Path) -> &LombokConfig {
        let found = source.parent().and_then(|folder| self.folders.get(folder));
        found.unwrap_or(&self.none)
    }
}

fn of_folder<'a>(
    tree: &Tree,
    folder: Option<&'a Path>,
    seen: &mut BTreeMap<&'a Path, Arc<LombokConfig>>,
) -> Arc<LombokConfig> {
    let Some(folder) = folder else {
        return Arc::default();
    };
    if let Some(config) = seen.get(folder) {
        return config.clone();
    }
    let mut config = of_folder(tree, folder.parent(), seen);
    let path = folder.join(FILE_NAME);
    if tree.exists(&path) {
        match read_text(tree, &path) {
            Ok(text) => config = Arc::new(config.under(&text)),
            Err(_) => Arc::make_mut(&mut config).unread = Some("an unreadable file".into()),
        }
    }
    seen.insert(folder, config.clone());
    config
}

impl LombokConfig {
    /// The settings of a folder below this one, whose file is `text`.
    fn under(&self, text: &str) -> LombokConfig {
        let alone = LombokConfig::default().with(text);
        match alone.is_on(STOP_BUBBLING) {
            true => alone,
            false => self.clone().with(text),
        }
    }

    fn with(mut self, text: &str) -> LombokConfig {
        let lines = text.lines().map(str::trim);
        for line in lines.filter(|line| !line.is_empty() && !line.starts_with('#')) {
            if self.follow(line).is_none() {
                self.unread = Some(format!("the line `{line}`"));
            }
        }
        self
    }

    fn follow(&mut self, line: &str) -> Option<()> {
        if let Some(key) = line.strip_prefix("clear ") {
            self.values.remove(&key.trim().to_lowercase());
            return Some(());
        }
        let (left, value) = line.split_once('=')?;
        let key = left.trim_end_matches(['+', '-']).trim().to_lowercase();
        let (values, value) = (self.values.entry(key).or_default(), value.trim());
        values.retain(|old| left.ends_with(['+', '-']) && old != value);
        if !left.ends_with('-') {
            values.push(value.into());
        }
        Some(())
    }

    pub fn list(&self, key: &str) -> &[String] {
        let found = self.values.get(&key.to_lowercase());
        found.map_or(&[], Vec::as_slice)
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.list(key).last().map(String::as_str)
    }

    /// Whether the key has this value, in any case.
    pub fn is(&self, key: &str, value: &str) -> bool {
        self.get(key)
            .is_some_and(|own| own.eq_ignore_ascii_case(value))
    }

    pub fn is_on(&self, key: &str) -> bool {
        self.is(key, "true")
    }
}
