//! The profiles in `wren-conform.toml`, which describe implementations.

mod add;
mod backslashes;

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fmt::Display;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Duration;

use serde::{Deserialize, Deserializer, de};
use wren_spec::{Feature, Version};

pub(crate) use self::add::{add, earlier, file_for_new, header};
use super::conventions::{Closing, ErrorPatterns, ExitCodes, Output, Pattern};
use crate::reference::PathStyle;
use crate::support::error::{Error, Result};
use crate::support::files::{self, CONFIG};
use crate::support::input::Input;
use crate::support::text;

const BUILT_IN: [&str; 2] = ["reference", "reference+host"];

/// One `[impl.NAME]` table. docs/implementations.md explains each key.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Profile {
    pub command: Words,
    /// A command that runs many scripts. docs/batch.md has its protocol.
    pub batch: Option<Words>,
    #[serde(default)]
    pub path: PathStyle,
    /// The implementation's own version, as results record it.
    pub version: Option<String>,
    /// The release of Wren that it implements.
    pub wren: Option<Parsed<Version>>,
    pub features: Option<Vec<Parsed<Feature>>>,
    pub imports: Option<bool>,
    pub timeout: Option<Seconds>,
    /// In MiB.
    pub memory: Option<NonZero<u32>>,
    pub banner: Option<Pattern>,
    #[serde(default)]
    pub closing: Closing,
    #[serde(default)]
    pub output: Output,
    pub exit: Option<ExitCodes>,
    #[serde(default, alias = "stderr")]
    pub errors: ErrorPatterns,
    #[serde(default)]
    pub tests: Vec<PathBuf>,
    #[serde(default)]
    pub rules: Vec<PathBuf>,
    /// Each name with its reason.
    #[serde(default)]
    pub waive: BTreeMap<String, Reason>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(default, rename = "impl")]
    profiles: BTreeMap<String, Profile>,
}

/// Finds a profile in the given file, or else the nearest one at or above the working directory. Also returns that
/// file's full path.
pub(crate) fn find(name: &str, file: Option<&Path>) -> Result<(Profile, PathBuf)> {
    let Some(path) = file.map(Path::to_owned).or_else(nearest_file) else {
        return Err(Error::Usage(format!(
            "there is no implementation named `{name}`, and no {CONFIG} here or above to define it; \
             `wren-conform init --name {name} -- COMMAND` writes one, or give `--impl NAME=COMMAND`"
        )));
    };
    let mut profiles = parse(&path, &files::read_text(&path, Input::Profiles)?)?;
    let Some(profile) = profiles.remove(name) else {
        let names: Vec<&str> = profiles.keys().map(String::as_str).chain(["reference"]).collect();
        let (path, known, hint) = (path.display(), names.join(", "), text::suggestion(name, names.iter().copied()));
        return Err(Error::Usage(format!("{path} has no [impl.{name}]; the implementations are {known}{hint}")));
    };
    Ok((profile, std::path::absolute(&path).map_err(Error::file("find", &path))?))
}

/// The profiles in the given file or the nearest, with its path. There are none if there is no such file.
pub(crate) fn all(file: Option<&Path>) -> Result<(BTreeMap<String, Profile>, PathBuf)> {
    let Some(path) = file.map(Path::to_owned).or_else(nearest_file) else { return Ok(Default::default()) };
    Ok((parse(&path, &files::read_text(&path, Input::Profiles)?)?, path))
}

/// Fails if `name` is built in and yet the file has a profile of that name, which the user would expect to run.
pub(crate) fn refuse_built_in_name(name: &str, file: Option<&Path>) -> Result<()> {
    let path = file.map(Path::to_owned).or_else(nearest_file).filter(|_| BUILT_IN.contains(&name));
    let Some((text, path)) = path.and_then(|path| Some((files::read_text(&path, Input::Profiles).ok()?, path))) else {
        return Ok(());
    };
    let table = String::from_utf8_lossy(&text).parse::<toml::Table>().unwrap_or_default();
    table.get("impl").and_then(|profiles| profiles.get(name)).map_or(Ok(()), |_| parse(&path, &text).map(drop))
}

fn nearest_file() -> Option<PathBuf> {
    std::env::current_dir().ok()?.ancestors().map(|folder| folder.join(CONFIG)).find(|path| path.exists())
}

