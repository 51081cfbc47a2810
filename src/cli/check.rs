//! `jverify check`.

use std::path::{Path, PathBuf};

use clap::Args;
use codespan_reporting::term::termcolor::Buffer;

use super::libraries::{LibraryFlags, note_lacks};
use super::progress::Progress;
use super::{ExitStatus, Outcome, note, print, wants_color};
use crate::driver;
use crate::git::{self, Index, Repository};
use crate::project::{self, Integers, Overrides, Scope, Tree, shown};
use crate::report::{self, Baseline, Format, Review, plural};

#[derive(Args)]
pub struct Arguments {
    /// Projects, folders or Java files
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    /// Also check files with no contract, @GuardedBy, @ThreadSafe or @Immutable
    #[arg(long)]
    all: bool,
    /// Check what git would commit, not the files on disk
    #[arg(long)]
    staged: bool,
    /// Pass when there is no Java file to check, as --staged does
    #[arg(long)]
    allow_empty: bool,
    /// Record this run's errors in jverify-baseline.json, so that only new ones fail
    #[arg(long, conflicts_with_all = ["staged", "shard", "no_baseline"])]
    update_baseline: bool,
    /// Report the errors that the baseline lists, too
    #[arg(long)]
    no_baseline: bool,
    /// How Java code's integers behave [default: as jverify.toml says, or java]
    #[arg(long, value_name = "MODE")]
    integers: Option<Integers>,
    #[command(flatten)]
    libraries: LibraryFlags,
    /// Number of threads [default: one for each core]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// Prove every member afresh, and neither read nor write the cache
    #[arg(long)]
    no_cache: bool,
    /// Prove only the I-th of N parts, so that N machines can share a run
    #[arg(long, value_name = "I/N", value_parser = shard)]
    shard: Option<(u32, u32)>,
    /// Print where the time went, on standard error
    #[arg(long)]
    stats: bool,
    /// How to print the report
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

fn shard(text: &str) -> Result<(u32, u32), &'static str> {
    text.split_once('/')
        .and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()))
        .filter(|(index, count)| (1..=*count).contains(index))
        .ok_or("expected I/N with I from 1 to N, such as 2/4")
}

pub fn run(arguments: Arguments) -> Outcome {
    let overrides = Overrides {
        integers: arguments.integers,
        scope: arguments.all.then_some(Scope::All),
        ..arguments.libraries.overrides()
    };
    let tree = if arguments.staged {
        staged_tree(&arguments.paths[0])?
    } else {
        Tree::Disk
    };
    let project = match project::load_from(&tree, &arguments.paths, overrides) {
        // A project's first commit may have no Java yet, and its last none any more.
        Err(empty @ project::Error::NoJava(..)) if arguments.staged || arguments.allow_empty => {
            note(&empty.to_string());
            let report = driver::Report {
                files: Vec::new(),
                verdicts: Vec::new(),
                diagnostics: Vec::new(),
                assumptions: Vec::new(),
            };
            return finish(&Review::new(&report, Path::new(""), None), arguments.format);
        }
        loaded => loaded?,
    };
    note_lacks(&project);
    let root = project.root.clone();
    let mut baseline = None;
    if !arguments.no_baseline {
        baseline = Baseline::read(&tree, &root)?;
    }
    drop(tree);
    let progress = Progress::new();
    let run = driver::Run {
        jobs: arguments.jobs.map(usize::from),
        uses_cache: !arguments.no_cache,
        shard: arguments.shard,
        wants_stats: arguments.stats,
    };
    let report = driver::check(project, &run, &|done, total| progress.show(done, total))?;
    drop(progress);
    let mut review = Review::new(&report, &root, baseline.as_ref());
    if arguments.update_baseline {
        let next = review.next_baseline();
        let path = shown(&next.write(&root)?);
        note(&format!(
            "wrote {}, with {}",
            path.display(),
            plural(next.errors.len(), "error")
        ));
        review = Review::new(&report, &root, Some(&next));
    } else if let (mended @ 1.., None) = (review.mended(), arguments.shard) {
        note(&format!(
            "the baseline has {} that this run did not find; `jverify check --update-baseline` drops such errors",
            plural(mended, "error")
        ));
    }
    finish(&review, arguments.format)
}

fn staged_tree(path: &Path) -> Result<Tree, git::Error> {
    Index::of(&Repository::around(path)?).map(Tree::Staged)
}

fn finish(review: &Review, format: Format) -> Outcome {
    let mut buffer = if wants_color() {
        Buffer::ansi()
    } else {
        Buffer::no_color()
    };
    report::write(review, format, &mut buffer)?;
    print(buffer.as_slice())?;
    Ok(if review.passes() {
        ExitStatus::Success
    } else {
        ExitStatus::NotProved
    })
}
