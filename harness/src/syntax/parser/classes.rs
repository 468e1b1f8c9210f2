//! Classes, their methods, and the attributes of both.

use super::expressions::Position;
use super::scope::Region;
use super::{Parser, Read, precedence};
use crate::syntax::token::TokenKind;
use crate::syntax::tree::Kind;

impl Parser<'_> {
    pub(super) fn class(&mut self) -> Read {
        self.attributes();
        if !self.is_at_any(&["foreign", "class"]) {
            // Wren reports this at the end of the last attribute's line. One that has no end has a mistake already.
            if self.tree.tokens[self.at - 1].kind == TokenKind::Newline {
                self.mistake_at(self.at - 1);
            }
            return (Kind::Class, None);
        }
        self.eat("foreign");
        let name = if self.expect("class") { self.name() } else { None };
        self.declare(name);
        if self.eat("is") {
            self.nested(|parser| parser.unary(Position::Superclass));
        }
        if self.require(self.is_at("{")) {
            self.bracketed(|parser| {
                parser.skip_newlines();
                while !parser.is_at_end() {
                    parser.in_region(Region::Method, Self::method);
                    parser.skip_newlines();
                }
            });
        }
        (Kind::Class, name)
    }

    fn method(&mut self) {
        let mark = self.mark();
        self.attributes();
        let is_foreign = self.eat("foreign");
        let is_constructor = !self.eat("static") && self.eat("construct");
        let name = self.at;
        let has_header = self.header(is_constructor);
        if has_header && self.require(self.is_at("{") != is_foreign) && !is_foreign {
            self.braces(false);
        }
        self.stray_tokens(|token| token.is("\n"));
        self.finish_named(mark, Kind::Method, has_header.then_some(name));
    }

    /// Reads a method's name or operator, and its parameters. Tells whether there is any such thing.
    fn header(&mut self, is_constructor: bool) -> bool {
        let is_operator = |token: &_| precedence(token).is_some_and(|level| level > 2);
        let first = self.peek().filter(|first| first.is_name() || first.is_any(&["!", "~", "["]) || is_operator(first));
        let Some(first) = first else { return self.require(false) };
        let has_list = first.is_name() && self.tree.tokens.get(self.at + 1).is_some_and(|next| next.is("("));
        self.require(has_list || !is_constructor);
        if first.is("[") {
            self.bracketed(Self::parameters);
        } else {
            self.at += 1;
        }
        let takes_one = match first.text {
            _ if has_list => {
                self.bracketed(|parser| {
                    if !is_constructor {
                        parser.skip_newlines();
                    }
                    if !parser.is_at_end() {
                        parser.parameters();
                    }
                });
                false
            }
            b"!" | b"~" => false,
            b"-" => self.is_at("("),
            _ => is_operator(&first) || self.eat("="),
        };
        if takes_one && self.require(self.is_at("(")) {
            self.bracketed(|parser| _ = parser.parameter());
        }
        true
    }

    fn attributes(&mut self) {
        while self.is_at("#") {
            let mark = self.mark();
            self.at += 1;
            self.eat("!");
            let name = self.name();
            if self.is_at("(") {
                self.bracketed(Self::attribute_group);
            } else {
                self.attribute_value();
            }
            self.finish_named(mark, Kind::Attribute, name);
            let is_ended = self.skip_newlines();
            self.require(is_ended);
        }
    }

    fn attribute_group(&mut self) {
        self.skip_newlines();
        while self.name().is_some() {
            self.attribute_value();
            self.skip_newlines();
            let has_comma = self.eat(",");
            self.skip_newlines();
            if !has_comma || self.is_at_end() {
                return;
            }
        }
    }

    fn attribute_value(&mut self) {
        use TokenKind::{Name, Number, RawString, String};
        if self.eat("=") {
            let is_value = self
                .eat_if(|it| matches!(it.kind, Name | Number | String | RawString) || it.is_any(&["true", "false"]));
            self.require(is_value);
        }
    }
}
