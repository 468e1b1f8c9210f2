//! Names a backslash in a path as the cause, where it would otherwise change the path without a word.

use std::sync::LazyLock;

use regex::Regex;

pub(super) const IN_DOUBLE_QUOTES: &str =
    "between double quotes a backslash starts an escape; put the text in single quotes, or write a path with `/`";

/// The first line on which a path in double quotes has a backslash that TOML takes for a tab, a line feed or the like.
pub(super) fn line_with_escaped_path(source: &str) -> Option<usize> {
    // A line feed among the later words may well be meant, as in a script for `sh -c`.
    static PATH: LazyLock<Regex> = LazyLock::new(|| {
        let key = r"^[^#\n]*\b(?:command|batch|tests|rules)\s*=\s*";
        let program = r#"\[?\s*"[\w.:-]+\\n"#;
        let earlier_words = r#"(?:\[(?:[^\]'"]|'[^']*'|"(?:[^"\\]|\\.)*")*?)?"#;
        let any_path = r#""(?:(?:[^"\\\n]|\\.)*?[\w.:]\\[befrt]|(?:[^"\n]* )?(?:\.\.?|\w:)\\n)"#;
        Regex::new(&format!(r"(?m){key}(?:{program}|{earlier_words}{any_path})\w")).expect("the pattern is valid")
    });
    PATH.find(source).map(|found| source[..found.end()].lines().count())
}

/// Where folders are parted by `/` alone: whether splitting the line lost a backslash, or the program has one.
pub(super) fn is_windows_path(line: Option<&str>, words: &[String]) -> bool {
    let count = |text: &str| text.split('\\').skip(1).filter(|rest| rest.starts_with(char::is_alphanumeric)).count();
    let kept: usize = words.iter().map(|word| count(word)).sum();
    !cfg!(windows) && (words.first().is_some_and(|program| count(program) > 0) || line.map_or(0, count) > kept)
}
