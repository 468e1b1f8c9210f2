//! Parts a host's own words from what the probes print, and learns what surrounds the output and how the host exits.

use std::collections::BTreeMap;

use bstr::ByteSlice;

use super::places::OFFSETS;
use super::probes::{FIRST, Kind, LAST, PAIR, Probe, TWO_LINES, has_printed};
use super::tokens::{Planted, Shape, Token};
use super::{Sample, shape};
use crate::implementation::Exit;
use crate::implementation::conventions::{Conventions, Output, Pattern, without_color};

/// What the host said of one probe's error, as its patterns will see it.
pub(super) struct Report<'a> {
    pub probe: &'a Probe,
    pub text: Vec<u8>,
}

pub(super) fn is_output_on_stderr(samples: &[Sample]) -> bool {
    let count =
        |stream: fn(&Sample) -> &[u8]| samples.iter().filter(|sample| has_printed(stream(sample), LAST)).count();
    count(|sample| &sample.captured.stderr) > count(|sample| &sample.captured.stdout)
}

pub(super) fn learn(samples: &[Sample]) -> (Conventions, Vec<Report<'_>>) {
    let of_kind = |kind| samples.iter().filter(move |sample| sample.probe.kind == kind && has_ended_as_meant(sample));
    let mut conventions = Conventions { output: decoration(of_kind(Kind::Success)), ..Conventions::default() };
    let has_prefix = conventions.output.prefix.is_some();
    let before = of_kind(Kind::Success).filter_map(|sample| Some(sample.captured.stdout.split_once_str(FIRST)?.0));
    let before =
        before.map(|text| if has_prefix { &text[..text.rfind_byte(b'\n').map_or(0, |at| at + 1)] } else { text });
    conventions.banner = lines_pattern(before, true).and_then(|pattern| format!(r"\A{pattern}").try_into().ok());
    let closings: Vec<&[u8]> = of_kind(Kind::Success).map(|sample| after(&sample.captured.stdout, LAST)).collect();
    let to_end = |pattern: String| format!(r"{pattern}\z").try_into().ok();
    conventions.closing.success = lines_pattern(closings.iter().copied(), true).and_then(to_end);
    let has_color = |sample: &Sample| sample.captured.stderr.contains(&0x1b) || sample.captured.stdout.contains(&0x1b);
    conventions.errors.color = samples.iter().any(has_color);
    conventions.errors.ignore = noise(of_kind(Kind::Success).map(|sample| conventions.clean(&sample.captured.stderr)));
    conventions.exit.success = exit_codes(of_kind(Kind::Success)).unwrap_or(conventions.exit.success);

    for kind in [Kind::CompileError, Kind::RuntimeError] {
        let mut said: Vec<(&Probe, Vec<u8>)> =
            of_kind(kind).map(|sample| (&sample.probe, own_words(&conventions, sample))).collect();
        let is_on_stdout = said.iter().filter(|(probe, text)| evidence(probe, text) > 0).count() * 2 > said.len();
        // Behind a report, a closing is as long as that of success.
        let length =
            if is_on_stdout { closings.first().map_or(0, |closing| closing.lines().count()) } else { usize::MAX };
        let closing_start =
            |text: &[u8]| text.len() - text.lines_with_terminator().rev().take(length).map(<[u8]>::len).sum::<usize>();
        let tails = said.iter().map(|(_, text)| &text[closing_start(text)..]);
        let is_free_of_errors =
            !is_on_stdout || said.iter().all(|(probe, text)| evidence(probe, &text[closing_start(text)..]) == 0);
        let may_vary = !is_on_stdout
            || conventions.closing.success.as_ref().is_some_and(|pattern| pattern.as_str().contains(".*"));
        let closing = lines_pattern(tails, may_vary).filter(|_| is_free_of_errors).and_then(to_end);
        if closing.is_some() {
            said.iter_mut().for_each(|(_, text)| text.truncate(closing_start(text)));
        }
        // A compile error in another module starts as one in the script does, but shows where the module is named.
        let imported = of_kind(Kind::BadImport).map(|sample| (&sample.probe, own_words(&conventions, sample)));
        let is_compile_error = |(probe, text): &(&Probe, Vec<u8>)| {
            kind == Kind::CompileError && names_a_line(&probe.lines[..1], text.lines().next().unwrap_or_default())
        };
        said.extend(imported.filter(is_compile_error));
        let start = report_start(&said).filter(|_| is_on_stdout);
        let is_new = |new: &Pattern| conventions.errors.on_stdout.iter().all(|known| known.as_str() != new.as_str());
        conventions.errors.on_stdout.extend(start.filter(is_new));

        // A probe that shows less than others do may have crashed, and a crash's code must not come to mean an error.
        let shown =
            |sample: &Sample| evidence(&sample.probe, &[&sample.captured.stdout[..], &sample.captured.stderr].concat());
        let most = of_kind(kind).map(shown).max();
        let is_common =
            |sample: &Sample| of_kind(kind).filter(|other| other.captured.exit == sample.captured.exit).count() > 1;
        let codes = exit_codes(
            of_kind(kind).filter(|sample| Some(shown(sample)) == most && (most > Some(0) || is_common(sample))),
        );
        let (own_closing, own_codes) = match kind {
            Kind::CompileError => (&mut conventions.closing.compile_error, &mut conventions.exit.compile_error),
            _ => (&mut conventions.closing.runtime_error, &mut conventions.exit.runtime_error),
        };
        (*own_closing, *own_codes) = (closing, codes.unwrap_or(own_codes.clone()));
    }

    let report = |sample: &Sample| conventions.interpret(sample.captured.clone(), &sample.probe.test).stderr;
    let errors = [Kind::CompileError, Kind::RuntimeError, Kind::BadImport].into_iter().flat_map(of_kind);
    let reports = errors.map(|sample| Report { probe: &sample.probe, text: report(sample) }).collect();
    (conventions, reports)
}

