//! Replacing a quantified variable, with the simplifications that follow.

use rustc_hash::FxHashMap;

use super::{Kind, Term, Terms};

impl Terms {
    pub fn substitute(&mut self, term: Term, variable: Term, value: Term) -> Term {
        if variable == value {
            return term;
        }
        self.replace(term, variable, value, &mut FxHashMap::default())
    }

    fn replace(
        &mut self,
        term: Term,
        variable: Term,
        value: Term,
        done: &mut FxHashMap<Term, Term>,
    ) -> Term {
        if term == variable {
            return value;
        }
        if !self.mentions(term, variable) {
            return term;
        }
        if let Some(&result) = done.get(&term) {
            return result;
        }
        let mut operands = self.operands(term).to_vec();
        let mut binders = 0;
        if matches!(self.kind(term), Kind::Forall | Kind::Lambda) {
            binders = operands.len() - 1;
            for position in 0..binders {
                let binder = operands[position];
                if self.mentions(value, binder) {
                    let taken = [&operands[..], &[value, variable]].concat();
                    operands[position] = self.unused_bound(&taken, self.sort(binder));
                    operands[binders] =
                        self.substitute(operands[binders], binder, operands[position]);
                }
            }
        }
        for operand in &mut operands[binders..] {
            *operand = self.replace(*operand, variable, value, done);
        }
        let result = self.rebuild(term, &operands);
        done.insert(term, result);
        result
    }

    /// The same operator on other operands.
    pub(super) fn rebuild(&mut self, term: Term, parts: &[Term]) -> Term {
        let sort = self.sort(term);
        match self.kind(term).clone() {
            Kind::Bool(_)
            | Kind::Number(_)
            | Kind::Null
            | Kind::Var(_)
            | Kind::Allocated(_)
            | Kind::Unique(_)
            | Kind::Bound(_)
            | Kind::Nil => term,
            kind @ (Kind::App(_) | Kind::ClassOf | Kind::Lambda | Kind::SeqOf) => {
                self.intern(kind, parts, sort)
            }
            Kind::Not => self.not(parts[0]),
            Kind::And => self.all(parts),
            Kind::Ite => self.ite(parts[0], parts[1], parts[2]),
            Kind::Same => self.eq(parts[0], parts[1]),
            Kind::Sum(factors) => {
                let scaled: Vec<_> = parts.iter().copied().zip(factors.iter().copied()).collect();
                self.combine(&scaled, factors[parts.len()], sort)
            }
            Kind::AtMost(limit) => {
                let limit = self.number(limit, self.sort(parts[0]));
                self.le(parts[0], limit)
            }
            Kind::Below(limit) => {
                let limit = self.number(limit, self.sort(parts[0]));
                self.lt(parts[0], limit)
            }
            Kind::Equals(value) => {
                let value = self.number(value, self.sort(parts[0]));
                self.eq(parts[0], value)
            }
            Kind::Mul => self.mul(parts[0], parts[1]),
            Kind::Div => self.div(parts[0], parts[1]),
            Kind::Mod => self.modulo(parts[0], parts[1]),
            Kind::ToReal => self.real(parts[0]),
            Kind::Is(tag) => self.is(parts[0], tag),
            Kind::Forall => self.forall(&parts[..parts.len() - 1], parts[parts.len() - 1]),
            Kind::Select => self.select(parts[0], parts[1]),
            Kind::Tuple => self.tuple(parts),
            Kind::Part(position, width) => self.part(parts[0], position as usize, width as usize),
            Kind::Wrap => self.wrap(parts[0]),
            Kind::Unwrap => self.unwrap(parts[0], sort),
            Kind::SeqLength => self.seq_length(parts[0]),
            Kind::SeqAt => self.seq_at(parts[0], parts[1]),
            Kind::SeqConcat => self.seq_concat(parts[0], parts[1]),
            Kind::SeqSlice => self.seq_slice(parts[0], parts[1], parts[2]),
            Kind::LocksetAdd => self.lockset_add(parts[0], parts[1], parts[2]),
            Kind::LocksetCount => self.lockset_count(parts[0], parts[1]),
        }
    }
}
