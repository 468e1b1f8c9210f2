//! Parts a host's own words from what the probes print, and learns what surrounds the output.

use bstr::ByteSlice;

use super::probes::{FIRST, Kind, LAST, PAIR, Probe, TWO_LINES, has_printed};
use super::sample::{Report, Sample, evidence, names_a_line, purposes};
use super::tokens::{Planted, Shape, Token};
use super::{noise, shape};
use crate::implementation::conventions::{Conventions, ExitCodes, Output, Pattern};
use crate::support::text::tally;

pub(super) fn is_output_on_stderr(samples: &[Sample]) -> bool {
    let count =
        |stream: fn(&Sample) -> &[u8]| samples.iter().filter(|sample| has_printed(stream(sample), LAST)).count();
    count(|sample| &sample.captured.stderr) > count(|sample| &sample.captured.stdout)
}

/// Each of the samples must have ended as meant.
pub(super) fn learn<'a>(
    samples: &'a [Sample],
    exit: ExitCodes,
    doubts: &mut Vec<String>,
) -> (Conventions, Vec<Report<'a>>) {
    let of_kind = |kind| samples.iter().filter(move |sample| sample.probe.kind == kind);
    let mut conventions = Conventions { output: decoration(of_kind(Kind::Success)), exit, ..Conventions::default() };
    let has_prefix = conventions.output.prefix.is_some();
    let before = of_kind(Kind::Success).filter_map(|sample| Some(sample.captured.stdout.split_once_str(FIRST)?.0));
    let before =
        before.map(|text| if has_prefix { &text[..text.rfind_byte(b'\n').map_or(0, |at| at + 1)] } else { text });
    conventions.banner = banner(before);
    let closings: Vec<&[u8]> = of_kind(Kind::Success).map(|sample| after(&sample.captured.stdout, LAST)).collect();
    let to_end = |pattern: String| format!(r"{pattern}\z").try_into().ok();
    conventions.closing.success = lines_pattern(closings.iter().copied(), true).and_then(to_end);
    let has_color = |sample: &Sample| sample.captured.stderr.contains(&0x1b) || sample.captured.stdout.contains(&0x1b);
    conventions.errors.color = samples.iter().any(has_color);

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
        match kind {
            Kind::CompileError => conventions.closing.compile_error = closing,
            _ => conventions.closing.runtime_error = closing,
        }
    }

    // Until it is known how a report ends, all that follows its start is part of it.
    conventions.errors.ends_with.extend(Pattern::try_from("(?s:.+)".to_owned()));
    let reports = |conventions: &Conventions, kind| -> Vec<Report> {
        let text = |sample: &Sample| conventions.interpret(sample.captured.clone(), &sample.probe.test).stderr;
        of_kind(kind).map(|sample| Report { probe: &sample.probe, text: text(sample) }).collect()
    };
    let said = |sample: &Sample| conventions.clean(&sample.captured.stderr);
    let after_success: Vec<_> = of_kind(Kind::Success).map(said).collect();
    conventions.errors.ignore = noise::of_success(&after_success, &reports(&conventions, Kind::RuntimeError));
    conventions.errors.ignore.extend(noise::remark(&reports(&conventions, Kind::RuntimeError)));
    let (noisy, quiet): (Vec<_>, Vec<_>) = of_kind(Kind::Success).partition(|sample| {
        !conventions.interpret(sample.captured.clone(), &sample.probe.test).stderr.trim().is_empty()
    });
    if !noisy.is_empty() && !quiet.is_empty() {
        doubts
            .push(format!("It reports something after {}, and not after other scripts that succeed.", purposes(noisy)));
    }
    let kinds = [Kind::CompileError, Kind::RuntimeError, Kind::BadImport];
    let reports = kinds.into_iter().flat_map(|kind| reports(&conventions, kind)).collect();
    (conventions, reports)
}

/// The pattern for these texts, each of which came before a script's output.
pub(super) fn banner<'a>(texts: impl Iterator<Item = &'a [u8]>) -> Option<Pattern> {
    format!(r"\A{}", lines_pattern(texts, true)?).try_into().ok()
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
        (!side.is_empty() && !side.contains(&Token::Any)).then(|| side.to_vec())
    };
    let before = |marker| side(marker, |line, at| &line[..at]);
    // A host may also put a tag before each text that is printed, and so before only the first line of a pair.
    let tag = || before(LAST).filter(|tag| shape::weight(tag) > 0 && before(PAIR[0]).is_some());
    let pattern = |start, side: Shape, end| format!("{start}{}{end}", shape::pattern(&side, false)).try_into().ok();
    Output {
        prefix: before(PAIR[1]).or_else(tag).and_then(|side| pattern("^", side, "")),
        suffix: side(PAIR[0], |line, at| &line[at + 1..]).and_then(|side| pattern("", side, "$")),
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

/// The pattern for texts that have the same number of lines. Only if they `may_vary` can it have free text, and where
/// most are alike, the few that are not have met a fault and are left out.
fn lines_pattern<'a>(texts: impl Iterator<Item = &'a [u8]>, may_vary: bool) -> Option<String> {
    let mut texts: Vec<Vec<Shape>> =
        texts.map(|text| text.split_str("\n").map(|line| Planted::default().tokens(line)).collect()).collect();
    let (usual, count) = tally(texts.clone()).into_iter().next()?;
    if count * 2 > texts.len() {
        let is_alike = |(one, other): (&Shape, &Shape)| {
            !shape::common([one, other]).iter().any(|token| matches!(token, Token::Any | Token::Word))
        };
        texts.retain(|text| text.len() == usual.len() && text.iter().zip(&usual).all(is_alike));
    }
    let lines = texts.iter().all(|text| text.len() == usual.len()).then_some(0..usual.len())?;
    let shapes: Vec<Shape> = lines.map(|line| shape::common(texts.iter().map(|text| &text[line]))).collect();
    let pattern = shapes.iter().map(|shape| shape::pattern(shape, false)).collect::<Vec<_>>().join(r"\n");
    // A line of nothing but free text could be any of a script's.
    let is_too_free =
        |shape: &Shape| shape.contains(&Token::Any) && (!may_vary || shape::weight(&shapes.concat()) == 0);
    (!pattern.is_empty() && !shapes.iter().any(is_too_free)).then_some(pattern)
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
