//! The command line. Each subcommand has a file, with its `Args` and an `execute`. One that gives a verdict returns
//! its [`Account`], and so cannot choose its own exit code.

mod bless;
mod check;
mod completions;
mod diff;
mod explain;
mod export;
mod extract;
mod failed;
mod fuzz;
mod host;
mod init;
mod options;
mod report;
mod run;
mod shrink;

use std::io::{BufWriter, Write};
use std::process::ExitCode;

use anstream::{AutoStream, ColorChoice};
use clap::{Parser, Subcommand};

use crate::judge::account::{Account, Outcome};
use crate::support::error::{Error, Result};
use crate::support::style::BAD;
use crate::support::{escape, text};
use crate::system::interrupts;

/// How much is shown of another program's complaint.
const QUOTED_LINES: usize = 20;

const AFTER_HELP: &str = "\
Examples:
  wren-conform run                     The embedded suite, on the reference interpreter
  wren-conform init -- ./build/wren    Learn how your implementation talks
  wren-conform run --impl wren         The suite on that, and what to fix first
  wren-conform explain classes         What the specification says about classes
  wren-conform help run                Each command has examples of its own

Exit codes: 0 if all is as expected, 1 for failures, differences or something left unchecked, 2 if nothing could be
judged.";

/// Runs conformance tests on any implementation of Wren
#[derive(Parser)]
#[command(name = "wren-conform", version, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Learn how an implementation talks, and write a profile for it
    Init(init::Args),
    /// Run tests on one implementation
    Run(run::Args),
    /// Build a host for an implementation that is a C library, to test it and its embedding API
    Host(host::Args),
    /// Publish saved results as a web page, a table and badges
    Report(report::Args),
    /// Write the examples in Markdown pages out as test files
    Extract(extract::Args),
    /// Generate programs, and shrink each on which implementations disagree to a test
    Fuzz(fuzz::Args),
    /// Make a script on which an implementation fails as small as can be, and write it as a test
    Shrink(shrink::Args),
    /// Show where implementations disagree, or how two saved runs differ
    Diff(diff::Args),
    /// Find mistakes in tests, and rules that have no test
    Check(check::Args),
    /// Show a rule and its tests, or a test and its rules
    Explain(explain::Args),
    /// Write the embedded suite out as files
    Export(export::Args),
    /// Rewrite annotations to say what an implementation does
    Bless(bless::Args),
    /// Print a script that completes these commands in a shell
    Completions(completions::Args),
}

fn execute(command: Command, out: &mut dyn Write) -> Result<Outcome> {
    match command {
        Command::Init(args) => init::execute(&args, out),
        Command::Run(args) if args.runs_nothing() => run::describe(&args, out).map(|()| Outcome::AsExpected),
        Command::Run(args) => run::execute(&args, out).and_then(|account| verdict(&account, out)),
        Command::Host(args) => host::execute(&args, out),
        Command::Report(args) => report::execute(&args, out),
        Command::Extract(args) => extract::execute(&args, out),
        Command::Fuzz(args) => fuzz::execute(&args, out).and_then(|account| verdict(&account, out)),
        Command::Shrink(args) => shrink::execute(&args, out).and_then(|account| verdict(&account, out)),
        Command::Diff(args) => diff::execute(&args, out).and_then(|account| verdict(&account, out)),
        Command::Check(args) => check::execute(&args, out).and_then(|account| verdict(&account, out)),
        Command::Explain(args) => explain::execute(&args, out),
        Command::Export(args) => export::execute(&args, out),
        Command::Bless(args) => bless::execute(&args, out).and_then(|account| verdict(&account, out)),
        Command::Completions(args) => completions::execute(&args, out),
    }
}

/// The outcome of a command that gives a verdict. Whatever kept it from checking all that was asked is named.
fn verdict(account: &Account, out: &mut dyn Write) -> Result<Outcome> {
    out.flush()?;
    account.gaps().iter().for_each(|gap| complain(gap));
    Ok(account.outcome())
}

fn complain(message: &str) {
    let _ = writeln!(anstream::stderr(), "{BAD}error{BAD:#}: {}", escape::visible(message));
}

/// Runs the `wren-conform` command with this process's arguments.
pub(crate) fn main() -> ExitCode {
    let cli = Cli::parse();
    // This is what a shell makes of `-- $WREN` when the variable is not set.
    if std::env::args_os().skip_while(|word| word != "--").count() == 1 {
        complain("there is no command after `--`");
        return Outcome::NothingJudged.into();
    }
    interrupts::watch();
    // Buffering comes after the stripping of colors, which would otherwise write each fragment by itself.
    let mut out: Box<dyn Write> = match AutoStream::choice(&std::io::stdout()) {
        ColorChoice::Never => {
            Box::new(AutoStream::never(Box::new(BufWriter::new(std::io::stdout())) as Box<dyn Write>))
        }
        _ => Box::new(anstream::stdout()),
    };
    let outcome = execute(cli.command, &mut out);
    let flushed = out.flush();
    interrupts::end_if_interrupted();
    match outcome.and_then(|outcome| Ok(flushed.map(|()| outcome)?)) {
        Ok(outcome) => outcome.into(),
        // The code of a program that SIGPIPE has ended.
        Err(error) if error.is_closed_pipe() => ExitCode::from(141),
        Err(error) => {
            complain(&error.to_string());
            if let Error::Tool { said, .. } = &error {
                for line in text::output_lines(said).take(QUOTED_LINES) {
                    let _ = writeln!(anstream::stderr(), "  {}", escape::visible(line));
                }
            }
            Outcome::NothingJudged.into()
        }
    }
}
