//! `run --failed`, and the record that every run keeps for it.

use crate::discover::{Failures, Found, Record, Wanted};
use crate::grade::Conclusion;
use crate::implementation::Runner;
use crate::support::error::Result;
use crate::support::text::{counted, some_of};
use crate::support::warn;

/// A profile is the same implementation however its command changes. A bare command has only its words to go by.
pub(super) fn record_of(runner: &Runner) -> Result<Record> {
    let files = if runner.config.is_some() { Vec::from_iter(runner.config.clone()) } else { runner.files().collect() };
    let words = files.iter().map(|file| file.as_os_str().as_encoded_bytes());
    Record::of(&bstr::join([0], words.chain([runner.identity.name.as_bytes()])))
}

/// Records the run for `--failed`, and if it is such a run, says how many failures are left.
pub(super) fn remember(
    runner: &Runner,
    failures: Option<&Failures>,
    found: &Found,
    wanted: Option<&Wanted>,
    run: &mut Conclusion,
) -> Result<()> {
    let left = record_of(runner).and_then(|record| record.update(found, wanted, &run.results));
    let Some(failures) = failures else {
        // A machine with no cache folder has no record either, so nothing is amiss unless an old one stays behind.
        if let Some(error) = left.err().filter(|_| record_of(runner).is_ok_and(|record| record.exists())) {
            warn(format!("--failed will not know of this run: {error}"));
        }
        return Ok(());
    };
    let left = left?;
    run.notes.push(format!("{} left.", if left == 0 { "No failure".to_owned() } else { counted(left, "failure") }));
    if failures.gone().next().is_some() {
        let names = some_of(failures.gone().map(ToString::to_string));
        run.objections.push(format!("what failed has gone, and is now forgotten: {names}"));
    }
    if found.tests.is_empty() && run.results.variants().is_empty() && left == 0 {
        run.objections.extend(failures.objections.iter().map(|objection| format!("no test failed, but {objection}")));
        run.enter_clean_record();
    }
    Ok(())
}
