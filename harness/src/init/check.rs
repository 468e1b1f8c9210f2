//! Tries a profile on fresh probes, to find how strictly the host can be judged.

use super::Sample;
use super::probes::{Kind, TWO_LINES};
use crate::implementation::conventions::Conventions;
use crate::judge::result::judged;
use crate::model::{Ending, FaultKind, Level, Observation};

pub(crate) struct Check {
    pub probes: usize,
    /// The purpose of each probe that fails at `level`, with what went wrong.
    pub failures: Vec<(&'static str, String)>,
    /// What the host does not say, or says in a way that was not understood.
    pub gaps: Vec<&'static str>,
    /// The strictest level for which it says enough. With none, not even its kinds of ending can be told apart.
    pub level: Option<Level>,
}

pub(super) fn check(conventions: &Conventions, samples: &[Sample]) -> Check {
    let observe = |sample: &Sample| conventions.interpret(sample.captured.clone(), &sample.probe.test);
    let runs: Vec<(&Sample, Observation)> = samples.iter().map(|sample| (sample, observe(sample))).collect();
    // A few probes may meet bugs. What most of them show is how the host talks.
    let mostly = |kind: Kind, holds: &dyn Fn(&Sample, &Observation) -> Option<bool>| {
        let of_kind = runs.iter().filter(|(sample, _)| sample.probe.kind == kind);
        let answers: Vec<bool> = of_kind.filter_map(|(sample, observed)| holds(sample, observed)).collect();
        answers.iter().filter(|&&answer| answer).count() * 2 > answers.len()
    };
    let succeeds = |sample: &Sample, observed: &Observation| {
        Some(judged(&sample.probe.test, observed, Level::Outcome).reached.is_some())
    };
    let has_line = |_: &Sample, observed: &Observation| Some(observed.ending.line().is_some());
    let has_message = |sample: &Sample, observed: &Observation| {
        Some(observed.raised(sample.probe.test.annotations.expectation.ending.message()?))
    };
    let needs = [
        (Level::Outcome, mostly(Kind::Success, &succeeds), "how to tell a script's output from the host's own words"),
        (
            Level::Outcome,
            mostly(Kind::CompileError, &|_, observed| Some(matches!(observed.ending, Ending::CompileError { .. }))),
            "how to tell a compile error from other endings",
        ),
        (
            Level::Outcome,
            mostly(Kind::RuntimeError, &|_, observed| Some(matches!(observed.ending, Ending::RuntimeError { .. }))),
            "how to tell a runtime error from other endings",
        ),
        (Level::Line, mostly(Kind::CompileError, &has_line), "where the line of a compile error is given"),
        (Level::Line, mostly(Kind::RuntimeError, &has_line), "where the line of a runtime error is given"),
        (Level::Text, mostly(Kind::RuntimeError, &has_message), "where a runtime error's message is given unchanged"),
    ];
    let unmet = needs.iter().filter(|(_, is_met, _)| !is_met);
    let level = Level::ALL.into_iter().rfind(|level| !unmet.clone().any(|(needed_by, ..)| needed_by <= level));
    let mut gaps: Vec<_> = unmet.map(|&(.., gap)| gap).collect();

    let mut failures = Vec::new();
    for (Sample { probe, .. }, observed) in &runs {
        let result = judged(&probe.test, observed, level.unwrap_or(Level::Outcome));
        match result.failure.as_deref().filter(|_| result.is_failure()) {
            Some(failure) if probe.purpose == TWO_LINES && failure.fault == FaultKind::Message => {
                gaps.push("where a message of several lines ends");
            }
            Some(failure) => failures.push((probe.purpose, failure.headline())),
            None => {}
        }
    }
    Check { probes: samples.len(), failures, gaps, level }
}
