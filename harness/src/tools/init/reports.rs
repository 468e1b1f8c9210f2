//! Learns to read a host's reports. Several readings of each part are made, and the probes choose among them.

use std::collections::BTreeMap;

use bstr::ByteSlice;

use super::Sample;
use super::probes::{Kind, QUOTED, TWO_LINES};
use super::shape::{self, Planted, Shape, Token};
use super::streams::Report;
use crate::grade::judge::judge;
use crate::implementation::conventions::{Conventions, ErrorPatterns, ExitCodes, Pattern};
use crate::model::Ending;

/// A line of a report, with those around it.
#[derive(Clone)]
struct Spot {
    lines: Vec<Shape>,
    index: usize,
}

type Reading = Box<dyn Fn(&mut ErrorPatterns)>;

pub fn learn(mut conventions: Conventions, reports: &[Report], samples: &[Sample]) -> Conventions {
    let (compile_offset, compile_spots) = places(reports, Kind::CompileError);
    let (frame_offset, frame_spots) = places(reports, Kind::RuntimeError);
    // Numbering from 0 shows in every kind of error. Any other offset is a bug, and stays one.
    let offsets = Vec::from_iter([compile_offset, frame_offset].into_iter().flatten());
    conventions.errors.lines_from_zero = !offsets.is_empty() && offsets.iter().all(|&offset| offset == -1);

    let set = |list: Vec<Pattern>, key: fn(&mut ErrorPatterns) -> &mut Vec<Pattern>| -> Reading {
        Box::new(move |errors| key(errors).clone_from(&list))
    };
    let compile_errors =
        compile_patterns(&compile_spots, reports).into_iter().map(|list| set(list, |errors| &mut errors.compile_error));
    let frames = frame_patterns(&frame_spots).into_iter().flat_map(|list| {
        [false, true].map(|is_reversed| {
            let list = list.clone();
            Box::new(move |errors: &mut ErrorPatterns| {
                (errors.frame, errors.outermost_first) = (list.clone(), is_reversed)
            }) as Reading
        })
    });
    let messages = [false, true].into_iter().flat_map(|drops| {
        message_patterns(reports, frame_offset.unwrap_or(0), drops).into_iter().map(move |pattern| {
            Box::new(move |errors: &mut ErrorPatterns| {
                (errors.message, errors.drops_full_stop) = (pattern.clone(), drops)
            }) as Reading
        })
    });
    let caught =
        [false, true].map(|is_so| Box::new(move |errors: &mut ErrorPatterns| errors.reports_caught = is_so) as Reading);
    let parts: [Vec<Reading>; 4] = [compile_errors.collect(), frames.collect(), messages.collect(), caught.into()];

    // The parts bear on one another, so the search starts from a learned reading of each. In every round the first of
    // the best wins, and the first of all is C Wren's.
    parts[0]
        .iter()
        .take(2)
        .chain(parts[1].iter().take(3))
        .chain(parts[2].iter().take(2))
        .for_each(|read| read(&mut conventions.errors));
    for readings in parts.iter().cycle().take(parts.len() * 2) {
        let tried = readings.iter().rev().map(|read| {
            let mut tried = conventions.clone();
            read(&mut tried.errors);
            tried
        });
        conventions = tried.max_by_key(|tried| score(tried, samples)).expect("C Wren's is a reading");
    }
    // A code such as 1 is also what a crash gives, so it must come with a report, if the host's all do.
    let (mut strict, usual) = (conventions.clone(), ExitCodes::default());
    strict.errors.always_reported =
        conventions.exit.compile_error != usual.compile_error || conventions.exit.runtime_error != usual.runtime_error;
    if score(&strict, samples) >= score(&conventions, samples) { strict } else { conventions }
}

/// The kind of ending counts most. A line that is wrong still beats none, since it can be shown to be wrong.
fn score(conventions: &Conventions, samples: &[Sample]) -> usize {
    let points = |Sample { probe, captured }: &Sample| {
        let (expected, mut observed) =
            (&probe.test.annotations.expectation, conventions.interpret(captured.clone(), &probe.test));
        observed.output = expected.output_text();
        if judge(expected, &observed).is_err_and(|fault| fault.kind.reached().is_none()) {
            return 0;
        }
        let distance = observed.ending.line().zip(expected.ending.line()).map(|(read, right)| read.abs_diff(right));
        // A built-in message shows that the place is right, with or without its full stop.
        let has_message = match (expected.ending.message(), &probe.message, observed.ending.message()) {
            (Some(message), ..) => observed.raised(message),
            (None, Some(planted), Some(read)) => {
                read.strip_suffix(b".").unwrap_or(read) == planted.trim_end_matches('.').as_bytes()
            }
            _ => false,
        };
        let is_unread = matches!(observed.ending, Ending::RuntimeError { message: None, .. });
        8 + distance.map_or(0, |distance| 3 - distance.min(2) as usize) + 3 * usize::from(has_message)
            - usize::from(is_unread)
    };
    samples.iter().map(points).sum()
}

