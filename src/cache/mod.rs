//! Remembers the work done on each member, under hashes of all that it depends on.

mod digest;
mod spans;
mod store;

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashMap;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::ir::{MemberId, Part, Summaries};
use crate::verify::Model;
use digest::{Digest, Digester};
use store::{Record, Store};

/// Where the cache of a project is.
pub fn folder(root: &Path) -> PathBuf {
    let chosen = std::env::var_os("JVERIFY_CACHE_DIR").filter(|path| !path.is_empty());
    chosen.map_or_else(|| root.join(".jverify"), PathBuf::from)
}

pub struct Cache<'a> {
    digester: Digester<'a>,
    store: Store,
    /// Each with whether this run has used it.
    known: FxHashMap<Digest, Vec<(Record, AtomicBool)>>,
    new: Mutex<Vec<Record>>,
}

impl<'a> Cache<'a> {
    pub fn open(folder: &Path, model: &'a Model<'a>) -> Self {
        let digester = Digester::new(model);
        let (store, records) = Store::open(folder, &digester.world());
        let mut known: FxHashMap<Digest, Vec<_>> = FxHashMap::default();
        for record in records {
            known
                .entry(record.key)
                .or_default()
                .push((record, AtomicBool::new(false)));
        }
        Cache {
            digester,
            store,
            known,
            new: Mutex::default(),
        }
    }

    /// What `work` gives for the member, with the parts that it reads. It is done only if it has
    /// not been done from the same `start`, which must also tell the kinds of work apart.
    pub fn recall<T: Serialize + DeserializeOwned>(
        &self,
        id: MemberId,
        start: &impl Serialize,
        summaries: &Summaries,
        work: impl FnOnce() -> (T, Vec<Part>),
    ) -> (T, Vec<Part>) {
        let (key, anchors) = (self.digester.member(id, start), &self.digester.anchors);
        for (record, is_used) in self.known.get(&key).into_iter().flatten() {
            if self.digester.parts(&record.parts, summaries) == record.read
                && let Some(result) = anchors.unpack(&record.result)
            {
                is_used.store(true, Ordering::Relaxed);
                return (result, record.parts.clone());
            }
        }
        let (result, parts) = work();
        let record = Record {
            key,
            read: self.digester.parts(&parts, summaries),
            parts: parts.clone(),
            result: anchors.pack(&result, id),
        };
        self.new
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .push(record);
        (result, parts)
    }

    /// Stores what is new. Only a run of the whole project can tell what is no longer needed.
    pub fn save(self, is_whole: bool) {
        let new = self
            .new
            .into_inner()
            .unwrap_or_else(PoisonError::into_inner);
        if new.is_empty() {
            return;
        }
        let merges = self.store.is_crowded();
        let old = self.known.values().flatten();
        let kept =
            old.filter(|(_, is_used)| merges && (!is_whole || is_used.load(Ordering::Relaxed)));
        let records: Vec<&Record> = kept.map(|(record, _)| record).chain(&new).collect();
        // A folder that cannot be written costs only time.
        let _ = self.store.write(&records, merges);
    }
}
