//! Questions about a path: first to the index of its facts, and only then to Z3.

use std::ops::{Deref, DerefMut};

use rustc_hash::FxHashMap;

use super::facts::Facts;
use super::path::Paths;
use super::solver::{Depth, Session};
use super::witness::stands_alone;
use super::{Hierarchy, Kind, Path, Sort, Tag, Term, Terms};

/// What making a term, a query, and each fact of a query's path add to the work.
const TERM_WORK: u64 = 4;
const QUERY_WORK: u64 = 10_000;
const QUERY_TERM_WORK: u64 = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Proved,
    Unproved,
    OutOfBudget,
}

/// Limits on the use of Z3, which is then never asked to search for models either.
#[derive(Clone, Copy)]
pub struct Thrift {
    /// It helps with guesses for this many queries, and while there are fewer terms than this.
    pub guesses: u32,
    pub guessing_terms: usize,
    /// With more terms than this it is not asked whether a path is impossible.
    pub refuting_terms: usize,
}

/// The terms, paths and solver session of one member.
pub struct Prover<'a> {
    terms: Terms,
    hierarchy: &'a dyn Hierarchy,
    paths: Paths,
    facts: Facts<'a>,
    /// The path that `facts` indexes, and the mark before each of its steps.
    indexed: Path,
    marks: Vec<usize>,
    session: Option<Session<'a>>,
    answers: FxHashMap<(Path, Term, Depth), Answer>,
    /// Z3 resource units for one query.
    budget: u32,
    /// Guesses are left to the index alone.
    pub is_frugal: bool,
    pub thrift: Option<Thrift>,
    pub skipped_guesses: u32,
    pub solver_calls: u32,
    solver_work: u64,
    stack_reserve: usize,
    /// Some query ran out of budget, so a failure after it may be the solver's.
    pub exhausted_queries: u32,
}

impl Deref for Prover<'_> {
    type Target = Terms;
    fn deref(&self) -> &Terms {
        &self.terms
    }
}

impl DerefMut for Prover<'_> {
    fn deref_mut(&mut self) -> &mut Terms {
        &mut self.terms
    }
}

impl<'a> Prover<'a> {
    pub fn new(hierarchy: &'a dyn Hierarchy, budget: u32) -> Self {
        Prover {
            terms: Terms::default(),
            hierarchy,
            paths: Paths::default(),
            facts: Facts::new(hierarchy),
            indexed: Path::default(),
            marks: Vec::new(),
            session: None,
            answers: FxHashMap::default(),
            budget,
            is_frugal: false,
            thrift: None,
            skipped_guesses: 0,
            solver_calls: 0,
            solver_work: 0,
            stack_reserve: stacker::remaining_stack().unwrap_or(0) / 2,
            exhausted_queries: 0,
        }
    }

    /// A measure of the time spent that is the same on every run, in conditions looked at.
    pub fn work(&self) -> u64 {
        self.facts.work + TERM_WORK * self.terms.requests + self.solver_work
    }

    /// A recursion that follows equalities can go round in a circle, and a stack overflow would end
    /// the whole run. Each asks the index, so this ends just the member's proof, as a panic does.
    pub fn check_stack(&self) {
        if stacker::remaining_stack().is_some_and(|remaining| remaining < self.stack_reserve) {
            std::panic::resume_unwind(Box::new("a recursion went too deep"));
        }
    }

    fn index(&mut self, path: Path) {
        self.check_stack();
        if path == self.indexed {
            return;
        }
        let common = self.paths.common(self.indexed, path);
        let depth = self.paths.step(common).depth;
        if let Some(&mark) = self.marks.get(depth) {
            self.facts.undo_to(mark);
            self.marks.truncate(depth);
        }
        for step in self.paths.since(common, path) {
            self.marks.push(self.facts.mark());
            self.facts
                .add(&mut self.terms, self.paths.step(step).fact, true);
        }
        self.indexed = path;
    }

