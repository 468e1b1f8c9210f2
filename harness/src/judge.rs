//! Compares an observation with an expectation. Nothing here touches the world.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::annotations::{Expectation, ExpectedEnding};
use crate::observation::{Ending, Observation};
use crate::text::output_lines;

/// How closely an implementation must match. Each level includes those before it.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, clap::ValueEnum,
)]
#[serde(rename_all = "kebab-case")]
pub enum Level {
    /// The output, and the kind of ending
    Outcome,
    /// Also the line of the error
    Line,
    /// Also the text of a runtime error
    #[default]
    Message,
}

impl Level {
    pub const ALL: [Level; 3] = [Level::Outcome, Level::Line, Level::Message];
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Level::Outcome => "outcome",
            Level::Line => "line",
            Level::Message => "message",
        })
    }
}

/// The gravest way in which an observation falls short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault {
    pub kind: FaultKind,
    /// The line of the script that shows it best, if any does.
    pub line: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FaultKind {
    /// The wrong kind of ending, which includes every abnormal one.
    Ending,
    Output,
    Line,
    Message,
}

impl FaultKind {
    /// The strictest level at which a test with this fault still passes.
    pub fn reached(self) -> Option<Level> {
        match self {
            Self::Ending | Self::Output => None,
            Self::Line => Some(Level::Outcome),
            Self::Message => Some(Level::Line),
        }
    }
}

/// `Ok` if the observation passes at every level.
pub fn judge(expected: &Expectation, observed: &Observation) -> Result<(), Fault> {
    let fault = |kind, line| Err(Fault { kind, line });
    if !is_right_kind(&expected.ending, &observed.ending) {
        let line = observed.ending.line().or(expected.ending.line());
        return fault(FaultKind::Ending, line.or_else(|| first_wrong_output(expected, observed)));
    }
    if !observed.printed(expected.output.iter().map(|line| &line.text[..])) {
        let last = expected.output.last().map(|line| line.line);
        return fault(FaultKind::Output, first_wrong_output(expected, observed).or(last));
    }
    if expected.ending.line() != observed.ending.line() {
        return fault(FaultKind::Line, expected.ending.line());
    }
    match &expected.ending {
        ExpectedEnding::RuntimeError { line, message: Some(message) }
        | ExpectedEnding::HandledError { line, message }
            if observed.ending.message() != Some(message) =>
        {
            fault(FaultKind::Message, Some(*line))
        }
        _ => Ok(()),
    }
}

fn is_right_kind(expected: &ExpectedEnding, observed: &Ending) -> bool {
    use ExpectedEnding as Expected;
    matches!(
        (expected, observed),
        (Expected::Success, Ending::Success)
            | (Expected::CompileError { .. } | Expected::AnyError { .. }, Ending::CompileError { .. })
            | (Expected::RuntimeError { .. } | Expected::AnyError { .. }, Ending::RuntimeError { .. })
            | (Expected::HandledError { .. }, Ending::HandledError { .. })
    )
}

/// The line of the first annotation whose text was not printed in its turn.
fn first_wrong_output(expected: &Expectation, observed: &Observation) -> Option<u32> {
    let output = observed.plain_output();
    let mut printed = output_lines(&output);
    expected.output.iter().find(|line| printed.next() != Some(&line.text)).map(|line| line.line)
}
