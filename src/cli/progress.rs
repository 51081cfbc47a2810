//! A progress bar on standard error, for long runs on a terminal.

use std::sync::OnceLock;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const QUIET_TIME: Duration = Duration::from_millis(700);

/// Clears the bar when dropped.
pub struct Progress {
    started: Instant,
    bar: OnceLock<ProgressBar>,
}

impl Progress {
    pub fn new() -> Self {
        Progress {
            started: Instant::now(),
            bar: OnceLock::new(),
        }
    }

    pub fn show(&self, done: usize, total: usize) {
        if self.started.elapsed() < QUIET_TIME {
            return;
        }
        // Indicatif draws nothing unless standard error is a terminal.
        let bar = self.bar.get_or_init(|| {
            let style = ProgressStyle::with_template("Checking {wide_bar} {pos}/{len} {elapsed}");
            ProgressBar::new(total as u64)
                .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
                .with_elapsed(self.started.elapsed())
                .with_finish(ProgressFinish::AndClear)
        });
        bar.set_length(total as u64);
        bar.set_position(done as u64);
    }
}
