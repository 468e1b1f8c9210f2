//! Where implementations disagree, and how two saved runs differ.

use std::collections::BTreeMap;
use std::io::{self, Write};

use crate::discover::Found;
use crate::grade::changes::{Change, Changes};
use crate::grade::compare::{Comparison, Side};
use crate::judge::failure;
use crate::model::{Level, Results, Test};
use crate::support::diff;
use crate::support::escape::visible;
use crate::support::style::{BAD, FAINT, GOOD, NOTE, STRONG};
use crate::support::text::{counted, tally};

/// In each group, later files get one line each.
const MOST_IN_FULL: usize = 25;
const MOST_SHARED_ERRORS: usize = 5;

/// Writes the files, grouped by who agrees with whom.
pub(crate) fn write_disagreements(
    out: &mut dyn Write,
    names: &[String],
    found: &Found,
    compared: &[(&Test, Comparison)],
    repeat: &dyn Fn(&Test) -> String,
) -> io::Result<()> {
    let label = |side: &Side| side.members.iter().map(|&member| visible(&names[member])).collect::<Vec<_>>().join(", ");
    let mut groups: BTreeMap<String, Vec<(&Test, &[Side])>> = BTreeMap::new();
    let (mut agreed, mut errors, mut inconclusive, mut skips) = (0, Vec::new(), Vec::new(), Vec::new());
    for (test, comparison) in compared {
        match comparison {
            Comparison::Agreed => agreed += 1,
            Comparison::AgreedOnError(error) => errors.push((visible(error), &test.id)),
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
    inconclusive.sort_by(|one, other| one.1.cmp(&other.1));
    for alike in inconclusive.chunk_by(|one, other| one.1 == other.1) {
        for (name, reason) in alike.iter().take(MOST_IN_FULL) {
            writeln!(out, "{BAD}INCONCLUSIVE{BAD:#} {STRONG}{name}{STRONG:#}: {reason}")?;
        }
        if alike.len() > MOST_IN_FULL {
            writeln!(out, "… and {} more for the same reason.", alike.len() - MOST_IN_FULL)?;
        }
    }
    for (split, files) in groups.iter().filter(|_| groups.len() > 1) {
        writeln!(out, "{:>6}  {split}", files.len())?;
    }
    for (reason, count) in tally(&skips) {
        writeln!(out, "Skipped {count}: {reason}")?;
    }
    if found.left_out > 0 {
        writeln!(out, "Left out {}: they need the feature `host`, which an implementation lacks", found.left_out)?;
    }
    for (error, count) in tally(errors.iter().map(|(error, _)| error)).into_iter().take(MOST_SHARED_ERRORS) {
        let example = errors.iter().find(|(other, _)| other == error).map(|(_, id)| id.to_string()).unwrap_or_default();
        writeln!(out, "{NOTE}Stopped alike{NOTE:#} {count}, such as {example}: {error}")?;
    }
    writeln!(out, "Compared {}.", found.description())?;
    let differed: usize = groups.iter().map(|(_, files)| files.len()).sum();
    let (inconclusive, skipped) = (inconclusive.len(), skips.len());
    let style = if differed + inconclusive > 0 { BAD } else { GOOD };
    let stopped =
        if errors.is_empty() { String::new() } else { format!(" {} stopped on the same error,", errors.len()) };
    writeln!(
        out,
        "{style}{agreed} agreed,{stopped} {differed} differed, {inconclusive} inconclusive, {skipped} skipped{style:#}"
    )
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
    all @ Changes { changed: changes, .. }: &Changes,
) -> io::Result<()> {
    for group in changes.chunk_by(|one, other| one.0 == other.0) {
        let title = match group[0].0 {
            Change::NewlyFailing => "Newly failing",
            Change::NewlyPassing => "Newly passing",
            Change::FailingOtherwise => "Failing in another way",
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
    for test in &all.newly_flaky {
        writeln!(out, "{NOTE}note{NOTE:#}: {} is newly flaky: it passed only when tried again", test.id)?;
    }
    for (count, noun, why) in [
        (all.left_out, "test", "that one of the runs left out"),
        (all.variants_left_out, "stress variant", "that one of the runs left out"),
        (all.skipped, "skipped test", ""),
    ] {
        if count > 0 {
            writeln!(out, "Not compared: {}", format!("{} {why}", counted(count, noun)).trim_end())?;
        }
    }
    let [failing, passing] = [Change::NewlyFailing, Change::NewlyPassing]
        .map(|kind| changes.iter().filter(|change| change.0 == kind).count());
    writeln!(
        out,
        "{failing} newly failing, {passing} newly passing, {}",
        counted(changes.len() - failing - passing, "other change")
    )
}
