//! Guesses at a loop counter's obvious bounds. The loop keeps those that its body preserves.

use super::state::State;
use super::verifier::Verifier;
use crate::ir::{
    Arithmetic, Atom, Command, CommandKind, Comparison, Constant, Op, Proof, Type, Var,
    each_command,
};
use crate::smt::Term;

pub struct Bound {
    counter: Var,
    limit: Term,
    is_lower: bool,
}

impl<'a> Verifier<'a> {
    pub fn bound_holds(&mut self, st: &State, bound: &Bound) -> Term {
        match st.frame.get(bound.counter) {
            Some(value) if bound.is_lower => self.smt.le(bound.limit, value),
            Some(value) => self.smt.le(value, bound.limit),
            None => Term::TRUE,
        }
    }

    pub fn counter_bounds(
        &mut self,
        st: &State,
        body: &'a [Command],
        assigned: &[Var],
    ) -> Vec<Bound> {
        let member = self.member;
        let mut copies: Vec<(Var, Var)> = Vec::new();
        let mut steps: Vec<(Var, bool)> = Vec::new();
        let origin = |copies: &[(Var, Var)], var: Var| {
            copies
                .iter()
                .rev()
                .find(|&&(copy, _)| copy == var && member.variables[var.0 as usize].name.is_empty())
                .map_or(var, |&(_, source)| source)
        };
        each_command(body, &mut |command| match &command.kind {
            CommandKind::Copy(copy, Atom::Var(source)) => copies.push((*copy, *source)),
            CommandKind::Op(
                _,
                Op::Arithmetic(operation @ (Arithmetic::Add | Arithmetic::Sub), _),
                operands,
            ) => {
                if let [Atom::Var(var), Atom::Constant(Constant::Int(step))] = operands[..] {
                    steps.push((
                        origin(&copies, var),
                        (step > 0) == (*operation == Arithmetic::Add),
                    ));
                }
            }
            // Ghost code computes in whole expressions; counting up is the common case.
            CommandKind::Proof(proof) => {
                if let Proof::Let(var, _) = **proof {
                    steps.push((var, true));
                }
            }
            _ => {}
        });
        steps.retain(|&(var, _)| {
            assigned.contains(&var) && matches!(self.member.type_of(var), Type::Int(_))
        });
        steps.sort_unstable();
        steps.dedup();
        let mut bounds: Vec<Bound> = steps
            .iter()
            .filter_map(|&(counter, is_lower)| {
                Some(Bound {
                    counter,
                    limit: st.frame.get(counter)?,
                    is_lower,
                })
            })
            .collect();
        if self.is_strict {
            let limit = self.tested_limit(st, body, |var, rises| {
                let counter = origin(&copies, var);
                steps
                    .contains(&(counter, rises))
                    .then_some((counter, rises))
            });
            bounds.extend(limit);
        }
        bounds
    }

    /// From a test such as `i < n`: the counter stops at `n`, unless it began beyond.
    fn tested_limit(
        &mut self,
        st: &State,
        body: &'a [Command],
        counter_of: impl Fn(Var, bool) -> Option<(Var, bool)>,
    ) -> Option<Bound> {
        let (mut scratch, mark) = (st.clone(), self.journal.mark());
        for command in body {
            if let CommandKind::Op(_, Op::Compare(comparison, _), operands) = &command.kind {
                let is_counter = |operand: &Atom| {
                    operand.var().is_some_and(|var| {
                        counter_of(var, true).or(counter_of(var, false)).is_some()
                    })
                };
                let (comparison, operands) = match (is_counter(&operands[0]), comparison) {
                    (true, _) | (_, Comparison::Equal) => {
                        (*comparison, [&operands[0], &operands[1]])
                    }
                    (_, Comparison::Less) => (Comparison::Greater, [&operands[1], &operands[0]]),
                    (_, Comparison::LessEqual) => {
                        (Comparison::GreaterEqual, [&operands[1], &operands[0]])
                    }
                    (_, Comparison::Greater) => (Comparison::Less, [&operands[1], &operands[0]]),
                    (_, Comparison::GreaterEqual) => {
                        (Comparison::LessEqual, [&operands[1], &operands[0]])
                    }
                };
                let (tested, is_upper) = (
                    operands[0].var()?,
                    !matches!(comparison, Comparison::Greater | Comparison::GreaterEqual),
                );
                let (counter, rises) =
                    counter_of(tested, is_upper).or(counter_of(tested, false))?;
                let beyond = match (comparison, rises) {
                    (Comparison::Less | Comparison::Equal, true)
                    | (Comparison::Greater | Comparison::Equal, false) => 0,
                    (Comparison::LessEqual, true) => 1,
                    (Comparison::GreaterEqual, false) => -1,
                    _ => return None,
                };
                let (start, end) = (
                    st.frame.get(counter)?,
                    self.atom(&mut scratch, operands[1], command.span).ok()?,
                );
                let end = self.smt.offset(end, beyond);
                let is_ahead = if rises {
                    self.smt.le(start, end)
                } else {
                    self.smt.le(end, start)
                };
                let limit = self.smt.ite(is_ahead, end, start);
                return Some(Bound {
                    counter,
                    limit: self.smt.simplify(st.path, limit),
                    is_lower: !rises,
                });
            }
            let is_plain = match &command.kind {
                CommandKind::Call(_, call) => self.program[call.member].is_pure,
                kind => matches!(
                    kind,
                    CommandKind::Copy(..) | CommandKind::Op(..) | CommandKind::Get(..)
                ),
            };
            let is_done = is_plain
                && self
                    .guess_at(&mut scratch, |this, st| this.step(st, command))
                    .is_ok();
            self.journal.rollback(mark);
            if !is_done {
                return None;
            }
        }
        None
    }
}
