//! The reference interpreter's opinion of source text.

use std::{fmt, io};

use wren_ref::{CompileError, Error, Limits, NoModules, Vm};

/// The reference's lexer finds that these limits are passed, and reports them as it does a malformed token.
const LIMITS_OF_THE_LEXER: [&str; 2] = ["number literal is out of range", "Interpolations may nest at most"];

/// What the reference's compiler made of a module.
#[derive(Debug)]
pub enum Compilation {
    /// It found no mistake.
    Compiled,
    /// Its first mistake is a token that is malformed or out of place.
    SyntaxError(CompileError),
    /// Its first mistake is one of names, context or size. The compiler may have read no further.
    FailedCheck(CompileError),
}

impl Compilation {
    /// Compiles `source` on the reference.
    pub fn of(source: &[u8]) -> Self {
        // The reference has no way to compile without running, but a script with no fuel does not get far.
        let mut limits = Limits::default();
        limits.fuel = Some(0);
        let Err(Error::Compile(error)) = Vm::new(NoModules, &mut io::sink(), limits).run("main", source) else {
            return Self::Compiled;
        };
        let is_limit = LIMITS_OF_THE_LEXER.iter().any(|words| error.message.contains(words));
        if error.is_syntactic && !is_limit { Self::SyntaxError(error) } else { Self::FailedCheck(error) }
    }

    /// Whether this shows that either the reference or a grammar is wrong, given whether the source fits that grammar.
    pub fn contradicts(&self, fits: bool) -> bool {
        match self {
            Self::Compiled => !fits,
            Self::SyntaxError(_) => fits,
            Self::FailedCheck(_) => false,
        }
    }
}

impl fmt::Display for Compilation {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Compiled => write!(formatter, "the reference compiles it"),
            Self::SyntaxError(error) | Self::FailedCheck(error) => {
                write!(formatter, "the reference says, on line {}: {}", error.line, error.message.escape_debug())
            }
        }
    }
}