    #[must_use]
    pub fn assume(&mut self, path: Path, fact: Term) -> Path {
        if fact == Term::TRUE {
            return path;
        }
        self.index(path);
        if self.facts.stated(&self.terms, fact) == Some(true) {
            return path;
        }
        self.paths.extend(path, fact, false)
    }

    /// Takes one side of a fork. The other sides must take conditions that exclude this one.
    #[must_use]
    pub fn decide(&mut self, path: Path, condition: Term) -> Path {
        if condition == Term::TRUE {
            path
        } else {
            self.paths.extend(path, condition, true)
        }
    }

    pub fn descends_from(&self, path: Path, ancestor: Path) -> bool {
        self.paths.common(path, ancestor) == ancestor
    }

    /// The conditions taken since an ancestor.
    pub fn decisions(&self, ancestor: Path, path: Path) -> Vec<Term> {
        let steps = self
            .paths
            .since(ancestor, path)
            .into_iter()
            .map(|step| self.paths.step(step));
        steps
            .filter(|step| step.is_decision)
            .map(|step| step.fact)
            .collect()
    }

    /// What was learnt since an ancestor, each part under the conditions taken before it.
    pub fn learnt(&mut self, ancestor: Path, path: Path) -> Vec<Term> {
        let (mut condition, mut facts, mut learnt) = (Term::TRUE, Vec::new(), Vec::new());
        let steps = self.paths.since(ancestor, path);
        for (position, &step) in steps.iter().enumerate() {
            let step = self.paths.step(step);
            if !step.is_decision {
                facts.push(step.fact);
            }
            if !facts.is_empty() && (step.is_decision || position + 1 == steps.len()) {
                let all = self.terms.all(&std::mem::take(&mut facts));
                learnt.push(self.terms.implies(condition, all));
            }
            if step.is_decision {
                condition = self.terms.and(condition, step.fact);
            }
        }
        learnt
    }

    /// The same, with each fact on its own, so that each can have its own triggers.
    pub fn learnt_apart(&mut self, ancestor: Path, path: Path) -> Vec<Term> {
        let (mut condition, mut learnt) = (Term::TRUE, Vec::new());
        for step in self.paths.since(ancestor, path) {
            let step = self.paths.step(step);
            match step.is_decision {
                true => condition = self.terms.and(condition, step.fact),
                false => learnt.push(self.terms.implies(condition, step.fact)),
            }
        }
        learnt
    }

    /// Goes back to an ancestor, and keeps what was learnt on the way from it.
    #[must_use]
    pub fn retreat(&mut self, ancestor: Path, path: Path) -> Path {
        let learnt = self.learnt(ancestor, path);
        learnt
            .into_iter()
            .fold(ancestor, |path, fact| self.assume(path, fact))
    }

    /// Either of two paths that took different decisions, and the condition that picks the first.
    pub fn merge(&mut self, a: Path, b: Path) -> (Path, Term) {
        let common = self.paths.common(a, b);
        let sides = [a, b].map(|side| self.decisions(common, side));
        let [first, second] = [&sides[0], &sides[1]].map(|decisions| self.terms.all(decisions));
        let fork = sides[0]
            .first()
            .copied()
            .filter(|&fork| sides[1].contains(&self.terms.not(fork)));
        let either = self.terms.or(first, second);
        let mut path = self.decide(common, either);
        for side in [a, b] {
            for fact in self.learnt(common, side) {
                path = self.assume(path, fact);
            }
        }
        (path, fork.unwrap_or(first))
    }

    /// What the index alone says of a condition.
    pub fn glance(&mut self, path: Path, condition: Term) -> Option<bool> {
        if let Kind::Bool(value) = *self.terms.kind(condition) {
            return Some(value);
        }
        self.index(path);
        self.facts.evaluate(&mut self.terms, condition)
    }

