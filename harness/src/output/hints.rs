//! Spots the one cause behind a mass of failures, and names the setting that cures it.

use bstr::ByteSlice;

use super::summary::tally;
use crate::discover::Test;
use crate::discover::annotations::ExpectedEnding;
use crate::grade::judge::FaultKind;
use crate::model::observation::Ending;
use crate::model::results::{Failure, Status, TestResult};
use crate::support::text::{excerpt, output_lines};

/// A cause is named once it accounts for this share of the tests that could show it.
const THRESHOLD: f64 = 0.8;
const FEWEST_TESTS: usize = 2;

pub struct Hint {
    pub advice: String,
    /// The indexes of the results that it accounts for, in order.
    pub explained: Vec<usize>,
}

/// Tests that could show a cause, and what a failure among them suggests, if anything.
struct Symptom {
    tests: &'static str,
    applies: fn(&ExpectedEnding) -> bool,
    advice: fn(&Failure) -> Option<String>,
}

const SYMPTOMS: &[Symptom] = &[
    Symptom { tests: "tests", applies: |_| true, advice: does_not_run },
    Symptom { tests: "tests", applies: |_| true, advice: banner },
    Symptom {
        tests: "tests that should succeed",
        applies: |ending| *ending == ExpectedEnding::Success,
        advice: exit_code,
    },
    Symptom { tests: "tests of compile errors", applies: is_compile_error, advice: exit_code },
    Symptom { tests: "tests of runtime errors", applies: is_runtime_error, advice: exit_code },
    Symptom { tests: "tests of errors", applies: |ending| *ending != ExpectedEnding::Success, advice: error_on_stdout },
    Symptom { tests: "tests of compile errors", applies: is_compile_error, advice: unreadable_line },
    Symptom { tests: "tests of runtime errors", applies: is_runtime_error, advice: unreadable_line },
    Symptom {
        tests: "tests of error messages",
        applies: |ending| matches!(ending, ExpectedEnding::RuntimeError { message: Some(_), .. }),
        advice: decorated_message,
    },
];

/// Vaguer than the others, and so offered only when none of them fits.
const LAST_RESORT: Symptom = Symptom { tests: "tests", applies: |_| true, advice: misplaced_output };

pub fn hints(tests: &[Test], results: &[TestResult]) -> Vec<Hint> {
    let hints: Vec<Hint> = SYMPTOMS.iter().filter_map(|symptom| symptom.diagnose(tests, results)).collect();
    if hints.is_empty() { LAST_RESORT.diagnose(tests, results).into_iter().collect() } else { hints }
}

impl Symptom {
    fn diagnose(&self, tests: &[Test], results: &[TestResult]) -> Option<Hint> {
        let mut candidates = 0;
        let mut advised = Vec::new();
        for (index, (test, result)) in tests.iter().zip(results).enumerate() {
            let has_run = !matches!(result.status, Status::Skip | Status::Invalid);
            if has_run && (self.applies)(&test.annotations.expectation.ending) {
                candidates += 1;
                let failure = result.failure.as_deref().filter(|_| result.is_failure());
                advised.extend(failure.and_then(self.advice).map(|advice| (index, advice)));
            }
        }
        let &(advice, count) = tally(advised.iter().map(|(_, advice)| advice)).first()?;
        (count >= FEWEST_TESTS && count as f64 >= THRESHOLD * f64::from(candidates)).then(|| Hint {
            advice: format!("{count} of {candidates} {} {advice}", self.tests),
            explained: advised.iter().filter(|(_, other)| other == advice).map(|&(index, _)| index).collect(),
        })
    }
}

fn is_compile_error(ending: &ExpectedEnding) -> bool {
    matches!(ending, ExpectedEnding::CompileError { .. })
}

fn is_runtime_error(ending: &ExpectedEnding) -> bool {
    matches!(ending, ExpectedEnding::RuntimeError { .. })
}

/// The codes of a shell that cannot start a program, and those of `sysexits.h` for bad usage and missing input.
const DID_NOT_RUN: [i32; 4] = [64, 66, 126, 127];

