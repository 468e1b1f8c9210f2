//! `wren-conform completions`.

use std::io::Write;

use clap::CommandFactory;

use super::{Cli, Outcome};
use crate::support::error::Result;

const EXAMPLES: &str = "\
Examples:
  source <(wren-conform completions bash)
  wren-conform completions fish > ~/.config/fish/completions/wren-conform.fish";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The shell to write the script for
    shell: clap_complete::Shell,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    // The generator panics if a write fails, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "wren-conform", &mut script);
    out.write_all(&script)?;
    Ok(Outcome::AsExpected)
}
