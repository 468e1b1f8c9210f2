//! What one script may use.

use std::time::Duration;

use super::Test;

/// How many bytes a script may print beyond what its test expects, and how many it may write to stderr.
const OUTPUT_ALLOWANCE: usize = 8 << 20;
/// A script that is weighed may well leak, and must not take the machine with it.
const WEIGHED_MEMORY: u64 = 1 << 30;

/// What one script may use before it is stopped.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub time: Duration,
    pub output: usize,
    /// In bytes, for a command and all that it starts.
    pub memory: Option<u64>,
    /// Whether the peak of that memory is wanted.
    pub is_weighed: bool,
}

impl Bounds {
    pub fn new(test: &Test, time: Duration) -> Self {
        let expected: usize = test.annotations.expectation.output.iter().map(|line| line.text.len() + 2).sum();
        let time = time.saturating_mul(if test.annotations.is_slow { 10 } else { 1 });
        let is_weighed = test.conditions.is_weighed;
        Bounds { time, output: expected + OUTPUT_ALLOWANCE, memory: is_weighed.then_some(WEIGHED_MEMORY), is_weighed }
    }
}
