//! What the prover adds to the facts: predicate families, recursion, and what running a member sets
//! off. It is only read while members are proved.

mod contracts;
mod effects;
mod predicates;
mod reach;
mod recursion;

pub use predicates::{Content, Family, FamilyId, Predicates};
pub use reach::Trigger;
pub use recursion::components;

use std::ops::Deref;
use std::sync::OnceLock;

use serde::Serialize;

use crate::diagnostic::Span;
use crate::facts::{Classes, Facts, is_this};
use crate::ir::{
    Body, ClassId, Command, CommandKind, Contract, Formula, FormulaKind, Member, MemberId,
    MemberKind, Node, Program, Proof,
};
use crate::limit::Cutoff;

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Options {
    /// Z3 resource units for one query.
    pub budget: u32,
    pub rejects_unknown_calls: bool,
}

impl Options {
    /// Z3 resource units for one query: about a second's work.
    pub const DEFAULT_BUDGET: u32 = 3_000_000;

    /// A larger budget raises the bounds on a member's other work too.
    pub fn scale(self) -> u64 {
        self.budget.div_ceil(Self::DEFAULT_BUDGET).max(1).into()
    }
}

pub struct Model<'a> {
    facts: Facts<'a>,
    /// The text of each file, for quoting.
    pub sources: &'a [&'a str],
    pub options: Options,
    pub predicates: Predicates,
    cycles: recursion::Cycles,
    triggers: Vec<OnceLock<Vec<Trigger>>>,
    kept_functions: OnceLock<Vec<reach::KeptFunction>>,
    pub has_written_invariants: bool,
    /// Some member of the sources can be `verified`.
    pub has_written_contracts: bool,
    /// The topmost classes that commit their lock by hand.
    pub committed_by_hand: Vec<ClassId>,
}

impl<'a> Deref for Model<'a> {
    type Target = Facts<'a>;

    fn deref(&self) -> &Facts<'a> {
        &self.facts
    }
}

impl<'a> Model<'a> {
    pub fn new(facts: Facts<'a>, sources: &'a [&'a str], options: Options) -> Self {
        let (program, classes, library) = (facts.program, &facts.classes, &facts.library);
        let predicates = Predicates::new(program, classes, library);
        Model {
            has_written_invariants: predicates
                .family_of(library.inv)
                .layers
                .iter()
                .any(|&layer| !program[layer].is_implicit),
            has_written_contracts: program.members.iter().any(|member| {
                // A record's accessor is pure, and so has a contract, with no word written.
                let has_clauses = |contract: &Contract| {
                    contract
                        .formulas()
                        .any(|formula| !formula.conjuncts().is_empty())
                };
                let is_written = |contract| !member.is_pure || has_clauses(contract);
                member.contract.iter().any(is_written)
                    && !member.is_implicit
                    && !member.is_trusted
                    && !program[member.class].is_library
            }),
            committed_by_hand: committed_by_hand(program, classes),
            triggers: vec![OnceLock::new(); program.members.len()],
            kept_functions: OnceLock::new(),
            cycles: recursion::Cycles::new(&facts, &predicates),
            facts,
            sources,
            options,
            predicates,
        }
    }

    /// All that the model has learnt from any body about a member. The cache is keyed on this and on
    /// the next, so whatever else is learnt from bodies must be noted as a [`crate::ir::Part`].
    pub fn learnt_of(&self, id: MemberId) -> impl Serialize {
        let is_thread_constructor = self.program[id].kind == MemberKind::Constructor
            && self
                .classes
                .is_subtype(self.program[id].class, self.library.thread);
        let cycle = (self.cycles.component.get(&id), self.is_measured(id));
        (
            self.super_views(id),
            cycle,
            is_thread_constructor && self.leaves_idle(id),
            self.may_give_static(id),
        )
    }

    pub fn learnt_of_classes(&self) -> impl Serialize {
        (self.facts.learnt_of_classes(), &self.committed_by_hand)
    }

    pub fn text(&self, span: Span) -> &str {
        let source = self.sources.get(span.file.0 as usize);
        let text = source.and_then(|source| source.get(span.start as usize..span.end as usize));
        text.unwrap_or_default()
    }

    /// The source text, on one line and not too long.
    pub fn quote(&self, span: Span) -> String {
        const MAX_CHARS: Cutoff = 90;
        let words = self
            .text(span)
            .split_whitespace()
            .filter(|word| !matches!(*word, "@" | "//@"));
        let line = words.collect::<Vec<_>>().join(" ");
        match line.char_indices().nth(MAX_CHARS) {
            Some((end, _)) => format!("{}...", &line[..end]),
            None => line,
        }
    }

    pub fn is_in_specs(&self, span: Span) -> bool {
        self.program
            .classes
            .iter()
            .any(|class| class.is_library && class.span.file == span.file)
    }

    /// Whether it has code but no written contract.
    pub fn needs_inference(&self, id: MemberId) -> bool {
        let member: &Member = &self.program[id];
        member.contract.is_none()
            && matches!(member.body, Body::Code(_))
            && member.kind != MemberKind::StaticInitializer
            && !self.is_library(id)
    }

    pub fn commits_by_hand(&self, class: ClassId) -> bool {
        self.committed_by_hand
            .iter()
            .any(|&root| self.classes.is_subtype(class, root))
    }
}

fn committed_by_hand(program: &Program, classes: &Classes) -> Vec<ClassId> {
    let commits = |member: &Member| {
        let mut found = false;
        member.walk(&mut |node| {
            found |= match node {
                Node::Formula(Formula {
                    kind: FormulaKind::Fresh(object),
                    ..
                }) => is_this(object),
                Node::Command(Command {
                    kind: CommandKind::Proof(proof),
                    ..
                }) => matches!(&**proof, Proof::Commit(object) if is_this(object)),
                _ => false,
            }
        });
        found
    };
    let constructors = program
        .members
        .iter()
        .filter(|member| member.kind == MemberKind::Constructor);
    let mut all: Vec<ClassId> = constructors
        .filter(|member| commits(member))
        .map(|member| member.class)
        .collect();
    all.sort_unstable();
    all.dedup();
    let is_topmost = |&&class: &&ClassId| {
        all.iter()
            .all(|&other| other == class || !classes.is_subtype(class, other))
    };
    all.iter().filter(is_topmost).copied().collect()
}
