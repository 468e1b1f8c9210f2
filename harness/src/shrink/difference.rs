//! The way in which an implementation departs from the reference, without the particulars of one script.

use std::sync::LazyLock;

use bstr::ByteSlice;
use regex::bytes::Regex;

use crate::judge::verdict::agree;
use crate::model::{Ending, Level, Observation};
use crate::support::text::output_lines;

static NUMBER: LazyLock<Regex> = LazyLock::new(|| Regex::new("0x[0-9a-fA-F]+|[0-9]+").expect("the pattern is valid"));

/// What the specification asks of a script, as far as it settles that.
#[derive(Clone)]
pub(super) struct Expected {
    pub observed: Observation,
    /// The lines of output. One that may rightly be otherwise is `None`.
    lines: Vec<Option<Vec<u8>>>,
    /// Whether the script must end after those lines, and in the way that was observed.
    is_end_settled: bool,
}

/// Each text is the [`gist`] of an ending.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Difference {
    /// The implementation crashes, hangs or gives an error, where the reference goes on.
    Stops(String),
    /// It goes on, where the reference gives this error.
    GoesOn(String),
    /// They give different errors.
    Errors([String; 2]),
    /// They give this error on different lines.
    Line(String),
    /// The first line that is wrong, as each prints it.
    Output([Option<Vec<u8>>; 2]),
}

impl Expected {
    /// `others` are runs of the reference that choose otherwise where the specification leaves a choice.
    pub(super) fn new(observed: Observation, others: &[Observation]) -> Self {
        let mut lines = Vec::from_iter(output_lines(&observed.output).map(|line| Some(line.to_vec())));
        let mut is_end_settled = true;
        for other in others {
            let theirs = Vec::from_iter(output_lines(&other.output));
            for (line, theirs) in lines.iter_mut().zip(&theirs) {
                line.take_if(|line| line != theirs);
            }
            let ends_alike = std::mem::discriminant(&other.ending) == std::mem::discriminant(&observed.ending);
            is_end_settled &=
                theirs.len() == lines.len() && ends_alike && other.ending.message() == observed.ending.message();
            lines.truncate(theirs.len());
        }
        if !is_end_settled {
            // From there on, it is not even known which line is which.
            lines.truncate(lines.iter().position(Option::is_none).unwrap_or(lines.len()));
        }
        Expected { observed, lines, is_end_settled }
    }

    pub(super) fn is_settled(&self) -> bool {
        self.is_end_settled && self.lines.iter().all(Option::is_some)
    }

    /// How a run departs from what is settled, if it does.
    pub(super) fn difference(&self, actual: &Observation) -> Option<Difference> {
        let (output, stops) = (actual.plain_output(), || Difference::Stops(gist(actual)));
        let (mut printed, has_error) = (output_lines(&output), actual.ending != Ending::Success);
        if actual.ending.is_abnormal() {
            return Some(stops());
        }
        for line in &self.lines {
            match (line, printed.next()) {
                (_, None) if has_error => return Some(stops()),
                (Some(line), Some(theirs)) if line == theirs => {}
                (None, Some(_)) => {}
                (_, theirs) => return Some(Difference::Output([line.clone(), theirs.map(Vec::from)])),
            }
        }
        let [ours, theirs] = [&self.observed, actual].map(|run| Observation { output: Vec::new(), ..run.clone() });
        Some(match (ours.ending != Ending::Success, printed.next()) {
            _ if !self.is_end_settled => return None,
            (false, Some(extra)) => Difference::Output([None, Some(extra.into())]),
            (true, extra) if extra.is_some() || !has_error => Difference::GoesOn(gist(&ours)),
            _ if agree(&ours, &theirs, Level::Message) => return None,
            (false, _) => stops(),
            _ if agree(&ours, &theirs, Level::Text) => Difference::Line(gist(&ours)),
            _ => Difference::Errors([gist(&ours), gist(&theirs)]),
        })
    }
}

/// How a run ended, without the numbers that change as a script shrinks.
pub(super) fn gist(run: &Observation) -> String {
    let complaint = run.stderr.trim().lines().next().unwrap_or_default();
    let (kind, words) = match &run.ending {
        Ending::Crash { cause, site } => (format!("{cause} {site:?}"), &b""[..]),
        Ending::CompileError { .. } => ("compile error".to_owned(), complaint),
        Ending::RuntimeError { message, .. } | Ending::HandledError { message, .. } => {
            ("runtime error".to_owned(), message.as_deref().unwrap_or(complaint))
        }
        Ending::UnknownExit { code } => (code.to_string(), complaint),
        other => (other.to_string(), &b""[..]),
    };
    format!("{kind}: {}", NUMBER.replace_all(words, b"").as_bstr())
}
