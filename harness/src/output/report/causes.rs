//! What is behind each implementation's failures, found again for all its runs together.

use std::collections::HashMap;

use crate::grade::causes;
use crate::grade::scores::{Column, Extra, Row, Scoreboard};
use crate::model::{Cause, Level, Status, TestResult};

/// What is behind the failures that one score of one column counts.
#[derive(Debug)]
pub(super) struct Causes {
    pub column: usize,
    /// The score, unless it is the plain one.
    pub extra: Option<Extra>,
    /// For each of [`Level::ALL`].
    pub by_level: [Vec<Cause>; Level::ALL.len()],
}

/// Those behind the plain score come first. The API's tests have causes of their own if they had a run of their own.
pub(super) fn of(board: &Scoreboard, column: &Column) -> [Causes; 3] {
    let (plain, embedding) = board.rows.iter().partition(|row| row.is_plain() || !column.has_api_run);
    let of_part = |(extra, rows): (Option<Extra>, Vec<&Row>)| Causes {
        column: column.index,
        extra,
        by_level: Level::ALL.map(|level| causes_at(level, &rows, column.index)),
    };
    [(None, plain), (Some(Extra::Embedding), embedding), (Some(Extra::Stress), board.variants.iter().collect())]
        .map(of_part)
}

/// The causes that `run --match level` gives for one column of these rows.
fn causes_at(level: Level, rows: &[&Row], column: usize) -> Vec<Cause> {
    let results = rows.iter().filter_map(|row| Some((row.result(column)?, row.source.as_deref())));
    let failures: Vec<_> =
        results.filter(|(result, _)| result.status != Status::Skip && !result.passes(level)).collect();
    let sources: HashMap<_, _> =
        failures.iter().map(|&(result, shown)| (&result.id, result.source.as_deref().or(shown))).collect();
    let source_of = |result: &TestResult| sources.get(&result.id).copied().flatten();
    causes::find(failures.iter().map(|&(result, _)| result), &source_of)
}
