//! `wren-conform diff`.

use std::io::Write;
use std::path::PathBuf;

use super::Outcome;
use super::options::{Running, repeat_command};
use crate::discover::Selection;
use crate::grade::compare::{Comparison, compare};
use crate::grade::saved;
use crate::model::{Level, Test};
use crate::output::comparison;
use crate::output::progress::Progress;
use crate::reference::try_out;
use crate::support::error::{Error, Result};
use crate::support::warn;
use crate::system::{parallel, wildcards};

const EXAMPLES: &str = "\
Examples:
  wren-conform diff --impl reference --impl mine=./build/wren     Over the embedded suite
  wren-conform diff scripts --impl old --impl new                 Two profiles, over any scripts
  wren-conform diff before.json after.json                        Two files from `run --json`";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    selection: Selection,
    /// An implementation: `reference`, a profile's name, or NAME=COMMAND. Give two or more
    #[arg(long = "impl", value_name = "NAME")]
    choices: Vec<String>,
    #[command(flatten)]
    running: Running,
    /// How closely implementations must match to agree [default: message, or that of the newer results]
    #[arg(long = "match", value_name = "LEVEL")]
    level: Option<Level>,
    /// Exit 1 if any script is skipped, and so not compared
    #[arg(long)]
    deny_skips: bool,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let is_script = |path: &PathBuf| path.is_dir() || path.extension().is_some_and(|extension| extension == "wren");
    let differences = match (&args.choices[..], &wildcards::expand(&args.selection.paths)[..]) {
        ([_, _, ..], _) => between_implementations(args, out)?,
        ([], [old, new]) if !is_script(old) && !is_script(new) => {
            if args.selection.has_options() {
                return Err(Error::Usage("the options that select tests do not apply to saved results".into()));
            }
            let (old, mut new) = (saved::load(old)?, saved::load(new)?);
            saved::align(&mut new, &old);
            let changes = saved::changes(&old, &new, args.level.unwrap_or(new.level));
            comparison::write_changes(out, &old, &new, &changes)?;
            changes.len()
        }
        _ => return Err(Error::Usage("diff needs `--impl` at least twice, or else two results files".into())),
    };
    Ok(Outcome::from_surprises(differences))
}

fn between_implementations(args: &Args, out: &mut dyn Write) -> Result<usize> {
    let implementations = args.choices.iter().map(|choice| args.running.implementation(choice));
    let implementations = implementations.collect::<Result<Vec<_>>>()?;
    let mut names: Vec<String> = Vec::new();
    for (place, name) in (1..).zip(implementations.iter().map(|implementation| &implementation.identity.name)) {
        names.push(if names.contains(name) { format!("{name} ({place})") } else { name.clone() });
    }
    let is_asked_for = |test: &Test| implementations.iter().all(|runner| runner.abilities.asks_for(test));
    let tests = args.selection.find(try_out, is_asked_for)?.found.tests;
    let level = args.level.unwrap_or_default();

    let progress = Progress::new(tests.len(), "differ");
    let mut compared = Vec::new();
    let take = |(test, comparison): (_, Comparison)| {
        progress.advance(matches!(comparison, Comparison::Differed(_)));
        compared.push((test, comparison));
        Ok(())
    };
    let work = |test| Ok((test, compare(test, &implementations, level)?));
    match parallel::stream(&tests, args.running.jobs(), work, |_| false, take) {
        Err(Error::Interrupted) => warn("interrupted, so these results are partial"),
        ended => ended?,
    }
    drop(progress);

    let mut options = args.running.words();
    options.extend(args.choices.iter().flat_map(|choice| ["--impl".into(), choice.clone()]));
    let repeat = |test: &Test| repeat_command("diff", test, level, &options);
    let disagreements = comparison::write_disagreements(out, &names, &compared, &repeat)?;
    let skipped = compared.iter().filter(|(_, comparison)| matches!(comparison, Comparison::Skipped(_))).count();
    if skipped == tests.len() {
        warn("every selected script was skipped, so nothing was compared");
    }
    Ok(disagreements + if args.deny_skips { skipped } else { 0 })
}
