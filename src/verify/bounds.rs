//! How much work one member may take, so that no input stalls a run. All of it is counted rather
//! than timed, and so gives the same verdict on every machine.

use super::model::Model;
use crate::ir::{CommandKind, Member, MemberKind, each_command};
use crate::limit::Limit;
use crate::smt::{Prover, Thrift};

const MAX_EXHAUSTED_QUERIES: Limit = Limit::new(3);

#[derive(Clone, Copy)]
pub struct Bounds {
    steps: u64,
    terms: u64,
    work: u64,
    solver_calls: u64,
    /// Z3 resource units for one query.
    pub budget: u32,
    pub thrift: Option<Thrift>,
}

impl Bounds {
    /// Code with no contract comes by the million lines, so it gets less, and least where it is
    /// sequential: there the solver helps small members with aliases, and hardly any large one.
    pub fn new(model: &Model, member: &Member, is_plain: bool) -> Bounds {
        let (scale, budget) = (model.options.scale(), model.options.budget);
        if !is_plain {
            return Bounds {
                steps: 400_000 * scale,
                terms: 1_000_000 * scale,
                work: 100_000_000 * scale,
                solver_calls: 4_000 * scale,
                budget,
                thrift: None,
            };
        }
        let (work, thrift) = match scale > 1 || is_concurrent(model, member) {
            true => (
                2_000_000,
                Thrift {
                    guesses: 12,
                    guessing_terms: 2_500,
                    refuting_terms: usize::MAX,
                },
            ),
            false => (
                400_000,
                Thrift {
                    guesses: 12,
                    guessing_terms: 300,
                    refuting_terms: 300,
                },
            ),
        };
        Bounds {
            steps: 20_000 * scale,
            terms: 50_000 * scale,
            work: work * scale,
            solver_calls: 40 * scale,
            budget: budget / 20,
            thrift: Some(thrift),
        }
    }

    /// `earlier_work` is what other runs of the same member have used.
    pub fn are_exceeded(&self, steps: u32, earlier_work: u64, smt: &Prover) -> bool {
        u64::from(steps) > self.steps
            || smt.size() as u64 > self.terms
            || earlier_work + smt.work() > self.work
            || u64::from(smt.solver_calls) > self.solver_calls
            || (self.thrift.is_some() && smt.exhausted_queries > 0)
            || MAX_EXHAUSTED_QUERIES
                .check(smt.exhausted_queries as usize)
                .is_err()
    }
}

/// Whether it uses a lock or a thread, or stands in a class whose lock guards something.
fn is_concurrent(model: &Model, member: &Member) -> bool {
    let program = model.program;
    let mut does = false;
    each_command(member.code(), &mut |command| {
        does |= matches!(command.kind, CommandKind::Lock(_))
            || command
                .invocation()
                .is_some_and(|call| model.intrinsic(call.member).is_some());
    });
    let is_invariant = |other: &Member| match other.kind {
        MemberKind::Guards(_) | MemberKind::ClassInvariant => true,
        MemberKind::Predicate { .. } => other.name == program[model.library.inv].name,
        _ => false,
    };
    let nest = std::iter::successors(Some(member.class), |&class| program[class].outer);
    let mut neighbours = nest.flat_map(|class| &program[class].members);
    does || neighbours.any(|&id| is_invariant(&program[id]))
}
