//! Finds the line comments of a script, as Wren's lexer does.

use bstr::ByteSlice;

use crate::text;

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
        at = after(source, at, b"\n");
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
            [b'/', b'*', ..] => after_block_comment(source, at + 2),
            [b'"', b'"', b'"', ..] => after(source, at + 3, b"\"\"\""),
            [b'"', ..] => after_string_part(source, at + 1, &mut interpolations),
            [b')', ..] if interpolations.pop_if(|open| *open == 1).is_some() => {
                after_string_part(source, at + 1, &mut interpolations)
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

fn after(source: &[u8], at: usize, end: &[u8]) -> usize {
    source[at..].find(end).map_or(source.len(), |offset| at + offset + end.len())
}

fn after_block_comment(source: &[u8], mut at: usize) -> usize {
    let mut depth = 1_usize;
    while depth > 0 && at < source.len() {
        (depth, at) = match &source[at..] {
            [b'/', b'*', ..] => (depth + 1, at + 2),
            [b'*', b'/', ..] => (depth - 1, at + 2),
            _ => (depth, at + 1),
        };
    }
    at
}

/// Skips string text up to and including its closing quote, or the `%(` that opens an interpolation.
fn after_string_part(source: &[u8], mut at: usize, interpolations: &mut Vec<usize>) -> usize {
    while at < source.len() {
        match &source[at..] {
            [b'"', ..] => return at + 1,
            [b'%', b'(', ..] => {
                interpolations.push(1);
                return at + 2;
            }
            [b'\\', ..] => at += 2,
            _ => at += 1,
        }
    }
    source.len()
}
