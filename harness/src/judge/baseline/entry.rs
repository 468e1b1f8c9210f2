//! One line of a baseline: a test's path, the ways in which it may fail, and a comment.

use std::collections::BTreeSet;
use std::path::Path;

use bstr::ByteSlice;

use crate::model::{Ending, FaultKind, Status, TestId, TestResult, is_page};
use crate::support::{escape, files, text};

/// The test may also pass.
pub(super) const FLAKY: &str = "flaky";
/// It may fail in any way.
pub(super) const ANY: &str = "any";
/// It does not run on this implementation.
pub(super) const SKIP: &str = "skip";
/// A waiver of the profile's covers it.
const WAIVED: &str = "waived";
const WORDS: [&str; 14] = [
    "output",
    "no-error",
    "compile-error",
    "runtime-error",
    "line",
    "message",
    "crash",
    "timeout",
    "flood",
    "invalid",
    SKIP,
    WAIVED,
    ANY,
    FLAKY,
];

/// Whether the test is skipped for a reason that is no news about the implementation: the machine lacks something, or
/// it is a variant, which follows its test.
pub fn is_excused(result: &TestResult) -> bool {
    let is_unavailable = result.reason.as_ref().is_some_and(|reason| reason.starts_with("unavailable: "));
    result.status == Status::Skip && (is_unavailable || result.id.form().is_some())
}

/// How a test did not pass, in the word that a baseline has for it.
pub fn way(result: &TestResult) -> &'static str {
    let failure = result.failure.as_deref().map(|failure| (failure.fault, &failure.actual.ending));
    match (result.status, failure) {
        (Status::Skip, _) if result.waiver.is_some() => WAIVED,
        (Status::Skip, _) => SKIP,
        (Status::Crash, _) => "crash",
        (Status::Timeout, _) => "timeout",
        (Status::Flood, _) => "flood",
        (_, None) => "invalid",
        (_, Some((FaultKind::Output, _))) => "output",
        (_, Some((FaultKind::Line, _))) => "line",
        (_, Some((FaultKind::Message, _))) => "message",
        (_, Some((FaultKind::Ending, Ending::Success))) => "no-error",
        (_, Some((FaultKind::Ending, Ending::CompileError { .. }))) => "compile-error",
        (_, Some((FaultKind::Ending, _))) => "runtime-error",
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Entry {
    /// The comments and blank lines above it, which move with it.
    pub above: Vec<Vec<u8>>,
    /// Its line in the file.
    pub number: usize,
    /// An earlier line for the same test that has other words, as a merge can leave.
    pub widened_by: Option<usize>,
    /// As the file spells it.
    pub name: String,
    pub words: BTreeSet<&'static str>,
    /// All that follows the words, from the space before the `#`.
    pub comment: Vec<u8>,
    /// It is surely an entry, and not a sentence that ends in a file's name.
    pub is_certain: bool,
}

impl Entry {
    /// Whether a pass still has the fault that is listed, and owes its status to a looser `--match` or to `--basis`.
    pub(super) fn lists_an_unjudged_fault_of(&self, pass: &TestResult) -> bool {
        let may_be_listed = pass.is_message_excused && (self.is_open() || self.words.contains(ANY));
        pass.failure.is_some() && (may_be_listed || self.words.contains(way(pass)))
    }

    pub(super) fn parse(line: &[u8]) -> Result<Self, String> {
        let mut strings = serde_json::Deserializer::from_slice(line).into_iter::<String>();
        let quoted = match line {
            [b'"', ..] => {
                Some(strings.next().and_then(Result::ok).ok_or("this quoted path is not a valid JSON string")?)
            }
            _ => None,
        };
        let rest = &line[strings.byte_offset()..];
        let comment = rest.windows(2).position(|pair| pair[0].is_ascii_whitespace() && pair[1] == b'#');
        let (body, comment) = rest.split_at(rest[..comment.unwrap_or(rest.len())].trim_ascii_end().len());
        let listed = body.strip_suffix(b"]").and_then(|body| body.rsplit_once_str("["));
        let (body, list) = listed.map_or((body, &[][..]), |(body, list)| (body.trim_ascii_end(), list));
        let name = quoted.clone().unwrap_or_else(|| escape::visible(body));
        if quoted.is_none() && !names_a_test(&name) {
            // With both sides of a merge in force, either side's failures would be accepted.
            if ["<<<<<<<", "=======", ">>>>>>>"].iter().any(|mark| name.starts_with(mark)) {
                return Err("this line is left from a merge conflict; resolve that first".into());
            } else if name.split([' ', '[', '#']).next().is_some_and(names_a_test) {
                return Err(
                    "expected the ways to fail as `[output, crash]` after the path, and ` #` before a remark".into()
                );
            }
            return Ok(Entry {
                name: escape::visible(&rest[..rest.len() - comment.len()]),
                comment: comment.into(),
                ..Entry::default()
            });
        }
        if listed.is_some() && list.trim_ascii().is_empty() {
            return Err("these brackets are empty; write `[any]` to accept any failure".into());
        }
        let known = |word: &str| {
            let unknown = || format!("`{word}` is not a way to fail; the words are {}", WORDS.join(", "));
            WORDS.into_iter().find(|&known| known == word).ok_or_else(|| unknown() + &text::suggestion(word, WORDS))
        };
        let list = escape::visible(list);
        let words: BTreeSet<_> =
            list.split([',', ' ']).filter(|word| !word.is_empty()).map(known).collect::<Result<_, _>>()?;
        let is_certain = quoted.is_some() || !words.is_empty() || !name.contains(' ');
        Ok(Entry { name, words, comment: comment.into(), is_certain, ..Entry::default() })
    }

    /// Whether it names no way to fail, as every entry of format 1 does, and so accepts them all.
    pub(super) fn is_open(&self) -> bool {
        self.words.iter().all(|&word| word == FLAKY)
    }

    pub(super) fn lists_a_failure(&self) -> bool {
        self.is_open() || self.words.iter().any(|word| ![SKIP, WAIVED, FLAKY].contains(word))
    }

    pub(super) fn accepts(&self, result: &TestResult) -> bool {
        self.words.contains(way(result)) || (result.is_failure() && (self.is_open() || self.words.contains(ANY)))
    }

    pub(super) fn to_line(&self) -> Vec<u8> {
        let is_plain = !self.is_certain
            || (names_a_test(&self.name)
                && Self::parse(self.name.as_bytes()).is_ok_and(|read| read.name == self.name)
                && !self.name.starts_with([' ', '#']));
        let name = if is_plain { self.name.clone() } else { serde_json::Value::from(&*self.name).to_string() };
        let words = WORDS.into_iter().filter(|word| self.words.contains(word)).collect::<Vec<_>>().join(", ");
        [if words.is_empty() { name } else { format!("{name} [{words}]") }.as_bytes(), &self.comment].concat()
    }
}

pub(super) fn names_a_test(name: &str) -> bool {
    let file = Path::new(TestId::split(name).0);
    is_page(file) || files::has_extension(file, &["wren"])
}
