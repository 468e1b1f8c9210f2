//! Finds the tests that a command line names, and selects among them.

mod failed;
mod search;
mod selection;
mod variants;
mod walk;

pub(crate) use failed::{Failures, Record};
pub(crate) use search::{Found, discover, fingerprint};
pub(crate) use selection::{Selected, Selection};
pub(crate) use variants::Wanted;
