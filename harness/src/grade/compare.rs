//! Compares implementations with one another on the same script, whatever it expects.

use crate::implementation::Runner;
use crate::judge::verdict::{agree, judge};
use crate::model::{Actual, Ending, Level, Observation, Test};
use crate::support::diff::{self, Row};
use crate::support::error::Result;

pub(crate) enum Comparison {
    Agreed,
    Skipped(String),
    /// There is nothing to compare, for this reason. That is no agreement.
    Inconclusive(String),
    /// At least two sides, in the order of their first members.
    Differed(Vec<Side>),
}

/// Implementations that did the same thing.
pub(crate) struct Side {
    /// Indexes into the implementations that were compared.
    pub members: Vec<usize>,
    pub actual: Actual,
    /// How its output departs from that of the first side.
    pub output_diff: Vec<Row>,
    /// The test has annotations, and this side meets them.
    pub is_as_annotated: bool,
}

pub(crate) fn compare(test: &Test, implementations: &[Runner], level: Level) -> Result<Comparison> {
    let mut gravest = Comparison::Agreed;
    for part in test.parts() {
        match compare_part(part, implementations, level)? {
            Comparison::Agreed => {}
            differed @ Comparison::Differed(_) => return Ok(differed),
            Comparison::Skipped(_) if matches!(gravest, Comparison::Inconclusive(_)) => {}
            other => gravest = other,
        }
    }
    Ok(gravest)
}

fn compare_part(test: &Test, implementations: &[Runner], level: Level) -> Result<Comparison> {
    let annotations = &test.annotations;
    if let Some(mistake) = annotations.mistakes.first().filter(|_| annotations.is_unreadable) {
        return Ok(Comparison::Inconclusive(mistake.message.clone()));
    }
    let reasons: Vec<_> =
        implementations.iter().map(|implementation| implementation.abilities.skip_reason(test)).collect();
    if reasons.iter().filter(|reason| reason.is_none()).count() < 2 {
        return Ok(Comparison::Skipped(reasons.into_iter().flatten().next().unwrap_or_default()));
    }
    let mut groups: Vec<(Vec<usize>, Observation)> = Vec::new();
    for index in (0..implementations.len()).filter(|&index| reasons[index].is_none()) {
        let observed = implementations[index].observe(test)?;
        if let Some(reason) = annotations.unmet_need(&observed) {
            return Ok(Comparison::Skipped(reason));
        }
        match groups.iter_mut().find(|(_, other)| agree(other, &observed, level)) {
            Some((members, _)) => members.push(index),
            None => groups.push((vec![index], observed)),
        }
    }
    let first = &groups[0].1;
    let has_annotations = annotations.mistakes.is_empty() && annotations.expects_something();
    let side = |(members, observed): &(Vec<usize>, Observation)| Side {
        members: members.clone(),
        actual: Actual { output: Default::default(), ..Actual::new(test, observed, 0) },
        output_diff: diff::rows(&first.plain_output(), &observed.plain_output()),
        is_as_annotated: has_annotations
            && judge(&annotations.expectation, observed).err().is_none_or(|fault| fault.reached >= Some(level)),
    };
    Ok(match groups.len() {
        1 if first.ending.is_abnormal() => {
            Comparison::Inconclusive(format!("on every implementation: {}", first.ending))
        }
        1 if level >= Level::Line && first.ending != Ending::Success && first.ending.line().is_none() => {
            Comparison::Inconclusive("no line can be read for the error; see `init`, or use `--match text`".into())
        }
        // Those that ran agree, but that says nothing of one that did not.
        1 => reasons.into_iter().flatten().next().map_or(Comparison::Agreed, Comparison::Skipped),
        _ => Comparison::Differed(groups.iter().map(side).collect()),
    })
}
