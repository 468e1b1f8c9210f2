//! Finds the line comments of a script.

use crate::syntax::{self, TokenKind};

/// A `//` comment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Comment<'a> {
    /// The offset of its first slash in the source.
    pub start: usize,
    /// Its line, counted from 1.
    pub line: u32,
    /// All of it from the slashes on, without the line ending.
    pub text: &'a [u8],
}

/// The line comments that are outside every string and block comment. The source need not be valid Wren.
pub fn comments(source: &[u8]) -> Vec<Comment<'_>> {
    let found = syntax::scan(source).filter(|token| token.kind == TokenKind::LineComment);
    found.map(|token| Comment { start: token.start, line: token.line, text: token.text }).collect()
}
