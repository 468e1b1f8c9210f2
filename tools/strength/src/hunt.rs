//! Looks for a test that catches a fault.
//!
//! Tests are screened on a fork server, which only notices that a run has changed. The verdict is then the harness's,
//! on a fresh process: the test must fail with the fault, and pass without it.

use std::collections::HashMap;
use std::path::Path;
use std::process::Command;
use std::sync::Mutex;
use std::time::Duration;

use anyhow::{Context, Result, bail};

use crate::fault::Fault;
use crate::server::Server;
use crate::suite::{CompileErrors, Suite, Test};

/// How much of a suite is tried on each fault. Trying less can only make the suite look weaker.
#[derive(Clone, Copy, Default, Hash)]
pub(crate) struct Effort {
    /// Only a random sample of this many tests.
    pub tests: Option<usize>,
    /// Only tests that normally take no longer.
    pub slowest: Option<Duration>,
}

/// The search in one suite. It learns from each fault which tests to try first on the next.
pub(crate) struct Hunt<'a> {
    suite: &'a Suite,
    program: &'a Path,
    harness: &'a Path,
    /// For each C function, the tests that have caught faults in it.
    catchers: Mutex<HashMap<&'a str, Vec<&'a Test>>>,
    /// The harness's verdicts without a fault.
    passes_normally: Mutex<HashMap<&'a str, bool>>,
}

impl<'a> Hunt<'a> {
    pub(crate) fn new(suite: &'a Suite, program: &'a Path, harness: &'a Path) -> Self {
        Self { suite, program, harness, catchers: Mutex::default(), passes_normally: Mutex::default() }
    }

    /// The first test that catches the fault.
    pub(crate) fn catcher(&self, fault: &'a Fault, effort: Effort) -> Result<Option<&'a str>> {
        let mut server = None;
        for test in self.candidates(fault, effort) {
            if server.is_none() {
                server = Server::start(self.program, &self.suite.home, Some(fault.number)).ok().map(|it| it.0);
            }
            let limit = Duration::from_millis(100) + 20 * test.normal.processor_time;
            let run = server.as_mut().and_then(|server| server.run(&test.path, limit).ok());
            let is_caught = match run {
                Some(run) if self.suite.compile_errors == CompileErrors::All && test.differs_in_error_lines(&run) => {
                    self.passes_normally(test)?
                }
                Some(run) if !test.differs(&run) => false,
                Some(_) => self.confirms(test, fault)?,
                None => {
                    server = None;
                    self.confirms(test, fault)?
                }
            };
            if is_caught {
                self.catchers.lock().unwrap().entry(&fault.function).or_default().push(test);
                return Ok(Some(&test.path));
            }
        }
        Ok(None)
    }

    /// The tests that the fault could affect, the likeliest to catch it first.
    fn candidates(&self, fault: &Fault, effort: Effort) -> Vec<&'a Test> {
        let affects_all = self.suite.start_up_reaches(fault.number);
        let mut tests: Vec<_> = self.suite.tests.iter().filter(|it| affects_all || it.reaches(fault.number)).collect();
        tests.retain(|test| effort.slowest.is_none_or(|slowest| test.normal.processor_time <= slowest));
        // Neighbors in a folder are alike, so a shuffled order comes on a catcher sooner.
        fastrand::Rng::with_seed(fault.number as u64).shuffle(&mut tests);
        tests.sort_by_key(|test| !test.reaches(fault.number));
        tests.truncate(effort.tests.unwrap_or(usize::MAX));

        let catchers = self.catchers.lock().unwrap();
        let proven = catchers.get(fault.function.as_str()).map_or(&[][..], Vec::as_slice);
        tests.sort_by_cached_key(|test| {
            let is_slow = test.normal.processor_time > Duration::from_millis(5);
            (is_slow, !proven.iter().any(|it| it.path == test.path))
        });
        tests
    }

    fn confirms(&self, test: &'a Test, fault: &Fault) -> Result<bool> {
        Ok(self.passes_normally(test)? && !self.passes(test, Some(fault))?)
    }

    fn passes_normally(&self, test: &'a Test) -> Result<bool> {
        if let Some(&known) = self.passes_normally.lock().unwrap().get(test.path.as_str()) {
            return Ok(known);
        }
        let passes = self.passes(test, None)?;
        self.passes_normally.lock().unwrap().insert(&test.path, passes);
        Ok(passes)
    }

    /// The harness's verdict on one test.
    fn passes(&self, test: &Test, fault: Option<&Fault>) -> Result<bool> {
        // The program ends itself after this much processor time, so that a busy machine changes no verdict.
        let limit = Duration::from_secs(1) + 20 * test.normal.processor_time;
        let mut command = Command::new(self.harness);
        command.args(["run", "--timeout", "600", &test.path, "--", "env"]);
        command.arg(format!("MILLISECONDS={}", limit.as_millis()));
        command.args(fault.map(|fault| format!("FAULT={}", fault.number))).arg(self.program);
        let output = command.current_dir(&self.suite.home).output();
        let output = output.with_context(|| format!("cannot start {}", self.harness.display()))?;
        match output.status.code() {
            Some(0) => Ok(true),
            Some(1) => Ok(false),
            _ => bail!("{command:?} gives no verdict:\n{}", String::from_utf8_lossy(&output.stderr)),
        }
    }
}
