//! The results of a run: the one value that every renderer reads, and that `--json` stores.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::discover::annotations::{ExpectedEnding, Mistake};
use crate::discover::{Script, Shard, Test, name_of};
use crate::grade::judge::{Fault, FaultKind, Level, judge};
use crate::model::observation::{Ending, Observation};
use crate::support::error::{Error, Result};
use crate::support::files;
use crate::support::text::Bytes;

/// The version of the stored format. It rises only when an older reader would misread a newer file.
pub const FORMAT_VERSION: u32 = 1;

/// How much is kept of stderr, and of output beyond the expected length, so that thousands of floods stay small.
const KEPT_BYTES: usize = 2048;
const KEPT_SOURCE_BYTES: usize = 16 * 1024;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Results {
    /// [`FORMAT_VERSION`].
    pub version: u32,
    pub implementation: Identity,
    pub suite: Suite,
    /// The level that decided each test's `status`.
    #[serde(rename = "match")]
    pub level: Level,
    pub shard: Option<Shard>,
    /// `--filter`, `--rule` or `--fail-fast` left tests out.
    pub partial: bool,
    /// In path order.
    pub tests: Vec<TestResult>,
}

/// Which implementation ran.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Identity {
    pub name: String,
    pub version: Option<String>,
}

/// Which tests ran.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Suite {
    /// The embedded suite's version, or `files+` and a hash of all the files that were found.
    pub version: String,
    pub embedded: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TestResult {
    /// The test's name.
    pub path: String,
    /// The file that line numbers refer to, if it is not `path`: the page that holds an example.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub origin: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rules: Vec<String>,
    pub status: Status,
    /// The strictest level at which it passes, if any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reached: Option<Level>,
    /// Why it was skipped, or is invalid.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The line that shows best what went wrong.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line: Option<u32>,
    /// Present if it ran and falls short at any level, even one stricter than the run's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub failure: Option<Box<Failure>>,
    /// The script, unless it is in the embedded suite. A very long one is cut short.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub source: Option<Bytes>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    Pass,
    Skip,
    /// It ran to an end, but not as expected.
    Fail,
    /// A signal, a panic or an unknown exit code.
    Crash,
    Timeout,
    Flood,
    /// It did not run: the file is unreadable, or has a bad annotation.
    Invalid,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Failure {
    pub fault: FaultKind,
    pub expected: Expected,
    pub actual: Actual,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Expected {
    pub output: Bytes,
    pub ending: ExpectedEnding,
}

/// An observation, cut to a size that is worth keeping.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Actual {
    pub output: Bytes,
    /// There was more output than this.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub clipped: bool,
    pub ending: Ending,
    #[serde(default, skip_serializing_if = "<[u8]>::is_empty")]
    pub stderr: Bytes,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
}

impl Results {
    /// The counts as they would be with `--match level`.
    pub fn counts(&self, level: Level) -> Counts {
        let passed = self.tests.iter().filter(|test| test.passes(level)).count();
        let skipped = self.tests.iter().filter(|test| test.status == Status::Skip).count();
        Counts { passed, skipped, failed: self.tests.len() - passed - skipped }
    }

    /// Writes the results as compact JSON. The same results always give the same bytes.
    pub fn save(&self, path: &Path) -> Result<()> {
        files::write(path, |out| {
            serde_json::to_writer(&mut *out, self)?;
            writeln!(out)
        })
    }

    pub fn load(path: &Path) -> Result<Self> {
        #[derive(Deserialize)]
        struct Header {
            version: u32,
        }
        let bad = |line: usize, message| Error::Format { path: path.to_owned(), line: line.max(1), message };
        let malformed = |error: serde_json::Error| match error.is_eof() {
            true => bad(error.line(), "this results file is truncated; write it again with `run --json`".into()),
            false => bad(error.line(), format!("this is not a results file from `run --json`: {error}")),
        };
        let json = files::read_text(path)?;
        let Header { version } = serde_json::from_slice(&json).map_err(malformed)?;
        if version != FORMAT_VERSION {
            let message =
                format!("these results have format version {version}, and this program reads {FORMAT_VERSION}");
            return Err(bad(1, message));
        }
        let results: Results = serde_json::from_slice(&json).map_err(malformed)?;
        if results.shard.is_some_and(|shard| !(1..=shard.count).contains(&shard.index)) {
            return Err(bad(1, "the shard's index is not from 1 to its count".into()));
        }
        match results.tests.iter().find(|test| !test.is_consistent(results.level)) {
            Some(test) => Err(bad(1, format!("the status of {} contradicts the level that it reached", test.path))),
            None => Ok(results),
        }
    }
}

impl TestResult {
    /// The result of a test that must not run. A bad annotation fails it even where it would be skipped.
    pub fn without_running(test: &Test, skip_reason: Option<String>) -> Option<Self> {
        let invalid = test.annotations.mistakes.first().map(|mistake| Self::invalid(test, mistake));
        invalid.or_else(|| Some(Self::skipped(test, skip_reason?)))
    }

    pub fn skipped(test: &Test, reason: String) -> Self {
        TestResult {
            reason: Some(reason),
            line: test.origin().map(|origin| origin.line),
            ..Self::new(test, Status::Skip)
        }
    }

    pub fn invalid(test: &Test, mistake: &Mistake) -> Self {
        let line = Some(test.original_line(mistake.line));
        TestResult { reason: Some(mistake.message.clone()), line, ..Self::new(test, Status::Invalid) }
    }

    pub fn judged(test: &Test, observed: &Observation, level: Level) -> Self {
        let expectation = &test.annotations.expectation;
        let Err(Fault { kind, line }) = judge(expectation, observed) else {
            return TestResult { reached: Some(Level::Message), ..Self::new(test, Status::Pass) };
        };
        let status = match observed.ending {
            Ending::Crash { .. } | Ending::UnknownExit { .. } => Status::Crash,
            Ending::Timeout => Status::Timeout,
            Ending::Flood => Status::Flood,
            _ if kind.reached() >= Some(level) => Status::Pass,
            _ => Status::Fail,
        };
        let mut expected = Expected { output: Bytes(expectation.output_text()), ending: expectation.ending.clone() };
        if let Some(line) = expected.ending.line_mut() {
            *line = test.original_line(*line);
        }
        let actual = Actual::new(test, observed, expected.output.len());
        TestResult {
            reached: kind.reached(),
            // With no line to blame: an example's last, since its first may be context from elsewhere on the page.
            line: Some(test.original_line(line.unwrap_or(if test.origin().is_some() { u32::MAX } else { 1 }))),
            failure: Some(Box::new(Failure { fault: kind, expected, actual })),
            ..Self::new(test, status)
        }
    }

    fn new(test: &Test, status: Status) -> Self {
        TestResult {
            path: test.name.clone(),
            origin: test.origin().map(|origin| name_of(&origin.path)),
            rules: test.annotations.rules.clone(),
            status,
            reached: None,
            reason: None,
            line: None,
            failure: None,
            source: None,
        }
    }

    /// Adds what a reader of the stored results could not find elsewhere.
    pub fn attach_source(&mut self, test: &Test) {
        if let (Script::File(_) | Script::Memory { .. }, Ok(source)) = (&test.script, test.source()) {
            let mut kept = clip(&source, KEPT_SOURCE_BYTES);
            if kept.len() < source.len() {
                kept.0.extend(format!("\n// … and {} more bytes\n", source.len() - kept.len()).bytes());
            }
            self.source = Some(kept);
        }
    }

    pub fn passes(&self, level: Level) -> bool {
        self.reached >= Some(level)
    }

    /// Whether it counts as failed at the run's level.
    pub fn is_failure(&self) -> bool {
        !matches!(self.status, Status::Pass | Status::Skip)
    }

    /// The file that `line` is in.
    pub fn file(&self) -> &str {
        self.origin.as_ref().unwrap_or(&self.path)
    }

    fn is_consistent(&self, level: Level) -> bool {
        match self.status {
            Status::Pass => self.passes(level),
            Status::Fail => !self.passes(level),
            _ => self.reached.is_none(),
        }
    }
}

impl Actual {
    /// Keeps the first `interesting` bytes of output, and some more.
    pub fn new(test: &Test, observed: &Observation, interesting: usize) -> Self {
        let mut ending = observed.ending.clone();
        if let Some(line) = ending.line_mut() {
            *line = test.original_line(*line);
        }
        if let Ending::RuntimeError { message: Some(text), .. } | Ending::HandledError { message: Some(text), .. } =
            &mut ending
        {
            *text = clip(text, KEPT_BYTES);
        }
        let whole = observed.plain_output();
        let output = clip(&whole, interesting + KEPT_BYTES);
        Actual { clipped: output.len() < whole.len(), output, ending, stderr: clip(&observed.stderr, KEPT_BYTES) }
    }
}

/// About the first `length` bytes, without splitting a character.
fn clip(bytes: &[u8], length: usize) -> Bytes {
    let rest_of_character = bytes.iter().skip(length).take(3).take_while(|&&byte| byte & 0xc0 == 0x80).count();
    bytes[..bytes.len().min(length + rest_of_character)].into()
}
