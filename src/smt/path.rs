//! Path conditions: a tree of facts, so that copying a state copies one number.

use super::Term;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Path(u32);

#[derive(Clone, Copy)]
pub(super) struct Step {
    pub parent: Path,
    pub depth: usize,
    pub fact: Term,
    /// It tells this path from its siblings, rather than being learnt on it.
    pub is_decision: bool,
}

pub(super) struct Paths(Vec<Step>);

impl Default for Paths {
    fn default() -> Paths {
        let root = Step {
            parent: Path(0),
            depth: 0,
            fact: Term::TRUE,
            is_decision: false,
        };
        Paths(vec![root])
    }
}

impl Paths {
    pub fn step(&self, path: Path) -> Step {
        self.0[path.0 as usize]
    }

    pub fn extend(&mut self, parent: Path, fact: Term, is_decision: bool) -> Path {
        let depth = self.step(parent).depth + 1;
        self.0.push(Step {
            parent,
            depth,
            fact,
            is_decision,
        });
        Path(self.0.len() as u32 - 1)
    }

    pub fn common(&self, mut a: Path, mut b: Path) -> Path {
        while a != b {
            if self.step(a).depth >= self.step(b).depth {
                a = self.step(a).parent;
            } else {
                b = self.step(b).parent;
            }
        }
        a
    }

    /// The paths that lead from an ancestor down to `path`, without the ancestor.
    pub fn since(&self, ancestor: Path, mut path: Path) -> Vec<Path> {
        let mut steps = Vec::new();
        while path != ancestor {
            assert!(
                path != Path(0),
                "the path does not descend from the ancestor"
            );
            steps.push(path);
            path = self.step(path).parent;
        }
        steps.reverse();
        steps
    }
}
