//! What a rule rests on: the answer to "says who?".

use std::fmt;
use std::str::FromStr;

use crate::ParseError;

/// The source of a rule. It displays as one plain sentence.
///
/// ```
/// use wren_spec::{Basis, BasisKind};
///
/// let basis: Basis = r#"documented in `lists`, "Adding elements". The message is only observed."#.parse()?;
/// assert_eq!((basis.kind(), basis.message), (BasisKind::Documented, Some(BasisKind::Observed)));
/// assert_eq!(
///     basis.to_string(),
///     r#"Documented in Wren's docs at lists, "Adding elements"; the message is only observed."#,
/// );
/// # Ok::<(), wren_spec::ParseError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Basis {
    kind: BasisKind,
    /// Where a documented or tested rule can be checked. The other kinds have no citations.
    pub citations: Vec<Citation>,
    /// Why a decided rule is as it is: the Markdown after "because", without a full stop.
    pub reason: Option<String>,
    /// If the rule requires an error message that no doc gives, what that text rests on: `Tested` or `Observed`.
    pub message: Option<BasisKind>,
}

impl Basis {
    /// What the rule's main claim rests on.
    pub fn kind(&self) -> BasisKind {
        self.kind
    }
}

impl FromStr for Basis {
    type Err = ParseError;

    /// Reads what follows `Basis: ` in a chapter, up to any aliases. Line breaks count as spaces.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        let text = text.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
        let (sentence, message) = split_message(&text);
        let claim = sentence.strip_suffix('.').ok_or_else(|| ParseError::new("a full stop", sentence))?;
        let of_kind = |kind| Self { kind, citations: Vec::new(), reason: None, message };
        if let Some(list) = claim.strip_prefix("documented in `") {
            Ok(Self { citations: citations(list, Citation::section)?, ..of_kind(BasisKind::Documented) })
        } else if let Some(list) = claim.strip_prefix("tested in `") {
            Ok(Self { citations: citations(list, Citation::test)?, ..of_kind(BasisKind::Tested) })
        } else if let Some(reason) = claim.strip_prefix("decided, because ").filter(|reason| !reason.is_empty()) {
            Ok(Self { reason: Some(reason.to_owned()), ..of_kind(BasisKind::Decided) })
        } else if claim == "observed in C Wren" {
            Ok(of_kind(BasisKind::Observed))
        } else {
            Err(ParseError::new("`documented in`, `tested in`, `observed in C Wren` or `decided, because`", claim))
        }
    }
}

fn split_message(text: &str) -> (&str, Option<BasisKind>) {
    [(" The message is only tested.", BasisKind::Tested), (" The message is only observed.", BasisKind::Observed)]
        .into_iter()
        .find_map(|(sentence, kind)| Some((text.strip_suffix(sentence)?, Some(kind))))
        .unwrap_or((text, None))
}

/// Reads a list of citations. Each reaches `read` without its opening backtick.
fn citations(list: &str, read: fn(&str) -> Result<Citation, ParseError>) -> Result<Vec<Citation>, ParseError> {
    list.split("; `").map(read).collect()
}

impl fmt::Display for Basis {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let citations = self.citations.iter().map(Citation::to_string).collect::<Vec<_>>().join(" and ");
        match self.kind {
            BasisKind::Documented => write!(formatter, "Documented in Wren's docs at {citations}")?,
            BasisKind::Tested => write!(formatter, "Tested by Wren's own suite in {citations}")?,
            BasisKind::Observed => write!(formatter, "Observed in C Wren")?,
            BasisKind::Decided => write!(formatter, "Decided, because {}", self.reason.as_deref().unwrap_or_default())?,
        }
        match self.message {
            Some(kind) => write!(formatter, "; the message is only {kind}."),
            None => write!(formatter, "."),
        }
    }
}

/// The kinds of [`Basis`], from the one with most authority from the Wren project to the one with least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum BasisKind {
    /// Wren's documentation says so.
    Documented,
    /// Wren's own tests require it.
    Tested,
    /// It is what C Wren does.
    Observed,
    /// This specification chose it.
    Decided,
}

