//! The commands that exist only for the proof.

use super::failure::{Blame, Failure, Outcome};
use super::functions::Call;
use super::heap::Effort;
use super::operators::Site;
use super::state::{Claim, Heap, State};
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code, Diagnostic, Span};
use crate::ir::{Expr, ExprKind, Formula, Instance, MemberId, Node, Op, Proof};

impl<'a> Verifier<'a> {
    pub fn prove_step(&mut self, st: &mut State, proof: &'a Proof, span: Span) -> Outcome<()> {
        st.frame.is_checked = true;
        let result = self.checked_step(st, proof, span);
        st.frame.is_checked = false;
        result
    }

    fn checked_step(&mut self, st: &mut State, proof: &'a Proof, span: Span) -> Outcome<()> {
        let hint = |what: &str| {
            Diagnostic::error(Code::Hint, span, format!("this `{what}` cannot be done"))
        };
        match proof {
            Proof::Let(
                var,
                Expr {
                    kind: ExprKind::Op(Op::Arbitrary(_), _),
                    ..
                },
            ) => self.havoc(st, &[*var]),
            Proof::Let(var, value) => {
                let value = self.evaluate(st, value)?;
                self.assign(st, *var, value, span)
            }
            Proof::Assert(formula) => {
                // A local with no value may hold any, and is not one for matching to choose.
                let unset = self.unbound(st, Node::Formula(formula));
                self.havoc(st, &unset)?;
                let mut scratch = st.clone();
                self.consume(&mut scratch, formula).blame(|| {
                    Diagnostic::error(Code::Assertion, span, "this assertion may fail")
                })?;
                st.path = scratch.path;
                Ok(())
            }
            Proof::Assume(formula) => {
                self.trust(
                    AssumptionKind::Assume,
                    span,
                    format!("`{}` holds", self.quote(formula.span)),
                );
                self.produce(st, formula)
            }
            Proof::Exhale(formula) => {
                self.trust(
                    AssumptionKind::Assume,
                    span,
                    format!("`{}` may be given up", self.quote(formula.span)),
                );
                self.consume(st, formula).map(drop).blame(|| {
                    Diagnostic::error(Code::Assertion, span, "what is exhaled may not hold")
                })
            }
            Proof::Refute(condition) => {
                let claim = self.evaluate(st, condition)?;
                match self.establish(&mut st.clone(), claim, span) {
                    Ok(()) => {}
                    // Giving up on a proof does not show that there is none.
                    Err(failure) if failure.is_final() || failure.is_out_of_budget => {
                        let message = "what this `refute` denies may be provable";
                        return Err(failure.blamed(Diagnostic::error(
                            Code::Assertion,
                            span,
                            message,
                        )));
                    }
                    Err(_) => self.journal.uphold(span),
                }
                Ok(())
            }
            Proof::Fold(instance) => self.fold(st, instance, span).blame(|| hint("fold")),
            Proof::Unfold(instance) => self
                .unfold_by_hand(st, instance, span)
                .blame(|| hint("unfold")),
            Proof::Package(wand, body) => {
                let outer = (
                    std::mem::replace(&mut self.is_strict, true),
                    std::mem::replace(&mut self.is_ghost, true),
                );
                let result = self
                    .check_sides(st, wand)
                    .and_then(|()| self.package(st, wand, body));
                (self.is_strict, self.is_ghost) = outer;
                result.blame(|| hint("package"))
            }
            Proof::Apply(wand) => self
                .check_sides(st, wand)
                .and_then(|()| self.apply(st, wand))
                .blame(|| hint("apply")),
            Proof::Use {
                axiom,
                receiver,
                arguments,
            } => self.use_axiom(st, *axiom, receiver.as_ref(), arguments, span),
            Proof::Commit(object) => {
                let object = self.evaluate(st, object)?;
                self.commit(st, object, span)
            }
        }
    }

    fn check_sides(&mut self, st: &mut State, wand: &'a Formula) -> Outcome<()> {
        self.produce(
            &mut State {
                heap: Heap::default(),
                ..st.clone()
            },
            wand,
        )?;
        st.frame.is_checked = false;
        Ok(())
    }

