//! The results of a run, as `--json` stores them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::rules::RuleFile;
use super::{
    Aliases, Cause, Ending, Expectation, ExpectedEnding, FaultKind, Level, Observation, Place, Rung, Shard, Status,
    Stress, Test, TestId,
};
use crate::support::text::{Bytes, clip};

/// The version of the stored format. It rises only when an older reader would misread a newer file.
pub const FORMAT_VERSION: u32 = 1;

/// How much is kept of stderr, and of output beyond the expected length, so that thousands of floods stay small.
const KEPT_BYTES: usize = 2048;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Results {
    /// [`FORMAT_VERSION`].
    pub version: u32,
    pub implementation: Identity,
    /// A profile has that name, so `--impl` chooses it by that alone.
    #[serde(default, skip_serializing_if = "is_false")]
    pub profile: bool,
    /// The options that it takes to repeat the run, with a placeholder for any path.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub options: Vec<String>,
    pub suite: Suite,
    /// The deepest folder that holds all the files that were found, written as ids are.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub folder: Option<String>,
    /// The level that decided each test's `status`.
    #[serde(rename = "match")]
    pub level: Level,
    pub shard: Option<Shard>,
    /// Tests were left out, other than for being in another shard.
    pub partial: bool,
    /// For a partial run, at most how many tests of its shard the selection left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unselected: Option<usize>,
    /// The run ended before all that was selected had been tried.
    #[serde(default, skip_serializing_if = "is_false")]
    pub unfinished: bool,
    /// What the implementation did wrong that no one test accounts for, such as a crash of its batch host at the end.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub objections: Vec<String>,
    /// A signal ended the run.
    #[serde(default, skip_serializing_if = "is_false")]
    pub interrupted: bool,
    /// Where the implementation differs on purpose.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub waivers: Vec<Waiver>,
    /// Its own rules.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rules: Vec<RuleFile>,
    /// The one that costs the most tests comes first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub causes: Vec<Cause>,
    /// One for each stage, if a test of the embedded suite failed.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub stages: Vec<Rung>,
    /// In path order.
    pub tests: Vec<TestResult>,
    /// The source of each file that the tests name in their `imports`, by its path. A very long one is cut short.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub modules: BTreeMap<String, Bytes>,
    /// The variants have a place of their own, so that no reader takes them for plain tests.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stress: Option<Stress>,
}

/// Which implementation ran.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Identity {
    pub name: String,
    pub version: Option<String>,
}

/// A difference that a fork declares.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Waiver {
    /// A rule, a topic, a chapter, a core method or a construct.
    pub name: String,
    pub reason: String,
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
    #[serde(rename = "path")]
    pub id: TestId,
    /// The file that line numbers refer to, if it is not the test's own: the page that holds an example.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub origin: Option<TestId>,
    /// Only an example on a page has any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub aliases: Option<Box<Aliases>>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rules: Vec<String>,
    /// Absent from the results of the first release.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expects: Option<Expects>,
    pub status: Status,
    /// The strictest of `Outcome`, `Line` and `Message` at which it passes, if any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reached: Option<Level>,
    /// It misses only the line, and so passes at `Text` too.
    #[serde(default, rename = "misses-only-line", skip_serializing_if = "is_false")]
    pub misses_only_line: bool,
    /// The run did not demand its error's message, so its status does not depend on that.
    #[serde(default, rename = "message-excused", skip_serializing_if = "is_false")]
    pub is_message_excused: bool,
    /// It ends in an error as it should, but so may anything of its topic, since no valid program of it passes.
    #[serde(default, skip_serializing_if = "is_false")]
    pub unproven: bool,
    /// The attempts that failed before this one passed.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub flaky: Vec<TestResult>,
    /// It is one of the tests that the profile adds to the suite.
    #[serde(default, rename = "own", skip_serializing_if = "is_false")]
    pub is_own: bool,
    /// The name of the waiver for which it was skipped.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub waiver: Option<String>,
    /// Why it was skipped, or is invalid.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The line that shows best what went wrong.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line: Option<u32>,
    /// For a variant that repeats its test: the first run, counted from 1, whose output is wrong.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub run: Option<usize>,
    /// For a variant that fails: the constructs that it has and its test has not.
    #[serde(default, rename = "form-uses", skip_serializing_if = "Vec::is_empty")]
    pub form_uses: Vec<String>,
    /// Present if it ran and falls short at any level, even one stricter than the run's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub failure: Option<Box<Failure>>,
    /// The script, unless it is in the embedded suite. A very long one is cut short.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub source: Option<Bytes>,
    /// The files that such a script imports, directly or through others, as keys of [`Results::modules`].
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub imports: Vec<String>,
}

