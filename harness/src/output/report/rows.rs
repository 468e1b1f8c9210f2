//! Lines up the implementations' results, with a row for every test that any of them had to run.

use std::collections::BTreeMap;

use wren_spec::{BasisKind, Feature, Kind, Rule, spec};

use super::merge::Merged;
use crate::model::{Level, Suite, Test, TestId, TestResult};
use crate::support::text::Bytes;

#[derive(Debug)]
pub(super) struct Row {
    pub path: TestId,
    /// The page that holds it, if it is an example.
    pub origin: Option<TestId>,
    pub rules: Vec<String>,
    pub is_embedded: bool,
    /// It is a test of the suite in this program.
    pub is_built_in: bool,
    pub source: Option<Bytes>,
    /// One for each column.
    pub cells: Vec<Option<Cell>>,
}

#[derive(Debug)]
pub(super) struct Cell {
    pub result: TestResult,
    /// What ran is known to be the row's `source`.
    pub ran_source: bool,
}

impl Row {
    pub(super) fn result(&self, column: usize) -> Option<&TestResult> {
        self.cells[column].as_ref().map(|cell| &cell.result)
    }

    /// The rules that it cites, as far as the specification has them.
    pub(super) fn known_rules(&self) -> impl Iterator<Item = &'static Rule> {
        self.rules.iter().filter_map(|id| spec().rule(id))
    }

    /// Whether it counts towards the plain rate.
    pub(super) fn is_plain(&self) -> bool {
        embedding_rule(&self.rules).is_none()
    }

    /// The strictest level at which it asks only for the documented language, if there is one.
    pub(super) fn documented_level(&self) -> Option<Level> {
        let bases = || self.known_rules().filter_map(|rule| rule.basis.as_ref());
        let is_documented = bases().map(|basis| basis.kind()).max() == Some(BasisKind::Documented);
        let level = if bases().any(|basis| basis.message.is_some()) { Level::Line } else { Level::Message };
        (is_documented && self.is_plain()).then_some(level)
    }
}

/// The first of these rules that makes a test one of the embedding API.
pub(super) fn embedding_rule(ids: &[String]) -> Option<&'static Rule> {
    ids.iter().filter_map(|id| spec().rule(id)).find(|rule| rule.kind == Kind::Optional(Feature::Host))
}

/// Whether it is the suite in this program, whose tests and sources are therefore at hand.
pub(super) fn is_built_in(suite: &Suite) -> bool {
    suite.embedded && suite.version == wren_test_suite::VERSION
}

/// Moves the results into rows, which come in path order.
pub(super) fn take(merged: &mut [Merged]) -> Vec<Row> {
    let width = merged.len();
    let blank = |path: &TestId, origin, rules, is_embedded| {
        let cells = std::iter::repeat_with(|| None).take(width).collect();
        let source = wren_test_suite::file(path).filter(|_| is_embedded).map(|file| file.source.into());
        Row { path: path.clone(), origin, rules, is_embedded, is_built_in: false, source, cells }
    };
    let mut rows = BTreeMap::new();
    if merged.iter().any(|merged| is_built_in(&merged.suite)) {
        for test in wren_test_suite::files().map(Test::embedded).filter(Test::is_runnable) {
            let row = Row { is_built_in: true, ..blank(&test.id, None, test.annotations.rules, true) };
            rows.insert(test.id, row);
        }
    }
    for (column, Merged { suite, tests, .. }) in merged.iter_mut().enumerate() {
        for (path, result) in std::mem::take(tests) {
            let row = rows
                .entry(path)
                .or_insert_with_key(|path| blank(path, result.origin.clone(), result.rules.clone(), suite.embedded));
            let ran_source = match &result.source {
                Some(source) => row.source.get_or_insert_with(|| source.clone()) == source,
                None => is_built_in(suite) || row.source.is_none(),
            };
            row.cells[column] = Some(Cell { result, ran_source });
        }
    }
    let mut rows: Vec<Row> = rows.into_values().collect();
    if rows.iter().all(|row| row.is_plain() || row.cells.iter().all(Option::is_none)) {
        rows.retain(Row::is_plain);
    }
    rows
}
