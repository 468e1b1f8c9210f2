//! `wren-conform bless`.

use std::io::Write;
use std::path::PathBuf;

use super::options::OneImplementation;
use crate::bless::{self, Blessing};
use crate::discover::Selection;
use crate::implementation::profile;
use crate::judge::account::{Account, Fate};
use crate::model::Test;
use crate::output::progress::Progress;
use crate::reference::try_out;
use crate::support::error::{Error, Result};
use crate::support::escape::visible;
use crate::support::style::{BAD, GOOD, NOTE, STRONG};
use crate::support::{diff, signals};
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

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Account> {
    let runner = args.implementation.resolve()?;
    let tests = Selection { paths: args.paths.clone(), ..Selection::default() }.find(try_out, |_| true)?.found.tests;
    let mut account = runner.account(tests.len(), "test");

    // No file changes until every script has run, since only all of them together show that the implementation works.
    let progress = Progress::new(tests.len(), "refused");
    let mut plans = Vec::new();
    let take = |(blessing, life)| {
        progress.advance(matches!(blessing, Blessing::Refused(_)));
        account.witness(life);
        plans.push(blessing);
        Ok(())
    };
    parallel::stream(&tests, args.implementation.running.jobs(), |test| bless::plan(test, &runner), |_| false, take)?;
    drop(progress);
    runner.vouch(&mut account)?;
    check_implementation_is_meant(args, tests.iter().zip(&plans))?;

    // Every file is written before anything is printed, so that a closed pipe cannot stop that halfway.
    let carry_out = |(test, plan): (&Test, Blessing)| match plan {
        Blessing::Unchanged | Blessing::Rewritten { .. } if account.is_mute() => {
            Blessing::Refused("nothing shows that the implementation ran it".into())
        }
        Blessing::Rewritten { .. } if signals::check().is_err() => Blessing::Refused("interrupted".into()),
        plan => plan.carry_out(test),
    };
    let blessings = Vec::from_iter(tests.iter().zip(plans).map(carry_out));

    let (mut blessed, mut unchanged, mut refused, mut skipped) = (0, 0, 0, 0);
    for (Test { id, .. }, blessing) in tests.iter().zip(blessings) {
        let (count, fate) = match blessing {
            Blessing::Unchanged => (&mut unchanged, Fate::AsExpected),
            Blessing::Skipped(reason) => {
                writeln!(out, "{NOTE}SKIP{NOTE:#} {STRONG}{id}{STRONG:#}: {}", visible(reason))?;
                (&mut skipped, Fate::Skipped)
            }
            Blessing::Refused(reason) => {
                writeln!(out, "{BAD}REFUSED{BAD:#} {STRONG}{id}{STRONG:#}: {}", visible(reason))?;
                (&mut refused, Fate::Surprise)
            }
            Blessing::Rewritten { old, new } => {
                writeln!(out, "{GOOD}BLESSED{GOOD:#} {STRONG}{id}{STRONG:#}")?;
                diff::write_edit(out, &old, &new)?;
                (&mut blessed, Fate::AsExpected)
            }
        };
        *count += 1;
        account.enter(fate);
    }
    writeln!(out, "{blessed} blessed, {unchanged} unchanged, {refused} refused, {skipped} skipped")?;
    Ok(account)
}

/// In a project with an implementation of its own, what a test expects is not given up for the reference's sake just
/// because `--impl` was forgotten.
fn check_implementation_is_meant<'a>(
    args: &Args,
    mut plans: impl Iterator<Item = (&'a Test, &'a Blessing)>,
) -> Result<()> {
    let overrules = |(test, plan): &(&Test, &Blessing)| {
        matches!(plan, Blessing::Rewritten { .. }) && test.annotations.expects_something()
    };
    let Some((test, _)) = plans.find(overrules).filter(|_| args.implementation.is_default()) else {
        return Ok(());
    };
    match profile::all(args.implementation.running.config.as_deref())?.0.keys().next() {
        Some(name) => Err(Error::Usage(format!(
            "the reference would change what {} expects, and this project has an implementation of its own; say \
             which is meant, with `--impl {name}` or `--impl reference`",
            test.id
        ))),
        None => Ok(()),
    }
}
