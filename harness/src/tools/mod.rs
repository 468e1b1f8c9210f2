//! What is built on grading.

pub mod bless;
pub mod extract;
pub mod fuzz;
pub mod host;
pub mod init;
pub mod lint;
pub mod stress;
