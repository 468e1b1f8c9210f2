//! How a command tells the way that a script ended: by its exit code, and on stderr.

use std::borrow::Cow;
use std::path::Path;
use std::sync::LazyLock;

use bstr::ByteSlice;
use regex::bytes::{Captures, Regex, RegexBuilder};
use serde::{Deserialize, Deserializer, de};

use super::process::{Exit, Finished};
use crate::model::observation::{Ending, Observation, is_crlf, without_crlf};
use crate::support::files;
use crate::support::text::Bytes;

/// The token that C Wren quotes in a compile error can be a string of several lines.
static COMPILE_ERROR: LazyLock<Pattern> =
    LazyLock::new(|| Pattern::built_in(r"^\[(?<module>.*?) line (?<line>\d+)\] Error(?: at '(?s:.*?)':)?"));
static FRAME: LazyLock<Pattern> = LazyLock::new(|| Pattern::built_in(r"^\[(?<module>.*?) line (?<line>\d+)\] in\b"));

/// Gives the script's source, which only unusual reports need.
type Source<'a> = &'a dyn Fn() -> Cow<'a, [u8]>;

/// The defaults are C Wren's.
#[derive(Clone, Debug, Default)]
pub struct Conventions {
    pub banner: Option<Pattern>,
    pub exit: ExitCodes,
    pub stderr: ErrorPatterns,
}

/// Where endings share a code, stderr tells them apart.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct ExitCodes {
    #[serde(deserialize_with = "codes")]
    success: Vec<i32>,
    #[serde(deserialize_with = "codes")]
    compile_error: Vec<i32>,
    #[serde(deserialize_with = "codes")]
    runtime_error: Vec<i32>,
}

impl Default for ExitCodes {
    fn default() -> Self {
        ExitCodes { success: vec![0], compile_error: vec![65], runtime_error: vec![70] }
    }
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct ErrorPatterns {
    compile_error: Option<Pattern>,
    frame: Option<Pattern>,
    /// Its group `message` is a runtime error's message. Without it, that is the text before the first frame.
    #[serde(deserialize_with = "message_pattern")]
    message: Option<Pattern>,
    /// The stack trace lists the outermost call first.
    outermost_first: bool,
    /// Lines to drop before reading the rest.
    ignore: Option<Pattern>,
}

/// A regular expression over bytes, in which `^` and `$` match at every line.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Pattern(Regex);

impl Pattern {
    fn built_in(pattern: &str) -> Self {
        pattern.to_owned().try_into().expect("the built-in patterns are valid")
    }
}

impl TryFrom<String> for Pattern {
    type Error = String;

    fn try_from(pattern: String) -> Result<Self, String> {
        let regex = RegexBuilder::new(&pattern).multi_line(true).unicode(false).build().map_err(|error| {
            let error = error.to_string();
            format!("`{pattern}` is not a regular expression: {}", error.rsplit("error: ").next().unwrap_or(&error))
        })?;
        if let Some(name) = regex.capture_names().flatten().find(|name| !["module", "line", "message"].contains(name)) {
            return Err(format!("unknown group `{name}`; the groups are `module`, `line` and `message`"));
        }
        if regex.is_match(b"") {
            return Err(format!("`{pattern}` matches empty text, so it would match any run"));
        }
        Ok(Pattern(regex))
    }
}

impl Conventions {
    /// `script` is the path that the command was given.
    pub fn interpret(&self, finished: Finished, script: &[u8], source: Source) -> Observation {
        let Finished { exit, stdout: mut output, mut stderr } = finished;
        if let Some(banner) =
            self.banner.as_ref().and_then(|banner| banner.0.find(&output)).filter(|at| at.start() == 0)
        {
            // Only the end of the banner's line goes with it, since a script's output may follow on that line.
            let rest = &output[banner.end()..];
            let ending = [&b"\r\n"[..], b"\n"].into_iter().find(|ending| rest.starts_with(ending));
            let ending = ending.filter(|_| !banner.as_bytes().ends_with(b"\n")).map_or(0, <[u8]>::len);
            output.drain(..banner.end() + ending);
        }
        if is_crlf(&stderr) {
            stderr = without_crlf(&stderr);
        }
        if let Some(Pattern(ignore)) = &self.stderr.ignore {
            let is_kept = |line: &&[u8]| !ignore.is_match(line.strip_suffix(b"\n").unwrap_or(line));
            stderr = bstr::concat(stderr.lines_with_terminator().filter(is_kept));
        }
        let ending = match exit {
            Exit::Code(code) => self.ending(code, &Report { patterns: &self.stderr, text: &stderr, script, source }),
            Exit::Crash(cause) => Ending::Crash { cause },
            Exit::Timeout => Ending::Timeout,
            Exit::Flood => Ending::Flood,
        };
        Observation { may_be_crlf: is_crlf(&output), output, ending, stderr }
    }

