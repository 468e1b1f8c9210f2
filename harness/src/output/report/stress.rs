//! The variants that `run --stress` tried. They are too many to list, so only those that went wrong get a row.

use std::collections::BTreeSet;

use super::merge::Merged;
use super::rows::{Cell, Row};
use super::score::Score;
use crate::grade::proof;
use crate::model::{Form, Kind, Level, Status, TestId, TestResult};

/// A variant is proven by the same evidence as a test, and never better than its own test is.
pub(super) fn mark_unproven(merged: &mut Merged) {
    let Merged { tests, variants, .. } = merged;
    let test_of = |variant: &TestResult| tests.get(&test_id(&variant.id));
    // Results leave these out of a variant that passes.
    let mut known: Vec<_> = variants.values_mut().filter_map(|variant| Some((test_of(variant)?, variant))).collect();
    for (test, variant) in known.iter_mut().filter(|(_, variant)| variant.expects.is_none()) {
        (variant.rules, variant.expects) = (test.rules.clone(), test.expects);
    }
    proof::mark_unproven(known.iter_mut().map(|(_, variant)| &mut **variant));
    known.iter_mut().for_each(|(test, variant)| variant.unproven |= test.unproven && variant.reached.is_some());
}

/// The score on one kind, or on all, of the variants that any run of the same suite had.
pub(super) fn score(this: &Merged, all: &[Merged], kind: Option<Kind>) -> Score {
    let peers = || all.iter().filter(|other| other.suite == this.suite);
    let is_counted = |id: &&TestId| kind.is_none() || id.form().map(Form::kind) == kind;
    let owed: BTreeSet<&TestId> = peers().flat_map(|peer| peer.variants.keys()).filter(is_counted).collect();
    let mut score = Score::empty(!peers().any(|peer| peer.variant_coverage.is_whole()));
    owed.into_iter().for_each(|id| score.add(this.variants.get(id), Level::Message));
    score
}

/// Moves the variants that went wrong anywhere into rows, which come in path order.
pub(super) fn take_rows(merged: &mut [Merged], tests: &[Row]) -> Vec<Row> {
    let went_wrong = |result: &&TestResult| {
        !result.flaky.is_empty() || (result.status != Status::Skip && !result.passes(Level::Message))
    };
    let results = merged.iter().flat_map(|merged| merged.variants.values());
    let ids: BTreeSet<TestId> = results.filter(went_wrong).map(|result| result.id.clone()).collect();
    let row = |path: TestId| {
        let test = test_index(tests, &path).map(|index| &tests[index]);
        let cell = |(column, merged): (usize, &mut Merged)| {
            let ran_source = test.and_then(|test| test.cells[column].as_ref()).is_none_or(|cell| cell.ran_source);
            Some(Cell { result: merged.variants.remove(&path)?, ran_source })
        };
        let cells: Vec<_> = merged.iter_mut().enumerate().map(cell).collect();
        let rules = cells.iter().flatten().map(|cell| &cell.result.rules).find(|rules| !rules.is_empty());
        Row {
            rules: rules.cloned().unwrap_or_default(),
            source: test.and_then(|test| test.source.clone()),
            origin: None,
            is_embedded: false,
            is_built_in: false,
            path,
            cells,
        }
    };
    ids.into_iter().map(row).collect()
}

/// The place of a variant's test among the rows. A run that names only the variant has no result for the test.
pub(super) fn test_index(tests: &[Row], variant: &TestId) -> Option<usize> {
    let id = test_id(variant);
    tests.binary_search_by(|row| row.path.cmp(&id)).ok()
}

fn test_id(variant: &TestId) -> TestId {
    TestId(variant.rsplit_once('@').map_or(&**variant, |(test, _)| test).into())
}
