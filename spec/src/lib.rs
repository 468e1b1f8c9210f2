//! A specification of the Wren scripting language, as rules that tests can cite.
//!
//! The specification is the Markdown in this crate's `chapters` folder. The crate embeds those files and gives typed
//! access to the rules and tables in them.
//!
//! ```
//! use wren_spec::{Kind, spec};
//!
//! let rule = spec().rule("range.class.immutable").unwrap();
//! assert_eq!((rule.chapter, rule.kind), ("range", Kind::Required));
//! assert!(spec().signatures().iter().any(|method| method.class == "List" && method.signature == "add(_)"));
//! ```

#![forbid(unsafe_code)]

mod basis;
#[cfg(test)]
mod consistency;
mod errata;
mod parse;
mod rule;
mod signature;
mod tables;
mod version;

use std::collections::HashMap;
use std::sync::LazyLock;

pub use basis::{Basis, BasisKind, Citation};
pub use parse::parse_rules;
pub use rule::{Feature, Kind, Rule};
pub use signature::{Argument, Signature};
pub use tables::{Associativity, Form, Limit, Message, Operator};
pub use version::Version;

/// Each chapter's file name and Markdown, in reading order.
const SOURCES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/chapters.rs"));

/// Returns the specification, which is parsed on first use.
pub fn spec() -> &'static Spec {
    // This crate's tests show that the embedded chapters have no faults.
    static SPEC: LazyLock<Spec> = LazyLock::new(|| parse::parse(SOURCES).0);
    &SPEC
}

/// The whole specification. Every list is in reading order.
#[derive(Debug)]
pub struct Spec {
    chapters: Vec<Chapter>,
    rules: Vec<Rule>,
    rule_indexes: HashMap<&'static str, usize>,
    signatures: Vec<Signature>,
    operators: Vec<Operator>,
    limits: Vec<Limit>,
    messages: Vec<Message>,
}

impl Spec {
    fn empty() -> Self {
        let (chapters, rules, rule_indexes, signatures, operators, limits, messages) = Default::default();
        Spec { chapters, rules, rule_indexes, signatures, operators, limits, messages }
    }

    /// The chapters.
    pub fn chapters(&self) -> &[Chapter] {
        &self.chapters
    }

    /// The rules of all chapters.
    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    /// The rule that has exactly this id, as its own or as one of its [aliases](Rule::aliases).
    pub fn rule(&self, id: &str) -> Option<&Rule> {
        self.rules.get(*self.rule_indexes.get(id)?)
    }

    /// The methods of the built-in classes, each under the class that defines it.
    pub fn signatures(&self) -> &[Signature] {
        &self.signatures
    }

    /// The operators, from those that bind most tightly to those that bind most loosely.
    pub fn operators(&self) -> &[Operator] {
        &self.operators
    }

    /// The sizes of program that every implementation must accept.
    pub fn limits(&self) -> &[Limit] {
        &self.limits
    }

    /// The runtime errors' messages. One that several chapters list appears once for each.
    pub fn messages(&self) -> &[Message] {
        &self.messages
    }
}

/// One Markdown file of the specification.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Chapter {
    /// The first part of the id of each of its rules, such as `classes`.
    pub id: &'static str,
    /// Its top heading.
    pub title: &'static str,
    /// The name by which other chapters link to it, such as `10-classes.md`.
    pub file_name: &'static str,
    /// Its whole text.
    pub markdown: &'static str,
}

/// Text that does not name a [`Version`], a [`Feature`] or another of the specification's terms.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("expected {expected}, found `{found}`")]
pub struct ParseError {
    expected: &'static str,
    found: String,
}

impl ParseError {
    fn new(expected: &'static str, found: &str) -> Self {
        Self { expected, found: found.to_owned() }
    }
}
