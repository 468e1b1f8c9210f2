//! A folder of tests, and what each does on the seeded build while no fault is switched on.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::time::Duration;

use anyhow::{Context, Result};
use regex::bytes::Regex;

use crate::server::{Run, Server};
use crate::support::{files_in, fingerprint};

const COMPILE_ERROR_STATUS: u32 = 65 << 8;
const TIME_LIMIT: Duration = Duration::from_secs(10);

/// The tests that C Wren fails. Many have undefined behavior there, so they and their variants prove nothing of a fault.
const BASELINE: &str = include_str!("../../../reports/c-wren.baseline");

/// The paths of the tests that show a bug of C Wren's own, without their extension.
pub(crate) fn failed_by_c_wren() -> impl Iterator<Item = &'static str> {
    let entries = BASELINE.lines().filter(|line| !line.starts_with('#'));
    entries.filter_map(|line| Some(line.split_once(".wren")?.0))
}

/// Whether the test at this path is one of those, or a variant of one.
pub(crate) fn is_failed_by_c_wren(path: &str) -> bool {
    failed_by_c_wren().any(|stem| path.contains(stem))
}

/// Which of a script's compile errors a suite's own runner judges.
#[derive(Clone, Copy, PartialEq, Hash)]
pub(crate) enum CompileErrors {
    First,
    All,
}

/// A folder of tests that has been run once.
pub(crate) struct Suite {
    /// The folder's parent, in which its tests run.
    pub home: PathBuf,
    pub tests: Vec<Test>,
    pub compile_errors: CompileErrors,
    /// Changes whenever a file does.
    pub fingerprint: u64,
    start_up: Run,
}

/// A script, and its run without a fault.
pub(crate) struct Test {
    /// Relative to the suite's home.
    pub path: String,
    pub normal: Run,
}

impl Suite {
    /// Runs each test in `folder` on `program`.
    pub(crate) fn record(folder: &Path, compile_errors: CompileErrors, program: &Path) -> Result<Self> {
        let folder = folder.canonicalize().with_context(|| format!("cannot open {}", folder.display()))?;
        let home = folder.parent().context("the tests must be in a folder of their own")?.to_owned();
        eprintln!("Recording the faults that each test in {} reaches", folder.display());
        let (mut server, start_up) = Server::start(program, &home, None).context("the seeded build does not start")?;
        // The tests of the embedding API need another program, and `api` runs them.
        let not_a_test = Regex::new(r#"(?m)^//@ module\s*$|// nontest|// skip:|^import "host""#)?;
        let (mut tests, mut hashes) = (Vec::new(), Vec::new());
        for file in files_in(&folder, "wren")? {
            let source = fs::read(&file).with_context(|| format!("cannot read {}", file.display()))?;
            let path = file.strip_prefix(&home)?.to_string_lossy().into_owned();
            hashes.push(fingerprint(&(&path, &source)));
            if !is_failed_by_c_wren(&path) && !not_a_test.is_match(&source) {
                let normal = server.run(&path, TIME_LIMIT).with_context(|| format!("cannot run {path}"))?;
                tests.push(Test { path, normal });
            }
        }
        // A test that is killed with no fault cannot show one.
        tests.retain(|test| test.normal.status & 0xff == 0);
        Ok(Self { home, tests, compile_errors, fingerprint: fingerprint(&(hashes, compile_errors)), start_up })
    }

    /// Whether the fault is reached while the VM is made, and so may affect any test.
    pub(crate) fn start_up_reaches(&self, fault: usize) -> bool {
        self.start_up.reached[fault] != 0
    }
}

impl Test {
    /// Whether the script itself reaches a fault.
    pub(crate) fn reaches(&self, fault: usize) -> bool {
        self.normal.reached[fault] != 0
    }

    /// Whether a run differs from the normal one in anything that the harness judges.
    pub(crate) fn differs(&self, run: &Run) -> bool {
        let same_errors = match run.status {
            COMPILE_ERROR_STATUS => error_lines(run).next() == error_lines(&self.normal).next(),
            _ => run.stderr == self.normal.stderr,
        };
        run.status != self.normal.status || run.stdout != self.normal.stdout || !same_errors
    }

    /// Whether a run reports compile errors on other lines than the normal one does.
    pub(crate) fn differs_in_error_lines(&self, run: &Run) -> bool {
        error_lines(run).collect::<BTreeSet<_>>() != error_lines(&self.normal).collect()
    }
}

/// The module and line of each compile error that a run reports.
fn error_lines(run: &Run) -> impl Iterator<Item = &[u8]> {
    static PLACE: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"(?m-u)^\[[^\]\n]* line -?\d+\] Error").unwrap());
    PLACE.find_iter(&run.stderr).map(|found| found.as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn refused(stderr: &str) -> Run {
        let (processor_time, stdout, reached) = Default::default();
        Run { status: COMPILE_ERROR_STATUS, processor_time, stdout, stderr: stderr.into(), reached }
    }

    #[test]
    fn only_the_lines_of_compile_errors_count() {
        let test = Test { path: String::new(), normal: refused("[a line 1] Error: x\n[a line 2] Error: y\n") };
        let compare = |stderr| (test.differs(&refused(stderr)), test.differs_in_error_lines(&refused(stderr)));
        assert_eq!(compare("[a line 1] Error: p\n[a line 2] Error: q\n[a line 2] Error: r\n"), (false, false));
        assert_eq!(compare("[a line 1] Error: x\n"), (false, true));
        assert_eq!(compare("[a line 2] Error: y\n"), (true, true));
    }
}
