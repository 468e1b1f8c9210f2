//! Operators, calls, assignments and literals.

use super::scope::Region;
use super::{Mark, Parser, precedence};
use crate::syntax::token::TokenKind;
use crate::syntax::tree::Kind;

/// Where an operand stands, which decides what may follow it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Position {
    /// No operator waits for it, so it may be assigned to.
    Free,
    Operand,
    /// The next `{` starts the class's body.
    Superclass,
}

impl Parser<'_> {
    pub(super) fn expression(&mut self) {
        self.nested(|parser| {
            let mark = parser.mark();
            parser.infix(0);
            let operator = parser.at;
            if parser.eat("?") {
                parser.skip_newlines();
                parser.infix(0);
                if parser.expect(":") {
                    parser.expression_after_newlines();
                }
                parser.finish_named(mark, Kind::Conditional, Some(operator));
            }
        });
    }

    pub(super) fn expression_after_newlines(&mut self) {
        self.skip_newlines();
        self.expression();
    }

    pub(super) fn is_at_operand(&self) -> bool {
        use TokenKind::{Field, Name, Number, RawString, StaticField, String, StringStart};
        self.is_at_any(&["(", "[", "{", "null", "true", "false", "this", "super"])
            || self.peek().is_some_and(|next| {
                matches!(next.kind, Name | Field | StaticField | Number | String | RawString | StringStart)
            })
    }

    /// Reads operands that are joined by operators which bind more tightly than `floor`.
    fn infix(&mut self, floor: u8) {
        let mark = self.mark();
        self.unary(if floor == 0 { Position::Free } else { Position::Operand });
        while let Some(level) = self.peek().as_ref().and_then(precedence).filter(|&level| level > floor) {
            let operator = self.at;
            self.at += 1;
            self.skip_newlines();
            self.nested(|parser| parser.infix(level));
            self.finish_named(mark, Kind::Infix, Some(operator));
        }
    }

    pub(super) fn unary(&mut self, position: Position) {
        let mark = self.mark();
        if self.eat_if(|token| token.is_any(&["-", "!", "~"])) {
            self.skip_newlines();
            self.nested(|parser| parser.unary(if position == Position::Free { Position::Operand } else { position }));
            self.finish(mark, Kind::Prefix);
            return;
        }
        self.primary(position);
        loop {
            if self.eat(".") {
                self.skip_newlines();
                self.named_call(mark, position);
            } else if self.is_at("[") {
                let bracket = self.at;
                self.arguments();
                self.finish_named(mark, Kind::Subscript, Some(bracket));
                if !self.assignment(mark, position) {
                    self.skip_newline_before_dot();
                }
            } else {
                return;
            }
        }
    }

    fn primary(&mut self, position: Position) {
        let mark = self.mark();
        let Some(token) = self.peek().filter(|_| self.is_at_operand()) else {
            // This takes the place of the operand, unless it means something to what is around it.
            self.require(false);
            self.eat_if(|token| !token.is_any(&["\n", ",", ".", ":"]));
            self.finish(mark, Kind::Error);
            return;
        };
        let kind = match (token.kind, token.text) {
            (TokenKind::Name, _) => return self.name_as_operand(position),
            (TokenKind::Field | TokenKind::StaticField, _) => {
                self.at += 1;
                self.finish(mark, Kind::Field);
                if !self.assignment(mark, position) || token.kind == TokenKind::Field {
                    self.skip_newline_before_dot();
                }
                return;
            }
            (TokenKind::StringStart, _) => {
                self.interpolation();
                Kind::Interpolation
            }
            (_, b"(") => {
                self.bracketed(Self::expression);
                Kind::Group
            }
            (_, b"[") => {
                self.items(Self::expression);
                Kind::List
            }
            (_, b"{") => {
                self.items(Self::entry);
                Kind::Map
            }
            (_, b"super") => {
                self.at += 1;
                self.finish(mark, Kind::Super);
                return if self.eat(".") { self.named_call(mark, position) } else { self.call_tail(mark, None) };
            }
            _ => {
                self.at += 1;
                if token.is("this") { Kind::This } else { Kind::Literal }
            }
        };
        self.finish(mark, kind);
    }

    fn name_as_operand(&mut self, position: Position) {
        let mark = self.mark();
        let Some(binding) = self.scope.resolve(self.tree.tokens[self.at]) else {
            return self.named_call(mark, position);
        };
        self.at += 1;
        self.finish(mark, Kind::Variable).binding = Some(binding);
        if position != Position::Superclass && self.is_at_any(&["(", "{"]) {
            // Wren cannot call a variable, but a method that is shown without its class looks like that.
            self.require(false);
            self.call_tail(mark, None);
            self.tree.nodes.last_mut().into_iter().for_each(|call| call.kind = Kind::Error);
        } else if !self.assignment(mark, position) {
            self.skip_newline_before_dot();
        }
    }

    /// Reads an `=` and a value, if they follow and may. Only a named setter's value may start a new line.
    fn assignment(&mut self, target: Mark, position: Position) -> bool {
        let operator = self.at;
        let is_setter = self.tree.nodes.last().is_some_and(|node| node.kind == Kind::Call);
        if position != Position::Free || !self.eat("=") {
            return false;
        }
        self.require(is_setter || !self.is_at("\n"));
        self.expression_after_newlines();
        self.finish_named(target, Kind::Assignment, Some(operator));
        true
    }

    /// Lets a chain of calls go on at the start of the next line.
    fn skip_newline_before_dot(&mut self) {
        if self.is_at("\n") && self.tree.tokens.get(self.at + 1).is_some_and(|next| next.is(".")) {
            self.at += 1;
        }
    }

    /// Reads a method's name, and what follows it.
    fn named_call(&mut self, mark: Mark, position: Position) {
        let name = self.name();
        let is_setter = self.is_at("=");
        self.call_tail(mark, name);
        if !(is_setter && self.assignment(mark, position)) {
            self.skip_newline_before_dot();
        }
    }

    /// Reads the arguments and the block argument of a call, if it has them, and makes its node.
    fn call_tail(&mut self, mark: Mark, name: Option<usize>) {
        if self.is_at("(") {
            self.arguments();
        }
        if self.is_at("{") {
            let function = self.mark();
            self.in_region(Region::Function, |parser| parser.braces(true));
            self.finish(function, Kind::Function);
        }
        self.finish_named(mark, Kind::Call, name);
    }

    fn arguments(&mut self) {
        let (mark, may_be_empty) = (self.mark(), self.is_at("("));
        self.bracketed(|parser| {
            parser.skip_newlines();
            if !(may_be_empty && parser.is_at_end()) {
                parser.separated(Self::expression);
                parser.skip_newlines();
            }
        });
        self.finish(mark, Kind::Arguments);
    }

    /// Reads the brackets of a list or a map, and what is between them.
    fn items(&mut self, item: fn(&mut Self)) {
        self.bracketed(|parser| {
            parser.separated(|parser| {
                if !parser.is_at_end() {
                    item(parser);
                }
            });
            parser.skip_newlines();
        });
    }

    fn entry(&mut self) {
        let mark = self.mark();
        self.nested(|parser| parser.unary(Position::Operand));
        if self.expect(":") {
            self.expression_after_newlines();
        }
        self.finish(mark, if self.at > mark.token { Kind::Entry } else { Kind::Error });
    }

    fn interpolation(&mut self) {
        let inside = |parser: &mut Self| {
            parser.expression_after_newlines();
            parser.skip_newlines();
        };
        while self.up_to_closer(inside) && !self.eat_if(|piece| piece.kind == TokenKind::StringEnd) {}
    }
}