/// The lines that name the planted lines of this kind of error, and by how much their numbers are off.
fn places(reports: &[Report], kind: Kind) -> (Option<i32>, Vec<Spot>) {
    let is_source = |line: &[u8]| line.contains_str(QUOTED);
    // A line that quotes the source says least about the place, so it counts only where there is no other.
    for (offset, may_be_source) in [(0, false), (-1, false), (1, false), (0, true)] {
        let (mut spots, mut found_in, mut total) = (Vec::new(), 0, 0);
        for Report { probe, text } in reports.iter().filter(|report| report.probe.purpose != TWO_LINES) {
            let lines = match (probe.kind, kind) {
                (Kind::BadImport, Kind::CompileError) => &probe.lines[..1],
                (own, _) if own == kind => &probe.lines[..],
                _ => continue,
            };
            let planted =
                Planted { lines, offset, message: probe.message.as_deref().map(|text| text.trim_end_matches('.')) };
            let shapes: Vec<Shape> = text.lines().map(|line| planted.tokens(line)).collect();
            let is_place = |&(index, line): &(usize, &[u8])| {
                shapes[index].contains(&Token::Line) && (may_be_source || !is_source(line))
            };
            let before = spots.len();
            spots.extend(
                text.lines().enumerate().filter(is_place).map(|(index, _)| Spot { lines: shapes.clone(), index }),
            );
            (found_in, total) = (found_in + usize::from(spots.len() > before), total + 1);
        }
        if found_in * 2 > total {
            let mut shapes: Vec<Shape> = spots.iter().map(|spot| spot.lines[spot.index].clone()).collect();
            shape::mark_own_name(&mut shapes);
            spots.iter_mut().zip(shapes).for_each(|(spot, shape)| spot.lines[spot.index] = shape);
            return (Some(offset), spots);
        }
    }
    (None, Vec::new())
}

/// What the spots share in the line this far from theirs. An empty shape stands for the edge of the report.
fn common_at(spots: &[Spot], distance: isize) -> Option<Shape> {
    let lines: Vec<&Shape> =
        spots.iter().filter_map(|spot| spot.lines.get(spot.index.checked_add_signed(distance)?)).collect();
    (!lines.is_empty()).then(|| shape::common(lines))
}

/// Sorts spots by the text that joins their module and line, and if `is_fine`, by how they start too.
fn kinds_of(spots: &[Spot], is_fine: bool) -> Vec<Vec<Spot>> {
    let mut kinds: BTreeMap<(Shape, Option<Token>), Vec<Spot>> = BTreeMap::new();
    for spot in spots {
        let shape = &spot.lines[spot.index];
        let [module, line] = [Token::Module, Token::Line].map(|wanted| shape.iter().position(|token| *token == wanted));
        let joint = module.zip(line).map_or(&[][..], |(module, line)| &shape[module.min(line)..=module.max(line)]);
        // Free text between the two would put each spot by itself.
        let joint = if joint.len() > 8 || joint.contains(&Token::Message) { &joint[..1] } else { joint };
        let start = shape.iter().find(|token| shape::weight(std::slice::from_ref(token)) > 0).filter(|_| is_fine);
        kinds.entry((joint.to_vec(), start.cloned())).or_default().push(spot.clone());
    }
    let mut kinds: Vec<_> = kinds.into_values().collect();
    kinds.sort_by_key(|spots| std::cmp::Reverse(spots.len()));
    kinds
}

fn place_pattern(shape: &[Token]) -> String {
    format!("^{}", shape::pattern(shape::up_to_free_text(shape), true))
}

fn compiled(patterns: impl IntoIterator<Item = String>) -> Option<Vec<Pattern>> {
    patterns.into_iter().map(|pattern| pattern.try_into().ok()).collect()
}

