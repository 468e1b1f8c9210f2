//! `wren-conform bless`.

use std::io::Write;
use std::path::PathBuf;

use super::Outcome;
use super::options::OneImplementation;
use crate::bless::{Blessing, bless};
use crate::discover::Selection;
use crate::model::Test;
use crate::output::progress::Progress;
use crate::reference::try_out;
use crate::support::diff;
use crate::support::error::Result;
use crate::support::escape::visible;
use crate::support::style::{BAD, GOOD, NOTE, STRONG};
use crate::system::parallel;

const EXAMPLES: &str = "\
Examples:
  wren-conform bless tests/new.wren            Record what the reference does
  wren-conform bless tests -- ./build/wren     Record what your implementation does";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Test files, or folders to search for them
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    implementation: OneImplementation,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let implementation = args.implementation.resolve()?;
    let tests = Selection { paths: args.paths.clone(), ..Selection::default() }.find(try_out, |_| true)?.found.tests;
    let progress = Progress::new(tests.len(), "refused");
    let mut blessings = Vec::new();
    let take = |(test, blessing): (&Test, Blessing)| {
        progress.advance(matches!(blessing, Blessing::Refused(_)));
        blessings.push((test.id.clone(), blessing));
        Ok(())
    };
    // Files may have changed before an error or an interrupt, and the user must learn which.
    let work = |test| Ok((test, bless(test, &implementation)?));
    let ended = parallel::stream(&tests, args.implementation.running.jobs(), work, |_| false, take);
    drop(progress);
    if blessings.is_empty() {
        return ended.map(|()| Outcome::AsExpected);
    }

    let (mut blessed, mut unchanged, mut refused, mut skipped) = (0, 0, 0, 0);
    for (name, blessing) in blessings {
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
    ended.map(|()| Outcome::from_surprises(refused))
}
