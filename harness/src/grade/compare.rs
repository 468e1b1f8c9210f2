//! Compares implementations with one another on the same script, whatever it expects.

use crate::implementation::Runner;
use crate::judge::account::Fate;
use crate::judge::life::Life;
use crate::judge::verdict::{agree, judge};
use crate::model::{Actual, Ending, Level, Observation, Test};
use crate::support::diff::{self, Row};
use crate::support::error::Result;
use crate::support::escape::excerpt;

/// How often a script that differs is run again on each side. A toss of a coin then rarely passes for steady.
const REPEATS: usize = 3;

pub(crate) enum Comparison {
    Agreed,
    /// They agree, but only as far as this error, which the script does not say that it expects.
    AgreedOnError(String),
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

impl Comparison {
    pub(crate) fn fate(&self, denies_skips: bool) -> Fate {
        match self {
            Comparison::Agreed | Comparison::AgreedOnError(_) => Fate::AsExpected,
            Comparison::Skipped(_) if denies_skips => Fate::NotChecked("--deny-skips allows no skip".into()),
            Comparison::Skipped(_) => Fate::Skipped,
            Comparison::Inconclusive(_) => Fate::NotChecked("the comparison was inconclusive".into()),
            Comparison::Differed(_) => Fate::Surprise,
        }
    }
}

/// Also says whether any implementation showed life.
pub(crate) fn compare(test: &Test, implementations: &[Runner], level: Level) -> Result<(Comparison, Life)> {
    let (mut gravest, mut life) = (Comparison::Agreed, Life::Unknown);
    for part in test.parts() {
        match compare_part(part, implementations, level, &mut life)? {
            Comparison::Agreed => {}
            differed @ Comparison::Differed(_) => return Ok((differed, life)),
            _ if matches!(gravest, Comparison::Inconclusive(_)) => {}
            other => gravest = other,
        }
    }
    Ok((gravest, life))
}

fn compare_part(test: &Test, implementations: &[Runner], level: Level, life: &mut Life) -> Result<Comparison> {
    let annotations = &test.annotations;
    if let Some(mistake) = annotations.mistakes.first().filter(|_| annotations.is_unreadable) {
        return Ok(Comparison::Inconclusive(mistake.message.clone()));
    }
    let reasons: Vec<_> = implementations.iter().map(|implementation| implementation.skip_reason(test)).collect();
    if reasons.iter().filter(|reason| reason.is_none()).count() < 2 {
        return Ok(Comparison::Skipped(reasons.into_iter().flatten().next().unwrap_or_default()));
    }
    let mut groups: Vec<(Vec<usize>, Observation)> = Vec::new();
    let indexes: Vec<usize> = (0..implementations.len()).filter(|&index| reasons[index].is_none()).collect();
    let runners: Vec<&Runner> = indexes.iter().map(|&index| &implementations[index]).collect();
    for (index, observed) in
        indexes.into_iter().zip(Runner::observe_all(&runners, test, |one, other| agree(one, other, level))?)
    {
        if let Some(reason) = annotations.unmet_need(&observed) {
            return Ok(Comparison::Skipped(reason));
        }
        *life = Life::of_script(test, &observed).max(*life);
        match groups.iter_mut().find(|(_, other)| agree(other, &observed, level)) {
            Some((members, _)) => members.push(index),
            None => groups.push((vec![index], observed)),
        }
    }
    let first = &groups[0].1;
    let has_annotations = annotations.mistakes.is_empty() && annotations.expects_something();
    let is_as_annotated = |observed: &Observation| {
        has_annotations
            && judge(&annotations.expectation, observed).err().is_none_or(|fault| fault.reached >= Some(level))
    };
    // A script that meets its annotations somewhere is meant to be steady, so to vary on it is a difference too.
    if groups.len() > 1 && !groups.iter().any(|(_, observed)| is_as_annotated(observed)) {
        for (members, observed) in groups.iter().filter(|(_, observed)| !observed.ending.is_abnormal()) {
            let runner = &implementations[members[0]];
            for _ in 0..REPEATS {
                if !agree(observed, &runner.observe(test)?, level) {
                    return Ok(Comparison::Inconclusive(format!("it varies between runs on {}", runner.identity.name)));
                }
            }
        }
    }
    let side = |(members, observed): &(Vec<usize>, Observation)| Side {
        members: members.clone(),
        actual: Actual { output: Default::default(), ..Actual::new(test, observed, 0) },
        output_diff: diff::rows(&first.plain_output(), &observed.plain_output()),
        is_as_annotated: is_as_annotated(observed),
    };
    let agreed = match &first.ending {
        Ending::Success => Comparison::Agreed,
        _ if is_as_annotated(first) => Comparison::Agreed,
        error => {
            Comparison::AgreedOnError(error.message().map_or("a compile error".into(), |text| excerpt(&**text, 200)))
        }
    };
    Ok(match groups.len() {
        1 if first.ending.is_abnormal() => {
            Comparison::Inconclusive(format!("on every implementation: {}", first.ending))
        }
        1 if level >= Level::Line && first.ending != Ending::Success && first.ending.line().is_none() => {
            Comparison::Inconclusive("no line can be read for the error; see `init`, or use `--match text`".into())
        }
        // Those that ran agree, but that says nothing of one that did not.
        1 => reasons.into_iter().flatten().next().map_or(agreed, Comparison::Skipped),
        _ => Comparison::Differed(groups.iter().map(side).collect()),
    })
}
