//! Finds where reports hold the planted messages, and proposes patterns for a runtime error's message.

use bstr::ByteSlice;

use super::places::{Spot, common_at};
use super::probes::TWO_LINES;
use super::sample::Report;
use super::tokens::{Planted, Shape, Token};
use super::{own_name, shape};

/// The patterns for what stands around a message.
pub(super) struct Setting {
    /// All that leads up to it.
    pub start: String,
    /// The part of that on its own line, and the rest of that line.
    before: String,
    after: String,
    /// What starts the line after it, as alternatives that each end with `|`.
    end: String,
}

pub(super) fn find(reports: &[Report], offset: i32, drops_full_stop: bool) -> Option<Setting> {
    let tokenized = |Report { probe, text }: &Report| {
        let message = probe.message.as_deref().filter(|_| probe.purpose != TWO_LINES)?;
        let lacks_stop = drops_full_stop || !text.contains_str(message);
        let message = Some(message.strip_suffix('.').filter(|_| lacks_stop).unwrap_or(message));
        Some(text.lines().map(|line| Planted { lines: &probe.lines, offset, message }.tokens(line)).collect())
    };
    let mut found: Vec<Vec<Shape>> = reports.iter().filter_map(tokenized).collect();
    own_name::mark(&mut found);
    let spot = |lines: Vec<Shape>| {
        let lines: Vec<Shape> = lines.iter().map(|line| shape::blurred(line, &Token::Line)).collect();
        Some(Spot { index: lines.iter().position(|line| line.contains(&Token::Message))?, lines })
    };
    let spots: Vec<Spot> = found.into_iter().filter_map(spot).collect();

    let line = common_at(&spots, 0)?;
    let at = line.iter().position(|token| *token == Token::Message)?;
    let [before, after] = [&line[..at], &line[at + 1..]].map(|part| shape::pattern(part, false));
    // A shorter match of free text leaves a message that has the host's own marks in it whole.
    let before = before.replace(".*?", ".*").replace(".*", ".*?");
    let start = match common_at(&spots, -1) {
        _ if shape::weight(&line[..at]) > 0 => format!("^{before}"),
        Some(above) => format!(r"\A(?s:.*)^{}\n{before}", shape::pattern(&above, false)),
        None => format!(r"\A{before}"),
    };
    let is_blank_next = spots.iter().all(|spot| spot.lines.get(spot.index + 1).is_none_or(Vec::is_empty));
    let end = match common_at(&spots, 1) {
        Some(_) if is_blank_next => r"\n\n|".to_owned(),
        Some(next) => format!(r"\n{}|", shape::pattern(up_to_place(&next), false)),
        None => String::new(),
    };
    Some(Setting { start, before, after, end })
}

/// The start of a line, as far as its first number where free text comes before that.
fn up_to_place(line: &[Token]) -> &[Token] {
    let number = line.iter().position(|token| *token == Token::Number).unwrap_or(0);
    &line[..number + shape::up_to_free_text(&line[number..]).len()]
}

impl Setting {
    /// From the reading that takes every line of a long message to the one that takes only its first.
    pub(super) fn patterns(&self) -> [String; 6] {
        let Setting { start, before, after, end } = self;
        [
            format!(r"{start}(?<message>(?s:.*?)){after}(?:{end}\n?\z)"),
            // Where what follows a message can also occur within it, its last occurrence on the line counts.
            format!(r"{start}(?<message>(?:.*\n)*?.*){after}(?:{end}\n?\z)"),
            format!("{start}(?<message>.*?){after}$"),
            format!("{start}(?<message>.*){after}$"),
            // Some hosts follow a message with a remark of their own in the same form.
            format!(r"{start}(?<message>.*?){after}$(?:\n{before}.*)?"),
            // Others write each error as it is raised, caught or not, so that only the last one counts.
            format!(r"(?s:.*){start}(?<message>(?s:.*?)){after}(?:{end}\n?\z)"),
        ]
    }
}
