//! Reports as they would be without a terminal.

/// The text without escape sequences for colors, the cursor and links. Every other byte stays.
pub(crate) fn without_color(text: &[u8]) -> Vec<u8> {
    let mut plain = Vec::with_capacity(text.len());
    for chunk in text.utf8_chunks() {
        plain.extend(console::strip_ansi_codes(chunk.valid()).as_bytes());
        plain.extend(chunk.invalid());
    }
    plain
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_escape_sequences_go() {
        let text = b"\x1b[38;5;246ma\x1b(B\x1b[m\0\xff\x1b]8;;file:///t\x1b\\b\x1b]8;;\x07\x1b[2K\r\n";
        assert_eq!(super::without_color(text), b"a\0\xffb\r\n");
    }
}
