//! Errors, with the exit codes and in the format of C Wren. A failure to write to stderr is ignored, since there is
//! nowhere left to report it.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};

use wren_ref::{CompileError, Error, Host};

// These are the codes of BSD's sysexits.h.
pub(crate) const USAGE: u8 = 64;
const COMPILE_ERROR: u8 = 65;
pub(crate) const NO_INPUT: u8 = 66;
const RUNTIME_ERROR: u8 = 70;
const OUTPUT_ERROR: u8 = 74;

/// Shows the compile errors of imported modules and of `Meta`.
pub(crate) struct Reporter;

impl Host for Reporter {
    fn on_compile_error(&mut self, error: &CompileError) {
        say(error);
    }
}

pub(crate) fn say(line: impl Display) {
    writeln!(BufWriter::new(io::stderr()), "{line}").ok();
}

/// Shows why a script failed, and gives the exit code for that.
pub(crate) fn failure(error: &Error) -> u8 {
    match error {
        Error::Runtime(error) => _ = error.write_to(BufWriter::new(io::stderr())),
        _ => say(error),
    }
    match error {
        Error::Compile(_) => COMPILE_ERROR,
        Error::Output(_) => OUTPUT_ERROR,
        _ => RUNTIME_ERROR,
    }
}
