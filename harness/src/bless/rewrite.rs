//! Decides which annotations change, and where new ones go.

use std::ops::Range;
use std::time::{Duration, Instant};

use bstr::ByteSlice;
use similar::{Algorithm, DiffTag};

use super::listing::Listing;
use crate::judge::verdict::judge;
use crate::load::annotations::{self, Annotation, Dialect, spelling};
use crate::model::{Ending, Expectation, Observation};
use crate::support::text::output_lines;

/// Past this, old and new output are paired more coarsely, which is still correct.
const DIFF_PATIENCE: Duration = Duration::from_secs(2);

/// The source, annotated to expect `observed`. Annotations that are already right keep their bytes.
pub(super) fn rewrite(source: &[u8], observed: &Observation) -> Vec<u8> {
    let annotations = annotations::parse(source);
    let dialect = if annotations.has_upstream_dialect { Dialect::Upstream } else { Dialect::Native };
    let mut script = Listing::parse(source);
    let ending_alone = Expectation { output: Vec::new(), ending: annotations.expectation.ending.clone() };
    let is_ending_right =
        judge(&ending_alone, &Observation { ending: observed.ending.clone(), ..Default::default() }).is_ok();
    let is_silent = observed.output.is_empty() && observed.ending == Ending::Success;

    for line in &mut script.lines {
        match line.old {
            Some((Annotation::Ending(_), _)) if !is_ending_right => line.annotations.clear(),
            Some((Annotation::Silent, _)) if !is_silent => line.annotations.clear(),
            _ => {}
        }
    }
    place_output(&mut script, &annotations.expectation, observed, dialect);
    if let Some(line) = observed.ending.line().filter(|_| !is_ending_right) {
        place_error(&mut script, &observed.ending, line, dialect);
    }
    if is_silent && !annotations.is_silent && !annotations.rules.is_empty() {
        script.last.push("//@ silent".into());
    }
    script.to_bytes()
}

fn place_output(script: &mut Listing, expected: &Expectation, observed: &Observation, dialect: Dialect) {
    let output = observed.plain_output();
    let new: Vec<&[u8]> = output_lines(&output).collect();
    let old: Vec<&[u8]> = expected.output.iter().map(|line| &line.text[..]).collect();
    // The index of the script's line that holds each old line of output.
    let holder = |old_index: usize| expected.output.get(old_index).map(|line| line.line as usize - 1);
    let end = observed.ending.line().map_or(usize::MAX, |line| line as usize - 1).min(script.lines.len());

    // The output that each line of the script is to be annotated with. The extra place is the end of the file.
    let mut placed: Vec<Vec<&[u8]>> = vec![Vec::new(); script.lines.len() + 1];
    let deadline = Some(Instant::now() + DIFF_PATIENCE);
    let pairings = match old.len() == new.len() {
        true => vec![(DiffTag::Replace, 0..old.len(), 0..new.len())],
        false => (similar::capture_diff_slices_deadline(Algorithm::Myers, &old, &new, deadline).iter())
            .map(|operation| operation.as_tag_tuple())
            .collect(),
    };
    let (mut old_at, mut new_at) = (0, 0);
    for (_, old_range, new_range) in pairings {
        let paired = old_range.len().min(new_range.len());
        for offset in 0..paired {
            placed[holder(old_at + offset).unwrap_or_default()].push(new[new_at + offset]);
        }
        let added = &new[new_at + paired..new_at + new_range.len()];
        (old_at, new_at) = (old_at + old_range.len(), new_at + new_range.len());
        if added.is_empty() {
            continue;
        }
        let (before, after) = (old_at.checked_sub(1).and_then(holder), holder(old_at));
        let prints = bare_prints(script, before.map_or(0, |line| line + 1)..after.unwrap_or(end));
        if prints.len() == added.len() {
            prints.iter().zip(added).for_each(|(&line, text)| placed[line].push(text));
        } else {
            let beside = if after.is_none() && !prints.is_empty() { None } else { before.or(after) };
            placed[beside.unwrap_or(script.lines.len())].extend(added);
        }
    }

    for (line, texts) in script.lines.iter_mut().zip(&placed) {
        let spell = |dialect| texts.iter().map(move |text| spelling::output(text, dialect));
        match &line.old {
            Some((Annotation::Output(old), own)) => {
                let was: Vec<&[u8]> = old.split_str("\n").collect();
                let kept = if texts.starts_with(&was) { was.len() } else { 0 };
                line.annotations.truncate(kept.min(1));
                line.annotations.extend(spell(*own).skip(kept));
            }
            _ => line.annotations.extend(spell(dialect)),
        }
    }
    script.last.extend(placed[script.lines.len()].iter().map(|text| spelling::output(text, dialect)));
}

/// The lines in this range that seem to print, and have room to say what.
fn bare_prints(script: &Listing, range: Range<usize>) -> Vec<usize> {
    range
        .filter(|&index| script.lines[index].is_free() && script.lines[index].code.contains_str("System.print"))
        .collect()
}

fn place_error(script: &mut Listing, ending: &Ending, line: u32, dialect: Dialect) {
    if let Some(own) = script.lines.get_mut(line as usize - 1).filter(|own| own.is_free()) {
        return own.annotations.push(spelling::error(ending, None, dialect));
    }
    let elsewhere = spelling::error(ending, Some(line), dialect);
    let mut lines = script.lines.iter_mut();
    match (lines.find(|line| line.is_free() && matches!(line.old, Some((Annotation::Ending(_), _)))), ending) {
        (Some(former), _) => former.annotations.push(elsewhere),
        // The end of a script that does not compile may be inside a string or a comment.
        (None, Ending::CompileError { .. }) => script.first.push(elsewhere),
        (None, _) => script.last.push(elsewhere),
    }
}
