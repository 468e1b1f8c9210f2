//! Runs scripts through an implementation's command.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use super::batch::Batch;
use super::captured::Captured;
use super::conventions::Conventions;
use super::process;
use super::profile::{Profile, Words};
use super::program::{PLACEHOLDER, Program, has_placeholder};
use super::scratch::Scratch;
use crate::model::{Bounds, Conditions, Test};
use crate::reference::{Location, PathStyle};
use crate::support::error::Result;
use crate::support::{escape, files};

#[derive(Debug)]
pub(crate) struct Command {
    pub conventions: Conventions,
    /// Its profile gives exit codes, as each that `init` writes does.
    pub is_described: bool,
    program: Program,
    path_style: PathStyle,
    memory: Option<u64>,
    scratch: Scratch,
}

impl Command {
    /// Relative paths among the profile's words start from `home`.
    pub(crate) fn new(profile: Profile, home: &Path) -> Result<Self> {
        let Profile { command: Words(mut words), banner, closing, output, exit, errors, path, memory, .. } = profile;
        if !words.is_empty() && !has_placeholder(&words) && path != PathStyle::Stdin {
            words.push(PLACEHOLDER.into());
        }
        Ok(Command {
            is_described: exit.is_some(),
            conventions: Conventions { banner, closing, output, exit: exit.unwrap_or_default(), errors },
            program: Program::new(&words, home)?,
            path_style: path,
            memory: memory.map(|mebibytes| u64::from(mebibytes.get()) << 20),
            scratch: Scratch::default(),
        })
    }

    /// The command, as it could be typed in the working directory.
    pub(crate) fn words(&self) -> Vec<String> {
        self.program.words()
    }

    /// The words that may name files.
    pub(crate) fn files(&self) -> impl Iterator<Item = PathBuf> {
        self.program.files()
    }

    /// Runs the script in a process of its own.
    pub(crate) fn capture(&self, test: &Test, bounds: Bounds) -> Result<Captured> {
        let placed = self.scratch.place(test)?;
        let Location { folder, script } = placed.location.clone().styled(self.path_style);
        let script = files::with_slashes(&script);
        let (mut command, mut line) = self.program.command(&script, folder.as_deref());
        if let Some(locale) = test.conditions.locale {
            // Some runtimes read only one of the two.
            command.envs([("LC_ALL", locale), ("LANG", locale)]);
            // From another working directory, a relative folder of locales would silently give no locale at all.
            let absolute =
                |list: OsString| env::join_paths(env::split_paths(&list).map(|folder| files::absolute(&folder))).ok();
            command.envs(env::var_os("LOCPATH").and_then(absolute).map(|list| ("LOCPATH", list)));
            line = format!("LC_ALL={0} LANG={0} {line}", escape::shell([locale]));
        }
        if let Some(folder) = folder {
            line = format!("cd {} && {line}", escape::shell([folder.to_string_lossy()]));
        }
        let stdin = if self.path_style == PathStyle::Stdin { &*test.source } else { &test.annotations.stdin };
        let finished = process::run(&mut command, stdin, self.limited(bounds));
        Ok(Captured::new(finished.map_err(|source| self.program.cannot_start(source))?, &placed, script, line))
    }

    /// Runs the script on a batch host, unless it needs standard input, or a folder or an environment of its own.
    pub(super) fn capture_in(&self, batch: &Batch, test: &Test, bounds: Bounds) -> Result<Option<Captured>> {
        let placed = self.scratch.place(test)?;
        let style = if self.path_style == PathStyle::Stdin { PathStyle::Any } else { self.path_style };
        let Location { folder, script } = placed.location.clone().styled(style);
        if folder.is_some() || !test.annotations.stdin.is_empty() || test.conditions != Conditions::default() {
            return Ok(None);
        }
        let script = files::with_slashes(&script);
        let finished = batch.run(test, script.as_os_str().as_encoded_bytes(), self.limited(bounds))?;
        let line = self.program.command(&script, None).1;
        Ok(finished.map(|finished| Captured::new(finished, &placed, script, line)))
    }

    fn limited(&self, bounds: Bounds) -> Bounds {
        Bounds { memory: self.memory.or(bounds.memory), ..bounds }
    }
}
