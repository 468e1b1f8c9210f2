//! Whether an implementation runs at all. A program that cannot start fails or stays silent just as steadily as a
//! sound one passes, so a baseline, a comparison or a blessing would otherwise be content with it.

use crate::model::{Ending, Expectation, ExpectedEnding, Expects, Failure, Observation, Status, Test, TestResult};
use crate::support::text::{output_lines, stable_hash};

/// What one script, or several, show of that.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Life {
    /// It did not run, or nothing was to be expected of it.
    #[default]
    Unknown,
    /// It gave neither output nor a readable error.
    Missing,
    /// It printed text with this hash, which nothing vouches for.
    Said(u64),
    /// Several scripts printed one and the same text, as a wrapper's complaint would be.
    Parroted(u64),
    Shown,
}

impl Life {
    /// What these and some other scripts show together.
    #[must_use]
    pub fn and(self, other: Life) -> Life {
        match (self, other) {
            (Life::Said(one) | Life::Parroted(one), Life::Said(other)) if one == other => Life::Parroted(one),
            (Life::Said(_) | Life::Parroted(_), Life::Said(_)) => Life::Shown,
            _ => self.max(other),
        }
    }

    /// For a test that was judged by its annotations.
    pub fn of_result(result: &TestResult) -> Self {
        match result.failure.as_deref() {
            None if result.status == Status::Pass && result.expects != Some(Expects::Silence) => Life::Shown,
            None => Life::Unknown,
            Some(Failure { expected, actual, .. }) if is_readable(&actual.ending, &expected.ending) => Life::Shown,
            // What comes before an exit code with no meaning may be a shell's complaint.
            Some(Failure { expected, actual, .. }) if matches!(actual.ending, Ending::UnknownExit { .. }) => {
                let first = output_lines(&actual.output).next();
                if first.is_some() && first == output_lines(&expected.output).next() {
                    Life::Shown
                } else {
                    Life::Missing
                }
            }
            Some(failure) if !failure.actual.output.is_empty() => Life::Shown,
            // The user has chosen a level at which this report need not be readable.
            Some(failure) if result.status == Status::Pass && !failure.actual.stderr.is_empty() => Life::Unknown,
            Some(_) => Life::Missing,
        }
    }

    /// For a script that need have no annotations, and so is taken to do something unless it says `//@ silent`.
    pub fn of_script(test: &Test, observed: &Observation) -> Self {
        let Expectation { output, ending } = &test.annotations.expectation;
        let is_as_annotated = !output.is_empty() && observed.printed(output.iter().map(|line| &line.text[..]));
        match Self::of_program(observed) {
            _ if is_as_annotated || is_readable(&observed.ending, ending) => Life::Shown,
            Life::Missing if test.annotations.is_silent => Life::Unknown,
            life => life,
        }
    }

    /// For a program that has no annotations.
    pub fn of_program(observed: &Observation) -> Self {
        match &observed.output[..] {
            _ if observed.ending.line().is_some() => Life::Shown,
            [] => Life::Missing,
            output => Life::Said(stable_hash(output)),
        }
    }
}

/// A message with no line could be the complaint of a loader or a shell, unless it is the expected one.
fn is_readable(ending: &Ending, expected: &ExpectedEnding) -> bool {
    ending.line().is_some() || ending.message().is_some_and(|own| expected.message() == Some(own))
}
