//! Rules, and the tags that say to whom they apply.

use std::fmt;
use std::str::FromStr;

use crate::{Basis, ParseError, Version};

/// One statement about the language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// Its stable name, in the form `chapter.topic.claim`.
    pub id: &'static str,
    /// The id of its chapter.
    pub chapter: &'static str,
    /// The line of its heading in the chapter's file, counted from 1.
    pub line: usize,
    /// The first paragraph of `text`.
    pub summary: &'static str,
    /// Its Markdown, with any examples and notes, but without the heading, the tags and the basis.
    pub text: &'static str,
    /// The first version in which it holds.
    pub since: Version,
    /// Which implementations must keep it.
    pub kind: Kind,
    /// What it rests on. Every rule of the specification has one.
    pub basis: Option<Basis>,
    /// The ids of earlier rules that were merged into it. They may be of other chapters.
    pub aliases: Vec<&'static str>,
}

/// Which implementations must keep a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    /// All of them.
    Required,
    /// None: the rule names something that implementations may do differently, and that no test may depend on.
    Unspecified,
    /// Those that have this feature.
    Optional(Feature),
}

impl FromStr for Kind {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        match (text, text.strip_prefix("optional: ")) {
            (_, Some(feature)) => feature.parse().map(Self::Optional),
            ("required", _) => Ok(Self::Required),
            ("unspecified", _) => Ok(Self::Unspecified),
            _ => Err(ParseError::new("`required`, `unspecified` or `optional: FEATURE`", text)),
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Required => formatter.pad("required"),
            Self::Unspecified => formatter.pad("unspecified"),
            Self::Optional(feature) => formatter.pad(&format!("optional: {feature}")),
        }
    }
}

/// A part of the specification that an implementation may leave out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Feature {
    /// The `meta` module.
    Meta,
    /// The `random` module.
    Random,
    /// What only a drop-in replacement for C Wren needs, such as its limits and the values of its iterators.
    CCompat,
    /// The C embedding API, which is tested through a host program.
    Host,
}

impl Feature {
    /// Every feature.
    pub const ALL: &[Self] = &[Self::Meta, Self::Random, Self::CCompat, Self::Host];

    /// The features that an implementation is taken to have unless it says otherwise: all that a script alone can test.
    pub const DEFAULT: &[Self] = &[Self::Meta, Self::Random, Self::CCompat];

    fn name(self) -> &'static str {
        match self {
            Self::Meta => "meta",
            Self::Random => "random",
            Self::CCompat => "c-compat",
            Self::Host => "host",
        }
    }
}

impl FromStr for Feature {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let feature = Self::ALL.iter().copied().find(|feature| feature.name() == text);
        feature.ok_or_else(|| ParseError::new("the feature `meta`, `random`, `c-compat` or `host`", text))
    }
}

impl fmt::Display for Feature {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.name())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_reads_back_from_its_name() {
        let optional = Feature::ALL.iter().copied().map(Kind::Optional);
        for kind in optional.chain([Kind::Required, Kind::Unspecified]) {
            assert_eq!(kind.to_string().parse(), Ok(kind));
        }
        assert_eq!(Feature::CCompat.to_string(), "c-compat");
    }
}