/// Whether the script got as far as it should and no further. If not, that is a bug, and shows no convention.
fn has_ended_as_meant(Sample { probe, captured }: &Sample) -> bool {
    let has_printed = |text| has_printed(&captured.stdout, text);
    let has_exited = matches!(captured.exit, Exit::Code(0..=128 | 160..));
    has_exited
        && match probe.kind {
            Kind::Success => has_printed(FIRST) && has_printed(LAST),
            Kind::CompileError => !has_printed(FIRST),
            _ => !has_printed(LAST),
        }
}

/// What the host puts around each line of output. Free text could be a script's own, so it is never part of that.
fn decoration<'a>(samples: impl Iterator<Item = &'a Sample> + Clone) -> Output {
    let side = |marker: &str, part: fn(&[Token], usize) -> &[Token]| {
        let lines =
            samples.clone().filter_map(|sample| sample.captured.stdout.lines().find(|line| line.contains_str(marker)));
        let shapes: Vec<Shape> =
            lines.map(|line| Planted { message: Some(marker), ..Planted::default() }.tokens(line)).collect();
        let common = shape::common(&shapes);
        let side = part(&common, common.iter().position(|token| *token == Token::Message)?);
        (!side.is_empty() && !side.contains(&Token::Any)).then(|| shape::pattern(side, false))
    };
    Output {
        prefix: side(PAIR[1], |line, at| &line[..at]).and_then(|pattern| format!("^{pattern}").try_into().ok()),
        suffix: side(PAIR[0], |line, at| &line[at + 1..]).and_then(|pattern| format!("{pattern}$").try_into().ok()),
        on_stderr: false,
    }
}

/// What follows the line on which the marker was printed.
fn after<'a>(output: &'a [u8], marker: &str) -> &'a [u8] {
    let index = output.lines().position(|line| has_printed(line, marker));
    &output[output.lines_with_terminator().take(index.map_or(0, |index| index + 1)).map(<[u8]>::len).sum()..]
}

/// What the host added to stdout after an error.
fn own_words(conventions: &Conventions, sample: &Sample) -> Vec<u8> {
    let mut output = sample.captured.stdout.clone();
    conventions.drop_banner(&mut output);
    after(&output, FIRST).to_vec()
}

/// How many of a planted line and the planted message the text holds.
fn evidence(probe: &Probe, text: &[u8]) -> usize {
    let has_message = probe.message.as_ref().is_some_and(|message| text.contains_str(&message[..4]));
    usize::from(names_a_line(&probe.lines, text)) + usize::from(has_message)
}

