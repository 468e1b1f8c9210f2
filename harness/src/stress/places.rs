//! The places in a script where a statement can be added, or a value passed through a call.

use std::ops::Range;

use crate::syntax::{Kind, Node, Token, TokenKind, Tree};

/// Operands are not sought inside more brackets than this, since wrapping them doubles their nesting.
const DEEPEST_OPERAND: usize = 7;

/// The start of a line, between two statements.
#[derive(Clone, Copy, Debug)]
pub(super) struct Gap {
    pub at: usize,
    /// No statement of its block comes before it.
    pub is_first: bool,
    pub is_top_level: bool,
    pub is_in_class: bool,
}

/// In the order of the source.
pub(super) fn gaps(tree: &Tree) -> Vec<Gap> {
    let mut gaps = Vec::new();
    let holds_statements =
        |node: &Node| node.kind() == Kind::Module || node.kind() == Kind::Body && !node.is_one_line();
    for body in tree.nodes().filter(holds_statements) {
        let (is_top_level, is_in_class) = (body.kind() == Kind::Module, is_in_method(body));
        let gap = |end: Option<Token>, is_first| {
            let line_feed = end.filter(|token| token.kind == TokenKind::Newline)?;
            Some(Gap { at: line_feed.end, is_first, is_top_level, is_in_class })
        };
        gaps.extend(gap(body.tokens().first().copied().filter(|_| !is_top_level), true));
        gaps.extend(body.children().filter_map(|statement| gap(statement.next_token(), false)));
    }
    gaps.sort_by_key(|gap| gap.at);
    gaps
}

/// The bytes of each argument, element, condition, interpolated expression and expression body.
pub(super) fn operands(tree: &Tree) -> Vec<Range<usize>> {
    use Kind::{Arguments, Body, Class, Group, If, Interpolation, List, Map, While};
    let (mut operands, mut depths) = (Vec::new(), vec![0; tree.nodes().len()]);
    for (node, parent) in tree.nodes().filter_map(|node| Some((node, node.parent()?))) {
        let holds_operands = matches!(parent.kind(), Arguments | List | Interpolation | Group | Body | If | While);
        let is_operand = holds_operands && node.kind().is_expression();
        let is_bracketed = is_operand || matches!(parent.kind(), Body | Class | Map);
        depths[node.id()] = depths[parent.id()] + usize::from(is_bracketed);
        if is_operand && depths[node.id()] <= DEEPEST_OPERAND {
            operands.push(node.span());
        }
    }
    operands
}

pub(super) fn is_in_method(node: Node) -> bool {
    node.enclosing().any(|outer| outer.kind() == Kind::Method)
}
