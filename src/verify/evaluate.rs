//! The values of specification expressions.

use super::explain::Name;
use super::failure::{Blame, Cause, Failure, Outcome};
use super::operators::Site;
use super::state::{Place, Resource, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{Expr, ExprKind, FieldId, FieldKind, Op, Type, Var};
use crate::limit::Limit;
use crate::smt::{Sort, Term};

/// A term has one bit for each level of variable, and the prover needs a few levels itself.
const MAX_QUANTIFIED: Limit = Limit::new(48);

impl<'a> Verifier<'a> {
    pub fn evaluate(&mut self, st: &mut State, expr: &'a Expr) -> Outcome<Term> {
        let site = Site {
            span: expr.span,
            is_code: false,
        };
        match &expr.kind {
            ExprKind::Constant(constant) => Ok(self.constant(st, constant)),
            ExprKind::Var(var) => self.variable(st, *var, expr.span),
            ExprKind::Read(var) => Ok(self.read_share(st, *var)),
            ExprKind::Field(object, field) => {
                let object = self.holder(st, object.as_deref(), *field)?;
                if self.program[*field].kind != FieldKind::ValueParameter {
                    self.dereference_for(st, object, *field, site)?;
                }
                self.read_field(st, object, *field, site)
            }
            ExprKind::Element(array, index) => {
                let element = self.element_type(st, array);
                let (array, index) = (self.evaluate(st, array)?, self.evaluate(st, index)?);
                self.guard_index(st, array, index, site)?;
                self.read_element(st, array, index, &element, site)
            }
            ExprKind::Op(op @ (Op::Held | Op::LocksetContains | Op::LocksetAdd), operands) => {
                let (values, is_lock) = (
                    self.evaluate_all(st, operands)?,
                    self.is_lock_typed(st, &operands[operands.len() - 1]),
                );
                match op {
                    Op::Held => self.contains_lock(st, st.lockset, values[0], is_lock),
                    Op::LocksetContains => self.contains_lock(st, values[0], values[1], is_lock),
                    _ => {
                        let (key, one) = (self.key_of(st, values[1], is_lock)?, self.smt.int(1));
                        Ok(self.smt.lockset_add(values[0], key, one))
                    }
                }
            }
            ExprKind::Op(op, operands) => {
                let operands = self.evaluate_all(st, operands)?;
                let value = self.operate(st, op, &operands, site)?;
                if let (Op::SeqAt, Some(ty)) = (op, self.static_type(st, expr)) {
                    self.assume_element_type(st, &operands, value, &ty);
                }
                Ok(value)
            }
            ExprKind::If(condition, then, otherwise) => {
                let condition = self.evaluate(st, condition)?;
                if let Some(holds) = self.smt.glance(st.path, condition) {
                    return self.evaluate(st, if holds { then } else { otherwise });
                }
                let negated = self.smt.not(condition);
                let then = self.under(st, condition, |this, st| this.evaluate(st, then))?;
                let otherwise = self.under(st, negated, |this, st| this.evaluate(st, otherwise))?;
                Ok(self.smt.ite(condition, then, otherwise))
            }
            ExprKind::Old(inner) => {
                let Some(old) = st.frame.old.clone() else {
                    return self.evaluate(st, inner);
                };
                let (reading, outer) = (
                    st.frame.reading.replace(old.heap.clone()),
                    st.frame.outer.take(),
                );
                let lockset = std::mem::replace(&mut st.lockset, old.lockset);
                let value = self.evaluate(st, inner);
                (st.frame.reading, st.frame.outer, st.lockset) = (reading, outer, lockset);
                value
            }
            ExprKind::Call(call) => self.evaluate_call(st, call, expr.span),
            ExprKind::Quantified {
                is_universal,
                variables,
                range,
                body,
            } => {
                let (terms, range, body) =
                    self.quantify(st, variables, Some(range), |this, st| {
                        this.evaluate(st, body)
                    })?;
                Ok(if *is_universal {
                    let claim = self.smt.implies(range, body);
                    self.smt.forall(&terms, claim)
                } else {
                    let claim = self.smt.and(range, body);
                    self.smt.exists(&terms, claim)
                })
            }
        }
    }

    pub fn evaluate_all(&mut self, st: &mut State, exprs: &'a [Expr]) -> Outcome<Vec<Term>> {
        exprs.iter().map(|expr| self.evaluate(st, expr)).collect()
    }

    pub fn evaluate_unchecked(&mut self, st: &mut State, expr: &'a Expr) -> Outcome<Term> {
        let was_checked = std::mem::replace(&mut st.frame.is_checked, false);
        let value = self.evaluate(st, expr);
        st.frame.is_checked = was_checked;
        value
    }

    pub fn variable(&mut self, st: &mut State, var: Var, span: Span) -> Outcome<Term> {
        if let Some(value) = st.frame.get(var) {
            return Ok(value);
        }
        if st.frame.is_matching {
            let name = self.program[st.frame.member].variables[var.0 as usize]
                .name
                .clone();
            return Err(Failure::new(Cause::Unmatched(name), span, st));
        }
        // Such as a `yields` of a pure method, or a `given` that its precondition leaves open.
        self.havoc(st, &[var])?;
        self.variable(st, var, span)
    }

    /// The share `read`: on first use some positive share, which consuming may choose small.
    pub fn read_share(&mut self, st: &mut State, var: Var) -> Term {
        st.frame.get(var).unwrap_or_else(|| {
            let share = self.small_share(st);
            self.flexible.extend(st.frame.is_matching.then_some(share));
            st.frame.set(var, share);
            share
        })
    }

    pub fn small_share(&mut self, st: &mut State) -> Term {
        let share = self.smt.fresh(Sort::REAL);
        let fact = self.is_share(share);
        self.assume(st, fact);
        share
    }

    /// The object whose field is meant: for a static field, the class object.
    pub fn holder(
        &mut self,
        st: &mut State,
        object: Option<&'a Expr>,
        field: FieldId,
    ) -> Outcome<Term> {
        match object {
            Some(object) if !self.program[field].is_static => self.evaluate(st, object),
            _ => Ok(self.class_object(self.program[field].class)),
        }
    }

    /// A permission would show that the object exists, so its absence often explains more.
    pub fn dereference_for(
        &mut self,
        st: &mut State,
        object: Term,
        field: FieldId,
        site: Site,
    ) -> Outcome<()> {
        let exists = self.smt.non_null(object);
        if !self.model.is_constant(field) && !self.is_evident(st, exists) {
            self.look_up(st, &Place::new(Resource::Field(field), object), None)?;
        }
        self.dereference(st, object, site)
    }

    /// (Get): reading takes any share.
    pub fn read_field(
        &mut self,
        st: &mut State,
        object: Term,
        field: FieldId,
        site: Site,
    ) -> Outcome<Term> {
        let is_being_set = self.is_being_set(st, object, field);
        let value = match self.program[field].kind {
            FieldKind::Volatile => self.fresh(sort_of(&self.program[field].ty)),
            _ if self.model.is_constant(field) && !is_being_set => {
                self.constant_field(st, object, field)?
            }
            _ => self.read(st, Place::new(Resource::Field(field), object), None, site)?,
        };
        if !self.model.is_constant(field) || is_being_set {
            self.assume_field_type(st, object, field, value)?;
        }
        if self.program[field].is_ghost && !self.model.is_library_class(self.program[field].class) {
            self.may_be_unfinished(value);
        }
        if self.smt.sort(value) == Sort::REF {
            self.links
                .entry(value)
                .or_insert(Name::Field(object, field));
            self.names
                .entry(value)
                .or_insert(Name::Field(object, field));
        }
        Ok(value)
    }

    pub fn read_element(
        &mut self,
        st: &mut State,
        array: Term,
        index: Term,
        ty: &Type,
        site: Site,
    ) -> Outcome<Term> {
        let value = self.read(
            st,
            Place::new(Resource::Elements(sort_of(ty)), array),
            Some(index),
            site,
        )?;
        self.assume_type(st, value, ty);
        if site.is_code && self.is_strict && sort_of(ty) == Sort::REF {
            let fits = self.is_storable(array, value);
            self.assume(st, fits);
        }
        Ok(value)
    }

    fn read(
        &mut self,
        st: &mut State,
        place: Place,
        index: Option<Term>,
        site: Site,
    ) -> Outcome<Term> {
        if site.is_code {
            self.commit_to_choice(st, &place, index)?;
        }
        let is_checked = site.is_code || st.frame.is_checked;
        let saw_all = self.sees_all;
        self.sees_all |= !is_checked;
        let found = self.look_up(st, &place, index);
        self.sees_all = saw_all;
        let (value, share) = found?;
        if is_checked {
            let is_held = self.smt.positive(share);
            if let Err(mut failure) = self.establish(st, is_held, site.span) {
                if !failure.is_final() {
                    failure.cause = Cause::Missing(self.claim_to_read(st, place, index));
                }
                return Err(failure).blame(|| self.unreadable(site));
            }
        }
        Ok(value)
    }

    fn unreadable(&self, site: Site) -> Diagnostic {
        let text = self.quote(site.span);
        if site.is_code {
            return Diagnostic::error(
                Code::Permission,
                site.span,
                self.access_headline(&text, "read"),
            );
        }
        if self.is_plain && self.member.formula().is_none() {
            return self.misinferred();
        }
        Diagnostic::error(
            Code::Permission,
            site.span,
            format!("this formula reads `{text}` where it holds no permission for it"),
        )
        .with_help(format!(
            "put `Perm({text}, ...)`, or a predicate that holds it, to the left of the read"
        ))
    }

    /// Works with the variables ranging over their types and the range, and keeps what that shows
    /// for all their values. Gives the variables' terms, the range and the work's result.
    pub fn quantify<T>(
        &mut self,
        st: &mut State,
        variables: &[Var],
        range: Option<&'a Expr>,
        work: impl FnOnce(&mut Self, &mut State) -> Outcome<T>,
    ) -> Outcome<(Vec<Term>, Term, T)> {
        let (start, depth, member) = (st.path, self.bound.len(), &self.program[st.frame.member]);
        if MAX_QUANTIFIED.check(depth + variables.len()).is_err() {
            let what = format!("a nest of more than {MAX_QUANTIFIED} quantified variables");
            return self.unsupported(st, member.name_span, &what);
        }
        let before: Vec<Option<Term>> = variables.iter().map(|&var| st.frame.get(var)).collect();
        for &var in variables {
            let term = self
                .smt
                .bound(self.bound.len(), sort_of(member.type_of(var)));
            self.bound.push(term);
            st.frame.set(var, term);
        }
        let terms = self.bound[depth..].to_vec();
        let result = (|| {
            let mut guards = Vec::new();
            for (&var, &term) in variables.iter().zip(&terms) {
                let is_typed = self.has_type(term, member.type_of(var));
                let is_representable = self.is_representable(term, member.type_of(var));
                guards.push(self.smt.and(is_typed, is_representable));
                st.path = self.smt.decide(st.path, guards[guards.len() - 1]);
                guards.push(self.has_arguments(
                    st,
                    term,
                    &member.variables[var.0 as usize].arguments,
                )?);
                st.path = self.smt.decide(st.path, guards[guards.len() - 1]);
            }
            if let Some(range) = range {
                guards.push(self.evaluate(st, range)?);
                st.path = self.smt.decide(st.path, guards[guards.len() - 1]);
            }
            Ok((self.smt.all(&guards), work(self, st)?))
        })();
        self.bound.truncate(depth);
        variables
            .iter()
            .zip(before)
            .for_each(|(&var, value)| st.frame.set(var, value));
        let learnt = self.smt.learnt_apart(start, st.path);
        st.path = start;
        for fact in learnt {
            let fact = self.smt.forall(&terms, fact);
            self.assume(st, fact);
        }
        result.map(|(range, value)| (terms, range, value))
    }

    fn assume_element_type(&mut self, st: &mut State, operands: &[Term], value: Term, ty: &Type) {
        if matches!(ty, Type::Class(_) | Type::Array(_) | Type::Frac) {
            let length = self.smt.seq_length(operands[0]);
            let (is_inside, fact) = (
                self.smt.within(operands[1], Term::ZERO, length),
                self.has_type(value, ty),
            );
            self.assume_if(st, is_inside, fact);
        }
    }

    /// Of a `Lock`, a lockset means that lock and never its monitor.
    pub fn is_lock_typed(&self, st: &State, expr: &Expr) -> bool {
        matches!(self.static_type(st, expr), Some(Type::Class(class)) if self.model.classes.is_subtype(class, self.model.library.lock))
    }

    pub fn element_type(&self, st: &State, array: &Expr) -> Type {
        match self.static_type(st, array) {
            Some(Type::Array(element)) => *element,
            _ => Type::Unknown,
        }
    }

    /// The type of an expression that denotes an array or a sequence, or an element of one.
    fn static_type(&self, st: &State, expr: &Expr) -> Option<Type> {
        let element_of = |container: &Expr| match self.static_type(st, container)? {
            Type::Array(element) | Type::Seq(element) => Some(*element),
            _ => None,
        };
        match &expr.kind {
            ExprKind::Var(var) => Some(
                self.program[st.frame.member]
                    .variables
                    .get(var.0 as usize)?
                    .ty
                    .clone(),
            ),
            ExprKind::Field(_, field) => Some(self.program[*field].ty.clone()),
            ExprKind::Element(array, _) => element_of(array),
            ExprKind::Op(Op::SeqAt, operands) => element_of(&operands[0]),
            ExprKind::Op(Op::Cast(ty) | Op::Retype(ty), _) => Some(ty.clone()),
            ExprKind::Op(Op::NonNull | Op::SeqTake | Op::SeqDrop, operands) => {
                self.static_type(st, &operands[0])
            }
            ExprKind::Old(inner) => self.static_type(st, inner),
            ExprKind::If(_, a, b) => match (self.static_type(st, a), self.static_type(st, b)) {
                (Some(a), Some(b)) if a != b => Some(Type::Array(Box::new(Type::Unknown))),
                (a, b) => a.or(b),
            },
            ExprKind::Call(call) => Some(
                self.program[call.member]
                    .type_of(self.program[call.member].result?)
                    .clone(),
            ),
            ExprKind::Constant(_)
            | ExprKind::Read(_)
            | ExprKind::Op(..)
            | ExprKind::Quantified { .. } => None,
        }
    }
}
