//! Compares an observation with an expectation. Nothing here touches the world.

use crate::model::{Ending, Expectation, ExpectedEnding, FaultKind, Level, Observation};
use crate::support::text::output_lines;

/// The gravest way in which an observation falls short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault {
    pub kind: FaultKind,
    /// The line of the script that shows it best, if any does.
    pub line: Option<u32>,
    /// The strictest level at which it passes all the same.
    pub reached: Option<Level>,
}

/// `Ok` if the observation passes at every level.
pub fn judge(expected: &Expectation, observed: &Observation) -> Result<(), Fault> {
    let fault = |kind, line| Err(Fault { kind, line, reached: None });
    if !is_right_kind(&expected.ending, &observed.ending) {
        let line = observed.ending.line().or(expected.ending.line());
        return fault(FaultKind::Ending, line.or_else(|| first_wrong_output(expected, observed)));
    }
    if !observed.printed(expected.output.iter().map(|line| &line.text[..])) {
        let last = expected.output.last().map(|line| line.line);
        return fault(FaultKind::Output, first_wrong_output(expected, observed).or(last));
    }
    let line = expected.ending.line();
    let has_message = expected.ending.message().is_none_or(|message| observed.raised(message));
    let (kind, reached) = match (line == observed.ending.line(), has_message) {
        (true, true) => return Ok(()),
        (true, false) => (FaultKind::Message, Level::Line),
        (false, true) => (FaultKind::Line, Level::Text),
        (false, false) => (FaultKind::Line, Level::Outcome),
    };
    Err(Fault { kind, line, reached: Some(reached) })
}

/// Whether two implementations did the same thing, as far as `level` looks.
pub fn agree(one: &Observation, other: &Observation, level: Level) -> bool {
    let (ours, theirs) = (&one.ending, &other.ending);
    if ours.is_abnormal() || theirs.is_abnormal() {
        // How much was printed before such an end is a matter of timing and buffers.
        return ours == theirs;
    }
    (one.printed(output_lines(&other.output)) || other.printed(output_lines(&one.output)))
        && std::mem::discriminant(ours) == std::mem::discriminant(theirs)
        && (matches!(level, Level::Outcome | Level::Text) || ours.line() == theirs.line())
        && (matches!(level, Level::Outcome | Level::Line)
            || ours.message() == theirs.message()
            || is_reported_as(one, other)
            || is_reported_as(other, one))
}

fn is_reported_as(one: &Observation, other: &Observation) -> bool {
    one.ending.message().is_some_and(|message| other.raised(message))
}

fn is_right_kind(expected: &ExpectedEnding, observed: &Ending) -> bool {
    use ExpectedEnding as Expected;
    matches!(
        (expected, observed),
        (Expected::Success, Ending::Success)
            | (Expected::CompileError { .. } | Expected::AnyError { .. }, Ending::CompileError { .. })
            | (Expected::RuntimeError { .. } | Expected::AnyError { .. }, Ending::RuntimeError { .. })
            | (Expected::HandledError { .. }, Ending::HandledError { .. })
    )
}

