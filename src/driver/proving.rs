//! Infers and proves each member, or recalls that from the cache.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::stats::Stats;
use crate::cache::Cache;
use crate::diagnostic::{Code, Diagnostic};
use crate::facts::Graph;
use crate::infer::{self, Progress};
use crate::ir::{MemberId, Part, Reader, Summaries};
use crate::verify::{self, Findings, Model};

#[derive(Serialize)]
enum Work<'a> {
    Infer(&'a Progress),
    Prove,
}

pub struct Proving<'a> {
    pub model: &'a Model<'a>,
    pub cache: Option<Cache<'a>>,
    pub stats: &'a Stats,
}

impl Proving<'_> {
    fn perform<T: Serialize + DeserializeOwned>(
        &self,
        id: MemberId,
        work: Work,
        summaries: &Summaries,
        perform: impl FnOnce() -> (T, Vec<Part>),
    ) -> (T, Vec<Part>) {
        let measured = || self.stats.measure(id, perform);
        match &self.cache {
            Some(cache) => cache.recall(id, &work, summaries, measured),
            None => measured(),
        }
    }

    /// Tells `progress` how many attempts have begun.
    pub fn summarise(&self, graph: &Graph, progress: &(dyn Fn(usize) + Sync)) -> Summaries {
        let begun = AtomicUsize::new(0);
        infer::summarise(self.model, graph, &|attempt| {
            progress(begun.fetch_add(1, Ordering::Relaxed));
            self.perform(
                attempt.id,
                Work::Infer(attempt.known),
                attempt.summaries,
                || attempt.make(),
            )
        })
    }

    /// Tells `progress` how many members are done.
    pub fn prove_all(
        &self,
        members: &[MemberId],
        summaries: &Summaries,
        progress: &(dyn Fn(usize) + Sync),
    ) -> BTreeMap<MemberId, Findings> {
        let done = AtomicUsize::new(0);
        let prove = |&id: &MemberId| {
            let findings = catch_unwind(AssertUnwindSafe(|| self.prove(id, summaries)));
            progress(done.fetch_add(1, Ordering::Relaxed) + 1);
            (
                id,
                findings.unwrap_or_else(|panic| self.confess(id, &*panic)),
            )
        };
        members.par_iter().with_max_len(8).map(prove).collect()
    }

    fn prove(&self, id: MemberId, summaries: &Summaries) -> Findings {
        if self.model.program[id].has_errors() {
            return Findings::default();
        }
        // These read other members' bodies, and so are never cached.
        let diagnostics = verify::objections(self.model, summaries, id);
        if !diagnostics.is_empty() {
            return Findings {
                diagnostics,
                ..Findings::default()
            };
        }
        let execute = || {
            let reader = Reader::new(summaries);
            (verify::member(self.model, &reader, id), reader.into_parts())
        };
        let mut findings = self.perform(id, Work::Prove, summaries, execute).0;
        findings
            .assumptions
            .extend(verify::evident_assumptions(self.model, id));
        findings
    }

    fn confess(&self, id: MemberId, panic: &(dyn std::any::Any + Send)) -> Findings {
        let cause = panic
            .downcast_ref::<String>()
            .map(String::as_str)
            .or(panic.downcast_ref::<&str>().copied());
        let message = format!(
            "jverify failed on this member: {}",
            cause.unwrap_or("an internal error")
        );
        let error = Diagnostic::error(Code::Unsupported, self.model.program[id].name_span, message)
            .with_help("this is a bug in jverify; please report it with the member's text");
        Findings {
            diagnostics: vec![error],
            ..Findings::default()
        }
    }
}
