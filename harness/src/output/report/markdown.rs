//! The report's `README.md`.

use std::io::{self, Write};
use std::iter;

use wren_spec::spec;

use super::{Report, SIGNATURE, prose};
use crate::grade::scores::{Column, Difference, Extra, Score};
use crate::model::{Cause, Level};
use crate::support::escape::{markdown as inert, visible};
use crate::support::text::counted;
use crate::support::writer::SEAL;

const MOST_CAUSES: usize = 5;
const MOST_FLAKY_TESTS: usize = 10;

const LEGEND: &str = "\
A test passes at **outcome** if its output and its kind of ending are right. At **text** a runtime error must also have
the right message, at **line** any error must be on the right line, and **message** asks for both. Rates are rounded
down, and a test that was skipped or not run counts as not passed. The badges, and all that follows, are for **message**.";

const UNPROVEN: &str = "\
A pass is **unproven**, and counts as not passed, if the test expects an error in a topic where no valid program passes.";

pub(super) fn write(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    writeln!(out, "<!-- {SIGNATURE}. {SEAL} -->\n\n# {}\n", report.title())?;
    for column in &report.board.columns {
        writeln!(out, "![{}]({})", inert(&column.label), report.badge_file(column, None))?;
    }
    writeln!(out, "\n{}, from suite version {}.", report.size(), inert(&report.board.suite.version))?;
    writeln!(out, "For each rule, test and failure, download [index.html](index.html) and open it in a browser.\n")?;
    for notice in &report.board.notices {
        writeln!(out, "> **Warning.** {}\n", inert(notice))?;
    }
    write_totals(out, report)?;
    writeln!(out, "\n{LEGEND}")?;
    if report.has_unproven() {
        writeln!(out, "{UNPROVEN}")?;
    }
    write_extras(out, report)?;
    write_differences(out, report)?;
    write_stages(out, report)?;
    write_chapters(out, report)?;
    write_causes(out, report)?;
    write_flaky(out, report)
}

fn write_totals(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    writeln!(
        out,
        "| Implementation | Version | Outcome | Text | Line | Message | Tests |\n|---|---|--:|--:|--:|--:|---|"
    )?;
    for column in &report.board.columns {
        let version = inert(column.version.as_deref().unwrap_or_default());
        let rates = Level::ALL.map(|level| column.score.rate(level)).join(" | ");
        let counts = column.score.breakdown(Level::default());
        writeln!(out, "| {} | {version} | {rates} | {counts} |", heading(column, None))?;
    }
    Ok(())
}

fn write_extras(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    let level = Level::default();
    for extra in report.board.extras() {
        writeln!(out, "\n## {}\n\n{}\n", extra.title(), extra.meaning())?;
        for column in report.board.columns.iter().filter(|column| column.extra(extra).is_some()) {
            writeln!(out, "![{}]({})", inert(&column.label), report.badge_file(column, Some(extra)))?;
        }
        let kinds = report.board.kinds(extra);
        let titles: String = kinds.iter().map(|kind| format!(" {kind} |")).collect();
        writeln!(out, "\n| Implementation | Rate |{titles} Tests |\n|---|--:|{}---|", "--:|".repeat(kinds.len()))?;
        for column in report.board.columns.iter().filter(|it| !extra.is_of_forks() || it.extra(extra).is_some()) {
            let score = column.extra(extra);
            let scores = iter::once(score).chain(kinds.iter().map(|&kind| column.under_stress(kind)));
            let rates: Vec<_> = scores.map(|score| score.map_or("not run".into(), |score| score.rate(level))).collect();
            let counts = score.map(|score| score.breakdown(level)).unwrap_or_default();
            writeln!(out, "| {} | {} | {counts} |", heading(column, Some(extra)), rates.join(" | "))?;
        }
    }
    Ok(())
}

fn write_differences(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    for column in report.board.columns.iter().filter(|column| !column.differences.is_empty()) {
        writeln!(out, "\n## Where {} differs on purpose\n", inert(&column.label))?;
        for Difference { name, reason, rows } in &column.differences {
            writeln!(out, "- {}, {}. {}", code(name), counted(rows.len(), "test"), inert(reason))?;
        }
    }
    Ok(())
}

