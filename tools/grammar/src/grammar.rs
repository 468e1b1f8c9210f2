//! A grammar as data. The chapter's section on notation says what each form means.

use std::ops::RangeInclusive;

/// A position in [`Grammar::parts`].
pub(crate) type PartId = usize;

/// A parsing expression grammar. Get one from [`chapter::grammar`](crate::chapter::grammar), or parse its text.
#[derive(Debug)]
pub struct Grammar {
    /// Every part of every production. Each comes after those that it encloses.
    pub(crate) parts: Vec<Part>,
    pub(crate) landmarks: Landmarks,
}

/// The productions to which the notation itself refers.
#[derive(Debug)]
pub(crate) struct Landmarks {
    pub source: PartId,
    pub blank: PartId,
    pub symbol: PartId,
    pub name: PartId,
}

#[derive(Debug)]
pub(crate) struct Part {
    pub form: Form,
    /// The name of the production in which it is written.
    pub production: String,
    /// How it is written, and on which line.
    pub spelling: String,
    pub line: usize,
    /// Whether it is written after `&` or `!`, and so is never a step of a parse.
    pub only_looks: bool,
}

impl Part {
    /// Whether it matches tokens, as opposed to bytes.
    pub(crate) fn reads_tokens(&self) -> bool {
        self.production.as_bytes()[0].is_ascii_lowercase()
    }
}

#[derive(Debug)]
pub(crate) enum Form {
    Text(Vec<u8>),
    Byte(RangeInclusive<u8>),
    /// The use of a production, whose right side this is.
    Production(PartId),
    Sequence(Vec<PartId>),
    Choice(Vec<PartId>),
    Optional(PartId),
    Repeated(PartId),
    Lookahead {
        part: PartId,
        must_match: bool,
    },
    Marked(Mark, PartId),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mark {
    Declare,
    Scope,
    Method,
    Implicit,
    FirstLine,
}
