//! Proving a formula and taking what it holds out of the state.

use super::failure::{Cause, Failure, Outcome};
use super::state::{Claim, Place, Resource, State};
use super::verifier::Verifier;
use crate::diagnostic::Span;
use crate::ir::{Expr, ExprKind, Formula, FormulaKind, Location, Node, Var};
use crate::smt::{Sort, Term};

/// A boolean that waits for matching to give its variables values.
pub struct Deferred<'a> {
    /// The conditions of the formula around it.
    pub guard: Term,
    pub expr: &'a Expr,
    /// What the expression must equal; `TRUE` for a fact.
    pub value: Term,
}

impl<'a> Verifier<'a> {
    pub fn consume(&mut self, st: &mut State, formula: &'a Formula) -> Outcome<Term> {
        self.consume_for(st, formula, &[])
    }

    /// Also checks that the formula is well defined, and may read what it reads.
    pub fn consume_checked(&mut self, st: &mut State, formula: &'a Formula) -> Outcome<Term> {
        let was_checked = std::mem::replace(&mut st.frame.is_checked, true);
        let result = self.consume(st, formula);
        st.frame.is_checked = was_checked;
        result
    }

    /// Finds values for those of the variables that have none, and gives the formula's snapshot.
    pub fn consume_for(
        &mut self,
        st: &mut State,
        formula: &'a Formula,
        variables: &[Var],
    ) -> Outcome<Term> {
        self.matching(st, |this, st| {
            this.binding(st, variables, formula.span, |this, st| {
                this.consume_part(st, formula)
            })
        })
    }

    /// Expressions read the heap as it was before anything was taken.
    pub fn matching<T>(
        &mut self,
        st: &mut State,
        work: impl FnOnce(&mut Self, &mut State) -> Outcome<T>,
    ) -> Outcome<T> {
        let reading = st.frame.reading.replace(st.heap.clone());
        let was_matching = std::mem::replace(&mut st.frame.is_matching, true);
        let (start, flexible) = (
            std::mem::replace(&mut self.matching_start, st.path),
            self.flexible.len(),
        );
        let result = work(self, st);
        (st.frame.reading, st.frame.is_matching, self.matching_start) =
            (reading, was_matching, start);
        self.flexible.truncate(flexible);
        result
    }

    pub fn consume_part(&mut self, st: &mut State, formula: &'a Formula) -> Outcome<Term> {
        let span = formula.span;
        match &formula.kind {
            FormulaKind::Fact(fact) => self.match_value(st, fact, Term::TRUE).map(|()| Term::UNIT),
            FormulaKind::Perm {
                location,
                share,
                value,
            } => self.consume_permission(st, location, share, value.as_ref(), span),
            FormulaKind::Star(_) => self.consume_star(st, &formula.conjuncts()),
            FormulaKind::If(condition, then, otherwise) => {
                let condition = self.evaluate(st, condition)?;
                self.branch(st, condition, |this, st, holds| {
                    this.consume_part(st, if holds { then } else { otherwise })
                })
            }
            FormulaKind::Either(first, second) => self.consume_either(st, [first, second]),
            FormulaKind::Exists(variables, body) => {
                variables.iter().for_each(|&var| st.frame.set(var, None));
                let inner =
                    self.binding(st, variables, span, |this, st| this.consume_part(st, body))?;
                let mut parts: Vec<Term> = variables
                    .iter()
                    .filter_map(|&var| st.frame.get(var))
                    .map(|value| self.smt.wrap(value))
                    .collect();
                variables.iter().for_each(|&var| st.frame.set(var, None));
                parts.push(inner);
                Ok(if formula.is_pure() {
                    Term::UNIT
                } else {
                    self.smt.tuple(&parts)
                })
            }
            FormulaKind::Both(first, second) => self.consume_both(st, [first, second]),
            FormulaKind::Wand(left, right) => {
                self.check_wand(st, left, right)?;
                self.consume_wand(st, formula)?;
                Ok(self.fresh(Sort::SNAPSHOT))
            }
            FormulaKind::Each {
                variable,
                range,
                body,
            } => self.consume_each(st, *variable, range, body),
            FormulaKind::Predicate(instance) => self.consume_instance(st, instance, span),
            FormulaKind::Scaled(factor, body) => {
                self.choose_share(st, factor, None);
                self.scaled(st, factor, body, |this, st| this.consume_part(st, body))
            }
            FormulaKind::Join(thread, share) => {
                let place = Place::new(Resource::Join, self.evaluate(st, thread)?);
                if !self.is_ready(st, Node::Expr(share)) {
                    let all = self.look_up_held(st, &place, None)?;
                    self.choose_share(st, share, all);
                }
                let claim = Claim::new(place, self.share(st, share)?);
                self.take(st, claim, span).map(|_| Term::UNIT)
            }
            FormulaKind::Idle(object) | FormulaKind::Fresh(object) => {
                let resource = if matches!(formula.kind, FormulaKind::Idle(_)) {
                    Resource::Idle
                } else {
                    Resource::Fresh
                };
                let claim = Claim::new(
                    Place::new(resource, self.evaluate(st, object)?),
                    st.frame.scale,
                );
                self.take(st, claim, span).map(|_| Term::UNIT)
            }
            FormulaKind::Lockset(lockset) => self
                .match_value(st, lockset, st.lockset)
                .map(|()| Term::UNIT),
        }
    }

