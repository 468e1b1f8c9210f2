//! The score under stress, beside the plain one.

use std::collections::BTreeMap;

use crate::grade::scores::{Extra, Scoreboard};
use crate::model::{Kind, LeftOut, Level, Results, Status};
use crate::support::escape::visible;
use crate::support::text::{counted, tally};

/// Nothing, for a run without stress. No line has the shape of a run's last, which scripts look for.
pub(crate) fn lines(results: &Results) -> Vec<String> {
    let Some(stress) = &results.stress else { return Vec::new() };
    let (scores, level) = (Scoreboard::of_run(results), results.level);
    let of_kind = |kind: Kind| Some((kind, scores.under_stress(kind).filter(|score| score.has_tests())?));
    let by_kind = Kind::ALL.into_iter().filter_map(of_kind).map(|(kind, it)| format!("{kind} {}", it.fraction(level)));
    let by_kind = by_kind.collect::<Vec<_>>().join(", ");
    let at = if level == Level::default() { String::new() } else { format!(" at {level}") };
    let mut lines = Vec::new();
    lines.extend(scores.score.has_results().then(|| format!("Plain score{at}: {}", scores.score.in_full(level))));
    if let Some(score) = scores.extra(Extra::Stress) {
        lines.push(format!("Stress score{at}: {} ({by_kind})", score.in_full(level)));
        let unproven = score.unproven(level);
        lines.extend((unproven > 0).then(|| format!("Not counted, {}: unproven", counted(unproven, "variant"))));
    }
    let reasons = tally(stress.tests.iter().filter_map(|test| test.reason.as_ref()));
    let reasons: Vec<_> =
        reasons.iter().take(3).map(|(reason, count)| format!("{} ({count})", visible(reason))).collect();
    let skipped = stress.tests.iter().filter(|test| test.status == Status::Skip).count();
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
