//! How far some work has come: a bar on a terminal, and anywhere else a line on stderr now and then.

use std::io::Write;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const SECONDS_BETWEEN_LINES: u64 = 10;

/// Clears itself when dropped.
pub(crate) struct Progress {
    bar: ProgressBar,
    bad: AtomicUsize,
    /// What the items that went wrong did, such as "failed".
    verb: &'static str,
    /// When the last line was printed, in seconds from the start.
    last_line: AtomicU64,
}

impl Progress {
    pub(crate) fn new(total: usize, verb: &'static str) -> Self {
        let is_plain = anstream::AutoStream::choice(&std::io::stderr()) == anstream::ColorChoice::Never;
        let bar = if is_plain { ProgressBar::hidden() } else { ProgressBar::new(total as u64) };
        bar.set_length(total as u64);
        let style = ProgressStyle::with_template("{bar:32.green/dim} {pos}/{len}, {eta} left {msg:.red}");
        let bar = bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        Progress {
            bar: bar.with_finish(ProgressFinish::AndClear),
            bad: AtomicUsize::new(0),
            verb,
            last_line: AtomicU64::new(0),
        }
    }

    pub(crate) fn advance(&self, went_wrong: bool) {
        if went_wrong {
            self.bar.set_message(format!("{} {}", self.bad.fetch_add(1, Ordering::Relaxed) + 1, self.verb));
        }
        self.bar.inc(1);
        let seconds = self.bar.elapsed().as_secs();
        if self.bar.is_hidden() && seconds >= self.last_line.load(Ordering::Relaxed) + SECONDS_BETWEEN_LINES {
            self.last_line.store(seconds, Ordering::Relaxed);
            let (done, all, bad) =
                (self.bar.position(), self.bar.length().unwrap_or(0), self.bad.load(Ordering::Relaxed));
            let _ = writeln!(std::io::stderr(), "progress: {done} of {all} after {seconds} s, {bad} {}", self.verb);
        }
    }

    /// Takes the bar away while something is printed.
    pub(crate) fn around<T>(&self, print: impl FnOnce() -> T) -> T {
        self.bar.suspend(print)
    }
}
