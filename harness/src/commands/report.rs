//! `wren-conform report`.

use std::io::Write;
use std::path::PathBuf;

use rayon::prelude::*;

use super::Outcome;
use crate::grade::saved;
use crate::grade::scores::Scoreboard;
use crate::model::Level;
use crate::output::report::{Book, Report};
use crate::support::error::Result;
use crate::support::{escape, warn};
use crate::system::wildcards;

const AFTER_HELP: &str = "\
Examples:
  wren-conform run --json reference.json
  wren-conform run --json mine.json --impl mine=./build/wren
  wren-conform report reference.json mine.json --out site     Two implementations, side by side
  wren-conform report shard-*.json --out site                 The shards of one become one column

The exit code is 0 once the report is written, whatever it shows.";

#[derive(Debug, clap::Args)]
#[command(after_help = AFTER_HELP)]
pub(super) struct Args {
    /// Files from `run --json`. The implementations appear in this order
    #[arg(value_name = "RESULTS.json", required = true)]
    results: Vec<PathBuf>,
    /// The folder for index.html, README.md and the badges
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Link each rule to the specification's site at this address, which may be relative to the report
    #[arg(long, value_name = "URL")]
    book: Option<Book>,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    // Collecting twice makes the error that of the first bad file, whichever is read soonest.
    let inputs = wildcards::expand(&args.results);
    let runs: Vec<_> = inputs.par_iter().map(|path| saved::load(path)).collect();
    let board = Scoreboard::new(runs.into_iter().collect::<Result<_>>()?);
    let changes = Report::new(&board, args.book.clone()).write(&args.out, &inputs)?;

    board.notices.iter().for_each(warn);
    for column in &board.columns {
        writeln!(out, "{}: {}", column.label, column.score.breakdown(Level::default()))?;
        for (extra, score) in &column.extras {
            writeln!(out, "  {}: {}", extra.id(), score.breakdown(Level::default()))?;
        }
    }
    for (verb, paths) in [("Removed", changes.removed), ("Wrote", changes.written)] {
        paths.iter().try_for_each(|path| writeln!(out, "{verb} {}", escape::path(path)))?;
    }
    Ok(Outcome::AsExpected)
}
