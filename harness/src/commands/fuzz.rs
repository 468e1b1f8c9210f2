//! `wren-conform fuzz`.

use std::io::Write;
use std::num::NonZero;
use std::path::PathBuf;

use super::options::Running;
use crate::fuzz::{self, Finding, Fuzzer, Search};
use crate::implementation::Runner;
use crate::judge::account::Account;
use crate::support::diff;
use crate::support::error::{Error, Result};
use crate::support::escape::{self, excerpt, visible};
use crate::support::style::{BAD, FAINT, NOTE, STRONG};
use crate::support::text::{counted, output_lines};

const EXAMPLES: &str = "\
Examples:
  wren-conform fuzz --impl reference --impl mine=./build/wren --out found
  wren-conform fuzz --impl reference --impl mine=./build/wren --seed 1 --count 300";

/// A finding longer than this is cut short on the terminal.
const MOST_SOURCE_LINES: usize = 30;

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// An implementation: `reference`, a profile's name, or NAME=COMMAND. Give two or more; tests expect what the
    /// first does
    #[arg(long = "impl", value_name = "NAME", required = true)]
    choices: Vec<String>,
    /// The seed, which fixes the programs [default: a random one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many programs to generate
    #[arg(long, value_name = "N", default_value = "1000")]
    count: NonZero<usize>,
    /// Write each difference to this folder, as a test
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    running: Running,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Account> {
    if args.choices.len() < 2 {
        return Err(Error::Usage("`fuzz` compares two or more implementations; put `--impl reference` first".into()));
    }
    let implementations = args.choices.iter().map(|choice| args.running.implementation(choice));
    let implementations = implementations.collect::<Result<Vec<_>>>()?;
    if let Some(folder) = &args.out {
        // A bad folder should not come to light only after a long search.
        std::fs::create_dir_all(folder).map_err(Error::file("make the folder", folder))?;
    }
    let seed = args.seed.unwrap_or_else(|| fastrand::u32(..).into());
    writeln!(out, "Generating {} from seed {seed}\n", counted(args.count.get(), "program"))?;
    out.flush()?;

    let fuzzer = Fuzzer::new(&implementations, args.running.jobs());
    if !fuzzer.has_api
        && implementations.iter().any(|runner| runner.abilities.features.contains(&wren_spec::Feature::Host))
    {
        writeln!(
            out,
            "None will call the embedding API: each side needs all of the feature `host`, as `reference+host` has.\n"
        )?;
    }
    let search = fuzzer.search(seed, args.count.get())?;
    // Files come first, so that a closed pipe loses none. One that cannot be written is still shown.
    let save = |finding| args.out.as_ref().map(|folder| fuzz::save(finding, seed, &implementations, folder));
    let saved = Vec::from_iter(search.findings.iter().map(save));
    for (finding, saved) in search.findings.iter().zip(&saved) {
        let title = match saved {
            Some(Ok(path)) => escape::path(path),
            _ => format!("--seed {} --count 1", finding.seed),
        };
        writeln!(out, "{BAD}DIFFER{BAD:#} {STRONG}{title}{STRONG:#}")?;
        write_finding(out, finding, &fuzzer, &implementations)?;
    }
    write_totals(out, &search, &fuzzer, &implementations[0], args.count.get())?;
    saved.into_iter().flatten().try_for_each(|saved| saved.map(drop))?;
    Ok(search.account)
}

fn write_totals(out: &mut dyn Write, search: &Search, fuzzer: &Fuzzer, first: &Runner, count: usize) -> Result<()> {
    let (first, printed) = (visible(&first.identity.name), counted(search.lines_printed, "line"));
    writeln!(out, "On {first}, {} ran to their end, and {printed} were printed.", search.completed)?;
    if !fuzzer.compares_lines {
        writeln!(out, "The lines of errors were not compared, since a profile need not match them.")?;
    }
    if search.is_interrupted {
        let left = counted(count - search.programs, "program");
        writeln!(out, "{NOTE}Interrupted{NOTE:#}, with {left} not run. These results are partial.")?;
    }
    let shrunk = search.findings.iter().filter(|finding| finding.is_shrunk).count();
    let (programs, causes) = (counted(search.programs, "program"), counted(shrunk, "cause"));
    write!(out, "{programs}, {} differed, {causes}", search.differing)?;
    for (count, what) in
        [(search.findings.len() - shrunk, "not shrunk"), (search.uncompared, "not compared"), (search.waived, "waived")]
    {
        if count > 0 {
            write!(out, ", {count} {what}")?;
        }
    }
    Ok(writeln!(out)?)
}

fn write_finding(out: &mut dyn Write, finding: &Finding, fuzzer: &Fuzzer, all: &[Runner]) -> Result<()> {
    for (index, line) in finding.source.lines().enumerate() {
        if index == MOST_SOURCE_LINES {
            writeln!(out, "  {FAINT}… and more{FAINT:#}")?;
            break;
        }
        writeln!(out, "  {FAINT}{:>2} |{FAINT:#} {}", index + 1, excerpt(line, 200))?;
    }
    let runs = Vec::from_iter(all.iter().map(|each| visible(&each.identity.name)).zip(&finding.observations));
    let (first_name, first) = &runs[0];
    let departing = Vec::from_iter(runs[1..].iter().filter(|(_, run)| fuzzer.differ(first, run)));
    for (name, run) in &departing {
        diff::write(out, first_name, name, &diff::rows(&first.plain_output(), &run.plain_output()))?;
    }
    if runs.iter().any(|(_, run)| run.ending != first.ending || run.ending.is_abnormal()) {
        for (name, run) in &runs {
            writeln!(out, "  {name}: {}", run.ending)?;
            let complaint = output_lines(&run.stderr).filter(|line| run.ending.is_abnormal() && !line.is_empty());
            complaint.take(2).try_for_each(|line| writeln!(out, "    {FAINT}|{FAINT:#} {}", excerpt(line, 200)))?;
        }
    }
    if departing.is_empty() {
        writeln!(out, "  This did not differ when it was run again, so an implementation is not deterministic.")?;
    }
    Ok(writeln!(out)?)
}
