//! Sources, errors and differences as the report and the book show them.

use bstr::ByteSlice;

use super::diff::{self, Row};
use super::escape::excerpt;
use super::text::without_bom;

/// The length at which a line is cut.
pub const WIDTH: usize = 1000;
const MOST_ERROR_LINES: usize = 12;

/// The source with nothing invisible left in it but line feeds and tabs.
pub fn source(source: &[u8]) -> String {
    let line = |line: &[u8]| line.split_str("\t").map(|part| excerpt(part, WIDTH)).collect::<Vec<_>>().join("\t");
    without_bom(source).lines().map(line).collect::<Vec<_>>().join("\n")
}

/// The first lines of an error report.
pub fn errors(stderr: &[u8]) -> Vec<String> {
    let mut lines = stderr.lines().skip_while(|line| line.is_empty());
    let shown: Vec<_> = lines.by_ref().take(MOST_ERROR_LINES).map(|line| excerpt(line, WIDTH)).collect();
    shown.into_iter().chain(lines.next().map(|_| "…".to_owned())).collect()
}

/// The rows of a diff, each of which starts with its mark.
pub fn difference(expected: &[u8], actual: &[u8]) -> Vec<String> {
    let marked = |row| match row {
        Row::Same(text) => format!(" {text}"),
        Row::Removed(text) => format!("-{text}"),
        Row::Added(text) => format!("+{text}"),
        Row::Gap(remark) => format!("@{remark}"),
    };
    diff::rows(expected, actual).into_iter().map(marked).collect()
}
