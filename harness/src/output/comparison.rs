//! Where implementations disagree, and how two saved runs differ.

use std::collections::BTreeMap;
use std::io::{self, Write};

use crate::grade::compare::{Comparison, Side};
use crate::grade::saved::Change;
use crate::judge::failure;
use crate::model::{Level, Results, Test, TestResult};
use crate::support::diff;
use crate::support::escape::visible;
use crate::support::style::{BAD, FAINT, GOOD, NOTE, STRONG};
use crate::support::text::{counted, tally};

/// In each group, later files get one line each.
const MOST_IN_FULL: usize = 25;

/// Writes the files, grouped by who agrees with whom. Returns how many were not agreed on.
pub(crate) fn write_disagreements(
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
            Comparison::Inconclusive(reason) => inconclusive.push((&test.id, visible(reason))),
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
            writeln!(out, "{BAD}DIFFER{BAD:#} {STRONG}{}{STRONG:#}", test.id)?;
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

/// Writes the `changes` between two saved runs.
pub(crate) fn write_changes(
    out: &mut dyn Write,
    old: &Results,
    new: &Results,
    changes: &[(Change, &TestResult)],
) -> io::Result<()> {
    for group in changes.chunk_by(|one, other| one.0 == other.0) {
        let title = match group[0].0 {
            Change::NewlyFailing => "Newly failing",
            Change::NewlyPassing => "Newly passing",
            Change::FailingOtherwise => "Failing in another way",
            Change::NewlyFlaky => "Newly flaky",
            Change::NewlySkipped => "Newly skipped",
            Change::OnlyInOld => "Only in the old results",
            Change::OnlyInNew => "Only in the new results",
        };
        writeln!(out, "{STRONG}{title} ({}):{STRONG:#}", group.len())?;
        for (change, test) in group {
            let is_amiss = !matches!(change, Change::NewlyPassing | Change::OnlyInOld) && !test.passes(Level::Message);
            writeln!(
                out,
                "  - {}{}",
                test.id,
                if is_amiss { format!(": {}", test.headline()) } else { String::new() }
            )?;
        }
        writeln!(out)?;
    }
    if old.suite != new.suite {
        let (old, new) = (visible(&old.suite.version), visible(&new.suite.version));
        writeln!(out, "{NOTE}note{NOTE:#}: the suite changed between the runs, from {old} to {new}")?;
    }
    for (_, age) in [(old, "old"), (new, "new")].into_iter().filter(|(results, _)| results.partial) {
        writeln!(out, "{NOTE}note{NOTE:#}: the {age} results are partial")?;
    }
    let [failing, passing] = [Change::NewlyFailing, Change::NewlyPassing]
        .map(|kind| changes.iter().filter(|change| change.0 == kind).count());
    writeln!(
        out,
        "{failing} newly failing, {passing} newly passing, {}",
        counted(changes.len() - failing - passing, "other change")
    )
}
