//! Which of the tests that were found are to run.

use std::fmt;
use std::path::PathBuf;
use std::str::FromStr;

use regex::Regex;
use serde::{Deserialize, Serialize};

use super::{Test, discover, identify};
use crate::model::results::Suite;
use crate::support::error::{Error, Result};
use crate::support::text;

/// The arguments that choose tests.
#[derive(Clone, Debug, Default, clap::Args)]
pub struct Selection {
    /// Test files, Markdown pages, or folders to search for them [default: the embedded suite]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Only the tests whose path matches this regular expression
    #[arg(long, value_name = "REGEX")]
    pub filter: Option<Regex>,
    /// Only the tests of this rule, or of the topic or chapter that its id starts with (repeatable)
    #[arg(long = "rule", value_name = "ID")]
    pub rules: Vec<String>,
    /// Only the I-th of N parts, counted from 1
    #[arg(long, value_name = "I/N")]
    pub shard: Option<Shard>,
}

impl Selection {
    /// The chosen tests, of which there is at least one, and the suite that they are from.
    pub fn find(&self) -> Result<(Vec<Test>, Suite)> {
        let mut tests = discover(&self.paths)?;
        let suite = identify(&tests);
        let keep = |tests: &mut Vec<Test>, wanted: &dyn Fn(&Test) -> bool, otherwise: String| {
            tests.retain(wanted);
            if tests.is_empty() { Err(Error::Usage(format!("no test selected: {otherwise}"))) } else { Ok(()) }
        };
        let places = self.paths.iter().map(|path| path.display().to_string()).collect::<Vec<_>>().join(", ");
        keep(&mut tests, &|_| true, format!("found no tests in {places}"))?;
        keep(&mut tests, &Test::is_runnable, format!("{places} holds only modules for tests to import"))?;
        if let Some(id) = self.rules.iter().find(|id| !tests.iter().any(|test| cites(test, id))) {
            let hint = text::suggestion(id, tests.iter().flat_map(|test| &test.annotations.rules).map(String::as_str));
            return Err(Error::Usage(format!("no test selected: none cites the rule `{id}`{hint}")));
        }
        tests.retain(|test| self.rules.is_empty() || self.rules.iter().any(|id| cites(test, id)));
        if let Some(filter) = &self.filter {
            keep(&mut tests, &|test| filter.is_match(&test.name), format!("no path matches --filter `{filter}`"))?;
        }
        if let Some(shard) = self.shard {
            keep(&mut tests, &|test| shard.holds(&test.name), format!("shard {shard} is empty; use fewer shards"))?;
        }
        Ok((tests, suite))
    }

    /// Whether tests are left out, other than for being in another shard.
    pub fn is_filtered(&self) -> bool {
        self.filter.is_some() || !self.rules.is_empty()
    }
}

fn cites(test: &Test, id: &str) -> bool {
    let is_under = |rule: &String| rule.strip_prefix(id).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
    test.annotations.rules.iter().any(is_under)
}

/// One of `count` parts of a suite.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Shard {
    /// Counted from 1.
    pub index: u32,
    pub count: u32,
}

impl Shard {
    /// Only the file's name decides, so a test stays in its shard as others come and go, wherever the suite lies.
    pub fn holds(self, test_name: &str) -> bool {
        let hash = text::stable_hash(test_name.rsplit('/').next().unwrap_or_default().as_bytes());
        (hash ^ hash >> 32) % u64::from(self.count) + 1 == u64::from(self.index)
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text.split_once('/').and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
        let shard = numbers.map(|(index, count)| Shard { index, count });
        shard
            .filter(|shard| (1..=shard.count).contains(&shard.index))
            .ok_or("expected I/N with I from 1 to N, as in 2/4")
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

        #[test]
        fn each_test_is_in_one_shard_wherever_the_suite_lies(name in ".{1,20}", count in 1..40_u32) {
            let holders = |name: &str| (1..=count).filter(|&index| Shard { index, count }.holds(name)).collect::<Vec<_>>();
            prop_assert_eq!(holders(&name).len(), 1);
            prop_assert_eq!(holders(&name), holders(&format!("/elsewhere/{name}")));
        }
    }

    #[test]
    fn the_suite_is_spread_evenly() {
        for index in 1..=8 {
            let size = wren_test_suite::files().filter(|file| Shard { index, count: 8 }.holds(file.path)).count();
            assert!(size * 10 > wren_test_suite::files().len(), "shard {index} has {size}");
        }
    }
}
