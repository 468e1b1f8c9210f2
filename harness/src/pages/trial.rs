//! Writes one script for a snippet: its context, then its code with the annotations that this script is to check.

use std::collections::{BTreeMap, HashMap, HashSet};

use bstr::ByteSlice;

use super::context::Prelude;
use super::draft::Draft;
use super::intent::Intent;
use super::probe::{Beacon, Prober};
use super::snippet::{ErrorClaim, ErrorKind, Site, Snippet, Use, starts_with_map};
use super::transcript::Shown;
use crate::load::annotations::{self, Dialect, spelling};
use crate::model::Ending;
use crate::syntax::{Edits, Kind, Node};

pub(super) struct Trial<'a> {
    snippet: &'a Snippet<'a>,
    prober: Prober<'a>,
    pub prelude: Prelude,
    /// The one error that is to end it.
    pub error: Option<&'a ErrorClaim<'a>>,
    /// The kind that this error must be of.
    pub kind: ErrorKind,
    /// The kind and the page's line that the reference gives that error.
    pub raised: Option<(ErrorKind, u32)>,
    /// The output claims that it checks, in the order of printing.
    pub outputs: Vec<usize>,
    /// The statements whose values it prints, by their ids.
    pub bare_values: HashMap<usize, Shown>,
    /// In order, and none inside another.
    left_out: Vec<Node<'a>>,
}

impl<'a> Trial<'a> {
    /// Starts without the statements that the snippet's other errors are on.
    pub(super) fn new(snippet: &'a Snippet<'a>, error: Option<&'a ErrorClaim<'a>>, prober: Prober<'a>) -> Self {
        let own = error.and_then(|claim| claim.site.statement);
        let failing = snippet.errors.iter().filter_map(|claim| claim.site.statement);
        let mut left_out = Vec::from_iter(failing.filter(|&other| own.is_none_or(|own| !other.contains(own))));
        left_out.sort_by_key(|statement| statement.id());
        left_out.dedup_by(|inner, outer| outer.contains(*inner));
        let (prelude, outputs, bare_values) = Default::default();
        let kind = error.map_or(ErrorKind::Any, |claim| claim.kind.clone());
        Trial { snippet, prober, prelude, error, kind, raised: None, outputs, bare_values, left_out }
    }

    fn is_left_out(&self, node: Node) -> bool {
        let before = &self.left_out[..self.left_out.partition_point(|statement| statement.id() <= node.id())];
        before.last().is_some_and(|statement| statement.contains(node))
    }

    pub(super) fn holds(&self, site: &Site) -> bool {
        site.statement.is_none_or(|statement| !self.is_left_out(statement))
    }

