//! Finds where reports name the planted lines, and proposes patterns for compile errors and for frames.

use std::collections::BTreeMap;

use bstr::ByteSlice;

use super::probes::{Kind, QUOTED, TWO_LINES};
use super::sample::{OFFSETS, Report};
use super::tokens::{self, Planted, Shape, Token};
use super::{own_name, shape};

/// A line of a report, with those around it.
#[derive(Clone)]
pub(super) struct Spot {
    pub lines: Vec<Shape>,
    pub index: usize,
}

impl Spot {
    fn line(&self) -> &Shape {
        &self.lines[self.index]
    }
}

/// The lines that name the planted lines of this kind of error, and by how much their numbers are off.
pub(super) fn find(reports: &[Report], kind: Kind) -> (Option<i32>, Vec<Spot>) {
    let is_of_kind = |report: &&Report| match report.probe.kind {
        Kind::BadImport => kind == Kind::CompileError,
        own => own == kind && report.probe.purpose != TWO_LINES,
    };
    let reports: Vec<&Report> = reports.iter().filter(is_of_kind).collect();
    // A line that quotes the source says least about the place, so it counts only where there is no other.
    for (offset, may_be_source) in OFFSETS.map(|offset| (offset, false)).into_iter().chain([(0, true)]) {
        let tokenized = |Report { probe, text }: &&Report| {
            let lines = if probe.kind == Kind::BadImport { &probe.lines[..1] } else { &probe.lines };
            let message = probe.message.as_deref().map(|text| text.trim_end_matches('.'));
            let tokens = |line: &[u8]| match may_be_source || !line.contains_str(QUOTED) {
                true => Planted { lines, offset, message }.tokens(line),
                false => Planted::default().tokens(line),
            };
            text.lines().map(tokens).collect::<Vec<Shape>>()
        };
        let mut found: Vec<Vec<Shape>> = reports.iter().map(tokenized).collect();
        found.retain(|lines| lines.iter().any(|line| line.contains(&Token::Line)));
        if found.len() * 2 > reports.len() {
            own_name::mark(&mut found);
            let all = found.iter().flat_map(|lines| (0..lines.len()).map(|index| Spot { lines: lines.clone(), index }));
            return (Some(offset), all.filter(|spot| spot.line().contains(&Token::Line)).collect());
        }
    }
    (None, Vec::new())
}

/// What the spots share in the line this far from theirs, if any has such a line.
pub(super) fn common_at(spots: &[Spot], distance: isize) -> Option<Shape> {
    let lines: Vec<&Shape> =
        spots.iter().filter_map(|spot| spot.lines.get(spot.index.checked_add_signed(distance)?)).collect();
    (!lines.is_empty()).then(|| shape::common(lines))
}

/// Patterns for how the first and the last line of these reports start, where they have fixed text.
pub(super) fn edges(reports: &[Report], kind: Kind) -> [Option<String>; 2] {
    [false, true].map(|is_last| {
        let edge = |report: &Report| {
            let mut lines = report.text.lines().filter(|line| !line.is_empty());
            Some(Planted::default().tokens(if is_last { lines.next_back() } else { lines.next() }?))
        };
        let edges: Vec<Shape> = reports.iter().filter(|report| report.probe.kind == kind).filter_map(edge).collect();
        let common = shape::common(&edges);
        let fixed = shape::up_to_free_text(&common);
        (shape::weight(fixed) > 0).then(|| format!("^{}", shape::pattern(fixed, false)))
    })
}

/// The pattern for how these reports end: the last line that starts with fixed text, and as many more as follow it.
pub(super) fn tail(reports: &[&Report]) -> Option<String> {
    (0..4).find_map(|below| {
        let line = |report: &&Report| Some(Planted::default().tokens(report.text.lines().nth_back(below)?));
        let common = shape::common(&reports.iter().map(line).collect::<Option<Vec<_>>>()?);
        let fixed = shape::up_to_free_text(&common);
        (shape::weight(fixed) > 0).then(|| format!(r"^{}.*{}\n", shape::pattern(fixed, false), r"\n.*".repeat(below)))
    })
}

/// Where the line of the place looks like a frame, the lines around it may tell the two apart.
pub(super) fn compile_patterns(spots: &[Spot], reports: &[Report]) -> Vec<Vec<String>> {
    let [first, last] = edges(reports, Kind::CompileError);
    let mut patterns = Vec::new();
    let all = [vec![spots.to_vec()], kinds_of(spots, false), kinds_of(spots, true)].concat();
    for spots in all.iter().filter(|spots| spots.len() > 1).take(4) {
        let line = common_at(spots, 0).unwrap_or_default();
        let context = |distance| common_at(spots, distance).map(|shape| shape::pattern(&shape, false));
        let (short, whole) = (place_pattern(&line), format!("^{}", shape::pattern(&line, true)));
        let next = common_at(spots, 1).map(|next| shape::pattern(shape::up_to_free_text(&next), false));
        patterns.extend([
            Some(short.clone()),
            Some(whole.clone()),
            around_each_number(spots),
            context(-1).map(|above| format!(r"^{above}.*\n{short}")),
            next.map(|next| format!(r"{short}.*\n{next}")),
            context(-2).map(|above| format!(r"^{above}.*\n.*\n{short}")),
            first.as_ref().map(|first| format!("{first}(?s:.*?){short}")),
            last.as_ref().map(|last| format!("{short}(?s:.*?){last}")),
            Some(format!("{whole}$")),
        ]);
    }
    patterns.into_iter().chain([first, last]).flatten().map(|pattern| vec![pattern]).collect()
}

