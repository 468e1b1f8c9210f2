//! How a whole run stands to its baseline, and the update of that baseline.

use std::path::Path;

use super::Conclusion;
use crate::discover::Found;
use crate::judge::baseline::{Baseline, Subject};
use crate::model::{Standing, Status};
use crate::support::error::Result;
use crate::support::text::counted;
use crate::support::{escape, warn};

/// How many of a baseline's idle lines are named one by one.
const MOST_NAMED: usize = 20;

/// Notes how the run stands to the baseline, and objects to whatever in that could hide a failure.
pub(crate) fn compare(baseline: &Baseline, subject: &Subject, found: &Found, run: &mut Conclusion) {
    let name = name_of(baseline);
    let idle = baseline.idle_lines(&found.all, &found.searched, &run.results);
    let (harmful, harmless): (Vec<_>, Vec<_>) = idle.iter().partition(|line| line.could_hide_a_failure);
    harmless.iter().take(MOST_NAMED).for_each(|line| warn(format!("{name}:{line}")));
    if let more @ 1.. = harmless.len().saturating_sub(MOST_NAMED) {
        warn(format!("{name} has {} without effect", counted(more, "more line")));
    }
    run.objections.extend(harmful.iter().take(MOST_NAMED).map(|line| format!("{name}:{line}")));
    run.objections.extend(baseline.narrowings(subject));

    let kinds = [Standing::NewFailure, Standing::UnexpectedPass, Standing::ChangedFailure, Standing::NewSkip];
    let [new, passing, changed, skipped] = kinds.map(|standing| run.count(standing));
    let known = counted(run.count(Standing::KnownFailure), "known failure");
    let mut note = format!("Baseline {name}: {known}, {new} new, {passing} now passing");
    for (count, what) in [(changed, "failing in another way"), (skipped, "newly skipped")] {
        note.extend((count > 0).then(|| format!(", {count} {what}")));
    }
    note.extend((new + passing + changed + skipped > 0).then_some("; --update-baseline accepts the changes"));
    run.notes.push(note);
    if !baseline.knows_skips() && run.results.tests.iter().any(|test| test.status == Status::Skip) {
        run.notes
            .push(format!("{name} has an older format, which cannot notice a new skip; --update-baseline mends that"));
    }
}

/// Makes the baseline true of the run, if the run checked all that it was asked to.
pub(crate) fn update(baseline: &Baseline, subject: &Subject, found: &Found, run: &mut Conclusion) -> Result<()> {
    let name = name_of(baseline);
    let accepted = run.standings.iter().map(|standing| standing.accepted()).collect();
    let judged = std::mem::replace(&mut run.standings, accepted);
    let idle = baseline.idle_lines(&found.all, &found.searched, &run.results);
    idle.iter().filter(|line| !line.is_stale).take(MOST_NAMED).for_each(|line| warn(format!("{name}:{line}")));
    let stale: Vec<_> = idle.into_iter().filter(|line| line.is_stale).map(|line| line.id).collect();

    let results = run.results.tests.iter().chain(run.results.variants());
    let updated = run.account().gaps().is_empty().then(|| baseline.update(subject, results, &stale)).transpose();
    let Ok(Some(changes)) = updated else {
        run.standings = judged;
        run.notes.push(format!("{name} is left as it was"));
        return updated.map(drop);
    };
    let changed = if changes.changed > 0 { format!(", {} changed", changes.changed) } else { String::new() };
    run.notes.push(format!("Updated {name}: {} added, {} removed{changed}", changes.added, changes.removed));
    (run.new_causes, run.next_stage, run.hints) = Default::default();
    Ok(())
}

/// An objection goes into files that are published, so it holds no absolute path.
fn name_of(baseline: &Baseline) -> String {
    let is_absolute = baseline.path.is_absolute();
    escape::path(if is_absolute { Path::new(baseline.path.file_name().unwrap_or_default()) } else { &baseline.path })
}
