//! Sets of objects as one member sees them, and what a call does to them.

use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

use crate::ir::FieldId;
use crate::limit::Limit;

/// Operands from the last of these on share a region, as do allocations beyond the bits left.
const OPERAND_SLOTS: u32 = 10;
const FIRST_OPERAND: u32 = 4;
const FIRST_SITE: u32 = FIRST_OPERAND + 2 * OPERAND_SLOTS;
/// With more edges than this, a row no longer tells them apart.
const MAX_EDGES: Limit = Limit::new(12);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Regions(u64);

impl Regions {
    pub const NONE: Regions = Regions(0);
    /// Anything that another thread may be using.
    pub const SHARED: Regions = Regions(1);
    /// Thread-safe library objects. What they hold is shared.
    pub const SAFE: Regions = Regions(2);
    /// Arrays and library objects that every thread may read. What they hold is shared.
    pub const PUBLISHED: Regions = Regions(4);
    /// The static fields that no lock guards, and all that they reach.
    pub const STATIC: Regions = Regions(8);
    pub const UNOWNED: Regions = Regions(7);
    /// What the caller supplies.
    pub const OUTSIDE: Regions = Regions((1 << FIRST_SITE) - 8);
    pub const OPERANDS: Regions = Regions(Self::OUTSIDE.0 - Self::STATIC.0);
    /// What is made during the call.
    pub const MADE: Regions = Regions(u64::MAX << FIRST_SITE);

    /// The receiver, at position 0, or an argument.
    pub fn operand(position: usize) -> Regions {
        Regions(1 << (FIRST_OPERAND + 2 * (position as u32).min(OPERAND_SLOTS - 1)))
    }

    /// All that an operand reaches in one step or more.
    pub fn behind(position: usize) -> Regions {
        Regions(Self::operand(position).0 << 1)
    }

    pub fn site(number: u32) -> Regions {
        Regions(1 << (FIRST_SITE + number % (u64::BITS - FIRST_SITE)))
    }

    /// What these objects referred to before the call.
    pub fn beyond(self) -> Regions {
        const SHALLOW: u64 = 0x5_5555 << FIRST_OPERAND;
        let deep = Regions(((self.0 & SHALLOW) << 1) | (self.0 & (SHALLOW << 1)));
        deep | (self & Self::STATIC) | Self::SHARED.when(self.meets(Self::UNOWNED))
    }

    pub fn when(self, condition: bool) -> Regions {
        if condition { self } else { Self::NONE }
    }

    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    pub fn meets(self, other: Regions) -> bool {
        self.0 & other.0 != 0
    }

    /// True if that adds anything.
    pub fn grow(&mut self, other: Regions) -> bool {
        let is_news = !(other - *self).is_empty();
        *self |= other;
        is_news
    }

    pub fn each(mut self) -> impl Iterator<Item = Regions> {
        std::iter::from_fn(move || {
            let lowest = Regions(self.0 & self.0.wrapping_neg());
            self = self - lowest;
            (!lowest.is_empty()).then_some(lowest)
        })
    }

    /// The position of a single region, below 64.
    pub fn index(self) -> usize {
        self.0.trailing_zeros() as usize
    }
}

impl BitOr for Regions {
    type Output = Regions;
    fn bitor(self, other: Regions) -> Regions {
        Regions(self.0 | other.0)
    }
}

impl BitOrAssign for Regions {
    fn bitor_assign(&mut self, other: Regions) {
        self.0 |= other.0;
    }
}

impl BitAnd for Regions {
    type Output = Regions;
    fn bitand(self, other: Regions) -> Regions {
        Regions(self.0 & other.0)
    }
}

impl Sub for Regions {
    type Output = Regions;
    fn sub(self, other: Regions) -> Regions {
        Regions(self.0 & !other.0)
    }
}

/// How one object refers to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edge {
    Field(FieldId),
    /// Of an array or a library collection.
    Element,
    Any,
}

/// What has been stored in the objects of one region.
#[derive(Clone, Debug, Default)]
pub struct Row {
    pub edges: Vec<(Edge, Regions)>,
    pub all: Regions,
}

