//! `wren-conform run`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::failed::{record_of, remember};
use super::options::{OneImplementation, file_command, repeat_command};
use crate::discover::{Failures, Found, Selected, Selection, Wanted};
use crate::footprint::Stage;
use crate::grade::{Grader, alone, settle};
use crate::implementation::Runner;
use crate::init;
use crate::judge::account::Account;
use crate::judge::baseline::{Baseline, Subject, is_baseline};
use crate::model::{Graded, Level, Test};
use crate::output::stress::admission;
use crate::output::{GitHub, JUnit, Json, Reporter, Terminal, fork};
use crate::reference::try_out;
use crate::stress;
use crate::support::error::{Error, Result};
use crate::support::input::Input;
use crate::support::style::NOTE;
use crate::support::text::counted;
use crate::support::writer::{Kind, Output};
use crate::support::{escape, files};

const EXAMPLES: &str = "\
Examples:
  wren-conform run                                      The embedded suite, on the reference
  wren-conform run -- ./build/wren                      The same, on your implementation
  wren-conform run --stage 3 --impl mine                The first three stages, for a young port
  wren-conform run list/insert --impl mine              Part of it, on a profile that `init` wrote
  wren-conform run tests -- wren --quiet {}             Your own tests; {} is the script
  wren-conform run --failed --impl mine                 Only what failed the last time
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
    /// Also run each test in other forms, which must not change its result: any of hot, gc, nested, deep, api,
    /// locale and soak, with commas between them [default: all but soak]
    #[arg(long, value_name = "KINDS", num_args = 0..=1, default_missing_value = "")]
    stress: Vec<String>,
    /// Write the selected variants as test files in this folder, and run none
    #[arg(long, value_name = "DIR", conflicts_with_all = ["list", "update_baseline", "json", "junit"])]
    write_variants: Option<PathBuf>,
    /// Print the names of the selected tests, and run none
    #[arg(long, conflicts_with_all = ["update_baseline", "json", "junit"])]
    list: bool,
    /// Only the tests and variants that failed when they last ran on this implementation, in this project
    #[arg(long)]
    failed: bool,
    /// Show the line of a profile that would waive each cause
    #[arg(long)]
    suggest_waivers: bool,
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
    /// A file of known failures and skips. Any other exits 1, and so does a pass among them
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

impl Args {
    /// Whether it only tells what would run, and so gives no verdict.
    pub(super) fn runs_nothing(&self) -> bool {
        self.list || self.write_variants.is_some()
    }

    fn select(&self, runner: &Runner, failures: Option<&Failures>) -> Result<(Selected, Option<Wanted>)> {
        let selection = Selection { beside_suite: runner.fork.tests.clone(), ..self.selection.clone() };
        let is_asked_for = |test: &Test| runner.abilities.asks_for(test);
        let Some(failures) = failures else { return selection.find_with_variants(&self.stress, try_out, is_asked_for) };
        let stress = [self.stress.clone(), failures.forms()].concat();
        let (mut selected, mut wanted) =
            failures.widen(&selection).find_with_variants(&stress, try_out, is_asked_for)?;
        failures.narrow(&mut selected.found, &mut wanted, !self.stress.is_empty());
        Ok((selected, wanted))
    }

