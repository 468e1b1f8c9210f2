//! Joins the shards and partial runs of each implementation.

use std::cmp::Reverse;
use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use wren_spec::{Feature, Kind, Rule, spec};

use super::coverage::Coverage;
use crate::discover::fingerprint;
use crate::grade::saved;
use crate::model::{self, Form, Identity, Level, Results, Status, Suite, Test, TestId, TestResult};
use crate::support::text::{Bytes, counted};

/// How many tests each released version of the embedded suite has. Results do not say.
const RELEASED_SUITES: [(&str, usize); 2] = [("0.1.0+6449560176fc", 4752), ("0.1.0+673d6d694126", 5247)];
/// They are of one length.
const HOST_SUFFIXES: [&str; 2] = ["-host", "+host"];

/// All that one implementation did on one suite.
#[derive(Debug)]
pub(super) struct Merged {
    pub identity: Identity,
    pub suite: Suite,
    pub tests: BTreeMap<TestId, TestResult>,
    pub coverage: Coverage,
    pub variants: BTreeMap<TestId, TestResult>,
    pub variant_coverage: Coverage,
    /// That of each kind of stress.
    pub kinds: [Coverage; model::Kind::ALL.len()],
    /// The reason for each thing that it waives, by name.
    pub waivers: BTreeMap<String, String>,
    /// What its runs did wrong that no one test accounts for.
    pub objections: BTreeSet<String>,
    /// The sources of the files that its tests import, by path.
    pub modules: BTreeMap<String, Arc<Bytes>>,
    /// Of the runs that had tests of the embedding API. The others say nothing of how many there are.
    api_coverage: Coverage,
    /// The tests of the embedding API ran apart, under a name such as `NAME-host`.
    pub has_api_run: bool,
    /// The options of `run` that choose it as it ran: for the language, and for the embedding API.
    pub choices: [Vec<String>; 2],
    repeated: BTreeSet<TestId>,
    conflicting: BTreeSet<TestId>,
}

/// The implementations, in the order of their first runs.
pub(super) fn merge(mut runs: Vec<Results>) -> Vec<Merged> {
    align(&mut runs);
    let mut all: Vec<Merged> = Vec::new();
    let api_runs: Vec<bool> = runs.iter().map(|run| runs.iter().any(|other| is_api_run_of(run, other))).collect();
    let (api_runs, others): (Vec<_>, Vec<_>) = runs.into_iter().zip(api_runs).partition(|&(_, is_api_run)| is_api_run);
    for (mut run, is_api_run) in others.into_iter().chain(api_runs) {
        let choice = choice(&run);
        if is_api_run {
            run.implementation.name.truncate(run.implementation.name.len() - HOST_SUFFIXES[0].len());
        }
        let index = all.iter().position(|merged| merged.takes(&run)).unwrap_or_else(|| {
            all.push(Merged::like(&run));
            all.len() - 1
        });
        if is_api_run {
            (all[index].has_api_run, all[index].choices[1]) = (true, choice);
        }
        all[index].add(run);
    }
    all
}

/// The options that repeat a run. Results do not hold a command, and without one the reference would run, and pass.
fn choice(run: &Results) -> Vec<String> {
    // Earlier releases did not say which runs had a profile, but only those have a version.
    let has_profile = run.profile || run.implementation.version.is_some();
    let chosen = if has_profile { ["--impl", &run.implementation.name] } else { ["--", "YOUR_COMMAND"] };
    run.options.iter().cloned().chain(chosen.map(str::to_owned)).collect()
}

/// The first of these rules that makes a test one of the embedding API.
pub(super) fn embedding_rule(ids: &[String]) -> Option<&'static Rule> {
    ids.iter().filter_map(|id| spec().rule(id)).find(|rule| rule.kind == Kind::Optional(Feature::Host))
}

/// A library's API needs another program than its command does, and so another profile. Both make one column.
fn is_api_run_of(run: &Results, other: &Results) -> bool {
    let (own, others) = (&run.implementation, &other.implementation);
    own.name.strip_prefix(&others.name).is_some_and(|suffix| HOST_SUFFIXES.contains(&suffix))
        && (&own.version, &run.suite) == (&others.version, &other.suite)
        && !run.tests.is_empty()
        && run.tests.iter().all(|test| embedding_rule(&test.rules).is_some())
}

/// Makes each run name its tests as an earlier one does: one of the same suite, if there is one.
fn align(runs: &mut [Results]) {
    for index in 1..runs.len() {
        let (earlier, [this, ..]) = runs.split_at_mut(index) else { continue };
        let models = earlier.iter().filter(|model| model.folder.is_some());
        if let Some(model) = models.min_by_key(|model| model.suite != this.suite) {
            saved::align(this, model);
        }
    }
}

