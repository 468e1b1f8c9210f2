//! Decides which tests each implementation answers for, and scores it on them.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::merge::{Merged, merge};
use super::rows::{self, Row, is_built_in};
use super::score::Score;
use super::{Book, Causes, Column, Extra, Report, chapters, names, stress};
use crate::grade::causes;
use crate::model::{Cause, Kind, Level, Results, Status, Suite, TestResult};
use crate::support::escape::excerpt;
use crate::support::text::counted;

impl Report {
    pub(crate) fn new(runs: Vec<Results>, book: Option<Book>) -> Self {
        let mut merged = merge(runs);
        let wholes = merged.iter().filter(|merged| is_built_in(&merged.suite) || merged.is_whole());
        let of_known_size: Vec<Suite> = wholes.map(|merged| merged.suite.clone()).collect();
        let labels = names::labels(&merged.iter().map(|merged| &merged.identity).collect::<Vec<_>>());
        let rows = rows::take(&mut merged);

        let stress_scores = |this: &Merged| {
            let score = |kind| stress::score(this, &merged, kind);
            let total = Some(score(None)).filter(|total| !this.variant_coverage.is_empty() && total.total > 0);
            (total, Kind::ALL.map(|kind| score(Some(kind))))
        };
        let stress_scores: Vec<_> = merged.iter().map(stress_scores).collect();
        let variants = stress::take_rows(&mut merged, &rows);

        let members = |suite: &Suite| -> Vec<bool> {
            let has_run =
                |row: &Row| row.cells.iter().zip(&merged).any(|(cell, of)| cell.is_some() && of.suite == *suite);
            rows.iter().map(|row| (row.is_built_in && is_built_in(suite)) || has_run(row)).collect()
        };
        let weight = |suite: &Suite| {
            let users = merged.iter().filter(|merged| merged.suite == *suite).count();
            (users, is_built_in(suite), members(suite).into_iter().filter(|&is_member| is_member).count())
        };
        let suite = merged.iter().map(|merged| &merged.suite).min_by_key(|suite| Reverse(weight(suite))).cloned();
        let suite = suite.unwrap_or(Suite { version: wren_test_suite::VERSION.into(), embedded: true });
        let usual = members(&suite);

        let mut columns = Vec::new();
        for (index, (this, badge)) in merged.iter().zip(names::badge_files(&labels)).enumerate() {
            let (under_stress, stress_kinds) = stress_scores[index];
            let mut column = Column {
                index,
                label: labels[index].clone(),
                version: names::version(&this.identity),
                suite: shown(&this.suite),
                badge,
                owes: owed(members(&this.suite), &usual),
                score: Score::empty(!of_known_size.contains(&this.suite)),
                extras: Vec::new(),
                stress_kinds,
                causes: causes_of(this, index, &rows, &variants),
            };
            column.score = column.rate(&rows, 0..rows.len(), |row| row.is_plain().then_some(Level::Message));
            column.extras = extras(&column, &rows);
            column.extras.extend(under_stress.map(|score| (Extra::Stress, score)));
            columns.push(column);
        }
        let suite = shown(&suite);
        let notices = notices(&suite, &columns, &merged);
        Report { chapters: chapters::group(&rows, &columns), columns, notices, suite, rows, variants, book }
    }
}

impl Column {
    /// Its score on those of these rows that it owes a result for. `strictest` gives the level up to which a row is
    /// judged, or leaves it out.
    pub(super) fn rate(
        &self,
        rows: &[Row],
        indexes: impl Iterator<Item = usize>,
        strictest: impl Fn(&Row) -> Option<Level>,
    ) -> Score {
        let mut score = Score::empty(self.score.is_open_ended);
        for row in indexes.filter(|&index| self.owes[index]).map(|index| &rows[index]) {
            strictest(row).into_iter().for_each(|level| score.add(row.result(self.index), level));
        }
        score
    }
}

