//! The options that several subcommands share.

use std::ffi::OsString;
use std::num::NonZero;
use std::path::{Path, PathBuf};

use crate::implementation::profile::{self, Seconds};
use crate::implementation::{Fork, Runner};
use crate::model::{Form, Level, Test, TestId};
use crate::support::error::Result;
use crate::support::escape;

/// How implementations are found and run.
#[derive(Clone, Debug, clap::Args)]
pub(super) struct Running {
    /// How many scripts to run at once [default: the number of cores]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZero<usize>>,
    /// The time for each script [default: the profile's, or 10]
    #[arg(long, value_name = "SECONDS")]
    pub timeout: Option<Seconds>,
    /// The file of profiles [default: the nearest wren-conform.toml, here or above]
    #[arg(long, value_name = "FILE")]
    pub config: Option<PathBuf>,
}

impl Running {
    pub(super) fn jobs(&self) -> usize {
        self.jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZero::get)
    }

    /// The implementation that a value of `--impl` names.
    pub(super) fn implementation(&self, choice: &str) -> Result<Runner> {
        Ok(self.configure(Runner::named(choice, self.config.as_deref())?))
    }

    fn configure(&self, mut implementation: Runner) -> Runner {
        implementation.timeout = self.timeout.map_or(implementation.timeout, |timeout| timeout.0);
        implementation
    }

    /// The options among these that can change a verdict, as they would be typed.
    pub(super) fn words(&self) -> Vec<String> {
        let timeout = self.timeout.map(|timeout| ["--timeout".into(), timeout.0.as_secs_f64().to_string()]);
        let config = self.config.as_ref().map(|path| ["--config".into(), path.to_string_lossy().into()]);
        timeout.into_iter().chain(config).flatten().collect()
    }

    /// The same for results, which hold none of the user's paths.
    pub(super) fn public_words(&self) -> Vec<String> {
        Running { config: self.config.as_ref().map(|_| "YOUR_CONFIG".into()), ..*self }.words()
    }
}

/// The choice of one implementation.
#[derive(Clone, Debug, clap::Args)]
pub(super) struct OneImplementation {
    /// The implementation: `reference`, `reference+host`, a profile's name, or NAME=COMMAND [default: reference]
    #[arg(long = "impl", value_name = "NAME", conflicts_with = "command")]
    choice: Option<String>,
    #[command(flatten)]
    pub running: Running,
    /// The implementation, as a command. `{}` stands for the script's path, which otherwise goes last
    #[arg(last = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

impl OneImplementation {
    pub(super) fn resolve(&self) -> Result<Runner> {
        match self.command[..] {
            [] => self.running.implementation(self.choice.as_deref().unwrap_or("reference")),
            _ => Ok(self.running.configure(Runner::from_command(&self.command)?)),
        }
    }

    /// Whether the user named none, so that the reference runs.
    pub(super) fn is_default(&self) -> bool {
        self.choice.is_none() && self.command.is_empty()
    }

    /// The command that would learn the implementation's conventions.
    pub(super) fn init_command(&self, runner: &Runner) -> String {
        let name = self.choice.as_ref().map(|_| ["--name".to_owned(), runner.identity.name.clone()]);
        let config = self.running.config.as_ref().map(|path| ["--config".to_owned(), path.to_string_lossy().into()]);
        let command = runner.command.iter().flat_map(|command| command.words());
        let words = name.into_iter().chain(config).flatten().chain(["--".to_owned()]).chain(command);
        format!("wren-conform init {}", escape::shell(words))
    }

    /// The options that make this choice, as they would be typed. They go last.
    pub(super) fn words(&self) -> Vec<String> {
        let mut words = self.running.words();
        words.extend(self.choice.iter().flat_map(|choice| ["--impl".into(), choice.clone()]));
        words.extend((!self.command.is_empty()).then(|| "--".into()));
        words.extend(self.command.iter().map(|word| word.to_string_lossy().into()));
        words
    }
}

/// The shell command that runs `subcommand` on this test alone.
pub(super) fn repeat_command(subcommand: &str, test: &Test, level: Level, options: &[String]) -> String {
    let mut name = test.path().map_or(test.id.file().into(), Path::to_string_lossy).into_owned();
    if name.starts_with('-') {
        name.insert_str(0, "./");
    }
    // A file of the user's own could have the name of an embedded test, and would be taken for it.
    let mut words = match test.path().is_none() && Path::new(&name).exists() {
        true => vec!["--filter".to_owned(), format!("^{}$", regex::escape(&test.id))],
        false => vec![name + TestId::split(&test.id).1],
    };
    if level != Level::default() {
        words.extend(["--match".into(), level.to_string()]);
    }
    format!("wren-conform {subcommand} {}", escape::shell(words.iter().chain(options)))
}

/// The shell command that writes a test out as a file, unless it is one already.
pub(super) fn file_command(test: &Test) -> Option<String> {
    const FOLDER: &str = "wren-tests";
    match (test.id.form(), test.origin()) {
        (None | Some(Form::Locale), None) if test.path().is_some() => None,
        (None, Some(page)) => {
            Some(format!("wren-conform extract {} --out {FOLDER}", escape::shell([page.path.to_string_lossy()])))
        }
        (Some(Form::Locale), _) => Some(format!("wren-conform export {FOLDER} {}", escape::shell([test.id.file()]))),
        _ => Some(repeat_command(&format!("export {FOLDER}"), test, Level::default(), &[])),
    }
}

/// The choice of whose own rules and tests a command knows, where it runs no implementation.
#[derive(Clone, Debug, clap::Args)]
pub(super) struct Forks {
    /// The profile whose own rules and tests count [default: the rules of every profile]
    #[arg(long = "impl", value_name = "NAME")]
    pub choice: Option<String>,
    /// The file of profiles [default: the nearest wren-conform.toml, here or above]
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
}

impl Forks {
    /// Makes their rules known, and gives the paths of their tests.
    pub(super) fn adopt(&self) -> Result<Vec<PathBuf>> {
        if let Some(choice) = &self.choice {
            return Ok(Runner::named(choice, self.config.as_deref())?.fork.tests);
        }
        let (profiles, config) = profile::all(self.config.as_deref())?;
        let forks = profiles.values().map(|profile| Fork::new(profile, &config)).collect::<Result<Vec<_>>>()?;
        Ok(forks.into_iter().flat_map(|fork| fork.tests).collect())
    }
}