    /// Takes the instance, closing it if need be, and holds it closed with the same contents.
    fn retake(&mut self, st: &mut State, instance: &'a Instance, span: Span) -> Outcome<Heap> {
        let (mut frame, before) = (st.frame.clone(), st.heap.clone());
        let snapshot = self.within(st, &mut frame, |this, st| {
            this.matching(st, |this, st| {
                this.binding(st, &[], span, |this, st| {
                    this.consume_instance(st, instance, span)
                })
            })
        })?;
        (frame.reading, frame.is_checked) = (Some(before), false);
        let rest = std::mem::take(&mut st.heap);
        let result = self.within(st, &mut frame, |this, st| {
            this.produce_instance(st, instance, Some(snapshot), span)
        });
        let own = std::mem::replace(&mut st.heap, rest);
        result.map(|()| own)
    }

    fn fold(&mut self, st: &mut State, instance: &'a Instance, span: Span) -> Outcome<()> {
        for chunk in self.retake(st, instance, span)?.iter() {
            self.add(st, chunk.clone());
        }
        Ok(())
    }

    fn unfold_by_hand(
        &mut self,
        st: &mut State,
        instance: &'a Instance,
        span: Span,
    ) -> Outcome<()> {
        self.lineages = Some(Vec::new());
        let chunks = self.retake(st, instance, span);
        let lineage = match self.lineages.take().as_deref() {
            Some(&[lineage]) => lineage,
            _ => None,
        };
        let mut pending: Vec<_> = chunks?
            .iter()
            .map(|chunk| super::state::Chunk {
                lineage,
                ..chunk.clone()
            })
            .collect();
        while let Some(chunk) = pending.pop() {
            let is_whole = matches!(chunk.resource(), super::state::Resource::Whole(_));
            match self.unfold(st, &chunk)? {
                Some(layers) if is_whole => pending.extend(layers.iter().cloned()),
                Some(inner) => {
                    std::rc::Rc::make_mut(&mut st.opened).push(chunk.claim);
                    for part in inner.iter() {
                        self.peek(st, part)?;
                        self.add(st, part.clone());
                    }
                }
                None if self.is_hidden(&chunk.claim, instance.predicate) => {
                    return Err(Failure::error(
                        Diagnostic::error(
                            Code::Hint,
                            span,
                            "this predicate's definition is not visible here",
                        ),
                        st,
                    ));
                }
                None => self.add(st, chunk),
            }
        }
        Ok(())
    }

    fn is_hidden(&self, claim: &Claim, named: MemberId) -> bool {
        claim.place.resource == super::state::Resource::Layer(named)
            && self.model.predicates.family_of(named).is_simple
    }

    /// (Class): an instance of an axiom, which has been proved for every class that has it.
    fn use_axiom(
        &mut self,
        st: &mut State,
        axiom: MemberId,
        receiver: Option<&'a Expr>,
        arguments: &'a [Expr],
        span: Span,
    ) -> Outcome<()> {
        self.rely_on(st, axiom)?;
        let member = &self.program[axiom];
        let receiver = receiver
            .filter(|_| !member.is_static)
            .map(|receiver| self.evaluate(st, receiver))
            .transpose()?;
        receiver.iter().try_for_each(|&receiver| {
            self.dereference(
                st,
                receiver,
                Site {
                    span,
                    is_code: false,
                },
            )
        })?;
        let call = Call {
            member: axiom,
            receiver,
            arguments: self.evaluate_all(st, arguments)?,
            is_direct: false,
            givens: Vec::new(),
            span,
        };
        if self.model.leads_back(self.id, axiom, false) {
            return Err(Failure::error(
                Diagnostic::error(
                    Code::Termination,
                    span,
                    "this axiom's proof depends on the member that uses it",
                ),
                st,
            ));
        }
        let mut frame = self.frame(axiom, receiver, &call.arguments);
        self.within(st, &mut frame, |this, st| {
            for (&var, &value) in member.parameters.iter().zip(&call.arguments) {
                let parts = [
                    this.has_type(value, member.type_of(var)),
                    this.has_arguments(st, value, &member.variables[var.0 as usize].arguments)?,
                ];
                let fits = this.smt.all(&parts);
                if !this.shows(st, fits, Effort::Insist) {
                    return Err(Failure::error(
                        Diagnostic::error(
                            Code::Hint,
                            span,
                            "an argument of this axiom may lie outside its type",
                        ),
                        st,
                    ));
                }
            }
            member
                .formula()
                .map_or(Ok(()), |formula| this.produce(st, formula))
        })
    }
}