    fn failures(&self, runner: &Runner) -> Result<Option<Failures>> {
        self.failed.then(|| record_of(runner)?.read()).transpose()
    }
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Account> {
    let runner = args.implementation.resolve()?;
    let failures = args.failures(&runner)?;
    let (Selected { found, mut inputs }, wanted) = args.select(&runner, failures.as_ref())?;
    let jobs = args.implementation.running.jobs();
    inputs.extend(runner.files());
    let has_host = found.tests.iter().any(|test| test.opt_in_feature().is_some());
    let subject = Subject {
        name: Some(runner.identity.name.clone()),
        is_default: args.implementation.is_default(),
        has_host: (has_host || found.left_out > 0).then_some(has_host),
        waivers: Some(runner.fork.waivers.iter().map(|waiver| waiver.name.clone()).collect()),
    };
    let baseline = args.baseline.as_ref().map(|path| open_baseline(args, path, &found, &inputs)).transpose()?;
    baseline.iter().try_for_each(|baseline| baseline.check_subject(&subject, args.update_baseline))?;
    let options = args.implementation.words();
    let advice = |test: &Test| {
        let repeat = ("repeat", repeat_command("run", test, args.level, &options));
        [repeat].into_iter().chain(file_command(test).map(|command| ("file", command))).collect()
    };
    let mut reporters = file_reporters(args, inputs)?;
    let has_files = args.update_baseline || !reporters.is_empty();
    reporters.extend(GitHub::if_in_actions().map(|github| Box::new(github) as Box<dyn Reporter>));
    let most = found.tests.len() + wanted.as_ref().map_or(0, stress::most);
    reporters.push(Box::new(Terminal::new(most, args.show_all, &advice)));

    let grader = Grader {
        level: args.level,
        baseline: baseline.as_ref(),
        retries: args.retries,
        denies_skips: args.deny_skips,
        fails_fast: args.fail_fast,
        keeps_sources: args.json.is_some(),
        explains_known_failures: args.json.is_some() || GitHub::if_in_actions().is_some() || wanted.is_some(),
        ..Grader::new(&runner)
    };
    let mut ended = |graded: &Graded| {
        // Updating accepts whatever fails, so none of that is news.
        let accept = || Graded { standing: graded.standing.accepted(), result: graded.result.clone(), ..*graded };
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

    if args.suggest_waivers {
        run.notes.extend(fork::offers(&run.new_causes, &runner.identity.name));
    }
    match alone::note(&grader, &found, jobs, &run) {
        // The run itself is whole, and its results are still wanted.
        Err(Error::Interrupted) => {}
        note => run.notes.extend(note?),
    }
    run.results.objections.extend(runner.finish());
    run.results.options = args.implementation.running.public_words();
    if let Some(command) = runner.command.as_ref().filter(|_| !run.new_causes.is_empty()) {
        let init = (!command.is_described).then(|| args.implementation.init_command(&runner));
        run.hints = init::hints(&run.results.tests, init.as_deref());
    }
    // It rests on timing, so it stays out of the output that runs are compared by.
    if let Some(hint) = runner.batch_hint() {
        let _ = writeln!(anstream::stderr(), "{NOTE}hint{NOTE:#}: {hint}");
    }
    let what = if args.failed { "what had failed".to_owned() } else { found.description() };
    run.notes.push(format!("Ran {what} on {}.", escape::visible(&runner.identity.name)));
    remember(&runner, failures.as_ref(), &found, wanted.as_ref(), &mut run)?;

    if found.has_whole_stages && run.stop.is_none() && run.results.totals().failed == 0 {
        let next = Stage::all().find(|&next| args.selection.stage.is_some_and(|last| next > last));
        run.notes.extend(next.map(|next| format!("The next stage is {next}, {}: run --stage {next}", next.title())));
    }

    // One output that cannot be written must not cost the others.
    let settled = match &baseline {
        Some(baseline) if args.update_baseline => settle::update(baseline, &subject, &found, &mut run),
        Some(baseline) => {
            settle::compare(baseline, &subject, &found, &mut run);
            Ok(())
        }
        None => Ok(()),
    };
    let reported: Vec<_> = reporters.iter_mut().map(|reporter| reporter.run_ended(out, &run)).collect();
    settled.and(reported.into_iter().collect::<Result<()>>())?;
    Ok(run.account())
}

/// Lists the selected tests, or writes their variants.
pub(super) fn describe(args: &Args, out: &mut dyn Write) -> Result<()> {
    let runner = args.implementation.resolve()?;
    let (Selected { found, .. }, wanted) = args.select(&runner, args.failures(&runner)?.as_ref())?;
    let jobs = args.implementation.running.jobs();
    let Some(folder) = &args.write_variants else {
        found.tests.iter().try_for_each(|test| writeln!(out, "{}", test.id))?;
        return wanted.map_or(Ok(()), |wanted| stress::list(&wanted, jobs, |id| Ok(writeln!(out, "{id}")?)));
    };
    let wanted = wanted.ok_or_else(|| Error::Usage("--write-variants needs --stress, or a variant's name".into()))?;
    let (count, left_out) = stress::write(&wanted, folder, jobs).map(|(paths, left_out)| (paths.len(), left_out))?;
    writeln!(out, "{}\nWrote {} to {}", admission(count, &left_out), counted(count, "variant"), escape::path(folder))?;
    Ok(())
}

fn open_baseline(args: &Args, path: &Path, found: &Found, inputs: &[PathBuf]) -> Result<Baseline> {
    if args.update_baseline && !files::read_text(path, Input::Baseline).is_ok_and(|text| is_baseline(&text)) {
        // One that has no first line of ours is told from other files as it is opened.
        let kind = Kind { name: "a baseline", is_start: |_| true };
        Output::claim("--update-baseline", path, kind, inputs.iter().cloned())?;
    }
    Ok(Baseline::open(path, &found.project, args.update_baseline)?.knowing(&found.tests))
}

/// They come before the terminal's, so that a closed pipe cannot lose them.
fn file_reporters<'a>(args: &Args, mut used: Vec<PathBuf>) -> Result<Vec<Box<dyn Reporter + 'a>>> {
    used.extend(args.baseline.clone());
    let mut claim = |option: &str, path: &PathBuf, kind| {
        let output = Output::claim(option, path, kind, used.iter().cloned());
        used.push(path.clone());
        output
    };
    let mut reporters: Vec<Box<dyn Reporter>> = Vec::new();
    if let Some(path) = &args.json {
        reporters.push(Box::new(Json(claim("--json", path, Json::KIND)?)));
    }
    if let Some(path) = &args.junit {
        reporters.push(Box::new(JUnit::new(claim("--junit", path, JUnit::KIND)?)));
    }
    Ok(reporters)
}
