//! The lines of a baseline that have no effect on a run.

use std::collections::HashSet;
use std::fmt;
use std::path::Path;

use super::Baseline;
use super::entry::{Entry, names_a_test};
use crate::model::{Results, Test, TestId, is_page};
use crate::support::escape::excerpt;

/// It is shown as its line's number and what is the matter.
#[derive(Debug)]
pub struct IdleLine {
    pub id: TestId,
    number: usize,
    matter: String,
    /// The run would have found its test, were there one. An update removes it.
    pub is_stale: bool,
    /// A failure may have gone out of sight rather than been mended.
    pub could_hide_a_failure: bool,
}

impl fmt::Display for IdleLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.number, self.matter)
    }
}

impl Baseline {
    /// In line order, given `all` the tests that the `searched` files and folders hold, whether or not they were run.
    pub fn idle_lines(&self, all: &HashSet<TestId>, searched: &[TestId], results: &Results) -> Vec<IdleLine> {
        let stress = results.stress.as_ref().filter(|stress| !stress.partial);
        let stressed: HashSet<&str> = results.tests.iter().filter(|_| stress.is_some()).map(|test| &*test.id).collect();
        let admitted: HashSet<&TestId> = results.variants().iter().map(|variant| &variant.id).collect();
        let idle = |(id, entry): (&TestId, &Entry)| {
            let (file, name) = (id.file(), excerpt(&entry.name, 200));
            // A variant lasts as long as its test.
            let is_found = all.contains(&if is_page(Path::new(file)) { id.clone() } else { TestId(file.to_owned()) });
            let (matter, is_stale, could_hide_a_failure) = if let Some(earlier) = entry.widened_by {
                let matter =
                    format!("{name} is also on line {earlier}, with other words; keep one, or update to join them");
                (matter, false, self.knows_skips())
            } else if is_found {
                let was_tried = id.form().zip(stress).is_some_and(|(form, stress)| stress.tried_all_in(form));
                let is_dropped = was_tried && stressed.contains(file) && !admitted.contains(id);
                is_dropped.then(|| (format!("{name} is no longer admitted as a variant"), true, false))?
            } else if !entry.is_certain {
                let is_elsewhere = names_a_test(&entry.name) && self.project.root.join(file).exists();
                (!is_elsewhere)
                    .then(|| (format!("this line names no test, and is passed over: {name}"), false, false))?
            } else if self.would_be_found(file, searched) {
                // Tests leave the embedded suite by no act of the user's, and earlier formats allowed such a line.
                let has_vanished = !searched.is_empty() && id.form().is_none() && entry.lists_a_failure();
                let matter = format!("{name} is listed, but there is no such test; --update-baseline removes the line");
                (matter, true, has_vanished && self.knows_skips())
            } else {
                let exists = wren_test_suite::file(file).is_some() || self.project.root.join(file).exists();
                (!exists).then(|| (format!("{name} is listed, but there is no such file"), false, false))?
            };
            Some(IdleLine { id: id.clone(), number: entry.number, matter, is_stale, could_hide_a_failure })
        };
        let mut lines: Vec<IdleLine> = self.entries.iter().filter_map(idle).collect();
        lines.sort_by_key(|line| line.number);
        lines
    }

    fn would_be_found(&self, file: &str, searched: &[TestId]) -> bool {
        match wren_test_suite::file(file) {
            Some(embedded) => searched.is_empty() && !Test::embedded(embedded).is_runnable(),
            None if searched.is_empty() => !self.project.root.join(file).exists(),
            None => searched.iter().any(|folder| lies_in(Path::new(file), folder)),
        }
    }
}

fn lies_in(file: &Path, folder: &str) -> bool {
    // Every path starts with the empty one, which here means the project's root.
    file.strip_prefix(folder).is_ok_and(|rest| rest.is_relative() && !rest.starts_with(".."))
}
