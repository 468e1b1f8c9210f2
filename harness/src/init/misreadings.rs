//! Tells the failures that may come from how a host talks from those that come from what its Wren does.
//!
//! It does not guess at settings. That is for the probes to find.

use bstr::ByteSlice;

use crate::model::{Ending, ExpectedEnding, Failure, FaultKind};

/// A sign that a run was not understood.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Misreading {
    NothingSaid,
    AmidOtherText,
    ExitCode,
    CaughtError,
    NoLine,
    Message,
}

impl Misreading {
    pub(super) fn of(Failure { fault, expected, actual }: &Failure) -> Option<Self> {
        let has_output = actual.output.contains_str(&expected.output[..]);
        let wanted = expected.ending.message().map(|message| message.strip_suffix(b".").unwrap_or(message));
        // A report may quote the line that says what is expected.
        let is_reported =
            |wanted| actual.stderr.lines().any(|line| line.contains_str(wanted) && !line.contains_str("//"));
        let is_reported_apart = expected.ending != ExpectedEnding::Success && !actual.stderr.is_empty();
        Some(match (fault, &actual.ending) {
            (_, Ending::Crash { .. } | Ending::Timeout | Ending::Flood) => return None,
            (_, Ending::Success) if actual.output.is_empty() && !expected.output.is_empty() => Self::NothingSaid,
            _ if !is_reported_apart && is_amid(&expected.output, &actual.output) => Self::AmidOtherText,
            (_, Ending::UnknownExit { .. }) => Self::ExitCode,
            (_, Ending::HandledError { .. }) if has_output && expected.ending == ExpectedEnding::Success => {
                Self::CaughtError
            }
            (_, Ending::HandledError { .. }) if has_output => Self::ExitCode,
            (FaultKind::Ending, Ending::Success) if has_output && !actual.stderr.is_empty() => Self::ExitCode,
            (FaultKind::Ending, Ending::CompileError { line: None } | Ending::RuntimeError { line: None, .. })
                if expected.ending != ExpectedEnding::Success && has_output =>
            {
                Self::ExitCode
            }
            (FaultKind::Line, ending) if ending.line().is_none() => Self::NoLine,
            (FaultKind::Message, _) if wanted.is_some_and(is_reported) => Self::Message,
            _ => return None,
        })
    }

    /// What such a test did.
    pub(super) fn words(self) -> &'static str {
        match self {
            Self::NothingSaid => "printed nothing and succeeded",
            Self::AmidOtherText => "printed the right output amid other text",
            Self::ExitCode => "ended with an exit code that does not fit",
            Self::CaughtError => "printed the right output, but also reported an error",
            Self::NoLine => "gave no line that could be read",
            Self::Message => "reported the right message, but not where or how it was looked for",
        }
    }
}

/// Whether more was printed, and each expected line is part of a printed one, in order.
fn is_amid(expected: &[u8], printed: &[u8]) -> bool {
    let mut lines = printed.lines();
    printed.len() > expected.len() && expected.lines().all(|wanted| lines.any(|line| line.contains_str(wanted)))
}
