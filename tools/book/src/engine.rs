//! Compiles the crate `wren-book-engine` to WebAssembly.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

pub(crate) const TARGET: &str = "wasm32-unknown-unknown";
/// Names a module that was compiled some other way.
const READY_MADE: &str = "WREN_BOOK_ENGINE";

/// A line of Cargo's output.
#[derive(Deserialize)]
struct Artifact {
    filenames: Vec<PathBuf>,
}

/// The module, or nothing if Rust cannot compile it here.
pub(crate) fn obtain(repository: &Path) -> Result<Option<Vec<u8>>> {
    let path = match env::var_os(READY_MADE) {
        Some(path) => path.into(),
        None if has_toolchain() => build(repository)?,
        None => return Ok(None),
    };
    let module = fs::read(&path).with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(module.starts_with(b"\0asm"), "{} is not a WebAssembly module", path.display());
    Ok(Some(module))
}

/// Whether the compiler that Cargo will use has the target's standard library.
fn has_toolchain() -> bool {
    let asked = tool("RUSTC", "rustc").args(["--print", "target-libdir", "--target", TARGET]).output();
    let library = asked.ok().and_then(|output| String::from_utf8(output.stdout).ok());
    library.and_then(|folder| fs::read_dir(folder.trim_end()).ok()).is_some_and(|mut files| files.next().is_some())
}

fn build(repository: &Path) -> Result<PathBuf> {
    let output = tool("CARGO", "cargo")
        .args(["build", "--locked", "--package", "wren-book-engine", "--profile", "wasm", "--target", TARGET])
        .args(["--message-format", "json-render-diagnostics", "--manifest-path"])
        .arg(repository.join("Cargo.toml"))
        .stderr(Stdio::inherit())
        .output()
        .context("cannot run Cargo")?;
    ensure!(output.status.success(), "Cargo could not compile the engine");
    let lines = output.stdout.split(|&byte| byte == b'\n');
    (lines.filter_map(|line| serde_json::from_slice::<Artifact>(line).ok()))
        .flat_map(|artifact| artifact.filenames)
        .find(|file| file.ends_with("wren_book_engine.wasm"))
        .context("Cargo named no WebAssembly module")
}

fn tool(variable: &str, usual: &str) -> Command {
    Command::new(env::var_os(variable).unwrap_or_else(|| usual.into()))
}
