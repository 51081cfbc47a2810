//! The choices that make one execution differ from another.

use std::fmt;
use std::str::FromStr;

/// Where an execution departs from the default: the number of each such choice, with the option
/// taken. It is written `v1` and then `-choice.option` for each.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Schedule(pub(super) Vec<(u32, u32)>);

const VERSION: &str = "v1";

impl fmt::Display for Schedule {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(VERSION)?;
        (self.0.iter()).try_for_each(|(choice, option)| write!(out, "-{choice}.{option}"))
    }
}

impl FromStr for Schedule {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let mut parts = text.split('-');
        let is_known = parts.next() == Some(VERSION);
        let departure = |part: &str| {
            let (choice, option) = part.split_once('.')?;
            Some((
                choice.parse().ok()?,
                option.parse().ok().filter(|&n| n > 0)?,
            ))
        };
        let departures: Option<Vec<(u32, u32)>> = parts.map(departure).collect();
        departures
            .filter(|all| is_known && all.is_sorted_by(|a, b| a.0 < b.0))
            .map(Schedule)
            .ok_or("expected a schedule as `jverify run` prints it, such as `v1-3.1`")
    }
}

/// SplitMix64. A seed must give the same schedules in every release, which `rand` does not promise.
#[derive(Clone)]
pub struct Random(pub u64);

impl Random {
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.next() % bound as u64) as usize
    }
}

/// A point with several options. The first `free` of them are no preemption.
#[derive(Clone, Copy)]
pub struct Choice {
    pub options: u32,
    pub free: u32,
}

#[derive(Default)]
pub struct Chooser {
    planned: Schedule,
    /// Chooses at random at one in so many points.
    random: Option<(Random, usize)>,
    pub taken: Schedule,
    pub choices: Vec<Choice>,
}

impl Chooser {
    pub fn following(planned: Schedule) -> Chooser {
        Chooser {
            planned,
            ..Chooser::default()
        }
    }

    pub fn at_random(mut random: Random) -> Chooser {
        let rarity = [1, 2, 4, 16][random.below(4)];
        Chooser {
            random: Some((random, rarity)),
            ..Chooser::default()
        }
    }

    pub fn choose(&mut self, options: usize, free: usize) -> usize {
        if options <= 1 {
            return 0;
        }
        let number = self.choices.len() as u32;
        self.choices.push(Choice {
            options: options as u32,
            free: free as u32,
        });
        let chosen = match (&mut self.random, self.planned.0.get(self.taken.0.len())) {
            (Some((random, rarity)), _) => match random.below(*rarity) {
                0 => random.below(options),
                _ => random.below(free.max(1)),
            },
            (_, Some(&(at, option))) if at == number && (option as usize) < options => {
                option as usize
            }
            _ => 0,
        };
        if chosen > 0 {
            self.taken.0.push((number, chosen as u32));
        }
        chosen
    }
}
