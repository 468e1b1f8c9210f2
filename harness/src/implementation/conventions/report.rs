//! Reads lines and messages from what a command reported of an error.

use std::path::Path;
use std::sync::LazyLock;

use bstr::ByteSlice;
use regex::bytes::Captures;

use super::{ErrorPatterns, Pattern};
use crate::model::Test;
use crate::support::files;
use crate::support::text::Bytes;

type BuiltIn = LazyLock<[Pattern; 1]>;

/// The token that C Wren quotes in a compile error can be a string of several lines.
static COMPILE_ERROR: BuiltIn =
    LazyLock::new(|| built_in(r"^\[(?<module>.*?) line (?<line>\d+)\] Error(?: at '(?s:.*?)':)?"));
static FRAME: BuiltIn = LazyLock::new(|| built_in(r"^\[(?<module>.*?) line (?<line>\d+)\] in\b"));

fn built_in(pattern: &str) -> [Pattern; 1] {
    [pattern.to_owned().try_into().expect("the built-in patterns are valid")]
}

/// The matches of all the patterns, in the order of the text.
fn matches<'a>(own: &[Pattern], usual: &BuiltIn, text: &'a [u8]) -> std::vec::IntoIter<Captures<'a>> {
    let patterns = if own.is_empty() { &usual[..] } else { own };
    let mut found: Vec<_> = patterns.iter().flat_map(|pattern| pattern.captures_iter(text)).collect();
    found.sort_by_key(|found| found.get_match().start());
    found.into_iter()
}

/// The start of the line after the one that holds the byte before `end`.
fn line_after(text: &[u8], end: usize) -> usize {
    let from = end.saturating_sub(1).min(text.len());
    text[from..].find_byte(b'\n').map_or(text.len(), |at| from + at + 1)
}

impl ErrorPatterns {
    pub(super) fn compile_errors<'a>(&self, text: &'a [u8]) -> std::vec::IntoIter<Captures<'a>> {
        matches(&self.compile_error, &COMPILE_ERROR, text)
    }

    /// How long the report at the start of this text is. It runs to the last line that any pattern accounts for.
    pub(crate) fn report_length(&self, text: &[u8]) -> usize {
        let others = [&self.ends_with, &self.runtime_error, &self.ignore].into_iter().flatten().chain(&self.message);
        let others = others.filter_map(|pattern| pattern.captures_iter(text).last());
        let all = self.compile_errors(text).chain(matches(&self.frame, &FRAME, text)).chain(others);
        all.map(|found| line_after(text, found.get_match().end())).max().unwrap_or(text.len())
    }
}

#[derive(Clone, Copy)]
pub(super) struct Report<'a> {
    pub patterns: &'a ErrorPatterns,
    pub text: &'a [u8],
    /// The path that the command was given.
    pub script: &'a [u8],
    pub test: &'a Test,
}

