//! Runs conformance tests on any implementation of the [Wren](https://wren.io) scripting language.
//!
//! Most people want the `wren-conform` command that this crate installs. The library is for an implementation in
//! Rust, and makes each test of the suite a `cargo test` case that runs in-process:
//!
//! ```no_run
//! use std::{io::Write, process::ExitCode};
//! use wren_conform::{Implementation, Script, ScriptError, Suite};
//!
//! struct MyWren;
//!
//! impl Implementation for MyWren {
//!     fn run(&self, script: &Script, output: &mut dyn Write) -> Result<(), ScriptError> {
//!         // Interpret `script.source()` here.
//!         Err(ScriptError::Compile { line: None })
//!     }
//! }
//!
//! fn main() -> ExitCode {
//!     Suite::new(MyWren).baseline("tests/known-failures.txt").run()
//! }
//! ```
//!
//! The default feature, `cli`, only adds what the command depends on.

#![forbid(unsafe_code)]

// From the top down, as docs/architecture.md describes. The hidden ones serve the command and our own tools.
mod adapter;
#[doc(hidden)]
pub mod book;

#[doc(hidden)]
pub mod judge;

#[doc(hidden)]
pub mod footprint;

#[doc(hidden)]
pub mod load;
#[doc(hidden)]
pub mod reference;

#[doc(hidden)]
pub mod syntax;

#[doc(hidden)]
pub mod model;

#[doc(hidden)]
pub mod support;

pub use adapter::{Implementation, Script, ScriptError, Suite};
pub use model::Level;
pub use wren_spec::{Feature, Version};
