//! The shape of a snippet: its statements, its functions, and the module variables that it uses.
//!
//! Unlike a parser, this gives an answer for code with mistakes in it, and docs are full of those on purpose.

use std::ops::Range;

use crate::syntax::lexer::{Token, tokenize};

#[derive(Debug, Default)]
pub(super) struct Outline {
    /// At every depth, in the order in which they start. The body of a one-line block is not a statement of its own.
    pub statements: Vec<Statement>,
    pub functions: Vec<Function>,
    /// In source order.
    uses: Vec<Use>,
    /// The names of all local variables and parameters.
    locals: Vec<String>,
    /// Where each token but a line feed starts, and the innermost statement and function that hold it.
    pub anchors: Vec<Anchor>,
}

#[derive(Debug)]
pub(super) struct Statement {
    pub kind: Kind,
    pub span: Range<usize>,
    /// The top-level statement that it is, or is part of.
    pub top: usize,
    pub declares: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Variable,
    Class,
    Import,
    Method,
    Return,
    /// A block, a branch, a loop or a jump.
    Control,
    Expression,
    /// An expression that starts with a map literal, which Wren would take for a block.
    Map,
}

/// The body of a method or of a block argument.
#[derive(Debug)]
pub(super) struct Function {
    /// From the end of its parameters to its closing brace.
    pub body: Range<usize>,
    pub is_one_line: bool,
    /// The name just before its opening brace, such as `new` or `each`.
    pub given_to: String,
}

/// A name that must be a module variable.
#[derive(Debug)]
pub(super) struct Use {
    pub name: String,
    pub at: usize,
    /// It is in a function, so it is not read until that is called.
    pub is_deferred: bool,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Anchor {
    pub at: usize,
    pub statement: usize,
    pub function: Option<usize>,
}

impl Outline {
    pub(super) fn of(code: &str) -> Self {
        let tokens = tokenize(code.as_bytes());
        let frames = vec![Frame::default()];
        let mut walk = Walk { tokens: &tokens, at: 0, frames, scope: Vec::new(), outline: Outline::default() };
        while walk.at < tokens.len() {
            walk.step();
            walk.at += 1;
        }
        // Whatever is left open runs to the end.
        while let Some(frame) = walk.frames.pop() {
            if let Some(open) = frame.statement {
                walk.outline.statements[open.index].span.end = code.trim_end_matches('\n').len();
            }
        }
        walk.outline
    }

    pub(super) fn top_level(&self) -> impl Iterator<Item = usize> {
        (0..self.statements.len()).filter(|&index| self.statements[index].top == index)
    }

    pub(super) fn uses_in(&self, statement: usize) -> &[Use] {
        let index_at = |offset| self.uses.partition_point(|found| found.at < offset);
        let span = &self.statements[statement].span;
        &self.uses[index_at(span.start)..index_at(span.end)]
    }

    /// Whether the name is declared anywhere in it, at any depth.
    pub(super) fn declares(&self, name: &str) -> bool {
        self.locals
            .iter()
            .chain(self.statements.iter().flat_map(|statement| &statement.declares))
            .any(|own| own == name)
    }

    /// Whether `inner` is `outer`, or is part of it.
    pub(super) fn is_within(&self, inner: usize, outer: usize) -> bool {
        inner == outer || self.statements[outer].span.contains(&self.statements[inner].span.start)
    }
}

pub(super) fn is_capitalized(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_uppercase())
}

/// The inside of a pair of brackets, or the top level.
#[derive(Clone, Copy, Default)]
struct Frame {
    holds: Holds,
    /// The statement under way directly in this frame.
    statement: Option<Open>,
    /// The statement that the brackets are part of.
    owner: usize,
    function: Option<usize>,
    is_function_body: bool,
    /// Here a lowercase name that is not a local is a call on `this`.
    is_in_method: bool,
    /// How many names were in scope before it.
    scope_start: usize,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Holds {
    #[default]
    Statements,
    Methods,
    Expression,
    /// The parentheses after `if`, `while` or `for`.
    Condition,
    /// The parameters of a method, or the group of an attribute.
    Parameters,
}

#[derive(Clone, Copy)]
struct Open {
    index: usize,
    scope_start: usize,
    is_in_attribute: bool,
    /// The index of the token that would be the first of a branch's or a loop's body.
    body_start: usize,
}

struct Walk<'a> {
    tokens: &'a [Token<'a>],
    at: usize,
    frames: Vec<Frame>,
    /// The local variables that are visible.
    scope: Vec<String>,
    outline: Outline,
}

