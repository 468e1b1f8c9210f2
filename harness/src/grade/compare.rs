//! Compares implementations with one another on the same script, whatever it expects.

use crate::discover::Test;
use crate::grade::judge::{Level, agree, judge};
use crate::implementation::Implementation;
use crate::model::observation::Observation;
use crate::model::results::Actual;
use crate::output::diff::{self, Row};
use crate::support::error::Result;

pub enum Comparison {
    Agreed,
    Skipped(String),
    /// There is nothing to compare, for this reason. That is no agreement.
    Inconclusive(String),
    /// At least two sides, in the order of their first members.
    Differed(Vec<Side>),
}

/// Implementations that did the same thing.
pub struct Side {
    /// Indexes into the implementations that were compared.
    pub members: Vec<usize>,
    pub actual: Actual,
    /// How its output departs from that of the first side.
    pub output_diff: Vec<Row>,
    /// The test has annotations, and this side meets them.
    pub is_as_annotated: bool,
}

pub fn compare(test: &Test, implementations: &[Implementation], level: Level) -> Result<Comparison> {
    let mut gravest = Comparison::Agreed;
    for part in test.parts() {
        match compare_part(part, implementations, level)? {
            Comparison::Agreed => {}
            differed @ Comparison::Differed(_) => return Ok(differed),
            other => gravest = other,
        }
    }
    Ok(gravest)
}

fn compare_part(test: &Test, implementations: &[Implementation], level: Level) -> Result<Comparison> {
    let annotations = &test.annotations;
    if let Some(mistake) = annotations.mistakes.first().filter(|_| annotations.is_unreadable) {
        return Ok(Comparison::Inconclusive(mistake.message.clone()));
    }
    let reasons: Vec<_> = implementations.iter().map(|implementation| implementation.skip_reason(test)).collect();
    if reasons.iter().filter(|reason| reason.is_none()).count() < 2 {
        return Ok(Comparison::Skipped(reasons.into_iter().flatten().next().unwrap_or_default()));
    }
    let mut groups: Vec<(Vec<usize>, Observation)> = Vec::new();
    for index in (0..implementations.len()).filter(|&index| reasons[index].is_none()) {
        let observed = implementations[index].observe(test)?;
        match groups.iter_mut().find(|(_, other)| agree(other, &observed, level)) {
            Some((members, _)) => members.push(index),
            None => groups.push((vec![index], observed)),
        }
    }
    let first = &groups[0].1;
    let has_annotations =
        annotations.mistakes.is_empty() && (annotations.is_silent || !annotations.expectation.is_empty());
    let side = |(members, observed): &(Vec<usize>, Observation)| Side {
        members: members.clone(),
        actual: Actual { output: Default::default(), ..Actual::new(test, observed, 0) },
        output_diff: diff::rows(&first.plain_output(), &observed.plain_output()),
        is_as_annotated: has_annotations
            && judge(&annotations.expectation, observed).err().is_none_or(|fault| fault.kind.reached() >= Some(level)),
    };
    Ok(match groups.len() {
        1 if first.ending.is_abnormal() => {
            Comparison::Inconclusive(format!("on every implementation: {}", first.ending))
        }
        1 => Comparison::Agreed,
        _ => Comparison::Differed(groups.iter().map(side).collect()),
    })
}
