//! A report held against the baseline: what is new, what is known, and what has gone.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path};

use super::baseline::{Baseline, Key, condensed};
use super::places::Places;
use crate::diagnostic::{Assumption, Diagnostic, FileId, Span, Status, Verdict};
use crate::driver::Report;
use crate::project::Role;

pub struct Review<'r> {
    root: &'r Path,
    pub(super) report: &'r Report,
    pub(super) places: Places<'r>,
    /// In the order of the sources.
    pub(super) findings: Vec<Finding<'r>>,
    pub(super) members: Vec<Member<'r>>,
    pub(super) has_baseline: bool,
    /// The baseline's errors that this run did not meet.
    unmet: Vec<Key>,
}

pub struct Finding<'r> {
    pub diagnostic: &'r Diagnostic,
    pub member: Option<&'r str>,
    pub key: Key,
    /// How many findings before it have the same key.
    pub earlier: usize,
    /// A known error, or a warning in a member that has only known errors.
    pub is_baselined: bool,
    /// An index into the verdicts.
    owner: Option<usize>,
}

pub struct Member<'r> {
    pub verdict: &'r Verdict,
    /// It is not proved, and the baseline has every reason why.
    pub is_baselined: bool,
}

impl Member<'_> {
    fn is_open(&self) -> bool {
        matches!(self.verdict.status, Status::Failed | Status::Undecided)
    }

    /// It is not proved and has no error to show for it, because of an error in something it uses.
    fn is_unexplained(&self) -> bool {
        self.is_open() && !self.verdict.diagnostics.iter().any(Diagnostic::is_error)
    }
}

impl<'r> Review<'r> {
    pub fn new(report: &'r Report, root: &'r Path, baseline: Option<&Baseline>) -> Self {
        let member = |verdict| Member {
            verdict,
            is_baselined: false,
        };
        let mut review = Review {
            root,
            report,
            places: Places::new(&report.files),
            findings: Vec::new(),
            members: report.verdicts.iter().map(member).collect(),
            has_baseline: baseline.is_some(),
            unmet: Vec::new(),
        };
        review.findings = review.gather();
        if let Some(baseline) = baseline {
            review.excuse(baseline);
        }
        review
    }

