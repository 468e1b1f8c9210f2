//! What is inside a string literal.

use bstr::ByteSlice;

const LETTERS: &[u8] = b"\"\\%0abtnvfre";
const MEANINGS: &[u8] = b"\"\\%\0\x07\x08\t\n\x0b\x0c\r\x1b";

enum Escape {
    Byte(u8),
    CodePoint(u32),
}

/// The escape that starts at this backslash, and its length.
fn escape(text: &[u8]) -> Option<(Escape, usize)> {
    let hex = |count: usize| {
        let digits = text.get(2..2 + count).filter(|digits| digits.iter().all(u8::is_ascii_hexdigit))?;
        u32::from_str_radix(digits.to_str().ok()?, 16).ok()
    };
    Some(match *text.get(1)? {
        b'x' => (Escape::Byte(hex(2)? as u8), 4),
        b'u' => (Escape::CodePoint(hex(4)?), 6),
        b'U' => (Escape::CodePoint(hex(8)?), 10),
        letter => (Escape::Byte(MEANINGS[LETTERS.find_byte(letter)?]), 2),
    })
}

/// A string from its `"`, or from the `)` of an interpolation, to its closing quote or its next `%(`.
pub(super) struct Piece {
    pub length: usize,
    pub opens_interpolation: bool,
    pub is_malformed: bool,
}

pub(super) fn piece(text: &[u8]) -> Piece {
    let (mut at, mut is_malformed) = (1, false);
    while let Some(rest) = text.get(at..).filter(|rest| !rest.is_empty()) {
        match rest {
            [b'"', ..] => return Piece { length: at + 1, opens_interpolation: false, is_malformed },
            [b'%', b'(', ..] => return Piece { length: at + 2, opens_interpolation: true, is_malformed },
            [b'%', ..] => is_malformed = true,
            [b'\\', ..] => (at, is_malformed) = (at + 1, is_malformed || escape(rest).is_none()),
            _ => {}
        }
        at += 1;
    }
    Piece { length: text.len(), opens_interpolation: false, is_malformed: true }
}

/// The value of a piece's text. A code point that is no character becomes U+FFFD.
pub(super) fn unescape(mut text: &[u8]) -> Vec<u8> {
    let mut value = Vec::with_capacity(text.len());
    while let Some(&first) = text.first() {
        let (meaning, length) = match text {
            [b'\r', b'\n', ..] => (Escape::Byte(b'\n'), 2),
            _ => (first == b'\\').then(|| escape(text)).flatten().unwrap_or((Escape::Byte(first), 1)),
        };
        match meaning {
            Escape::Byte(byte) => value.push(byte),
            Escape::CodePoint(number) => {
                let letter = char::from_u32(number).unwrap_or(char::REPLACEMENT_CHARACTER);
                value.extend(letter.encode_utf8(&mut [0; 4]).as_bytes());
            }
        }
        text = &text[length..];
    }
    value
}

/// The value of what is between a raw string's quotes, which loses a blank first and last line.
pub(super) fn trim_raw(text: &[u8]) -> Vec<u8> {
    let text = text.replace("\r\n", "\n");
    let start = text.find_not_byteset(" \t").filter(|&at| text[at] == b'\n').map_or(0, |at| at + 1);
    let end = text.rfind_not_byteset(" \t").filter(|&at| text[at] == b'\n').unwrap_or(text.len());
    text[start..end.max(start)].to_vec()
}
