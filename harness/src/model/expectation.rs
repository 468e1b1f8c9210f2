//! What a test's annotations ask for.

use serde::{Deserialize, Serialize};

use super::{Ending, Observation};
use crate::support::text::Bytes;

/// All that a file's annotations say.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Annotations {
    pub expectation: Expectation,
    /// The ids of the rules that the file tests.
    pub rules: Vec<String>,
    pub stdin: Vec<u8>,
    /// Output is judged only from after this line of it.
    pub after: Option<String>,
    /// Files beside this one that must pass too, for it to pass.
    pub also: Vec<String>,
    /// Why the test must not run.
    pub skip: Option<String>,
    /// Something without which the script cannot run, and that a machine or a host may rightly lack.
    pub needs: Option<String>,
    /// The file is not a test: others import it.
    pub is_module: bool,
    /// The file says that it means to expect nothing.
    pub is_silent: bool,
    /// It has ten times the time-out.
    pub is_slow: bool,
    /// The selection does not demand its error's message.
    pub is_message_excused: bool,
    pub has_upstream_dialect: bool,
    /// The file cannot be read as a script at all. The first mistake says why.
    pub is_unreadable: bool,
    /// In line order. A file with any must not run, since it may expect less than its author thinks.
    pub mistakes: Vec<Mistake>,
}

/// What a correct implementation does with a script.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Expectation {
    pub output: Vec<ExpectedLine>,
    pub ending: ExpectedEnding,
}

/// A line of output, without its line feed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExpectedLine {
    pub text: Bytes,
    /// The line of the annotation.
    pub line: u32,
}

/// How a script should end.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum ExpectedEnding {
    #[default]
    Success,
    CompileError {
        line: u32,
    },
    RuntimeError {
        line: u32,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        message: Option<Bytes>,
    },
    /// A runtime error that the host reports, and then exits as if all were well.
    HandledError {
        line: u32,
        message: Bytes,
    },
    /// A compile error or a runtime error.
    AnyError {
        line: u32,
    },
}

/// Something that keeps a file from being a test.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    pub line: u32,
    /// What is wrong, and how to mend it.
    pub message: String,
}

impl Annotations {
    /// For a file that cannot be a test, whatever its comments say.
    pub fn invalid(line: u32, message: String) -> Self {
        Annotations { mistakes: vec![Mistake { line, message }], is_unreadable: true, ..Self::default() }
    }

    /// Why the test counts as skipped, if all that its script did was to say that what it needs is unavailable.
    pub fn unmet_need(&self, observed: &Observation) -> Option<String> {
        let line = format!("unavailable: {}", self.needs.as_ref()?);
        (observed.ending == Ending::Success && observed.printed([line.as_bytes()].into_iter())).then_some(line)
    }

    /// Whether they ask for anything, if only for silence.
    pub fn expects_something(&self) -> bool {
        self.is_silent || !self.expectation.is_empty()
    }
}

impl Expectation {
    /// Whether the script should print nothing and succeed.
    pub fn is_empty(&self) -> bool {
        self.output.is_empty() && self.ending == ExpectedEnding::Success
    }

    /// The output as a program would print it.
    pub fn output_text(&self) -> Vec<u8> {
        self.output.iter().flat_map(|line| line.text.iter().chain(b"\n")).copied().collect()
    }
}

impl ExpectedEnding {
    /// The line of the error, if there is to be one.
    pub fn line(&self) -> Option<u32> {
        self.clone().line_mut().copied()
    }

    /// The message that a runtime error must have, if it matters.
    pub fn message(&self) -> Option<&Bytes> {
        match self {
            Self::RuntimeError { message, .. } => message.as_ref(),
            Self::HandledError { message, .. } => Some(message),
            _ => None,
        }
    }

    pub fn line_mut(&mut self) -> Option<&mut u32> {
        match self {
            Self::Success => None,
            Self::CompileError { line }
            | Self::RuntimeError { line, .. }
            | Self::HandledError { line, .. }
            | Self::AnyError { line } => Some(line),
        }
    }
}
