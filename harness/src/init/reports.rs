//! Learns to read a host's reports. Several readings of each part are made, and the probes choose among them.

use std::collections::HashSet;

use bstr::ByteSlice;

use super::probes::{CAUGHT, Kind};
use super::sample::{Report, Sample, purposes};
use super::{messages, places};
use crate::implementation::conventions::{Conventions, ErrorPatterns, Escapes, ExitCodes, Pattern};
use crate::judge::verdict::judge;
use crate::model::Ending;

/// One way to read one part of a report.
type Reading = Box<dyn Fn(&mut ErrorPatterns)>;

const MOST_ROUNDS: usize = 4;

pub(super) fn learn(
    mut conventions: Conventions,
    reports: &[Report],
    samples: &[Sample],
    doubts: &mut Vec<String>,
) -> Conventions {
    let (compile_offset, compile_spots) = places::find(reports, Kind::CompileError);
    let (frame_offset, frame_spots) = places::find(reports, Kind::RuntimeError);
    // Numbering from 0 shows in every kind of error. Any other offset is a bug, and stays one.
    let offsets = Vec::from_iter([compile_offset, frame_offset].into_iter().flatten());
    conventions.errors.lines_from_zero = !offsets.is_empty() && offsets.iter().all(|&offset| offset == -1);

    let is_caught = |sample: &&Sample| sample.probe.kind == Kind::Caught && sample.probe.lines.is_empty();
    conventions.errors.reports_caught =
        samples.iter().filter(is_caught).any(|sample| sample.text().contains_str(CAUGHT));

    let compile_errors = lists(places::compile_patterns(&compile_spots, reports));
    let frames = lists(places::frame_patterns(&frame_spots));
    let frames = frames.into_iter().flat_map(|list| [(list.clone(), false), (list, true)]);
    let settings = [false, true].map(|drops| (messages::find(reports, frame_offset.unwrap_or(0), drops), drops));
    let messages = settings.iter().flat_map(|(setting, drops)| {
        let patterns = setting.iter().flat_map(messages::Setting::patterns);
        lists(patterns.map(|pattern| vec![pattern])).into_iter().map(|mut list| (list.pop(), *drops))
    });
    let starts = settings.iter().map(|(setting, _)| setting.as_ref().map(|setting| setting.start.clone()));
    let marks = lists(starts.chain(places::edges(reports, Kind::RuntimeError)).flatten().map(|mark| vec![mark]));
    let parts = [
        readings(compile_errors, |errors, list| errors.compile_error = list),
        readings(frames, |errors, frames| (errors.frame, errors.outermost_first) = frames),
        readings(messages, |errors, message| (errors.message, errors.drops_full_stop) = message),
        readings(marks, |errors, list| errors.runtime_error = list),
        readings([None, Some(Escapes::Backslash), Some(Escapes::Entities)], |errors, kind| errors.escapes = kind),
    ];

    // The parts bear on one another, so the search starts from a learned reading of each.
    parts[0].iter().take(2).chain(parts[1].iter().take(3)).chain(parts[2].iter().take(2)).for_each(|read| {
        read(&mut conventions.errors);
    });
    let mut conventions = best(conventions, &parts, samples);
    learn_full_stop(&mut conventions, samples, doubts);
    learn_ends(&mut conventions, reports);
    if ignores_an_error(&conventions, samples) {
        conventions.errors.ignore.clear();
    }

    // A code such as 1 is also what a crash gives, so it must come with a report, if the host's all do.
    let (mut strict, usual) = (conventions.clone(), ExitCodes::default());
    strict.errors.always_reported =
        conventions.exit.compile_error != usual.compile_error || conventions.exit.runtime_error != usual.runtime_error;
    if score(&strict, samples) >= score(&conventions, samples) { strict } else { conventions }
}

/// Whether what the host writes after every script that runs, but after none that it refuses, reads as an error.
fn ignores_an_error(conventions: &Conventions, samples: &[Sample]) -> bool {
    let mut heeding = conventions.clone();
    heeding.errors.ignore.clear();
    let of_kind = |kind| samples.iter().filter(move |sample| sample.probe.kind == kind);
    let read =
        |conventions: &Conventions, sample: &Sample| conventions.interpret(sample.captured.clone(), &sample.probe.test);
    of_kind(Kind::Success).all(|sample| read(&heeding, sample).ending.line().is_some())
        && of_kind(Kind::CompileError).all(|sample| read(&heeding, sample).stderr == read(conventions, sample).stderr)
}

