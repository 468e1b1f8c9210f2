//! The terms in which a test is judged.

use std::cmp::Ordering;
use std::fmt;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Test, TestResult};

/// How closely an implementation must match. A level is greater than another if it asks for all that the other does,
/// so `Text` and `Line` are not ordered with each other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Level {
    /// The output, and the kind of ending
    Outcome,
    /// The outcome and a runtime error's message, but no line
    Text,
    /// The outcome and an error's line, but no message
    Line,
    /// The outcome, an error's line and a runtime error's message
    #[default]
    Message,
}

impl Level {
    pub const ALL: [Level; 4] = [Level::Outcome, Level::Text, Level::Line, Level::Message];

    /// What it asks of a test whose message may be excused.
    pub fn excusing_message(self, is_excused: bool) -> Level {
        if is_excused { self.shared_with(Level::Line) } else { self }
    }

    /// The level that asks only for what both do.
    pub fn shared_with(self, other: Level) -> Level {
        match self.partial_cmp(&other) {
            Some(Ordering::Greater) => other,
            Some(_) => self,
            None => Level::Outcome,
        }
    }
}

impl PartialOrd for Level {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Level::Text, Level::Line) | (Level::Line, Level::Text) => None,
            _ => (*self as u8).partial_cmp(&(*other as u8)),
        }
    }
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Level::Outcome => "outcome",
            Level::Text => "text",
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
    /// It was skipped, and the baseline does not say so.
    NewSkip,
    /// Its file cannot be read, which no baseline excuses.
    Unreadable,
}

impl Standing {
    /// Whether it makes the run fail.
    pub fn is_surprise(self) -> bool {
        !matches!(self, Self::Fine | Self::KnownFailure)
    }

    /// What it becomes once the baseline is updated.
    #[must_use]
    pub fn accepted(self) -> Self {
        match self {
            Self::NewFailure | Self::ChangedFailure => Self::KnownFailure,
            Self::UnexpectedPass | Self::NewSkip => Self::Fine,
            other => other,
        }
    }
}

/// A test that has ended.
pub struct Graded<'a> {
    pub test: &'a Test,
    pub result: TestResult,
    pub standing: Standing,
    pub time: Duration,
}
