//! `wren-conform shrink`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use bstr::ByteSlice;

use super::options::OneImplementation;
use crate::discover::Selection;
use crate::implementation::Runner;
use crate::judge::account::{Account, Fate};
use crate::judge::verdict::judge;
use crate::judge::{failure, result};
use crate::model::{Conditions, Level, Test, TestId, name_of};
use crate::reference::try_out;
use crate::shrink::{NoFault, Shrunk, shrink};
use crate::stress;
use crate::support::error::{Error, Result};
use crate::support::escape::{self, excerpt, visible};
use crate::support::style::{FAINT, NOTE};
use crate::support::text::counted;
use crate::support::{files, warn, writer};

const EXAMPLES: &str = "\
Examples:
  wren-conform shrink game.wren --out small.wren -- ./build/wren
  wren-conform shrink tests/boat.wren@gc-steps --out small.wren --impl mine";

/// A longer result is cut short on the terminal.
const MOST_LINES_SHOWN: usize = 40;
const PROGRESS_INTERVAL: Duration = Duration::from_secs(2);

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// A script, or the name of one test, variant or example as `run` prints it. It is never changed
    #[arg(value_name = "FILE")]
    path: PathBuf,
    /// Where to write the small test
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    #[command(flatten)]
    implementation: OneImplementation,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Account> {
    if args.implementation.is_default() {
        return Err(Error::Usage("name the implementation to compare with the reference, with --impl or `--`".into()));
    }
    let runner = args.implementation.resolve()?;
    let test = find(&args.path)?;
    check_out(&args.out, &test)?;
    let (shrunk, before) = first_that_differs(&test, &runner)?;
    writer::write_generated(&args.out, &shrunk.test_file(&args.out, &runner.identity.name)?)?;

    let written = Test { conditions: test.conditions, ..Test::from_file(TestId(name_of(&args.out)), args.out.clone()) };
    for (number, line) in (1..).zip(written.source.lines()).take(MOST_LINES_SHOWN) {
        writeln!(out, "  {FAINT}{number:>2} |{FAINT:#} {}", excerpt(line, 200))?;
    }
    let mut account = Account::new(1, "script");
    account.enter(match shrunk.is_interrupted {
        true => Fate::NotChecked("it was interrupted, so this is only the smallest so far".into()),
        false => confirm(&written, &runner, out)?,
    });
    if shrunk.varies {
        warn("what it prints still depends on an order, on chance or on the time, which the specification leaves open");
    }
    for rule in &shrunk.open_rules {
        warn(format!("it still does what `{rule}` leaves open, so the difference may be no fault"));
    }
    if test.conditions != Conditions::default() {
        writeln!(out, "{NOTE}note{NOTE:#}: it ran under the variant's conditions, so run it with the same --stress")?;
    }
    let (after, runs) = (code_lines(&shrunk.script.source), counted(shrunk.runs, "run"));
    writeln!(out, "Shrank {} to {after} in {runs}, and wrote {}", counted(before, "line"), escape::path(&args.out))?;
    Ok(account)
}

/// The one test or variant that the argument names.
fn find(path: &Path) -> Result<Test> {
    let selection = Selection { paths: vec![path.into()], ..Selection::default() };
    let (selected, wanted) = selection.find_with_variants(&[], try_out, |_| true)?;
    let mut tests = wanted.map_or(selected.found.tests, |wanted| stress::variants(&wanted));
    let (count, path) = (tests.len(), path.display());
    match tests.pop().filter(|_| count == 1) {
        Some(test) if !test.annotations.is_unreadable => Ok(test),
        Some(test) => Err(Error::Usage(format!("{path} {}", test.annotations.mistakes[0].message))),
        None => {
            Err(Error::Usage(format!("{path} stands for {}; name one, as `run` prints it", counted(count, "test"))))
        }
    }
}

/// A search is long, so a place that will not do is refused before it.
fn check_out(out: &Path, test: &Test) -> Result<()> {
    let is_ours = |old: Vec<u8>| old.is_empty() || writer::is_generated(out, &old);
    let why = if test.path().is_some_and(|input| same_file::is_same_file(input, out).unwrap_or(false)) {
        "is the script itself"
    } else if out.symlink_metadata().is_ok() && !files::read_regular(out).is_ok_and(is_ours) {
        "is not as `shrink` wrote it; choose another name, or remove it"
    } else {
        let folder = out.parent().unwrap_or(out);
        return std::fs::create_dir_all(folder).map_err(Error::file("make the folder", folder));
    };
    Err(Error::Usage(format!("--out would write over {}, which {why}", out.display())))
}

/// Shrinks the first of the test's scripts that shows a fault, and tells how many lines that had.
fn first_that_differs(test: &Test, runner: &Runner) -> Result<(Shrunk, usize)> {
    let (mut shown, mut gravest) = (None::<Instant>, NoFault::Agrees);
    let mut show_progress = |best: &[u8], runs: usize| {
        if shown.is_none_or(|shown| shown.elapsed() >= PROGRESS_INTERVAL) {
            let _ = writeln!(
                anstream::stderr(),
                "Shrinking: {} left after {}",
                counted(code_lines(best), "line"),
                counted(runs, "run")
            );
            shown = Some(Instant::now());
        }
    };
    for part in test.parts() {
        match shrink(part, runner, &mut show_progress)? {
            Ok(shrunk) => return Ok((shrunk, code_lines(&part.source))),
            Err(no_fault) => gravest = gravest.max(no_fault),
        }
    }
    let (name, id) = (visible(&runner.identity.name), &test.id);
    Err(Error::Usage(match gravest {
        NoFault::Agrees => format!("{name} does the same as the reference with {id}, so there is nothing to shrink"),
        NoFault::DiffersInWhatIsOpen => format!(
            "{name} differs on {id} only where the specification allows it: in the order of a map or of a sort's ties, \
             in random numbers or in the time"
        ),
        NoFault::ReferenceDoesNotEnd => {
            format!("the reference does not get to the end of {id}, so nothing can be expected of it")
        }
    }))
}

/// Runs the file as it was written, with the whole time-out, and shows how it fails.
fn confirm(written: &Test, runner: &Runner, out: &mut dyn Write) -> Result<Fate> {
    let reference = Runner::named("reference+host", None)?.observe(written)?;
    let result = result::judged(written, &runner.observe(written)?, Level::default());
    if !written.annotations.mistakes.is_empty() || judge(&written.annotations.expectation, &reference).is_err() {
        return Ok(Fate::NotChecked("as a test, it does not pass on the reference".into()));
    } else if !result.is_failure() {
        return Ok(Fate::NotChecked(
            "as a test, it did not fail again; the fault may come and go, or need the script's own place".into(),
        ));
    }
    write!(
        out,
        "On {}: {}\n{}",
        visible(&runner.identity.name),
        result.headline(),
        failure::details(written, &result)
    )?;
    Ok(Fate::AsExpected)
}

fn code_lines(source: &[u8]) -> usize {
    source.lines().filter(|line| !line.trim_ascii().is_empty()).count()
}
