//! The one way to change a script: name the bytes, and leave every other byte as it is.

use std::cmp::Reverse;
use std::ops::Range;

use bstr::ByteSlice;

/// Changes, by their offsets in the unchanged source. They may be made in any order.
///
/// At one offset, wrappings close, then insertions follow in the order of their making, then wrappings open, and then
/// comes a replacement. An edit that starts inside replaced bytes is dropped, so the outer replacement wins.
#[derive(Clone, Debug, Default)]
pub struct Edits(Vec<Edit>);

#[derive(Clone, Debug)]
struct Edit {
    bytes: Range<usize>,
    text: Vec<u8>,
    turn: Turn,
}

/// The order of edits at one offset. A wrapping holds its other end, so that wrappings nest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Turn {
    Close { start: Reverse<usize>, number: Reverse<usize> },
    Insert,
    Open { end: Reverse<usize> },
    Replace { end: Reverse<usize> },
}

/// A changed script that knows where its lines came from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edited {
    pub text: Vec<u8>,
    /// For each line, the line of the source that its first kept byte was on, from 1. A wholly new line has none.
    pub origins: Vec<Option<u32>>,
}

impl Edited {
    /// Adds lines that are not the source's.
    pub fn add(&mut self, lines: impl AsRef<[u8]>) -> &mut Self {
        lines.as_ref().lines().for_each(|line| self.push(line, None));
        self
    }

    pub fn append(&mut self, other: &Edited) -> &mut Self {
        self.text.extend(&other.text);
        self.origins.extend(&other.origins);
        self
    }

    /// Adds one line, which is given without its line feed.
    pub fn push(&mut self, line: &[u8], origin: Option<u32>) {
        self.text.extend(line);
        self.text.push(b'\n');
        self.origins.push(origin);
    }
}

impl Edits {
    pub fn replace(&mut self, bytes: Range<usize>, text: impl AsRef<[u8]>) {
        let turn = if bytes.is_empty() { Turn::Insert } else { Turn::Replace { end: Reverse(bytes.end) } };
        self.add(bytes, text.as_ref(), turn);
    }

    pub fn insert(&mut self, at: usize, text: impl AsRef<[u8]>) {
        self.replace(at..at, text);
    }

    pub fn remove(&mut self, bytes: Range<usize>) {
        self.replace(bytes, "");
    }

    /// Puts text on both sides of these bytes. Of two wrappings of the same bytes, the first is the outer.
    pub fn wrap(&mut self, bytes: Range<usize>, before: impl AsRef<[u8]>, after: impl AsRef<[u8]>) {
        let Range { start, end } = bytes;
        if start == end {
            return self.insert(start, [before.as_ref(), after.as_ref()].concat());
        }
        self.add(start..start, before.as_ref(), Turn::Open { end: Reverse(end) });
        self.add(end..end, after.as_ref(), Turn::Close { start: Reverse(start), number: Reverse(self.0.len()) });
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The source with the changes made.
    pub fn apply(&self, source: &[u8]) -> Vec<u8> {
        bstr::concat(self.pieces(source).into_iter().flat_map(|(kept, added)| [&source[kept], added]))
    }

    /// The same, with the origin of each line.
    pub fn apply_with_origins(&self, source: &[u8]) -> Edited {
        let mut edited = Edited::default();
        let mut add = |part: &[u8], origin: Option<u32>| {
            if edited.text.last().is_none_or(|&last| last == b'\n') {
                edited.origins.push(origin);
            } else if let Some(known) = edited.origins.last_mut() {
                *known = known.or(origin);
            }
            edited.text.extend(part);
        };
        let (mut line, mut counted_to) = (1, 0);
        for (kept, added) in self.pieces(source) {
            line += source[counted_to..kept.start].find_iter("\n").count() as u32;
            counted_to = kept.start;
            source[kept].lines_with_terminator().zip(line..).for_each(|(part, line)| add(part, Some(line)));
            added.lines_with_terminator().for_each(|part| add(part, None));
        }
        edited
    }

    fn add(&mut self, bytes: Range<usize>, text: &[u8], turn: Turn) {
        self.0.push(Edit { bytes, text: text.to_vec(), turn });
    }

    /// The result, as runs of the source that are each followed by new text.
    fn pieces(&self, source: &[u8]) -> Vec<(Range<usize>, &[u8])> {
        let mut edits: Vec<&Edit> = self.0.iter().collect();
        edits.sort_by_key(|edit| (edit.bytes.start, edit.turn));
        let (mut pieces, mut at, mut replaced_from) = (Vec::new(), 0, 0);
        for edit in edits {
            // A wrapping that ends with the replaced bytes, and began inside them, has lost its other half.
            let is_orphan = matches!(edit.turn, Turn::Close { start, .. } if replaced_from < start.0 && start.0 < at);
            if edit.bytes.start >= at && !is_orphan {
                pieces.push((at..edit.bytes.start, &edit.text[..]));
                (replaced_from, at) = (edit.bytes.start, edit.bytes.end);
            }
        }
        pieces.push((at..source.len(), &[]));
        pieces
    }
}
