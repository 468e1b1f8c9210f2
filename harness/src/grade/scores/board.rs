//! Decides which tests each implementation answers for, and scores it on them.

use std::cmp::Reverse;

use super::chapters::{self, Chapter};
use super::column::{Column, Duty, Extra};
use super::merge::{Merged, merge};
use super::rows::{self, Row, is_built_in};
use super::score::Score;
use super::{differences, flaws, labels, variants};
use crate::model::{Kind, Level, Results, Suite};
use crate::support::escape::excerpt;

/// The results of some implementations, side by side.
#[derive(Debug)]
pub(crate) struct Scoreboard {
    /// In the order of their first runs.
    pub columns: Vec<Column>,
    /// What a reader must know before trusting the figures, in whole sentences.
    pub notices: Vec<String>,
    /// The suite that the most columns ran.
    pub suite: Suite,
    /// In path order.
    pub rows: Vec<Row>,
    /// Those that went wrong anywhere, in path order.
    pub variants: Vec<Row>,
    pub chapters: Vec<Chapter>,
}

/// One of the suites that ran.
struct Roster {
    suite: Suite,
    /// For each row, whether it is one of its tests. A fork's own are not.
    has: Vec<bool>,
    users: usize,
    /// Some run shows all its tests of the language, and all of the embedding API.
    is_plain_known: bool,
    is_api_known: bool,
}

impl Scoreboard {
    pub(crate) fn new(runs: Vec<Results>) -> Self {
        let mut merged = merge(runs);
        let knowns: Vec<_> = merged.iter().map(|merged| (merged.is_whole(), merged.has_whole_api())).collect();
        let mut rows = rows::take(&mut merged);
        let rosters = rosters(&merged, &knowns, &rows);
        let size = |roster: &Roster| roster.has.iter().filter(|&&has| has).count();
        let usual = rosters.iter().min_by_key(|it| Reverse((it.users, is_built_in(&it.suite), size(it))));
        let suite = usual.map(|usual| usual.suite.clone());
        let suite = suite.unwrap_or(Suite { version: wren_test_suite::VERSION.into(), embedded: true });

        let mut columns = Vec::new();
        for (index, label) in labels::distinct(merged.iter().map(|merged| &merged.identity)).into_iter().enumerate() {
            let own = rosters.iter().find(|roster| roster.suite == merged[index].suite).expect("each suite has one");
            let owed: Vec<&Roster> = rosters.iter().filter(|other| own.answers_for(other, &suite)).collect();
            let has: Vec<bool> = (0..rows.len()).map(|row| owed.iter().any(|roster| roster.has[row])).collect();
            let duty = Duty {
                owes: rows.iter().zip(&has).map(|(row, &has)| has || row.cells[index].is_some()).collect(),
                are_own_known: merged[index].coverage.is_whole(),
                is_plain_known: own.is_plain_known,
                is_api_known: own.is_api_known,
            };
            let suites: Vec<&Suite> = owed.iter().map(|roster| &roster.suite).collect();
            let owed_variants = variants::Owed::by(&merged, &rows, &suites, |suite| {
                rosters.iter().any(|roster| roster.suite == *suite && roster.has == has)
            });
            rows::mark_unproven(&mut rows, index, &duty.owes, &owed_variants.ids, &mut merged[index].variants);

            let this = &merged[index];
            let mut column = Column {
                index,
                label,
                version: labels::version(&this.identity),
                suite: shown(&this.suite),
                has_usual_suite: this.suite == suite,
                has_api_run: this.has_api_run,
                choices: this.choices.clone(),
                differences: differences::of(this, index, &rows),
                objections: flaws::objections(this),
                score: Score::default(),
                extras: Vec::new(),
                stress_kinds: Kind::ALL.map(|kind| owed_variants.score(this, Some(kind))),
                duty,
            };
            column.score = column.capped_score_on(&rows, 0..rows.len(), |row| row.is_plain().then_some(Level::Message));
            column.extras = extras(&column, &rows, owed_variants.score(this, None), this);
            columns.push(column);
        }
        let (suite, variants) = (shown(&suite), variants::take_rows(&mut merged, &rows));
        let notices = flaws::notices(&suite, &columns, &merged);
        Scoreboard { chapters: chapters::group(&rows, &columns), columns, notices, suite, rows, variants }
    }

