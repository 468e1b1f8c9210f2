//! Runs conformance tests on any implementation of the [Wren](https://wren.io) scripting language.
//!
//! Most people want the `wren-conform` command that this crate installs.
//!
//! Inside, data flows one way: `discover` finds tests, `annotations` reads what each expects, `run` has an
//! implementation make an `observation`, `judge` compares the two, and `render` shows the `results`.

#![forbid(unsafe_code)]

mod annotations;
mod commands;
mod discover;
mod error;
mod files;
mod fuzz;
mod judge;
mod observation;
mod profile;
mod render;
mod report;
mod results;
mod run;
mod text;

#[doc(hidden)]
pub use commands::main;