/// The key is set if any message is read whole but for its final full stop.
fn learn_full_stop(conventions: &mut Conventions, samples: &[Sample], doubts: &mut Vec<String>) {
    let with_message_read = |has_stop: bool| {
        let is_so = |Sample { probe, captured, .. }: &&Sample| {
            let read = conventions.interpret(captured.clone(), &probe.test).ending.message().cloned();
            let stem = probe.message.as_ref().and_then(|message| message.strip_suffix('.'));
            stem.zip(read)
                .is_some_and(|(stem, read)| *read == *[stem, if has_stop { "." } else { "" }].concat().as_bytes())
        };
        samples.iter().filter(is_so).collect::<Vec<_>>()
    };
    let (dropped, kept) = (with_message_read(false), with_message_read(true));
    conventions.errors.drops_full_stop = !dropped.is_empty();
    if !dropped.is_empty() && !kept.is_empty() {
        doubts.push(format!(
            "It reports {} without a final full stop, and other errors with one. To count that as a fault, remove \
             `errors.drops-full-stop`.",
            purposes(dropped)
        ));
    }
}

/// Gives a pattern for the end of each kind of report on stdout that has more lines than the other patterns match.
fn learn_ends(conventions: &mut Conventions, reports: &[Report]) {
    let errors = &mut conventions.errors;
    errors.ends_with.clear();
    for kind in [Kind::CompileError, Kind::RuntimeError] {
        let reports: Vec<&Report> = reports.iter().filter(|report| report.probe.kind == kind).collect();
        let longer: Vec<&Report> =
            reports.iter().copied().filter(|report| errors.report_length(&report.text) < report.text.len()).collect();
        if !errors.on_stdout.is_empty() && longer.len() * 2 > reports.len() {
            errors.ends_with.extend(places::tail(&longer).and_then(|pattern| pattern.try_into().ok()));
        }
    }
}

/// The distinct lists of patterns that are valid, after the empty one, which stands for C Wren's.
fn lists(all: impl IntoIterator<Item = Vec<String>>) -> Vec<Vec<Pattern>> {
    let mut seen = HashSet::new();
    let distinct = [Vec::new()].into_iter().chain(all).filter(|list| seen.insert(list.clone()));
    distinct.filter_map(|list| list.into_iter().map(|pattern| pattern.try_into().ok()).collect()).collect()
}

fn readings<T: Clone + 'static>(values: impl IntoIterator<Item = T>, set: fn(&mut ErrorPatterns, T)) -> Vec<Reading> {
    let reading = |value: T| Box::new(move |errors: &mut ErrorPatterns| set(errors, value.clone())) as Reading;
    values.into_iter().map(reading).collect()
}

/// Tries the readings of each part in turn, until that gains nothing. The first of the best wins.
fn best(mut conventions: Conventions, parts: &[Vec<Reading>], samples: &[Sample]) -> Conventions {
    let mut reached = None;
    for _ in 0..MOST_ROUNDS {
        for readings in parts {
            let tried = readings.iter().rev().map(|read| {
                let mut tried = conventions.clone();
                read(&mut tried.errors);
                tried
            });
            conventions = tried.max_by_key(|tried| score(tried, samples)).expect("C Wren's is a reading");
        }
        let points = Some(score(&conventions, samples));
        if std::mem::replace(&mut reached, points) == points {
            break;
        }
    }
    conventions
}

/// The kind of ending counts most. A line that is wrong still beats none, since it can be shown to be wrong.
fn score(conventions: &Conventions, samples: &[Sample]) -> usize {
    let points = |Sample { probe, captured, .. }: &Sample| {
        let (expected, mut observed) =
            (&probe.test.annotations.expectation, conventions.interpret(captured.clone(), &probe.test));
        observed.output = expected.output_text();
        if judge(expected, &observed).is_err_and(|fault| fault.reached.is_none()) {
            return 0;
        }
        let distance = observed.ending.line().zip(expected.ending.line()).map(|(read, right)| read.abs_diff(right));
        let has_message = probe.is_message_read(&observed);
        let is_unread = matches!(observed.ending, Ending::RuntimeError { message: None, .. });
        8 + distance.map_or(0, |distance| 3 - distance.min(2) as usize) + 3 * usize::from(has_message)
            - usize::from(is_unread)
    };
    samples.iter().map(points).sum()
}
