//! The raw result of a command.

use std::path::{Path, PathBuf};

use bstr::ByteSlice;

use super::process::{Exit, Finished};
use super::scratch::Placed;
use crate::support::files;

/// What a command did, before any convention is applied. Temporary paths have given way to lasting names.
#[derive(Clone, Debug)]
pub(crate) struct Captured {
    pub exit: Exit,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    /// The path that it was given.
    pub script: Vec<u8>,
    /// The command as it really ran, for a shell.
    pub line: String,
    pub peak_memory: Option<u64>,
}

impl Captured {
    pub(super) fn new(finished: Finished, placed: &Placed, script: PathBuf, line: String) -> Self {
        let Finished { exit, stdout, stderr, peak_memory } = finished;
        let script = script.into_os_string().into_encoded_bytes();
        let [stdout, stderr, script] = [stdout, stderr, script].map(|text| placed.without_temporary_paths(text));
        Captured { exit, stdout, stderr, script, line, peak_memory }
    }

    /// The same, with this path of a folder written as `.`.
    pub(crate) fn relative_to(self, folder: &Path) -> Self {
        let [stdout, stderr, script] = [self.stdout, self.stderr, self.script]
            .map(|text| files::spellings(folder).iter().fold(text, |text, folder| text.replace(folder, ".")));
        Captured { stdout, stderr, script, ..self }
    }
}
