//! Literals, and strings with interpolation.

use super::Parser;
use super::expressions::Assignment;
use crate::compiler::Compiled;
use crate::compiler::ast::{Entry, Expression};
use crate::compiler::lexer::TokenKind;
use crate::value::Value;

impl Parser<'_> {
    // Spec: values.literal
    pub(super) fn literal(&mut self) -> Compiled<Expression> {
        let value = match (&self.peek().kind, self.peek().text) {
            // Like C Wren, this takes the text after `%()` for the missing operand, and finds the mistake after that.
            (TokenKind::Text { .. }, _) => return self.string_literal(),
            (_, "[") => return self.items("]", Self::expression).map(Expression::List),
            (_, "{") => return self.items("}", Self::entry).map(Expression::Map),
            (&TokenKind::Number(number), _) => number.into(),
            (_, "null") => Value::NULL,
            (_, "true") => Value::TRUE,
            (_, "false") => Value::FALSE,
            _ => return Err(self.expected("an expression")),
        };
        self.advance();
        if value.number().is_some() {
            self.count_constant(Some(value))?;
        }
        Ok(Expression::Constant(value))
    }

    /// Parses the brackets of a list or map literal and what is between them.
    fn items<T>(&mut self, closer: &str, item: fn(&mut Self) -> Compiled<T>) -> Compiled<Vec<T>> {
        self.advance();
        let mut items = Vec::new();
        while items.is_empty() || self.eat(",") {
            self.skip_newlines();
            if self.at(closer) {
                break;
            }
            items.push(item(self)?);
        }
        self.skip_newlines();
        self.expect(closer).map(|()| items)
    }

    fn entry(&mut self) -> Compiled<Entry> {
        let key = self.nested(|parser| parser.unary(Assignment::Refused))?;
        self.expect(":")?;
        Ok(Entry { key, value: self.expression_after_newlines()?, line: self.previous().line })
    }

    /// `"a%(b)c"` means `["a", b, "c"].join()`.
    // Spec: values.interpolation
    fn string_literal(&mut self) -> Compiled<Expression> {
        let mut parts = Vec::new();
        loop {
            let (bytes, is_last) = match &self.peek().kind {
                TokenKind::Text { bytes, is_first, is_last } if parts.is_empty() || !is_first => (bytes, *is_last),
                _ => return Err(self.expected("the ')' that ends the interpolation")),
            };
            self.advance();
            let text = self.string(bytes)?;
            if is_last && parts.is_empty() {
                return Ok(text);
            }
            parts.extend((!bytes.is_empty()).then_some(text));
            if is_last {
                return Ok(Expression::List(parts).then(self.implied_call("join", Vec::new())));
            }
            parts.push(self.expression_after_newlines()?);
            self.skip_newlines();
        }
    }

    pub(super) fn string(&mut self, bytes: &[u8]) -> Compiled<Expression> {
        let string = *self.literals.entry(bytes.to_vec()).or_insert_with(|| self.strings.make(bytes));
        self.count_constant(Some(string))?;
        Ok(Expression::Constant(string))
    }
}
