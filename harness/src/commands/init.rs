//! `wren-conform init`.

use std::ffi::OsString;
use std::io::Write;
use std::path::Path;

use super::Outcome;
use super::options::Running;
use crate::implementation::{DEFAULT_TIMEOUT, profile};
use crate::init::{self, Check, Host, Learned, Trial};
use crate::model::Level;
use crate::support::error::{Error, Result};
use crate::support::style::{BAD, GOOD, STRONG};
use crate::support::{escape, files};

const AFTER_HELP: &str = "\
Examples:
  wren-conform init -- ./build/wren                    A profile named `wren`
  wren-conform init --name mine -- wren run {} --quiet    {} is the script

The exit code is 0 if the host can be judged, and 1 if it cannot yet.";

#[derive(Debug, clap::Args)]
#[command(after_help = AFTER_HELP)]
pub(super) struct Args {
    /// The profile's name [default: the program's]
    #[arg(long, value_name = "NAME")]
    name: Option<String>,
    #[command(flatten)]
    running: Running,
    /// The implementation, as a command. `{}` stands for the script's path, which otherwise goes last
    #[arg(last = true, required = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    if args.command.iter().any(|word| word.to_str().is_none()) {
        return Err(Error::Usage("a profile cannot hold this command, since it is not UTF-8".into()));
    }
    let name = args.name.clone().unwrap_or_else(|| default_name(&args.command));
    let config = profile::file_for_new(args.running.config.as_deref());
    let earlier = profile::earlier(&config, &name)?;
    let timeout = args
        .running
        .timeout
        .or(earlier.as_ref().and_then(|profile| profile.timeout))
        .map_or(DEFAULT_TIMEOUT, |timeout| timeout.0);
    let host = Host { words: args.command.clone(), timeout, jobs: args.running.jobs() };
    let Learned { settings, table, doubts, check, trial } = init::learn(&host, &name, &config, earlier.as_ref())?;
    let renamed = profile::add(&config, &name, &table)?;

    writeln!(out, "{STRONG}Learned of {}{STRONG:#}", escape::visible(&name))?;
    settings
        .iter()
        .filter(|setting| setting.is_learned)
        .try_for_each(|setting| writeln!(out, "  {}", setting.meaning))?;
    if !doubts.is_empty() {
        writeln!(out, "\n{STRONG}Where it is not consistent{STRONG:#}")?;
        doubts.iter().try_for_each(|doubt| writeln!(out, "  {doubt}"))?;
    }
    write_check(out, &check)?;
    trial.iter().try_for_each(|trial| write_trial(out, trial))?;
    let shown = escape::path(&files::relative(&files::resolve(&config), &files::resolve(Path::new("."))));
    writeln!(out, "\nWrote {} to {shown}.", escape::visible(profile::header(&name)))?;
    if let Some(renamed) = renamed {
        writeln!(out, "The profile that had this name is kept as {}.", escape::visible(profile::header(&renamed)))?;
    }

    let level = match check.level {
        Ok(level) => level,
        Err(obstacle) => {
            writeln!(out, "{BAD}It cannot be judged yet{BAD:#}: {}.", obstacle.trim_end_matches('.'))?;
            return Ok(Outcome::Unexpected);
        }
    };
    let mut next = vec!["wren-conform".to_owned(), "run".into(), "--impl".into(), name];
    next.extend(args.running.config.iter().flat_map(|path| ["--config".into(), path.to_string_lossy().into()]));
    next.extend((level != Level::default()).then(|| ["--match".into(), level.to_string()]).into_iter().flatten());
    let what = [
        "the output and the kind of ending",
        "the output, the ending and a runtime error's message",
        "the output, the ending and an error's line",
        "the strictest there is",
    ];
    writeln!(
        out,
        "The strictest level that it can be judged at is {GOOD}{level}{GOOD:#}: {}. Next:\n",
        what[level as usize]
    )?;
    writeln!(out, "  {}", escape::shell(next))?;
    Ok(Outcome::AsExpected)
}

/// The program's name, or where an interpreter runs the host, that of the host's own file.
fn default_name(words: &[OsString]) -> String {
    let program = Path::new(&words[0]);
    let script = words[1..].iter().map(Path::new).find(|word| word.is_file()).filter(|_| !program.exists());
    let file = script.unwrap_or(program);
    let has_usual_extension = files::has_extension(file, &["exe", "sh", "py", "js", "mjs", "jar", "rb", "lua", "wasm"]);
    let name = if has_usual_extension { file.file_stem() } else { file.file_name() };
    name.unwrap_or_default().to_string_lossy().replace('=', "-")
}

fn write_check(out: &mut dyn Write, Check { probes, failures, gaps, .. }: &Check) -> Result<()> {
    if !gaps.is_empty() {
        writeln!(out, "\n{STRONG}Could not learn{STRONG:#}")?;
        gaps.iter().try_for_each(|gap| writeln!(out, "  {}{}.", gap[..1].to_uppercase(), &gap[1..]))?;
    }
    writeln!(out, "\n{STRONG}Checked on {probes} fresh probes{STRONG:#}")?;
    if failures.is_empty() {
        writeln!(out, "  All are read as they should be.")?;
    } else {
        writeln!(out, "  These go wrong in ways that no profile may excuse, so expect tests like them to fail:")?;
    }
    Ok(failures.iter().try_for_each(|(purpose, what)| writeln!(out, "  - {purpose}: {what}"))?)
}

fn write_trial(out: &mut dyn Write, Trial { tests, passed, unexplained }: &Trial) -> Result<()> {
    const MOST_SHOWN: usize = 6;
    writeln!(out, "\n{STRONG}Tried on {tests} tests of the suite{STRONG:#}")?;
    let failed = tests - passed - unexplained.len();
    writeln!(out, "  {passed} passed, and {failed} failed by what the implementation did.")?;
    if !unexplained.is_empty() {
        let count = unexplained.len();
        writeln!(out, "  {count} could not be explained, and may show a fault or a convention that was missed:")?;
    }
    unexplained.iter().take(MOST_SHOWN).try_for_each(|line| writeln!(out, "  - {line}"))?;
    if unexplained.len() > MOST_SHOWN {
        writeln!(out, "  - and {} more.", unexplained.len() - MOST_SHOWN)?;
    }
    Ok(())
}
