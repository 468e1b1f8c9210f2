//! The tests that C Wren fails, as the errata list them.

use crate::Spec;

const ERRATA: &str = include_str!("../errata.md");

impl Spec {
    /// Whether the errata list this test of the suite as one that shows a bug in C Wren.
    #[doc(hidden)]
    pub fn c_wren_fails(&self, test: &str) -> bool {
        let section = ERRATA.split("\n## ").find(|section| section.starts_with("Tests that C Wren fails"));
        let mut first_cells = section.unwrap_or_default().lines().filter_map(|row| row.split('|').nth(1));
        first_cells.any(|cell| cell.split('`').skip(1).step_by(2).any(|path| path == test))
    }
}
