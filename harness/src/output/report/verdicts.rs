//! The report's `verdicts.json`, from which the book shows who passes each rule.

use std::io::{self, Write};

use super::{Report, SIGNATURE, stage_title};
use crate::book::{Difference, Verdict, Verdicts};
use crate::grade::scores::{Cell, Column, Row, Score};
use crate::model::{Level, Status};
use crate::support::writer::SEAL;

pub(super) fn write(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    let entry = |row: &Row| {
        let verdicts = row.cells.iter().map(|cell| cell.as_ref().map_or(Verdict::NotRun, verdict)).collect();
        Some((row.path.0.clone(), (Verdicts::mark(row.source.as_ref()?), verdicts)))
    };
    let verdicts = Verdicts {
        generator: format!("{SIGNATURE}. {SEAL}"),
        columns: report.board.columns.iter().map(|column| column.label.clone()).collect(),
        notices: report.board.notices.clone(),
        stages: report.ladder.0.iter().map(|step| (stage_title(step.stage), rates(&step.scores))).collect(),
        differences: report.board.columns.iter().flat_map(|column| differences(report, column)).collect(),
        tests: report.board.rows.iter().filter(|row| row.is_embedded).filter_map(entry).collect(),
    };
    // A line for each test keeps the changes to a committed report small. No string can hold this text unescaped.
    writeln!(out, "{}", serde_json::to_string(&verdicts)?.replace("\"]],\"", "\"]],\n\""))
}

fn rates(scores: &[Score]) -> Vec<String> {
    scores.iter().map(|score| score.rate(Level::default())).collect()
}

fn differences<'a>(report: &'a Report, column: &'a Column) -> impl Iterator<Item = Difference> + 'a {
    column.differences.iter().map(|difference| Difference {
        fork: column.label.clone(),
        name: difference.name.clone(),
        reason: difference.reason.clone(),
        tests: difference.rows.iter().map(|&row| report.board.rows[row].path.0.clone()).collect(),
    })
}

fn verdict(Cell { result, ran_source }: &Cell) -> Verdict {
    match result.status {
        _ if !ran_source => Verdict::NotRun,
        Status::Skip if result.waiver.is_some() => Verdict::Waived,
        Status::Skip => Verdict::Skipped,
        _ if !result.passes(Level::Message) => Verdict::Fail,
        _ if result.unproven => Verdict::Unproven,
        _ if !result.flaky.is_empty() => Verdict::Flaky,
        _ => Verdict::Pass,
    }
}
