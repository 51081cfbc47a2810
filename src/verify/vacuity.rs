//! A precondition that nothing can meet would prove anything, so it is refused.

use super::choices::sides_of;
use super::failure::{Failure, Outcome};
use super::state::State;
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic};
use crate::ir::{ExprKind, Formula, FormulaKind, Location};

impl Verifier<'_> {
    /// `st` is the state on entry. This comes after the proof, so that it can instantiate
    /// quantifiers with every term that the proof used, and looks at least as deep.
    pub fn refuse_vacuous(&mut self, mut st: State) -> Outcome<()> {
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
        self.deepen(&mut st)?;
        // A `&` must offer both of its sides.
        let mut paths = vec![st.path];
        for (position, side) in sides_of(&st) {
            paths.push(self.choose(&st, position, side)?.path);
        }
        if !paths
            .into_iter()
            .any(|path| self.smt.is_contradictory(path))
        {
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
}
