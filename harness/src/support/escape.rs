//! Keeps users' text from being taken for markup or commands, wherever it is shown.

use std::fmt::Write;
use std::path::Path;

use bstr::ByteSlice;

/// One line of inert text: whatever is invisible, or could steer a terminal, is written as a Wren escape.
pub fn visible(bytes: impl AsRef<[u8]>) -> String {
    let mut shown = String::new();
    for chunk in bytes.as_ref().utf8_chunks() {
        for letter in chunk.valid().chars() {
            let _ = match (letter, u32::from(letter)) {
                ('\n', _) => write!(shown, "\\n"),
                ('\r', _) => write!(shown, "\\r"),
                ('\t', _) => write!(shown, "\\t"),
                _ if !is_invisible(letter) => write!(shown, "{letter}"),
                (_, code @ ..0x80) => write!(shown, "\\x{code:02x}"),
                (_, code @ ..0x1_0000) => write!(shown, "\\u{code:04x}"),
                (_, code) => write!(shown, "\\U{code:08x}"),
            };
        }
        shown.extend(chunk.invalid().iter().map(|byte| format!("\\x{byte:02x}")));
    }
    // Wherever this stands in a log, GitHub Actions and Azure Pipelines take it for a command.
    if shown.contains("##[") { shown.replace("##[", r"#\x23[") } else { shown }
}

fn is_invisible(letter: char) -> bool {
    letter.is_control()
        || (letter.is_whitespace() && letter != ' ')
        || matches!(letter, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
        || matches!(letter, '\u{2060}'..='\u{206f}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}' | '\u{e0000}'..='\u{e007f}')
}

/// [`visible`], cut to about `width` characters.
pub fn excerpt(bytes: impl AsRef<[u8]>, width: usize) -> String {
    let bytes = bytes.as_ref();
    match bytes.char_indices().nth(width) {
        Some((end, ..)) => visible(&bytes[..end]) + "…",
        None => visible(bytes),
    }
}

/// Shows the spaces at the end of a line as `·`.
pub fn mark_trailing_spaces(line: String) -> String {
    let text = line.trim_end_matches(' ');
    text.to_owned() + &"·".repeat(line.len() - text.len())
}

/// A path, as [`visible`] text.
pub fn path(path: &Path) -> String {
    visible(path.as_os_str().as_encoded_bytes())
}

/// Text that Markdown shows as it is. An underscore inside a word, as in most file names, is already safe.
pub fn markdown(text: &str) -> String {
    let mut escaped = String::new();
    for letter in visible(text).chars() {
        let is_in_a_word = escaped.ends_with(char::is_alphanumeric);
        match letter {
            '_' if is_in_a_word => escaped.push(letter),
            ':' if !text.contains("://") => escaped.push(letter),
            // This would make an automatic link.
            '.' if escaped.to_ascii_lowercase().ends_with("www") => escaped += "&#46;",
            '<' | '>' | '&' | '|' | '`' | '*' | '_' | '[' | ']' | '\\' | '~' | '$' | '@' | '#' | ':' => {
                escaped += &format!("&#{};", u32::from(letter));
            }
            _ => escaped.push(letter),
        }
    }
    escaped
}

/// A command line that a shell splits into these words again.
pub fn shell(words: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let quote = if cfg!(windows) { windows_word } else { posix_word };
    words.into_iter().map(|word| quote(word.as_ref())).collect::<Vec<_>>().join(" ")
}

/// For PowerShell, and where one spelling can serve both, for cmd.exe too.
fn windows_word(word: &str) -> String {
    let is_quote = |letter: char| matches!(letter, '"' | '\u{201c}'..='\u{201e}');
    let is_plain = |letter: char| letter.is_alphanumeric() || r"_-+=:./\".contains(letter);
    if !word.is_empty() && word.chars().all(is_plain) {
        return word.into();
    }
    let inert = word.chars().map(|letter| match letter {
        _ if is_invisible(letter) || is_quote(letter) || "%!#".contains(letter) => {
            letter.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("$([char]{unit})")).collect()
        }
        '$' | '`' => format!("`{letter}"),
        _ => letter.to_string(),
    });
    format!("\"{}\"", inert.collect::<String>())
}

fn posix_word(word: &str) -> String {
    if visible(word) != word {
        // Only this form of quoting can show a control character without printing it.
        return format!("$'{}'", visible(word.replace('\\', "\\\\").replace('\'', "\\'")));
    }
    let is_plain = |letter: char| letter.is_alphanumeric() || "_-+=:,./@".contains(letter);
    if !word.is_empty() && word.chars().all(is_plain) {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

/// A regular expression over bytes that matches exactly this text, and can stand between TOML's single quotes.
pub fn pattern(bytes: &[u8]) -> String {
    let mut pattern = String::new();
    for (start, end, letter) in bytes.char_indices() {
        match letter {
            '\n' => pattern += r"\n",
            _ if r"\.+*?()|[]{}^$".contains(letter) => pattern.extend(['\\', letter]),
            _ if is_invisible(letter) || matches!(letter, '\'' | char::REPLACEMENT_CHARACTER) => {
                pattern.extend(bytes[start..end].iter().map(|byte| format!("\\x{byte:02x}")));
            }
            _ => pattern.push(letter),
        }
    }
    pattern
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_stays_one_word_in_the_shells_of_windows() {
        for (word, quoted) in [
            (r"C:\wren\a.wren", r"C:\wren\a.wren"),
            ("a b&c's@hot", r#""a b&c's@hot""#),
            ("", r#""""#),
            ("$(a)`", r#""`$(a)``""#),
            ("\"%A%\n", r#""$([char]34)$([char]37)A$([char]37)$([char]10)""#),
        ] {
            assert_eq!(windows_word(word), quoted);
        }
    }

    #[test]
    fn invisible_and_invalid_text_is_escaped() {
        assert_eq!(visible(b"a\t\x1b[0m\xff\r\n"), r"a\t\x1b[0m\xff\r\n");
        assert_eq!(visible("é\u{a0}\u{202e}\u{9b}"), r"é\u00a0\u202e\u009b");
        assert_eq!(excerpt("ééé", 2), "éé…");
    }
}
