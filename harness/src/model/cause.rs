//! What an implementation gets wrong, and how far it has come.

use serde::{Deserialize, Serialize};

use super::TestId;

/// Failures that one fault is likely to be behind.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub struct Cause {
    /// One sentence, with nothing invisible in it.
    pub summary: String,
    /// The name of the construct or built-in method that is blamed, if one is.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub thing: Option<String>,
    pub count: usize,
    /// How many of the tests meet no other known fault, and so should pass once this is fixed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub wins: Option<usize>,
    /// The one of `tests` that shows the fault best.
    pub example: TestId,
    /// The id of the rule to read.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rule: Option<String>,
    /// How many of the tests C Wren fails too. It is 0 for C Wren itself.
    pub c_wren_fails: usize,
    pub tests: Vec<TestId>,
}

/// What became of the tests of one stage.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rung {
    /// Counted from 1.
    pub stage: u8,
    /// In Markdown.
    pub title: String,
    /// Without the unproven passes.
    pub passed: usize,
    pub unproven: usize,
    pub failed: usize,
    pub skipped: usize,
}