/// Where the line of the place looks like a frame, the lines around it may tell the two apart.
fn compile_patterns(spots: &[Spot], reports: &[Report]) -> Vec<Vec<Pattern>> {
    let mut readings = vec![Vec::new()];
    let all = [vec![spots.to_vec()], kinds_of(spots, false), kinds_of(spots, true)].concat();
    for spots in all.iter().filter(|spots| spots.len() > 1).take(4) {
        let line = common_at(spots, 0).unwrap_or_default();
        let context = |distance| common_at(spots, distance).map(|shape| shape::pattern(&shape, false));
        let (short, whole) = (place_pattern(&line), format!("^{}", shape::pattern(&line, true)));
        let next = common_at(spots, 1)
            .map(|next| format!(r"{short}.*\n{}", shape::pattern(shape::up_to_free_text(&next), false)));
        let above = context(-1).map(|above| format!(r"^{above}.*\n{short}"));
        let two_above = context(-2).map(|above| format!(r"^{above}.*\n.*\n{short}"));
        readings.extend(
            [Some(short), Some(whole), above, next, two_above].into_iter().flatten().map(|pattern| vec![pattern]),
        );
    }
    let first_lines = reports.iter().filter(|report| report.probe.kind == Kind::CompileError);
    let first_lines: Vec<Shape> =
        first_lines.filter_map(|report| Some(Planted::default().tokens(report.text.lines().next()?))).collect();
    let first = shape::common(&first_lines);
    let without_line = shape::up_to_free_text(&first);
    readings
        .extend((shape::weight(without_line) > 0).then(|| vec![format!("^{}", shape::pattern(without_line, false))]));
    readings.into_iter().filter_map(compiled).collect()
}

/// A report may name the innermost place in one way and the calls in another, or all of them on one line.
fn frame_patterns(spots: &[Spot]) -> Vec<Vec<Pattern>> {
    let pattern = |spots: &Vec<Spot>| place_pattern(&common_at(spots, 0).unwrap_or_default());
    let mut readings = vec![Vec::new()];
    readings.extend((!spots.is_empty()).then(|| vec![pattern(&spots.to_vec())]));
    for kinds in [kinds_of(spots, false), kinds_of(spots, true)].iter().filter(|kinds| (2..=3).contains(&kinds.len())) {
        // Too few lines cannot show which of their words are fixed.
        let patterns: Vec<String> = kinds.iter().filter(|spots| spots.len() > 2).map(pattern).collect();
        readings.extend(patterns.iter().map(|pattern| vec![pattern.clone()]).chain([patterns.clone()]));
    }
    let crowded = spots
        .iter()
        .map(|spot| &spot.lines[spot.index])
        .find(|shape| shape.iter().filter(|token| **token == Token::Line).count() > 1);
    readings.extend(crowded.map(|shape| vec![shape::one_place_of_many(shape)]));
    readings.into_iter().filter_map(compiled).collect()
}

/// From the reading that takes every line of a long message to the one that takes only its first.
fn message_patterns(reports: &[Report], offset: i32, drops_full_stop: bool) -> Vec<Option<Pattern>> {
    let spot = |Report { probe, text }: &Report| {
        let message = probe.message.as_deref().filter(|_| probe.purpose != TWO_LINES)?;
        let is_built_in = probe.test.annotations.expectation.ending.message().is_none();
        let lacks_stop = drops_full_stop || (is_built_in && !text.contains_str(message));
        let message = Some(message.strip_suffix('.').filter(|_| lacks_stop).unwrap_or(message));
        let lines: Vec<Shape> =
            text.lines().map(|line| Planted { lines: &probe.lines, offset, message }.tokens(line)).collect();
        Some(Spot { index: lines.iter().position(|line| line.contains(&Token::Message))?, lines })
    };
    let spots: Vec<Spot> = reports.iter().filter_map(spot).collect();
    let line = common_at(&spots, 0).unwrap_or_default();
    let Some(at) = line.iter().position(|token| *token == Token::Message) else { return vec![None] };
    let [before, after] = [&line[..at], &line[at + 1..]].map(|part| shape::pattern(part, false));
    // A shorter match of free text leaves a message that has the host's own marks in it whole.
    let before = before.replace(".*?", ".*").replace(".*", ".*?");
    let start = match common_at(&spots, -1) {
        _ if shape::weight(&line[..at]) > 0 => format!("^{before}"),
        Some(above) => format!(r"\A(?s:.*)^{}\n{before}", shape::pattern(&above, false)),
        None => format!(r"\A{before}"),
    };
    let next = common_at(&spots, 1).map(|next| shape::pattern(shape::up_to_free_text(&next), false));
    let end = match next.as_deref() {
        Some("") if spots.iter().all(|spot| spot.lines.get(spot.index + 1).is_none_or(Vec::is_empty)) => {
            r"\n\n|".to_owned()
        }
        Some(next) => format!(r"\n{next}|"),
        None => String::new(),
    };
    let patterns = [
        format!(r"{start}(?<message>(?s:.*?)){after}(?:{end}\n?\z)"),
        format!("{start}(?<message>.*?){after}$"),
        // Some hosts follow a message with a remark of their own in the same form.
        format!(r"{start}(?<message>.*?){after}$(?:\n{before}.*)?"),
    ];
    [None]
        .into_iter()
        .chain(patterns.into_iter().map(|pattern| pattern.try_into().ok()).filter(Option::is_some))
        .collect()
}
