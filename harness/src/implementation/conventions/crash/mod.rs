//! Finds the report of a sanitizer, a panic or an uncaught exception in what a command wrote.
//!
//! No key of a profile bears on this, so none can hide a crash.

mod runtimes;
#[cfg(test)]
mod tests;

use std::cell::LazyCell;
use std::path::Path;
use std::sync::{LazyLock, OnceLock};

use bstr::ByteSlice;
use regex::bytes::{Captures, Regex, RegexBuilder};

use self::runtimes::{RUNTIMES, Runtime};
use super::color::without_color;
use crate::model::{CrashSite, Ending, Test};
use crate::reference::Setup;
use crate::support::escape::excerpt;

/// Enough for the reference to finish nearly any test.
const FUEL: u64 = 50_000_000;

/// The first crash that these streams report, unless it is only what the script printed or aborted with.
pub(crate) fn find_crash(streams: [&[u8]; 2], script: Option<&Test>) -> Option<Ending> {
    let scripts_own = LazyCell::new(|| script.map(|test| reported(&text_of(test))).unwrap_or_default());
    // A host may put words of its own around a script's, so the two are not compared letter for letter.
    let is_scripts = |found: &Reported| {
        let identity = |crash: &Reported| (crash.runtime, crash.site.function.clone(), crash.site.line);
        scripts_own.iter().any(|own| identity(own) == identity(found))
    };
    let Reported { cause, site, .. } = streams.into_iter().flat_map(reported).find(|found| !is_scripts(found))?;
    Some(Ending::Crash { cause, site: (site != CrashSite::default()).then(|| Box::new(site)) })
}

struct Reported {
    /// An index of [`RUNTIMES`].
    runtime: usize,
    start: usize,
    cause: String,
    site: CrashSite,
}

/// The first few reports of each runtime, in the order of the text.
fn reported(stream: &[u8]) -> Vec<Reported> {
    const MOST: usize = 20;
    let text = if stream.contains(&0x1b) { without_color(stream) } else { stream.to_vec() };
    let text = [text.replace("\r\n", "\n"), b"\n".into()].concat();
    let mut found = Vec::new();
    for (index, runtime) in RUNTIMES.iter().enumerate() {
        if runtime.marks.iter().any(|mark| text.contains_str(mark)) {
            let reports = Patterns::of(index).report.captures_iter(&text);
            found.extend(reports.filter_map(|report| read(index, &report)).take(MOST));
        }
    }
    found.sort_by_key(|crash| crash.start);
    found
}

/// All that the script may write by itself. The reference knows what it puts together as it runs, and the source
/// stands in where the reference cannot run it. Comments are left out, since one may quote a real crash.
fn text_of(test: &Test) -> Vec<u8> {
    let code = test.source.lines().map(|line| line.split_str("//").next().unwrap_or_default());
    let mut text = bstr::join("\n", code);
    if let Some(observed) = Setup::repeatable(FUEL).observe(test) {
        text = bstr::join("\n", [text, observed.output, observed.stderr]);
    }
    bstr::join("\n", [text, test.annotations.expectation.output_text()])
}

struct Patterns {
    report: Regex,
    frame: Regex,
    library: Regex,
}

impl Patterns {
    fn of(index: usize) -> &'static Self {
        static ALL: [OnceLock<Patterns>; RUNTIMES.len()] = [const { OnceLock::new() }; RUNTIMES.len()];
        let Runtime { report, frame, library, .. } = RUNTIMES[index];
        ALL[index].get_or_init(|| Patterns { report: regex(report), frame: regex(frame), library: regex(library) })
    }
}

/// Nothing, if this is how the host reports an error of the script's.
fn read(index: usize, report: &Captures) -> Option<Reported> {
    let (runtime, patterns) = (&RUNTIMES[index], Patterns::of(index));
    let mut frames: Vec<Captures> = patterns.frame.captures_iter(&report[0]).collect();
    if runtime.is_outermost_first {
        frames.reverse();
    }
    let own = frames.iter().find(|frame| !patterns.library.is_match(&frame[0]));
    let named = report.name("file").filter(|file| !patterns.library.is_match(file.as_bytes())).map(|_| report);
    let place = named.or(own);
    let file = place.and_then(|place| group(place, "file"));
    let has_place = !frames.is_empty() || report.name("file").is_some();
    if report.name("sure").is_none() && (!has_place || file.as_deref().is_some_and(is_a_script)) {
        return None;
    }
    // The folders would tell of the user's machine, and not of the fault.
    let file = file.map(|file| file.rsplit(['/', '\\']).next().unwrap_or_default().to_owned());
    let line = place.and_then(|place| group(place, "line")?.parse().ok());
    let site = CrashSite { function: own.and_then(|frame| group(frame, "function")), file, line };
    let [tool, kind] = ["tool", "kind"].map(|name| general(&group(report, name).unwrap_or_default()));
    let cause = runtime.cause.replace("$tool", &tool).replace("$kind", &kind);
    let cause = cause.trim_end_matches([':', ' ']).to_owned();
    Some(Reported { runtime: index, start: report.get_match().start(), cause, site })
}

fn regex(pattern: &str) -> Regex {
    RegexBuilder::new(pattern).multi_line(true).unicode(false).build().expect("the built-in patterns are valid")
}

fn group(found: &Captures, name: &str) -> Option<String> {
    found.name(name).map(|text| excerpt(text.as_bytes(), 1000))
}

/// Whether a frame's file is Wren source, or a module's name such as `main`, `<script>` or `./lib`.
fn is_a_script(file: &str) -> bool {
    // A program in Python or JavaScript need have no extension either, but its runtime gives its full path.
    let is_program = file.starts_with(['/', '[']) || file.contains(':') || ["<string>", "<stdin>"].contains(&file);
    Path::new(file).extension().map_or(!is_program, |extension| extension == "wren")
}

/// The start of a message without its numbers, so that one fault has the same words in every test.
fn general(message: &str) -> String {
    static NUMBER: LazyLock<Regex> = LazyLock::new(|| regex(r"-?\b(?:0x\w+|\d[\d.]*(?:e[+-]?\d+)?)\b"));
    let start = message.split(": ").next().unwrap_or_default();
    excerpt(NUMBER.replace_all(start.as_bytes(), b"N"), 100)
}
