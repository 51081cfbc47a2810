//! Linear arithmetic by Fourier-Motzkin elimination, for chains such as `a <= b` and `b < c` that
//! intervals cannot follow. It treats integers as reals and gives up early, so it only ever misses.

use super::arithmetic::Linear;
use super::facts::Facts;
use super::ranges::Range;
use super::{Kind, Number, Term, Terms};
use crate::limit::Cutoff;

const MAX_ATOMS: Cutoff = 12;
const MAX_ROWS: Cutoff = 96;
/// How many conditions of merged values one goal is split on.
const MAX_SPLITS: Cutoff<u32> = 8;
/// What handling one row adds to the work.
const ROW_WORK: u64 = 4;

/// Says that the sum is below zero, or else at most zero.
struct Row {
    sum: Linear,
    is_strict: bool,
}

impl Facts<'_> {
    pub(super) fn shows_by_elimination(&mut self, terms: &mut Terms, goal: Term) -> bool {
        if self.evaluate(terms, goal) == Some(true) {
            return true;
        }
        let parts = match *terms.kind(goal) {
            Kind::And => terms.operands(goal).to_vec(),
            Kind::Equals(value) => {
                let base = terms.operand(goal, 0);
                let value = terms.number(value, terms.sort(base));
                vec![terms.le(base, value), terms.le(value, base)]
            }
            _ => {
                let mark = self.mark();
                self.add(terms, goal, false);
                let is_refuted = self.is_infeasible(terms, mark, &mut { MAX_SPLITS });
                self.undo_to(mark);
                return is_refuted;
            }
        };
        parts
            .into_iter()
            .all(|part| self.shows_by_elimination(terms, part))
    }

    /// Whether the bounds set since the mark contradict those that share atoms with them.
    fn is_infeasible(&mut self, terms: &mut Terms, since: usize, splits: &mut u32) -> bool {
        if self.has_conflict {
            return true;
        }
        let Some((rows, atoms)) = self.rows_near(terms, since) else {
            return false;
        };
        if is_contradictory(rows, atoms.clone(), &mut self.work) == Some(true) {
            return true;
        }
        let choice = atoms.iter().find_map(|&atom| terms.as_ite(atom));
        let Some((condition, ..)) = choice.filter(|_| *splits > 0) else {
            return false;
        };
        *splits -= 1;
        [true, false].into_iter().all(|value| {
            let mark = self.mark();
            self.add(terms, condition, value);
            let is_refuted = self.is_infeasible(terms, since, splits);
            self.undo_to(mark);
            is_refuted
        })
    }

    fn rows_near(&mut self, terms: &mut Terms, since: usize) -> Option<(Vec<Row>, Vec<Term>)> {
        let mut atoms = Vec::new();
        let note_atoms = |atoms: &mut Vec<Term>, sum: &Linear| {
            for (atom, _) in &sum.atoms {
                atoms.extend((!atoms.contains(atom)).then_some(*atom));
            }
        };
        for term in self.bounded_since(since) {
            note_atoms(&mut atoms, &self.expand(terms, term)?);
        }
        if atoms.is_empty() || atoms.len() > MAX_ATOMS {
            return None;
        }
        let mut compounds = Vec::new();
        for term in self.bounded_since(0) {
            if matches!(terms.kind(term), Kind::Sum(_) | Kind::Ite) {
                compounds.push((self.expand(terms, term)?, self.ranges[&term]));
            }
        }
        self.work += ROW_WORK * compounds.len() as u64;
        let (mut rows, mut next) = (Vec::new(), 0);
        while let Some(&atom) = atoms.get(next) {
            next += 1;
            push_rows(&mut rows, &terms.linear(atom), self.range(terms, atom))?;
            for (sum, range) in compounds.extract_if(.., |(sum, _)| factor_of(sum, atom).is_some())
            {
                let added = sum.atoms.iter().filter(|(atom, _)| !atoms.contains(atom));
                if atoms.len() + added.count() <= MAX_ATOMS {
                    note_atoms(&mut atoms, &sum);
                    push_rows(&mut rows, &sum, range)?;
                }
            }
        }
        Some((rows, atoms))
    }

    /// The term as a sum, without the branches that the facts rule out. `None` on overflow.
    fn expand(&mut self, terms: &mut Terms, term: Term) -> Option<Linear> {
        let mut sum = terms.linear(term);
        // A branch is an older term than its choice, so going from the newest meets each atom once.
        let mut position = sum.atoms.len();
        while position > 0 {
            position -= 1;
            let (atom, factor) = sum.atoms[position];
            let chosen = self.choose_branch(terms, atom);
            if chosen != atom {
                sum.atoms.remove(position);
                sum = combined(&sum, Number::ONE, &terms.linear(chosen), factor)?;
                position = sum.atoms.partition_point(|&(other, _)| other < atom);
            }
        }
        Some(sum)
    }
}