fn does_not_run(failure: &Failure) -> Option<String> {
    match failure.actual.ending {
        Ending::Timeout => Some("timed out. If the implementation is just slow, raise `--timeout`.".into()),
        Ending::UnknownExit { code } if DID_NOT_RUN.contains(&code) => Some(format!(
            "ended with exit code {code}, so the command may not be running the script at all. Check `command`; \
             `{{}}` in it stands for the script's path."
        )),
        _ => None,
    }
}

fn banner(Failure { expected, actual, .. }: &Failure) -> Option<String> {
    let first =
        output_lines(&actual.output).next().filter(|&first| output_lines(&expected.output).next() != Some(first))?;
    let pattern = regex::escape(&excerpt(first, 200)).replace('\'', ".");
    Some(format!("printed the same line first. If that is a banner, set `banner = '^{pattern}\\n'`."))
}

fn misplaced_output(Failure { expected, actual, .. }: &Failure) -> Option<String> {
    let advice = if actual.output.is_empty() && actual.ending == Ending::Success {
        "printed nothing and succeeded. Check that `command` runs the script; `{}` in it stands for the path."
    } else if actual.output.len() > expected.output.len() && actual.output.contains_str(&expected.output[..]) {
        "printed the right output amid other text. Set `banner` to a pattern for any that comes before it, and \
         send the rest to stderr."
    } else {
        return None;
    };
    Some(advice.into())
}

fn exit_code(Failure { fault, expected, actual }: &Failure) -> Option<String> {
    let key = match expected.ending {
        ExpectedEnding::Success => "success",
        ExpectedEnding::CompileError { .. } => "compile-error",
        _ => "runtime-error",
    };
    let mistaken_for =
        |other| format!("ended with the exit code of {other}. If the two share it, give `exit.{key}` the same one.");
    match actual.ending {
        _ if *fault != FaultKind::Ending => None,
        Ending::UnknownExit { code } if DID_NOT_RUN.contains(&code) => None,
        Ending::UnknownExit { code } if key == "success" => Some(format!(
            "ended with exit code {code}. Check that `command` runs the script. If that code does mean success, set \
             `exit.success = {code}`."
        )),
        Ending::UnknownExit { code } => Some(format!(
            "ended with exit code {code}. If that is right, set `exit.{key} = {code}`. Endings that share a code are \
             told apart by `stderr.compile-error` and `stderr.frame`."
        )),
        _ if key == "success" => None,
        Ending::Success | Ending::HandledError { .. } if !actual.stderr.is_empty() => Some(mistaken_for("success")),
        Ending::CompileError { .. } => Some(mistaken_for("a compile error")),
        Ending::RuntimeError { .. } => Some(mistaken_for("a runtime error")),
        _ => None,
    }
}

fn error_on_stdout(Failure { expected, actual, .. }: &Failure) -> Option<String> {
    (actual.stderr.is_empty()
        && actual.output.len() > expected.output.len()
        && actual.output.starts_with(&expected.output))
    .then(|| "printed more than expected, and nothing on stderr. Errors must go to stderr, not stdout.".into())
}

fn unreadable_line(Failure { fault, actual, .. }: &Failure) -> Option<String> {
    let key = if let Ending::CompileError { .. } = actual.ending { "compile-error" } else { "frame" };
    (*fault == FaultKind::Line && actual.ending.line().is_none()).then(|| {
        format!(
            "gave no line that could be read from stderr. Set `stderr.{key}` to a pattern with a group \
             `(?<line>\\d+)`, or leave lines out with `--match outcome`."
        )
    })
}

fn decorated_message(Failure { fault, expected, actual }: &Failure) -> Option<String> {
    let ExpectedEnding::RuntimeError { message: Some(message), .. } = &expected.ending else { return None };
    (*fault == FaultKind::Message).then(|| match actual.stderr.contains_str(&message[..]) {
        true => "had the right message amid other text. Set `stderr.message` to a pattern with a group \
                 `(?<message>.*)`, or drop whole lines with `stderr.ignore`."
            .into(),
        false => "had other wording than C Wren's. If that is meant, use `--match line`.".into(),
    })
}
