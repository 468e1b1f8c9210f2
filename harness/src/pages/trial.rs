//! Writes one script for a snippet: its context, then its code with the annotations that this script is to check.

use std::collections::{BTreeSet, HashMap, HashSet};

use bstr::ByteSlice;

use super::context::Prelude;
use super::draft::{Draft, Edit};
use super::intent::Intent;
use super::outline::{Kind, Use};
use super::probe::{Beacon, Prober};
use super::snippet::{ErrorClaim, ErrorKind, Site, Snippet};
use super::transcript::Shown;
use crate::load::annotations::{self, Dialect, spelling};
use crate::model::Ending;

pub(super) struct Trial<'a> {
    snippet: &'a Snippet,
    prober: Prober<'a>,
    pub prelude: Prelude,
    /// The one error that is to end it.
    pub error: Option<&'a ErrorClaim>,
    /// The kind that this error must be of.
    pub kind: ErrorKind,
    /// The kind and the page's line that the reference gives that error.
    pub raised: Option<(ErrorKind, u32)>,
    /// The output claims that it checks, in the order of printing.
    pub outputs: Vec<usize>,
    /// The statements whose values it prints.
    pub bare_values: HashMap<usize, Shown>,
    left_out: BTreeSet<usize>,
}

impl<'a> Trial<'a> {
    /// Starts without the statements that the snippet's other errors are on.
    pub(super) fn new(snippet: &'a Snippet, error: Option<&'a ErrorClaim>, prober: Prober<'a>) -> Self {
        let own = error.and_then(|claim| claim.site.statement);
        let failing = snippet.errors.iter().filter_map(|claim| claim.site.statement);
        let left_out = failing.filter(|&other| own.is_none_or(|own| !snippet.outline.is_within(own, other))).collect();
        let (prelude, outputs, bare_values) = Default::default();
        let kind = error.map_or(ErrorKind::Any, |claim| claim.kind.clone());
        Trial { snippet, prober, prelude, error, kind, raised: None, outputs, bare_values, left_out }
    }

    fn is_left_out(&self, statement: usize) -> bool {
        let enclosing = self.snippet.outline.statements[statement].top..=statement;
        self.left_out.range(enclosing).any(|&outer| self.snippet.outline.is_within(statement, outer))
    }

    pub(super) fn holds(&self, site: &Site) -> bool {
        site.statement.is_none_or(|statement| !self.is_left_out(statement))
    }

    pub(super) fn top_level(&self) -> impl Iterator<Item = usize> {
        self.snippet.outline.top_level().filter(|statement| !self.left_out.contains(statement))
    }

    pub(super) fn uses_in(&self, statement: usize) -> impl Iterator<Item = &'a Use> {
        let outline = &self.snippet.outline;
        let is_left_out = |used: &Use| self.left_out.iter().any(|&out| outline.statements[out].span.contains(&used.at));
        outline.uses_in(statement).iter().filter(move |used| !is_left_out(used))
    }

    pub(super) fn intent(&self) -> Option<Intent<'a>> {
        self.error.map(|claim| Intent(self.snippet, claim))
    }

    fn removals(&self) -> impl Iterator<Item = Edit> {
        self.left_out.iter().map(|&statement| Edit::erase(&self.snippet.outline.statements[statement].span))
    }

    fn is_failing(&self, statement: usize) -> bool {
        self.error.is_some_and(|claim| claim.site.statement == Some(statement))
    }

    /// Makes statements of the map literals and the values that are to be printed.
    fn parentheses(&self) -> impl Iterator<Item = Edit> {
        let statements = self.snippet.outline.statements.iter().enumerate();
        statements.flat_map(|(index, statement)| {
            let shown = self.bare_values.get(&index).filter(|_| !self.is_failing(index) || statement.kind == Kind::Map);
            let around = match (statement.kind, shown.map(|shown| shown.around())) {
                (Kind::Variable, Some((before, after))) => {
                    Some(("", format!("\n{before}{}{after}", statement.declares[0])))
                }
                (_, Some((before, after))) => Some((before, after.to_owned())),
                // The compile error may be that Wren takes it for a block.
                (Kind::Map, None) if !self.is_failing(index) || self.kind != ErrorKind::Compile => {
                    Some(("(", ")".to_owned()))
                }
                _ => None,
            };
            let edits = around.filter(|_| !self.is_left_out(index)).map(|(before, after)| {
                [Edit::insert(statement.span.start, before), Edit::insert(statement.span.end, after)]
            });
            edits.into_iter().flatten()
        })
    }

    /// Adds the snippet to `draft`, with `first` and `last` around the edits that make it run.
    fn add_snippet(&self, draft: &mut Draft, first: Vec<Edit>, last: Vec<Edit>) {
        let (mut edits, mut seen) = (first, HashSet::new());
        for statement in self.top_level() {
            edits.extend(draft.declare(self.snippet, statement, &mut seen));
        }
        edits.extend(self.parentheses().chain(self.removals()).chain(last));
        // An insertion must come before the erasure that starts where it does.
        edits.sort_by_key(Edit::is_replacement);
        draft.add_code(self.snippet, 0..self.snippet.block.code.len(), edits);
    }

    /// The script for a trial run, with a beacon wherever an annotation needs one.
    pub(super) fn traced(&self) -> Draft {
        let (snippet, outline) = (self.snippet, &self.snippet.outline);
        let sites = snippet.outputs.iter().map(|claim| &claim.site).chain(self.error.map(|claim| &claim.site));
        let sites: Vec<&Site> = sites.filter(|site| self.holds(site)).collect();
        let (mut first, mut last) = (Vec::new(), Vec::new());
        for index in sites.iter().filter_map(|site| site.function).collect::<BTreeSet<_>>() {
            let (function, beacon) = (&outline.functions[index], Beacon::Enters(index).code());
            let is_empty = snippet.block.code[function.body.clone()].trim().is_empty();
            first.push(Edit::insert(
                function.body.start,
                match function.is_one_line {
                    false => format!("\n{beacon}"),
                    true if is_empty => format!("{beacon} && null"),
                    true => format!("{beacon} && ("),
                },
            ));
            last.extend((function.is_one_line && !is_empty).then(|| Edit::insert(function.body.end, ")")));
        }
        for index in sites.iter().filter_map(|site| site.statement).chain(self.top_level()).collect::<BTreeSet<_>>() {
            let statement = &outline.statements[index];
            if statement.kind != Kind::Method {
                first.push(Edit::insert(statement.span.start, format!("{}\n", Beacon::Starts(index).code())));
                last.push(Edit::insert(statement.span.end, format!("\n{}", Beacon::Ends(index).code())));
            }
        }
        let mut draft = self.prelude.draft.clone();
        draft.add_line(&Beacon::Ready.code(), snippet.page_line(0));
        self.add_snippet(&mut draft, first, last);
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
        let edit = |(comment, is_kept): &(_, bool)| match self.error {
            Some(claim) if claim.site.comment == *comment => Some(Edit::replace(claim.site.comment.clone(), error)),
            _ => (!is_kept && !in_place.contains(comment)).then(|| Edit::erase(comment)),
        };
        self.add_snippet(&mut draft, Vec::new(), snippet.annotations.iter().filter_map(edit).collect());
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
