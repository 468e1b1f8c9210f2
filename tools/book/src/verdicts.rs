//! What each implementation made of each test, read from the data in a report's page.

use std::collections::HashMap;
use std::path::Path;
use std::{fmt, fs};

use anyhow::{Context, Result, anyhow};
use serde::Deserialize;
use wren_conform::book::listing;
use wren_test_suite::File;

const DATA_START: &str = r#"<script id="details" type="application/json">"#;
const BOOK_START: &str = r#"<meta name="book" content=""#;

#[derive(Default)]
pub(crate) struct Report {
    /// The implementations' names.
    pub columns: Vec<String>,
    /// The whole page, which links back to the book from a folder inside it.
    pub page: String,
    /// A verdict for each column. A test whose source has changed since the report is left out.
    verdicts: HashMap<String, Vec<Verdict>>,
}

/// From the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Verdict {
    Pass,
    Skipped,
    NotRun,
    Flaky,
    Unproven,
    Fail,
}

/// The fields that matter here, of those that `harness/src/output/report/details.rs` writes.
#[derive(Deserialize)]
struct Details {
    columns: Vec<String>,
    tests: Vec<Row>,
}

#[derive(Deserialize)]
struct Row {
    path: String,
    grades: String,
    source: Option<String>,
    #[serde(default)]
    unproven: Vec<usize>,
    #[serde(default)]
    flaky: Vec<usize>,
    #[serde(default)]
    notes: Vec<Note>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Note {
    columns: Vec<usize>,
    #[serde(default)]
    other_source: bool,
}

impl Report {
    pub(crate) fn read(path: &Path) -> Result<Self> {
        let page = fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
        let refusal = || format!("{} is not a page that `wren-conform report` wrote", path.display());
        Self::parse(page).with_context(refusal)
    }

    fn parse(mut page: String) -> Result<Self> {
        let (before, rest) = page.split_once(DATA_START).context("it has no data")?;
        let data = rest.split_once("</script>").context("its data has no end")?.0;
        let Details { columns, tests } = serde_json::from_str(data)
            .map_err(|error| anyhow!("in the data that starts on line {}: {error}", before.lines().count()))?;
        let is_current = |row: &Row| {
            wren_test_suite::file(&row.path).is_some_and(|file| row.source.as_ref() == Some(&listing(file.source)))
        };
        let verdicts = (tests.into_iter().filter(is_current))
            .map(|row| (row.path.clone(), (0..columns.len()).map(|column| row.verdict(column)).collect()))
            .collect();
        if let Some(start) = before.find(BOOK_START).map(|at| at + BOOK_START.len()) {
            let length = page[start..].find('"').unwrap_or_default();
            page.replace_range(start..start + length, "../");
        }
        Ok(Report { columns, page, verdicts })
    }

    pub(crate) fn has(&self, test: File) -> bool {
        self.verdicts.contains_key(test.path)
    }

    pub(crate) fn verdict(&self, test: File, column: usize) -> Verdict {
        self.verdicts.get(test.path).map_or(Verdict::NotRun, |verdicts| verdicts[column])
    }
}

impl Row {
    /// At the strictest level, which is the one that the report opens at.
    fn verdict(&self, column: usize) -> Verdict {
        match self.grades.chars().nth(column) {
            None | Some('-') => Verdict::NotRun,
            _ if self.notes.iter().any(|note| note.other_source && note.columns.contains(&column)) => Verdict::NotRun,
            Some('s') => Verdict::Skipped,
            Some('4') if self.unproven.contains(&column) => Verdict::Unproven,
            Some('4') if self.flaky.contains(&column) => Verdict::Flaky,
            Some('4') => Verdict::Pass,
            Some(_) => Verdict::Fail,
        }
    }
}

impl Verdict {
    /// Its look in the style sheet.
    pub(crate) fn class(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Skipped | Self::NotRun => "unknown",
            Self::Flaky | Self::Unproven => "doubt",
            Self::Fail => "fail",
        }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Pass => "passed",
            Self::Skipped => "skipped",
            Self::NotRun => "not run",
            Self::Flaky => "flaky",
            Self::Unproven => "unproven",
            Self::Fail => "failed",
        })
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::Verdict::*;
    use super::*;

    fn verdicts(grades: &str, changes: Value) -> Vec<Verdict> {
        let test = wren_test_suite::files().next().unwrap();
        let mut row = json!({ "path": test.path, "grades": grades, "source": listing(test.source) });
        row.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
        let data = json!({ "columns": ["a", "b", "c", "d"], "tests": [row] });
        let report = Report::parse(format!("{DATA_START}{data}</script>")).unwrap();
        (0..4).map(|column| report.verdict(test, column)).collect()
    }

    #[test]
    fn only_a_plain_pass_at_the_strictest_level_is_a_pass() {
        assert_eq!(verdicts("43c?", json!({})), [Pass, Fail, Fail, Fail]);
        assert_eq!(verdicts("s-", json!({})), [Skipped, NotRun, NotRun, NotRun]);
        assert_eq!(verdicts("4444", json!({ "unproven": [1], "flaky": [2] })), [Pass, Unproven, Flaky, Pass]);
    }

    #[test]
    fn a_verdict_on_another_source_is_no_verdict() {
        assert_eq!(verdicts("4444", json!({ "source": "1" })), [NotRun; 4]);
        let notes = json!({ "notes": [{ "columns": [0, 1], "otherSource": true }] });
        assert_eq!(verdicts("4040", notes), [NotRun, NotRun, Pass, Fail]);
    }
}
