//! The shape that several lines of a host's words have in common, and the pattern that matches it.

use std::sync::LazyLock;

use bstr::ByteSlice;
use regex::bytes::Regex;

use super::probes::STEM;
use crate::support::escape;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Token {
    /// A word, a mark or a terminal's escape sequence.
    Text(Vec<u8>),
    /// Spaces or other padding, of a width that may vary.
    Gap,
    Number,
    /// A planted line number.
    Line,
    /// The name or path of a script.
    Module,
    /// The planted message.
    Message,
    /// Whatever differs from sample to sample.
    Any,
}

use Token::{Any, Gap, Line, Message, Module, Number, Text};

pub type Shape = Vec<Token>;

/// What to look for in a host's words.
#[derive(Clone, Copy, Default)]
pub struct Planted<'a> {
    pub lines: &'a [u32],
    /// By how much the host's line numbers are off.
    pub offset: i32,
    pub message: Option<&'a str>,
}

impl Planted<'_> {
    pub fn tokens(&self, text: &[u8]) -> Shape {
        static TOKEN: LazyLock<Regex> = LazyLock::new(|| {
            let path = format!(r"(?:[A-Za-z]:[\\/])?[\w./\\-]*{STEM}[\w-]*(?:\.wren)?");
            let pattern =
                format!(r"\x1b\[[0-?]*[@-~]|({path})|([0-9]+(?:\.[0-9]+)*)|([ \t\r\x00]+)|[A-Za-z_]+|(?s:.)|(?-u:.)");
            Regex::new(&pattern).expect("the pattern is valid")
        });
        if let Some((before, after)) = self.message.and_then(|message| text.split_once_str(message)) {
            // The space before a message is exact, since a message may start with more.
            let (mut tokens, spaces) =
                (self.tokens(before), before.len() - before.trim_end_with(|letter| letter == ' ').len());
            tokens.pop_if(|_| spaces > 0);
            tokens.extend(vec![Text(b" ".into()); spaces]);
            return [tokens, vec![Message], self.tokens(after)].concat();
        }
        let mut tokens = Vec::new();
        for found in TOKEN.captures_iter(text) {
            match [1, 2, 3].map(|group| found.get(group).is_some()) {
                [true, ..] => tokens.push(Module),
                [_, true, _] => self.add_number(&found[0], &mut tokens),
                [.., true] if found[0] != *b" " || tokens.is_empty() => tokens.push(Gap),
                _ => tokens.push(Text(found[0].to_vec())),
            }
        }
        tokens
    }

    /// A number may have padding before it. In `12.5`, the 12 may be a line and the 5 its column.
    fn add_number(&self, digits: &[u8], tokens: &mut Shape) {
        let (first, rest) = digits.split_once_str(".").map_or((digits, None), |(first, rest)| (first, Some(rest)));
        let number =
            first.to_str_lossy().parse::<u32>().ok().and_then(|number| number.checked_add_signed(-self.offset));
        tokens.pop_if(|last| *last == Gap || *last == Text(b" ".into()));
        match number.is_some_and(|number| self.lines.contains(&number)) {
            true => {
                tokens.extend([Line].into_iter().chain(rest.map(|_| [Text(b".".into()), Number]).into_iter().flatten()))
            }
            false => tokens.push(Number),
        }
    }
}

fn is_landmark(token: &Token) -> bool {
    matches!(token, Line | Module | Message)
}

/// What all the shapes share: their landmarks if they have the same, and the text at both ends of each part between.
pub fn common<'a>(shapes: impl IntoIterator<Item = &'a Shape>) -> Shape {
    shapes.into_iter().cloned().reduce(|one, other| merge(&one, &other)).unwrap_or_default()
}

fn merge(one: &[Token], other: &[Token]) -> Shape {
    let landmarks = |shape: &[Token]| shape.iter().filter(|token| is_landmark(token)).cloned().collect::<Shape>();
    let (own, theirs) = (landmarks(one), landmarks(other));
    if own != theirs {
        // The line number matters most, so the others give way first.
        let Some(lost) = [Message, Module, Line].into_iter().find(|kind| {
            own.iter().filter(|token| *token == kind).count() != theirs.iter().filter(|token| *token == kind).count()
        }) else {
            return merge_part(one, other);
        };
        let blur = |shape: &[Token]| {
            shape.iter().map(|token| if *token == lost { Any } else { token.clone() }).collect::<Shape>()
        };
        return merge(&blur(one), &blur(other));
    }
    let parts = one.split(is_landmark).zip(other.split(is_landmark)).map(|(one, other)| merge_part(one, other));
    let mut landmarks = own.into_iter();
    parts.flat_map(|part| part.into_iter().chain(landmarks.next())).collect()
}

