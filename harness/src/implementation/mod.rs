//! Runs tests on an implementation, in this process or as a command.

mod command;
mod conventions;
mod location;
pub mod process;
pub mod profile;
mod reference;
mod scratch;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Duration;

use serde::Deserialize;
use wren_spec::{Feature, Kind, Version};

pub use crate::support::parallel::in_order;
pub use conventions::{ErrorPatterns, ExitCodes, Pattern};
pub use reference::{contained, embedded_module};

use crate::discover::Test;
use crate::grade::judge::Level;
use crate::implementation::profile::{Profile, Words};
use crate::model::observation::Observation;
use crate::model::results::{Identity, TestResult};
use crate::support::error::{Error, Result};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

/// How many bytes a script may print beyond what its test expects, and how many it may write to stderr.
const OUTPUT_ALLOWANCE: usize = 8 << 20;

/// Something that runs Wren scripts.
#[derive(Debug)]
pub struct Implementation {
    pub identity: Identity,
    /// The time for each script.
    pub timeout: Duration,
    wren: Version,
    features: Vec<Feature>,
    /// Absent for the reference.
    command: Option<command::Command>,
}

impl Implementation {
    pub fn reference() -> Self {
        Implementation {
            identity: Identity { name: "reference".into(), version: Some(env!("CARGO_PKG_VERSION").into()) },
            timeout: DEFAULT_TIMEOUT,
            wren: Version::LATEST,
            features: Feature::DEFAULT.to_vec(),
            command: None,
        }
    }

    /// From `reference`, a profile's name or `NAME=COMMAND`. `config` overrides the search for the profiles' file.
    pub fn named(choice: &str, config: Option<&Path>) -> Result<Self> {
        match choice.split_once('=') {
            None if choice == "reference" => Ok(Self::reference()),
            None => {
                let (profile, folder) = profile::find(choice, config)?;
                let words = profile.command.0.iter().map(OsString::from).collect();
                Self::external(choice, words, profile, &folder)
            }
            Some(("", _)) => Err(Error::Usage(format!("`--impl {choice}` needs a name before the `=`"))),
            Some((name, line)) => {
                let Words(words) = line.parse().map_err(|why| Error::Usage(format!("--impl {name}: {why}")))?;
                let words = words.into_iter().map(OsString::from).collect();
                Self::external(name, words, Profile::default(), &working_directory()?)
            }
        }
    }

    /// A command with C Wren's conventions, named for its program.
    pub fn from_command(words: &[OsString]) -> Result<Self> {
        let name = words.first().and_then(|program| Path::new(program).file_name()).unwrap_or_default();
        Self::external(&name.to_string_lossy(), words.to_vec(), Profile::default(), &working_directory()?)
    }

    fn external(name: &str, words: Vec<OsString>, profile: Profile, home: &Path) -> Result<Self> {
        let features = profile.features.map(|features| features.iter().map(|feature| feature.0).collect());
        let conventions =
            conventions::Conventions { banner: profile.banner, exit: profile.exit, stderr: profile.stderr };
        Ok(Implementation {
            identity: Identity { name: name.to_owned(), version: profile.version },
            timeout: profile.timeout.map_or(DEFAULT_TIMEOUT, |timeout| timeout.0),
            wren: profile.wren.map_or(Version::LATEST, |version| version.0),
            features: features.unwrap_or_else(|| Feature::DEFAULT.to_vec()),
            command: Some(command::Command::new(words, home, conventions)?),
        })
    }

    /// Why the test does not apply to this implementation, if it does not.
    pub fn skip_reason(&self, test: &Test) -> Option<String> {
        skip_reason(test, self.wren, &self.features)
    }

    /// Whether the rule belongs to this implementation's release and features.
    pub fn follows(&self, rule: &str) -> bool {
        unmet_need(rule, self.wren, &self.features).is_none()
    }

    /// Runs the test's script, whatever its annotations say. An error means that no other script would run either.
    pub fn observe(&self, test: &Test) -> Result<Observation> {
        let bounds = Bounds::new(test, self.timeout);
        let mut observed = match &self.command {
            Some(command) => command.observe(test, bounds),
            None => reference::observe(test, bounds),
        }?;
        if let Some(line) = &test.annotations.after {
            observed.skip_past(line);
        }
        Ok(observed)
    }

    /// Runs and judges the test, unless it is invalid or does not apply.
    pub fn grade(&self, test: &Test, level: Level) -> Result<TestResult> {
        let mut worst = self.grade_part(test, level)?;
        for part in &test.also {
            let result = self.grade_part(part, level)?;
            let rank = |result: &TestResult| (!result.is_failure(), result.reached);
            if rank(&result) < rank(&worst) {
                worst = TestResult { path: test.name.clone(), origin: Some(result.file().to_owned()), ..result };
            }
        }
        Ok(worst)
    }

    fn grade_part(&self, test: &Test, level: Level) -> Result<TestResult> {
        match TestResult::without_running(test, self.skip_reason(test)) {
            Some(result) => Ok(result),
            None => Ok(TestResult::judged(test, &self.observe(test)?, level)),
        }
    }
}

/// Why the test does not apply to an implementation of this release, with these features.
pub fn skip_reason(test: &Test, wren: Version, features: &[Feature]) -> Option<String> {
    let annotations = &test.annotations;
    annotations.skip.clone().or_else(|| annotations.rules.iter().find_map(|id| unmet_need(id, wren, features)))
}

fn unmet_need(rule_id: &str, wren: Version, features: &[Feature]) -> Option<String> {
    let rule = wren_spec::spec().rule(rule_id)?;
    match rule.kind {
        _ if rule.since > wren => Some(format!("needs Wren {}", rule.since)),
        Kind::Optional(feature) if !features.contains(&feature) => Some(format!("needs the feature `{feature}`")),
        _ => None,
    }
}

fn working_directory() -> Result<PathBuf> {
    std::env::current_dir().map_err(Error::file("find", Path::new("the working directory")))
}

/// What one script may use before it is stopped.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub time: Duration,
    pub output: usize,
}

impl Bounds {
    pub fn new(test: &Test, time: Duration) -> Self {
        let expected: usize = test.annotations.expectation.output.iter().map(|line| line.text.len() + 2).sum();
        Bounds { time, output: expected + OUTPUT_ALLOWANCE }
    }
}

/// A time-out, as the user writes it.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "f64")]
pub struct Seconds(pub Duration);

impl TryFrom<f64> for Seconds {
    type Error = &'static str;

    fn try_from(seconds: f64) -> Result<Self, Self::Error> {
        // A year is as good as for ever, and unlike for ever can be added to the clock.
        const YEAR: f64 = 365.0 * 24.0 * 3600.0;
        let valid = (seconds > 0.0).then(|| Seconds(Duration::from_secs_f64(seconds.min(YEAR))));
        valid.ok_or("expected a number of seconds above 0")
    }
}

impl FromStr for Seconds {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().unwrap_or(f64::NAN).try_into()
    }
}
