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
//! That is all that the crate holds without its default feature, `cli`.

#![forbid(unsafe_code)]
// What only the commands call is left in place, rather than each item being marked.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// From the top down. Each imports only from those after it, as docs/architecture.md describes.
#[cfg(feature = "cli")]
mod commands;

mod adapter;
#[cfg(feature = "cli")]
mod tools;

mod output;

mod grade;

mod discover;
mod implementation;

mod model;

mod support;

#[cfg(feature = "book")]
#[doc(hidden)]
pub use adapter::book;
pub use adapter::{Implementation, Script, ScriptError, Suite};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use commands::main;
#[doc(hidden)]
pub use discover::annotations::fuzz_annotations;
pub use model::Level;
pub use wren_spec::{Feature, Version};

/// For fuzzing: makes the tests of a page, and returns how many there are.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub fn fuzz_page(page: &[u8]) -> usize {
    discover::pages::fuzz_page(page, implementation::try_out)
}
