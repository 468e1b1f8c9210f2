//! A block of code with its tree, and what its annotations claim about which statements.

use std::ops::{Range, RangeInclusive};
use std::sync::LazyLock;

use bstr::ByteSlice;
use regex::Regex;

use super::markup::Block;
use crate::load::annotations::{Annotation, Comment, Dialect, check_is_meant, comments, is_spaced_output};
use crate::model::ExpectedEnding;
use crate::support::text::Bytes;
use crate::syntax::{self, Binding, Edits, Kind, Node, Token, TokenKind, Tree};

/// The kind of an error as prose gives it, in more spellings than a test file may use.
static ERROR_IN_PROSE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?i)\A(?:(?<compile>compil(?:e|er|ation|e.time))|run.?time) error\b(?:: *(?<message>.+))?")
        .expect("the pattern is valid")
});

#[derive(Debug)]
pub(super) struct Snippet<'a> {
    pub block: &'a Block,
    pub tree: &'a Tree<'a>,
    pub outputs: Vec<OutputClaim<'a>>,
    pub errors: Vec<ErrorClaim<'a>>,
    /// Every comment that is an annotation or a bad one, and whether the snippet's own test keeps it as it stands.
    pub annotations: Vec<(Range<usize>, bool)>,
    pub is_test: bool,
    pub has_mistake: bool,
    /// The line of the snippet, from 0, on which `// >` stands for `//>`. Taken for a remark, it would check nothing.
    pub slip: Option<usize>,
    line_starts: Vec<usize>,
}

/// Where an annotation stands.
#[derive(Clone, Debug)]
pub(super) struct Site<'a> {
    pub comment: Range<usize>,
    /// The innermost method, or statement that starts a line, that it is about.
    pub statement: Option<Node<'a>>,
    /// The body of the function that must be called for it to come true.
    pub function: Option<Node<'a>>,
}

/// A name that must be a module variable.
#[derive(Clone, Copy, Debug)]
pub(super) struct Use<'a> {
    pub name: &'a str,
    pub node: Node<'a>,
    /// It is in a function, so it is not read until that is called.
    pub is_deferred: bool,
}

#[derive(Debug)]
pub(super) struct OutputClaim<'a> {
    pub site: Site<'a>,
    pub text: Bytes,
}

#[derive(Debug)]
pub(super) struct ErrorClaim<'a> {
    pub site: Site<'a>,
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

impl<'a> Snippet<'a> {
    pub(super) fn new(block: &'a Block, tree: &'a Tree<'a>) -> Self {
        let code = &block.code;
        let mut snippet = Snippet {
            tree,
            outputs: Vec::new(),
            errors: Vec::new(),
            annotations: Vec::new(),
            is_test: false,
            has_mistake: false,
            slip: None,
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
        snippet.is_test |= swallows_annotation(code);
        snippet
    }

    /// The edits that take every annotation out.
    pub(super) fn erasures(&self) -> Edits {
        let mut edits = Edits::default();
        self.annotations.iter().for_each(|(comment, _)| edits.remove(comment.clone()));
        edits
    }

    /// Any expression on a page may claim a value, so `// >` after any code is a slip, and not only after a print.
    fn is_slip(&self, comment: &Comment) -> bool {
        (comment.text[2..].trim_ascii_start().starts_with(b">") && !self.is_alone(comment.start))
            || is_spaced_output(comment, self.block.code.as_bytes())
    }

    fn read(&mut self, comment: Comment, continues_error: bool) {
        let range = comment.start..comment.start + comment.text.len();
        let words = comment.text.get(3..).unwrap_or_default().trim_ascii().to_str_lossy();
        let annotation = match comment.annotation() {
            Ok(None) if self.is_slip(&comment) => {
                // Other snippets, which have this one's code before their own, must not fail for it.
                self.annotations.push((range, false));
                (self.is_test, self.slip) = (true, self.slip.or(Some(self.line_at(comment.start))));
                return;
            }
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
                let site = self.site(range.clone(), self.token_before(range.start));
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
        let before = self.token_before(comment.start);
        let is_line_stated = stated_line != own_line;
        let (anchor, line) = if is_line_stated {
            let line_end = self.line_starts.get(stated_line + 1).copied().unwrap_or(usize::MAX);
            (self.token_before(line_end), stated_line)
        } else if self.is_alone(comment.start) {
            // It is about the code just above it, or failing that, the code below.
            let is_adjacent = |token: &Token| continues || token.last_line() as usize == own_line;
            let after = self.tokens_around(comment.start).1.iter().copied().find(|token| !token.is("\n"));
            let anchor = before.filter(is_adjacent).or(after).or(before);
            (anchor, anchor.map_or(own_line, |token| self.line_at(token.start)))
        } else {
            (before, own_line)
        };
        self.errors.push(ErrorClaim { site: self.site(comment, anchor), kind, line, is_line_stated });
    }

    fn tokens_around(&self, offset: usize) -> (&'a [Token<'a>], &'a [Token<'a>]) {
        self.tree.tokens().split_at(self.tree.tokens().partition_point(|token| token.start < offset))
    }