impl<'a> Report<'a> {
    fn compile_errors(&self) -> std::vec::IntoIter<Captures<'a>> {
        self.patterns.compile_errors(self.text)
    }

    fn frames(&self) -> std::vec::IntoIter<Captures<'a>> {
        matches(&self.patterns.frame, &FRAME, self.text)
    }

    fn messages(&self) -> impl Iterator<Item = Captures<'a>> {
        self.patterns.message.iter().flat_map(|pattern| pattern.captures_iter(self.text))
    }

    pub(super) fn has_compile_error(&self) -> bool {
        self.compile_errors().next().is_some()
    }

    pub(super) fn has_frames(&self) -> bool {
        self.frames().next().is_some()
    }

    /// Whether anything in it has the shape of an error's words or place.
    pub(super) fn has_message(&self) -> bool {
        self.has_frames() || self.messages().next().is_some()
    }

    /// Frames and messages count only outside compile errors, which a loose pattern may match too.
    pub(super) fn has_runtime_error(&self) -> bool {
        let is_new = |found: Captures| found.get_match().end() > self.after_compile_errors(self.text.len());
        self.patterns.runtime_error.iter().any(|mark| mark.is_match(self.text))
            || self.frames().next_back().or_else(|| self.messages().last()).is_some_and(is_new)
    }

    /// Whether the script can have gone on after the compile errors: they may be in code that it hands to `meta`.
    pub(super) fn may_outlive_compile_error(&self) -> bool {
        let is_placed_elsewhere = |error: Captures| error.name("module").is_none() && self.imports_a_file();
        self.test.imports.iter().any(|name| name == "meta")
            || self.script_outlived_it()
            || self.compile_errors().all(is_placed_elsewhere)
    }

    /// Whether every compile error is in a module that the script imports.
    pub(super) fn script_outlived_it(&self) -> bool {
        let is_imported = |module: &[u8]| !self.names_the_script(module) && self.may_be_imported(module);
        self.compile_errors().all(|error| error.name("module").is_some_and(|module| is_imported(module.as_bytes())))
    }

    /// The part that tells of the error that ended the script, without those that were caught before it.
    pub(super) fn last_runtime_error(&self) -> Self {
        let spans = |all: &mut dyn Iterator<Item = Captures>| all.map(|found| found.get_match().range()).collect();
        if !self.patterns.reports_caught {
            return *self;
        }
        let (frames, messages): (Vec<_>, Vec<_>) = (spans(&mut self.frames()), spans(&mut self.messages()));
        let start = match &messages[..] {
            [first, ..] if frames.first().is_some_and(|frame| frame.start < first.start) => {
                messages.iter().rev().nth(1).map(|message| message.end)
            }
            [.., last] => Some(last.start),
            // Without a pattern, a message is whatever stands between two frames.
            [] => {
                let is_parted = |pair: &&[std::ops::Range<usize>]| {
                    self.line_after(self.line_after(pair[0].end) + 1) <= pair[1].start
                };
                frames.windows(2).rfind(is_parted).map(|pair| self.line_after(pair[0].end))
            }
        };
        Report { text: &self.text[start.unwrap_or(0)..], ..*self }
    }

    fn line_after(&self, end: usize) -> usize {
        line_after(self.text, end)
    }

    /// The start of the line after the last compile error that starts before `limit`.
    fn after_compile_errors(&self, limit: usize) -> usize {
        let last = self.compile_errors().map(|error| error.get_match()).rfind(|error| error.start() < limit);
        last.map_or(0, |error| self.line_after(error.end()))
    }

    pub(super) fn message(&self) -> Option<Bytes> {
        let written = self.written_message()?;
        Some(self.patterns.escapes.map_or_else(|| written.into(), |escapes| Bytes(escapes.undo(written))))
    }

    fn written_message(&self) -> Option<&'a [u8]> {
        if let Some(pattern) = &self.patterns.message {
            let rest = &self.text[self.after_compile_errors(self.text.len())..];
            return Some(pattern.captures(rest).or_else(|| self.messages().last())?.name("message")?.as_bytes());
        }
        let frame = self.frames().next().map(|frame| frame.get_match().start());
        let end = frame.map_or(self.text.len(), |start| self.text[..start].rfind_byte(b'\n').map_or(0, |at| at + 1));
        let lines = self.text.get(self.after_compile_errors(end)..end).filter(|lines| !lines.is_empty())?;
        Some(lines.strip_suffix(b"\n").unwrap_or(lines))
    }

    pub(super) fn compile_line(&self) -> Option<u32> {
        self.own_line(&[self.compile_errors().next()?])
    }

    pub(super) fn runtime_line(&self) -> Option<u32> {
        let mut frames: Vec<_> = self.frames().collect();
        // The compile errors of an imported module come first, and may look like frames.
        let start = self.after_compile_errors(self.text.len());
        if frames.last().is_some_and(|frame| frame.get_match().start() >= start) {
            frames.retain(|frame| frame.get_match().end() > start);
        }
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
        let number: u32 = own.name("line")?.as_bytes().to_str().ok()?.parse().ok()?;
        number.checked_add(self.patterns.lines_from_zero.into())
    }

    fn names_the_script(&self, module: &[u8]) -> bool {
        let [module, script] = [module, self.script].map(|path| files::absolute(Path::new(&*path.to_str_lossy())));
        module == script || module == script.with_extension("") || module.with_extension("") == script
    }

    fn imports_a_file(&self) -> bool {
        self.test.file_imports().next().is_some()
    }

    fn may_be_imported(&self, module: &[u8]) -> bool {
        let name = module.strip_suffix(b".wren").unwrap_or(module);
        let is_named = |import: &String| import.rsplit('/').next().is_some_and(|last| last.as_bytes() == name);
        self.test.imports.iter().any(is_named) || (name.find_byteset(b"/\\").is_some() && self.imports_a_file())
    }
}
