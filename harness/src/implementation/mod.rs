//! Turns a script into an observation: on the reference, on a command, or on a library in this process.

mod abilities;
#[cfg(feature = "cli")]
pub mod citations;
#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "cli")]
pub mod conventions;
#[cfg(any(feature = "cli", feature = "book"))]
mod host;
pub mod in_process;
#[cfg(any(feature = "cli", feature = "book"))]
mod location;
#[cfg(feature = "cli")]
mod process;
#[cfg(feature = "cli")]
pub mod profile;
#[cfg(any(feature = "cli", feature = "book"))]
pub mod reference;
#[cfg(feature = "cli")]
mod runner;
#[cfg(feature = "book")]
pub mod sandbox;
#[cfg(feature = "cli")]
mod scratch;
#[cfg(feature = "cli")]
mod trial;

use std::time::Duration;

pub use abilities::Abilities;
#[cfg(feature = "cli")]
pub use {
    command::{Captured, Command},
    location::PathStyle,
    process::Exit,
    runner::{DEFAULT_TIMEOUT, Runner},
    trial::try_out,
};

use crate::model::Test;

/// How many bytes a script may print beyond what its test expects, and how many it may write to stderr.
const OUTPUT_ALLOWANCE: usize = 8 << 20;

/// What one script may use before it is stopped.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub time: Duration,
    pub output: usize,
    /// In bytes, for a command and all that it starts.
    #[cfg_attr(not(target_os = "linux"), allow(dead_code))]
    pub memory: Option<u64>,
}

impl Bounds {
    pub fn new(test: &Test, time: Duration) -> Self {
        let expected: usize = test.annotations.expectation.output.iter().map(|line| line.text.len() + 2).sum();
        Bounds { time, output: expected + OUTPUT_ALLOWANCE, memory: None }
    }
}
