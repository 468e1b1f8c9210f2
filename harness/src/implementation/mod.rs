//! Turns a script into an observation, on whichever implementation the user has named.

pub(crate) mod citations;
mod command;
pub(crate) mod conventions;
mod fork;
mod paths;
mod process;
pub(crate) mod profile;
mod runner;
mod scratch;
mod secrets;

pub(crate) use command::{Captured, Command};
pub(crate) use fork::Fork;
pub(crate) use paths::with_paths_changed;
pub(crate) use process::Exit;
pub(crate) use runner::{DEFAULT_TIMEOUT, Runner};
