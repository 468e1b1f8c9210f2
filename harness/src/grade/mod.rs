//! Judges and compares.

pub mod baseline;
pub mod compare;
pub mod judge;
