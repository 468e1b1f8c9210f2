//! The end of a run's output.

use std::io::{self, Write};

use super::{fork, stress};
use crate::footprint::Stage;
use crate::grade::ladder::NextStage;
use crate::grade::proof::topic;
use crate::grade::scores::Score;
use crate::grade::{Conclusion, Stop};
use crate::judge::account::Outcome;
use crate::model::{Cause, Counts, Level, Results, Rung, Status};
use crate::support::escape::visible;
use crate::support::style::{BAD, FAINT, GOOD, NOTE, STRONG};
use crate::support::text::{counted, tally};

/// Fewer failures than this speak for themselves.
const FEWEST_TO_GROUP: usize = 3;
const MOST_CAUSES: usize = 12;
const MOST_NEEDS: usize = 10;
const MOST_STRESS_CAUSES: usize = 3;
const MOST_REASONS: usize = 6;

pub(super) fn write(out: &mut dyn Write, run: &Conclusion, shows_all: bool) -> io::Result<()> {
    let (plain, stressed) =
        run.new_causes.split_at(run.new_causes.partition_point(|cause| cause.example.form().is_none()));
    write_causes(out, "What to fix first", plain, if shows_all { usize::MAX } else { MOST_CAUSES })?;
    write_causes(out, "Under stress", stressed, if shows_all { usize::MAX } else { MOST_STRESS_CAUSES })?;
    for hint in &run.hints {
        writeln!(out, "{NOTE}hint{NOTE:#}: {hint}")?;
    }
    if !run.hints.is_empty() {
        writeln!(out)?;
    }
    if let Some(NextStage { stage, .. }) = &run.next_stage {
        writeln!(out, "The first stage that fails is {stage}, {}: run --stage {stage}", stage.title())?;
    }
    write_breakdown(out, &run.results, if shows_all { usize::MAX } else { MOST_REASONS })?;
    stress::lines(&run.results).iter().try_for_each(|line| writeln!(out, "{line}"))?;
    caveats(run).iter().chain(&run.notes).try_for_each(|line| writeln!(out, "{line}"))?;

    // Scripts may read this last line.
    let Counts { passed, failed, skipped } = run.results.totals();
    let style = if failed > 0 || run.account().outcome() != Outcome::AsExpected { BAD } else { GOOD };
    writeln!(out, "{style}{passed} passed, {failed} failed, {skipped} skipped{style:#}")
}

/// The cause's summary, what a fix would win if that is not all of its tests, and whether C Wren shares it.
pub(super) fn sentence(cause: &Cause) -> String {
    let shared = match cause.c_wren_fails {
        0 => String::new(),
        all if all == cause.count => " C Wren fails this too.".into(),
        some => format!(" C Wren fails {some} of these too."),
    };
    let wins = cause.wins.filter(|&wins| wins < cause.count).map(|wins| format!(" Fixing only this wins {wins}."));
    visible(&cause.summary) + &wins.unwrap_or_default() + &shared
}

pub(super) fn write_stage(out: &mut dyn Write, run: &Conclusion, next: &NextStage, shows_all: bool) -> io::Result<()> {
    let (before, own) = run.results.stages.split_at(usize::from(next.stage.number()) - 1);
    let (Rung { stage, title, failed, .. }, ran) = (&own[0], own[0].passed + own[0].unproven + own[0].failed);
    let done = match before.len() {
        _ if before.iter().any(|rung| rung.failed > 0) => String::new(),
        0 => String::new(),
        1 => "Stage 1 passes. ".to_owned(),
        last => format!("Stages 1 to {last} pass. "),
    };
    let needs = format!(
        "Stage {stage} of {}, {title}, fails {failed} of its {}, and still needs:",
        Stage::LAST,
        counted(ran, "test")
    );
    writeln!(out, "{STRONG}{done}{needs}{STRONG:#}")?;
    write_list(out, &next.needs, if shows_all { usize::MAX } else { MOST_NEEDS })
}

/// Every cause that a saved run holds.
pub(crate) fn write_saved_causes(out: &mut dyn Write, results: &Results) -> io::Result<()> {
    let stressed = results.stress.as_ref().map_or(&[][..], |stress| &stress.causes);
    for (title, causes) in [("What to fix first", &*results.causes), ("Under stress", stressed)] {
        if !causes.is_empty() {
            write_title(out, title, causes)?;
            write_list(out, causes, usize::MAX)?;
        }
    }
    let Counts { passed, failed, skipped } = results.totals();
    if failed > 0 && results.causes.len() + stressed.len() == 0 {
        writeln!(out, "These results are from a release that stored no causes; `report` finds them.")?;
    }
    writeln!(out, "{passed} passed, {failed} failed, {skipped} skipped")
}

