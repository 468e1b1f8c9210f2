//! `wren-conform run`.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::Outcome;
use super::options::{OneImplementation, repeat_command};
use crate::discover::{Selection, Test};
use crate::grade::baseline::{Baseline, Standing};
use crate::grade::judge::Level;
use crate::implementation::in_order;
use crate::model::results::{FORMAT_VERSION, Results, TestResult};
use crate::output::progress::Progress;
use crate::output::{self, github, junit, summary, terminal};
use crate::support::error::Result;
use crate::support::files;
use crate::support::text::{counted, visible};

const EXAMPLES: &str = "\
Examples:
  wren-conform run                                      The embedded suite, on the reference
  wren-conform run -- ./build/wren                      The same, on your implementation
  wren-conform run tests -- wren --quiet {}             Your own tests; {} is the script
  wren-conform run --rule classes --match outcome --impl mine
  wren-conform run --impl mine --baseline known.txt --update-baseline
  wren-conform run --impl mine --baseline known.txt --shard 1/4 --json results-1.json";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    implementation: OneImplementation,
    /// How closely the implementation must match for a test to pass
    #[arg(long = "match", value_name = "LEVEL", default_value_t)]
    level: Level,
    /// Stop at the first failure
    #[arg(long)]
    fail_fast: bool,
    /// A file of known failures. Any other failure exits 1, and so does a pass among them
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Make the baseline match this run, and exit 0
    #[arg(long, requires = "baseline")]
    update_baseline: bool,
    /// Write the results as JSON, for `report` and `diff`
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
}

pub fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let mut baseline = match &args.baseline {
        Some(path) if args.update_baseline => Baseline::load_or_start(path)?,
        Some(path) => Baseline::load(path)?,
        None => Baseline::default(),
    };
    let (tests, results) = run(args, &baseline)?;

    // Files come first, so that a closed pipe cannot lose them.
    if let Some(path) = &args.json {
        results.save(path)?;
    }
    let baseline_note = args.baseline.as_ref().map(|path| settle(args, path, &mut baseline, &results)).transpose()?;
    if let Some(path) = &args.junit {
        files::write(path, |file| junit::write(file, &tests, &results, &baseline))?;
    }

    let options = args.implementation.words();
    terminal::write(out, &tests, &results, &baseline, &|test| repeat_command("run", test, args.level, &options))?;
    github::publish(out, &tests, &results, &baseline)?;
    if let Some(note) = baseline_note {
        writeln!(out, "{note}")?;
    }
    if results.tests.len() < tests.len() {
        writeln!(out, "Stopped by --fail-fast, with {} left.", counted(tests.len() - results.tests.len(), "test"))?;
    }
    if results.counts(args.level).skipped == tests.len() {
        output::warn("every selected test was skipped, so this run shows nothing");
    }
    summary::write_totals(out, &results)?;
    Ok(Outcome::from_surprises(results.tests.iter().filter(|result| baseline.standing(result).is_surprise()).count()))
}

fn run(args: &Args, baseline: &Baseline) -> Result<(Vec<Test>, Results)> {
    let implementation = args.implementation.resolve()?;
    let (tests, suite) = args.selection.find()?;
    let progress = Progress::new(tests.len(), "failed");
    let grade = |test: &Test| {
        let mut result = implementation.grade(test, args.level)?;
        if args.json.is_some() {
            result.attach_source(test);
        }
        progress.advance(result.is_failure());
        Ok(result)
    };
    let is_last = |result: &TestResult| args.fail_fast && baseline.standing(result).is_surprise();
    let graded = in_order(&tests, args.implementation.running.jobs(), grade, is_last)?;
    let results = Results {
        version: FORMAT_VERSION,
        implementation: implementation.identity.clone(),
        suite,
        level: args.level,
        shard: args.selection.shard,
        partial: args.selection.is_filtered() || graded.len() < tests.len(),
        tests: graded,
    };
    Ok((tests, results))
}

/// Updates the baseline if asked to, and says how the run stands to it.
fn settle(args: &Args, path: &Path, baseline: &mut Baseline, results: &Results) -> Result<String> {
    let count = |standing| results.tests.iter().filter(|result| baseline.standing(result) == standing).count();
    let [known, new, passing] = [Standing::KnownFailure, Standing::NewFailure, Standing::UnexpectedPass].map(count);
    let is_whole = !results.partial && results.shard.is_none();
    let stale = if is_whole { baseline.stale(&results.tests, &args.selection.paths) } else { Vec::new() };
    let name = visible(path.as_os_str().as_encoded_bytes());
    if args.update_baseline {
        baseline.update(&results.tests, &stale);
        baseline.save(path)?;
        return Ok(format!("Updated {name}: {new} added, {} removed", passing + stale.len()));
    }
    if let Some(first) = stale.first() {
        output::warn(format!(
            "{name} lists {} that this run did not find, such as {first}",
            counted(stale.len(), "test")
        ));
    }
    let advice = if new + passing > 0 { "; --update-baseline accepts the changes" } else { "" };
    Ok(format!("Baseline {name}: {}, {new} new, {passing} now passing{advice}", counted(known, "known failure")))
}
