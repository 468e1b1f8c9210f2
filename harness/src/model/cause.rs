//! One thing that an implementation gets wrong.

use serde::{Deserialize, Serialize};

use super::TestId;

/// Failures that went wrong in the same way, and that one fix is therefore likely to cure.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub struct Cause {
    /// One sentence, with nothing invisible in it.
    pub summary: String,
    pub count: usize,
    /// The smallest of `tests`.
    pub example: TestId,
    /// The id of the rule to read.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rule: Option<String>,
    /// How many of the tests C Wren fails too.
    pub c_wren_fails: usize,
    pub tests: Vec<TestId>,
}
