//! What a reader must know before trusting a column's figures.

use super::column::{Column, Extra};
use super::merge::Merged;
use super::rows::is_built_in;
use super::score::Score;
use crate::model::Suite;
use crate::support::escape::excerpt;
use crate::support::text::counted;

/// What is missing from a score that has tests of its own.
fn shortfall(extra: Extra, score: &Score, merged: &Merged) -> Option<String> {
    let (noun, reason) = match extra {
        Extra::Claimed | Extra::Documented => return None,
        Extra::Own | Extra::Embedding => ("test", ""),
        Extra::Stress if merged.variant_coverage.is_interrupted => ("variant", " The run was interrupted."),
        Extra::Stress => ("variant", ""),
    };
    let (name, missing) = (extra.id(), counted(score.not_run, noun));
    match score.is_open_ended {
        true => Some(format!("No run shows how many {noun}s there are in all, so it has no {name} rate.{reason}")),
        false if score.not_run == 0 => None,
        false => Some(format!("Its {name} rate counts {missing} with no result as not passed.{reason}")),
    }
}

/// Why its runs failed, apart from any test, each as a sentence.
pub(super) fn objections(merged: &Merged) -> Vec<String> {
    merged.objections.iter().map(|objection| format!("The run failed: {}.", excerpt(objection, 500))).collect()
}

pub(super) fn notices(suite: &Suite, columns: &[Column], merged: &[Merged]) -> Vec<String> {
    let mut notices = Vec::new();
    for (index, (column, this)) in columns.iter().zip(merged).enumerate() {
        let mut flaws = column.objections.clone();
        if !column.has_usual_suite {
            let (own, usual) = (&column.suite.version, &suite.version);
            flaws
                .push(format!("It ran a different suite version, {own} rather than {usual}, so it is not comparable."));
        }
        if merged[..index].iter().any(|earlier| earlier.identity == this.identity && earlier.suite == this.suite) {
            flaws.push("An earlier run has the same name and other results, so each has its own column.".into());
        }
        if !column.score.is_complete() {
            flaws.extend(this.coverage.gaps());
        }
        flaws.extend(this.repeats());
        if column.score.is_open_ended {
            flaws.push("No run shows how many tests there are in all, so it has no pass rate.".into());
        } else if column.score.not_run > 0 {
            let tests = counted(column.score.not_run, "test");
            flaws.push(format!("Its pass rate counts {tests} with no result as not passed."));
        }
        flaws.extend(column.extras.iter().filter_map(|(extra, score)| shortfall(*extra, score, this)));
        notices.extend((!flaws.is_empty()).then(|| format!("{}: {}", column.label, flaws.join(" "))));
    }
    if suite.embedded && !is_built_in(suite) {
        notices.push(format!(
            "The results are for suite version {}, but the rules and sources shown are from {}.",
            suite.version,
            wren_test_suite::VERSION
        ));
    }
    notices
}