    /// Takes the conjuncts in order, but lets one wait while a later one finds its variables.
    pub fn consume_star(&mut self, st: &mut State, parts: &[&'a Formula]) -> Outcome<Term> {
        let mut snapshots = vec![Term::UNIT; parts.len()];
        let mut waiting: Vec<usize> = (0..parts.len()).collect();
        while !waiting.is_empty() {
            let next = waiting
                .iter()
                .position(|&position| self.can_start(st, parts[position]))
                .unwrap_or(0);
            let position = waiting.remove(next);
            snapshots[position] = self.consume_part(st, parts[position])?;
        }
        let held = parts
            .iter()
            .zip(snapshots)
            .filter(|(part, _)| !part.is_pure());
        Ok(self
            .smt
            .tuple(&held.map(|(_, snapshot)| snapshot).collect::<Vec<_>>()))
    }

    /// Whether the formula's subject is known, so that matching can find the rest.
    fn can_start(&self, st: &State, formula: &Formula) -> bool {
        let is_ready = |expr: &Expr| self.is_ready(st, Node::Expr(expr));
        match &formula.kind {
            FormulaKind::Perm { location, .. } => match &**location {
                Location::Field(object, _) => object.as_ref().is_none_or(is_ready),
                Location::Element(array, index) => is_ready(array) && is_ready(index),
                Location::Elements(array) => is_ready(array),
            },
            FormulaKind::Predicate(instance) => instance.receiver.as_ref().is_none_or(is_ready),
            FormulaKind::If(subject, ..)
            | FormulaKind::Join(subject, _)
            | FormulaKind::Idle(subject)
            | FormulaKind::Fresh(subject) => is_ready(subject),
            FormulaKind::Wand(..) | FormulaKind::Each { .. } => {
                self.is_ready(st, Node::Formula(formula))
            }
            _ => true,
        }
    }

    fn consume_permission(
        &mut self,
        st: &mut State,
        location: &'a Location,
        share: &'a Expr,
        stated: Option<&'a Expr>,
        span: Span,
    ) -> Outcome<Term> {
        if let Location::Field(
            Some(Expr {
                kind: ExprKind::Var(open),
                ..
            }),
            field,
        ) = location
            && st.frame.get(*open).is_none()
        {
            // Nothing names the object, so it is one that a permission is held for.
            let held = st.heap.iter().find(|chunk| {
                chunk.resource() == Resource::Field(*field) && !chunk.claim.is_family
            });
            st.frame.set(*open, held.map(|chunk| chunk.subject()));
        }
        let located = self.locate(st, location)?;
        let is_whole_array = matches!(location, Location::Elements(_));
        if !self.is_ready(st, Node::Expr(share)) {
            let index = located.index.or(is_whole_array.then_some(Term::ZERO));
            let half = self
                .look_up_held(st, &located.place, index)?
                .map(|held| self.half(held));
            self.choose_share(st, share, half);
        }
        let share = self.share(st, share)?;
        let claim = Claim::new(
            located.place.clone(),
            self.smt.ite(located.extent, share, Term::NONE),
        );
        if is_whole_array {
            // An array that is null has no elements to miss.
            let exists = self.smt.non_null(located.place.subject);
            self.establish(st, exists, span)
                .map_err(|failure| match failure.is_final() {
                    true => failure,
                    false => Failure::new(Cause::Missing(claim.clone()), span, st),
                })?;
        }
        let value = self.take(st, claim, span)?;
        match stated {
            Some(stated) if is_whole_array => {
                return self.unsupported(st, stated.span, "one value for all elements");
            }
            Some(stated) => {
                let value = located
                    .index
                    .map_or(value, |index| self.smt.substitute(value, self.index, index));
                match located.place.resource {
                    Resource::Field(field) => {
                        self.assume_field_type(st, located.place.subject, field, value)?
                    }
                    _ => self.assume_type(st, value, &located.ty),
                }
                self.match_value(st, stated, value).map_err(|mut failure| {
                    failure.span = span;
                    failure
                })?;
            }
            None => {}
        }
        Ok(self.snapshot_of(&located, value))
    }

    fn consume_either(&mut self, st: &mut State, sides: [&'a Formula; 2]) -> Outcome<Term> {
        let side = |this: &mut Self, st: &mut State, is_first: bool| {
            let inner = this.attempt(st, |this, st| {
                this.consume_part(st, sides[usize::from(!is_first)])
            })?;
            let choice = this.smt.boolean(is_first);
            let choice = this.smt.wrap(choice);
            Ok(this.smt.tuple(&[choice, inner]))
        };
        // A boolean side decides by its value.
        if let Some(position) = sides
            .iter()
            .position(|side| side.is_pure() && self.is_ready(st, Node::Formula(side)))
        {
            let holds = self.facts_of(st, sides[position])?;
            return self.branch(st, holds, |this, st, holds| {
                side(this, st, holds == (position == 0))
            });
        }
        let failure: Box<Failure> = match side(self, st, true) {
            Err(failure) if !failure.is_final() => failure,
            result => return result,
        };
        if let Ok(snapshot) = side(self, st, false) {
            return Ok(snapshot);
        }
        // What is held may itself depend on an earlier choice.
        let choices: Vec<Term> = st
            .heap
            .iter()
            .filter_map(|chunk| self.smt.as_ite(chunk.claim.share))
            .map(|(condition, ..)| condition)
            .collect();
        let is_open = |this: &mut Self, condition| {
            ![this.index, this.each]
                .iter()
                .any(|&variable| this.smt.mentions(condition, variable))
                && this.smt.glance(st.path, condition).is_none()
        };
        match choices
            .into_iter()
            .find(|&condition| is_open(self, condition))
        {
            Some(condition) => {
                self.spend(st)?;
                self.branch(st, condition, |this, st, _| this.consume_either(st, sides))
            }
            None => Err(failure),
        }
    }
}
