//! Tokens to a tree, by recursive descent. This follows the spec's grammar chapter, and finds every compile error.

mod attributes;
mod classes;
mod expressions;
mod functions;
mod literals;
mod scope;
mod statements;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::ast::{Function, Local, Statement, Tree};
use super::lexer::{Token, TokenKind};
use super::{Compiled, Goal, Mistake, Source, mistake};
use crate::bytecode::MAX_ARITY;
use crate::heap::StringMaker;
use crate::program::Program;
use crate::value::Value;
use classes::ClassScope;
use scope::{FunctionKind, FunctionScope};

const MAX_NAME_LENGTH: usize = 64;

type TokenRef<'a> = &'a Token<'a>;

struct Parser<'a> {
    tokens: &'a [Token<'a>],
    position: usize,
    source: Source<'a>,
    program: &'a mut Program,
    strings: StringMaker<'a>,
    /// Equal string literals share one object.
    literals: FxHashMap<Vec<u8>, Value>,
    nesting: usize,
    /// The functions and classes that enclose the current token, outermost first.
    functions: Vec<FunctionScope<'a>>,
    classes: Vec<ClassScope<'a>>,
    locals: Vec<Local>,
    /// The module variables that this source adds, each with its first use for as long as it is undeclared.
    new_globals: IndexMap<&'a str, Option<TokenRef<'a>>, FxBuildHasher>,
}

/// Parses all of the tokens. The module gets its new variables only if there is no mistake.
pub(super) fn parse(tokens: &[Token], source: Source, program: &mut Program, strings: StringMaker) -> Compiled<Tree> {
    let mut parser = Parser {
        tokens,
        position: 0,
        source,
        program,
        strings,
        literals: FxHashMap::default(),
        nesting: 0,
        functions: Vec::new(),
        classes: Vec::new(),
        locals: Vec::new(),
        new_globals: IndexMap::default(),
    };
    let receiver = parser.enter_function(FunctionKind::Module);
    parser.skip_newlines();
    let body = match source.goal {
        Goal::Module => parser.module()?,
        Goal::Expression | Goal::TypedExpression => vec![Statement::Return(parser.expression()?)],
    };
    if source.goal == Goal::TypedExpression {
        parser.skip_newlines();
    }
    if parser.peek().kind != TokenKind::End {
        return Err(parser.expected("the end of the line"));
    }
    if let Some(first_use) = parser.new_globals.values().find_map(|first_use| *first_use) {
        return Err(error_at(first_use, "This variable is never declared."));
    }
    for name in parser.new_globals.keys() {
        parser.program.add_variable(source.module, name, Value::NULL);
    }
    let body = Function { name: "(script)".to_owned(), parameters: vec![receiver], body, constructor_end: None };
    Ok(Tree { body, locals: parser.locals })
}

// Spec: errors.compile-line
#[cold]
fn error_at(token: &Token, reason: &str) -> Box<Mistake> {
    let message = match &token.kind {
        TokenKind::Invalid(reason) => format!("Error: {reason}"),
        TokenKind::Newline => format!("Error at newline: {reason}"),
        TokenKind::End => format!("Error at end of file: {reason}"),
        TokenKind::Text { .. } => format!("Error at string: {reason}"),
        _ => format!("Error at '{:.MAX_NAME_LENGTH$}': {reason}", token.text),
    };
    Box::new(Mistake { is_unfinished: token.kind.is_cut_off(), ..*mistake(token.line, message) })
}

fn syntax_error_at(token: &Token, reason: &str) -> Box<Mistake> {
    Box::new(Mistake { is_syntactic: true, ..*error_at(token, reason) })
}

/// Gives an error at `token` unless `holds`.
fn require(holds: bool, token: &Token, reason: impl std::fmt::Display) -> Compiled<()> {
    if holds { Ok(()) } else { Err(error_at(token, &reason.to_string())) }
}

impl<'a> Parser<'a> {
    fn peek(&self) -> TokenRef<'a> {
        &self.tokens[self.position]
    }

    fn previous(&self) -> TokenRef<'a> {
        &self.tokens[self.position.saturating_sub(1)]
    }

    /// Takes the next token. The last one is never used up.
    fn advance(&mut self) -> TokenRef<'a> {
        let token = self.peek();
        self.position = (self.position + 1).min(self.tokens.len() - 1);
        token
    }

    /// Whether the next token is this punctuation or reserved word.
    fn at(&self, symbol: &str) -> bool {
        self.peek().text == symbol
    }

    fn eat(&mut self, symbol: &str) -> bool {
        let is_there = self.at(symbol);
        self.position += usize::from(is_there);
        is_there
    }

    fn expect(&mut self, symbol: &str) -> Compiled<()> {
        if self.eat(symbol) { Ok(()) } else { Err(self.expected(&format!("'{symbol}'"))) }
    }

    fn expected(&self, what: &str) -> Box<Mistake> {
        syntax_error_at(self.peek(), &format!("Expected {what}."))
    }

    fn name(&mut self, of_what: &str) -> Compiled<TokenRef<'a>> {
        match self.peek().kind {
            TokenKind::Name => Ok(self.advance()),
            _ => Err(self.expected(&format!("the name of {of_what}"))),
        }
    }

    /// Tells whether there were any.
    // Spec: newlines
    fn skip_newlines(&mut self) -> bool {
        let start = self.position;
        while self.peek().kind == TokenKind::Newline {
            self.position += 1;
        }
        self.position > start
    }

    fn expect_newline(&mut self) -> Compiled<()> {
        if self.skip_newlines() { Ok(()) } else { Err(self.expected("the end of the line")) }
    }

    /// Lets a chain of calls go on at the start of the next line.
    // Spec: newlines.dot
    fn skip_newline_before_dot(&mut self) {
        if self.peek().kind == TokenKind::Newline && self.tokens[self.position + 1].text == "." {
            self.position += 1;
        }
    }

    /// Parses something that may contain itself. Every cycle in the parser goes through here.
    // Spec: limits.size.nesting
    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Compiled<T>) -> Compiled<T> {
        if self.nesting >= self.source.max_nesting {
            let reason = format!("This nests too deeply: the nesting limit is {}.", self.source.max_nesting);
            return Err(Box::new(Mistake { is_too_deep: true, ..*error_at(self.peek(), &reason) }));
        }
        self.nesting += 1;
        let result = parse(self);
        self.nesting -= 1;
        result
    }
}
