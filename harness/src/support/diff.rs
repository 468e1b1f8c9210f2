//! The difference between two outputs, line by line.

use std::io::{self, Write};

use bstr::ByteSlice;
use similar::{Algorithm, ChangeTag};

use crate::support::escape::{excerpt, mark_trailing_spaces};
use crate::support::style::{ADDED, FAINT, REMOVED};
use crate::support::text::{counted, output_lines};

const CONTEXT_LINES: usize = 2;
const MOST_ROWS: usize = 24;
/// Diffing takes quadratic time at worst, and no more than this many lines could be shown anyway.
const MOST_LINES_COMPARED: usize = 500;
const WIDTH: usize = 160;

/// A row of a diff. Its text is one line, with nothing invisible in it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Row {
    Same(String),
    Removed(String),
    Added(String),
    /// A remark in place of lines.
    Gap(String),
}

impl Row {
    fn new(tag: ChangeTag, text: String) -> Self {
        match tag {
            ChangeTag::Equal => Row::Same(text),
            ChangeTag::Delete => Row::Removed(text),
            ChangeTag::Insert => Row::Added(text),
        }
    }
}

/// The rows that show how `new` departs from `old`, cut to a readable length. Empty if their lines are the same.
pub fn rows(old: &[u8], new: &[u8]) -> Vec<Row> {
    let shared = output_lines(old).zip(output_lines(new)).take_while(|(old, new)| old == new).count();
    let skipped = shared.saturating_sub(CONTEXT_LINES);
    let [old, new] =
        [old, new].map(|text| output_lines(text).skip(skipped).take(MOST_LINES_COMPARED).collect::<Vec<_>>());
    // A long line is shown from just before the place where the first pair differs.
    let first_pair = old.get(shared - skipped).zip(new.get(shared - skipped));
    let column = first_pair.map_or(0, |(old, new)| old.iter().zip(*new).take_while(|(old, new)| old == new).count());

    let mut rows = Vec::new();
    let operations = similar::capture_diff_slices(Algorithm::Myers, &old, &new);
    for (index, group) in similar::group_diff_ops(operations, CONTEXT_LINES).iter().enumerate() {
        if index > 0 || skipped > 0 {
            rows.push(Row::Gap(if index > 0 {
                "…".into()
            } else {
                format!("… {} alike", counted(skipped, "line"))
            }));
        }
        for change in group.iter().flat_map(|operation| operation.iter_changes(&old, &new)) {
            let column = if change.tag() == ChangeTag::Equal { 0 } else { column };
            rows.push(Row::new(change.tag(), show(change.value(), column)));
        }
    }
    if rows.len() > MOST_ROWS {
        rows.truncate(MOST_ROWS);
        rows.push(Row::Gap("… and more".into()));
    }
    rows
}

fn show(line: &[u8], column: usize) -> String {
    let start = line.char_indices().map(|(start, ..)| start).find(|start| start + WIDTH / 4 >= column);
    mark_trailing_spaces(match start.filter(|_| column > WIDTH * 3 / 4) {
        Some(start) => format!("…{}", excerpt(&line[start..], WIDTH)),
        None => excerpt(line, WIDTH),
    })
}

/// Writes the rows under a legend that names the two sides.
pub fn write(out: &mut dyn Write, old_name: &str, new_name: &str, rows: &[Row]) -> io::Result<()> {
    if !rows.is_empty() {
        writeln!(out, "  output ({REMOVED}- {old_name}{REMOVED:#}, {ADDED}+ {new_name}{ADDED:#}):")?;
    }
    write_rows(out, rows)
}

/// Writes every change that was made to a file.
pub fn write_edit(out: &mut dyn Write, old: &[u8], new: &[u8]) -> io::Result<()> {
    let [old, new] = [old, new].map(|text| text.lines().collect::<Vec<_>>());
    for group in similar::group_diff_ops(similar::capture_diff_slices(Algorithm::Patience, &old, &new), 1) {
        let start = group.first().map_or(0, |operation| operation.new_range().start);
        let changes = group.iter().flat_map(|operation| operation.iter_changes(&old, &new));
        let rows = changes.map(|change| Row::new(change.tag(), excerpt(change.value(), 1000)));
        write_rows(out, &[Row::Gap(format!("line {}", start + 1))].into_iter().chain(rows).collect::<Vec<_>>())?;
    }
    writeln!(out)
}

fn write_rows(out: &mut dyn Write, rows: &[Row]) -> io::Result<()> {
    rows.iter().try_for_each(|row| match row {
        Row::Same(text) => writeln!(out, "    {FAINT}|{FAINT:#} {text}"),
        Row::Removed(text) => writeln!(out, "    {REMOVED}- {text}{REMOVED:#}"),
        Row::Added(text) => writeln!(out, "    {ADDED}+ {text}{ADDED:#}"),
        Row::Gap(remark) => writeln!(out, "    {FAINT}{remark}{FAINT:#}"),
    })
}
