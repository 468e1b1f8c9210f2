//! Runs scripts through an implementation's command.

use std::ffi::{OsStr, OsString};
use std::path::{Path, is_separator};
use std::process;

use bstr::ByteSlice;

use super::conventions::Conventions;
use super::location::Location;
use super::scratch::Scratch;
use super::{Bounds, working_directory};
use crate::discover::{Script, Test};
use crate::model::observation::Observation;
use crate::support::error::{Error, Result};

const PLACEHOLDER: &str = "{}";

#[derive(Debug)]
pub struct Command {
    program: OsString,
    arguments: Vec<OsString>,
    /// The arguments with their paths made absolute, for runs from another folder.
    anchored_arguments: Vec<OsString>,
    conventions: Conventions,
    scratch: Scratch,
}

impl Command {
    /// Relative paths among the `words` start from `home`.
    pub fn new(words: Vec<OsString>, home: &Path, conventions: Conventions) -> Result<Self> {
        let (program, arguments) = words.split_first().ok_or_else(|| Error::Usage("the command is empty".into()))?;
        let is_path = program.to_string_lossy().contains(is_separator);
        let program = if is_path { home.join(program).components().as_path().into() } else { program.clone() };
        let mut arguments = arguments.to_vec();
        if !arguments.iter().any(|word| word.to_str().is_some_and(|word| word.contains(PLACEHOLDER))) {
            arguments.push(PLACEHOLDER.into());
        }
        let anchored_arguments: Vec<_> = arguments.iter().map(|word| anchor(word, home)).collect();
        if home != working_directory()? {
            arguments.clone_from(&anchored_arguments);
        }
        Ok(Command { program, arguments, anchored_arguments, conventions, scratch: Scratch::default() })
    }

    pub fn observe(&self, test: &Test, bounds: Bounds) -> Result<Observation> {
        let temporary;
        // A temporary path differs from run to run, so in all that is observed it gives way to the reference's name.
        let (Location { folder, script }, alias) = match &test.script {
            Script::File(path) => (Location::of(path, test.annotations.has_upstream_dialect), None),
            Script::Embedded(file) => {
                let script = self.scratch.extract(*file)?;
                (Location { folder: None, script }, Some((self.scratch.folder()?.to_owned(), ".")))
            }
            Script::Memory { source, origin: Some(origin) } if !origin.modules.is_empty() => {
                let script = self.scratch.script_with(source, &origin.modules)?;
                let alias = script.parent().map(|folder| (folder.to_owned(), "."));
                (Location { folder: None, script }, alias)
            }
            Script::Memory { source, .. } => {
                temporary = self.scratch.script(source)?;
                (
                    Location { folder: None, script: temporary.to_owned() },
                    Some((temporary.with_extension(""), "./main")),
                )
            }
        };
        let mut command = process::Command::new(&self.program);
        let arguments = if folder.is_some() { &self.anchored_arguments } else { &self.arguments };
        command.args(arguments.iter().map(|word| substitute(word, &script)));
        if let Some(folder) = folder {
            command.current_dir(folder);
        }
        let mut finished = super::process::run(&mut command, &test.annotations.stdin, bounds)
            .map_err(|source| Error::Start { program: self.program.to_string_lossy().into(), source })?;

        let mut script = script.into_os_string().into_encoded_bytes();
        if let Some((temporary, alias)) = alias {
            for text in [&mut finished.stdout, &mut finished.stderr, &mut script] {
                *text = text.replace(temporary.as_os_str().as_encoded_bytes(), alias);
                for folder in [self.scratch.folder()?].into_iter().chain(self.scratch.full_path()) {
                    *text = text.replace(folder.as_os_str().as_encoded_bytes(), ".");
                }
            }
        }
        Ok(self.conventions.interpret(finished, &script, &|| test.source().unwrap_or_default()))
    }
}

/// Makes the word, or the value in `--option=value`, absolute if it names a file from `home`.
fn anchor(word: &OsStr, home: &Path) -> OsString {
    let option = word.to_str().filter(|word| word.starts_with('-')).and_then(|word| word.split_once('='));
    let value = option.map_or(word, |(_, value)| value.as_ref());
    let path = home.join(value);
    // A bare word such as `run` is more likely a subcommand than the folder of that name.
    let is_written_as_path = value == "." || value == ".." || value.to_string_lossy().contains(is_separator);
    if !(path.is_file() || (is_written_as_path && path.exists())) {
        return word.to_owned();
    }
    let mut anchored = OsString::from(option.map(|(name, _)| format!("{name}=")).unwrap_or_default());
    anchored.push(path);
    anchored
}

fn substitute(word: &OsStr, script: &Path) -> OsString {
    match word.to_str() {
        Some(word) => word.split(PLACEHOLDER).map(OsStr::new).collect::<Vec<_>>().join(script.as_os_str()),
        None => word.to_owned(),
    }
}
