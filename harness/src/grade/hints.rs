//! Spots failures that come from how a host talks, rather than from what its Wren does.

use bstr::ByteSlice;

use crate::model::{Ending, ExpectedEnding, Expects, Failure, FaultKind, Status, TestResult};
use crate::support::escape;
use crate::support::text::{output_lines, tally};

const FEWEST_TESTS: usize = 2;
/// The codes of a shell that cannot start a program, and those of `sysexits.h` for bad usage and missing input.
const DID_NOT_RUN: [i32; 4] = [64, 66, 126, 127];

/// Tests that could show a convention, and what a failure among them suggests, if anything.
struct Symptom {
    tests: &'static str,
    applies: fn(Expects) -> bool,
    /// The share of those tests, in percent, from which it is unlikely to be an ordinary bug.
    threshold: usize,
    advice: fn(&Failure) -> Option<String>,
}

const SYMPTOMS: &[Symptom] = &[
    Symptom { tests: "tests", applies: |_| true, threshold: 50, advice: does_not_run },
    Symptom { tests: "tests", applies: |_| true, threshold: 50, advice: banner },
    Symptom { tests: "tests", applies: |_| true, threshold: 50, advice: closing },
    Symptom { tests: "valid programs", applies: |expects| !expects.is_error(), threshold: 50, advice: exit_code },
    Symptom { tests: "tests of compile errors", applies: is_compile_error, threshold: 10, advice: exit_code },
    Symptom { tests: "tests of runtime errors", applies: is_runtime_error, threshold: 10, advice: exit_code },
    Symptom { tests: "tests of errors", applies: Expects::is_error, threshold: 25, advice: error_on_stdout },
    Symptom { tests: "tests of compile errors", applies: is_compile_error, threshold: 10, advice: unreadable_line },
    Symptom { tests: "tests of runtime errors", applies: is_runtime_error, threshold: 10, advice: unreadable_line },
    Symptom { tests: "tests of runtime errors", applies: is_runtime_error, threshold: 2, advice: misread_line },
    Symptom { tests: "tests of runtime errors", applies: is_runtime_error, threshold: 10, advice: decorated_message },
    Symptom { tests: "tests", applies: |_| true, threshold: 0, advice: caught_error },
    Symptom { tests: "tests", applies: |_| true, threshold: 1, advice: missing_module },
];

/// Vaguer than the others, and so offered only when none of them fits.
const LAST_RESORT: Symptom = Symptom { tests: "tests", applies: |_| true, threshold: 50, advice: misplaced_output };

/// A sentence for each convention that seems to be wrong.
pub(crate) fn find(results: &[TestResult]) -> Vec<String> {
    let hints: Vec<String> = SYMPTOMS.iter().filter_map(|symptom| symptom.diagnose(results)).collect();
    if hints.is_empty() { LAST_RESORT.diagnose(results).into_iter().collect() } else { hints }
}

impl Symptom {
    fn diagnose(&self, results: &[TestResult]) -> Option<String> {
        let has_run = |result: &&TestResult| !matches!(result.status, Status::Skip | Status::Invalid);
        let candidates = results.iter().filter(has_run).filter(|result| result.expects.is_some_and(self.applies));
        let failures = candidates.clone().filter(|result| result.is_failure());
        let (advice, count) =
            tally(failures.filter_map(|result| (self.advice)(result.failure.as_ref()?))).into_iter().next()?;
        let candidates = candidates.count();
        (count >= FEWEST_TESTS && count * 100 >= self.threshold * candidates)
            .then(|| format!("{count} of {candidates} {} {advice}.", self.tests))
    }
}

fn is_compile_error(expects: Expects) -> bool {
    expects == Expects::CompileError
}

fn is_runtime_error(expects: Expects) -> bool {
    expects == Expects::Error
}

fn does_not_run(failure: &Failure) -> Option<String> {
    match failure.actual.ending {
        Ending::Timeout => Some("timed out; if the implementation is just slow, raise `--timeout`".into()),
        Ending::UnknownExit { code } if DID_NOT_RUN.contains(&code) => Some(format!(
            "ended with exit code {code}, so the command may not be finding the script (`command`, `path`)"
        )),
        _ => None,
    }
}

