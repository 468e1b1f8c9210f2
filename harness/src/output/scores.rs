//! The scores that a run has beside the plain one.

use crate::grade::scores::{Column, Extra, Scoreboard};
use crate::model::{Kind, Level, Results};
use crate::support::text::counted;

/// Nothing, for a run with no other score. No line has the shape of a run's last, which scripts look for.
pub(super) fn lines(results: &Results) -> Vec<String> {
    if results.stress.is_none() && results.waivers.is_empty() && !results.tests.iter().any(|test| test.is_own) {
        return Vec::new();
    }
    let (column, level) = (Scoreboard::of_run(results), results.level);
    let at = if level == Level::default() { String::new() } else { format!(" at {level}") };
    let scores = [
        ("Plain score", Some(&column.score)),
        ("On what it claims", column.extra(Extra::Claimed)),
        ("Its own tests", column.extra(Extra::Own)),
    ];
    let had = scores.into_iter().filter_map(|(title, score)| Some((title, score.filter(|it| it.has_results())?)));
    let lines = had.map(|(title, score)| format!("{title}{at}: {}", score.in_full(level)));
    lines.chain(under_stress(&column, level, &at)).collect()
}

fn under_stress(column: &Column, level: Level, at: &str) -> Vec<String> {
    let of_kind = |kind: Kind| Some((kind, column.under_stress(kind).filter(|score| score.has_tests())?));
    let (within, apart): (Vec<_>, Vec<_>) =
        Kind::ALL.into_iter().filter_map(of_kind).partition(|(kind, _)| kind.is_in_score());
    let mut lines = Vec::new();
    if let Some(score) = column.extra(Extra::Stress).filter(|_| !within.is_empty()) {
        let by_kind = Vec::from_iter(within.iter().map(|(kind, score)| format!("{kind} {}", score.fraction(level))));
        lines.push(format!("Stress score{at}: {} ({})", score.in_full(level), by_kind.join(", ")));
        if let unproven @ 1.. = score.unproven(level) {
            let variants = counted(unproven, "variant");
            lines.push(format!("Not counted, {variants}: unproven, as no valid program of the topic passed"));
        }
    }
    lines.extend(apart.iter().map(|(kind, score)| format!("Score under {kind}{at}: {}", score.in_full(level))));
    lines
}
