//! Cuts bytes into tokens.

use bstr::ByteSlice;

use super::strings;
use super::token::{Token, TokenKind};

/// Every token, with spaces and comments. Their texts add up to the source, and whatever is never closed reaches its end.
pub fn scan(source: &[u8]) -> impl Iterator<Item = Token<'_>> {
    Scanner { source, at: 0, line: 1, interpolations: Vec::new() }
}

/// The tokens that the grammar sees: with line feeds, and without spaces or comments.
pub fn tokens(source: &[u8]) -> Vec<Token<'_>> {
    scan(source).filter(|token| !token.is_trivia()).collect()
}

struct Scanner<'a> {
    source: &'a [u8],
    at: usize,
    line: u32,
    /// For each interpolation that is open, how many parentheses are open inside it.
    interpolations: Vec<usize>,
}

/// A token's kind, its length, and whether it is malformed.
type Scanned = (TokenKind, usize, bool);

impl<'a> Iterator for Scanner<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let (start, line) = (self.at, self.line);
        let rest = Some(&self.source[start..]).filter(|rest| !rest.is_empty())?;
        let (kind, length, is_malformed) = self.token(rest);
        let text = &rest[..length];
        self.at += length;
        self.line = line.saturating_add(text.iter().filter(|&&byte| byte == b'\n').count() as u32);
        Some(Token { kind, text, start, end: self.at, line, is_malformed })
    }
}

impl Scanner<'_> {
    fn token(&mut self, rest: &[u8]) -> Scanned {
        let rest_of_line = || rest.lines().next().unwrap_or(rest).len();
        match rest {
            [b' ' | b'\t' | b'\r', ..] => (TokenKind::Space, run_end(rest, 0, |byte| b" \t\r".contains(byte)), false),
            [b'\n', ..] => (TokenKind::Newline, 1, false),
            [0xef, 0xbb, 0xbf, ..] if self.at == 0 => (TokenKind::ByteOrderMark, 3, false),
            [b'#', b'!', b'/', ..] if self.line == 1 => (TokenKind::Shebang, rest_of_line(), false),
            [b'/', b'/', ..] => (TokenKind::LineComment, rest_of_line(), false),
            [b'/', b'*', ..] => block_comment(rest),
            [b'"', b'"', b'"', inside @ ..] => match inside.find("\"\"\"") {
                Some(length) => (TokenKind::RawString, length + 6, false),
                None => (TokenKind::RawString, rest.len(), true),
            },
            [b'"', ..] => self.string_piece(rest, TokenKind::String, TokenKind::StringStart),
            [b')', ..] if self.interpolations.pop_if(|open| *open == 0).is_some() => {
                self.string_piece(rest, TokenKind::StringEnd, TokenKind::StringMiddle)
            }
            [first @ (b'(' | b')'), ..] => {
                if let Some(open) = self.interpolations.last_mut() {
                    *open = if *first == b'(' { *open + 1 } else { *open - 1 };
                }
                (TokenKind::Symbol, 1, false)
            }
            [b'0'..=b'9', ..] => number(rest),
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => word(rest),
            [b'.', b'.', b'.', ..] => (TokenKind::Symbol, 3, false),
            [b'=' | b'!' | b'<' | b'>', b'=', ..] => (TokenKind::Symbol, 2, false),
            [first @ (b'.' | b'<' | b'>' | b'&' | b'|'), second, ..] if first == second => {
                (TokenKind::Symbol, 2, false)
            }
            [first, ..] if b"[]{},.=+-*/%:<>&|^~!?#".contains(first) => (TokenKind::Symbol, 1, false),
            _ => (TokenKind::Unknown, run_end(rest, 0, |byte| !byte.is_ascii()).max(1), true),
        }
    }

    fn string_piece(&mut self, rest: &[u8], if_last: TokenKind, if_more: TokenKind) -> Scanned {
        let piece = strings::piece(rest);
        self.interpolations.extend(piece.opens_interpolation.then_some(0));
        (if piece.opens_interpolation { if_more } else { if_last }, piece.length, piece.is_malformed)
    }
}

fn run_end(text: &[u8], start: usize, belongs: impl Fn(&u8) -> bool) -> usize {
    start + text[start..].iter().take_while(|byte| belongs(byte)).count()
}

fn block_comment(rest: &[u8]) -> Scanned {
    let (mut depth, mut at) = (1_usize, 2);
    while depth > 0 && at < rest.len() {
        (depth, at) = match &rest[at..] {
            [b'/', b'*', ..] => (depth + 1, at + 2),
            [b'*', b'/', ..] => (depth - 1, at + 2),
            _ => (depth, at + 1),
        };
    }
    (TokenKind::BlockComment, at, depth > 0)
}

fn number(rest: &[u8]) -> Scanned {
    if rest.starts_with(b"0x") {
        return (TokenKind::Number, run_end(rest, 2, u8::is_ascii_hexdigit), false);
    }
    let digits_from = |start| run_end(rest, start, u8::is_ascii_digit);
    let whole = digits_from(0);
    let end = if matches!(rest[whole..], [b'.', b'0'..=b'9', ..]) { digits_from(whole + 1) } else { whole };
    let exponent = match rest[end..] {
        [b'e' | b'E', b'+' | b'-', ..] => end + 2,
        [b'e' | b'E', ..] => end + 1,
        _ => return (TokenKind::Number, end, false),
    };
    (TokenKind::Number, digits_from(exponent), digits_from(exponent) == exponent)
}

fn word(rest: &[u8]) -> Scanned {
    let length = run_end(rest, 0, |byte| byte.is_ascii_alphanumeric() || *byte == b'_');
    let kind = match &rest[..length] {
        [b'_', b'_', ..] => TokenKind::StaticField,
        [b'_', ..] => TokenKind::Field,
        b"as" | b"break" | b"class" | b"construct" | b"continue" | b"else" | b"false" | b"for" | b"foreign" | b"if"
        | b"import" | b"in" | b"is" | b"null" | b"return" | b"static" | b"super" | b"this" | b"true" | b"var"
        | b"while" => TokenKind::Keyword,
        _ => TokenKind::Name,
    };
    (kind, length, false)
}