impl Merged {
    fn like(run: &Results) -> Self {
        Merged {
            identity: run.implementation.clone(),
            suite: run.suite.clone(),
            tests: BTreeMap::new(),
            coverage: Coverage::default(),
            variants: BTreeMap::new(),
            variant_coverage: Coverage::default(),
            kinds: Default::default(),
            waivers: BTreeMap::new(),
            modules: BTreeMap::new(),
            objections: BTreeSet::new(),
            api_coverage: Coverage::default(),
            has_api_run: false,
            choices: [choice(run), choice(run)],
            repeated: BTreeSet::new(),
            conflicting: BTreeSet::new(),
        }
    }

    /// Two whole runs that disagree stay apart, as they are most likely two programs with one file name.
    fn takes(&self, run: &Results) -> bool {
        let are_whole = run.is_whole() && self.coverage.has_whole_run();
        let agrees = |test: &TestResult| self.tests.get(&test.id).is_none_or(|known| verdict(known) == verdict(test));
        (&self.identity, &self.suite) == (&run.implementation, &run.suite)
            && (!are_whole || run.tests.iter().all(agrees))
    }

    fn add(&mut self, run: Results) {
        // A signal that comes among the variants leaves the plain tests whole.
        self.coverage.add(run.shard, run.partial, run.interrupted && (run.partial || run.stress.is_none()));
        if run.tests.iter().any(|test| embedding_rule(&test.rules).is_some()) {
            self.api_coverage.add(run.shard, run.partial, false);
        }
        if let Some(stress) = &run.stress {
            self.variant_coverage.add(run.shard, stress.partial || run.partial, run.interrupted);
            for (kind, coverage) in model::Kind::ALL.into_iter().zip(&mut self.kinds) {
                let has_forms = Form::ALL.iter().all(|form| form.kind() != kind || stress.forms.contains(form));
                let is_whole = has_forms && !run.partial && (stress.whole_forms || !stress.partial);
                coverage.add(run.shard, !is_whole, run.interrupted);
            }
        }
        self.waivers.extend(run.waivers.into_iter().map(|waiver| (waiver.name, waiver.reason)));
        self.objections.extend(run.objections);
        self.modules.extend(run.modules.into_iter().map(|(path, source)| (path, Arc::new(source))));
        let variants = run.stress.into_iter().flat_map(|stress| stress.tests).map(|variant| (variant, true));
        for (mut test, is_variant) in run.tests.into_iter().map(|test| (test, false)).chain(variants) {
            let results = if is_variant { &mut self.variants } else { &mut self.tests };
            for id in &mut test.rules {
                // Stored results may cite a rule that has since been merged into another.
                spec().rule(id).into_iter().for_each(|rule| rule.id.clone_into(id));
            }
            // Each shard tries the bare forms for itself.
            if let Some(known) = results.get(&test.id).filter(|_| !test.id.is_bare_form()) {
                self.repeated.insert(test.id.clone());
                self.conflicting.extend((verdict(known) != verdict(&test)).then(|| test.id.clone()));
            }
            keep_worse(results, test);
        }
    }

    /// Whether it has a result for every test of the language in its suite.
    pub(super) fn is_whole(&self) -> bool {
        self.coverage.is_whole() || self.holds_every_test()
    }

    /// Whether it has one for every test of the embedding API, which only some runs ask for.
    pub(super) fn has_whole_api(&self) -> bool {
        self.api_coverage.is_whole() || self.holds_every_test()
    }

    /// Runs that each left tests out, or that the first release called partial for having a filter at all, may still
    /// hold them all.
    fn holds_every_test(&self) -> bool {
        let script = |test: &TestResult| Some(Test::in_memory(&test.id, test.source.as_deref()?));
        let scripts = || self.tests.values().map(script).collect::<Option<Vec<_>>>();
        RELEASED_SUITES.contains(&(&self.suite.version, self.tests.values().filter(|test| !test.is_own).count()))
            || scripts().is_some_and(|scripts| fingerprint(&scripts) == self.suite)
    }

    /// A sentence for each way in which results were given twice.
    pub(super) fn repeats(&self) -> Vec<String> {
        let mut repeats = self.coverage.repeats();
        if !self.repeated.is_empty() {
            let tests = counted(self.repeated.len(), "test");
            repeats.push(format!("There are duplicate results for {tests}; each test counts once."));
        }
        if !self.conflicting.is_empty() {
            let tests = counted(self.conflicting.len(), "test");
            repeats.push(format!("The duplicates disagree on {tests}; the worse result counts."));
        }
        repeats
    }
}

fn keep_worse(results: &mut BTreeMap<TestId, TestResult>, result: TestResult) {
    let merit = |result: &TestResult| (verdict(result), result.flaky.is_empty(), Reverse(result.status));
    match results.entry(result.id.clone()) {
        Entry::Vacant(vacant) => drop(vacant.insert(result)),
        Entry::Occupied(mut known) if merit(&result) < merit(known.get()) => drop(known.insert(result)),
        Entry::Occupied(_) => {}
    }
}

/// Orders results from a failure at every level, through a skip, to a pass at every level.
fn verdict(test: &TestResult) -> impl Ord + use<> {
    let levels = Level::ALL.into_iter().filter(|&level| test.passes(level)).count();
    (levels, test.passes(Level::Line), test.status == Status::Skip)
}
