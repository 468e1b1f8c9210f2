//! Turns files and pages into tests, and selects among them.

pub mod annotations;
pub mod lexer;
mod load;
#[cfg(feature = "cli")]
pub mod pages;
mod project;
#[cfg(feature = "cli")]
mod search;
#[cfg(feature = "cli")]
mod selection;
#[cfg(feature = "cli")]
mod variants;

pub use project::Project;
#[cfg(feature = "cli")]
pub use {
    search::{Found, discover, fingerprint},
    selection::{Selected, Selection},
    variants::Wanted,
};
