//! A block of code with its outline, and what its annotations claim about which statements.

use std::ops::{Range, RangeInclusive};
use std::sync::LazyLock;

use bstr::ByteSlice;
use regex::Regex;

use super::draft::Edit;
use super::markup::Block;
use super::outline::{Anchor, Kind, Outline};
use crate::load::annotations::{Annotation, Comment, Dialect, check_is_meant, comments};
use crate::model::ExpectedEnding;
use crate::support::text::Bytes;

/// The kind of an error as prose gives it, in more spellings than a test file may use.
static ERROR_IN_PROSE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?i)\A(?:(?<compile>compil(?:e|er|ation|e.time))|run.?time) error\b(?:: *(?<message>.+))?")
        .expect("the pattern is valid")
});

#[derive(Debug)]
pub(super) struct Snippet {
    pub block: Block,
    pub outline: Outline,
    pub outputs: Vec<OutputClaim>,
    pub errors: Vec<ErrorClaim>,
    /// Every comment that is an annotation or a bad one, and whether the snippet's own test keeps it as it stands.
    pub annotations: Vec<(Range<usize>, bool)>,
    pub is_test: bool,
    pub has_mistake: bool,
    line_starts: Vec<usize>,
}

/// Where an annotation stands.
#[derive(Clone, Debug)]
pub(super) struct Site {
    pub comment: Range<usize>,
    /// The innermost statement that it is about.
    pub statement: Option<usize>,
    /// The function that must be called for it to come true.
    pub function: Option<usize>,
}

#[derive(Debug)]
pub(super) struct OutputClaim {
    pub site: Site,
    pub text: Bytes,
}

#[derive(Debug)]
pub(super) struct ErrorClaim {
    pub site: Site,
    pub kind: ErrorKind,
    /// The line of the snippet, from 0, on which the error is claimed to be.
    pub line: usize,
    /// The author gave that line as a number, so no other will do.
    pub is_line_stated: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum ErrorKind {
    Any,
    Compile,
    Runtime(Option<Bytes>),
}

impl Snippet {
    pub(super) fn new(block: Block) -> Self {
        let code = block.code.clone();
        let mut snippet = Snippet {
            outline: Outline::of(&code),
            outputs: Vec::new(),
            errors: Vec::new(),
            annotations: Vec::new(),
            is_test: false,
            has_mistake: false,
            line_starts: [0].into_iter().chain(code.match_indices('\n').map(|(at, _)| at + 1)).collect(),
            block,
        };
        // A shebang is only allowed on a script's first line, which context may take.
        snippet.annotations.extend(code.find('\n').filter(|_| code.starts_with("#!/")).map(|end| (0..end, false)));
        let mut last_error_line = None;
        let found = comments(code.as_bytes());
        let is_upstream = found
            .iter()
            .any(|comment| matches!(comment.annotation(), Ok(Some((Annotation::Output(_), Dialect::Upstream)))));
        for comment in found {
            if let Ok(Some((annotation, Dialect::Upstream))) = comment.annotation()
                && !is_upstream
                && check_is_meant(&annotation, &comment, code.as_bytes()).is_err()
            {
                // It is a remark that only reads like an annotation, so no script may have it.
                snippet.annotations.push((comment.start..comment.start + comment.text.len(), false));
                continue;
            }
            let is_error = comment.text.starts_with(b"//!");
            let continues = is_error && last_error_line == Some(comment.line - 1) && snippet.is_alone(comment.start);
            snippet.read(comment, continues);
            last_error_line = is_error.then_some(comment.line);
        }
        snippet.is_test |= swallows_annotation(&code);
        snippet
    }

    /// The edits that take every annotation out.
    pub(super) fn erasures(&self) -> impl Iterator<Item = Edit> {
        self.annotations.iter().map(|(comment, _)| Edit::erase(comment))
    }

    fn read(&mut self, comment: Comment, continues_error: bool) {
        let range = comment.start..comment.start + comment.text.len();
        let words = comment.text.get(3..).unwrap_or_default().trim_ascii().to_str_lossy();
        let annotation = match comment.annotation() {
            Ok(None) => return,
            Ok(Some((annotation, _))) => Some(annotation),
            Err(_) if comment.text.starts_with(b"//!") => {
                let line = comment.line;
                let prose = (continues_error && words.is_empty()).then_some(ExpectedEnding::AnyError { line });
                ending_in_prose(&words, line).or(prose).map(Annotation::Ending)
            }
            Err(_) => None,
        };
        let is_kept =
            matches!(annotation, None | Some(Annotation::Rules(_) | Annotation::Stdin(_) | Annotation::Silent));
        self.annotations.push((range.clone(), is_kept));
        // A comment such as `//@param` is no reason to make a test of a snippet that expects nothing.
        self.is_test |= match &annotation {
            None => !comment.text.starts_with(b"//@"),
            Some(known) => matches!(known, Annotation::Output(_) | Annotation::Ending(_) | Annotation::Silent),
        };
        match annotation {
            None => self.has_mistake = true,
            Some(Annotation::Output(text)) => {
                let site = self.site(range.clone(), self.anchor_before(range.start));
                self.outputs.push(OutputClaim { site, text });
            }
            Some(Annotation::Ending(ending)) => self.add_error(range, ending, continues_error),
            Some(_) => {}
        }
    }

