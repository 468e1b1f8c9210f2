//! The progress bar, which only a terminal sees.

use std::sync::atomic::{AtomicUsize, Ordering};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// Clears itself when dropped.
pub(crate) struct Progress {
    bar: ProgressBar,
    bad: AtomicUsize,
    /// What the items that went wrong did, such as "failed".
    verb: &'static str,
}

impl Progress {
    pub(crate) fn new(total: usize, verb: &'static str) -> Self {
        let is_plain = anstream::AutoStream::choice(&std::io::stderr()) == anstream::ColorChoice::Never;
        let bar = if is_plain { ProgressBar::hidden() } else { ProgressBar::new(total as u64) };
        let style = ProgressStyle::with_template("{bar:32.green/dim} {pos}/{len}, {eta} left {msg:.red}");
        let bar = bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        Progress { bar: bar.with_finish(ProgressFinish::AndClear), bad: AtomicUsize::new(0), verb }
    }

    pub(crate) fn advance(&self, went_wrong: bool) {
        if went_wrong {
            self.bar.set_message(format!("{} {}", self.bad.fetch_add(1, Ordering::Relaxed) + 1, self.verb));
        }
        self.bar.inc(1);
    }

    /// Takes the bar away while something is printed.
    pub(crate) fn around<T>(&self, print: impl FnOnce() -> T) -> T {
        self.bar.suspend(print)
    }
}
