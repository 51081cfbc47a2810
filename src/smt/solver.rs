//! One member's conversation with its worker's Z3 solver.

use std::cell::Cell;
use std::rc::Rc;
use std::time::{Duration, Instant};

use z3::ast::Int;
use z3::{Params, SatResult, Solver};

use super::path::Paths;
use super::translate::Translator;
use super::{Answer, Hierarchy, Path, Term, Terms};

thread_local! {
    /// Making a solver costs as much as dozens of queries, so each worker keeps one.
    static IDLE: Cell<Option<(Rc<Solver>, u32)>> = const { Cell::new(None) };
    static CALLS: Cell<u64> = const { Cell::new(0) };
}

pub fn calls_on_this_thread() -> u64 {
    CALLS.get()
}

pub fn solver_version() -> &'static str {
    z3::full_version()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Depth {
    /// Quantified facts are taken as unknown booleans. Failing is cheap this way.
    Ground,
    Full,
    /// If triggers lead nowhere, Z3 also searches for models.
    Insistent,
}

/// A solver scope: the path that it ends, and how many axioms were asserted by its end.
struct Scope {
    end: Path,
    axioms: usize,
}

pub(super) struct Session<'a> {
    solver: Rc<Solver>,
    translator: Translator<'a>,
    scopes: Vec<Scope>,
    budget: u32,
}

/// Z3 hardly counts its work on large numbers, so a clock backs the budget up. It is far slower
/// than the budget, which alone gives the same answer on every machine.
fn patience(budget: u32) -> Duration {
    Duration::from_secs(5).max(Duration::from_micros(3 * u64::from(budget)))
}

fn new_solver(budget: u32, searches_models: bool) -> Solver {
    let (solver, mut params) = (Solver::new(), Params::new());
    params.set_u32("rlimit", budget);
    params.set_u32("timeout", patience(budget).as_millis() as u32);
    params.set_bool("smt.mbqi", searches_models);
    params.set_bool("smt.auto_config", false);
    params.set_u32("smt.mbqi.max_iterations", 8);
    params.set_bool("ctrl_c", false);
    // Z3 would compare every two arrays; `axioms` says which are worth it.
    params.set_bool("smt.array.extensional", false);
    solver.set_params(&params);
    solver
}

impl<'a> Session<'a> {
    pub fn new(hierarchy: &'a dyn Hierarchy, budget: u32) -> Self {
        let idle = IDLE.take().filter(|(_, its_budget)| *its_budget == budget);
        let solver = idle.map_or_else(|| Rc::new(new_solver(budget, false)), |(solver, _)| solver);
        Session {
            solver,
            translator: Translator::new(hierarchy),
            scopes: Vec::new(),
            budget,
        }
    }

    fn open_scope(&mut self, terms: &mut Terms, facts: &[Term], end: Path) {
        self.solver.push();
        let asserted = self.scopes.last().map_or(0, |scope| scope.axioms);
        self.scopes.push(Scope {
            end,
            axioms: asserted,
        });
        for &fact in facts {
            self.solver.assert(self.translator.formula(terms, fact));
        }
        let axioms = self.translator.axioms(terms);
        axioms[asserted..]
            .iter()
            .for_each(|axiom| self.solver.assert(axiom));
        let last = self.scopes.len() - 1;
        self.scopes[last].axioms = axioms.len();
    }

    fn close_scope(&mut self) {
        self.scopes.pop();
        self.solver.pop(1);
    }

    /// Leaves the solver with the path's facts and, in a scope of its own, the negated goal.
    fn pose(&mut self, terms: &mut Terms, paths: &Paths, path: Path, goal: Term, depth: Depth) {
        while self
            .scopes
            .last()
            .is_some_and(|scope| paths.common(scope.end, path) != scope.end)
        {
            self.close_scope();
        }
        let known = self
            .scopes
            .last()
            .map_or(Path::default(), |scope| scope.end);
        let steps = paths.since(known, path);
        // Later paths fork at decisions, so a scope begins at each.
        for run in steps.chunk_by(|_, &next| !paths.step(next).is_decision) {
            let facts: Vec<Term> = run.iter().map(|&step| paths.step(step).fact).collect();
            self.open_scope(terms, &facts, run[run.len() - 1]);
        }
        let negated = terms.not(goal);
        // The goal's axioms outlive it, since the next goal on this path tends to need them too.
        self.translator.formula(terms, negated);
        if self.translator.axioms(terms).len() > self.scopes.last().map_or(0, |scope| scope.axioms)
        {
            self.open_scope(terms, &[], path);
        }
        let switch = terms.quantifier_switch();
        let switch = if depth == Depth::Ground {
            terms.not(switch)
        } else {
            switch
        };
        self.open_scope(terms, &[negated, switch], path);
    }

