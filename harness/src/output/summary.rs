//! The end of a run's output.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::describe;
use super::style::{BAD, GOOD, STRONG};
use crate::grade::judge::Level;
use crate::model::results::{Counts, Results, Status, TestResult};

const FEWEST_TO_GROUP: usize = 10;
const MOST_GROUPS: usize = 12;

/// Counts the keys, and orders them from the most frequent down.
pub fn tally<K: Ord>(keys: impl IntoIterator<Item = K>) -> Vec<(K, usize)> {
    let mut counts = BTreeMap::new();
    for key in keys {
        *counts.entry(key).or_insert(0) += 1;
    }
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    counts
}

/// Shows where the `failures`, which are indexes into `results`, gather, and so what to fix first.
pub fn write_groups(out: &mut dyn Write, results: &[TestResult], failures: &[usize]) -> io::Result<()> {
    if failures.len() < FEWEST_TO_GROUP {
        return Ok(());
    }
    let failed = || failures.iter().map(|&index| &results[index]);
    let ran = || results.iter().filter(|result| result.status != Status::Skip);
    let has_rules = failed().any(|result| !result.rules.is_empty());
    let title = if has_rules { "Failures by chapter" } else { "Failures by folder" };
    write_tally(out, title, tally(failed().map(chapter)), tally(ran().map(chapter)))?;
    write_tally(out, "Failures by rule", tally(failed().flat_map(rules)), tally(ran().flat_map(rules)))
}

/// That of the test's first rule, or else its folder or page.
fn chapter(result: &TestResult) -> &str {
    let folder = || result.origin.as_deref().unwrap_or(result.path.rsplit_once('/').map_or(".", |(folder, _)| folder));
    result.rules.first().and_then(|id| id.split('.').next()).unwrap_or_else(folder)
}

fn rules(result: &TestResult) -> impl Iterator<Item = &str> {
    result.rules.iter().map(String::as_str)
}

fn write_tally(
    out: &mut dyn Write,
    title: &str,
    failed: Vec<(&str, usize)>,
    ran: Vec<(&str, usize)>,
) -> io::Result<()> {
    if failed.is_empty() {
        return Ok(());
    }
    let ran: BTreeMap<_, _> = ran.into_iter().collect();
    writeln!(out, "{STRONG}{title}{STRONG:#}")?;
    for (key, count) in failed.iter().take(MOST_GROUPS) {
        writeln!(out, "{count:>6} of {:<5} {key}", ran[key])?;
    }
    if failed.len() > MOST_GROUPS {
        writeln!(out, "  … and {} more", failed.len() - MOST_GROUPS)?;
    }
    writeln!(out)
}

/// The counts that break the totals down: skips by reason, failures by status, and passes by level.
pub fn write_breakdown(out: &mut dyn Write, results: &Results) -> io::Result<()> {
    let skipped = results.tests.iter().filter(|test| test.status == Status::Skip && test.origin.is_none());
    for (reason, count) in tally(skipped.map(describe::headline)) {
        writeln!(out, "Skipped {count}: {reason}")?;
    }
    let statuses = tally(results.tests.iter().filter(|test| test.is_failure()).map(|test| test.status));
    if statuses.iter().any(|&(status, _)| status != Status::Fail) {
        let counts: Vec<_> = statuses.iter().map(|(status, count)| format!("{status} {count}")).collect();
        writeln!(out, "Failures by status: {}", counts.join(", "))?;
    }
    if results.counts(Level::Message).failed > 0 {
        let counts = Level::ALL.map(|level| format!("{level} {}", results.counts(level).passed));
        writeln!(out, "Passes by level: {}", counts.join(", "))?;
    }
    Ok(())
}

/// The last line, which scripts may read.
pub fn write_totals(out: &mut dyn Write, results: &Results) -> io::Result<()> {
    let Counts { passed, failed, skipped } = results.counts(results.level);
    let style = if failed > 0 { BAD } else { GOOD };
    writeln!(out, "{style}{passed} passed, {failed} failed, {skipped} skipped{style:#}")
}
