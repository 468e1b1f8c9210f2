//! Whether an implementation runs at all. A program that cannot start fails or stays silent just as steadily as a
//! sound one passes, so a baseline, a comparison or a blessing would otherwise be content with it.

use crate::model::{Ending, ExpectedEnding, Expects, Observation, Status, Test, TestResult};

/// What one script shows of that. Of several, the greatest counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Life {
    /// It did not run, or nothing was to be expected of it.
    #[default]
    Unknown,
    /// It gave neither output nor a readable error.
    Missing,
    Shown,
}

impl Life {
    /// For a test that was judged by its annotations.
    pub fn of_result(result: &TestResult) -> Self {
        match result.failure.as_deref() {
            None if result.status == Status::Pass && result.expects != Some(Expects::Silence) => Life::Shown,
            None => Life::Unknown,
            Some(failure) if shows_life(&failure.actual.output, &failure.actual.ending, &failure.expected.ending) => {
                Life::Shown
            }
            // The user has chosen a level at which this report need not be readable.
            Some(failure) if result.status == Status::Pass && !failure.actual.stderr.is_empty() => Life::Unknown,
            Some(_) => Life::Missing,
        }
    }

    /// For a script that need have no annotations, and so is taken to do something unless it says `//@ silent`.
    pub fn of_script(test: &Test, observed: &Observation) -> Self {
        if shows_life(&observed.output, &observed.ending, &test.annotations.expectation.ending) {
            Life::Shown
        } else if test.annotations.is_silent {
            Life::Unknown
        } else {
            Life::Missing
        }
    }
}

/// A message with no line could be the complaint of a loader or a shell, unless it is the expected one.
fn shows_life(output: &[u8], ending: &Ending, expected: &ExpectedEnding) -> bool {
    !output.is_empty() || ending.line().is_some() || ending.message().is_some_and(|own| expected.message() == Some(own))
}