/// The line of the first annotation whose text was not printed in its turn.
fn first_wrong_output(expected: &Expectation, observed: &Observation) -> Option<u32> {
    let output = observed.plain_output();
    let mut printed = output_lines(&output);
    expected.output.iter().find(|line| printed.next() != Some(&line.text)).map(|line| line.line)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::load::annotations;
    use crate::model::ExpectedLine;

    fn fault(source: &str, output: &str, ending: Ending) -> Option<(FaultKind, Option<u32>)> {
        let observed = Observation { output: output.into(), ending, ..Observation::default() };
        judge(&annotations::parse(source.as_bytes()).expectation, &observed).err().map(|fault| (fault.kind, fault.line))
    }

    fn runtime(line: Option<u32>, message: &str) -> Ending {
        Ending::RuntimeError { line, message: Some(message.into()) }
    }

    #[test]
    fn output_must_be_the_same_lines_in_the_same_order() {
        let judged = |output| fault("//> a\n//> b", output, Ending::Success);
        assert_eq!((judged("a\nb\n"), judged("a\nb")), (None, None));
        for (output, line) in [
            ("a\nc\n", 2),
            ("a\n", 2),
            ("", 1),
            ("a\nb\nc\n", 2),
            ("a\nb\n\n", 2),
            ("b\na\n", 1),
            ("a \nb\n", 1),
            ("a\r\nb\n", 1),
        ] {
            assert_eq!(judged(output), Some((FaultKind::Output, Some(line))), "{output:?}");
        }
        assert_eq!(fault("", "\n", Ending::Success), Some((FaultKind::Output, None)));
        assert_eq!(fault("//>", "", Ending::Success), Some((FaultKind::Output, Some(1))));
    }

    #[test]
    fn an_error_is_graded_by_kind_then_line_then_message() {
        let judged = |ending| fault("\n//! runtime error: No.", "", ending).map(|(kind, _)| kind);
        assert_eq!(judged(runtime(Some(2), "No.")), None);
        assert_eq!(judged(runtime(Some(2), "No")), Some(FaultKind::Message));
        assert_eq!(judged(runtime(Some(2), "No.\nMore.")), Some(FaultKind::Message));
        assert_eq!(judged(Ending::RuntimeError { line: Some(2), message: None }), Some(FaultKind::Message));
        assert_eq!(judged(runtime(Some(3), "No.")), Some(FaultKind::Line));
        assert_eq!(judged(runtime(None, "No.")), Some(FaultKind::Line));
        assert_eq!(judged(Ending::CompileError { line: Some(2) }), Some(FaultKind::Ending));
        assert_eq!(judged(Ending::Success), Some(FaultKind::Ending));
    }

    #[test]
    fn text_and_line_each_ask_for_one_half_of_message() {
        let expected = annotations::parse(b"//! runtime error: No.").expectation;
        let observed = |line, message| Observation { ending: runtime(line, message), ..Observation::default() };
        let right = observed(Some(1), "No.");
        for (other, passes) in [
            (observed(None, "No."), [true, true, false, false]),
            (observed(Some(1), "Yes."), [true, false, true, false]),
            (observed(Some(2), "Yes."), [true, false, false, false]),
        ] {
            let reached = judge(&expected, &other).unwrap_err().reached;
            assert_eq!(Level::ALL.map(|level| reached >= Some(level)), passes);
            assert_eq!(Level::ALL.map(|level| agree(&right, &other, level)), passes);
        }
    }

    #[test]
    fn commentary_accepts_either_kind_of_error_on_its_line() {
        assert_eq!(fault("//! Not allowed.", "", Ending::CompileError { line: Some(1) }), None);
        assert_eq!(fault("//! Not allowed.", "", runtime(Some(1), "x")), None);
        assert_eq!(fault("//! Not allowed.", "", runtime(Some(2), "x")), Some((FaultKind::Line, Some(1))));
    }

    #[test]
    fn an_abnormal_end_satisfies_nothing() {
        for source in ["", "//! compile error", "//! runtime error", "//! Anything."] {
            for ending in [Ending::crash("signal 11"), Ending::Timeout, Ending::Flood, Ending::UnknownExit { code: 1 }]
            {
                assert_eq!(fault(source, "", ending).map(|(kind, _)| kind), Some(FaultKind::Ending), "{source}");
            }
        }
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 2000, ..Config::default() })]

        #[test]
        fn any_change_to_passing_output_fails(lines in prop::collection::vec("[ab \r]{0,3}", 0..4), at in 0..16_usize, cut in 0..3_usize, paste in "[ab \r\n]{0,2}") {
            let output = lines.iter().map(|line| ExpectedLine { text: line.into(), line: 1 }).collect();
            let expected = Expectation { output, ending: ExpectedEnding::Success };
            let right = expected.output_text();
            let mut changed = right.clone();
            changed.splice(at.min(right.len())..(at + cut).min(right.len()), paste.bytes());
            // The one freedom: a last line that is not empty needs no line feed.
            let is_unterminated = right.strip_suffix(b"\n") == Some(&changed) && lines.last().is_some_and(|line| !line.is_empty());
            let should_pass = changed == right || is_unterminated;
            prop_assert_eq!(judge(&expected, &Observation { output: changed, ..Observation::default() }).is_ok(), should_pass);
        }
    }
}
