//! What is not about Wren.

pub mod error;
pub mod files;
pub mod parallel;
pub mod signals;
pub mod text;
