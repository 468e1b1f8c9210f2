//! Judges a test, places it against a baseline, says what went wrong, and decides what is green.

pub mod account;
pub mod baseline;
pub mod failure;
pub mod life;
pub mod result;
pub mod verdict;
