//! Lines up the implementations' results, with a row for every test that any of them had to run.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::merge::{Merged, merge};
use super::score::Score;
use super::{Column, Report, chapters, names};
use crate::grade::saved;
use crate::model::Test;
use crate::model::{Results, Suite, TestResult};
use crate::support::escape::excerpt;
use crate::support::text::{Bytes, counted};

#[derive(Debug)]
pub struct Row {
    pub path: String,
    /// The page that holds it, if it is an example.
    pub origin: Option<String>,
    pub rules: Vec<String>,
    pub is_embedded: bool,
    pub source: Option<Bytes>,
    /// One for each column.
    pub cells: Vec<Option<Cell>>,
}

#[derive(Debug)]
pub struct Cell {
    pub result: TestResult,
    /// What ran is known to be the row's `source`.
    pub ran_source: bool,
}

impl Row {
    pub fn result(&self, column: usize) -> Option<&TestResult> {
        self.cells[column].as_ref().map(|cell| &cell.result)
    }
}

impl Report {
    pub fn new(mut runs: Vec<Results>) -> Self {
        for index in 1..runs.len() {
            let (earlier, [this, ..]) = runs.split_at_mut(index) else { continue };
            saved::align(this, earlier.iter().find(|model| model.suite == this.suite).unwrap_or(&earlier[0]));
        }
        let mut merged = merge(runs);
        let labels = names::labels(&merged.iter().map(|merged| &merged.identity).collect::<Vec<_>>());
        let rows = take_rows(&mut merged);

        let mut columns = Vec::new();
        for (index, (this, badge)) in merged.iter().zip(names::badge_files(&labels)).enumerate() {
            let has_known_size =
                is_built_in(&this.suite) || merged.iter().any(|other| other.suite == this.suite && other.is_whole());
            columns.push(Column {
                label: labels[index].clone(),
                score: Score::new(rows.iter().map(|row| row.result(index)), !has_known_size),
                version: names::version(&this.identity),
                suite: shown(&this.suite),
                badge,
            });
        }
        let users = |suite: &Suite| columns.iter().filter(|column| column.suite == *suite).count();
        let suites = columns.iter().map(|column| &column.suite);
        let suite = suites.min_by_key(|suite| Reverse((users(suite), is_built_in(suite)))).cloned();
        let suite = suite.unwrap_or(Suite { version: wren_test_suite::VERSION.into(), embedded: true });

        let notices = notices(&suite, &columns, &merged);
        Report { chapters: chapters::group(&rows, &columns), columns, notices, suite, rows }
    }
}

/// Whether it is the suite in this program, whose tests and sources are therefore at hand.
fn is_built_in(suite: &Suite) -> bool {
    suite.embedded && suite.version == wren_test_suite::VERSION
}

fn shown(suite: &Suite) -> Suite {
    Suite { version: excerpt(&suite.version, 60), embedded: suite.embedded }
}

fn take_rows(merged: &mut [Merged]) -> Vec<Row> {
    let width = merged.len();
    let blank = |path: &str, origin, rules, is_embedded| {
        let cells = std::iter::repeat_with(|| None).take(width).collect();
        let source = wren_test_suite::file(path).filter(|_| is_embedded).map(|file| file.source.into());
        Row { path: path.to_owned(), origin, rules, is_embedded, source, cells }
    };
    let mut rows = BTreeMap::new();
    if merged.iter().any(|merged| is_built_in(&merged.suite)) {
        let tests: Vec<_> = wren_test_suite::files().map(Test::embedded).filter(Test::is_runnable).collect();
        // The tests of a feature that is off by default count only in a report where some run has asked for them.
        let has_run = |test: &Test| merged.iter().any(|merged| merged.tests.contains_key(&test.id.0));
        let is_asked_for = tests.iter().any(|test| test.opt_in_feature().is_some() && has_run(test));
        for test in tests.into_iter().filter(|test| is_asked_for || test.opt_in_feature().is_none()) {
            rows.insert(test.id.0.clone(), blank(&test.id, None, test.annotations.rules, true));
        }
    }
    for (column, Merged { suite, tests, .. }) in merged.iter_mut().enumerate() {
        for (path, mut result) in std::mem::take(tests) {
            let row = rows.entry(path).or_insert_with_key(|path| {
                blank(path, result.origin.clone().map(|origin| origin.0), result.rules.clone(), suite.embedded)
            });
            let ran_source = match result.source.take() {
                Some(source) => *row.source.get_or_insert_with(|| source.clone()) == source,
                None => is_built_in(suite) || row.source.is_none(),
            };
            row.cells[column] = Some(Cell { result, ran_source });
        }
    }
    rows.into_values().collect()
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
        flaws.extend(this.flaws());
        if column.score.is_open_ended {
            flaws.push("No run shows how many tests there are in all, so it has no pass rate.".into());
        } else if column.score.not_run > 0 {
            let tests = counted(column.score.not_run, "test");
            flaws.push(format!("Its pass rate counts {tests} with no result as not passed."));
        }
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
