//! Trial runs, which show what the examples of a page need. They shape tests, and never judge one.

use super::Modules;

/// Runs a script beside these modules, with so much fuel. Gives what it printed, and how it ended.
pub type TryOut = fn(source: &str, modules: &Modules, fuel: u64) -> (Vec<u8>, TrialEnding);

#[derive(Debug, PartialEq, Eq)]
pub enum TrialEnding {
    Success,
    CompileError {
        line: u32,
    },
    /// `lines` has the script's own calls that were under way, innermost first.
    RuntimeError {
        lines: Vec<u32>,
    },
    /// It ran out of fuel or memory, or printed too much.
    Unfinished,
}
