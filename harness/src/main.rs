//! The `wren-conform` command. It is built on the library in `lib.rs`, which knows nothing of it.

#![forbid(unsafe_code)]

// From the top down, as docs/architecture.md describes.
mod commands;

mod bless;
mod extract;
mod fuzz;
mod host;
mod init;
mod lint;
mod stress;

mod shrink;

mod output;

mod grade;

mod discover;
mod implementation;

mod pages;

mod system;

use wren_conform::{book, footprint, judge, load, model, reference, support, syntax};

fn main() -> std::process::ExitCode {
    commands::main()
}
