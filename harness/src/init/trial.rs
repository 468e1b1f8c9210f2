//! Tries a new profile on a sample of the suite, just as `run` will use it.

use super::misreadings::Misreading;
use crate::grade::Grader;
use crate::implementation::Runner;
use crate::model::{Expects, Level, Test, TestResult};
use crate::support::error::Result;
use crate::system::parallel;

/// How many tests are taken of valid programs, of compile errors and of runtime errors.
const OF_EACH_KIND: usize = 20;
/// In bytes. Longer tests are mostly those that take long.
const LONGEST: usize = 1000;

pub(crate) struct Trial {
    pub tests: usize,
    pub passed: usize,
    /// Each failure that may come from the profile and not from the implementation, as a line.
    pub unexplained: Vec<String>,
}

pub(super) fn run(runner: &Runner, level: Level, jobs: usize) -> Result<Trial> {
    let applies = |test: &Test| {
        test.is_runnable() && test.opt_in_feature().is_none() && runner.abilities.skip_reason(test).is_none()
    };
    let short = wren_test_suite::files().filter(|file| file.source.len() <= LONGEST);
    let all: Vec<Test> = short.step_by(3).map(Test::embedded).filter(applies).collect();
    let spread = |kind| {
        let of_kind = all.iter().filter(move |test| Expects::of(&test.annotations.expectation) == kind);
        of_kind.clone().step_by((of_kind.count() / OF_EACH_KIND).max(1)).take(OF_EACH_KIND)
    };
    let sample: Vec<&Test> =
        [Expects::Output, Expects::CompileError, Expects::Error].into_iter().flat_map(spread).collect();

    let grader = Grader { level, ..Grader::new(runner) };
    let results = parallel::in_order(&sample, jobs, |test| Ok(grader.grade(test)?.result), |_| false)?;
    let doubt = |result: &TestResult| {
        let sign = Misreading::of(result.failure.as_deref().filter(|_| result.is_failure())?)?;
        Some(format!("{} {}.", result.id, sign.words()))
    };
    Ok(Trial {
        tests: results.len(),
        passed: results.iter().filter(|result| result.passes(level)).count(),
        unexplained: results.iter().filter_map(doubt).collect(),
    })
}
