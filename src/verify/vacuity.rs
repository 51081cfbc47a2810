//! A precondition that nothing can meet would prove anything, so it is refused.

use super::choices::sides_of;
use super::failure::{Failure, Outcome};
use super::state::State;
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic};
use crate::ir::{ExprKind, Formula, FormulaKind, Location};
use crate::limit::Cutoff;

/// How many `&`s inside each other are searched for a contradiction.
const CHOICE_DEPTH: Cutoff = 3;

impl Verifier<'_> {
    /// `st` is the state on entry. This comes after the proof, so that it can instantiate
    /// quantifiers with every term that the proof used, and looks at least as deep.
    pub fn refuse_vacuous(&mut self, st: State) -> Outcome<()> {
        let Some(contract) = &self.member.contract else {
            return Ok(());
        };
        let requires = &contract.requires;
        let is_plain = match requires.conjuncts()[..] {
            [] => true,
            [
                Formula {
                    kind:
                        FormulaKind::Perm {
                            location,
                            value: None,
                            ..
                        },
                    ..
                },
            ] => match &**location {
                Location::Field(None, _) => true,
                Location::Field(Some(object), _) | Location::Elements(object) => {
                    matches!(object.kind, ExprKind::Var(_))
                }
                Location::Element(..) => false,
            },
            _ => false,
        };
        if is_plain || requires.is_literally(true) || requires.is_literally(false) {
            return Ok(());
        }
        if !self.is_unmeetable(st.clone(), CHOICE_DEPTH)? {
            return Ok(());
        }
        let error = Diagnostic::error(
            Code::Vacuous,
            self.member.name_span,
            "nothing can satisfy this precondition, so it would prove anything",
        )
        .with_related(requires.span, "this contradicts itself")
        .with_help(
            "mend the contract, or write `requires false` if the member must never be called",
        );
        Err(Failure::error(error, &st))
    }

    /// Whether the state contradicts itself, or a side of a `&` in it does: both must be on offer.
    fn is_unmeetable(&mut self, mut st: State, depth: usize) -> Outcome<bool> {
        self.deepen(&mut st)?;
        if self.smt.is_contradictory(st.path) {
            return Ok(true);
        }
        if depth == 0 {
            return Ok(false);
        }
        let opened = self.expose_choices(&st)?;
        for (position, side) in sides_of(&opened) {
            let chosen = self.choose(&opened, position, side)?;
            if self.is_unmeetable(chosen, depth - 1)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
