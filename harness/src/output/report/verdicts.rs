//! The report's `verdicts.json`, from which the book shows who passes each rule.

use std::io::{self, Write};

use super::{Report, SIGNATURE};
use crate::book::{Verdict, Verdicts};
use crate::grade::scores::{Cell, Row};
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
        tests: report.board.rows.iter().filter(|row| row.is_embedded).filter_map(entry).collect(),
    };
    // A line for each test keeps the changes to a committed report small. No string can hold this text unescaped.
    writeln!(out, "{}", serde_json::to_string(&verdicts)?.replace("\"]],\"", "\"]],\n\""))
}

fn verdict(Cell { result, ran_source }: &Cell) -> Verdict {
    match result.status {
        _ if !ran_source => Verdict::NotRun,
        Status::Skip => Verdict::Skipped,
        _ if !result.passes(Level::Message) => Verdict::Fail,
        _ if result.unproven => Verdict::Unproven,
        _ if !result.flaky.is_empty() => Verdict::Flaky,
        _ => Verdict::Pass,
    }
}