    fn ending(&self, code: i32, report: &Report) -> Ending {
        let ExitCodes { success, compile_error, runtime_error } = &self.exit;
        let [may_succeed, may_not_compile, may_abort] =
            [success, compile_error, runtime_error].map(|codes| codes.contains(&code));
        if may_succeed && report.text.is_empty() {
            return Ending::Success;
        }
        let (has_compile_error, has_runtime_error) =
            (report.first_compile_error().is_some(), report.has_runtime_error());
        if may_abort && (has_runtime_error || !(may_succeed || may_not_compile)) {
            Ending::RuntimeError { line: report.runtime_line(), message: report.message() }
        } else if may_not_compile && (has_compile_error || !(may_succeed || may_abort)) {
            Ending::CompileError { line: report.compile_line() }
        } else if may_succeed && has_runtime_error {
            Ending::HandledError { line: report.runtime_line(), message: report.message() }
        } else if may_succeed && (!has_compile_error || report.may_import()) {
            // A script can outlive a compile error only in a module that it imports, or through `meta`.
            Ending::Success
        } else {
            Ending::UnknownExit { code }
        }
    }
}

/// One run's stderr.
struct Report<'a, 'source> {
    patterns: &'a ErrorPatterns,
    text: &'a [u8],
    script: &'a [u8],
    source: Source<'source>,
}

impl<'a> Report<'a, '_> {
    fn compile_errors(&self) -> impl Iterator<Item = Captures<'a>> {
        self.patterns.compile_error.as_ref().unwrap_or_else(|| &COMPILE_ERROR).0.captures_iter(self.text)
    }

    fn first_compile_error(&self) -> Option<Captures<'a>> {
        self.compile_errors().next()
    }

    fn frames(&self) -> impl Iterator<Item = Captures<'a>> {
        self.patterns.frame.as_ref().unwrap_or_else(|| &FRAME).0.captures_iter(self.text)
    }

    /// Frames and messages count only outside compile errors, which a loose pattern may match too.
    fn has_runtime_error(&self) -> bool {
        let is_new = |found: &Captures| found.get_match().end() > self.after_compile_errors(self.text.len());
        let message = self.patterns.message.as_ref().map(|message| message.0.captures_iter(self.text));
        self.frames().last().or_else(|| message?.last()).is_some_and(|found| is_new(&found))
    }

    /// The start of the line after the last compile error that starts before `limit`.
    fn after_compile_errors(&self, limit: usize) -> usize {
        let last =
            self.compile_errors().map(|error| error.get_match()).take_while(|error| error.start() < limit).last();
        last.map_or(0, |error| {
            let from = error.end().saturating_sub(1);
            self.text[from..].find_byte(b'\n').map_or(self.text.len(), |at| from + at + 1)
        })
    }

    fn message(&self) -> Option<Bytes> {
        if let Some(Pattern(pattern)) = &self.patterns.message {
            let start = self.after_compile_errors(self.text.len());
            let found = pattern.captures_at(self.text, start).or_else(|| pattern.captures(self.text))?;
            return Some(found.name("message")?.as_bytes().into());
        }
        let frame = self.frames().next().map(|frame| frame.get_match().start());
        let end = frame.map_or(self.text.len(), |start| self.text[..start].rfind_byte(b'\n').map_or(0, |at| at + 1));
        let lines = self.text.get(self.after_compile_errors(end)..end).filter(|lines| !lines.is_empty())?;
        Some(lines.strip_suffix(b"\n").unwrap_or(lines).into())
    }

    fn compile_line(&self) -> Option<u32> {
        self.own_line(&[self.first_compile_error()?])
    }

    fn runtime_line(&self) -> Option<u32> {
        let mut frames: Vec<_> = self.frames().collect();
        if self.patterns.outermost_first {
            frames.reverse();
        }
        self.own_line(&frames)
    }

    /// The line of the first of these places that is in the script's own module.
    fn own_line(&self, places: &[Captures<'a>]) -> Option<u32> {
        let module = |place: &Captures<'a>| place.name("module").map(|name| name.as_bytes());
        let own =
            places.iter().find(|place| module(place).is_none_or(|name| self.names_the_script(name))).or_else(|| {
                // The host has a name of its own for the script, such as `main`. The outermost frame shows which.
                let name = module(places.last()?).filter(|name| !self.may_be_imported(name))?;
                places.iter().find(|place| module(place) == Some(name))
            })?;
        own.name("line")?.as_bytes().to_str().ok()?.parse().ok()
    }

    fn names_the_script(&self, module: &[u8]) -> bool {
        let absolute = |path: &[u8]| {
            let path = std::path::absolute(Path::new(&*path.to_str_lossy())).unwrap_or_default();
            files::normalize(&path)
        };
        let (module, script) = (absolute(module), absolute(self.script));
        module == script || module == script.with_extension("")
    }

    fn may_import(&self) -> bool {
        (self.source)().contains_str("import")
    }

    fn may_be_imported(&self, module: &[u8]) -> bool {
        let name = module.strip_suffix(b".wren").unwrap_or(module);
        let is_path = name.find_byteset(b"/\\").is_some();
        self.may_import() && (is_path || (self.source)().contains_str([name, b"\""].concat()))
    }
}

fn codes<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<i32>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "expected an exit code, or a list of them")]
    enum Codes {
        One(i32),
        Many(Vec<i32>),
    }
    Ok(match Codes::deserialize(deserializer)? {
        Codes::One(code) => vec![code],
        Codes::Many(codes) => codes,
    })
}

fn message_pattern<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Pattern>, D::Error> {
    let pattern = Pattern::deserialize(deserializer)?;
    let has_group = pattern.0.capture_names().any(|name| name == Some("message"));
    if has_group { Ok(Some(pattern)) } else { Err(de::Error::custom("this pattern needs a group `(?<message>…)`")) }
}
