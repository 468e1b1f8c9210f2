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
//! Source text goes through `compiler` to become `bytecode`, which `vm` runs. Objects live in `heap`, and `library`
//! holds the built-in classes. A script's own mistakes are always an [`Error`]; a panic means a bug in this crate.

#![forbid(unsafe_code)]

mod bytecode;
mod compiler;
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

pub use error::{CompileError, Error, RuntimeError, StackFrame};
pub use limits::Limits;
pub use loader::{FileLoader, ModuleLoader, NoModules};
pub use vm::Vm;
