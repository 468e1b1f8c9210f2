//! What is behind each implementation's failures, found again for all its runs together.

use crate::grade::causes::Diagnosis;
use crate::grade::evidence::Evidence;
use crate::grade::scores::{Column, Extra, Row, Scoreboard};
use crate::model::{Cause, Level, Test};

/// What is behind the failures that one score of one column counts.
#[derive(Debug)]
pub(super) struct Causes {
    pub column: usize,
    /// The score, unless it is the plain one.
    pub extra: Option<Extra>,
    /// For each of [`Level::ALL`].
    pub by_level: [Vec<Cause>; Level::ALL.len()],
}

/// What the tests use, as far as their scripts can still be had. Only causes and stages need it.
pub(super) fn evidence(board: &Scoreboard) -> Evidence {
    let test = |row: &Row| match wren_test_suite::file(&row.path).filter(|_| row.is_embedded) {
        Some(file) => Some(Test::embedded(file)),
        None => Some(Test::in_memory(&row.path, row.source.clone()?.0)),
    };
    let mut cells = board.rows.iter().chain(&board.variants).flat_map(|row| row.cells.iter().flatten());
    let rows =
        if board.suite.embedded || cells.any(|cell| cell.result.failure.is_some()) { &board.rows[..] } else { &[] };
    Evidence::gather(Vec::from_iter(rows.iter().filter_map(test)))
}

/// Those behind the plain score come first. The API's tests have causes of their own if they had a run of their own.
pub(super) fn of(board: &Scoreboard, column: &Column, evidence: &Evidence) -> [Causes; 3] {
    let (plain, embedding): (Vec<_>, Vec<_>) =
        board.rows.iter().partition(|row| !row.is_of_api() || !column.has_api_run);
    let of_part = |extra, rows: &[&Row], plain: Option<&Causes>| {
        let results = || rows.iter().filter_map(|row| row.result(column.index));
        let at = |level: Level| {
            let plain = plain.map_or(&[][..], |plain| &plain.by_level[level as usize]);
            Diagnosis::new(&column.label, results(), level, evidence, plain).causes(|_| true)
        };
        Causes { column: column.index, extra, by_level: Level::ALL.map(at) }
    };
    let plain = of_part(None, &plain, None);
    let stressed = of_part(Some(Extra::Stress), &Vec::from_iter(&board.variants), Some(&plain));
    [plain, of_part(Some(Extra::Embedding), &embedding, None), stressed]
}
