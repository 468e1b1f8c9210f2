//! The tree that the parser makes. Names in it are resolved, and every operator has become a call.
//!
//! Chains of calls, `&&`, `||` and `else if` are lists, not nests, so that only the source's own nesting makes the
//! tree deep.

use crate::bytecode::{Role, Signature};
use crate::value::Value;

/// A module's code, and what is known of its local variables.
pub(super) struct Tree {
    pub body: Function,
    pub locals: Vec<Local>,
}

/// An index into [`Tree::locals`].
pub(super) type LocalId = usize;

#[derive(Default)]
pub(super) struct Local {
    /// How many functions enclose the one that declares it.
    pub depth: usize,
    pub is_captured: bool,
    pub is_assigned: bool,
    /// How many of the assignments to it are only part of an expression statement.
    pub inner_assignments: usize,
}

impl Local {
    /// Whether closures have to share the variable. If it never changes, each can have a copy.
    pub(super) fn needs_cell(&self) -> bool {
        self.is_captured && self.is_assigned
    }
}

/// Something that can be read and assigned.
#[derive(Clone, Copy)]
pub(super) enum Place {
    Local(LocalId),
    /// A module variable, by its slot.
    Global(u32),
    Field {
        this: LocalId,
        field: u8,
    },
}

pub(super) enum Expression {
    Constant(Value),
    List(Vec<Expression>),
    Map(Vec<Entry>),
    Read(Place),
    Assign(Place, Box<Expression>),
    /// Calls of which the first is made on the expression, and each other on the result before it.
    Calls(Box<Expression>, Vec<MethodCall>),
    /// `||` if it stops at the first operand that is true, and `&&` if at the first that is false.
    Logical {
        stops_at: bool,
        operands: Vec<Expression>,
    },
    Conditional(Box<[Expression; 3]>),
    Function(Box<Function>),
    Class(Box<Class>),
    /// Runs a module, or with a variable's name, reads that from it.
    Import {
        module: String,
        variable: Option<Box<str>>,
        line: u32,
    },
}

impl Expression {
    pub(super) const NULL: Expression = Expression::Constant(Value::NULL);

    /// Makes a call on this expression's value.
    pub(super) fn then(mut self, call: MethodCall) -> Expression {
        let Expression::Calls(_, calls) = &mut self else { return Expression::Calls(Box::new(self), vec![call]) };
        calls.push(call);
        self
    }
}

pub(super) struct Entry {
    pub key: Expression,
    pub value: Expression,
    pub line: u32,
}

pub(super) struct MethodCall {
    pub signature: Signature,
    pub arguments: Vec<Expression>,
    pub is_super: bool,
    /// Whether the source spells it out, and does not just imply it.
    pub is_written: bool,
    /// The line of its last token, which is the one that a stack trace gives.
    pub line: u32,
}

pub(super) enum Statement {
    Expression(Expression),
    /// Brings a local variable into being, until the end of the block.
    Declare(LocalId, Expression),
    Block(Vec<Statement>),
    /// Runs the first branch whose condition is true, or else the last statement.
    If(Vec<(Expression, Statement)>, Option<Box<Statement>>),
    While(Expression, Box<Statement>),
    For {
        variable: LocalId,
        sequence: Expression,
        line: u32,
        body: Box<Statement>,
    },
    Break,
    Continue,
    Return(Expression),
}

pub(super) struct Function {
    pub name: String,
    /// The receiver, and then those that are declared.
    pub parameters: Vec<LocalId>,
    /// The last statement is a `return`.
    pub body: Vec<Statement>,
    /// The line on which it ends, if it is a constructor.
    pub constructor_end: Option<u32>,
}

pub(super) struct Class {
    pub name: String,
    pub line: u32,
    pub superclass: Expression,
    pub is_foreign: bool,
    pub field_count: usize,
    /// A static field is a local variable that surrounds the methods, which capture it.
    pub static_fields: Vec<LocalId>,
    pub methods: Vec<Method>,
    pub attributes: Option<Expression>,
}

pub(super) struct Method {
    pub signature: Signature,
    pub role: Role,
    pub line: u32,
    /// A foreign method has none.
    pub function: Option<Function>,
}
