//! A reference interpreter for [Wren](https://wren.io) 0.4.0, written to be read.
//!
//! ```
//! use wren_ref::{Limits, NoModules, Vm};
//!
//! let mut output = Vec::new();
//! Vm::new(NoModules, &mut output, Limits::default()).run("main", b"System.print(6 * 7)")?;
//! assert_eq!(output, b"42\n");
//! # Ok::<(), wren_ref::Error>(())
//! ```
//!
//! A [`Host`] gives scripts foreign methods and classes, and a [`ModuleLoader`] gives them modules. [`Vm::variable`]
//! and [`Vm::call`] reach the other way. `examples/embed.rs` shows them together.
//!
//! Source text goes through `compiler` to become `bytecode`, which `vm` runs. Objects live in `heap`, and `library`
//! holds the built-in classes. A script's own mistakes are always an [`Error`]; a panic means a bug in this crate.
//!
//! A comment that starts `Spec:` names the rules of the specification that the code below it implements. The start of
//! an id, such as `list.sort`, stands for all the rules under it that are not named more closely somewhere else.

#![forbid(unsafe_code)]

mod bytecode;
mod compiler;
mod embedding;
mod error;
mod heap;
mod library;
mod limits;
mod loader;
mod number;
mod program;
mod utf8;
mod value;
mod vm;

pub use embedding::{Abort, Foreign, Handle, List, Map, Value};
pub use error::{CompileError, Error, RuntimeError, StackFrame};
pub use library::CORE_MODULE;
pub use limits::Limits;
pub use loader::{FileLoader, ModuleLoader, NoModules, resolve_path};
pub use vm::{Caller, Case, ForeignMethod, Host, Oddity, TracedCall, Vm};

/// The version of Wren that this implements: major, minor and patch.
pub const WREN_VERSION: [u32; 3] = [0, 4, 0];

/// Each id that a `// Spec:` comment names, with the comment's file in this crate and its line.
#[doc(hidden)]
pub const CITATIONS: &[(&str, &str, u32)] = include!(concat!(env!("OUT_DIR"), "/citations.rs"));

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
