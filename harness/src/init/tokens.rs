//! Cuts a host's words into tokens, among which the planted ones stand out.

use std::sync::LazyLock;

use bstr::ByteSlice;
use regex::bytes::Regex;

use super::probes::{QUOTED, STEM};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Token {
    /// A word, a mark or a terminal's escape sequence.
    Text(Vec<u8>),
    /// Spaces or other padding, of a width that may vary.
    Gap,
    Number,
    /// An address or an id.
    Hex,
    /// A time or a size, whose unit may change with it.
    Quantity,
    /// One word that differs from sample to sample.
    Word,
    /// A planted line number.
    Line,
    /// The name or path of a script.
    Module,
    /// The planted message.
    Message,
    /// Whatever differs from sample to sample.
    Any,
}

use Token::{Any, Gap, Hex, Line, Message, Module, Number, Quantity, Text, Word};

pub(super) type Shape = Vec<Token>;

/// The pattern for the unit of a [`Quantity`].
pub(super) const UNIT: &str = "(?:ns|µs|us|ms|s|[kKMG]i?B)";

impl Token {
    pub(super) fn is(&self, text: &str) -> bool {
        matches!(self, Text(own) if own == text.as_bytes())
    }

    pub(super) fn is_planted(&self) -> bool {
        matches!(self, Line | Module | Message)
    }

    pub(super) fn is_space(&self) -> bool {
        *self == Gap || self.is(" ")
    }

    pub(super) fn is_word(&self) -> bool {
        *self == Word || matches!(self, Text(text) if text[0].is_ascii_alphabetic())
    }
}

/// What to look for in a host's words.
#[derive(Clone, Copy, Default)]
pub(super) struct Planted<'a> {
    pub lines: &'a [u32],
    /// By how much the host's line numbers are off.
    pub offset: i32,
    pub message: Option<&'a str>,
}

impl Planted<'_> {
    pub(super) fn tokens(&self, text: &[u8]) -> Shape {
        static TOKEN: LazyLock<Regex> = LazyLock::new(|| {
            let kinds = [
                format!("(?<quoted>{QUOTED})"),
                format!(r"(?<path>(?-u:(?:[A-Za-z]:[\\/])?[\w./\\-]*{STEM}[\w-]*(?:\.wren)?))"),
                r"(?<hex>(?-u:0x[0-9A-Fa-f]+|\b[0-9a-f]{7,}\b))".into(),
                format!(r"(?<quantity>[0-9]+(?:\.[0-9]+)? ?{UNIT}(?-u:\b))"),
                r"(?<number>[0-9]+(?:\.[0-9]+)*)|(?<gap>[ \t\r\x00]+)".into(),
                r"\x1b\[[0-?]*[@-~]|[A-Za-z_]+|(?s:.)|(?-u:.)".into(),
            ];
            Regex::new(&kinds.join("|")).expect("the pattern is valid")
        });
        if let Some((before, after)) = self.message.and_then(|message| text.split_once_str(message)) {
            // The space before a message is exact, since a message may start with more.
            let spaces = before.len() - before.trim_end_with(|letter| letter == ' ').len();
            let start = self.tokens(&before[..before.len() - spaces]);
            return [start, vec![Text(b" ".into()); spaces], vec![Message], self.tokens(after)].concat();
        }
        let mut tokens = Vec::new();
        for found in TOKEN.captures_iter(text) {
            let is = |kind| found.name(kind).is_some();
            // A number may be padded with spaces on either side.
            let before = text[..found.get_match().start()].trim_end_with(|letter| letter == ' ').last();
            let is_after_other_gap = before.is_some_and(|byte| b"\t\r\0".contains(byte));
            if (is("hex") || is("quantity") || is("number")) && !is_after_other_gap {
                tokens.pop_if(|last: &mut Token| last.is_space());
            }
            let is_padding = found[0] != *b" " || matches!(tokens.last(), None | Some(Line | Number));
            match () {
                () if is("quoted") => tokens.push(Any),
                () if is("path") => tokens.push(Module),
                () if is("hex") => tokens.push(Hex),
                () if is("quantity") => tokens.push(Quantity),
                () if is("number") => tokens.extend(self.number(&found[0])),
                () if is("gap") && is_padding => tokens.push(Gap),
                () => tokens.push(Text(found[0].to_vec())),
            }
        }
        tokens
    }

    /// In `12.5`, the 12 may be a line and the 5 its column.
    fn number(&self, digits: &[u8]) -> Shape {
        let whole = digits.split_str(".").next().unwrap_or_default();
        let number =
            whole.to_str_lossy().parse::<u32>().ok().and_then(|number| number.checked_add_signed(-self.offset));
        match number.is_some_and(|number| self.lines.contains(&number)) {
            true if whole == digits => vec![Line],
            true => vec![Line, Text(b".".into()), Number],
            false => vec![Number],
        }
    }
}

/// The lines as one shape, with a line feed before and after each.
pub(super) fn joined(lines: &[Shape]) -> Shape {
    let feed = || Text(b"\n".into());
    lines.iter().flat_map(|line| [feed()].into_iter().chain(line.iter().cloned())).chain([feed()]).collect()
}

/// The lines that were [`joined`].
pub(super) fn lines(joined: &[Token]) -> Vec<Shape> {
    let inner = joined.get(1..joined.len() - 1);
    inner.into_iter().flat_map(|inner| inner.split(|token| token.is("\n"))).map(<[Token]>::to_vec).collect()
}
