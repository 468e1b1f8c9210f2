//! Signatures, parameters and the bodies of methods and blocks.

use super::scope::FunctionKind;
use super::{MAX_ARITY, Parser, require};
use crate::compiler::Compiled;
use crate::compiler::ast::{Expression, Function, LocalId, Statement};

/// The ways to write a call or a method's definition.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    /// No list of arguments. Prefix operators have this form.
    Getter,
    /// Arguments in parentheses. Infix operators have this form.
    Method,
    Setter,
    Subscript,
    SubscriptSetter,
}

impl Form {
    /// The signature's text, such as `insert(_,_)`. An assigned value counts toward `arity`.
    // Spec: calls.signature
    pub(super) fn spell(self, name: &str, arity: usize) -> String {
        let (name, opener, blanks, closer) = match self {
            Form::Getter => (name, "", 0, ""),
            Form::Method => (name, "(", arity, ")"),
            Form::Setter => (name, "=(", 1, ")"),
            Form::Subscript => ("", "[", arity, "]"),
            Form::SubscriptSetter => ("", "[", arity - 1, "]=(_)"),
        };
        let mut text = String::with_capacity(name.len() + opener.len() + 2 * blanks + closer.len());
        text.extend([name, opener]);
        text.extend((0..blanks).map(|index| if index == 0 { "_" } else { ",_" }));
        text + closer
    }
}

impl Parser<'_> {
    /// Parses a block argument, after its `{`, for a call of `method` that has so many other arguments.
    // Spec: calls.block, functions.create
    pub(super) fn block_argument(&mut self, method: &str, other_arguments: usize) -> Compiled<Expression> {
        let mut parameters = vec![self.enter_function(FunctionKind::Block)];
        if self.eat("|") {
            self.parameters(&mut parameters, "|")?;
        }
        let name = Form::Method.spell(method, other_arguments + 1) + " block argument";
        Ok(Expression::Function(Box::new(self.function_body(name, parameters)?)))
    }

    /// Parses one or more parameters, and the symbol that closes the list.
    // Spec: functions.parameters, limits.parameters, newlines.parameters
    pub(super) fn parameters(&mut self, parameters: &mut Vec<LocalId>, closer: &str) -> Compiled<()> {
        loop {
            self.skip_newlines();
            let fits = parameters.len() <= MAX_ARITY;
            require(fits, self.previous(), format_args!("A list may have at most {MAX_ARITY} parameters."))?;
            parameters.push(self.parameter()?);
            if !self.eat(",") {
                return self.expect(closer);
            }
        }
    }

    pub(super) fn parameter(&mut self) -> Compiled<LocalId> {
        let name = self.name("a parameter")?;
        self.declare_local(name)
    }

    /// Parses what follows the `{` and the parameters of the function that was last entered, and leaves it.
    pub(super) fn function_body(&mut self, name: String, parameters: Vec<LocalId>) -> Compiled<Function> {
        let is_constructor = self.function().kind == FunctionKind::Constructor;
        let mut body = self.body(if is_constructor { Self::discard } else { |_, value| Statement::Return(value) })?;
        if !matches!(body.last(), Some(Statement::Return(_))) {
            body.push(self.bare_return());
        }
        self.functions.pop();
        self.count_constant(None)?;
        Ok(Function { name, parameters, body, constructor_end: is_constructor.then_some(self.previous().line) })
    }
}
