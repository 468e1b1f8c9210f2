//! Reads a message that a host has escaped, as for JSON or XML.

use std::sync::LazyLock;

use bstr::ByteSlice;
use regex::bytes::{Captures, Regex};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Escapes {
    /// `\"`, `\n`, `\x7f`, `\u00e9` and `\u{e9}`.
    Backslash,
    /// `&quot;`, `&#10;` and `&#xe9;`.
    Entities,
}

impl Escapes {
    /// What is no escape of this kind stays as it is.
    pub(crate) fn undo(self, text: &[u8]) -> Vec<u8> {
        static PATTERNS: LazyLock<[Regex; 2]> = LazyLock::new(|| {
            [r"(?:\\u[[:xdigit:]]{4})+|\\u\{[[:xdigit:]]+\}|\\x[[:xdigit:]]{2}|\\[[:ascii:]]", "&#?[[:alnum:]]+;"]
                .map(|pattern| Regex::new(pattern).expect("the pattern is valid"))
        });
        let meaning = if self == Self::Backslash { after_backslash } else { entity };
        let undone = |found: &Captures| meaning(&found[0][1..].to_str_lossy()).unwrap_or_else(|| found[0].to_vec());
        PATTERNS[self as usize].replace_all(text, undone).into_owned()
    }
}

fn after_backslash(escape: &str) -> Option<Vec<u8>> {
    Some(match escape.split_at(1) {
        ("x", digits) => vec![u8::from_str_radix(digits, 16).ok()?],
        ("u", digits) if digits.starts_with('{') => {
            char::from_u32(u32::from_str_radix(digits.trim_matches(['{', '}']), 16).ok()?)?.to_string().into()
        }
        ("u", digits) => {
            let units: Option<Vec<u16>> = digits.split("\\u").map(|unit| u16::from_str_radix(unit, 16).ok()).collect();
            String::from_utf16(&units?).ok()?.into()
        }
        (name, _) => vec![b"\n\r\t\0\x08\x0c\"'\\/"[r#"nrt0bf"'\/"#.find(name)?]],
    })
}

fn entity(escape: &str) -> Option<Vec<u8>> {
    Some(quick_xml::escape::unescape(&format!("&{escape}")).ok()?.as_bytes().to_vec())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_are_undone_once_and_other_text_stays() {
        let undone = Escapes::Backslash.undo(br#"\"a\\n\n\x41\u00e9\ud83d\ude00\u{e9} \q \ud83d \u &lt;"#);
        assert_eq!(undone.as_bstr(), "\"a\\n\nAé😀é \\q \\ud83d \\u &lt;");
        let undone = Escapes::Entities.undo(br"&amp;lt; &#39;&#xe9;&gt; &nbsp; &#x110000; & \n");
        assert_eq!(undone.as_bstr(), r"&lt; 'é> &nbsp; &#x110000; & \n");
    }
}
