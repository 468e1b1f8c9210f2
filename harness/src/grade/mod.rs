//! Runs many tests, scores them, and finds what the failures have in common.

pub(crate) mod alone;
pub(crate) mod causes;
pub(crate) mod changes;
pub(crate) mod compare;
pub(crate) mod evidence;
mod grader;
pub(crate) mod ladder;
pub(crate) mod proof;
pub(crate) mod saved;
pub(crate) mod scores;
pub(crate) mod settle;
mod sources;

pub(crate) use grader::{Conclusion, Grader, Stop};
