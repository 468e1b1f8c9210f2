//! How two saved runs differ. A test has changed just where a baseline of the old run would find news in the new one.

use std::collections::BTreeMap;

use crate::judge::account::{Account, Fate};
use crate::judge::baseline::{is_excused, way};
use crate::judge::life::Life;
use crate::model::{Aliases, Level, Results, Status, TestId, TestResult};

/// How a test's result differs from one run to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Change {
    NewlyFailing,
    NewlyPassing,
    FailingOtherwise,
    NewlySkipped,
    OnlyInOld,
    OnlyInNew,
}

/// What became of each test that either run has.
pub(crate) struct Changes<'a> {
    /// Each with its latest result, by kind and then by name.
    pub changed: Vec<(Change, &'a TestResult)>,
    /// The passes that have begun to need a retry, which is no change.
    pub newly_flaky: Vec<&'a TestResult>,
    /// How many tests and variants one of the runs says that it left out.
    pub left_out: usize,
    pub variants_left_out: usize,
    /// How many were skipped, and so not compared.
    pub skipped: usize,
    pub account: Account,
}

/// Compares the runs at `level`. With `denies_skips`, a skipped test counts as not checked.
pub(crate) fn between<'a>(old: &'a Results, new: &'a Results, level: Level, denies_skips: bool) -> Changes<'a> {
    let all = |run: &'a Results| run.tests.iter().chain(run.variants());
    let stored = Vec::from_iter(all(old).map(TestResult::lasting_id));
    let renamed =
        Aliases::resolve(stored.iter(), all(new).filter_map(|test| Some((&test.id, test.aliases.as_deref()?))));
    let mut pairs: BTreeMap<&TestId, [Option<&TestResult>; 2]> = BTreeMap::new();
    for (id, test) in stored.iter().zip(all(old)) {
        pairs.entry(renamed.get(id).unwrap_or(id)).or_default()[0] = Some(test);
    }
    all(new).for_each(|test| pairs.entry(&test.id).or_default()[1] = Some(test));
    let (changed, newly_flaky, account) = (Vec::new(), Vec::new(), Account::new(pairs.len(), "test"));
    let mut changes = Changes { changed, newly_flaky, left_out: 0, variants_left_out: 0, skipped: 0, account };
    for (id, pair) in pairs {
        let fate = match pair {
            [Some(before), Some(after)] if is_skipped(before, after) => {
                changes.skipped += 1;
                if denies_skips { Fate::NotChecked("--deny-skips allows no skip".into()) } else { Fate::Skipped }
            }
            [Some(before), Some(after)] => changes.compare(before, after, level),
            [Some(_), None] if leaves_out(new, id) => changes.leave_out(id),
            [None, Some(_)] if leaves_out(old, id) => changes.leave_out(id),
            [Some(before), None] => changes.add(Change::OnlyInOld, before),
            [None, Some(after)] if failing_way(after, level).is_some() => changes.add(Change::NewlyFailing, after),
            [None, Some(after)] => changes.add(Change::OnlyInNew, after),
            [None, None] => unreachable!("each pair was made for a test"),
        };
        changes.account.enter(fate);
    }
    changes.changed.sort_by_key(|&(change, _)| change);
    new.tests.iter().for_each(|test| changes.account.witness(Life::of_result(test)));
    new.objections.iter().for_each(|objection| changes.account.object(format!("in the new run, {objection}")));
    for (run, other, age) in [(old, new, "old"), (new, old, "new")] {
        let is_in_shard = |test: &&TestResult| run.shard.is_none_or(|shard| shard.holds(&test.id));
        let lacking = other.tests.iter().filter(is_in_shard).count().saturating_sub(run.tests.len());
        if run.unfinished || run.interrupted {
            changes.account.object(format!("the {age} run ended before it had tried all that it was asked to"));
        } else if let Some(unselected) = run.unselected.filter(|&unselected| lacking > unselected) {
            changes
                .account
                .object(format!("the {age} run lacks {lacking} tests, and says that it left out only {unselected}"));
        }
    }
    changes
}

impl<'a> Changes<'a> {
    fn compare(&mut self, before: &TestResult, after: &'a TestResult, level: Level) -> Fate {
        // What one run did not demand is compared in neither.
        let level = level.excusing_message(before.is_message_excused || after.is_message_excused);
        let (was, is) = (failing_way(before, level), failing_way(after, level));
        let change = match (was, is) {
            _ if after.status == Status::Skip => Change::NewlySkipped,
            (None, Some(_)) => Change::NewlyFailing,
            (Some(_), Some(_)) if was != is => Change::FailingOtherwise,
            (_, None) if before.status == Status::Skip || (was.is_some() && after.flaky.is_empty()) => {
                Change::NewlyPassing
            }
            _ => {
                self.newly_flaky.extend((before.flaky.is_empty() && !after.flaky.is_empty()).then_some(after));
                return if after.status == Status::Invalid { Fate::Skipped } else { Fate::AsExpected };
            }
        };
        self.add(change, after)
    }

    fn add(&mut self, change: Change, test: &'a TestResult) -> Fate {
        self.changed.push((change, test));
        Fate::Surprise
    }

    fn leave_out(&mut self, id: &TestId) -> Fate {
        *(if id.form().is_some() { &mut self.variants_left_out } else { &mut self.left_out }) += 1;
        Fate::Skipped
    }
}

fn is_skipped(before: &TestResult, after: &TestResult) -> bool {
    is_excused(before)
        || is_excused(after)
        || (before.status == Status::Skip && after.status == Status::Skip && way(before) == way(after))
}

fn failing_way(test: &TestResult, level: Level) -> Option<&'static str> {
    (test.status != Status::Skip && !test.satisfies(level)).then(|| way(test))
}

/// Whether the run's own record accounts for its having no result of this name.
fn leaves_out(run: &Results, id: &TestId) -> bool {
    let test = if id.form().is_some() { id.file() } else { id };
    let lacks_variants = id.form().is_some() && run.stress.as_ref().is_none_or(|stress| stress.partial);
    run.partial || lacks_variants || run.shard.is_some_and(|shard| !shard.holds(test))
}