fn banner(Failure { expected, actual, .. }: &Failure) -> Option<String> {
    let (first, rest) = actual.output.split_once_str("\n")?;
    let first = first.strip_suffix(b"\r").unwrap_or(first);
    let is_extra = output_lines(&expected.output).next() != Some(first) && rest.starts_with(&expected.output);
    (is_extra && first.len() <= 200)
        .then(|| format!(r"printed the same line first (`banner = '^{}\r?\n'`)", escape::pattern(first)))
}

fn closing(Failure { expected, actual, .. }: &Failure) -> Option<String> {
    let last = output_lines(actual.output.strip_prefix(&expected.output[..])?).last()?;
    (!expected.output.is_empty())
        .then(|| format!("ended their output with `{}` (`closing`)", escape::excerpt(last, 60)))
}

fn misplaced_output(Failure { expected, actual, .. }: &Failure) -> Option<String> {
    if actual.output.is_empty() && actual.ending == Ending::Success {
        Some("printed nothing and succeeded, so the command may not be running the script (`command`)".into())
    } else {
        (actual.output.len() > expected.output.len() && actual.output.contains_str(&expected.output[..]))
            .then(|| "printed the right output amid other text (`banner`, `closing`)".into())
    }
}

fn exit_code(Failure { fault, expected, actual }: &Failure) -> Option<String> {
    let key = match expected.ending {
        ExpectedEnding::Success => "success",
        ExpectedEnding::CompileError { .. } => "compile-error",
        _ => "runtime-error",
    };
    let code = match actual.ending {
        _ if *fault != FaultKind::Ending => return None,
        Ending::UnknownExit { code } if !DID_NOT_RUN.contains(&code) => format!("exit code {code}"),
        _ if key == "success" => return None,
        Ending::Success | Ending::HandledError { .. } if !actual.stderr.is_empty() => "the exit code of success".into(),
        Ending::CompileError { line: None } => "the exit code of a compile error".into(),
        Ending::RuntimeError { line: None, .. } => "the exit code of a runtime error".into(),
        _ => return None,
    };
    Some(format!("ended with {code} (`exit.{key}`)"))
}

fn error_on_stdout(Failure { expected, actual, .. }: &Failure) -> Option<String> {
    let has_more = actual.output.len() > expected.output.len() && actual.output.starts_with(&expected.output);
    (has_more && actual.stderr.is_empty()).then(|| "seem to be reported on stdout (`errors.on-stdout`)".into())
}

fn unreadable_line(Failure { fault, actual, .. }: &Failure) -> Option<String> {
    let key = if let Ending::CompileError { .. } = actual.ending { "compile-error" } else { "frame" };
    (*fault == FaultKind::Line && actual.ending.line().is_none())
        .then(|| format!("gave no line that could be read (`errors.{key}`)"))
}

fn misread_line(Failure { fault, expected, actual }: &Failure) -> Option<String> {
    let (wanted, read) = expected.ending.line().zip(actual.ending.line()).filter(|_| *fault == FaultKind::Line)?;
    let mut numbers = actual.stderr.split(|byte| !byte.is_ascii_digit());
    if numbers.any(|number| number == wanted.to_string().as_bytes()) {
        Some("named the right line, but not first (`errors.outermost-first`)".into())
    } else {
        (read + 1 == wanted).then(|| "named the line before the right one (`errors.lines-from-zero`)".into())
    }
}

fn decorated_message(Failure { fault, expected, actual }: &Failure) -> Option<String> {
    let ExpectedEnding::RuntimeError { message: Some(message), .. } = &expected.ending else { return None };
    (*fault == FaultKind::Message && actual.stderr.contains_str(message.strip_suffix(b".").unwrap_or(message)))
        .then(|| "had the right words, but set out otherwise (`errors.message`)".into())
}

fn caught_error(Failure { expected, actual, .. }: &Failure) -> Option<String> {
    (matches!(actual.ending, Ending::HandledError { .. })
        && actual.output == expected.output
        && !expected.output.is_empty())
    .then(|| "printed all that they should, but reported an error and succeeded (`errors.reports-caught`)".into())
}

fn missing_module(Failure { expected, actual, .. }: &Failure) -> Option<String> {
    (expected.ending == ExpectedEnding::Success && actual.ending.message()?.starts_with(b"Could not load module"))
        .then(|| "could not load a module (`features`, `imports`, `path`)".into())
}
