//! Lines up the implementations' results, with a row for every test that any of them had to run.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::sync::OnceLock;

use wren_spec::{BasisKind, Rule};

use super::merge::{Merged, embedding_rule};
use crate::footprint::{Footprint, message_basis};
use crate::grade::proof::{Claim, Evidence};
use crate::model::{Level, Status, Suite, Test, TestId, TestResult, rules};
use crate::support::text::Bytes;

#[derive(Debug)]
pub(crate) struct Row {
    pub path: TestId,
    /// The page that holds it, if it is an example.
    pub origin: Option<TestId>,
    pub rules: Vec<String>,
    pub is_embedded: bool,
    /// It is one of a fork's own tests, which ran beside the embedded suite.
    pub is_own: bool,
    /// It is a test of the suite in this program.
    pub is_built_in: bool,
    pub source: Option<Bytes>,
    /// The path and the source of each file that it imports, unless it is in the embedded suite.
    pub imports: Vec<(String, Arc<Bytes>)>,
    /// One for each column.
    pub cells: Vec<Option<Cell>>,
    claim: Claim,
    documented_level: OnceLock<Option<Level>>,
}

#[derive(Debug)]
pub(crate) struct Cell {
    pub result: TestResult,
    /// What ran is known to be the row's `source`.
    pub ran_source: bool,
}

impl Row {
    /// A row with no cells yet, for the test that has this result.
    pub(super) fn like(result: &TestResult, is_embedded: bool) -> Self {
        let is_embedded = is_embedded && !result.is_own;
        Row {
            path: result.id.clone(),
            origin: result.origin.clone(),
            rules: result.rules.clone(),
            is_embedded,
            is_own: result.is_own,
            is_built_in: false,
            source: wren_test_suite::file(&result.id).filter(|_| is_embedded).map(|file| file.source.into()),
            imports: Vec::new(),
            cells: Vec::new(),
            claim: Claim::of(result),
            documented_level: OnceLock::new(),
        }
    }

    pub(crate) fn result(&self, column: usize) -> Option<&TestResult> {
        self.cells[column].as_ref().map(|cell| &cell.result)
    }

    /// The rules that it cites, as far as the specification or a fork has them.
    pub(super) fn known_rules(&self) -> impl Iterator<Item = &'static Rule> {
        self.rules.iter().filter_map(|id| rules::rule(id))
    }

    /// Whether it counts towards the plain rate.
    pub(crate) fn is_plain(&self) -> bool {
        !self.is_own && !self.is_of_api()
    }

    /// Whether it counts towards the rate of the embedding API.
    pub(crate) fn is_of_api(&self) -> bool {
        !self.is_own && embedding_rule(&self.rules).is_some()
    }

    /// The strictest level at which it asks only for the documented language, if there is one.
    pub(crate) fn documented_level(&self) -> Option<Level> {
        *self.documented_level.get_or_init(|| {
            let cited = self.cited_level()?;
            // `check` keeps the citations of our own tests true. Any other may need more than it cites.
            let Some(source) = self.source.as_ref().filter(|_| !self.is_embedded) else { return Some(cited) };
            let test = Test::in_memory(&self.path, &source[..]);
            let needs_more = Footprint::of(&test).basis(&test).is_some_and(|(basis, _)| basis > BasisKind::Documented);
            (!needs_more).then(|| cited.excusing_message(message_basis(&test) > BasisKind::Documented))
        })
    }

    /// The same, going by nothing but the rules that it cites.
    fn cited_level(&self) -> Option<Level> {
        let bases = || self.known_rules().filter_map(|rule| rule.basis.as_ref());
        let is_documented = bases().map(|basis| basis.kind()).max() == Some(BasisKind::Documented);
        let level = if bases().any(|basis| basis.message.is_some()) { Level::Line } else { Level::Message };
        (is_documented && self.is_plain()).then_some(level)
    }
}

/// Whether it is the suite in this program, whose tests and sources are therefore at hand.
pub(super) fn is_built_in(suite: &Suite) -> bool {
    suite.embedded && suite.version == wren_test_suite::VERSION
}

/// Moves the results into rows, which come in path order.
pub(super) fn take(merged: &mut [Merged]) -> Vec<Row> {
    let width = merged.len();
    let blank = |result: &TestResult, is_embedded| Row {
        cells: std::iter::repeat_with(|| None).take(width).collect(),
        ..Row::like(result, is_embedded)
    };
    let mut rows = BTreeMap::new();
    if merged.iter().any(|merged| is_built_in(&merged.suite)) {
        for test in wren_test_suite::files().map(Test::embedded).filter(Test::is_runnable) {
            let row = Row { is_built_in: true, ..blank(&TestResult::new(&test, Status::Skip), true) };
            rows.insert(test.id, row);
        }
    }
    for (column, Merged { suite, tests, modules, .. }) in merged.iter_mut().enumerate() {
        for (path, result) in std::mem::take(tests) {
            let row = rows.entry(path).or_insert_with(|| blank(&result, suite.embedded));
            let ran_source = match &result.source {
                Some(source) => row.source.get_or_insert_with(|| source.clone()) == source,
                None => is_built_in(suite) || row.source.is_none(),
            };
            if ran_source && row.imports.is_empty() {
                row.imports
                    .extend(result.imports.iter().filter_map(|path| Some((path.clone(), modules.get(path)?.clone()))));
            }
            row.cells[column] = Some(Cell { result, ran_source });
        }
    }
    let mut rows: Vec<Row> = rows.into_values().collect();
    if rows.iter().all(|row| !row.is_of_api() || row.cells.iter().all(Option::is_none)) {
        rows.retain(|row| !row.is_of_api());
    }
    rows
}

/// Decides again which of a column's passes are unproven, since a shard saw too few of a topic's tests to tell. A
/// test that it `owes`, or a variant among `owed_variants`, is evidence against it if it has no result.
pub(super) fn mark_unproven(
    rows: &mut [Row],
    column: usize,
    owes: &[bool],
    owed_variants: &BTreeSet<TestId>,
    variants: &mut BTreeMap<TestId, TestResult>,
) {
    let claims: Vec<Claim> = rows.iter().map(|row| row.result(column).map_or(row.claim.clone(), Claim::of)).collect();
    let has_api = rows.iter().any(|row| row.is_of_api() && row.cells[column].is_some());
    let counted = (0..rows.len()).filter(|&row| owes[row] && (has_api || !rows[row].is_of_api()));
    let plain = Evidence::of(counted.map(|row| (&claims[row], rows[row].result(column))));

    // Results leave the rules and the expectation out of a variant that passes, so its test speaks for it.
    let claim_of = |variant: &TestId| Some(&claims[test_index(rows, variant)?]);
    let stressed = Evidence::of(owed_variants.iter().filter_map(|id| Some((claim_of(id)?, variants.get(id)))));
    for (id, variant) in variants {
        let Some(claim) = claim_of(id) else { continue };
        variant.unproven = plain.doubts(claim, variant) || stressed.doubts(claim, variant);
    }
    for (row, claim) in rows.iter_mut().zip(&claims) {
        let Some(Cell { result, .. }) = &mut row.cells[column] else { continue };
        result.unproven = plain.doubts(claim, result);
    }
}

/// The place of a variant's test among the rows.
pub(super) fn test_index(tests: &[Row], variant: &TestId) -> Option<usize> {
    let id = variant.rsplit_once('@').map_or(&**variant, |(test, _)| test);
    tests.binary_search_by(|row| (*row.path).cmp(id)).ok()
}
