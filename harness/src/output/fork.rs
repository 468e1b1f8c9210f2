//! A fork's waivers, as lines of a run's summary.

use std::collections::HashSet;

use crate::implementation::profile;
use crate::model::{Cause, Results};
use crate::support::escape::visible;
use crate::support::text::counted;

/// Each waiver, with its reason and the number of tests that it covers.
pub(super) fn differences(results: &Results) -> Vec<String> {
    let count = |name: &String| results.tests.iter().filter(|test| test.waiver.as_ref() == Some(name)).count();
    let mut waivers = Vec::from_iter(results.waivers.iter().map(|waiver| (count(&waiver.name), waiver)));
    waivers.retain(|&(count, _)| count > 0 || results.is_whole());
    waivers.sort_by_key(|&(count, _)| std::cmp::Reverse(count));
    let skipped = counted(waivers.iter().map(|(count, _)| count).sum(), "test");
    let title = (!waivers.is_empty()).then(|| format!("It differs on purpose, which skips {skipped}:"));
    let lines =
        waivers.iter().map(|(count, waiver)| visible(format!("{count:>6}  {}: {}", waiver.name, waiver.reason)));
    title.into_iter().chain(lines).collect()
}

/// The lines of a profile that would waive these causes. Each has the cause for its reason, until the user gives a better.
pub(crate) fn offers(causes: &[Cause], implementation: &str) -> Vec<String> {
    let mut offered = HashSet::new();
    let offer = |cause: &Cause| {
        let name = cause.thing.clone().or(cause.rule.clone()).filter(|name| offered.insert(name.clone()))?;
        let [name, reason] = [name, visible(&cause.summary)].map(serde_json::Value::from);
        Some(format!("{name} = {reason}  # {}", counted(cause.count, "test")))
    };
    let lines = Vec::from_iter(causes.iter().filter_map(offer));
    let table = visible(profile::header(implementation).replace(']', ".waive]"));
    let title = ["If a cause is a choice of yours, its line waives it:".to_owned(), table];
    if lines.is_empty() { lines } else { title.into_iter().chain(lines).chain([String::new()]).collect() }
}