fn merge_part(one: &[Token], other: &[Token]) -> Shape {
    let is_space = |token: &Token| *token == Gap || *token == Text(b" ".into());
    let shared = |(one, other): (&Token, &Token)| match one == other {
        true => (*one != Any).then(|| one.clone()),
        false => (is_space(one) && is_space(other)).then_some(Gap),
    };
    let start: Shape = one.iter().zip(other).map_while(shared).collect();
    let (one, other) = (&one[start.len()..], &other[start.len()..]);
    let mut end: Shape = one.iter().rev().zip(other.iter().rev()).map_while(shared).collect();
    let (one, other) = (&one[..one.len() - end.len()], &other[..other.len() - end.len()]);
    // That the probes' errors all end in a full stop is the language's doing.
    end.pop_if(|token| *token == Text(b".".into()));
    let middle = match one.iter().chain(other).all(is_space) {
        true => (one.len() + other.len() > 0).then_some(Gap),
        false => Some(Any),
    };
    start.into_iter().chain(middle).chain(end.into_iter().rev()).collect()
}

/// Finds the host's own name for a script, such as `main`, where it stands as other shapes have a module's path.
pub fn mark_own_name(shapes: &mut [Shape]) {
    let Some(mut model) = shapes.iter().find(|shape| shape.contains(&Module) && shape.contains(&Line)).cloned() else {
        return;
    };
    let place = |shape: &[Token], wanted: &Token| shape.iter().position(|token| token == wanted);
    // With the module after the line, one search serves both orders.
    let is_reversed = place(&model, &Module) < place(&model, &Line);
    let turn = |shape: &mut Shape| {
        if is_reversed {
            shape.reverse()
        }
    };
    turn(&mut model);
    let Some((line, module)) = place(&model, &Line).zip(place(&model, &Module)).filter(|(line, module)| line < module)
    else {
        return;
    };
    let (between, beyond) = (&model[line..module], model.get(module + 1));
    for shape in shapes.iter_mut().filter(|shape| !shape.contains(&Module)) {
        turn(shape);
        if let Some(start) =
            place(shape, &Line).filter(|&at| shape[at..].starts_with(between)).map(|at| at + between.len())
        {
            let length = beyond.map_or(Some(shape.len() - start), |beyond| place(&shape[start..], beyond));
            if let Some(length @ 1..=5) = length {
                shape.splice(start..start + length, [Module]);
            }
        }
        turn(shape);
    }
}

/// How many bytes of fixed, visible text the shape has.
pub fn weight(shape: &[Token]) -> usize {
    let is_visible = |text: &[u8]| !matches!(text, [b' ' | b'\n' | 0x1b, ..]);
    shape
        .iter()
        .map(|token| if let Text(text) = token { if is_visible(text) { text.len() } else { 0 } } else { 0 })
        .sum()
}

/// The shape up to where it first varies after its line number. What follows is more likely chance than convention.
pub fn up_to_free_text(shape: &[Token]) -> &[Token] {
    let place = shape.iter().rposition(|token| matches!(token, Line | Module)).unwrap_or(0);
    let free = shape[place..].iter().position(|token| matches!(token, Any | Message));
    &shape[..free.map_or(shape.len(), |free| place + free)]
}

/// The pattern for the shape. With `captures`, its first line number and module are the groups of those names.
pub fn pattern(shape: &[Token], captures: bool) -> String {
    let mut pattern = String::new();
    for (index, token) in shape.iter().enumerate() {
        let group = |name, inner| match captures && !shape[..index].contains(token) {
            true => format!("(?<{name}>{inner})"),
            false => String::from(inner),
        };
        // Free text just before a path would take its first letters.
        let is_after_free_text =
            matches!(shape[..index], [.., Any] | [.., Any, Gap]) || shape[..index].ends_with(&[Any, Text(b" ".into())]);
        pattern += &match token {
            Text(text) => escape::pattern(text),
            Gap => r"[ \t\r\x00]*".into(),
            Number => r" *[\d.]+".into(),
            Line => format!(" *{}", group("line", r"\d+")),
            // With nothing after it, a lazy group would match nothing.
            Module if index + 1 == shape.len() => group("module", r"\S+"),
            Module => group("module", if is_after_free_text { r"\S+?" } else { ".*?" }),
            Any if matches!(shape.get(index + 1), Some(Line | Module | Number)) => ".*?".into(),
            Message | Any => ".*".into(),
        };
    }
    pattern
}

/// The pattern for each of the places on a line that has several: the last one's module and line, and their edges.
pub fn one_place_of_many(shape: &[Token]) -> String {
    let [line, module] = [Line, Module].map(|wanted| shape.iter().rposition(|token| *token == wanted));
    let (line, module) = (line.unwrap_or(0), module.or(line).unwrap_or(0));
    let start = line.min(module).saturating_sub(if line < module || !shape.contains(&Module) { 2 } else { 0 });
    pattern(&shape[start..=line.max(module)], true)
        .replace(r"<module>\S+)", "<module>.*?)")
        .replace("<module>.*?", r"<module>[\w./\\-]+")
}
