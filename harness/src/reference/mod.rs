//! Runs scripts in this process: on the reference interpreter, or on a library that the adapter was given.

mod host;
pub mod in_process;
mod location;
mod observe;
mod sandbox;
mod trial;

pub use location::{Location, PathStyle};
pub use observe::{Loader, describe, observe, observe_on_fuel, surroundings};
pub use sandbox::Sandbox;
pub use trial::try_out;
