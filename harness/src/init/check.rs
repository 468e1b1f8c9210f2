//! Tries a profile on fresh probes, to find how strictly the host can be judged.

use super::probes::{Kind, TWO_LINES};
use super::sample::{Sample, holds_message};
use crate::implementation::conventions::Conventions;
use crate::judge::result::judged;
use crate::model::{Ending, FaultKind, Level, Observation};

pub(crate) struct Check {
    pub probes: usize,
    /// The purpose of each probe that fails at `level`, with what went wrong.
    pub failures: Vec<(&'static str, String)>,
    /// What the host does not say, or says in a way that was not understood.
    pub gaps: Vec<&'static str>,
    /// The strictest level for which it says enough, or else what keeps it from being judged at all.
    pub level: Result<Level, String>,
}

pub(super) fn check(conventions: &Conventions, samples: &[Sample]) -> Check {
    let observe = |sample: &Sample| conventions.interpret(sample.captured.clone(), &sample.probe.test);
    let runs: Vec<(&Sample, Observation)> = samples.iter().map(|sample| (sample, observe(sample))).collect();
    // A probe that meets a bug, or a part of Wren that the port lacks, shows nothing of how the host talks.
    let witnesses =
        |kind| runs.iter().filter(move |(sample, _)| sample.probe.kind == kind && sample.has_ended_as_meant());
    let mostly = |kind: Kind, holds: fn(&Ending) -> bool| {
        witnesses(kind).filter(|(_, observed)| holds(&observed.ending)).count() * 2 >= witnesses(kind).count()
    };
    let with_message =
        || witnesses(Kind::RuntimeError).filter(|(sample, _)| holds_message(&sample.probe, &sample.text()));
    let messages = with_message().filter(|(sample, observed)| sample.probe.is_message_read(observed)).count();
    let has_line = |ending: &Ending| ending.line().is_some();
    let needs = [
        (Level::Line, mostly(Kind::CompileError, has_line), "where the line of a compile error is given"),
        (Level::Line, mostly(Kind::RuntimeError, has_line), "where the line of a runtime error is given"),
        (Level::Text, messages * 2 > with_message().count(), "where a runtime error's message is given unchanged"),
    ];
    let unmet = needs.iter().filter(|(_, is_met, _)| !is_met);
    let level = Level::ALL.into_iter().rfind(|level| !unmet.clone().any(|(needed_by, ..)| needed_by <= level));
    let level = level.unwrap_or(Level::Outcome);
    let mut gaps: Vec<_> = unmet.map(|&(.., gap)| gap).collect();

    let mut failures = Vec::new();
    for (Sample { probe, .. }, observed) in &runs {
        let result = judged(&probe.test, observed, level);
        match result.failure.as_deref().filter(|_| result.is_failure()) {
            Some(failure) if probe.purpose == TWO_LINES && failure.fault == FaultKind::Message => {
                gaps.push("where a message of several lines ends");
            }
            Some(failure) => failures.push((probe.purpose, failure.headline())),
            None => {}
        }
    }

    let has_passed = |kind| {
        let of_kind = runs.iter().filter(|(sample, _)| sample.probe.kind == kind);
        of_kind
            .map(|(sample, observed)| judged(&sample.probe.test, observed, level))
            .any(|result| result.reached.is_some())
    };
    let told_apart = "look just like other endings. Give each kind of ending an exit code or a report of its own";
    let obstacle = if !has_passed(Kind::Success) {
        failures.first().map(|(purpose, what)| format!("even {purpose} goes wrong: {what}"))
    } else if !mostly(Kind::CompileError, |ending| matches!(ending, Ending::CompileError { .. })) {
        Some(format!("its compile errors {told_apart}"))
    } else if !mostly(Kind::RuntimeError, |ending| matches!(ending, Ending::RuntimeError { .. })) {
        Some(format!("its runtime errors {told_apart}"))
    } else {
        None
    };
    Check { probes: samples.len(), failures, gaps, level: obstacle.map_or(Ok(level), Err) }
}
