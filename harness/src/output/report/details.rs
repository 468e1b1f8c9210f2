//! What the page's script knows of each rule and test. `templates/report/data.js` declares the same types.

use std::collections::{BTreeSet, HashMap};

use bstr::ByteSlice;
use pulldown_cmark::{Event, Parser};
use serde::Serialize;
use wren_spec::{Kind, spec};

use super::Report;
use super::table::{Cell, Row};
use crate::model::FaultKind;
use crate::model::{Failure, Status};
use crate::support::diff;
use crate::support::escape::{excerpt, visible};
use crate::support::text::without_bom;

const MOST_STDERR_LINES: usize = 12;
/// The length at which a line of stderr or of source is cut.
const WIDTH: usize = 1000;

#[derive(Serialize)]
struct Rule {
    id: String,
    /// Absent if the specification has no such rule.
    #[serde(skip_serializing_if = "Option::is_none")]
    chapter: Option<&'static str>,
    /// Prose and code by turns.
    summary: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    kind: Option<String>,
}

#[derive(Serialize)]
struct Test {
    path: String,
    chapter: usize,
    rules: Vec<usize>,
    /// A letter for each column.
    grades: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notes: Vec<Note>,
    source: Option<String>,
    /// The page that line numbers refer to, if they do not refer to `source`.
    #[serde(skip_serializing_if = "Option::is_none")]
    origin: Option<String>,
}

/// What some columns did, other than plainly pass.
#[derive(Serialize)]
struct Note {
    columns: Vec<usize>,
    #[serde(flatten)]
    finding: Finding,
}

#[derive(Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
struct Finding {
    headline: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<u32>,
    /// Each row starts with its mark.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    diff: Vec<String>,
    /// The expected ending and the actual one.
    #[serde(skip_serializing_if = "Option::is_none")]
    endings: Option<[String; 2]>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    stderr: Vec<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    other_source: bool,
}

/// Each rule and test has a line to itself, which keeps the changes to a committed report small and readable.
pub fn json(report: &Report) -> serde_json::Result<String> {
    let mut cited: BTreeSet<&str> = report.rows.iter().flat_map(|row| &row.rules).map(String::as_str).collect();
    let mut ids: Vec<&str> = spec().rules().iter().map(|rule| rule.id).filter(|id| cited.remove(id)).collect();
    ids.extend(cited);
    let rule_indexes: HashMap<&str, usize> = ids.iter().copied().zip(0..).collect();
    let mut chapter_indexes = vec![0; report.rows.len()];
    for (index, chapter) in report.chapters.iter().enumerate() {
        chapter.rows.iter().for_each(|&row| chapter_indexes[row] = index);
    }
    let tests = report.rows.iter().zip(chapter_indexes).map(|(row, chapter)| test(row, chapter, &rule_indexes));
    Ok(format!(
        r#"{{"columns":{},"chapters":{},"rules":{},"tests":{}}}"#,
        array(report.columns.iter().map(|column| &column.label))?,
        array(report.chapters.iter().map(|chapter| serde_json::json!({ "id": chapter.id, "title": chapter.title })))?,
        array(ids.into_iter().map(rule))?,
        array(tests)?,
    ))
}

fn array(items: impl Iterator<Item = impl Serialize>) -> serde_json::Result<String> {
    let lines: Vec<String> = items.map(|item| serde_json::to_string(&item)).collect::<Result<_, _>>()?;
    Ok(format!("[\n{}\n]", lines.join(",\n")))
}

fn rule(id: &str) -> Rule {
    let rule = spec().rule(id);
    let mut summary = vec![String::new()];
    for event in Parser::new(rule.map_or("", |rule| rule.summary)) {
        let last = summary.len() - 1;
        match event {
            Event::Text(text) | Event::InlineHtml(text) => summary[last] += &text,
            Event::SoftBreak | Event::HardBreak => summary[last].push(' '),
            Event::Code(code) => summary.extend([code.into_string(), String::new()]),
            _ => {}
        }
    }
    let kind = rule.map(|rule| rule.kind).filter(|&kind| kind != Kind::Required).map(|kind| kind.to_string());
    Rule { id: visible(id), chapter: rule.map(|rule| rule.chapter), summary, kind }
}

fn test(row: &Row, chapter: usize, rule_indexes: &HashMap<&str, usize>) -> Test {
    let mut notes: Vec<Note> = Vec::new();
    for (column, cell) in row.cells.iter().enumerate() {
        let Some(finding) = cell.as_ref().and_then(finding) else { continue };
        match notes.iter_mut().find(|note| note.finding == finding) {
            Some(note) => note.columns.push(column),
            None => notes.push(Note { columns: vec![column], finding }),
        }
    }
    let mut seen = BTreeSet::new();
    Test {
        path: visible(&row.path),
        chapter,
        rules: row.rules.iter().map(|id| rule_indexes[&id[..]]).filter(|&index| seen.insert(index)).collect(),
        grades: row.cells.iter().map(|cell| cell.as_ref().map_or('-', grade)).collect(),
        notes,
        source: row.source.as_ref().map(|source| listing(source)),
        origin: row.origin.as_ref().map(visible),
    }
}

/// The number of levels passed, or else the initial of a status.
fn grade(Cell { result, .. }: &Cell) -> char {
    match (result.reached, result.status) {
        (Some(level), _) => ['1', '2', '3'][level as usize],
        (None, Status::Pass | Status::Fail) => '0',
        (None, Status::Skip) => 's',
        (None, Status::Crash) => 'c',
        (None, Status::Timeout) => 't',
        (None, Status::Flood) => 'f',
        (None, Status::Invalid) => 'i',
    }
}

fn finding(cell @ Cell { result, ran_source }: &Cell) -> Option<Finding> {
    if grade(cell) == '3' && *ran_source {
        return None;
    }
    let headline = excerpt(result.headline(), WIDTH);
    let mut finding = Finding { headline, line: result.line, other_source: !ran_source, ..Finding::default() };
    if let Some(Failure { fault, expected, actual }) = result.failure.as_deref() {
        let marked = |row| match row {
            diff::Row::Same(text) => format!(" {text}"),
            diff::Row::Removed(text) => format!("-{text}"),
            diff::Row::Added(text) => format!("+{text}"),
            diff::Row::Gap(remark) => format!("@{remark}"),
        };
        finding.diff = diff::rows(&expected.output, &actual.output).into_iter().map(marked).collect();
        finding.endings =
            (*fault != FaultKind::Output).then(|| [expected.ending.to_string(), actual.ending.to_string()]);
        let mut lines = actual.stderr.lines().skip_while(|line| line.is_empty());
        finding.stderr = lines.by_ref().take(MOST_STDERR_LINES).map(|line| excerpt(line, WIDTH)).collect();
        finding.stderr.extend(lines.next().map(|_| "…".into()));
    }
    Some(finding)
}

/// The source with nothing invisible left in it but line feeds and tabs.
fn listing(source: &[u8]) -> String {
    let line = |line: &[u8]| line.split_str("\t").map(|part| excerpt(part, WIDTH)).collect::<Vec<_>>().join("\t");
    without_bom(source).lines().map(line).collect::<Vec<_>>().join("\n")
}
