//! Runs scripts through an implementation's command.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf, is_separator};
use std::process;

use bstr::ByteSlice;

use super::conventions::Conventions;
use super::paths::with_paths_changed;
use super::process::{Exit, Finished};
use super::profile::Profile;
use super::scratch::Scratch;
use crate::model::{Bounds, Test};
use crate::reference::{Location, PathStyle};
use crate::support::error::{Error, Result};
use crate::support::{escape, files};

const PLACEHOLDER: &str = "{}";

#[derive(Debug)]
pub(crate) struct Command {
    pub conventions: Conventions,
    program: OsString,
    /// The same, as it could be typed in the working directory.
    typed_program: String,
    arguments: Vec<OsString>,
    /// The arguments with their paths made absolute, for runs from another folder.
    anchored_arguments: Vec<OsString>,
    path_style: PathStyle,
    memory: Option<u64>,
    scratch: Scratch,
}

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
    /// The same, with this path of a folder written as `.`.
    pub(crate) fn relative_to(self, folder: &Path) -> Self {
        let [stdout, stderr, script] = [self.stdout, self.stderr, self.script]
            .map(|text| files::spellings(folder).iter().fold(text, |text, folder| text.replace(folder, ".")));
        Captured { stdout, stderr, script, ..self }
    }
}

impl Command {
    /// Relative paths among the profile's words start from `home`.
    pub(crate) fn new(profile: Profile, home: &Path) -> Result<Self> {
        let empty = || Error::Usage("the command is empty".into());
        let (program, arguments) = profile.command.0.split_first().ok_or_else(empty)?;
        let home = std::path::absolute(home).map_err(Error::file("find", home))?;
        let is_path = program.to_string_lossy().contains(is_separator);
        let program =
            if is_path { home.join(program).components().collect::<PathBuf>().into() } else { program.clone() };
        let below =
            Path::new(&program).strip_prefix(files::absolute(Path::new("."))).map(|path| Path::new(".").join(path));
        let typed_program =
            files::with_slashes(below.as_deref().unwrap_or(program.as_ref())).to_string_lossy().into_owned();
        // Windows itself looks only for `.exe`, and launchers such as `npx` are `.cmd` files.
        #[cfg(windows)]
        let program = which::which(&program).map_or(program, OsString::from);
        let mut arguments = arguments.to_vec();
        let has_placeholder = arguments.iter().any(|word| word.to_str().is_some_and(|word| word.contains(PLACEHOLDER)));
        if !has_placeholder && profile.path != PathStyle::Stdin {
            arguments.push(PLACEHOLDER.into());
        }
        let anchored_arguments: Vec<_> =
            arguments.iter().map(|word| with_paths_changed(word, &home, |path| home.join(path))).collect();
        if files::resolve(&home) != files::resolve(Path::new(".")) {
            arguments.clone_from(&anchored_arguments);
        }
        let Profile { banner, closing, output, exit, errors, path: path_style, memory, .. } = profile;
        let memory = memory.map(|mebibytes| u64::from(mebibytes.get()) << 20);
        let exit = exit.unwrap_or_default();
        let (conventions, scratch) = (Conventions { banner, closing, output, exit, errors }, Scratch::default());
        Ok(Command { conventions, program, typed_program, arguments, anchored_arguments, path_style, memory, scratch })
    }

    /// The command, as it could be typed in the working directory.
    pub(crate) fn words(&self) -> Vec<String> {
        let arguments = self.arguments.strip_suffix(&[PLACEHOLDER.into()]).unwrap_or(&self.arguments);
        [self.typed_program.clone()]
            .into_iter()
            .chain(arguments.iter().map(|word| word.to_string_lossy().into()))
            .collect()
    }

    /// The words that may name files.
    pub(crate) fn files(&self) -> impl Iterator<Item = PathBuf> {
        [&self.program].into_iter().chain(&self.anchored_arguments).map(PathBuf::from)
    }

    pub(crate) fn capture(&self, test: &Test, bounds: Bounds) -> Result<Captured> {
        let placed = self.scratch.place(test)?;
        let Location { folder, script } = placed.location.clone().styled(self.path_style);
        let script = files::with_slashes(&script);
        let arguments = if folder.is_some() { &self.anchored_arguments } else { &self.arguments };
        let mut command = process::Command::new(&self.program);
        command.args(arguments.iter().map(|word| substitute(word, &script)));
        let program =
            if folder.is_some() { self.program.to_string_lossy() } else { self.typed_program.as_str().into() };
        let mut line = escape::shell([program].into_iter().chain(command.get_args().map(OsStr::to_string_lossy)));
        if let Some(locale) = test.conditions.locale {
            // Some runtimes read only one of the two.
            command.envs([("LC_ALL", locale), ("LANG", locale)]);
            line = format!("LC_ALL={0} LANG={0} {line}", escape::shell([locale]));
        }
        if let Some(folder) = folder {
            line = format!("cd {} && {line}", escape::shell([folder.to_string_lossy()]));
            command.current_dir(folder);
        }
        let stdin = if self.path_style == PathStyle::Stdin { &*test.source } else { &test.annotations.stdin };
        let Finished { exit, stdout, stderr, peak_memory } =
            super::process::run(&mut command, stdin, Bounds { memory: self.memory.or(bounds.memory), ..bounds })
                .map_err(|source| Error::Start { program: self.program.to_string_lossy().into(), source })?;
        let script = script.into_os_string().into_encoded_bytes();
        let [stdout, stderr, script] = [stdout, stderr, script].map(|text| placed.without_temporary_paths(text));
        Ok(Captured { exit, stdout, stderr, script, line, peak_memory })
    }
}

fn substitute(word: &OsStr, script: &Path) -> OsString {
    match word.to_str() {
        Some(word) => word.split(PLACEHOLDER).map(OsStr::new).collect::<Vec<_>>().join(script.as_os_str()),
        None => word.to_owned(),
    }
}
