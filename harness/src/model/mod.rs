//! Plain data.

pub mod observation;
pub mod results;
