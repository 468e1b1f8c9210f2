//! The address of the specification's site, to which a report links its rules.

use std::fmt::{self};
use std::str::FromStr;

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

/// What HTML or Markdown could take for markup, or an address for its end.
const UNSAFE: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'!')
    .add(b'"')
    .add(b'$')
    .add(b'&')
    .add(b'\'')
    .add(b'(')
    .add(b')')
    .add(b'*')
    .add(b';')
    .add(b'<')
    .add(b'>')
    .add(b'\\')
    .add(b'^')
    .add(b'`')
    .add(b'{')
    .add(b'|')
    .add(b'}');

/// It ends with `/`, and holds nothing that HTML or Markdown would take for markup.
#[derive(Clone, Debug)]
pub(crate) struct Book(String);

impl Book {
    /// The permanent link of one of the specification's rules.
    pub(crate) fn rule(&self, id: &str) -> String {
        format!("{self}rule.html#{id}")
    }
}

impl FromStr for Book {
    type Err = &'static str;

    fn from_str(address: &str) -> Result<Self, Self::Err> {
        let scheme = address.split('/').next().and_then(|start| start.split_once(':')).map(|(scheme, _)| scheme);
        if scheme.is_some_and(|scheme| !["http", "https", "file"].contains(&&*scheme.to_ascii_lowercase())) {
            return Err("give an http, https or file address, or one relative to the report");
        } else if address.is_empty() || address.contains(['?', '#']) {
            return Err("give the address of the book's folder, with no query or fragment");
        }
        let encoded = utf8_percent_encode(address.strip_suffix("index.html").unwrap_or(address), UNSAFE).to_string();
        Ok(Book(match &*encoded {
            "" => "./".into(),
            _ if encoded.ends_with('/') => encoded,
            _ => encoded + "/",
        }))
    }
}

impl fmt::Display for Book {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
