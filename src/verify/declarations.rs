//! Proving predicates, groups, axioms and spec functions.

use super::failure::{Blame, Outcome};
use super::methods::Receivers;
use super::state::{Heap, Resource, State};
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code, Diagnostic};
use crate::ir::{
    ClassId, ClassKind, Contract, Expr, ExprKind, Formula, FormulaKind, MemberKind, Type, Var,
};
use crate::smt::Term;

impl<'a> Verifier<'a> {
    pub fn verify_function(&mut self) -> Outcome<()> {
        let member = self.member;
        let Some(contract) = &member.contract else {
            return Ok(());
        };
        let st = self.enter_checked(contract, &Receivers::default())?;
        let Some(definition) = member.definition.as_ref().filter(|_| !member.is_trusted) else {
            self.trust_unless_implemented();
            return Ok(());
        };
        self.verify_definition(st, contract, definition)?;
        for receivers in self.super_cases() {
            let st = self.enter(self.id, Some(contract), &receivers, false)?;
            self.verify_definition(st, contract, definition)?;
        }
        Ok(())
    }

    fn verify_definition(
        &mut self,
        mut st: State,
        contract: &'a Contract,
        definition: &'a Expr,
    ) -> Outcome<()> {
        let member = self.member;
        let result = member.result.expect("a function has a result");
        st.frame.is_checked = true;
        let value = self.evaluate(&mut st, definition)?;
        self.assign(&mut st, result, value, definition.span)?;
        let error = || {
            Diagnostic::error(
                Code::Postcondition,
                member.name_span,
                format!("the postcondition of `{}` may not hold", member.name),
            )
        };
        self.consume(&mut st, &contract.ensures)
            .map(drop)
            .blame(error)
    }

    pub fn verify_predicate(&mut self) -> Outcome<()> {
        let Some(body) = self.member.formula() else {
            return Ok(());
        };
        let st = self.begin_member(self.id, &Receivers::default())?;
        self.produce_checked(&mut st.clone(), body)?;
        if self.member.kind == (MemberKind::Predicate { is_group: true })
            && !self.is_proportional(body)
        {
            self.verify_group(st, body)?;
        }
        Ok(())
    }

    /// Whether every share in a group is just its one parameter, so that it splits by its form.
    fn is_proportional(&self, body: &Formula) -> bool {
        let [share] = self.member.parameters[..] else {
            return false;
        };
        let is_it = |expr: &Expr| expr.kind == ExprKind::Var(share);
        let is_in_proportion = |part: &&Formula| match &part.kind {
            FormulaKind::If(_, a, b) => self.is_proportional(a) && self.is_proportional(b),
            FormulaKind::Perm {
                share, value: None, ..
            } => is_it(share),
            FormulaKind::Predicate(instance) => {
                matches!(&instance.arguments[..], [Some(own)] if is_it(own))
            }
            _ => false,
        };
        self.is_regular(Resource::Layer(self.id)) && body.conjuncts().iter().all(is_in_proportion)
    }

    /// `P(p + q) *-* P(p) ** P(q)`, where the instances inside may be taken to do the same.
    fn verify_group(&mut self, mut st: State, body: &'a Formula) -> Outcome<()> {
        let member = self.member;
        let shares: Vec<Var> = member
            .parameters
            .iter()
            .copied()
            .filter(|&var| *member.type_of(var) == Type::Frac)
            .collect();
        let (whole, mut parts) = (st.frame.clone(), [st.frame.clone(), st.frame.clone()]);
        for var in shares {
            let (sum, first) = (
                self.variable(&mut st, var, member.name_span)?,
                self.small_share(&mut st),
            );
            let second = self.smt.sub(sum, first);
            let is_share = self.smt.positive(second);
            self.assume(&mut st, is_share);
            parts[0].set(var, first);
            parts[1].set(var, second);
        }
        for (from, to, verb) in [
            (&[whole.clone()][..], &parts[..], "split"),
            (&parts[..], &[whole.clone()][..], "merge"),
        ] {
            let mut st = State {
                heap: Heap::default(),
                ..st.clone()
            };
            for frame in from {
                self.within(&mut st, &mut frame.clone(), |this, st| {
                    this.produce(st, body)
                })?;
            }
            for frame in to {
                self.within(&mut st, &mut frame.clone(), |this, st| this.consume(st, body)).blame(|| {
                    Diagnostic::error(Code::Axiom, member.name_span, format!("the group `{}` may not {verb} along its fraction", member.name))
                        .with_help("make every share in it a multiple of the fraction, and let nothing else depend on that")
                })?;
            }
        }
        Ok(())
    }

    /// An axiom is proved for each concrete class that has it, from nothing.
    pub fn verify_axiom(&mut self) {
        let (member, classes) = (self.member, &self.model.classes);
        let Some(formula) = member.formula() else {
            return;
        };
        self.check(|this| {
            this.begin_member(this.id, &Receivers::default())
                .and_then(|mut st| this.produce_checked(&mut st, formula))
        });
        let is_concrete = |&class: &ClassId| {
            !self.program[class].is_abstract && self.program[class].kind != ClassKind::Interface
        };
        let mut heirs: Vec<ClassId> = [member.class]
            .iter()
            .chain(classes.subtypes(member.class))
            .copied()
            .filter(is_concrete)
            .collect();
        if member.is_static {
            heirs = vec![member.class];
        }
        if heirs.is_empty() || member.is_trusted {
            let message = format!("the axiom `{}` holds", member.signature);
            return self.trust(AssumptionKind::Axiom, member.name_span, message);
        }
        self.sees_all = true;
        if self.journal.has_failed() {
            return;
        }
        for heir in heirs {
            self.check(|this| {
                let mut st = this.begin_member(this.id, &Receivers::default())?;
                let is_exact = this.entry.receiver.map_or(Term::TRUE, |receiver| {
                    this.is_exactly(receiver, &Type::Class(heir))
                });
                this.assume(&mut st, is_exact);
                let message = format!(
                    "the axiom `{}` may not hold of `{}`",
                    member.name,
                    this.model.simple_name(heir)
                );
                this.consume(&mut st, formula)
                    .map(drop)
                    .blame(|| Diagnostic::error(Code::Axiom, member.name_span, message))
            });
        }
    }
}
