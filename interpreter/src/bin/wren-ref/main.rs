//! `wren-ref`: runs Wren from a file, an argument, standard input or a prompt.

#![forbid(unsafe_code)]

#[cfg(not(target_family = "wasm"))]
mod prompt;
mod report;

use std::ffi::OsString;
use std::io::{self, BufWriter, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};
use report::{NO_INPUT, Reporter, USAGE};
use wren_ref::{Error, FileLoader, Limits, Vm};

/// Runs a script on the reference interpreter for Wren 0.4.0. With no script, it gives a prompt.
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit codes: 0 success, 64 bad usage, 65 compile error, 66 unreadable script, 70 runtime error, \
                  74 unwritable output."
)]
struct Arguments {
    /// The script, or - for standard input. Its imports are found from its own folder if they start with ./ or ../
    script: Option<PathBuf>,
    /// Run this code in place of a script
    #[arg(short = 'e', long = "eval", value_name = "CODE", conflicts_with = "script", allow_hyphen_values = true)]
    code: Option<OsString>,
    /// The most memory that the script's objects and code may take
    #[arg(long, value_name = "MIB", default_value_t = Limits::default().memory >> 20)]
    max_memory: usize,
    /// The most calls that may be under way in one fiber
    #[arg(long, value_name = "N", default_value_t = Limits::default().call_depth)]
    max_call_depth: usize,
    /// How deeply expressions and statements may nest
    #[arg(long, value_name = "N", default_value_t = Limits::default().nesting)]
    max_nesting: usize,
}

fn main() -> ExitCode {
    ExitCode::from(Arguments::try_parse().and_then(start).unwrap_or_else(|error| {
        error.print().ok();
        if error.use_stderr() { USAGE } else { 0 }
    }))
}

/// Gives the exit code.
fn start(arguments: Arguments) -> Result<u8, clap::Error> {
    let mut limits = Limits::default();
    limits.memory = arguments.max_memory.saturating_mul(1 << 20);
    (limits.call_depth, limits.nesting) = (arguments.max_call_depth, arguments.max_nesting);

    let (module, source) = match (arguments.code, arguments.script) {
        (Some(code), _) => ("(eval)".to_owned(), Ok(code.into_encoded_bytes())),
        (_, Some(path)) if path == Path::new("-") => {
            let mut source = Vec::new();
            let source = io::stdin().read_to_end(&mut source).map(|_| source);
            ("(stdin)".to_owned(), source.map_err(|error| format!("standard input: {error}")))
        }
        (_, Some(path)) => {
            let source = std::fs::read(&path).map_err(|error| format!("{}: {error}", path.display()));
            (FileLoader::module_name(&path), source)
        }
        #[cfg(not(target_family = "wasm"))]
        (None, None) if io::stdin().is_terminal() => return Ok(prompt::converse(limits)),
        (None, None) => {
            let advice = "there is no terminal for a prompt: give a script, -e CODE, or - to read standard input";
            return Err(Arguments::command().error(ErrorKind::MissingRequiredArgument, advice));
        }
    };
    Ok(match source {
        Ok(source) => run(&module, &source, limits).map_or_else(|error| report::failure(&error), |()| 0),
        Err(cause) => {
            report::say(format_args!("Could not read {cause}"));
            NO_INPUT
        }
    })
}

fn run(module: &str, source: &[u8], limits: Limits) -> Result<(), Error> {
    // Someone who is watching gets each line at once.
    let buffer = if io::stdout().is_terminal() { 0 } else { 8 << 10 };
    let mut output = BufWriter::with_capacity(buffer, io::stdout().lock());
    let mut vm = Vm::new(FileLoader::new(""), &mut output, limits);
    vm.set_host(Reporter);
    let result = vm.run(module, source);
    // The process is about to end, which frees the heap far faster than dropping each object would.
    std::mem::forget(vm);
    result.and(output.flush().map_err(Error::from))
}
