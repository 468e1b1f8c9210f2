//! Statements, and the bodies that hold them.

use super::scope::Region;
use super::{Parser, Read};
use crate::syntax::token::TokenKind;
use crate::syntax::tree::Kind;

/// The words that start a declaration, which cannot be all of a branch or a loop's body.
const DECLARATIONS: &[&str] = &["var", "class", "foreign", "import", "#"];
const CONTROL: &[&str] = &["if", "while", "for", "break", "continue", "return"];

impl Parser<'_> {
    /// Reads lines up to the limit. In braces, the last must end with a line feed too.
    pub(super) fn statements(&mut self, is_in_braces: bool) {
        self.skip_newlines();
        while !self.is_at_end() {
            self.nested(|parser| {
                let mark = parser.mark();
                let (kind, name) = parser.definition();
                parser.stray_tokens(|token| token.is("\n"));
                parser.finish_named(mark, kind, name);
            });
            let is_ended = self.skip_newlines();
            self.require(is_ended || !is_in_braces);
        }
    }

    /// Reads from a `{` to its `}`.
    pub(super) fn braces(&mut self, has_parameters: bool) {
        self.bracketed(|parser| {
            if has_parameters && parser.eat("|") {
                parser.parameters();
                parser.expect("|");
            }
            let (mark, start) = (parser.mark(), parser.last_end());
            let is_one_line = !parser.is_at("\n") && !parser.is_at_end();
            if is_one_line && parser.require(!parser.is_at_any(DECLARATIONS) && !parser.is_at_any(CONTROL)) {
                parser.expression();
                parser.stray_tokens(|token| token.is("\n"));
                parser.require(parser.is_at_end());
            }
            parser.statements(true);
            let end = parser.tree.tokens.get(parser.at).map_or(parser.last_end(), |closer| closer.start);
            parser.finish(mark, Kind::Body).span = start..end;
        });
    }

    /// Reads one or more names, with commas between them.
    pub(super) fn parameters(&mut self) {
        self.separated(|parser| _ = parser.parameter());
    }

    pub(super) fn parameter(&mut self) -> Option<()> {
        let (mark, name) = (self.mark(), self.name()?);
        self.declare(Some(name));
        self.finish(mark, Kind::Parameter);
        Some(())
    }

    /// Reads one or more items, with commas between them. Each may start a new line.
    pub(super) fn separated(&mut self, mut item: impl FnMut(&mut Self)) {
        loop {
            self.skip_newlines();
            item(self);
            if !self.eat(",") {
                return;
            }
        }
    }

    pub(super) fn declare(&mut self, name: Option<usize>) {
        name.into_iter().for_each(|name| self.scope.declare(self.tree.tokens[name]));
    }

    pub(super) fn in_region(&mut self, region: Region, read: impl FnOnce(&mut Self)) {
        let outer = self.scope.enter(region);
        read(self);
        self.scope.leave(outer);
    }

    /// Reads a statement that is part of another.
    pub(super) fn statement(&mut self) {
        if !self.require(!self.is_at("\n")) {
            self.skip_newlines();
        }
        if self.require(!self.is_at_end()) {
            self.require(!self.is_at_any(DECLARATIONS));
            self.nested(|parser| {
                let mark = parser.mark();
                let (kind, name) = parser.definition();
                parser.at = parser.at.max(mark.token + 1);
                parser.finish_named(mark, kind, name);
            });
        }
    }

    /// Reads a declaration or a statement, and leaves it to the caller to make the node.
    fn definition(&mut self) -> Read {
        let first = self.tree.tokens[self.at];
        self.eat_if(|token| token.is_any(CONTROL) || token.is_any(&["var", "import"]));
        let kind = match first.text {
            b"#" | b"class" | b"foreign" => return self.class(),
            b"var" => return self.variable(),
            b"import" => return self.import(),
            b"for" => return self.for_loop(),
            b"break" => Kind::Break,
            b"continue" => Kind::Continue,
            b"if" => {
                self.branches();
                Kind::If
            }
            b"while" => {
                self.condition_and_statement();
                Kind::While
            }
            b"return" => {
                if !self.is_at("\n") {
                    self.expression();
                }
                Kind::Return
            }
            b"{" => {
                self.in_region(Region::Block, |parser| parser.braces(false));
                Kind::Block
            }
            _ => {
                self.expression();
                Kind::ExpressionStatement
            }
        };
        (kind, None)
    }

    fn variable(&mut self) -> Read {
        let name = self.name();
        if self.eat("=") {
            self.expression_after_newlines();
        }
        self.declare(name);
        (Kind::Var, name)
    }

    fn import(&mut self) -> Read {
        self.skip_newlines();
        let has_module = self.eat_if(|token| matches!(token.kind, TokenKind::String | TokenKind::RawString));
        let module = self.require(has_module).then(|| self.at - 1);
        if self.eat("for") {
            self.separated(|parser| {
                let mark = parser.mark();
                let Some(original) = parser.name() else { return };
                let name = if parser.eat("as") { parser.name() } else { Some(original) };
                parser.declare(name);
                parser.finish_named(mark, Kind::ImportedName, name);
            });
        }
        (Kind::Import, module)
    }

    /// Reads what follows an `if`. A chain of `else if` may be of any length, so it is read by a loop.
    fn branches(&mut self) {
        let mut chain = Vec::new();
        self.condition_and_statement();
        while self.eat("else") {
            let mark = self.mark();
            if !self.eat("if") {
                self.statement();
                break;
            }
            chain.push(mark);
            self.condition_and_statement();
        }
        for mark in chain.into_iter().rev() {
            self.finish(mark, Kind::If);
        }
    }

    fn condition_and_statement(&mut self) {
        if self.require(self.is_at("(")) {
            self.bracketed(Self::expression);
            self.statement();
        }
    }

    fn for_loop(&mut self) -> Read {
        let mut name = None;
        if self.require(self.is_at("(")) {
            self.bracketed(|parser| {
                name = parser.name();
                if parser.expect("in") {
                    parser.expression_after_newlines();
                }
            });
            self.in_region(Region::Block, |parser| {
                parser.declare(name);
                parser.statement();
            });
        }
        (Kind::For, name)
    }
}
