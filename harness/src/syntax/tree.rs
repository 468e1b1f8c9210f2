//! A script's structure.

use std::ops::Range;
use std::{fmt, iter};

use bstr::ByteSlice;

use super::token::{Token, TokenKind};

/// What a [`Node`] is. Each says what its [`Node::token`] is, and lists its children. `?` marks one that may be absent.
///
/// Where the source has a mistake, any child may be missing, and an `Error` may stand among the children of any node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// The root: statements.
    Module,
    /// All that is between the braces of a `Block`, `Function` or `Method`, but for parameters: statements, or else one
    /// expression. Its span reaches from brace to brace.
    Body,

    /// Its name: value?
    Var,
    /// Its name: `Attribute`s, superclass?, `Method`s.
    Class,
    /// The module's string: `ImportedName`s.
    Import,
    /// Condition, statement, statement after `else`?
    If,
    /// Condition, statement.
    While,
    /// The variable's name: sequence, statement.
    For,
    Break,
    Continue,
    /// Value?
    Return,
    /// `Body`.
    Block,
    /// The expression.
    ExpressionStatement,

    /// Its name, operator or `[`: `Attribute`s, `Parameter`s, `Body` unless it is foreign.
    Method,
    /// Its name.
    Parameter,
    /// Its name, or its group's.
    Attribute,
    /// The name that it declares, which in `A as B` is `B`.
    ImportedName,
    /// A list in parentheses or in a subscript's brackets: expressions.
    Arguments,
    /// Key, value.
    Entry,
    /// A block argument: `Parameter`s, `Body`.
    Function,

    /// `null`, `true`, `false`, a number, or a string with no interpolation.
    Literal,
    /// The expressions in the string.
    Interpolation,
    /// Elements.
    List,
    /// `Entry`s.
    Map,
    /// Its name. See [`Node::binding`].
    Variable,
    /// Its name, with one underscore or two.
    Field,
    This,
    /// The word alone, which is always the receiver of a `Call`.
    Super,
    /// An expression in parentheses.
    Group,
    /// The operator: operand.
    Prefix,
    /// The operator, which may be `is`, `&&` or `||`: left, right.
    Infix,
    /// The `?`: condition, value if true, value if false.
    Conditional,
    /// The `=`: a `Variable`, `Field`, `Call` or `Subscript`, value.
    Assignment,
    /// The method's name, or a `super` with none: receiver unless it is an implicit `this`, `Arguments`?, `Function`?
    Call,
    /// The `[`: receiver, `Arguments`.
    Subscript,
    /// Tokens that do not belong, or none where an expression is missing: whatever could be read among them.
    Error,
}

impl Kind {
    pub fn is_statement(self) -> bool {
        (Kind::Var as u8..=Kind::ExpressionStatement as u8).contains(&(self as u8))
    }

    /// Whether it has a value. The target of an `Assignment` counts too.
    pub fn is_expression(self) -> bool {
        (Kind::Literal as u8..=Kind::Subscript as u8).contains(&(self as u8))
    }
}

/// What the name of a [`Kind::Variable`] means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binding {
    /// A module variable, whether or not anything declares it.
    Module,
    Local {
        /// The offset of its name in its declaration.
        declared_at: usize,
        /// It belongs to a function around the one that uses it.
        is_captured: bool,
    },
}

/// A node as it is stored. Each comes just before its descendants.
#[derive(Clone, Debug)]
pub(super) struct Stored {
    pub kind: Kind,
    pub span: Range<usize>,
    pub tokens: Range<usize>,
    pub token: usize,
    pub binding: Option<Binding>,
    /// How many descendants it has.
    pub size: usize,
    pub parent: Option<usize>,
    /// The nearest ancestor that is no part of an expression.
    pub holder: Option<usize>,
}

/// What [`parse`](super::parse) makes of a script.
///
/// A chain such as `a + b + c` or `else if` is as deep as it is long, with no limit. So walk a tree with
/// [`Node::descendants`] and [`Node::enclosing`], and not by recursion.
#[derive(Clone, Debug)]
pub struct Tree<'a> {
    pub(super) source: &'a [u8],
    pub(super) tokens: Vec<Token<'a>>,
    pub(super) nodes: Vec<Stored>,
    pub(super) mistake: Option<usize>,
    pub(super) is_too_deep: bool,
}

impl<'a> Tree<'a> {
    pub fn source(&self) -> &'a [u8] {
        self.source
    }

    /// The tokens, with line feeds and without spaces or comments.
    pub fn tokens(&self) -> &[Token<'a>] {
        &self.tokens
    }

    pub fn root(&self) -> Node<'_> {
        self.node(0)
    }

    /// The node that has this [`Node::id`].
    pub fn node(&self, id: usize) -> Node<'_> {
        Node { tree: self, id }
    }

    /// Every node, in the order in which they start, and an outer one first.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = Node<'_>> + ExactSizeIterator + Clone {
        (0..self.nodes.len()).map(|id| self.node(id))
    }

    /// The last of [`Tree::nodes`] that starts by this offset. Whatever holds the offset is that, or is around it.
    pub fn last_node_by(&self, offset: usize) -> Node<'_> {
        self.node(self.nodes.partition_point(|node| node.span.start <= offset) - 1)
    }

    /// The offset of the first token that breaks the grammar. Mistakes of meaning, such as an undeclared name, a
    /// misplaced `break` or a limit, are not looked for.
    pub fn mistake(&self) -> Option<usize> {
        self.mistake
    }

    /// Whether it nests more deeply than [`MAX_NESTING`](super::MAX_NESTING). What is deeper lies in an `Error`.
    pub fn is_too_deep(&self) -> bool {
        self.is_too_deep
    }
}