    /// The scores of one run, which are those that a report of it alone shows.
    pub(crate) fn of_run(results: &Results) -> Column {
        Scoreboard::new(vec![results.clone()]).columns.remove(0)
    }

    /// The scores that any column has.
    pub(crate) fn extras(&self) -> Vec<Extra> {
        let is_had = |&extra: &Extra| self.columns.iter().any(|column| column.extra(extra).is_some());
        Extra::ALL.into_iter().filter(is_had).collect()
    }

    /// The kinds by which a score is also given.
    pub(crate) fn kinds(&self, extra: Extra) -> Vec<Kind> {
        let is_tried = |&kind: &Kind| self.columns.iter().any(|it| it.under_stress(kind).is_some_and(Score::has_tests));
        Kind::ALL.into_iter().filter(|_| extra == Extra::Stress).filter(is_tried).collect()
    }

    /// The place of a variant's test among the rows. A run that names only the variant has no result for the test.
    pub(crate) fn test_of(&self, variant: &Row) -> Option<usize> {
        rows::test_index(&self.rows, &variant.path)
    }
}

impl Roster {
    /// Whether a run of this suite is rated on the other's tests too, so that running a smaller suite earns no higher
    /// rate. That holds if the other has all these tests, or is the usual one and has some.
    fn answers_for(&self, other: &Roster, usual: &Suite) -> bool {
        let mut shared = self.has.iter().zip(&other.has).filter(|(own, _)| **own).map(|(_, &shared)| shared);
        let overlaps = shared.clone().any(|is_shared| is_shared);
        self.suite == other.suite || (overlaps && (other.suite == *usual || shared.all(|is_shared| is_shared)))
    }
}

/// `knowns` says of each column whether it had all the tests of the language, and all of the embedding API.
fn rosters(merged: &[Merged], knowns: &[(bool, bool)], rows: &[Row]) -> Vec<Roster> {
    let mut rosters: Vec<Roster> = Vec::new();
    for suite in merged.iter().map(|merged| &merged.suite) {
        if rosters.iter().any(|roster| roster.suite == *suite) {
            continue;
        }
        let users: Vec<usize> = (0..merged.len()).filter(|&column| merged[column].suite == *suite).collect();
        let has =
            |row: &Row| (row.is_built_in && is_built_in(suite)) || users.iter().any(|&it| row.cells[it].is_some());
        rosters.push(Roster {
            suite: suite.clone(),
            has: rows.iter().map(|row| !row.is_own && has(row)).collect(),
            users: users.len(),
            is_plain_known: is_built_in(suite) || users.iter().any(|&column| knowns[column].0),
            is_api_known: is_built_in(suite) || users.iter().any(|&column| knowns[column].1),
        });
    }
    rosters
}

fn extras(column: &Column, rows: &[Row], stress: Score, merged: &Merged) -> Vec<(Extra, Score)> {
    let documented = column.capped_score_on(rows, 0..rows.len(), Row::documented_level);
    let embedding = column.score_on(rows, (0..rows.len()).filter(|&row| rows[row].is_of_api()));
    let own = column.score_on(rows, (0..rows.len()).filter(|&row| rows[row].is_own));
    let is_claimed = |row: &Row| row.is_plain() && row.result(column.index).is_none_or(|it| it.waiver.is_none());
    let claimed = column.score_on(rows, (0..rows.len()).filter(|&row| is_claimed(&rows[row])));
    let extras = [
        (!column.differences.is_empty()).then_some((Extra::Claimed, claimed)),
        own.has_tests().then_some((Extra::Own, own)),
        documented.has_tests().then_some((Extra::Documented, documented)),
        embedding.has_results().then_some((Extra::Embedding, embedding)),
        (stress.has_tests() && !merged.variant_coverage.is_empty()).then_some((Extra::Stress, stress)),
    ];
    extras.into_iter().flatten().collect()
}

fn shown(suite: &Suite) -> Suite {
    Suite { version: excerpt(&suite.version, 60), embedded: suite.embedded }
}
