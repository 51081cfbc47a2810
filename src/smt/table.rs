//! Maps from terms, kept as vectors, since terms are numbered densely.

use super::Term;

/// Every term has a value, at first the default.
#[derive(Default)]
pub(super) struct Table<T> {
    values: Vec<T>,
    absent: T,
}

impl<T: Default> Table<T> {
    #[inline]
    pub fn get(&self, term: Term) -> &T {
        self.values.get(term.index()).unwrap_or(&self.absent)
    }

    #[inline]
    pub fn slot(&mut self, term: Term) -> &mut T {
        if term.index() >= self.values.len() {
            self.values.resize_with(term.index() + 64, T::default);
        }
        &mut self.values[term.index()]
    }
}

/// Answers that can all be forgotten at once.
#[derive(Default)]
pub(super) struct Memo<T> {
    /// Where each term's answer is, if the answer there is still that term's.
    positions: Table<u32>,
    answers: Vec<(Term, T)>,
}

impl<T: Copy> Memo<T> {
    #[inline]
    pub fn get(&self, term: Term) -> Option<T> {
        let (own, answer) = self.answers.get(*self.positions.get(term) as usize)?;
        (*own == term).then_some(*answer)
    }

    #[inline]
    pub fn insert(&mut self, term: Term, answer: T) {
        *self.positions.slot(term) = self.answers.len() as u32;
        self.answers.push((term, answer));
    }

    #[inline]
    pub fn clear(&mut self) {
        self.answers.clear();
    }
}