/// The tests of a column's own suite. If that is a variation on the usual one, then that one's too, so that running a
/// smaller suite earns no higher rate. A suite of other tests altogether stands by itself.
fn owed(own: Vec<bool>, usual: &[bool]) -> Vec<bool> {
    let overlaps = own.iter().zip(usual).any(|(&own, &usual)| own && usual);
    own.iter().zip(usual).map(|(&own, &usual)| own || (overlaps && usual)).collect()
}

fn extras(column: &Column, rows: &[Row]) -> Vec<(Extra, Score)> {
    let documented = column.rate(rows, 0..rows.len(), Row::documented_level);
    let embedding = column.rate(rows, 0..rows.len(), |row| (!row.is_plain()).then_some(Level::Message));
    let extras = [
        (documented.total > 0).then_some((Extra::Documented, documented)),
        (embedding.total > embedding.not_run).then_some((Extra::Embedding, embedding)),
    ];
    extras.into_iter().flatten().collect()
}

/// The API's tests have causes of their own if they had a run of their own.
fn causes_of(merged: &Merged, column: usize, rows: &[Row], variants: &[Row]) -> Vec<Causes> {
    let (plain, embedding) = rows.iter().partition(|row| row.is_plain() || !merged.has_api_run);
    let of_part = |(extra, rows): (Option<Extra>, Vec<&Row>)| Causes {
        extra,
        by_level: Level::ALL.map(|level| causes_at(level, &rows, column)),
    };
    [(None, plain), (Some(Extra::Embedding), embedding), (Some(Extra::Stress), variants.iter().collect())]
        .map(of_part)
        .into()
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

fn shown(suite: &Suite) -> Suite {
    Suite { version: excerpt(&suite.version, 60), embedded: suite.embedded }
}

/// What is missing from a score that has tests of its own.
fn shortfall(extra: Extra, score: &Score, merged: &Merged) -> Option<String> {
    let (noun, reason) = match extra {
        Extra::Documented => return None,
        Extra::Embedding => ("test", ""),
        Extra::Stress if merged.variant_coverage.is_interrupted => ("variant", " The run was interrupted."),
        Extra::Stress => ("variant", ""),
    };
    let (name, missing) = (extra.id(), counted(score.not_run, noun));
    match score.is_open_ended {
        true => Some(format!("No run shows how many {noun}s there are in all, so it has no {name} rate.{reason}")),
        false if score.not_run == 0 => None,
        false => Some(format!("Its {name} rate counts {missing} with no result as not passed.{reason}")),
    }
}

fn notices(suite: &Suite, columns: &[Column], merged: &[Merged]) -> Vec<String> {
    let mut notices = Vec::new();
    for (index, (column, this)) in columns.iter().zip(merged).enumerate() {
        let mut flaws = Vec::new();
        if column.suite != *suite {
            let (own, usual) = (&column.suite.version, &suite.version);
            flaws
                .push(format!("It ran a different suite version, {own} rather than {usual}, so it is not comparable."));
        }
        if merged[..index].iter().any(|earlier| earlier.identity == this.identity && earlier.suite == this.suite) {
            flaws.push("An earlier run has the same name and other results, so each has its own column.".into());
        }
        if !column.score.is_complete() {
            flaws.extend(this.coverage.gaps());
        }
        flaws.extend(this.repeats());
        if column.score.is_open_ended {
            flaws.push("No run shows how many tests there are in all, so it has no pass rate.".into());
        } else if column.score.not_run > 0 {
            let tests = counted(column.score.not_run, "test");
            flaws.push(format!("Its pass rate counts {tests} with no result as not passed."));
        }
        flaws.extend(column.extras.iter().filter_map(|(extra, score)| shortfall(*extra, score, this)));
        notices.extend((!flaws.is_empty()).then(|| format!("{}: {}", column.label, flaws.join(" "))));
    }
    if suite.embedded && !is_built_in(suite) {
        notices.push(format!(
            "The results are for suite version {}, but the rules and sources shown are from {}.",
            suite.version,
            wren_test_suite::VERSION
        ));
    }
    notices
}
