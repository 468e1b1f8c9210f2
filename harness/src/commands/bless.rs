//! `wren-conform bless`.

use std::io::Write;
use std::path::PathBuf;

use super::Outcome;
use super::options::OneImplementation;
use crate::discover::{Selection, Test};
use crate::implementation::in_order;
use crate::output::diff;
use crate::output::progress::Progress;
use crate::output::style::{BAD, GOOD, NOTE, STRONG};
use crate::support::error::Result;
use crate::support::text::visible;
use crate::tools::bless::{Blessing, bless};

const EXAMPLES: &str = "\
Examples:
  wren-conform bless tests/new.wren            Record what the reference does
  wren-conform bless tests -- ./build/wren     Record what your implementation does";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Test files, or folders to search for them
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    implementation: OneImplementation,
}

pub fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let implementation = args.implementation.resolve()?;
    let (tests, _) = Selection { paths: args.paths.clone(), ..Selection::default() }.find()?;
    let progress = Progress::new(tests.len(), "refused");
    let work = |test: &Test| {
        let blessing = bless(test, &implementation)?;
        progress.advance(matches!(blessing, Blessing::Refused(_)));
        Ok(blessing)
    };
    let blessings = in_order(&tests, args.implementation.running.jobs(), work, |_| false)?;
    drop(progress);

    let (mut blessed, mut unchanged, mut refused, mut skipped) = (0, 0, 0, 0);
    for (Test { name, .. }, blessing) in tests.iter().zip(blessings) {
        match blessing {
            Blessing::Unchanged => unchanged += 1,
            Blessing::Skipped(reason) => {
                skipped += 1;
                writeln!(out, "{NOTE}SKIP{NOTE:#} {STRONG}{name}{STRONG:#}: {}", visible(reason))?;
            }
            Blessing::Refused(reason) => {
                refused += 1;
                writeln!(out, "{BAD}REFUSED{BAD:#} {STRONG}{name}{STRONG:#}: {}", visible(reason))?;
            }
            Blessing::Rewritten { old, new } => {
                blessed += 1;
                writeln!(out, "{GOOD}BLESSED{GOOD:#} {STRONG}{name}{STRONG:#}")?;
                diff::write_edit(out, &old, &new)?;
            }
        }
    }
    writeln!(out, "{blessed} blessed, {unchanged} unchanged, {refused} refused, {skipped} skipped")?;
    Ok(Outcome::from_surprises(refused))
}
