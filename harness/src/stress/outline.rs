//! Finds the places in a script where code can be added, and what it declares at its top level.
//!
//! This is no parser. It need not be right about every script, since the reference checks each variant.

use std::collections::HashSet;
use std::ops::Range;

use bstr::ByteSlice;

use crate::syntax::lexer::{Token, tokenize};

/// Operands are not sought inside more brackets than this, since wrapping them doubles their nesting.
const DEEPEST_OPERAND: usize = 8;

/// The shape of a script whose last line ends with a line feed. Lines are counted from 0.
#[derive(Default)]
pub(super) struct Outline<'a> {
    pub tokens: Vec<Token<'a>>,
    /// The statements of the top level.
    pub statements: Vec<Statement>,
    pub gaps: Vec<Gap>,
    /// The bytes of each argument, element, condition, interpolated expression and expression body.
    pub operands: Vec<Range<usize>>,
    /// Every name that is written inside a class's body.
    pub names_in_classes: HashSet<&'a [u8]>,
}

pub(super) struct Statement {
    /// Its places in [`Outline::tokens`].
    pub tokens: Range<usize>,
    pub lines: Range<usize>,
}

/// A place between two lines where a statement may be added.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Gap {
    pub after_line: usize,
    /// No statement of its block comes before it.
    pub is_first: bool,
    pub is_top_level: bool,
    pub is_in_class: bool,
}

/// What a pair of brackets holds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Contents {
    Statements,
    Methods,
    /// Expressions with commas between them, or just one.
    Operands,
    /// A map's entries, a signature, attributes, or the head of a `for`.
    Other,
}

struct Bracket {
    contents: Contents,
    /// The first token of the statement or operand that is being read.
    start: Option<usize>,
    /// That statement is a class whose body is still to come.
    awaits_methods: bool,
}

impl<'a> Outline<'a> {
    pub(super) fn of(code: &'a [u8]) -> Self {
        let mut reader = Reader { outline: Outline::default(), open: Vec::new(), last: 0, line: 0, first_line: 0 };
        reader.outline.tokens = tokenize(code);
        reader.enter(Contents::Statements);
        let (mut at, mut counted_to) = (0, 0);
        while let Some(token) = reader.outline.tokens.get(at) {
            reader.line += code[counted_to..token.start].find_iter("\n").count();
            counted_to = token.start;
            at = reader.read(at);
        }
        reader.outline
    }
}

struct Reader<'a> {
    outline: Outline<'a>,
    /// The first stands for the module, and is never closed.
    open: Vec<Bracket>,
    /// The latest token that is not a line feed.
    last: usize,
    line: usize,
    /// The line after the latest statement of the top level.
    first_line: usize,
}

impl Reader<'_> {
    /// Takes in one token, and returns the place of the next.
    fn read(&mut self, at: usize) -> usize {
        let token = self.outline.tokens[at];
        let mut next = at + 1;
        match token.text {
            b"\n" => {
                self.end_line(at);
                return next;
            }
            b"," => self.end_operand(),
            b")" | b"]" | b"}" if self.open.len() > 1 => {
                self.end_operand();
                self.open.pop();
            }
            _ => {
                let is_first = *self.innermost().start.get_or_insert(at) == at;
                match token.text {
                    b"class" => self.innermost().awaits_methods = true,
                    b"(" | b"[" => self.enter(self.contents_of_group()),
                    b"{" => next = self.enter_braces(at, is_first),
                    _ if self.is_in_class() => _ = self.outline.names_in_classes.insert(token.text),
                    _ => {}
                }
            }
        }
        self.last = next - 1;
        next
    }

    fn contents_of_group(&self) -> Contents {
        let is_signature = self.open.last().is_some_and(|bracket| bracket.contents == Contents::Methods);
        let is_other = is_signature || self.is_in_attributes() || self.is(self.last, "for");
        if is_other { Contents::Other } else { Contents::Operands }
    }

    /// Returns the place of the first token inside, after any parameters.
    fn enter_braces(&mut self, at: usize, is_first: bool) -> usize {
        let before = self.outline.tokens[self.last];
        let outer = self.innermost();
        if std::mem::take(&mut outer.awaits_methods) {
            self.enter(Contents::Methods);
            return at + 1;
        }
        let is_block = outer.contents == Contents::Methods
            || (outer.contents == Contents::Statements && is_first)
            || before.is_name()
            || before.is_any(&[")", "else", "super"]);
        if !is_block {
            self.enter(Contents::Other);
            return at + 1;
        }
        let tokens = &self.outline.tokens;
        let closing_bar = self.is(at + 1, "|").then(|| (at + 2..tokens.len()).find(|&place| tokens[place].is("|")));
        let inside = closing_bar.flatten().unwrap_or(at) + 1;
        self.enter(if self.is(inside, "\n") { Contents::Statements } else { Contents::Operands });
        inside
    }

    fn end_line(&mut self, at: usize) {
        let Some(&Bracket { contents: Contents::Statements, start, .. }) = self.open.last() else { return };
        let is_top_level = self.open.len() == 1;
        let gap =
            Gap { after_line: self.line, is_first: start.is_none(), is_top_level, is_in_class: self.is_in_class() };
        let Some(start) = start else {
            let opens_block = !is_top_level && self.last + 1 == at;
            return self.outline.gaps.extend(opens_block.then_some(gap));
        };
        if !can_end_statement(self.outline.tokens[self.last]) || self.is(at + 1, ".") || self.is_in_attributes() {
            return;
        }
        self.innermost().start = None;
        self.outline.gaps.push(gap);
        if is_top_level {
            self.outline.statements.push(Statement { tokens: start..at, lines: self.first_line..self.line + 1 });
            self.first_line = self.line + 1;
        }
    }

    fn end_operand(&mut self) {
        let is_shallow = self.open.len() <= DEEPEST_OPERAND;
        let bracket = self.innermost();
        if bracket.contents == Contents::Operands
            && let Some(start) = bracket.start.take()
            && is_shallow
        {
            self.outline.operands.push(self.outline.tokens[start].start..self.outline.tokens[self.last].end);
        }
    }

    /// Whether the statement so far is only the attributes of a class.
    fn is_in_attributes(&self) -> bool {
        let start = self.open.last().and_then(|bracket| bracket.start).filter(|&start| self.is(start, "#"));
        start.is_some_and(|start| !(start..=self.last).any(|place| self.is(place, "class")))
    }

    fn is_in_class(&self) -> bool {
        self.open.iter().any(|bracket| bracket.contents == Contents::Methods)
    }

    fn is(&self, at: usize, text: &str) -> bool {
        self.outline.tokens.get(at).is_some_and(|token| token.is(text))
    }

    fn enter(&mut self, contents: Contents) {
        self.open.push(Bracket { contents, start: None, awaits_methods: false });
    }

    fn innermost(&mut self) -> &mut Bracket {
        self.open.last_mut().expect("the module is never closed")
    }
}

fn can_end_statement(token: Token) -> bool {
    let is_word_or_literal =
        token.text.first().is_some_and(|&first| first.is_ascii_alphanumeric() || b"_\"".contains(&first));
    (is_word_or_literal && !token.is_any(&["for", "import", "is"])) || token.is_any(&[")", "]", "}"])
}
