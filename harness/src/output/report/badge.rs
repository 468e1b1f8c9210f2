//! An SVG badge with one of an implementation's pass rates.

use std::io::{self, Write};

use askama::Template;

use super::{Report, SIGNATURE};
use crate::grade::scores::{Column, Extra, Score};
use crate::model::Level;
use crate::support::writer::SEAL;

const PADDING: usize = 6;

#[derive(Template)]
#[template(path = "report/badge.svg", escape = "html")]
struct Badge {
    /// The subject, and then the result.
    halves: [Half; 2],
}

struct Half {
    text: String,
    color: &'static str,
    left: usize,
    width: usize,
}

impl Half {
    fn new(text: String, color: &'static str, left: usize) -> Self {
        Half { width: text.chars().map(advance).sum::<usize>().div_ceil(10) + 2 * PADDING, text, color, left }
    }
}

pub(super) fn write(
    out: &mut dyn Write,
    report: &Report,
    column: &Column,
    extra: Option<Extra>,
    score: &Score,
) -> io::Result<()> {
    let level = Level::default();
    let rate = score.rate(level);
    let (result, color) = match (column.caveat(extra), score.permille(level)) {
        (Some(caveat), _) if !column.objections.is_empty() => (format!("{rate}, {caveat}"), "#b91c1c"),
        (Some(caveat), _) => (format!("{rate}, {caveat}"), "#6b7280"),
        (None, Some(1000)) => (rate, "#15803d"),
        (None, Some(950..)) => (rate, "#4d7c0f"),
        (None, Some(750..)) => (rate, "#a16207"),
        (None, _) => (rate, "#b91c1c"),
    };
    let part = extra.map(|extra| format!(" ({})", extra.id())).unwrap_or_default();
    let subject = Half::new(format!("{}{part}: {}", report.title(), column.label), "#3f4650", 0);
    let result = Half::new(result, color, subject.width);
    Badge { halves: [subject, result] }.write_into(out)?;
    writeln!(out)
}

/// Roughly how many tenths of a pixel a letter takes in 11-pixel Verdana. The SVG stretches its text to fit the sum.
fn advance(letter: char) -> usize {
    match letter {
        'i' | 'j' | 'l' | '\'' => 31,
        ' ' | '.' | ',' | 'f' | 't' => 40,
        'r' | '-' | ':' | '(' | ')' | '/' | 'I' => 49,
        'm' | 'w' | 'M' | 'W' | '%' | '\u{2e80}'.. => 108,
        'a'..='z' => 65,
        _ => 71,
    }
}
