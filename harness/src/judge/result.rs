//! The result of one script, whether it runs or not.

use super::verdict::{Fault, judge};
use crate::model::{Actual, Ending, Expected, Failure, FaultKind, Level, Observation, Status, Test, TestResult};
use crate::support::text::Bytes;

/// The result of a test that must not run. A bad annotation fails it even where the implementation would skip it,
/// but not where the file itself says to.
pub fn without_running(test: &Test, skip_reason: Option<String>) -> Option<TestResult> {
    match test.annotations.mistakes.first().filter(|_| test.annotations.skip.is_none()) {
        Some(mistake) => Some(TestResult {
            reason: Some(mistake.message.clone()),
            line: Some(test.original_line(mistake.line)),
            ..TestResult::new(test, Status::Invalid)
        }),
        None => Some(skipped(test, skip_reason?)),
    }
}

fn skipped(test: &Test, reason: String) -> TestResult {
    let line = test.origin().map(|origin| origin.line);
    TestResult { reason: Some(reason), line, ..TestResult::new(test, Status::Skip) }
}

pub fn judged(test: &Test, observed: &Observation, level: Level) -> TestResult {
    if let Some(reason) = test.annotations.unmet_need(observed) {
        return skipped(test, reason);
    }
    let expectation = &test.annotations.expectation;
    let Err(Fault { kind, line, reached }) = judge(expectation, observed) else {
        return TestResult { reached: Some(Level::Message), ..TestResult::new(test, Status::Pass) };
    };
    let level = level.excusing_message(test.annotations.is_message_excused);
    let status = match observed.ending {
        Ending::Crash { .. } | Ending::UnknownExit { .. } => Status::Crash,
        Ending::Timeout => Status::Timeout,
        Ending::Flood => Status::Flood,
        _ if reached >= Some(level) => Status::Pass,
        _ => Status::Fail,
    };
    // One who asks for no line is not told that the line is why it fails.
    let kind = if level == Level::Text && reached == Some(Level::Outcome) { FaultKind::Message } else { kind };
    let mut expected = Expected { output: Bytes(expectation.output_text()), ending: expectation.ending.clone() };
    if let Some(line) = expected.ending.line_mut() {
        *line = test.original_line(*line);
    }
    let actual = Actual::new(test, observed, expected.output.len());
    TestResult {
        reached: reached.map(|reached| if reached == Level::Text { Level::Outcome } else { reached }),
        misses_only_line: reached == Some(Level::Text),
        is_message_excused: test.annotations.is_message_excused,
        // With no line to blame: an example's last, since its first may be context from elsewhere on the page.
        line: Some(test.original_line(line.unwrap_or(if test.origin().is_some() { u32::MAX } else { 1 }))),
        failure: Some(Box::new(Failure { fault: kind, expected, actual })),
        ..TestResult::new(test, status)
    }
}
