//! A refusal for the wrong reason proves nothing: what lacks a feature refuses its misuses along with all the rest.

use std::collections::HashMap;

use crate::model::{Expects, Level, Status, TestResult};

/// Marks the passes of error tests in each topic of which no valid program passes.
///
/// Where no valid test of a topic ran, its chapter speaks for it, and failing that, the whole run. A valid test counts
/// only if it prints, since doing nothing at all would pass the others.
pub(crate) fn mark_unproven<'a>(results: impl IntoIterator<Item = &'a mut TestResult>) {
    let mut results: Vec<&mut TestResult> = results.into_iter().collect();
    let is_refusal = |result: &TestResult| result.expects.is_some_and(Expects::is_error) && result.reached.is_some();
    let mut has_valid_pass: HashMap<&str, bool> = HashMap::new();
    for result in results.iter().filter(|result| result.expects == Some(Expects::Output)) {
        let has_run = !matches!(result.status, Status::Skip | Status::Invalid);
        for scope in scopes(result).into_iter().filter(|_| has_run) {
            *has_valid_pass.entry(scope).or_default() |= result.passes(Level::Outcome);
        }
    }
    let is_unproven = |result: &TestResult| {
        is_refusal(result) && scopes(result).iter().find_map(|scope| has_valid_pass.get(scope)) == Some(&false)
    };
    let marks: Vec<bool> = results.iter().map(|result| is_unproven(result)).collect();
    results.iter_mut().zip(marks).for_each(|(result, mark)| result.unproven = mark);
}

/// The topic that a test is about: that of its first rule, or else its folder or page.
pub(crate) fn topic(result: &TestResult) -> &str {
    let of_rule = result.rules.first().map(|id| id.rsplit_once('.').map_or(&**id, |(topic, _)| topic));
    of_rule.unwrap_or(if result.origin.is_some() { result.id.file() } else { result.id.folder() })
}

/// From the narrowest to the widest.
fn scopes(result: &TestResult) -> [&str; 3] {
    let topic = topic(result);
    let chapter = if result.rules.is_empty() { topic.rsplit_once('/') } else { topic.split_once('.') };
    [topic, chapter.map_or(topic, |(chapter, _)| chapter), ""]
}
