//! The report whose verdicts the book shows, and whose page it holds a copy of.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use wren_conform::book::{Verdict, Verdicts};
use wren_test_suite::File;

const BOOK_START: &str = r#"<meta name="book" content=""#;

#[derive(Default)]
pub(crate) struct Report {
    pub data: Verdicts,
    /// The whole page, which links back to the book from a folder inside it.
    pub page: String,
}

impl Report {
    /// `path` is the report's page, or its folder.
    pub(crate) fn read(path: &Path) -> Result<Self> {
        let path = if path.is_dir() { path.join("index.html") } else { path.to_owned() };
        let mut page = fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
        let refusal = || format!("{} is not a page that `wren-conform report` wrote", path.display());
        let start = page.find(BOOK_START).with_context(refusal)? + BOOK_START.len();
        let length = page[start..].find('"').with_context(refusal)?;
        page.replace_range(start..start + length, "../");

        let path = path.with_file_name(Verdicts::FILE);
        let remedy = || format!("cannot read {}, which `report` writes for the embedded suite", path.display());
        let data: Verdicts = serde_json::from_slice(&fs::read(&path).with_context(remedy)?).with_context(remedy)?;
        for (test, (_, verdicts)) in &data.tests {
            let is_whole = verdicts.len() == data.columns.len();
            ensure!(is_whole, "{} does not have a verdict on {test} for each implementation", path.display());
        }
        Ok(Report { data, page })
    }

    /// Whether it has the test as it is now.
    pub(crate) fn has(&self, test: File) -> bool {
        self.data.on(test).is_some()
    }

    pub(crate) fn verdict(&self, test: File, column: usize) -> Verdict {
        self.data.on(test).map_or(Verdict::NotRun, |verdicts| verdicts[column])
    }
}
