//! Tells the failures that may come from how a host talks from those that come from what its Wren does.
//!
//! It does not guess at settings. That is for the probes to find.

use bstr::ByteSlice;

use super::streams;
use crate::model::{Ending, ExpectedEnding, Expects, Failure, FaultKind, Status, TestResult};
use crate::support::text::{counted, tally};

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

/// A sentence for each sign that is too common to be an ordinary bug. `init` is the command that would learn the host,
/// unless its profile already says how it talks.
pub(crate) fn hints(results: &[TestResult], init: Option<&str>) -> Vec<String> {
    let ran = results.iter().filter(|result| !matches!(result.status, Status::Skip | Status::Invalid));
    let failures = || ran.clone().filter(|result| result.is_failure()).filter_map(|result| result.failure.as_deref());
    let (all, errors) =
        (ran.clone().count(), ran.clone().filter(|result| result.expects.is_some_and(Expects::is_error)));
    let errors = errors.count();
    let is_common = |count: usize, among: usize, percent: usize| count > 1 && count * 100 >= among * percent;

    let mut hints = Vec::new();
    let late = failures().filter(|failure| failure.actual.ending == Ending::Timeout).count();
    if is_common(late, all, 50) {
        hints.push(format!("{late} of {all} tests timed out. If the implementation is just slow, raise `--timeout`."));
    }
    let mut signs = tally(failures().filter_map(Misreading::of));
    signs.retain(|&(sign, count)| match sign {
        Misreading::NothingSaid => init.is_some() && is_common(count, all - errors, 50),
        Misreading::AmidOtherText => init.is_some() && is_common(count, errors.clamp(all / 5, all), 25),
        Misreading::CaughtError => init.is_some() && is_common(count, all, 1),
        Misreading::ExitCode | Misreading::Message => init.is_some() && is_common(count, errors.max(all / 5), 20),
        Misreading::NoLine => is_common(count, errors, 25),
    });
    for &(sign, count) in &signs {
        let remedy = match sign {
            Misreading::NoLine => " `--match text` asks for none.".into(),
            Misreading::AmidOtherText => banner(failures()).unwrap_or_default(),
            _ => String::new(),
        };
        hints.push(format!("{} {}.{remedy}", counted(count, "test"), sign.words()));
    }
    let init = init.filter(|_| !signs.is_empty());
    hints.extend(
        init.map(|init| format!("That may be how this host talks, and no bug. To learn its conventions: {init}")),
    );
    hints
}

/// What `init` would make of the lines that come before the right output.
fn banner<'a>(failures: impl Iterator<Item = &'a Failure>) -> Option<String> {
    let before = |Failure { expected, actual, .. }: &'a Failure| {
        actual
            .output
            .strip_suffix(&expected.output[..])
            .filter(|before| !expected.output.is_empty() && before.ends_with(b"\n"))
    };
    let texts: Vec<&[u8]> = failures.filter_map(before).take(20).collect();
    let banner =
        streams::banner(texts.iter().copied()).filter(|banner| texts.len() > 1 && banner.as_str().len() < 300)?;
    Some(format!(" A profile drops what comes first with `banner = '{}'`.", banner.as_str()))
}
