//! What an implementation did with a test, as the page shows it.

use serde::Serialize;

use crate::model::{Failure, FaultKind, TestResult};
use crate::support::escape::excerpt;
use crate::support::listing::{self, WIDTH};

#[derive(Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Finding {
    headline: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<u32>,
    /// Each row starts with its mark.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    diff: Vec<String>,
    /// The expected ending and the actual one.
    #[serde(skip_serializing_if = "Option::is_none")]
    endings: Option<[String; 2]>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    stderr: Vec<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    other_source: bool,
}

impl Finding {
    /// A flaky pass is shown by its first attempt, unless the last has a fault of its own.
    pub(super) fn new(result: &TestResult, ran_source: bool) -> Self {
        let attempt = result.flaky.first().filter(|_| result.failure.is_none());
        let shown = attempt.unwrap_or(result);
        let mut headline = excerpt(shown.headline(), WIDTH);
        if attempt.is_some() {
            headline = format!("passed on attempt {}, after {headline}", result.flaky.len() + 1);
        }
        let mut finding = Finding { headline, line: shown.line, other_source: !ran_source, ..Finding::default() };
        let Some(Failure { fault, expected, actual }) = shown.failure.as_deref() else { return finding };
        finding.diff = listing::difference(&expected.output, &actual.output);
        finding.endings =
            (*fault != FaultKind::Output).then(|| [expected.ending.to_string(), actual.ending.to_string()]);
        finding.stderr = listing::errors(&actual.stderr);
        finding
    }
}
