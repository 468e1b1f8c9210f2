//! What an implementation did with a script.

use std::borrow::Cow;

use bstr::ByteSlice;
use serde::{Deserialize, Serialize};

use crate::support::text::{Bytes, output_lines};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Observation {
    /// The bytes that the script printed.
    pub output: Vec<u8>,
    pub ending: Ending,
    /// For people to read. `ending` already holds all that is judged.
    pub stderr: Vec<u8>,
    /// The output came from a command and has CRLF throughout, so the carriage returns may be its platform's.
    pub may_be_crlf: bool,
    /// The host may drop a full stop from the end of a message that it reports.
    pub drops_full_stop: bool,
    /// The command that ran, for a shell. It is kept only if the ending is abnormal.
    pub command: Option<String>,
    /// The most bytes that it held, if the test asks for that and they could be measured.
    pub peak_memory: Option<u64>,
}

/// How a run ended. A `line` is in the test's own module; it and `message` are absent if they could not be read.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Ending {
    #[default]
    Success,
    CompileError {
        line: Option<u32>,
    },
    RuntimeError {
        line: Option<u32>,
        message: Option<Bytes>,
    },
    /// The command reported a runtime error, and yet exited as for success.
    HandledError {
        line: Option<u32>,
        message: Option<Bytes>,
    },
    /// An exit code that the profile gives no meaning, or none that fits what stderr says.
    UnknownExit {
        code: i32,
    },
    /// A signal, a panic, an uncaught exception or a sanitizer's finding.
    Crash {
        /// Its kind, in words that are the same wherever the same fault strikes.
        cause: String,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        site: Option<Box<CrashSite>>,
    },
    Timeout,
    /// Stopped for printing too much.
    Flood,
}

/// The first place in a crash's report that is the implementation's own, and not its runtime's.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct CrashSite {
    pub function: Option<String>,
    /// Without its folders.
    pub file: Option<String>,
    pub line: Option<u32>,
}

impl Ending {
    /// A crash of which no place is known.
    pub fn crash(cause: impl Into<String>) -> Self {
        Self::Crash { cause: cause.into(), site: None }
    }

    /// Whether the implementation, rather than the script, ended the run.
    pub fn is_abnormal(&self) -> bool {
        matches!(self, Self::UnknownExit { .. } | Self::Crash { .. } | Self::Timeout | Self::Flood)
    }

    pub fn line(&self) -> Option<u32> {
        match self {
            Self::CompileError { line } | Self::RuntimeError { line, .. } | Self::HandledError { line, .. } => *line,
            _ => None,
        }
    }

    pub fn line_mut(&mut self) -> Option<&mut u32> {
        match self {
            Self::CompileError { line } | Self::RuntimeError { line, .. } | Self::HandledError { line, .. } => {
                line.as_mut()
            }
            _ => None,
        }
    }

    /// A runtime error's message.
    pub fn message(&self) -> Option<&Bytes> {
        match self {
            Self::RuntimeError { message, .. } | Self::HandledError { message, .. } => message.as_ref(),
            _ => None,
        }
    }
}

impl Observation {
    /// Without the output up to the end of the first line that ends with the text of a test's `//@ after:`.
    pub fn after(mut self, text: Option<&str>) -> Self {
        let Some(text) = text else { return self };
        let ends =
            ["\n", "\r\n"].map(|end| self.output.find([text, end].concat()).map(|at| at + text.len() + end.len()));
        self.output.drain(..ends.into_iter().flatten().min().unwrap_or(0));
        self
    }

    /// The output with line feeds alone, if it may have been written with CRLF.
    pub fn plain_output(&self) -> Cow<'_, [u8]> {
        if self.may_be_crlf { without_crlf(&self.output).into() } else { self.output[..].into() }
    }

    /// Whether the script ended with a runtime error that has this message.
    pub fn raised(&self, message: &[u8]) -> bool {
        let as_reported = message.strip_suffix(b".").filter(|_| self.drops_full_stop).unwrap_or(message);
        self.ending.message().is_some_and(|reported| [message, as_reported].contains(&&reported[..]))
    }

    /// Whether these are the lines that the script printed.
    pub fn printed<'a>(&self, lines: impl Iterator<Item = &'a [u8]> + Clone) -> bool {
        output_lines(&self.output).eq(lines.clone())
            || (self.may_be_crlf && output_lines(&self.plain_output()).eq(lines))
    }
}

/// Whether every line ends with CRLF, but for a last one that has no line feed.
pub fn is_crlf(text: &[u8]) -> bool {
    text.contains(&b'\r') && text.find_iter("\n").all(|at| text[..at].ends_with(b"\r"))
}

/// Takes one carriage return from the end of each line.
pub fn without_crlf(text: &[u8]) -> Vec<u8> {
    text.strip_suffix(b"\r").unwrap_or(text).replace("\r\n", "\n")
}
