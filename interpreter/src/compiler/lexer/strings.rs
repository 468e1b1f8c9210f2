//! String literals: escapes, interpolation and raw strings.

use super::{Lexed, Lexer, TokenKind};
use crate::utf8;

const MAX_OPEN_INTERPOLATIONS: usize = 8;
pub(super) const UNCLOSED: &str = "This string is never closed.";

impl Lexer<'_> {
    /// Reads from a `"`, or the `)` that ends an interpolation, to the next `"` or `%(`.
    // Spec: lexical.string, lexical.interpolation, limits.interpolation
    pub(super) fn string_piece(&mut self, is_first: bool) -> Lexed<TokenKind> {
        self.take(1);
        let mut bytes = Vec::new();
        let is_last = loop {
            match self.rest {
                [] => return Err(UNCLOSED.to_owned()),
                [b'"', ..] => break true,
                [b'%', b'(', ..] => break false,
                [b'%', ..] => {
                    self.take_through(1);
                    return Err("A '%' in a string must be followed by '(', or written '\\%'.".to_owned());
                }
                [b'\\', ..] => self.escape(&mut bytes)?,
                [b'\r', b'\n', ..] => _ = self.take(1),
                _ => bytes.extend(self.take(1)),
            }
        };
        self.take(if is_last { 1 } else { 2 });
        if !is_last {
            if self.open_parentheses.len() == MAX_OPEN_INTERPOLATIONS {
                return Err(format!("Interpolations may nest at most {MAX_OPEN_INTERPOLATIONS} deep."));
            }
            self.open_parentheses.push(0);
        }
        Ok(TokenKind::Text { bytes, is_first, is_last })
    }

    // Spec: lexical.escape
    fn escape(&mut self, bytes: &mut Vec<u8>) -> Lexed<()> {
        let letter = *self.rest.get(1).ok_or(UNCLOSED)?;
        self.take(2);
        let byte = match letter {
            b'"' | b'\\' | b'%' => letter,
            b'0' => 0,
            b'a' => 0x07,
            b'b' => 0x08,
            b't' => b'\t',
            b'n' => b'\n',
            b'v' => 0x0B,
            b'f' => 0x0C,
            b'r' => b'\r',
            b'e' => 0x1B,
            b'x' => self.hex_digits(2)? as u8,
            b'u' | b'U' => {
                let code_point = self.hex_digits(if letter == b'u' { 4 } else { 8 })?;
                if code_point <= utf8::MAX_CODE_POINT {
                    bytes.extend(utf8::encode(code_point));
                }
                return Ok(());
            }
            _ => return Err(format!("A backslash cannot be followed by '{}'.", letter.escape_ascii())),
        };
        bytes.push(byte);
        Ok(())
    }

    fn hex_digits(&mut self, count: usize) -> Lexed<u32> {
        let mut value = 0;
        for _ in 0..count {
            let digit = self.take_through(0).and_then(|byte| char::from(byte).to_digit(16));
            value = value << 4 | digit.ok_or_else(|| format!("This escape needs {count} hexadecimal digits."))?;
        }
        Ok(value)
    }

    /// Takes the byte that is so far ahead, with those before it. If it is a line feed that does not belong there, the
    /// error is therefore on the next line.
    fn take_through(&mut self, ahead: usize) -> Option<u8> {
        let byte = *self.rest.get(ahead)?;
        self.take(ahead + 1);
        Some(byte)
    }

    // Spec: lexical.raw
    pub(super) fn raw_string(&mut self) -> Lexed<TokenKind> {
        const QUOTES: &[u8] = b"\"\"\"";
        self.take(QUOTES.len());
        let length = memchr::memmem::find(self.rest, QUOTES);
        let source = self.take(length.unwrap_or(self.rest.len()));
        length.ok_or(UNCLOSED)?;
        self.take(QUOTES.len());

        let is_kept = |&index: &usize| !source[index..].starts_with(b"\r\n");
        let text: Vec<u8> = (0..source.len()).filter(is_kept).map(|index| source[index]).collect();
        // A first or last line that is blank goes, and takes its line break with it.
        let is_visible = |byte: &u8| !matches!(byte, b' ' | b'\t');
        let start = text.iter().position(is_visible).filter(|&index| text[index] == b'\n').map_or(0, |index| index + 1);
        let end = text.iter().rposition(is_visible).filter(|&index| text[index] == b'\n').unwrap_or(text.len());
        Ok(TokenKind::Text { bytes: text[start..end.max(start)].to_vec(), is_first: true, is_last: true })
    }
}
