//! Scripts as lines that remember where in the test they came from.

use std::collections::BTreeMap;
use std::ops::Range;

use bstr::ByteSlice;

use super::outline::Gap;

/// A script that is being put together.
#[derive(Clone, Debug, Default)]
pub(super) struct Draft {
    pub text: Vec<u8>,
    /// For each line, the line of the test that it is, counted from 1. An added line has none.
    pub origins: Vec<Option<u32>>,
}

impl Draft {
    /// Adds lines that are not the test's.
    pub(super) fn add(&mut self, lines: impl AsRef<[u8]>) -> &mut Self {
        for line in lines.as_ref().lines() {
            self.push(line, None);
        }
        self
    }

    pub(super) fn append(&mut self, other: &Draft) -> &mut Self {
        self.text.extend(&other.text);
        self.origins.extend(&other.origins);
        self
    }

    pub(super) fn push(&mut self, line: &[u8], origin: Option<u32>) {
        self.text.extend(line);
        self.text.push(b'\n');
        self.origins.push(origin);
    }
}

/// Changes to a script that leave each of its lines a line.
#[derive(Clone, Default)]
pub(super) struct Edits {
    replacements: Vec<(Range<usize>, String)>,
    /// By the line that they follow.
    statements: BTreeMap<usize, Vec<String>>,
}

impl Edits {
    /// Neither the old bytes nor the new may hold a line feed.
    pub(super) fn replace(&mut self, bytes: Range<usize>, text: impl Into<String>) {
        self.replacements.push((bytes, text.into()));
    }

    pub(super) fn insert(&mut self, at: usize, text: impl Into<String>) {
        self.replace(at..at, text);
    }

    pub(super) fn fill(&mut self, gap: &Gap, statement: impl Into<String>) {
        self.add_after(gap.after_line, statement);
    }

    pub(super) fn add_after(&mut self, line: usize, statement: impl Into<String>) {
        self.statements.entry(line).or_default().push(statement.into());
    }

    /// The code with the replacements made, and no statement added.
    pub(super) fn replaced(&self, code: &[u8]) -> Vec<u8> {
        let mut replacements: Vec<_> = self.replacements.iter().collect();
        replacements.sort_by_key(|(bytes, _)| (bytes.start, bytes.end));
        let (mut changed, mut at) = (Vec::with_capacity(code.len()), 0);
        for (bytes, text) in replacements {
            changed.extend(&code[at..bytes.start.max(at)]);
            changed.extend(text.as_bytes());
            at = bytes.end.max(at);
        }
        changed.extend(&code[at..]);
        changed
    }

    pub(super) fn apply(&self, code: &[u8]) -> Draft {
        self.split(code, &[]).1
    }

    /// The edited code in two parts: these lines of it, and the rest. Added statements stay with the rest.
    pub(super) fn split(&self, code: &[u8], moved: &[Range<usize>]) -> (Draft, Draft) {
        let (mut taken, mut rest) = (Draft::default(), Draft::default());
        for ((index, line), number) in self.replaced(code).lines_with_terminator().enumerate().zip(1..) {
            let part = if moved.iter().any(|lines| lines.contains(&index)) { &mut taken } else { &mut rest };
            part.push(line.strip_suffix(b"\n").unwrap_or(line), Some(number));
            for statement in self.statements.get(&index).into_iter().flatten() {
                rest.add(statement);
            }
        }
        (taken, rest)
    }
}
