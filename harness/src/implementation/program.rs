//! A program and its arguments, as a profile names them.

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf, is_separator};
use std::process::Command;

use bstr::ByteSlice;

use super::paths::with_paths_changed;
use crate::support::error::{Error, Result};
use crate::support::{escape, files};

/// Stands for the script's path.
pub(super) const PLACEHOLDER: &str = "{}";

#[derive(Debug)]
pub(super) struct Program {
    path: OsString,
    /// The same, as it could be typed in the working directory.
    typed_path: String,
    arguments: Vec<OsString>,
    /// The arguments with their paths made absolute, for runs from another folder.
    anchored_arguments: Vec<OsString>,
}

pub(super) fn has_placeholder(words: &[OsString]) -> bool {
    words.iter().skip(1).any(|word| word.to_str().is_some_and(|word| word.contains(PLACEHOLDER)))
}

impl Program {
    /// Relative paths among the words start from `home`.
    pub(super) fn new(words: &[OsString], home: &Path) -> Result<Self> {
        let (path, arguments) = words.split_first().ok_or_else(|| Error::Usage("the command is empty".into()))?;
        let home = std::path::absolute(home).map_err(Error::file("find", home))?;
        let is_path = path.to_string_lossy().contains(is_separator);
        let path = if is_path { home.join(path).components().collect::<PathBuf>().into() } else { path.clone() };
        let below =
            Path::new(&path).strip_prefix(files::absolute(Path::new("."))).map(|path| Path::new(".").join(path));
        let typed_path = files::with_slashes(below.as_deref().unwrap_or(path.as_ref())).to_string_lossy().into_owned();
        // Windows itself looks only for `.exe`, and launchers such as `npx` are `.cmd` files.
        #[cfg(windows)]
        let path = which::which(&path).map_or(path, OsString::from);
        let anchored_arguments: Vec<_> =
            arguments.iter().map(|word| with_paths_changed(word, &home, |path| home.join(path))).collect();
        let is_at_home = files::resolve(&home) == files::resolve(Path::new("."));
        let arguments = if is_at_home { arguments.to_vec() } else { anchored_arguments.clone() };
        Ok(Program { path, typed_path, arguments, anchored_arguments })
    }

    /// As it could be typed in the working directory.
    pub(super) fn words(&self) -> Vec<String> {
        let arguments = self.arguments.strip_suffix(&[PLACEHOLDER.into()]).unwrap_or(&self.arguments);
        [self.typed_path.clone()]
            .into_iter()
            .chain(arguments.iter().map(|word| word.to_string_lossy().into()))
            .collect()
    }

    /// The words that may name files.
    pub(super) fn files(&self) -> impl Iterator<Item = PathBuf> {
        [&self.path].into_iter().chain(&self.anchored_arguments).map(PathBuf::from)
    }

    /// The command for this script, and its words for a shell. It is to run in `folder`, or else here.
    pub(super) fn command(&self, script: &Path, folder: Option<&Path>) -> (Command, String) {
        let (shown, arguments) = match folder {
            Some(_) => (self.path.to_string_lossy(), &self.anchored_arguments),
            None => (self.typed_path.as_str().into(), &self.arguments),
        };
        let mut command = Command::new(&self.path);
        command.args(arguments.iter().map(|word| substitute(word, script)));
        if let Some(folder) = folder {
            command.current_dir(folder);
        }
        let line = escape::shell([shown].into_iter().chain(command.get_args().map(OsStr::to_string_lossy)));
        (command, line)
    }

    /// The error for a failure to start. The system says that a script is missing when its interpreter is.
    pub(super) fn cannot_start(&self, source: io::Error) -> Error {
        let mut start = Vec::new();
        if source.kind() == io::ErrorKind::NotFound && self.typed_path.contains('/') {
            let _ = File::open(&self.path).and_then(|file| file.take(256).read_to_end(&mut start));
        }
        let source = match start.strip_prefix(b"#!").and_then(|rest| rest.split_str("\n").next()) {
            Some([.., b'\r']) => io::Error::other("its `#!` line ends with CRLF; save it with line feeds alone"),
            Some(line) => {
                io::Error::other(format!("its `#!` line names `{}`, which is missing", escape::visible(line)))
            }
            None => source,
        };
        Error::Start { program: self.path.to_string_lossy().into(), source }
    }
}

fn substitute(word: &OsStr, script: &Path) -> OsString {
    match word.to_str() {
        Some(word) => word.split(PLACEHOLDER).map(OsStr::new).collect::<Vec<_>>().join(script.as_os_str()),
        None => word.to_owned(),
    }
}
