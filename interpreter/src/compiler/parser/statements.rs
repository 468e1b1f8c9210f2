//! Declarations and statements.

use super::scope::FunctionKind;
use super::{Parser, error_at, require};
use crate::compiler::Compiled;
use crate::compiler::ast::{Expression, Place, Statement};
use crate::compiler::lexer::TokenKind;

impl Parser<'_> {
    // Spec: grammar.module, newlines.statement
    pub(super) fn module(&mut self) -> Compiled<Vec<Statement>> {
        let mut statements = Vec::new();
        while self.peek().kind != TokenKind::End {
            self.definition(&mut statements)?;
            if !self.skip_newlines() {
                break;
            }
        }
        statements.push(Statement::Return(Expression::NULL));
        Ok(statements)
    }

    /// Parses what follows a `{`, through the `}`. A body that is one expression gives what `wrap` makes of that.
    // Spec: grammar.block, newlines.block
    pub(super) fn body(&mut self, wrap: fn(&mut Self, Expression) -> Statement) -> Compiled<Vec<Statement>> {
        let mut statements = Vec::new();
        if self.skip_newlines() {
            while !self.at("}") && self.peek().kind != TokenKind::End {
                self.definition(&mut statements)?;
                self.expect_newline()?;
            }
        } else if !self.at("}") {
            let expression = self.expression()?;
            statements.push(wrap(self, expression));
        }
        self.expect("}")?;
        Ok(statements)
    }

    fn definition(&mut self, statements: &mut Vec<Statement>) -> Compiled<()> {
        if self.at("#") || self.at("class") || self.at("foreign") {
            return self.nested(|parser| parser.class_declaration(statements));
        }
        if self.eat("import") {
            return self.import(statements);
        }
        statements.push(if self.eat("var") { self.variable()? } else { self.statement()? });
        Ok(())
    }

    // Spec: variables.declare, variables.scope.own-initializer
    fn variable(&mut self) -> Compiled<Statement> {
        let name = self.name("a variable")?;
        let value = if self.eat("=") { self.expression_after_newlines()? } else { Expression::NULL };
        self.define(name, value)
    }

    // Spec: modules.as, modules.block, newlines.import
    fn import(&mut self, statements: &mut Vec<Statement>) -> Compiled<()> {
        self.skip_newlines();
        let TokenKind::Text { bytes, is_first: true, is_last: true } = &self.peek().kind else {
            return Err(self.expected("a module's name, as a string without interpolation"));
        };
        let module = String::from_utf8_lossy(bytes);
        let import = |variable, line| Expression::Import { module: module.clone().into_owned(), variable, line };
        statements.push(Statement::Expression(import(None, self.advance().line)));
        self.string(bytes)?;
        let mut separator = "for";
        while self.eat(separator) {
            self.skip_newlines();
            let original = self.name("a variable")?;
            self.string(original.text.as_bytes())?;
            let name = if self.eat("as") { self.name("a variable")? } else { original };
            statements.push(self.define(name, import(Some(original.text.into()), name.line))?);
            separator = ",";
        }
        Ok(())
    }

    // Spec: grammar.statement, grammar.brace
    pub(super) fn statement(&mut self) -> Compiled<Statement> {
        let parse = match self.peek().text {
            "break" | "continue" => Self::loop_exit,
            "return" => Self::return_statement,
            "if" => Self::if_statement,
            "while" => Self::while_statement,
            "for" => |parser: &mut Self| parser.in_block(Self::for_statement),
            "{" => |parser: &mut Self| parser.in_block(|parser| parser.body(Self::discard)).map(Statement::Block),
            _ => return self.expression().map(|expression| self.discard(expression)),
        };
        self.advance();
        self.nested(parse)
    }

    /// Makes a statement that evaluates the expression only for its effects.
    pub(super) fn discard(&mut self, expression: Expression) -> Statement {
        self.function().weight += 1;
        if let Expression::Assign(Place::Local(local), _) = expression {
            self.locals[local].inner_assignments -= 1;
        }
        Statement::Expression(expression)
    }

    // Spec: control.break.outside-loop, control.continue.outside-loop
    fn loop_exit(&mut self) -> Compiled<Statement> {
        let keyword = self.previous();
        require(self.function().open_loops > 0, keyword, "This is not inside a loop.")?;
        Ok(if keyword.text == "break" { Statement::Break } else { Statement::Continue })
    }

    // Spec: control.return, classes.constructor.no-return-value
    fn return_statement(&mut self) -> Compiled<Statement> {
        if self.peek().kind == TokenKind::Newline {
            Ok(self.bare_return())
        } else if self.function().kind == FunctionKind::Constructor {
            Err(error_at(self.previous(), "A constructor cannot return a value."))
        } else {
            self.expression().map(Statement::Return)
        }
    }

    /// A constructor returns its instance, and anything else returns null.
    // Spec: classes.constructor.bare-return
    pub(super) fn bare_return(&mut self) -> Statement {
        Statement::Return(match self.function().kind {
            FunctionKind::Constructor => Expression::Read(Place::Local(self.function().locals[0].1)),
            _ => Expression::NULL,
        })
    }

    // Spec: grammar.statement.dangling-else, newlines.control
    fn if_statement(&mut self) -> Compiled<Statement> {
        let mut branches = Vec::new();
        loop {
            branches.push((self.parenthesized()?, self.jumped_over()?));
            if !self.eat("else") {
                return Ok(Statement::If(branches, None));
            }
            if !self.eat("if") {
                return Ok(Statement::If(branches, Some(Box::new(self.jumped_over()?))));
            }
        }
    }

    fn while_statement(&mut self) -> Compiled<Statement> {
        Ok(Statement::While(self.parenthesized()?, self.loop_body()?))
    }

    // Spec: control.for.variable-scope, limits.locals.for-loop
    fn for_statement(&mut self) -> Compiled<Statement> {
        self.expect("(")?;
        let name = self.name("a variable")?;
        self.expect("in")?;
        let sequence = self.expression_after_newlines()?;
        self.expect(")")?;
        let (line, depth) = (self.previous().line, self.functions.len() - 1);
        // The sequence and the iterator count as local variables, though no script can name them.
        self.add_local("", depth)?;
        self.add_local("", depth)?;
        let variable = self.add_local(name.text, depth)?;
        Ok(Statement::For { variable, sequence, line, body: self.loop_body()? })
    }

    fn loop_body(&mut self) -> Compiled<Box<Statement>> {
        self.function().open_loops += 1;
        let body = self.jumped_over()?;
        self.function().open_loops -= 1;
        Ok(Box::new(body))
    }
}
