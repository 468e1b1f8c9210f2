//! `wren-conform extract`.

use std::io::Write;
use std::path::PathBuf;

use super::Outcome;
use crate::extract::extract;
use crate::support::error::Result;
use crate::support::escape;
use crate::support::text::counted;
use crate::system::wildcards;

const EXAMPLES: &str = "\
Examples:
  wren-conform extract README.md --out examples
  wren-conform extract docs --out examples && wren-conform run examples -- ./build/wren";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Markdown pages, or folders to search for them
    #[arg(value_name = "PAGE", required = true)]
    pages: Vec<PathBuf>,
    /// Where the tests go. They replace those that were extracted from the same pages before
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let count = extract(&wildcards::expand(&args.pages), &args.out)?;
    writeln!(out, "Extracted {} to {}", counted(count, "test"), escape::path(&args.out))?;
    Ok(Outcome::AsExpected)
}
