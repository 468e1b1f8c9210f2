//! The variants that `run --stress` tried. They are too many to list, so only those that went wrong get a row.

use std::collections::BTreeSet;

use super::merge::Merged;
use super::rows::{Cell, Row, test_index};
use super::score::Score;
use crate::model::{Form, Kind, Level, Status, Suite, TestId, TestResult};

/// The variants that a column answers for.
pub(super) struct Owed {
    pub ids: BTreeSet<TestId>,
    /// For each of [`Kind::ALL`], whether some run shows that these are all.
    are_known: [bool; Kind::ALL.len()],
}

impl Owed {
    /// Those that any run of these suites had, but for those of a fork's own tests. They are all if each suite was
    /// stressed whole, or one was that `has_every_test` of the others.
    pub(super) fn by(all: &[Merged], rows: &[Row], suites: &[&Suite], has_every_test: impl Fn(&Suite) -> bool) -> Self {
        let runs = || all.iter().filter(|run| suites.contains(&&run.suite));
        let are_all = |kind: Kind| {
            let is_known = |it: &&Suite| runs().any(|run| run.suite == **it && run.kinds[kind as usize].is_whole());
            suites.iter().all(is_known) || suites.iter().any(|suite| is_known(suite) && has_every_test(suite))
        };
        let is_own = |id: &TestId| test_index(rows, id).is_some_and(|row| rows[row].is_own);
        let ids = runs().flat_map(|run| run.variants.keys()).filter(|id| !id.is_bare_form() && !is_own(id));
        Owed { ids: ids.cloned().collect(), are_known: Kind::ALL.map(are_all) }
    }

    /// The score on one kind, or on all that make the stress score. Runs that tried none of those have only the others.
    pub(super) fn score(&self, this: &Merged, kind: Option<Kind>) -> Score {
        let mut kinds = Kind::ALL.into_iter().filter(|&each| kind.map_or(each.is_in_score(), |kind| kind == each));
        let mut score = Score::empty(!kinds.all(|kind| self.are_known[kind as usize]));
        let is_apart = |id: &TestId| id.form().is_some_and(|form| !form.kind().is_in_score());
        let are_all_apart = self.ids.iter().all(is_apart);
        let counts = |id: &&TestId| match kind {
            Some(_) => id.form().map(Form::kind) == kind,
            None => are_all_apart || !is_apart(id),
        };
        for id in self.ids.iter().filter(counts) {
            score.add(this.variants.get(id), Level::Message);
        }
        score
    }
}

/// Moves the variants that went wrong anywhere into rows, which come in path order.
pub(super) fn take_rows(merged: &mut [Merged], tests: &[Row]) -> Vec<Row> {
    let went_wrong = |result: &&TestResult| {
        !result.flaky.is_empty() || (result.status != Status::Skip && !result.passes(Level::Message))
    };
    let results = merged.iter().flat_map(|merged| merged.variants.values()).filter(went_wrong);
    let mut rows: Vec<Row> = results.map(|result| Row::like(result, false)).collect();
    rows.sort_by(|one, other| one.path.cmp(&other.path));
    rows.dedup_by(|one, other| one.path == other.path);
    for row in &mut rows {
        let test = test_index(tests, &row.path).map(|index| &tests[index]);
        let cell = |(column, merged): (usize, &mut Merged)| {
            let ran_source = test.and_then(|test| test.cells[column].as_ref()).is_none_or(|cell| cell.ran_source);
            Some(Cell { result: merged.variants.remove(&row.path)?, ran_source })
        };
        row.cells = merged.iter_mut().enumerate().map(cell).collect();
        row.is_own = test.is_some_and(|test| test.is_own);
        row.source = test.and_then(|test| test.source.clone());
    }
    rows
}
