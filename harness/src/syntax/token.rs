//! The pieces that a script is cut into.

use std::ops::Range;

use bstr::ByteSlice;

use super::strings;

/// What a [`Token`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TokenKind {
    /// Spaces, tabs and carriage returns.
    Space,
    ByteOrderMark,
    Shebang,
    /// From `//` to the line's end, without its carriage return or line feed.
    LineComment,
    BlockComment,
    /// One line feed.
    Newline,
    Keyword,
    /// An operator, a bracket or other punctuation.
    Symbol,
    Name,
    Field,
    StaticField,
    Number,
    /// A whole string with no interpolation.
    String,
    RawString,
    /// `"text%(`
    StringStart,
    /// `)text%(`
    StringMiddle,
    /// `)text"`
    StringEnd,
    /// A character that starts no token, or a run of bytes beyond ASCII.
    Unknown,
}

/// A token, with its place in the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    pub kind: TokenKind,
    /// Exactly the bytes of `start..end`.
    pub text: &'a [u8],
    pub start: usize,
    pub end: usize,
    /// The line of its first byte, counted from 1.
    pub line: u32,
    /// Wren refuses it: it is unknown, is never closed, or has a bad escape or exponent.
    pub is_malformed: bool,
}

impl Token<'_> {
    pub fn is(&self, text: &str) -> bool {
        self.text == text.as_bytes()
    }

    pub fn is_any(&self, texts: &[&str]) -> bool {
        texts.iter().any(|text| self.is(text))
    }

    /// Whether it could be a variable's name, which a keyword and a field cannot.
    pub fn is_name(&self) -> bool {
        self.kind == TokenKind::Name
    }

    /// Whether it starts with a capital, and so is never a call on `this`.
    pub fn is_capitalized(&self) -> bool {
        self.text.first().is_some_and(u8::is_ascii_uppercase)
    }

    /// Whether the grammar passes over it. A line feed counts for something.
    pub fn is_trivia(&self) -> bool {
        use TokenKind::{BlockComment, ByteOrderMark, LineComment, Shebang, Space};
        matches!(self.kind, Space | ByteOrderMark | Shebang | LineComment | BlockComment)
    }

    /// Its text, as a `String`.
    pub fn name(&self) -> String {
        self.text.to_str_lossy().into_owned()
    }

    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The line of its last byte.
    pub fn last_line(&self) -> u32 {
        self.line + self.text[..self.text.len() - 1].find_iter("\n").count() as u32
    }

    /// The bytes that a string, or a piece of one, stands for.
    pub fn string_value(&self) -> Option<Vec<u8>> {
        use TokenKind::{RawString, String, StringEnd, StringMiddle, StringStart};
        match self.kind {
            _ if self.is_malformed => None,
            String | StringEnd => Some(strings::unescape(&self.text[1..self.text.len() - 1])),
            StringStart | StringMiddle => Some(strings::unescape(&self.text[1..self.text.len() - 2])),
            RawString => Some(strings::trim_raw(&self.text[3..self.text.len() - 3])),
            _ => None,
        }
    }
}
