//! How far a Wren comment or string reaches. Each function takes source from the opening mark on, and whatever is
//! never closed reaches to the end.

use bstr::ByteSlice;

pub fn raw_string_length(string: &[u8]) -> usize {
    string[3..].find("\"\"\"").map_or(string.len(), |end| end + 6)
}

pub fn block_comment_length(comment: &[u8]) -> usize {
    let (mut depth, mut at) = (1_usize, 2);
    while depth > 0 && at < comment.len() {
        (depth, at) = match &comment[at..] {
            [b'/', b'*', ..] => (depth + 1, at + 2),
            [b'*', b'/', ..] => (depth - 1, at + 2),
            _ => (depth, at + 1),
        };
    }
    at
}

/// From a `"`, or the `)` of an interpolation: the length up to the closing quote or the next
/// interpolation, and whether it is the latter.
pub fn string_part(part: &[u8]) -> (usize, bool) {
    let mut at = 1;
    while at < part.len() {
        match &part[at..] {
            [b'"', ..] => return (at + 1, false),
            [b'%', b'(', ..] => return (at + 2, true),
            [b'\\', ..] => at += 2,
            _ => at += 1,
        }
    }
    (part.len(), false)
}
