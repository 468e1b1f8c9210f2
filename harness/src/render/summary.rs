//! The end of a run's output.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::describe;
use super::style::{BAD, GOOD};
use crate::judge::Level;
use crate::results::{Counts, Results, Status};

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

/// The counts that break the totals down: skips by reason, failures by status, and passes by level.
pub fn write_breakdown(out: &mut dyn Write, results: &Results) -> io::Result<()> {
    let skipped = results.tests.iter().filter(|test| test.status == Status::Skip);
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