    fn gather(&self) -> Vec<Finding<'r>> {
        let report = self.report;
        let mut all: Vec<_> = report
            .diagnostics
            .iter()
            .map(|found| (found, None))
            .collect();
        for (owner, verdict) in report.verdicts.iter().enumerate() {
            all.extend(verdict.diagnostics.iter().map(|found| (found, Some(owner))));
        }
        all.sort_by_key(|(diagnostic, _)| diagnostic.span);
        let mut counts = BTreeMap::new();
        let finding = |(diagnostic, owner): (&'r Diagnostic, Option<usize>)| {
            let member = owner.map(|owner| report.verdicts[owner].name.as_str());
            let key = self.key(diagnostic.span, member, diagnostic.code.name());
            let count = counts.entry(key.clone()).or_insert(0);
            *count += 1;
            Finding {
                diagnostic,
                member,
                key,
                earlier: *count - 1,
                is_baselined: false,
                owner,
            }
        };
        all.into_iter().map(finding).collect()
    }

    fn key(&self, span: Span, member: Option<&str>, code: &str) -> Key {
        Key {
            file: self.name_of(span.file),
            member: member.map(str::to_owned),
            code: code.to_owned(),
            text: condensed(&self.places.text(span.file)[self.places.range(span)]),
        }
    }

    /// An unexplained member is known by its status.
    fn key_of_member(&self, Member { verdict, .. }: &Member) -> Key {
        let nowhere = Span {
            end: verdict.span.start,
            ..verdict.span
        };
        self.key(nowhere, Some(&verdict.name), verdict.status.name())
    }

    /// The same wherever the project is checked out, and wherever jverify is run from.
    fn name_of(&self, file: FileId) -> String {
        let path = self.places.absolute_path(file);
        if path.is_relative() {
            return self.places.path(file).to_owned();
        }
        let shared = path.components().zip(self.root.components());
        let shared = shared.take_while(|(ours, theirs)| ours == theirs).count();
        let up = self
            .root
            .components()
            .skip(shared)
            .map(|_| Component::ParentDir);
        let parts = up.chain(path.components().skip(shared));
        let parts: Vec<_> = parts
            .map(|part| part.as_os_str().to_string_lossy())
            .collect();
        parts.join("/")
    }

    fn excuse(&mut self, baseline: &Baseline) {
        let mut left: BTreeMap<&Key, usize> = BTreeMap::new();
        for key in &baseline.errors {
            *left.entry(key).or_default() += 1;
        }
        let mut take = |key: &Key| {
            let count = left.get_mut(key).filter(|count| **count > 0);
            count.map(|count| *count -= 1).is_some()
        };
        let mut with_new_errors = BTreeSet::new();
        for finding in &mut self.findings {
            if finding.diagnostic.is_error() {
                finding.is_baselined = take(&finding.key);
                with_new_errors.extend(finding.owner.filter(|_| !finding.is_baselined));
            }
        }
        for index in 0..self.members.len() {
            let member = &self.members[index];
            self.members[index].is_baselined = if member.is_unexplained() {
                take(&self.key_of_member(member))
            } else {
                member.is_open() && !with_new_errors.contains(&index)
            };
        }
        for finding in &mut self.findings {
            finding.is_baselined |=
                (finding.owner).is_some_and(|owner| self.members[owner].is_baselined);
        }
        let repeated = |(key, count): (&Key, usize)| std::iter::repeat_n(key.clone(), count);
        self.unmet = left.into_iter().flat_map(repeated).collect();
    }

    /// Whether each error, and each member that failed or is undecided, is in the baseline.
    pub fn passes(&self) -> bool {
        let mut members = self.members.iter();
        let mut findings = self.findings.iter();
        members.all(|member| member.is_baselined || !member.is_open())
            && findings.all(|finding| finding.is_baselined || !finding.diagnostic.is_error())
    }

    /// The baseline's errors that are gone, and those that this run did not look for.
    fn split_unmet(&self) -> (Vec<&Key>, Vec<&Key>) {
        if self.unmet.is_empty() {
            return Default::default();
        }
        let files = (0..).map(FileId).zip(&self.report.files);
        let checked = files.filter(|(_, file)| file.role == Role::Checked);
        let mut skipped: BTreeMap<String, BTreeSet<&str>> = BTreeMap::new();
        skipped.extend(checked.map(|(id, _)| (self.name_of(id), BTreeSet::new())));
        for verdict in &self.report.verdicts {
            if verdict.status == Status::Skipped
                && let Some(names) = skipped.get_mut(&self.name_of(verdict.span.file))
            {
                names.insert(&verdict.name);
            }
        }
        self.unmet
            .iter()
            .partition(|key| match skipped.get(&key.file) {
                Some(names) => !key
                    .member
                    .as_deref()
                    .is_some_and(|name| names.contains(name)),
                None => !self.root.join(&key.file).exists(),
            })
    }

    /// How many of the baseline's errors are gone.
    pub fn mended(&self) -> usize {
        self.split_unmet().0.len()
    }

    /// This run's errors, and the known ones that it did not look for.
    pub fn next_baseline(&self) -> Baseline {
        let found = self
            .findings
            .iter()
            .filter(|finding| finding.diagnostic.is_error());
        let unexplained = self.members.iter().filter(|member| member.is_unexplained());
        let mut errors: Vec<Key> = (found.map(|finding| finding.key.clone()))
            .chain(unexplained.map(|member| self.key_of_member(member)))
            .chain(self.split_unmet().1.into_iter().cloned())
            .collect();
        errors.sort();
        Baseline { errors }
    }

    /// Once each, though several members share one. It is baselined only if it is for them all.
    pub(super) fn distinct_findings(&self) -> Vec<&Finding<'r>> {
        let mut distinct = BTreeMap::new();
        for finding in &self.findings {
            let found = finding.diagnostic;
            let shown = distinct.entry((found.span, found.code, &found.message));
            let shown = shown.or_insert(finding);
            if shown.is_baselined && !finding.is_baselined {
                *shown = finding;
            }
        }
        distinct.into_values().collect()
    }

    pub(super) fn new_findings(&self) -> impl Iterator<Item = &Finding<'r>> {
        let distinct = self.distinct_findings().into_iter();
        distinct.filter(|finding| !finding.is_baselined)
    }

    /// The members that fail the run with no error of their own.
    pub(super) fn unexplained(&self) -> impl Iterator<Item = &'r Verdict> {
        let members = self.members.iter();
        let new = members.filter(|member| member.is_unexplained() && !member.is_baselined);
        new.map(|member| member.verdict)
    }

    pub(super) fn assumptions(&self) -> BTreeSet<&'r Assumption> {
        let verdicts = self.report.verdicts.iter();
        let of_members = verdicts.flat_map(|verdict| &verdict.assumptions);
        self.report.assumptions.iter().chain(of_members).collect()
    }
}
