//! Attributes. Those that are kept at run time become map and list literals.

use indexmap::IndexMap;

use super::{Parser, TokenRef};
use crate::compiler::Compiled;
use crate::compiler::ast::{Entry, Expression};
use crate::compiler::lexer::TokenKind;

/// The values of each key of each group. Attributes outside any group are under `None`.
type Table<'a> = IndexMap<Option<&'a str>, IndexMap<&'a str, Vec<Expression>>>;

impl<'a> Parser<'a> {
    /// Parses any number of attributes, and gives the table of those that are marked with `!`, if there are any.
    // Spec: attributes.syntax, attributes.placement
    pub(super) fn attributes(&mut self) -> Compiled<Option<Expression>> {
        let (mut kept, mut dropped) = (Table::new(), Table::new());
        while self.eat("#") {
            let table = if self.eat("!") { &mut kept } else { &mut dropped };
            let name = self.name("an attribute")?;
            if self.eat("(") {
                self.attribute_group(table, name.text)?;
            } else {
                self.attribute_value(table, None, name)?;
            }
            self.expect_newline()?;
        }
        if kept.is_empty() { Ok(None) } else { self.table_literal(kept).map(Some) }
    }

    fn attribute_group(&mut self, table: &mut Table<'a>, group: &'a str) -> Compiled<()> {
        self.skip_newlines();
        loop {
            let key = self.name("an attribute")?;
            self.attribute_value(table, Some(group), key)?;
            self.skip_newlines();
            let has_comma = self.eat(",");
            self.skip_newlines();
            if !has_comma || self.at(")") {
                return self.expect(")");
            }
        }
    }

    fn attribute_value(&mut self, table: &mut Table<'a>, group: Option<&'a str>, key: TokenRef<'a>) -> Compiled<()> {
        let mut value = Expression::NULL;
        if self.eat("=") {
            value = match (&self.peek().kind, self.peek().text) {
                (TokenKind::Name, _) => {
                    let name = self.advance();
                    self.string(name.text.as_bytes())?
                }
                (TokenKind::Number(_) | TokenKind::Text { is_last: true, .. }, _) => self.literal()?,
                (_, "true" | "false") => self.literal()?,
                _ => return Err(self.expected("a name, a number, a string, 'true' or 'false'")),
            };
        }
        table.entry(group).or_default().entry(key.text).or_default().push(value);
        Ok(())
    }

    // Spec: attributes.runtime
    fn table_literal(&mut self, table: Table<'a>) -> Compiled<Expression> {
        let line = self.previous().line;
        let mut groups = Vec::new();
        for (group, keys) in table {
            let mut entries = Vec::new();
            for (key, values) in keys {
                entries.push(Entry { key: self.string(key.as_bytes())?, value: Expression::List(values), line });
            }
            let key = group.map_or(Ok(Expression::NULL), |name| self.string(name.as_bytes()))?;
            groups.push(Entry { key, value: Expression::Map(entries), line });
        }
        Ok(Expression::Map(groups))
    }

    /// The expression for a class's `attributes`, given its own table and those of its methods.
    pub(super) fn class_attributes(&mut self, own: Option<Expression>, methods: Vec<Entry>) -> Option<Expression> {
        let methods = (!methods.is_empty()).then_some(Expression::Map(methods));
        own.as_ref().or(methods.as_ref())?;
        let arguments = [own, methods].map(|table| table.unwrap_or(Expression::NULL));
        Some(self.core_class("ClassAttributes").then(self.implied_call("new", arguments.into())))
    }
}
