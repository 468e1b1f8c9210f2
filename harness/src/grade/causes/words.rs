//! What stays the same between messages that have one cause.

use std::sync::LazyLock;

use bstr::ByteSlice;
use regex::Regex;
use similar::{Algorithm, DiffTag};

use crate::support::escape::excerpt;
use crate::syntax;

/// The runs of words that one text has, each with what another has in its place.
pub(super) type Change = Vec<(String, String)>;

fn regex(pattern: &str) -> Regex {
    Regex::new(pattern).expect("the pattern is valid")
}

/// The text, with `…` for the names, literals and numbers that belong to one test. Keywords and marks stay.
pub(super) fn shape(text: &[u8]) -> String {
    static PARTICULAR: LazyLock<Regex> =
        LazyLock::new(|| regex(r#"'([^']*)'|`([^`]*)`|"([^"]*)"|\b(?:0x)?\d[\da-f]*(?:\.\d+)*\b"#));
    let blank = |found: &regex::Captures| {
        let Some(quoted) = found.iter().skip(1).flatten().next() else { return "…".to_owned() };
        let is_syntax = match &syntax::tokens(quoted.as_str().as_bytes())[..] {
            [word] if word.text[0].is_ascii_alphabetic() => !word.is_name(),
            _ => quoted.len() <= 3 && !quoted.as_str().contains(char::is_alphanumeric),
        };
        if is_syntax { found[0].to_owned() } else { found[0].replacen(quoted.as_str(), "…", 1) }
    };
    PARTICULAR.replace_all(&excerpt(text, 200), blank).into_owned()
}

/// The [`shape`] of the first line of a report that says anything, without the place that it names.
pub(super) fn gist(report: &[u8]) -> String {
    static PLACE: LazyLock<Regex> = LazyLock::new(|| {
        regex(r"\\x1b\[[0-9;]*m|\\x00|\[[^\]\n]* line \d+\]|[\w./\\-]*(?:\./|\.wren)[\w./\\-]*(?::\d+)*:?")
    });
    let lines = report.lines().map(|line| PLACE.replace_all(&excerpt(line, 400), "").into_owned());
    let mut gists = lines.map(|line| shape(line.trim().as_bytes()));
    gists.find(|gist| gist.contains(char::is_alphabetic)).unwrap_or_default()
}

/// The class and the signature, if this says that a method is missing.
pub(super) fn missing_method(text: &[u8]) -> Option<(String, String)> {
    static MISSING: LazyLock<Regex> = LazyLock::new(|| regex(r"(\w+(?: metaclass)?) does not implement '([^']+)'"));
    let text = excerpt(text, 400);
    MISSING.captures(&text).map(|found| (found[1].to_owned(), found[2].to_owned()))
}

/// The function of `wren.h`, if this is the line with which the conformance host stops for the lack of one.
pub(super) fn missing_function(line: &[u8]) -> Option<String> {
    static MISSING: LazyLock<Regex> = LazyLock::new(|| regex(r"^missing function: (wren\w+)\s*$"));
    MISSING.captures(&excerpt(line, 100)).map(|found| found[1].to_owned())
}

/// How `actual` departs from `expected`, word by word.
pub(super) fn change(expected: &[u8], actual: &[u8]) -> Change {
    static WORD: LazyLock<Regex> = LazyLock::new(|| regex(r"\s*(?:'[^']*'|\w+|\S)|\s+"));
    let [expected, actual] = [expected, actual].map(|text| excerpt(text, 200));
    let [old, new] =
        [&expected, &actual].map(|text| WORD.find_iter(text).map(|word| word.as_str()).collect::<Vec<_>>());
    let [old_keys, new_keys] = [&old, &new].map(|words| words.iter().map(|word| word.trim_start()).collect::<Vec<_>>());
    let operations = similar::capture_diff_slices(Algorithm::Myers, &old_keys, &new_keys);
    let text = |words: &[&str]| shape(words.concat().trim_start().as_bytes());
    let changes =
        operations.iter().map(|operation| operation.as_tag_tuple()).filter(|change| change.0 != DiffTag::Equal);
    changes.map(|(_, removed, added)| (text(&old[removed]), text(&new[added]))).collect()
}

/// A change in words, to follow "messages" or "lines".
pub(super) fn describe(change: &Change) -> String {
    let part = |(removed, added): &(String, String)| match (&**removed, &**added) {
        ("", _) => format!("add `{added}`"),
        (_, "") => format!("lack `{removed}`"),
        _ if added == removed => "have another name or number".to_owned(),
        (_, "…") => format!("have a number for `{removed}`"),
        ("…", _) => format!("have `{added}` for a number"),
        _ => format!("have `{added}` for `{removed}`"),
    };
    let parts: Vec<String> = change.iter().take(3).map(part).collect();
    if parts.is_empty() { "differ in their spaces or towards their end".into() } else { parts.join(", and ") }
}

/// The words of a text that say something, which numbers and truth values do not.
pub(super) fn split(text: &str) -> impl Iterator<Item = &str> {
    let says_something =
        |word: &&str| word.starts_with(char::is_alphabetic) && !["true", "false", "null"].contains(word);
    text.split(|letter: char| !letter.is_alphanumeric()).filter(says_something)
}

/// Whether both are numbers, and so close that they were likely the same before they were printed.
pub(super) fn differ_in_digits(one: &[u8], other: &[u8]) -> bool {
    let number = |text: &[u8]| text.to_str().ok()?.parse::<f64>().ok().filter(|it| it.is_finite() && *it != 0.0);
    number(one).zip(number(other)).is_some_and(|(one, other)| {
        let is_off_by_one = (one - other).abs() == 1.0;
        (one - other).abs() <= one.abs() * 1e-5 && !is_off_by_one
    })
}

/// Of a paragraph of Markdown, without the addresses of its links.
pub(super) fn first_sentence(paragraph: &str) -> String {
    static LINK: LazyLock<Regex> = LazyLock::new(|| regex(r"\[([^\]]+)\]\([\w./-]*(?:\.md|#)[\w#-]*\)"));
    static END: LazyLock<Regex> = LazyLock::new(|| regex(r"\. |\w[']?\.` [`A-Z]"));
    let text = LINK.replace_all(paragraph, "$1").replace('\n', " ");
    let end = END.find(&text).and_then(|end| text[..end.end()].rfind(' '));
    text[..end.unwrap_or(text.len())].to_owned()
}

/// The [`shape`] of a message, without the class that a missing method was looked for in.
pub(super) fn kind_of_message(message: &[u8]) -> String {
    if missing_method(message).is_some() { "… does not implement '…'.".into() } else { shape(message) }
}
