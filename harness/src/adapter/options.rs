//! The command line of Rust's own test runner, which takes more than `libtest_mimic` does.

use std::ffi::OsString;

use libtest_mimic::Arguments;

use crate::model::Test;

/// The options whose value may be the next word.
const WITH_VALUE: [&str; 7] = ["--logfile", "--test-threads", "--skip", "--color", "--format", "-Z", "--shuffle-seed"];
/// The options that change nothing here: output is never captured, no case should panic, and none depends on order.
const WITHOUT_EFFECT: [&str; 9] = [
    "--no-capture",
    "--nocapture",
    "--exclude-should-panic",
    "--force-run-in-process",
    "--report-time",
    "--ensure-time",
    "--shuffle",
    "--shuffle-seed",
    "--fail-fast",
];

pub(super) struct Options {
    pub runner: Arguments,
    /// A test must match one of these, if there are any.
    filters: Vec<String>,
}

impl Options {
    /// The first word is the program. Bad usage ends the process, with a message.
    pub(super) fn parse(mut words: impl Iterator<Item = OsString>) -> Self {
        let (mut passed_on, mut filters) = (Vec::from_iter(words.next()), Vec::new());
        while let Some(word) = words.next() {
            let text = word.to_string_lossy().into_owned();
            if text == "--" {
                filters.extend(words.by_ref().map(|word| word.to_string_lossy().into_owned()));
            } else if text.starts_with('-') {
                let value = WITH_VALUE.contains(&&*text).then(|| words.next()).flatten();
                let has_effect = !WITHOUT_EFFECT.contains(&text.split('=').next().unwrap_or_default());
                passed_on.extend([word].into_iter().chain(value).filter(|_| has_effect));
            } else {
                filters.push(text);
            }
        }
        let mut runner = Arguments::from_iter(passed_on);
        runner.test_threads = runner.test_threads.or_else(|| std::env::var("RUST_TEST_THREADS").ok()?.parse().ok());
        runner.test_threads = runner.test_threads.filter(|&threads| threads > 0);
        Options { runner, filters }
    }

    /// Whether they ask for only some cases. `cargo test` gives them to every test target, so they may mean none of ours.
    pub(super) fn is_narrowed(&self) -> bool {
        let Arguments { skip, ignored, bench, list, .. } = &self.runner;
        !self.filters.is_empty() || !skip.is_empty() || *ignored || *bench || *list
    }

    /// The tests that the filters select. nextest starts a process for each, which must not parse all the rest.
    pub(super) fn tests(&self) -> impl Iterator<Item = Test> {
        let matches =
            |path: &str, filter: &String| if self.runner.exact { path == filter } else { path.contains(filter) };
        let is_selected =
            move |path| self.filters.is_empty() || self.filters.iter().any(|filter| matches(path, filter));
        wren_test_suite::files()
            .filter(move |file| is_selected(file.path))
            .map(Test::embedded)
            .filter(Test::is_runnable)
    }
}
