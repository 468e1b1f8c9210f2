//! Operators, calls and assignments.

use super::functions::Form;
use super::scope::{OPERATION_WEIGHT, check_length, is_lower_case};
use super::{MAX_ARITY, Parser, TokenRef, require};
use crate::compiler::Compiled;
use crate::compiler::ast::{Expression, MethodCall, Place};
use crate::compiler::lexer::TokenKind;

/// How tightly an infix operator binds. All of them group to the left.
// Spec: expressions.precedence
pub(super) fn precedence(operator: &str) -> Option<u8> {
    Some(match operator {
        "||" => 1,
        "&&" => 2,
        "==" | "!=" => 3,
        "is" => 4,
        "<" | "<=" | ">" | ">=" => 5,
        "|" => 6,
        "^" => 7,
        "&" => 8,
        "<<" | ">>" => 9,
        ".." | "..." => 10,
        "+" | "-" => 11,
        "*" | "/" | "%" => 12,
        _ => return None,
    })
}

/// Whether an `=` may follow, as it may only where no operator is waiting for an operand.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Assignment {
    Allowed,
    Refused,
}

impl<'a> Parser<'a> {
    // Spec: grammar.expression
    pub(super) fn expression(&mut self) -> Compiled<Expression> {
        self.nested(|parser| {
            let condition = parser.infix(0)?;
            if !parser.eat("?") {
                return Ok(condition);
            }
            parser.skip_newlines();
            let if_true = parser.infix(0)?;
            parser.expect(":")?;
            Ok(Expression::Conditional(Box::new([condition, if_true, parser.expression_after_newlines()?])))
        })
    }

    pub(super) fn expression_after_newlines(&mut self) -> Compiled<Expression> {
        self.skip_newlines();
        self.expression()
    }

    pub(super) fn parenthesized(&mut self) -> Compiled<Expression> {
        self.expect("(")?;
        let inner = self.expression()?;
        self.expect(")").map(|()| inner)
    }

    /// Parses operands joined by operators that bind more tightly than `floor`.
    // Spec: expressions.associativity, calls.operator
    fn infix(&mut self, floor: u8) -> Compiled<Expression> {
        let mut left = self.unary(if floor == 0 { Assignment::Allowed } else { Assignment::Refused })?;
        while let Some(level) = precedence(self.peek().text).filter(|&level| level > floor) {
            let operator = self.advance().text;
            self.skip_newlines();
            let right = self.nested(|parser| parser.infix(level))?;
            left = match (operator, left) {
                ("||" | "&&", Expression::Logical { stops_at, mut operands }) if stops_at == (operator == "||") => {
                    operands.push(right);
                    Expression::Logical { stops_at, operands }
                }
                ("||" | "&&", left) => Expression::Logical { stops_at: operator == "||", operands: vec![left, right] },
                (_, left) => left.then(self.call(operator, Form::Method, vec![right])),
            };
        }
        Ok(left)
    }

    // Spec: calls.operator.prefix, expressions.operator.minus-by-position
    pub(super) fn unary(&mut self, assignment: Assignment) -> Compiled<Expression> {
        if !matches!(self.peek().text, "-" | "!" | "~") {
            return self.postfix(assignment);
        }
        let operator = self.advance().text;
        self.skip_newlines();
        let operand = self.nested(|parser| parser.unary(Assignment::Refused))?;
        if let ("-", Expression::Constant(value)) = (operator, &operand)
            && let Some(number) = value.number().filter(|_| !self.program.is_traced)
        {
            return Ok(Expression::Constant((-number).into()));
        }
        Ok(operand.then(self.call(operator, Form::Getter, Vec::new())))
    }

    fn postfix(&mut self, assignment: Assignment) -> Compiled<Expression> {
        let mut receiver = self.primary(assignment)?;
        loop {
            if self.eat(".") {
                self.skip_newlines();
                let name = self.name("a method")?;
                receiver = receiver.then(self.named_call(name, assignment)?);
            } else if self.eat("[") {
                receiver = receiver.then(self.subscript(assignment)?);
            } else {
                return Ok(receiver);
            }
        }
    }

