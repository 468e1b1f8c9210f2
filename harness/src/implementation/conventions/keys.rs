//! The keys of a profile that say how a command talks. docs/implementations.md explains each.

use regex::bytes::{Regex, RegexBuilder};
use regex_syntax::ast::{self, Ast};
use serde::{Deserialize, Deserializer, de};

use super::Escapes;

/// Where a script's output goes, and what the host adds to each of its lines.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Output {
    /// The two streams trade places, before any other key applies.
    pub on_stderr: bool,
    pub prefix: Option<Pattern>,
    pub suffix: Option<Pattern>,
}

/// Something for each way in which a script can end.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Closing {
    pub success: Option<Pattern>,
    pub compile_error: Option<Pattern>,
    pub runtime_error: Option<Pattern>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct ExitCodes {
    #[serde(deserialize_with = "codes")]
    pub success: Vec<i32>,
    #[serde(deserialize_with = "codes")]
    pub compile_error: Vec<i32>,
    #[serde(deserialize_with = "codes")]
    pub runtime_error: Vec<i32>,
}

impl Default for ExitCodes {
    fn default() -> Self {
        ExitCodes { success: vec![0], compile_error: vec![65], runtime_error: vec![70] }
    }
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct ErrorPatterns {
    /// Where a report begins on stdout, if it goes there.
    #[serde(deserialize_with = "patterns")]
    pub on_stdout: Vec<Pattern>,
    /// How a report on stdout ends, if not with a line that another pattern matches. What follows is the script's.
    #[serde(deserialize_with = "patterns")]
    pub ends_with: Vec<Pattern>,
    /// Reports hold escape sequences for a terminal, which are dropped.
    pub color: bool,
    /// Lines to drop before reading the rest.
    #[serde(deserialize_with = "patterns")]
    pub ignore: Vec<Pattern>,
    #[serde(deserialize_with = "patterns")]
    pub compile_error: Vec<Pattern>,
    /// Marks a report as one of a runtime error, even if it also looks like a compile error.
    #[serde(deserialize_with = "patterns")]
    pub runtime_error: Vec<Pattern>,
    #[serde(deserialize_with = "patterns")]
    pub frame: Vec<Pattern>,
    /// Its group `message` is a runtime error's message. Without it, that is the text before the first frame.
    #[serde(deserialize_with = "message_pattern")]
    pub message: Option<Pattern>,
    /// How special characters are written in a message.
    pub escapes: Option<Escapes>,
    /// The stack trace lists the outermost call first.
    pub outermost_first: bool,
    /// The first line of a script is numbered 0.
    pub lines_from_zero: bool,
    pub drops_full_stop: bool,
    /// Errors that a fiber caught are reported too.
    pub reports_caught: bool,
    /// An exit code counts as an error only together with a report.
    pub always_reported: bool,
}

/// A regular expression over bytes, in which `^` and `$` match at every line.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct Pattern(Regex);

impl std::ops::Deref for Pattern {
    type Target = Regex;

    fn deref(&self) -> &Regex {
        &self.0
    }
}

impl TryFrom<String> for Pattern {
    type Error = String;

    fn try_from(pattern: String) -> Result<Self, String> {
        let regex = RegexBuilder::new(&with_wide_classes(&pattern)).multi_line(true).unicode(false).build().map_err(
            |error| {
                let error = error.to_string();
                format!("`{pattern}` is not a regular expression: {}", error.rsplit("error: ").next().unwrap_or(&error))
            },
        )?;
        if let Some(name) = regex.capture_names().flatten().find(|name| !["module", "line", "message"].contains(name)) {
            return Err(format!("unknown group `{name}`; the groups are `module`, `line` and `message`"));
        }
        if regex.is_match(b"") {
            return Err(format!("`{pattern}` matches empty text, so it would match any run"));
        }
        Ok(Pattern(regex))
    }
}

/// Has each class that names letters beyond ASCII, such as `[│|]`, match whole letters. All else matches bytes.
fn with_wide_classes(pattern: &str) -> String {
    struct Classes(Vec<std::ops::Range<usize>>);
    impl ast::Visitor for Classes {
        type Output = Self;
        type Err = ();

        fn visit_pre(&mut self, part: &Ast) -> Result<(), ()> {
            if let Ast::ClassBracketed(_) | Ast::ClassUnicode(_) = part {
                self.0.push(part.span().start.offset..part.span().end.offset);
            }
            Ok(())
        }

        fn finish(self) -> Result<Self, ()> {
            Ok(self)
        }
    }
    let classes =
        ast::parse::Parser::new().parse(pattern).ok().and_then(|tree| ast::visit(&tree, Classes(Vec::new())).ok());
    let mut widened = pattern.to_owned();
    for span in classes.into_iter().flat_map(|classes| classes.0).rev() {
        let class = &pattern[span.clone()];
        if !class.is_ascii() || [r"\p", r"\P", r"\u", r"\U", r"\x{"].iter().any(|escape| class.contains(escape)) {
            widened.replace_range(span, &format!("(?u:{class})"));
        }
    }
    widened
}

#[derive(Deserialize)]
#[serde(untagged)]
enum OneOrMore<T> {
    One(T),
    More(Vec<T>),
}

fn list<'de, T: Deserialize<'de>, D: Deserializer<'de>>(deserializer: D, what: &str) -> Result<Vec<T>, D::Error> {
    match OneOrMore::deserialize(deserializer) {
        Ok(OneOrMore::One(one)) => Ok(vec![one]),
        Ok(OneOrMore::More(more)) => Ok(more),
        Err(_) => Err(de::Error::custom(format!("expected {what}, or a list of them"))),
    }
}

fn codes<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<i32>, D::Error> {
    list(deserializer, "an exit code")
}

fn patterns<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Pattern>, D::Error> {
    let texts: Vec<String> = list(deserializer, "a pattern")?;
    texts.into_iter().map(|text| text.try_into().map_err(de::Error::custom)).collect()
}

fn message_pattern<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Pattern>, D::Error> {
    let pattern = Pattern::deserialize(deserializer)?;
    let has_group = pattern.capture_names().any(|name| name == Some("message"));
    if has_group { Ok(Some(pattern)) } else { Err(de::Error::custom("this pattern needs a group `(?<message>…)`")) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_class_may_hold_any_letter_while_the_rest_matches_bytes() {
        let pattern = Pattern::try_from(r"^[│|]+[^─-╯]\p{Greek}[\u2500]╭?.[\xfe-\xff]$".to_owned()).unwrap();
        assert!(pattern.is_match(&["│|éλ─".as_bytes(), b"\xff\xfe"].concat()));
        assert!(!pattern.is_match(&["│|╭λ─".as_bytes(), b"\xff\xfe"].concat()));
    }
}
