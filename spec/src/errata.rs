//! The tests that C Wren fails, as the errata list them.

use std::sync::LazyLock;

use crate::Spec;

const ERRATA: &str = include_str!("../errata.md");

impl Spec {
    /// Whether the errata list this test of the suite as one that shows a bug in C Wren.
    #[doc(hidden)]
    pub fn c_wren_fails(&self, test: &str) -> bool {
        tests_by_row("Tests that C Wren fails").any(|tests| tests.contains(&test))
    }

    /// If C Wren's result on this test is a matter of chance: all the tests that meet the same bug, itself included.
    #[doc(hidden)]
    pub fn tests_of_same_undefined_behavior(&self, test: &str) -> Vec<&'static str> {
        static ROWS: LazyLock<Vec<Vec<&str>>> = LazyLock::new(|| tests_by_row("Undefined behavior").collect());
        ROWS.iter().find(|tests| tests.contains(&test)).cloned().unwrap_or_default()
    }
}

/// The names in the first cell of each row, in the section whose heading starts so.
fn tests_by_row(heading: &str) -> impl Iterator<Item = Vec<&'static str>> {
    let section = ERRATA.split("\n## ").find(|section| section.starts_with(heading));
    let first_cells = section.unwrap_or_default().lines().filter_map(|row| row.split('|').nth(1));
    first_cells.map(|cell| cell.split('`').skip(1).step_by(2).collect())
}