    fn add_error(&mut self, comment: Range<usize>, ending: ExpectedEnding, continues: bool) {
        let (own_line, stated_line) = (self.line_at(comment.start), ending.line().unwrap_or(1) as usize - 1);
        let kind = match ending {
            ExpectedEnding::CompileError { .. } => ErrorKind::Compile,
            ExpectedEnding::RuntimeError { message, .. } => ErrorKind::Runtime(message),
            ExpectedEnding::HandledError { message, .. } => ErrorKind::Runtime(Some(message)),
            ExpectedEnding::AnyError { .. } | ExpectedEnding::Success => ErrorKind::Any,
        };
        match self.errors.last_mut().filter(|_| continues && stated_line == own_line) {
            Some(_) if kind == ErrorKind::Any => return,
            Some(claim) if claim.kind == ErrorKind::Any => return claim.kind = kind,
            _ => {}
        }
        let before = self.anchor_before(comment.start);
        let is_line_stated = stated_line != own_line;
        let (anchor, line) = if is_line_stated {
            let line_end = self.line_starts.get(stated_line + 1).copied().unwrap_or(usize::MAX);
            (self.anchor_before(line_end), stated_line)
        } else if self.is_alone(comment.start) {
            // It is about the code just above it, or failing that, the code below.
            let is_adjacent = |anchor: &Anchor| continues || self.line_at(anchor.at) + 1 == own_line;
            let after = self.outline.anchors.iter().copied().find(|anchor| anchor.at > comment.start);
            let anchor = before.filter(is_adjacent).or(after).or(before);
            (anchor, anchor.map_or(own_line, |anchor| self.line_at(anchor.at)))
        } else {
            (before, own_line)
        };
        self.errors.push(ErrorClaim { site: self.site(comment, anchor), kind, line, is_line_stated });
    }

    /// The last token that starts before this offset.
    pub(super) fn anchor_before(&self, offset: usize) -> Option<Anchor> {
        let anchors = &self.outline.anchors;
        anchors[..anchors.partition_point(|anchor| anchor.at < offset)].last().copied()
    }

    fn site(&self, comment: Range<usize>, anchor: Option<Anchor>) -> Site {
        let Some(anchor) = anchor else { return Site { comment, statement: None, function: None } };
        let (functions, statement) = (&self.outline.functions, &self.outline.statements[anchor.statement]);
        let first = functions.partition_point(|function| function.body.start <= statement.span.start);
        let inside = functions.get(first).filter(|function| function.body.start < statement.span.end);
        // After a definition that only holds code, an annotation tells what that code does.
        let is_held = inside.is_some_and(|function| match statement.kind {
            Kind::Method | Kind::Class => true,
            Kind::Variable => function.given_to == "new" && function.body.end + 1 == statement.span.end,
            _ => false,
        });
        Site { comment, statement: Some(anchor.statement), function: is_held.then_some(first).or(anchor.function) }
    }

    /// Whether nothing stands before this offset on its line.
    pub(super) fn is_alone(&self, offset: usize) -> bool {
        self.block.code[self.line_starts[self.line_at(offset)]..offset].trim().is_empty()
    }

    /// The line of the snippet, from 0, that holds this offset.
    pub(super) fn line_at(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset) - 1
    }

    pub(super) fn page_line(&self, line: usize) -> u32 {
        self.block.lines.get(line).or(self.block.lines.last()).copied().unwrap_or(1)
    }

    /// The line of the page on which a statement starts.
    pub(super) fn page_line_of(&self, statement: usize) -> u32 {
        self.page_line(self.line_at(self.outline.statements[statement].span.start))
    }

    pub(super) fn page_lines_of(&self, statement: usize) -> RangeInclusive<u32> {
        self.page_line_of(statement)..=self.page_line(self.line_at(self.outline.statements[statement].span.end))
    }

    pub(super) fn text_of(&self, statement: usize) -> &str {
        &self.block.code[self.outline.statements[statement].span.clone()]
    }
}

/// Whether a string or a comment is never closed, and so may hide that the code expects something.
fn swallows_annotation(code: &str) -> bool {
    let is_closed = comments(format!("{code}//").as_bytes()).last().is_some_and(|last| last.start == code.len());
    let expects = |start: usize| {
        let text = code[start..].lines().next().unwrap_or_default().as_bytes();
        let annotation = Comment { start, line: 1, text }.annotation();
        matches!(annotation, Ok(Some((Annotation::Output(_) | Annotation::Ending(_), _))))
    };
    !is_closed && code.match_indices("//").any(|(start, _)| expects(start))
}

/// Reads `Compile error, since …` and `Runtime error: Message.`
fn ending_in_prose(words: &str, line: u32) -> Option<ExpectedEnding> {
    let found = ERROR_IN_PROSE.captures(words)?;
    let message = found.name("message").map(|message| message.as_str().into());
    // With a colon elsewhere, or a line, it may be a message or a place that would go unchecked.
    let rest = &words[found[0].len()..];
    match found.name("compile") {
        _ if rest.trim_start().starts_with("at line") => None,
        Some(_) => Some(ExpectedEnding::CompileError { line }),
        None => (!rest.contains(':')).then_some(ExpectedEnding::RuntimeError { line, message }),
    }
}
