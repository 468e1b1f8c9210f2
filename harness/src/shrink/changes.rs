//! The changes that may make a script smaller. They follow its syntax, so most of them compile.

use std::ops::Range;

use bstr::ByteSlice;

use super::values::{Values, has_value, operands};
use crate::syntax::{Binding, Edits, Kind, Node, Token, TokenKind};

/// New text for some ranges of the script, which stand or fall together.
pub(super) type Change = Vec<(Range<usize>, Vec<u8>)>;

/// How many of the parts nearest to a node are tried in its place.
const NEAREST: usize = 6;

/// The places of its children, if it can do without any of them.
pub(super) fn removable_parts(node: Node) -> Vec<Range<usize>> {
    let with_comma = |item: Node| {
        item.span().start..item.next_token().filter(|next| next.is(",")).map_or(item.span().end, |comma| comma.end)
    };
    match node.kind() {
        Kind::Module | Kind::Body => node.children().map(Node::span).collect(),
        Kind::Class | Kind::Method => node
            .children()
            .filter(|part| matches!(part.kind(), Kind::Method | Kind::Attribute))
            .map(Node::span)
            .collect(),
        Kind::List | Kind::Map => node.children().map(with_comma).collect(),
        _ => Vec::new(),
    }
}

/// Puts some statements from inside a statement in its place.
pub(super) fn unwrappings(statement: Node, values: &Values) -> Vec<Change> {
    let is_part =
        |part: &Node| part.kind() == Kind::Body || (part.kind().is_statement() && part.parent() == Some(statement));
    let parts = statement.descendants().filter(is_part).take(NEAREST).filter(|_| statement.kind().is_statement());
    let is_lost = |variable: Node| matches!(variable.binding(), Some(Binding::Local { declared_at, .. }) if statement.span().contains(&declared_at));
    parts.flat_map(|part| standing_alone(part, values, is_lost)).map(|text| vec![(statement.span(), text)]).collect()
}

/// A body or a statement as code that can stand elsewhere. It declares the variables and fields that `is_lost` there, first
/// with the first values that they had, and then with the last.
pub(super) fn standing_alone(part: Node, values: &Values, is_lost: impl Fn(Node) -> bool) -> [Vec<u8>; 2] {
    let is_own = |variable: Node| matches!(variable.binding(), Some(Binding::Local { declared_at, .. }) if part.span().contains(&declared_at));
    let lost = Vec::from_iter(
        part.descendants()
            .filter(|&node| matches!(node.kind(), Kind::Variable | Kind::Field) && !is_own(node) && is_lost(node)),
    );
    let name =
        |node: Node| if node.kind() == Kind::Field { [b"field", node.text()].concat() } else { node.text().to_vec() };
    let mut change = Change::from_iter(lost.iter().map(|&node| (node.span(), name(node))));
    if part.kind() == Kind::Body && part.parent().is_some_and(|owner| owner.kind() != Kind::Block) {
        // What a function gives back would otherwise go unseen.
        let is_from_part = |node: &Node| {
            node.enclosing().find(|outer| matches!(outer.kind(), Kind::Function | Kind::Method)) == part.parent()
        };
        let returns = part.descendants().filter(|node| node.kind() == Kind::Return).filter(is_from_part);
        let only =
            part.children().next().filter(|only| part.is_one_line() && !only.is("print")).map(|only| (only, only));
        for (statement, value) in returns.filter_map(|it| Some((it, it.children().next()?))).chain(only) {
            let (start, value) = (statement.span().start, value.span());
            change.extend([(start..value.start, b"System.print(".into()), (value.end..value.end, b")".into())]);
        }
    }
    let code = text_with(part, change);
    [0, 1].map(|which| {
        let mut declarations: Vec<Vec<u8>> = Vec::new();
        for &node in lost.iter().filter(|node| lost.iter().find(|first| first.text() == node.text()) == Some(node)) {
            let value = lost.iter().filter(|it| it.text() == node.text()).find_map(|&it| values.first_and_last(it));
            declarations.push(bstr::concat([
                b"var ",
                &name(node)[..],
                b" = ",
                value.map_or("null", |it| &it[which]).as_bytes(),
                b"\n",
            ]));
        }
        [&declarations.concat(), code.trim_ascii()].concat()
    })
}

