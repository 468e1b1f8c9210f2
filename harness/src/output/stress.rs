//! What became of a run's variants.

use std::collections::BTreeMap;

use super::scores;
use crate::model::{LeftOut, Results, Status, TestId};
use crate::support::escape::visible;
use crate::support::text::{counted, tally};

/// The run's scores, and then the variants that did not run. No line has the shape of a run's last.
pub(crate) fn lines(results: &Results) -> Vec<String> {
    let mut lines = scores::lines(results);
    let Some(stress) = &results.stress else { return lines };
    let reasons = tally(stress.tests.iter().filter_map(|test| test.reason.as_ref()));
    let reasons: Vec<_> =
        reasons.iter().take(3).map(|(reason, count)| format!("{} ({count})", visible(reason))).collect();
    let skipped = stress.tests.iter().filter(|test| test.status == Status::Skip).count();
    lines.extend((skipped > 0).then(|| format!("Not run, {}: {}", counted(skipped, "variant"), reasons.join("; "))));
    // A bare form is there only because it failed, unless its own test was run.
    let is_extra =
        |variant: &TestId| variant.is_bare_form() && results.tests.iter().all(|it| *it.id != *variant.file());
    lines.push(admission(stress.tests.iter().filter(|variant| !is_extra(&variant.id)).count(), &stress.left_out));
    lines
}

/// How many variants the reference admitted, and why not the others.
pub(crate) fn admission(admitted: usize, left_out: &BTreeMap<LeftOut, usize>) -> String {
    let all = counted(admitted + left_out.values().sum::<usize>(), "variant");
    let reasons: Vec<_> = left_out.iter().map(|(reason, count)| format!("{count} {reason}")).collect();
    let others = if reasons.is_empty() { String::new() } else { format!("; left out {}", reasons.join(", ")) };
    format!("Admitted {admitted} of {all}{others}")
}
