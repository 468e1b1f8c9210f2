//! The ways in which a script can fail to reach its end.

use std::{fmt, io};

/// Why a script did not run to its end, or why the VM did not do what the host asked.
// Spec: embedding.error
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The script is not valid Wren. None of it ran.
    #[error(transparent)]
    Compile(#[from] CompileError),
    /// The script raised an error that no fiber caught, or outgrew its memory or call depth.
    #[error(transparent)]
    Runtime(#[from] RuntimeError),
    /// The script was still running at [`Limits::time`](crate::Limits::time).
    #[error("The script ran past its time limit.")]
    OutOfTime,
    /// The script used up [`Limits::fuel`](crate::Limits::fuel).
    #[error("The script ran past its fuel limit.")]
    OutOfFuel,
    /// The output sink refused a write.
    #[error("Could not write the script's output: {0}")]
    Output(#[from] io::Error),
    /// The host asked for what cannot be done, such as an element past a list's end. Nothing was changed.
    #[error("{0}")]
    Refused(String),
}

/// The first mistake in a module's source. It displays as C Wren prints one.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("[{module} line {line}] {message}")]
#[non_exhaustive]
pub struct CompileError {
    /// The module's resolved name.
    pub module: String,
    /// The line, counted from 1.
    pub line: u32,
    /// What is wrong, starting with `Error`.
    pub message: String,
    /// Whether a token is malformed or out of place, as opposed to a mistake of names or context.
    #[doc(hidden)]
    pub is_syntactic: bool,
    /// Whether the source ends too soon, so that more of it could mend the mistake.
    #[doc(hidden)]
    pub is_unfinished: bool,
}

/// An error that ended the script. It displays as C Wren prints one: the message, then a line for each frame.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct RuntimeError {
    /// The error's bytes if it is a string, and `[error object]` otherwise.
    pub message: Vec<u8>,
    /// The calls under way in the fiber that raised it, innermost first, without those of built-in code.
    pub frames: Vec<StackFrame>,
    /// How many outer frames a very deep stack left out of `frames`.
    pub omitted_frames: usize,
}

impl RuntimeError {
    /// Writes the error as it displays, but with the message's bytes intact and a final newline.
    pub fn write_to(&self, mut out: impl io::Write) -> io::Result<()> {
        out.write_all(&self.message)?;
        writeln!(out, "{}", self.trace())
    }

    fn trace(&self) -> String {
        let mut trace: String = self.frames.iter().map(|frame| format!("\n{frame}")).collect();
        if self.omitted_frames > 0 {
            trace += &format!("\n... and {} more calls", self.omitted_frames);
        }
        trace
    }
}

impl fmt::Display for RuntimeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", String::from_utf8_lossy(&self.message), self.trace())
    }
}

/// One call in a stack trace.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StackFrame {
    /// The resolved name of the module that holds the code.
    pub module: String,
    /// The line that was running, counted from 1.
    pub line: u32,
    /// A method's signature, `(script)` for a module's body, or a description of a block.
    pub function: String,
}

impl fmt::Display for StackFrame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{} line {}] in {}", self.module, self.line, self.function)
    }
}

/// The message of a runtime error that the interpreter itself raises, on its way to the running fiber.
///
/// The box keeps a primitive's result small enough to be returned in registers.
#[derive(Debug)]
pub(crate) struct Abort(pub Box<Message>);

#[derive(Debug)]
pub(crate) struct Message(pub String);

impl<T: Into<String>> From<T> for Abort {
    #[cold]
    fn from(message: T) -> Self {
        Abort(Box::new(Message(message.into())))
    }
}

impl From<Abort> for Error {
    fn from(abort: Abort) -> Self {
        Error::Refused(abort.0.0)
    }
}

/// The result of work that may abort the running fiber.
pub(crate) type Fallible<T> = Result<T, Abort>;
