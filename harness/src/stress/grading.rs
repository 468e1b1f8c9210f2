//! Grades the variants of a run's tests, and words each result as if it were the test's own.

use std::collections::{BTreeSet, HashMap};
use std::time::Duration;

use bstr::ByteSlice;

use super::admit::Variant;
use super::each;
use crate::discover::Wanted;
use crate::grade::{Conclusion, Grader, Stop, causes, proof};
use crate::model::{FaultKind, Form, Graded, Kind, Standing, Status, Stress, Test, TestResult};
use crate::support::error::{Error, Result};
use crate::support::text::{Bytes, output_lines};

/// A [`Graded`] that has outlived its variant.
struct Outcome {
    result: TestResult,
    standing: Standing,
    time: Duration,
}

/// Adds the variants to a `run` of the plain tests, and shows each to `ended` in order.
pub(crate) fn grade(
    grader: &Grader,
    wanted: &Wanted,
    jobs: usize,
    run: &mut Conclusion,
    ended: &mut dyn FnMut(&Graded) -> Result<()>,
) -> Result<()> {
    let forms: BTreeSet<Form> = wanted.tests.iter().flat_map(|(_, forms)| forms).copied().collect();
    let mut stress = Stress { forms: forms.into_iter().collect(), ..Stress::default() };
    let statuses: HashMap<_, _> = run.results.tests.iter().map(|result| (&result.id, result.status)).collect();
    let work = |test: &Test, variants: Vec<(Form, Variant)>| {
        let status = match statuses.get(&test.id) {
            Some(&status) => status,
            None if variants.is_empty() => return Ok(Vec::new()),
            None => grader.grade(test)?.result.status,
        };
        let fails_plainly = !matches!(status, Status::Pass | Status::Skip);
        let outcome = |(form, variant): (Form, Variant)| match fails_plainly {
            true => Ok(untried(&variant)),
            false => tried(grader, test, form, &variant),
        };
        variants.into_iter().map(outcome).collect()
    };
    let is_last = |standing: Standing| grader.fails_fast && standing.is_surprise();
    let (mut standings, mut tests_left) = (Vec::new(), wanted.tests.len());
    let take = |test: &Test, outcomes: Vec<Outcome>| {
        let mut shown = test.clone();
        for Outcome { result, standing, time } in outcomes {
            shown.id.clone_from(&result.id);
            let graded = Graded { test: &shown, result, standing, time };
            ended(&graded)?;
            standings.push(standing);
            stress.tests.push(graded.result);
        }
        tests_left -= 1;
        Ok(())
    };
    let stop = match run.stop {
        Some((stop, _)) => stop,
        None if run.standings.iter().copied().any(is_last) => Stop::FailFast,
        None => match each(wanted, jobs, &mut stress.left_out, work, |outcome| is_last(outcome.standing), take) {
            Ok(()) => Stop::FailFast,
            Err(Error::Interrupted) => Stop::Interrupt,
            Err(other) => return Err(other),
        },
    };
    if tests_left > 0 {
        run.stop = run.stop.or(Some((stop, tests_left)));
        run.results.interrupted |= stop == Stop::Interrupt;
    }
    stress.partial = wanted.is_partial || tests_left > 0;
    conclude(wanted, stress, standings, run);
    Ok(())
}

fn conclude(wanted: &Wanted, mut stress: Stress, standings: Vec<Standing>, run: &mut Conclusion) {
    let sources: HashMap<&str, &[u8]> = wanted.tests.iter().map(|(test, _)| (&*test.id, &*test.source)).collect();
    let source_of = |result: &TestResult| sources.get(result.id.file()).copied();
    let failures = || stress.tests.iter().zip(&standings).filter(|(result, _)| result.is_failure());
    let news = failures().filter(|(_, standing)| standing.is_surprise()).map(|(result, _)| result);
    run.new_causes.extend(causes::find(news, &source_of));
    stress.causes = causes::find(failures().map(|(result, _)| result), &source_of);
    proof::mark_unproven_variants(&run.results.tests, &mut stress.tests);
    // The test's own result says the same, and tens of thousands of copies would be most of a results file.
    for result in stress.tests.iter_mut().filter(|result| result.failure.is_none()) {
        (result.rules, result.expects) = Default::default();
    }
    run.standings.extend(standings);
    run.results.stress = Some(stress);
}

/// A variant of a test that fails could only fail again, and would hide the failures that are news.
fn untried(variant: &Variant) -> Outcome {
    let reason = Some("the test itself fails".into());
    let result = TestResult { reason, origin: None, ..TestResult::new(&variant.test, Status::Skip) };
    Outcome { result, standing: Standing::Fine, time: Duration::ZERO }
}

fn tried(grader: &Grader, test: &Test, form: Form, variant: &Variant) -> Result<Outcome> {
    let patience = if matches!(form.kind(), Kind::Hot | Kind::Gc) { 10 } else { 2 };
    let grader = Grader { patience, keeps_sources: false, ..*grader };
    let Graded { mut result, standing, time, .. } = grader.grade(&variant.test)?;
    as_own(&mut result, test, variant.runs);
    result.flaky.iter_mut().for_each(|attempt| as_own(attempt, test, variant.runs));
    Ok(Outcome { result, standing, time })
}

/// Cuts the output of a variant that runs the test many times down to the first run that went wrong.
fn as_own(result: &mut TestResult, test: &Test, runs: usize) {
    result.origin = None;
    result.line = result.line.filter(|_| result.status != Status::Skip);
    let own = &test.annotations.expectation;
    let Some(failure) = result.failure.as_deref_mut().filter(|_| runs > 1 && !own.output.is_empty()) else { return };
    let (expected, actual) = (&mut failure.expected.output, &mut failure.actual.output);
    let right_lines = output_lines(expected).zip(output_lines(actual)).take_while(|(one, other)| one == other).count();
    let right_runs = (right_lines / own.output.len()).min(runs - 1);
    let length = if right_runs == runs - 1 { usize::MAX } else { own.output.len() };
    let printed = actual.lines_with_terminator().skip(right_runs * own.output.len()).take(length);
    (*expected, *actual) = (Bytes(own.output_text()), Bytes(printed.flatten().copied().collect()));
    // After a crash, the output may only show how much had been flushed.
    result.run = (failure.fault == FaultKind::Output).then_some(right_runs + 1);
}
