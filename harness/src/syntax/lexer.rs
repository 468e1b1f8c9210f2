//! Splits Wren into tokens, just finely enough to find its statements and names. The code need not be valid.

use bstr::ByteSlice;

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

/// The names in the code's import statements, and in those of any string that it could hand to `meta`.
pub fn imports(code: &[u8]) -> Vec<String> {
    if !code.contains_str("import") {
        return Vec::new();
    }
    let names_among = |tokens: &[Token]| {
        let tokens: Vec<&Token> = tokens.iter().filter(|token| !token.is("\n")).collect();
        let pairs = tokens.windows(2).filter(|pair| pair[0].is("import") && pair[1].text.starts_with(b"\""));
        pairs.map(|pair| pair[1].name().trim_matches('"').to_owned()).collect::<Vec<_>>()
    };
    let tokens = tokenize(code);
    let mut names = names_among(&tokens);
    if names.iter().any(|name| name == "meta") {
        for string in tokens.iter().filter(|token| token.text.starts_with(b"\"")) {
            let text = string.text.trim_start_with(|letter| letter == '"').replace("\\\"", "\"").replace("\\n", "\n");
            names.extend(names_among(&tokenize(&text)));
        }
    }
    names
}

// Each of these takes source from an opening mark on. Whatever is never closed reaches to the end.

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_import_statement_imports() {
        assert_eq!(imports(b"// import \"a\"\nvar important = \"import \\\"b\\\"\"\nimport\n\"./c\" for C"), ["./c"]);
        assert_eq!(imports(b"import \"meta\" for Meta\nMeta.eval(\"import \\\"./d\\\"\")"), ["meta", "./d"]);
    }
}
