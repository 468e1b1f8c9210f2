//! Bytes to tokens. This follows the spec's chapter on lexical structure.

mod strings;

use crate::number;

const RESERVED_WORDS: [&str; 21] = [
    "as",
    "break",
    "class",
    "construct",
    "continue",
    "else",
    "false",
    "for",
    "foreign",
    "if",
    "import",
    "in",
    "is",
    "null",
    "return",
    "static",
    "super",
    "this",
    "true",
    "var",
    "while",
];

/// Each comes before any that it starts with, so that the first match is the longest.
const PUNCTUATION: [&str; 34] = [
    "(", ")", "[", "]", "{", "}", ",", "...", "..", ".", "==", "=", "+", "-", "*", "/", "%", ":", "<<", "<=", "<",
    ">>", ">=", ">", "&&", "&", "||", "|", "^", "~", "!=", "!", "?", "#",
];

const UNCLOSED_COMMENT: &str = "This block comment is never closed.";

#[derive(Debug, PartialEq)]
pub(super) enum TokenKind {
    /// Punctuation or a reserved word.
    Symbol,
    Name,
    Field,
    StaticField,
    Number(f64),
    /// A piece of a string literal. Without interpolation, the one piece is both first and last.
    Text {
        bytes: Vec<u8>,
        is_first: bool,
        is_last: bool,
    },
    Newline,
    End,
    /// Ends the tokens early, with the reason. The parser reports it unless it finds an earlier mistake.
    Invalid(String),
}

impl TokenKind {
    /// Whether the source has run out here.
    pub(super) fn is_cut_off(&self) -> bool {
        match self {
            TokenKind::Invalid(reason) => reason == UNCLOSED_COMMENT || reason == strings::UNCLOSED,
            kind => *kind == TokenKind::End,
        }
    }
}

#[derive(Debug)]
pub(super) struct Token<'a> {
    pub kind: TokenKind,
    /// The source text of a symbol, name, field or number, and empty for anything else.
    pub text: &'a str,
    /// The line of the token's last byte.
    pub line: u32,
}

/// The tokens of `source`, of which the last is [`TokenKind::End`] or [`TokenKind::Invalid`].
// Spec: lexical.source, lexical.bom
pub(super) fn tokenize(source: &[u8]) -> impl Iterator<Item = Token<'_>> {
    let rest = source.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(source);
    let mut lexer = Lexer { rest, line: 1, open_parentheses: Vec::new() };
    let first = match source {
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [1..=0x7F, 0, 1..=0x7F, 0, ..] | [0, 1..=0x7F, 0, 1..=0x7F, ..] => {
            let kind = TokenKind::Invalid("The source is encoded as UTF-16. Save it as UTF-8.".to_owned());
            Token { kind, text: "", line: 1 }
        }
        _ => lexer.next(),
    };
    std::iter::successors(Some(first), move |token| {
        (!matches!(token.kind, TokenKind::End | TokenKind::Invalid(_))).then(|| lexer.next())
    })
}

struct Lexer<'a> {
    rest: &'a [u8],
    line: u32,
    /// For each interpolation that is open, how many parentheses are open inside it.
    open_parentheses: Vec<usize>,
}

type Lexed<T> = Result<T, String>;