fn factor_of(sum: &Linear, atom: Term) -> Option<Number> {
    let found = sum.atoms.iter().find(|&&(own, _)| own == atom);
    found.map(|&(_, factor)| factor)
}

/// `p * a + q * b`
fn combined(a: &Linear, p: Number, b: &Linear, q: Number) -> Option<Linear> {
    let mut atoms = Vec::with_capacity(a.atoms.len() + b.atoms.len());
    for &(atom, factor) in &a.atoms {
        atoms.push((atom, factor.checked_mul(p)?));
    }
    for &(atom, factor) in &b.atoms {
        let factor = factor.checked_mul(q)?;
        match atoms.binary_search_by_key(&atom, |&(own, _)| own) {
            Ok(position) => atoms[position].1 = atoms[position].1.checked_add(factor)?,
            Err(position) => atoms.insert(position, (atom, factor)),
        }
    }
    atoms.retain(|(_, factor)| !factor.is_zero());
    let constant = a
        .constant
        .checked_mul(p)?
        .checked_add(b.constant.checked_mul(q)?)?;
    Some(Linear { atoms, constant })
}

fn push_rows(rows: &mut Vec<Row>, sum: &Linear, range: Range) -> Option<()> {
    let (up, down) = (Number::ONE, Number::MINUS_ONE);
    for (limit, sign, opposite) in [(range.high, up, down), (range.low, down, up)] {
        if let Some(limit) = limit {
            let value = Linear {
                atoms: Vec::new(),
                constant: limit.value,
            };
            push_row(
                rows,
                Row {
                    sum: combined(sum, sign, &value, opposite)?,
                    is_strict: limit.is_strict,
                },
            );
        }
    }
    Some(())
}

/// Of two rows that differ only in their constants, keeps the tighter.
fn push_row(rows: &mut Vec<Row>, row: Row) {
    let tightness = |row: &Row| (row.sum.constant, row.is_strict);
    match rows
        .iter_mut()
        .find(|other| other.sum.atoms == row.sum.atoms)
    {
        Some(other) if tightness(other) >= tightness(&row) => {}
        Some(other) => *other = row,
        None => rows.push(row),
    }
}

/// `None` if there are too many rows, or a number overflows.
fn is_contradictory(mut rows: Vec<Row>, mut atoms: Vec<Term>, work: &mut u64) -> Option<bool> {
    let is_false = |row: &Row| {
        row.sum.atoms.is_empty() && (row.sum.constant, row.is_strict) > (Number::ZERO, false)
    };
    while !rows.iter().any(is_false) {
        let pairs = |atom: Term| {
            let factors = rows.iter().filter_map(|row| factor_of(&row.sum, atom));
            let above = factors
                .clone()
                .filter(|factor| factor.is_positive())
                .count();
            above * (factors.count() - above)
        };
        let Some((count, position)) = atoms.iter().map(|&atom| pairs(atom)).zip(0..).min() else {
            return Some(false);
        };
        if rows.len() + count > MAX_ROWS {
            return None;
        }
        *work += ROW_WORK * (rows.len() + count) as u64;
        let atom = atoms.swap_remove(position);
        let own: Vec<Row> = rows
            .extract_if(.., |row| factor_of(&row.sum, atom).is_some())
            .collect();
        let own = own
            .iter()
            .filter_map(|row| Some((row, factor_of(&row.sum, atom)?)));
        for (above, p) in own.clone().filter(|(_, factor)| factor.is_positive()) {
            for (below, q) in own.clone().filter(|(_, factor)| !factor.is_positive()) {
                let sum = combined(&above.sum, q.checked_mul(Number::MINUS_ONE)?, &below.sum, p)?;
                push_row(
                    &mut rows,
                    Row {
                        sum,
                        is_strict: above.is_strict || below.is_strict,
                    },
                );
            }
        }
    }
    Some(true)
}
