//! Tries changes one after another, and keeps each that leaves the script smaller and the fault in it.

use std::ops::Range;

use super::changes::{self, Change};
use super::extracts;
use super::oracle::{Oracle, Witness};
use super::values::Values;
use crate::support::error::Result;
use crate::syntax::{self, Edits, Node, Token, TokenKind};

/// A search ends after so many candidates, for a script that is large and must stay so.
const MOST_CANDIDATES: usize = 30_000;
/// Single tokens are tried only in a script that has no more than this.
const FEW_TOKENS: usize = 300;

/// The names, the tokens, and their length, in which a low digit is shorter than a high one. Names count first, since
/// replacing one with a longer value may free all the code behind it.
type Size = (usize, usize, usize);

pub(super) struct Search<'a> {
    pub oracle: Oracle<'a>,
    pub best: Witness,
    /// What is being changed. It is the best, but for during a detour.
    current: Witness,
    candidates: usize,
    /// The fault does not need the layout, so each candidate is tidied, and the best is fit to show at any time.
    is_tidy: bool,
    on_progress: &'a mut dyn FnMut(&[u8], usize),
}

/// Changes that are all worked out on one text, and add up.
struct Pass<'s, 'a> {
    search: &'s mut Search<'a>,
    source: &'s [u8],
    kept: Edits,
    /// Which bytes of the source those have replaced.
    is_gone: Vec<bool>,
}

impl<'a> Search<'a> {
    pub(super) fn new(oracle: Oracle<'a>, first: Witness, on_progress: &'a mut dyn FnMut(&[u8], usize)) -> Self {
        Search { oracle, best: first.clone(), current: first, candidates: 0, is_tidy: false, on_progress }
    }

    pub(super) fn run(&mut self) -> Result<()> {
        self.is_tidy = self.adopt(tidied(&self.best.source))?;
        // Holding to the very same wrong line sets aside any other fault that the script has.
        self.until_stable(Self::remove_parts)?;
        self.oracle.is_strict = false;
        self.until_stable(|search| {
            search.extract()?;
            search.until_stable(Self::remove_parts)?;
            search.change_nodes(|node, _, values| changes::unwrappings(node, values))?;
            search.change_nodes(|node, root, _| changes::inlinings(node, root).into_iter().collect())?;
            search.change_nodes(|node, _, values| changes::simplifications(node, values))
        })?;
        self.until_stable(|search| search.remove_text().and_then(|()| search.remove_parts()))?;
        self.adopt(tidied(&self.best.source)).map(drop)
    }

    /// Goes on from this script if it shows the fault, whatever its size.
    pub(super) fn adopt(&mut self, source: Vec<u8>) -> Result<bool> {
        let found = self.oracle.examine(source)?.filter(|found| found.is_as_settled_as(&self.best));
        Ok(found.map(|found| (self.best, self.current) = (found.clone(), found)).is_some())
    }

    fn until_stable(&mut self, mut step: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        loop {
            let before = size(&self.current.source);
            step(self)?;
            if size(&self.current.source) >= before {
                return Ok(());
            }
        }
    }

    fn offer(&mut self, source: Vec<u8>) -> Result<bool> {
        let source = if self.is_tidy { tidied(&source) } else { source };
        if self.candidates >= MOST_CANDIDATES || size(&source) >= size(&self.current.source) {
            return Ok(false);
        }
        self.candidates += 1;
        let found = self.oracle.examine(source)?.filter(|found| found.is_as_settled_as(&self.current));
        let is_kept = found.map(|found| self.current = found).is_some();
        if is_kept && size(&self.current.source) < size(&self.best.source) && self.current.is_as_settled_as(&self.best)
        {
            self.best = self.current.clone();
        }
        (self.on_progress)(&self.best.source, self.oracle.runs);
        Ok(is_kept)
    }

