//! A run: tests go in, and come out graded one by one, and then as a whole.

use std::time::{Duration, Instant};

use super::causes::{self, Diagnosis};
use super::evidence::Evidence;
use super::ladder::{self, NextStage};
use super::{proof, sources};
use crate::discover::Found;
use crate::implementation::{Doubt, Runner};
use crate::judge::account::{Account, Fate};
use crate::judge::baseline::Baseline;
use crate::judge::life::Life;
use crate::judge::result;
use crate::model::{
    Cause, FORMAT_VERSION, Graded, Level, Observation, Results, Shard, Standing, Status, Test, TestResult, Waiver,
};
use crate::support::error::{Error, Result};
use crate::system::parallel;

/// How tests are graded.
pub(crate) struct Grader<'a> {
    pub runner: &'a Runner,
    pub level: Level,
    pub baseline: Option<&'a Baseline>,
    /// How many more times a test that fails is tried.
    pub retries: u32,
    pub denies_skips: bool,
    pub fails_fast: bool,
    /// Results hold the scripts that a reader of them could not find elsewhere.
    pub keeps_sources: bool,
    /// How many times the time-out a script may take.
    pub patience: u32,
    /// Stands in for one run on the runner, where it takes several to judge a script.
    pub observe: Option<&'a Observe<'a>>,
    /// Causes are found even if the baseline expects every failure, since something will read them.
    pub explains_known_failures: bool,
}

type Observe<'a> = dyn Fn(&Test, Duration) -> Result<Observation> + Sync + 'a;

/// All that a run found.
pub(crate) struct Conclusion {
    pub results: Results,
    /// One for each result, and then for each variant's.
    pub standings: Vec<Standing>,
    /// The causes of the failures that are news.
    pub new_causes: Vec<Cause>,
    /// The first stage that has such failures, if the run has whole stages.
    pub next_stage: Option<NextStage>,
    /// Signs that the implementation talks otherwise than its profile says, each as a sentence.
    pub hints: Vec<String>,
    /// Why the run ended early, and how many tests that left.
    pub stop: Option<(Stop, usize)>,
    /// What was run, and how it stands to its baseline, each as a line.
    pub notes: Vec<String>,
    /// Why something that was asked for, other than a test, was not done.
    pub objections: Vec<String>,
    /// The account before any test was entered.
    opened: Account,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    FailFast,
    Interrupt,
}

impl<'a> Grader<'a> {
    /// At the strictest level, with no baseline and no options.
    pub(crate) fn new(runner: &'a Runner) -> Self {
        let level = Level::default();
        Grader {
            runner,
            level,
            baseline: None,
            retries: 0,
            denies_skips: false,
            fails_fast: false,
            keeps_sources: false,
            patience: 1,
            observe: None,
            explains_known_failures: false,
        }
    }

    /// Grades the tests on `jobs` threads, and shows each to `ended` in their order.
    pub(crate) fn run(
        &self,
        found: &Found,
        shard: Option<Shard>,
        jobs: usize,
        ended: &mut dyn FnMut(&Graded) -> Result<()>,
    ) -> Result<Conclusion> {
        let (mut tests, mut standings) = (Vec::new(), Vec::new());
        let is_last = |graded: &Graded| self.fails_fast && graded.standing.is_surprise();
        let take = |graded: Graded| {
            ended(&graded)?;
            standings.push(graded.standing);
            tests.push(graded.result);
            Ok(())
        };
        let stop = match parallel::stream(&found.tests, jobs, |test| self.grade(test), is_last, take) {
            Ok(()) => Stop::FailFast,
            Err(Error::Interrupted) => Stop::Interrupt,
            Err(other) => return Err(other),
        };
        let stop = Some((stop, found.tests.len() - tests.len())).filter(|&(_, left)| left > 0);

        proof::mark_unproven(&mut tests);
        let mut results = Results {
            version: FORMAT_VERSION,
            implementation: self.runner.identity.clone(),
            profile: self.runner.config.is_some(),
            options: Vec::new(),
            suite: found.suite.clone(),
            folder: (!found.suite.embedded).then(|| found.project.id(&found.project.tests_folder).0),
            level: self.level,
            shard,
            partial: found.is_partial || stop.is_some(),
            unselected: (found.is_partial || stop.is_some()).then_some(found.unselected),
            unfinished: stop.is_some(),
            objections: Vec::new(),
            waivers: self.runner.fork.waivers.clone(),
            rules: self.runner.fork.rule_files.clone(),
            interrupted: stop.is_some_and(|(stop, _)| stop == Stop::Interrupt),
            causes: Vec::new(),
            stages: Vec::new(),
            tests,
            modules: Default::default(),
            stress: None,
        };
        if self.keeps_sources {
            sources::add(&mut results, found);
        }
        let (new_causes, next_stage) = self.diagnose(found, &mut results, &standings);
        let hints = Vec::new();
        let (opened, (notes, objections)) = (self.runner.account(found.tests.len(), "test"), Default::default());
        Ok(Conclusion { results, standings, new_causes, next_stage, hints, stop, notes, objections, opened })
    }

