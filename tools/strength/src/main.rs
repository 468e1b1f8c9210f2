//! Measures the suite's strength on C Wren: the seeded faults that it catches, the branches that it takes, and the
//! liberties that it allows.
//!
//! ```text
//! sites -> seed -> c_wren (one build, with a switch for each fault)
//!       -> suite (which tests reach which faults) -> hunt (the first test that fails) -> api -> survivors
//! liberty (the list) -> patch -> contrary (one build, with a switch for each liberty) -> leniency (the checks)
//! ```
//!
//! It needs Linux and GCC.

mod api;
mod c_wren;
mod causes;
mod contrary;
mod coverage;
mod fault;
mod faults;
mod foundations;
mod harmless;
mod hunt;
mod journal;
mod leaning;
mod leniency;
mod liberty;
mod patch;
mod planted;
mod seed;
mod server;
mod sites;
mod suite;
mod support;
mod survivors;

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use clap::{Parser, Subcommand};

use crate::c_wren::CWren;

/// Measures the suite's strength on C Wren, which it builds from its published crate.
#[derive(Parser)]
struct Arguments {
    #[command(subcommand)]
    measure: Measure,
    /// The tests to measure [default: the suite]
    #[arg(long, global = true, value_name = "DIR")]
    tests: Option<PathBuf>,
    /// Another folder of tests to compare them with, such as Wren's own
    #[arg(long, global = true, value_name = "DIR")]
    other: Option<PathBuf>,
    /// The wren-conform that judges [default: built from this checkout]
    #[arg(long, global = true, value_name = "FILE")]
    harness: Option<PathBuf>,
    /// How many faults to try at once [default: one for each core]
    #[arg(long, global = true, value_name = "N")]
    jobs: Option<usize>,
}

#[derive(Subcommand)]
enum Measure {
    /// Seed faults one at a time, and list those that no test catches
    Faults(faults::Options),
    /// List the branches that no test takes
    Branches,
    /// Plant a dozen faults at once, and see whether the harness's causes are those faults
    Causes(causes::Options),
    /// Print which built-in methods C Wren builds on which others, for the harness's causes
    Foundations,
    /// Check that the suite passes on a Wren that takes every liberty that it may
    Liberties,
    /// Count the tests that lean on each built-in method without being about it
    Leaning {
        /// List the tests that lean on these instead, such as `Sequence.toList`
        methods: Vec<String>,
    },
}

/// What is measured, and what judges it.
struct Inputs {
    tests: PathBuf,
    other: Option<PathBuf>,
    harness: PathBuf,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    rayon::ThreadPoolBuilder::new().num_threads(arguments.jobs.unwrap_or(0)).build_global()?;
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).context("the crate is not in its workspace")?;
    let existing = |path: PathBuf| path.canonicalize().with_context(|| format!("cannot open {}", path.display()));
    let tests = existing(arguments.tests.unwrap_or_else(|| root.join("test-suite/cases")))?;
    if let Measure::Leaning { methods } = &arguments.measure {
        return leaning::measure(&tests, methods);
    }
    let inputs = Inputs {
        tests,
        other: arguments.other.map(existing).transpose()?,
        harness: arguments.harness.map_or_else(|| build_harness(root), existing)?,
    };

    let c_wren = CWren::fetch()?;
    match arguments.measure {
        Measure::Faults(options) => faults::measure(&c_wren, &inputs, &options, &root.join("target/strength")),
        Measure::Causes(options) => causes::measure(&c_wren, &inputs.harness, &options, &root.join("target/strength")),
        Measure::Liberties => leniency::check(&c_wren, &inputs, &root.join("target/strength")),
        Measure::Foundations => foundations::print(&c_wren, &inputs.tests, &root.join("target/strength")),
        Measure::Leaning { .. } => unreachable!("it needs neither C Wren nor the harness"),
        Measure::Branches => {
            let suites: Vec<_> =
                [Some(inputs.tests.as_path()), inputs.other.as_deref()].into_iter().flatten().collect();
            coverage::measure(&c_wren, &inputs.harness, &suites)
        }
    }
}

fn build_harness(root: &Path) -> Result<PathBuf> {
    eprintln!("Building the harness");
    let arguments = ["build", "--release", "-p", "wren-conform", "--target-dir", "target"];
    support::output_of(Command::new(env!("CARGO")).args(arguments).current_dir(root))?;
    Ok(root.join("target/release/wren-conform"))
}