/// The profiles in this text of the file at `path`.
pub(crate) fn parse(path: &Path, bytes: &[u8]) -> Result<BTreeMap<String, Profile>> {
    let bad = |line, message| Error::Format { path: path.to_owned(), line, message };
    // A comment in a legacy encoding does no harm, but a setting in one would be misread.
    let is_misread = |line: &[u8]| line.split(|&byte| byte == b'#').take(1).any(|code| str::from_utf8(code).is_err());
    if let Some(index) = text::output_lines(bytes).position(is_misread) {
        return Err(bad(index + 1, "this line is not UTF-8; save the file as UTF-8".into()));
    }
    let source = String::from_utf8_lossy(bytes);
    if let Some(line) = backslashes::line_with_escaped_path(&source) {
        return Err(bad(line, backslashes::IN_DOUBLE_QUOTES.into()));
    }
    let file: File = toml::from_str(&source).map_err(|error| {
        let before = source.bytes().take(error.span().map_or(0, |span| span.start));
        let index = before.filter(|&byte| byte == b'\n').count();
        let is_escape = ["escape", "unicode", "hex"].iter().any(|word| error.message().contains(word))
            && source.parse::<toml::Table>().is_err()
            && source.lines().nth(index).is_some_and(|line| line.contains('\\'));
        bad(index + 1, if is_escape { backslashes::IN_DOUBLE_QUOTES } else { error.message() }.to_owned())
    })?;
    if let Some(name) = BUILT_IN.iter().find(|&&name| file.profiles.contains_key(name)) {
        let line = source.lines().position(|line| line.contains("impl.") && line.contains(name)).unwrap_or(0) + 1;
        return Err(bad(line, format!("`{name}` is the built-in implementation; give this one another name")));
    }
    Ok(file.profiles)
}

/// Why something is waived.
#[derive(Clone, Debug, Deserialize)]
#[serde(untagged, expecting = "expected a reason, in quotes")]
pub(crate) enum Reason {
    Given(String),
    /// TOML takes the dots of a name that is not in quotes for tables.
    Within(BTreeMap<String, Reason>),
}

/// A value that is written as a string.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Parsed<T>(pub T);

impl<'de, T: FromStr<Err: Display>> Deserialize<'de> for Parsed<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map(Parsed).map_err(de::Error::custom)
    }
}

/// A program and its arguments.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Words(pub Vec<OsString>);

impl Words {
    /// `line` is what they were split from, if anything.
    fn checked(words: Vec<String>, line: Option<&str>) -> Result<Self, String> {
        if words.is_empty() {
            Err("the command is empty".into())
        } else if backslashes::is_windows_path(line, &words) {
            Err("a backslash does not part folders on this system; write `/`, which works on Windows too".into())
        } else {
            Ok(Words(words.into_iter().map(OsString::from).collect()))
        }
    }
}

impl FromStr for Words {
    type Err = String;

    /// Splits at spaces and honors quotes as a shell does, but expands nothing.
    fn from_str(line: &str) -> Result<Self, String> {
        // On Windows a backslash separates folders.
        let escaped = if cfg!(windows) { line.replace('\\', "\\\\") } else { line.to_owned() };
        match shlex::split(&escaped) {
            Some(words) => Words::checked(words, Some(line)),
            None => Err(format!("the command `{line}` has an unclosed quote")),
        }
    }
}

impl<'de> Deserialize<'de> for Words {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged, expecting = "expected a command line, or a list of its words")]
        enum Written {
            Line(String),
            List(Vec<String>),
        }
        match Written::deserialize(deserializer)? {
            Written::Line(line) => line.parse().map_err(de::Error::custom),
            Written::List(words) => Words::checked(words, None).map_err(de::Error::custom),
        }
    }
}

/// A time-out, as the user writes it.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "f64")]
pub(crate) struct Seconds(pub Duration);

impl TryFrom<f64> for Seconds {
    type Error = &'static str;

    fn try_from(seconds: f64) -> Result<Self, Self::Error> {
        // A year is as good as for ever, and unlike for ever can be added to the clock.
        const YEAR: f64 = 365.0 * 24.0 * 3600.0;
        let valid = (seconds > 0.0).then(|| Seconds(Duration::from_secs_f64(seconds.min(YEAR))));
        valid.ok_or("expected a number of seconds above 0")
    }
}

impl FromStr for Seconds {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().unwrap_or(f64::NAN).try_into()
    }
}