impl Row {
    pub fn get(&self, edge: Edge) -> Regions {
        let matches = |own: Edge| own == edge || own == Edge::Any || edge == Edge::Any;
        let found = self.edges.iter().filter(|&&(own, _)| matches(own));
        found.fold(Regions::NONE, |all, &(_, values)| all | values)
    }

    /// True if that adds anything.
    pub fn add(&mut self, mut edge: Edge, values: Regions) -> bool {
        if values.is_empty() {
            return false;
        }
        self.all |= values;
        if MAX_EDGES.check(self.edges.len() + 1).is_err()
            && self.edges.iter().all(|&(own, _)| own != edge)
        {
            edge = Edge::Any;
        }
        match self.edges.iter_mut().find(|(own, _)| *own == edge) {
            Some((_, known)) => known.grow(values),
            None => {
                self.edges.push((edge, values));
                true
            }
        }
    }
}

/// What a call does, in the callee's regions. All that the callee makes is its first site.
#[derive(Clone, Debug, Default)]
pub struct Footprint {
    /// No other thread may be writing these, nor reading those that it `writes`.
    pub uses: Regions,
    pub writes: Regions,
    /// It may store these where a lock or another thread finds them.
    pub exposes: Regions,
    /// The caller may not get these back.
    pub gives: Regions,
    pub result: Regions,
    pub stores: Vec<(Regions, Row)>,
    /// It asks for something that regions cannot say, such as a lock.
    pub is_demanding: bool,
    /// Something that it may reach by a wide call leaks.
    pub hides_leak: bool,
}

impl Footprint {
    pub fn mentions(&self) -> Regions {
        let own = self.uses | self.exposes | self.gives | self.result;
        self.stores
            .iter()
            .fold(own, |all, (holder, row)| all | *holder | row.all)
    }

    /// Whether it hands out anything that nobody owns, or keeps or demands anything.
    pub fn leaks(&self) -> bool {
        let stored = self
            .stores
            .iter()
            .fold(self.result, |all, (_, row)| all | row.all);
        stored.meets(Regions::UNOWNED) || !self.gives.is_empty() || self.is_demanding
    }

    /// As a wide call sees it: whatever it leaks counts as lying behind its receiver. That is true to
    /// its callers, since wherever such a receiver is made, what lies behind it counts as shared.
    pub fn behind_receiver(&self) -> Footprint {
        let own = Regions::behind(0);
        let moved = |regions: Regions| {
            (regions - Regions::UNOWNED) | own.when(regions.meets(Regions::UNOWNED))
        };
        let mut footprint = Footprint {
            uses: self.uses | own.when(self.is_demanding || !self.gives.is_empty()),
            writes: self.writes,
            exposes: self.exposes,
            result: moved(self.result),
            hides_leak: self.hides_leak || self.leaks(),
            ..Footprint::default()
        };
        for (holder, row) in &self.stores {
            for &(edge, values) in &row.edges {
                footprint.store(*holder, edge, moved(values));
            }
        }
        footprint
    }

    pub fn store(&mut self, target: Regions, edge: Edge, values: Regions) -> bool {
        match self.stores.iter_mut().find(|(own, _)| *own == target) {
            Some((_, row)) => row.add(edge, values),
            None => {
                let mut row = Row::default();
                let is_news = row.add(edge, values);
                self.stores.extend(is_news.then_some((target, row)));
                is_news
            }
        }
    }

    /// Adds what the other does, and with `is_needy` what it needs. True if that is news.
    pub fn join(&mut self, other: &Footprint, is_needy: bool) -> bool {
        let raise = |flag: &mut bool, to: bool| to && !std::mem::replace(flag, true);
        let mut is_news = self.uses.grow(other.uses.when(is_needy))
            | self.writes.grow(other.writes.when(is_needy))
            | self.gives.grow(other.gives.when(is_needy))
            | raise(&mut self.is_demanding, other.is_demanding && is_needy)
            | raise(&mut self.hides_leak, other.hides_leak)
            | self.exposes.grow(other.exposes)
            | self.result.grow(other.result);
        for (target, row) in &other.stores {
            for &(edge, values) in &row.edges {
                is_news |= self.store(*target, edge, values);
            }
        }
        is_news
    }
}
