//! The report's `README.md`.

use std::io::{self, Write};

use super::{Column, Report, SIGNATURE};
use crate::model::Level;
use crate::support::text::counted;

const LEGEND: &str = "\
A test passes at **outcome** if its output and its kind of ending are right, at **line** if any error is also on the
right line, and at **message** if a runtime error also has the right text. Rates are rounded down, and a test that was
skipped or not run counts as not passed. The badges and the table of chapters are for **message**.";

pub fn write(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    writeln!(out, "<!-- {SIGNATURE}. -->\n\n# {}\n", report.title())?;
    for column in &report.columns {
        writeln!(out, "![{}]({})", inert(&column.label), column.badge)?;
    }
    let (tests, version) = (counted(report.rows.len(), "test"), inert(&report.suite.version));
    writeln!(out, "\n{tests}, from suite version {version}. For each rule, test and failure, download")?;
    writeln!(out, "[index.html](index.html) and open it in a browser.\n")?;
    for notice in &report.notices {
        writeln!(out, "> **Warning.** {}\n", inert(notice))?;
    }
    write_totals(out, report)?;
    writeln!(out, "\n{LEGEND}\n\n## By chapter\n")?;
    write_chapters(out, report)
}

fn write_totals(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    writeln!(out, "| Implementation | Version | Outcome | Line | Message | Tests |\n|---|---|--:|--:|--:|---|")?;
    for column in &report.columns {
        let version = inert(column.version.as_deref().unwrap_or_default());
        let rates = Level::ALL.map(|level| column.score.rate(level)).join(" | ");
        let counts = column.score.breakdown(Level::default());
        writeln!(out, "| {} | {version} | {rates} | {counts} |", heading(report, column))?;
    }
    Ok(())
}

fn write_chapters(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    let headings: Vec<_> = report.columns.iter().map(|column| heading(report, column)).collect();
    writeln!(out, "| Chapter | Tests | {} |\n|---|--:|{}", headings.join(" | "), "--:|".repeat(headings.len()))?;
    for chapter in &report.chapters {
        let rates: Vec<_> = chapter.scores.iter().map(|score| score.rate(Level::default())).collect();
        writeln!(out, "| {} | {} | {} |", inert(&chapter.title), chapter.rows.len(), rates.join(" | "))?;
    }
    Ok(())
}

fn heading(report: &Report, column: &Column) -> String {
    inert(&column.label) + &report.caveat(column).map(|caveat| format!(" *({caveat})*")).unwrap_or_default()
}

/// Text that Markdown shows as it is, anywhere but at the start of a line.
fn inert(text: &str) -> String {
    let mut escaped = String::new();
    for (at, letter) in text.char_indices() {
        let (before, after) = (&text[..at], &text[at + letter.len_utf8()..]);
        let is_markup = match letter {
            '_' => !(before.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphanumeric)),
            // These would start an automatic link, or an emoji.
            ':' => !after.starts_with(' '),
            '.' => before.get(at.saturating_sub(3)..).is_some_and(|word| word.eq_ignore_ascii_case("www")),
            _ => "<>&|`*[]\\~$@#".contains(letter),
        };
        if is_markup { escaped += &format!("&#{};", u32::from(letter)) } else { escaped.push(letter) }
    }
    escaped
}
