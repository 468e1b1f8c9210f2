//! Grades the variants of a run's tests, and words each result as if it were the test's own.

use std::collections::{BTreeSet, HashMap};
use std::sync::Mutex;
use std::time::Duration;

use bstr::ByteSlice;

use super::admit::{self, Variant};
use super::obstacles::{self, Obstacles};
use super::soak::Scales;
use super::{Omissions, each, locale};
use crate::discover::Wanted;
use crate::footprint::Footprint;
use crate::grade::causes::{self, Diagnosis};
use crate::grade::evidence::Evidence;
use crate::grade::{Conclusion, Grader, Stop, proof};
use crate::model::{FaultKind, Form, Graded, Kind, Results, Standing, Status, Stress, Test, TestId, TestResult};
use crate::support::error::{Error, Result};
use crate::support::text::{Bytes, counted, output_lines};

/// A [`Graded`] that has outlived its variant.
struct Outcome {
    result: TestResult,
    standing: Standing,
    time: Duration,
}

/// What is known of the implementation while its variants are tried.
struct Trials<'a> {
    grader: &'a Grader<'a>,
    plain: HashMap<&'a TestId, &'a TestResult>,
    obstacles: Obstacles<'a>,
    scales: Scales<'a>,
    /// Tests that fail unexpectedly and are no part of the run, so that no result of it says so.
    unseen_failures: &'a Mutex<BTreeSet<TestId>>,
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
    let plain = run.results.tests.iter().map(|result| (&result.id, result)).collect();
    let (obstacles, scales, unseen_failures) = (Obstacles::new(grader), Scales::new(grader.runner), &Mutex::default());
    let trials = Trials { grader, plain, obstacles, scales, unseen_failures };
    let (mut standings, mut tests_left) = (Vec::new(), wanted.tests.len());
    let take = |test: &Test, outcomes: Vec<Outcome>, is_wanted: bool| {
        let mut shown = test.clone();
        for Outcome { result, standing, time } in outcomes {
            shown.id.clone_from(&result.id);
            let graded = Graded { test: &shown, result, standing, time };
            ended(&graded)?;
            standings.push(standing);
            stress.tests.push(graded.result);
        }
        tests_left -= usize::from(is_wanted);
        Ok(())
    };
    let stop = match run.stop {
        Some((stop, _)) => stop,
        None if run.standings.iter().any(|&standing| trials.is_last(standing)) => Stop::FailFast,
        None => match trials.run(wanted, jobs, &mut stress.left_out, take) {
            Ok(()) => Stop::FailFast,
            Err(Error::Interrupted) => Stop::Interrupt,
            Err(other) => return Err(other),
        },
    };
    if tests_left > 0 {
        run.stop = run.stop.or(Some((stop, tests_left)));
        run.results.unfinished = true;
        run.results.interrupted |= stop == Stop::Interrupt;
    }
    stress.partial = wanted.is_partial || tests_left > 0;
    stress.whole_forms = tests_left == 0
        && wanted.tests.len() == run.results.tests.len()
        && wanted.tests.iter().all(|(_, forms)| forms.len() == stress.forms.len());
    if tests_left == 0 {
        run.results
            .objections
            .extend(untried_for_failing(wanted, &unseen_failures.lock().expect("a panic ends the run")));
        mention_idle_kinds(wanted, &stress, grader.denies_skips, run);
    }
    conclude(wanted, stress, standings, run);
    Ok(())
}

fn untried_for_failing(wanted: &Wanted, unseen_failures: &BTreeSet<TestId>) -> Option<String> {
    let failed =
        Vec::from_iter(wanted.tests.iter().map(|(test, _)| &test.id).filter(|id| unseen_failures.contains(id)));
    let (first, tests) = (failed.first()?, counted(failed.len(), "test"));
    Some(format!("the variants of {tests} were not run, since the test itself fails: see {first}"))
}

/// A kind that was named and ran on nothing fails the run, unless its variants were left out for reasons that are shown.
fn mention_idle_kinds(wanted: &Wanted, stress: &Stress, denies_skips: bool, run: &mut Conclusion) {
    let tried: BTreeSet<Form> = stress.tests.iter().filter_map(|variant| variant.id.form()).collect();
    // A run with no variant at all says so already.
    for (word, forms) in
        wanted.owed.iter().filter(|(_, forms)| !tried.is_empty() && !forms.iter().any(|it| tried.contains(it)))
    {
        let is_left_out = wanted.tests.iter().any(|(test, _)| admit::meaningful(test, forms).next().is_some());
        if is_left_out && !denies_skips {
            run.notes.push(format!("Nothing ran under --stress {word}."));
        } else {
            run.results.objections.push(format!("no variant is admitted for --stress {word}, so nothing ran under it"));
        }
    }
}

fn conclude(wanted: &Wanted, mut stress: Stress, standings: Vec<Standing>, run: &mut Conclusion) {
    if stress.tests.iter().any(TestResult::is_failure) {
        let evidence = Evidence::gather(Vec::from_iter(wanted.tests.iter().map(|(test, _)| test)));
        let Results { implementation, level, causes: plain, .. } = &run.results;
        let diagnosis = Diagnosis::new(&implementation.name, &stress.tests, *level, &evidence, plain);
        let news = causes::news(&stress.tests, &standings);
        run.new_causes.extend(diagnosis.causes(|result| news.contains(&result.id)));
        stress.causes = diagnosis.causes(|_| true);
    }
    proof::mark_unproven_variants(&run.results.tests, &mut stress.tests);
    // The test's own result says the same, and tens of thousands of copies would be most of a results file.
    for result in stress.tests.iter_mut().filter(|result| result.failure.is_none()) {
        (result.rules, result.expects) = Default::default();
    }
    run.standings.extend(standings);
    run.results.stress = Some(stress);
}

