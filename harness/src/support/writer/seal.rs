//! A checksum inside a generated file, which tells it from a copy, a quotation or an edited one.

use std::path::Path;

use bstr::ByteSlice;

use crate::support::text::stable_hash;

/// Goes in a comment of the file. The writer fills in the digits of the first that it finds.
pub const SEAL: &str = "wren-conform:0000000000000000";
const LABEL: &str = "wren-conform:";

pub(super) fn apply(path: &Path, content: &[u8]) -> Vec<u8> {
    // Git may change the line endings of a file that is committed.
    let name = path.file_name().unwrap_or_default().as_encoded_bytes();
    let hash = stable_hash(&[name, &content.replace("\r", "")].concat());
    content.replacen(SEAL, format!("{LABEL}{hash:016x}"), 1)
}

/// Whether this content is just what was generated under this name.
pub fn is_generated(path: &Path, content: &[u8]) -> bool {
    let seals = content.find_iter(LABEL).filter_map(|start| content.get(start..start + SEAL.len()));
    let mut seals = seals.filter(|seal| seal[LABEL.len()..].iter().all(u8::is_ascii_hexdigit)).take(8);
    seals.any(|seal| apply(path, &content.replacen(seal, SEAL, 1)) == content)
}
