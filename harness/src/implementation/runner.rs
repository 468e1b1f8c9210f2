//! An implementation that the command line can name.

use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use wren_spec::Feature;

use super::Command;
use super::Fork;
use super::batch::{Batch, Doubt};
use super::profile::{self, Profile, Words};
use super::secrets::Secrets;
use super::start_up::Times;
use crate::judge::account::Account;
use crate::judge::life::Life;
use crate::judge::verdict::agree;
use crate::model::{Abilities, Bounds, Identity, Level, Observation, Test, Waiver};
use crate::reference;
use crate::support::error::{Error, Result};
use crate::support::text::stable_hash;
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
    pub fork: Fork,
    pub secrets: Secrets,
    batch: Option<Batch>,
    times: Times,
    /// What it did with a short script of ours, once some question has needed that.
    probed: OnceLock<Observation>,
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
            fork: Fork::default(),
            secrets: Secrets::default(),
            batch: None,
            times: Times::default(),
            probed: OnceLock::new(),
        }
    }

    /// From `reference`, `reference+host`, a profile's name or `NAME=COMMAND`. `config` overrides the search for the
    /// profiles' file.
    pub(crate) fn named(choice: &str, config: Option<&Path>) -> Result<Self> {
        profile::refuse_built_in_name(choice, config)?;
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
                let fork = Fork::new(&profile, &file)?;
                let runner = Self::from_profile(choice, profile, file.parent().unwrap_or(&file))?;
                Ok(Runner { config: Some(file), fork, ..runner })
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
        let arguments = profile.batch.iter().chain([&profile.command]).flat_map(|words| words.0.iter().skip(1));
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
            secrets: Secrets::of_command(&Vec::from_iter(arguments.cloned())),
            batch: profile.batch.as_ref().map(|words| Batch::new(words, home)).transpose()?,
            command: Some(Command::new(profile, home)?),
            ..Self::reference()
        })
    }

    /// The files that it is made of, which no output may replace.
    pub(crate) fn files(&self) -> impl Iterator<Item = PathBuf> {
        self.command
            .iter()
            .flat_map(Command::files)
            .chain(self.batch.iter().flat_map(Batch::files))
            .chain(self.config.clone())
    }

    /// Why the test does not apply to it, if it does not.
    pub(crate) fn skip_reason(&self, test: &Test) -> Option<String> {
        self.abilities.skip_reason(test).or_else(|| self.fork.waiver_of(test).map(Waiver::skip_reason))
    }

    /// A new account of work that it is to do. The reference is part of this program, and need not show that it runs.
    pub(crate) fn account(&self, asked: usize, noun: &'static str) -> Account {
        let mut account = Account::new(asked, noun);
        account.witness(if self.command.is_none() { Life::Shown } else { Life::Unknown });
        account
    }

    /// Runs the test's script in a process of its own, whatever its annotations say. An error means that no other
    /// script would run either.
    pub(crate) fn observe(&self, test: &Test) -> Result<Observation> {
        self.observe_within(test, self.timeout)
    }

    /// The same with another time-out, and on the batch host if there is one. `doubt` says what to think of the
    /// result from there.
    pub(crate) fn observe_quickly(
        &self,
        test: &Test,
        time: Duration,
        doubt: impl FnOnce(&Observation) -> Doubt,
    ) -> Result<Observation> {
        match self.observe_in_batch(test, time)? {
            Some(observed) => self.settle(test, time, doubt(&observed), observed),
            None => self.observe_within(test, time),
        }
    }

    /// Runs the script quickly on each. Unless they all `agree` with the first, each result is confirmed.
    pub(crate) fn observe_all(
        runners: &[&Runner],
        test: &Test,
        agree: impl Fn(&Observation, &Observation) -> bool,
    ) -> Result<Vec<Observation>> {
        let glance = |runner: &&Runner| match runner.observe_in_batch(test, runner.timeout)? {
            Some(observed) => Ok((observed, false)),
            None => Ok((runner.observe(test)?, true)),
        };
        let seen = runners.iter().map(glance).collect::<Result<Vec<_>>>()?;
        let is_agreed = seen.iter().all(|(observed, _)| !observed.ending.is_abnormal() && agree(&seen[0].0, observed));
        let doubt = if is_agreed { Doubt::None } else { Doubt::Always };
        let settle = |(runner, (observed, is_sure)): (&&Runner, (Observation, bool))| {
            if is_sure { Ok(observed) } else { runner.settle(test, runner.timeout, doubt, observed) }
        };
        runners.iter().zip(seen).map(settle).collect()
    }

    /// Ends the batch hosts. Gives an objection if one has had a crash for which no test can be blamed.
    pub(crate) fn finish(&self) -> Option<String> {
        let crash = self.batch.as_ref()?.finish(&self.command.as_ref()?.conventions.exit)?;
        Some(format!("the batch host {crash}; no test's result shows that, so try a run without `batch`"))
    }

    /// A sentence that suggests `batch`, if starting has taken most of the time.
    pub(crate) fn batch_hint(&self) -> Option<String> {
        let start = self.times.costly_start().filter(|_| self.command.is_some() && self.batch.is_none())?.as_millis();
        Some(format!(
            "Starting the command took most of the time, about {start} ms for each script. With `batch` in a profile, \
             one process runs them all: see docs/batch.md."
        ))
    }

    /// [`Runner::observe`], with another time-out.
    pub(crate) fn observe_within(&self, test: &Test, time: Duration) -> Result<Observation> {
        let (bounds, started) = (Bounds::new(test, time), Instant::now());
        let observed = match &self.command {
            Some(command) => command.conventions.interpret(command.capture(test, bounds)?, test),
            None => reference::observe(test, bounds, &self.abilities, rayon::current_num_threads()),
        };
        self.times.add(started.elapsed());
        self.complete(test, observed)
    }

    fn observe_in_batch(&self, test: &Test, time: Duration) -> Result<Option<Observation>> {
        let (Some(command), Some(batch)) = (&self.command, &self.batch) else { return Ok(None) };
        let captured = command.capture_in(batch, test, Bounds::new(test, time))?;
        captured.map(|captured| self.complete(test, command.conventions.interpret(captured, test))).transpose()
    }

    /// The batch host's result if it can be believed, or else that of a process of the script's own.
    fn settle(&self, test: &Test, time: Duration, doubt: Doubt, observed: Observation) -> Result<Observation> {
        let Some(batch) = self.batch.as_ref().filter(|batch| batch.needs_confirming(doubt)) else {
            return Ok(observed);
        };
        let alone = self.observe_within(test, time)?;
        let is_as_alone = |other: &Observation| agree(&alone, other, Level::Message);
        // A runaway may meet either of two limits first, and a script that varies says nothing against the host either.
        let is_runaway = alone.ending.is_abnormal() && observed.ending.is_abnormal();
        if is_as_alone(&observed) {
            batch.note_confirmed(doubt);
        } else if !is_runaway && is_as_alone(&self.observe_within(test, time)?) {
            batch.note_contradicted(test, doubt, &observed, &alone);
        }
        Ok(alone)
    }

    fn complete(&self, test: &Test, mut observed: Observation) -> Result<Observation> {
        // One script's output cannot tell a platform's line endings from a stray carriage return.
        if observed.may_be_crlf {
            observed.may_be_crlf =
                self.probe()?.is_none_or(|probed| probed.may_be_crlf || !probed.output.contains(&b'\n'));
        }
        // An interrupt stops scripts, which must not count against them.
        signals::check()?;
        Ok(observed.after(test.annotations.after.as_deref()))
    }

    /// Settles whether scripts that all printed one text did so of their own accord.
    pub(crate) fn vouch(&self, account: &mut Account) -> Result<()> {
        if let Life::Parroted(text) = account.life() {
            let is_own = self.probe()?.is_none_or(|probed| stable_hash(&probed.output) != text);
            account.witness(if is_own { Life::Shown } else { Life::Unknown });
        }
        Ok(())
    }

    /// The reference needs no probe.
    fn probe(&self) -> Result<Option<&Observation>> {
        let (None, Some(command)) = (self.probed.get(), &self.command) else { return Ok(self.probed.get()) };
        let probe = Test::in_memory("a probe", "System.print(1)\nSystem.print(true)\nSystem.print(\"a\")\n");
        let observed =
            command.conventions.interpret(command.capture(&probe, Bounds::new(&probe, self.timeout))?, &probe);
        Ok(Some(self.probed.get_or_init(|| observed)))
    }
}
