//! The terms in which a test is judged.

use std::fmt;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Test, TestResult};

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

/// The gravest way in which a run falls short.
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    Pass,
    Skip,
    /// It ran to an end, but not as expected.
    Fail,
    /// A signal, a panic or an unknown exit code.
    Crash,
    Timeout,
    Flood,
    /// It did not run: the file is unreadable, or has a bad annotation.
    Invalid,
}

/// A test's result, in the light of what the user expected of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    /// It passed or was skipped, and that is no news.
    Fine,
    KnownFailure,
    NewFailure,
    /// The baseline lists it as failing in another way.
    ChangedFailure,
    UnexpectedPass,
    /// It was skipped, under `--deny-skips`.
    DeniedSkip,
}

impl Standing {
    /// Whether it makes the run fail.
    pub fn is_surprise(self) -> bool {
        !matches!(self, Self::Fine | Self::KnownFailure)
    }
}

/// A test that has ended.
pub struct Graded<'a> {
    pub test: &'a Test,
    pub result: TestResult,
    pub standing: Standing,
    pub time: Duration,
}