fn write_stages(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    if !report.ladder.0.is_empty() {
        write_matrix_head(out, report, "Stage")?;
    }
    for step in &report.ladder.0 {
        writeln!(out, "| {}. {} | {} | {} |", step.stage, step.stage.title(), step.rows.len(), rates(&step.scores))?;
    }
    Ok(())
}

fn write_matrix_head(out: &mut dyn Write, report: &Report, noun: &str) -> io::Result<()> {
    let headings: Vec<_> = report.board.columns.iter().map(|column| heading(column, None)).collect();
    writeln!(out, "\n## By {}\n", noun.to_lowercase())?;
    writeln!(out, "| {noun} | Tests | {} |\n|---|--:|{}", headings.join(" | "), "--:|".repeat(headings.len()))
}

fn rates(scores: &[Score]) -> String {
    scores.iter().map(|score| score.rate(Level::default())).collect::<Vec<_>>().join(" | ")
}

fn write_chapters(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    write_matrix_head(out, report, "Chapter")?;
    for chapter in &report.board.chapters {
        let part = if chapter.extra == Some(Extra::Embedding) { " *(embedding API)*" } else { "" };
        writeln!(out, "| {}{part} | {} | {} |", inert(&chapter.title), chapter.rows.len(), rates(&chapter.scores))?;
    }
    Ok(())
}

fn write_causes(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    let tests = |causes: &[Cause]| counted(causes.iter().map(|cause| cause.count).sum(), "test");
    let mut title = "\n## What to fix first\n";
    for group in &report.causes {
        let column = &report.board.columns[group.column];
        let causes = &group.by_level[Level::default() as usize];
        if causes.is_empty() {
            continue;
        }
        let part = group.extra.map(|extra| format!(": {}", extra.title())).unwrap_or_default();
        writeln!(out, "{}\n### {}{part}\n", std::mem::take(&mut title), inert(&column.label))?;
        let (shown, rest) = causes.split_at(MOST_CAUSES.min(causes.len()));
        for cause in shown {
            let rule =
                cause.rule.as_ref().map(|rule| format!(", rule {}", rule_link(report, rule))).unwrap_or_default();
            let count = counted(cause.count, "test");
            writeln!(out, "- **{count}.** {} See {}{rule}.", sentence(cause), code(&cause.example))?;
        }
        if !rest.is_empty() {
            writeln!(out, "- {} from {}, which the page lists.", tests(rest), counted(rest.len(), "further cause"))?;
        }
    }
    Ok(())
}

fn write_flaky(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    let mut title = "\n## Flaky tests\n\nThese failed, and then passed when tried again. They count as passed.\n\n";
    for column in &report.board.columns {
        let results = report.board.rows.iter().chain(&report.board.variants).filter_map(|row| row.result(column.index));
        let mut flaky = results.filter(|result| !result.flaky.is_empty());
        let mut names: Vec<_> = flaky.by_ref().take(MOST_FLAKY_TESTS).map(|result| code(&result.id)).collect();
        names.extend(Some(flaky.count()).filter(|&more| more > 0).map(|more| format!("and {more} more")));
        if !names.is_empty() {
            writeln!(out, "{}- On {}: {}", std::mem::take(&mut title), inert(&column.label), names.join(", "))?;
        }
    }
    Ok(())
}

fn heading(column: &Column, extra: Option<Extra>) -> String {
    inert(&column.label) + &column.caveat(extra).map(|caveat| format!(" *({caveat})*")).unwrap_or_default()
}

fn rule_link(report: &Report, id: &str) -> String {
    match report.book.as_ref().zip(spec().rule(id)) {
        Some((book, rule)) => format!("[{}]({})", inert(id), book.rule(rule.id)),
        None => inert(id),
    }
}

fn sentence(cause: &Cause) -> String {
    let part = |(index, text): (usize, &String)| if index % 2 == 0 { inert(text) } else { code(text) };
    prose::of_cause(cause).iter().enumerate().map(part).collect()
}

/// A span of code, whose text can be copied from the Markdown as well as from its rendering. A backtick could end the
/// span, and renderers differ on tags in one, so text with either is escaped instead.
fn code(text: &str) -> String {
    if text.contains(['`', '<']) { inert(&format!("`{text}`")) } else { format!("`{}`", visible(text)) }
}
