//! Symbolic execution of one member against contracts. It reads only the core language, and shares
//! nothing mutable between members.

mod batches;
mod bits;
mod bounds;
mod callbacks;
mod calls;
mod choices;
mod closing;
mod closures;
mod collections;
mod commit;
mod constants;
mod construction;
mod consume;
mod contents;
mod counters;
mod cursors;
mod declarations;
mod dispatch;
mod each;
mod ending;
mod evaluate;
mod exceptions;
mod execute;
mod explain;
mod explore;
mod failure;
mod floats;
mod functions;
mod ghost_finals;
mod heap;
mod hints;
mod holders;
mod initialization;
mod instances;
mod intrinsics;
mod join;
mod journal;
mod linked;
mod loans;
mod locks;
mod loops;
mod matching;
mod methods;
mod model;
mod mutable;
mod numbers;
mod objects;
mod operands;
mod operators;
mod overrides;
mod predicates;
mod produce;
mod raising;
mod reachable;
mod reentry;
mod sanity;
mod search;
mod state;
mod termination;
mod threads;
mod types;
mod unfinished;
mod unknown;
mod vacuity;
mod value_parameters;
mod verifier;
mod wands;

pub use dispatch::Presumption;
pub use ending::{Ending, Known};
pub use explore::{Explored, Need, What, explore};
pub use model::{Content, Model, Options};

pub use mutable::hidden_state;
pub use unknown::{silent_call, unknown_call};

use serde::{Deserialize, Serialize};

use crate::diagnostic::{Assumption, AssumptionKind, Code, Diagnostic, Span};
use crate::ir::{IntegerMode, MemberId, MemberKind, Reader, Setback, Summaries};
use verifier::Verifier;

/// What came of one member. It is proved if there is no error and no blocker.
#[derive(Default, Serialize, Deserialize)]
pub struct Findings {
    pub diagnostics: Vec<Diagnostic>,
    pub assumptions: Vec<Assumption>,
    /// A member that it relies on, whose contract has an error or could not be inferred.
    pub blocker: Option<MemberId>,
    /// The calls that it makes, here, without meeting the callees' needs.
    pub presumed: Vec<(Presumption, Span)>,
}

impl Findings {
    pub fn is_proved(&self) -> bool {
        self.blocker.is_none() && !self.diagnostics.iter().any(Diagnostic::is_error)
    }
}

/// How many levels of recursive functions a second attempt unfolds.
const MORE_FUEL: u32 = 3;

/// Which calls that the text does not show are followed, in the rules of initialisation.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Callbacks {
    /// Those that a stub or a type points to. A fault in one is an error.
    Likely,
    /// Also those that a library is merely free to make. A fault in one is a listed assumption.
    Possible,
}

fn early_use(model: &Model, id: MemberId, callbacks: Callbacks) -> Option<Diagnostic> {
    construction::check(model, id, callbacks)
        .or_else(|| initialization::check(model, id, callbacks))
}

/// Why a constructor or an initialiser may show something before it is ready.
pub fn escape(model: &Model, id: MemberId) -> Option<Diagnostic> {
    early_use(model, id, Callbacks::Likely)
}

/// What a proof of the member trusts, as far as that takes no symbolic execution to find. It also
/// serves for a static initialiser out of scope: its errors are not wanted, but its users rely on it.
pub fn evident_assumptions(model: &Model, id: MemberId) -> Vec<Assumption> {
    let member = &model.program[id];
    let mut assumptions = termination::assumptions(model, id);
    if let Some(doubt) = early_use(model, id, Callbacks::Possible) {
        let (call, name) = (model.quote(doubt.span), model.simple_name(member.class));
        let what = if member.kind == MemberKind::Constructor {
            "the unfinished"
        } else {
            "the unset static fields or the locks of"
        };
        let message = format!("from `{call}` on, no library calls code that uses {what} `{name}`");
        assumptions.push(Assumption {
            span: doubt.span,
            kind: AssumptionKind::Assume,
            message,
        });
    }
    assumptions
}

/// The errors that take no symbolic execution to find. With any, [`member`] is not to be tried.
pub fn objections(model: &Model, summaries: &Summaries, id: MemberId) -> Vec<Diagnostic> {
    let mut errors = sanity::check(model, id);
    errors.extend(escape(model, id).or_else(|| ghost_finals::check(model, id)));
    let setback = summaries.contract(id).and_then(|inferred| inferred.setback);
    errors.extend(setback.map(|setback| match setback {
        Setback::TooMuchWork => explain::too_much_work(&model.program[id]),
        Setback::NoEnd => explain::misinferred(&model.program[id]),
    }));
    errors
}

pub fn member(model: &Model, summaries: &Reader, id: MemberId) -> Findings {
    let attempt = |adjust: &dyn Fn(&mut Verifier)| {
        let mut verifier = Verifier::new(model, summaries, id);
        adjust(&mut verifier);
        verifier.trust_own_hook();
        verifier.verify();
        (
            verifier.findings(),
            verifier.has_run_dry,
            verifier.has_wrapped && verifier.is_strict,
        )
    };
    let (mut findings, has_run_dry, has_wrapped) = attempt(&|_| {});
    // A `refute` must withstand as deep a look as an `assert` would get.
    let has_refutes = || !model.program[id].refutes().is_empty();
    if findings.is_proved() && !(has_run_dry && has_refutes()) {
        return findings;
    }
    if has_run_dry {
        let (deeper, ..) = attempt(&|verifier| verifier.fuel = MORE_FUEL);
        if deeper.is_proved() || findings.is_proved() {
            return deeper;
        }
    }
    if has_wrapped
        && findings
            .diagnostics
            .iter()
            .all(|error| !error.code.leaves_undecided() && error.code != Code::Vacuous)
    {
        let (unbounded, ..) = attempt(&|verifier| verifier.integers = Some(IntegerMode::Unbounded));
        for error in findings
            .diagnostics
            .iter_mut()
            .filter(|error| error.is_error())
        {
            if !unbounded
                .diagnostics
                .iter()
                .any(|other| other.span == error.span)
                && unbounded.blocker.is_none()
                && !unbounded
                    .diagnostics
                    .iter()
                    .any(|other| other.code.leaves_undecided())
            {
                error.notes.push(
                    "overflow is the only obstacle: this holds if no integer wraps around"
                        .to_owned(),
                );
                error.help = Some("bound the operands in a `requires` or an invariant, or mark the member `code_bigint_math`".to_owned());
            }
        }
    }
    findings
}
