//! The modules that a script names.

use bstr::ByteSlice;

use super::scanner::scan;
use super::token::{Token, TokenKind};

/// The names in the code's import statements, and in those of any string that it could hand to `meta`.
pub fn imports(code: &[u8]) -> Vec<String> {
    let mut names = named_in(code);
    if names.iter().any(|name| name == "meta") {
        names.extend(scan(code).filter_map(|token| token.string_value()).flat_map(|text| named_in(&text)));
    }
    names
}

fn named_in(code: &[u8]) -> Vec<String> {
    if !code.contains_str("import") {
        return Vec::new();
    }
    let tokens: Vec<Token> =
        scan(code).filter(|token| !token.is_trivia() && token.kind != TokenKind::Newline).collect();
    let names = tokens.windows(2).filter(|pair| pair[0].is("import")).filter_map(|pair| pair[1].string_value());
    names.map(|name| name.to_str_lossy().into_owned()).collect()
}