impl<'a> Walk<'a> {
    fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("the top level is never closed")
    }

    /// The tokens after this one, without line feeds.
    fn ahead(&self) -> impl Iterator<Item = Token<'a>> + use<'a> {
        self.tokens[self.at + 1..].iter().copied().filter(|token| !token.is("\n"))
    }

    /// The tokens before this one, nearest first, without line feeds.
    fn behind(&self) -> impl Iterator<Item = Token<'a>> + use<'a> {
        self.tokens[..self.at].iter().rev().copied().filter(|token| !token.is("\n"))
    }

    fn follows(&self, texts: &[&str]) -> bool {
        self.behind().next().is_some_and(|previous| previous.is_any(texts))
    }

    fn step(&mut self) {
        let token = self.tokens[self.at];
        if token.is("\n") {
            return self.end_line();
        }
        if token.is_any(&[")", "]", "}"]) && self.frames.len() > 1 {
            self.close(token);
        }
        if self.frame().statement.is_none() && matches!(self.frame().holds, Holds::Statements | Holds::Methods) {
            self.start_statement(token);
        }
        let frame = *self.frame();
        let statement = frame.statement.map_or(frame.owner, |open| open.index);
        self.outline.statements[statement].span.end = token.end;
        if token.is_any(&["(", "[", "{"]) {
            self.open(token, statement);
        } else if token.is("#") {
            self.frame().statement.iter_mut().for_each(|open| open.is_in_attribute = true);
        } else if token.is_name() && !frame.statement.is_some_and(|open| open.is_in_attribute) {
            self.name(token, statement);
        }
        let function = self.frame().function;
        self.outline.anchors.push(Anchor { at: token.start, statement, function });
    }

    fn start_statement(&mut self, first: Token) {
        let kind = match first.text {
            _ if self.frame().holds == Holds::Methods => Kind::Method,
            b"var" => Kind::Variable,
            b"class" | b"#" => Kind::Class,
            b"foreign" if self.ahead().next().is_some_and(|next| next.is("class")) => Kind::Class,
            b"import" => Kind::Import,
            b"return" => Kind::Return,
            b"{" if self.starts_map() => Kind::Map,
            b"{" | b"if" | b"while" | b"for" | b"break" | b"continue" => Kind::Control,
            _ => Kind::Expression,
        };
        let index = self.outline.statements.len();
        let top = self.frames[0].statement.map_or(index, |open| open.index);
        self.outline.statements.push(Statement { kind, span: first.start..first.end, top, declares: Vec::new() });
        let body_start = if kind == Kind::Control { self.at } else { usize::MAX };
        let open = Open { index, scope_start: self.scope.len(), is_in_attribute: false, body_start };
        self.frame().statement = Some(open);
    }

    fn starts_map(&self) -> bool {
        match self.ahead().take(2).collect::<Vec<_>>()[..] {
            [first, second] => second.is(":") || (first.is("}") && second.is(".")),
            _ => false,
        }
    }

    fn end_line(&mut self) {
        const UNFINISHED: [&str; 20] =
            ["+", "-", "*", "/", "%", "<", ">", "=", "!", "&", "|", "^", "~", "?", ":", ",", ".", "..", "is", "for"];
        let Some(open) = self.frame().statement else { return };
        let previous = self.tokens[self.at - 1];
        if previous.is("\n") {
            return;
        }
        let is_placeholder = previous.start == self.outline.statements[open.index].span.start;
        let goes_on = open.is_in_attribute
            || previous.is_any(&UNFINISHED)
            || (previous.is("...") && !is_placeholder)
            || self.ahead().next().is_some_and(|next| next.is("."));
        if goes_on {
            self.frame().statement = Some(Open { is_in_attribute: false, ..open });
            return;
        }
        self.frame().statement = None;
        self.scope.truncate(open.scope_start);
        if self.frames.len() > 1 {
            for name in self.outline.statements[open.index].declares.clone() {
                self.add_local(name);
            }
        }
    }

    fn add_local(&mut self, name: String) {
        self.outline.locals.push(name.clone());
        self.scope.push(name);
    }

    fn name(&mut self, token: Token, statement: usize) {
        let (frame, name) = (*self.frame(), token.name());
        let is_renamed = self.ahead().next().is_some_and(|next| next.is("as"));
        let is_loop_variable = frame.holds == Holds::Condition && self.ahead().next().is_some_and(|next| next.is("in"));
        if self.follows(&["."]) || frame.holds == Holds::Methods || is_renamed {
            // It names a method, or another module's variable.
        } else if self.follows(&["var", "class"]) || self.outline.statements[statement].kind == Kind::Import {
            self.outline.statements[statement].declares.extend(frame.statement.map(|_| name));
        } else if frame.holds == Holds::Parameters || is_loop_variable {
            self.add_local(name);
        } else if (is_capitalized(&name) || !frame.is_in_method) && !self.scope.contains(&name) {
            self.outline.uses.push(Use { name, at: token.start, is_deferred: frame.function.is_some() });
        }
    }

    fn open(&mut self, bracket: Token, owner: usize) {
        let outer = *self.frame();
        let scope_start = self.scope.len();
        let mut frame =
            Frame { holds: Holds::Expression, statement: None, owner, is_function_body: false, scope_start, ..outer };
        let previous = self.behind().next().unwrap_or(bracket);
        let kind = outer.statement.map(|open| self.outline.statements[open.index].kind);
        let starts_body = outer.statement.is_some_and(|open| open.body_start == self.at) || previous.is("else");
        let starts_statement = self.outline.statements[owner].span.start == bracket.start;
        if !bracket.is("{") {
            if kind == Some(Kind::Method) || outer.statement.is_some_and(|open| open.is_in_attribute) {
                frame.holds = Holds::Parameters;
            } else if previous.is_any(&["if", "while", "for"]) {
                frame.holds = Holds::Condition;
            }
        } else if kind == Some(Kind::Class) {
            frame.holds = Holds::Methods;
        } else if starts_body {
            frame.holds = if self.is_one_line() { Holds::Expression } else { Holds::Statements };
        } else if kind == Some(Kind::Method) || (!starts_statement && (previous.is_name() || previous.is(")"))) {
            self.read_block_parameters();
            let (start, is_one_line) = (self.tokens[self.at].end, self.is_one_line());
            frame.holds = if is_one_line { Holds::Expression } else { Holds::Statements };
            frame.function = Some(self.outline.functions.len());
            frame.is_function_body = true;
            frame.is_in_method |= kind == Some(Kind::Method);
            let given_to = if kind == Some(Kind::Method) { String::new() } else { previous.name() };
            self.outline.functions.push(Function { body: start..start, is_one_line, given_to });
        }
        self.frames.push(frame);
    }

    fn is_one_line(&self) -> bool {
        self.tokens.get(self.at + 1).is_some_and(|next| !next.is("\n"))
    }

    fn read_block_parameters(&mut self) {
        let [bar, rest @ ..] = &self.tokens[self.at + 1..] else { return };
        let count = rest.iter().take_while(|token| token.is_name() || token.is_any(&[",", "\n"])).count();
        if bar.is("|") && rest.get(count).is_some_and(|token| token.is("|")) {
            rest[..count].iter().filter(|token| token.is_name()).for_each(|token| self.add_local(token.name()));
            self.at += count + 2;
        }
    }

    fn close(&mut self, bracket: Token) {
        let Some(closed) = self.frames.pop() else { return };
        if let (true, Some(function)) = (closed.is_function_body, closed.function) {
            self.outline.functions[function].body.end = bracket.start;
        }
        let next = self.at + 1;
        // A loop's variable and a method's parameters last to the end of their statement.
        match closed.holds {
            Holds::Condition => self.frame().statement.iter_mut().for_each(|open| open.body_start = next),
            Holds::Parameters => {}
            _ => self.scope.truncate(closed.scope_start),
        }
    }
}
