//! Reads what a check says of the annotated text, and mends or withdraws the comments at fault.

use std::collections::{BTreeMap, BTreeSet};

use super::insertion::Insertions;
use super::plan::{Plan, State};
use crate::diagnostic::{Code, Diagnostic, FileId, Span, Status, Verdict};
use crate::ir::{Expr, FormulaKind, Member, MemberId};

/// A file and an offset in its text without the new comments.
type Place = (FileId, usize);

/// What a check says without the new comments.
pub struct Baseline {
    /// The members that are not proved, by their last byte and name, with the reason.
    unproved: BTreeMap<(Place, String), (Status, String)>,
    errors: BTreeSet<Place>,
}

fn is_unproved(verdict: &Verdict) -> bool {
    matches!(verdict.status, Status::Failed | Status::Undecided)
}

fn errors(diagnostics: &[Diagnostic]) -> impl Iterator<Item = &Diagnostic> {
    diagnostics.iter().filter(|it| it.is_error())
}

fn problem(verdict: &Verdict) -> String {
    let first = errors(&verdict.diagnostics)
        .chain(&verdict.diagnostics)
        .next();
    first.map_or(verdict.status.name().into(), |it| it.message.clone())
}

fn start(span: Span) -> Place {
    (span.file, span.start as usize)
}

fn last_byte(span: Span) -> Place {
    (span.file, span.end.saturating_sub(1) as usize)
}

impl Baseline {
    pub fn new(verdicts: &[Verdict], diagnostics: &[Diagnostic]) -> Self {
        let entry = |it: &Verdict| {
            let key = (last_byte(it.span), it.name.clone());
            (key, (it.status, problem(it)))
        };
        let inside = verdicts.iter().flat_map(|it| errors(&it.diagnostics));
        let all = inside.chain(errors(diagnostics));
        Baseline {
            unproved: verdicts
                .iter()
                .filter(|it| is_unproved(it))
                .map(entry)
                .collect(),
            errors: all.map(|error| start(error.span)).collect(),
        }
    }

    pub(super) fn problem(&self, member: &Member) -> Option<&str> {
        let key = (last_byte(member.span), member.signature.clone());
        self.unproved.get(&key).map(|(_, text)| text.as_str())
    }

    /// The files that hold an error or a member that is not proved.
    pub fn unclean_files(&self) -> BTreeSet<FileId> {
        let members = self.unproved.keys().map(|(place, _)| place);
        members.chain(&self.errors).map(|&(file, _)| file).collect()
    }
}

/// The new comments of each file, by the member or invariant that they are for.
struct Comments<'a>(&'a [Insertions<MemberId>]);

impl Comments<'_> {
    fn place(&self, (file, offset): Place) -> Place {
        let insertions = self.0.get(file.0 as usize);
        (file, insertions.map_or(offset, |it| it.origin(offset).0))
    }

    fn owner(&self, span: Span) -> Option<MemberId> {
        let insertions = self.0.get(span.file.0 as usize)?;
        insertions.origin(span.start as usize).1.copied()
    }

    /// The comments that the error points into.
    fn cited(&self, error: &Diagnostic) -> Vec<MemberId> {
        let related = error.related.iter().map(|related| related.span);
        let spans = [error.span].into_iter().chain(related);
        spans.filter_map(|span| self.owner(span)).collect()
    }
}

/// Why each comment is to be withdrawn.
type Blame = BTreeMap<MemberId, String>;

