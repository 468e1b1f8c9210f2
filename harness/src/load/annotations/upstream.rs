//! The dialect of Wren's own tests: `// expect: ` and its kin.

use bstr::ByteSlice;

use super::{Annotation, Comment, ExpectedEnding, line_number};
use crate::support::{escape, text};

/// As in upstream's runner, the annotation may follow other words in the comment.
pub(super) fn parse(comment: &Comment) -> Result<Option<Annotation>, String> {
    let mut starts = comment.text.find_iter("// ");
    starts.find_map(|start| parse_words(&comment.text[start + 3..], comment.line)).transpose()
}

fn parse_words(words: &[u8], line: u32) -> Option<Result<Annotation, String>> {
    let after = |prefix: &str| words.strip_prefix(prefix.as_bytes());
    let message_after = |prefix| after(prefix).filter(|message| !message.is_empty());
    Some(Ok(if let Some(text) = after("expect:") {
        Annotation::Output(text.strip_prefix(b" ").unwrap_or(text).into())
    } else if let Some(rest) = after("expect error line") {
        let digits = rest.fields().next().unwrap_or_default().trim_end_with(|letter| letter.is_ascii_punctuation());
        return Some(line_number(digits).map(|line| Annotation::Ending(ExpectedEnding::CompileError { line })));
    } else if after("expect error").is_some() {
        Annotation::Ending(ExpectedEnding::CompileError { line })
    } else if let Some(message) = message_after("expect runtime error: ") {
        Annotation::Ending(ExpectedEnding::RuntimeError { line, message: Some(message.into()) })
    } else if let Some(message) = message_after("expect handled runtime error: ") {
        Annotation::Ending(ExpectedEnding::HandledError { line, message: message.into() })
    } else if let Some(text) = after("stdin:").filter(|text| matches!(text, [] | [b' ', ..])) {
        Annotation::Stdin(text.get(1..).unwrap_or_default().into())
    } else if let Some(reason) = after("skip: ") {
        Annotation::Skip(escape::visible(reason.trim_ascii()))
    } else if after("nontest").is_some_and(|rest| !rest.first().is_some_and(u8::is_ascii_alphanumeric)) {
        Annotation::Module
    } else {
        return None;
    }))
}

/// In a file of our own dialect, an ordinary remark must not switch the test off or make it expect an error.
pub fn check_is_meant(annotation: &Annotation, comment: &Comment, source: &[u8]) -> Result<(), String> {
    let before = source[..comment.start].rsplit_str("\n").next().unwrap_or_default();
    let is_alone = text::without_bom(before).trim_ascii().is_empty();
    let words = comment.text.trim_ascii_end();
    let more_words = |rest: &[u8]| rest.trim_ascii().first().is_some_and(u8::is_ascii_alphabetic);
    let form = match annotation {
        Annotation::Skip(_) if !is_alone || !words.starts_with(b"// skip: ") => "// skip: reason",
        Annotation::Module if !is_alone || words != b"// nontest" => "//@ module",
        Annotation::Ending(ExpectedEnding::CompileError { .. })
            if words
                .split_once_str("// expect error")
                .is_some_and(|(_, rest)| more_words(rest) && !rest.starts_with(b" line ")) =>
        {
            return Err("this remark reads as `// expect error`; reword it, or write `//! compile error`".into());
        }
        _ => return Ok(()),
    };
    Err(format!("this remark would switch the test off; reword it, or put `{form}` on a line of its own"))
}

/// Catches a plain comment that was surely meant as an expectation, such as `//expect: 1`.
pub(super) fn near_miss(comment: &Comment) -> Option<String> {
    let words = comment.text.trim_start_with(|letter| letter == '/' || letter.is_whitespace());
    let (head, has_colon) = words.split_once_str(":").map_or((words, false), |(head, _)| (head, true));
    if !matches!(head, [b'e' | b'E', ..]) || head.len() > 40 {
        return None;
    }
    let head = head.trim_ascii().to_str_lossy().to_lowercase();
    let is_within = |slips, form| strsim::osa_distance(&head, form) <= slips;
    let meant = if has_colon && is_within(1, "expect") && head != "expects" {
        "expect: text"
    } else if is_within(1, "expect error") || is_within(1, "expect compile error") {
        "expect error"
    } else if is_within(2, "expect runtime error") || head.starts_with("expect runtime error ") {
        "expect runtime error: Message."
    } else if is_within(2, "expect handled runtime error") {
        "expect handled runtime error: Message."
    } else {
        return None;
    };
    Some(format!("this is a plain comment; did you mean exactly `// {meant}`?"))
}
