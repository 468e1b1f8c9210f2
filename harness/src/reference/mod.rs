//! Runs scripts in this process: on the reference interpreter, or on a library that the adapter was given.

mod host;
mod imports;
pub mod in_process;
mod location;
mod observe;
mod run;
mod sandbox;
mod setup;
#[cfg(test)]
mod tests;
mod trial;

pub use imports::imported_modules;
pub use location::{Location, PathStyle};
pub use observe::{Loader, observe, surroundings};
pub use sandbox::Sandbox;
pub use setup::{Clock, Setup};
pub use trial::try_out;