    pub(super) fn top_level(&self) -> impl Iterator<Item = Node<'a>> {
        self.snippet.top_level().filter(|&statement| !self.is_left_out(statement))
    }

    pub(super) fn uses_in(&self, statement: Node<'a>) -> impl Iterator<Item = Use<'a>> {
        self.snippet.uses_in(statement).filter(|used| !self.is_left_out(used.node))
    }

    pub(super) fn intent(&self) -> Option<Intent<'a>> {
        self.error.map(|claim| Intent(self.snippet, claim))
    }

    /// Adds the snippet to `draft`, with these edits around those that make it run.
    fn add_snippet(&self, draft: &mut Draft, mut edits: Edits) {
        let mut seen = HashSet::new();
        self.top_level().for_each(|statement| draft.declare(self.snippet, statement, &mut seen, &mut edits));
        self.left_out.iter().for_each(|statement| edits.remove(statement.span()));
        for statement in self.snippet.tree.nodes().filter(|&node| node.kind().is_statement() && !self.is_left_out(node))
        {
            let is_failing = self.error.is_some_and(|claim| claim.site.statement == Some(statement));
            // The compile error may be that Wren takes it for a block.
            let is_map = starts_with_map(statement) && !(is_failing && self.kind == ErrorKind::Compile);
            match self.bare_values.get(&statement.id()).filter(|_| !is_failing).map(|shown| shown.around()) {
                Some((before, after)) if statement.kind() == Kind::Var => {
                    let name = self.snippet.declared_by(statement).concat();
                    edits.wrap(statement.span(), "", format!("\n{before}{name}{after}"));
                }
                Some((before, after)) => edits.wrap(statement.span(), before, after),
                None if is_map => edits.wrap(statement.span(), "(", ")"),
                None => {}
            }
        }
        draft.add_code(self.snippet, &edits);
    }

    /// The script for a trial run, with a beacon wherever an annotation needs one.
    pub(super) fn traced(&self) -> Draft {
        let sites = self.snippet.outputs.iter().map(|claim| &claim.site).chain(self.error.map(|claim| &claim.site));
        let nodes = sites.filter(|site| self.holds(site)).flat_map(|site| [site.statement, site.function]).flatten();
        let mut edits = Edits::default();
        for (id, node) in BTreeMap::from_iter(nodes.chain(self.top_level()).map(|node| (node.id(), node))) {
            let [starts, ends, enters] = [Beacon::Starts, Beacon::Ends, Beacon::Enters].map(|beacon| beacon(id).code());
            match node.kind() {
                Kind::Method => {}
                Kind::Body if !node.is_one_line() => edits.insert(node.span().start, format!("\n{enters}")),
                Kind::Body if node.tokens().is_empty() => edits.insert(node.span().start, enters + " && null"),
                Kind::Body => edits.wrap(node.span(), enters + " && (", ")"),
                _ => edits.wrap(node.span(), starts + "\n", format!("\n{ends}")),
            }
        }
        let mut draft = self.prelude.draft.clone();
        draft.add_line(&Beacon::Ready.code(), self.snippet.page_line(0));
        self.add_snippet(&mut draft, edits);
        draft
    }

    /// The script as a test.
    pub(super) fn finish(&self) -> Draft {
        let Some(claim) = self.error else { return self.annotated("") };
        let (kind, page_line) = match &self.raised {
            Some((kind, line)) => (if self.kind == ErrorKind::Any { kind } else { &self.kind }, *line),
            None => (&self.kind, self.snippet.page_line(claim.line)),
        };
        let draft = self.annotated(&spell(&self.kind, None));
        let line = match self.raised {
            // For a bracket that is never closed, this is after the snippet's last line.
            Some((ErrorKind::Compile, _)) => self.prober.compile_error_line(&draft.source),
            None if claim.line >= self.snippet.block.lines.len() => None,
            _ => draft.script_line(page_line),
        };
        // A line that is not in the script stands for one past its end, where no error can be.
        let line = line.unwrap_or(draft.page_lines.len() as u32 + 2);
        if annotations::parse(draft.source.as_bytes()).expectation.ending.line() == Some(line) {
            draft
        } else {
            self.annotated(&spell(kind, Some(line)))
        }
    }

    fn annotated(&self, error: &str) -> Draft {
        let (snippet, mut draft) = (self.snippet, self.prelude.draft.clone());
        if self.prelude.may_print {
            draft.add_divider(snippet.page_line(0));
        }
        if !draft.source.is_empty() {
            draft.add_line("", snippet.page_line(0));
        }
        let comments = self.outputs.iter().map(|&claim| snippet.outputs[claim].site.comment.clone());
        let is_in_place =
            self.outputs.is_sorted() && self.outputs.iter().all(|&claim| self.holds(&snippet.outputs[claim].site));
        let in_place: HashSet<_> = comments.clone().filter(|_| is_in_place).collect();
        let mut edits = Edits::default();
        for (comment, is_kept) in &snippet.annotations {
            if self.error.is_some_and(|claim| claim.site.comment == *comment) {
                edits.replace(comment.clone(), error);
            } else if !is_kept && !in_place.contains(comment) {
                edits.remove(comment.clone());
            }
        }
        self.add_snippet(&mut draft, edits);
        for comment in comments.filter(|_| !is_in_place) {
            draft.add_line(&snippet.block.code[comment.clone()], snippet.page_line(snippet.line_at(comment.start)));
        }
        draft
    }
}

/// The annotation for an error. One of either kind has no form with a place, so there it is a runtime error.
fn spell(kind: &ErrorKind, at: Option<u32>) -> String {
    let ending = match kind.clone() {
        ErrorKind::Any if at.is_none() => return "//! an error of either kind".to_owned(),
        ErrorKind::Any => Ending::RuntimeError { line: at, message: None },
        ErrorKind::Compile => Ending::CompileError { line: at },
        ErrorKind::Runtime(message) => {
            Ending::RuntimeError { line: at, message: message.map(|message| message.trim_ascii_end().into()) }
        }
    };
    spelling::error(&ending, at, Dialect::Native).to_str_lossy().into_owned()
}