    // Spec: expressions.primary, variables.lookup, classes.scope
    fn primary(&mut self, assignment: Assignment) -> Compiled<Expression> {
        let token = self.peek();
        if !matches!(token.kind, TokenKind::Name | TokenKind::Field | TokenKind::StaticField) {
            return match token.text {
                "(" => self.parenthesized(),
                "this" | "super" => self.this_or_super(assignment),
                _ => self.literal(),
            };
        }
        self.advance();
        let place = if token.kind != TokenKind::Name {
            self.field(token)?
        } else if let Some(local) = self.find_local(token.text) {
            Place::Local(local)
        } else if is_lower_case(token.text) && !self.classes.is_empty() {
            let this = Expression::Read(Place::Local(self.this(token)?));
            return Ok(this.then(self.named_call(token, assignment)?));
        } else {
            self.global(token)?
        };
        if !self.eat_equals(assignment) {
            self.skip_newline_before_dot();
            return Ok(Expression::Read(place));
        }
        let value = self.expression()?;
        if token.kind == TokenKind::Field {
            self.skip_newline_before_dot();
        }
        Ok(self.assign(place, value))
    }

    fn eat_equals(&mut self, assignment: Assignment) -> bool {
        assignment == Assignment::Allowed && self.eat("=")
    }

    pub(super) fn assign(&mut self, place: Place, value: Expression) -> Expression {
        if let Place::Local(local) = place {
            self.locals[local].is_assigned = true;
            self.locals[local].inner_assignments += 1;
        }
        Expression::Assign(place, Box::new(value))
    }

    /// Parses what follows a method's name.
    // Spec: calls.named, calls.getter, calls.setter
    pub(super) fn named_call(&mut self, name: TokenRef<'a>, assignment: Assignment) -> Compiled<MethodCall> {
        check_length(name)?;
        if self.eat_equals(assignment) {
            let value = self.expression_after_newlines()?;
            return Ok(self.call(name.text, Form::Setter, vec![value]));
        }
        let call = self.call_tail(name.text)?;
        self.skip_newline_before_dot();
        Ok(call)
    }

    /// Parses the argument list and the block argument of a call, if it has them.
    pub(super) fn call_tail(&mut self, name: &str) -> Compiled<MethodCall> {
        let form = if self.at("(") || self.at("{") { Form::Method } else { Form::Getter };
        let mut arguments = Vec::new();
        if self.eat("(") {
            self.skip_newlines();
            if !self.eat(")") {
                arguments = self.arguments(")")?;
            }
        }
        if self.eat("{") {
            arguments.push(self.block_argument(name, arguments.len())?);
        }
        Ok(self.call(name, form, arguments))
    }

    // Spec: calls.subscript
    fn subscript(&mut self, assignment: Assignment) -> Compiled<MethodCall> {
        let mut arguments = self.arguments("]")?;
        self.skip_newline_before_dot();
        if !self.eat_equals(assignment) {
            return Ok(self.call("", Form::Subscript, arguments));
        }
        self.argument(&mut arguments)?;
        Ok(self.call("", Form::SubscriptSetter, arguments))
    }

    /// Parses one or more arguments, and the symbol that closes the list.
    fn arguments(&mut self, closer: &str) -> Compiled<Vec<Expression>> {
        let mut arguments = Vec::new();
        while arguments.is_empty() || self.eat(",") {
            self.skip_newlines();
            self.argument(&mut arguments)?;
        }
        self.skip_newlines();
        self.expect(closer).map(|()| arguments)
    }

    // Spec: limits.arguments
    fn argument(&mut self, arguments: &mut Vec<Expression>) -> Compiled<()> {
        let fits = arguments.len() < MAX_ARITY;
        require(fits, self.previous(), format_args!("A call may have at most {MAX_ARITY} arguments."))?;
        arguments.push(self.expression()?);
        Ok(())
    }

    /// Makes the call whose last token was just read.
    pub(super) fn call(&mut self, name: &str, form: Form, arguments: Vec<Expression>) -> MethodCall {
        self.function().weight += OPERATION_WEIGHT;
        let signature = self.program.signature(&form.spell(name, arguments.len()));
        MethodCall { signature, arguments, is_super: false, is_written: true, line: self.previous().line }
    }

    /// Makes a call that the construct which was just read stands for.
    pub(super) fn implied_call(&mut self, name: &str, arguments: Vec<Expression>) -> MethodCall {
        MethodCall { is_written: false, ..self.call(name, Form::Method, arguments) }
    }
}
