//! Finding the values of `given`s, witnesses and open arguments while a formula is consumed.
//! Every guess is checked afterwards, so a bad one costs a proof and no more.

use super::consume::Deferred;
use super::failure::{Cause, Failure, Outcome};
use super::state::{Place, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::Span;
use crate::ir::{Comparison, Expr, ExprKind, Formula, FormulaKind, Node, Numeric, Op, Type, Var};
use crate::smt::{Number, Sort, Term};

impl<'a> Verifier<'a> {
    pub fn unbound(&self, st: &State, node: Node) -> Vec<Var> {
        let (mut free, mut quantified) = (Vec::new(), Vec::new());
        node.walk(&mut |node| match node {
            Node::Expr(Expr {
                kind: ExprKind::Var(var),
                ..
            }) if st.frame.get(*var).is_none()
                && !quantified.contains(var)
                && !free.contains(var) =>
            {
                free.push(*var);
            }
            Node::Expr(Expr {
                kind: ExprKind::Quantified { variables, .. },
                ..
            })
            | Node::Formula(Formula {
                kind: FormulaKind::Exists(variables, _),
                ..
            }) => quantified.extend(variables),
            Node::Formula(Formula {
                kind: FormulaKind::Each { variable, .. },
                ..
            }) => quantified.push(*variable),
            _ => {}
        });
        free
    }

    pub fn is_ready(&self, st: &State, node: Node) -> bool {
        self.unbound(st, node).is_empty()
    }

    pub fn half(&mut self, share: Term) -> Term {
        self.smt
            .scale(share, Number::ratio(1, 2).unwrap_or(Number::ONE))
    }

    /// The share of a place that is plainly held.
    pub fn look_up_held(
        &mut self,
        st: &mut State,
        place: &Place,
        index: Option<Term>,
    ) -> Outcome<Option<Term>> {
        let reading = st.frame.reading.take();
        let found = self.look_up(st, place, index);
        st.frame.reading = reading;
        let share = found?.1;
        let (share, is_held) = (self.smt.simplify(st.path, share), self.smt.positive(share));
        Ok((self.is_evident(st, is_held) && self.bound.is_empty()).then_some(share))
    }

    /// Gives the open fractions in a share a value: the one offered, or else one as small as needed.
    pub fn choose_share(&mut self, st: &mut State, share: &Expr, offer: Option<Term>) {
        self.choose_shares(st, Node::Expr(share), offer);
    }

    pub fn choose_shares(&mut self, st: &mut State, node: Node, offer: Option<Term>) {
        for var in self.unbound(st, node) {
            if *self.program[st.frame.member].type_of(var) == Type::Frac {
                let value = offer.unwrap_or_else(|| self.read_share(st, var));
                st.frame.set(var, value);
            }
        }
    }

    /// Makes the expression equal the value, by choosing its open variables or by proof.
    pub fn match_value(&mut self, st: &mut State, expr: &'a Expr, value: Term) -> Outcome<()> {
        if let ExprKind::Read(var) = expr.kind {
            st.frame.set(var, st.frame.get(var).or(Some(value)));
        }
        if !self.is_ready(st, Node::Expr(expr)) {
            self.guess(st, expr, value)?;
        }
        if !self.is_ready(st, Node::Expr(expr)) {
            let guard = self.conditions_since(st, self.matching_start);
            self.deferred.push(Deferred { guard, expr, value });
            return Ok(());
        }
        let actual = self.evaluate(st, expr)?;
        let goal = self.smt.eq(actual, value);
        if self.conditions.is_none() || self.demands.is_some() {
            let Err(mut failure) = self.establish(st, goal, expr.span) else {
                return Ok(());
            };
            if let (ExprKind::Op(Op::Held, lock), false) = (&expr.kind, failure.is_final()) {
                let object = self.evaluate_unchecked(st, &lock[0])?;
                failure.cause =
                    Cause::Unheld(self.key_of(st, object, self.is_lock_typed(st, &lock[0]))?);
            }
            return Err(failure);
        }
        let guard = self.conditions_since(st, self.matching_start);
        let condition = self.smt.implies(guard, goal);
        self.conditions
            .iter_mut()
            .for_each(|conditions| conditions.push(condition));
        Ok(())
    }

    pub fn conditions_since(&mut self, st: &State, start: crate::smt::Path) -> Term {
        let decisions = self.smt.decisions(start, st.path);
        self.smt.all(&decisions)
    }

    fn guess(&mut self, st: &mut State, pattern: &'a Expr, value: Term) -> Outcome<()> {
        let is_ready = |this: &Self, st: &State, expr: &Expr| this.is_ready(st, Node::Expr(expr));
        match &pattern.kind {
            ExprKind::Var(var) => st.frame.set(*var, value),
            ExprKind::Op(
                Op::Same
                | Op::Compare(
                    Comparison::Equal,
                    Numeric::Int | Numeric::Long | Numeric::Math | Numeric::Frac,
                ),
                sides,
            ) if value == Term::TRUE => {
                if let Some(known) = sides.iter().position(|side| is_ready(self, st, side)) {
                    let value = self.evaluate_unchecked(st, &sides[known])?;
                    self.guess(st, &sides[1 - known], value)?;
                }
            }
            ExprKind::Op(Op::LocksetAdd, operands) if is_ready(self, st, &operands[1]) => {
                let lock = self.evaluate_unchecked(st, &operands[1])?;
                let (key, minus_one) = (
                    self.key_of(st, lock, self.is_lock_typed(st, &operands[1]))?,
                    self.smt.int(-1),
                );
                let count = self.count(st, value, key);
                let is_held = self.smt.positive(count);
                self.establish(st, is_held, pattern.span)?;
                let rest = self.smt.lockset_add(value, key, minus_one);
                self.guess(st, &operands[0], rest)?;
            }
            ExprKind::Op(Op::SeqConcat, sides) => {
                let Some(known) = sides.iter().position(|side| is_ready(self, st, side)) else {
                    return Ok(());
                };
                let part = self.evaluate_unchecked(st, &sides[known])?;
                let (whole, taken) = (self.smt.seq_length(value), self.smt.seq_length(part));
                let (rest, fits) = (self.smt.sub(whole, taken), self.smt.le(taken, whole));
                self.establish(st, fits, pattern.span)?;
                let rest =
                    self.smt
                        .seq_slice(value, if known == 0 { taken } else { Term::ZERO }, rest);
                self.guess(st, &sides[1 - known], rest)?;
            }
            ExprKind::Op(Op::Arithmetic(..), _) => {
                let [var] = self.unbound(st, Node::Expr(pattern))[..] else {
                    return Ok(());
                };
                let (mut scratch, sort) = (
                    st.clone(),
                    sort_of(self.program[st.frame.member].type_of(var)),
                );
                let unknown = self.smt.fresh(sort);
                scratch.frame.set(var, unknown);
                let term = self.evaluate_unchecked(&mut scratch, pattern)?;
                if sort == self.smt.sort(term) {
                    st.frame.set(var, self.smt.solve(term, unknown, value));
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Does work that may give the variables values, and makes sure that they end up with good ones.
    pub fn binding<T>(
        &mut self,
        st: &mut State,
        variables: &[Var],
        span: Span,
        work: impl FnOnce(&mut Self, &mut State) -> Outcome<T>,
    ) -> Outcome<T> {
        let open: Vec<Var> = variables
            .iter()
            .copied()
            .filter(|&var| st.frame.get(var).is_none())
            .collect();
        let mark = self.deferred.len();
        let result = work(self, st);
        let deferred = self.deferred.split_off(mark);
        let result = result?;
        self.settle(st, deferred, span)?;
        let member = &self.program[st.frame.member];
        for &var in &open {
            let default = self.smt.default_value(sort_of(member.type_of(var)));
            let value = st.frame.get(var).unwrap_or(default);
            st.frame.set(var, value);
            let is_typed = self.has_type(value, member.type_of(var));
            self.establish(st, is_typed, span)?;
        }
        for &var in variables {
            let arguments = &member.variables[var.0 as usize].arguments;
            if let (Some(value), false) = (st.frame.get(var), arguments.is_empty()) {
                let has_arguments = self.has_arguments(st, value, arguments)?;
                self.establish(st, has_arguments, arguments[0].value.span)?;
            }
        }
        Ok(result)
    }

    fn settle(
        &mut self,
        st: &mut State,
        mut waiting: Vec<Deferred<'a>>,
        span: Span,
    ) -> Outcome<()> {
        while !waiting.is_empty() {
            for item in &waiting {
                if !self.is_ready(st, Node::Expr(item.expr)) {
                    self.under(st, item.guard, |this, st| {
                        this.guess(st, item.expr, item.value)
                    })?;
                }
            }
            match waiting
                .iter()
                .position(|item| self.is_ready(st, Node::Expr(item.expr)))
            {
                Some(position) => {
                    let item = waiting.remove(position);
                    self.under(st, item.guard, |this, st| {
                        this.match_value(st, item.expr, item.value)
                    })?;
                }
                None => return self.choose_by_proof(st, &waiting, span),
            }
        }
        Ok(())
    }

    /// Nothing held decides these variables, so the solver must show that some values fit.
    fn choose_by_proof(
        &mut self,
        st: &mut State,
        waiting: &[Deferred<'a>],
        span: Span,
    ) -> Outcome<()> {
        let mut open: Vec<Var> = waiting
            .iter()
            .flat_map(|item| self.unbound(st, Node::Expr(item.expr)))
            .collect();
        open.sort_unstable();
        open.dedup();
        let all_hold = |this: &mut Self, st: &mut State| {
            waiting.iter().try_fold(Term::TRUE, |known, item| {
                let condition = this.smt.and(known, item.guard);
                let actual = this.under(st, condition, |this, st| this.evaluate(st, item.expr))?;
                let agrees = this.smt.eq(actual, item.value);
                let fact = this.smt.implies(item.guard, agrees);
                Ok(this.smt.and(known, fact))
            })
        };
        let (terms, range, body) = self.quantify(st, &open, None, all_hold)?;
        let claim = self.smt.and(range, body);
        let goal = self.smt.exists(&terms, claim);
        let member = &self.program[st.frame.member];
        self.establish(st, goal, span).map_err(|failure| {
            match failure.is_final() || failure.is_out_of_budget {
                true => failure,
                false => Failure::new(
                    Cause::Unmatched(member.variables[open[0].0 as usize].name.clone()),
                    waiting[0].expr.span,
                    st,
                ),
            }
        })?;
        let mut chosen = claim;
        for (&var, &term) in open.iter().zip(&terms) {
            let sort: Sort = self.smt.sort(term);
            let value = self.fresh(sort);
            st.frame.set(var, value);
            chosen = self.smt.substitute(chosen, term, value);
        }
        self.assume(st, chosen);
        Ok(())
    }
}