impl Plan<'_> {
    /// Changes the plan for each verdict that the comments have changed for the worse. False if
    /// there is none, so that the comments may stay.
    pub fn review(
        &mut self,
        insertions: &[Insertions<MemberId>],
        verdicts: &[Verdict],
        diagnostics: &[Diagnostic],
    ) -> bool {
        let comments = Comments(insertions);
        // A comment that cannot be read spoils the verdicts of all that uses it.
        let mut blame = unreadable(&comments, verdicts, diagnostics);
        let mut is_mended = false;
        if blame.is_empty() {
            is_mended = self.judge(&comments, verdicts, &mut blame);
        }
        if blame.is_empty() && !is_mended {
            let is_new = |error: &&Diagnostic| self.is_new(&comments, error);
            for error in errors(diagnostics).filter(is_new) {
                let reason = format!("it would cause an error: {}", error.message);
                let suspects = self.suspects(None, error.span.file);
                blame.extend(suspects.into_iter().map(|id| (id, reason.clone())));
            }
        }
        let has_changed = is_mended || !blame.is_empty();
        for (id, reason) in blame {
            if let Some(proposal) = self.proposals.get_mut(&id) {
                proposal.state = State::LeftAlone(reason);
            }
        }
        self.keep_guards();
        has_changed
    }

    fn is_new(&self, comments: &Comments, error: &Diagnostic) -> bool {
        let place = comments.place(start(error.span));
        !self.baseline.errors.contains(&place)
    }

    fn is_live(&self, id: MemberId) -> bool {
        self.proposals.get(&id).is_some_and(|it| it.is_live())
    }

    /// Says whether it mended a contract.
    fn judge(&mut self, comments: &Comments, verdicts: &[Verdict], blame: &mut Blame) -> bool {
        let program = self.model.program;
        let key = |member: &Member| (last_byte(member.span), member.signature.clone());
        let ids = self.model.member_ids();
        let ids: BTreeMap<_, _> = ids.map(|id| (key(&program[id]), id)).collect();
        let (mut is_mended, mut harmed) = (false, Vec::new());
        for verdict in verdicts {
            let (name, file) = (&verdict.name, verdict.span.file);
            let key = (comments.place(last_byte(verdict.span)), name.clone());
            let id = ids.get(&key).copied().or(comments.owner(verdict.span));
            let before = self.baseline.unproved.get(&key);
            if !is_unproved(verdict) {
                if matches!(before, Some((Status::Failed, _))) {
                    harmed.push((id, file, format!("it would hide the error in `{name}`")));
                }
                continue;
            }
            let is_new = |error: &&Diagnostic| self.is_new(comments, error);
            let new: Vec<&Diagnostic> = errors(&verdict.diagnostics).filter(is_new).collect();
            if before.is_some() && new.is_empty() {
                continue;
            }
            let own = id.filter(|&id| self.is_live(id));
            let mut mend = |error: &&&Diagnostic| {
                let place = comments.place(start(error.span));
                own.is_some_and(|id| self.mend(id, place, error))
            };
            if new.iter().filter(&mut mend).count() > 0 {
                is_mended = true;
                continue;
            }
            let problem = new
                .first()
                .map_or_else(|| problem(verdict), |it| it.message.clone());
            let harm = format!("`{name}` would fail: {problem}");
            let is_demand =
                |error: &&&Diagnostic| own.is_none() || error.code == Code::Precondition;
            let demands = new.iter().take(1).filter(is_demand);
            let mut cited = demands.flat_map(|error| comments.cited(error));
            match (cited.find(|&other| Some(other) != own), own) {
                (Some(other), _) => drop(blame.entry(other).or_insert(harm)),
                (None, Some(own)) => drop(blame.insert(own, format!("with a contract, {problem}"))),
                (None, None) => harmed.push((id, file, harm)),
            }
        }
        // A guess at the cause waits until the plain causes are gone.
        if blame.is_empty() && !is_mended {
            for (id, file, reason) in harmed {
                for suspect in self.suspects(id, file) {
                    blame.entry(suspect).or_insert_with(|| reason.clone());
                }
            }
        }
        is_mended
    }

    /// The comments nearest to a member: on what it uses, else on its file's locks, else in its
    /// file, else all.
    fn suspects(&self, member: Option<MemberId>, file: FileId) -> Vec<MemberId> {
        let mut level = Vec::from_iter(member);
        let mut seen = BTreeSet::from_iter(member);
        while !level.is_empty() {
            let used = level.iter().filter_map(|id| self.uses.get(id)).flatten();
            level = used.copied().filter(|&id| seen.insert(id)).collect();
            if level.iter().any(|&id| self.is_live(id)) {
                return level.into_iter().filter(|&id| self.is_live(id)).collect();
            }
        }
        let distance = |id: &MemberId| match &self.proposals[id] {
            proposal if proposal.file != file => 2,
            proposal => u8::from(matches!(proposal.state, State::Contract(_))),
        };
        let live = || {
            self.proposals
                .keys()
                .copied()
                .filter(|&id| self.is_live(id))
        };
        let least = live().map(|id| distance(&id)).min();
        live().filter(|id| Some(distance(id)) == least).collect()
    }

    /// The boolean preconditions of a member, written or drafted.
    fn demands(&self, id: MemberId) -> Vec<&Expr> {
        if let Some(State::Contract(draft)) = self.proposals.get(&id).map(|it| &it.state) {
            return draft.facts().collect();
        }
        let written = self.model.program[id].contract.iter();
        let parts = written.flat_map(|contract| contract.requires.conjuncts());
        let facts = parts.filter_map(|part| match &part.kind {
            FormulaKind::Fact(fact) => Some(fact),
            _ => None,
        });
        facts.collect()
    }

    /// Adds to the member's contract what may rule out the error. False if nothing is left to add.
    fn mend(&mut self, id: MemberId, place: Place, error: &Diagnostic) -> bool {
        let Some(State::Contract(draft)) = self.proposals.get(&id).map(|it| &it.state) else {
            return false;
        };
        let length = error.span.end - error.span.start;
        let is_here = |span: Span| start(span) == place && span.end - span.start == length;
        // A call that holds a lambda or a class may have grown by comments.
        let mut calls: Vec<_> = (draft.faults.calls.iter())
            .filter(|call| start(call.span) == place && call.span.end - call.span.start <= length)
            .collect();
        if calls.iter().any(|call| is_here(call.span)) {
            calls.retain(|call| is_here(call.span));
        }
        let checks = draft.faults.checks.iter();
        let checks = checks.filter(|check| check.code == error.code && is_here(check.span));
        let mut conditions: Vec<Expr> = checks.map(|check| check.condition.clone()).collect();
        for call in calls.iter().filter(|_| error.code == Code::Precondition) {
            let demands = self.demands(call.callee).into_iter();
            conditions.extend(demands.filter_map(|demand| call.translate(demand)));
        }
        // A null or bounds error of a callee with no contract is not to be declared away.
        let is_vague = |id| self.model.needs_inference(id) && !self.is_live(id);
        let is_meant = error.code == Code::Exception && !calls.iter().any(|it| is_vague(it.callee));
        let Some(State::Contract(draft)) = self.proposals.get_mut(&id).map(|it| &mut it.state)
        else {
            return false;
        };
        let mut is_mended = is_meant && draft.declare(&error.message);
        for condition in conditions {
            is_mended |= draft.require(condition);
        }
        is_mended
    }
}

fn unreadable(comments: &Comments, verdicts: &[Verdict], diagnostics: &[Diagnostic]) -> Blame {
    let inside = verdicts.iter().flat_map(|it| errors(&it.diagnostics));
    let blame = |error: &Diagnostic| {
        let reason = format!("its contract would be rejected: {}", error.message);
        Some((comments.owner(error.span)?, reason))
    };
    inside
        .chain(errors(diagnostics))
        .filter(|error| matches!(error.code, Code::Syntax | Code::Type))
        .filter_map(blame)
        .collect()
}
