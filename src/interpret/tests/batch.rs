//! Many programs in one project, each in a package of its own, so that start-up is paid once.

use std::fs;
use std::ops::Range;
use std::path::Path;

use super::{LIMITS, project};
use crate::driver::lower_to_run;
use crate::interpret::schedule::Random;
use crate::interpret::{Linked, Search};

#[derive(Clone)]
pub struct Sample {
    /// The seed of the program.
    pub number: u64,
    pub family: &'static str,
    pub files: Vec<String>,
}

fn setting(name: &str) -> Option<u64> {
    let text = std::env::var(name).ok()?;
    Some(
        text.parse()
            .unwrap_or_else(|_| panic!("{name} is no number")),
    )
}

/// The numbers of the programs to try, a batch at a time.
pub fn batches(quick: u64, size: u64) -> impl Iterator<Item = Range<u64>> {
    let first = setting("JVERIFY_FIRST").unwrap_or(0);
    let end = first + setting("JVERIFY_PROGRAMS").unwrap_or(quick);
    let starts = (first..end).step_by(size as usize);
    starts.map(move |start| start..end.min(start + size))
}

/// The package and the random choices of the program with this number.
pub fn origin(number: u64) -> (String, Random) {
    (format!("p{number}"), Random(Random(number).next()))
}

pub fn texts(samples: &[Sample]) -> impl Iterator<Item = &str> {
    samples
        .iter()
        .flat_map(|sample| &sample.files)
        .map(String::as_str)
}

/// For each file of the batch, the position of its program.
pub fn owners(samples: &[Sample]) -> Vec<usize> {
    let owner = |(at, sample): (usize, &Sample)| vec![at; sample.files.len()];
    samples.iter().enumerate().flat_map(owner).collect()
}

/// Calls `run` with the position of each program that has a `main`.
pub fn each_main(samples: &[Sample], only_refutations: bool, mut run: impl FnMut(usize, Search)) {
    let (program, owners) = (lower_to_run(&mut project(texts(samples))), owners(samples));
    let linked = Linked::new(&program).unwrap();
    for main in linked.mains() {
        let search = Search {
            linked: &linked,
            main,
            limits: LIMITS,
            only_refutations,
        };
        run(owners[program[main].span.file.0 as usize], search);
    }
}

impl Sample {
    /// Writes the program under the folder that `JVERIFY_KEEP` names, if any.
    pub fn keep(&self) {
        let Some(root) = std::env::var_os("JVERIFY_KEEP") else {
            return;
        };
        let folder = Path::new(&root).join(origin(self.number).0);
        fs::create_dir_all(&folder).unwrap();
        for (at, text) in self.files.iter().enumerate() {
            fs::write(folder.join(format!("File{at}.java")), text).unwrap();
        }
    }

    /// Prints the program, and says how to try it alone.
    pub fn report(&self, problem: &str) {
        let (number, family, text) = (self.number, self.family, self.files.join("\n"));
        println!("=== JVERIFY_FIRST={number} JVERIFY_PROGRAMS=1 ({family}): {problem}\n{text}");
    }
}
