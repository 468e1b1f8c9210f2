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
//! Inside, data flows one way: `discover` finds tests, `annotations` reads what each expects, `run` has an
//! implementation make an `observation`, `judge` compares the two, and `render` shows the `results`.

#![forbid(unsafe_code)]

mod adapter;
mod commands;
mod discover;
mod grade;
mod implementation;
mod model;
mod output;
mod support;
mod tools;

pub use adapter::{Implementation, Script, ScriptError, Suite};
#[doc(hidden)]
pub use commands::main;
#[doc(hidden)]
pub use discover::{annotations::fuzz_annotations, pages::fuzz_page};
pub use grade::judge::Level;
pub use wren_spec::{Feature, Version};
