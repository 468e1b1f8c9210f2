//! Finds the line comments of a script, as Wren's lexer does.

use bstr::ByteSlice;

use crate::support::text;
use crate::syntax::lexer::{block_comment_length, raw_string_length, string_part};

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
    let mut at = source.len() - text::without_bom(source).len();
    if source[at..].starts_with(b"#!/") {
        at = source.find_byte(b'\n').map_or(source.len(), |end| end + 1);
    }
    let mut found = Vec::new();
    let (mut line, mut counted_to) = (1, 0);
    // For each interpolation that the scan is inside, how many parentheses are open.
    let mut interpolations: Vec<usize> = Vec::new();
    while at < source.len() {
        at = match &source[at..] {
            [b'/', b'/', ..] => {
                line += source[counted_to..at].find_iter("\n").count() as u32;
                counted_to = at;
                let text = source[at..].lines().next().unwrap_or_default();
                found.push(Comment { start: at, line, text });
                at + text.len()
            }
            [b'/', b'*', ..] => at + block_comment_length(&source[at..]),
            [b'"', b'"', b'"', ..] => at + raw_string_length(&source[at..]),
            [b'"', ..] => after_string_part(source, at, &mut interpolations),
            [b')', ..] if interpolations.pop_if(|open| *open == 1).is_some() => {
                after_string_part(source, at, &mut interpolations)
            }
            [parenthesis @ (b'(' | b')'), ..] => {
                if let Some(open) = interpolations.last_mut() {
                    *open = if *parenthesis == b'(' { *open + 1 } else { *open - 1 };
                }
                at + 1
            }
            _ => at + 1,
        };
    }
    found
}

/// Skips string text, and notes the interpolation that it may open.
fn after_string_part(source: &[u8], at: usize, interpolations: &mut Vec<usize>) -> usize {
    let (length, interpolates) = string_part(&source[at..]);
    interpolations.extend(interpolates.then_some(1));
    at + length
}
