//! A generated program, as a tree in which every node has a type.
//!
//! All constructs share one [`Node`], so that the shrinker can cut and graft without knowing each of them.

mod layout;
mod print;
mod relay;
mod scope;
mod types;

use std::borrow::Cow;

pub(super) use relay::{RELAY_FIBERS, Step};
pub(super) use types::{Shape, Type};

/// A variable's identity, unique in its program. It gets its spelling when the program is printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Name(pub u32);

/// A construct and its parts. A whole program is a [`Form::Block`].
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Node {
    pub form: Form,
    pub children: Vec<Node>,
    /// What it gives.
    pub ty: Type,
    /// What its parent needs of it, and so of anything that replaces it.
    pub slot: Type,
}

/// A kind of construct. Each comment lists the children.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Form {
    /// Source text that needs no parentheses, unless it starts with a minus sign.
    Literal(Cow<'static, str>),
    Variable(Name),
    /// A field or static field, with its underscores.
    Field(&'static str),
    This,
    /// The receiver of a call on the superclass.
    Super,
    /// The receiver of a call that names none.
    ImplicitThis,
    /// The elements.
    List,
    /// Any number of [`Form::Entry`].
    Map,
    /// A key and a value.
    Entry,
    /// Any number of [`Form::Text`] and expressions.
    Interpolation,
    Text(&'static str),
    /// The receiver and the arguments of a method, operator or subscript with this signature.
    Call(&'static str),
    /// The two operands of `&&` or `||`.
    Logical(&'static str),
    /// A condition and two results.
    Conditional,
    /// A variable or field, and its new value.
    Assign,
    /// A body, which is an expression or a block.
    Function(Vec<Name>),
    /// What `$0` and `$1` stand for in source text that keeps a value specified or small, and is never taken apart.
    Guard(&'static str),
    /// The statements.
    Block,
    /// The initializer.
    Var(Name),
    /// A condition and two blocks.
    If,
    /// A sequence and a block.
    For(Name),
    /// A condition and a block, which runs at most `limit` times.
    While {
        counter: Name,
        limit: u8,
    },
    /// The blocks before and after the call by which a function recurses `limit` deep.
    Recursion {
        counter: Name,
        limit: u8,
    },
    Break,
    Continue,
    /// The result.
    Return,
    /// The methods.
    Class {
        name: Name,
        superclass: Superclass,
    },
    /// A body. The prefix is `static `, `construct ` or nothing.
    Method {
        prefix: &'static str,
        signature: &'static str,
        parameters: Vec<Name>,
    },
    /// Any number of [`Form::Step`], by which a few fibers pass control around.
    Relay,
    Step(Step),
}

/// What a class inherits from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Superclass {
    Object,
    Sequence,
    Declared(Name),
}

impl Node {
    /// The guard by which a string that cannot be printed is shown.
    pub(crate) const BYTE_LIST: &str = "$0.bytes.toList";

    pub(crate) fn new(form: Form, ty: Type, children: Vec<Self>) -> Self {
        Self { form, children, ty, slot: ty }
    }

    pub(crate) fn leaf(form: Form, ty: Type) -> Self {
        Self::new(form, ty, Vec::new())
    }

    pub(crate) fn literal(text: impl Into<Cow<'static, str>>, ty: Type) -> Self {
        Self::leaf(Form::Literal(text.into()), ty)
    }

    pub(crate) fn statement(form: Form, children: Vec<Self>) -> Self {
        Self::new(form, Type::Statement, children)
    }

    pub(crate) fn block(statements: Vec<Self>) -> Self {
        let statements = statements.into_iter().map(|statement| statement.in_slot(Type::Statement));
        Self::new(Form::Block, Type::Syntax, statements.collect())
    }

    /// A call of a static method of a built-in class.
    pub(crate) fn static_call(
        class: &'static str,
        signature: &'static str,
        ty: Type,
        mut arguments: Vec<Self>,
    ) -> Self {
        arguments.insert(0, Self::literal(class, Type::Syntax));
        Self::new(Form::Call(signature), ty, arguments)
    }

    pub(crate) fn print(value: Self) -> Self {
        Self::static_call("System", "print(_)", Type::Statement, vec![value.in_slot(Type::Any)])
    }

    /// The bytes of this string, which can be printed even if the string cannot.
    pub(crate) fn byte_list(self) -> Self {
        Self::new(Form::Guard(Self::BYTE_LIST), Type::Any, vec![self.in_slot(Type::Bytes)])
    }

    pub(crate) fn in_slot(self, slot: Type) -> Self {
        Self { slot, ..self }
    }

    /// Whether it stays well formed with any of its children taken out.
    pub(crate) fn is_variadic(&self) -> bool {
        use Form::*;
        matches!(self.form, List | Map | Interpolation | Block | Class { .. } | Relay)
    }

    pub(crate) fn mentions(&self, name: Name) -> bool {
        self.walk().any(|node| match node.form {
            Form::Variable(other) | Form::Class { superclass: Superclass::Declared(other), .. } => other == name,
            _ => false,
        })
    }

    /// This node and all below it, parents first.
    pub(crate) fn walk(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            pending.extend(node.children.iter().rev());
            Some(node)
        })
    }
}
