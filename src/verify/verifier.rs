//! The prover's context for one member, and the steps that every rule is built from.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::bounds::Bounds;
use super::consume::Deferred;
use super::explain::Name;
use super::explore::Exploration;
use super::failure::{Cause, Failure, Outcome};
use super::journal::Journal;
use super::loans::Deal;
use super::locks::Entry;
use super::model::Model;
use super::state::{Chunk, Claim, Frame, Heap, Lineage, State};
use crate::diagnostic::{Assumption, AssumptionKind, Code, Diagnostic, Span};
use crate::ir::ClassId;
use crate::ir::{
    Effects, FieldId, FieldKind, Formula, IntegerMode, Member, MemberId, MemberKind, Program,
    Reader, Var,
};
use crate::smt::{Answer, Late, Path, Prover, Sort, Symbol, Term};

/// What a `\forall*` that is being consumed asks for, instead of taking it at once.
pub struct Demands {
    pub start: Path,
    pub claims: Vec<(Claim, Span)>,
}

pub struct Verifier<'a> {
    pub model: &'a Model<'a>,
    pub program: &'a Program,
    pub summaries: &'a Reader<'a>,
    pub smt: Prover<'a>,
    pub id: MemberId,
    pub member: &'a Member,
    /// Null, bounds, cast and division errors are faults, rather than exceptions.
    pub is_strict: bool,
    /// It has no contract and no proof step, or is an inferred predicate.
    pub is_plain: bool,
    /// Overrides the member's integer mode, to learn whether overflow is the only obstacle.
    pub integers: Option<IntegerMode>,
    pub has_wrapped: bool,
    /// How many more levels of a recursive function are unfolded, and whether that ran out.
    pub fuel: u32,
    pub has_run_dry: bool,
    /// The variables that the contracts and proof steps in the member's body name.
    pub named_in_proofs: Vec<Var>,

    pub journal: Journal,
    pub is_ghost: bool,
    /// The objects that came out of an array or a library collection.
    pub elements: FxHashSet<Term>,
    /// Each library object with an object of the sources that it was given to keep.
    pub kept: Vec<(Term, Term)>,
    /// Pairs of library objects whose state is one.
    pub linked: Vec<[Term; 2]>,
    /// The exceptions that the `try`s around here catch, and that any call is taken to throw.
    pub catchable: Vec<ClassId>,

    /// The values of the shares drawn from contents that everyone may read.
    pub drawn: Vec<Term>,
    /// The member is being called from a contract that it must refine.
    pub is_refining: bool,
    pub loop_depth: u32,
    /// The values that loops have forgotten.
    pub walkers: Vec<Term>,
    /// A thread's target is being dispatched on.
    pub is_in_target: bool,
    bounds: Bounds,
    steps: u32,
    /// What earlier explorations of the member have used.
    pub earlier_work: u64,

    /// The index of an array element, and of a member of a family.
    pub index: Term,
    pub each: Term,
    /// The quantified variables in scope.
    pub bound: Vec<Term>,
    /// The `read` shares that may still be chosen as small as needed.
    pub flexible: Vec<Term>,
    pub deferred: Vec<Deferred<'a>>,
    /// Where the formula that is being consumed began.
    pub matching_start: Path,
    pub demands: Option<Demands>,
    /// Collects a precondition's facts instead of proving them.
    pub conditions: Option<Vec<Term>>,
    /// Where the predicates that a recursive call takes came from.
    pub lineages: Option<Vec<Option<Lineage>>>,
    /// Whether predicate definitions are visible regardless of access rules.
    pub sees_all: bool,
    pub closing_depth: u32,
    /// A `read` share is only being looked for, and will not be taken.
    pub is_lending: bool,
    pub deals: FxHashMap<MemberId, Rc<Deal<'a>>>,
    /// A failure will not be shown, so it is not worth much effort to avoid.
    pub is_guessing: bool,
    /// The member's own precondition is being produced.
    pub is_entering: bool,
    /// When each of the precondition's predicates is held, and the entry value of `decreases`.
    pub roots: Vec<Term>,
    pub measure: Option<Vec<Term>>,
    pub entry: Entry,
    /// The state that its own written precondition describes.
    pub initial: Option<State>,

    pub unfoldings: FxHashMap<Chunk, (Path, Heap)>,
    /// Where the facts of an application, to some level, or of a constant field were assumed.
    pub applications: FxHashMap<(Term, MemberId), (Path, u32)>,
    pub known_fields: FxHashMap<Term, Path>,
    /// The applications being unfolded, and whether each costs fuel.
    pub revealing: Vec<bool>,
    pub wand_shapes: Vec<String>,
    pub choices: Vec<([&'a Formula; 2], Frame)>,
    pub tasks: Vec<super::threads::Task<'a>>,
    pub strings: Vec<&'a [u16]>,
    pub exploration: Option<Exploration<'a>>,
    /// What the source calls each object, and the field that each was read from.
    pub names: FxHashMap<Term, Name>,
    pub links: FxHashMap<Term, Name>,
}

impl<'a> Verifier<'a> {
    pub fn new(model: &'a Model<'a>, summaries: &'a Reader<'a>, id: MemberId) -> Self {
        let member = &model.program[id];
        let is_plain = match member.formula() {
            Some(_) => member.is_implicit,
            None => {
                member.contract.is_none() && !member.code().is_empty() && !member.has_proof_steps()
            }
        };
        let bounds = Bounds::new(model, member, is_plain);
        let mut smt = Prover::new(&model.classes, bounds.budget);
        (smt.is_frugal, smt.thrift) = (is_plain, bounds.thrift);
        Verifier {
            index: smt.bound(62, Sort::INT),
            each: smt.bound(63, Sort::INT),
            model,
            program: model.program,
            summaries,
            is_plain,
            smt,
            id,
            member,
            is_strict: true,
            integers: None,
            has_wrapped: false,
            fuel: 1,
            has_run_dry: false,
            named_in_proofs: model.program[id].named_in_proofs(),
            journal: Journal::default(),
            is_ghost: false,
            elements: FxHashSet::default(),
            kept: Vec::new(),
            linked: Vec::new(),
            catchable: Vec::new(),

            drawn: Vec::new(),
            is_refining: false,
            loop_depth: 0,
            walkers: Vec::new(),
            is_in_target: false,
            bounds,
            steps: 0,
            earlier_work: 0,
            bound: Vec::new(),
            flexible: Vec::new(),
            deferred: Vec::new(),
            matching_start: Path::default(),
            demands: None,
            conditions: None,
            lineages: None,
            sees_all: false,
            closing_depth: 0,
            is_lending: false,
            deals: FxHashMap::default(),
            roots: Vec::new(),
            measure: None,
            entry: Entry::default(),
            initial: None,
            unfoldings: FxHashMap::default(),
            applications: FxHashMap::default(),
            known_fields: FxHashMap::default(),
            revealing: Vec::new(),
            is_entering: false,
            is_guessing: false,

            wand_shapes: Vec::new(),
            choices: Vec::new(),
            tasks: Vec::new(),
            strings: Vec::new(),
            exploration: None,
            names: FxHashMap::default(),
            links: FxHashMap::default(),
        }
    }

    pub fn effects(&self, member: MemberId) -> &'a Effects {
        self.summaries.effects(member)
    }

    /// A frame for a member's formulas, with its receiver and arguments.
    pub fn frame(&self, id: MemberId, receiver: Option<Term>, arguments: &[Term]) -> Frame {
        let member = &self.program[id];
        let mut frame = Frame {
            member: id,
            values: Vec::new(),
            old: None,
            reading: None,
            outer: None,
            view: None,
            scale: Term::WHOLE,
            integers: self.integers.unwrap_or(member.integers),
            is_checked: false,
            is_matching: false,
        };
        frame.set(Var::THIS, receiver);
        for (&parameter, &argument) in member.parameters.iter().zip(arguments) {
            frame.set(parameter, argument);
        }
        frame
    }

    pub fn empty_state(&mut self, frame: Frame) -> State {
        State {
            path: Path::default(),
            frame,
            heap: Heap::default(),
            lockset: self.smt.fresh(Sort::LOCKSET),
            opened: Rc::default(),
            assigned: Vec::new(),
            stored: Vec::new(),
            history: None,
        }
    }

    /// Works in another frame, which keeps what the work binds in it.
    pub fn within<T>(
        &mut self,
        st: &mut State,
        frame: &mut Frame,
        work: impl FnOnce(&mut Self, &mut State) -> Outcome<T>,
    ) -> Outcome<T> {
        std::mem::swap(&mut st.frame, frame);
        let result = work(self, st);
        std::mem::swap(&mut st.frame, frame);
        result
    }

    /// An unknown value. In a constructor it may be one that a contract knows as a final field's, and so
    /// an object that is yet to be made.
    pub fn fresh(&mut self, sort: Sort) -> Term {
        let value = self.unknown(sort);
        let is_object = |&id: &FieldId| {
            let field = &self.program[id];
            !field.is_static
                && field.kind == FieldKind::Final
                && !super::types::sort_of(&field.ty).is_scalar()
        };
        if self.member.kind == MemberKind::Constructor
            && self.model.has_written_contracts
            && self.entry.receiver.is_some()
            && !sort.is_scalar()
            && self.program[self.member.class].fields.iter().any(is_object)
        {
            self.smt.mark_late(value, Late::Itself);
        }
        value
    }

    /// It may differ for each value of the quantified variables in scope.
    fn unknown(&mut self, sort: Sort) -> Term {
        if self
            .bound
            .iter()
            .all(|&variable| self.smt.sort(variable) == Sort::INT)
        {
            let table = self
                .smt
                .fresh(self.bound.iter().fold(sort, |sort, _| sort.array()));
            return self
                .bound
                .iter()
                .fold(table, |table, &variable| self.smt.select(table, variable));
        }
        let operands = [&[self.smt.fresh(Sort::INT)], &self.bound[..]].concat();
        self.smt.app(Symbol("unknown", 0), &operands, sort)
    }

    pub fn assume(&mut self, st: &mut State, fact: Term) {
        st.path = self.smt.assume(st.path, fact);
    }

    pub fn assume_if(&mut self, st: &mut State, condition: Term, fact: Term) {
        let fact = match self.smt.glance(st.path, condition) {
            Some(true) => fact,
            Some(false) => return,
            None => self.smt.implies(condition, fact),
        };
        self.assume(st, fact);
    }

    pub fn is_evident(&mut self, st: &State, fact: Term) -> bool {
        self.smt.glance(st.path, fact) == Some(true)
    }

    /// A copy of the state on the paths where the condition holds.
    pub fn fork(&mut self, st: &State, condition: Term) -> State {
        State {
            path: self.smt.decide(st.path, condition),
            ..st.clone()
        }
    }

    /// Forks off the paths where the condition holds, if any may, and keeps the others.
    pub fn split_off(&mut self, st: &mut State, condition: Term) -> Option<State> {
        if self.smt.glance(st.path, condition) == Some(false) {
            return None;
        }
        let (taken, negated) = (self.fork(st, condition), self.smt.not(condition));
        st.path = self.smt.decide(st.path, negated);
        Some(taken)
    }

    /// Does work that changes no heap under a condition, and keeps what it learns.
    pub fn under<T>(
        &mut self,
        st: &mut State,
        condition: Term,
        work: impl FnOnce(&mut Self, &mut State) -> Outcome<T>,
    ) -> Outcome<T> {
        if self.is_evident(st, condition) {
            return work(self, st);
        }
        let start = st.path;
        st.path = self.smt.decide(start, condition);
        let result = work(self, st);
        st.path = self.smt.retreat(start, st.path);
        result
    }

    /// Does the work on both sides of a condition, and merges the states and the results.
    pub fn branch(
        &mut self,
        st: &mut State,
        condition: Term,
        mut work: impl FnMut(&mut Self, &mut State, bool) -> Outcome<Term>,
    ) -> Outcome<Term> {
        if let Some(side) = self.smt.glance(st.path, condition) {
            return work(self, st, side);
        }
        let mut sides = Vec::with_capacity(2);
        let mut impossible = None;
        for (side, decision) in [(true, condition), (false, self.smt.not(condition))] {
            let mut state = self.fork(st, decision);
            let start = state.path;
            match work(self, &mut state, side) {
                Ok(value) if !self.smt.is_dead(state.path) => sides.push((state, value)),
                Ok(value) => impossible = Some((state, value)),
                Err(failure) if failure.is_final() || !self.smt.proves(start, Term::FALSE) => {
                    return Err(failure);
                }
                Err(failure) if !side && sides.is_empty() && impossible.is_none() => {
                    return Err(failure);
                }
                Err(_) => {}
            }
        }
        let last = sides.pop().or(impossible);
        let (mut merged, mut value) =
            last.expect("a side that fails last with no other has returned");
        if let Some((first, first_value)) = sides.pop() {
            let is_first;
            (merged, is_first) = self.merge(first, merged);
            value = self.smt.ite(is_first, first_value, value);
        }
        *st = merged;
        Ok(value)
    }

    /// Does the work only where the condition holds.
    pub fn when(
        &mut self,
        st: &mut State,
        condition: Term,
        mut work: impl FnMut(&mut Self, &mut State) -> Outcome<()>,
    ) -> Outcome<()> {
        let either = |this: &mut Self, st: &mut State, holds: bool| {
            if holds {
                work(this, st)?;
            }
            Ok(Term::UNIT)
        };
        self.branch(st, condition, either).map(drop)
    }

    /// Tries the work on a copy, which replaces the state if it succeeds.
    pub fn attempt<T>(
        &mut self,
        st: &mut State,
        work: impl FnOnce(&mut Self, &mut State) -> Outcome<T>,
    ) -> Outcome<T> {
        let (mut copy, deferred, mark) = (st.clone(), self.deferred.len(), self.journal.mark());
        let result = work(self, &mut copy);
        match result {
            Ok(_) => *st = copy,
            Err(_) => {
                self.deferred.truncate(deferred);
                self.journal.rollback(mark);
            }
        }
        result
    }

    /// Proves a boolean, looking inside the predicates that are held if that is what it takes.
    pub fn establish(&mut self, st: &mut State, goal: Term, span: Span) -> Outcome<()> {
        if self.smt.is_evident(st.path, goal) {
            return Ok(());
        }
        self.spend(st)?;
        let exhausted = self.smt.exhausted_queries;
        let is_rough = self.is_guessing && self.is_plain;
        let mut is_proved = if is_rough {
            self.smt.proves(st.path, goal)
        } else {
            self.smt.proves_fully(st.path, goal)
        };
        if !is_proved && !self.is_guessing && self.smt.exhausted_queries == exhausted {
            self.deepen(st)?;
            is_proved = self.smt.prove(st.path, goal) == Answer::Proved;
        }
        if is_proved {
            self.assume(st, goal);
            return Ok(());
        }
        let mut failure = Failure::new(Cause::Untrue(goal), span, st);
        failure.is_out_of_budget = self.smt.exhausted_queries > exhausted;
        Err(failure)
    }

    /// Proves a boolean, or fails with the error that `describe` makes.
    pub fn require(
        &mut self,
        st: &mut State,
        goal: Term,
        span: Span,
        describe: impl FnOnce(&Self) -> Diagnostic,
    ) -> Outcome<()> {
        self.establish(st, goal, span).map_err(|failure| {
            let headline = describe(self);
            failure.blamed(headline)
        })
    }

    pub fn guess_at<T>(
        &mut self,
        st: &mut State,
        work: impl FnOnce(&mut Self, &mut State) -> Outcome<T>,
    ) -> Outcome<T> {
        let was_guessing = std::mem::replace(&mut self.is_guessing, true);
        let result = self.attempt(st, work);
        self.is_guessing = was_guessing;
        result
    }

    /// Whether the failure lies on a path that cannot happen.
    pub fn is_impossible(&mut self, failure: &Failure, start: &State) -> bool {
        // Only the path that the step began on counts: the step's other branches were not tried.
        !failure.is_final() && self.smt.proves_fully(start.path, Term::FALSE)
    }

    pub fn spend(&mut self, st: &State) -> Outcome<()> {
        self.steps += 1;
        if self.is_exhausted() {
            return Err(Failure::new(Cause::Exhausted, self.member.name_span, st));
        }
        Ok(())
    }

    pub fn is_exhausted(&self) -> bool {
        self.bounds
            .are_exceeded(self.steps, self.earlier_work, &self.smt)
    }

    /// Takes a step without the solver's help in guesses, and again with it if that fails.
    pub fn thriftily(
        &mut self,
        st: &mut State,
        step: &mut impl FnMut(&mut Self, &mut State) -> Outcome<()>,
    ) -> Outcome<()> {
        if !self.smt.is_frugal {
            return step(self, st);
        }
        let skipped = self.smt.skipped_guesses;
        match self.attempt(st, |this, st| step(this, st)) {
            Err(failure)
                if !failure.is_final()
                    && self.smt.skipped_guesses > skipped
                    && self.smt.may_guess()
                    && !self.is_far_off(&failure) =>
            {
                self.smt.is_frugal = false;
                let result = step(self, st);
                self.smt.is_frugal = true;
                result.map_err(|again| if again.is_final() { failure } else { again })
            }
            result => result,
        }
    }

    /// Whether nothing that is held has anything to do with the object whose permission is missing.
    pub fn is_far_off(&mut self, failure: &Failure) -> bool {
        let (Cause::Missing(claim), st) = (&failure.cause, &failure.state) else {
            return false;
        };
        let subject = self.smt.representative(st.path, claim.place.subject);
        let is_near = |chunk: &Chunk| {
            let own = self.smt.representative(st.path, chunk.subject());
            let may_be_it = own == subject
                || chunk.claim.is_family
                || [own, subject]
                    .iter()
                    .any(|&it| self.smt.as_ite(it).is_some());
            let resource = claim.place.resource;
            (may_be_it && self.content_of(chunk.resource()) == self.content_of(resource))
                || (self.may_hold(chunk.resource(), resource)
                    && self.plainly_holds(st, chunk, resource))
        };
        !st.heap.iter().any(is_near)
    }

    pub fn unsupported<T>(&self, st: &State, span: Span, what: &str) -> Outcome<T> {
        let error = Diagnostic::error(Code::Unsupported, span, format!("{what} is not supported"));
        Err(Failure::error(error, st))
    }

    /// Fails if the member's contract or definition has an error.
    pub fn rely_on(&self, st: &State, member: MemberId) -> Outcome<()> {
        match self.program[member].is_broken {
            true => Err(Failure::new(
                Cause::Blocked(member),
                self.member.name_span,
                st,
            )),
            false => Ok(()),
        }
    }

    pub fn trust(&mut self, kind: AssumptionKind, span: Span, message: String) {
        self.journal.assume(Assumption {
            span,
            kind,
            message,
        });
    }

    pub fn quote(&self, span: Span) -> String {
        self.model.quote(span)
    }
}
