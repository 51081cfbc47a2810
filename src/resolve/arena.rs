//! A vector that grows through a shared reference, so that workers can add local classes.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering};

const FIRST_CHUNK_BITS: u32 = 8;
const CHUNKS: usize = 24;

/// Each chunk is twice the size of the last, and items never move.
pub struct Arena<T> {
    chunks: [OnceLock<Box<[OnceLock<T>]>>; CHUNKS],
    len: AtomicU32,
}

impl<T> Default for Arena<T> {
    fn default() -> Self {
        Arena {
            chunks: std::array::from_fn(|_| OnceLock::new()),
            len: AtomicU32::new(0),
        }
    }
}

impl<T> Arena<T> {
    pub fn push(&self, item: T) -> u32 {
        let index = self.len.fetch_add(1, Ordering::Relaxed);
        self.slot(index).get_or_init(|| item);
        index
    }

    pub fn get(&self, index: u32) -> &T {
        self.slot(index).get().expect("an index comes from `push`")
    }

    fn slot(&self, index: u32) -> &OnceLock<T> {
        let position = index as usize + (1 << FIRST_CHUNK_BITS);
        let bits = position.ilog2();
        let size = 1usize << bits;
        let chunk = self.chunks[(bits - FIRST_CHUNK_BITS) as usize]
            .get_or_init(|| (0..size).map(|_| OnceLock::new()).collect());
        &chunk[position - size]
    }
}