fn tests(causes: &[Cause]) -> usize {
    causes.iter().map(|cause| cause.count).sum()
}

fn write_causes(out: &mut dyn Write, title: &str, causes: &[Cause], most: usize) -> io::Result<()> {
    if tests(causes) < FEWEST_TO_GROUP {
        return Ok(());
    }
    write_title(out, title, causes)?;
    write_list(out, causes, most)
}

fn write_title(out: &mut dyn Write, title: &str, causes: &[Cause]) -> io::Result<()> {
    let (count, failures) = (counted(causes.len(), "cause"), counted(tests(causes), "failure"));
    writeln!(out, "{STRONG}{title}: {count} behind {failures}{STRONG:#}")
}

fn write_list(out: &mut dyn Write, causes: &[Cause], most: usize) -> io::Result<()> {
    let (shown, rest) = causes.split_at(most.min(causes.len()));
    for cause in shown {
        let rule = cause.rule.as_ref().map(|rule| format!(", rule {}", visible(rule))).unwrap_or_default();
        writeln!(out, "{:>6}  {}\n        {FAINT}{}{rule}{FAINT:#}", cause.count, sentence(cause), cause.example)?;
    }
    if !rest.is_empty() {
        writeln!(
            out,
            "{:>6}  from {}, which --show-all lists, as does `explain` on the file from --json",
            tests(rest),
            counted(rest.len(), "smaller cause")
        )?;
    }
    writeln!(out)
}

/// The counts that break the totals down: skips by reason, failures by status, and passes by level.
fn write_breakdown(out: &mut dyn Write, results: &Results, most_reasons: usize) -> io::Result<()> {
    let skipped = results
        .tests
        .iter()
        .filter(|test| test.status == Status::Skip && test.origin.is_none() && test.waiver.is_none());
    let reasons = tally(skipped.map(|test| test.headline()));
    let (shown, rest) = reasons.split_at(most_reasons.min(reasons.len()));
    shown.iter().try_for_each(|(reason, count)| writeln!(out, "Skipped {count}: {reason}"))?;
    if !rest.is_empty() {
        writeln!(out, "Skipped {} for other reasons", rest.iter().map(|(_, count)| count).sum::<usize>())?;
    }
    fork::differences(results).iter().try_for_each(|line| writeln!(out, "{line}"))?;
    let statuses = tally(results.tests.iter().filter(|test| test.is_failure()).map(|test| test.status));
    if statuses.iter().any(|&(status, _)| status != Status::Fail) {
        let counts: Vec<_> = statuses.iter().map(|(status, count)| format!("{status} {count}")).collect();
        writeln!(out, "Failures by status: {}", counts.join(", "))?;
    }
    passes_by_level(results).map_or(Ok(()), |line| writeln!(out, "{line}"))
}

/// Nothing, if no test fails at any level.
pub(super) fn passes_by_level(results: &Results) -> Option<String> {
    let score = Score::of(&results.tests);
    let counts = Level::ALL.map(|level| format!("{level} {}", score.passed(level)));
    let title = if score.unproven(Level::Outcome) > 0 { "Proven passes" } else { "Passes" };
    (score.failed(Level::Message) > 0).then(|| format!("{title} by level: {}", counts.join(", ")))
}

/// What a reader must know before trusting the totals.
pub(super) fn caveats(run: &Conclusion) -> Vec<String> {
    let passes = || run.results.tests.iter().filter(|test| test.status == Status::Pass);
    let mut caveats = Vec::new();
    let topics = tally(passes().filter(|test| test.unproven).map(topic));
    if let unproven @ 1.. = topics.iter().map(|(_, count)| count).sum::<usize>() {
        let named: Vec<_> = topics.iter().take(3).map(|(topic, _)| visible(topic)).collect();
        let more = if topics.len() > named.len() { ", …" } else { "" };
        caveats.push(format!(
            "Of the passes, {unproven} unproven: they expect an error in a topic where no valid program passes ({}{more}).",
            named.join(", ")
        ));
    }
    if let flaky @ 1.. = passes().filter(|test| !test.flaky.is_empty()).count() {
        caveats.push(format!("Of the passes, {flaky} flaky: they failed first, and passed when tried again."));
    }
    caveats.extend(run.stop.map(|(stop, left)| match stop {
        Stop::FailFast => format!("Stopped by --fail-fast, with {} left.", counted(left, "test")),
        Stop::Interrupt => format!("Interrupted, with {} left, so these results are partial.", counted(left, "test")),
    }));
    caveats
}