    pub fn prove(
        &mut self,
        terms: &mut Terms,
        paths: &Paths,
        path: Path,
        goal: Term,
        depth: Depth,
    ) -> Answer {
        CALLS.set(CALLS.get() + 1);
        self.pose(terms, paths, path, goal, depth);
        let start = Instant::now();
        let answer = match self.solver.check() {
            SatResult::Unsat => Answer::Proved,
            SatResult::Sat if depth == Depth::Insistent && self.translator.has_unrelated_tags() => {
                self.ask_with_hierarchy(terms)
            }
            SatResult::Sat => Answer::Unproved,
            SatResult::Unknown if start.elapsed() >= patience(self.budget) => Answer::OutOfBudget,
            SatResult::Unknown => {
                let is_incomplete = gave_up(&self.solver);
                match is_incomplete && depth != Depth::Insistent {
                    true => Answer::Unproved,
                    false => {
                        self.assert_hierarchy(terms);
                        self.ask_fresh_solver(is_incomplete)
                    }
                }
            }
        };
        self.close_scope();
        answer
    }

    /// Types are related object by object, which misses what follows from two objects being one.
    fn assert_hierarchy(&mut self, terms: &mut Terms) {
        self.translator
            .hierarchy_axioms(terms)
            .iter()
            .for_each(|axiom| self.solver.assert(axiom));
    }

    fn ask_with_hierarchy(&mut self, terms: &mut Terms) -> Answer {
        self.assert_hierarchy(terms);
        if self.solver.check() == SatResult::Unsat {
            Answer::Proved
        } else {
            Answer::Unproved
        }
    }

    /// A solver with no history, so that the answer does not depend on what this worker did before.
    fn ask_fresh_solver(&self, was_incomplete: bool) -> Answer {
        self.in_new_context(was_incomplete, move |fresh| match fresh.check() {
            SatResult::Unsat => Answer::Proved,
            SatResult::Unknown if !was_incomplete && !gave_up(fresh) => Answer::OutOfBudget,
            SatResult::Sat | SatResult::Unknown => Answer::Unproved,
        })
    }

    /// Z3's choices depend on every term that its context has seen, so the query goes over as text.
    fn in_new_context<R: Send + Sync>(
        &self,
        searches_models: bool,
        ask: impl FnOnce(&Solver) -> R + Send + Sync,
    ) -> R {
        let (query, budget) = (self.solver.to_smt2(), self.budget);
        z3::with_z3_config(&z3::Config::new(), move || {
            let solver = new_solver(budget, searches_models);
            // Under a scope, Z3 goes straight to its core, and keeps the triggers.
            solver.push();
            solver.from_string(query);
            ask(&solver)
        })
    }

    /// The values of some integers where the goal fails.
    pub fn model(
        &mut self,
        terms: &mut Terms,
        paths: &Paths,
        path: Path,
        goal: Term,
        subjects: &[Term],
    ) -> Vec<Option<i64>> {
        let probe = |position: usize| Int::new_const(format!("probe{position}"));
        self.pose(terms, paths, path, goal, Depth::Full);
        for (position, &subject) in subjects.iter().enumerate() {
            self.solver
                .assert(self.translator.term(terms, subject).eq(probe(position)));
        }
        let count = subjects.len();
        let values = self.in_new_context(false, move |solver| {
            let model = (solver.check() != SatResult::Unsat)
                .then(|| solver.get_model())
                .flatten();
            (0..count)
                .map(|position| model.as_ref()?.eval(&probe(position), false)?.as_i64())
                .collect()
        });
        self.close_scope();
        values
    }
}

/// Whether an `unknown` came from running out of things to try, rather than out of budget.
fn gave_up(solver: &Solver) -> bool {
    solver
        .get_reason_unknown()
        .is_some_and(|reason| reason.contains("incomplete"))
}

impl Drop for Session<'_> {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.solver.pop(self.scopes.len() as u32);
            IDLE.set(Some((self.solver.clone(), self.budget)));
        }
    }
}
