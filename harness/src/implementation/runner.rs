//! An implementation that the command line can name.

use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::time::Duration;

use wren_spec::Feature;

use super::Command;
use super::profile::{self, Profile, Words};
use super::secrets::Secrets;
use crate::judge::account::Account;
use crate::judge::life::Life;
use crate::model::{Abilities, Bounds, Identity, Observation, Test};
use crate::reference;
use crate::support::error::{Error, Result};
use crate::support::{signals, warn};

pub(crate) const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

/// Something that runs Wren scripts: the reference, or a command.
#[derive(Debug)]
pub(crate) struct Runner {
    pub identity: Identity,
    pub abilities: Abilities,
    /// The time for each script.
    pub timeout: Duration,
    /// Absent for the reference.
    pub command: Option<Command>,
    /// The file of its profile, if it has one.
    pub config: Option<PathBuf>,
    pub secrets: Secrets,
    /// Known once some output has raised the question.
    writes_crlf: OnceLock<bool>,
}

impl Runner {
    pub(crate) fn reference() -> Self {
        let identity = Identity { name: "reference".into(), version: Some(env!("CARGO_PKG_VERSION").into()) };
        Runner {
            identity,
            abilities: Abilities::default(),
            timeout: DEFAULT_TIMEOUT,
            command: None,
            config: None,
            secrets: Secrets::default(),
            writes_crlf: OnceLock::new(),
        }
    }

    /// From `reference`, `reference+host`, a profile's name or `NAME=COMMAND`. `config` overrides the search for the
    /// profiles' file.
    pub(crate) fn named(choice: &str, config: Option<&Path>) -> Result<Self> {
        match choice.split_once('=') {
            None if choice == "reference" => Ok(Self::reference()),
            None if choice == "reference+host" => {
                let mut runner = Self::reference();
                runner.identity.name = choice.to_owned();
                runner.abilities.features.push(Feature::Host);
                Ok(runner)
            }
            None => {
                let (profile, file) = profile::find(choice, config)?;
                let runner = Self::from_profile(choice, profile, file.parent().unwrap_or(&file))?;
                Ok(Runner { config: Some(file), ..runner })
            }
            Some(("", _)) => Err(Error::Usage(format!("`--impl {choice}` needs a name before the `=`"))),
            Some((name, line)) => {
                let command = line.parse().map_err(|why| Error::Usage(format!("--impl {name}: {why}")))?;
                Self::from_profile(name, Profile { command, ..Profile::default() }, Path::new("."))
            }
        }
    }

    /// A command with C Wren's conventions, named for its program.
    pub(crate) fn from_command(words: &[OsString]) -> Result<Self> {
        let name = words.first().and_then(|program| Path::new(program).file_name()).unwrap_or_default();
        let profile = Profile { command: Words(words.to_vec()), ..Profile::default() };
        let name = name.to_string_lossy();
        Self::from_profile(name.strip_suffix(EXE_SUFFIX).unwrap_or(&name), profile, Path::new("."))
    }

    /// Relative paths in the profile start from `home`.
    pub(crate) fn from_profile(name: &str, profile: Profile, home: &Path) -> Result<Self> {
        if profile.memory.is_some() && !cfg!(target_os = "linux") {
            warn("the profile's `memory` has no effect on this system");
        }
        let usual = Abilities::default();
        let features = profile.features.as_ref().map(|features| features.iter().map(|feature| feature.0).collect());
        Ok(Runner {
            identity: Identity { name: name.to_owned(), version: profile.version.clone() },
            abilities: Abilities {
                wren: profile.wren.map_or(usual.wren, |version| version.0),
                features: features.unwrap_or(usual.features),
                imports: profile.imports.unwrap_or(usual.imports),
            },
            timeout: profile.timeout.map_or(DEFAULT_TIMEOUT, |timeout| timeout.0),
            secrets: Secrets::of_command(profile.command.0.get(1..).unwrap_or_default()),
            command: Some(Command::new(profile, home)?),
            ..Self::reference()
        })
    }

    /// The files that it is made of, which no output may replace.
    pub(crate) fn files(&self) -> impl Iterator<Item = PathBuf> {
        self.command.iter().flat_map(Command::files).chain(self.config.clone())
    }

    /// A new account of work that it is to do. The reference is part of this program, and need not show that it runs.
    pub(crate) fn account(&self, asked: usize, noun: &'static str) -> Account {
        let mut account = Account::new(asked, noun);
        account.witness(if self.command.is_none() { Life::Shown } else { Life::Unknown });
        account
    }

    /// Runs the test's script, whatever its annotations say. An error means that no other script would run either.
    pub(crate) fn observe(&self, test: &Test) -> Result<Observation> {
        self.observe_within(test, self.timeout)
    }

    /// The same, with another time-out.
    pub(crate) fn observe_within(&self, test: &Test, time: Duration) -> Result<Observation> {
        let bounds = Bounds::new(test, time);
        let mut observed = match &self.command {
            Some(command) => command.conventions.interpret(command.capture(test, bounds)?, test),
            None => reference::observe(test, bounds, &self.abilities, rayon::current_num_threads()),
        };
        observed.may_be_crlf = observed.may_be_crlf && self.writes_crlf(time)?;
        // An interrupt stops scripts, which must not count against them.
        signals::check()?;
        if let Some(line) = &test.annotations.after {
            observed.skip_past(line);
        }
        Ok(observed)
    }

    /// Whether its lines end with CRLF as a rule. One script's output cannot tell that from a stray carriage return.
    fn writes_crlf(&self, time: Duration) -> Result<bool> {
        let (None, Some(command)) = (self.writes_crlf.get(), &self.command) else {
            return Ok(self.writes_crlf.get() == Some(&true));
        };
        let probe =
            Test::in_memory("a probe of line endings", "System.print(1)\nSystem.print(true)\nSystem.print(\"a\")\n");
        let printed = command.conventions.interpret(command.capture(&probe, Bounds::new(&probe, time))?, &probe);
        Ok(*self.writes_crlf.get_or_init(|| printed.may_be_crlf || !printed.output.contains(&b'\n')))
    }
}
