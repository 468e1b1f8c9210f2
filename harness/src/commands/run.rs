//! `wren-conform run`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::Outcome;
use super::options::{OneImplementation, repeat_command};
use crate::discover::{Found, Selected, Selection, Wanted};
use crate::grade::{Conclusion, Grader};
use crate::judge::baseline::{Baseline, is_baseline};
use crate::model::{Counts, Graded, Level, Standing, Test};
use crate::output::stress::admission;
use crate::output::{GitHub, JUnit, Json, Reporter, Terminal};
use crate::reference::try_out;
use crate::stress;
use crate::support::error::{Error, Result};
use crate::support::input::Input;
use crate::support::text::counted;
use crate::support::writer::Output;
use crate::support::{escape, files, warn};

const EXAMPLES: &str = "\
Examples:
  wren-conform run                                      The embedded suite, on the reference
  wren-conform run -- ./build/wren                      The same, on your implementation
  wren-conform run list/insert --impl mine              Part of it, on a profile that `init` wrote
  wren-conform run tests -- wren --quiet {}             Your own tests; {} is the script
  wren-conform run --rule classes --match outcome --impl mine
  wren-conform run --stress gc,hot --impl mine          Also under collections, and hundreds of times
  wren-conform run --impl mine --baseline known.txt --update-baseline
  wren-conform run --impl mine --baseline known.txt --shard 1/4 --json results-1.json";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    implementation: OneImplementation,
    /// How closely the implementation must match for a test to pass
    #[arg(long = "match", value_name = "LEVEL", default_value_t)]
    level: Level,
    /// Also run each test in other forms, which must not change its result: any of hot, gc, nested and deep, with
    /// commas between them [default: all]
    #[arg(long, value_name = "KINDS", num_args = 0..=1, default_missing_value = "hot,gc,nested,deep")]
    stress: Vec<String>,
    /// Write the selected variants as test files in this folder, and run none
    #[arg(long, value_name = "DIR", conflicts_with_all = ["list", "update_baseline", "json", "junit"])]
    write_variants: Option<PathBuf>,
    /// Print the names of the selected tests, and run none
    #[arg(long, conflicts_with_all = ["update_baseline", "json", "junit"])]
    list: bool,
    /// Show every failure in full, and every cause
    #[arg(long)]
    show_all: bool,
    /// Stop at the first failure
    #[arg(long)]
    fail_fast: bool,
    /// Exit 1 if any test is skipped
    #[arg(long)]
    deny_skips: bool,
    /// Try a test that fails up to N more times. One that then passes is shown as flaky
    #[arg(long, value_name = "N", default_value_t = 0)]
    retries: u32,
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

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let runner = args.implementation.resolve()?;
    let (Selected { found, mut inputs }, wanted) =
        args.selection.find_with_variants(&args.stress, try_out, |test| runner.abilities.asks_for(test))?;
    let jobs = args.implementation.running.jobs();
    if args.list {
        return list(&found, wanted.as_ref(), jobs, out);
    } else if let Some(folder) = &args.write_variants {
        return write_variants(folder, wanted.as_ref(), jobs, out);
    }
    inputs.extend(runner.files());
    let baseline = args.baseline.as_ref().map(|path| open_baseline(args, path, &found, &inputs)).transpose()?;
    let options = args.implementation.words();
    let repeat = |test: &Test| repeat_command("run", test, args.level, &options);
    let mut reporters = file_reporters(args, inputs)?;
    let has_files = args.update_baseline || !reporters.is_empty();
    let init = args.implementation.init_command(&runner);
    reporters.extend(GitHub::if_in_actions().map(|github| Box::new(github) as Box<dyn Reporter>));
    let most = found.tests.len() + wanted.as_ref().map_or(0, stress::most);
    reporters.push(Box::new(Terminal::new(most, args.show_all, init, &repeat)));

    let grader = Grader {
        level: args.level,
        baseline: baseline.as_ref(),
        retries: args.retries,
        denies_skips: args.deny_skips,
        fails_fast: args.fail_fast,
        keeps_sources: args.json.is_some(),
        ..Grader::new(&runner)
    };
    let mut ended = |graded: &Graded| {
        // Updating accepts whatever fails, so none of that is news.
        let accept = || Graded { standing: accept(graded.standing), result: graded.result.clone(), ..*graded };
        let accepted = args.update_baseline.then(accept);
        let graded = accepted.as_ref().unwrap_or(graded);
        match reporters.iter_mut().try_for_each(|reporter| reporter.test_ended(out, graded)) {
            // The files are still wanted when the reader of our output has gone.
            Err(error) if has_files && error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            shown => Ok(shown?),
        }
    };
    let mut run = grader.run(&found, args.selection.shard, jobs, &mut ended)?;
    if let Some(wanted) = &wanted {
        stress::grade(&grader, wanted, jobs, &mut run, &mut ended)?;
    }

    // One output that cannot be written must not cost the others.
    let settled = baseline.map_or(Ok(()), |baseline| settle(args, &baseline, &found, &mut run));
    let reported: Vec<_> = reporters.iter_mut().map(|reporter| reporter.run_ended(out, &run)).collect();
    settled.and(reported.into_iter().collect::<Result<()>>())?;
    match (run.results.totals(), &run.results.stress) {
        _ if run.stop.is_some() => {}
        (Counts { passed: 0, failed: 0, skipped: 0 }, _) => {
            return Err(Error::Usage("no test selected: no such variant is admitted".into()));
        }
        (Counts { passed: 0, failed: 0, .. }, _) => warn("every selected test was skipped, so this run shows nothing"),
        (_, Some(stress)) if stress.tests.is_empty() => warn("no variant is admitted, so nothing ran under stress"),
        _ => {}
    }
    Ok(Outcome::from_surprises(run.standings.iter().filter(|standing| standing.is_surprise()).count()))
}

