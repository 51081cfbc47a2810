//! Bounds on work. Reaching one may cost a proof, and may never skip a check.
//!
//! Every `MAX_` constant has one of the two types here, and a test holds the sources to that.

use std::fmt;

/// A bound on work that a verdict depends on. It does not give its number away, so it cannot cut a
/// loop short: the only way to use it is to handle [`Exceeded`], by refusing the input or by taking
/// the worst case.
#[derive(Clone, Copy)]
pub struct Limit(usize);

#[derive(Debug)]
pub struct Exceeded;

impl Limit {
    pub const fn new(most: usize) -> Limit {
        Limit(most)
    }

    pub fn check(self, amount: usize) -> Result<(), Exceeded> {
        if amount <= self.0 {
            Ok(())
        } else {
            Err(Exceeded)
        }
    }

    /// The least amount that is too much.
    #[cfg(test)]
    pub fn just_past(self) -> usize {
        self.0 + 1
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Where it is safe just to stop: in a search for facts or for a guess that is checked afterwards,
/// in what is shown, and in what is cached. Never in a search for something that must be checked.
pub type Cutoff<T = usize> = T;

#[cfg(test)]
mod tests {
    use std::path::{Path, PathBuf};

    use super::Limit;

    fn sources(folder: &Path) -> Vec<PathBuf> {
        let entries = std::fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path());
        entries
            .flat_map(|path| {
                if path.is_dir() {
                    sources(&path)
                } else {
                    vec![path]
                }
            })
            .collect()
    }

    #[test]
    fn a_limit_allows_its_own_number_and_no_more() {
        let limit = Limit::new(3);
        assert!(limit.check(3).is_ok());
        assert!(limit.check(limit.just_past()).is_err());
    }

    #[test]
    fn every_bound_says_what_reaching_it_costs() {
        let mut count = 0;
        for path in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")) {
            let text = std::fs::read_to_string(&path).unwrap();
            for line in text
                .lines()
                .filter(|line| line.contains(concat!("const ", "MAX_")))
            {
                count += 1;
                let is_typed = line.contains(": Limit =") || line.contains(": Cutoff");
                assert!(
                    is_typed,
                    "{}: neither a Limit nor a Cutoff: {line}",
                    path.display()
                );
            }
        }
        assert!(count > 0);
    }
}
