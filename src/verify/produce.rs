//! Adding what a formula holds to the state.
//!
//! A snapshot has the shape of its formula, here and in `consume`: a part for each conjunct that
//! holds a resource, the value for a permission, and the witnesses before an `\exists`'s body.

use super::failure::Outcome;
use super::state::{Chunk, Claim, Place, Resource, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic};
use crate::ir::{Expr, Formula, FormulaKind, Location, Type};
use crate::smt::{Sort, Term};

/// A location with its operands evaluated.
pub struct Located {
    pub place: Place,
    pub index: Option<Term>,
    /// Where it exists: for an array, over the element's index.
    pub extent: Term,
    pub ty: Type,
}

impl<'a> Verifier<'a> {
    pub fn produce(&mut self, st: &mut State, formula: &'a Formula) -> Outcome<()> {
        self.produce_from(st, formula, None)
    }

    /// Also checks that the formula is well defined and frames what it reads.
    pub fn produce_checked(&mut self, st: &mut State, formula: &'a Formula) -> Outcome<()> {
        let was_checked = std::mem::replace(&mut st.frame.is_checked, true);
        let result = self.produce(st, formula);
        st.frame.is_checked = was_checked;
        result
    }

    /// With a snapshot, the values are read from it. Without, they are unknown.
    pub fn produce_from(
        &mut self,
        st: &mut State,
        formula: &'a Formula,
        snapshot: Option<Term>,
    ) -> Outcome<()> {
        if snapshot.is_some() && formula.is_pure() {
            self.assume_snapshot(st, snapshot, Term::UNIT);
            return self.produce(st, formula);
        }
        match &formula.kind {
            FormulaKind::Fact(fact) => {
                let fact = self.evaluate(st, fact)?;
                self.assume(st, fact);
            }
            FormulaKind::Perm {
                location,
                share,
                value,
            } => self.produce_permission(st, location, share, value.as_ref(), snapshot)?,
            FormulaKind::Star(_) => {
                let parts = formula.conjuncts();
                let (width, mut position) =
                    (parts.iter().filter(|part| !part.is_pure()).count(), 0);
                for part in parts {
                    let own = snapshot
                        .filter(|_| !part.is_pure())
                        .map(|whole| self.smt.part(whole, position, width));
                    position += usize::from(own.is_some());
                    self.produce_from(st, part, own)?;
                }
            }
            FormulaKind::If(condition, then, otherwise) => {
                let condition = self.evaluate(st, condition)?;
                self.produce_one_of(st, condition, [then, otherwise], snapshot)?;
            }
            FormulaKind::Either(first, second) => {
                let is_first = self.witness(snapshot, 0, 2, Sort::BOOL, st);
                let inner = snapshot.map(|whole| self.smt.part(whole, 1, 2));
                self.produce_one_of(st, is_first, [first, second], inner)?;
            }
            FormulaKind::Exists(variables, body) => {
                let (member, width) = (&self.program[st.frame.member], variables.len() + 1);
                for (position, &var) in variables.iter().enumerate() {
                    let value =
                        self.witness(snapshot, position, width, sort_of(member.type_of(var)), st);
                    st.frame.set(var, value);
                    self.assume_declared(st, var)?;
                }
                let inner = snapshot.map(|whole| self.smt.part(whole, width - 1, width));
                self.produce_from(st, body, inner)?;
                variables.iter().for_each(|&var| st.frame.set(var, None));
            }
            FormulaKind::Both(first, second) => self.produce_both(st, formula, [first, second])?,
            FormulaKind::Wand(left, right) => {
                self.check_wand(st, left, right)?;
                let place = self.wand_place(st, formula)?;
                self.add(st, Chunk::new(Claim::new(place, Term::WHOLE), Term::UNIT));
            }
            FormulaKind::Each {
                variable,
                range,
                body,
            } => self.produce_each(st, *variable, range, body, snapshot)?,
            FormulaKind::Predicate(instance) => {
                self.produce_instance(st, instance, snapshot, formula.span)?
            }
            FormulaKind::Scaled(factor, body) => self.scaled(st, factor, body, |this, st| {
                this.produce_from(st, body, snapshot)
            })?,
            FormulaKind::Join(thread, share) => {
                let (thread, share) = (self.evaluate(st, thread)?, self.share(st, share)?);
                self.produce_ticket(st, Resource::Join, thread, share, snapshot);
            }
            FormulaKind::Idle(object) | FormulaKind::Fresh(object) => {
                let resource = if matches!(formula.kind, FormulaKind::Idle(_)) {
                    Resource::Idle
                } else {
                    Resource::Fresh
                };
                let object = self.evaluate(st, object)?;
                self.produce_ticket(st, resource, object, st.frame.scale, snapshot);
            }
            FormulaKind::Lockset(lockset) => {
                let lockset = self.evaluate(st, lockset)?;
                let is_current = self.smt.eq(st.lockset, lockset);
                self.assume(st, is_current);
                st.lockset = lockset;
            }
        }
        Ok(())
    }

