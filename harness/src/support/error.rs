//! The reasons for which a command cannot do its work.

use std::io;
use std::path::{Path, PathBuf};

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The request makes no sense as it stands.
    #[error("{0}")]
    Usage(String),
    #[error("cannot {action} {}: {source}", path.display())]
    File { action: &'static str, path: PathBuf, source: io::Error },
    /// A profile, baseline or results file is malformed.
    #[error("{}:{line}: {message}", path.display())]
    Format { path: PathBuf, line: usize, message: String },
    #[error("cannot run `{program}`: {source}")]
    Start { program: String, source: io::Error },
    /// Another program, such as a compiler, has refused. What it `said` is shown below the message.
    #[error("{problem}")]
    Tool { problem: String, said: Vec<u8> },
    /// A bare `?` on a write is for standard output alone. Files go through [`Error::file`].
    #[error("cannot write to standard output: {0}")]
    Stdout(#[from] io::Error),
    /// By Ctrl-C, a hang-up or the like.
    #[error("interrupted")]
    Interrupted,
}

impl Error {
    /// For `map_err`: the failure to `action` (a verb) the file at `path`.
    pub fn file(action: &'static str, path: &Path) -> impl FnOnce(io::Error) -> Error {
        move |source| Error::File { action, path: path.to_owned(), source }
    }

    /// Whether the reader of our output has gone, as `head` does. That is no cause for complaint.
    pub fn is_closed_pipe(&self) -> bool {
        matches!(self, Error::Stdout(error) if error.kind() == io::ErrorKind::BrokenPipe)
    }
}
