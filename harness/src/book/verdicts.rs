//! What a report tells the book: each implementation's verdict on each test of the embedded suite.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::support::text::stable_hash;

/// The content of [`Verdicts::FILE`].
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Verdicts {
    /// The report's signature and seal.
    pub generator: String,
    /// The implementations' names.
    pub columns: Vec<String>,
    /// What a reader must know before trusting the figures, in whole sentences.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notices: Vec<String>,
    /// From the first on: its title, and each column's rate on its tests.
    #[serde(default)]
    pub stages: Vec<(String, Vec<String>)>,
    #[serde(default)]
    pub differences: Vec<Difference>,
    /// By path: the [`Verdicts::mark`] of the source that ran, and a verdict for each column.
    pub tests: BTreeMap<String, (String, Vec<Verdict>)>,
}

/// Something that a fork waives.
#[derive(Debug, Serialize, Deserialize)]
pub struct Difference {
    pub fork: String,
    pub name: String,
    pub reason: String,
    /// The paths of the tests that it costs.
    pub tests: BTreeSet<String>,
}

/// At the strictest level. The variants go from the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Pass,
    Skipped,
    NotRun,
    Waived,
    Flaky,
    Unproven,
    Fail,
}

impl Verdicts {
    /// Its name in a report's folder.
    pub const FILE: &str = "verdicts.json";

    /// Tells one text of a test from another.
    pub fn mark(source: &[u8]) -> String {
        format!("{:016x}", stable_hash(source))
    }

    /// The verdicts on a test, unless it has changed since the report.
    pub fn on(&self, test: wren_test_suite::File) -> Option<&[Verdict]> {
        let (mark, verdicts) = self.tests.get(test.path)?;
        (*mark == Self::mark(test.source)).then_some(verdicts)
    }
}
