//! The embedded suite as `cargo test` cases, for an implementation in Rust.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::{Arc, Mutex, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

use libtest_mimic::{Arguments, Completion, Failed, Trial};
use wren_ref::{FileLoader, ModuleLoader, NoModules};
use wren_spec::{Feature, Version};

use crate::discover::Test;
use crate::grade::baseline::{Baseline, Standing};
use crate::grade::judge::Level;
use crate::implementation::{self, Bounds};
use crate::model::observation::{Ending, Observation};
use crate::model::results::TestResult;
use crate::output::{describe, failure};
use crate::support::error::{Error, Result};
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
    source: &'static [u8],
}

impl Script {
    /// The name of its module, such as `./classes/fields/default_to_null`.
    pub fn module(&self) -> &str {
        &self.module
    }

    /// Its source. A few scripts are not valid UTF-8, on purpose.
    pub fn source(&self) -> &[u8] {
        self.source
    }

    /// The name of the module that `importer` means by `import "name"`.
    pub fn resolve(&self, importer: &str, name: &str) -> String {
        NoModules.resolve(importer, name)
    }

    /// The source of the module with this resolved name. `meta` and `random` are the implementation's to supply.
    pub fn load(&self, module: &str) -> Option<&[u8]> {
        implementation::embedded_module(module)
    }
}

/// How a script failed. Without a line, a test can pass only at [`Level::Outcome`].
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
    wren: Version,
    features: Vec<Feature>,
    timeout: Duration,
}

impl Suite {
    /// Starts with every test required, at the strictest level.
    pub fn new(implementation: impl Implementation) -> Self {
        Suite {
            implementation: Arc::new(implementation),
            baseline: None,
            level: Level::default(),
            wren: Version::LATEST,
            features: Feature::DEFAULT.to_vec(),
            timeout: Duration::from_secs(60),
        }
    }

    /// Reads known failures from this file. They show as ignored, and fail once they pass.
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
    pub fn wren(self, wren: Version) -> Self {
        Suite { wren, ..self }
    }

    /// Ignores the tests that need this optional feature.
    #[must_use]
    pub fn without(mut self, feature: Feature) -> Self {
        self.features.retain(|&other| other != feature);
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
        let should_update = std::env::var_os(UPDATE_VARIABLE).is_some_and(|value| !value.is_empty() && value != "0");
        self.run_with(&Arguments::from_args(), should_update).unwrap_or_else(|error| {
            eprintln!("error: {error}");
            ExitCode::from(2)
        })
    }

    fn run_with(self, arguments: &Arguments, should_update: bool) -> Result<ExitCode> {
        let to_update = self.baseline.clone().filter(|_| should_update && !arguments.list);
        if to_update.is_some() && std::env::var_os("NEXTEST").is_some() {
            return Err(Error::Usage(format!("{UPDATE_VARIABLE} needs all cases in one process; use `cargo test`")));
        }
        let baseline = Arc::new(match &self.baseline {
            Some(path) if should_update => Baseline::load_or_start(path)?,
            Some(path) => Baseline::load(path)?,
            None => Baseline::default(),
        });
        let (suite, results, is_updating) = (Arc::new(self), Arc::new(Mutex::new(Vec::new())), to_update.is_some());
        let trials = candidates(arguments).map(|(file, test)| {
            let (suite, baseline, results) = (suite.clone(), baseline.clone(), results.clone());
            let is_skipped = suite.skip_reason(&test).is_some();
            let case = move || {
                let result = suite.grade(&test, file);
                let completion = conclude(&test, &result, baseline.standing(&result), is_updating);
                results.lock().unwrap_or_else(PoisonError::into_inner).push(result);
                completion
            };
            Trial::ignorable_test(file.path, case).with_ignored_flag(is_skipped)
        });
        let conclusion = libtest_mimic::run(arguments, trials.collect());

        if let Some(path) = to_update {
            let mut baseline = Baseline::load_or_start(&path)?;
            baseline.update(&results.lock().unwrap_or_else(PoisonError::into_inner), &[]);
            baseline.save(&path)?;
        }
        Ok(conclusion.exit_code())
    }

    fn skip_reason(&self, test: &Test) -> Option<String> {
        implementation::skip_reason(test, self.wren, &self.features)
    }

    fn grade(&self, test: &Test, file: wren_test_suite::File) -> TestResult {
        TestResult::without_running(test, self.skip_reason(test)).unwrap_or_else(|| {
            TestResult::judged(test, &self.observe(file, Bounds::new(test, self.timeout)), self.level)
        })
    }

    fn observe(&self, file: wren_test_suite::File, bounds: Bounds) -> Observation {
        let script = Script { module: FileLoader::module_name(Path::new(file.path)), source: file.source };
        let (implementation, (sender, receiver)) = (self.implementation.clone(), mpsc::channel());
        let run = move |output: &mut dyn Write| match implementation.run(&script, output) {
            Ok(()) => Ending::Success,
            Err(ScriptError::Compile { line }) => Ending::CompileError { line },
            Err(ScriptError::Runtime { line, message }) => Ending::RuntimeError { line, message: Some(Bytes(message)) },
        };
        let thread = thread::Builder::new().name(file.path.into()).stack_size(STACK_BYTES);
        let started =
            thread.spawn(move || sender.send(implementation::contained(bounds, |output| (run(output), Vec::new()))));
        let ended = |ending| Observation { ending, ..Observation::default() };
        match started {
            Ok(_) => receiver.recv_timeout(bounds.time).unwrap_or_else(|_| ended(Ending::Timeout)),
            Err(error) => ended(Ending::Crash { cause: format!("no thread to run on: {error}") }),
        }
    }
}

/// The tests that the arguments could select. nextest starts a process for each, which must not parse all the rest.
fn candidates(arguments: &Arguments) -> impl Iterator<Item = (wren_test_suite::File, Test)> {
    let files: Vec<_> = match &arguments.filter {
        Some(name) if arguments.exact => wren_test_suite::file(name).into_iter().collect(),
        _ => wren_test_suite::files().collect(),
    };
    files.into_iter().map(|file| (file, Test::embedded(file))).filter(|(_, test)| test.is_runnable())
}

fn conclude(test: &Test, result: &TestResult, standing: Standing, is_updating: bool) -> Result<Completion, Failed> {
    match (standing, is_updating) {
        (Standing::KnownFailure, _) | (Standing::NewFailure, true) => Ok(Completion::ignored_with("known failure")),
        (Standing::NewFailure, false) => Err(failure::plain(test, result).into()),
        (Standing::UnexpectedPass, false) => {
            Err(format!("{}; set {UPDATE_VARIABLE}=1", describe::UNEXPECTED_PASS).into())
        }
        _ => Ok(result.reason.as_ref().map_or(Completion::Completed, Completion::ignored_with)),
    }
}

#[cfg(test)]
mod tests;
