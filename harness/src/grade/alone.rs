//! Finds the user's tests that fail only in company, as those that share a scratch file do.

use super::{Conclusion, Grader};
use crate::discover::Found;
use crate::model::{Place, Status};
use crate::support::error::Result;
use crate::support::text::some_of;

/// Each try has the machine to itself, so only the first few failures get one.
const MOST_TRIES: usize = 10;
const MOST_TIMEOUTS: usize = 1;

/// Runs some of the new failures again, one at a time, and tells of those that then pass. No verdict changes.
pub(crate) fn note(grader: &Grader, found: &Found, jobs: usize, run: &Conclusion) -> Result<Option<String>> {
    if jobs.min(found.tests.len()) < 2 || grader.runner.command.is_none() || run.results.interrupted {
        return Ok(None);
    }
    let graded = found.tests.iter().zip(&run.results.tests).zip(&run.standings);
    let failures = graded.filter(|((test, result), standing)| {
        matches!(test.place, Place::File(_))
            && result.failure.is_some()
            && standing.is_surprise()
            && result.is_failure()
    });
    let (grader, mut timeouts, mut passing) = (Grader { retries: 0, ..*grader }, 0, Vec::new());
    for ((test, result), _) in failures.take(MOST_TRIES) {
        if result.status == Status::Timeout && timeouts >= MOST_TIMEOUTS {
            continue;
        }
        let status = grader.grade(test)?.result.status;
        timeouts += usize::from(status == Status::Timeout);
        passing.extend((status == Status::Pass).then(|| test.id.to_string()));
    }
    Ok((!passing.is_empty()).then(|| {
        format!(
            "Failed among other tests, but passed alone: {}. Tests that run side by side may share a file or a port; \
             try --jobs 1.",
            some_of(passing.into_iter())
        )
    }))
}