impl Trials<'_> {
    /// Tries each form around the empty tests, and then around the wanted ones. `take` is told whether a test is wanted.
    fn run(
        mut self,
        wanted: &Wanted,
        jobs: usize,
        left_out: &mut Omissions,
        mut take: impl FnMut(&Test, Vec<Outcome>, bool) -> Result<()>,
    ) -> Result<()> {
        let mut rest = wanted.tests.clone();
        for (empty, mut forms) in obstacles::empty_tests(wanted) {
            let asked = rest.iter().position(|(test, _)| test.id == empty.id).map(|place| rest.remove(place).1);
            forms.extend(asked.iter().flatten().filter(|&&form| form == Form::Locale));
            let admitted = admit::variants(&empty, &forms).into_iter();
            let mut outcomes = self.of(&empty, admitted.filter_map(|(form, it)| Some((form, it.ok()?))).collect())?;
            outcomes.iter().for_each(|outcome| self.obstacles.add_wrapper(&outcome.result));
            // One that nobody asked for is shown only if there is something to say of it.
            outcomes.retain(|Outcome { result, standing, .. }| {
                let is_asked_for = asked.iter().flatten().any(|&form| result.id.form() == Some(form));
                is_asked_for || result.is_failure() || *standing == Standing::UnexpectedPass
            });
            let is_last = outcomes.iter().any(|outcome| self.is_last(outcome.standing));
            take(&empty, outcomes, asked.is_some())?;
            if is_last {
                return Ok(());
            }
        }
        let is_last = |outcome: &Outcome| self.is_last(outcome.standing);
        let take = |test: &Test, outcomes| take(test, outcomes, true);
        each(
            &Wanted { tests: rest, owed: Vec::new(), ..*wanted },
            jobs,
            left_out,
            |test, variants| self.of(test, variants),
            is_last,
            take,
        )
    }

    fn is_last(&self, standing: Standing) -> bool {
        self.grader.fails_fast && standing.is_surprise()
    }

    fn of(&self, test: &Test, variants: Vec<(Form, Variant)>) -> Result<Vec<Outcome>> {
        let plain = match self.plain.get(&test.id) {
            Some(&result) => result,
            None if variants.is_empty() => return Ok(Vec::new()),
            None => {
                let Graded { result, standing, .. } = self.grader.grade(test)?;
                if result.is_failure() && standing.is_surprise() {
                    self.unseen_failures.lock().expect("a panic ends the run").insert(test.id.clone());
                }
                &{ result }
            }
        };
        // The peak of the whole command takes the place of a custom allocator's count.
        let lacks_allocator = plain.reason.as_deref() == Some("unavailable: custom allocator");
        let outcome = |(form, variant): (Form, Variant)| match plain.status {
            status if status == Status::Pass || (lacks_allocator && form == Form::Soak) => {
                match self.obstacles.to(form, &variant)? {
                    Some(obstacle) => Ok(untried(&variant, obstacle, Standing::Fine)),
                    None => self.tried(test, form, variant),
                }
            }
            Status::Skip => Ok(untried(&variant, "the test itself is skipped".into(), Standing::Fine)),
            // It could only fail again, and would hide the failures that are news.
            _ => Ok(untried(&variant, "the test itself fails".into(), Standing::Fine)),
        };
        variants.into_iter().map(outcome).collect()
    }

    fn tried(&self, test: &Test, form: Form, mut variant: Variant) -> Result<Outcome> {
        if form == Form::Locale {
            let Some(locale) = locale::with_decimal_comma() else {
                let standing = if self.grader.denies_skips { Standing::DeniedSkip } else { Standing::Fine };
                return Ok(untried(&variant, "unavailable: decimal-comma locale".into(), standing));
            };
            variant.test.conditions.locale = Some(locale);
        }
        let patience = match form.kind() {
            // Nothing bounds the work of a test that the reference cannot run.
            _ if variant.twin.is_some() => 10.max(variant.runs as u32),
            Kind::Hot | Kind::Gc | Kind::Api => 10,
            Kind::Nested | Kind::Deep | Kind::Locale | Kind::Soak => 2,
        };
        let soak = |test: &Test, time| self.scales.observe(test, time);
        let observe = (form == Form::Soak).then_some(&soak as _);
        let grader = Grader { patience, observe, keeps_sources: false, ..*self.grader };
        let Graded { mut result, standing, time, .. } = grader.grade(&variant.test)?;
        as_own(&mut result, test, variant.runs);
        if result.failure.is_some() {
            let own = Footprint::constructs_in(&test.source);
            let brought = Footprint::constructs_in(&variant.test.source).into_iter().filter(|it| !own.contains(it));
            result.form_uses = brought.map(|thing| thing.name().to_owned()).collect();
        }
        result.flaky.iter_mut().for_each(|attempt| as_own(attempt, test, variant.runs));
        Ok(Outcome { result, standing, time })
    }
}

fn untried(variant: &Variant, reason: String, standing: Standing) -> Outcome {
    let result = TestResult { reason: Some(reason), origin: None, ..TestResult::new(&variant.test, Status::Skip) };
    Outcome { result, standing, time: Duration::ZERO }
}

/// Cuts the output of a variant that runs the test many times down to the first run that went wrong.
fn as_own(result: &mut TestResult, test: &Test, runs: usize) {
    result.origin = None;
    // No one line is to blame for a leak.
    result.line = result.line.filter(|_| result.status != Status::Skip && result.id.form() != Some(Form::Soak));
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
