//! The embedded suite as `cargo test` cases, for an implementation in Rust.

mod options;

use std::borrow::Cow;
use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::{Arc, Mutex, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

use libtest_mimic::{Completion, Failed, Trial};
use wren_ref::{FileLoader, resolve_path};
use wren_spec::{Feature, Version};

use self::options::Options;
use crate::judge::account::{Account, Fate, Outcome};
use crate::judge::baseline::{Baseline, Subject};
use crate::judge::life::Life;
use crate::judge::{failure, result};
use crate::load::Project;
use crate::model::{Abilities, Bounds, Ending, Graded, Level, Observation, Standing, Test, TestResult};
use crate::reference::in_process;
use crate::support::error::{Error, Result};
use crate::support::stopwatch::{Stopwatch, TICK};
use crate::support::text::Bytes;

const UPDATE_VARIABLE: &str = "WREN_CONFORM_UPDATE_BASELINE";
/// Room for an interpreter that recurses, even in a build without optimizations.
const STACK_BYTES: usize = 64 << 20;

/// An implementation of Wren that runs in the test's own process.
pub trait Implementation: Send + Sync + 'static {
    /// Runs the script in a fresh VM, and writes what it prints to `output`.
    ///
    /// A panic fails this script's test alone. Writes fail once the script has printed far too much.
    fn run(&self, script: &Script, output: &mut dyn Write) -> Result<(), ScriptError>;
}

/// A test's script, and the way to the modules that it imports.
#[derive(Clone, Debug)]
pub struct Script {
    module: String,
    source: Cow<'static, [u8]>,
}

impl Script {
    /// The name of its module, such as `./classes/fields/default_to_null`.
    pub fn module(&self) -> &str {
        &self.module
    }

    /// Its source. A few scripts are not valid UTF-8, on purpose.
    pub fn source(&self) -> &[u8] {
        &self.source
    }

    /// The name of the module that `importer` means by `import "name"`.
    pub fn resolve(&self, importer: &str, name: &str) -> String {
        resolve_path(importer, name)
    }

    /// The source of the module with this resolved name. `meta` and `random` are the implementation's to supply.
    pub fn load(&self, module: &str) -> Option<&[u8]> {
        in_process::embedded_module(module)
    }
}

/// How a script failed. Without a line, a test can pass only at [`Level::Outcome`] or [`Level::Text`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ScriptError {
    /// The script did not compile.
    Compile {
        /// The line of the first error.
        line: Option<u32>,
    },
    /// An error that no fiber caught ended it.
    Runtime {
        /// The line of the innermost frame that is in the script's own module.
        line: Option<u32>,
        /// The error's text.
        message: Vec<u8>,
    },
}

/// Makes each test of the embedded suite a case for `cargo test` or `cargo nextest`.
///
/// Call it from the `main` of a test target that has `harness = false`.
pub struct Suite {
    implementation: Arc<dyn Implementation>,
    baseline: Option<PathBuf>,
    level: Level,
    abilities: Abilities,
    timeout: Duration,
}

impl Suite {
    /// Starts with every test required, at the strictest level.
    pub fn new(implementation: impl Implementation) -> Self {
        Suite {
            implementation: Arc::new(implementation),
            baseline: None,
            level: Level::default(),
            abilities: Abilities::default(),
            timeout: Duration::from_secs(60),
        }
    }

    /// Reads known failures and skips from this file. They show as ignored, and fail once they pass.
    ///
    /// `WREN_CONFORM_UPDATE_BASELINE=1 cargo test` writes the file.
    #[must_use]
    pub fn baseline(self, path: impl Into<PathBuf>) -> Self {
        Suite { baseline: Some(path.into()), ..self }
    }

    /// Sets how closely the implementation must match.
    #[must_use]
    pub fn level(self, level: Level) -> Self {
        Suite { level, ..self }
    }

    /// Ignores the tests of rules that came after this release of Wren.
    #[must_use]
    pub fn wren(mut self, wren: Version) -> Self {
        self.abilities.wren = wren;
        self
    }

    /// Ignores the tests that need this optional feature.
    #[must_use]
    pub fn without(mut self, feature: Feature) -> Self {
        self.abilities.features.retain(|&other| other != feature);
        self
    }

    /// Adds the tests of a feature that is off unless asked for: [`Feature::Host`], whose module `host` is the
    /// implementation's to supply.
    #[must_use]
    pub fn with(mut self, feature: Feature) -> Self {
        self.abilities.features.push(feature);
        self
    }

    /// Sets the time for each script, which starts at a minute. A thread cannot be killed, so a script that takes
    /// longer fails its test and runs on until the process ends.
    #[must_use]
    pub fn timeout(self, timeout: Duration) -> Self {
        Suite { timeout, ..self }
    }

    /// Lists or runs the cases that the process's arguments select, and gives the code for `main` to return.
    #[must_use = "return this from `main`, or failures go unnoticed"]
    pub fn run(self) -> ExitCode {
        let options = Options::parse(std::env::args_os());
        let ran = should_update(std::env::var_os(UPDATE_VARIABLE)).and_then(|update| self.run_with(&options, update));
        ran.unwrap_or_else(|error| {
            eprintln!("error: {error}");
            Outcome::NothingJudged.into()
        })
    }

