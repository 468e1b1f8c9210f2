//! The score under stress, beside the plain one.

use std::collections::BTreeMap;

use crate::grade::scores::{Extra, Scoreboard};
use crate::model::{Kind, LeftOut, Level, Results, Status, TestId};
use crate::support::escape::visible;
use crate::support::text::{counted, tally};

/// Nothing, for a run without stress. No line has the shape of a run's last, which scripts look for.
pub(crate) fn lines(results: &Results) -> Vec<String> {
    let Some(stress) = &results.stress else { return Vec::new() };
    let (scores, level) = (Scoreboard::of_run(results), results.level);
    let of_kind = |kind: Kind| Some((kind, scores.under_stress(kind).filter(|score| score.has_tests())?));
    let (within, apart): (Vec<_>, Vec<_>) =
        Kind::ALL.into_iter().filter_map(of_kind).partition(|it| it.0.is_in_score());
    let by_kind = within.iter().map(|(kind, score)| format!("{kind} {}", score.fraction(level)));
    let by_kind = by_kind.collect::<Vec<_>>().join(", ");
    let at = if level == Level::default() { String::new() } else { format!(" at {level}") };
    let mut lines = Vec::new();
    lines.extend(scores.score.has_results().then(|| format!("Plain score{at}: {}", scores.score.in_full(level))));
    if let Some(score) = scores.extra(Extra::Stress).filter(|_| !within.is_empty()) {
        lines.push(format!("Stress score{at}: {} ({by_kind})", score.in_full(level)));
        let unproven = score.unproven(level);
        lines.extend((unproven > 0).then(|| format!("Not counted, {}: unproven", counted(unproven, "variant"))));
    }
    lines.extend(apart.iter().map(|(kind, score)| format!("Score under {kind}{at}: {}", score.in_full(level))));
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