    pub fn is_evident(&mut self, path: Path, goal: Term) -> bool {
        if self.glance(path, goal) == Some(true) || self.is_dead(path) {
            return true;
        }
        let mark = self.facts.mark();
        self.facts.add(&mut self.terms, goal, false);
        let is_refuted = self.facts.has_conflict;
        self.facts.undo_to(mark);
        is_refuted
    }

    /// Whether the index has found the path contradictory.
    pub fn is_dead(&mut self, path: Path) -> bool {
        self.index(path);
        self.facts.has_conflict
    }

    /// Whether the path is impossible, with every means of showing that. A quantifier is only
    /// instantiated with terms that a query mentions, so this one mentions all that have been made.
    pub fn is_contradictory(&mut self, path: Path) -> bool {
        if self.is_plainly_possible(path) {
            return false;
        }
        let steps = self.paths.since(Path::default(), path);
        let facts: Vec<Term> = steps
            .iter()
            .map(|&step| self.paths.step(step).fact)
            .collect();
        let Some(mentions) = self.terms.mentions_for_triggers(&facts) else {
            return self.proves_fully(path, Term::FALSE);
        };
        let path = mentions
            .into_iter()
            .fold(path, |path, fact| self.assume(path, fact));
        self.prove(path, Term::FALSE) == Answer::Proved
    }

    /// Whether the path can be taken, as far as that shows without the solver.
    fn is_plainly_possible(&mut self, path: Path) -> bool {
        let steps = self.paths.since(Path::default(), path);
        let stands_alone = |&step: &Path| stands_alone(&self.terms, self.paths.step(step).fact);
        steps.iter().all(stands_alone) && !self.is_dead(path)
    }

    /// An equal term without the branches that the path rules out.
    pub fn simplify(&mut self, path: Path, term: Term) -> Term {
        if !matches!(self.terms.kind(term), Kind::Ite | Kind::Sum(_)) {
            return term;
        }
        self.index(path);
        let term = self.facts.choose_branch(&mut self.terms, term);
        if !matches!(self.terms.kind(term), Kind::Sum(_)) {
            return term;
        }
        let parts = self.terms.operands(term);
        let chosen: Vec<Term> = parts
            .iter()
            .map(|&part| self.facts.choose_branch(&mut self.terms, part))
            .collect();
        if chosen[..] == parts[..] {
            term
        } else {
            self.terms.rebuild(term, &chosen)
        }
    }

    /// The least and greatest value that the index allows an integer.
    pub fn limits(&mut self, path: Path, term: Term) -> (Option<i128>, Option<i128>) {
        self.index(path);
        self.facts.range(&mut self.terms, term).whole_limits()
    }

    /// The constant that the index pins a number to, or else the number.
    pub fn pinned(&mut self, path: Path, term: Term) -> Term {
        self.index(path);
        match self.facts.range(&mut self.terms, term).as_point() {
            Some(value) => self.terms.number(value, self.terms.sort(term)),
            None => term,
        }
    }

    /// The most telling term that the object is known to equal.
    pub fn representative(&mut self, path: Path, object: Term) -> Term {
        let object = self.simplify(path, object);
        self.index(path);
        self.facts.representative(object)
    }

    /// The other terms that the index knows the object to equal.
    pub fn equals(&mut self, path: Path, object: Term) -> Vec<Term> {
        self.index(path);
        self.facts.equals(object)
    }

    pub fn known_tags(&mut self, path: Path, object: Term) -> Vec<Tag> {
        let object = self.simplify(path, object);
        self.index(path);
        self.facts
            .tags(object)
            .filter_map(|(tag, holds)| holds.then_some(tag))
            .collect()
    }

    pub fn tags_unless_null(&mut self, path: Path, object: Term) -> Vec<Tag> {
        let exists = self.terms.non_null(object);
        let path = self.assume(path, exists);
        self.known_tags(path, object)
    }

    /// Tries hard: for an obligation, whose failure the user will see.
    pub fn prove(&mut self, path: Path, goal: Term) -> Answer {
        self.ask(
            path,
            goal,
            if self.thrift.is_some() {
                Depth::Full
            } else {
                Depth::Insistent
            },
        )
    }