    fn run_with(self, options: &Options, should_update: bool) -> Result<ExitCode> {
        let is_updating = should_update && self.baseline.is_some() && !options.runner.list;
        let is_one_of_many = std::env::var_os("NEXTEST").is_some();
        if is_updating && is_one_of_many {
            return Err(Error::Usage(format!("{UPDATE_VARIABLE} needs all cases in one process; use `cargo test`")));
        }
        let baseline = self.baseline.as_ref().map(|path| Baseline::open(path, &Project::around(&[]), should_update));
        let (baseline, suite, ended) = (Arc::new(baseline.transpose()?), Arc::new(self), Ended::default());
        let (tests, left_out): (Vec<_>, Vec<_>) = options.tests().partition(|test| suite.abilities.asks_for(test));
        let has_host = tests.iter().any(|test| test.opt_in_feature().is_some());
        let subject =
            Subject { has_host: (has_host || !left_out.is_empty()).then_some(has_host), ..Subject::default() };

        let case = |test| suite.clone().case(test, baseline.clone(), ended.clone(), is_updating);
        let cases: Vec<Trial> = tests.into_iter().map(case).collect();
        let will_run = |case: &&Trial| !options.runner.is_filtered_out(case) && !options.runner.is_ignored(case);
        let asked = if options.runner.list { 0 } else { cases.iter().filter(will_run).count() };
        let conclusion = libtest_mimic::run(&options.runner, cases);

        let ended = std::mem::take(&mut *ended.lock().unwrap_or_else(PoisonError::into_inner));
        let mut account = Account::new(asked, "case");
        for (result, standing) in &ended {
            account.enter(Fate::of(result, *standing));
            // A process of nextest's has one case, and that is too little to go by.
            account.witness(if is_one_of_many { Life::Unknown } else { Life::of_result(result) });
        }
        match baseline.as_ref() {
            Some(baseline) if is_updating && account.gaps().is_empty() => {
                baseline.update(&subject, ended.iter().map(|(result, _)| result), &[])?;
            }
            Some(baseline) if asked > 0 => {
                baseline.narrowings(&subject).into_iter().for_each(|lost| account.object(lost))
            }
            _ => {}
        }
        Ok(match account.outcome() {
            Outcome::NothingJudged if options.is_narrowed() => ExitCode::SUCCESS,
            outcome => {
                account.gaps().iter().for_each(|gap| eprintln!("error: {gap}"));
                if conclusion.has_failed() { conclusion.exit_code() } else { outcome.into() }
            }
        })
    }

    fn case(self: Arc<Self>, test: Test, baseline: Arc<Option<Baseline>>, ended: Ended, is_updating: bool) -> Trial {
        // A skip that the baseline lacks has to be run, to fail or to be recorded.
        let skipped = result::without_running(&test, self.abilities.skip_reason(&test));
        let is_ignored = skipped.is_some_and(|skipped| {
            !is_updating && Baseline::standing_in(baseline.as_ref().as_ref(), &skipped) == Standing::Fine
        });
        let name = test.id.0.clone();
        let run = move || {
            let result = self.grade(&test);
            let standing = Baseline::standing_in(baseline.as_ref().as_ref(), &result);
            let standing = if is_updating { standing.accepted() } else { standing };
            let graded = Graded { test: &test, result, standing, time: Duration::ZERO };
            let completion = conclude(&graded);
            ended.lock().unwrap_or_else(PoisonError::into_inner).push((graded.result, standing));
            completion
        };
        Trial::ignorable_test(name, run).with_ignored_flag(is_ignored)
    }

    fn grade(&self, test: &Test) -> TestResult {
        result::without_running(test, self.abilities.skip_reason(test))
            .unwrap_or_else(|| result::judged(test, &self.observe(test), self.level))
    }

    fn observe(&self, test: &Test) -> Observation {
        let bounds = Bounds::new(test, self.timeout);
        let script = Script { module: FileLoader::module_name(Path::new(&*test.id)), source: test.source.clone() };
        let (implementation, (sender, receiver)) = (self.implementation.clone(), mpsc::channel());
        let run = move |output: &mut dyn Write| match implementation.run(&script, output) {
            Ok(()) => Ending::Success,
            Err(ScriptError::Compile { line }) => Ending::CompileError { line },
            Err(ScriptError::Runtime { line, message }) => Ending::RuntimeError { line, message: Some(Bytes(message)) },
        };
        let thread = thread::Builder::new().name(test.id.0.clone()).stack_size(STACK_BYTES);
        let started =
            thread.spawn(move || _ = sender.send(in_process::contained(bounds, |output| (run(output), Vec::new()))));
        let ended = |ending| Observation { ending, ..Observation::default() };
        if let Err(error) = started {
            return ended(Ending::crash(format!("no thread to run on: {error}")));
        }
        let mut stopwatch = Stopwatch::start();
        while let Some(left) = bounds.time.checked_sub(stopwatch.read()) {
            if let Ok(observed) = receiver.recv_timeout(left.min(TICK)) {
                return observed.after(test.annotations.after.as_deref());
            }
        }
        ended(Ending::Timeout)
    }
}

/// The cases that have run.
type Ended = Arc<Mutex<Vec<(TestResult, Standing)>>>;

fn should_update(value: Option<OsString>) -> Result<bool> {
    match &*value.unwrap_or_default().to_string_lossy().trim().to_lowercase() {
        "1" | "true" | "yes" | "on" => Ok(true),
        "" | "0" | "false" | "no" | "off" => Ok(false),
        other => Err(Error::Usage(format!("{UPDATE_VARIABLE} must be 1 or 0, and is `{other}`"))),
    }
}

fn conclude(graded: &Graded) -> Result<Completion, Failed> {
    match graded.standing {
        Standing::Fine => Ok(graded.result.reason.as_ref().map_or(Completion::Completed, Completion::ignored_with)),
        Standing::KnownFailure => Ok(Completion::ignored_with("known failure")),
        Standing::NewFailure => Err(failure::plain_news(graded).into()),
        _ => Err(format!("{}To accept that, set {UPDATE_VARIABLE}=1", failure::plain_news(graded)).into()),
    }
}

#[cfg(test)]
mod tests;
