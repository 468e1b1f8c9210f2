//! `wren-conform diff`.

use std::io::Write;
use std::path::PathBuf;

use super::options::{Running, repeat_command};
use crate::discover::Selection;
use crate::grade::compare::{Comparison, compare};
use crate::grade::{changes, saved};
use crate::implementation::Runner;
use crate::judge::account::Account;
use crate::model::{Level, Test};
use crate::output::comparison;
use crate::output::progress::Progress;
use crate::reference::try_out;
use crate::support::error::{Error, Result};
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

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Account> {
    let is_script = |path: &PathBuf| path.is_dir() || path.extension().is_some_and(|extension| extension == "wren");
    match (&args.choices[..], &wildcards::expand(&args.selection.paths)[..]) {
        ([_, _, ..], _) => between_implementations(args, out),
        ([], [old, new]) if !is_script(old) && !is_script(new) => {
            if args.selection.has_options() {
                return Err(Error::Usage("the options that select tests do not apply to saved results".into()));
            }
            let (old, mut new) = (saved::load(old)?, saved::load(new)?);
            saved::align(&mut new, &old);
            let changes = changes::between(&old, &new, args.level.unwrap_or(new.level), args.deny_skips);
            comparison::write_changes(out, &old, &new, &changes)?;
            Ok(changes.account)
        }
        _ => Err(Error::Usage("diff needs `--impl` at least twice, or else two results files".into())),
    }
}

fn between_implementations(args: &Args, out: &mut dyn Write) -> Result<Account> {
    let implementations = args.choices.iter().map(|choice| args.running.implementation(choice));
    let implementations = implementations.collect::<Result<Vec<_>>>()?;
    let mut names: Vec<String> = Vec::new();
    for (place, name) in (1..).zip(implementations.iter().map(|implementation| &implementation.identity.name)) {
        names.push(if names.contains(name) { format!("{name} ({place})") } else { name.clone() });
    }
    let is_asked_for = |test: &Test| implementations.iter().all(|runner| runner.abilities.asks_for(test));
    let found = args.selection.find(try_out, is_asked_for)?.found;
    let level = args.level.unwrap_or_default();
    let surest = implementations.iter().find(|runner| runner.command.is_none()).unwrap_or(&implementations[0]);
    let mut account = surest.account(found.tests.len(), "script");

    let progress = Progress::new(found.tests.len(), "differ");
    let mut compared = Vec::new();
    let take = |(test, (comparison, life))| {
        progress.advance(matches!(comparison, Comparison::Differed(_)));
        account.witness(life);
        compared.push((test, comparison));
        Ok(())
    };
    let work = |test| Ok((test, compare(test, &implementations, level)?));
    match parallel::stream(&found.tests, args.running.jobs(), work, |_| false, take) {
        Err(Error::Interrupted) => account.object("interrupted, so these results are partial"),
        ended => ended?,
    }
    drop(progress);
    implementations.iter().filter_map(Runner::finish).for_each(|objection| account.object(objection));
    surest.vouch(&mut account)?;
    for (_, comparison) in &mut compared {
        if account.is_mute() && matches!(comparison, Comparison::Agreed | Comparison::AgreedOnError(_)) {
            *comparison = Comparison::Inconclusive("nothing shows that any implementation ran it".into());
        }
        account.enter(comparison.fate(args.deny_skips));
    }

    let mut options = args.running.words();
    options.extend(args.choices.iter().flat_map(|choice| ["--impl".into(), choice.clone()]));
    let repeat = |test: &Test| repeat_command("diff", test, level, &options);
    comparison::write_disagreements(out, &names, &found, &compared, &repeat)?;
    Ok(account)
}