/// The most that a test asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Expects {
    Silence,
    Output,
    CompileError,
    /// A runtime error, or one of either kind.
    Error,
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
    #[serde(default, skip_serializing_if = "is_false")]
    pub clipped: bool,
    pub ending: Ending,
    #[serde(default, skip_serializing_if = "<[u8]>::is_empty")]
    pub stderr: Bytes,
    /// Only for a test that is a file, since any other's is gone by now. It is never stored.
    #[serde(skip)]
    pub command: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
}

fn is_false(flag: &bool) -> bool {
    !flag
}

impl Counts {
    pub fn of<'a>(tests: impl IntoIterator<Item = &'a TestResult>, level: Level) -> Self {
        let mut counts = Counts::default();
        for test in tests {
            match test.status {
                Status::Skip => counts.skipped += 1,
                _ if test.satisfies(level) => counts.passed += 1,
                _ => counts.failed += 1,
            }
        }
        counts
    }
}

impl Results {
    /// The counts of the plain tests, as they would be with `--match level`.
    pub fn counts(&self, level: Level) -> Counts {
        Counts::of(&self.tests, level)
    }

    /// The counts of the plain tests and the variants together.
    pub fn totals(&self) -> Counts {
        Counts::of(self.tests.iter().chain(self.variants()), self.level)
    }

    pub fn variants(&self) -> &[TestResult] {
        self.stress.as_ref().map_or(&[], |stress| &stress.tests)
    }

    /// Whether every test of the suite has a result.
    pub fn is_whole(&self) -> bool {
        !self.partial && self.shard.is_none()
    }
}

impl Expects {
    pub fn of(expectation: &Expectation) -> Self {
        match expectation.ending {
            ExpectedEnding::Success if expectation.output.is_empty() => Self::Silence,
            ExpectedEnding::Success => Self::Output,
            ExpectedEnding::CompileError { .. } => Self::CompileError,
            _ => Self::Error,
        }
    }

    pub fn is_error(self) -> bool {
        matches!(self, Self::CompileError | Self::Error)
    }
}

impl TestResult {
    /// A result that says nothing but its status.
    pub fn new(test: &Test, status: Status) -> Self {
        TestResult {
            id: test.id.clone(),
            origin: test.origin().map(|origin| origin.id.clone()),
            aliases: test.aliases.clone(),
            rules: test.annotations.rules.clone(),
            expects: Some(Expects::of(&test.annotations.expectation)),
            status,
            reached: None,
            misses_only_line: false,
            is_message_excused: false,
            unproven: false,
            flaky: Vec::new(),
            is_own: false,
            waiver: None,
            reason: None,
            line: None,
            run: None,
            form_uses: Vec::new(),
            failure: None,
            source: None,
            imports: Vec::new(),
        }
    }

    /// The strictest level at which it passes, if any.
    pub fn strictest(&self) -> Option<Level> {
        self.reached
            .map(|reached| if self.misses_only_line && reached == Level::Outcome { Level::Text } else { reached })
    }

    pub fn passes(&self, level: Level) -> bool {
        self.strictest() >= Some(level)
    }

    /// Whether its run would have taken it for a pass with `--match level`, which may have excused its message.
    pub fn satisfies(&self, level: Level) -> bool {
        self.passes(level.excusing_message(self.is_message_excused))
    }

    /// Whether it counts as failed at the run's level.
    pub fn is_failure(&self) -> bool {
        !matches!(self.status, Status::Pass | Status::Skip)
    }

    /// The name to store it under, which outlasts the most edits.
    pub fn lasting_id(&self) -> TestId {
        self.aliases.as_ref().and_then(|aliases| aliases.ids(&self.id).next()).unwrap_or_else(|| self.id.clone())
    }

    /// The file that `line` is in.
    pub fn file(&self) -> &TestId {
        self.origin.as_ref().unwrap_or(&self.id)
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
        let command = observed.command.clone().filter(|_| matches!(test.place, Place::File(_)));
        let whole = observed.plain_output();
        let (output, stderr) = (clip(&whole, interesting + KEPT_BYTES), clip(&observed.stderr, KEPT_BYTES));
        Actual { clipped: output.len() < whole.len(), output, ending, stderr, command }
    }
}
