//! `wren-conform run`.

use std::io::Write;
use std::path::PathBuf;

use super::Outcome;
use super::options::{OneImplementation, repeat_command};
use crate::discover::{Selection, Test};
use crate::error::Result;
use crate::judge::Level;
use crate::render::progress::Progress;
use crate::render::style::FAINT;
use crate::render::{failure, summary};
use crate::results::{FORMAT_VERSION, Results, TestResult};
use crate::run::in_order;

#[derive(Debug, clap::Args)]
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
    /// Write the results as JSON, for `report` and `diff`
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
}

pub fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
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
    let is_last = |result: &TestResult| args.fail_fast && result.is_failure();
    let graded = in_order(&tests, args.implementation.running.jobs(), grade, is_last)?;
    drop(progress);
    let results = Results {
        version: FORMAT_VERSION,
        implementation: implementation.identity.clone(),
        suite,
        level: args.level,
        shard: args.selection.shard,
        partial: args.selection.is_filtered() || graded.len() < tests.len(),
        tests: graded,
    };
    if let Some(path) = &args.json {
        results.save(path)?;
    }
    for (test, result) in tests.iter().zip(&results.tests).filter(|(_, result)| result.is_failure()) {
        failure::write_headline(out, result)?;
        failure::write_details(out, test, result)?;
        let repeat = repeat_command("run", test, args.level, &args.implementation.words());
        writeln!(out, "  {FAINT}repeat:{FAINT:#} {repeat}\n")?;
    }
    summary::write_breakdown(out, &results)?;
    summary::write_totals(out, &results)?;
    Ok(Outcome::from_surprises(results.counts(args.level).failed))
}
