//! Measures the interpreter and the harness, each as a ratio to a peer in the same run.

mod batch;
mod harness;
mod interpreter;
mod measure;
mod memory;
mod operations;

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::{Parser, ValueEnum};

/// Builds the project and C Wren, and times them side by side.
#[derive(Parser)]
struct Arguments {
    /// A folder of Wren programs to time [default: tools/benchmark/programs]
    programs: Option<PathBuf>,
    /// A folder of tests for the comparison with xargs [default: the suite]
    #[arg(long, value_name = "DIR")]
    tests: Option<PathBuf>,
    /// C Wren's binary [default: built from its pinned crate]
    #[arg(long, value_name = "FILE")]
    c_wren: Option<PathBuf>,
    /// The reference's binary [default: built from this checkout]
    #[arg(long, value_name = "FILE")]
    wren_ref: Option<PathBuf>,
    /// The harness's binary [default: built from this checkout]
    #[arg(long, value_name = "FILE")]
    wren_conform: Option<PathBuf>,
    /// Measure just what `batch` saves an implementation, given as the two lines of its profile
    #[arg(long, num_args = 2, value_names = ["COMMAND", "BATCH"], conflicts_with = "only")]
    batch: Vec<String>,
    /// The part of the suite for --batch
    #[arg(long, value_name = "K/N", default_value = "1/1", requires = "batch")]
    shard: String,
    /// Time just the operations whose labels contain this
    #[arg(long, value_name = "TEXT", default_value = "", hide_default_value = true)]
    operation: String,
    /// Measure just this part; may be repeated
    #[arg(long, value_name = "PART")]
    only: Vec<Part>,
    /// How often to run each command; the median of the ratios counts
    #[arg(long, value_name = "N", default_value_t = 5, value_parser = clap::value_parser!(u32).range(2..))]
    rounds: u32,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    /// wren-ref against C Wren
    Interpreter,
    /// Each core method and kind of instruction against C Wren, at two sizes
    Operations,
    /// Peak memory while a program evaluates many sources, and ten times as many
    Memory,
    /// The harness against xargs, and the suite in-process against the suite on C Wren
    Harness,
    /// Ten copies of the suite against one
    Scale,
    /// A run with ten times the failures, which all have causes of their own
    Causes,
}

/// What every part needs.
struct Bench {
    wren_ref: PathBuf,
    wren_conform: PathBuf,
    c_wren: PathBuf,
    rounds: u32,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let target = root.join("target");
    let is_wanted = |part| (arguments.only.is_empty() && arguments.batch.is_empty()) || arguments.only.contains(&part);
    let needs_peers = arguments.batch.is_empty();
    let times_harness = [Part::Harness, Part::Scale, Part::Causes].into_iter().any(is_wanted);
    let needs_harness = arguments.wren_conform.is_none() && (times_harness || !needs_peers);
    for (package, is_needed) in
        [("wren-ref", needs_peers && arguments.wren_ref.is_none()), ("wren-conform", needs_harness)]
    {
        if is_needed {
            let words = ["build", "--release", "-p", package, "--target-dir"];
            build(Command::new(env!("CARGO")).args(words).arg(&target).current_dir(&root))?;
        }
    }
    if needs_peers && arguments.c_wren.is_none() {
        build(Command::new(root.join("reports/build-peers")).arg("c-wren"))?;
    }
    let bench = Bench {
        wren_ref: arguments.wren_ref.unwrap_or_else(|| target.join("release/wren-ref")),
        wren_conform: arguments.wren_conform.unwrap_or_else(|| target.join("release/wren-conform")),
        c_wren: arguments.c_wren.unwrap_or_else(|| target.join("peers/c-wren")),
        rounds: arguments.rounds,
    };

    let suite = root.join("test-suite/cases");
    if is_wanted(Part::Interpreter) {
        interpreter::against_c_wren(
            &bench,
            &arguments.programs.unwrap_or_else(|| root.join("tools/benchmark/programs")),
        )?;
    }
    if is_wanted(Part::Operations) {
        operations::against_c_wren(&bench, &arguments.operation)?;
    }
    if is_wanted(Part::Memory) {
        memory::stays_level(&bench)?;
    }
    if is_wanted(Part::Harness) {
        harness::against_xargs(&bench, arguments.tests.as_ref().unwrap_or(&suite))?;
        harness::in_process(&bench)?;
    }
    if let [alone, batch] = &arguments.batch[..] {
        batch::against_command(&bench, alone, batch, &arguments.shard)?;
    }
    if is_wanted(Part::Scale) {
        harness::at_scale(&bench)?;
    }
    if is_wanted(Part::Causes) {
        harness::causes_at_scale(&bench)?;
    }
    Ok(())
}

fn build(command: &mut Command) -> Result<()> {
    ensure!(command.status().with_context(|| format!("cannot start {command:?}"))?.success(), "{command:?} failed");
    Ok(())
}

fn geometric_mean(ratios: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = ratios.len() as f64;
    (ratios.map(f64::ln).sum::<f64>() / count).exp()
}

/// The `.wren` files in a folder and below it, in order.
fn scripts_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut scripts = Vec::new();
    for entry in walkdir::WalkDir::new(folder).sort_by_file_name() {
        scripts.extend(Some(entry?.into_path()).filter(|path| path.extension().is_some_and(|it| it == "wren")));
    }
    ensure!(!scripts.is_empty(), "{} has no .wren file", folder.display());
    Ok(scripts)
}
