//! The shape that several lines of a host's words have in common, and the pattern that matches it.

use super::tokens::Token::{self, Any, Gap, Hex, Line, Message, Module, Number, Quantity, Text, Word};
use super::tokens::{Shape, UNIT};
use crate::support::escape;

/// What all the shapes share: their planted tokens if they have the same, and the text at both ends of each part between.
pub(super) fn common<'a>(shapes: impl IntoIterator<Item = &'a Shape>) -> Shape {
    shapes.into_iter().cloned().reduce(|one, other| merge(&one, &other)).unwrap_or_default()
}

fn merge(one: &[Token], other: &[Token]) -> Shape {
    let planted = |shape: &[Token]| shape.iter().filter(|token| token.is_planted()).cloned().collect::<Shape>();
    let (own, theirs) = (planted(one), planted(other));
    if own != theirs {
        // The line number matters most, so the others give way first.
        let count = |shape: &[Token], kind: &Token| shape.iter().filter(|token| *token == kind).count();
        let lost = [Module, Message, Line].into_iter().find(|kind| count(&own, kind) != count(&theirs, kind));
        let Some(lost) = lost else { return merge_part(one, other) };
        let [one, other] = [one, other].map(|shape| blurred(shape, &lost));
        return merge(&one, &other);
    }
    let parts = one.split(Token::is_planted).zip(other.split(Token::is_planted));
    let mut planted = own.into_iter();
    parts.flat_map(|(one, other)| merge_part(one, other).into_iter().chain(planted.next())).collect()
}

/// The shape as if this had not been planted.
pub(super) fn blurred(shape: &[Token], planted: &Token) -> Shape {
    let vague = if *planted == Line { Number } else { Any };
    shape.iter().map(|token| if token == planted { vague.clone() } else { token.clone() }).collect()
}

/// The token that stands for both, unless that would be free text.
pub(super) fn shared((one, other): (&Token, &Token)) -> Option<Token> {
    match (one, other) {
        (Any, _) => None,
        _ if one == other => Some(one.clone()),
        (Number, Hex) | (Hex, Number) => Some(Hex),
        (Word, word) | (word, Word) if word.is_word() => Some(Word),
        _ => (one.is_space() && other.is_space()).then_some(Gap),
    }
}

fn merge_part(one: &[Token], other: &[Token]) -> Shape {
    let start: Shape = one.iter().zip(other).map_while(shared).collect();
    let (one, other) = (&one[start.len()..], &other[start.len()..]);
    let mut end: Shape = one.iter().rev().zip(other.iter().rev()).map_while(shared).collect();
    let (one, other) = (&one[..one.len() - end.len()], &other[..other.len() - end.len()]);
    let middle = match (one, other) {
        ([], []) => None,
        ([one], [other]) if one.is_word() && other.is_word() => Some(Word),
        _ if one.iter().chain(other).all(Token::is_space) => Some(Gap),
        _ => Some(Any),
    };
    // That the probes' errors all end in a full stop is the language's doing.
    end.pop_if(|token| token.is(".") && middle == Some(Any));
    start.into_iter().chain(middle).chain(end.into_iter().rev()).collect()
}

/// How many bytes of fixed, visible text the shape has.
pub(super) fn weight(shape: &[Token]) -> usize {
    let visible = |token: &Token| match token {
        Text(text) if !matches!(text[0], b' ' | b'\n' | 0x1b) => text.len(),
        _ => 0,
    };
    shape.iter().map(visible).sum()
}

/// The shape up to where it first varies after its line number. What follows is more likely chance than convention.
pub(super) fn up_to_free_text(shape: &[Token]) -> &[Token] {
    let place = shape.iter().rposition(|token| matches!(token, Line | Module)).unwrap_or(0);
    let free = shape[place..].iter().position(|token| matches!(token, Any | Message));
    &shape[..free.map_or(shape.len(), |free| place + free)]
}

/// The pattern for the shape. With `captures`, its first line number and module are the groups of those names.
pub(super) fn pattern(shape: &[Token], captures: bool) -> String {
    let mut pattern = String::new();
    for (index, token) in shape.iter().enumerate() {
        let group = |name, inner| match captures && !shape[..index].contains(token) {
            true => format!("(?<{name}>{inner})"),
            false => String::from(inner),
        };
        // Free text just before a path would take its first letters.
        let is_after_free_text = shape[..index].iter().rfind(|token| !token.is_space()) == Some(&Any);
        let is_at_line_end = shape.get(index + 1).is_none_or(|next| next.is("\n"));
        pattern += &match token {
            Text(text) => escape::pattern(text),
            Gap => r"[ \t\r\x00]*".into(),
            Number => r" *[\d.]+".into(),
            Hex => r" *[\dA-Fa-fx]+".into(),
            Quantity => format!(r" *[\d.]+ ?{UNIT}"),
            Word => r"\w+".into(),
            Line => format!(" *{}", group("line", r"\d+")),
            Module => group(
                "module",
                match (is_after_free_text, is_at_line_end) {
                    (true, true) => r"\S+",
                    (true, false) => r"\S+?",
                    (false, true) => ".*",
                    (false, false) => ".*?",
                },
            ),
            Any if matches!(shape.get(index + 1), Some(Line | Module | Number)) => ".*?".into(),
            Message | Any => ".*".into(),
        };
    }
    pattern
}
