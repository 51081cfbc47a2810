//! The comments that are proposed for a project, and why the others are not.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::contract::Draft;
use super::insertion::{Insertion, Insertions};
use super::invariant;
use super::review::Baseline;
use super::spelling::Speller;
use crate::diagnostic::FileId;
use crate::facts::Graph;
use crate::ir::{FieldId, MemberId, Summaries};
use crate::project::SourceFile;
use crate::syntax;
use crate::verify::Model;

const UNSPEAKABLE: &str = "contracts have no words for what it needs, such as an owned object";
const NO_PLACE: &str = "its class is local or anonymous, or Lombok generates its field";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Member,
    Lock,
}

/// What became of a member with no contract, or of a lock with an inferred invariant.
pub struct Outcome {
    pub subject: Subject,
    pub name: String,
    pub file: FileId,
    /// Where its declaration starts.
    pub offset: usize,
    /// Its clauses, or why it is left alone.
    pub result: Result<Vec<String>, String>,
}

pub(super) enum State<'a> {
    Contract(Box<Draft<'a>>),
    Invariant(Vec<String>),
    LeftAlone(String),
}

pub(super) struct Proposal<'a> {
    pub name: String,
    pub file: FileId,
    offset: usize,
    /// Of a lock, the fields that only inference says it guards. Empty for a member.
    guarded: Vec<FieldId>,
    pub state: State<'a>,
}

impl Proposal<'_> {
    pub fn is_live(&self) -> bool {
        !matches!(self.state, State::LeftAlone(_))
    }

    fn clauses(&self) -> Result<Vec<String>, String> {
        match &self.state {
            State::Contract(draft) => Ok(draft.clauses()),
            State::Invariant(clauses) => Ok(clauses.clone()),
            State::LeftAlone(reason) => Err(reason.clone()),
        }
    }
}

pub struct Plan<'a> {
    pub(super) model: &'a Model<'a>,
    pub(super) baseline: &'a Baseline,
    pub(super) proposals: BTreeMap<MemberId, Proposal<'a>>,
    /// The members whose contracts each member's proof reads.
    pub(super) uses: FxHashMap<MemberId, Vec<MemberId>>,
    files: &'a [SourceFile],
}

impl<'a> Plan<'a> {
    /// Proposes a comment for each proved member and each lock in the files that are wanted.
    pub fn new(
        model: &'a Model<'a>,
        graph: &Graph,
        summaries: &'a Summaries,
        baseline: &'a Baseline,
        files: &'a [SourceFile],
        is_wanted: &dyn Fn(FileId) -> bool,
    ) -> Self {
        let mut plan = Plan {
            model,
            baseline,
            proposals: BTreeMap::new(),
            uses: FxHashMap::default(),
            files,
        };
        for id in graph.members() {
            let member = &model.program[id];
            for user in graph.callers(id).chain(member.enclosing) {
                plan.uses.entry(user).or_default().push(id);
            }
            plan.uses.entry(id).or_default().extend(&member.overrides);
        }
        for id in model.member_ids() {
            if is_wanted(model.program[id].span.file) {
                let proposal = plan.member(id, summaries).or_else(|| plan.lock(id));
                plan.proposals.extend(proposal.map(|it| (id, it)));
            }
        }
        plan.keep_guards();
        plan
    }

    fn speller(&self, id: MemberId) -> Speller<'a> {
        let member = &self.model.program[id];
        Speller {
            model: self.model,
            member,
            text: &self.files[member.span.file.0 as usize].text,
            shares: &[],
            is_on_entry: false,
        }
    }

    fn member(&self, id: MemberId, summaries: &'a Summaries) -> Option<Proposal<'a>> {
        let member = &self.model.program[id];
        // What Lombok generates has one span for all its parts, and no place for a comment.
        let is_written = !member.is_implicit && member.span != member.name_span;
        if !self.model.needs_inference(id) || !is_written || member.enclosing.is_some() {
            return None;
        }
        let inferred = summaries.contracts[id.0 as usize].as_ref();
        let draft = inferred.and_then(|inferred| Draft::new(self.speller(id), inferred));
        let state = match (self.baseline.problem(member), draft) {
            (Some(problem), _) => State::LeftAlone(format!("it is not proved: {problem}")),
            (None, Some(draft)) => State::Contract(Box::new(draft)),
            (None, None) => State::LeftAlone(UNSPEAKABLE.into()),
        };
        Some(Proposal {
            name: member.signature.clone(),
            file: member.span.file,
            offset: member.span.start as usize,
            guarded: Vec::new(),
            state,
        })
    }

    fn lock(&self, id: MemberId) -> Option<Proposal<'a>> {
        let speller = self.speller(id);
        let invariant = invariant::draft(speller)?;
        let anchor = self.model.program[invariant.anchor].span;
        let classes = syntax::parse(anchor.file, speller.text).classes;
        let find = |class| invariant::declaration_start(class, anchor.start);
        let start = classes.iter().find_map(find);
        Some(Proposal {
            name: invariant.name,
            file: anchor.file,
            offset: start.unwrap_or(anchor.start) as usize,
            guarded: invariant.fields,
            state: match (start, invariant.clauses) {
                (None, _) => State::LeftAlone(NO_PLACE.into()),
                (_, None) => State::LeftAlone(UNSPEAKABLE.into()),
                (_, Some(clauses)) => State::Invariant(clauses),
            },
        })
    }

    /// A field that a written contract claims gets no inferred guard, so it needs a written one.
    pub(super) fn keep_guards(&mut self) {
        let unwritten = self.proposals.values().filter(|it| !it.is_live());
        let fields: Vec<FieldId> = unwritten.flat_map(|it| it.guarded.clone()).collect();
        for proposal in self.proposals.values_mut() {
            if let State::Contract(draft) = &proposal.state
                && let Some(&field) = fields.iter().find(|&&field| draft.claims(field))
            {
                let name = &self.model.program[field].name;
                let reason = format!("it uses `{name}`, whose lock's invariant is left alone");
                proposal.state = State::LeftAlone(reason);
            }
        }
    }

    pub fn leave_file_alone(&mut self, file: FileId, reason: &str) {
        for proposal in self.proposals.values_mut() {
            if proposal.file == file && proposal.is_live() {
                proposal.state = State::LeftAlone(reason.into());
            }
        }
        self.keep_guards();
    }

    pub fn is_empty(&self) -> bool {
        !self.proposals.values().any(Proposal::is_live)
    }

    /// The comments as they stand, for each file.
    pub fn insertions(&self) -> Vec<Insertions<MemberId>> {
        let mut all: Vec<_> = self.files.iter().map(|_| Insertions::default()).collect();
        for (&id, proposal) in &self.proposals {
            if let Ok(clauses) = proposal.clauses() {
                let file = proposal.file.0 as usize;
                let source = &self.files[file].text;
                all[file].add(Insertion::before(source, proposal.offset, &clauses), id);
            }
        }
        all
    }

    pub fn outcomes(&self) -> Vec<Outcome> {
        let outcome = |proposal: &Proposal| Outcome {
            subject: match proposal.guarded[..] {
                [] => Subject::Member,
                _ => Subject::Lock,
            },
            name: proposal.name.clone(),
            file: proposal.file,
            offset: proposal.offset,
            result: proposal.clauses(),
        };
        self.proposals.values().map(outcome).collect()
    }
}