fn names_a_line(lines: &[u32], text: &[u8]) -> bool {
    let text = without_color(text);
    let numbers = text.split(|byte| !byte.is_ascii_digit()).filter_map(|digits| digits.to_str().ok()?.parse().ok());
    let is_planted = |number: u32| OFFSETS.iter().any(|offset| lines.contains(&number.wrapping_add_signed(-offset)));
    numbers.into_iter().any(is_planted)
}

fn exit_codes<'a>(samples: impl Iterator<Item = &'a Sample>) -> Option<Vec<i32>> {
    let code = |sample: &Sample| if let Exit::Code(code) = sample.captured.exit { Some(code) } else { None };
    let codes: std::collections::BTreeSet<i32> = samples.filter_map(code).collect();
    (!codes.is_empty()).then(|| codes.into_iter().collect())
}

/// The pattern for texts that have the same number of lines. Only if they `may_vary` can it have free text.
fn lines_pattern<'a>(texts: impl Iterator<Item = &'a [u8]>, may_vary: bool) -> Option<String> {
    let texts: Vec<Vec<Shape>> =
        texts.map(|text| text.split_str("\n").map(|line| Planted::default().tokens(line)).collect()).collect();
    let count = texts.first()?.len();
    let lines = texts.iter().all(|text| text.len() == count).then_some(0..count)?;
    let shapes: Vec<Shape> = lines.map(|line| shape::common(texts.iter().map(|text| &text[line]))).collect();
    let pattern = shapes.iter().map(|shape| shape::pattern(shape, false)).collect::<Vec<_>>().join(r"\n");
    (!pattern.is_empty() && (may_vary || !shapes.concat().contains(&Token::Any))).then_some(pattern)
}

/// A pattern for each line that the host writes to stderr when nothing is wrong.
fn noise(streams: impl Iterator<Item = Vec<u8>>) -> Vec<Pattern> {
    let mut alike: BTreeMap<(usize, Option<Token>), Vec<Shape>> = BTreeMap::new();
    for stream in streams {
        for (index, shape) in stream.lines().map(|line| Planted::default().tokens(line)).enumerate() {
            alike.entry((index, shape.first().cloned())).or_default().push(shape);
        }
    }
    let shapes = alike.values().map(shape::common).filter(|shape| shape::weight(shape) > 0);
    let patterns: std::collections::BTreeSet<_> =
        shapes.map(|shape| format!("^{}$", shape::pattern(&shape, false))).collect();
    patterns.into_iter().filter_map(|pattern| pattern.try_into().ok()).collect()
}

/// The pattern for as much of the start of these reports as it takes to tell them from a script's output.
fn report_start(said: &[(&Probe, Vec<u8>)]) -> Option<Pattern> {
    let shapes = |(probe, text): &(&Probe, Vec<u8>)| {
        let message = probe.message.as_deref().map(|message| message.trim_end_matches('.'));
        let tokens = |line| shape::blurred(&Planted { message, ..Planted::default() }.tokens(line), &Token::Message);
        text.lines().map(tokens).collect::<Vec<_>>()
    };
    let usable = said.iter().filter(|(probe, text)| probe.purpose != TWO_LINES && evidence(probe, text) > 0);
    let reports: Vec<Vec<Shape>> = usable.map(shapes).collect();
    let mut start = Shape::new();
    for line in 0..reports.iter().map(Vec::len).min()?.min(4) {
        let common = shape::common(reports.iter().map(|report| &report[line]));
        start.extend((line > 0).then(|| Token::Text(b"\n".into())));
        for token in common {
            if token == Token::Any && is_distinctive(&start) {
                break;
            }
            start.push(token);
        }
        if is_distinctive(&start) {
            break;
        }
    }
    // A script's last line need not have ended, so a report that opens with fixed text may start anywhere.
    let anchor = if matches!(start.first(), Some(Token::Text(_))) { "" } else { "^" };
    format!("{anchor}{}", shape::pattern(&start, false)).try_into().ok()
}

/// Whether a script is unlikely to print this. A few plain letters could well be its own.
fn is_distinctive(shape: &[Token]) -> bool {
    let is_rare = |token: &Token| matches!(token, Token::Text(text) if text[0] == 0x1b || !text.is_ascii());
    shape::weight(shape) >= 5 || shape.iter().any(is_rare)
}
