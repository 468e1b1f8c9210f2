//! This project's dialect: `//>`, `//>=`, `//!` and `//@`.

use bstr::ByteSlice;

use super::{Annotation, Comment, ExpectedEnding, line_number};
use crate::support::escape;
use crate::support::text::{self, Bytes};

const COMPILE_ERROR: &str = "compile error";
const RUNTIME_ERROR: &str = "runtime error";
pub const SPACED_OUTPUT: &str = "this is a plain comment; write `//>` with no space, or reword it";
const KEYS: [&str; 4] = ["rule", "module", "silent", "slow"];

pub(super) fn parse(comment: &Comment) -> Result<Option<Annotation>, String> {
    Ok(Some(match comment.text[2..].trim_ascii_end() {
        [b'>', b'=', literal @ ..] => Annotation::Output(unquote(literal.trim_ascii())?),
        [b'>', b' ' | b'\t', text @ ..] | [b'>', text @ ..] => Annotation::Output(text.into()),
        [b'!', words @ ..] => Annotation::Ending(ending(words.trim_ascii(), comment.line)?),
        [b'@', words @ ..] => directive(words.trim_ascii())?,
        _ => return Ok(None),
    }))
}

/// Catches a plain comment that was surely meant as `//!` or `//@`, such as `// ! runtime error`.
pub(super) fn near_miss(comment: &Comment) -> Option<String> {
    let marked = comment.text.trim_start_with(|letter| letter == '/' || letter.is_whitespace());
    let (&marker, words) = marked.split_first()?;
    let is_meant = match marker {
        b'!' => intended_error(words).is_some(),
        b'@' => directive(words.trim_ascii()).is_ok(),
        _ => false,
    };
    is_meant.then(|| format!("this is a plain comment; an annotation starts with exactly `//{}`", char::from(marker)))
}

/// Whether a plain comment such as `// > 2` was surely meant as `//>`. A remark may start with `>` too, as a quotation
/// or as the operator. So it counts only after a print that has no other comment, or as a bare value on its own line.
pub fn is_spaced_output(comment: &Comment, source: &[u8]) -> bool {
    let [b' ' | b'\t', words @ ..] = &comment.text[2..] else { return false };
    let [b'>', text @ ..] = words.trim_ascii_start() else { return false };
    let mut lines = text::without_bom(&source[..comment.start]).rsplit_str("\n").map(<[u8]>::trim_ascii);
    let (before, above) = (lines.next().unwrap_or_default(), lines.next().unwrap_or_default());
    let prints = |line: &[u8]| ["System.print", "System.write"].iter().any(|call| line.contains_str(call));
    let is_value = !text.is_empty() && text.fields().filter(|word| word[0].is_ascii_alphabetic()).count() < 2;
    match before {
        [] => (prints(above) && !above.contains_str("//")) || (is_value && !above.starts_with(b"// ")),
        code => prints(code),
    }
}

fn ending(words: &[u8], own_line: u32) -> Result<ExpectedEnding, String> {
    let Some(kind) = intended_error(words) else {
        return match words {
            [] => Err("`//!` needs words after it, such as `compile error` or `runtime error: Message.`".into()),
            _ => Ok(ExpectedEnding::AnyError { line: own_line }),
        };
    };
    let (head, message) = words.split_once_str(":").map_or((words, None), |(head, message)| (head, Some(message)));
    let line = match head.strip_prefix(kind.as_bytes()).map(|place| (place, place.strip_prefix(b" at line "))) {
        Some(([], _)) => own_line,
        Some((_, Some(digits))) => line_number(digits)?,
        _ => {
            let found = escape::excerpt(head, 60);
            return Err(format!("unknown annotation `//! {found}`; did you mean `{kind}` or `{kind} at line N`?"));
        }
    };
    match (kind, message) {
        (COMPILE_ERROR, None) => Ok(ExpectedEnding::CompileError { line }),
        (COMPILE_ERROR, Some(_)) => Err("a compile error's wording is never checked; remove it and the colon".into()),
        (_, Some([])) => Err("no message follows the colon; give one, or remove the colon to accept any".into()),
        (_, message) => {
            let message = message.map(|text| text.strip_prefix(b" ").unwrap_or(text).into());
            Ok(ExpectedEnding::RuntimeError { line, message })
        }
    }
}