/// A report may name the innermost place in one way and the calls in another, or all of them on one line.
pub(super) fn frame_patterns(spots: &[Spot]) -> Vec<Vec<String>> {
    let by_line = |spots: &[Spot]| common_at(spots, 0).map(|line| place_pattern(&line));
    let mut readings = Vec::new();
    for pattern in [&by_line as &dyn Fn(&[Spot]) -> Option<String>, &around_each_number] {
        readings.extend(pattern(spots).map(|pattern| vec![pattern]));
        for kinds in
            [kinds_of(spots, false), kinds_of(spots, true)].iter().filter(|kinds| (2..=4).contains(&kinds.len()))
        {
            // Too few lines cannot show which of their words are fixed.
            let patterns: Vec<String> =
                kinds.iter().filter(|spots| spots.len() > 2).filter_map(|spots| pattern(spots)).collect();
            readings.extend(patterns.iter().map(|pattern| vec![pattern.clone()]).chain([patterns.clone()]));
        }
    }
    readings
}

fn place_pattern(shape: &[Token]) -> String {
    format!("^{}", shape::pattern(shape::up_to_free_text(shape), true))
}

/// Sorts spots by the text that joins their module and line, and if `is_fine`, by how they start too.
fn kinds_of(spots: &[Spot], is_fine: bool) -> Vec<Vec<Spot>> {
    let mut kinds: BTreeMap<(Shape, Option<Token>), Vec<Spot>> = BTreeMap::new();
    for spot in spots {
        let shape = spot.line();
        let [module, line] = [Token::Module, Token::Line].map(|wanted| shape.iter().position(|token| *token == wanted));
        let joint = module.zip(line).map_or(&[][..], |(module, line)| &shape[module.min(line)..=module.max(line)]);
        // Free text between the two would put each spot by itself.
        let joint = if joint.len() > 8 || joint.contains(&Token::Message) { &joint[..1] } else { joint };
        let start = shape.first().filter(|_| is_fine);
        kinds.entry((joint.to_vec(), start.cloned())).or_default().push(spot.clone());
    }
    let mut kinds: Vec<_> = kinds.into_values().collect();
    kinds.sort_by_key(|spots| std::cmp::Reverse(spots.len()));
    kinds
}

/// The pattern for what surrounds each line number, where places share a line or one takes up several.
fn around_each_number(spots: &[Spot]) -> Option<String> {
    let (mut lefts, mut rights) = (Vec::<Shape>::new(), Vec::<Shape>::new());
    for spot in spots {
        let (report, start) = (tokens::joined(&spot.lines), tokens::joined(&spot.lines[..spot.index]).len());
        for at in (start..start + spot.line().len()).filter(|&at| report[at] == Token::Line) {
            let is_own = |token: &&Token| !matches!(token, Token::Line | Token::Message);
            lefts.push(report[..at].iter().rev().take_while(is_own).cloned().collect());
            rights.push(report[at + 1..].iter().take_while(is_own).cloned().collect());
        }
    }
    let common = |sides: Vec<Shape>| {
        sides.into_iter().reduce(|one, other| one.iter().zip(&other).map_while(shape::shared).collect())
    };
    let (mut left, mut right) = (common(lefts)?, common(rights)?);
    // The nearer module is this place's own. The pattern goes no further than it must, so that matches do not overlap.
    let module = |side: &Shape| side.iter().position(|token| *token == Token::Module);
    let on_left = module(&left).filter(|&at| module(&right).is_none_or(|other| at <= other));
    let on_right = module(&right).filter(|_| on_left.is_none());
    let from = on_left.map_or(0, |at| at + 1);
    let edge = left[from..].iter().position(|token| token.is("\n") || *token == Token::Module).map(|at| from + at);
    let anchor = if edge.is_some_and(|at| left[at].is("\n")) { "^" } else { "" };
    left.truncate(edge.unwrap_or(usize::MAX));
    right.truncate(on_right.map_or(1, |at| at + 2));
    right.pop_if(|last| last.is("\n"));

    // With no fixed text to start from, a module's name is one run of letters.
    let is_loose = on_left.is_some() && anchor.is_empty() && shape::weight(&left[from..]) == 0;
    let whole: Shape = left.into_iter().rev().chain([Token::Line]).chain(right).collect();
    let pattern = format!("{anchor}{}", shape::pattern(&whole, true));
    Some(if is_loose { pattern.replace("<module>.*?", r"<module>\S+?") } else { pattern })
}
