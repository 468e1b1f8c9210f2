//! Text that need not be UTF-8, and small things to do with any text.

use std::collections::{BTreeMap, HashSet};
use std::fmt;

use bstr::ByteSlice;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// Source, output or a message. In JSON it is a string if it is UTF-8, and otherwise `{"hex": "…"}`.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bytes(pub Vec<u8>);

impl std::ops::Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl<T: AsRef<[u8]> + ?Sized> From<&T> for Bytes {
    fn from(bytes: &T) -> Self {
        Bytes(bytes.as_ref().to_vec())
    }
}

impl fmt::Debug for Bytes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.as_bstr().fmt(f)
    }
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Stored<T> {
    Text(T),
    Raw { hex: String },
}

impl Serialize for Bytes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.to_str() {
            Ok(text) => Stored::Text(text),
            Err(_) => Stored::Raw { hex: hex::encode(&self.0) },
        }
        .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Bytes {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Stored::<String>::deserialize(deserializer)? {
            Stored::Text(text) => Ok(Bytes(text.into_bytes())),
            Stored::Raw { hex } => {
                hex::decode(hex).map(Bytes).map_err(|_| de::Error::custom("expected pairs of hexadecimal digits"))
            }
        }
    }
}

/// "1 test", "2 tests".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "a, b, c and 4 more".
pub fn some_of(mut names: impl Iterator<Item = String>) -> String {
    let first = Vec::from_iter(names.by_ref().take(3)).join(", ");
    match names.count() {
        0 => first,
        more => format!("{first} and {more} more"),
    }
}

/// Counts the keys, and orders them from the most frequent down.
pub fn tally<K: Ord>(keys: impl IntoIterator<Item = K>) -> Vec<(K, usize)> {
    let mut counts = BTreeMap::new();
    for key in keys {
        *counts.entry(key).or_insert(0) += 1;
    }
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    counts
}

/// The names, with a number from 2 up added to each that an earlier one has.
pub fn numbered(names: impl Iterator<Item = String>, with_number: impl Fn(&str, usize) -> String) -> Vec<String> {
    let mut taken = HashSet::new();
    let distinct = |name: String| {
        let (mut candidate, mut number) = (name.clone(), 1);
        while !taken.insert(candidate.clone()) {
            number += 1;
            candidate = with_number(&name, number);
        }
        candidate
    };
    names.map(distinct).collect()
}

/// About the first `length` bytes, without splitting a character.
pub fn clip(bytes: &[u8], length: usize) -> Bytes {
    let rest_of_character = bytes.iter().skip(length).take(3).take_while(|&&byte| byte & 0xc0 == 0x80).count();
    bytes[..bytes.len().min(length + rest_of_character)].into()
}

/// The lines of a program's output. The last needs no line feed, and a carriage return is part of its line.
pub fn output_lines(output: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    output.lines_with_terminator().map(|line| line.strip_suffix(b"\n").unwrap_or(line))
}

pub fn without_bom(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes)
}

/// Why a file that should be text is refused.
pub const HAS_NUL: &str =
    "this file has NUL bytes, as UTF-32 does and UTF-16 with no byte-order mark; save it as UTF-8";

/// The candidate that `word` is most likely a misspelling of.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let scored = candidates.into_iter().map(|candidate| (strsim::osa_distance(word, candidate), candidate));
    scored.min().filter(|&(distance, _)| distance <= 1 + word.len() / 4).map(|(_, candidate)| candidate)
}

/// "; did you mean `x`?", or nothing.
pub fn suggestion<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    closest(word, candidates).map(|near| format!("; did you mean `{near}`?")).unwrap_or_default()
}

/// FNV-1a. Shards and suite versions need a hash that no release of Rust or of a crate can change.
pub fn stable_hash(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bytes_survive_json() {
        for (bytes, json) in [(&b"a\n"[..], r#""a\n""#), (b"a\xff", r#"{"hex":"61ff"}"#)] {
            assert_eq!(serde_json::to_string(&Bytes::from(bytes)).unwrap(), json);
            assert_eq!(serde_json::from_str::<Bytes>(json).unwrap(), Bytes::from(bytes));
        }
        assert!(serde_json::from_str::<Bytes>(r#"{"hex":"6"}"#).is_err());
    }
}
