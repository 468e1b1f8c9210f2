//! Finds the lines that a host writes beside its reports, and that say nothing of the script.

use std::collections::{BTreeMap, BTreeSet};

use bstr::ByteSlice;

use super::probes::TWO_LINES;
use super::sample::{Report, holds_message, names_a_line};
use super::shape;
use super::tokens::{Planted, Shape, Token};
use crate::implementation::conventions::Pattern;
use crate::support::escape;
use crate::support::text::tally;

/// A pattern for each line that the host writes to stderr after every script that succeeds. `errors` are its reports of
/// runtime errors.
pub(super) fn of_success(streams: &[Vec<u8>], errors: &[Report]) -> Vec<Pattern> {
    let fewest = streams.iter().map(|stream| stream.lines().count()).min();
    let quietest: Vec<_> = streams.iter().filter(|stream| Some(stream.lines().count()) == fewest).collect();
    let mut alike: BTreeMap<(usize, Option<Token>), Vec<Shape>> = BTreeMap::new();
    for stream in &quietest {
        for (index, shape) in stream.lines().map(|line| Planted::default().tokens(line)).enumerate() {
            alike.entry((index, shape.first().cloned())).or_default().push(shape);
        }
    }
    let shapes = alike.values().filter(|shapes| shapes.len() == quietest.len()).map(shape::common);
    let shapes = shapes.filter(|shape| shape::weight(shape) > 0);
    let patterns: BTreeSet<_> = shapes.map(|shape| format!("^{}$", shape::pattern(&shape, false))).collect();
    let patterns: Vec<Pattern> = patterns.into_iter().filter_map(|pattern| pattern.try_into().ok()).collect();

    // If that would also drop the words of real errors, then it is itself the report of an error.
    let is_robbed = |Report { probe, text }: &&Report| {
        let mut dropped = text.lines().filter(|line| patterns.iter().any(|pattern| pattern.is_match(line)));
        dropped.any(|line| names_a_line(&probe.lines, line) || holds_message(probe, line))
    };
    if errors.iter().filter(is_robbed).count() * 2 > errors.len() { Vec::new() } else { patterns }
}

/// The pattern for a fixed remark that follows most messages in the same form, and so would be read as another.
pub(super) fn remark(errors: &[Report]) -> Option<Pattern> {
    let after_message = |Report { probe, text }: &Report| {
        let start = &probe.message.as_ref().filter(|_| probe.purpose != TWO_LINES)?[..4];
        let mut lines = text.lines().skip_while(|line| !line.contains_str(start));
        let lead = lines.next()?.split_once_str(start)?.0;
        let is_alike = |line: &&[u8]| !lead.trim().is_empty() && line.starts_with(lead);
        lines.next().filter(is_alike).filter(|line| !names_a_line(&probe.lines, line)).map(<[u8]>::to_vec)
    };
    let (line, count) = tally(errors.iter().filter_map(after_message)).into_iter().next()?;
    format!("^{}$", escape::pattern(&line)).try_into().ok().filter(|_| count * 2 > errors.len())
}
