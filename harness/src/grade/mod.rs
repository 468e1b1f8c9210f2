//! Runs tests, judges what they did, and finds what the failures have in common.

pub mod baseline;
#[cfg(feature = "cli")]
pub mod causes;
#[cfg(feature = "cli")]
pub mod compare;
#[cfg(feature = "cli")]
mod grader;
#[cfg(feature = "cli")]
pub mod hints;
pub mod judge;
#[cfg(feature = "cli")]
pub mod proof;
pub mod result;
#[cfg(feature = "cli")]
pub mod saved;

#[cfg(feature = "cli")]
pub use grader::{Conclusion, Grader, Stop};