impl BasisKind {
    /// Every kind, in order.
    pub const ALL: &[Self] = &[Self::Documented, Self::Tested, Self::Observed, Self::Decided];

    fn name(self) -> &'static str {
        match self {
            Self::Documented => "documented",
            Self::Tested => "tested",
            Self::Observed => "observed",
            Self::Decided => "decided",
        }
    }
}

impl FromStr for BasisKind {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let kind = Self::ALL.iter().copied().find(|kind| kind.name() == text);
        kind.ok_or_else(|| ParseError::new("the basis `documented`, `tested`, `observed` or `decided`", text))
    }
}

impl fmt::Display for BasisKind {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.name())
    }
}

/// A place in the Wren project's repository.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Citation {
    /// A section of the documentation.
    Section {
        /// The page's path on Wren's site, without an extension, such as `modules/core/list`.
        page: String,
        /// The section's heading as a reader sees it. The page's title stands for the text before the first one.
        heading: String,
    },
    /// A test of Wren's own suite.
    Test {
        /// Its path in the `test` folder, such as `core/list/insert.wren`.
        file: String,
    },
}

impl Citation {
    fn section(text: &str) -> Result<Self, ParseError> {
        match text.strip_suffix('"').and_then(|text| text.split_once("`, \"")) {
            Some((page, heading)) if is_path(page) && !heading.is_empty() && !heading.contains("\", ") => {
                Ok(Self::Section { page: page.to_owned(), heading: heading.to_owned() })
            }
            _ => Err(ParseError::new("a page in backticks, a comma, and a heading in quotes", text)),
        }
    }

    fn test(text: &str) -> Result<Self, ParseError> {
        let file = text.strip_suffix('`').filter(|file| is_path(file) && file.ends_with(".wren"));
        let file = file.ok_or_else(|| ParseError::new("the path of a `.wren` file, in backticks", text))?;
        Ok(Self::Test { file: file.to_owned() })
    }
}

/// Whether `text` is a plain relative path that stays inside its folder.
fn is_path(text: &str) -> bool {
    let is_plain = |letter: char| letter.is_ascii_alphanumeric() || "-_.".contains(letter);
    text.split('/').all(|part| !part.is_empty() && part != ".." && part.chars().all(is_plain))
}

impl fmt::Display for Citation {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Section { page, heading } => write!(formatter, "{page}, \"{heading}\""),
            Self::Test { file } => formatter.write_str(file),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_form_reads_as_one_sentence() {
        for (text, kind, sentence) in [
            (
                "documented in `lists`, \"Adding\nelements\";\n`modules/core/num`, \"..(other) operator\".",
                BasisKind::Documented,
                r#"Documented in Wren's docs at lists, "Adding elements" and modules/core/num, "..(other) operator"."#,
            ),
            (
                "tested in `core/a.wren`; `b.wren`. The message\nis only tested.",
                BasisKind::Tested,
                "Tested by Wren's own suite in core/a.wren and b.wren; the message is only tested.",
            ),
            ("observed in C Wren.", BasisKind::Observed, "Observed in C Wren."),
            ("decided, because `0.5` is\nexact.", BasisKind::Decided, "Decided, because `0.5` is exact."),
        ] {
            let basis: Basis = text.parse().unwrap();
            assert_eq!((basis.kind(), &*basis.to_string()), (kind, sentence));
        }
    }

    #[test]
    fn slips_are_refused() {
        for text in [
            "",
            "observed in C Wren",
            "observed.",
            "observed in C Wren. The message is only guessed.",
            "decided, because .",
            "documented in `lists`.",
            "documented in `lists`, \"\".",
            "documented in `lists`, \"One\", \"Two\".",
            "documented in `lists`, \"One\"; `core/a.wren`.",
            "tested in `core/a`.",
            "tested in `../a.wren`.",
            "tested in `a.wren`, `b.wren`.",
        ] {
            assert!(text.parse::<Basis>().is_err(), "{text}");
        }
    }

    #[test]
    fn every_kind_reads_back_from_its_name() {
        assert!(BasisKind::ALL.is_sorted());
        for &kind in BasisKind::ALL {
            assert_eq!(kind.to_string().parse(), Ok(kind));
        }
    }
}