fn list(found: &Found, wanted: Option<&Wanted>, jobs: usize, out: &mut dyn Write) -> Result<Outcome> {
    found.tests.iter().try_for_each(|test| writeln!(out, "{}", test.id))?;
    if let Some(wanted) = wanted {
        stress::list(wanted, jobs, |id| Ok(writeln!(out, "{id}")?))?;
    }
    Ok(Outcome::AsExpected)
}

fn write_variants(folder: &Path, wanted: Option<&Wanted>, jobs: usize, out: &mut dyn Write) -> Result<Outcome> {
    let wanted = wanted.ok_or_else(|| Error::Usage("--write-variants needs --stress, or a variant's name".into()))?;
    let (count, left_out) = stress::write(wanted, folder, jobs)?;
    writeln!(out, "{}\nWrote {} to {}", admission(count, &left_out), counted(count, "variant"), escape::path(folder))?;
    Ok(Outcome::AsExpected)
}

fn accept(standing: Standing) -> Standing {
    match standing {
        Standing::NewFailure | Standing::ChangedFailure => Standing::KnownFailure,
        Standing::UnexpectedPass => Standing::Fine,
        other => other,
    }
}

fn open_baseline(args: &Args, path: &Path, found: &Found, inputs: &[PathBuf]) -> Result<Baseline> {
    let is_ours = files::read_text(path, Input::Baseline).is_ok_and(|text| is_baseline(&text));
    if args.update_baseline && !is_ours {
        Output::claim("--update-baseline", path, inputs.iter().cloned())?;
    }
    let baseline = Baseline::open(path, &found.project, args.update_baseline)?;
    if let Some(note) = baseline.notes().next() {
        warn(format!("{} has a line that names no test, and is passed over: {note}", path.display()));
    }
    Ok(baseline)
}

/// They come before the terminal's, so that a closed pipe cannot lose them.
fn file_reporters<'a>(args: &Args, mut used: Vec<PathBuf>) -> Result<Vec<Box<dyn Reporter + 'a>>> {
    used.extend(args.baseline.clone());
    let mut claim = |option: &str, path: &PathBuf| {
        if files::read_regular(path).is_ok_and(|text| is_baseline(&text)) {
            return Err(Error::Usage(format!("{option} would write over {}, which is a baseline", path.display())));
        }
        let output = Output::claim(option, path, used.iter().cloned());
        used.push(path.clone());
        output
    };
    let mut reporters: Vec<Box<dyn Reporter>> = Vec::new();
    if let Some(path) = &args.json {
        reporters.push(Box::new(Json(claim("--json", path)?)));
    }
    if let Some(path) = &args.junit {
        reporters.push(Box::new(JUnit::new(claim("--junit", path)?)));
    }
    Ok(reporters)
}

/// Updates the baseline if asked to, and notes how the run stands to it.
fn settle(args: &Args, baseline: &Baseline, found: &Found, run: &mut Conclusion) -> Result<()> {
    let (results, name) = (&run.results, escape::path(&baseline.path));
    let mut stale = if results.is_whole() { baseline.stale(&results.tests, &found.searched) } else { Vec::new() };
    stale.retain(|id| !found.left_out.contains(id));
    stale.extend(baseline.stale_variants(results));
    if args.update_baseline && results.interrupted {
        run.baseline_note = Some(format!("{name} is left as it was"));
    } else if args.update_baseline {
        let changes = baseline.update(results.tests.iter().chain(results.variants()), &stale)?;
        let changed = if changes.changed > 0 { format!(", {} changed", changes.changed) } else { String::new() };
        run.baseline_note =
            Some(format!("Updated {name}: {} added, {} removed{changed}", changes.added, changes.removed));
        run.standings.iter_mut().for_each(|standing| *standing = accept(*standing));
        (run.new_causes, run.hints) = Default::default();
    } else {
        if let Some(first) = stale.first() {
            warn(format!("{name} lists {} that this run did not find, such as {first}", counted(stale.len(), "test")));
        }
        let [new, changed, passing] = [Standing::NewFailure, Standing::ChangedFailure, Standing::UnexpectedPass]
            .map(|standing| run.count(standing));
        let advice = if new + changed + passing > 0 { "; --update-baseline accepts the changes" } else { "" };
        let changed = if changed > 0 { format!(", {changed} failing in another way") } else { String::new() };
        let known = counted(run.count(Standing::KnownFailure), "known failure");
        run.baseline_note =
            Some(format!("Baseline {name}: {known}, {new} new, {passing} now passing{changed}{advice}"));
    }
    Ok(())
}
