//! `wren-ref SCRIPT`: runs a Wren script, with the exit codes and the error format of C Wren.

#![forbid(unsafe_code)]

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use wren_ref::{CompileError, Error, FileLoader, Host, Limits, Vm};

// These are the codes of BSD's sysexits.h.
const USAGE: u8 = 64;
const COMPILE_ERROR: u8 = 65;
const NO_INPUT: u8 = 66;
const RUNTIME_ERROR: u8 = 70;
const OUTPUT_ERROR: u8 = 74;

/// Runs a script on the reference interpreter for Wren 0.4.0.
#[derive(Parser)]
#[command(version, after_help = "Exit codes: 0 success, 65 compile error, 66 unreadable script, 70 runtime error.")]
struct Arguments {
    /// The script. Its imports are found from its own folder if they start with ./ or ../
    script: PathBuf,
    /// The most memory that the script's objects may take
    #[arg(long, value_name = "MIB", default_value_t = Limits::default().memory >> 20)]
    max_memory: usize,
    /// The most calls that may be under way in one fiber
    #[arg(long, value_name = "N", default_value_t = Limits::default().call_depth)]
    max_call_depth: usize,
    /// How deeply expressions and statements may nest
    #[arg(long, value_name = "N", default_value_t = Limits::default().nesting)]
    max_nesting: usize,
}

/// Shows the compile errors of imported modules and of `Meta`.
struct Reporter;

impl Host for Reporter {
    fn on_compile_error(&mut self, error: &CompileError) {
        writeln!(io::stderr(), "{error}").ok();
    }
}

fn main() -> ExitCode {
    ExitCode::from(match Arguments::try_parse() {
        Ok(arguments) => run(&arguments),
        Err(error) => {
            error.print().ok();
            if error.use_stderr() { USAGE } else { 0 }
        }
    })
}

/// Gives the exit code. A failure to write to stderr is ignored, since there is nowhere left to report it.
fn run(arguments: &Arguments) -> u8 {
    let source = match std::fs::read(&arguments.script) {
        Ok(source) => source,
        Err(error) => {
            writeln!(io::stderr(), "Could not read {}: {error}", arguments.script.display()).ok();
            return NO_INPUT;
        }
    };
    let mut limits = Limits::default();
    limits.memory = arguments.max_memory.saturating_mul(1 << 20);
    (limits.call_depth, limits.nesting) = (arguments.max_call_depth, arguments.max_nesting);

    // Someone who is watching gets each line at once.
    let buffer = if io::stdout().is_terminal() { 0 } else { 8 << 10 };
    let mut output = BufWriter::with_capacity(buffer, io::stdout().lock());
    let mut vm = Vm::new(FileLoader::new(""), &mut output, limits);
    vm.set_host(Reporter);
    let result = vm.run(&FileLoader::module_name(&arguments.script), &source);
    // The process is about to end, which frees the heap far faster than dropping each object would.
    std::mem::forget(vm);
    let result = result.and(output.flush().map_err(Error::from));

    let mut stderr = BufWriter::new(io::stderr().lock());
    let Err(error) = result else { return 0 };
    match &error {
        Error::Runtime(error) => error.write_to(stderr).ok(),
        _ => writeln!(stderr, "{error}").ok(),
    };
    match error {
        Error::Compile(_) => COMPILE_ERROR,
        Error::Output(_) => OUTPUT_ERROR,
        _ => RUNTIME_ERROR,
    }
}
