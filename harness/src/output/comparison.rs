//! Where implementations disagree, and how two saved runs differ.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::style::{BAD, FAINT, GOOD, NOTE, STRONG};
use super::summary::tally;
use super::{describe, diff, failure};
use crate::discover::Test;
use crate::grade::compare::{Comparison, Side};
use crate::grade::judge::Level;
use crate::model::results::{Results, Status, TestResult};
use crate::support::text::{counted, visible};

/// In each group, later files get one line each.
const MOST_IN_FULL: usize = 25;

/// Writes the files, grouped by who agrees with whom. Returns how many were not agreed on.
pub fn write_disagreements(
    out: &mut dyn Write,
    names: &[String],
    compared: &[(&Test, Comparison)],
    repeat: &dyn Fn(&Test) -> String,
) -> io::Result<usize> {
    let label = |side: &Side| side.members.iter().map(|&member| visible(&names[member])).collect::<Vec<_>>().join(", ");
    let mut groups: BTreeMap<String, Vec<(&Test, &[Side])>> = BTreeMap::new();
    let (mut agreed, mut inconclusive, mut skips) = (0, Vec::new(), Vec::new());
    for (test, comparison) in compared {
        match comparison {
            Comparison::Agreed => agreed += 1,
            Comparison::Skipped(reason) => skips.push(visible(reason)),
            Comparison::Inconclusive(reason) => inconclusive.push((&test.name, visible(reason))),
            Comparison::Differed(sides) => {
                groups.entry(sides.iter().map(label).collect::<Vec<_>>().join(" | ")).or_default().push((test, sides));
            }
        }
    }
    let mut groups: Vec<_> = groups.into_iter().collect();
    groups.sort_by_key(|(_, files)| std::cmp::Reverse(files.len()));

    for (split, files) in &groups {
        writeln!(out, "{STRONG}== {split}: {} =={STRONG:#}\n", counted(files.len(), "file"))?;
        for (position, (test, sides)) in files.iter().enumerate() {
            writeln!(out, "{BAD}DIFFER{BAD:#} {STRONG}{}{STRONG:#}", test.name)?;
            if position < MOST_IN_FULL {
                write_sides(out, sides, &label)?;
                writeln!(out, "  {FAINT}repeat:{FAINT:#} {}\n", repeat(test))?;
            }
        }
        if files.len() > MOST_IN_FULL {
            writeln!(out, "Only the first {MOST_IN_FULL} of these are shown in full. Use --filter to see others.\n")?;
        }
    }
    for (name, reason) in &inconclusive {
        writeln!(out, "{BAD}INCONCLUSIVE{BAD:#} {STRONG}{name}{STRONG:#}: {reason}")?;
    }
    for (split, files) in groups.iter().filter(|_| groups.len() > 1) {
        writeln!(out, "{:>6}  {split}", files.len())?;
    }
    for (reason, count) in tally(&skips) {
        writeln!(out, "Skipped {count}: {reason}")?;
    }
    let differed: usize = groups.iter().map(|(_, files)| files.len()).sum();
    let (inconclusive, skipped) = (inconclusive.len(), skips.len());
    let style = if differed + inconclusive > 0 { BAD } else { GOOD };
    writeln!(
        out,
        "{style}{agreed} agreed, {differed} differed, {inconclusive} inconclusive, {skipped} skipped{style:#}"
    )?;
    Ok(differed + inconclusive)
}

fn write_sides(out: &mut dyn Write, sides: &[Side], label: &dyn Fn(&Side) -> String) -> io::Result<()> {
    for side in &sides[1..] {
        diff::write(out, &label(&sides[0]), &label(side), &side.output_diff)?;
    }
    if sides.iter().any(|side| side.actual.ending != sides[0].actual.ending) {
        for side in sides {
            writeln!(out, "  ending on {}: {}", label(side), side.actual.ending)?;
        }
        // A runtime error's message has just been shown.
        for side in sides.iter().filter(|side| side.actual.ending.message().is_none()) {
            failure::write_stderr(out, &format!("stderr of {}", label(side)), &side.actual.stderr)?;
        }
    }
    for side in sides.iter().filter(|side| side.is_as_annotated) {
        writeln!(out, "  the annotations side with {GOOD}{}{GOOD:#}", label(side))?;
    }
    Ok(())
}

/// Writes the tests whose verdict at `level` is not the same in both runs, and returns how many there are.
pub fn write_changes(out: &mut dyn Write, old: &Results, new: &Results, level: Level) -> io::Result<usize> {
    let verdict = |test: &TestResult| match test.status {
        Status::Skip => Status::Skip,
        _ if test.passes(level) => Status::Pass,
        _ => Status::Fail,
    };
    let mut pairs: BTreeMap<&str, [Option<&TestResult>; 2]> = BTreeMap::new();
    for (side, results) in [old, new].into_iter().enumerate() {
        results.tests.iter().for_each(|test| pairs.entry(&test.path).or_default()[side] = Some(test));
    }
    let titles =
        ["newly failing", "newly passing", "newly skipped", "only in the old results", "only in the new results"];
    let mut sections: [Vec<String>; 5] = Default::default();
    for (path, [before, after]) in pairs {
        let section = match (before.map(verdict), after.map(verdict)) {
            (before, after) if before == after => continue,
            (_, None) => 3,
            (None, Some(Status::Pass | Status::Skip)) => 4,
            (_, Some(Status::Pass)) => 1,
            (_, Some(Status::Skip)) => 2,
            _ => 0,
        };
        let why = after.filter(|after| !after.passes(level)).map(|after| format!(": {}", describe::headline(after)));
        sections[section].push(visible(path) + &why.unwrap_or_default());
    }

    for (title, lines) in titles.iter().zip(&sections).filter(|(_, lines)| !lines.is_empty()) {
        writeln!(out, "{STRONG}{}{} ({}):{STRONG:#}", title[..1].to_uppercase(), &title[1..], lines.len())?;
        lines.iter().try_for_each(|line| writeln!(out, "  - {line}"))?;
        writeln!(out)?;
    }
    if old.suite != new.suite {
        let (old, new) = (visible(&old.suite.version), visible(&new.suite.version));
        writeln!(out, "{NOTE}note{NOTE:#}: the suite changed between the runs, from {old} to {new}")?;
    }
    let changed: usize = sections.iter().map(Vec::len).sum();
    let (failing, passing) = (sections[0].len(), sections[1].len());
    writeln!(
        out,
        "{failing} newly failing, {passing} newly passing, {}",
        counted(changed - failing - passing, "other change")
    )?;
    Ok(changed)
}
