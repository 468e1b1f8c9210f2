//! Turns a script into an observation, on whichever implementation the user has named.

mod batch;
mod captured;
pub(crate) mod citations;
mod command;
pub(crate) mod conventions;
mod fork;
mod paths;
mod process;
pub(crate) mod profile;
mod program;
mod runner;
mod scratch;
mod secrets;
mod start_up;

pub(crate) use batch::Doubt;
pub(crate) use captured::Captured;
pub(crate) use command::Command;
pub(crate) use fork::Fork;
pub(crate) use paths::with_paths_changed;
pub(crate) use process::Exit;
pub(crate) use runner::{DEFAULT_TIMEOUT, Runner};
