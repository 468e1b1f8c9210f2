//! Judges one test, places it against a baseline, and says what went wrong.

pub mod baseline;
pub mod failure;
pub mod result;
pub mod verdict;
