//! Endings and failures in a few words. Every string from here is one line, with nothing invisible in it.

use std::fmt;

use super::{CrashSite, Ending, ExpectedEnding, Failure, FaultKind, Status, TestResult, Waiver};
use crate::support::escape::{excerpt, mark_trailing_spaces, visible};
use crate::support::text::{Bytes, output_lines};

/// A line of output, if there is one.
type Line<'a> = Option<&'a [u8]>;

impl TestResult {
    /// `path:line`, or the id alone if no line is to blame.
    pub fn place(&self) -> String {
        self.line.map_or_else(|| self.id.to_string(), |line| format!("{}:{line}", self.file()))
    }

    /// What went wrong, or why the test did not run.
    pub fn headline(&self) -> String {
        match (&self.reason, &self.failure) {
            (Some(reason), _) => visible(reason),
            (None, Some(failure)) => {
                failure.headline() + &self.run.map(|run| format!(" in run {run}")).unwrap_or_default()
            }
            (None, None) => self.status.to_string(),
        }
    }
}

impl Waiver {
    /// Why a test that it covers is skipped.
    pub fn skip_reason(&self) -> String {
        format!("`{}` is waived: {}", self.name, self.reason)
    }
}

impl Failure {
    /// What went wrong.
    pub fn headline(&self) -> String {
        let Failure { fault, expected, actual } = self;
        match (fault, &expected.ending, &actual.ending) {
            (FaultKind::Ending, _, ending) if ending.is_abnormal() => ending.to_string(),
            (FaultKind::Ending, _, Ending::Success) => "the expected error did not come".into(),
            (FaultKind::Ending, ExpectedEnding::Success, ending) => format!("unexpected {ending}"),
            (FaultKind::Ending, ..) => "wrong kind of error".into(),
            (FaultKind::Line, _, ending) if ending.line().is_none() => "the error's line is not reported".into(),
            (FaultKind::Line, ..) => "error on the wrong line".into(),
            (FaultKind::Message, ..) => "wrong error message".into(),
            (FaultKind::Output, ..) => match self.first_difference() {
                Some((Some(_), None)) => "missing output".into(),
                Some((None, Some(_))) => "extra output".into(),
                _ => "wrong output".into(),
            },
        }
    }

    /// The first line of output that is wrong: what was expected, and what was printed.
    pub fn first_difference(&self) -> Option<(Line<'_>, Line<'_>)> {
        let (mut wanted, mut printed) = (output_lines(&self.expected.output), output_lines(&self.actual.output));
        let mut pairs =
            std::iter::from_fn(|| Some((wanted.next(), printed.next())).filter(|pair| *pair != (None, None)));
        pairs.find(|(wanted, printed)| wanted != printed)
    }
}

fn error(f: &mut fmt::Formatter<'_>, kind: &str, line: Option<u32>, message: Option<&Bytes>) -> fmt::Result {
    f.write_str(kind)?;
    if let Some(line) = line {
        write!(f, " on line {line}")?;
    }
    message.map_or(Ok(()), |message| write!(f, ": {}", mark_trailing_spaces(excerpt(&message[..], 300))))
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Success => f.write_str("success"),
            Self::CompileError { line } => error(f, "compile error", *line, None),
            Self::RuntimeError { line, message } => error(f, "runtime error", *line, message.as_ref()),
            Self::HandledError { line, message } => {
                error(f, "successful exit after a runtime error", *line, message.as_ref())
            }
            Self::UnknownExit { code: 0 } => f.write_str("exit code 0, which does not fit what was reported"),
            Self::UnknownExit { code } => write!(f, "crashed with unknown exit code {code}"),
            Self::Crash { cause, site } => {
                write!(f, "crashed with {}", excerpt(cause, 300))?;
                site.iter().try_for_each(|site| site.fmt(f))
            }
            Self::Timeout => f.write_str("timed out"),
            Self::Flood => f.write_str("stopped for too much output"),
        }
    }
}

/// With a space before it, such as ` in grow (vm.c:3)`.
impl fmt::Display for CrashSite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(function) = &self.function {
            write!(f, " in {}", excerpt(function, 120))?;
        }
        let line = self.line.map(|line| format!(":{line}")).unwrap_or_default();
        self.file.iter().try_for_each(|file| write!(f, " ({}{line})", excerpt(file, 120)))
    }
}

impl fmt::Display for ExpectedEnding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Success => f.write_str("success"),
            Self::CompileError { line } => error(f, "compile error", Some(*line), None),
            Self::RuntimeError { line, message } => error(f, "runtime error", Some(*line), message.as_ref()),
            Self::HandledError { line, message } => {
                error(f, "successful exit after a runtime error", Some(*line), Some(message))
            }
            Self::AnyError { line } => error(f, "error of either kind", Some(*line), None),
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pass => "pass",
            Self::Skip => "skip",
            Self::Fail => "fail",
            Self::Crash => "crash",
            Self::Timeout => "timeout",
            Self::Flood => "flood",
            Self::Invalid => "invalid",
        })
    }
}
