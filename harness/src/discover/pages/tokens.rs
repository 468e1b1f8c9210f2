//! Splits Wren into tokens, just finely enough to find its statements and names. The code need not be valid.

use bstr::ByteSlice;

use crate::discover::scan::{block_comment_length, raw_string_length, string_part};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    /// A string's interpolations appear as `(` and `)`, whatever text stands before and after them.
    pub text: &'a [u8],
    pub start: usize,
    pub end: usize,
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
        const KEYWORDS: [&str; 21] = [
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
        self.text.first().is_some_and(u8::is_ascii_alphabetic) && !self.is_any(&KEYWORDS)
    }

    pub fn name(&self) -> String {
        self.text.to_str_lossy().into_owned()
    }
}

/// The tokens, with line feeds and without comments.
pub fn tokenize(code: &[u8]) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    // For each open parenthesis, whether it is an interpolation's.
    let mut parentheses = Vec::new();
    let mut at = 0;
    while at < code.len() {
        let (start, rest) = (at, &code[at..]);
        let run = |belongs: fn(&u8) -> bool| rest.iter().take_while(|&byte| belongs(byte)).count();
        let resumes_string = rest[0] == b')' && parentheses.pop() == Some(true);
        let (length, is_token) = match rest {
            [b' ' | b'\t' | b'\r', ..] => (1, false),
            [b'/', b'/', ..] | [b'#', b'!', b'/', ..] => (run(|&byte| byte != b'\n'), false),
            [b'/', b'*', ..] => (block_comment_length(rest), false),
            [b'"', b'"', b'"', ..] => (raw_string_length(rest), true),
            [first, ..] if *first == b'"' || resumes_string => {
                let (length, interpolates) = string_part(rest);
                let mut add = |text| tokens.push(Token { text, start, end: start + length });
                if resumes_string {
                    add(b")");
                } else {
                    add(&rest[..length]);
                }
                if interpolates {
                    add(b"(");
                    parentheses.push(true);
                }
                (length, false)
            }
            [b'(', ..] => {
                parentheses.push(false);
                (1, true)
            }
            [b'.', ..] => (run(|&byte| byte == b'.'), true),
            _ => (run(|&byte| byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()).max(1), true),
        };
        at += length;
        tokens.extend(is_token.then(|| Token { text: &rest[..length], start, end: at }));
    }
    tokens
}
