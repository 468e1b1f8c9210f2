//! Builds the specification as a static site whose examples run. docs/book.md describes it.
//!
//! `contents` lists the pages, `markdown` and `rule` render them, with the verdicts of a `report`, and `search` indexes
//! them. `engine` compiles the WebAssembly. `site` gathers all that as files, which `folder` writes.

#![forbid(unsafe_code)]

mod contents;
mod engine;
mod folder;
mod links;
mod markdown;
mod report;
mod rule;
mod search;
mod site;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Parser;

use crate::folder::Folder;
use crate::report::Report;

/// Builds the specification as a static site whose examples run
#[derive(Parser)]
struct Options {
    /// The folder for the site
    #[arg(long, value_name = "DIR", default_value = "target/book")]
    out: PathBuf,
    /// The folder from `wren-conform report` whose verdicts to show, or its page [default: the repository's reports/]
    #[arg(long, value_name = "DIR")]
    report: Option<PathBuf>,
    /// Fail if Rust has no WebAssembly target, rather than leave the Run buttons out
    #[arg(long)]
    require_engine: bool,
}

fn main() -> ExitCode {
    match build(Options::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::from(2)
        }
    }
}

fn build(options: Options) -> Result<()> {
    let repository = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("this crate is in a workspace");
    let folder = Folder::open(&options.out)?;
    let report = Report::read(&options.report.unwrap_or_else(|| repository.join("reports")))?;
    let remedy = format!("`rustup target add {}` installs it", engine::TARGET);
    let engine = engine::obtain(repository)?;
    ensure!(engine.is_some() || !options.require_engine, "Rust has no WebAssembly target here; {remedy}");
    let citations = rule::Citations::of_suite();
    folder.write(&site::files(&citations, &report, engine.as_deref())?)?;

    let (unknown, all) = (citations.tests().filter(|&file| !report.has(file)).count(), citations.tests().count());
    if unknown > 0 {
        eprintln!("warning: the report lacks {unknown} of the {all} tests as they are now, so they show as not run");
    }
    if engine.is_none() {
        eprintln!("warning: the book has no Run buttons, since Rust has no WebAssembly target here; {remedy}");
    }
    println!("Wrote {}", options.out.join("index.html").display());
    Ok(())
}