/// A part of a [`Tree`].
#[derive(Clone, Copy)]
pub struct Node<'t> {
    tree: &'t Tree<'t>,
    id: usize,
}

impl<'t> Node<'t> {
    fn stored(self) -> &'t Stored {
        &self.tree.nodes[self.id]
    }

    /// Its place in [`Tree::nodes`].
    pub fn id(self) -> usize {
        self.id
    }

    pub fn kind(self) -> Kind {
        self.stored().kind
    }

    /// Its bytes, from its first token to its last. A statement's line feed is not part of it.
    pub fn span(self) -> Range<usize> {
        self.stored().span.clone()
    }

    pub fn text(self) -> &'t [u8] {
        &self.tree.source[self.span()]
    }

    /// All of its tokens, as [`Tree::tokens`] has them. Only a `Module`, a `Body` and an `Error` can have none.
    pub fn tokens(self) -> &'t [Token<'t>] {
        &self.tree.tokens[self.stored().tokens.clone()]
    }

    /// The token of the tree that follows its last.
    pub fn next_token(self) -> Option<Token<'t>> {
        self.tree.tokens.get(self.stored().tokens.end).copied()
    }

    /// The name or operator that [`Kind`] mentions, and otherwise its first token. It is none only if it has no tokens.
    pub fn token(self) -> Option<Token<'t>> {
        self.stored().tokens.contains(&self.stored().token).then(|| self.tree.tokens[self.stored().token])
    }

    /// Whether its [`Node::token`] is this.
    pub fn is(self, text: &str) -> bool {
        self.token().is_some_and(|token| token.is(text))
    }

    /// What the name of a `Variable` means. In a class, a lower-case name that is no local variable is a `Call`.
    pub fn binding(self) -> Option<Binding> {
        self.stored().binding
    }

    pub fn parent(self) -> Option<Self> {
        self.stored().parent.map(|id| self.tree.node(id))
    }

    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        let end = self.id + self.stored().size;
        let at = move |id| (id <= end).then(|| self.tree.node(id));
        iter::successors(at(self.id + 1), move |child| at(child.id + child.stored().size + 1))
    }

    /// Its first child of this kind.
    pub fn child(self, kind: Kind) -> Option<Self> {
        self.children().find(|child| child.kind() == kind)
    }

    /// Itself and all that is in it, in the order of [`Tree::nodes`].
    pub fn descendants(self) -> impl DoubleEndedIterator<Item = Self> + Clone {
        (self.id..=self.id + self.stored().size).map(move |id| self.tree.node(id))
    }

    /// Whether the other node is this one, or is in it.
    pub fn contains(self, other: Self) -> bool {
        (self.id..=self.id + self.stored().size).contains(&other.id)
    }

    /// The statements, `Body`s, `Function`s, `Method`s and `Module` around it, from the inside out. An `If` that is
    /// directly in another, as in `else if`, stands for both. So there are only a few for each level of nesting.
    pub fn enclosing(self) -> impl Iterator<Item = Self> + Clone {
        let holder = |node: &Self| node.stored().holder.map(|id| node.tree.node(id));
        iter::successors(holder(&self), holder)
    }

    /// The names of the variables that it declares, if it is a `Var`, `Class`, `Import`, `For` or `Parameter`.
    pub fn declared(self) -> Vec<Token<'t>> {
        let names = match self.kind() {
            Kind::Var | Kind::Class | Kind::For | Kind::Parameter => vec![self],
            Kind::Import => self.children().filter(|child| child.kind() == Kind::ImportedName).collect(),
            _ => Vec::new(),
        };
        names.into_iter().filter_map(Self::token).filter(Token::is_name).collect()
    }

    /// The receiver of a `Call` or a `Subscript`, or the superclass of a `Class`, if it is written.
    pub fn receiver(self) -> Option<Self> {
        let is_operand = |child: &Self| child.kind().is_expression() || child.kind() == Kind::Error;
        self.children().find(|child| child.kind() != Kind::Attribute).filter(is_operand)
    }

    /// Whether a `Class` or a `Method` has this word before its name: `foreign`, `static` or `construct`.
    pub fn has_modifier(self, word: &str) -> bool {
        let before = &self.tree.tokens[self.stored().tokens.start..self.stored().token];
        before.iter().rev().take_while(|token| token.kind == TokenKind::Keyword).any(|token| token.is(word))
    }

    /// Whether a `Body` does not start with a line feed, so that it is one expression, or nothing.
    pub fn is_one_line(self) -> bool {
        self.tokens().first().is_none_or(|first| first.kind != TokenKind::Newline)
    }
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && std::ptr::eq(self.tree, other.tree)
    }
}

impl Eq for Node<'_> {}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} {:?}", self.kind(), self.text().as_bstr())
    }
}