/// The kind of error that these words start with, allowing for slips. Taking a slip as commentary would accept an
/// error of either kind, with any message.
fn intended_error(words: &[u8]) -> Option<&'static str> {
    let head = words.split_str(":").next()?.to_str_lossy().to_lowercase();
    let words: Vec<&str> = head.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty()).collect();
    [COMPILE_ERROR, RUNTIME_ERROR].into_iter().find(|kind| {
        let letters = kind.replace(' ', "");
        let is_near = |start: &[&str]| strsim::osa_distance(&start.concat(), &letters) <= 2;
        (1..=3).filter_map(|count| words.get(..count)).any(is_near)
            || matches!(words[..], [word] | [word, "err" | "errors"] | [word, "time", "error"] if kind.starts_with(word) && word.len() > 6)
    })
}

fn directive(words: &[u8]) -> Result<Annotation, String> {
    let words = escape::visible(words.replace("\t", " "));
    let (key, value) = words.split_once(':').map_or((&*words, None), |(key, value)| (key, Some(value)));
    match (key.trim_end(), value) {
        ("module", None) => Ok(Annotation::Module),
        ("slow", None) => Ok(Annotation::Slow),
        ("silent", None) => Ok(Annotation::Silent),
        ("after", Some(line)) if !line.trim().is_empty() => Ok(Annotation::After(line.trim().to_owned())),
        ("needs", Some(need)) if !need.trim().is_empty() => Ok(Annotation::Needs(need.trim().to_owned())),
        ("also", Some(file)) if file.ends_with(".wren") => Ok(Annotation::Also(file.trim().to_owned())),
        ("rule", Some(ids)) => ids.split(',').map(rule_id).collect::<Result<_, _>>().map(Annotation::Rules),
        _ => {
            let word = key.split(' ').next().unwrap_or(key).to_lowercase();
            let hint = match text::closest(&word, KEYS) {
                Some("rule") => "did you mean `//@ rule: id, id`?".to_owned(),
                Some(key) => format!("did you mean `//@ {key}`, with nothing after it?"),
                None => "the keys are `rule:`, `module` and `silent`".to_owned(),
            };
            Err(format!("unknown annotation `//@ {}`; {hint}", escape::excerpt(&words, 60)))
        }
    }
}

fn rule_id(id: &str) -> Result<String, String> {
    let id = id.trim();
    if id.is_empty() || !id.chars().all(|letter| letter.is_alphanumeric() || "._-".contains(letter)) {
        return Err(format!("expected rule ids with commas between them, found `{}`", escape::excerpt(id, 60)));
    }
    Ok(id.to_owned())
}

/// The bytes of a Wren string literal that has no interpolation.
fn unquote(literal: &[u8]) -> Result<Bytes, String> {
    let malformed = || r#"`//>=` takes one string in double quotes, such as `//>= "a\tb "`"#.to_owned();
    let mut rest = literal.strip_prefix(b"\"").ok_or_else(malformed)?;
    let mut bytes = Vec::new();
    loop {
        rest = match rest {
            [b'"'] => return Ok(Bytes(bytes)),
            [] | [b'"', ..] => return Err(malformed()),
            [b'\\', escape @ ..] => unescape(escape, &mut bytes)
                .ok_or_else(|| format!("`\\{}` does not start a valid escape", escape::excerpt(escape, 1)))?,
            [byte, rest @ ..] => {
                bytes.push(*byte);
                rest
            }
        };
    }
}

/// Decodes the escape that follows a backslash, and returns the text after it.
fn unescape<'a>(escape: &'a [u8], bytes: &mut Vec<u8>) -> Option<&'a [u8]> {
    let (&letter, rest) = escape.split_first()?;
    let digits = match letter {
        b'x' => 2,
        b'u' => 4,
        b'U' => 8,
        _ => {
            bytes.push(b"\0\"\\%\x07\x08\x1b\x0c\n\r\t\x0b"[br#"0"\%abefnrtv"#.find_byte(letter)?]);
            return Some(rest);
        }
    };
    let (digits, rest) = rest.split_at_checked(digits)?;
    match (letter, hex::decode(digits).ok()?.into_iter().fold(0, |code, byte| code << 8 | u32::from(byte))) {
        (b'x', byte) => bytes.push(byte as u8),
        // Wren encodes a surrogate as it does any other code point, which `char` refuses to.
        (_, code @ 0xd800..=0xdfff) => {
            bytes.extend([0xed, 0x80 | (code >> 6 & 0x3f) as u8, 0x80 | (code & 0x3f) as u8])
        }
        (_, code) => bytes.extend(char::from_u32(code)?.to_string().bytes()),
    }
    Some(rest)
}