    fn produce_one_of(
        &mut self,
        st: &mut State,
        is_first: Term,
        sides: [&'a Formula; 2],
        snapshot: Option<Term>,
    ) -> Outcome<()> {
        let produce = |this: &mut Self, st: &mut State, is_first: bool| {
            this.produce_from(st, sides[usize::from(!is_first)], snapshot)
                .map(|()| Term::UNIT)
        };
        self.branch(st, is_first, produce).map(drop)
    }

    /// A value that is a part of the snapshot, or else unknown.
    pub fn witness(
        &mut self,
        snapshot: Option<Term>,
        position: usize,
        width: usize,
        sort: Sort,
        st: &mut State,
    ) -> Term {
        let Some(whole) = snapshot else {
            return self.fresh(sort);
        };
        let part = self.smt.part(whole, position, width);
        let value = self.smt.unwrap(part, sort);
        let wrapped = self.smt.wrap(value);
        self.assume_snapshot(st, Some(part), wrapped);
        value
    }

    /// Records the form of a snapshot, so that closing again gives an equal one.
    pub fn assume_snapshot(&mut self, st: &mut State, snapshot: Option<Term>, form: Term) {
        if let Some(snapshot) = snapshot {
            let fact = self.smt.eq(snapshot, form);
            self.assume(st, fact);
        }
    }

    pub fn produce_ticket(
        &mut self,
        st: &mut State,
        resource: Resource,
        subject: Term,
        share: Term,
        snapshot: Option<Term>,
    ) {
        let exists = self.smt.non_null(subject);
        self.assume(st, exists);
        self.assume_snapshot(st, snapshot, Term::UNIT);
        self.add(
            st,
            Chunk::new(Claim::new(Place::new(resource, subject), share), Term::UNIT),
        );
    }

    pub fn require_share(
        &mut self,
        st: &mut State,
        value: Term,
        span: crate::diagnostic::Span,
    ) -> Outcome<()> {
        let is_share = self.is_share(value);
        self.require(st, is_share, span, |_| {
            Diagnostic::error(Code::Permission, span, "this share may not lie in (0, 1]")
                .with_help("state its bounds before it is used")
        })
    }

    /// A fraction that a formula computes, which must lie in (0, 1].
    pub fn fraction(&mut self, st: &mut State, expr: &'a Expr) -> Outcome<Term> {
        let value = self.evaluate(st, expr)?;
        if st.frame.is_checked {
            self.require_share(st, value, expr.span)?;
        }
        Ok(value)
    }

    pub fn share(&mut self, st: &mut State, expr: &'a Expr) -> Outcome<Term> {
        let value = self.fraction(st, expr)?;
        Ok(self.smt.mul(value, st.frame.scale))
    }

    pub fn scaled<T>(
        &mut self,
        st: &mut State,
        factor: &'a Expr,
        body: &'a Formula,
        work: impl FnOnce(&mut Self, &mut State) -> Outcome<T>,
    ) -> Outcome<T> {
        if !self.model.predicates.is_scalable(body) {
            return self.unsupported(
                st,
                body.span,
                "a share of a formula with wands, choices or undetermined witnesses",
            );
        }
        let (before, scale) = (st.frame.scale, self.share(st, factor)?);
        st.frame.scale = scale;
        let result = work(self, st);
        st.frame.scale = before;
        result
    }

    pub fn locate(&mut self, st: &mut State, location: &'a Location) -> Outcome<Located> {
        let (array, index) = match location {
            Location::Field(object, field) => {
                let object = self.holder(st, object.as_ref(), *field)?;
                let place = Place::new(Resource::Field(*field), self.smt.simplify(st.path, object));
                return Ok(Located {
                    place,
                    index: None,
                    extent: Term::TRUE,
                    ty: self.program[*field].ty.clone(),
                });
            }
            Location::Element(array, index) => (array, Some(index)),
            Location::Elements(array) => (array, None),
        };
        let (ty, array) = (self.element_type(st, array), self.evaluate(st, array)?);
        let index = index.map(|index| self.evaluate(st, index)).transpose()?;
        let extent = match index {
            Some(index) => self.smt.eq(self.index, index),
            None => self.all_indices(st, array),
        };
        Ok(Located {
            place: Place::new(Resource::Elements(sort_of(&ty)), array),
            index,
            extent,
            ty,
        })
    }

    pub fn all_indices(&mut self, st: &mut State, array: Term) -> Term {
        let length = self.array_length(st, array);
        self.smt.within(self.index, Term::ZERO, length)
    }

    /// The snapshot of a permission. That of a whole array says nothing past its ends.
    pub fn snapshot_of(&mut self, located: &Located, value: Term) -> Term {
        let value = match (located.place.resource, located.index) {
            (_, Some(index)) => self.smt.substitute(value, self.index, index),
            (Resource::Elements(sort), None) => {
                let outside = self.smt.default_value(sort);
                let body = self.smt.ite(located.extent, value, outside);
                self.smt.lambda(self.index, body)
            }
            _ => value,
        };
        self.smt.wrap(value)
    }

    fn produce_permission(
        &mut self,
        st: &mut State,
        location: &'a Location,
        share: &'a Expr,
        stated: Option<&'a Expr>,
        snapshot: Option<Term>,
    ) -> Outcome<()> {
        self.spend(st)?;
        let (located, share) = (self.locate(st, location)?, self.share(st, share)?);
        let (subject, sort) = (
            located.place.subject,
            self.value_sort(located.place.resource),
        );
        let is_whole_array = matches!(location, Location::Elements(_));
        let mut facts = vec![self.smt.non_null(subject), self.smt.positive(share)];
        if let Some(index) = located.index {
            let length = self.array_length(st, subject);
            facts.push(self.smt.within(index, Term::ZERO, length));
        }
        facts.into_iter().for_each(|fact| self.assume(st, fact));
        let claim = Claim::new(
            located.place.clone(),
            self.smt.ite(located.extent, share, Term::NONE),
        );
        let stated = match stated {
            Some(stated) if is_whole_array => {
                return self.unsupported(st, stated.span, "one value for all elements");
            }
            _ => stated.map(|stated| self.evaluate(st, stated)).transpose()?,
        };
        let value = match (snapshot, stated) {
            (Some(whole), _) if is_whole_array => {
                let table = self.smt.unwrap(whole, sort.array());
                let value = self.smt.select(table, self.index);
                let form = self.snapshot_of(&located, value);
                self.assume_snapshot(st, snapshot, form);
                value
            }
            (Some(_), _) => self.witness(snapshot, 0, 1, sort, st),
            (None, Some(stated)) => stated,
            (None, None) if located.index.is_some() => self.fresh(sort),
            (None, None) => self.fresh_value(&claim),
        };
        if let Some(stated) = stated {
            let agrees = self.smt.eq(value, stated);
            self.assume(st, agrees);
            self.assume_type(st, stated, &located.ty);
        }
        let chunk = Chunk::new(claim, stated.unwrap_or(value));
        if snapshot.is_none()
            && st
                .heap
                .iter()
                .any(|other| self.family(other.resource()).is_some())
        {
            self.agree_with_hidden(st, &chunk)?;
        }
        self.add(st, chunk);
        Ok(())
    }

    /// Assumes only the booleans of a formula, read in the heap as it is.
    pub fn produce_facts(&mut self, st: &mut State, formula: &'a Formula) -> Outcome<()> {
        let fact = self.facts_of(st, formula)?;
        self.assume(st, fact);
        Ok(())
    }

    /// A boolean that the formula implies: all of it, if it holds no resource.
    pub fn facts_of(&mut self, st: &mut State, formula: &'a Formula) -> Outcome<Term> {
        match &formula.kind {
            FormulaKind::Fact(fact) => self.evaluate(st, fact),
            FormulaKind::Star(parts) => parts.iter().try_fold(Term::TRUE, |known, part| {
                let fact = self.under(st, known, |this, st| this.facts_of(st, part))?;
                Ok(self.smt.and(known, fact))
            }),
            FormulaKind::If(condition, then, otherwise) => {
                let condition = self.evaluate(st, condition)?;
                let negated = self.smt.not(condition);
                let then = self.under(st, condition, |this, st| this.facts_of(st, then))?;
                let otherwise = self.under(st, negated, |this, st| this.facts_of(st, otherwise))?;
                Ok(self.smt.ite(condition, then, otherwise))
            }
            FormulaKind::Exists(variables, body) if body.is_pure() => {
                let (terms, range, body) =
                    self.quantify(st, variables, None, |this, st| this.facts_of(st, body))?;
                let claim = self.smt.and(range, body);
                Ok(self.smt.exists(&terms, claim))
            }
            FormulaKind::Each {
                variable,
                range,
                body,
            } => {
                let (terms, range, body) =
                    self.quantify(st, &[*variable], Some(range), |this, st| {
                        this.facts_of(st, body)
                    })?;
                let claim = self.smt.implies(range, body);
                Ok(self.smt.forall(&terms, claim))
            }
            FormulaKind::Scaled(_, body) => self.facts_of(st, body),
            FormulaKind::Lockset(lockset) => {
                let lockset = self.evaluate(st, lockset)?;
                Ok(self.smt.eq(st.lockset, lockset))
            }
            FormulaKind::Perm {
                location,
                value: Some(stated),
                ..
            } => {
                let located = self.locate(st, location)?;
                let (value, stated) = (
                    self.look_up(st, &located.place, located.index)?.0,
                    self.evaluate(st, stated)?,
                );
                Ok(self.smt.eq(value, stated))
            }
            _ => Ok(Term::TRUE),
        }
    }
}
