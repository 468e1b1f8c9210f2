//! What one script may use.

use std::time::Duration;

use super::Test;

/// How many bytes a script may print beyond what its test expects, and how many it may write to stderr.
const OUTPUT_ALLOWANCE: usize = 8 << 20;

/// What one script may use before it is stopped.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub time: Duration,
    pub output: usize,
    /// In bytes, for a command and all that it starts.
    pub memory: Option<u64>,
}

impl Bounds {
    pub fn new(test: &Test, time: Duration) -> Self {
        let expected: usize = test.annotations.expectation.output.iter().map(|line| line.text.len() + 2).sum();
        Bounds { time, output: expected + OUTPUT_ALLOWANCE, memory: None }
    }
}
