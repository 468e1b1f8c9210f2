//! The options that several subcommands share.

use std::ffi::OsString;
use std::num::NonZero;
use std::path::PathBuf;

use crate::discover::{Script, Test};
use crate::grade::judge::Level;
use crate::implementation::{Implementation, Seconds};
use crate::support::error::Result;
use crate::support::text;

/// How implementations are found and run.
#[derive(Clone, Debug, clap::Args)]
pub struct Running {
    /// How many scripts to run at once [default: the number of cores]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZero<usize>>,
    /// The time for each script [default: the profile's, or 10]
    #[arg(long, value_name = "SECONDS")]
    timeout: Option<Seconds>,
    /// The file of profiles [default: the nearest wren-conform.toml, here or above]
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
}

impl Running {
    pub fn jobs(&self) -> usize {
        self.jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZero::get)
    }

    /// The implementation that a value of `--impl` names.
    pub fn implementation(&self, choice: &str) -> Result<Implementation> {
        Ok(self.configure(Implementation::named(choice, self.config.as_deref())?))
    }

    fn configure(&self, mut implementation: Implementation) -> Implementation {
        implementation.timeout = self.timeout.map_or(implementation.timeout, |timeout| timeout.0);
        implementation
    }

    /// The options among these that can change a verdict, as they would be typed.
    pub fn words(&self) -> Vec<String> {
        let timeout = self.timeout.map(|timeout| ["--timeout".into(), timeout.0.as_secs_f64().to_string()]);
        let config = self.config.as_ref().map(|path| ["--config".into(), path.to_string_lossy().into()]);
        timeout.into_iter().chain(config).flatten().collect()
    }
}

/// The choice of one implementation.
#[derive(Clone, Debug, clap::Args)]
pub struct OneImplementation {
    /// The implementation: `reference`, a profile's name, or NAME=COMMAND [default: reference]
    #[arg(long = "impl", value_name = "NAME", conflicts_with = "command")]
    choice: Option<String>,
    #[command(flatten)]
    pub running: Running,
    /// The implementation, as a command. `{}` stands for the script's path, which otherwise goes last
    #[arg(last = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

impl OneImplementation {
    pub fn resolve(&self) -> Result<Implementation> {
        match self.command[..] {
            [] => self.running.implementation(self.choice.as_deref().unwrap_or("reference")),
            _ => Ok(self.running.configure(Implementation::from_command(&self.command)?)),
        }
    }

    /// The options that make this choice, as they would be typed. They go last.
    pub fn words(&self) -> Vec<String> {
        let mut words = self.running.words();
        words.extend(self.choice.iter().flat_map(|choice| ["--impl".into(), choice.clone()]));
        words.extend((!self.command.is_empty()).then(|| "--".into()));
        words.extend(self.command.iter().map(|word| word.to_string_lossy().into()));
        words
    }
}

/// The shell command that runs `subcommand` on this test alone.
pub fn repeat_command(subcommand: &str, test: &Test, level: Level, options: &[String]) -> String {
    let path_word = |path: &PathBuf| {
        let path = path.to_string_lossy();
        if path.starts_with('-') { format!("./{path}") } else { path.into() }
    };
    let mut words = vec!["wren-conform".to_owned(), subcommand.to_owned()];
    if let Script::File(path) = &test.script {
        words.push(path_word(path));
    } else {
        words.extend(test.origin().map(|origin| path_word(&origin.path)));
        words.extend(["--filter".into(), format!("^{}$", regex::escape(&test.name))]);
    }
    if level != Level::default() {
        words.extend(["--match".into(), level.to_string()]);
    }
    words.iter().chain(options).map(|word| quote(word)).collect::<Vec<_>>().join(" ")
}

fn quote(word: &str) -> String {
    if text::visible(word) != word {
        // Only this form of quoting can show a control character without printing it.
        return format!("$'{}'", text::visible(word.replace('\\', "\\\\").replace('\'', "\\'")));
    }
    let is_plain = |letter: char| letter.is_alphanumeric() || "_-+=:,./@".contains(letter);
    if !word.is_empty() && word.chars().all(is_plain) {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}