    /// Gives the results their causes and stages. That takes every test's footprint, so a green run is spared it.
    fn diagnose(
        &self,
        found: &Found,
        results: &mut Results,
        standings: &[Standing],
    ) -> (Vec<Cause>, Option<NextStage>) {
        let news = causes::news(&results.tests, standings);
        if news.is_empty() && !(self.explains_known_failures && results.tests.iter().any(TestResult::is_failure)) {
            return Default::default();
        }
        let evidence = Evidence::gather(&found.tests);
        let diagnosis = Diagnosis::new(&results.implementation.name, &results.tests, self.level, &evidence, &[]);
        results.causes = diagnosis.causes(|_| true);
        if found.suite.embedded {
            results.stages = ladder::of(&results.tests, self.level, &evidence);
        }
        let has_stages = found.has_whole_stages && results.tests.len() == found.tests.len();
        let next_stage = NextStage::of(&diagnosis, &news, &evidence, &results.stages).filter(|_| has_stages);
        (diagnosis.causes(|result| news.contains(&result.id)), next_stage)
    }

    /// Runs and judges one test, unless it is invalid or does not apply.
    pub(crate) fn grade<'t>(&self, test: &'t Test) -> Result<Graded<'t>> {
        let started = Instant::now();
        let mut result = self.attempt(test)?;
        let mut failed = Vec::new();
        // A failure that the baseline expects is no reason to try again.
        let is_worth_retrying = |result: &TestResult| {
            result.is_failure() && result.status != Status::Invalid && self.standing(test, result).is_surprise()
        };
        for _ in 0..if is_worth_retrying(&result) { self.retries } else { 0 } {
            let again = self.attempt(test)?;
            if again.status == Status::Pass {
                result = TestResult { flaky: [result].into_iter().chain(failed).collect(), ..again };
                break;
            } else if self.standing(test, &again) == Standing::KnownFailure {
                result = again;
                break;
            }
            failed.push(again);
        }
        result.is_own = self.runner.fork.owns(test);
        Ok(Graded { test, standing: self.standing(test, &result), result, time: started.elapsed() })
    }

    fn standing(&self, test: &Test, result: &TestResult) -> Standing {
        match result.status {
            Status::Skip if self.denies_skips => Standing::DeniedSkip,
            Status::Invalid if test.parts().any(|part| part.annotations.is_unreadable) => Standing::Unreadable,
            _ => Baseline::standing_in(self.baseline, result),
        }
    }

    /// The worst result among the test's scripts.
    fn attempt(&self, test: &Test) -> Result<TestResult> {
        let mut worst = self.attempt_part(test)?;
        for part in &test.also {
            let result = self.attempt_part(part)?;
            let rank = |result: &TestResult| (!result.is_failure(), result.reached);
            let has_texts = result.passes(Level::Text) && worst.passes(Level::Text);
            if rank(&result) < rank(&worst) {
                worst = TestResult { id: test.id.clone(), origin: Some(result.file().clone()), ..result };
            }
            worst.misses_only_line &= has_texts;
        }
        Ok(worst)
    }

    /// What to think of a batch host's result.
    fn doubt(&self, test: &Test, observed: &Observation) -> Doubt {
        let result = result::judged(test, observed, self.level);
        match (self.standing(test, &result).is_surprise(), result.is_failure()) {
            (false, false) => Doubt::None,
            (false, true) => Doubt::Known,
            (true, true) => Doubt::Failure(causes::key(&result)),
            (true, false) => Doubt::Always,
        }
    }

    fn attempt_part(&self, test: &Test) -> Result<TestResult> {
        let lack = self.runner.abilities.skip_reason(test);
        let waiver = if lack.is_none() { self.runner.fork.waiver_of(test) } else { None };
        match result::without_running(test, lack.or(waiver.map(Waiver::skip_reason))) {
            Some(result) => {
                let waiver = waiver.filter(|_| result.status == Status::Skip).map(|waiver| waiver.name.clone());
                Ok(TestResult { waiver, ..result })
            }
            None => {
                let time = self.runner.timeout.saturating_mul(self.patience);
                let observed = match self.observe {
                    Some(observe) => observe(test, time)?,
                    None => self.runner.observe_quickly(test, time, |observed| self.doubt(test, observed))?,
                };
                let mut result = result::judged(test, &observed, self.level);
                self.runner.secrets.hide(&mut result, test);
                Ok(result)
            }
        }
    }
}

impl Conclusion {
    /// Counts the finding that no failure is on record as a thing judged, which is all that `--failed` asks then.
    pub(crate) fn enter_clean_record(&mut self) {
        self.opened.ask(1);
        self.opened.enter(Fate::AsExpected);
    }

    /// What became of all that the run was asked to check.
    pub(crate) fn account(&self) -> Account {
        let (mut account, variants) = (self.opened.clone(), self.results.variants());
        account.ask(variants.len());
        for (result, &standing) in self.results.tests.iter().chain(variants).zip(&self.standings) {
            account.enter(Fate::of(result, standing));
        }
        self.results.tests.iter().for_each(|result| account.witness(Life::of_result(result)));
        if self.results.stress.is_some() && self.stop.is_some() {
            account.object("the run ended before every variant was tried");
        } else if self.results.stress.is_some() && variants.is_empty() && !self.results.tests.is_empty() {
            account.object("no variant is admitted, so nothing ran under stress");
        }
        self.results.objections.iter().chain(&self.objections).for_each(|objection| account.object(objection));
        account
    }

    pub(crate) fn count(&self, standing: Standing) -> usize {
        self.standings.iter().filter(|&&other| other == standing).count()
    }
}
