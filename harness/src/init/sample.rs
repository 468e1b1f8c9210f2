//! What a host did with a probe, and how much that can show.

use bstr::ByteSlice;

use super::probes::{FIRST, Kind, LAST, Probe, has_printed};
use crate::implementation::conventions::{find_crash, without_color};
use crate::implementation::{Captured, Exit};
use crate::model::Ending;

/// By how much a host's line numbers may be off, and still be recognized. Only -1 can be a convention.
pub(super) const OFFSETS: [i32; 7] = [0, -1, 1, -2, 2, 3, 4];

pub(super) struct Sample {
    pub probe: Probe,
    pub captured: Captured,
    /// How it ended, if the implementation broke down. Such a sample shows no convention.
    pub breakdown: Option<Ending>,
}

/// What the host said of one probe's error, as its patterns will see it.
pub(super) struct Report<'a> {
    pub probe: &'a Probe,
    pub text: Vec<u8>,
}

impl Sample {
    pub(super) fn new(probe: Probe, captured: Captured) -> Self {
        let breakdown = find_crash([&captured.stderr, &captured.stdout], None).or(match &captured.exit {
            // Rust exits so after a panic, and a shell after a signal.
            &Exit::Code(code @ (101 | 129..160)) => Some(Ending::UnknownExit { code }),
            Exit::Code(_) => None,
            Exit::Crash(cause) => Some(Ending::crash(cause)),
            Exit::Timeout => Some(Ending::Timeout),
            Exit::Flood => Some(Ending::Flood),
        });
        Sample { probe, captured, breakdown }
    }

    /// The exit code, unless it broke down.
    pub(super) fn code(&self) -> Option<i32> {
        if let (Exit::Code(code), None) = (&self.captured.exit, &self.breakdown) { Some(*code) } else { None }
    }

    /// Both streams, without color.
    pub(super) fn text(&self) -> Vec<u8> {
        without_color(&[&self.captured.stdout[..], b"\n", &self.captured.stderr].concat())
    }

    /// Whether it printed this line of the probe's, on either stream.
    pub(super) fn prints(&self, line: &str) -> bool {
        has_printed(&self.captured.stdout, line) || has_printed(&self.captured.stderr, line)
    }

    /// Whether the script got as far as it should and no further. If not, that is a bug or a gap in the port.
    pub(super) fn has_ended_as_meant(&self) -> bool {
        self.breakdown.is_none()
            && match self.probe.kind {
                _ if self.probe.lines.is_empty() => self.prints(FIRST) && self.prints(LAST),
                Kind::CompileError => !self.prints(FIRST),
                Kind::BadImport => !self.prints(LAST),
                _ => !self.prints(LAST) && (self.prints(FIRST) || holds_message(&self.probe, &self.text())),
            }
    }
}

/// How many of a planted line and the planted message the text holds.
pub(super) fn evidence(probe: &Probe, text: &[u8]) -> usize {
    usize::from(names_a_line(&probe.lines, text)) + usize::from(holds_message(probe, text))
}

/// Whether the text holds the start of the planted message, which no way of writing messages changes.
pub(super) fn holds_message(probe: &Probe, text: &[u8]) -> bool {
    probe.message.as_ref().is_some_and(|message| text.contains_str(&message[..4]))
}

pub(super) fn names_a_line(lines: &[u32], text: &[u8]) -> bool {
    let text = without_color(text);
    let numbers = text.split(|byte| !byte.is_ascii_digit()).filter_map(|digits| digits.to_str().ok()?.parse().ok());
    let is_planted = |number: u32| OFFSETS.iter().any(|offset| lines.contains(&number.wrapping_add_signed(-offset)));
    numbers.into_iter().any(is_planted)
}

/// The purposes of some probes, to stand in a sentence.
pub(super) fn purposes<'a>(samples: impl IntoIterator<Item = &'a Sample>) -> String {
    const MOST: usize = 3;
    let mut names: Vec<String> = samples.into_iter().map(|sample| format!("\"{}\"", sample.probe.purpose)).collect();
    if names.len() > MOST + 1 {
        let more = names.drain(MOST..).count();
        names.push(format!("{more} more"));
    }
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { last } else { format!("{} and {last}", names.join(", ")) }
}