/// Puts something simpler in the place of a node, with the boldest change first.
pub(super) fn simplifications(node: Node, values: &Values) -> Vec<Change> {
    let parts = || node.descendants().skip(1).filter(|&part| has_value(part)).take(NEAREST);
    let texts = match (node.kind(), node.token()) {
        (Kind::Literal, Some(token)) => simpler_literals(token),
        (Kind::Body, _) => on_one_line(node).into_iter().collect(),
        (kind, _) if kind.is_statement() => {
            parts().map(|part| [b"System.print(", part.text(), b")"].concat()).collect()
        }
        _ if has_value(node) => {
            let is_unused = node.parent().is_some_and(|parent| parent.kind() == Kind::ExpressionStatement);
            let seen = values.first_and_last(node).map_or(&[][..], |both| both).iter().map(String::as_str);
            let constants = ["0"].into_iter().chain(seen).filter(|_| !is_unused).map(Vec::from);
            constants.chain(parts().map(|part| in_place_of(node, part, part.text()))).collect()
        }
        _ => Vec::new(),
    };
    texts.into_iter().map(|text| vec![(node.span(), text)]).collect()
}

fn simpler_literals(literal: Token) -> Vec<Vec<u8>> {
    let (text, quoted) = (literal.text, |text: &[u8]| [b"\"", text, b"\""].concat());
    match literal.kind {
        TokenKind::Number => {
            let powers = (1..text.len().min(10)).map(|zeros| 10_u64.pow(zeros as u32));
            [1, 2, 3].into_iter().chain(powers).map(|number| number.to_string().into()).collect()
        }
        TokenKind::String if text.len() > 3 => {
            let inside = &text[1..text.len() - 1];
            let middle =
                inside.char_indices().map(|(start, ..)| start).find(|&start| start >= inside.len() / 2).unwrap_or(0);
            [b"a", &inside[..middle], &inside[middle..]].map(quoted).into()
        }
        _ => Vec::new(),
    }
}

/// A function's body of one statement, as one expression.
fn on_one_line(body: Node) -> Option<Vec<u8>> {
    let only = body.children().next().filter(|_| body.children().count() == 1)?;
    let is_value =
        matches!(only.kind(), Kind::Return | Kind::ExpressionStatement) && body.parent()?.kind() != Kind::Block;
    Some([b" ", only.children().next().filter(|_| is_value)?.text(), b" "].concat())
}

/// Removes a variable or a one-line method, and writes it out wherever it is used.
pub(super) fn inlinings(declaration: Node, root: Node) -> Option<Change> {
    let name = declaration.token().filter(|_| matches!(declaration.kind(), Kind::Var | Kind::Method))?;
    let mut change = vec![(declaration.span(), Vec::new())];
    let uses = root
        .descendants()
        .filter(|node| node.token().is_some_and(|used| used.text == name.text) && !declaration.contains(*node));
    if declaration.kind() == Kind::Var {
        let value = declaration.children().next()?;
        let binding = |node: &Node| match node.binding() {
            Some(Binding::Local { declared_at, .. }) => declared_at == name.start,
            other => other.is_some() && declaration.parent() == Some(root),
        };
        change.extend(uses.filter(binding).map(|used| (used.span(), in_place_of(used, value, value.text()))));
        return Some(change);
    }
    let value = declaration.child(Kind::Body).filter(|body| body.is_one_line())?.children().next()?;
    let parameters = Vec::from_iter(declaration.children().filter(|child| child.kind() == Kind::Parameter));
    for call in uses.filter(|node| node.kind() == Kind::Call) {
        let arguments = Vec::from_iter(operands(call).into_iter().skip(usize::from(call.receiver().is_some())));
        let filled = value.descendants().filter_map(|part| {
            let given = match (part.kind(), call.receiver()) {
                (Kind::This, receiver) => receiver?,
                (Kind::Call, Some(receiver)) if part.receiver().is_none() => {
                    return Some((part.span().start..part.span().start, [receiver.text(), b"."].concat()));
                }
                (Kind::Variable, _) => *arguments.get(parameters.iter().position(|it| it.text() == part.text())?)?,
                _ => return None,
            };
            Some((part.span(), in_place_of(part, given, given.text())))
        });
        change.push((call.span(), in_place_of(call, value, &text_with(value, filled.collect()))));
    }
    Some(change)
}

/// The text of `new`, with parentheses if it needs them to stand where `old` does.
fn in_place_of(old: Node, new: Node, text: &[u8]) -> Vec<u8> {
    let is_loose = matches!(new.kind(), Kind::Infix | Kind::Prefix | Kind::Conditional | Kind::Assignment);
    let is_operand = |parent: Node| {
        matches!(
            parent.kind(),
            Kind::Infix | Kind::Prefix | Kind::Conditional | Kind::Call | Kind::Subscript | Kind::Entry
        )
    };
    if is_loose && old.parent().is_some_and(is_operand) { [b"(", text, b")"].concat() } else { text.to_vec() }
}

/// A node's text, with a change made inside it.
pub(super) fn text_with(node: Node, change: Change) -> Vec<u8> {
    let (mut edits, start) = (Edits::default(), node.span().start);
    change.into_iter().for_each(|(range, text)| edits.replace(range.start - start..range.end - start, text));
    edits.apply(node.text())
}