    fn token_before(&self, offset: usize) -> Option<Token<'a>> {
        self.tokens_around(offset).0.iter().copied().rfind(|token| !token.is("\n"))
    }

    /// The site of a comment that is about the code at this token.
    fn site(&self, comment: Range<usize>, anchor: Option<Token>) -> Site<'a> {
        let Some(anchor) = anchor else { return Site { comment, statement: None, function: None } };
        let around = || std::iter::successors(Some(self.tree.last_node_by(anchor.end)), |node| node.parent());
        let statement = around().find(|node| starts_line(*node) && node.span().contains(&anchor.start));
        let inside = around()
            .find(|node| is_function_body(*node) && node.span().start <= anchor.end && anchor.end <= node.span().end);
        // After a definition that only holds code, an annotation tells what that code does.
        let held = statement.and_then(|statement| match statement.kind() {
            Kind::Method | Kind::Class => statement.descendants().find(|node| is_function_body(*node)),
            Kind::Var => {
                statement.child(Kind::Call).filter(|call| call.is("new"))?.child(Kind::Function)?.child(Kind::Body)
            }
            _ => None,
        });
        Site { comment, statement, function: held.or(inside) }
    }

    pub(super) fn top_level(&self) -> impl Iterator<Item = Node<'a>> + use<'a> {
        self.tree.root().children()
    }

    /// The names that a statement declares for the code after it.
    pub(super) fn declared_by(&self, statement: Node) -> Vec<&'a str> {
        let names = if statement.kind() == Kind::For { Vec::new() } else { statement.declared() };
        names.iter().map(|name| &self.block.code[name.span()]).collect()
    }

    /// Whether the name is declared anywhere in it, at any depth.
    pub(super) fn declares(&self, name: &str) -> bool {
        self.tree.nodes().flat_map(Node::declared).any(|declared| declared.is(name))
    }

    pub(super) fn uses_in(&self, statement: Node<'a>) -> impl Iterator<Item = Use<'a>> {
        statement.descendants().filter(|node| node.binding() == Some(Binding::Module)).map(|node| Use {
            name: self.text_of(node),
            node,
            is_deferred: node.enclosing().any(is_function_body),
        })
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
    pub(super) fn page_line_of(&self, statement: Node) -> u32 {
        self.page_line(self.line_at(statement.span().start))
    }

    pub(super) fn page_lines_of(&self, statement: Node) -> RangeInclusive<u32> {
        self.page_line_of(statement)..=self.page_line(self.line_at(statement.span().end))
    }

    pub(super) fn text_of(&self, node: Node) -> &'a str {
        &self.block.code[node.span()]
    }
}

/// Whether it is a method, or a statement that is not merely a branch or a loop's body.
fn starts_line(node: Node) -> bool {
    let is_listed = node.parent().is_some_and(|parent| matches!(parent.kind(), Kind::Module | Kind::Body));
    node.kind() == Kind::Method || (node.kind().is_statement() && is_listed)
}

fn is_function_body(node: Node) -> bool {
    node.kind() == Kind::Body && node.parent().is_some_and(|parent| parent.kind() != Kind::Block)
}

/// Whether the statement starts with what its author means for a map literal, and Wren takes for a block.
pub(super) fn starts_with_map(statement: Node) -> bool {
    let tokens = Vec::from_iter(statement.tokens().iter().filter(|token| !token.is("\n")).take(3));
    matches!(tokens[..], [brace, first, second] if brace.is("{") && (second.is(":") || (first.is("}") && second.is("."))))
}

/// Whether a string or a comment is never closed, and so may hide that the code expects something.
fn swallows_annotation(code: &str) -> bool {
    let is_open = syntax::scan(code.as_bytes()).last().is_some_and(|last| last.kind != TokenKind::Newline);
    let expects = |start: usize| {
        let text = code[start..].lines().next().unwrap_or_default().as_bytes();
        let annotation = Comment { start, line: 1, text }.annotation();
        matches!(annotation, Ok(Some((Annotation::Output(_) | Annotation::Ending(_), _))))
    };
    is_open && code.match_indices("//").any(|(start, _)| expects(start))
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
