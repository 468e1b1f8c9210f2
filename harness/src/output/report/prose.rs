//! Sentences as prose and code by turns, which each format can then show without reading any markup.

use pulldown_cmark::{Event, Parser};

use crate::model::Cause;
use crate::output::summary::sentence;

/// For the specification's own text.
pub(super) fn of_markdown(markdown: &str) -> Vec<String> {
    let mut parts = vec![String::new()];
    for event in Parser::new(markdown) {
        let last = parts.len() - 1;
        match event {
            Event::Text(text) | Event::InlineHtml(text) => parts[last] += &text,
            Event::SoftBreak | Event::HardBreak => parts[last].push(' '),
            Event::Code(code) => parts.extend([code.into_string(), String::new()]),
            _ => {}
        }
    }
    parts
}

/// The terminal's sentence. It quotes an implementation's words, so if its backticks do not pair off, all is prose.
pub(super) fn of_cause(cause: &Cause) -> Vec<String> {
    let sentence = sentence(cause);
    let parts: Vec<String> = sentence.split('`').map(str::to_owned).collect();
    let pairs_off = parts.len() % 2 == 1 && !sentence.contains("``");
    if pairs_off { parts } else { vec![sentence] }
}