impl<'a> Lexer<'a> {
    fn next(&mut self) -> Token<'a> {
        let (kind, text) = self.token().unwrap_or_else(|reason| (TokenKind::Invalid(reason), ""));
        Token { line: self.line - u32::from(kind == TokenKind::Newline), kind, text }
    }

    // Spec: lexical.line-ending
    fn token(&mut self) -> Lexed<(TokenKind, &'a str)> {
        self.skip_space()?;
        let kind = match self.rest {
            [] => TokenKind::End,
            [b'\n', ..] => {
                self.take(1);
                TokenKind::Newline
            }
            [b'"', b'"', b'"', ..] => self.raw_string()?,
            [b'"', ..] => self.string_piece(true)?,
            [b')', ..] if self.open_parentheses.pop_if(|open| *open == 0).is_some() => self.string_piece(false)?,
            [b'0'..=b'9', ..] => return self.number(),
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => return Ok(self.word()),
            _ => return Ok((TokenKind::Symbol, self.punctuation()?)),
        };
        Ok((kind, ""))
    }

    /// Moves past some bytes. Nothing else does, so this is where lines are counted.
    // Spec: lexical.lines
    fn take(&mut self, count: usize) -> &'a [u8] {
        let (taken, rest) = self.rest.split_at(count);
        self.rest = rest;
        self.line = self.line.saturating_add(taken.iter().filter(|&&byte| byte == b'\n').count() as u32);
        taken
    }

    fn take_ascii(&mut self, count: usize) -> &'a str {
        str::from_utf8(self.take(count)).expect("the bytes were just found to be ASCII")
    }

    /// Where the run of accepted bytes that begins at `start` ends.
    fn run_end(&self, start: usize, accepts: impl Fn(&u8) -> bool) -> usize {
        start + self.rest[start..].iter().take_while(|byte| accepts(byte)).count()
    }

    // Spec: lexical.space, lexical.shebang, lexical.comment.line
    fn skip_space(&mut self) -> Lexed<()> {
        loop {
            match self.rest {
                [b' ' | b'\t' | b'\r', rest @ ..] => self.rest = rest,
                [b'/', b'/', ..] => self.skip_line(),
                [b'#', b'!', b'/', ..] if self.line == 1 => self.skip_line(),
                [b'/', b'*', ..] => self.skip_block_comment()?,
                _ => return Ok(()),
            }
        }
    }

    fn skip_line(&mut self) {
        self.take(self.run_end(0, |&byte| byte != b'\n'));
    }

    // Spec: lexical.comment
    fn skip_block_comment(&mut self) -> Lexed<()> {
        let mut depth = 0_usize;
        loop {
            let length;
            (depth, length) = match self.rest {
                [] => return Err(UNCLOSED_COMMENT.to_owned()),
                [b'/', b'*', ..] => (depth + 1, 2),
                [b'*', b'/', ..] => (depth - 1, 2),
                _ => (depth, 1),
            };
            self.take(length);
            if depth == 0 {
                return Ok(());
            }
        }
    }

    // Spec: lexical.name, lexical.field, lexical.reserved
    fn word(&mut self) -> (TokenKind, &'a str) {
        let word = self.take_ascii(self.run_end(0, |&byte| byte.is_ascii_alphanumeric() || byte == b'_'));
        let kind = match word.as_bytes() {
            [b'_', b'_', ..] => TokenKind::StaticField,
            [b'_', ..] => TokenKind::Field,
            _ if RESERVED_WORDS.contains(&word) => TokenKind::Symbol,
            _ => TokenKind::Name,
        };
        (kind, word)
    }

    // Spec: lexical.token, expressions.operator.closed-set
    fn punctuation(&mut self) -> Lexed<&'a str> {
        let first = self.rest[0];
        let matches = |symbol: &&str| symbol.as_bytes()[0] == first && self.rest.starts_with(symbol.as_bytes());
        let symbol = PUNCTUATION.into_iter().find(matches).ok_or_else(|| match first {
            b'!'..=b'~' => format!("No token starts with '{}'.", char::from(first)),
            _ => format!("No token starts with the byte {first:#04x}."),
        })?;
        match (symbol, self.open_parentheses.last_mut()) {
            ("(", Some(open)) => *open += 1,
            (")", Some(open)) => *open -= 1,
            _ => {}
        }
        self.take(symbol.len());
        Ok(symbol)
    }

    // Spec: lexical.number, limits.number
    fn number(&mut self) -> Lexed<(TokenKind, &'a str)> {
        let (text, value);
        if self.rest.starts_with(b"0x") {
            text = self.take_ascii(self.run_end(2, u8::is_ascii_hexdigit));
            value = i64::from_str_radix(&format!("0{}", &text[2..]), 16).ok().map(|integer| integer as f64);
        } else {
            text = self.take_ascii(self.decimal_length()?);
            value = number::parse(text.as_bytes()).ok().flatten();
        }
        Ok((TokenKind::Number(value.ok_or("This number literal is out of range.")?), text))
    }

    fn decimal_length(&self) -> Lexed<usize> {
        let digits_from = |start| self.run_end(start, u8::is_ascii_digit);
        let mut end = digits_from(0);
        if let [b'.', b'0'..=b'9', ..] = self.rest[end..] {
            end = digits_from(end + 1);
        }
        match self.rest[end..] {
            [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => Ok(digits_from(end + 2)),
            [b'e' | b'E', ..] => Err("An exponent needs digits.".to_owned()),
            _ => Ok(end),
        }
    }
}