    fn pass<'s>(&'s mut self, source: &'s [u8]) -> Pass<'s, 'a> {
        Pass { search: self, source, kept: Edits::default(), is_gone: vec![false; source.len() + 1] }
    }

    fn remove_parts(&mut self) -> Result<()> {
        let source = self.current.source.clone();
        let (tree, mut pass) = (syntax::parse(&source), self.pass(&source));
        tree.nodes().try_for_each(|node| pass.remove_runs(&changes::removable_parts(node)))
    }

    /// For each node, keeps the first of its changes that works.
    fn change_nodes(&mut self, changes_of: impl Fn(Node, Node, &Values) -> Vec<Change>) -> Result<()> {
        let source = self.current.source.clone();
        let tree = syntax::parse(&source);
        let values = self.oracle.values(&tree, |_| true);
        let mut pass = self.pass(&source);
        for node in tree.nodes() {
            let is_open = !pass.is_gone[node.span().start] && pass.search.candidates < MOST_CANDIDATES;
            for change in if is_open { changes_of(node, tree.root(), &values) } else { Vec::new() } {
                if pass.offer(change)? {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Looks for the fault in one call or one body by itself. A script of all the calls is larger at first, and is
    /// given up unless it ends smaller.
    fn extract(&mut self) -> Result<()> {
        let source = self.current.source.clone();
        let tree = syntax::parse(&source);
        let values = self.oracle.values(&tree, |_| true);
        for has_classes in [false, true] {
            let calls = extracts::calls(&tree, &values, has_classes, |source| self.oracle.output_of(source));
            if let Some(found) = self.oracle.examine(calls)? {
                self.current = found;
                self.until_stable(Self::remove_parts)?;
                self.current = self.best.clone();
            }
            if self.best.source != source {
                return Ok(());
            }
        }
        extracts::bodies(&tree, &values).into_iter().try_for_each(|body| self.offer(body).map(drop))
    }

    /// Removes lines and tokens with no regard for syntax, which reaches comments, modifiers and code that does not parse.
    fn remove_text(&mut self) -> Result<()> {
        let source = self.current.source.clone();
        let tokens = Vec::from_iter(syntax::scan(&source).filter(|token| token.kind != TokenKind::Space));
        let span = |run: &[Token]| run[0].start..run[run.len() - 1].end;
        let mut pass = self.pass(&source);
        pass.remove_runs(&Vec::from_iter(tokens.split_inclusive(|token| token.is("\n")).map(span)))?;
        let windows = [3, 2, 1].into_iter().flat_map(|length| tokens.windows(length));
        // Joining lines, or printing nothing, would only make it harder to read.
        let is_tried = |window: &&[Token]| {
            !window.iter().any(|token| token.is("\n")) && !source[..window[0].start].ends_with(b"print(")
        };
        let mut windows = windows.filter(|_| tokens.len() <= FEW_TOKENS).filter(is_tried);
        windows.try_for_each(|window| pass.offer(vec![(span(window), Vec::new())]).map(drop))
    }
}

impl Pass<'_, '_> {
    fn offer(&mut self, change: Change) -> Result<bool> {
        let mut edits = self.kept.clone();
        change.iter().for_each(|(range, text)| edits.replace(range.clone(), text));
        let is_new = change.iter().any(|(range, _)| !self.is_gone[range.start]);
        let is_kept =
            is_new && self.search.candidates < MOST_CANDIDATES && self.search.offer(edits.apply(self.source))?;
        if is_kept {
            self.kept = edits;
            change.into_iter().for_each(|(range, _)| self.is_gone[range].fill(true));
        }
        Ok(is_kept)
    }

    /// Tries runs of parts, from all of them down to single ones. The last go first, since they use the earlier ones.
    fn remove_runs(&mut self, parts: &[Range<usize>]) -> Result<()> {
        let mut length = parts.len();
        while length > 0 {
            let left = Vec::from_iter(parts.iter().filter(|part| !self.is_gone[part.start]));
            for run in left.rchunks(length) {
                self.offer(vec![(run[0].start..run[run.len() - 1].end, Vec::new())])?;
            }
            length = if length == 1 { 0 } else { length.min(left.len()).div_ceil(2) };
        }
        Ok(())
    }
}

fn size(source: &[u8]) -> Size {
    let (mut names, mut tokens, mut weight, mut last) = (0, 0, 0, TokenKind::Newline);
    for token in syntax::scan(source).filter(|token| token.kind != TokenKind::Space) {
        use TokenKind::{Field, Keyword, Name, Newline, StaticField};
        if (std::mem::replace(&mut last, token.kind), token.kind) != (Newline, Newline) {
            names += usize::from(
                matches!(token.kind, Name | Field | StaticField | Keyword) && !token.is_any(&["null", "true", "false"]),
            );
            let digit = if let &[digit @ b'0'..=b'9'] = token.text { usize::from(digit - b'0') } else { 9 };
            (tokens, weight) = (tokens + 1, weight + token.text.len() * 10 + digit);
        }
    }
    (names, tokens, weight)
}

/// The script with no blank lines, single spaces and even indentation.
fn tidied(source: &[u8]) -> Vec<u8> {
    let (tokens, mut text, mut depth) = (Vec::from_iter(syntax::scan(source)), Vec::new(), 0_usize);
    for line in tokens.split(|token| token.is("\n")) {
        let code = Vec::from_iter(line.iter().filter(|token| token.kind != TokenKind::Space));
        let Some(first) = code.first() else { continue };
        if first.is("}") && text.ends_with(b"{\n") {
            text.pop();
        } else {
            text.extend(b"  ".repeat(depth.saturating_sub(usize::from(first.is("}")))));
        }
        let mut end = first.start;
        for token in code {
            text.extend((std::mem::replace(&mut end, token.end) < token.start).then_some(b' '));
            text.extend(token.text);
            depth = (depth + usize::from(token.is("{"))).saturating_sub(usize::from(token.is("}")));
        }
        text.push(b'\n');
    }
    text
}