    /// Tries once, with all that is known.
    pub fn proves_fully(&mut self, path: Path, goal: Term) -> bool {
        self.ask(path, goal, Depth::Full) == Answer::Proved
    }

    /// Leaves quantified facts aside: for a guess, when another can be tried next.
    pub fn proves(&mut self, path: Path, goal: Term) -> bool {
        self.ask(path, goal, Depth::Ground) == Answer::Proved
    }

    pub fn may_guess(&self) -> bool {
        self.thrift.is_none_or(|thrift| {
            self.solver_calls < thrift.guesses && self.size() < thrift.guessing_terms
        })
    }

    fn ask(&mut self, path: Path, goal: Term, depth: Depth) -> Answer {
        if self.is_evident(path, goal) || self.facts.shows_by_cases(&mut self.terms, goal) {
            return Answer::Proved;
        }
        if depth == Depth::Ground && (self.is_frugal || !self.may_guess()) {
            self.skipped_guesses += 1;
            return Answer::Unproved;
        }
        if self.facts.shows_by_elimination(&mut self.terms, goal) {
            return Answer::Proved;
        }
        // A goal that is plainly false holds only on an impossible path.
        let goal = if self.glance(path, goal) == Some(false) {
            Term::FALSE
        } else {
            goal
        };
        if goal == Term::FALSE
            && self
                .thrift
                .is_some_and(|thrift| self.size() > thrift.refuting_terms)
        {
            return Answer::Unproved;
        }
        if let Some(&answer) = self.answers.get(&(path, goal, depth)) {
            return answer;
        }
        self.solver_calls += 1;
        self.solver_work += QUERY_WORK + QUERY_TERM_WORK * self.paths.step(path).depth as u64;
        let session = self
            .session
            .get_or_insert_with(|| Session::new(self.hierarchy, self.budget));
        let answer = session.prove(&mut self.terms, &self.paths, path, goal, depth);

        self.exhausted_queries += u32::from(answer == Answer::OutOfBudget);
        self.answers.insert((path, goal, depth), answer);
        answer
    }

    /// Values of integers and booleans, and nullness of references, under which the goal fails.
    pub fn counterexample(
        &mut self,
        path: Path,
        goal: Term,
        subjects: &[Term],
    ) -> Vec<Option<String>> {
        let one = self.terms.int(1);
        let as_integer = |&term: &Term| match self.terms.sort(term) {
            Sort::INT => term,
            Sort::BOOL => self.terms.ite(term, one, Term::ZERO),
            _ => {
                let is_null = self.terms.eq(term, Term::NULL);
                self.terms.ite(is_null, one, Term::ZERO)
            }
        };
        let questions: Vec<Term> = subjects.iter().map(as_integer).collect();
        let session = self
            .session
            .get_or_insert_with(|| Session::new(self.hierarchy, self.budget));
        let values = session.model(&mut self.terms, &self.paths, path, goal, &questions);
        let show =
            |(&subject, value): (&Term, Option<i64>)| match (self.terms.sort(subject), value?) {
                (Sort::REF, value) => (value != 0).then(|| "null".to_owned()),
                (Sort::BOOL, value) => Some((value != 0).to_string()),
                (_, value) => Some(value.to_string()),
            };
        subjects.iter().zip(values).map(show).collect()
    }

    #[cfg(test)]
    pub(super) fn elimination_proves(&mut self, path: Path, goal: Term) -> bool {
        self.index(path);
        self.facts.shows_by_elimination(&mut self.terms, goal)
    }

    /// Asks Z3 alone, so that tests can compare it with the simplifier.
    #[cfg(test)]
    pub(super) fn solver_proves(&mut self, path: Path, goal: Term) -> bool {
        let session = self
            .session
            .get_or_insert_with(|| Session::new(self.hierarchy, self.budget));
        session.prove(&mut self.terms, &self.paths, path, goal, Depth::Insistent) == Answer::Proved
    }
}
