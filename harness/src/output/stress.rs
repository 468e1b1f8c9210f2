//! The score under stress, beside the plain one.

use std::collections::BTreeMap;

use crate::model::{Counts, Kind, LeftOut, Results};
use crate::support::escape::visible;
use crate::support::text::{counted, tally};

/// Nothing, for a run without stress. No line has the shape of a run's last, which scripts look for.
pub(crate) fn lines(results: &Results) -> Vec<String> {
    let Some(stress) = &results.stress else { return Vec::new() };
    let kinds = Kind::ALL.into_iter().filter(|&kind| stress.forms.iter().any(|form| form.kind() == kind));
    let by_kind: Vec<_> =
        kinds.map(|kind| format!("{kind} {}", score(stress.counts(results.level, Some(kind))))).collect();
    let mut lines = vec![format!("Plain score: {}", score(results.counts(results.level)))];
    lines.push(format!("Stress score: {} ({})", score(stress.counts(results.level, None)), by_kind.join(", ")));
    let reasons = tally(stress.tests.iter().filter_map(|test| test.reason.as_ref()));
    let reasons: Vec<_> =
        reasons.iter().take(3).map(|(reason, count)| format!("{} ({count})", visible(reason))).collect();
    let skipped = stress.counts(results.level, None).skipped;
    lines.extend((skipped > 0).then(|| format!("Not run, {}: {}", counted(skipped, "variant"), reasons.join("; "))));
    lines.push(admission(stress.tests.len(), &stress.left_out));
    lines
}

/// How many variants the reference admitted, and why not the others.
pub(crate) fn admission(admitted: usize, left_out: &BTreeMap<LeftOut, usize>) -> String {
    let all = counted(admitted + left_out.values().sum::<usize>(), "variant");
    let reasons: Vec<_> = left_out.iter().map(|(reason, count)| format!("{count} {reason}")).collect();
    let others = if reasons.is_empty() { String::new() } else { format!("; left out {}", reasons.join(", ")) };
    format!("Admitted {admitted} of {all}{others}")
}

fn score(Counts { passed, failed, .. }: Counts) -> String {
    format!("{passed} of {}", passed + failed)
}
