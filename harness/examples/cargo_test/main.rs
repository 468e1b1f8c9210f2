//! The conformance suite as `cargo test` cases. Copy this folder to your `tests/conformance/`, and declare it:
//!
//! ```toml
//! [[test]]
//! name = "conformance"
//! harness = false
//! ```
//!
//! To try it here: `cargo run --example cargo_test -- classes/`.

mod interpreter;

use std::process::ExitCode;

use wren_conform::{Feature, Suite};

const KNOWN_FAILURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/cargo_test/known-failures.txt");

fn main() -> ExitCode {
    Suite::new(interpreter::Interpreter).baseline(KNOWN_FAILURES).without(Feature::CCompat).run()
}
